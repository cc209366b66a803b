// SPDX-License-Identifier: GPL-2.0
/*
 * Cut a stream of bytes into text, control characters and escape sequences.
 *
 * Sequences have the syntax of ECMA-48, so that unknown ones can be dropped
 * whole. A byte that cannot be part of the open sequence ends it and is then
 * taken as text.
 */

#include <linux/bits.h>

#include "parser.h"
#include "sequence.h"

#define LCD_UCS_NEXT_LINE	0x0085
#define LCD_UCS_LINE_SEP	0x2028
#define LCD_UCS_PARAGRAPH_SEP	0x2029

/* The VT100's line-drawing set, where it differs from ASCII */
#define LCD_LINE_SET_FIRST	'_'

static const u16 lcd_line_set[LCD_ASCII_DEL - LCD_LINE_SET_FIRST] = {
	0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,	/* _ to f */
	0x00b1, 0x2424, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,	/* g to n */
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,	/* o to v */
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,	/* w to ~ */
};

static bool lcd_ucs_is_newline(u32 ucs)
{
	return ucs == LCD_UCS_NEXT_LINE || ucs == LCD_UCS_LINE_SEP ||
	       ucs == LCD_UCS_PARAGRAPH_SEP;
}

static void lcd_parser_put(struct lcd_screen *screen, const u32 *ucs,
			   unsigned int count)
{
	for (; count; count--, ucs++) {
		if (lcd_ucs_is_newline(*ucs))
			lcd_cursor_newline(screen);
		else
			lcd_cursor_put(screen, *ucs);
	}
}

/**
 * lcd_parser_end() - settle that an unfinished UTF-8 sequence is ROM codes
 * @parser: the stream, in which nothing will complete it
 * @screen: the screen
 *
 * A stream with a &lcd_parser.draft does not need this: its bytes show already.
 */
void lcd_parser_end(struct lcd_parser *parser, struct lcd_screen *screen)
{
	u32 ucs[LCD_UTF8_MAX];
	unsigned int count = lcd_decode_end(&parser->decoder, ucs) - parser->drafted;

	lcd_parser_put(screen, ucs + parser->drafted, count);
	parser->drafted = 0;
}

/* As lcd_layers_set(), for the stream's layer */
int lcd_parser_set_layer(struct lcd_parser *parser, unsigned int kind)
{
	/* A draft can be taken back only from the screen that it is on */
	lcd_parser_end(parser, parser->layer ?: parser->layers->shared);

	return lcd_layers_set(parser->layers, &parser->layer, kind);
}

/* Returns false for a control character that is really a ROM code */
static bool lcd_parser_control(struct lcd_parser *parser,
			       struct lcd_screen *screen, u8 byte)
{
	lcd_parser_end(parser, screen);

	switch (byte) {
	case '\b':
		lcd_cursor_backspace(screen);
		return true;
	case '\t':
		lcd_cursor_put(screen, ' ');
		return true;
	case '\n':
		lcd_cursor_newline(screen);
		return true;
	case '\f':
		lcd_screen_clear(screen);
		return true;
	case '\r':
		lcd_cursor_return(screen);
		return true;
	case LCD_ASCII_SO:
	case LCD_ASCII_SI:
		/* These are glyphs 6 and 7 until there is a set to shift to */
		if (!(parser->line_sets & BIT(1)))
			return false;
		parser->set = byte == LCD_ASCII_SO;
		return true;
	case LCD_ASCII_ESC:
		parser->state = LCD_PARSE_ESCAPE;
		parser->len = 0;
		return true;
	default:
		return false;
	}
}

static void lcd_parser_text(struct lcd_parser *parser,
			    struct lcd_screen *screen, u8 byte)
{
	u32 ucs[LCD_UTF8_MAX];
	unsigned int count;

	parser->state = LCD_PARSE_TEXT;

	if (byte < ' ' && lcd_parser_control(parser, screen, byte))
		return;

