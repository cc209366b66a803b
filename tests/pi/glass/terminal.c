// SPDX-License-Identifier: GPL-2.0
/* The glass as UTF-8 text */
#include <stdio.h>
#include <unistd.h>

#include "view.h"

#define SGR_LIT		"\033[38;5;16;48;5;148m"
#define SGR_UNLIT	"\033[38;5;16;48;5;65m"
#define SGR_CURSOR	"\033[4m"
#define SGR_BLINK	"\033[5;7m"
#define SGR_RESET	"\033[m"

#define GLYPHS_ACROSS	4	/* so that they fit under a 20x4 display */
#define GLYPHS_MAX	(HD_MAX_CONTROLLERS * HD_GLYPH_CODES)

static void set_style(const char *sgr)
{
	if (isatty(STDOUT_FILENO))
		fputs(sgr, stdout);
}

static void set_background(const struct view *view)
{
	set_style(view->lit ? SGR_LIT : SGR_UNLIT);
}

static void print_cell(const struct view *view, const struct hd_cell *cell)
{
	const wchar_t text[] = { view_character(view, cell), 0 };

	printf("%ls", text);
}

void print_rows(const struct view *view)
{
	for (int row = 0; row < view->glass.rows; row++) {
		putchar('|');
		for (int col = 0; col < view->glass.cols; col++)
			print_cell(view, &view->glass.cell[row][col]);
		puts("|");
	}
}

static void draw_edge(const struct view *view, const char *left, const char *right)
{
	fputs(left, stdout);
	for (int col = 0; col < view->glass.cols; col++)
		fputs("─", stdout);
	puts(right);
}

static void draw_row(const struct view *view, const struct hd_cell *cells)
{
	fputs("│", stdout);
	for (int col = 0; col < view->glass.cols; col++) {
		set_background(view);
		if (cells[col].flags & HD_CELL_CURSOR)
			set_style(SGR_CURSOR);
		if (cells[col].flags & HD_CELL_BLINK)
			set_style(SGR_BLINK);
		print_cell(view, &cells[col]);
		set_style(SGR_RESET);
	}
	puts("│");
}

static bool is_listed(const struct hd_cell *cell, const struct hd_cell **glyphs, int count)
{
	for (int i = 0; i < count; i++)
		if (glyphs[i]->code == cell->code &&
		    !memcmp(glyphs[i]->dots, cell->dots, sizeof(cell->dots)))
			return true;
	return false;
}

/* One cell for each CGRAM glyph on the glass, in reading order */
static int list_glyphs(const struct hd_glass *glass, const struct hd_cell **glyphs)
{
	int count = 0;

	for (int i = 0; i < glass->rows * glass->cols && count < GLYPHS_MAX; i++) {
		const struct hd_cell *cell = &glass->cell[i / glass->cols][i % glass->cols];

		if (cell->flags & HD_CELL_CGRAM && !is_listed(cell, glyphs, count))
			glyphs[count++] = cell;
	}
	return count;
}

/* A terminal's cell is about two square dots high */
static void draw_dot_pairs(const struct view *view, const struct hd_cell *cell, int row)
{
	static const char *const block[2][2] = { { " ", "▄" }, { "▀", "█" } };

	putchar(' ');
	set_background(view);
	for (int col = 0; col < VIEW_DOT_COLUMNS; col++)
		fputs(block[view_dot(view, cell, row, col)][view_dot(view, cell, row + 1, col)],
		      stdout);
	set_style(SGR_RESET);
}

static void draw_glyphs(const struct view *view, const struct hd_cell **glyphs, int count)
{
	for (int i = 0; i < count; i++) {
		fputs(i ? "     " : "   ", stdout);
		print_cell(view, glyphs[i]);
	}
	putchar('\n');

	for (int row = 0; row < view_dot_rows(glyphs[0]); row += 2) {
		for (int i = 0; i < count; i++)
			draw_dot_pairs(view, glyphs[i], row);
		putchar('\n');
	}
}

void print_drawing(const struct view *view)
{
	const struct hd_cell *glyphs[GLYPHS_MAX];
	int count = list_glyphs(&view->glass, glyphs);

	draw_edge(view, "┌", "┐");
	for (int row = 0; row < view->glass.rows; row++)
		draw_row(view, view->glass.cell[row]);
	draw_edge(view, "└", "┘");

	if (!(view->glass.cell[0][0].flags & HD_CELL_ON))
		puts(" display off");
	if (!view->lit)
		puts(" backlight off");
	if (count)
		puts(" In CGRAM:");
	for (int i = 0; i < count; i += GLYPHS_ACROSS)
		draw_glyphs(view, glyphs + i,
			    count - i < GLYPHS_ACROSS ? count - i : GLYPHS_ACROSS);
}
