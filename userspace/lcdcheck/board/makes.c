// SPDX-License-Identifier: GPL-2.0
/* The makes of I2C display. The backpacks' bits are those of the duinoWitchery hd44780 library. */

#include "board.h"

#define GROUNDED	0xff

#define MAP(name, chip, rs, rw, e, db4, light, light_active_low) {				\
	name, chip,										\
	HD_DATA_HIGH | HD_RS | HD_E | BIT(PIN_BACKLIGHT) | ((rw) == GROUNDED ? 0 : HD_RW),	\
	{ [HD_PIN_DB4] = (db4), (db4) + 1, (db4) + 2, (db4) + 3, rs, rw, e, 0, light },		\
	light_active_low }

const struct backpack_map backpack_maps[] = {
	MAP("ywrobot",		I2C_PCF8574,	0, 1,		2, 4, 3, false),
	MAP("robot_arduino",	I2C_PCF8574,	0, 1,		2, 4, 3, true),
	MAP("mjkdz",		I2C_PCF8574,	6, 5,		4, 0, 7, true),
	MAP("lcdxio",		I2C_PCF8574,	4, 5,		6, 0, 7, true),
	MAP("adafruit292",	I2C_MCP23008,	1, GROUNDED,	2, 3, 7, false),
	MAP("widehk",		I2C_MCP23008,	4, 5,		7, 0, 6, false),
	MAP("jeelabs",		I2C_MCP23008,	4, GROUNDED,	6, 0, 7, false),
	{ .name = "aip31068", .chip = I2C_AIP31068 },
	{ }
};

unsigned int backpack_bits(const struct backpack_map *map, unsigned int pins)
{
	unsigned int pin, bits = 0;

	for_each_pin(pin, pins & map->wired)
		bits |= BIT(map->bit[pin]);

	return bits;
}

static void read_bits(struct backpack_map *map, const char *node, const char *property,
		      unsigned int pin, unsigned int max)
{
	uint32_t cells[HD_PIN_DB4];
	unsigned int i, count = tree_cells(node, property, cells, max);

	for (i = 0; i < count; i++) {
		map->wired |= BIT(pin + i);
		map->bit[pin + i] = cells[i];
	}
}

static bool are_alike(const struct backpack_map *a, const struct backpack_map *b)
{
	unsigned int pin;

	for_each_pin(pin, a->wired)
		if (a->bit[pin] != b->bit[pin])
			return false;

	return a->wired == b->wired && a->light_active_low == b->light_active_low;
}

/* Returns the map of a display's node, by name if it has one */
const struct backpack_map *backpack_map_of(const struct wiring *wiring)
{
	static struct backpack_map own;
	const struct backpack_map *map;
	const char *node = wiring->node;

	own = (struct backpack_map){
		.chip = wiring->i2c,
		.light_active_low = sysfs_has(node, "backlight-active-low"),
	};
	read_bits(&own, node, "data-bits", HD_PIN_DB4, HD_PIN_DB4);
	read_bits(&own, node, "rs-bit", HD_PIN_RS, 1);
	read_bits(&own, node, "rw-bit", HD_PIN_RW, 1);
	read_bits(&own, node, "enable-bits", HD_PIN_E, HD_MAX_CONTROLLERS);
	read_bits(&own, node, "backlight-bit", PIN_BACKLIGHT, 1);

	/* With no bits given, it is the chip's first map that has such a backlight. */
	for (map = backpack_maps; map->name; map++)
		if (map->chip == own.chip &&
		    (own.wired ? are_alike(map, &own) :
				 map->light_active_low == own.light_active_low))
			return map;

	return &own;
}
