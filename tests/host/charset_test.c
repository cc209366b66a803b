// SPDX-License-Identifier: GPL-2.0
/* What the charset makes of each kind of character, on each ROM. */

#include <string.h>
#include <wchar.h>

#include <linux/kernel.h>

#include "charset/text.h"
#include "unit.h"

#define UCS_END		0x110000
#define FIRST_ROM_CODE	0x10
#define MARK_FIRST	0x300
#define MARK_LAST	0x36f
#define VOICED		0x3099
#define SEMI_VOICED	0x309a

/* What code() gives for a character that takes a glyph */
#define DRAWN(stand_in)	(0x100 | (stand_in))

static unsigned int code(unsigned int rom, u32 ucs)
{
	struct lcd_shape shape = lcd_charset_shape(rom, ucs);

	return shape.glyph ? DRAWN(shape.code) : shape.code;
}

/* A number that two characters share only if they look the same */
static long long look(unsigned int rom, u32 ucs, u32 mark)
{
	struct lcd_shape shape = lcd_char_shape(rom, (struct lcd_char){ ucs, { mark } });

	return shape.glyph ? shape.glyph << 8 : shape.code;
}

/* Valid until the next call */
static const u8 *dots(unsigned int rom, u32 ucs)
{
	static u8 rows[LCD_GLYPH_ROWS];

	lcd_charset_draw(rom, lcd_charset_shape(rom, ucs).glyph, rows);

	return rows;
}

static void expect_alike_on(unsigned int rom, const wchar_t *text, const wchar_t *like)
{
	EXPECT_EQ(wcslen(text), wcslen(like));
	for (; *text && *like; text++, like++)
		EXPECT_EQ(look(rom, *like, 0), look(rom, *text, 0));
}

static void expect_alike(const wchar_t *text, const wchar_t *like)
{
	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		expect_alike_on(rom, text, like);
}

/* Each shows as no other of @text does, and not as a question mark */
static void expect_distinct(unsigned int rom, const wchar_t *text)
{
	for (; *text; text++) {
		EXPECT_EQ(0, code(rom, *text) == '?' ? *text : 0);
		for (const wchar_t *other = text + 1; *other; other++)
			EXPECT_EQ(0, look(rom, *text, 0) == look(rom, *other, 0) ? *other : 0);
	}
}

TEST(ascii_is_its_own_code_unless_the_rom_lacks_it)
{
	static const char *const lacks[LCD_ROM_COUNT] = {
		[LCD_ROM_A00] = "\\~",
		[LCD_ROM_A02] = "",
		[LCD_ROM_EUROPEAN] = "`",
		[LCD_ROM_CYRILLIC] = "\\~{|}",
		[LCD_ROM_ST7032] = "\\~",
	};

	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		for (u32 ucs = ' '; ucs <= '~'; ucs++)
			EXPECT_EQ(!strchr(lacks[rom], ucs), code(rom, ucs) == ucs);
}

TEST(ascii_that_the_rom_lacks_is_drawn)
{
	EXPECT_EQ(DRAWN('?'), code(LCD_ROM_A00, '\\'));
	EXPECT_EQ(DRAWN('?'), code(LCD_ROM_A00, '~'));
	EXPECT_EQ(DRAWN('('), code(LCD_ROM_CYRILLIC, '{'));
	EXPECT_EQ(DRAWN('!'), code(LCD_ROM_CYRILLIC, '|'));
	EXPECT_EQ(DRAWN(')'), code(LCD_ROM_CYRILLIC, '}'));
}

TEST(control_codes_stand_for_themselves)
{
	for (u32 ucs = 0; ucs < ' '; ucs++)
		EXPECT_EQ(ucs, code(LCD_ROM_A02, ucs));
	EXPECT_EQ(0x7f, code(LCD_ROM_A02, 0x7f));
}

TEST(european_backtick_is_not_at_its_ascii_code)
{
	EXPECT_EQ(0xb3, code(LCD_ROM_EUROPEAN, '`'));
}

TEST(degree_sign_is_where_each_rom_has_it)
{
	EXPECT_EQ(0xdf, code(LCD_ROM_A00, L'°'));
	EXPECT_EQ(0xb0, code(LCD_ROM_A02, L'°'));
	EXPECT_EQ(0xb2, code(LCD_ROM_EUROPEAN, L'°'));
	EXPECT_EQ(DRAWN('o'), code(LCD_ROM_CYRILLIC, L'°'));
}

TEST(full_block_is_drawn_where_code_ff_is_not_one)
{
	EXPECT_EQ(0xff, code(LCD_ROM_A00, L'█'));
	EXPECT_EQ(DRAWN('#'), code(LCD_ROM_A02, L'█'));
	EXPECT_EQ(DRAWN('#'), code(LCD_ROM_EUROPEAN, L'█'));
	EXPECT_EQ(0xff, code(LCD_ROM_CYRILLIC, L'█'));
}

