// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight: a GPIO line, a backlight device, LEDs, a backpack's pin, or nothing.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>

#include "backlight.h"
#include "bus/bus.h"

/* A kernel that has no LEDs must still show text */
static int lcd_backlight_request_trigger(struct lcd_backlight *light, struct device *dev)
{
	const char *name;

	if (device_property_read_string(dev, "backlight-trigger", &name) || !*name)
		return dev_err_probe(dev, -EINVAL, "backlight-trigger: must be a name\n");

	if (IS_ENABLED(CONFIG_LEDS_TRIGGERS))
		light->trigger = lcd_trigger_create(dev, name);
	if (IS_ERR(light->trigger))
		return dev_err_probe(dev, PTR_ERR(light->trigger),
				     "backlight-trigger: must be a name that no other trigger has\n");

	return 0;
}

int lcd_backlight_request(struct lcd_backlight *light, struct device *dev, struct lcd_bus *bus)
{
	int err;

	if (bus->has_light) {
		light->bus = bus;
		return 0;
	}

	if (device_property_present(dev, "backlight-trigger"))
		return lcd_backlight_request_trigger(light, dev);

	light->device = devm_of_find_backlight(dev);
	if (IS_ERR(light->device))
		return dev_err_probe(dev, PTR_ERR(light->device),
				     "backlight: must point to a backlight device\n");

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_HIGH);
	err = PTR_ERR_OR_ZERO(light->gpio) ?:
	      gpiod_set_consumer_name(light->gpio, "lcd6800 backlight");
	if (err)
		return dev_err_probe(dev, err,
				     "backlight-gpios: cannot take it; it must be a line that nothing else uses\n");

	return 0;
}

int lcd_backlight_set(struct lcd_backlight *light, bool on)
{
	int err = 0;

	if (light->known && light->on == on)
		return 0;

	/* Unlike setting its value, this reports an error on every kernel */
	if (light->gpio)
		err = gpiod_direction_output(light->gpio, on);
	else if (light->bus)
		err = light->bus->ops->set_light(light->bus, on);
	else if (IS_ENABLED(CONFIG_LEDS_TRIGGERS) && light->trigger)
		lcd_trigger_set(light->trigger, on);
	else if (on)
		err = backlight_enable(light->device);
	else
		err = backlight_disable(light->device);

	light->known = !err;
	light->on = on;

	return err;
}
