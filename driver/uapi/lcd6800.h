/* SPDX-License-Identifier: GPL-2.0 WITH Linux-syscall-note */
/*
 * ioctl interface of /dev/lcd, as registered by the lcd6800 driver.
 *
 * Rows and columns count from 0. Every structure has the same layout for
 * 32-bit and 64-bit programs. Fields named "reserved" must be zero in every
 * structure that the driver reads, and are zero in every one it fills.
 *
 * A call that changes the display returns once the driver holds the change;
 * fsync() waits until it is on the glass. A refused call changes nothing.
 *
 * EINVAL	a value is out of range, or a reserved field is not zero
 * EBADF	a change through a file that is not open for writing
 * EOPNOTSUPP	the display or its wiring cannot do this
 * ENODEV	the driver has been unbound from the display
 * ENOTTY	unknown call
 */
#ifndef _UAPI_LINUX_LCD6800_H
#define _UAPI_LINUX_LCD6800_H

#include <linux/ioctl.h>
#include <linux/types.h>

/* Goes up when something is added. Nothing is ever changed or removed. */
#define LCD_ABI_VERSION		3

/* Character ROMs */
#define LCD_ROM_A00		0	/* Japanese, the commonest */
#define LCD_ROM_A02		1	/* Hitachi's European */
#define LCD_ROM_EUROPEAN	2	/* the clones' European */
#define LCD_ROM_CYRILLIC	3
#define LCD_ROM_ST7032		4	/* since ABI 3: A00's ASCII and katakana */

/* What the wiring can do */
#define LCD_CAP_BACKLIGHT	0x0001	/* the backlight can be switched */
#define LCD_CAP_DIMMING		0x0002	/* and dimmed, through sysfs */
#define LCD_CAP_READ		0x0004	/* LCD_IOC_READ_RAM works */

/**
 * struct lcd_info - what the display is
 * @abi_version: the driver's %LCD_ABI_VERSION
 * @caps: LCD_CAP_* bits
 * @rows: height in characters
 * @cols: width in characters
 * @bus_width: number of data lines, 4 or 8
 * @rom: the LCD_ROM_* that text is translated for
 * @controllers: 2 on a 40x4 display, otherwise 1
 * @reserved: zero
 */
struct lcd_info {
	__u32 abi_version;
	__u32 caps;
	__u32 rows;
	__u32 cols;
	__u32 bus_width;
	__u32 rom;
	__u32 controllers;
	__u32 reserved[9];
};

/**
 * struct lcd_cursor - where the next character goes
 * @row: row, less than &lcd_info.rows
 * @col: column, less than &lcd_info.cols
 * @reserved: zero
 *
 * A cursor that has left the screen reads as the nearest cell on it.
 */
struct lcd_cursor {
	__u32 row;
	__u32 col;
	__u32 reserved[2];
};

#define LCD_MODE_DISPLAY	0x0001	/* the text is visible */
#define LCD_MODE_CURSOR		0x0002	/* underline at the cursor */
#define LCD_MODE_BLINK		0x0004	/* blinking block at the cursor */
#define LCD_MODE_BACKLIGHT	0x0008
#define LCD_MODE_RIGHT_TO_LEFT	0x0010	/* text advances leftwards */
#define LCD_MODE_SHIFT_ON_WRITE	0x0020	/* the text moves, not the cursor */
#define LCD_MODE_TALL_FONT	0x0040	/* 5x10 dots, in one-line mode */
#define LCD_MODE_WRAP		0x0080	/* a full row goes on in the next */
#define LCD_MODE_SCROLL		0x0100	/* the last row pushes the rest up */
#define LCD_MODE_RAW		0x0200	/* text is ROM codes, not UTF-8 */
#define LCD_MODE_ONE_LINE	0x0400	/* the controller drives one line */

/**
 * struct lcd_mode - switches
 * @mask: the LCD_MODE_* bits to change; when read, all that the driver knows
 * @value: their state; bits outside @mask must be zero
 * @reserved: zero
 *
 * Switching a backlight that is not wired, or turning on the tall font
 * outside one-line mode, fails with EOPNOTSUPP.
 */
struct lcd_mode {
	__u32 mask;
	__u32 value;
	__u32 reserved[2];
};

#define LCD_SHIFT_CURSOR	0
#define LCD_SHIFT_DISPLAY	1
#define LCD_SHIFT_MAX		80

/**
 * struct lcd_shift - a sideways move
 * @target: %LCD_SHIFT_CURSOR or %LCD_SHIFT_DISPLAY
 * @count: cells to the right, or to the left if negative; at most
 *	%LCD_SHIFT_MAX either way
 * @reserved: zero
 *
 * The cursor stops at the ends of its row. The display rotates through the
 * controller's lines of 40 cells (80 in one-line mode), and takes the cursor
 * with it. %LCD_IOC_GET_SHIFT gives the move that leads from an unshifted
 * display to the present one.
 */
struct lcd_shift {
	__u32 target;
	__s32 count;
	__u32 reserved[2];
};

