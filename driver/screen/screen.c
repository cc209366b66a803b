// SPDX-License-Identifier: GPL-2.0
/*
 * The screen as a whole: its modes, custom glyphs and fields.
 */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

u32 lcd_screen_default_modes(const struct lcd_screen *screen)
{
	u32 modes = LCD_MODE_DISPLAY | LCD_MODE_BACKLIGHT | screen->lasting_modes;

	if (screen->layout.rows == 1 && !screen->layout.split_row)
		modes |= LCD_MODE_ONE_LINE;

	return modes;
}

void lcd_screen_init(struct lcd_screen *screen, const struct lcd_layout *layout,
		     unsigned int rom)
{
	memset(screen, 0, sizeof(*screen));
	screen->layout = *layout;
	screen->rom = rom;
	lcd_screen_reset(screen);
}

/* Forget all that programs have done, and have the controller initialised */
void lcd_screen_reset(struct lcd_screen *screen)
{
	screen->modes = lcd_screen_default_modes(screen);
	screen->flash = false;
	screen->switched_on = true;
	screen->last_ucs = 0;
	screen->defined = 0;
	memset(screen->cgram, 0, sizeof(screen->cgram));
	lcd_screen_clear(screen);
	screen->saved = screen->cursor;
	screen->reinit = true;
}

void lcd_screen_set_modes(struct lcd_screen *screen, u32 mask, u32 value)
{
	u32 changed = (screen->modes ^ value) & mask;

	screen->modes ^= changed;
	if (mask & value & LCD_MODE_BACKLIGHT)
		screen->switched_on = true;

	/* The row now ends somewhere else */
	if (changed & (LCD_MODE_RIGHT_TO_LEFT | LCD_MODE_SHIFT_ON_WRITE))
		screen->cursor.full = false;
}

void lcd_screen_clear(struct lcd_screen *screen)
{
	bool backwards = screen->modes & LCD_MODE_RIGHT_TO_LEFT;

	lcd_screen_blank(screen);
	screen->shift = 0;
	lcd_cursor_move_to(screen, 0, backwards ? screen->layout.cols - 1 : 0);
}

/* Set the first @count rows of a 5x8 slot, which is then the program's */
void lcd_screen_define(struct lcd_screen *screen, unsigned int slot,
		       const u8 *rows, unsigned int count)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		screen->cgram[slot * LCD_GLYPH_ROWS + i] = rows[i] & HD44780_DOTS;

	screen->defined |= BIT(slot);
}

void lcd_screen_undefine(struct lcd_screen *screen, unsigned int slot)
{
	memset(&screen->cgram[slot * LCD_GLYPH_ROWS], 0, LCD_GLYPH_ROWS);
	screen->defined &= ~BIT(slot);
}

/**
 * lcd_screen_write_at() - fill a field with text, and leave the cursor alone
 * @screen: the screen
 * @row: the field's row
 * @field: its columns, all of them on the screen
 * @align: LCD_ALIGN_*
 * @text: the text, in which nothing is a command
 * @len: its length in bytes
 * @raw: its bytes are ROM codes
 */
void lcd_screen_write_at(struct lcd_screen *screen, unsigned int row,
			 struct lcd_span field, unsigned int align,
			 const u8 *text, size_t len, bool raw)
{
	size_t width = field.to - field.from;
	struct lcd_char chars[LCD_MAX_COLS];
	size_t count, pad = 0, i;

	count = lcd_text_decode(text, len, raw, chars, width);
	count = min(count, width);

	if (align == LCD_ALIGN_RIGHT)
		pad = width - count;
	else if (align == LCD_ALIGN_CENTER)
		pad = (width - count) / 2;

	/* The text goes first, so that a character that only moves stays old */
	for (i = 0; i < count; i++)
		lcd_screen_set(screen, row, field.from + pad + i, chars[i]);

	lcd_screen_erase(screen, row,
			 (struct lcd_span){ field.from, field.from + pad });
	lcd_screen_erase(screen, row,
			 (struct lcd_span){ field.from + pad + count, field.to });
}

/**
 * lcd_screen_read() - give the unshifted screen as UTF-8, a line a row
 * @screen: the screen
 * @text: receives at most %LCD_SCREEN_TEXT_MAX bytes
 *
 * Return: the number of bytes in @text.
 */
size_t lcd_screen_read(const struct lcd_screen *screen, u8 *text)
{
	struct lcd_char chars[LCD_MAX_COLS];
	unsigned int row, col;
	size_t len = 0;

	for (row = 0; row < screen->layout.rows; row++) {
		for (col = 0; col < screen->layout.cols; col++)
			chars[col] = screen->cells[lcd_screen_index(screen, row, col)].ch;

		len += lcd_text_encode(chars, col, screen->rom, text + len);
		text[len++] = '\n';
	}

	return len;
}
