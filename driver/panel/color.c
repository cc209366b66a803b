// SPDX-License-Identifier: GPL-2.0
/*
 * Red, green and blue lights on the display's own bus, as LEDs. A colour travels
 * with the next frame, so fsync() waits for it and a repair restores it.
 */

#include <linux/device.h>
#include <linux/leds.h>

#include "color.h"
#include "display.h"

/**
 * struct lcd_color - one of the lights; it lasts until the driver is unbound
 * @cdev: for the LED core
 * @lcd: its display
 * @bit: its bit in &lcd_bus.color
 */
struct lcd_color {
	struct led_classdev cdev;
	struct lcd_display *lcd;
	u8 bit;
};

static const char *const lcd_color_names[][LCD_COLORS] = {
	[LCD_COLOR_BACKLIGHT] = { "red:backlight", "green:backlight", "blue:backlight" },
	[LCD_COLOR_INDICATOR] = { "red:indicator", "green:indicator", "blue:indicator" },
};

static int lcd_color_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct lcd_color *color = container_of(cdev, struct lcd_color, cdev);
	struct lcd_display *lcd = color->lcd;
	struct lcd_bus *bus = lcd->controller.link.bus;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(bus->color, brightness ? bus->color | color->bit : bus->color & ~color->bit);
	lcd_worker_kick(lcd);
	mutex_unlock(&lcd->lock);

	return 0;
}

/* For a bus that has such lights. Returns 0 or an error, which has been logged. */
int lcd_color_create(struct lcd_display *lcd)
{
	struct lcd_color *color = devm_kcalloc(lcd->dev, LCD_COLORS, sizeof(*color), GFP_KERNEL);
	const struct lcd_bus *bus = lcd->controller.link.bus;
	int i, err;

	if (!color)
		return -ENOMEM;

	for (i = 0; i < LCD_COLORS; i++, color++) {
		color->lcd = lcd;
		color->bit = BIT(i);
		color->cdev.name = lcd_color_names[bus->color_use][i];
		color->cdev.max_brightness = 1;
		color->cdev.brightness = READ_ONCE(bus->color) >> i & 1;
		color->cdev.brightness_set_blocking = lcd_color_set;
		/* The text stays when the driver goes, and so does its light */
		color->cdev.flags = LED_RETAIN_AT_SHUTDOWN;

		err = devm_led_classdev_register(lcd->dev, &color->cdev);
		if (err)
			return dev_err_probe(lcd->dev, err, "cannot register the LED %s\n",
					     color->cdev.name);
	}

	return 0;
}
