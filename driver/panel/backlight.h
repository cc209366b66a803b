/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The backlight: a GPIO line, a backlight device, LEDs, a backpack's pin, or nothing.
 */
#ifndef LCD6800_BACKLIGHT_H
#define LCD6800_BACKLIGHT_H

#include <linux/types.h>

struct backlight_device;
struct device;
struct gpio_desc;
struct lcd_bus;
struct lcd_trigger;

/**
 * struct lcd_backlight - guarded by &lcd_display.bus_lock
 * @gpio: the line that switches it
 * @device: the device that switches and dims it
 * @trigger: the trigger that its LEDs follow
 * @bus: the bus that has a pin for it
 * @known: @on can be trusted
 * @on: it was last switched on
 *
 * At most one of the pointers is set, and they are constant after probe.
 */
struct lcd_backlight {
	struct gpio_desc *gpio;
	struct backlight_device *device;
	struct lcd_trigger *trigger;
	struct lcd_bus *bus;
	bool known;
	bool on;
};

static inline bool lcd_backlight_exists(const struct lcd_backlight *light)
{
	return light->gpio || light->device || light->trigger || light->bus;
}

/* backlight.c */
int lcd_backlight_request(struct lcd_backlight *light, struct device *dev, struct lcd_bus *bus);
int lcd_backlight_set(struct lcd_backlight *light, bool on);

/* trigger.c, with CONFIG_LEDS_TRIGGERS */
struct lcd_trigger *lcd_trigger_create(struct device *dev, const char *name);
void lcd_trigger_set(struct lcd_trigger *trigger, bool on);

#endif /* LCD6800_BACKLIGHT_H */
