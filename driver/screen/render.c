// SPDX-License-Identifier: GPL-2.0
/*
 * From the screen to the image that the controllers should hold.
 *
 * Characters that the ROM lacks are drawn in the CGRAM slots whose codes are not
 * on the glass. A program's glyph is back in the frame that shows its code.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "render.h"

/**
 * struct lcd_frame - the state of one rendering
 * @screen: the source
 * @slots: what CGRAM holds
 * @one_line: the controllers are in one-line mode
 * @span: 5x8 slots that one glyph fills; 2 in the tall font
 * @shown: a bit for each slot that a cell shows by its code
 */
struct lcd_frame {
	const struct lcd_screen *screen;
	struct lcd_slots *slots;
	bool one_line;
	unsigned int span;
	unsigned int shown;
};

/* The cell that the display shift puts at a place on the glass */
static const struct lcd_cell *lcd_frame_cell(const struct lcd_frame *frame,
					     unsigned int row, unsigned int col)
{
	const struct lcd_screen *screen = frame->screen;

	return &screen->cells[lcd_screen_index(screen, row, col + screen->shift)];
}

/* Whether a digit after @ucs is taken for an index. After x it is a factor. */
static bool lcd_ucs_takes_index(u32 ucs)
{
	bool ascii = (ucs >= 'A' && ucs <= 'Z') || (ucs >= 'a' && ucs <= 'z');
	bool greek_or_cyrillic = ucs >= 0x0391 && ucs <= 0x04ff;

	return (ascii && ucs != 'x') || greek_or_cyrillic;
}

static struct lcd_shape lcd_frame_shape(const struct lcd_frame *frame,
					const struct lcd_cell *cell,
					unsigned int row, unsigned int col)
{
	struct lcd_shape shape = lcd_char_shape(frame->screen->rom, cell->ch);

	/* A square metre may be m2, but ten squared is not 102 */
	if (shape.glyph && shape.code >= '0' && shape.code <= '9' &&
	    !(col && lcd_ucs_takes_index(lcd_frame_cell(frame, row, col - 1)->ch.ucs))) {
		shape.code = '?';
		shape.need = LCD_NEED_HIGH;
	}

	return shape;
}

/* Note what the cells of a row ask of CGRAM */
static void lcd_frame_survey(struct lcd_frame *frame, unsigned int row)
{
	const struct lcd_screen *screen = frame->screen;
	unsigned int col;

	for (col = 0; col < screen->layout.cols; col++) {
		const struct lcd_cell *cell = lcd_frame_cell(frame, row, col);
		struct lcd_shape shape;

		if (lcd_layout_address(&screen->layout, frame->one_line, row, col) < 0)
			continue;

		shape = lcd_frame_shape(frame, cell, row, col);
		if (shape.glyph)
			lcd_slots_claim(frame->slots, shape, screen->arrivals - cell->since);
		else if (shape.code < HD44780_CGRAM_CODES)
			frame->shown |= BIT(shape.code % LCD_GLYPH_SLOTS);
	}
}

/* Whether @mask has any of the 5x8 slots that the glyph in @slot fills */
static bool lcd_frame_overlaps(const struct lcd_frame *frame, unsigned int slot,
			       unsigned int mask)
{
	return mask & (BIT(frame->span) - 1) << slot;
}

static void lcd_frame_grant(struct lcd_frame *frame)
{
	unsigned int free = 0, idle = 0, slot;

	for (slot = 0; slot < LCD_GLYPH_SLOTS; slot += frame->span) {
		if (lcd_frame_overlaps(frame, slot, frame->shown))
			continue;

		if (lcd_frame_overlaps(frame, slot, frame->screen->defined))
			idle |= BIT(slot);
		else
			free |= BIT(slot);
	}

	lcd_slots_grant(frame->slots, free, idle);
}

