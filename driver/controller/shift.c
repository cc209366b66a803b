// SPDX-License-Identifier: GPL-2.0
/*
 * The controller's display shift, which turns each line by one cell with one
 * instruction: what it does to addresses, and when it pays.
 */

#include <linux/minmax.h>

#include "image.h"

/* A shift that leaves this much to write is not looked into, which keeps the search short */
#define LCD_SHIFT_WRITES	13

int lcd_image_line_size(const struct lcd_chip_image *image)
{
	return image->function & HD44780_FUNCTION_TWO_LINES ? HD44780_LINE_SIZE :
							      HD44780_DDRAM_SIZE;
}

/*
 * The address @cells further along the line of @address, or back if that is
 * negative; less than a whole line either way. One that is on no line stays.
 */
int lcd_image_turn(const struct lcd_chip_image *image, int address, int cells)
{
	int size = lcd_image_line_size(image);
	int from = address - HD44780_DDRAM, to;

	if (!cells)
		return address;

	if (size == HD44780_LINE_SIZE && from >= HD44780_SECOND_LINE)
		from -= HD44780_SECOND_LINE;
	if (from < 0 || from >= size)
		return address;

	to = from + cells;
	if (to < 0)
		to += size;
	else if (to >= size)
		to -= size;

	return address - from + to;
}

/* Whether the byte at @address is on the glass, and right where it now shows */
bool lcd_shift_is_settled(const struct lcd_chip_image *sent, const struct lcd_chip_image *wanted,
			  int address)
{
	return sent->ram[address] != LCD_ANY &&
	       sent->ram[address] == wanted->ram[lcd_image_turn(sent, address, -sent->shift)];
}

/*
 * The instructions that text needs after a shift to @shift, counted up to @limit.
 * A way that would let a cell flicker which is right already costs that much too.
 */
static int lcd_shift_cost(const struct lcd_chip_image *sent, const struct lcd_chip_image *wanted,
			  int shift, int limit)
{
	int place, cost = 0, next = LCD_ANY;

	for (place = HD44780_DDRAM; place < LCD_RAM_END && cost < limit; place++) {
		int address;

		if (wanted->ram[place] == LCD_ANY)
			continue;

		address = lcd_image_turn(sent, place, shift);
		if (sent->ram[address] == wanted->ram[place])
			continue;

		/* Rewritten before the shift it is wrong here, and after it there */
		if (sent->ram[lcd_image_turn(sent, place, sent->shift)] == wanted->ram[place] &&
		    lcd_shift_is_settled(sent, wanted, address))
			return limit;

		cost += address == next ? 1 : 2;
		next = address + 1;
	}

	return cost;
}

/**
 * lcd_shift_choose() - find the cheapest way to show an image
 * @sent: what the controller holds, with a known shift
 * @wanted: what it should show
 *
 * A shift must halve the cost, since the next repair has to undo it in plain sight.
 *
 * Return: the cells to shift further to the left, or to the right if negative.
 */
int lcd_shift_choose(const struct lcd_chip_image *sent, const struct lcd_chip_image *wanted)
{
	int limit = lcd_shift_cost(sent, wanted, sent->shift, 2 * HD44780_DDRAM_SIZE) / 2 + 1;
	int size = lcd_image_line_size(sent);
	int steps, left, best = 0;

	for (steps = 1; steps < limit && steps <= size / 2; steps++) {
		for (left = steps; left >= -steps; left -= 2 * steps) {
			int shift = (sent->shift + size + left) % size;
			int room = min(limit - steps, LCD_SHIFT_WRITES);
			int cost = lcd_shift_cost(sent, wanted, shift, room);

			if (cost < room) {
				limit = steps + cost;
				best = left;
			}
		}
	}

	return best;
}
