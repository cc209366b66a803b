// SPDX-License-Identifier: GPL-2.0
/* The makes of I2C display. The backpacks' bits are those of the duinoWitchery hd44780 library. */

#include "board.h"

const struct chip chips[I2C_CHIPS] = {
	[I2C_PCF8574] = { "lcd6800,pcf8574", "lcd6800-", "backpack", 0x27, 1,
			  "the usual backpack, with a PCF8574" },
	[I2C_MCP23008] = { "lcd6800,mcp23008", "lcd6800-mcp-", "backpack", 0x20, 1,
			   "Adafruit's backpack, with an MCP23008" },
	[I2C_MCP23017] = { "lcd6800,mcp23017-lcd", "lcd6800-plate-", "plate", 0x20, 2,
			   "a plate with five buttons and an MCP23017" },
	[I2C_AIP31068] = { "icore,aip31068", "lcd6800-aip-", "aip31068", 0x3e, 0,
			   "an AIP31068 module (Grove, Waveshare, DFRobot)" },
	[I2C_ST7032] = { "sitronix,st7032i", "lcd6800-st-", "st7032", 0x3e, 0,
			 "an ST7032 module (AQM0802, AQM1602)" },
};

#define BITS_MAX	16
#define GROUNDED	BITS_MAX

#define MAKE(name, chip, rs, rw, e, db4, db5, db6, db7, light, light_active_low) {		\
	name, chip,										\
	HD_DATA_HIGH | HD_RS | HD_E | BIT(PIN_BACKLIGHT) | ((rw) == GROUNDED ? 0 : HD_RW),	\
	{ [HD_PIN_DB4] = db4, db5, db6, db7, rs, (rw) % BITS_MAX, e, 0, light }, light_active_low }

const struct make makes[] = {
	MAKE("ywrobot",		I2C_PCF8574,	0, 1, 2,	4, 5, 6, 7,	3, false),
	MAKE("robot_arduino",	I2C_PCF8574,	0, 1, 2,	4, 5, 6, 7,	3, true),
	MAKE("mjkdz",		I2C_PCF8574,	6, 5, 4,	0, 1, 2, 3,	7, true),
	MAKE("lcdxio",		I2C_PCF8574,	4, 5, 6,	0, 1, 2, 3,	7, true),
	MAKE("adafruit292",	I2C_MCP23008,	1, GROUNDED, 2,	3, 4, 5, 6,	7, false),
	MAKE("widehk",		I2C_MCP23008,	4, 5, 7,	0, 1, 2, 3,	6, false),
	MAKE("jeelabs",		I2C_MCP23008,	4, GROUNDED, 6,	0, 1, 2, 3,	7, false),
	MAKE("plate",		I2C_MCP23017,	15, 14, 13,	12, 11, 10, 9,	6, true),
	MAKE("clone",		I2C_MCP23017,	15, 14, 13,	12, 11, 10, 9,	5, true),
	MAKE("rplcd",		I2C_MCP23017,	1, GROUNDED, 2,	3, 4, 5, 6,	7, false),
	MAKE("rplcd_b",		I2C_MCP23017,	9, GROUNDED, 10, 11, 12, 13, 14, 15, false),
	{ .name = "aip31068", .chip = I2C_AIP31068 },
	{ .name = "st7032", .chip = I2C_ST7032 },
	{ }
};

/* Returns the bits of the chip's ports that lead to @pins */
unsigned int make_bits(const struct make *make, unsigned int pins)
{
	unsigned int pin, bits = 0;

	for_each_pin(pin, pins & make->wired)
		bits |= BIT(make->bit[pin]);

	return bits;
}

static void read_bits(struct make *make, const char *node, const char *property,
		      unsigned int pin, unsigned int max)
{
	uint32_t cells[HD_PIN_DB4];
	unsigned int i, count = tree_cells(node, property, cells, max);

	for (i = 0; i < count; i++) {
		make->wired |= BIT(pin + i);
		make->bit[pin + i] = cells[i] % BITS_MAX;
	}
}

/* Returns the make that a display's @node describes, by name if it has one */
const struct make *make_of(enum i2c_chip chip, const char *node)
{
	static struct make own;
	const struct make *make;

	own = (struct make){ .chip = chip };
	own.light_active_low = sysfs_has(node, "backlight-active-low");
	read_bits(&own, node, "data-bits", HD_PIN_DB4, HD_PIN_DB4);
	read_bits(&own, node, "rs-bit", HD_PIN_RS, 1);
	read_bits(&own, node, "rw-bit", HD_PIN_RW, 1);
	read_bits(&own, node, "enable-bits", HD_PIN_E, HD_MAX_CONTROLLERS);
	read_bits(&own, node, "color-bits", PIN_BACKLIGHT, 1);
	read_bits(&own, node, "backlight-bit", PIN_BACKLIGHT, 1);

	/* With no bits given, they are those of the chip's first make. */
	for (make = makes; !own.wired && make->name; make++) {
		if (make->chip == chip) {
			own.wired = make->wired;
			own.light_active_low |= make->light_active_low;
			memcpy(own.bit, make->bit, sizeof(own.bit));
		}
	}

	for (make = makes; make->name; make++)
		if (make->chip == chip && make->wired == own.wired &&
		    make->light_active_low == own.light_active_low &&
		    !memcmp(make->bit, own.bit, sizeof(own.bit)))
			return make;

	return &own;
}
