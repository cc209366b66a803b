// SPDX-License-Identifier: GPL-2.0
/* Things to ask of the driver, each with what it should do to the glass */

#include "checks.h"

#define GLYPH_SLOT	5

/* Every ROM has these. The raw code is for the data lines that ASCII leaves low. */
#define ALPHABET	"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
#define HIGH_CODE	0xa5

static const struct lcd_glyph glyph = {
	.slot = GLYPH_SLOT,
	.rows = { 0x01, 0x02, 0x04, 0x08, 0x10, 0x15, 0x0a, 0x1f },
};

#define letter(code)	((code) >= ' ' && (code) <= '~' ? (code) : '?')
#define cell_of(byte)	((struct hd_cell){ .code = (byte), .flags = HD_CELL_ON })

static __u8 text_at(unsigned int row, unsigned int col, unsigned int cols)
{
	return col == 1 ? HIGH_CODE : ALPHABET[(row * cols + col) % strlen(ALPHABET)];
}

/* The reset brings a model that has missed all before it into step. */
static void play_text(const struct device *dev)
{
	unsigned int row, col;
	char line[HD_MAX_COLS];

	display_call(dev, LCD_IOC_RESET, NULL);
	for (row = 0; row < dev->info.rows; row++) {
		for (col = 0; col < dev->info.cols; col++)
			line[col] = text_at(row, col, dev->info.cols);
		if (dprintf(dev->fd, "%.*s\n", (int)col, line) < 0)
			report_bail_out("%s: write: %m", dev->path);
	}
}

static void foresee_text(struct hd_glass *glass)
{
	unsigned int row, col;

	for (row = 0; row < glass->rows; row++)
		for (col = 0; col < glass->cols; col++)
			glass->cell[row][col] = cell_of(text_at(row, col, glass->cols));
}

static void play_field(const struct device *dev)
{
	struct lcd_write_at at = { .align = LCD_ALIGN_RIGHT, .len = 1, .text = "#" };

	at.row = dev->info.rows - 1;
	at.col = dev->info.cols / 2;
	display_call(dev, LCD_IOC_WRITE_AT, &at);
}

static void foresee_field(struct hd_glass *glass)
{
	int col;

	for (col = glass->cols / 2; col < glass->cols; col++)
		glass->cell[glass->rows - 1][col] = cell_of(col == glass->cols - 1 ? '#' : ' ');
}

static void play_glyph(const struct device *dev)
{
	struct lcd_write_at at = { .width = 1, .len = 1, .text = { GLYPH_SLOT } };

	display_call(dev, LCD_IOC_SET_GLYPH, &glyph);
	for (at.row = 0; at.row < dev->info.rows; at.row++)
		display_call(dev, LCD_IOC_WRITE_AT, &at);
}

static void foresee_glyph(struct hd_glass *glass)
{
	unsigned int row;

	for (row = 0; row < glass->rows; row++) {
		glass->cell[row][0] = cell_of(GLYPH_SLOT);
		glass->cell[row][0].flags |= HD_CELL_CGRAM;
		memcpy(glass->cell[row][0].dots, glyph.rows, HD_GLYPH_ROWS);
	}
}

static void play_cursor(const struct device *dev)
{
	display_call(dev, LCD_IOC_SET_CURSOR, &(struct lcd_cursor){ .col = dev->info.cols / 2 });
	display_call(dev, LCD_IOC_SET_MODE,
		     &(struct lcd_mode){ .mask = LCD_MODE_CURSOR, .value = LCD_MODE_CURSOR });
}

static void foresee_cursor(struct hd_glass *glass)
{
	glass->cell[0][glass->cols / 2].flags |= HD_CELL_CURSOR;
}

/* The last column is blanked first, since on some modules it comes round into view. */
static void play_shift(const struct device *dev)
{
	const struct lcd_shift shift = { .target = LCD_SHIFT_DISPLAY, .count = 1 };
	struct lcd_write_at at = { .col = dev->info.cols - 1 };

	for (at.row = 0; at.row < dev->info.rows; at.row++)
		display_call(dev, LCD_IOC_WRITE_AT, &at);
	display_call(dev, LCD_IOC_SHIFT, &shift);
}

static void foresee_shift(struct hd_glass *glass)
{
	unsigned int row;

	for (row = 0; row < glass->rows; row++) {
		struct hd_cell *cells = glass->cell[row];

		memmove(cells + 1, cells, (glass->cols - 1) * sizeof(*cells));
		*cells = cell_of(' ');
	}
}

static void play_clear(const struct device *dev)
{
	display_call(dev, LCD_IOC_CLEAR, NULL);
}

static void foresee_clear(struct hd_glass *glass)
{
	unsigned int row, col;

	for (row = 0; row < glass->rows; row++)
		for (col = 0; col < glass->cols; col++)
			glass->cell[row][col] = cell_of(' ');
	glass->cell[0][0].flags |= HD_CELL_CURSOR;
}

const struct scene scenes[SCENES] = {
	{ "RESET and write()", play_text, foresee_text },
	{ "WRITE_AT", play_field, foresee_field },
	{ "SET_GLYPH", play_glyph, foresee_glyph },
	{ "SET_CURSOR and SET_MODE", play_cursor, foresee_cursor },
	{ "SHIFT", play_shift, foresee_shift },
	{ "CLEAR", play_clear, foresee_clear },
};

/* Compare what a model shows with @expected, and if @explain, note a difference. */
bool scene_is_shown(const struct hd_panel *panel, const struct hd_glass *expected, bool explain)
{
	char left[HD_MAX_COLS + 1] = "", right[HD_MAX_COLS + 1] = "";
	struct hd_glass seen;
	unsigned int row, col;

	hd_glass_render(&seen, panel);
	for (row = 0; explain && row < seen.rows; row++) {
		for (col = 0; col < seen.cols; col++) {
			left[col] = letter(expected->cell[row][col].code);
			right[col] = letter(seen.cell[row][col].code);
		}
		if (memcmp(seen.cell[row], expected->cell[row], sizeof(seen.cell[row])))
			report_note("Row %u should be |%s| but is |%s|", row, left, right);
	}

	return !memcmp(&seen, expected, sizeof(seen));
}
