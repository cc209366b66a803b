// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>

#include "page.h"

/* Every ROM has these where ASCII does. Their number is prime, so no two rows are alike. */
static const char alphabet[PAGES + 1] =
	"123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

void page_make(struct page *page, const struct lcd *lcd, unsigned int number)
{
	const struct hd_geometry *geometry = &lcd->config.panel.geometry;
	unsigned int row, col, cell = 0;

	/* Each cell has a stride of its own, so that no page is another one shifted. */
	memset(page, 0, sizeof(*page));
	for (row = 0; row < geometry->rows; row++) {
		for (col = 0; col < geometry->cols; col++, cell++)
			page->text[row][col] = alphabet[(cell + number % PAGES *
							 (1 + cell * cell % (PAGES - 1))) % PAGES];
		page->rows[row] = page->text[row];
	}
}

size_t page_bytes(const struct page *page, const char *prefix, char *bytes)
{
	unsigned int row;
	size_t len = 0;

	for (row = 0; page->rows[row]; row++)
		len += sprintf(bytes + len, "%s%s", row ? "\n" : prefix, page->rows[row]);
	return len;
}

bool lcd_write_page(struct lcd *lcd, unsigned int number)
{
	char bytes[PAGE_BYTES_MAX];
	struct page page;

	page_make(&page, lcd, number);
	return lcd_write(lcd, bytes, page_bytes(&page, "\033[H", bytes));
}

bool lcd_shows_page(struct lcd *lcd, unsigned int number)
{
	struct page page;

	page_make(&page, lcd, number);
	return lcd_look(lcd) && lcd_shows(lcd, page.rows);
}

bool lcd_turns_to_page(struct lcd *lcd, unsigned int number)
{
	return lcd_write_page(lcd, number) && lcd_sync(lcd) && lcd_shows_page(lcd, number);
}
