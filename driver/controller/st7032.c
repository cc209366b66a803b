// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix's ST7032, which makes the voltage for its glass itself and shows
 * nothing until it is told how. What is known of it is second-hand.
 *
 * The instructions for that are in a second table, where they have the codes of
 * the CGRAM addresses. The first table is the HD44780's.
 */

#include "chip.h"

#define ST7032_FUNCTION_TABLE_1	BIT(0)

/* Table 1, with the settings of the modules' own examples */
#define ST7032_OSCILLATOR	0x14	/* a bias of 1/5, and 183 frames a second */
#define ST7032_POWER		0x50	/* with the top two bits of the contrast */
#define ST7032_POWER_BOOSTER	BIT(2)
#define ST7032_FOLLOWER		0x6c	/* on, with a gain of 2 */
#define ST7032_CONTRAST		0x70	/* with the other four */
#define ST7032_CONTRAST_BITS	4

/* From switching the follower on until its voltage is steady */
#define ST7032_FOLLOWER_NS	200000000

/* Nothing is switched off on the way, so a display that was right shows no dip */
int lcd_st7032_tune(struct lcd_chip *chip)
{
	const struct lcd_link *link = chip->link;
	u32 contrast = READ_ONCE(link->contrast);
	u8 power = ST7032_POWER | (link->supply_5v ? 0 : ST7032_POWER_BOOSTER);
	u8 low = contrast & GENMASK(ST7032_CONTRAST_BITS - 1, 0);
	u32 follower_ns = link->cold ? ST7032_FOLLOWER_NS : link->execution_ns;

	if (chip->sent.contrast == contrast)
		return 0;

	chip->sent.contrast = contrast;

	return lcd_hd44780_send(chip, chip->sent.function | ST7032_FUNCTION_TABLE_1) ?:
	       lcd_hd44780_send(chip, ST7032_OSCILLATOR) ?:
	       lcd_hd44780_send(chip, ST7032_CONTRAST | low) ?:
	       lcd_hd44780_send(chip, power | contrast >> ST7032_CONTRAST_BITS) ?:
	       lcd_chip_write(chip, ST7032_FOLLOWER, follower_ns) ?:
	       lcd_hd44780_send(chip, chip->sent.function);
}

int lcd_st7032_wake(struct lcd_chip *chip, bool showing)
{
	return lcd_hd44780_wake(chip, showing) ?: lcd_st7032_tune(chip);
}

/* Noise may have chosen table 1, so no glyph is sent on the belief that it has not */
int lcd_st7032_send(struct lcd_chip *chip, u16 instruction)
{
	int err = 0;

	if (instruction >= HD44780_CGRAM && instruction < HD44780_DDRAM)
		err = lcd_hd44780_send(chip, chip->sent.function);

	return err ?: lcd_hd44780_send(chip, instruction);
}

/* The tall font's bit doubles the height here, and codes 08-0F are not the glyphs again */
void lcd_st7032_adapt(struct lcd_chip_image *image, unsigned int rom)
{
	int address;

	image->function &= ~HD44780_FUNCTION_TALL;

	for (address = HD44780_DDRAM; address < LCD_RAM_END; address++) {
		s16 *code = &image->ram[address];

		if (*code >= LCD_GLYPH_SLOTS && *code < HD44780_CGRAM_CODES)
			*code -= LCD_GLYPH_SLOTS;
	}
}