static void lcd_frame_draw_cgram(const struct lcd_frame *frame,
				 struct lcd_chip_image *chip)
{
	const struct lcd_screen *screen = frame->screen;
	unsigned int size = frame->span * LCD_GLYPH_ROWS;
	unsigned int slot, i;

	for (slot = 0; slot < LCD_GLYPH_SLOTS; slot += frame->span) {
		unsigned int start = slot * LCD_GLYPH_ROWS;
		u8 rows[2 * LCD_GLYPH_ROWS] = { };

		if (frame->slots->taken & BIT(slot))
			lcd_charset_draw(screen->rom, frame->slots->glyphs[slot], rows);
		else if (lcd_frame_overlaps(frame, slot, frame->shown | screen->defined))
			memcpy(rows, &screen->cgram[start], size);
		else
			continue;

		for (i = 0; i < size; i++)
			chip->ram[HD44780_CGRAM + start + i] = rows[i];
	}
}

static void lcd_frame_draw_row(const struct lcd_frame *frame, unsigned int row,
			       struct lcd_chip_image *chip)
{
	const struct lcd_screen *screen = frame->screen;
	int cursor = lcd_cursor_index(screen);
	unsigned int col;

	for (col = 0; col < screen->layout.cols; col++) {
		const struct lcd_cell *cell = lcd_frame_cell(frame, row, col);
		int address = lcd_layout_address(&screen->layout,
						 frame->one_line, row, col);

		if (address < 0)
			continue;

		address += HD44780_DDRAM;
		chip->ram[address] = lcd_slots_code(frame->slots,
						    lcd_frame_shape(frame, cell, row, col));
		if (cell - screen->cells == cursor)
			chip->address = address;
	}
}

static void lcd_render_modes(u32 modes, struct lcd_chip_image *chip)
{
	chip->function = HD44780_FUNCTION;
	if (!(modes & LCD_MODE_ONE_LINE))
		chip->function |= HD44780_FUNCTION_TWO_LINES;
	if (modes & LCD_MODE_TALL_FONT)
		chip->function |= HD44780_FUNCTION_TALL;

	chip->control = HD44780_CONTROL;
	if (modes & LCD_MODE_DISPLAY)
		chip->control |= HD44780_CONTROL_DISPLAY;

	/* The cursor may be off the glass, or on the other controller's half */
	if (chip->address == LCD_ANY)
		return;

	if (modes & LCD_MODE_CURSOR)
		chip->control |= HD44780_CONTROL_CURSOR;
	if (modes & LCD_MODE_BLINK)
		chip->control |= HD44780_CONTROL_BLINK;
}

/**
 * lcd_render() - work out what the controllers should hold
 * @screen: what users want to see
 * @slots: the glyphs that earlier frames left in CGRAM; updated
 * @image: receives the frame
 */
void lcd_render(const struct lcd_screen *screen, struct lcd_slots *slots,
		struct lcd_image *image)
{
	const struct lcd_layout *layout = &screen->layout;
	struct lcd_frame frame = {
		.screen = screen,
		.slots = slots,
		.one_line = screen->modes & LCD_MODE_ONE_LINE,
	};
	unsigned int i;

	/* In two-line mode the controller ignores the font bit */
	frame.span = frame.one_line && screen->modes & LCD_MODE_TALL_FONT ? 2 : 1;

	lcd_slots_begin(slots);
	for (i = 0; i < layout->rows; i++)
		lcd_frame_survey(&frame, i);
	lcd_frame_grant(&frame);

	for (i = 0; i < layout->chips; i++) {
		lcd_image_forget(&image->chips[i]);
		lcd_frame_draw_cgram(&frame, &image->chips[i]);
	}
	for (i = 0; i < layout->rows; i++)
		lcd_frame_draw_row(&frame, i, &image->chips[lcd_layout_chip(layout, i)]);
	for (i = 0; i < layout->chips; i++)
		lcd_render_modes(screen->modes, &image->chips[i]);
}
