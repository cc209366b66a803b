// SPDX-License-Identifier: GPL-2.0
/*
 * A write may end in bytes that are ROM codes or the start of UTF-8, and only
 * the next can tell. They are typed as ROM codes at once, as a draft that can be
 * taken back with all that it did: a wrap, a scroll, the end of a marquee.
 */

#include <linux/string.h>

#include "draft.h"

/* The least byte that begins UTF-8, rather than continues it */
#define LCD_UTF8_LEAD	0xc0

static void lcd_typing_note(struct lcd_typing *typing,
			    const struct lcd_screen *screen)
{
	unsigned int row;

	typing->shift = screen->shift;
	typing->cursor = screen->cursor;
	typing->last_cell = screen->last_cell;
	typing->last_ucs = screen->last_ucs;
	typing->returned = screen->returned;
	typing->greeting = screen->greeting;
	for (row = 0; row < LCD_MAX_ROWS; row++)
		typing->ticker_lens[row] = screen->tickers[row].len;
}

/* A second copy of the cells would double the memory of an open file */
static u32 lcd_draft_digest(const struct lcd_draft *draft,
			    const struct lcd_screen *screen)
{
	u32 digest = 0;
	unsigned int i;

	for (i = 0; i < LCD_MAX_CELLS; i++) {
		if (!draft->changed[i])
			continue;

		digest = lcd_digest(digest, screen->cells[i].ch.ucs);
		digest = lcd_digest(digest, screen->cells[i].since);
	}

	return digest;
}

/* Type @count ROM codes, and keep in @draft how to take them back */
void lcd_draft_type(struct lcd_draft *draft, struct lcd_screen *screen,
		    const u8 *codes, unsigned int count)
{
	unsigned int i;

	screen->drafts = screen->drafts + 1 ?: 1;
	draft->ticket = screen->drafts;
	lcd_typing_note(&draft->before, screen);
	memcpy(draft->cells, screen->cells, sizeof(draft->cells));

	for (i = 0; i < count; i++) {
		lcd_cursor_put(screen, LCD_UCS_RAW + codes[i]);
		if (screen->last_cell)
			screen->last_cell->since = draft->ticket;
	}

	/* A greeting comes back whole or not at all, so its blanks count too */
	for (i = 0; i < LCD_MAX_CELLS; i++)
		draft->changed[i] = draft->before.greeting ||
				    draft->cells[i].since != screen->cells[i].since ||
				    !lcd_char_equal(draft->cells[i].ch, screen->cells[i].ch);
	lcd_typing_note(&draft->after, screen);
	draft->digest = lcd_draft_digest(draft, screen);
}

/* Whether all that the draft changed is still as it left it */
static bool lcd_draft_is_intact(const struct lcd_draft *draft,
				const struct lcd_screen *screen)
{
	const struct lcd_position *at = &screen->cursor, *left = &draft->after.cursor;

	return at->row == left->row && at->col == left->col &&
	       at->full == left->full && at->below == left->below &&
	       screen->shift == draft->after.shift &&
	       lcd_draft_digest(draft, screen) == draft->digest;
}

/**
 * lcd_draft_undo() - make it as if a draft had never been typed
 * @draft: the draft
 * @screen: the screen
 *
 * What others have done elsewhere on the screen meanwhile stays.
 *
 * Return: false, with nothing done, if they have built on the draft.
 */
bool lcd_draft_undo(const struct lcd_draft *draft, struct lcd_screen *screen)
{
	const struct lcd_typing *before = &draft->before;
	unsigned int i;

	if (!lcd_draft_is_intact(draft, screen))
		return false;

	for (i = 0; i < LCD_MAX_CELLS; i++)
		if (draft->changed[i])
			screen->cells[i] = draft->cells[i];
	for (i = 0; i < LCD_MAX_ROWS; i++)
		if (!screen->tickers[i].len && !draft->after.ticker_lens[i])
			screen->tickers[i].len = before->ticker_lens[i];

	screen->shift = before->shift;
	screen->cursor = before->cursor;
	screen->last_cell = before->last_cell;
	screen->last_ucs = before->last_ucs;
	screen->returned = before->returned;
	screen->greeting = before->greeting;

	return true;
}

/**
 * lcd_draft_replace() - blank what is left of a draft that cannot be undone
 * @draft: the draft
 * @screen: the screen
 * @ucs: the character that it turned out to begin, or 0 if that is a control
 *
 * If the cursor is still in the draft's row then text may follow it there, and
 * @ucs takes its place so as to leave no hole.
 *
 * Return: whether it did; if not, @ucs has yet to be typed.
 */
bool lcd_draft_replace(const struct lcd_draft *draft, struct lcd_screen *screen,
		       u32 ucs)
{
	unsigned int start = lcd_layout_row_start(&screen->layout, screen->cursor.row);
	struct lcd_char none = LCD_BLANK;
	struct lcd_cell *place = NULL;
	unsigned int i;

	for (i = 0; i < LCD_MAX_CELLS; i++) {
		struct lcd_cell *cell = &screen->cells[i];

		if (!lcd_ucs_is_raw(cell->ch.ucs) || cell->since != draft->ticket)
			continue;

		if (cell->ch.ucs >= LCD_UCS_RAW + LCD_UTF8_LEAD &&
		    i >= start && i < start + screen->layout.cols)
			place = cell;
		lcd_screen_store(screen, cell, LCD_BLANK);
	}

	if (!place || !ucs || lcd_char_absorb(&none, ucs) || lcd_charset_tail(ucs))
		return false;

	lcd_screen_store(screen, place, (struct lcd_char){ .ucs = ucs });

	return true;
}
