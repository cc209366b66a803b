// SPDX-License-Identifier: GPL-2.0
/*
 * The HD44780 and its clones: waking one, and giving each instruction its time.
 *
 * Nothing here waits after an instruction: it tells the bus when the next one
 * may start, so that whatever happens in between comes off the wait.
 */

#include <linux/minmax.h>

#include "chip.h"

/* Clear and Home against any other instruction: 1.52 ms to 37 us at 270 kHz */
#define LCD_SLOW_FACTOR		41

/* The datasheets' waits in "initializing by instruction" */
#define LCD_WAKE_FIRST_NS	4100000
#define LCD_WAKE_NEXT_NS	100000

#define LCD_WAKE	(HD44780_FUNCTION | HD44780_FUNCTION_8BIT)

/* The datasheets' way to 8-bit mode, even from the middle of a byte */
static const u8 lcd_wake_plain[] = { LCD_WAKE, LCD_WAKE, LCD_WAKE, 0 };

/*
 * A healthy 4-bit controller pairs the first two of those into a function set
 * for one line, and half its rows go dark until the third. So each is followed
 * here by a nibble that says "two lines" as the low half of a byte, and is a
 * harmless address as the high half. Doubling one changes the pairing, for a
 * controller that is half a byte out.
 */
static const u8 lcd_wake_unseen[] = {
	LCD_WAKE, HD44780_DDRAM, HD44780_DDRAM, LCD_WAKE, HD44780_DDRAM, LCD_WAKE, 0
};

/* The first step may complete a Home, hence its long wait, but none a Clear */
int lcd_hd44780_wake(struct lcd_chip *chip, bool showing)
{
	u32 execution_ns = chip->link->execution_ns;
	u32 first_ns = max_t(u32, LCD_WAKE_FIRST_NS, LCD_SLOW_FACTOR * execution_ns);
	u32 next_ns = max_t(u32, LCD_WAKE_NEXT_NS, execution_ns);
	u8 function = chip->sent.function;
	bool narrow = !(function & HD44780_FUNCTION_8BIT);
	const u8 *steps = lcd_wake_plain;
	unsigned int i;
	int err;

	if (showing && narrow && function & HD44780_FUNCTION_TWO_LINES)
		steps = lcd_wake_unseen;

	/* A controller that is out of step may have been busier than its flag said */
	if (chip->link->flag == LCD_FLAG_TRUSTED)
		lcd_bus_hold_off(chip->link->bus, chip->link->bus->sent_at, first_ns);

	for (i = 0; steps[i]; i++) {
		/* Only an 8-bit bus carries the lines and the font along */
		err = lcd_chip_write(chip, LCD_BUS_AS_8BIT | (narrow ? steps[i] : function),
				     i ? next_ns : first_ns);
		if (err)
			return err;
	}

	return narrow ? lcd_chip_write(chip, LCD_BUS_AS_8BIT | function, next_ns) : 0;
}

/* Returns 0, a bus error, or -EIO with &lcd_link.flag saying how that failed */
int lcd_hd44780_send(struct lcd_chip *chip, u16 instruction)
{
	bool slow = instruction == HD44780_CLEAR || instruction == HD44780_HOME;
	unsigned int factor = slow ? LCD_SLOW_FACTOR : 1;
	struct lcd_link *link = chip->link;

	if (link->flag != LCD_FLAG_TRUSTED)
		return lcd_chip_write(chip, instruction, factor * link->execution_ns);

	return lcd_chip_write(chip, instruction, 0) ?: lcd_flag_await(chip, factor);
}
