// SPDX-License-Identifier: GPL-2.0
/* Find the words that may be a glyph's rows, in text from clean_source() */

#include <ctype.h>
#include <string.h>

#include "glyph.h"

#define SEPARATORS	BLANKS OPENERS CLOSERS "\n,;=:\"'|"

static struct text word_at(const char *at)
{
	return (struct text){ at, strcspn(at, SEPARATORS) };
}

/* What comes next on the line */
static const char *after(struct text word)
{
	const char *end = word.start + word.len;

	return end + strspn(end, BLANKS);
}

static void add_word(struct list *list, struct text word, unsigned int line)
{
	if (list->count < MAX_WORDS)
		list->words[list->count] = (struct word){ word, line };
	list->count++;
}

static void start_array(const struct scanner *scanner, struct list *list)
{
	list->name = scanner->name;
	list->in_code = true;
	list->count = 0;
}

/* YAML has "- 0b01110" on each line. Return whether there were any such. */
static bool take_items(struct scanner *scanner, struct list *list)
{
	bool found = false;

	for (;;) {
		const char *at = scanner->at + strspn(scanner->at, BLANKS);
		struct text item;

		if (found && *at == '\n') {
			scanner->at = at + 1;
			scanner->line++;
			continue;
		}
		if (strncmp(at, "- ", 2))
			return found;

		item = word_at(after((struct text){ at, 1 }));
		at = after(item);
		at += strspn(at, "," BLANKS);
		if (!item.len || (*at && *at != '\n'))
			return found;

		if (!found)
			start_array(scanner, list);
		found = true;
		add_word(list, item, scanner->line);
		scanner->at = at;
	}
}

/* In "const byte heart[8] PROGMEM =" it is the first word that a [, = or : follows. */
static void note_name(struct scanner *scanner, struct text word)
{
	bool declares = strspn(after(word), "[=:");

	if (scanner->declared || !(isalpha((unsigned char)*word.start) || *word.start == '_'))
		return;
	if (!declares && row_value(word, 16) != NOT_A_ROW)
		return;

	scanner->name = word;
	scanner->declared = declares;
}

/* Find the next array that has no other inside it. Return false if none is left. */
bool list_take_array(struct scanner *scanner, struct list *list)
{
	bool open = false;

	while (*scanner->at) {
		struct text word = word_at(scanner->at);
		char c = *scanner->at;

		if (c == '-' && take_items(scanner, list))
			return true;

		scanner->at += word.len ?: 1;
		if (word.len) {
			if (open)
				add_word(list, word, scanner->line);
			note_name(scanner, word);

			/* The pins in lcd(12, 11, 10, 5, 4, 3, 2) are no glyph. */
			if (*scanner->at == '(') {
				scanner->at++;
				open = false;
			}
		} else if (strchr(OPENERS, c)) {
			start_array(scanner, list);
			open = true;
		} else if (open && strchr(CLOSERS, c)) {
			return true;
		}

		scanner->line += c == '\n';
		if (strchr("\n,;{", c))
			scanner->declared = false;
	}

	return false;
}

/* Five cells of art whose spaces are dark dots; but "0x10 " and "   11" are numbers. */
static bool is_spaced_row(struct text line)
{
	struct text word = word_at(line.start + strspn(line.start, " "));

	return line.len == GLYPH_WIDTH && strspn(line.start, DOTS " ") == GLYPH_WIDTH &&
	       (row_value(word, 16) == NOT_A_ROW || after(word) < line.start + line.len);
}

/* The words of a text that has no array, but for labels such as "heart:" */
void list_all_words(const char *text, unsigned int height, struct list *list)
{
	unsigned int line;

	*list = (struct list){};
	for (line = 1; *text; line++) {
		const char *end = strchrnul(text, '\n');
		const char *label_end = text + strcspn(text, "=:\n");
		struct text whole = { text, end - text };

		if (is_spaced_row(whole) && (list->count < height || !text_is_blank(whole))) {
			add_word(list, whole, line);
			text = end;
		}

		/* Between bytes, as in 00:0a:1f, a colon only separates. */
		if (label_end < end && !memchr(label_end + 1, ':', end - label_end - 1))
			text = label_end;

		while (text < end) {
			struct text word = word_at(text);

			if (word.len)
				add_word(list, word, line);
			text += word.len ?: 1;
		}
		text += *text == '\n';
	}
}
