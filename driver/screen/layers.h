/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A display's screens: which of them shows, and whether the backlight is lit.
 */
#ifndef LCD6800_LAYERS_H
#define LCD6800_LAYERS_H

#include <linux/types.h>

#include "screen.h"

/**
 * struct lcd_layers - a display's screens; guarded by &lcd_display.lock
 * @shared: the screen of every file that has no layer
 * @stack: the layers, oldest first
 * @count: their number
 * @vacant_ms: from when on a background may show; %LCD_NEVER while @shared
 *	has text
 * @vacant: that time has come
 * @lit_ms: when the backlight was last switched on
 * @timed_out: that was too long ago
 *
 * All zero at the start, but for @shared.
 */
struct lcd_layers {
	struct lcd_screen *shared;
	struct lcd_screen *stack[LCD_MAX_LAYERS];
	unsigned int count;
	u64 vacant_ms;
	bool vacant;
	u64 lit_ms;
	bool timed_out;
};

int lcd_layers_set(struct lcd_layers *layers, struct lcd_screen **layer, unsigned int kind);
void lcd_layers_set_rom(struct lcd_layers *layers, unsigned int rom);
struct lcd_screen *lcd_layers_front(const struct lcd_layers *layers);
const struct lcd_screen *lcd_layers_shown(const struct lcd_layers *layers);
bool lcd_layers_timed_out(const struct lcd_layers *layers);
bool lcd_layers_lit(const struct lcd_layers *layers);
u64 lcd_layers_tick(struct lcd_layers *layers, u64 now_ms, u32 timeout_ms);

#endif /* LCD6800_LAYERS_H */
