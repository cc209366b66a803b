// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd's driver for lcd6800 displays. LCDd draws each frame afresh, and then
 * flushes it. Bars and icons are Unicode, for which the kernel finds ROM codes
 * or glyph slots.
 */

#include <string.h>
#include <sys/param.h>

#include "common/big.h"
#include "display.h"

#define CELL_WIDTH	5
#define CELL_HEIGHT	8

/* The glyph slots that big numbers leave */
enum {
	LEFT_UPRIGHT = BIG_GLYPHS,
	RIGHT_UPRIGHT,
	OPEN_HEART,
};

static const unsigned char own_glyphs[LCD_GLYPH_SLOTS][LCD_GLYPH_ROWS] = {
	[LEFT_UPRIGHT]	= { 0x07, 0x07, 0x07, 0x07, 0x07, 0x07, 0x07, 0x07 },
	[RIGHT_UPRIGHT]	= { 0x1c, 0x1c, 0x1c, 0x1c, 0x1c, 0x1c, 0x1c, 0x1c },
	[OPEN_HEART]	= { 0x00, 0x0a, 0x15, 0x11, 0x0a, 0x04, 0x00, 0x00 },
};

static const struct {
	enum lcdd_icon icon;
	char16_t cells[3];
} icons[] = {
	{ LCDD_BLOCK_FILLED,		u"█" },
	{ LCDD_HEART_OPEN,		{ OPEN_HEART } },
	{ LCDD_HEART_FILLED,		u"♥" },
	{ LCDD_ARROW_UP,		u"↑" },
	{ LCDD_ARROW_DOWN,		u"↓" },
	{ LCDD_ARROW_LEFT,		u"←" },
	{ LCDD_ARROW_RIGHT,		u"→" },
	{ LCDD_CHECKBOX_OFF,		u"□" },
	{ LCDD_CHECKBOX_ON,		u"✓" },
	{ LCDD_CHECKBOX_GRAY,		u"▒" },
	{ LCDD_SELECTOR_AT_LEFT,	u"▶" },
	{ LCDD_SELECTOR_AT_RIGHT,	u"◀" },
	{ LCDD_ELLIPSIS,		u"…" },
	{ LCDD_STOP,			u"■ " },
	{ LCDD_PAUSE,			u"▍▍" },
	{ LCDD_PLAY,			u"▶ " },
	{ LCDD_PLAY_BACKWARDS,		u"◀ " },
	{ LCDD_FAST_FORWARD,		u"▶▶" },
	{ LCDD_REWIND,			u"◀◀" },
	{ LCDD_NEXT,			u"▶|" },
	{ LCDD_PREVIOUS,		u"|◀" },
	{ LCDD_RECORD,			u"● " },
};

const char *api_version = "0.5";
const char *symbol_prefix = NAME "_";
int stay_in_foreground;
int supports_multiple;

static bool running;
static struct settings settings;
static struct frame frame;

int lcd6800_init(struct lcdd_driver *drv)
{
	if (running) {
		report(LCDD_ERROR, NAME ": is loaded already. Run one LCDd for each display.");
		return -1;
	}

	if (settings_read(&settings, drv) || display_start(&settings))
		return -1;

	frame.light = true;
	running = true;

	return 0;
}

void lcd6800_close(struct lcdd_driver *drv)
{
	display_stop();
	running = false;
}

const char *lcd6800_get_info(struct lcdd_driver *drv)
{
	return NAME " " VERSION;
}

int lcd6800_width(struct lcdd_driver *drv)
{
	return MIN(display_info()->cols, FRAME_COLS);
}

int lcd6800_height(struct lcdd_driver *drv)
{
	return MIN(display_info()->rows, FRAME_ROWS);
}

void lcd6800_flush(struct lcdd_driver *drv)
{
	display_show(frame, &settings);
}

/* Clients may draw anywhere. What is left of or above the screen wraps to far beyond it. */
static bool on_screen(unsigned int x, unsigned int y)
{
	return x - 1 < MIN(display_info()->cols, FRAME_COLS) &&
	       y - 1 < MIN(display_info()->rows, FRAME_ROWS);
}

