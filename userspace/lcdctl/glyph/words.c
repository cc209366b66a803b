// SPDX-License-Identifier: GPL-2.0
/*
 * From a list's words to rows
 *
 * Five dots, or a number with a prefix, say what they are. The base of plain numbers
 * is decided for all of them together.
 */

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "glyph.h"

#define ROW_MAX		((1 << GLYPH_WIDTH) - 1)
#define BITS_PER_BYTE	8
#define BASE_OF_C	0

void glyph_add_row(struct glyph *glyph, int row)
{
	if (glyph->count < glyph->height)
		glyph->rows[glyph->count] = row;
	glyph->count++;
}

/* The bottom row is the cursor's, and may be left out. */
bool glyph_is_whole(const struct glyph *glyph)
{
	return glyph->count == glyph->height || glyph->count == glyph->height - 1;
}

bool reading_is_good(const struct reading *reading)
{
	return !reading->bad && glyph_is_whole(&reading->glyph);
}

static bool consists_of(struct text word, const char *set)
{
	while (word.len && strchr(set, *word.start))
		text_skip(&word, 1);

	return !word.len;
}

static int dots_value(struct text word)
{
	int value = 0;

	for (; word.len; text_skip(&word, 1))
		value = value << 1 | !!strchr(LIT_DOTS, *word.start);

	return value;
}

static int number_value(struct text word, int base)
{
	char digits[sizeof("00011111u")] = {}, *end;
	size_t len = 0;
	long value;

	if (!word.len || !isxdigit((unsigned char)*word.start))
		return NOT_A_ROW;

	for (; word.len; text_skip(&word, 1)) {
		if (len == sizeof(digits) - 1)
			return NOT_A_ROW;
		if (*word.start != '_')
			digits[len++] = *word.start;
	}

	value = strtol(digits, &end, base);
	end += tolower((unsigned char)*end) == 'u';

	return end == digits || *end || value > ROW_MAX ? NOT_A_ROW : value;
}

/* Take the prefix off @word, and return the base that it states, or 0. */
static int take_base(struct text *word)
{
	static const struct {
		const char *text;
		int base;
	} prefixes[] = {
		{ "0x", 16 }, { "$", 16 }, { "&h", 16 }, { "0o", 8 },
		{ "0b", 2 }, { "b", 2 }, { "%", 2 }, { "&b", 2 },
	};
	size_t i, len;

	/* Of "0b", hex for 11, the prefix would leave nothing. */
	for (i = 0; i < ARRAY_SIZE(prefixes); i++) {
		len = strlen(prefixes[i].text);
		if (word->len > len && !strncasecmp(word->start, prefixes[i].text, len)) {
			text_skip(word, len);
			return prefixes[i].base;
		}
	}

	return word->len == BITS_PER_BYTE && consists_of(*word, "01") ? 2 : 0;
}

/* @base is for a word that does not state its own. */
int row_value(struct text word, int base)
{
	int stated;

	if (word.len == GLYPH_WIDTH && consists_of(word, DOTS " "))
		return dots_value(word);

	stated = take_base(&word);
	return number_value(word, stated ?: base);
}

/* 000a1f1f0e040000 */
static bool add_packed_rows(struct glyph *glyph, struct text word)
{
	int row;

	text_take_prefix(&word, "0x");
	if (word.len != 2 * glyph->height && word.len != 2 * (glyph->height - 1))
		return false;

	for (; word.len; text_skip(&word, 2)) {
		row = number_value((struct text){ word.start, 2 }, 16);
		if (row == NOT_A_ROW)
			return false;
		glyph_add_row(glyph, row);
	}

	return true;
}

/* "0 1 1 1 0": a word for each dot */
static bool read_dots(const struct list *list, struct glyph *glyph)
{
	unsigned int i, row = 0;

	if (list->count <= glyph->height || list->count > MAX_WORDS || list->count % GLYPH_WIDTH)
		return false;

	for (i = 0; i < list->count; i++) {
		struct text word = list->words[i].text;

		if (word.len != 1 || !consists_of(word, DOTS))
			return false;

		row = row << 1 | dots_value(word);
		if (i % GLYPH_WIDTH == GLYPH_WIDTH - 1)
			glyph_add_row(glyph, row & ROW_MAX);
	}

	return true;
}

static struct reading read_in_base(const struct list *list, int base, unsigned int height)
{
	struct reading reading = { .glyph.height = height, .base = base };
	const struct word *word, *hash = NULL;
	bool has_number = false;

	for (word = list->words; word < list->words + list->count; word++) {
		int row;

		if (word == list->words + MAX_WORDS) {
			reading.glyph.count += list->count - MAX_WORDS;
			break;
		}

		row = row_value(word->text, base);
		if (row != NOT_A_ROW) {
			glyph_add_row(&reading.glyph, row);
			has_number |= word->text.len != GLYPH_WIDTH;
		} else if (consists_of(word->text, "#") && word->text.len == 1) {
			hash = word;
		} else if (!add_packed_rows(&reading.glyph, word->text)) {
			reading.bad = reading.bad ?: word;
		}
	}

	/* A lone # is an empty comment, but only among numbers. */
	if (!has_number)
		reading.bad = reading.bad ?: hash;

	return reading;
}

/* Outside a program, plain numbers are hex if each has two digits. */
static bool looks_like_hex(const struct list *list)
{
	unsigned int i;

	for (i = 0; i < list->count && i < MAX_WORDS; i++) {
		struct text word = list->words[i].text;

		if (word.len != 2 && word.len < GLYPH_WIDTH && consists_of(word, "0123456789"))
			return false;
	}

	return !list->in_code;
}

/* Read @list with its plain numbers in @base, or if that is 0 in the likeliest that works. */
struct reading words_read(const struct list *list, int base, unsigned int height)
{
	struct reading reading = { .glyph.height = height }, decimal, hex;

	if (read_dots(list, &reading.glyph))
		return reading;
	if (base)
		return read_in_base(list, base, height);

	decimal = read_in_base(list, 10, height);
	hex = read_in_base(list, 16, height);
	reading = looks_like_hex(list) ? hex : read_in_base(list, BASE_OF_C, height);
	if (reading.bad)
		return !decimal.bad ? decimal : !hex.bad ? hex : reading;

	reading.doubtful = !decimal.bad && memcmp(reading.glyph.rows, decimal.glyph.rows, height);
	return reading;
}