#define LCD_GLYPH_SLOTS		8
#define LCD_GLYPH_ROWS		8
#define LCD_TALL_GLYPH_SLOTS	4
#define LCD_TALL_GLYPH_ROWS	11

#define LCD_GLYPH_TALL		0x0001	/* a 5x10 glyph */
#define LCD_GLYPH_DEFINED	0x0002	/* out: a program owns the slot */

/**
 * struct lcd_glyph - a custom character
 * @slot: 0-7, shown by the byte of that value. With %LCD_GLYPH_TALL 0-3,
 *	shown by the byte 2 * @slot and sharing the memory of the 5x8 slots
 *	2 * @slot and 2 * @slot + 1.
 * @flags: LCD_GLYPH_* bits; %LCD_GLYPH_DEFINED is ignored on the way in
 * @rows: dots from the top down, bit 4 leftmost: 8 rows, or 11 if tall. All
 *	other bits must be zero. Only %LCD_IOC_SET_GLYPH reads this field.
 * @reserved: zero
 *
 * The driver draws characters that the ROM lacks in the slots that no program
 * has defined. If those are too few it borrows defined ones, for as long as their
 * bytes are not on the glass. %LCD_IOC_FREE_GLYPH hands a slot back for good.
 */
struct lcd_glyph {
	__u32 slot;
	__u32 flags;
	__u8 rows[16];
	__u32 reserved[2];
};

/*
 * Text in an ioctl is decoded like text given to write(), but nothing in it is
 * a command: BS, HT, LF, FF, CR and ESC each show as a space.
 */
#define LCD_TEXT_MAX		2048

/*
 * Since ABI 2, one of these may state the encoding of such a text. With neither
 * it follows LCD_MODE_RAW, which any other opener can change.
 */
#define LCD_TEXT_UTF8		0x0100
#define LCD_TEXT_RAW		0x0200	/* every byte is a ROM code */

#define LCD_ALIGN_LEFT		0
#define LCD_ALIGN_RIGHT		1
#define LCD_ALIGN_CENTER	2

/**
 * struct lcd_write_at - text for a field of a row
 * @row: row of the field
 * @col: its first column
 * @width: its cells, which must fit in the row; 0 for the rest of the row
 * @align: LCD_ALIGN_*: where shorter text goes. Longer text loses its end.
 * @len: bytes in @text, at most %LCD_TEXT_MAX
 * @flags: %LCD_TEXT_UTF8, %LCD_TEXT_RAW or 0
 * @reserved: zero, but for the first word, which is @flags
 * @text: the text; it needs no terminator, and byte 0 is glyph 0
 */
struct lcd_write_at {
	__u32 row;
	__u32 col;
	__u32 width;
	__u32 align;
	__u32 len;
	union {
		__u32 flags;
		__u32 reserved[3];
	};
	__u8 text[LCD_TEXT_MAX];
};

#define LCD_MARQUEE_MAX_CELLS	256
#define LCD_MARQUEE_MAX_GAP	80
#define LCD_MARQUEE_MIN_STEP_MS	10
#define LCD_MARQUEE_MAX_STEP_MS	60000

#define LCD_MARQUEE_FIELD	0x1000	/* since ABI 3: col and width are in use */

/**
 * struct lcd_marquee - a field that scrolls leftwards until it is next written
 * @row: the row
 * @step_ms: time for each step of one cell, from %LCD_MARQUEE_MIN_STEP_MS to
 *	%LCD_MARQUEE_MAX_STEP_MS; ignored if @len is 0
 * @gap: blank cells between the end of the text and its next start, at most
 *	%LCD_MARQUEE_MAX_GAP; more are added if the two do not fill the field
 * @len: bytes in @text, at most %LCD_TEXT_MAX; 0 stops the marquee and leaves
 *	the row as it stands
 * @flags: %LCD_TEXT_UTF8, %LCD_TEXT_RAW or 0, and perhaps %LCD_MARQUEE_FIELD
 * @col: with %LCD_MARQUEE_FIELD the field's first column, otherwise zero
 * @width: likewise its cells, which must fit in the row; 0 for the rest of the row
 * @reserved: zero, but for the first three words, which are the fields above
 * @text: the text, of at most %LCD_MARQUEE_MAX_CELLS cells
 *
 * A row has one marquee. Without %LCD_MARQUEE_FIELD it takes the whole row; with
 * it, the cells beside the field can be written while it goes on. Setting the
 * marquee that is already running leaves it where it has got to.
 *
 * %LCD_IOC_GET_MARQUEE takes @row and fills in the rest; @len is 0 for a row
 * that stands still. The text comes as UTF-8, so %LCD_TEXT_RAW is refused. In
 * raw mode @flags comes back as %LCD_TEXT_UTF8 even if it went in as 0, so that
 * what was read can be set again. %LCD_MARQUEE_FIELD comes back if the field is
 * less than the row.
 */
struct lcd_marquee {
	__u32 row;
	__u32 step_ms;
	__u32 gap;
	__u32 len;
	union {
		struct {
			__u32 flags;
			__u32 col;
			__u32 width;
		};
		__u32 reserved[4];
	};
	__u8 text[LCD_TEXT_MAX];
};