static void put(unsigned int x, unsigned int y, char16_t c)
{
	if (!on_screen(x, y))
		return;

	frame.cells[y - 1][x - 1] = c;
	if (c < LCD_GLYPH_SLOTS)
		frame.glyphs[c] = c < BIG_GLYPHS ? big_glyphs[c] : own_glyphs[c];
}

void lcd6800_clear(struct lcdd_driver *drv)
{
	unsigned int row, col;

	memset(frame.glyphs, 0, sizeof(frame.glyphs));
	for (row = 0; row < FRAME_ROWS; row++)
		for (col = 0; col < FRAME_COLS; col++)
			frame.cells[row][col] = ' ';
}

void lcd6800_chr(struct lcdd_driver *drv, int x, int y, char c)
{
	put(x, y, settings.charset.of_byte[(unsigned char)c]);
}

void lcd6800_string(struct lcdd_driver *drv, int x, int y, const char *text)
{
	unsigned int i;

	for (i = 0; text[i]; i++)
		put(x + i, y, settings.charset.of_byte[(unsigned char)text[i]]);
}

/* The nearest number of dots undoes LCDd's rounding down to promille. */
static int bar_dots(int cells, int cell_dots, int promille)
{
	if (cells < 0 || cells > LCDD_MAX_CELLS || promille < 0)
		return 0;

	return (cells * cell_dots * MIN(promille, PROMILLE) + PROMILLE / 2) / PROMILLE;
}

void lcd6800_hbar(struct lcdd_driver *drv, int x, int y, int len, int promille, int pattern)
{
	int dots = bar_dots(len, CELL_WIDTH, promille);
	unsigned int i;

	for (i = 0; dots > 0; i++, dots -= CELL_WIDTH)
		put(x + i, y, u" ▎▍▋▊█"[MIN(dots, CELL_WIDTH)]);
}

void lcd6800_vbar(struct lcdd_driver *drv, int x, int y, int len, int promille, int pattern)
{
	int dots = bar_dots(len, CELL_HEIGHT, promille);
	unsigned int i;

	for (i = 0; dots > 0; i++, dots -= CELL_HEIGHT)
		put(x, y - i, u" ▁▂▃▄▅▆▇█"[MIN(dots, CELL_HEIGHT)]);
}

/* Clients leave no gap between digits, so whole blocks would run together. */
static char16_t slim_cell(char c, unsigned int height, unsigned int row, unsigned int col)
{
	enum big_piece piece = big_cell(c, height, row, col);

	if (piece != BIG_BLOCK)
		return piece;

	return col ? RIGHT_UPRIGHT : LEFT_UPRIGHT;
}

void lcd6800_num(struct lcdd_driver *drv, int x, int num)
{
	unsigned int height = display_info()->rows >= 4 ? 4 : 2;
	unsigned int row, col;
	char c;

	if (num < 0 || num > LCDD_NUM_COLON)
		return;

	c = "0123456789:"[num];
	if (display_info()->rows == 1) {
		put(x + big_width(c) / 2, 1, c);
		return;
	}

	for (row = 0; row < height; row++)
		for (col = 0; col < big_width(c); col++)
			put(x + col, 1 + row, slim_cell(c, height, row, col));
}

/* LCDd also calls this for the heartbeat. Given -1, it draws the icon in ASCII. */
int lcd6800_icon(struct lcdd_driver *drv, int x, int y, int icon)
{
	unsigned int i, col;

	for (i = 0; i < ARRAY_SIZE(icons); i++) {
		if ((int)icons[i].icon != icon)
			continue;

		for (col = 0; icons[i].cells[col]; col++)
			put(x + col, y, icons[i].cells[col]);
		return 0;
	}

	return -1;
}

void lcd6800_cursor(struct lcdd_driver *drv, int x, int y, int type)
{
	frame.modes = 0;
	frame.cursor = (struct lcd_cursor){ 0 };
	if (type == LCDD_CURSOR_OFF || !on_screen(x, y))
		return;

	frame.cursor = (struct lcd_cursor){ .row = y - 1, .col = x - 1 };
	if (type != LCDD_CURSOR_BLOCK)
		frame.modes |= LCD_MODE_CURSOR;
	if (type != LCDD_CURSOR_UNDER)
		frame.modes |= LCD_MODE_BLINK;
}

void lcd6800_backlight(struct lcdd_driver *drv, int on)
{
	frame.light = on;
}
