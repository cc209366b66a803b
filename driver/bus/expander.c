// SPDX-License-Identifier: GPL-2.0
/*
 * The 4-bit bus on a backpack's PCF8574 or MCP23008.
 *
 * Each byte of a message appears on the port as it is acknowledged. So a frame
 * is a stream of port states, timed by the I2C clock: a state lasts longer than
 * any edge needs, and is repeated where an instruction needs more.
 */

#include <linux/i2c.h>
#include <linux/minmax.h>

#include "bus.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_IOCON		0x05
#define MCP23008_IOCON_SEQOP	BIT(5)	/* the register's address does not step */
#define MCP23008_GPIO		0x09

/*
 * Other devices get the bus at least every 5 ms, also while it runs at 5/8 of
 * its speed, as a Pi 3's does when the core clock drops.
 */
#define LCD_MESSAGE_MAX_NS	3125000
#define LCD_MESSAGE_MAX		128

/* A longer wait ends the message and is slept through */
#define LCD_PAD_MAX_NS		250000

/* The longest that any edge must be kept for, a late rise included */
#define LCD_STATE_MIN_NS	2400

#define LCD_NIBBLE_BITS		4

/**
 * struct lcd_port - a backpack; guarded by &lcd_display.bus_lock
 * @bus: what every bus has
 * @client: the expander
 * @mcp23008: it has registers and directions, unlike a PCF8574
 * @map: its wiring
 * @byte_ns: the least that a state lasts
 * @light: the backlight's share of every state
 * @state: the last state, less @light
 * @owed_ns: from that state until E may rise
 * @max_len: the most bytes in a message
 * @len: bytes in @message
 * @message: what has not been sent yet
 */
struct lcd_port {
	struct lcd_bus bus;
	struct i2c_client *client;
	bool mcp23008;
	struct lcd_pin_map map;
	u32 byte_ns;

	u8 light;
	u8 state;
	u32 owed_ns;

	unsigned int max_len;
	unsigned int len;
	u8 message[LCD_MESSAGE_MAX];
};

static struct lcd_port *to_lcd_port(struct lcd_bus *bus)
{
	return container_of(bus, struct lcd_port, bus);
}

/* To a PCF8574, SMBus's command byte is a state like any other */
static int lcd_port_transfer(const struct lcd_port *port, unsigned int len)
{
	const u8 *bytes = port->message;
	int ret;

	if (i2c_check_functionality(port->client->adapter, I2C_FUNC_I2C)) {
		ret = i2c_master_send(port->client, bytes, len);
		return ret < 0 ? ret : ret == len ? 0 : -EIO;
	}

	if (len == 1)
		return i2c_smbus_write_byte(port->client, bytes[0]);
	if (len == 2)
		return i2c_smbus_write_byte_data(port->client, bytes[0], bytes[1]);

	return i2c_smbus_write_i2c_block_data(port->client, bytes[0], len - 1, bytes + 1);
}

/* End the message. What is still owed after it becomes a deadline. */
static int lcd_port_send(struct lcd_port *port)
{
	int err = 0;

	if (port->len) {
		/* Nothing changes until the address and one byte have passed */
		lcd_bus_wait_ready(&port->bus, 2 * port->byte_ns);
		err = lcd_port_transfer(port, port->len);
	}

	lcd_bus_hold_off(&port->bus, ktime_get(), port->owed_ns);
	port->owed_ns = 0;
	port->len = 0;

	return err;
}

static int lcd_port_queue(struct lcd_port *port, u8 state)
{
	int err = port->len == port->max_len ? lcd_port_send(port) : 0;

	if (!port->len && port->mcp23008)
		port->message[port->len++] = MCP23008_GPIO;

	port->message[port->len++] = state | port->light;
	port->state = state;
	port->owed_ns -= min(port->owed_ns, port->byte_ns);

	return err;
}

/* Go to @state, and stay there for as long as its edges need */
static int lcd_port_set(struct lcd_port *port, u8 state)
{
	u32 ns, least_ns = LCD_STATE_MIN_NS + READ_ONCE(port->bus.delay_ns);
	int err = 0;

	for (ns = 0; !err && ns < least_ns; ns += port->byte_ns)
		err = lcd_port_queue(port, state);

	return err;
}

