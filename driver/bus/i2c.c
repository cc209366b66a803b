// SPDX-License-Identifier: GPL-2.0
/*
 * A controller with I2C of its own: the AIP31068 or the ST7032. It is never
 * read, which can hang a module until its power is cycled.
 *
 * It does not stretch the clock and a stream cannot be padded, so each
 * instruction is a message, as in its vendors' code. Any adapter can send that.
 */

#include <linux/i2c.h>

#include "bus.h"

/* The control byte that begins a message */
#define LCD_I2C_INSTRUCTION	0x80
#define LCD_I2C_DATA		0x40

/**
 * struct lcd_i2c - the way to the controller; constant but for @bus
 * @bus: what every bus has
 * @client: the controller
 * @lead_ns: the least that the address and the control byte take
 */
struct lcd_i2c {
	struct lcd_bus bus;
	struct i2c_client *client;
	u32 lead_ns;
};

static struct lcd_i2c *to_lcd_i2c(struct lcd_bus *bus)
{
	return container_of(bus, struct lcd_i2c, bus);
}

/* There are no wires to set, but a control byte alone finds out that it has power */
static int lcd_i2c_reset(struct lcd_bus *bus)
{
	return i2c_smbus_write_byte(to_lcd_i2c(bus)->client, LCD_I2C_INSTRUCTION);
}

static int lcd_i2c_write(struct lcd_bus *bus, unsigned int chip, u16 instruction, u32 busy_ns)
{
	u8 control = instruction & LCD_BUS_RS ? LCD_I2C_DATA : LCD_I2C_INSTRUCTION;
	struct lcd_i2c *i2c = to_lcd_i2c(bus);
	int err;

	lcd_bus_wait_ready(bus, i2c->lead_ns);
	err = i2c_smbus_write_byte_data(i2c->client, control, instruction);
	lcd_bus_hold_off(bus, ktime_get(), busy_ns + READ_ONCE(bus->delay_ns));

	return err;
}

static int lcd_i2c_flush(struct lcd_bus *bus)
{
	return 0;
}

static const struct lcd_bus_ops lcd_i2c_ops = {
	.reset = lcd_i2c_reset,
	.write = lcd_i2c_write,
	.flush = lcd_i2c_flush,
};

/**
 * lcd_i2c_create() - make a bus, without a word to the controller yet
 * @client: the controller
 * @hz: the fastest that its adapter runs, or 0 if that is not known
 *
 * Return: the bus, or an error that has been logged.
 */
struct lcd_bus *lcd_i2c_create(struct i2c_client *client, u32 hz)
{
	struct lcd_i2c *i2c;

	if (!i2c_check_functionality(client->adapter, I2C_FUNC_SMBUS_WRITE_BYTE |
						      I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return ERR_PTR(dev_err_probe(&client->dev, -EOPNOTSUPP,
					     "the I2C adapter must have SMBus byte writes\n"));

	i2c = devm_kzalloc(&client->dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return ERR_PTR(-ENOMEM);

	i2c->bus = (struct lcd_bus){ .ops = &lcd_i2c_ops, .width = 8, .chips = 1 };
	i2c->client = client;
	i2c->lead_ns = 2 * lcd_bus_i2c_byte_ns(hz);

	return &i2c->bus;
}
