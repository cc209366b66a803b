/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The language of write(), as described in docs/write.md.
 */
#ifndef LCD6800_PARSER_H
#define LCD6800_PARSER_H

#include <linux/types.h>

#include "charset/text.h"
#include "screen/draft.h"
#include "screen/layers.h"

/* Bytes after ESC at which an unfinished sequence is abandoned */
#define LCD_SEQUENCE_MAX	256
#define LCD_STRING_MAX		4096
#define LCD_LCODE_MAX		24	/* as in the in-tree charlcd driver */

enum lcd_parser_state {
	LCD_PARSE_TEXT,
	LCD_PARSE_AFTER_SGR,	/* text, straight after ESC [ ... m */
	LCD_PARSE_ESCAPE,	/* ESC, and any intermediate bytes */
	LCD_PARSE_CSI,		/* ESC [ */
	LCD_PARSE_LCODE,	/* ESC [ L */
	LCD_PARSE_STRING,	/* ESC ] and its kin */
};

/**
 * struct lcd_parser - a stream's state; all zero at its start, but for @draft and @layers
 * @state: what the next byte belongs to
 * @decoder: half a UTF-8 sequence
 * @drafted: how many of its bytes are on the screen, as ROM codes
 * @draft: room to take them back. Without it they wait for lcd_parser_end(),
 *	which suits a text that comes whole.
 * @layers: where it can have a layer; without them it has no escapes for that
 * @layer: its layer, or NULL; guarded by &lcd_display.lock as well
 * @refused: why the sequence that has just ended got no layer, or 0
 * @line_sets: a bit each for the character sets G0 and G1, if it draws lines
 * @set: the one in use
 * @head: the first two bytes of the stream
 * @head_len: how many of them have come
 * @utf16: they are a byte-order mark of UTF-16
 * @len: bytes since ESC
 * @sequence: those bytes, unless they are a string's
 *
 * Guarded by the &lcd_file.lock of the file that it belongs to.
 */
struct lcd_parser {
	enum lcd_parser_state state;
	struct lcd_decoder decoder;
	unsigned int drafted;
	struct lcd_draft *draft;
	struct lcd_layers *layers;
	struct lcd_screen *layer;
	int refused;
	u8 line_sets;
	u8 set;
	u16 head;
	u8 head_len;
	bool utf16;
	unsigned int len;
	u8 sequence[LCD_SEQUENCE_MAX];
};

ssize_t lcd_parser_write(struct lcd_parser *parser, struct lcd_screen *shared,
			 const u8 *bytes, size_t len);
int lcd_parser_set_layer(struct lcd_parser *parser, unsigned int kind);
void lcd_parser_end(struct lcd_parser *parser, struct lcd_screen *screen);

#endif /* LCD6800_PARSER_H */
