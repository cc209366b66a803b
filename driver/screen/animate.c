// SPDX-License-Identifier: GPL-2.0
/*
 * What changes on the screen as time passes: marquees and the backlight flash.
 */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "screen.h"

/* As long as the in-tree charlcd driver's flash */
#define LCD_FLASH_MS	4000

/* Cells from one start of the text to the next */
static unsigned int lcd_ticker_period(const struct lcd_ticker *ticker)
{
	return max(ticker->len + ticker->gap, ticker->field.to - ticker->field.from);
}

static void lcd_ticker_draw(struct lcd_screen *screen, unsigned int row)
{
	const struct lcd_ticker *ticker = &screen->tickers[row];
	unsigned int period = lcd_ticker_period(ticker);
	unsigned int col;

	for (col = ticker->field.from; col < ticker->field.to; col++) {
		unsigned int index = lcd_screen_index(screen, row, col);
		unsigned int i = (ticker->offset + col - ticker->field.from) % period;

		lcd_screen_store(screen, &screen->cells[index],
				 i < ticker->len ? ticker->chars[i] : LCD_BLANK);
	}
}

/* Returns when the row is next due to move */
static u64 lcd_ticker_tick(struct lcd_screen *screen, unsigned int row,
			   u64 now_ms)
{
	struct lcd_ticker *ticker = &screen->tickers[row];

	if (!ticker->len)
		return LCD_NEVER;

	if (ticker->due_ms && now_ms >= ticker->due_ms) {
		ticker->offset++;
		ticker->offset %= lcd_ticker_period(ticker);
		ticker->due_ms += ticker->step_ms;
		lcd_ticker_draw(screen, row);
	}

	/* When the bus cannot keep up, slow down rather than skip letters */
	if (ticker->due_ms <= now_ms)
		ticker->due_ms = now_ms + ticker->step_ms;

	return ticker->due_ms;
}

/*
 * Tells a new marquee from the one that runs, without room for a second text. At
 * worst a new one would begin in its middle.
 */
static u32 lcd_ticker_digest(const struct lcd_ticker *ticker)
{
	u32 digest = lcd_digest(lcd_digest(0, ticker->gap), ticker->step_ms);
	unsigned int i;

	for (i = 0; i < ticker->len; i++)
		digest = lcd_digest(lcd_digest(digest, ticker->chars[i].ucs),
				    ticker->chars[i].marks[0]);

	return lcd_digest(lcd_digest(digest, ticker->field.from), ticker->field.to);
}

/**
 * lcd_screen_marquee() - start or stop a row's marquee
 * @screen: the screen
 * @marquee: what to show, with every number in range
 * @raw: the bytes of its text are ROM codes
 *
 * Return: 0, or -EINVAL if the text needs too many cells.
 */
int lcd_screen_marquee(struct lcd_screen *screen,
		       const struct lcd_marquee *marquee, bool raw)
{
	struct lcd_ticker *ticker = &screen->tickers[marquee->row];
	u32 running = lcd_ticker_digest(ticker);

	if (!marquee->len) {
		ticker->len = 0;
		return 0;
	}

	if (lcd_text_decode(marquee->text, marquee->len, raw, NULL, 0) >
	    LCD_MARQUEE_MAX_CELLS)
		return -EINVAL;

	ticker->field.from = marquee->col;
	ticker->field.to = marquee->width ? marquee->col + marquee->width : screen->layout.cols;
	lcd_screen_take(screen, marquee->row, ticker->field);
	ticker->len = lcd_text_decode(marquee->text, marquee->len, raw,
				      ticker->chars, LCD_MARQUEE_MAX_CELLS);
	ticker->gap = marquee->gap;
	ticker->step_ms = marquee->step_ms;
	if (lcd_ticker_digest(ticker) != running) {
		ticker->offset = 0;
		ticker->due_ms = 0;
	}
	lcd_ticker_draw(screen, marquee->row);

	return 0;
}

void lcd_screen_flash(struct lcd_screen *screen)
{
	screen->flash = true;
	screen->flash_end_ms = 0;
}

static u64 lcd_flash_tick(struct lcd_screen *screen, u64 now_ms)
{
	if (!screen->flash)
		return LCD_NEVER;

	if (!screen->flash_end_ms)
		screen->flash_end_ms = now_ms + LCD_FLASH_MS;

	screen->flash = now_ms < screen->flash_end_ms;

	return screen->flash ? screen->flash_end_ms : LCD_NEVER;
}

/**
 * lcd_screen_tick() - bring the screen up to the present
 * @screen: the screen
 * @now_ms: the time, by any clock that does not go back
 *
 * Return: the time of the next change, or %LCD_NEVER.
 */
u64 lcd_screen_tick(struct lcd_screen *screen, u64 now_ms)
{
	u64 next_ms = lcd_flash_tick(screen, now_ms);
	unsigned int row;

	for (row = 0; row < screen->layout.rows; row++)
		next_ms = min(next_ms, lcd_ticker_tick(screen, row, now_ms));

	return next_ms;
}
