/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The instruction set and memory map of the HD44780 and its clones.
 *
 * An instruction is nine bits: DB0-7, and RS above them.
 */
#ifndef LCD6800_HD44780_H
#define LCD6800_HD44780_H

#include <linux/bits.h>

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02

#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		BIT(1)

#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		BIT(2)
#define HD44780_CONTROL_CURSOR		BIT(1)
#define HD44780_CONTROL_BLINK		BIT(0)

#define HD44780_SHIFT_LEFT		0x18	/* of the display, not the cursor */
#define HD44780_SHIFT_RIGHT		0x1c

#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		BIT(4)
#define HD44780_FUNCTION_TWO_LINES	BIT(3)
#define HD44780_FUNCTION_TALL		BIT(2)

/* These two set the address counter to the address in their low bits */
#define HD44780_CGRAM			0x40
#define HD44780_DDRAM			0x80

#define HD44780_DATA			BIT(8)

/* What a read with RS low returns */
#define HD44780_STATUS_BUSY		BIT(7)
#define HD44780_STATUS_ADDRESS		GENMASK(6, 0)

#define HD44780_CGRAM_SIZE		64
#define HD44780_DOTS			GENMASK(4, 0)	/* of a CGRAM byte */
#define HD44780_CGRAM_CODES		16	/* codes 08-0F repeat 00-07 */

/* DDRAM is one line of 80 cells, or two of 40 at addresses 0x00 and 0x40 */
#define HD44780_DDRAM_SIZE		80
#define HD44780_LINE_SIZE		40
#define HD44780_SECOND_LINE		0x40

#endif /* LCD6800_HD44780_H */
