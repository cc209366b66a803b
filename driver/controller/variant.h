/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The makes of controller, and what sets each apart.
 */
#ifndef LCD6800_VARIANT_H
#define LCD6800_VARIANT_H

#include <linux/types.h>

struct lcd_chip;
struct lcd_chip_image;

/**
 * struct lcd_variant - a make of controller
 * @name: what a backpack's "controller" property calls it, or NULL
 * @power_on_ms: from power to the first instruction
 * @execution_us: the default blind wait
 * @flag_delay_us: how long after an instruction its status is unfit to read
 * @no_flag: its busy flag cannot be trusted at all
 * @no_repair: repair is off unless it is asked for
 * @shifts: what its display shift instruction does is beyond doubt
 * @rom: the LCD_ROM_* that it has unless the properties name another
 * @lacks_roms: a bit for each LCD_ROM_* that it is never made with
 * @wake: bring it into step from any state, ready for the function set in its
 *	sent image. With @showing it may be healthy and showing text.
 * @send: send an instruction, and see that it gets the time it needs
 * @adapt: turn an image into its own dialect for the given ROM; may be NULL
 * @tune: send &lcd_link.contrast unless it has it; NULL if a potentiometer sets that
 */
struct lcd_variant {
	const char *name;
	u32 power_on_ms;
	u32 execution_us;
	u32 flag_delay_us;
	bool no_flag;
	bool no_repair;
	bool shifts;
	u32 rom;
	u32 lacks_roms;
	int (*wake)(struct lcd_chip *chip, bool showing);
	int (*send)(struct lcd_chip *chip, u16 instruction);
	void (*adapt)(struct lcd_chip_image *image, unsigned int rom);
	int (*tune)(struct lcd_chip *chip);
};

enum lcd_variant_id {
	LCD_HD44780U,
	LCD_AIP31066,
	LCD_ST7066U,
	LCD_SPLC780D,
	LCD_WS0010,
	LCD_AIP31068,
	LCD_ST7032,
	LCD_TAKEN_OVER,
	LCD_VARIANT_COUNT
};

extern const struct lcd_variant lcd_variants[LCD_VARIANT_COUNT];

static inline bool lcd_variant_has_rom(const struct lcd_variant *variant, unsigned int rom)
{
	return !(variant->lacks_roms >> rom & 1);
}

/* hd44780.c */
int lcd_hd44780_wake(struct lcd_chip *chip, bool showing);
int lcd_hd44780_send(struct lcd_chip *chip, u16 instruction);

/* ws0010.c */
int lcd_ws0010_wake(struct lcd_chip *chip, bool showing);
int lcd_ws0010_send(struct lcd_chip *chip, u16 instruction);
void lcd_ws0010_adapt(struct lcd_chip_image *image, unsigned int rom);

/* st7032.c */
int lcd_st7032_wake(struct lcd_chip *chip, bool showing);
int lcd_st7032_send(struct lcd_chip *chip, u16 instruction);
void lcd_st7032_adapt(struct lcd_chip_image *image, unsigned int rom);
int lcd_st7032_tune(struct lcd_chip *chip);

#endif /* LCD6800_VARIANT_H */
