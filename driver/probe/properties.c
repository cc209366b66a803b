// SPDX-License-Identifier: GPL-2.0
/*
 * The device tree's account of a display. A property that is wrong or missing
 * gets one line in the log, which names it and says what is allowed.
 */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/string.h>

#include "charset/charset.h"
#include "display.h"
#include "language/parser.h"
#include "properties.h"

#define LCD_EXECUTION_MIN_US		10
#define LCD_EXECUTION_MAX_US		2000
#define LCD_DEFAULT_REPAIR_INTERVAL_MS	5000
#define LCD_DEFAULT_CONTRAST		32
#define LCD_DEFAULT_GREETING		"lcd6800"

static int lcd_require_u32(struct device *dev, const char *name, u32 min, u32 max,
			   u32 *value)
{
	if (device_property_count_u32(dev, name) != 1 ||
	    device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL,
				     "%s: must be given as one number, from %u to %u\n",
				     name, min, max);

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL,
				     "%s: is %u, but must be from %u to %u\n",
				     name, *value, min, max);

	return 0;
}

/* @value holds the default */
static int lcd_optional_u32(struct device *dev, const char *name, u32 min,
			    u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	return lcd_require_u32(dev, name, min, max, value);
}

/* "readable = <0>" must not be taken for a yes: it could cost a GPIO bank */
int lcd_optional_flag(struct device *dev, const char *name, bool *value)
{
	*value = device_property_present(dev, name);
	if (*value && device_property_count_u8(dev, name) > 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s: must have no value; leave it out to turn it off\n",
				     name);

	return 0;
}

/* Returns the number of lines, which must be @either or @or, or an error */
int lcd_count_lines(struct device *dev, const char *name, int either, int or)
{
	int count = max(gpiod_count(dev, name), 0);

	if (count == either || count == or)
		return count;

	if (either == or)
		return dev_err_probe(dev, -EINVAL,
				     "%s-gpios: has %d lines, but must have %d\n",
				     name, count, either);

	return dev_err_probe(dev, -EINVAL,
			     "%s-gpios: has %d lines, but must have %d or %d\n",
			     name, count, either, or);
}

/* @value holds the size that a name for new_device gives, or 0 */
static int lcd_read_size(struct device *dev, const char *name, u32 max, u32 *value)
{
	return *value ? 0 : lcd_require_u32(dev, name, 1, max, value);
}

/* @text holds the default. A property with no value is an empty text. */
static int lcd_optional_text(struct device *dev, const char *name, const char **text)
{
	if (!device_property_present(dev, name))
		return 0;

	*text = "";
	if (device_property_count_u8(dev, name) > 0 &&
	    device_property_read_string(dev, name, text))
		return dev_err_probe(dev, -EINVAL, "%s: must be a string, which may be empty\n",
				     name);

	return 0;
}

static int lcd_check_backlight(struct device *dev, const struct lcd_bus *bus)
{
	const char *other = bus->has_light ? "the backpack's backlight bit" : NULL;
	int lines = lcd_count_lines(dev, "backlight", 0, 1);
	const struct {
		const char *name;
		bool given;
	} ways[] = {
		{ "backlight-gpios", lines > 0 },
		{ "backlight", device_property_present(dev, "backlight") },
		{ "backlight-trigger", device_property_present(dev, "backlight-trigger") },
	};
	unsigned int i;

	if (lines < 0)
		return lines;

	for (i = 0; i < ARRAY_SIZE(ways); i++) {
		if (!ways[i].given)
			continue;
		if (other)
			return dev_err_probe(dev, -EINVAL,
					     "%s: must not be given together with %s\n",
					     ways[i].name, other);
		other = ways[i].name;
	}

	return 0;
}

static int lcd_read_layout(struct device *dev, const struct lcd_bus *bus,
			   struct lcd_layout *layout)
{
	u32 max_cols = HD44780_LINE_SIZE, max_buffer = LCD_MAX_COLS;
	bool shared_lines;
	int err;

	err = lcd_read_size(dev, "display-height-chars", LCD_MAX_ROWS, &layout->rows);
	if (err)
		return err;

	layout->chips = bus->chips;
	if (layout->chips > 1 && layout->rows != LCD_MAX_ROWS)
		return dev_err_probe(dev, -EINVAL,
				     "enable-%s: must have 1 line unless display-height-chars is 4\n",
				     device_property_present(dev, "enable-bits") ?
				     "bits" : "gpios");

	/* One controller drives rows 2 and 3 from the rest of rows 0 and 1 */
	shared_lines = layout->rows > 2 && layout->chips == 1;
	if (shared_lines)
		max_cols = HD44780_LINE_SIZE / 2;
	else if (layout->rows == 1)
		max_cols = LCD_MAX_COLS;

	err = lcd_read_size(dev, "display-width-chars", max_cols, &layout->cols);
	if (err)
		return err;

	if (shared_lines) {
		layout->buffer_width = layout->cols;
		max_buffer = HD44780_LINE_SIZE - layout->cols;
	} else {
		layout->buffer_width = max_t(u32, layout->cols, HD44780_LINE_SIZE);
	}

