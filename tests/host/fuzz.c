// SPDX-License-Identifier: GPL-2.0
/*
 * For libFuzzer. An input is a shape, a ROM, a seed and a bit for each slot that
 * starts defined, then a stream in which CALL begins what an ioctl would do.
 *
 * One display gets the stream in the longest pieces there are, and a single
 * frame at the end. Another gets it cut at random, and a frame after each piece.
 * They must end with the same screen and the same glass. So neither the cuts nor
 * the frames sent before leave a trace, though only those shift the controller.
 *
 * The stream may take a layer, and other files' layers come and go around it.
 *
 * After every frame, a cell that holds a glyph's byte has that glyph's dots.
 */

#include <assert.h>
#include <stdlib.h>

#include <linux/kernel.h>
#include <linux/minmax.h>

#include "charset/charset.h"
#include "pipeline.h"

#define CALL		0xfe
#define OTHERS		3
#define CALL_MS		700	/* so that a background comes in a few */
#define LONGEST_PIECE	24

static const struct lcd_layout layouts[] = {
	/* rows, columns, chips, buffer width, split row */
	{ 2, 16, 1, 40 }, { 4, 20, 1, 20 }, { 4, 16, 1, 16 }, { 4, 16, 1, 20 },
	{ 1, 16, 1, 40, true }, { 1, 8, 1, 40 }, { 2, 40, 1, 40 }, { 4, 40, 2, 40 },
	{ 1, 1, 1, 1 }, { 1, 64, 1, 64 }, { 1, 64, 1, 64, true }, { 3, 12, 1, 28 },
	{ 2, 40, 1, 64 }, { 4, 27, 2, 64 },
};

struct input {
	const u8 *pos;
	const u8 *end;
};

static unsigned int take(struct input *in)
{
	return in->pos < in->end ? *in->pos++ : 0;
}

/* Return: the length of the text, which ends at the next call. */
static size_t take_text(struct input *in, const u8 **text)
{
	*text = in->pos;
	in->pos = memchr(in->pos, CALL, in->end - in->pos) ?: in->end;

	return in->pos - *text;
}

static void call_write_at(struct lcd_screen *screen, struct input *in)
{
	unsigned int row = take(in) % screen->layout.rows, align = take(in) % 3;
	struct lcd_span field = { .from = take(in) % screen->layout.cols };
	const u8 *text;
	size_t len;

	field.to = field.from + 1 + take(in) % (screen->layout.cols - field.from);
	len = take_text(in, &text);
	lcd_screen_write_at(screen, row, field, align, text, len, screen->modes & LCD_MODE_RAW);
}

static void call_marquee(struct lcd_screen *screen, struct input *in)
{
	struct lcd_marquee marquee = { .step_ms = LCD_MARQUEE_MIN_STEP_MS };
	const u8 *text;

	marquee.row = take(in) % screen->layout.rows;
	marquee.col = take(in) % screen->layout.cols;
	marquee.width = take(in) % (screen->layout.cols - marquee.col + 1);
	marquee.gap = take(in) % (LCD_MARQUEE_MAX_GAP + 1);
	marquee.len = min_t(size_t, take_text(in, &text), LCD_TEXT_MAX);
	memcpy(marquee.text, text, marquee.len);
	lcd_screen_marquee(screen, &marquee, screen->modes & LCD_MODE_RAW);
}

/* One of the other files changes its layer, and writes */
static void call_other(struct lcd_layers *layers, struct lcd_parser *other, struct input *in)
{
	const u8 *text;
	size_t len;

	other->layers = layers;
	lcd_parser_set_layer(other, take(in) % 3);
	len = take_text(in, &text);
	lcd_parser_write(other, layers->shared, text, len);
}

static void call(struct pipeline *pipe, struct lcd_parser *others, struct input *in, u64 now_ms)
{
	struct lcd_screen *screen = pipe->parser.layer ?: &pipe->screen;
	unsigned int which = take(in), arg = take(in);

	switch (which % 10) {
	case 0:
		call_write_at(screen, in);
		break;
	case 1:
		call_marquee(screen, in);
		break;
	case 2:
		lcd_screen_set_modes(screen, BIT(arg % 11), ~screen->modes);
		break;
	case 3:
		lcd_screen_shift(screen, (int)arg % (2 * LCD_SHIFT_MAX + 1) - LCD_SHIFT_MAX);
		break;
	case 4:
		lcd_screen_undefine(screen, arg % LCD_GLYPH_SLOTS);
		break;
	case 5:
		lcd_layers_set_rom(&pipe->layers, arg % LCD_ROM_COUNT);
		break;
	case 6:
		lcd_parser_set_layer(&pipe->parser, arg % 3);
		break;
	case 7:
		call_other(&pipe->layers, &others[arg % OTHERS], in);
		break;
	default:
		lcd_layers_tick(&pipe->layers, now_ms, 0);
	}
}

