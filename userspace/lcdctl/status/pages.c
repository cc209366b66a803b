// SPDX-License-Identifier: GPL-2.0
/*
 * Fitting fields to a display
 *
 * Fields share a row while they fit, and rows that the display lacks make further
 * pages. Nothing is cut, since half an address or a figure would mislead.
 */

#include <stdio.h>
#include <string.h>

#include "status.h"

/* Put fields in the next row, the first at its left end and the last at its right. */
static void spread(struct pages *pages, char fields[][FIELD_SIZE], unsigned int count,
		   unsigned int blanks)
{
	char *out = stpcpy(pages->text[pages->used++], *fields);

	while (--count) {
		unsigned int gap = blanks / count;

		memset(out, ' ', gap);
		out = stpcpy(out + gap, *++fields);
		blanks -= gap;
	}
}

/* How much of @text goes in one row: up to a space, or else to the end of a part */
static unsigned int first_part(const char *text, unsigned int cols)
{
	const char *space;
	unsigned int len;

	if (strlen(text) <= cols)
		return strlen(text);

	space = memrchr(text + 1, ' ', cols);
	if (space)
		return space - text;

	for (len = cols; len; len--)
		if (strchr(".:-", text[len - 1]))
			return len;

	return cols;
}

static void wrap(struct pages *pages, const char *text)
{
	while (*text) {
		unsigned int len = first_part(text, pages->cols);

		snprintf(pages->text[pages->used++], sizeof(*pages->text), "%.*s", (int)len, text);
		text += len + (text[len] == ' ');
	}
}

/* A field that is wider than the display starts a page sooner than straddle two. */
static void wrap_on_one_page(struct pages *pages, const char *text)
{
	unsigned int first = pages->used, room = pages->rows - first % pages->rows;

	wrap(pages, text);
	if (pages->used - first <= room || pages->used - first > pages->rows)
		return;

	for (pages->used = first; room; room--)
		*pages->text[pages->used++] = '\0';
	wrap(pages, text);
}

void pages_lay_out(struct pages *pages, const struct lcd_info *info,
		   char fields[][FIELD_SIZE], unsigned int count)
{
	unsigned int sharing, cells;

	pages->rows = info->rows;
	pages->cols = info->cols;
	pages->used = 0;

	for (; count; fields += sharing, count -= sharing) {
		cells = strlen(*fields);
		for (sharing = 1; sharing < count; sharing++) {
			if (cells + sharing + strlen(fields[sharing]) > pages->cols)
				break;
			cells += strlen(fields[sharing]);
		}

		if (cells > pages->cols)
			wrap_on_one_page(pages, *fields);
		else
			spread(pages, fields, sharing, pages->cols - cells);
	}
}

/* Show the page whose @turn it is. */
void pages_show(const struct device *dev, const struct pages *pages, unsigned int turn)
{
	unsigned int count = (pages->used + pages->rows - 1) / pages->rows;
	struct lcd_write_at field = { .flags = display_text_flags(dev) };
	unsigned int row = turn % count * pages->rows;

	for (; field.row < pages->rows; row++) {
		const char *cell = row < pages->used ? pages->text[row] : "";
		char text[CELL_LIMIT * sizeof("°")], *end = text;

		for (; *cell; cell++) {
			if (*cell == *DEGREE)
				end = stpcpy(end, display_degree_sign(dev));
			else
				*end++ = *cell;
		}

		display_put(dev, &field, (struct text){ text, end - text });
	}
}
