/* SPDX-License-Identifier: GPL-2.0 */
/*
 * An open /dev/lcd.
 */
#ifndef LCD6800_FILE_H
#define LCD6800_FILE_H

#include <linux/device.h>
#include <linux/termios.h>
#include <linux/types.h>

#include "display.h"
#include "language/parser.h"

struct file;

/* A write of up to this many bytes reaches the screen in one step */
#define LCD_ATOMIC_WRITE	4096

/* Room for the argument of any call that needs no bus; too big for the stack */
union lcd_ioctl_arg {
	struct lcd_info info;
	struct lcd_cursor cursor;
	struct lcd_mode mode;
	struct lcd_shift shift;
	struct lcd_glyph glyph;
	struct lcd_write_at write_at;
	struct lcd_marquee marquee;
	struct lcd_layer layer;
	struct winsize winsize;
};

/**
 * struct lcd_file - an open file
 * @lcd: its display
 * @writer: what it is owed by the worker
 * @lock: guards the rest, and is taken before &lcd_display.lock, so that a page
 *	fault holds up this file alone. It is never held while the bus is awaited.
 * @parser: what its writes have left unfinished, and its layer
 * @draft: room for @parser to take back a last byte that it showed early
 * @text_len: bytes in @text
 * @text: the screen as it was when reading began
 * @chunk: the part of a write that is in hand
 * @arg: the argument of the ioctl that is in hand
 */
struct lcd_file {
	struct lcd_display *lcd;
	struct lcd_writer writer;

	struct mutex lock;	/* this file's stream and buffers */
	struct lcd_parser parser;
	struct lcd_draft draft;
	size_t text_len;
	u8 text[LCD_SCREEN_TEXT_MAX];
	union {
		u8 chunk[LCD_ATOMIC_WRITE];
		union lcd_ioctl_arg arg;
	};
};

/* To be called after every change to the screen through @file */
static inline void lcd_file_changed(struct lcd_file *file)
	__must_hold(&file->lcd->lock)
{
	WRITE_ONCE(file->writer.unsynced, true);
	lcd_worker_kick(file->lcd);
}

/* Say why @file got no layer, since EBUSY alone does not. Returns @err. */
static inline int lcd_file_explain(const struct lcd_file *file, int err)
	__must_hold(&file->lcd->lock)
{
	if (err == -EBUSY)
		dev_warn_ratelimited(file->lcd->dev, "no more than %d layers can be open\n",
				     LCD_MAX_LAYERS);

	return err;
}

/* ioctl.c */
long lcd_ioctl(struct file *filp, unsigned int cmd, unsigned long address);

#endif /* LCD6800_FILE_H */
