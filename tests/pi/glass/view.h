/* SPDX-License-Identifier: GPL-2.0 */
/* What someone looking at the module sees, and the ways to print it */
#ifndef PI_VIEW_H
#define PI_VIEW_H

#include "board.h"

#define VIEW_DOT_COLUMNS	5

/* memcmp() compares two */
struct view {
	struct hd_glass glass;
	__u8 rom;
	bool lit;
};

void view_take(struct view *view, const struct board *board);
uint32_t view_character(const struct view *view, const struct hd_cell *cell);
bool view_dot(const struct view *view, const struct hd_cell *cell, int row, int col);

static inline int view_dot_rows(const struct hd_cell *cell)
{
	return cell->flags & HD_CELL_TALL ? HD_TALL_GLYPH_ROWS : HD_GLYPH_ROWS;
}

/* Each prints to standard output */
void print_rows(const struct view *view);
void print_drawing(const struct view *view);
void print_svg(const struct view *view);

#endif /* PI_VIEW_H */
