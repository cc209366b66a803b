/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The screen: what users want to see. The controller is only a copy of it.
 *
 * Nothing here touches hardware, reads a clock or takes a lock.
 */
#ifndef LCD6800_SCREEN_H
#define LCD6800_SCREEN_H

#include <linux/types.h>

#include "charset/text.h"
#include "layout.h"
#include "uapi/lcd6800.h"

/* The most that lcd_screen_read() gives */
#define LCD_SCREEN_TEXT_MAX \
	(LCD_MAX_CELLS * LCD_CHAR_UTF8_MAX + LCD_MAX_ROWS)

/* From lcd_screen_tick(): nothing will change by itself */
#define LCD_NEVER	(~0ULL)

/**
 * struct lcd_cell - a character in its place
 * @ch: the character
 * @since: when it came onto the screen, by &lcd_screen.arrivals. Equal
 *	characters share it, and the oldest have first claim to CGRAM. A ROM
 *	code claims none, and has 0 or the ticket of the draft that typed it.
 */
struct lcd_cell {
	struct lcd_char ch;
	u32 since;
};

/**
 * struct lcd_position - a state of the cursor
 * @row: its row; text is dropped on one that the module lacks
 * @col: its column; text is dropped, or wraps, beyond the last
 * @full: the row's last cell, at @col, has been written
 * @below: the cursor is on a new line that has not been scrolled in yet, so
 *	that a final newline leaves no blank row
 */
struct lcd_position {
	unsigned int row;
	unsigned int col;
	bool full;
	bool below;
};

/**
 * struct lcd_span - columns of a row
 * @from: the first
 * @to: one past the last
 */
struct lcd_span {
	unsigned int from;
	unsigned int to;
};

/**
 * struct lcd_ticker - a row's marquee
 * @chars: its text
 * @len: cells in @chars; 0 if the row stands still
 * @gap: blank cells that follow them
 * @field: the columns that it takes
 * @offset: the cell that is at the left edge
 * @step_ms: time for each step
 * @due_ms: when the next step is; 0 until the first tick
 */
struct lcd_ticker {
	struct lcd_char chars[LCD_MARQUEE_MAX_CELLS];
	unsigned int len;
	unsigned int gap;
	struct lcd_span field;
	unsigned int offset;
	u32 step_ms;
	u64 due_ms;
};

/**
 * struct lcd_screen - what users want to see; guarded by &lcd_display.lock
 * @layout: the module's shape
 * @rom: its LCD_ROM_*
 * @kind: LCD_LAYER_*
 * @modes: LCD_MODE_* bits
 * @lasting_modes: those that a reset turns on, besides the usual ones
 * @cells: the controllers' lines end to end, cells off the glass included,
 *	since a display shift brings those into view
 * @arrivals: counts the characters put into @cells
 * @shift: cells that the display is shifted to the left
 * @cursor: where the next character goes
 * @saved: the cursor as a program saved it
 * @last_cell: the cell that a combining mark would join, or NULL
 * @last_ucs: the last character that was typed into a cell, or 0
 * @returned: the cursor has not moved since a carriage return
 * @unwritten: with @returned, the rest of the row before that return
 * @drafts: the ticket of the latest &struct lcd_draft
 * @cgram: the glyphs that programs defined
 * @defined: a bit for each 5x8 slot that a program owns
 * @tickers: each row's marquee
 * @flash: the backlight is on for a while, whatever @modes says
 * @flash_end_ms: until then; 0 until the first tick
 * @switched_on: the backlight's timeout is to start afresh with the next tick
 * @greeting: @cells hold the greeting, which goes whole when a user changes one
 * @reinit: a program asked for the controller to be initialised again
 */
struct lcd_screen {
	struct lcd_layout layout;
	unsigned int rom;
	unsigned int kind;
	u32 modes;
	u32 lasting_modes;

	struct lcd_cell cells[LCD_MAX_CELLS];
	u32 arrivals;
	unsigned int shift;

	struct lcd_position cursor;
	struct lcd_position saved;
	struct lcd_cell *last_cell;
	u32 last_ucs;
	bool returned;
	struct lcd_span unwritten;
	u32 drafts;