	if (parser->line_sets & BIT(parser->set) &&
	    byte >= LCD_LINE_SET_FIRST && byte < LCD_ASCII_DEL) {
		lcd_parser_end(parser, screen);
		lcd_cursor_put(screen, lcd_line_set[byte - LCD_LINE_SET_FIRST]);
		return;
	}

	count = lcd_decode(&parser->decoder, byte, screen->modes & LCD_MODE_RAW,
			   ucs);
	lcd_parser_put(screen, ucs, count);
}

static void lcd_parser_designate(struct lcd_parser *parser, unsigned int set,
				 bool lines)
{
	parser->line_sets = (parser->line_sets & ~BIT(set)) | lines << set;
	if (!(parser->line_sets & BIT(1)))
		parser->set = 0;
}

/* Each of the functions below is called with @byte added to the sequence */

static enum lcd_parser_state lcd_parser_escape(struct lcd_parser *parser,
					       struct lcd_screen *screen, u8 byte)
{
	if (byte < '0')
		return LCD_PARSE_ESCAPE;

	switch (parser->sequence[0]) {
	case '[':
		return LCD_PARSE_CSI;
	case ']':
	case 'P':
	case 'X':
	case '^':
	case '_':
		return LCD_PARSE_STRING;
	case '(':
	case ')':
		lcd_parser_designate(parser, parser->sequence[0] == ')',
				     parser->sequence[1] == '0');
		return LCD_PARSE_TEXT;
	case 'c':
		parser->line_sets = 0;
		parser->set = 0;
		lcd_screen_reset(screen);
		return LCD_PARSE_TEXT;
	default:
		lcd_ansi_escape(screen, parser->sequence);
		return LCD_PARSE_TEXT;
	}
}

static enum lcd_parser_state lcd_parser_csi(struct lcd_parser *parser,
					    struct lcd_screen *screen, u8 byte)
{
	unsigned int kind;

	if (byte < '@')
		return LCD_PARSE_CSI;
	if (parser->sequence[1] == 'L')
		return LCD_PARSE_LCODE;

	/* Other modes in the same sequence are the layer's */
	kind = parser->layers ? lcd_ansi_layer(&parser->sequence[1]) : LCD_LAYER_NONE;
	if (kind && byte == 'h')
		parser->refused = lcd_parser_set_layer(parser, kind);
	if (!parser->refused)
		lcd_ansi_csi(parser->layer ?: screen, &parser->sequence[1]);
	if (kind && byte == 'l' && kind == screen->kind)
		lcd_parser_set_layer(parser, LCD_LAYER_NONE);

	return byte == 'm' ? LCD_PARSE_AFTER_SGR : LCD_PARSE_TEXT;
}

static enum lcd_parser_state lcd_parser_lcode(const struct lcd_parser *parser,
					      struct lcd_screen *screen)
{
	const u8 *code = &parser->sequence[2];

	if (!lcd_lcode_is_complete(code, parser->len - 2))
		return LCD_PARSE_LCODE;

	lcd_lcode_run(screen, code);

	return LCD_PARSE_TEXT;
}

/* Returns false if @byte is no part of the sequence */
static bool lcd_parser_sequence(struct lcd_parser *parser,
				struct lcd_screen *screen, u8 byte)
{
	unsigned int limit = LCD_SEQUENCE_MAX;

	if (byte < ' ' || byte >= LCD_ASCII_DEL)
		return false;

	parser->sequence[parser->len++] = byte;

	if (parser->state == LCD_PARSE_ESCAPE) {
		parser->state = lcd_parser_escape(parser, screen, byte);
	} else if (parser->state == LCD_PARSE_CSI) {
		parser->state = lcd_parser_csi(parser, screen, byte);
	} else {
		parser->state = lcd_parser_lcode(parser, screen);
		limit = LCD_LCODE_MAX;
	}

	if (parser->len == limit)
		parser->state = LCD_PARSE_TEXT;

	return true;
}

