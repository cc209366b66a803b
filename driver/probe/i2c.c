// SPDX-License-Identifier: GPL-2.0
/*
 * The driver of displays that are I2C clients: expanders, the AIP31068 and the ST7032.
 */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "binding.h"
#include "compat.h"
#include "properties.h"

enum lcd_i2c_chip {
	LCD_I2C_PCF8574 = LCD_PCF8574,
	LCD_I2C_MCP23008 = LCD_MCP23008,
	LCD_I2C_MCP23017 = LCD_MCP23017,
	LCD_I2C_AIP31068,
	LCD_I2C_ST7032,
};

/**
 * struct lcd_i2c_kind - what a compatible, or a name for new_device, stands for
 * @chip: what answers at the address
 * @cols: the display's width, or 0 if the properties give that
 * @rows: its height, likewise
 */
struct lcd_i2c_kind {
	enum lcd_i2c_chip chip;
	u8 cols;
	u8 rows;
};

/* The commonest board with each expander: YwRobot's backpack, Adafruit's, and its plate */
static const struct lcd_pin_map lcd_default_maps[] = {
	[LCD_I2C_PCF8574].pins = {
		[LCD_PIN_DB4] = BIT(4), BIT(5), BIT(6), BIT(7),
		[LCD_PIN_RS] = BIT(0), [LCD_PIN_RW] = BIT(1), [LCD_PIN_E] = BIT(2),
		[LCD_PIN_LIGHT] = BIT(3),
	},
	[LCD_I2C_MCP23008].pins = {
		[LCD_PIN_DB4] = BIT(3), BIT(4), BIT(5), BIT(6),
		[LCD_PIN_RS] = BIT(1), [LCD_PIN_E] = BIT(2), [LCD_PIN_LIGHT] = BIT(7),
	},
	[LCD_I2C_MCP23017] = {
		.pins = {
			[LCD_PIN_DB4] = BIT(12), BIT(11), BIT(10), BIT(9),
			[LCD_PIN_RS] = BIT(15), [LCD_PIN_RW] = BIT(14), [LCD_PIN_E] = BIT(13),
			[LCD_PIN_RED] = BIT(6), BIT(7), BIT(8),
			[LCD_PIN_BUTTON] = BIT(3), BIT(2), BIT(4), BIT(1), BIT(0),
		},
		.light_active_low = true,
	},
};

static const struct lcd_map_property {
	const char *name;
	enum lcd_pin first;
	int least;
	int most;
	bool all_or_none;
} lcd_map_properties[] = {
	{ "data-bits", LCD_PIN_DB4, 4, 4 },
	{ "rs-bit", LCD_PIN_RS, 1, 1 },
	{ "rw-bit", LCD_PIN_RW, 0, 1 },
	{ "enable-bits", LCD_PIN_E, 1, LCD_MAX_CHIPS },
	{ "backlight-bit", LCD_PIN_LIGHT, 0, 1 },
	{ "color-bits", LCD_PIN_RED, 0, LCD_COLORS, true },
	{ "button-bits", LCD_PIN_BUTTON, 0, LCD_MAX_BUTTONS },
	{ }
};

static int lcd_refuse_count(struct device *dev, const struct lcd_map_property *prop)
{
	bool range = prop->most - prop->least > 1 && !prop->all_or_none;

	if (prop->least == prop->most)
		return dev_err_probe(dev, -EINVAL, "%s: must have %d in a pin map\n",
				     prop->name, prop->most);

	return dev_err_probe(dev, -EINVAL, "%s: must have %d %s %d in a pin map\n",
			     prop->name, prop->least, range ? "to" : "or", prop->most);
}

static int lcd_read_pins(struct device *dev, const struct lcd_map_property *prop, bool mcp23017,
			 struct lcd_pin_map *map)
{
	u32 bits[LCD_MAX_BUTTONS], last = mcp23017 ? 15 : 7;
	int i, count = 0;

	if (device_property_present(dev, prop->name))
		count = device_property_count_u32(dev, prop->name);

	if (count && prop->first >= LCD_PIN_RED && !mcp23017)
		return dev_err_probe(dev, -EINVAL, "%s: must be given only for an MCP23017\n",
				     prop->name);

	if (count < prop->least || count > prop->most ||
	    (prop->all_or_none && count % prop->most) ||
	    (count && device_property_read_u32_array(dev, prop->name, bits, count)))
		return lcd_refuse_count(dev, prop);

