// SPDX-License-Identifier: GPL-2.0
/*
 * A display's memory, which lasts until its binding and its last file are gone.
 */

#include <linux/device.h>
#include <linux/slab.h>

#include "display.h"

static void lcd_display_free(struct kref *ref)
{
	struct lcd_display *lcd = container_of(ref, struct lcd_display, ref);

	mutex_destroy(&lcd->bus_lock);
	mutex_destroy(&lcd->lock);
	kfree(lcd);
}

void lcd_display_put(struct lcd_display *lcd)
{
	kref_put(&lcd->ref, lcd_display_free);
}

static void lcd_display_unbound(void *lcd)
{
	lcd_display_put(lcd);
}

/* Returns a display on which @dev holds a reference until it is unbound, or NULL */
struct lcd_display *lcd_display_create(struct device *dev)
{
	struct lcd_display *lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);

	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	mutex_init(&lcd->bus_lock);
	lcd->layers.shared = &lcd->screen;
	lcd->dev = dev;
	dev_set_drvdata(dev, lcd);

	return devm_add_action_or_reset(dev, lcd_display_unbound, lcd) ? NULL : lcd;
}
