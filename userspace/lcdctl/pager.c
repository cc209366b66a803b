// SPDX-License-Identifier: GPL-2.0
/*
 * Text that is wrapped, and shown a page at a time
 *
 * A page shows as far as its lines have come, so a slow pipe hides nothing.
 */

#include <poll.h>

#include "pager.h"
#include "wrap.h"

/* Let the page that is on the display have its time. */
void pager_wait(const struct pager *pager)
{
	while (clock_ms_until(pager->due))
		poll(NULL, 0, clock_ms_until(pager->due));
}

static void show(struct pager *pager)
{
	if (!pager->is_up)
		pager_wait(pager);
	if (!rows_show(&pager->page, pager->dev, pager->field, pager->lines))
		err(EXIT_FAILURE, "%s", pager->dev->path);
	if (pager->covers)
		display_set_layer(pager->dev, LCD_LAYER_COVER);

	pager->is_up = true;
	pager->due = clock_seconds() + pager->seconds;
}

void pager_add_line(struct pager *pager, struct text line)
{
	do {
		struct text row = wrap_take_row(&line, pager->field.width);
		bool full;

		rows_add(&pager->page, pager->lines, row);
		full = pager->page.count == pager->lines;

		/* A page that is all blank never shows. */
		if (row.len && (full || !line.len))
			show(pager);
		if (full) {
			pager->page.count = 0;
			pager->is_up = false;
		}
	} while (line.len);
}

void pager_add_text(struct pager *pager, struct text text)
{
	struct text line;

	while (text_take_line(&text, &line))
		pager_add_line(pager, line);
}
