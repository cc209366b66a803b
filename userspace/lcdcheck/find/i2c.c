// SPDX-License-Identifier: GPL-2.0
/*
 * The search for a display on I2C, and for its make.
 *
 * What is a data bit on one make is RW on another. Until a person has confirmed
 * the make, no bit goes high that is RW on any make that the chip could be. That
 * leaves no way to start the controller, but it can still be filled with a letter.
 */

#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <unistd.h>

#include "find.h"

/* Eight addresses from each: a PCF8574 or an MCP23008; a PCF8574A or an AIP31068 */
#define LOW_ADDRESSES		0x20
#define HIGH_ADDRESSES		0x38
#define ADDRESSES		8

#define MCP23008_DIRECTION	0x00
#define MCP23008_PORT		0x09
/* Two bits that are neither E nor RW on any PCF8574 backpack */
#define MCP23008_MARK		0x88

#define AIP31068_DATA		0x40

/* A display that may be there, and the make that is being tried */
struct suspect {
	struct sender sender;
	int fd;
	int adapter;
	unsigned int address;
	const struct backpack_map *map;
};

static void must(const struct suspect *suspect, bool ok)
{
	if (!ok)
		ktap_bail_out("i2c-%d, address %#x: %m", suspect->adapter, suspect->address);
}

static void set_port(const struct suspect *suspect, unsigned int pins)
{
	const struct backpack_map *map = suspect->map;
	unsigned int light = map->light_active_low ? 0 : BIT(PIN_BACKLIGHT);
	unsigned int bits = backpack_bits(map, pins | light);

	must(suspect, map->chip == I2C_MCP23008 ? i2c_send_pair(suspect->fd, MCP23008_PORT, bits) :
						  i2c_send(suspect->fd, bits));
}

static void strobe(struct sender *sender, unsigned int word)
{
	const struct suspect *suspect = (struct suspect *)sender;

	if (suspect->map->chip == I2C_AIP31068) {
		must(suspect, i2c_send_pair(suspect->fd, word & HD_RS ? AIP31068_DATA : 0, word));
		return;
	}

	set_port(suspect, word);
	set_port(suspect, word | HD_E);
	set_port(suspect, word);
}

/* A PCF8574 gives back the last byte that it got; an MCP23008, the register that this names. */
static bool is_mcp23008(const struct suspect *suspect)
{
	int fd = suspect->fd;

	must(suspect, i2c_send_pair(fd, MCP23008_DIRECTION, MCP23008_MARK));
	must(suspect, i2c_send(fd, MCP23008_DIRECTION));
	if (i2c_receive(fd) != MCP23008_MARK)
		return false;

	must(suspect, i2c_send_pair(fd, MCP23008_PORT, 0));
	must(suspect, i2c_send_pair(fd, MCP23008_DIRECTION, 0));

	return true;
}

static bool is_safe(const struct suspect *suspect, unsigned int word)
{
	const struct backpack_map *map;

	for (map = backpack_maps; map->name; map++)
		if (map->chip == suspect->map->chip &&
		    backpack_bits(map, HD_RW) & backpack_bits(suspect->map, word))
			return false;

	return true;
}

/*
 * These work whether the controller takes four bits, in either step, or eight with
 * the low four pulled up. On each make, either the 3s are safe and lead to eight
 * bits, where 0 switches the display on; or 0D is, and does the same on four. An
 * AIP31068 takes whole bytes, none of which raises a PCF8574A's RW.
 */
static void fill_with_a_letter(struct suspect *suspect)
{
	static const __u8 nibbles[] = { 0x30, 0x30, 0x30, 0, 0xd0, 0, 0, 0xd0, 0x80, 0x80, 0x80 };
	struct sender *sender = &suspect->sender;
	unsigned int i, letter = is_safe(suspect, 'D') ? 'D' : '3';

	if (sender->wide) {
		sender_write(sender, HD_DISPLAY | HD_DISPLAY_ON);
		sender_write(sender, HD_SET_DDRAM);
	}
	for (i = 0; !sender->wide && i < ARRAY_SIZE(nibbles); i++) {
		if (is_safe(suspect, nibbles[i]))
			strobe(sender, nibbles[i]);
		sender_await(sender);
	}
	for (i = 0; i < 2 * HD_DDRAM_SIZE; i++) {
		strobe(sender, HD_RS | letter);
		usleep(sender->execution_us);
	}
}

static bool is_make(struct suspect *suspect)
{
	const struct backpack_map *map = suspect->map;

	suspect->sender.wide = map->chip == I2C_AIP31068;
	fill_with_a_letter(suspect);
	if (!ask_whether("Trying %s. Is the top row full of one character?", map->name))
		return false;

	/* Two makes differ in nothing but the backlight. */
	sender_show(&suspect->sender, map->name);
	if (map[1].chip == map->chip && !memcmp(map->bit, map[1].bit, sizeof(map->bit)) &&
	    !ask_whether("Is the backlight on?")) {
		suspect->map = ++map;
		sender_show(&suspect->sender, map->name);
	}

	return ask_whether("Does the display read \"%s\"?", map->name);
}

