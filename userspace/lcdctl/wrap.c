// SPDX-License-Identifier: GPL-2.0
/*
 * Text as the cells that it fills
 *
 * The driver's own decoder is linked in to count them, so the two cannot disagree.
 */

#include "charset/text.h"
#include "wrap.h"

size_t wrap_count_cells(struct text text)
{
	return lcd_text_decode((const u8 *)text.start, text.len, false, NULL, 0);
}

static bool is_space(char c)
{
	return c == ' ' || c == '\t';
}

/* The length of the longest start of @line that fits; at least one character */
static size_t fitting_len(struct text line, unsigned int width)
{
	struct text rest = text_cut(line, LCD_TEXT_MAX), fits = { line.start, 0 };
	size_t cells = 0;

	while (rest.len) {
		struct text more = fits;
		size_t more_cells;

		text_take_char(&rest);
		more.len = rest.start - line.start;
		more_cells = wrap_count_cells(more);
		if (cells && more_cells > width && more_cells > cells)
			break;

		fits = more;
		cells = more_cells;
	}

	return fits.len;
}

static void skip_spaces(struct text *text)
{
	while (text->len && is_space(*text->start))
		text_skip(text, 1);
}

/* How much of @line goes in a row if no word is split; 0 if not even the first does */
static size_t whole_words_len(struct text line, unsigned int width)
{
	size_t len = fitting_len(line, width);

	while (len && len < line.len && !is_space(line.start[len]))
		len--;
	while (len && is_space(line.start[len - 1]))
		len--;

	return len;
}

/**
 * wrap_take_row() - take the next row from a line of text
 * @line: the line, which is empty once all is taken
 * @width: the cells in a row
 *
 * Rows break at spaces, which are dropped there. Only a word that is longer than
 * a row is split. An indent stays if the first word fits after it.
 *
 * Return: the row, which is empty for a blank line.
 */
struct text wrap_take_row(struct text *line, unsigned int width)
{
	size_t len = whole_words_len(*line, width);
	struct text row;

	if (!len) {
		skip_spaces(line);
		len = whole_words_len(*line, width) ?: fitting_len(*line, width);
	}

	row = (struct text){ line->start, len };
	text_skip(line, len);
	skip_spaces(line);

	return row;
}
