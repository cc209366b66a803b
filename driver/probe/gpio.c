// SPDX-License-Identifier: GPL-2.0
/*
 * The driver of displays on GPIO lines.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "binding.h"
#include "properties.h"

static int lcd_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct lcd_variant *variant = device_get_match_data(dev);
	struct lcd_bus *bus;
	int width, chips, ret;
	bool readable;

	/* Only driver_override binds a node that matches nothing */
	if (!variant)
		return dev_err_probe(dev, -ENODEV,
				     "compatible: must name a controller of the HD44780 family\n");

	width = lcd_count_lines(dev, "data", 4, 8);
	if (width < 0)
		return width;

	chips = lcd_count_lines(dev, "enable", 1, LCD_MAX_CHIPS);
	if (chips < 0)
		return chips;

	ret = lcd_count_lines(dev, "rs", 1, 1);
	if (ret < 0)
		return ret;

	ret = lcd_optional_flag(dev, "readable", &readable) ?: lcd_count_lines(dev, "rw", 0, 1);
	if (ret < 0)
		return ret;
	if (!ret && readable)
		return dev_err_probe(dev, -EINVAL,
				     "readable: must be given together with rw-gpios\n");

	bus = lcd_gpio_create(dev, width, chips);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	bus->readable = readable;

	return lcd_bind(dev, bus, variant, 0, 0);
}

static void lcd_gpio_shutdown(struct platform_device *pdev)
{
	lcd_shutdown(&pdev->dev);
}

static const struct of_device_id lcd_of_match[] = {
	{ .compatible = "hit,hd44780u", .data = &lcd_variants[LCD_HD44780U] },
	{ .compatible = "icore,aip31066", .data = &lcd_variants[LCD_AIP31066] },
	{ .compatible = "sitronix,st7066u", .data = &lcd_variants[LCD_ST7066U] },
	{ .compatible = "sunplus,splc780d", .data = &lcd_variants[LCD_SPLC780D] },
	{ .compatible = "winstar,ws0010", .data = &lcd_variants[LCD_WS0010] },
	{ .compatible = "hit,hd44780", .data = &lcd_variants[LCD_TAKEN_OVER] },
	{ }
};

/*
 * The in-tree driver's compatible gets no alias, so that installing this module
 * never takes a display away from that one.
 */
static const struct of_device_id lcd_of_aliases[] __maybe_unused = {
	{ .compatible = "hit,hd44780u" },
	{ .compatible = "icore,aip31066" },
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "sunplus,splc780d" },
	{ .compatible = "winstar,ws0010" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd_of_aliases);

struct platform_driver lcd_gpio_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = lcd_of_match,
		.pm = pm_sleep_ptr(&lcd_pm_ops),
	},
	.probe = lcd_gpio_probe,
	.shutdown = lcd_gpio_shutdown,
};