/* Returns false if @byte is no part of the string */
static bool lcd_parser_string(struct lcd_parser *parser, u8 byte)
{
	/* "reset" sends the Linux console ESC ] R, which has no terminator */
	bool palette_reset = parser->len == 1 && parser->sequence[0] == ']' &&
			     byte == 'R';

	/* The terminator ESC \ is then dropped as an unknown sequence */
	if (byte == LCD_ASCII_ESC || byte == '\n')
		return false;

	if (++parser->len == LCD_STRING_MAX || byte == LCD_ASCII_BEL ||
	    palette_reset)
		parser->state = LCD_PARSE_TEXT;

	return true;
}

/* Returns false if @byte is text or a control character */
static bool lcd_parser_swallow(struct lcd_parser *parser,
			       struct lcd_screen *screen, u8 byte)
{
	switch (parser->state) {
	case LCD_PARSE_TEXT:
		return false;
	case LCD_PARSE_AFTER_SGR:
		/* Under tmux and on the console, "tput sgr0" ends with SI */
		parser->state = LCD_PARSE_TEXT;
		if (byte == LCD_ASCII_SI)
			parser->set = 0;
		return byte == LCD_ASCII_SI;
	case LCD_PARSE_STRING:
		return lcd_parser_string(parser, byte);
	default:
		return lcd_parser_sequence(parser, screen, byte);
	}
}

static void lcd_parser_note_head(struct lcd_parser *parser, u8 byte)
{
	parser->head = parser->head << 8 | byte;
	parser->head_len++;
	parser->utf16 = parser->head == 0xfffe || parser->head == 0xfeff;
}

/* @byte follows drafted ones. Returns false if it is yet to be taken as usual. */
static bool lcd_parser_revise(struct lcd_parser *parser,
			      struct lcd_screen *screen, u8 byte)
{
	u32 ucs[LCD_UTF8_MAX];

	if (!lcd_decode_continues(&parser->decoder, byte, screen->modes & LCD_MODE_RAW)) {
		lcd_parser_end(parser, screen);
		return false;
	}

	if (lcd_draft_undo(parser->draft, screen)) {
		parser->drafted = 0;
		return false;
	}

	/* Another opener has come between */
	if (lcd_decode(&parser->decoder, byte, false, ucs)) {
		parser->drafted = 0;
		if (!lcd_draft_replace(parser->draft, screen,
				       lcd_ucs_is_newline(ucs[0]) ? 0 : ucs[0]))
			lcd_parser_put(screen, ucs, 1);
	}

	return true;
}

/**
 * lcd_parser_write() - do to the screen what a stream's next bytes say
 * @parser: the stream
 * @shared: the screen, while the stream has no layer
 * @bytes: the bytes, which may begin and end anywhere in a sequence
 * @len: their number
 *
 * Return: the number of bytes taken. They stop short of a sequence that asks in
 * vain for a layer; if that leaves none, the error of lcd_layers_set().
 */
ssize_t lcd_parser_write(struct lcd_parser *parser, struct lcd_screen *shared,
			 const u8 *bytes, size_t len)
{
	struct lcd_screen *screen = parser->layer ?: shared;
	const struct lcd_decoder *decoder = &parser->decoder;
	size_t i;

	for (i = 0; i < len && parser->head_len < sizeof(parser->head); i++)
		lcd_parser_note_head(parser, bytes[i]);

	for (i = 0; i < len && parser->drafted; i++)
		if (!lcd_parser_revise(parser, screen, bytes[i]))
			break;

	for (parser->refused = 0; i < len; i++) {
		if (!lcd_parser_swallow(parser, screen, bytes[i]))
			lcd_parser_text(parser, screen, bytes[i]);
		if (parser->refused)
			return i > parser->len ? (ssize_t)(i - parser->len) : parser->refused;
		screen = parser->layer ?: shared;
	}

	if (decoder->len && !parser->drafted && parser->draft) {
		lcd_draft_type(parser->draft, screen, decoder->bytes, decoder->len);
		parser->drafted = decoder->len;
	}

	return len;
}
