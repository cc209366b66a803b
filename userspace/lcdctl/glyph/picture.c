// SPDX-License-Identifier: GPL-2.0
/*
 * Text art with a line for each row, where spaces are dark dots
 *
 * Editors drop the spaces at the ends of lines. So in a picture that has no other
 * dark dots, a line may be short, or empty.
 */

#include <limits.h>
#include <string.h>

#include "glyph.h"

/**
 * struct line - a line of the text
 * @start: its first character
 * @len: its length
 * @first: how many spaces it starts with
 * @end: its length without the spaces or the comment at its end
 */
struct line {
	const char *start;
	size_t len;
	size_t first;
	size_t end;
};

static bool take_line(const char **text, struct line *line)
{
	const char *start = *text, *end = strchrnul(start, '\n');

	*text = end + !!*end;
	*line = (struct line){ start, end - start, strspn(start, " "), end - start };
	while (line->end && strchr(BLANKS, start[line->end - 1]))
		line->end--;

	return *start;
}

/* An indent is plain to see only where both outer columns have a dot. */
static size_t find_indent(const char *text)
{
	size_t first = INT_MAX, end = 0;
	struct line line;

	while (take_line(&text, &line)) {
		if (line.end && line.first < first)
			first = line.first;
		if (line.end > end)
			end = line.end;
	}

	return end == first + GLYPH_WIDTH ? first : 0;
}

static int line_value(struct line line, size_t indent, bool may_be_short)
{
	struct text word = { line.start + line.first, line.end - line.first };
	char dots[] = ".....";
	size_t i;

	if (line.end > indent + GLYPH_WIDTH || (line.len < indent + GLYPH_WIDTH && !may_be_short))
		return NOT_A_ROW;

	/* "0x10 " is a number with a blank after it. */
	if (line.end && word.len < GLYPH_WIDTH && memchr(word.start, '0', word.len) &&
	    row_value(word, 16) != NOT_A_ROW)
		return NOT_A_ROW;

	for (i = indent; i < line.end; i++)
		if (line.start[i] != ' ')
			dots[i - indent] = line.start[i];

	if (strspn(dots, DOTS) != GLYPH_WIDTH)
		return NOT_A_ROW;

	return row_value((struct text){ dots, GLYPH_WIDTH }, 0);
}

/* The result has no rows if @text is not such a picture. */
struct glyph picture_read(const char *text, unsigned int height)
{
	struct glyph none = { .height = height }, drawn = none, all_lines = none;
	bool has_darks = strpbrk(text, DARK_DOTS), may_be_short = !has_darks && !strchr(text, '1');
	bool starts_empty = false, after_empty = false, gap = false;
	size_t indent = find_indent(text);
	struct line line;

	while (take_line(&text, &line)) {
		int row = line.end ? line_value(line, indent, may_be_short) : 0;
		bool is_comment = !line.end && line.start[line.first] == *COMMENT;

		if (row == NOT_A_ROW)
			return none;
		/* A dark row may have a comment after it. */
		if (is_comment && (has_darks || line.first < indent + GLYPH_WIDTH))
			continue;

		if (line.end ||
		    ((is_comment || line.len == indent + GLYPH_WIDTH) && drawn.count < height)) {
			glyph_add_row(&drawn, row);
			gap = after_empty;
		} else {
			after_empty |= drawn.count || !has_darks;
			starts_empty |= !drawn.count;
		}
		if (line.end || all_lines.count < height)
			glyph_add_row(&all_lines, row);
	}

	if (drawn.count == height || (glyph_is_whole(&drawn) && !gap))
		return drawn;
	if (may_be_short && drawn.count && all_lines.count == height &&
	    !(starts_empty && glyph_is_whole(&drawn)))
		return all_lines;

	/* Seven rows with a gap: it may or may not have been meant for the eighth. */
	drawn.unsure = glyph_is_whole(&drawn);
	return drawn;
}
