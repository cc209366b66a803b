/* SPDX-License-Identifier: GPL-2.0 */
/* The text of a field that is several rows high */
#ifndef LCDCTL_ROWS_H
#define LCDCTL_ROWS_H

#include "lcdctl.h"

/**
 * struct rows - rows of text, from the top
 * @count: how many
 * @row: each, cut to what a field can take
 */
struct rows {
	unsigned int count;
	struct {
		size_t len;
		char text[LCD_TEXT_MAX];
	} row[ROW_LIMIT];
};

void rows_add(struct rows *rows, unsigned int lines, struct text text);
bool rows_show(const struct rows *rows, const struct device *dev, struct lcd_write_at field,
	       unsigned int lines);

#endif /* LCDCTL_ROWS_H */
