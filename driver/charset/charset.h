/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a Unicode character looks like on a given character ROM.
 */
#ifndef LCD6800_CHARSET_H
#define LCD6800_CHARSET_H

#include <linux/types.h>

#include "uapi/lcd6800.h"

#define LCD_ROM_COUNT	(LCD_ROM_ST7032 + 1)

/* Indexed by LCD_ROM_*; the spelling used by the device tree and sysfs */
extern const char *const lcd_rom_names[LCD_ROM_COUNT];

/**
 * enum lcd_need - how much is lost if a glyph gets no slot
 * @LCD_NEED_LOW: nothing but the case of a letter
 * @LCD_NEED_FAIR: an accent, or the exact shape
 * @LCD_NEED_HIGH: the stand-in is a question mark, or from another alphabet
 */
enum lcd_need {
	LCD_NEED_LOW = 1,
	LCD_NEED_FAIR,
	LCD_NEED_HIGH,
};

/**
 * struct lcd_shape - how to show a character
 * @glyph: the number of a glyph to draw in CGRAM, or 0 if @code will do.
 *	Characters that look the same share one.
 * @kin: another glyph that is as good a stand-in as any, or 0
 * @code: the ROM code; with @glyph, the stand-in for when no slot is free
 * @need: with @glyph, the &enum lcd_need that goes with that stand-in
 */
struct lcd_shape {
	u16 glyph;
	u16 kin;
	u8 code;
	u8 need;
};

struct lcd_shape lcd_charset_shape(unsigned int rom, u32 ucs);
u32 lcd_charset_compose(u32 ucs, u32 mark);
void lcd_charset_draw(unsigned int rom, unsigned int glyph, u8 rows[LCD_GLYPH_ROWS]);
u32 lcd_charset_from_rom(unsigned int rom, u8 code);
bool lcd_charset_is_invisible(u32 ucs);
u32 lcd_charset_tail(u32 ucs);

#endif /* LCD6800_CHARSET_H */
