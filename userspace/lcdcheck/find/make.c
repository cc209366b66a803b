// SPDX-License-Identifier: GPL-2.0
/*
 * The search for the make of a display on I2C.
 *
 * What is a data bit on one make is RW on another. Until a person has confirmed
 * the make, no bit goes high that is RW on any make that the chip could be. That
 * leaves no way to start the controller, but it can still be filled with a letter.
 */

#include "find.h"

/* The last address of an MCP230xx */
#define MCP_ADDRESS_MAX		0x27

/* The control byte of an AIP31068 or an ST7032 that data follows */
#define CONTROL_DATA		0x40

/* An ST7032's second table of instructions, which an AIP31068 takes for moves of its cursor */
#define ST7032_TABLE_1		0x39
#define ST7032_BIAS		0x14
#define ST7032_CONTRAST_LOW	0x70
#define ST7032_CONTRAST_32	0x52
#define ST7032_BOOSTER		0x04
#define ST7032_FOLLOWER		0x60
#define ST7032_FOLLOWER_ON	0x0c
#define ST7032_FOLLOWER_US	200000

static void send_byte(struct sender *sender, unsigned int word)
{
	i2c_put(&((struct port *)sender)->client, word & HD_RS ? CONTROL_DATA : 0, word);
}

static bool is_safe(const struct make *tried, unsigned int word)
{
	const struct make *make;

	for (make = makes; make->name; make++)
		if (make->chip == tried->chip && make_bits(make, HD_RW) & make_bits(tried, word))
			return false;

	return true;
}

/*
 * These work whether the controller takes four bits, in either step, or eight with
 * the low four pulled up. On each make, either the 3s are safe and lead to eight
 * bits, where 0 switches the display on; or 0D is, and does the same on four. An
 * AIP31068 takes whole bytes, none of which raises a PCF8574A's RW.
 */
static bool fills_with_a_letter(struct sender *sender, const struct make *make)
{
	static const __u8 nibbles[] = { 0x30, 0x30, 0x30, 0, 0xd0, 0, 0, 0xd0, 0x80, 0x80, 0x80 };
	unsigned int i, letter = is_safe(make, 'D') ? 'D' : '3';

	if (sender->wide) {
		sender_write(sender, HD_DISPLAY | HD_DISPLAY_ON);
		sender_write(sender, HD_SET_DDRAM);
	}
	for (i = 0; !sender->wide && i < ARRAY_SIZE(nibbles); i++)
		sender_repeat(sender, nibbles[i], is_safe(make, nibbles[i]));
	for (i = 0; i < 2 * HD_DDRAM_SIZE; i++) {
		sender->strobe(sender, HD_RS | letter);
		usleep(sender->execution_us);
	}

	return ask_whether("Trying %s. Is the top row full of one character?", make->name);
}

/* Switch an ST7032's glass on; or off, so that only an AIP31068 can show what comes next. */
static void power_glass(struct port *port, bool on)
{
	bool boost = on && !sysfs_has(port->wiring->node, "supply-5v");

	sender_write(&port->sender, ST7032_TABLE_1);
	sender_write(&port->sender, ST7032_BIAS);
	sender_write(&port->sender, ST7032_CONTRAST_LOW);
	sender_write(&port->sender, ST7032_CONTRAST_32 | (boost ? ST7032_BOOSTER : 0));
	sender_write(&port->sender, ST7032_FOLLOWER | (on ? ST7032_FOLLOWER_ON : 0));
	usleep(ST7032_FOLLOWER_US);
}

static bool is_make(struct wiring *wiring, const struct client *client)
{
	const struct make *make = wiring->make;
	struct port port;

	port_init(&port, wiring, client);
	if (!make->wired) {
		port.sender.strobe = send_byte;
		port.sender.wide = true;
	}

	/* What an ST7032 needs before it shows anything would raise a PCF8574A's RW. */
	if (make->chip != I2C_ST7032 ? !fills_with_a_letter(&port.sender, make) :
	    !ask_whether("Trying st7032. Could this be %s, on 3.3 V?", chips[I2C_ST7032].words))
		return false;

	if (!make->wired)
		power_glass(&port, make->chip == I2C_ST7032);
	sender_show(&port.sender, make->name);

	/* Two makes may differ in nothing but the backlight. */
	if (make[1].chip == make->chip && !memcmp(make->bit, make[1].bit, HD_PINS) &&
	    !ask_whether("Is the backlight on?")) {
		wiring->make = ++make;
		port_init(&port, wiring, client);
		sender_show(&port.sender, make->name);
	}

	return ask_whether("Does the display read \"%s\"?", make->name);
}

static bool try_makes(struct wiring *wiring, const struct client *client, enum i2c_chip chip)
{
	wiring->i2c = chip;
	for (wiring->make = makes; wiring->make->name; wiring->make++)
		if (wiring->make->chip == chip && is_make(wiring, client))
			return true;

	return false;
}

bool find_make(struct wiring *wiring, const struct client *client)
{
	if (client->address <= MCP_ADDRESS_MAX)
		return try_makes(wiring, client, expander_identify(client));
	if (client->address != chips[I2C_AIP31068].address)
		return try_makes(wiring, client, I2C_PCF8574);

	return try_makes(wiring, client, I2C_AIP31068) || try_makes(wiring, client, I2C_PCF8574) ||
	       try_makes(wiring, client, I2C_ST7032);
}