TEST(micro_is_mu_and_ohm_is_omega)
{
	expect_alike(L"\u00b5\u2126", L"\u03bc\u03a9");
	EXPECT_EQ(0xe4, code(LCD_ROM_A00, 0xb5));
	EXPECT_EQ(0xf4, code(LCD_ROM_A00, 0x2126));
	EXPECT_EQ(0xb5, code(LCD_ROM_A02, 0x3bc));
}

TEST(sharp_s_is_beta_only_on_a00_and_european)
{
	EXPECT_EQ(0xe2, code(LCD_ROM_A00, L'ß'));
	EXPECT_EQ(0xe0, code(LCD_ROM_EUROPEAN, L'ß'));
	expect_distinct(LCD_ROM_A02, L"ßβ");
	expect_distinct(LCD_ROM_CYRILLIC, L"ßβ");
}

TEST(cyrillic_and_greek_shaped_like_latin_use_the_ascii_cell)
{
	expect_alike(L"АВЕКМНОРСТХІаеорсухі", L"ABEKMHOPCTXIaeopcyxi");
	expect_alike(L"ΑΒΕΖΗΙΚΜΝΟΡΤΧο", L"ABEZHIKMNOPTXo");
}

TEST(every_character_of_a_rom_comes_from_that_rom)
{
	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++) {
		for (unsigned int at = FIRST_ROM_CODE; at <= U8_MAX; at++) {
			u32 ucs = lcd_charset_from_rom(rom, at);

			if (!ucs)
				continue;
			EXPECT_TRUE(code(rom, ucs) <= at);
			EXPECT_EQ(ucs, lcd_charset_from_rom(rom, code(rom, ucs)));
		}
	}
}

TEST(rom_codes_read_back_as_unicode)
{
	EXPECT_EQ(L'¥', lcd_charset_from_rom(LCD_ROM_A00, '\\'));
	EXPECT_EQ(L'円', lcd_charset_from_rom(LCD_ROM_A00, 0xfc));
	EXPECT_EQ(0x1f514, lcd_charset_from_rom(LCD_ROM_A02, 0x98));
	EXPECT_EQ(L'Ç', lcd_charset_from_rom(LCD_ROM_EUROPEAN, 0x80));
	EXPECT_EQ(L'Б', lcd_charset_from_rom(LCD_ROM_CYRILLIC, 0xa0));
	EXPECT_EQ(0, lcd_charset_from_rom(LCD_ROM_A00, 0x80));
	EXPECT_EQ(0, lcd_charset_from_rom(LCD_ROM_A02, 0x07));
}

TEST(latin_letters_all_look_different)
{
	wchar_t letters[0x180] = {}, *next = letters;

	for (wchar_t ucs = 'A'; ucs < 0x180; ucs++) {
		bool is_letter = ucs >= L'À' || (ucs <= 'z' && (ucs <= 'Z' || ucs >= 'a'));

		/* Eth and D with a stroke have the same capital in print too */
		if (is_letter && ucs != L'Đ')
			*next++ = ucs;
	}
	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		expect_distinct(rom, letters);
}

TEST(russian_and_ukrainian_letters_all_look_different)
{
	wchar_t letters[128] = L"ЁҐЄІЇёґєії";
	wchar_t *next = letters + wcslen(letters);

	for (u32 ucs = L'А'; ucs <= L'я'; ucs++)
		*next++ = ucs;
	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		expect_distinct(rom, letters);
}

TEST(russian_needs_no_glyph_on_the_cyrillic_rom)
{
	for (u32 ucs = L'А'; ucs <= L'я'; ucs++)
		EXPECT_TRUE(code(LCD_ROM_CYRILLIC, ucs) <= U8_MAX);
}

TEST(common_symbols_all_look_different)
{
	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		expect_distinct(rom, L"€°←↑→↓…•µΩ±²³£¥§©«»¿¡─│┌┐└┘├┤┬┴┼");
}

TEST(vertical_eighths_rise_a_row_at_a_time)
{
	for (unsigned int eighths = 1; eighths <= 8; eighths++) {
		const u8 *glyph = dots(LCD_ROM_A02, L'▁' + eighths - 1);

		for (unsigned int row = 0; row < LCD_GLYPH_ROWS; row++)
			EXPECT_EQ(row + eighths >= LCD_GLYPH_ROWS ? 0x1f : 0, glyph[row]);
	}
}

TEST(horizontal_eighths_round_to_the_nearest_dot)
{
	for (unsigned int eighths = 1; eighths <= 8; eighths++) {
		const u8 *glyph = dots(LCD_ROM_A02, L'▏' + 1 - eighths);
		unsigned int width = (eighths * 5 + 4) / 8;

		for (unsigned int row = 0; row < LCD_GLYPH_ROWS; row++)
			EXPECT_EQ(0x1f & ~(0x1f >> width), glyph[row]);
	}
}

