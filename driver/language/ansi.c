// SPDX-License-Identifier: GPL-2.0
/*
 * The terminal escapes that scripts use. Any other sequence does nothing.
 */

#include <linux/minmax.h>

#include "sequence.h"

/* Private modes; the first three are xterm's */
#define LCD_ANSI_MODE_WRAP	7
#define LCD_ANSI_MODE_BLINK	12
#define LCD_ANSI_MODE_CURSOR	25
#define LCD_ANSI_MODE_SCROLL	6800
#define LCD_ANSI_MODE_COVER	6801
#define LCD_ANSI_MODE_BACKGROUND	6802

/* The parameter of "erase in line" and "erase in display" */
enum lcd_ansi_extent {
	LCD_ANSI_TO_END,
	LCD_ANSI_FROM_START,
	LCD_ANSI_ALL,
};

/* @sequence follows ESC, and is complete */
void lcd_ansi_escape(struct lcd_screen *screen, const u8 *sequence)
{
	switch (sequence[0]) {
	case '7':
		screen->saved = screen->cursor;
		break;
	case '8':
		lcd_cursor_set(screen, screen->saved);
		break;
	case 'D':
		lcd_cursor_feed(screen);
		break;
	case 'E':
		lcd_cursor_next_line(screen);
		break;
	case 'M':
		lcd_cursor_move_by(screen, -1, 0);
		break;
	case '%':
		if (sequence[1] == '@')
			lcd_screen_set_modes(screen, LCD_MODE_RAW, LCD_MODE_RAW);
		else if (sequence[1] == 'G')
			lcd_screen_set_modes(screen, LCD_MODE_RAW, 0);
		break;
	}
}

static u32 lcd_ansi_mode_bit(unsigned int number)
{
	switch (number) {
	case LCD_ANSI_MODE_WRAP:
		return LCD_MODE_WRAP;
	case LCD_ANSI_MODE_BLINK:
		return LCD_MODE_BLINK;
	case LCD_ANSI_MODE_CURSOR:
		return LCD_MODE_CURSOR;
	case LCD_ANSI_MODE_SCROLL:
		return LCD_MODE_SCROLL;
	default:
		return 0;
	}
}

/* @pos is at the '?' of ESC [ ? */
static void lcd_ansi_private(struct lcd_screen *screen, const u8 *pos)
{
	u32 mask = 0;

	do {
		pos++;
		mask |= lcd_ansi_mode_bit(lcd_parse_number(&pos));
	} while (*pos == ';');

	if (*pos == 'h' || *pos == 'l')
		lcd_screen_set_modes(screen, mask, *pos == 'h' ? mask : 0);
}

/* Returns the LCD_LAYER_* that a complete @sequence after ESC [ is about */
unsigned int lcd_ansi_layer(const u8 *sequence)
{
	unsigned int number, kind = LCD_LAYER_NONE;

	if (*sequence != '?')
		return LCD_LAYER_NONE;

	do {
		sequence++;
		number = lcd_parse_number(&sequence);
		if (number == LCD_ANSI_MODE_COVER)
			kind = LCD_LAYER_COVER;
		else if (number == LCD_ANSI_MODE_BACKGROUND)
			kind = LCD_LAYER_BACKGROUND;
	} while (*sequence == ';');

	return *sequence == 'h' || *sequence == 'l' ? kind : LCD_LAYER_NONE;
}

static void lcd_ansi_erase_line(struct lcd_screen *screen, unsigned int extent)
{
	if (extent == LCD_ANSI_TO_END)
		lcd_cursor_erase(screen, lcd_cursor_ahead(screen));
	else if (extent == LCD_ANSI_FROM_START)
		lcd_cursor_erase(screen, lcd_cursor_behind(screen));
	else if (extent == LCD_ANSI_ALL)
		lcd_cursor_erase(screen, (struct lcd_span){ 0, LCD_MAX_COLS });
}

