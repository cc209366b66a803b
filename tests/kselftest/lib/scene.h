/* SPDX-License-Identifier: GPL-2.0 */
/* Random contents for a display, and random ways to them. lrand48() decides. */
#ifndef LCD_TEST_SCENE_H
#define LCD_TEST_SCENE_H

#include <linux/lcd6800.h>
#include <stdlib.h>

#include "page.h"

#define SCENE_GLYPHS		2

/* A background shows this long after the shared screen was cleared. */
#define SCENE_BACKGROUND_MS	2000

enum scene_way {
	SCENE_WRITTEN,
	SCENE_STEPPED,		/* shifted a cell a frame, which the controller may do itself */
	SCENE_SCROLLED,		/* where marquees were stopped */
	SCENE_COVER,
	SCENE_UNCOVERED,	/* on the shared screen, once a cover has gone */
	SCENE_BACKGROUND,
};

struct scene {
	enum scene_way way;
	struct page page;
	__u8 dots[SCENE_GLYPHS][HD_GLYPH_ROWS];
	struct lcd_cursor cursor;
	unsigned int display;	/* HD_DISPLAY_* */
	int shift;
};

static inline unsigned int below(unsigned int limit)
{
	return lrand48() % limit;
}

void scene_invent(struct scene *scene, const struct lcd *lcd);
/* The last frame may still be on its way. Marquees leave their rows in &scene.page. */
bool scene_send(struct scene *scene, struct lcd *lcd);
/* Work the glass out on a second model, which gets plain instructions and no driver's. */
void scene_foresee(const struct scene *scene, const struct lcd *lcd, struct hd_glass *glass);

#endif /* LCD_TEST_SCENE_H */