TEST(stand_in_is_the_base_letter)
{
	EXPECT_EQ(DRAWN('e'), code(LCD_ROM_A00, L'é'));
	EXPECT_EQ(DRAWN('L'), code(LCD_ROM_A00, L'Ł'));
	EXPECT_EQ(DRAWN('d'), code(LCD_ROM_A00, L'д'));
	EXPECT_EQ(DRAWN('e'), code(LCD_ROM_A00, L'ё'));
	EXPECT_EQ(DRAWN('?'), code(LCD_ROM_A00, L'¾'));
}

TEST(only_raised_and_lowered_digits_have_a_digit_as_stand_in)
{
	const wchar_t *indices = L"⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";

	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		for (u32 ucs = 0; ucs < UCS_END; ucs++)
			if (code(rom, ucs) >= DRAWN('0') && code(rom, ucs) <= DRAWN('9'))
				EXPECT_EQ(0, wcschr(indices, ucs) ? 0 : ucs);
}

TEST(sign_has_no_other_sign_as_stand_in)
{
	const wchar_t *signs = L"~\\±‰≤≥≠∞√¬¯…†£Ω←→↓↔↗▼⁺⁻ˣ";

	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		for (const wchar_t *sign = signs; *sign; sign++)
			if (code(rom, *sign) > U8_MAX)
				EXPECT_EQ(DRAWN('?'), code(rom, *sign));
}

TEST(micro_never_becomes_mega)
{
	EXPECT_EQ(DRAWN('u'), code(LCD_ROM_CYRILLIC, 0xb5));
}

TEST(every_russian_letter_stays_in_its_alphabet_on_a02)
{
	for (u32 ucs = L'а'; ucs <= L'я'; ucs++)
		if (ucs != L'ь' && code(LCD_ROM_A02, ucs) > U8_MAX)
			EXPECT_EQ(DRAWN(code(LCD_ROM_A02, ucs - L'а' + L'А')),
				  code(LCD_ROM_A02, ucs));
}

TEST(box_lines_do_not_sink_on_a02)
{
	EXPECT_EQ(0x1f, dots(LCD_ROM_A02, L'─')[3]);
	EXPECT_EQ(0x07, dots(LCD_ROM_A02, L'└')[3]);
	EXPECT_EQ(0x07, dots(LCD_ROM_A02, L'┌')[3]);
}

TEST(bar_without_a_slot_rounds_to_a_whole_cell)
{
	EXPECT_EQ(DRAWN(' '), code(LCD_ROM_A00, L'▏'));
	EXPECT_EQ(DRAWN(0xff), code(LCD_ROM_A00, L'▉'));
	EXPECT_EQ(DRAWN('#'), code(LCD_ROM_A02, L'▉'));
}

TEST(letter_that_is_not_drawn_shows_its_base_letter)
{
	expect_alike(L"ǎǘṩẞӝ", L"aüsßж");
}

TEST(romanian_comma_below_shows_as_a_cedilla)
{
	expect_alike(L"ȘșȚț", L"ŞşŢţ");
}

TEST(mark_joins_its_letter)
{
	static const wchar_t *const cases[] = {
		L"ÄA\u0308", L"ée\u0301", L"ñn\u0303", L"çc\u0327", L"žz\u030c", L"ůu\u030a",
		L"ąa\u0328", L"őo\u030b", L"șs\u0326", L"йи\u0306", L"ёе\u0308", L"їі\u0308",
		L"≠=\u0338", L"ệê\u0323", L"ệẹ\u0302", L"ớó\u031b",
	};

	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
			EXPECT_EQ(look(rom, cases[i][0], 0), look(rom, cases[i][1], cases[i][2]));
}

TEST(mark_that_makes_no_letter_is_ignored)
{
	for (u32 mark = MARK_FIRST; mark <= MARK_LAST; mark++) {
		EXPECT_EQ('q', look(LCD_ROM_A00, 'q', mark));
		EXPECT_EQ('?', look(LCD_ROM_A00, 0x10000 + 'e', mark));
	}
}

TEST(typography_gets_its_plain_form)
{
	expect_alike_on(LCD_ROM_A00, L"‘’‚“”„‐‑–—−", L"'''\"\"\"-----");
	expect_alike(L"\u00a0\u2003\u2009\u202f\u3000", L"     ");
}

TEST(rom_s_own_typography_comes_before_the_plain_form)
{
	EXPECT_EQ(0x12, code(LCD_ROM_A02, L'“'));
	EXPECT_EQ(0xca, code(LCD_ROM_CYRILLIC, L'„'));
}

