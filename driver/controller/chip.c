// SPDX-License-Identifier: GPL-2.0
/*
 * The instruction sequences that start, check and read one controller.
 */

#include <linux/build_bug.h>
#include <linux/errno.h>
#include <linux/limits.h>

#include "chip.h"

/* Valid in every mode, and unlike itself with its nibbles swapped or doubled */
#define LCD_PROBE_ADDRESS	0x16

static_assert(HD44780_DATA == LCD_BUS_RS);

static int lcd_chip_send(void *context, u16 instruction)
{
	struct lcd_chip *chip = context;

	return chip->link->variant->send(chip, instruction);
}

int lcd_chip_update(struct lcd_chip *chip, const struct lcd_chip_image *wanted)
{
	const struct lcd_variant *variant = chip->link->variant;
	int err = variant->tune ? variant->tune(chip) : 0;

	return err ?: lcd_diff(&chip->sent, wanted, lcd_chip_send, chip);
}

/* Set all that cannot be read back. Nothing changes on a controller that was right. */
static int lcd_chip_restate(struct lcd_chip *chip, s16 control)
{
	int err;

	chip->sent.address = LCD_ANY;
	chip->sent.shift = 0;
	err = lcd_chip_send(chip, chip->sent.function);
	chip->sent.control = control;

	return err ?: lcd_chip_send(chip, control) ?:
	       lcd_chip_send(chip, HD44780_ENTRY | HD44780_ENTRY_INCREMENT) ?:
	       lcd_chip_send(chip, HD44780_HOME);
}

/* The datasheets' way to begin */
static int lcd_chip_clear(struct lcd_chip *chip,
			  const struct lcd_chip_image *wanted)
{
	int address;

	chip->sent.control = HD44780_CONTROL;
	chip->sent.shift = 0;
	for (address = HD44780_DDRAM; address < LCD_RAM_END; address++)
		if (wanted->ram[address] != LCD_ANY)
			chip->sent.ram[address] = ' ';

	return lcd_chip_send(chip, chip->sent.function) ?:
	       lcd_chip_send(chip, chip->sent.control) ?:
	       lcd_chip_send(chip, HD44780_CLEAR) ?:
	       lcd_chip_send(chip, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
}

/**
 * lcd_chip_start() - make a controller in any state ready for an update
 * @chip: the controller
 * @wanted: the image that the update will bring
 * @clear: blank it first; otherwise a healthy one goes on showing its text
 *
 * Return: 0 or an error from the bus or the busy flag.
 */
int lcd_chip_start(struct lcd_chip *chip, const struct lcd_chip_image *wanted,
		   bool clear)
{
	int err;

	lcd_image_forget(&chip->sent);
	chip->sent.function = wanted->function;

	err = chip->link->variant->wake(chip, !clear);
	if (err)
		return err;

	return clear ? lcd_chip_clear(chip, wanted) : lcd_chip_restate(chip, wanted->control);
}

/* Returns the address counter or a bus error */
static int lcd_chip_read_address(struct lcd_chip *chip)
{
	s64 delay_ns = chip->link->variant->flag_delay_us * NSEC_PER_USEC;
	struct lcd_bus *bus = chip->link->bus;
	int ret = bus->ops->flush(bus);

	lcd_bus_hold_off(bus, ktime_get(), delay_ns);
	ret = ret ?: bus->ops->read(bus, chip->index, false, 0);

	return ret < 0 ? ret : ret & HD44780_STATUS_ADDRESS;
}

/* Returns 1 if the controller answers and is in step, 0 if not, or an error */
static int lcd_chip_answers(struct lcd_chip *chip)
{
	int ret;

	/* Unknown, because a read is valid only straight after an address set */
	chip->sent.address = LCD_ANY;

	ret = lcd_chip_send(chip, HD44780_DDRAM | LCD_PROBE_ADDRESS) ?:
	      lcd_chip_read_address(chip);

	return ret < 0 ? ret : ret == LCD_PROBE_ADDRESS;
}

/* Returns the byte or an error. A run of reads begins with lcd_chip_answers(). */
static int lcd_chip_read(struct lcd_chip *chip, int address)
{
	struct lcd_link *link = chip->link;
	bool blind = link->flag != LCD_FLAG_TRUSTED;
	int byte, err;

	/* Not every make steps from the first line to the second */
	if (chip->sent.address != address || address == HD44780_DDRAM + HD44780_SECOND_LINE) {
		err = lcd_chip_send(chip, address);
		if (err)
			return err;
	}

	chip->sent.address = lcd_image_next_address(&chip->sent, address);

	byte = link->bus->ops->read(link->bus, chip->index, true, blind ? link->execution_ns : 0);

	return byte < 0 || blind ? byte : lcd_flag_await(chip, 1) ?: byte;
}

/* Returns the number of bytes that are not as they were sent, or an error */
static int lcd_chip_compare(struct lcd_chip *chip, struct lcd_stats *stats)
{
	int address, byte, wrong = 0;

	for (address = LCD_RAM_START; address < LCD_RAM_END; address++) {
		bool cgram = address < HD44780_DDRAM;

		if (chip->sent.ram[address] == LCD_ANY)
			continue;

		byte = lcd_chip_read(chip, address);
		if (byte < 0)
			return byte;

		if (!((chip->sent.ram[address] ^ byte) & (cgram ? HD44780_DOTS : U8_MAX)))
			continue;

		wrong++;
		if (cgram)
			stats->wrong_glyph_rows++;
		else
			stats->wrong_cells++;
	}

	/* Some controllers do not step alike for a write that follows a read */
	chip->sent.address = LCD_ANY;

	return wrong;
}

/**
 * lcd_chip_check() - find out whether a controller holds what it was sent
 * @chip: the controller, on a readable bus
 * @stats: counts the bytes that are wrong
 *
 * Return: 1 if it does, 0 if it must be started again, or an error.
 */
int lcd_chip_check(struct lcd_chip *chip, struct lcd_stats *stats)
{
	int ret = lcd_chip_answers(chip);

	if (ret <= 0)
		return ret;

	/* In this order, since the number of lines decides what an address means */
	ret = lcd_chip_restate(chip, chip->sent.control) ?: lcd_chip_compare(chip, stats);

	return ret < 0 ? ret : !ret;
}

static int lcd_chip_read_range(struct lcd_chip *chip, int address, u8 *bytes,
			       unsigned int count)
{
	for (; count; count--) {
		int byte = lcd_chip_read(chip, address);

		if (byte < 0)
			return byte;

		*bytes++ = byte;
		address = chip->sent.address;
	}

	return 0;
}

/**
 * lcd_chip_dump() - read all of a controller's memory
 * @chip: the controller, on a readable bus
 * @cursor: where to put the address counter first, or %LCD_ANY
 * @ram: receives the memory and the counter
 *
 * Return: 0, -EIO if the controller does not answer, or a bus error.
 */
int lcd_chip_dump(struct lcd_chip *chip, int cursor, struct lcd_ram *ram)
{
	int ret = cursor == LCD_ANY ? 0 : lcd_chip_send(chip, cursor);

	ret = ret ?: lcd_chip_read_address(chip);
	if (ret < 0)
		return ret;
	ram->address = ret;

	ret = lcd_chip_answers(chip);
	if (ret <= 0)
		return ret ?: -EIO;

	return lcd_chip_read_range(chip, HD44780_CGRAM, ram->cgram, sizeof(ram->cgram)) ?:
	       lcd_chip_read_range(chip, HD44780_DDRAM, ram->ddram, sizeof(ram->ddram));
}
