/* SPDX-License-Identifier: GPL-2.0 */
/* Pages that fill a display of any size. Two with different numbers differ in every cell. */
#ifndef LCD_TEST_PAGE_H
#define LCD_TEST_PAGE_H

#include "lcd.h"

#define PAGES	61

struct page {
	char text[HD_MAX_ROWS][HD_MAX_COLS + 1];
	const char *rows[HD_MAX_ROWS + 1];	/* @text, for lcd_shows() */
};

void page_make(struct page *page, const struct lcd *lcd, unsigned int number);

/* Put @prefix and the rows, with newlines between, in @bytes. Return: their length. */
#define PAGE_BYTES_MAX	(sizeof(struct page))
size_t page_bytes(const struct page *page, const char *prefix, char *bytes);

/* Write a page from the top left, in one write(). */
bool lcd_write_page(struct lcd *lcd, unsigned int number);
/* Look, without waiting for the driver. */
bool lcd_shows_page(struct lcd *lcd, unsigned int number);
/* Write, wait and look. */
bool lcd_turns_to_page(struct lcd *lcd, unsigned int number);

#endif /* LCD_TEST_PAGE_H */
