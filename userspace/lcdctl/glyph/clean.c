// SPDX-License-Identifier: GPL-2.0
/*
 * Take out of a glyph's source what differs between languages
 *
 * Comments and quotes go, a string of bytes becomes an array, and five dots in
 * quotes or brackets become one word. Every line keeps its number.
 */

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#include "glyph.h"

/* "# . . . #" */
#define SPACED_ROW_LEN	(2 * GLYPH_WIDTH - 1)

static char take_plain_char(struct text *text)
{
	static const struct {
		const char *from;
		char to;
	} forms[] = {
		{ "█", 'X' }, { "▓", 'X' }, { "■", 'X' }, { "●", 'X' },
		{ "·", '.' }, { "░", '.' }, { "□", '.' }, { "○", '.' },
		{ "\u00a0", ' ' }, { "\ufeff", ' ' },
	};
	size_t i;

	if (text_take_line_end(text))
		return '\n';
	for (i = 0; i < ARRAY_SIZE(forms); i++)
		if (text_take_prefix(text, forms[i].from))
			return forms[i].to;

	text_skip(text, 1);
	return text->start[-1] ?: '?';
}

static bool starts_with_row(const char *text)
{
	return strspn(text, DOTS " ") >= GLYPH_WIDTH;
}

/* A row with one wrong dot is to be refused, and must not pass for a comment. */
static bool is_nearly_a_row(const char *word)
{
	unsigned int i, dots = 0;

	if (strcspn(word, BLANKS CLOSERS "\n,;/") != GLYPH_WIDTH)
		return false;
	for (i = 0; i < GLYPH_WIDTH; i++)
		dots += !!strchr(DOTS, word[i]);

	return dots >= GLYPH_WIDTH - 1;
}

static bool follows_number(const char *line, const char *at)
{
	while (at > line && !strchr("#" OPENERS, *--at))
		if (isdigit((unsigned char)*at))
			return true;

	return false;
}

/* To Python, YAML and the shell # starts a comment, but in text art it is a dot. */
static bool is_hash_comment(const char *line, const char *at)
{
	const char *end = at + strspn(at, DOTS " \t");

	if ((at > line && strchr(DOTS, at[-1])) || is_nearly_a_row(at))
		return false;
	if (follows_number(line, at))
		return true;
	if (at < line + GLYPH_WIDTH && starts_with_row(line) &&
	    strchr(" \t\n", line[GLYPH_WIDTH]))
		return false;
	if (!strchr("\n/", *end))
		return true;

	while (isblank((unsigned char)end[-1]))
		end--;
	return end - at > SPACED_ROW_LEN;
}

/* These return the end of what they have put out, or NULL if it does not start @at. */

static const char *put_comment(FILE *out, const char *line, const char *at)
{
	const char *end;

	if (!strncmp(at, "/*", 2)) {
		end = strstr(at + 2, "*/");
		end = end ? end + 2 : strchr(at, '\0');
	} else if (!strncmp(at, "//", 2) || !strncmp(at, "```", 3) ||
		   (*at == '#' && is_hash_comment(line, at))) {
		end = strchrnul(at, '\n');
	} else {
		return NULL;
	}

	for (fputs(COMMENT, out); at < end; at++)
		if (*at == '\n')
			fputs("\n" COMMENT, out);

	return end;
}

/* "#   #" or |#   #| */
static const char *put_quoted_row(FILE *out, const char *at)
{
	unsigned int i;

	if (!strchr("\"'|", *at) || !starts_with_row(at + 1) || at[GLYPH_WIDTH + 1] != *at)
		return NULL;

	for (i = 1; i <= GLYPH_WIDTH; i++)
		fputc(at[i] == ' ' ? '.' : at[i], out);
	fputc(',', out);

	/* With a comma of its own, it would seem to have an empty cell after it. */
	at += GLYPH_WIDTH + 2;
	at += strspn(at, " ");
	return at + (*at == ',');
}

/* {1, 0, 0, 0, 1} */
static const char *put_bit_array(FILE *out, const char *at)
{
	char bits[GLYPH_WIDTH + 1] = "";
	unsigned int i;

	if (!strchr(OPENERS, *at++))
		return NULL;

	for (i = 0; i < GLYPH_WIDTH; i++) {
		at += strspn(at, " ,");
		if (strspn(at, "01") != 1)
			return NULL;
		bits[i] = *at++;
	}

	at += strspn(at, " ,");
	if (!*at || !strchr(CLOSERS, *at))
		return NULL;

	fprintf(out, " %s ", bits);
	return at + 1;
}

/* Return the length of an escape such as \x0a, \012 or \n, or 0. */
static int read_escape(const char *at, unsigned int *byte)
{
	static const char letters[] = "abtnvfr";
	int len = 0;

	if (*at != '\\' || !at[1])
		return 0;
	if (strchr(letters, at[1])) {
		*byte = '\a' + (strchr(letters, at[1]) - letters);
		return 2;
	}

	if (sscanf(at, "\\x%2x%n", byte, &len) != 1 && sscanf(at, "\\%3o%n", byte, &len) != 1)
		return 0;
	return len;
}

static const char *put_string(FILE *out, const char *line, const char *at)
{
	const char *end = at + 1;
	unsigned int byte;
	int len;

	if (!strchr("\"'", *at) || (at > line && at[-1] == '\\'))
		return NULL;

	while ((len = read_escape(end, &byte)))
		end += len;
	if (*end == *at && end > at + 1) {
		fputc('{', out);
		for (at++; at < end; at += len) {
			len = read_escape(at, &byte);
			fprintf(out, "0x%02x,", byte);
		}
		fputc('}', out);
		return end + 1;
	}

	for (; *end != *at; end++) {
		end += *end == '\\';
		if (!*end || *end == '\n')
			return NULL;
	}

	/* Its words may be a name or rows, but its brackets are not the program's. */
	for (fputs(COMMENT, out); ++at < end;)
		fputc(strchr(OPENERS CLOSERS, *at) ? ' ' : *at, out);
	fputs(COMMENT, out);

	return end + 1;
}

/* Return @text as a string whose lines end in LF, which the caller frees. */
char *clean_source(struct text text)
{
	char *plain = calloc(text.len + 1, 1), *clean;
	const char *at, *end, *line = plain;
	size_t len = 0, size;
	FILE *out = open_memstream(&clean, &size);

	if (!plain || !out)
		err(EXIT_FAILURE, NULL);

	while (text.len)
		plain[len++] = take_plain_char(&text);

	for (at = plain; *at; at = end) {
		end = put_comment(out, line, at) ?: put_quoted_row(out, at) ?:
		      put_bit_array(out, at) ?: put_string(out, line, at);
		if (end)
			continue;

		fputc(*at, out);
		end = at + 1;
		if (*at == '\n')
			line = end;
	}

	if (fclose(out))
		err(EXIT_FAILURE, NULL);
	free(plain);

	return clean;
}
