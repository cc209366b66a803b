// SPDX-License-Identifier: GPL-2.0
/*
 * A display from probe to shutdown, whichever bus it is on.
 */

#include <linux/device.h>
#include <linux/string.h>

#include "binding.h"
#include "charset/charset.h"
#include "interface/interface.h"
#include "language/parser.h"
#include "panel/color.h"
#include "properties.h"

/**
 * lcd_bind() - do the part of a probe that follows the wiring
 * @dev: the device
 * @bus: the way to its controllers
 * @variant: their make
 * @cols: its width, or 0 if the properties give that
 * @rows: its height, likewise
 *
 * Return: 0 or an error, which has been logged.
 */
int lcd_bind(struct device *dev, struct lcd_bus *bus, const struct lcd_variant *variant,
	     unsigned int cols, unsigned int rows)
{
	struct lcd_layout layout = { .rows = rows, .cols = cols };
	struct lcd_display *lcd = lcd_display_create(dev);
	unsigned int rom;
	int err;

	if (!lcd)
		return -ENOMEM;

	lcd_controller_init(&lcd->controller, dev, bus, variant);
	err = lcd_read_properties(lcd, &layout) ?:
	      lcd_backlight_request(&lcd->backlight, dev, bus) ?:
	      lcd_worker_create(lcd);
	if (!err && IS_ENABLED(CONFIG_INPUT) && bus->buttons)
		err = lcd_buttons_create(lcd);
	if (!err && IS_ENABLED(CONFIG_LEDS_CLASS) && bus->color_use)
		err = lcd_color_create(lcd);
	if (err)
		return err;

	/* Before anyone can open it, so that an fsync() waits for the start */
	mutex_lock(&lcd->lock);
	rom = lcd->screen.rom;
	lcd_worker_kick(lcd);
	mutex_unlock(&lcd->lock);

	err = lcd_chardev_register(lcd);
	if (err)
		return dev_err_probe(dev, err, "cannot register the character device\n");

	dev_info(dev, "/dev/%s: %ux%u, %u-bit bus, ROM %s\n", lcd->name, layout.cols,
		 layout.rows, bus->width, lcd_rom_names[rom]);

	return 0;
}

/* What the screen holds goes with the farewell's first text, as a greeting does */
static void lcd_say_farewell(struct lcd_display *lcd)
	__must_hold(&lcd->lock)
{
	struct lcd_screen *screen = &lcd->screen;
	struct lcd_parser parser = { };

	/* The layers leave the stack, and their files free them later */
	lcd->layers.count = 0;
	lcd_screen_set_modes(screen, ~0, lcd_screen_default_modes(screen));
	screen->flash = false;
	screen->shift = 0;
	lcd_cursor_move_to(screen, 0, 0);
	screen->greeting = true;

	lcd_parser_write(&parser, screen, lcd->farewell, strlen(lcd->farewell));
	lcd_parser_end(&parser, screen);
}

/* The last words stay on the glass, and no byte is left half sent */
void lcd_shutdown(struct device *dev)
{
	struct lcd_display *lcd = dev_get_drvdata(dev);

	mutex_lock(&lcd->lock);
	if (*lcd->farewell) {
		lcd_say_farewell(lcd);
		lcd_worker_kick(lcd);
	}
	/* In the same step, or a program that still runs could write over it */
	WRITE_ONCE(lcd->state, LCD_GONE);
	mutex_unlock(&lcd->lock);

	lcd_worker_stop(lcd, LCD_GONE);
}

static int lcd_suspend(struct device *dev)
{
	lcd_worker_stop(dev_get_drvdata(dev), LCD_SUSPENDED);

	return 0;
}

static int lcd_resume(struct device *dev)
{
	lcd_worker_resume(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops lcd_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcd_suspend, lcd_resume)
};
