// SPDX-License-Identifier: GPL-2.0
/* Comparing the glass with what a test expects, and showing the difference. */
#include <stdio.h>

#include "font.h"
#include "lcd.h"

#define GLYPHS		8
#define DOT_COLUMNS	5
#define CURSOR_FLAGS	(HD_CELL_CURSOR | HD_CELL_BLINK)

static const char *spell(const __u8 *codes, unsigned int cols, char *text)
{
	unsigned int col, len = 0;

	text[0] = '\0';
	for (col = 0; col < cols; col++)
		len += sprintf(text + len, codes[col] >= ' ' && codes[col] <= '~' ? "%c" : "<%02x>",
			       codes[col]);
	return text;
}

const char *lcd_row_text(const struct hd_glass *glass, unsigned int row, char *text)
{
	__u8 codes[HD_MAX_COLS] = { 0 };
	unsigned int col;

	for (col = 0; col < glass->cols; col++)
		codes[col] = glass->cell[row][col].code;
	return spell(codes, glass->cols, text);
}

void lcd_dump_glass(const struct hd_glass *glass)
{
	char text[LCD_ROW_TEXT_MAX];
	unsigned int row;

	for (row = 0; row < glass->rows; row++)
		complain("  |%s|", lcd_row_text(glass, row, text));
	if (!(glass->cell[0][0].flags & HD_CELL_ON))
		complain("  (the display is off)");
}

static bool cell_matches(const struct hd_cell *cell, __u8 expected)
{
	if (!(cell->flags & HD_CELL_CGRAM))
		return cell->code == expected && expected != LCD_ANY_GLYPH[0];
	return expected == LCD_ANY_GLYPH[0] ||
	       (expected < HD_GLYPH_CODES && expected % GLYPHS == cell->code % GLYPHS);
}

bool lcd_matches(const struct lcd *lcd, const char *const rows[])
{
	unsigned int row, col;

	for (row = 0; row < lcd->glass.rows; row++) {
		const char *text = *rows ? *rows++ : "";

		for (col = 0; col < lcd->glass.cols; col++)
			if (!cell_matches(&lcd->glass.cell[row][col], *text ? *text++ : ' '))
				return false;
		if (*text)
			return false;
	}
	return !*rows;
}

bool lcd_shows(const struct lcd *lcd, const char *const rows[])
{
	char text[LCD_ROW_TEXT_MAX];

	if (lcd_matches(lcd, rows))
		return true;

	complain("expected:");
	for (; *rows; rows++)
		complain("  |%s|", spell((const __u8 *)*rows, strnlen(*rows, HD_MAX_COLS), text));
	complain("on the glass:");
	lcd_dump_glass(&lcd->glass);
	return false;
}

static void dump_dots(const __u8 *expected, const __u8 *seen, unsigned int rows)
{
	char left[DOT_COLUMNS + 1] = "", right[DOT_COLUMNS + 1] = "";
	unsigned int row, dot;

	complain("  expected  seen");
	for (row = 0; row < rows; row++) {
		for (dot = 0; dot < DOT_COLUMNS; dot++) {
			left[dot] = expected[row] & BIT(DOT_COLUMNS - 1 - dot) ? '#' : '.';
			right[dot] = seen[row] & BIT(DOT_COLUMNS - 1 - dot) ? '#' : '.';
		}
		complain("  %s     %s", left, right);
	}
}

bool lcd_shows_dots(const struct lcd *lcd, int row, int col, const __u8 *dots)
{
	const struct hd_cell *cell = &lcd->glass.cell[row][col];
	unsigned int rows = cell->flags & HD_CELL_TALL ? HD_TALL_GLYPH_ROWS : HD_GLYPH_ROWS;

	if (!(cell->flags & HD_CELL_CGRAM))
		return complain("row %d, column %d has code %02x, not a glyph", row, col,
				cell->code);
	if (!memcmp(cell->dots, dots, rows))
		return true;

	complain("row %d, column %d has the wrong dots:", row, col);
	dump_dots(dots, cell->dots, rows);
	return false;
}

bool lcd_shows_drawn(const struct lcd *lcd, int row, int col, const wchar_t *chars)
{
	for (; *chars; chars++, col++) {
		size_t i = 0;

		while (i < ARRAY_SIZE(font_glyphs) && font_glyphs[i].ucs != (unsigned int)*chars)
			i++;
		if (i == ARRAY_SIZE(font_glyphs))
			return complain("the font lacks U+%04X", (unsigned int)*chars);
		if (!lcd_shows_dots(lcd, row, col, font_glyphs[i].rows))
			return false;
	}
	return true;
}

static const char *cursor_name(unsigned int flags)
{
	if (flags & HD_CELL_BLINK)
		return flags & HD_CELL_CURSOR ? "an underline and a blink" : "a blink";
	return flags & HD_CELL_CURSOR ? "an underline" : "no cursor";
}

bool lcd_shows_cursor(const struct lcd *lcd, int row, int col, unsigned int flags)
{
	bool ok = true;
	int y, x;

	for (y = 0; y < lcd->glass.rows; y++) {
		for (x = 0; x < lcd->glass.cols; x++) {
			unsigned int seen = lcd->glass.cell[y][x].flags & CURSOR_FLAGS;
			unsigned int expected = y == row && x == col ? flags : 0;

			if (seen != expected)
				ok = complain("row %d, column %d has %s, expected %s", y, x,
					      cursor_name(seen), cursor_name(expected));
		}
	}
	return ok;
}

static void explain_cell(const struct hd_cell *expected, const struct hd_cell *seen)
{
	complain("  code %02x and flags %02x, expected %02x and %02x", seen->code, seen->flags,
		 expected->code, expected->flags);
	if (memcmp(expected->dots, seen->dots, sizeof(seen->dots)))
		dump_dots(expected->dots, seen->dots, HD_TALL_GLYPH_ROWS);
}

bool lcd_shows_glass(const struct lcd *lcd, const struct hd_glass *expected)
{
	unsigned int i;

	if (!memcmp(&lcd->glass, expected, sizeof(*expected)))
		return true;

	complain("expected:");
	lcd_dump_glass(expected);
	complain("on the glass:");
	lcd_dump_glass(&lcd->glass);
	for (i = 0; i < HD_MAX_ROWS * HD_MAX_COLS; i++) {
		unsigned int row = i / HD_MAX_COLS, col = i % HD_MAX_COLS;
		const struct hd_cell *seen = &lcd->glass.cell[row][col];

		if (memcmp(seen, &expected->cell[row][col], sizeof(*seen))) {
			complain("the first difference is in row %u, column %u:", row, col);
			explain_cell(&expected->cell[row][col], seen);
			break;
		}
	}
	return false;
}