	for (i = 0; i < count; i++) {
		if (bits[i] > last || lcd_map_pins(map, 0, LCD_PIN_COUNT, ~0) & BIT(bits[i]))
			return dev_err_probe(dev, -EINVAL,
					     "%s: has %u, but must have bits from 0 to %u that nothing else uses\n",
					     prop->name, bits[i], last);

		map->pins[prop->first + i] = BIT(bits[i]);
	}

	return 0;
}

/* @map holds the default. A map is given whole or not at all. */
static int lcd_read_map(struct device *dev, bool mcp23017, struct lcd_pin_map *map)
{
	const struct lcd_map_property *prop;
	bool given = false, active_low;
	int err = 0;

	for (prop = lcd_map_properties; prop->name; prop++)
		given |= device_property_present(dev, prop->name);

	if (given) {
		memset(map, 0, sizeof(*map));
		for (prop = lcd_map_properties; !err && prop->name; prop++)
			err = lcd_read_pins(dev, prop, mcp23017, map);
	}

	err = err ?: lcd_optional_flag(dev, "backlight-active-low", &active_low);
	if (!err && active_low)
		map->light_active_low = true;

	return err;
}

/* Returns the make of the controller behind a backpack, or an error */
static int lcd_read_controller(struct device *dev)
{
	const char *name = "";
	int id;

	if (!device_property_present(dev, "controller"))
		return LCD_HD44780U;

	device_property_read_string(dev, "controller", &name);
	for (id = 0; id < LCD_VARIANT_COUNT; id++)
		if (lcd_variants[id].name && !strcmp(name, lcd_variants[id].name))
			return id;

	return dev_err_probe(dev, -EINVAL,
			     "controller: is \"%s\", but must be hd44780u, aip31066, st7066u, splc780d or ws0010\n",
			     name);
}

/* Returns the bus's clock, which a multiplexer's channel inherits, or 0 */
static u32 lcd_i2c_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	for (; adapter && !hz; adapter = i2c_parent_is_i2c_adapter(adapter))
		device_property_read_u32(&adapter->dev, "clock-frequency", &hz);

	return min_t(u32, hz, I2C_MAX_ULTRA_FAST_MODE_FREQ);
}

static int lcd_backpack_probe(struct i2c_client *client, const struct lcd_i2c_kind *kind)
{
	enum lcd_expander type = (enum lcd_expander)kind->chip;
	struct lcd_pin_map map = lcd_default_maps[kind->chip];
	struct device *dev = &client->dev;
	struct lcd_bus *bus;
	bool readable;
	int id;

	id = lcd_read_map(dev, type == LCD_MCP23017, &map) ?:
	     lcd_optional_flag(dev, "readable", &readable) ?: lcd_read_controller(dev);
	if (id < 0)
		return id;
	if (readable && !map.pins[LCD_PIN_RW])
		return dev_err_probe(dev, -EINVAL,
				     "readable: must be given together with rw-bit\n");

	bus = lcd_expander_create(client, lcd_i2c_hz(client->adapter), type, &map);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	bus->readable = readable;

	return lcd_bind(dev, bus, &lcd_variants[id], kind->cols, kind->rows);
}

static int lcd_direct_probe(struct i2c_client *client, const struct lcd_i2c_kind *kind,
			    enum lcd_variant_id id, const char *why_not_read)
{
	struct device *dev = &client->dev;
	struct lcd_bus *bus;

	if (device_property_present(dev, "readable"))
		return dev_err_probe(dev, -EINVAL,
				     "readable: must not be given for an %s\n", why_not_read);

	bus = lcd_i2c_create(client, lcd_i2c_hz(client->adapter));

	return PTR_ERR_OR_ZERO(bus) ?:
	       lcd_bind(dev, bus, &lcd_variants[id], kind->cols, kind->rows);
}

#define LCD_KIND(...)	(&(const struct lcd_i2c_kind){ __VA_ARGS__ })

static const struct of_device_id lcd_i2c_of_match[] = {
	{ .compatible = "lcd6800,pcf8574", .data = LCD_KIND(LCD_I2C_PCF8574) },
	{ .compatible = "lcd6800,mcp23008", .data = LCD_KIND(LCD_I2C_MCP23008) },
	{ .compatible = "lcd6800,mcp23017-lcd", .data = LCD_KIND(LCD_I2C_MCP23017) },
	{ .compatible = "icore,aip31068", .data = LCD_KIND(LCD_I2C_AIP31068) },
	{ .compatible = "sitronix,st7032i", .data = LCD_KIND(LCD_I2C_ST7032) },
	{ }
};
MODULE_DEVICE_TABLE(of, lcd_i2c_of_match);

