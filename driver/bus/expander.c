// SPDX-License-Identifier: GPL-2.0
/*
 * The 4-bit bus on a backpack's PCF8574 or MCP23008, or a plate's MCP23017.
 *
 * Each byte of a message appears on the port as it is acknowledged. So a frame
 * is a stream of port states, timed by the I2C clock: a state lasts longer than
 * any edge needs, and is repeated where an instruction needs more.
 *
 * An MCP23017 is told to lay out its registers as two MCP23008s, one for each
 * bank of eight pins. Only then can a message stream states to one bank.
 */

#include <linux/bitops.h>
#include <linux/i2c.h>
#include <linux/minmax.h>
#include <linux/mutex.h>

#include "bus.h"

#define MCP23008_IODIR		0x00
#define MCP23008_IPOL		0x01
#define MCP23008_IOCON		0x05
#define MCP23008_IOCON_SEQOP	BIT(5)	/* the register's address does not step */
#define MCP23008_GPPU		0x06
#define MCP23008_GPIO		0x09

#define MCP23017_BANK_STEP	0x10	/* from a register of bank A to that of bank B */
#define MCP23017_IOCON_BANK	BIT(7)
#define MCP23017_IOCON_OURS	(MCP23017_IOCON_BANK | MCP23008_IOCON_SEQOP)
#define MCP23017_IOCON_AT_RESET	0x0a	/* where IOCON is without that bit */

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

/* A supply takes longer than this to fall and come back */
#define LCD_PAUSE_NS		1000000

#define LCD_NIBBLE_BITS		4

enum lcd_port_setup {
	LCD_PORT_LEFT_ALONE,
	LCD_PORT_IN_DOUBT,
	LCD_PORT_SET_UP,
};

/**
 * struct lcd_port - a backpack; guarded by &lcd_display.bus_lock
 * @bus: what every bus has
 * @client: the expander
 * @type: its type; all but a PCF8574 have registers and directions
 * @banks: of eight pins each
 * @e_bank: the one that has E, and so gets every state
 * @map: its wiring
 * @inputs: the pins that are never driven
 * @buttons: those of them that have a button
 * @byte_ns: the least that a state lasts
 * @lit: the backlight is on
 * @lights: the share of the backlight and the colours in every state
 * @state: the last state, less @lights
 * @other: what the bank without E was last sent, in its place in a state; or -1
 * @owed_ns: from that state until E may rise
 * @max_len: the most bytes in a message
 * @len: bytes in @message
 * @bank: the one that they are for
 * @message: what has not been sent yet
 * @lock: guards @setup, and keeps the buttons from being read while it changes
 * @setup: of an MCP23017's registers
 */
struct lcd_port {
	struct lcd_bus bus;
	struct i2c_client *client;
	enum lcd_expander type;
	unsigned int banks;
	unsigned int e_bank;
	struct lcd_pin_map map;
	u16 inputs;
	u16 buttons;
	u32 byte_ns;

	bool lit;
	u16 lights;
	u16 state;
	int other;
	u32 owed_ns;

	unsigned int max_len;
	unsigned int len;
	unsigned int bank;
	u8 message[LCD_MESSAGE_MAX];

	struct mutex lock;	/* the buttons are read between any two messages */
	enum lcd_port_setup setup;
};

static struct lcd_port *to_lcd_port(struct lcd_bus *bus)
{
	return container_of(bus, struct lcd_port, bus);
}

