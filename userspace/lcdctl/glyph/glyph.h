/* SPDX-License-Identifier: GPL-2.0 */
/* A glyph's dots, as people write them down */
#ifndef LCDCTL_GLYPH_H
#define LCDCTL_GLYPH_H

#include "lcdctl/input.h"

#define GLYPH_WIDTH	5

#define LIT_DOTS	"#Xx*@Oo1"
#define DARK_DOTS	".-_0"
#define DOTS		LIT_DOTS "" DARK_DOTS

#define OPENERS		"{[("
#define CLOSERS		"}])"

/* What is left of a comment: a blank, but one that tells its line from an empty line */
#define COMMENT		"\v"
#define BLANKS		" \t" COMMENT

#define NOT_A_ROW	-1

/* Enough for a word to each dot */
#define MAX_WORDS	(GLYPH_WIDTH * LCD_TALL_GLYPH_ROWS)

/**
 * struct glyph - dots that are being read
 * @height: the rows that it must have
 * @count: the rows that were found, even beyond @height
 * @rows: the first @height of them
 * @unsure: it is a row short, and an empty line may have been meant for that row
 */
struct glyph {
	unsigned int height;
	unsigned int count;
	unsigned char rows[LCD_TALL_GLYPH_ROWS];
	bool unsure;
};

/**
 * struct list - words that may be the rows of a glyph
 * @name: what the text calls it
 * @in_code: it is an array of a program or of YAML, and not the whole text
 * @count: its words, even beyond %MAX_WORDS
 * @words: each, with the number of its line
 */
struct list {
	struct text name;
	bool in_code;
	unsigned int count;
	struct word {
		struct text text;
		unsigned int line;
	} words[MAX_WORDS];
};

/**
 * struct scanner - a search for arrays
 * @at: the rest of the text
 * @line: the number of its line
 * @name: the likeliest name for the next array
 * @declared: @name is being declared, so the words after it are not names
 */
struct scanner {
	const char *at;
	unsigned int line;
	struct text name;
	bool declared;
};

/**
 * struct reading - what a list's words come to
 * @glyph: their dots
 * @bad: the first word that is not a row, or NULL
 * @base: that of the plain numbers; 0 as in C, where a leading zero means octal
 * @doubtful: read as decimal, they would be another glyph
 */
struct reading {
	struct glyph glyph;
	const struct word *bad;
	int base;
	bool doubtful;
};

/* dots.c */
struct glyph dots_parse(const struct request *req, struct input in, unsigned int height);

/* clean.c */
char *clean_source(struct text text);

/* lists.c */
bool list_take_array(struct scanner *scanner, struct list *list);
void list_all_words(const char *text, unsigned int height, struct list *list);

/* words.c */
void glyph_add_row(struct glyph *glyph, int row);
bool glyph_is_whole(const struct glyph *glyph);
int row_value(struct text word, int base);
struct reading words_read(const struct list *list, int base, unsigned int height);
bool reading_is_good(const struct reading *reading);

/* picture.c */
struct glyph picture_read(const char *text, unsigned int height);

#endif /* LCDCTL_GLYPH_H */
