/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Keeping the controllers a copy of the image: start, update and repair.
 */
#ifndef LCD6800_CONTROLLER_H
#define LCD6800_CONTROLLER_H

#include <linux/types.h>

#include "chip.h"

struct device;

/**
 * struct lcd_controller - a display's chips; guarded by &lcd_display.bus_lock
 * @dev: for messages
 * @link: what the chips share
 * @chips: the chips
 * @started: they have been initialised once
 * @in_step: they can be trusted to hold what was sent
 * @warned: a stuck busy flag has been logged
 * @stats: what has happened to them
 */
struct lcd_controller {
	struct device *dev;
	struct lcd_link link;
	struct lcd_chip chips[LCD_MAX_CHIPS];
	bool started;
	bool in_step;
	bool warned;
	struct lcd_stats stats;
};

void lcd_controller_init(struct lcd_controller *ctl, struct device *dev, struct lcd_bus *bus,
			 const struct lcd_variant *variant);
void lcd_controller_forget(struct lcd_controller *ctl);
void lcd_controller_powered_on(struct lcd_controller *ctl);
void lcd_controller_release(struct lcd_controller *ctl);
void lcd_controller_adapt(const struct lcd_controller *ctl, struct lcd_image *image,
			  unsigned int rom);
int lcd_controller_show(struct lcd_controller *ctl, const struct lcd_image *image);
int lcd_controller_repair(struct lcd_controller *ctl, struct lcd_image *image);
int lcd_controller_read_ram(struct lcd_controller *ctl, struct lcd_image *image,
			    struct lcd_ram *ram);

#endif /* LCD6800_CONTROLLER_H */
