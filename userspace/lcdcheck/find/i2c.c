// SPDX-License-Identifier: GPL-2.0
/* The search for the address of a display on I2C */

#include <err.h>

#include "find.h"

/* Eight addresses from each: a PCF8574 or an MCP230xx; a PCF8574A, an AIP31068 or an ST7032 */
#define LOW_ADDRESSES	0x20
#define HIGH_ADDRESSES	0x38
#define ADDRESSES	8

#define CANDIDATES_MAX	256

#define NO_BUS		"Check dtparam=i2c_arm=on in config.txt, and run sudo modprobe i2c-dev."

/* The addresses that answer, and whether any bus could be asked */
static struct client candidates[CANDIDATES_MAX];
static unsigned int count, buses;

static bool is_own(const struct client *client, const struct wiring *wiring)
{
	return wiring->adapter == client->adapter && wiring->address == client->address &&
	       wiring_is_bound(wiring);
}

/* An address that the driver has is touched only if it is @lent. */
static void scan_bus(const struct wiring *wiring, int adapter, bool lent)
{
	struct client client;
	unsigned int i;

	if (!i2c_open(&client, adapter)) {
		report_note("/dev/i2c-%d: %m", adapter);
		return;
	}

	buses++;
	for (i = 0; i < 2 * ADDRESSES && count < CANDIDATES_MAX; i++) {
		client.address = (i < ADDRESSES ? LOW_ADDRESSES : HIGH_ADDRESSES) + i % ADDRESSES;
		if (!i2c_select(&client, client.address, is_own(&client, wiring)))
			report_note("i2c-%d, address %#x: another driver has it.", adapter,
				    client.address);
		else if ((!lent && is_own(&client, wiring)) || i2c_answers(&client))
			candidates[count++] = client;
	}
}

/* A bus that is not in the device tree may be a PC's own, and is left alone unless named. */
static void scan(const struct wiring *wiring, int bus, bool lent)
{
	char *const *node = sysfs_glob(I2C_DEVICES "/i2c-*/of_node");

	i2c_load();
	if (bus >= 0)
		scan_bus(wiring, bus, lent);
	else if (!*node)
		report_note("The device tree has no I2C bus. Name any other with --bus.");
	for (; bus < 0 && *node; node++)
		scan_bus(wiring, atoi(*node + strlen(I2C_DEVICES "/i2c-")), lent);
}

/* Print the chips whose @usual address this is, or else the expanders that can have it too. */
static void list_chips(const struct client *client, bool usual)
{
	static struct wiring found;

	found.adapter = client->adapter;
	found.address = client->address;
	for (found.i2c = I2C_PCF8574; found.i2c < I2C_CHIPS; found.i2c++) {
		const struct chip *chip = &chips[found.i2c];

		found.make = make_of(found.i2c, "");
		if (chip->address == found.address ? usual : !usual && chip->ports &&
		    (found.i2c == I2C_PCF8574 || found.address < HIGH_ADDRESSES))
			printf("%s\t%s, at %#x on i2c-%d\n", overlay_name(&found), chip->words,
			       found.address, found.adapter);
	}
}

int find_list(struct display *display, int bus)
{
	unsigned int i;

	scan(&display->wiring, bus, false);
	if (!buses)
		errx(EXIT_FAILURE, "no I2C bus can be opened. " NO_BUS);

	for (i = 0; i < count; i++) {
		list_chips(&candidates[i], true);
		list_chips(&candidates[i], false);
	}

	return EXIT_SUCCESS;
}

/* What the overlay says of the glass still holds. */
static bool identify(const struct wiring *present, struct client *client)
{
	static struct wiring found;
	char node[PATH_MAX];

	if (!ask_whether("Write to %#x on i2c-%d? That could upset a chip of another kind.",
			 client->address, client->adapter))
		return false;

	found = *present;
	found.wired = 0;
	found.adapter = client->adapter;
	found.address = client->address;
	if (!i2c_select(client, client->address, is_own(client, present)) ||
	    !find_make(&found, client))
		return false;

	found.readable &= !!(found.make->wired & HD_RW);
	if (tree_find_adapter(node, client->adapter) || found.make != make_of(found.i2c, ""))
		overlay_report(&found, strdupa(sysfs_string(found.node, "character-rom")));
	else
		report(ITEM_CONFIG, "As root: echo %s16x2 %#x >" I2C_DEVICES "/i2c-%d/new_device",
		       chips[found.i2c].client, client->address, client->adapter);

	if (!found.geometry.cols)
		report(ITEM_CONFIG, "That is for a 16x2; give the size of any other.");

	return true;
}

void find_on_i2c(struct display *display, int bus)
{
	const struct wiring *wiring = &display->wiring;
	bool found = false, lend = wiring->i2c && wiring_is_bound(wiring);
	unsigned int i;

	if (lend)
		display_lend(display);

	scan(wiring, bus < 0 ? wiring->adapter : bus, true);
	for (i = 0; i < count; i++)
		report_note("i2c-%d, address %#x: may be a display%s.", candidates[i].adapter,
			    candidates[i].address,
			    candidates[i].address == chips[I2C_ST7032].address ?
			    ": an AIP31068, an ST7032 or a backpack" : "");
	for (i = 0; !found && i < count; i++)
		found = identify(wiring, &candidates[i]);

	if (lend)
		display_give_back(display);
	if (!found)
		report_next(!buses ? NO_BUS :
			    "Check SDA, SCL and the supply, and turn the contrast until boxes just fade.");
	report_result(found, "find: a display on I2C");
}
