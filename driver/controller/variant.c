// SPDX-License-Identifier: GPL-2.0
/*
 * The makes of controller, and what sets each apart.
 */

#include <linux/bits.h>

#include "uapi/lcd6800.h"
#include "variant.h"

/* By the datasheets at 2.7 V */
#define LCD_POWER_ON_MS		40

/* At 190 kHz: 54 us to execute, and 8 us more for the address counter */
#define LCD_EXECUTION_US	62

/* The in-tree driver's least gap between two bytes is 105 us. This adds the counter. */
#define LCD_IN_TREE_US		120

const struct lcd_variant lcd_variants[LCD_VARIANT_COUNT] = {
	[LCD_HD44780U] = {
		.name = "hd44780u",
		.power_on_ms = LCD_POWER_ON_MS,
		.execution_us = LCD_EXECUTION_US,
		.shifts = true,
		.wake = lcd_hd44780_wake,
		.send = lcd_hd44780_send,
	},
	[LCD_AIP31066] = {
		.name = "aip31066",
		.power_on_ms = LCD_POWER_ON_MS,
		.execution_us = LCD_EXECUTION_US,
		.shifts = true,
		.wake = lcd_hd44780_wake,
		.send = lcd_hd44780_send,
	},
	[LCD_ST7066U] = {
		.name = "st7066u",
		.power_on_ms = LCD_POWER_ON_MS,
		.execution_us = LCD_EXECUTION_US,
		.flag_delay_us = 80,	/* as users report */
		.shifts = true,
		.wake = lcd_hd44780_wake,
		.send = lcd_hd44780_send,
	},
	[LCD_SPLC780D] = {
		.name = "splc780d",
		.power_on_ms = LCD_POWER_ON_MS,
		.execution_us = 100,	/* its datasheet's, for the whole temperature range */
		.shifts = true,
		.wake = lcd_hd44780_wake,
		.send = lcd_hd44780_send,
	},
	[LCD_WS0010] = {
		.name = "ws0010",
		.power_on_ms = 500,	/* the longest that any driver waits */
		.execution_us = 600,	/* Newhaven's; other sources give 0 to 50 */
		.lacks_roms = BIT(LCD_ROM_A02) | BIT(LCD_ROM_ST7032),
		.no_flag = true,
		.no_repair = true,	/* it goes dark for that, and has no afterglow */
		.wake = lcd_ws0010_wake,
		.send = lcd_ws0010_send,
		.adapt = lcd_ws0010_adapt,
	},
	[LCD_AIP31068] = {
		.power_on_ms = 50,	/* as its vendors' code waits */
		.execution_us = LCD_EXECUTION_US,
		.shifts = true,
		.wake = lcd_hd44780_wake,
		.send = lcd_hd44780_send,
	},
	[LCD_ST7032] = {
		.power_on_ms = LCD_POWER_ON_MS,
		.execution_us = LCD_EXECUTION_US,
		.rom = LCD_ROM_ST7032,
		.wake = lcd_st7032_wake,
		.send = lcd_st7032_send,
		.adapt = lcd_st7032_adapt,
		.tune = lcd_st7032_tune,
	},
	/* Of unknown make: it may be slow, or an OLED, which repair and shift would garble */
	[LCD_TAKEN_OVER] = {
		.power_on_ms = LCD_POWER_ON_MS,
		.execution_us = LCD_IN_TREE_US,
		.no_repair = true,
		.wake = lcd_hd44780_wake,
		.send = lcd_hd44780_send,
	},
};