/* Returns the levels on the port, or an error */
static int lcd_port_get(struct lcd_port *port)
{
	int err = lcd_port_send(port);

	if (err)
		return err;

	return port->mcp23008 ? i2c_smbus_read_byte_data(port->client, MCP23008_GPIO) :
				i2c_smbus_read_byte(port->client);
}

/* Set a register, if the expander has any */
static int lcd_port_configure(struct lcd_port *port, u8 reg, u8 value)
{
	if (!port->mcp23008)
		return 0;

	return lcd_port_send(port) ?: i2c_smbus_write_byte_data(port->client, reg, value);
}

/* The state that has @nibble on DB4-7, and RS as given */
static u8 lcd_port_state(const struct lcd_port *port, bool rs, u8 nibble)
{
	u8 state = rs ? port->map.pins[LCD_PIN_RS] : 0;
	unsigned int i;

	for (i = 0; i < LCD_NIBBLE_BITS; i++)
		if (nibble & BIT(i))
			state |= port->map.pins[LCD_PIN_DB4 + i];

	return state;
}

/* Data counts only when E falls, so may change as E rises. RS and R/W go first. */
static int lcd_port_rise(struct lcd_port *port, unsigned int chip, u8 state)
{
	u8 select = port->map.pins[LCD_PIN_RS] | port->map.pins[LCD_PIN_RW];
	int err = 0;

	if ((port->state ^ state) & select)
		err = lcd_port_set(port, state);

	while (!err && port->owed_ns > port->byte_ns) {
		if (port->owed_ns > LCD_PAD_MAX_NS || port->len == port->max_len)
			err = lcd_port_send(port);
		else
			err = lcd_port_queue(port, port->state);
	}

	return err ?: lcd_port_set(port, state | port->map.pins[LCD_PIN_E + chip]);
}

static int lcd_port_strobe(struct lcd_port *port, unsigned int chip, bool rs, u8 nibble)
{
	u8 state = lcd_port_state(port, rs, nibble);

	return lcd_port_rise(port, chip, state) ?: lcd_port_set(port, state);
}

/* After a read, lower R/W and drive the data lines again */
static int lcd_port_talk(struct lcd_port *port)
{
	u8 rw = port->map.pins[LCD_PIN_RW];

	if (!(port->state & rw))
		return 0;

	return lcd_port_set(port, port->state & ~rw) ?:
	       lcd_port_configure(port, MCP23008_IODIR, 0);
}

static int lcd_port_write(struct lcd_bus *bus, unsigned int chip, u16 instruction, u32 busy_ns)
{
	struct lcd_port *port = to_lcd_port(bus);
	bool rs = instruction & LCD_BUS_RS;
	int err;

	err = lcd_port_talk(port) ?:
	      lcd_port_strobe(port, chip, rs, instruction >> LCD_NIBBLE_BITS);
	if (!err && !(instruction & LCD_BUS_AS_8BIT))
		err = lcd_port_strobe(port, chip, rs, instruction);

	port->owed_ns = busy_ns;

	return err;
}

/* A PCF8574's high level is only a weak pull-up, which makes a pin an input */
static int lcd_port_read(struct lcd_bus *bus, unsigned int chip, bool rs, u32 busy_ns)
{
	struct lcd_port *port = to_lcd_port(bus);
	u8 data = lcd_port_state(port, false, U8_MAX), rw = port->map.pins[LCD_PIN_RW];
	u8 state = lcd_port_state(port, rs, U8_MAX) | rw;
	int half, i, levels, byte = 0;
	int err = 0;

	if (!(port->state & rw))
		err = lcd_port_configure(port, MCP23008_IODIR, data);

	for (half = 0; !err && half < 2; half++) {
		levels = lcd_port_rise(port, chip, state) ?: lcd_port_get(port);
		if (levels < 0)
			return levels;

		for (i = LCD_NIBBLE_BITS - 1; i >= 0; i--)
			byte = 2 * byte + !!(levels & port->map.pins[LCD_PIN_DB4 + i]);

		err = lcd_port_set(port, state);
	}

	port->owed_ns = busy_ns;

	return err ?: byte;
}

static int lcd_port_flush(struct lcd_bus *bus)
{
	return lcd_port_talk(to_lcd_port(bus)) ?: lcd_port_send(to_lcd_port(bus));
}