static void lcd_ansi_erase_display(struct lcd_screen *screen,
				   unsigned int extent)
{
	unsigned int row = screen->cursor.row + screen->cursor.below;

	if (extent == LCD_ANSI_TO_END) {
		lcd_ansi_erase_line(screen, extent);
		lcd_screen_erase_rows(screen, row + 1, screen->layout.rows);
	} else if (extent == LCD_ANSI_FROM_START) {
		lcd_screen_erase_rows(screen, 0, row);
		lcd_ansi_erase_line(screen, extent);
	} else if (extent == LCD_ANSI_ALL) {
		/* This homes the cursor too, as in-tree programs expect */
		lcd_screen_clear(screen);
	}
}

/* A negative @count inserts them */
static void lcd_ansi_delete_rows(struct lcd_screen *screen, int count)
{
	lcd_screen_scroll(screen, screen->cursor.row + screen->cursor.below, count);
	lcd_cursor_return(screen);
	screen->returned = false;
}

/* @row and @col count from 1, and 0 stands for 1 */
static void lcd_ansi_move_to(struct lcd_screen *screen, unsigned int row,
			     unsigned int col)
{
	lcd_cursor_move_to(screen, clamp(row, 1U, screen->layout.rows) - 1,
			   clamp(col, 1U, screen->layout.cols) - 1);
}

static void lcd_ansi_command(struct lcd_screen *screen, u8 command,
			     unsigned int first, unsigned int second)
{
	struct lcd_position at = lcd_cursor_on_screen(screen);
	int count = max(first, 1U);
	int col = at.col;

	switch (command) {
	case 'A':
		lcd_cursor_move_by(screen, -count, 0);
		break;
	case 'B':
		lcd_cursor_move_by(screen, count, 0);
		break;
	case 'C':
		lcd_cursor_move_by(screen, 0, count);
		break;
	case 'D':
		lcd_cursor_move_by(screen, 0, -count);
		break;
	case 'E':
		lcd_cursor_move_by(screen, count, -col);
		break;
	case 'F':
		lcd_cursor_move_by(screen, -count, -col);
		break;
	case 'G':
	case '`':
		lcd_cursor_move_by(screen, 0, count - 1 - col);
		break;
	case 'd':
		lcd_ansi_move_to(screen, first, at.col + 1);
		break;
	case 'H':
	case 'f':
		lcd_ansi_move_to(screen, first, second);
		break;
	case 'J':
		lcd_ansi_erase_display(screen, first);
		break;
	case 'K':
		lcd_ansi_erase_line(screen, first);
		break;
	case 'X':
		lcd_cursor_erase(screen, (struct lcd_span){ col, col + count });
		break;
	case '@':
		lcd_cursor_insert(screen, count);
		break;
	case 'P':
		lcd_cursor_insert(screen, -count);
		break;
	case 'b':
		lcd_cursor_repeat(screen, count);
		break;
	case 'L':
		lcd_ansi_delete_rows(screen, -count);
		break;
	case 'M':
		lcd_ansi_delete_rows(screen, count);
		break;
	case 'S':
		lcd_screen_scroll(screen, 0, count);
		break;
	case 'T':
		lcd_screen_scroll(screen, 0, -count);
		break;
	case 's':
		screen->saved = screen->cursor;
		break;
	case 'u':
		lcd_cursor_set(screen, screen->saved);
		break;
	}
}

/* @sequence follows ESC [, and is complete */
void lcd_ansi_csi(struct lcd_screen *screen, const u8 *sequence)
{
	unsigned int first, second = 0;

	if (*sequence == '?') {
		lcd_ansi_private(screen, sequence);
		return;
	}

	first = lcd_parse_number(&sequence);
	if (*sequence == ';') {
		sequence++;
		second = lcd_parse_number(&sequence);
	}

	/* With anything more before the final byte, this matches no command */
	lcd_ansi_command(screen, *sequence, first, second);
}
