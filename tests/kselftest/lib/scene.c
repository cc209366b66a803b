// SPDX-License-Identifier: GPL-2.0
#include <unistd.h>

#include "scene.h"

#define MAX_SHIFT	5
#define STEP_MS		40

/* Codes 08-0F show the same glyphs as 00-07, and make no run of zeros on an OLED. */
#define GLYPH_ALIAS	0x08

/* No character comes twice, so the first of a row tells how far it has scrolled. */
static const char ticker[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

/* A background is rare, since it takes seconds. */
static const enum scene_way ways[] = {
	SCENE_WRITTEN, SCENE_WRITTEN, SCENE_WRITTEN, SCENE_WRITTEN, SCENE_WRITTEN,
	SCENE_STEPPED, SCENE_STEPPED, SCENE_STEPPED, SCENE_SCROLLED, SCENE_SCROLLED,
	SCENE_COVER, SCENE_COVER, SCENE_UNCOVERED, SCENE_UNCOVERED, SCENE_BACKGROUND,
};

void scene_invent(struct scene *scene, const struct lcd *lcd)
{
	const struct hd_geometry *size = &lcd->config.panel.geometry;
	unsigned int glyph, row;

	scene->way = ways[below(ARRAY_SIZE(ways))];
	page_make(&scene->page, lcd, below(PAGES));
	for (glyph = 0; glyph < SCENE_GLYPHS; glyph++) {
		for (row = 0; row < HD_GLYPH_ROWS; row++)
			scene->dots[glyph][row] = below(0x20);
		scene->page.text[below(size->rows)][below(size->cols)] = glyph + 1;
	}
	scene->cursor = (struct lcd_cursor){ .row = below(size->rows), .col = below(size->cols) };
	scene->display = below(4) | (below(16) ? HD_DISPLAY_ON : 0);
	scene->shift = (1 + below(MAX_SHIFT)) * (below(2) ? 1 : -1);
	if (scene->way == SCENE_SCROLLED || (scene->way != SCENE_STEPPED && below(2)))
		scene->shift = 0;
}

static bool call(struct lcd *lcd, unsigned long request, void *arg)
{
	int ret = lcd_ioctl(lcd, request, arg);

	return !ret || complain("ioctl %#lx: %s", request, strerror(-ret));
}

static bool use_layer(struct lcd *lcd, __u32 kind)
{
	return call(lcd, LCD_IOC_SET_LAYER, &(struct lcd_layer){ .kind = kind });
}

static bool shift_by(struct lcd *lcd, int count)
{
	return call(lcd, LCD_IOC_SHIFT, &(struct lcd_shift){ LCD_SHIFT_DISPLAY, count });
}

/* Let a frame out. One that a fault has spoilt is no failure. */
static bool linger(const struct lcd *lcd)
{
	fsync(lcd->fd);
	return true;
}

static bool write_all(struct scene *scene, struct lcd *lcd, int shift)
{
	char bytes[PAGE_BYTES_MAX];
	unsigned int glyph;

	for (glyph = 0; glyph < SCENE_GLYPHS; glyph++) {
		struct lcd_glyph define = { .slot = glyph + 1 };

		memcpy(define.rows, scene->dots[glyph], HD_GLYPH_ROWS);
		if (!call(lcd, LCD_IOC_SET_GLYPH, &define))
			return false;
	}

	return call(lcd, LCD_IOC_HOME, NULL) &&
	       lcd_write(lcd, bytes, page_bytes(&scene->page, "", bytes)) &&
	       lcd_printf(lcd, "\033[L%c\033[L%c\033[L%c",
			  scene->display & HD_DISPLAY_ON ? 'D' : 'd',
			  scene->display & HD_DISPLAY_CURSOR ? 'C' : 'c',
			  scene->display & HD_DISPLAY_BLINK ? 'B' : 'b') &&
	       call(lcd, LCD_IOC_SET_CURSOR, &scene->cursor) && shift_by(lcd, shift);
}

static bool step(const struct scene *scene, struct lcd *lcd)
{
	unsigned int steps;

	for (steps = abs(scene->shift); steps; steps--)
		if (!linger(lcd) || !shift_by(lcd, scene->shift > 0 ? 1 : -1))
			return false;
	return true;
}

static bool set_marquees(struct lcd *lcd, bool running)
{
	struct lcd_marquee marquee = { .step_ms = STEP_MS };

	for (; marquee.row < lcd->config.panel.geometry.rows; marquee.row++) {
		marquee.len = running ? strlen(ticker + marquee.row) : 0;
		memcpy(marquee.text, ticker + marquee.row, marquee.len);
		if (!call(lcd, LCD_IOC_MARQUEE, &marquee))
			return false;
	}
	return true;
}

/* Only the driver knows how far each row has got, so its word is taken for that much. */
static bool scroll(struct scene *scene, struct lcd *lcd)
{
	const struct hd_geometry *size = &lcd->config.panel.geometry;
	char screen[PAGE_BYTES_MAX] = "";
	unsigned int row, col;

	if (!set_marquees(lcd, true))
		return false;
	sleep_ms(STEP_MS * (1 + below(MAX_SHIFT)) + STEP_MS / 2);
	if (!set_marquees(lcd, false) || pread(lcd->fd, screen, sizeof(screen) - 1, 0) <= 0)
		return false;

	for (row = 0; row < size->rows; row++) {
		const char *text = ticker + row;
		const char *first = strchr(text, screen[row * (size->cols + 1)]);

		if (!first)
			return complain("a marquee has left this behind:\n%s", screen);
		for (col = 0; col < size->cols; col++)
			scene->page.text[row][col] = text[(first - text + col) % strlen(text)];
	}
	return true;
}

bool scene_send(struct scene *scene, struct lcd *lcd)
{
	if (!use_layer(lcd, LCD_LAYER_NONE))
		return false;

	switch (scene->way) {
	case SCENE_STEPPED:
		return write_all(scene, lcd, 0) && step(scene, lcd);
	case SCENE_SCROLLED:
		return write_all(scene, lcd, 0) && scroll(scene, lcd);
	case SCENE_COVER:
		return use_layer(lcd, LCD_LAYER_COVER) && write_all(scene, lcd, scene->shift);
	case SCENE_UNCOVERED:
		return write_all(scene, lcd, scene->shift) &&
		       lcd_print(lcd, "\033[?6801h\033[LG11f001f001f001f00;\1\033[LB") &&
		       linger(lcd) && use_layer(lcd, LCD_LAYER_NONE);
	case SCENE_BACKGROUND:
		if (!lcd_print(lcd, "\f\033[?6802h") || !write_all(scene, lcd, scene->shift))
			return false;
		sleep_ms(SCENE_BACKGROUND_MS);
		return true;
	default:
		return write_all(scene, lcd, scene->shift);
	}
}

static void instruct(struct hd_controller *hd, unsigned int word)
{
	hd_controller_write(hd, 0, word & HD_RS, word & HD_DATA);
}

/* Point the counter at a cell. Return: the controller that has it. */
static struct hd_controller *go_to(struct hd_panel *panel, unsigned int row, unsigned int col)
{
	bool lower = row >= 2, own = lower && panel->geometry.two_enables;
	struct hd_controller *hd = &panel->controller[own];

	col += lower && !own ? panel->geometry.cols : 0;
	instruct(hd, HD_SET_DDRAM | (row % 2 * HD_LINE2_ADDRESS + col));
	return hd;
}

void scene_foresee(const struct scene *scene, const struct lcd *lcd, struct hd_glass *glass)
{
	const struct hd_geometry *size = &lcd->config.panel.geometry;
	struct hd_panel panel;
	unsigned int i, n;

	hd_panel_init(&panel, &(struct hd_panel_config){ .geometry = *size }, 0);
	for (i = 0; i < HD_MAX_CONTROLLERS; i++) {
		struct hd_controller *hd = &panel.controller[i];

		instruct(hd, HD_FUNCTION | (size->rows > 1 ? HD_FUNCTION_2LINE : 0));
		instruct(hd, HD_DISPLAY | (scene->display & HD_DISPLAY_ON));
		memcpy(hd->cgram + HD_GLYPH_ROWS, scene->dots, sizeof(scene->dots));
		for (n = abs(scene->shift); n; n--)
			instruct(hd, HD_SHIFT | HD_SHIFT_DISPLAY |
				     (scene->shift > 0 ? HD_SHIFT_RIGHT : 0));
	}
	for (i = 0; i < size->rows; i++) {
		for (n = 0; n < size->cols; n++) {
			__u8 code = scene->page.text[i][n];

			if (code <= SCENE_GLYPHS && hd_is_oled(lcd_controller(lcd)))
				code |= GLYPH_ALIAS;
			instruct(go_to(&panel, i, n), HD_RS | code);
		}
	}
	instruct(go_to(&panel, scene->cursor.row, scene->cursor.col), HD_DISPLAY | scene->display);

	hd_glass_render(glass, &panel);
}
