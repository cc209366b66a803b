// SPDX-License-Identifier: GPL-2.0
/*
 * What a Unicode character looks like on a given character ROM.
 *
 * The choices are made at build time, from the data in charset/. What is left
 * for here is to look them up.
 */

#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"

/* lcd_chars[] has every character below this, so each is its own index */
#define LCD_ASCII_END	0x80

/**
 * struct lcd_showing - how every ROM shows a character
 * @ucs: the character
 * @drawn_on: a bit for each ROM on which it takes a glyph
 * @glyph: that glyph's index in lcd_glyphs[]
 * @code: for each ROM, the character's code or the glyph's stand-in
 */
struct lcd_showing {
	u32 ucs : 17;
	u32 drawn_on : 5;
	u32 glyph : 10;
	u8 code[LCD_ROM_COUNT];
} __packed;

/**
 * struct lcd_drawing - a glyph of the font
 * @rows: its dots
 * @kin: as in &struct lcd_shape
 * @needs: two bits for each ROM, holding an &enum lcd_need
 * @sinks_on: a bit for each ROM whose baseline takes it down a row
 */
struct lcd_drawing {
	u8 rows[LCD_GLYPH_ROWS];
	u16 kin;
	u16 needs : 10;
	u16 sinks_on : 5;
};

static_assert(LCD_ROM_COUNT <= 5, "the fields for each ROM want more bits");

/**
 * struct lcd_pair - a character that another leads to
 * @ucs: the character looked up
 * @mark: the combining mark that follows it, or 0
 * @value: the character found
 */
struct lcd_pair {
	u16 ucs;
	u16 mark;
	u16 value;
};

/**
 * struct lcd_range - a run of characters
 * @first: its first
 * @last: its last
 */
struct lcd_range {
	u32 first;
	u32 last;
};

/* Constant tables of the above, each in rising order */
#include "charset-tables.h"

const char *const lcd_rom_names[LCD_ROM_COUNT] = {
	[LCD_ROM_A00] = "a00",
	[LCD_ROM_A02] = "a02",
	[LCD_ROM_EUROPEAN] = "european",
	[LCD_ROM_CYRILLIC] = "cyrillic",
	[LCD_ROM_ST7032] = "st7032",
};

static int lcd_cmp_char(const void *key, const void *element)
{
	const struct lcd_showing *entry = element;
	const u32 *ucs = key;

	return (*ucs > entry->ucs) - (*ucs < entry->ucs);
}

static int lcd_cmp_pair(const void *key, const void *element)
{
	const struct lcd_pair *a = key, *b = element;

	return a->ucs != b->ucs ? a->ucs - b->ucs : a->mark - b->mark;
}

static int lcd_cmp_range(const void *key, const void *element)
{
	const struct lcd_range *range = element;
	const u32 *ucs = key;

	return (*ucs > range->last) - (*ucs < range->first);
}

/* Returns the value that @table has for @ucs and @mark, or 0 */
static u32 lcd_find_pair(const struct lcd_pair *table, size_t count, u32 ucs, u32 mark)
{
	const struct lcd_pair key = { .ucs = ucs, .mark = mark };
	const struct lcd_pair *pair;

	if (ucs < table[0].ucs || ucs > table[count - 1].ucs)
		return 0;

	pair = __inline_bsearch(&key, table, count, sizeof(*table), lcd_cmp_pair);

	return pair ? pair->value : 0;
}

static const struct lcd_showing *lcd_find_char(u32 ucs)
{
	const struct lcd_showing *entry;

	if (ucs < LCD_ASCII_END)
		return &lcd_chars[ucs];

	entry = __inline_bsearch(&ucs, lcd_chars, ARRAY_SIZE(lcd_chars), sizeof(*lcd_chars),
				 lcd_cmp_char);

	return entry ?: &lcd_chars['?'];
}

/**
 * lcd_charset_shape() - find how to show a character
 * @rom: one of LCD_ROM_*
 * @ucs: the character; an ASCII control code stands for that ROM code
 *
 * Return: the first there is of: the ROM's code for the character or for one
 * that looks the same; the shape of its plain form; a glyph of the font, with
 * a stand-in; the shape of its base letter; a question mark.
 */
struct lcd_shape lcd_charset_shape(unsigned int rom, u32 ucs)
{
	const struct lcd_showing *entry = lcd_find_char(ucs);
	struct lcd_shape shape = { .code = entry->code[rom] };

	if (entry->drawn_on & BIT(rom)) {
		shape.glyph = entry->glyph;
		shape.kin = lcd_glyphs[shape.glyph].kin;
		shape.need = lcd_glyphs[shape.glyph].needs >> 2 * rom & GENMASK(1, 0);
	}

	return shape;
}

/**
 * lcd_charset_compose() - put an accent on a letter
 * @ucs: the letter
 * @mark: a combining mark that follows it
 *
 * Return: the letter that the two make, or @ucs if none is known.
 */
u32 lcd_charset_compose(u32 ucs, u32 mark)
{
	return lcd_find_pair(lcd_accents, ARRAY_SIZE(lcd_accents), ucs, mark) ?: ucs;
}

/**
 * lcd_charset_draw() - give a glyph's dots, on the baseline of a ROM's letters
 * @rom: one of LCD_ROM_*
 * @glyph: a &lcd_shape.glyph
 * @rows: receives the dots
 */
void lcd_charset_draw(unsigned int rom, unsigned int glyph, u8 rows[LCD_GLYPH_ROWS])
{
	const struct lcd_drawing *drawing = &lcd_glyphs[glyph];
	unsigned int down = drawing->sinks_on >> rom & 1;

	rows[0] = 0;
	memcpy(rows + down, drawing->rows, LCD_GLYPH_ROWS - down);
}

/**
 * lcd_charset_from_rom() - find what a ROM code shows
 * @rom: one of LCD_ROM_*
 * @code: the code
 *
 * Return: the character, or 0 for a custom glyph, an empty cell of the ROM or
 * a pattern that Unicode lacks.
 */
u32 lcd_charset_from_rom(unsigned int rom, u8 code)
{
	return lcd_rom_chars[rom][code];
}

/**
 * lcd_charset_is_invisible() - tell whether a character is to be dropped
 * @ucs: the character
 *
 * Return: true if it takes no cell. False for the marks from U+0300 to U+036F,
 * which the caller keeps for lcd_charset_compose().
 */
bool lcd_charset_is_invisible(u32 ucs)
{
	if (ucs < lcd_invisible[0].first)
		return false;

	return __inline_bsearch(&ucs, lcd_invisible, ARRAY_SIZE(lcd_invisible),
				sizeof(*lcd_invisible), lcd_cmp_range);
}

/**
 * lcd_charset_tail() - find the rest of a character that takes several cells
 * @ucs: the character, whose own shape fills the first
 *
 * Return: the character for the other cells, whatever the ROM, or 0 if @ucs
 * takes one cell.
 */
u32 lcd_charset_tail(u32 ucs)
{
	return lcd_find_pair(lcd_tails, ARRAY_SIZE(lcd_tails), ucs, 0);
}