TEST(full_width_ascii_shows_as_ascii)
{
	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++)
		for (u32 ucs = '!'; ucs <= '~'; ucs++)
			EXPECT_EQ(look(rom, ucs, 0), look(rom, ucs - '!' + L'！', 0));
}

TEST(kana_use_the_half_width_katakana_of_a00)
{
	expect_alike_on(LCD_ROM_A00, L"「アッンヲー・、。」あん", L"｢ｱｯﾝｦｰ･､｡｣ｱﾝ");
	for (u32 ucs = L'ァ'; ucs <= L'ヺ'; ucs++)
		EXPECT_TRUE(code(LCD_ROM_A00, ucs) >= 0xa6 && code(LCD_ROM_A00, ucs) <= 0xdd);
	EXPECT_EQ('?', code(LCD_ROM_A02, L'ア'));
}

TEST(st7032_uses_only_the_codes_that_it_shares_with_a00)
{
	for (u32 ucs = ' '; ucs < UCS_END; ucs++) {
		u8 shown = lcd_charset_shape(LCD_ROM_ST7032, ucs).code;

		EXPECT_TRUE(shown < 0x80 ? shown != '\\' : shown > 0xa0 && shown < 0xe0);
	}
	for (u32 ucs = L'｡'; ucs <= 0xff9f; ucs++)
		EXPECT_EQ(ucs - L'｡' + 0xa1, code(LCD_ROM_ST7032, ucs));
}

TEST(st7032_draws_the_rest_of_a00)
{
	for (const wchar_t *text = L"¥αäβεμσρ√¢£ñöθ∞ΩüΣπ÷█"; *text; text++)
		EXPECT_EQ(0, code(LCD_ROM_ST7032, *text) > U8_MAX ? 0 : *text);
}

TEST(voiced_kana_take_a_second_cell_for_the_mark)
{
	expect_alike(L"ガパヴが", L"カハウカ");
	EXPECT_EQ(VOICED, lcd_charset_tail(L'ガ'));
	EXPECT_EQ(SEMI_VOICED, lcd_charset_tail(L'パ'));
	EXPECT_EQ(0xde, code(LCD_ROM_A00, VOICED));
	EXPECT_EQ(0xdf, code(LCD_ROM_A00, SEMI_VOICED));
}

TEST(temperature_signs_and_ligatures_take_two_cells)
{
	expect_alike(L"℃℉ﬁﬂ", L"°°ff");
	EXPECT_EQ('C', lcd_charset_tail(L'℃'));
	EXPECT_EQ('F', lcd_charset_tail(L'℉'));
	EXPECT_EQ('i', lcd_charset_tail(L'ﬁ'));
	EXPECT_EQ('l', lcd_charset_tail(L'ﬂ'));
}

TEST(other_characters_have_no_tail)
{
	EXPECT_EQ(0, lcd_charset_tail('a'));
	EXPECT_EQ(0, lcd_charset_tail(L'カ'));
	EXPECT_EQ(0, lcd_charset_tail(0x10000 + L'ガ'));
}

TEST(zero_width_characters_are_invisible)
{
	static const u32 invisible[] = {
		0x80, 0x9f, 0xad, 0x5b0, 0x200b, 0x200d, 0x200f, 0x202e, 0x2060, 0x2069, 0x20e3,
		0xfe0f, 0xfeff, 0x1f3fb, 0x1f3ff, 0xe0001, 0xe007f, 0xe01ef,
	};

	for (size_t i = 0; i < ARRAY_SIZE(invisible); i++)
		EXPECT_TRUE(lcd_charset_is_invisible(invisible[i]));
}

TEST(marks_that_join_or_take_a_cell_are_not_invisible)
{
	for (u32 mark = MARK_FIRST; mark <= MARK_LAST; mark++)
		EXPECT_FALSE(lcd_charset_is_invisible(mark));
	EXPECT_FALSE(lcd_charset_is_invisible(VOICED));
	EXPECT_FALSE(lcd_charset_is_invisible(SEMI_VOICED));
}

TEST(nothing_that_can_be_shown_is_invisible)
{
	for (u32 ucs = 0; ucs < UCS_END; ucs++)
		if (lcd_charset_is_invisible(ucs))
			EXPECT_EQ('?', code(LCD_ROM_A00, ucs));
}

TEST(unknown_character_is_a_question_mark)
{
	expect_alike(L"中א\U0001f600\ufffd\U00020041\U0010ffff", L"??????");
}

TEST(no_character_lands_on_a_custom_or_empty_code)
{
	for (unsigned int rom = 0; rom < LCD_ROM_COUNT; rom++) {
		for (u32 ucs = 0x80; ucs < UCS_END; ucs++) {
			u8 shown = lcd_charset_shape(rom, ucs).code;

			EXPECT_TRUE(lcd_charset_from_rom(rom, shown));
		}
	}
}
