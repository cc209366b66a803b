// SPDX-License-Identifier: GPL-2.0
/*
 * Decide from the whole text what form a glyph is in, and say what is wrong with it
 *
 * A text with an array of rows is a program, and only its arrays count. Any other
 * is a picture, or else a row in each word.
 */

#include <stdio.h>
#include <string.h>

#include "glyph.h"

/* How much of a word a message quotes */
#define QUOTE_MAX_BYTES	40

/**
 * struct source - what is being read
 * @name: the input's name
 * @text: the input, from clean_source()
 * @base: --base, or 0
 * @height: the glyph's rows
 */
struct source {
	const char *name;
	char *text;
	int base;
	unsigned int height;
};

static void __noreturn refuse_height(const struct source *source, unsigned int count)
{
	errx(EXIT_FAILURE, "%s: the glyph has %u rows, and needs %u; a dark row is .....",
	     source->name, count, source->height);
}

static void warn_of_decimal(const struct source *source, const struct list *list, int base)
{
	struct glyph decimal = words_read(list, 10, source->height).glyph;
	char spelling[LCD_TALL_GLYPH_ROWS * sizeof("31,")], *end = spelling;
	unsigned int i;

	for (i = 0; i < decimal.count; i++)
		end += sprintf(end, "%s%u", i ? "," : "", decimal.rows[i]);

	warnx("%s: %s, but could be decimal.\n"
	      "For decimal write {%s} or add --base 10; --base %d silences this.",
	      source->name,
	      base ? "the numbers were read as hex" :
		     "numbers that start with 0 were read as octal, as in C",
	      spelling, base ?: 8);
}

/* A spreadsheet's empty cell, as in "0,10,,31", is no word, so the rows after it move up. */
static void warn_of_empty_cell(const struct source *source, const struct list *list)
{
	const char *at = list->in_code ? list->words->text.start : source->text;
	const struct word *word;
	char before = *at;

	for (word = list->words; word < list->words + list->count; word++) {
		for (; at < word->text.start; at++) {
			if (*at == before && strchr(",;", before)) {
				warnx("%s: line %u: an empty cell before '%.*s' was left out. For dark dots write 0.",
				      source->name, word->line, (int)word->text.len,
				      word->text.start);
				return;
			}
			if (*at != ' ')
				before = *at;
		}
	}
}

static struct glyph read_list(const struct source *source, const struct list *list)
{
	struct reading reading = words_read(list, source->base, source->height);

	if (reading.bad) {
		struct text word = text_cut(reading.bad->text, QUOTE_MAX_BYTES);

		errx(EXIT_FAILURE,
		     "%s: line %u: '%.*s' is not a row of a glyph.\n"
		     "Write five dots, such as .###. or a number from 0 to 31 (0x1f).",
		     source->name, reading.bad->line, (int)word.len, word.start);
	}
	if (!glyph_is_whole(&reading.glyph))
		refuse_height(source, reading.glyph.count);
	if (reading.doubtful)
		warn_of_decimal(source, list, reading.base);
	warn_of_empty_cell(source, list);

	return reading.glyph;
}

/*
 * Take the next array that is a glyph or, going by its length, was meant for one.
 * Of the others that hold any row, the longest is left in @other.
 */
static bool take_candidate(const struct source *source, struct scanner *scanner,
			   struct list *list, struct list *other)
{
	while (list_take_array(scanner, list)) {
		struct reading reading = words_read(list, source->base, source->height);

		if (!reading.glyph.count)
			continue;
		if (reading_is_good(&reading) ||
		    (list->count + 2 >= source->height && list->count <= source->height + 1))
			return true;
		if (list->count > 1 && list->count > other->count)
			*other = *list;
	}

	return false;
}

static bool is_named(const struct list *list, unsigned int number, const char *name)
{
	char digits[sizeof("4294967295")];

	sprintf(digits, "%u", number);
	return !strcmp(name, digits) ||
	       (list->name.len == strlen(name) && !strncmp(list->name.start, name, strlen(name)));
}

static void list_candidates(const struct source *source)
{
	struct scanner scanner = { .at = source->text, .line = 1, .name.start = "" };
	struct list list, other = {};
	unsigned int number = 0;

	while (take_candidate(source, &scanner, &list, &other)) {
		struct text name = text_cut(list.name, QUOTE_MAX_BYTES);

		fprintf(stderr, "  %u  %.*s (line %u)\n", number++, (int)name.len, name.start,
			list.words->line);
	}
}

/* Find the array that @name picks, or the only one. Return false if the text has none. */
static bool choose_array(const struct source *source, const char *name, struct list *chosen)
{
	struct scanner scanner = { .at = source->text, .line = 1, .name.start = "" };
	unsigned int number, good = 0, bad = 0;
	struct list list, other = {};

	for (number = 0; take_candidate(source, &scanner, &list, &other); number++) {
		struct reading reading = words_read(&list, source->base, source->height);

		if (name && !is_named(&list, number, name))
			continue;
		if (reading_is_good(&reading) ? !good++ : !bad++ && !good)
			*chosen = list;
	}

	if (good > 1 || (name && !good && !bad)) {
		if (good)
			warnx("%s: there are several arrays. Choose one with --name, by its name or number:",
			      source->name);
		else
			warnx("%s: no glyph is named '%s'%s", source->name, name,
			      number ? ". These are the arrays, by number and name:" : "");
		list_candidates(source);
		exit(EXIT_FAILURE);
	}

	if (good && bad) {
		warnx("%s: took the array in line %u, as no other is a glyph. Choose with --name:",
		      source->name, chosen->words->line);
		list_candidates(source);
	}
	if (!number)
		*chosen = other;

	return chosen->count;
}

static struct glyph read_plain(const struct source *source)
{
	struct glyph picture = picture_read(source->text, source->height);
	struct reading words;
	struct list list;

	list_all_words(source->text, source->height, &list);
	words = words_read(&list, source->base, source->height);

	if (picture.unsure)
		refuse_height(source, picture.count);
	if (!glyph_is_whole(&picture)) {
		if (picture.count && words.bad)
			refuse_height(source, picture.count);
		return read_list(source, &list);
	}

	/* "   11" */
	if (reading_is_good(&words) && !strpbrk(source->text, "#Xx*@Oo.-_") &&
	    memcmp(picture.rows, words.glyph.rows, source->height)) {
		if (source->base)
			return words.glyph;
		warnx("%s: this was read as a picture. If it is numbers, add --base 10 or --base 16.",
		      source->name);
	}

	return picture;
}

struct glyph dots_parse(const struct request *req, struct input in, unsigned int height)
{
	struct source source = { in.name, clean_source(in.text), req->base, height };
	struct glyph glyph;
	struct list array;

	if (choose_array(&source, req->name, &array))
		glyph = read_list(&source, &array);
	else
		glyph = read_plain(&source);

	free(source.text);
	return glyph;
}
