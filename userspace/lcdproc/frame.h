/* SPDX-License-Identifier: GPL-2.0 */
/* A whole screen, and how it gets to a display */
#ifndef LCDPROC_FRAME_H
#define LCDPROC_FRAME_H

#include <stdbool.h>
#include <uchar.h>

#include "common/device.h"

#define FRAME_ROWS	4
#define FRAME_COLS	64

/**
 * struct frame - what a display is to show
 * @cells: a character or the number of a glyph slot, for each cell
 * @glyphs: the dots for each slot that is shown; the others are left to the
 *	kernel, which draws in them what the ROM lacks
 * @modes: %LCD_MODE_CURSOR and %LCD_MODE_BLINK
 * @cursor: on the screen
 * @light: the backlight is on
 * @leave_light: the backlight stays as it is, whatever @light says
 */
struct frame {
	char16_t cells[FRAME_ROWS][FRAME_COLS];
	const unsigned char *glyphs[LCD_GLYPH_SLOTS];
	unsigned int modes;
	struct lcd_cursor cursor;
	bool light;
	bool leave_light;
};

int frame_send(const struct frame *frame, const struct device *dev);

#endif /* LCDPROC_FRAME_H */