static const struct i2c_device_id lcd_i2c_ids[] = {
	{ "lcd6800-16x2", (kernel_ulong_t)LCD_KIND(LCD_I2C_PCF8574, 16, 2) },
	{ "lcd6800-20x4", (kernel_ulong_t)LCD_KIND(LCD_I2C_PCF8574, 20, 4) },
	{ "lcd6800-mcp-16x2", (kernel_ulong_t)LCD_KIND(LCD_I2C_MCP23008, 16, 2) },
	{ "lcd6800-mcp-20x4", (kernel_ulong_t)LCD_KIND(LCD_I2C_MCP23008, 20, 4) },
	{ "lcd6800-plate-16x2", (kernel_ulong_t)LCD_KIND(LCD_I2C_MCP23017, 16, 2) },
	{ "lcd6800-aip-16x2", (kernel_ulong_t)LCD_KIND(LCD_I2C_AIP31068, 16, 2) },
	{ "lcd6800-aip-20x4", (kernel_ulong_t)LCD_KIND(LCD_I2C_AIP31068, 20, 4) },
	{ "lcd6800-st-8x2", (kernel_ulong_t)LCD_KIND(LCD_I2C_ST7032, 8, 2) },
	{ "lcd6800-st-16x2", (kernel_ulong_t)LCD_KIND(LCD_I2C_ST7032, 16, 2) },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcd_i2c_ids);

static int lcd_i2c_probe(struct i2c_client *client)
{
	const struct i2c_device_id *id = i2c_match_id(lcd_i2c_ids, client);
	const struct lcd_i2c_kind *kind = device_get_match_data(&client->dev);

	if (!kind && id)
		kind = (const struct lcd_i2c_kind *)id->driver_data;

	/* The core offers us any client named "pcf8574", a plain expander too */
	if (!kind)
		return -ENODEV;

	switch (kind->chip) {
	case LCD_I2C_AIP31068:
		return lcd_direct_probe(client, kind, LCD_AIP31068,
					"AIP31068, which a read can hang");
	case LCD_I2C_ST7032:
		return lcd_direct_probe(client, kind, LCD_ST7032, "ST7032, which cannot be read");
	default:
		return lcd_backpack_probe(client, kind);
	}
}

static void lcd_i2c_shutdown(struct i2c_client *client)
{
	lcd_shutdown(&client->dev);
}

static struct i2c_driver lcd_i2c_driver = {
	.driver = {
		.name = KBUILD_MODNAME,
		.of_match_table = lcd_i2c_of_match,
		.pm = pm_sleep_ptr(&lcd_pm_ops),
	},
	.id_table = lcd_i2c_ids,
	.LCD_I2C_PROBE = lcd_i2c_probe,
	.shutdown = lcd_i2c_shutdown,
};

/*
 * A client is named after its compatible, less the vendor. By that name the
 * expanders' GPIO drivers take a backpack too, if they are loaded first. So a
 * client of ours gets another name. Returns whether @dev is one.
 */
static bool lcd_i2c_rename(struct device *dev)
{
	const struct of_device_id *match = of_match_node(lcd_i2c_of_match, dev->of_node);
	const struct lcd_i2c_kind *kind = match ? match->data : NULL;
	struct i2c_client *client = i2c_verify_client(dev);

	/* Later compatibles were chosen so that no other driver has their names */
	if (!client || !kind || kind->chip == LCD_I2C_MCP23017 || kind->chip == LCD_I2C_ST7032)
		return false;

	strscpy(client->name, KBUILD_MODNAME, sizeof(client->name));

	return true;
}

static int lcd_i2c_claim(struct device *dev, void *unused)
{
	if (lcd_i2c_rename(dev))
		device_release_driver(dev);

	return 0;
}

static int lcd_i2c_notify(struct notifier_block *block, unsigned long action, void *dev)
{
	if (action == BUS_NOTIFY_ADD_DEVICE)
		lcd_i2c_rename(dev);

	return NOTIFY_DONE;
}

static struct notifier_block lcd_i2c_notifier = { .notifier_call = lcd_i2c_notify };

int lcd_i2c_register(void)
{
	int err = bus_register_notifier(&i2c_bus_type, &lcd_i2c_notifier);

	if (err)
		return err;

	bus_for_each_dev(&i2c_bus_type, NULL, NULL, lcd_i2c_claim);

	err = i2c_add_driver(&lcd_i2c_driver);
	if (err)
		bus_unregister_notifier(&i2c_bus_type, &lcd_i2c_notifier);

	return err;
}

void lcd_i2c_unregister(void)
{
	i2c_del_driver(&lcd_i2c_driver);
	bus_unregister_notifier(&i2c_bus_type, &lcd_i2c_notifier);
}
