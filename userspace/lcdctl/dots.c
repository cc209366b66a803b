// SPDX-License-Identifier: GPL-2.0
/*
 * A glyph's dots, as people write them down
 *
 * A row is a word: text art (.###.), hex (0e, 0x0e) or binary (0b01110, B01110).
 * One word of hex may hold all the rows. Of a C array, as glyph editors give
 * it, only what is between the braces counts, and plain numbers are decimal.
 */

#include <ctype.h>
#include <string.h>

#include "dots.h"

#define ROW_MAX		((1 << GLYPH_WIDTH) - 1)
#define NOT_A_ROW	-1

/* How much of a bad word a message quotes */
#define QUOTE_MAX_BYTES	40

/**
 * struct parser - a glyph being read
 * @name: the input's name
 * @line: number of the current line
 * @in_array: the words are those of a C array
 * @rows: where the rows go
 * @height: room in @rows
 * @count: rows found, even beyond @height
 */
struct parser {
	const char *name;
	unsigned int line;
	bool in_array;
	unsigned char *rows;
	unsigned int height;
	unsigned int count;
};

static bool take_any(struct text *text, const char * const *choices)
{
	for (; *choices; choices++)
		if (text_take_prefix(text, *choices))
			return true;

	return false;
}

static int art_value(struct text word)
{
	static const char * const lit[] = { "#", "X", "x", "*", "@", "O", "o", "1", "█", NULL };
	static const char * const dark[] = { ".", "-", "_", "0", " ", "·", NULL };
	int value = 0;
	int i;

	for (i = 0; i < GLYPH_WIDTH; i++) {
		if (take_any(&word, lit))
			value = value << 1 | 1;
		else if (take_any(&word, dark))
			value <<= 1;
		else
			return NOT_A_ROW;
	}

	return word.len ? NOT_A_ROW : value;
}

static int number_value(struct text word, int base)
{
	char digits[sizeof("00011111")] = {};
	char *end;
	long value;

	if (!word.len || word.len >= sizeof(digits) || !isxdigit((unsigned char)*word.start))
		return NOT_A_ROW;

	memcpy(digits, word.start, word.len);
	value = strtol(digits, &end, base);

	return end != digits + word.len || value > ROW_MAX ? NOT_A_ROW : value;
}

static int row_value(const struct parser *p, struct text word)
{
	static const char * const hex[] = { "0x", "0X", NULL };
	static const char * const binary[] = { "0b", "0B", "B", NULL };
	int value = art_value(word);

	if (value != NOT_A_ROW)
		return value;

	/* Of "0b", hex for 11, the prefix would leave nothing. */
	if (word.len == 2 && !p->in_array)
		return number_value(word, 16);
	if (take_any(&word, hex))
		return number_value(word, 16);
	if (take_any(&word, binary))
		return number_value(word, 2);

	return p->in_array ? number_value(word, 10) : NOT_A_ROW;
}

static void add_row(struct parser *p, int value, struct text word)
{
	word = text_cut(word, QUOTE_MAX_BYTES);
	if (value == NOT_A_ROW)
		errx(EXIT_FAILURE,
		     "%s: line %u: '%.*s' is not a row of a glyph.\n"
		     "Write five dots, such as .###. or two hex digits, 00 to 1f.",
		     p->name, p->line, (int)word.len, word.start);

	if (p->count < p->height)
		p->rows[p->count] = value;
	p->count++;
}

static void parse_word(struct parser *p, struct text word)
{
	bool all_rows = word.len == 2 * p->height || word.len == 2 * (p->height - 1);
	int value = row_value(p, word);
	size_t i;

	if (value != NOT_A_ROW || !all_rows) {
		add_row(p, value, word);
		return;
	}

	for (i = 0; i < word.len; i += 2)
		add_row(p, number_value((struct text){ word.start + i, 2 }, 16), word);
}

static bool take_separator(struct text *text)
{
	static const char * const separators[] = {
		" ", "\t", ",", ";", "\"", "\u00a0", "\ufeff", NULL
	};

	return take_any(text, separators);
}

static void parse_line(struct parser *p, struct text line)
{
	const char *comment = memmem(line.start, line.len, "//", 2);

	if (comment)
		line.len = comment - line.start;

	while (line.len) {
		struct text word = { .start = line.start };

		while (line.len && !take_separator(&line)) {
			text_skip(&line, 1);
			word.len++;
		}
		if (word.len)
			parse_word(p, word);
	}
}

/* Narrow @text to what is between braces, if it has any. */
static void find_array(struct parser *p, struct text *text)
{
	const char *open = memchr(text->start, '{', text->len);
	const char *close = memrchr(text->start, '}', text->len);
	struct text head, line;

	if (!open || !close || close < open)
		return;

	head = (struct text){ text->start, open + 1 - text->start };
	while (text_take_line(&head, &line) && head.len)
		p->line++;

	*text = (struct text){ open + 1, close - open - 1 };
	p->in_array = true;
}

/* Fill @rows, which starts blank, with @height rows from @in. */
void dots_parse(struct input in, unsigned char *rows, unsigned int height)
{
	struct parser p = { .name = in.name, .rows = rows, .height = height };
	bool skipped_line = false;
	struct text line;

	find_array(&p, &in.text);

	while (text_take_line(&in.text, &line)) {
		p.line++;

		/* Spaces are dark dots in a line that is exactly a row wide. */
		if (!p.in_array && art_value(line) != NOT_A_ROW &&
		    (p.count < height || !text_is_blank(line)))
			add_row(&p, art_value(line), line);
		else if (text_is_blank(line))
			skipped_line |= !p.in_array && p.count < height - 1;
		else
			parse_line(&p, line);
	}

	/*
	 * The bottom row is the cursor's, and may be left out; but not where an
	 * empty line may have been meant as the missing row.
	 */
	if (p.count != height && (p.count != height - 1 || skipped_line))
		errx(EXIT_FAILURE, "%s: the glyph has %u rows, and needs %u; a dark row is .....",
		     in.name, p.count, height);
}