/**
 * struct lcd_ram - a controller's memory, read over the bus
 * @controller: in: 0, or 1 for the lower half of a 40x4 display
 * @address: out: the address counter, which the driver first puts at the
 *	cursor if that is on this controller's part of the glass
 * @reserved: zero
 * @ddram: out: addresses 00-27 then 40-67, or 00-4F in one-line mode
 * @cgram: out: addresses 00-3F
 *
 * The call waits for pending changes, and fails with EIO if the controller
 * does not answer. The driver first undoes any shift of the controller's, so
 * @ddram holds the rows as they are seen. Beyond them it may hold anything.
 */
struct lcd_ram {
	__u32 controller;
	__u32 address;
	__u32 reserved[2];
	__u8 ddram[80];
	__u8 cgram[64];
};

#define LCD_LAYER_NONE		0	/* the shared screen */
#define LCD_LAYER_COVER		1	/* over everything; the newest wins */
#define LCD_LAYER_BACKGROUND	2	/* while the shared screen has no text */

#define LCD_MAX_LAYERS		16	/* of one display */

/**
 * struct lcd_layer - a screen that belongs to one open file
 * @kind: LCD_LAYER_*
 * @reserved: zero
 *
 * While a file has a layer, all that it writes, reads, sets and gets is the
 * layer's: text, cursor, modes, glyphs and marquees. A layer starts blank, and
 * ends with %LCD_LAYER_NONE or the last close of the file. Asking for the kind
 * that the file has changes nothing; asking for the other keeps what the layer
 * holds. One more than %LCD_MAX_LAYERS fails with EBUSY.
 */
struct lcd_layer {
	__u32 kind;
	__u32 reserved[3];
};

#define LCD_IOC_TYPE		0xBC

#define LCD_IOC_GET_INFO	_IOR(LCD_IOC_TYPE, 0x00, struct lcd_info)
/* Blank the screen, undo the shift and go to the start of the first row */
#define LCD_IOC_CLEAR		_IO(LCD_IOC_TYPE, 0x01)
/* Undo the shift and go to row 0, column 0 */
#define LCD_IOC_HOME		_IO(LCD_IOC_TYPE, 0x02)
/* Initialise again: blank screen, default modes, no custom glyphs */
#define LCD_IOC_RESET		_IO(LCD_IOC_TYPE, 0x03)
#define LCD_IOC_SET_CURSOR	_IOW(LCD_IOC_TYPE, 0x04, struct lcd_cursor)
#define LCD_IOC_GET_CURSOR	_IOR(LCD_IOC_TYPE, 0x05, struct lcd_cursor)
#define LCD_IOC_SET_MODE	_IOW(LCD_IOC_TYPE, 0x06, struct lcd_mode)
#define LCD_IOC_GET_MODE	_IOR(LCD_IOC_TYPE, 0x07, struct lcd_mode)
#define LCD_IOC_SHIFT		_IOW(LCD_IOC_TYPE, 0x08, struct lcd_shift)
#define LCD_IOC_GET_SHIFT	_IOR(LCD_IOC_TYPE, 0x09, struct lcd_shift)
#define LCD_IOC_SET_GLYPH	_IOW(LCD_IOC_TYPE, 0x0a, struct lcd_glyph)
#define LCD_IOC_GET_GLYPH	_IOWR(LCD_IOC_TYPE, 0x0b, struct lcd_glyph)
#define LCD_IOC_FREE_GLYPH	_IOW(LCD_IOC_TYPE, 0x0c, struct lcd_glyph)
#define LCD_IOC_WRITE_AT	_IOW(LCD_IOC_TYPE, 0x0d, struct lcd_write_at)
#define LCD_IOC_MARQUEE		_IOW(LCD_IOC_TYPE, 0x0e, struct lcd_marquee)
#define LCD_IOC_GET_MARQUEE	_IOWR(LCD_IOC_TYPE, 0x0f, struct lcd_marquee)
#define LCD_IOC_READ_RAM	_IOWR(LCD_IOC_TYPE, 0x10, struct lcd_ram)
/*
 * Since ABI 2. Lend the display's wires to the caller until the last close of
 * this file, which must be open for writing. The driver sends what is pending,
 * frees its GPIO lines but for the backlight's, and stays off the bus. It goes
 * on taking text, for which nothing waits meanwhile. Afterwards it takes the
 * lines back as soon as they are free, and sends the whole screen.
 *
 * EPERM	the caller lacks CAP_SYS_RAWIO
 * EBUSY	the wires are lent already; also from LCD_IOC_READ_RAM while they are
 */
#define LCD_IOC_LEND		_IO(LCD_IOC_TYPE, 0x11)
/* Since ABI 3 */
#define LCD_IOC_SET_LAYER	_IOW(LCD_IOC_TYPE, 0x12, struct lcd_layer)
#define LCD_IOC_GET_LAYER	_IOR(LCD_IOC_TYPE, 0x13, struct lcd_layer)

#endif /* _UAPI_LINUX_LCD6800_H */