static bool try_makes(struct suspect *suspect, enum i2c_chip chip)
{
	for (suspect->map = backpack_maps; suspect->map->name; suspect->map++)
		if (suspect->map->chip == chip && is_make(suspect))
			return true;

	return false;
}

static bool identify(struct suspect *suspect)
{
	if (suspect->address == AIP31068_ADDRESS && try_makes(suspect, I2C_AIP31068))
		return true;
	if (suspect->address < HIGH_ADDRESSES && is_mcp23008(suspect))
		return try_makes(suspect, I2C_MCP23008);

	return try_makes(suspect, I2C_PCF8574);
}

/* A read can hang an AIP31068, so if the adapter cannot knock, one may always be there. */
static bool answers(const struct suspect *suspect, bool own)
{
	if (!i2c_select(suspect->fd, suspect->address, own)) {
		ktap_note("i2c-%d, address %#x: another driver has it.", suspect->adapter,
			  suspect->address);
		return false;
	}
	if (suspect->address != AIP31068_ADDRESS)
		return i2c_receive(suspect->fd) >= 0;

	return i2c_knock(suspect->fd) || errno == EOPNOTSUPP;
}

static void report(const struct suspect *suspect, const struct wiring *present)
{
	static const char *const clients[] = {
		[I2C_PCF8574] = "", [I2C_MCP23008] = "mcp-", [I2C_AIP31068] = "aip-",
	};
	const struct backpack_map *map = suspect->map;
	static struct wiring found;
	char node[PATH_MAX];

	/* What the overlay says of the glass still holds. */
	found = *present;
	found.wired = 0;
	found.i2c = map->chip;
	found.adapter = suspect->adapter;
	found.address = suspect->address;
	found.readable &= !!(map->wired & HD_RW);

	if (i2c_adapter_node(suspect->adapter, node) ||
	    (map > backpack_maps && map[-1].chip == map->chip))
		note_overlay(&found, map, strdupa(sysfs_string(found.node, "character-rom")));
	else
		ktap_note("As root: echo lcd6800-%s16x2 %#x >" I2C_DEVICES "/i2c-%d/new_device",
			  clients[map->chip], suspect->address, suspect->adapter);

	if (!found.geometry.cols)
		ktap_note("That is for a 16x2; give the size of any other.");
}

static bool is_own(const struct suspect *suspect, const struct wiring *wiring)
{
	return wiring->adapter == suspect->adapter && wiring->address == suspect->address &&
	       wiring_is_bound(wiring);
}

static bool search_bus(struct display *display, int adapter)
{
	struct suspect suspect = { .fd = i2c_open(adapter), .adapter = adapter };
	const struct wiring *wiring = &display->wiring;
	unsigned int i, count = 0, candidates[2 * ADDRESSES];
	bool found = false;

	if (suspect.fd < 0) {
		ktap_next("Run sudo modprobe i2c-dev. A Raspberry Pi also needs dtparam=i2c_arm=on.");
		ktap_bail_out("/dev/i2c-%d: %m", adapter);
	}
	sender_init(&suspect.sender, wiring, strobe);

	for (i = 0; i < ARRAY_SIZE(candidates); i++) {
		suspect.address = (i < ADDRESSES ? LOW_ADDRESSES : HIGH_ADDRESSES) + i % ADDRESSES;
		if (!answers(&suspect, is_own(&suspect, wiring)))
			continue;

		ktap_note("i2c-%d, address %#x: may be a display.", adapter, suspect.address);
		candidates[count++] = suspect.address;
	}

	for (i = 0; !found && i < count; i++) {
		suspect.address = candidates[i];
		if (!ask_whether("Write to %#x on i2c-%d? That could upset a chip of another kind.",
				 suspect.address, adapter))
			continue;

		must(&suspect, i2c_select(suspect.fd, suspect.address, is_own(&suspect, wiring)));
		found = identify(&suspect);
	}
	close(suspect.fd);

	if (found)
		report(&suspect, wiring);

	return found;
}

/* A bus that is not in the device tree may be a PC's own, and is left alone unless named. */
static bool search_buses(struct display *display)
{
	bool found = false;
	glob_t nodes;
	size_t i;

	if (glob(I2C_DEVICES "/i2c-*/of_node", 0, NULL, &nodes)) {
		ktap_note("The device tree has no I2C bus: set dtparam=i2c_arm=on, or name one with --bus.");
		return false;
	}

	for (i = 0; !found && i < nodes.gl_pathc; i++)
		found = search_bus(display, atoi(nodes.gl_pathv[i] + strlen(I2C_DEVICES "/i2c-")));
	globfree(&nodes);

	return found;
}

bool find_on_i2c(struct display *display, int bus)
{
	const struct wiring *wiring = &display->wiring;
	bool found, lend = wiring->i2c && wiring_is_bound(wiring);

	if (lend)
		display_lend(display);
	if (bus < 0)
		bus = wiring->adapter;

	found = bus < 0 ? search_buses(display) : search_bus(display, bus);
	if (lend)
		display_give_back(display);

	return found ||
	       ktap_next("Check SDA, SCL and the supply, and turn the contrast until boxes just fade.");
}
