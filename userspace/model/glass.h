/* SPDX-License-Identifier: GPL-2.0 */
/* What a module shows, cell by cell. */
#ifndef HD_GLASS_H
#define HD_GLASS_H

#include "panel.h"

#define HD_GLYPH_ROWS		8
#define HD_TALL_GLYPH_ROWS	11
#define HD_GLYPH_CODES		16	/* codes from CGRAM; an ST7032 has only the first 8 */

#define HD_CELL_ON		0x01	/* the display is on, and drives this cell */
#define HD_CELL_CGRAM		0x02
#define HD_CELL_TALL		0x04	/* 5x10 font */
#define HD_CELL_CURSOR		0x08
#define HD_CELL_BLINK		0x10

/**
 * struct hd_cell - one character position
 * @code: the character code; a space if not %HD_CELL_ON
 * @flags: HD_CELL_* bits; none if not %HD_CELL_ON
 * @dots: of a %HD_CELL_CGRAM cell, from the top, bit 4 leftmost; otherwise zero
 */
struct hd_cell {
	__u8 code;
	__u8 flags;
	__u8 dots[HD_TALL_GLYPH_ROWS];
};

/* It has no padding and unused cells are zero, so memcmp() compares two. */
struct hd_glass {
	__u8 rows;
	__u8 cols;
	struct hd_cell cell[HD_MAX_ROWS][HD_MAX_COLS];
};

void hd_glass_render(struct hd_glass *glass, const struct hd_panel *panel);

#endif /* HD_GLASS_H */
