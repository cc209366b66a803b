/* SPDX-License-Identifier: GPL-2.0 */
/* Text that is wrapped, and shown a page at a time */
#ifndef LCDCTL_PAGER_H
#define LCDCTL_PAGER_H

#include "rows.h"

/**
 * struct pager - pages that are being shown
 * @dev: the display
 * @field: the top row of the pages' place on it
 * @lines: the rows of a page
 * @seconds: how long each page stays
 * @covers: make the file's layer a cover, once it has something to show
 * @page: the rows that have come for the present page
 * @is_up: the present page is the one on the display
 * @due: when the one on the display has had its time, by clock_seconds()
 */
struct pager {
	const struct device *dev;
	struct lcd_write_at field;
	unsigned int lines;
	double seconds;
	bool covers;
	struct rows page;
	bool is_up;
	double due;
};

void pager_add_line(struct pager *pager, struct text line);
void pager_add_text(struct pager *pager, struct text text);
void pager_wait(const struct pager *pager);

#endif /* LCDCTL_PAGER_H */
