// SPDX-License-Identifier: GPL-2.0
/*
 * The fewest instructions that turn one image into another.
 */

#include <linux/string.h>

#include "image.h"

struct lcd_differ {
	struct lcd_chip_image *sent;
	const struct lcd_chip_image *wanted;
	lcd_send_fn send;
	void *context;
};

void lcd_image_forget(struct lcd_chip_image *image)
{
	memset(image, LCD_ANY, sizeof(*image));
}

/* Where the counter goes after an access, as far as the datasheets promise */
int lcd_image_next_address(const struct lcd_chip_image *image, int address)
{
	bool two_lines = image->function & HD44780_FUNCTION_TWO_LINES;
	int next = address + 1;

	if (two_lines && next == HD44780_DDRAM + HD44780_LINE_SIZE)
		return HD44780_DDRAM + HD44780_SECOND_LINE;
	if (!two_lines && next == HD44780_DDRAM + HD44780_DDRAM_SIZE)
		return LCD_ANY;
	if (next == HD44780_CGRAM + HD44780_CGRAM_SIZE || next == LCD_RAM_END)
		return LCD_ANY;

	return next;
}

/* Set a register whose value is the instruction that sets it */
static int lcd_diff_set(const struct lcd_differ *differ, s16 *reg, s16 value)
{
	if (*reg == value)
		return 0;

	*reg = value;

	return differ->send(differ->context, value);
}

static int lcd_diff_store(const struct lcd_differ *differ, u8 value)
{
	struct lcd_chip_image *sent = differ->sent;

	sent->ram[sent->address] = value;
	sent->address = lcd_image_next_address(sent, sent->address);

	return differ->send(differ->context, HD44780_DATA | value);
}

static int lcd_diff_seek(const struct lcd_differ *differ, int address)
{
	struct lcd_chip_image *sent = differ->sent;
	int at = sent->address;

	/*
	 * Over a gap of one byte, rewriting it is one instruction as well, and
	 * saves an I2C expander the two transfers that switch RS.
	 */
	if (at != LCD_ANY && sent->ram[at] != LCD_ANY &&
	    lcd_image_next_address(sent, at) == address)
		return lcd_diff_store(differ, sent->ram[at]);

	return lcd_diff_set(differ, &sent->address, address);
}

/* Write what is lacking at @shift. Before that is in force, settled cells must wait. */
static int lcd_diff_ram(const struct lcd_differ *differ, int shift)
{
	struct lcd_chip_image *sent = differ->sent;
	int address, err;

	for (address = LCD_RAM_START; address < LCD_RAM_END; address++) {
		s16 byte = differ->wanted->ram[shift ? lcd_image_turn(sent, address, -shift) :
						       address];

		if (byte == sent->ram[address] || byte == LCD_ANY)
			continue;
		if (shift != sent->shift && lcd_shift_is_settled(sent, differ->wanted, address))
			continue;

		err = lcd_diff_seek(differ, address) ?: lcd_diff_store(differ, byte);
		if (err)
			return err;
	}

	return 0;
}

static int lcd_diff_home(const struct lcd_differ *differ)
{
	differ->sent->shift = 0;
	differ->sent->address = HD44780_DDRAM;

	return differ->send(differ->context, HD44780_HOME);
}

/* What a shift brings into view is written first, so that nothing stale is glimpsed */
static int lcd_diff_shift(const struct lcd_differ *differ)
{
	struct lcd_chip_image *sent = differ->sent;
	int size = lcd_image_line_size(sent);
	int left, shift, err;

	if (sent->shift == LCD_ANY)
		return lcd_diff_home(differ);
	if (!differ->wanted->shift)
		return sent->shift ? lcd_diff_ram(differ, 0) ?: lcd_diff_home(differ) : 0;

	left = lcd_shift_choose(sent, differ->wanted);
	if (!left)
		return 0;

	shift = (sent->shift + size + left) % size;
	err = lcd_diff_ram(differ, shift);
	sent->shift = shift;
	for (; !err && left > 0; left--)
		err = differ->send(differ->context, HD44780_SHIFT_LEFT);
	for (; !err && left < 0; left++)
		err = differ->send(differ->context, HD44780_SHIFT_RIGHT);

	return err;
}

static int lcd_diff_function(const struct lcd_differ *differ, s16 function)
{
	struct lcd_chip_image *sent = differ->sent;

	if (sent->function == function)
		return 0;

	/* No datasheet says where text goes when the number of lines changes */
	memset(&sent->ram[HD44780_DDRAM], LCD_ANY,
	       (LCD_RAM_END - HD44780_DDRAM) * sizeof(sent->ram[0]));
	sent->address = LCD_ANY;
	if (sent->shift)
		sent->shift = LCD_ANY;

	return lcd_diff_set(differ, &sent->function, function);
}

/**
 * lcd_diff() - send a controller what it lacks
 * @sent: what it holds; kept up to date, but worthless after an error
 * @wanted: what it should hold
 * @send: carries each instruction
 * @context: for @send
 *
 * Return: 0, or the first error from @send.
 */
int lcd_diff(struct lcd_chip_image *sent, const struct lcd_chip_image *wanted,
	     lcd_send_fn send, void *context)
{
	const struct lcd_differ differ = { sent, wanted, send, context };
	int err;

	/* Text that is written behind a dark display must never be glimpsed */
	if (!(wanted->control & HD44780_CONTROL_DISPLAY)) {
		err = lcd_diff_set(&differ, &sent->control, wanted->control);
		if (err)
			return err;
	}

	err = lcd_diff_function(&differ, wanted->function) ?: lcd_diff_shift(&differ) ?:
	      lcd_diff_ram(&differ, sent->shift);
	if (err)
		return err;

	/* Where a hidden cursor is does not matter */
	if (wanted->control & (HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)) {
		err = lcd_diff_set(&differ, &sent->address,
				   lcd_image_turn(sent, wanted->address, sent->shift));
		if (err)
			return err;
	}

	return lcd_diff_set(&differ, &sent->control, wanted->control);
}