	err = lcd_optional_u32(dev, "internal-buffer-width", layout->cols,
			       max_buffer, &layout->buffer_width) ?:
	      lcd_optional_flag(dev, "split-row", &layout->split_row);
	if (err)
		return err;

	if (layout->split_row && (layout->rows != 1 || layout->cols % 2))
		return dev_err_probe(dev, -EINVAL,
				     "split-row: must be given only for one row of an even width\n");

	return 0;
}

static int lcd_read_timing(struct device *dev, struct lcd_display *lcd)
{
	struct lcd_link *link = &lcd->controller.link;
	u32 execution_us = link->variant->execution_us;
	int err;

	if (!link->variant->no_repair)
		lcd->repair_interval_ms = LCD_DEFAULT_REPAIR_INTERVAL_MS;

	err = lcd_optional_u32(dev, "execution-time-us", LCD_EXECUTION_MIN_US,
			       LCD_EXECUTION_MAX_US, &execution_us) ?:
	      lcd_optional_u32(dev, "bus-delay-ns", 0, LCD_BUS_DELAY_MAX_NS,
			       &link->bus->delay_ns) ?:
	      lcd_optional_u32(dev, "repair-interval-ms", 0,
			       LCD_REPAIR_INTERVAL_MAX_MS, &lcd->repair_interval_ms) ?:
	      lcd_optional_u32(dev, "backlight-timeout-ms", 0,
			       LCD_BACKLIGHT_TIMEOUT_MAX_MS, &lcd->backlight_timeout_ms);
	link->execution_ns = execution_us * NSEC_PER_USEC;

	return err;
}

static int lcd_read_contrast(struct device *dev, struct lcd_link *link)
{
	if (!link->variant->tune)
		return 0;

	link->contrast = LCD_DEFAULT_CONTRAST;

	return lcd_optional_u32(dev, "contrast", 0, LCD_CONTRAST_MAX, &link->contrast) ?:
	       lcd_optional_flag(dev, "supply-5v", &link->supply_5v);
}

/* Returns an LCD_ROM_* or an error */
static int lcd_read_rom(struct device *dev, const struct lcd_variant *variant)
{
	const char *name = "";
	int rom;

	if (!device_property_present(dev, "character-rom"))
		return variant->rom;

	device_property_read_string(dev, "character-rom", &name);
	rom = match_string(lcd_rom_names, LCD_ROM_COUNT, name);
	if (rom < 0)
		return dev_err_probe(dev, -EINVAL,
				     "character-rom: is \"%s\", but must be a00, a02, european or cyrillic, or st7032\n",
				     name);
	if (!lcd_variant_has_rom(variant, rom))
		return dev_err_probe(dev, -EINVAL,
				     "character-rom: must not be %s, which a %s does not have\n",
				     name, variant->name);

	return rom;
}

static int lcd_read_modes(struct device *dev, struct lcd_screen *screen)
{
	bool wrap, scroll, raw;
	int err;

	err = lcd_optional_flag(dev, "wrap", &wrap) ?:
	      lcd_optional_flag(dev, "scroll", &scroll) ?:
	      lcd_optional_flag(dev, "raw", &raw);
	if (err)
		return err;

	screen->lasting_modes = (wrap ? LCD_MODE_WRAP : 0) | (scroll ? LCD_MODE_SCROLL : 0) |
				(raw ? LCD_MODE_RAW : 0);
	lcd_screen_reset(screen);

	return 0;
}

static int lcd_read_texts(struct device *dev, struct lcd_display *lcd)
{
	const char *greeting = LCD_DEFAULT_GREETING, *farewell = "";
	struct lcd_screen *screen = &lcd->screen;
	struct lcd_parser parser = { };
	int err;

	err = lcd_optional_text(dev, "greeting", &greeting) ?:
	      lcd_optional_text(dev, "farewell", &farewell);
	if (err)
		return err;

	if (strscpy(lcd->farewell, farewell, sizeof(lcd->farewell)) < 0)
		return dev_err_probe(dev, -EINVAL, "farewell: must be at most %d bytes long\n",
				     LCD_FAREWELL_MAX);

	lcd_parser_write(&parser, screen, greeting, strlen(greeting));
	lcd_parser_end(&parser, screen);
	lcd_cursor_move_to(screen, 0, 0);
	screen->greeting = true;

	return 0;
}

/**
 * lcd_read_properties() - set up a display by the properties that any bus has
 * @lcd: the display, with its controller initialised; nothing else can see it yet
 * @layout: zero, but for the size if that is known without a device tree
 *
 * Return: 0 or an error.
 */
int lcd_read_properties(struct lcd_display *lcd, struct lcd_layout *layout)
{
	struct lcd_link *link = &lcd->controller.link;
	struct device *dev = lcd->dev;
	int ret;

	ret = lcd_check_backlight(dev, link->bus) ?:
	      lcd_read_layout(dev, link->bus, layout) ?:
	      lcd_read_timing(dev, lcd) ?:
	      lcd_read_contrast(dev, link) ?:
	      lcd_read_rom(dev, link->variant);
	if (ret < 0)
		return ret;

	lcd_screen_init(&lcd->screen, layout, ret);

	return lcd_read_modes(dev, &lcd->screen) ?: lcd_read_texts(dev, lcd);
}
