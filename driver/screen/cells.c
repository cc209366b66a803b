// SPDX-License-Identifier: GPL-2.0
/*
 * The screen's cells: finding, writing, erasing and moving them.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* The number of cells that a display shift rotates through */
unsigned int lcd_screen_line_size(const struct lcd_screen *screen)
{
	if (screen->modes & LCD_MODE_ONE_LINE ||
	    screen->layout.cols > HD44780_LINE_SIZE)
		return HD44780_DDRAM_SIZE;

	return HD44780_LINE_SIZE;
}

/* Which cell lies @col cells into @row, going round the row's line */
unsigned int lcd_screen_index(const struct lcd_screen *screen, unsigned int row,
			      unsigned int col)
{
	unsigned int start = lcd_layout_row_start(&screen->layout, row);
	unsigned int size = lcd_screen_line_size(screen);
	unsigned int indent = start % size;

	return start - indent + (indent + col) % size;
}

static void lcd_screen_wipe(struct lcd_screen *screen, struct lcd_cell *cell,
			    const struct lcd_cell *end)
{
	if (screen->last_cell >= cell && screen->last_cell < end)
		screen->last_cell = NULL;

	for (; cell < end; cell++)
		*cell = (struct lcd_cell){ .ch = LCD_BLANK };
}

void lcd_screen_blank(struct lcd_screen *screen)
{
	unsigned int row;

	lcd_screen_wipe(screen, screen->cells, screen->cells + LCD_MAX_CELLS);
	for (row = 0; row < LCD_MAX_ROWS; row++)
		screen->tickers[row].len = 0;

	screen->greeting = false;
}

/* Whether a user has left anything but blanks on it, or a marquee */
bool lcd_screen_has_text(const struct lcd_screen *screen)
{
	unsigned int i;

	if (screen->greeting)
		return false;

	for (i = 0; i < LCD_MAX_ROWS; i++)
		if (screen->tickers[i].len)
			return true;
	for (i = 0; i < screen->layout.chips * HD44780_DDRAM_SIZE; i++)
		if (screen->cells[i].ch.ucs != ' ' && screen->cells[i].ch.ucs != LCD_UCS_RAW + ' ')
			return true;

	return false;
}

/* A user is about to change @span of @row: end a marquee there, and the greeting */
void lcd_screen_take(struct lcd_screen *screen, unsigned int row, struct lcd_span span)
{
	struct lcd_ticker *ticker = &screen->tickers[row];

	if (screen->greeting)
		lcd_screen_blank(screen);

	if (span.from < ticker->field.to && span.to > ticker->field.from)
		ticker->len = 0;
}

/* Take a span that is on the screen, and return its first cell; the others follow */
static struct lcd_cell *lcd_screen_edit(struct lcd_screen *screen, unsigned int row,
					struct lcd_span span)
{
	lcd_screen_take(screen, row, span);

	return &screen->cells[lcd_layout_row_start(&screen->layout, row) + span.from];
}

static u32 lcd_screen_arrival(struct lcd_screen *screen, struct lcd_char ch)
{
	unsigned int i;

	if (lcd_char_in_every_rom(ch))
		return 0;

	for (i = 0; i < screen->layout.chips * HD44780_DDRAM_SIZE; i++)
		if (lcd_char_equal(screen->cells[i].ch, ch))
			return screen->cells[i].since;

	return screen->arrivals++;
}

/* Change a cell, and let its row's marquee run on */
void lcd_screen_store(struct lcd_screen *screen, struct lcd_cell *cell,
		      struct lcd_char ch)
{
	cell->since = lcd_screen_arrival(screen, ch);
	cell->ch = ch;
	if (cell == screen->last_cell)
		screen->last_cell = NULL;
}

/* Write a cell for a user. Returns it, or NULL if the module lacks the row. */
struct lcd_cell *lcd_screen_set(struct lcd_screen *screen, unsigned int row,
				unsigned int col, struct lcd_char ch)
{
	unsigned int nearest = min(col, screen->layout.cols - 1);
	struct lcd_cell *cell;

	if (row >= screen->layout.rows)
		return NULL;

	lcd_screen_take(screen, row, (struct lcd_span){ nearest, nearest + 1 });
	cell = &screen->cells[lcd_screen_index(screen, row, col)];
	lcd_screen_store(screen, cell, ch);

	return cell;
}

void lcd_screen_erase(struct lcd_screen *screen, unsigned int row,
		      struct lcd_span span)
{
	struct lcd_cell *cells;

	span.to = min(span.to, screen->layout.cols);
	if (row >= screen->layout.rows || span.from >= span.to)
		return;

	cells = lcd_screen_edit(screen, row, span);
	lcd_screen_wipe(screen, cells, cells + span.to - span.from);
}

void lcd_screen_erase_rows(struct lcd_screen *screen, unsigned int from,
			   unsigned int to)
{
	struct lcd_span all = { 0, screen->layout.cols };

	for (; from < to; from++)
		lcd_screen_erase(screen, from, all);
}

/* Move the cells of @span, which is on the screen, within it; blanks follow */
void lcd_screen_slide(struct lcd_screen *screen, unsigned int row,
		      struct lcd_span span, int right)
{
	struct lcd_cell *cells = lcd_screen_edit(screen, row, span);
	unsigned int width = span.to - span.from;
	unsigned int gap = min_t(unsigned int, right < 0 ? -right : right, width);
	unsigned int kept = width - gap;

	if (right < 0) {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		lcd_screen_wipe(screen, cells + kept, cells + width);
	} else {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		lcd_screen_wipe(screen, cells, cells + gap);
	}
	screen->last_cell = NULL;
}

/* Move the rows from @top on @up, or down if that is negative; blanks follow */
void lcd_screen_scroll(struct lcd_screen *screen, unsigned int top, int up)
{
	unsigned int rows = screen->layout.rows, cols = screen->layout.cols;
	struct lcd_span all = { 0, cols };
	unsigned int i;

	for (i = top; i < rows; i++) {
		int row = up > 0 ? i : rows - 1 - (i - top);
		struct lcd_cell *cells = lcd_screen_edit(screen, row, all);

		if (row + up >= (int)top && row + up < (int)rows)
			memcpy(cells, lcd_screen_edit(screen, row + up, all),
			       cols * sizeof(*cells));
		else
			lcd_screen_wipe(screen, cells, cells + cols);
	}
	screen->last_cell = NULL;
}

/* @right is at most LCD_SHIFT_MAX either way */
void lcd_screen_shift(struct lcd_screen *screen, int right)
{
	screen->shift += HD44780_DDRAM_SIZE - right;
	screen->shift %= HD44780_DDRAM_SIZE;
}
