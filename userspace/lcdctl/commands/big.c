// SPDX-License-Identifier: GPL-2.0
/* lcdctl big */

#include <fcntl.h>
#include <string.h>

#include "common/big.h"
#include "lcdctl/input.h"

#define NO_SLOT	LCD_GLYPH_SLOTS
#define DEGREE	"\xb0"

/**
 * struct picture - a text in big figures
 * @height: its rows
 * @width: its columns
 * @cell: for each cell an &enum big_piece, %DEGREE or a character of ASCII
 */
struct picture {
	unsigned int height;
	unsigned int width;
	unsigned char cell[ROW_LIMIT][CELL_LIMIT];
};

static unsigned int take_figure(const char *name, struct text *text)
{
	const char *start = text->start;
	unsigned int c = text_take_char(text);

	if (!big_width(c) && c != ',')
		errx(EXIT_FAILURE,
		     "%s: '%.*s' has no big form: there are digits, ':', '.', ',', '-' and space, and at the end °C, °F or %%",
		     name, (int)(text->start - start), c < ' ' ? "?" : start);

	return c;
}

static bool take_suffix(struct text *text, const char *suffix)
{
	size_t len = strlen(suffix);

	if (len > text->len || memcmp(text->start + text->len - len, suffix, len))
		return false;

	text->len -= len;
	return true;
}

static void trim_end(struct text *line)
{
	while (take_suffix(line, " ") || take_suffix(line, "\u00a0") || take_suffix(line, "\u202f"))
		;
}

/* Take a unit off the end of @line, and return its cells. */
static const char *take_unit(struct text *line)
{
	static const char * const units[][2] = {
		{ "°C", DEGREE "C" }, { "ºC", DEGREE "C" }, { "℃", DEGREE "C" },
		{ "°F", DEGREE "F" }, { "ºF", DEGREE "F" }, { "℉", DEGREE "F" },
		{ "%", "%" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(units); i++)
		if (take_suffix(line, units[i][0]))
			return units[i][1];

	return "";
}

static void draw(struct picture *picture, struct input in, unsigned int room)
{
	struct text line = { "", 0 }, rest;
	unsigned int row, col, left;
	bool gap = false;
	const char *unit;
	int fitting = 0;

	text_take_line(&in.text, &line);
	if (!text_is_blank(in.text))
		errx(EXIT_FAILURE, "%s: too many lines: big takes one", in.name);

	trim_end(&line);
	unit = take_unit(&line);
	trim_end(&line);

	memset(picture->cell, BIG_BLANK, sizeof(picture->cell));
	for (rest = line; rest.len;) {
		unsigned int c = take_figure(in.name, &rest), width = big_width(c) ?: 1;

		/* A colon or a point is narrower than its cell, and needs no gap beside it. */
		left = picture->width + (gap && width > 1);
		gap = width > 1;
		picture->width = left + width;
		if (picture->width > room)
			continue;

		fitting = rest.start - line.start;
		for (row = 0; row < picture->height; row++)
			for (col = 0; col < width; col++)
				picture->cell[row][left + col] =
					big_cell(c, picture->height, row, col);
		if (c == ',')
			picture->cell[picture->height - 1][left] = c;
	}

	left = picture->width;
	picture->width += strlen(unit);
	if (picture->width > room)
		errx(EXIT_FAILURE, "%s: the text needs %u columns and has %u: '%.*s' would fit",
		     in.name, picture->width, room, fitting, line.start);

	/* Degrees are raised, and a per cent sign stands on the line. */
	memcpy(&picture->cell[*unit == '%' ? picture->height - 1 : 0][left], unit, strlen(unit));
}

static char find_slot(const struct lcd_glyph *glyphs, enum big_piece piece)
{
	unsigned int slot;

	for (slot = 0; slot < LCD_GLYPH_SLOTS; slot++)
		if ((glyphs[slot].flags & LCD_GLYPH_DEFINED) &&
		    !memcmp(glyphs[slot].rows, big_glyphs[piece], LCD_GLYPH_ROWS))
			return slot;

	return NO_SLOT;
}

/* Give each piece the slot that it has from an earlier run, or else a free one. */
static void define_pieces(const struct device *dev, char *slots)
{
	struct lcd_glyph glyphs[LCD_GLYPH_SLOTS], *spare[LCD_GLYPH_SLOTS];
	unsigned int slot, spares = 0, missing = 0;
	enum big_piece piece;

	for (slot = 0; slot < LCD_GLYPH_SLOTS; slot++) {
		glyphs[slot] = (struct lcd_glyph){ .slot = slot };
		display_ioctl(dev, LCD_IOC_GET_GLYPH, &glyphs[slot]);
		if (!(glyphs[slot].flags & LCD_GLYPH_DEFINED))
			spare[spares++] = &glyphs[slot];
	}

	for (piece = 0; piece < BIG_GLYPHS; piece++) {
		slots[piece] = find_slot(glyphs, piece);
		missing += slots[piece] == NO_SLOT;
	}
	if (missing > spares)
		errx(EXIT_FAILURE,
		     "%s: big figures need %u free glyph slots, and there are %u.\n"
		     "Hand some back with lcdctl glyph --free SLOT, or all with lcdctl reset.",
		     dev->path, missing, spares);

	/* From the last slot down, as programs count theirs from the first */
	for (piece = 0; piece < BIG_GLYPHS; piece++) {
		if (slots[piece] != NO_SLOT)
			continue;

		memcpy(spare[--spares]->rows, big_glyphs[piece], LCD_GLYPH_ROWS);
		display_ioctl(dev, LCD_IOC_SET_GLYPH, spare[spares]);
		slots[piece] = spare[spares]->slot;
	}
}

static void put_row(const struct device *dev, struct lcd_write_at *field,
		    const unsigned char *cells, unsigned int count, const char *slots)
{
	char text[CELL_LIMIT + sizeof("°")], *end = text;

	for (; count; count--, cells++) {
		if (*cells == (unsigned char)*DEGREE)
			end = stpcpy(end, display_degree_sign(dev));
		else
			*end++ = *cells < BIG_GLYPHS ? slots[*cells] : *cells;
	}

	if (!display_put(dev, field, (struct text){ text, end - text }))
		err(EXIT_FAILURE, "%s", dev->path);
}

static void run(const struct request *req)
{
	char slots[BIG_GLYPHS];
	struct picture picture = {};
	struct lcd_write_at field;
	struct device dev;
	unsigned int row;

	if (req->lines % 2)
		errx(EXIT_USAGE, "big figures are 2 or 4 rows high, not %u", req->lines);

	display_open(&dev, req, O_WRONLY);
	field = display_field(&dev, req);
	picture.height = display_lines(&dev, req, dev.info.rows - req->row >= 4 ? 4 : 2);
	if (display_modes(&dev) & LCD_MODE_ONE_LINE)
		errx(EXIT_FAILURE, "%s: half the rows are dark; see lcdctl mode one-line=off",
		     dev.path);

	draw(&picture, input_read(req, 0), field.width);
	define_pieces(&dev, slots);

	for (row = 0; row < picture.height; row++)
		put_row(&dev, &field, picture.cell[row], picture.width, slots);

	display_close(&dev);
}

const struct command big_command = {
	.name = "big",
	.operands = "[TEXT]...",
	.max_operands = ANY_OPERANDS,
	.options = "rcwnafe",
	.summary = "Draw a time or a number two or four rows high",
	.details = "TEXT may have digits, colons, points, commas, minus signs and spaces, and may\n"
		   "end in °C, °F or %. It is four rows high where there are four, unless\n"
		   "--lines is 2.",
	.run = run,
};