static u16 lcd_bank_pins(unsigned int bank)
{
	return U8_MAX << bank * BITS_PER_BYTE;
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

/* Returns 1 if it has had power ever since it was set up, 0 if not, or an error */
static int lcd_mcp23017_is_banked(const struct lcd_port *port)
{
	int ret = i2c_smbus_read_byte_data(port->client, MCP23008_IOCON);

	return ret < 0 ? ret : ret == MCP23017_IOCON_OURS;
}

/*
 * After a loss of power a stream would run through all of an MCP23017's registers,
 * and might drive a button's pin. Outside a pause such a loss fails a message.
 */
static int lcd_port_may_stream(const struct lcd_port *port)
{
	if (port->type != LCD_MCP23017 || ktime_sub(ktime_get(), port->bus.sent_at) < LCD_PAUSE_NS)
		return 0;

	return lcd_mcp23017_is_banked(port) > 0 ? 0 : -EIO;
}

/* End the message. What is still owed after it becomes a deadline. */
static int lcd_port_send(struct lcd_port *port)
{
	int err = 0;

	if (port->len) {
		/* Nothing changes until the address and one byte have passed */
		lcd_bus_wait_ready(&port->bus, 2 * port->byte_ns);
		err = lcd_port_may_stream(port) ?: lcd_port_transfer(port, port->len);
		port->bus.sent_at = ktime_get();
	}

	lcd_bus_hold_off(&port->bus, ktime_get(), port->owed_ns);
	port->owed_ns = 0;
	port->len = 0;

	return err;
}

static int lcd_port_queue_bank(struct lcd_port *port, unsigned int bank, u16 levels)
{
	int err = port->len == port->max_len || bank != port->bank ? lcd_port_send(port) : 0;

	if (!port->len && port->type != LCD_PCF8574)
		port->message[port->len++] = MCP23008_GPIO + bank * MCP23017_BANK_STEP;

	port->message[port->len++] = levels >> bank * BITS_PER_BYTE;
	port->bank = bank;
	port->owed_ns -= min(port->owed_ns, port->byte_ns);

	return err;
}

/* The bank without E goes first, and only if it changes */
static int lcd_port_queue(struct lcd_port *port, u16 state)
{
	u16 levels = state | port->lights, other = levels & ~lcd_bank_pins(port->e_bank);
	int err = 0;

	if (port->banks > 1 && other != port->other)
		err = lcd_port_queue_bank(port, !port->e_bank, levels);

	port->other = other;
	port->state = state;

	return err ?: lcd_port_queue_bank(port, port->e_bank, levels);
}

/* Go to @state, and stay there for as long as its edges need */
static int lcd_port_set(struct lcd_port *port, u16 state)
{
	u32 ns, least_ns = LCD_STATE_MIN_NS + READ_ONCE(port->bus.delay_ns);
	int err = 0;

	for (ns = 0; !err && ns < least_ns; ns += port->byte_ns)
		err = lcd_port_queue(port, state);

	return err;
}

/* Returns the bits for @pins of a register that each bank has, or an error */
static int lcd_port_read_register(const struct lcd_port *port, u8 reg, u16 pins)
{
	unsigned int bank;
	int ret, bits = 0;

	for (bank = 0; bank < port->banks; bank++) {
		if (!(pins & lcd_bank_pins(bank)))
			continue;

		ret = i2c_smbus_read_byte_data(port->client, reg + bank * MCP23017_BANK_STEP);
		if (ret < 0)
			return ret;

		bits |= ret << bank * BITS_PER_BYTE;
	}

	return bits & pins;
}

/* Returns the levels of @pins, and perhaps of others; or an error */
static int lcd_port_get(struct lcd_port *port, u16 pins)
{
	int err = lcd_port_send(port);

	if (err)
		return err;

	return port->type == LCD_PCF8574 ? i2c_smbus_read_byte(port->client) :
					   lcd_port_read_register(port, MCP23008_GPIO, pins);
}

/* Set a register of each bank, if the expander has any. E is the first to be driven. */
static int lcd_port_configure(struct lcd_port *port, u8 reg, u16 bits)
{
	unsigned int i, bank;
	int err;

	if (port->type == LCD_PCF8574)
		return 0;

	err = lcd_port_send(port);
	for (i = 0; !err && i < port->banks; i++) {
		bank = port->e_bank ^ i;
		err = i2c_smbus_write_byte_data(port->client, reg + bank * MCP23017_BANK_STEP,
						bits >> bank * BITS_PER_BYTE);
	}

	return err;
}

/* The state that has @nibble on DB4-7, and RS as given */
static u16 lcd_port_state(const struct lcd_port *port, bool rs, u8 nibble)
{
	return (rs ? port->map.pins[LCD_PIN_RS] : 0) |
	       lcd_map_pins(&port->map, LCD_PIN_DB4, LCD_NIBBLE_BITS, nibble);
}

/* Data counts only when E falls, so may change as E rises. RS and R/W go first. */
static int lcd_port_rise(struct lcd_port *port, unsigned int chip, u16 state)
{
	u16 select = port->map.pins[LCD_PIN_RS] | port->map.pins[LCD_PIN_RW];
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
	u16 state = lcd_port_state(port, rs, nibble);

	return lcd_port_rise(port, chip, state) ?: lcd_port_set(port, state);
}

/* After a read, lower R/W and drive the data lines again */
static int lcd_port_talk(struct lcd_port *port)
{
	u16 rw = port->map.pins[LCD_PIN_RW];

	if (!(port->state & rw))
		return 0;

	return lcd_port_set(port, port->state & ~rw) ?:
	       lcd_port_configure(port, MCP23008_IODIR, port->inputs);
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
	u16 data = lcd_port_state(port, false, U8_MAX), rw = port->map.pins[LCD_PIN_RW];
	u16 state = lcd_port_state(port, rs, U8_MAX) | rw;
	int half, i, levels, byte = 0;
	int err = 0;

	if (!(port->state & rw))
		err = lcd_port_configure(port, MCP23008_IODIR, port->inputs | data);

	for (half = 0; !err && half < 2; half++) {
		levels = lcd_port_rise(port, chip, state) ?: lcd_port_get(port, data);
		if (levels < 0)
			return levels;

		for (i = LCD_NIBBLE_BITS - 1; i >= 0; i--)
			byte = 2 * byte + !!(levels & port->map.pins[LCD_PIN_DB4 + i]);

		err = lcd_port_set(port, state);
	}

	port->owed_ns = busy_ns;

	return err ?: byte;
}

static u16 lcd_port_lights(const struct lcd_port *port)
{
	const struct lcd_pin_map *map = &port->map;
	u8 color = READ_ONCE(port->bus.color);
	bool lit = port->lit;

	if (!lit && port->bus.color_use == LCD_COLOR_BACKLIGHT)
		color = 0;
	if (map->light_active_low) {
		color = ~color;
		lit = !lit;
	}

	return (lit ? map->pins[LCD_PIN_LIGHT] : 0) |
	       lcd_map_pins(map, LCD_PIN_RED, LCD_COLORS, color);
}

static int lcd_port_send_lights(struct lcd_port *port)
{
	port->lights = lcd_port_lights(port);

	return lcd_port_queue(port, port->state) ?: lcd_port_send(port);
}

static int lcd_port_set_light(struct lcd_bus *bus, bool on)
{
	to_lcd_port(bus)->lit = on;

	return lcd_port_send_lights(to_lcd_port(bus));
}

static int lcd_port_flush(struct lcd_bus *bus)
{
	struct lcd_port *port = to_lcd_port(bus);
	int err = lcd_port_talk(port);

	if (port->lights != lcd_port_lights(port))
		return err ?: lcd_port_send_lights(port);

	return err ?: lcd_port_send(port);
}

/*
 * A PCF8574 powers up with every pin high, and E must fall before the others
 * change. An expander that powered up unnoticed has had states for settings.
 */
static int lcd_port_set_up(struct lcd_port *port)
{
	u16 lights = lcd_map_pins(&port->map, LCD_PIN_LIGHT, 1 + LCD_COLORS, ~0);
	u16 enables = port->map.pins[LCD_PIN_E] | port->map.pins[LCD_PIN_E2];
	int levels, err = 0;

	port->other = -1;
	levels = lcd_port_configure(port, MCP23008_IPOL, 0) ?: lcd_port_get(port, ~port->inputs);
	if (levels < 0)
		return levels;

	if (levels & enables)
		err = lcd_port_set(port, levels & ~enables & ~lights);

	return err ?: lcd_port_set(port, 0) ?: lcd_port_send(port) ?:
	       lcd_port_configure(port, MCP23008_IODIR, port->inputs);
}

static int lcd_port_reset(struct lcd_bus *bus)
{
	struct lcd_port *port = to_lcd_port(bus);

	port->len = 0;

	return lcd_port_configure(port, MCP23008_IOCON, MCP23008_IOCON_SEQOP) ?:
	       lcd_port_set_up(port);
}

static const struct lcd_bus_ops lcd_port_ops = {
	.reset = lcd_port_reset,
	.write = lcd_port_write,
	.flush = lcd_port_flush,
	.read = lcd_port_read,
	.set_light = lcd_port_set_light,
};

/* Back to the registers' first layout. If it has that, this only turns interrupts off. */
static int lcd_mcp23017_unbank(const struct lcd_port *port)
{
	return i2c_smbus_write_byte_data(port->client, MCP23008_IOCON, 0);
}

static int lcd_mcp23017_reset(struct lcd_bus *bus)
{
	struct lcd_port *port = to_lcd_port(bus);
	int err;

	port->len = 0;

	mutex_lock(&port->lock);
	err = lcd_mcp23017_unbank(port) ?:
	      i2c_smbus_write_byte_data(port->client, MCP23017_IOCON_AT_RESET,
					MCP23017_IOCON_OURS) ?:
	      lcd_port_configure(port, MCP23008_GPPU, port->buttons) ?:
	      lcd_port_set_up(port);
	port->setup = err ? LCD_PORT_IN_DOUBT : LCD_PORT_SET_UP;
	mutex_unlock(&port->lock);

	return err;
}

/* Lower RS now, when nobody waits: the next frame is likely to begin with an address */
static int lcd_mcp23017_flush(struct lcd_bus *bus)
{
	struct lcd_port *port = to_lcd_port(bus);
	u16 rs = port->map.pins[LCD_PIN_RS];
	int err = port->state & rs ? lcd_port_set(port, port->state & ~rs) : 0;

	return err ?: lcd_port_flush(bus);
}

/* Other software takes the first layout for granted. The pins stay as they are. */
static void lcd_mcp23017_stop(struct lcd_bus *bus)
{
	struct lcd_port *port = to_lcd_port(bus);

	mutex_lock(&port->lock);
	if (port->setup != LCD_PORT_LEFT_ALONE)
		lcd_mcp23017_unbank(port);
	port->setup = LCD_PORT_LEFT_ALONE;
	mutex_unlock(&port->lock);
}

static int lcd_mcp23017_is_set_up(struct lcd_bus *bus)
{
	struct lcd_port *port = to_lcd_port(bus);
	int ret;

	mutex_lock(&port->lock);
	ret = port->setup == LCD_PORT_SET_UP ? lcd_mcp23017_is_banked(port) : 0;
	mutex_unlock(&port->lock);
	bus->sent_at = ktime_get();

	return ret;
}

/* A low pin is a press only if it still has its pull-up afterwards */
static int lcd_mcp23017_read_buttons(const struct lcd_port *port, unsigned int known)
{
	int levels = lcd_port_read_register(port, MCP23008_GPIO, port->buttons);
	unsigned int i, pressed = 0;

	if (levels < 0)
		return -EIO;

	for (i = 0; i < port->bus.buttons; i++)
		if (!(levels & port->map.pins[LCD_PIN_BUTTON + i]))
			pressed |= BIT(i);

	if (!(pressed & ~known))
		return pressed;
	if (lcd_mcp23017_is_banked(port) <= 0 ||
	    lcd_port_read_register(port, MCP23008_GPPU, port->buttons) != port->buttons)
		return -EIO;

	return pressed;
}

static int lcd_mcp23017_get_buttons(struct lcd_bus *bus, unsigned int known)
{
	struct lcd_port *port = to_lcd_port(bus);
	int ret = -ESHUTDOWN;

	mutex_lock(&port->lock);
	if (port->setup == LCD_PORT_SET_UP)
		ret = lcd_mcp23017_read_buttons(port, known);
	if (ret == -EIO)
		port->setup = LCD_PORT_IN_DOUBT;
	mutex_unlock(&port->lock);

	return ret;
}

static const struct lcd_bus_ops lcd_mcp23017_ops = {
	.reset = lcd_mcp23017_reset,
	.write = lcd_port_write,
	.flush = lcd_mcp23017_flush,
	.read = lcd_port_read,
	.set_light = lcd_port_set_light,
	.release = lcd_mcp23017_stop,
	.stop = lcd_mcp23017_stop,
	.is_set_up = lcd_mcp23017_is_set_up,
	.get_buttons = lcd_mcp23017_get_buttons,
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

/* What only an MCP23017 has the pins for. Those that the map leaves out stay inputs. */
static void lcd_mcp23017_init(struct lcd_port *port)
{
	const struct lcd_pin_map *map = &port->map;
	struct lcd_bus *bus = &port->bus;

	port->banks = 2;
	port->e_bank = map->pins[LCD_PIN_E] > U8_MAX;
	port->inputs = ~lcd_map_pins(map, LCD_PIN_DB4, LCD_PIN_BUTTON, ~0);
	port->buttons = lcd_map_pins(map, LCD_PIN_BUTTON, LCD_MAX_BUTTONS, ~0);
	mutex_init(&port->lock);

	bus->ops = &lcd_mcp23017_ops;
	bus->buttons = hweight16(port->buttons);
	if (map->pins[LCD_PIN_RED] && bus->has_light) {
		bus->color_use = LCD_COLOR_INDICATOR;
	} else if (map->pins[LCD_PIN_RED]) {
		bus->color_use = LCD_COLOR_BACKLIGHT;
		bus->color = GENMASK(LCD_COLORS - 1, 0);
		bus->has_light = true;
	}
}

/**
 * lcd_expander_create() - make a bus, without a word to the expander yet
 * @client: the expander
 * @hz: the fastest that its adapter runs, or 0 if that is not known
 * @type: its type
 * @map: its wiring
 *
 * Return: the bus, or an error that has been logged.
 */
struct lcd_bus *lcd_expander_create(struct i2c_client *client, u32 hz, enum lcd_expander type,
				    const struct lcd_pin_map *map)
{
	bool registers = type != LCD_PCF8574;
	u32 needs = registers ? I2C_FUNC_SMBUS_BYTE_DATA : I2C_FUNC_SMBUS_BYTE;
	unsigned int max_len = lcd_port_max_len(client->adapter, hz);
	struct lcd_port *port;

	if (!i2c_check_functionality(client->adapter, needs) || max_len <= registers)
		return ERR_PTR(dev_err_probe(&client->dev, -EOPNOTSUPP,
					     "the I2C adapter must be able to write and read a %s\n",
					     registers ? "register" : "byte"));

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
	port->type = type;
	port->banks = 1;
	port->map = *map;
	port->byte_ns = lcd_bus_i2c_byte_ns(hz);
	port->max_len = max_len;
	if (type == LCD_MCP23017)
		lcd_mcp23017_init(port);

	port->lit = true;
	port->lights = lcd_port_lights(port);

	return &port->bus;
}
