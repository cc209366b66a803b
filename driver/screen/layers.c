// SPDX-License-Identifier: GPL-2.0
/*
 * A display's screens: which of them shows, and whether the backlight is lit.
 * A layer is a whole screen like the shared one, and nothing is ever blended.
 */

#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "layers.h"

/* So that a background does not peep out between a program's clear and its text */
#define LCD_BACKGROUND_DELAY_MS	2000

static void lcd_layers_remove(struct lcd_layers *layers, const struct lcd_screen *layer)
{
	unsigned int i, kept = 0;

	for (i = 0; i < layers->count; i++)
		if (layers->stack[i] != layer)
			layers->stack[kept++] = layers->stack[i];

	layers->count = kept;
}

static struct lcd_screen *lcd_layer_create(const struct lcd_screen *shared)
{
	struct lcd_screen *layer = kzalloc(sizeof(*layer), GFP_KERNEL_ACCOUNT);

	if (!layer)
		return NULL;

	lcd_screen_init(layer, &shared->layout, shared->rom);
	layer->lasting_modes = shared->lasting_modes;
	layer->modes = lcd_screen_default_modes(layer);
	layer->reinit = false;

	return layer;
}

/**
 * lcd_layers_set() - begin or end a layer, or change its kind
 * @layers: the display's
 * @layer: the owner's pointer to it, which is NULL while it has none
 * @kind: LCD_LAYER_*
 *
 * Return: 0, -EBUSY if there are too many, or -ENOMEM. Ending one cannot fail.
 */
int lcd_layers_set(struct lcd_layers *layers, struct lcd_screen **layer, unsigned int kind)
{
	if (kind == (*layer ? (*layer)->kind : LCD_LAYER_NONE))
		return 0;

	lcd_layers_remove(layers, *layer);
	if (kind == LCD_LAYER_NONE) {
		kfree(*layer);
		*layer = NULL;
		return 0;
	}

	if (layers->count == LCD_MAX_LAYERS)
		return -EBUSY;

	*layer = *layer ?: lcd_layer_create(layers->shared);
	if (!*layer)
		return -ENOMEM;

	(*layer)->kind = kind;
	(*layer)->switched_on = true;
	layers->stack[layers->count++] = *layer;

	return 0;
}

void lcd_layers_set_rom(struct lcd_layers *layers, unsigned int rom)
{
	unsigned int i;

	layers->shared->rom = rom;
	for (i = 0; i < layers->count; i++)
		layers->stack[i]->rom = rom;
}

/* The newest layer of a kind, or else the shared screen */
static struct lcd_screen *lcd_layers_newest(const struct lcd_layers *layers, unsigned int kind)
{
	unsigned int i;

	for (i = layers->count; i--; )
		if (layers->stack[i]->kind == kind)
			return layers->stack[i];

	return layers->shared;
}

/* The screen that rules the backlight. It shows, unless a background does. */
struct lcd_screen *lcd_layers_front(const struct lcd_layers *layers)
{
	return lcd_layers_newest(layers, LCD_LAYER_COVER);
}

const struct lcd_screen *lcd_layers_shown(const struct lcd_layers *layers)
{
	const struct lcd_screen *front = lcd_layers_front(layers);

	if (front != layers->shared || !layers->vacant || lcd_screen_has_text(front))
		return front;

	return lcd_layers_newest(layers, LCD_LAYER_BACKGROUND);
}

bool lcd_layers_timed_out(const struct lcd_layers *layers)
{
	return layers->timed_out && !lcd_layers_front(layers)->switched_on;
}

bool lcd_layers_lit(const struct lcd_layers *layers)
{
	const struct lcd_screen *front = lcd_layers_front(layers);

	return front->flash || (front->modes & LCD_MODE_BACKLIGHT && !lcd_layers_timed_out(layers));
}

static u64 lcd_background_tick(struct lcd_layers *layers, u64 now_ms)
{
	if (lcd_screen_has_text(layers->shared))
		layers->vacant_ms = LCD_NEVER;
	else if (layers->vacant_ms == LCD_NEVER)
		layers->vacant_ms = now_ms + LCD_BACKGROUND_DELAY_MS;

	layers->vacant = now_ms >= layers->vacant_ms;

	return layers->vacant || !layers->count ? LCD_NEVER : layers->vacant_ms;
}

static u64 lcd_timeout_tick(struct lcd_layers *layers, u64 now_ms, u32 timeout_ms)
{
	struct lcd_screen *front = lcd_layers_front(layers);
	u64 dark_ms;

	if (front->switched_on)
		layers->lit_ms = now_ms;
	front->switched_on = false;

	dark_ms = timeout_ms ? layers->lit_ms + timeout_ms : LCD_NEVER;
	layers->timed_out = now_ms >= dark_ms;
	if (layers->timed_out || !timeout_ms)
		return LCD_NEVER;

	/* A timer can be late by an eighth, so a long wait is made in stages */
	return dark_ms - (dark_ms - now_ms) / 8;
}

/**
 * lcd_layers_tick() - bring every screen up to the present, hidden ones too
 * @layers: the screens. A layer's &lcd_screen.reinit passes to the shared one.
 * @now_ms: the time, by any clock that does not go back
 * @timeout_ms: how long the backlight stays on, or 0 for ever
 *
 * Return: the time for the next call, or %LCD_NEVER.
 */
u64 lcd_layers_tick(struct lcd_layers *layers, u64 now_ms, u32 timeout_ms)
{
	u64 next_ms = lcd_screen_tick(layers->shared, now_ms);
	unsigned int i;

	for (i = 0; i < layers->count; i++) {
		next_ms = min(next_ms, lcd_screen_tick(layers->stack[i], now_ms));
		layers->shared->reinit |= layers->stack[i]->reinit;
		layers->stack[i]->reinit = false;
	}
	next_ms = min(next_ms, lcd_background_tick(layers, now_ms));

	return min(next_ms, lcd_timeout_tick(layers, now_ms, timeout_ms));
}
