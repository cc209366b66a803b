// SPDX-License-Identifier: GPL-2.0
#include "glass.h"

#define DOT_COLUMNS		0x1f
#define GLYPHS			8
#define TALL_GLYPHS		4
#define TALL_GLYPH_STRIDE	16

/* The common and segment lines that a cell hangs on */
struct position {
	unsigned int controller;
	unsigned int line;
	unsigned int digit;
};

static struct position locate(const struct hd_geometry *geometry, unsigned int row,
			      unsigned int col)
{
	struct position at = { .line = row % 2, .digit = col };

	if (geometry->split_row) {
		at.line = col / (geometry->cols / 2);
		at.digit = col % (geometry->cols / 2);
	} else if (row >= 2 && geometry->two_enables) {
		at.controller = 1;
	} else if (row >= 2) {
		at.digit += geometry->row3_address ? geometry->row3_address : geometry->cols;
	}
	return at;
}

static void copy_dots(struct hd_cell *cell, const struct hd_controller *hd)
{
	unsigned int row, rows = HD_GLYPH_ROWS, first = cell->code % GLYPHS * HD_GLYPH_ROWS;

	if (cell->flags & HD_CELL_TALL) {
		rows = HD_TALL_GLYPH_ROWS;
		first = cell->code / 2 % TALL_GLYPHS * TALL_GLYPH_STRIDE;
	}
	for (row = 0; row < rows; row++)
		cell->dots[row] = hd->cgram[first + row] & DOT_COLUMNS;
	cell->flags |= HD_CELL_CGRAM;
}

static bool shows_text(const struct hd_controller *hd)
{
	if (hd_is_st7032(hd) && !hd_st7032_drives_glass(hd))
		return false;
	return (hd->display & HD_DISPLAY_ON) &&
	       (!hd_is_oled(hd) || (hd->oled.power && !hd->oled.graphics));
}

static void render_cell(struct hd_cell *cell, const struct hd_controller *hd, struct position at)
{
	unsigned int lines = hd->function & HD_FUNCTION_2LINE ? 2 : 1;
	unsigned int length = hd_ddram_size(hd) / lines;
	int index;

	cell->code = ' ';
	if (hd->oled.harmed && hd->config.rows_swap)
		at.line ^= 1;
	if (!shows_text(hd) || at.line >= lines || at.digit >= length)
		return;

	index = at.line * length + (at.digit + hd->shift) % length;
	cell->code = hd->oled_ddram[hd_controller_ddram_offset(hd, index)];
	if (hd->oled.harmed && !hd->config.rows_swap)
		cell->code = ~cell->code;
	cell->flags = HD_CELL_ON;
	if (lines == 1 && (hd->function & HD_FUNCTION_5X10))
		cell->flags |= HD_CELL_TALL;
	if (cell->code < (hd_is_st7032(hd) ? GLYPHS : HD_GLYPH_CODES))
		copy_dots(cell, hd);

	/* The cursor follows the counter even while that points into CGRAM. */
	if (index != hd_controller_ddram_index(hd, hd->address))
		return;
	if (hd->display & HD_DISPLAY_CURSOR)
		cell->flags |= HD_CELL_CURSOR;
	if (hd->display & HD_DISPLAY_BLINK)
		cell->flags |= HD_CELL_BLINK;
}

void hd_glass_render(struct hd_glass *glass, const struct hd_panel *panel)
{
	unsigned int row, col;

	memset(glass, 0, sizeof(*glass));
	glass->rows = panel->geometry.rows;
	glass->cols = panel->geometry.cols;
	for (row = 0; row < glass->rows; row++) {
		for (col = 0; col < glass->cols; col++) {
			struct position at = locate(&panel->geometry, row, col);

			render_cell(&glass->cell[row][col], &panel->controller[at.controller], at);
		}
	}
}