/*
 * A PCF8574 powers up with every pin high, and E must fall before the others
 * change. An MCP23008 that powered up unnoticed has had states for settings.
 */
static int lcd_port_reset(struct lcd_bus *bus)
{
	struct lcd_port *port = to_lcd_port(bus);
	u8 enables = port->map.pins[LCD_PIN_E] | port->map.pins[LCD_PIN_E2];
	int levels, err = 0;

	port->len = 0;
	levels = lcd_port_configure(port, MCP23008_IOCON, MCP23008_IOCON_SEQOP) ?:
		 lcd_port_configure(port, MCP23008_IPOL, 0) ?:
		 lcd_port_get(port);
	if (levels < 0)
		return levels;

	if (levels & enables)
		err = lcd_port_set(port, levels & ~enables & ~port->map.pins[LCD_PIN_LIGHT]);

	return err ?: lcd_port_set(port, 0) ?: lcd_port_send(port) ?:
	       lcd_port_configure(port, MCP23008_IODIR, 0);
}

static int lcd_port_set_light(struct lcd_bus *bus, bool on)
{
	struct lcd_port *port = to_lcd_port(bus);

	port->light = on != port->map.light_active_low ? port->map.pins[LCD_PIN_LIGHT] : 0;

	return lcd_port_queue(port, port->state) ?: lcd_port_send(port);
}

static const struct lcd_bus_ops lcd_port_ops = {
	.reset = lcd_port_reset,
	.write = lcd_port_write,
	.flush = lcd_port_flush,
	.read = lcd_port_read,
	.set_light = lcd_port_set_light,
};

static unsigned int lcd_port_max_len(struct i2c_adapter *adapter, u32 hz)
{
	/* A bus of unknown speed may be as slow as most are. The address is a byte too. */
	u32 bytes = LCD_MESSAGE_MAX_NS / lcd_bus_i2c_byte_ns(hz ?: I2C_MAX_STANDARD_MODE_FREQ);
	u32 len = clamp(bytes, 3U, LCD_MESSAGE_MAX + 1U) - 1;

	if (adapter->quirks)
		len = min_not_zero(len, (u32)adapter->quirks->max_write_len);

	if (i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return len;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_BYTE_DATA))
		return 1;
	if (!i2c_check_functionality(adapter, I2C_FUNC_SMBUS_WRITE_I2C_BLOCK))
		return min(len, 2U);

	return min(len, I2C_SMBUS_BLOCK_MAX + 1U);
}

/**
 * lcd_expander_create() - make a bus, without a word to the expander yet
 * @client: the expander
 * @hz: the fastest that its adapter runs, or 0 if that is not known
 * @mcp23008: it is one, and not a PCF8574
 * @map: its wiring
 *
 * Return: the bus, or an error that has been logged.
 */
struct lcd_bus *lcd_expander_create(struct i2c_client *client, u32 hz, bool mcp23008,
				    const struct lcd_pin_map *map)
{
	u32 needs = mcp23008 ? I2C_FUNC_SMBUS_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;
	unsigned int max_len = lcd_port_max_len(client->adapter, hz);
	struct lcd_port *port;

	if (!i2c_check_functionality(client->adapter, needs) || max_len <= mcp23008)
		return ERR_PTR(dev_err_probe(&client->dev, -EOPNOTSUPP,
					     "the I2C adapter must be able to write and read a %s\n",
					     mcp23008 ? "register" : "byte"));

	port = devm_kzalloc(&client->dev, sizeof(*port), GFP_KERNEL);
	if (!port)
		return ERR_PTR(-ENOMEM);

	port->bus = (struct lcd_bus){
		.ops = &lcd_port_ops,
		.width = LCD_NIBBLE_BITS,
		.chips = map->pins[LCD_PIN_E2] ? 2 : 1,
		.has_light = map->pins[LCD_PIN_LIGHT],
	};
	port->client = client;
	port->mcp23008 = mcp23008;
	port->map = *map;
	port->byte_ns = lcd_bus_i2c_byte_ns(hz);
	port->max_len = max_len;
	port->light = map->light_active_low ? 0 : map->pins[LCD_PIN_LIGHT];

	return &port->bus;
}
