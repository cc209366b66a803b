// SPDX-License-Identifier: GPL-2.0
/*
 * The pins of a backpack's or a plate's expander. A PCF8574 drives a pin low or pulls
 * it up, and can do nothing else. An MCP230xx has every mode but the pull-down.
 */

#include "wire.h"

/* Two bits that are neither E nor RW on any PCF8574 backpack */
#define MARK		0x88

/* A zero here ends an MCP23017's banked layout of registers, and otherwise does no harm. */
#define UNBANK		MCP_IOCON

static bool keeps_mark(const struct client *client, int reg)
{
	i2c_put(client, reg, MARK);
	i2c_put(client, NO_REGISTER, reg);

	return i2c_get(client, NO_REGISTER) == MARK;
}

/*
 * A PCF8574 gives back the last byte that it got; an MCP230xx, the register that this
 * names. Where an MCP23008 has flags that cannot be written, an MCP23017 has a setting.
 * On a backpack all pins are left low, and on a plate the buttons are left inputs.
 */
enum i2c_chip expander_identify(const struct client *client)
{
	bool plate;

	if (!keeps_mark(client, MCP_IODIR))
		return I2C_PCF8574;

	i2c_put(client, UNBANK, 0);
	plate = keeps_mark(client, MCP_INTF);
	i2c_put(client, plate ? MCP_INTF : MCP_OLAT, 0);
	i2c_put(client, MCP_IODIR, plate ? UINT8_MAX : 0);

	return plate ? I2C_MCP23017 : I2C_MCP23008;
}

static unsigned int get(const struct client *client, unsigned int reg)
{
	if (client->make->chip != I2C_MCP23017)
		return i2c_get(client, client->make->chip == I2C_PCF8574 ? NO_REGISTER : (int)reg);

	return i2c_get(client, 2 * reg) | i2c_get(client, 2 * reg + 1) << 8;
}

static void put(struct client *client, unsigned int reg, unsigned int bits, bool set)
{
	unsigned int port, ports = chips[client->make->chip].ports, was = client->registers[reg];

	client->registers[reg] = set ? was | bits : was & ~bits;
	for (port = 0; port < ports; port++)
		if ((uint8_t)((was ^ client->registers[reg]) >> 8 * port))
			i2c_put(client, ports * reg + port, client->registers[reg] >> 8 * port);
}

void expander_set(struct client *client, unsigned int pins, enum line_mode mode)
{
	unsigned int bits = make_bits(client->make, pins), *latch = &client->registers[MCP_OLAT];
	bool input = mode != LINE_LOW && mode != LINE_HIGH;

	if (client->make->chip == I2C_PCF8574) {
		*latch = mode == LINE_LOW ? *latch & ~bits : *latch | bits;
		i2c_put(client, NO_REGISTER, *latch);
		return;
	}

	put(client, input ? MCP_GPPU : MCP_OLAT, bits, mode == LINE_PULLED_UP || mode == LINE_HIGH);
	put(client, MCP_IODIR, bits, input);
}

/* Drive the bus low and light the backlight. A plate's other pins stay as they are. */
void expander_open(struct client *client, const struct make *make)
{
	unsigned int reg;

	client->make = make;
	if (make->chip == I2C_MCP23017)
		i2c_put(client, UNBANK, 0);
	for (reg = 0; reg < MCP_REGISTERS; reg++)
		client->registers[reg] = make->chip == I2C_PCF8574 ? 0 : get(client, reg);

	expander_set(client, HD_ALL_PINS, LINE_LOW);
	expander_set(client, BIT(PIN_BACKLIGHT), make->light_active_low ? LINE_LOW : LINE_HIGH);
}

unsigned int expander_levels(const struct client *client)
{
	unsigned int pin, levels = 0, bits = get(client, MCP_GPIO);

	for_each_pin(pin, client->make->wired & HD_ALL_PINS)
		if (bits & BIT(client->make->bit[pin]))
			levels |= BIT(pin);

	return levels;
}