	u8 cgram[HD44780_CGRAM_SIZE];
	u8 defined;

	struct lcd_ticker tickers[LCD_MAX_ROWS];
	bool flash;
	u64 flash_end_ms;
	bool switched_on;

	bool greeting;
	bool reinit;
};

/* One step of the FNV hash */
static inline u32 lcd_digest(u32 digest, u32 word)
{
	return (digest ^ word) * 0x01000193;
}

/* screen.c */
void lcd_screen_init(struct lcd_screen *screen, const struct lcd_layout *layout,
		     unsigned int rom);
void lcd_screen_reset(struct lcd_screen *screen);
u32 lcd_screen_default_modes(const struct lcd_screen *screen);
void lcd_screen_set_modes(struct lcd_screen *screen, u32 mask, u32 value);
void lcd_screen_clear(struct lcd_screen *screen);
void lcd_screen_define(struct lcd_screen *screen, unsigned int slot,
		       const u8 *rows, unsigned int count);
void lcd_screen_undefine(struct lcd_screen *screen, unsigned int slot);
void lcd_screen_write_at(struct lcd_screen *screen, unsigned int row,
			 struct lcd_span field, unsigned int align,
			 const u8 *text, size_t len, bool raw);
size_t lcd_screen_read(const struct lcd_screen *screen, u8 *text);

/* cursor.c */
void lcd_cursor_put(struct lcd_screen *screen, u32 ucs);
void lcd_cursor_repeat(struct lcd_screen *screen, unsigned int count);
void lcd_cursor_newline(struct lcd_screen *screen);
void lcd_cursor_return(struct lcd_screen *screen);
void lcd_cursor_backspace(struct lcd_screen *screen);
void lcd_cursor_feed(struct lcd_screen *screen);
void lcd_cursor_next_line(struct lcd_screen *screen);
void lcd_cursor_set(struct lcd_screen *screen, struct lcd_position to);
void lcd_cursor_move_to(struct lcd_screen *screen, unsigned int row,
			unsigned int col);
void lcd_cursor_move_by(struct lcd_screen *screen, int down, int right);
struct lcd_position lcd_cursor_on_screen(const struct lcd_screen *screen);
struct lcd_span lcd_cursor_ahead(const struct lcd_screen *screen);
struct lcd_span lcd_cursor_behind(const struct lcd_screen *screen);
void lcd_cursor_erase(struct lcd_screen *screen, struct lcd_span span);
void lcd_cursor_insert(struct lcd_screen *screen, int count);
int lcd_cursor_index(const struct lcd_screen *screen);

/* cells.c */
unsigned int lcd_screen_line_size(const struct lcd_screen *screen);
unsigned int lcd_screen_index(const struct lcd_screen *screen, unsigned int row,
			      unsigned int col);
void lcd_screen_blank(struct lcd_screen *screen);
bool lcd_screen_has_text(const struct lcd_screen *screen);
void lcd_screen_take(struct lcd_screen *screen, unsigned int row, struct lcd_span span);
void lcd_screen_store(struct lcd_screen *screen, struct lcd_cell *cell,
		      struct lcd_char ch);
struct lcd_cell *lcd_screen_set(struct lcd_screen *screen, unsigned int row,
				unsigned int col, struct lcd_char ch);
void lcd_screen_erase(struct lcd_screen *screen, unsigned int row,
		      struct lcd_span span);
void lcd_screen_erase_rows(struct lcd_screen *screen, unsigned int from,
			   unsigned int to);
void lcd_screen_slide(struct lcd_screen *screen, unsigned int row,
		      struct lcd_span span, int right);
void lcd_screen_scroll(struct lcd_screen *screen, unsigned int top, int up);
void lcd_screen_shift(struct lcd_screen *screen, int right);

/* animate.c */
int lcd_screen_marquee(struct lcd_screen *screen,
		       const struct lcd_marquee *marquee, bool raw);
void lcd_screen_flash(struct lcd_screen *screen);
u64 lcd_screen_tick(struct lcd_screen *screen, u64 now_ms);

#endif /* LCD6800_SCREEN_H */
