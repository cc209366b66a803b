// SPDX-License-Identifier: GPL-2.0
/* The text of a field that is several rows high */

#include <string.h>

#include "rows.h"

/* Add a row below the others, which move up if there are @lines of them already. */
void rows_add(struct rows *rows, unsigned int lines, struct text text)
{
	if (rows->count == lines)
		memmove(rows->row, rows->row + 1, --rows->count * sizeof(*rows->row));

	text = text_cut(text, sizeof(rows->row->text));
	memcpy(rows->row[rows->count].text, text.start, text.len);
	rows->row[rows->count++].len = text.len;
}

/* Fill @lines rows from @field down, with blanks at the end. Return false after an unbind. */
bool rows_show(const struct rows *rows, const struct device *dev, struct lcd_write_at field,
	       unsigned int lines)
{
	unsigned int i;

	for (i = 0; i < rows->count; i++)
		display_check_text(dev, rows->row[i].text, rows->row[i].len);

	for (i = 0; i < lines; i++) {
		struct text text = { rows->row[i].text, i < rows->count ? rows->row[i].len : 0 };

		if (!display_put(dev, &field, text))
			return false;
	}

	return true;
}
