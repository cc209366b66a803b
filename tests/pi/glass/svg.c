// SPDX-License-Identifier: GPL-2.0
/* The glass as a picture, dot by dot */
#include <stdio.h>

#include "view.h"

/* Pixels */
#define DOT_PITCH	5
#define DOT_SIZE	4
#define CELL_GAP	DOT_PITCH
#define CELL_PITCH	(VIEW_DOT_COLUMNS * DOT_PITCH + CELL_GAP)
#define BEZEL		12
#define MARGIN		(BEZEL + 14)

#define BEZEL_COLOUR	"#202428"
#define LIT_COLOUR	"#a9cc3a"
#define UNLIT_COLOUR	"#6b7d48"
#define DOT_COLOUR	"#14240c"

static int row_pitch(const struct view *view)
{
	return view_dot_rows(&view->glass.cell[0][0]) * DOT_PITCH + CELL_GAP;
}

static bool is_dark(const struct view *view, const struct hd_cell *cell, int row, int col)
{
	if (cell->flags & HD_CELL_CURSOR && row == view_dot_rows(cell) - 1)
		return true;
	return view_dot(view, cell, row, col);
}

static void print_dark_dots(const struct view *view, const struct hd_cell *cell, int x, int y)
{
	for (int row = 0; row < view_dot_rows(cell); row++)
		for (int col = 0; col < VIEW_DOT_COLUMNS; col++)
			if (is_dark(view, cell, row, col))
				printf("M%d %dh%dv%dh-%dz", x + col * DOT_PITCH,
				       y + row * DOT_PITCH, DOT_SIZE, DOT_SIZE, DOT_SIZE);
}

/* Dots that are off still show faintly */
static void print_cell(const struct view *view, int row, int col)
{
	const struct hd_cell *cell = &view->glass.cell[row][col];
	int x = MARGIN + col * CELL_PITCH;
	int y = MARGIN + row * row_pitch(view);

	printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"url(#off)\"/>",
	       x, y, CELL_PITCH - CELL_GAP, row_pitch(view) - CELL_GAP);
	fputs("<path d=\"", stdout);
	print_dark_dots(view, cell, x, y);
	puts("\"/>");
}

void print_svg(const struct view *view)
{
	int spare = CELL_GAP + DOT_PITCH - DOT_SIZE;
	int width = 2 * MARGIN + view->glass.cols * CELL_PITCH - spare;
	int height = 2 * MARGIN + view->glass.rows * row_pitch(view) - spare;

	printf("<!-- %s-License-Identifier: GPL-2.0 -->\n", "SPDX");
	printf("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" fill=\"%s\">\n",
	       width, height, DOT_COLOUR);
	puts("<title>A simulated character display</title>");
	printf("<pattern id=\"off\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"",
	       MARGIN, MARGIN, DOT_PITCH, DOT_PITCH);
	printf(" patternUnits=\"userSpaceOnUse\"><path d=\"M0 0h%dv%dH0z\" opacity=\".09\"/></pattern>\n",
	       DOT_SIZE, DOT_SIZE);
	printf("<rect width=\"%d\" height=\"%d\" rx=\"6\" fill=\"%s\"/>\n",
	       width, height, BEZEL_COLOUR);
	printf("<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"4\" fill=\"%s\"/>\n",
	       BEZEL, BEZEL, width - 2 * BEZEL, height - 2 * BEZEL,
	       view->lit ? LIT_COLOUR : UNLIT_COLOUR);

	for (int row = 0; row < view->glass.rows; row++)
		for (int col = 0; col < view->glass.cols; col++)
			print_cell(view, row, col);
	puts("</svg>");
}
