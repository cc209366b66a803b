// SPDX-License-Identifier: GPL-2.0
/*
 * Each frame goes to the kernel whole. That passes on only what has changed,
 * and so the next frame mends what another program has written over.
 */

#include <string.h>
#include <sys/ioctl.h>

#include "frame.h"

/* ABI 1 refuses them, and decodes all text by the raw mode. */
static bool has_text_flags(const struct device *dev)
{
	return dev->info.abi_version >= 2;
}

static int send_modes(const struct frame *frame, const struct device *dev)
{
	struct lcd_mode mode = { .mask = LCD_MODE_CURSOR | LCD_MODE_BLINK };

	if ((dev->info.caps & LCD_CAP_BACKLIGHT) && !frame->leave_light)
		mode.mask |= LCD_MODE_BACKLIGHT;
	if (!has_text_flags(dev))
		mode.mask |= LCD_MODE_RAW;
	mode.value = (frame->modes | (frame->light ? LCD_MODE_BACKLIGHT : 0)) & mode.mask;

	return ioctl(dev->fd, LCD_IOC_SET_MODE, &mode);
}

static int send_glyph(const struct frame *frame, const struct device *dev,
		      unsigned int slot)
{
	struct lcd_glyph glyph = { .slot = slot };

	if (!frame->glyphs[slot])
		return ioctl(dev->fd, LCD_IOC_FREE_GLYPH, &glyph);

	memcpy(glyph.rows, frame->glyphs[slot], LCD_GLYPH_ROWS);

	return ioctl(dev->fd, LCD_IOC_SET_GLYPH, &glyph);
}

static void append_utf8(struct lcd_write_at *field, char16_t c)
{
	if (c < 0x80) {
		field->text[field->len++] = c;
		return;
	}

	if (c < 0x800) {
		field->text[field->len++] = 0xc0 | c >> 6;
	} else {
		field->text[field->len++] = 0xe0 | c >> 12;
		field->text[field->len++] = 0x80 | (c >> 6 & 0x3f);
	}
	field->text[field->len++] = 0x80 | (c & 0x3f);
}

static int send_row(const struct frame *frame, const struct device *dev,
		    unsigned int row)
{
	struct lcd_write_at field = {
		.row = row,
		.flags = has_text_flags(dev) ? LCD_TEXT_UTF8 : 0,
	};
	unsigned int col;

	for (col = 0; col < dev->info.cols && col < FRAME_COLS; col++)
		append_utf8(&field, frame->cells[row][col]);

	return ioctl(dev->fd, LCD_IOC_WRITE_AT, &field);
}

/**
 * frame_send() - show a frame, without waiting for the glass
 * @frame: the frame
 * @dev: the display
 *
 * Return: 0, or -1 with errno set.
 */
int frame_send(const struct frame *frame, const struct device *dev)
{
	unsigned int i;

	if (send_modes(frame, dev) || ioctl(dev->fd, LCD_IOC_SET_CURSOR, &frame->cursor))
		return -1;

	for (i = 0; i < LCD_GLYPH_SLOTS; i++)
		if (frame->glyphs[i] && send_glyph(frame, dev, i))
			return -1;

	for (i = 0; i < dev->info.rows && i < FRAME_ROWS; i++)
		if (send_row(frame, dev, i))
			return -1;

	/* A slot is blanked when it is freed, so no cell may still show it. */
	for (i = 0; i < LCD_GLYPH_SLOTS; i++)
		if (!frame->glyphs[i] && send_glyph(frame, dev, i))
			return -1;

	return 0;
}