static void check_glyph(const struct lcd_screen *screen, u32 ucs, const struct hd_cell *shown)
{
	unsigned int slot = ucs % LCD_GLYPH_SLOTS, rows = HD_GLYPH_ROWS;

	if (!lcd_ucs_is_raw(ucs) || ucs - LCD_UCS_RAW >= HD_GLYPH_CODES ||
	    !(shown->flags & HD_CELL_ON))
		return;

	if (shown->flags & HD_CELL_TALL) {
		slot -= slot % 2;
		rows = HD_TALL_GLYPH_ROWS;
	}
	assert(shown->flags & HD_CELL_CGRAM);
	assert(!memcmp(shown->dots, &screen->cgram[slot * LCD_GLYPH_ROWS], rows));
}

static void frame(struct pipeline *pipe)
{
	const struct lcd_screen *screen = lcd_layers_shown(&pipe->layers);
	unsigned int row, col;

	pipeline_frame(pipe);
	for (row = 0; row < screen->layout.rows; row++) {
		for (col = 0; col < screen->layout.cols; col++) {
			unsigned int i = lcd_screen_index(screen, row, col + screen->shift);

			check_glyph(screen, screen->cells[i].ch.ucs, &pipe->glass.cell[row][col]);
		}
	}
}

/* Without @seed, nothing is cut or sent. */
static void run(struct pipeline *pipe, struct input in, unsigned int *seed)
{
	struct lcd_parser others[OTHERS] = { };
	u64 now_ms = 0;

	while (in.pos < in.end) {
		const u8 *text;
		size_t len = take_text(&in, &text);

		while (len) {
			size_t piece = seed ? 1 + rand_r(seed) % min(len, LONGEST_PIECE) : len;

			pipeline_write(pipe, text, piece);
			text += piece;
			len -= piece;
			if (seed) {
				pipe->unshift = !(rand_r(seed) % 16);
				frame(pipe);
			}
		}

		now_ms += CALL_MS;
		if (take(&in) == CALL)
			call(pipe, others, &in, now_ms);
	}

	lcd_parser_end(&pipe->parser, pipe->parser.layer ?: &pipe->screen);
	frame(pipe);
}

/* Which slot holds a glyph does not show. */
static void forget_slots(struct hd_glass *glass)
{
	unsigned int row, col;

	for (row = 0; row < glass->rows; row++)
		for (col = 0; col < glass->cols; col++)
			if (glass->cell[row][col].flags & HD_CELL_CGRAM)
				glass->cell[row][col].code = 0;
}

static void compare_screens(const struct lcd_screen *a, const struct lcd_screen *b)
{
	u8 text_a[LCD_SCREEN_TEXT_MAX], text_b[LCD_SCREEN_TEXT_MAX];
	size_t len = lcd_screen_read(a, text_a), rows = 0, i;

	assert(lcd_screen_read(b, text_b) == len && !memcmp(text_a, text_b, len));
	for (i = 0; i < LCD_MAX_CELLS; i++) {
		assert(lcd_char_equal(a->cells[i].ch, b->cells[i].ch));
		if (!lcd_ucs_is_raw(a->cells[i].ch.ucs))
			assert(a->cells[i].since == b->cells[i].since);
	}
	assert(a->greeting == b->greeting && a->shift == b->shift);
	assert(a->modes == b->modes && lcd_cursor_index(a) == lcd_cursor_index(b));

	for (i = 0; i < len; i++)
		rows += text_a[i] == '\n';
	assert(rows == a->layout.rows);
}

/* A greeting, and glyphs enough that text soon has to borrow their slots */
static void furnish(struct pipeline *pipe, unsigned int defined)
{
	struct lcd_parser parser = { };
	u8 slot;

	for (slot = 0; slot < LCD_GLYPH_SLOTS; slot++)
		if (defined & BIT(slot))
			lcd_screen_define(&pipe->screen, slot, (const u8[]){ 0x15, slot }, 2);

	lcd_parser_write(&parser, &pipe->screen, (const u8 *)"hi\r", 3);
	pipe->screen.greeting = true;
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	static struct pipeline whole, cut;
	struct input in = { data, data + size };
	const struct lcd_layout *layout = &layouts[take(&in) % ARRAY_SIZE(layouts)];
	unsigned int rom = take(&in) % LCD_ROM_COUNT, seed = take(&in), defined = take(&in);
	unsigned int i;

	pipeline_init(&whole, layout, rom);
	pipeline_init(&cut, layout, rom);
	furnish(&whole, defined);
	furnish(&cut, defined);
	run(&whole, in, NULL);
	run(&cut, in, &seed);

	compare_screens(&whole.screen, &cut.screen);
	assert(whole.layers.count == cut.layers.count);
	for (i = 0; i < cut.layers.count; i++) {
		compare_screens(whole.layers.stack[i], cut.layers.stack[i]);
		free(whole.layers.stack[i]);
		free(cut.layers.stack[i]);
	}
	forget_slots(&whole.glass);
	forget_slots(&cut.glass);
	assert(!memcmp(&whole.glass, &cut.glass, sizeof(cut.glass)));

	return 0;
}
