// SPDX-License-Identifier: GPL-2.0
/* The first check: the overlay is there, the driver has bound, and it holds each pin. */

#include <sys/stat.h>

#include "checks.h"

/* A readable display's data lines are inputs for parts of each frame. */
#define DIRECTION_TRIES		50
#define DIRECTION_PAUSE_US	20000

#define OWNER_MAX		64

/* A shell makes one when it writes to a display that is not there, and it hides the next. */
static bool is_regular_file(const char *path)
{
	struct stat st;

	return !strncmp(path, "/dev/", strlen("/dev/")) && !stat(path, &st) && S_ISREG(st.st_mode);
}

static bool find_node(struct wiring *wiring, const char *path, const char *name)
{
	if (wiring_find(wiring, path, name)) {
		report(ITEM_PROMPT, "Checking %s",
		       *wiring->node ? wiring->node + strlen(TREE_ROOT) : basename(wiring->device));
		return wiring_read(wiring);
	}

	report_note("The device tree has no display that could be %s: the overlay is missing.",
		    name ?: path);
	return report_next("Add dtoverlay=lcd6800 to config.txt and reboot, or run sudo lcd6800-setup. For a display on I2C, run lcdcheck --find.");
}

static bool is_bound(const struct wiring *wiring)
{
	if (wiring_is_bound(wiring))
		return true;

	if (!strcmp(wiring_driver(wiring), "hd44780")) {
		report_note("The kernel's in-tree hd44780 driver has the display.");
		return report_next("In config.txt replace dtoverlay=hd44780-lcd by dtoverlay=lcd6800, and reboot.");
	}

	if (!sysfs_has("/sys/module", "lcd6800")) {
		report_note("The lcd6800 module is not loaded.");
		return report_next("Run sudo modprobe lcd6800. If it is not found, install it for this kernel.");
	}

	report_note("The lcd6800 module is loaded, but has not taken the display.");
	if (!wiring->wired)
		return report_next("See dmesg | grep lcd6800. For the address, run lcdcheck --find.");

	return report_next("See the pins below, and dmesg | grep lcd6800 for a wrong property.");
}

/*
 * A Raspberry Pi lets a GPIO be taken from under I2C, SPI or a UART, and the
 * GPIO interface does not tell. The pin controller's debugfs does, to root.
 */
static bool find_mux_owner(const struct gpio *gpio, char owner[OWNER_MAX])
{
	char chip[PATH_MAX], path[PATH_MAX], line[256];
	unsigned int offset;
	bool found = false;
	FILE *file;

	if (!sysfs_resolve(chip, path_join(path, GPIO_DEVICES, basename(gpio->chip)), ".."))
		return false;

	snprintf(path, sizeof(path), "/sys/kernel/debug/pinctrl/%.*s*/pinmux-pins", NAME_MAX,
		 basename(chip));
	file = fopen(*sysfs_glob(path) ?: "", "re");
	if (!file)
		return false;

	/* A strict controller says "device NAME" where others say "NAME". */
	while (!found && fgets(line, sizeof(line), file))
		found = strstr(line, " function ") && !strstr(line, " function gpio") &&
			(sscanf(line, "pin %*u (gpio%u): device %63s", &offset, owner) == 2 ||
			 sscanf(line, "pin %*u (gpio%u): %63s", &offset, owner) == 2) &&
			offset == gpio->offset;
	fclose(file);

	return found;
}

static bool blame(unsigned int pin, const char *owner)
{
	char fault[2 * OWNER_MAX];

	snprintf(fault, sizeof(fault), "is held by %s", owner);
	blame_each(BIT(pin), fault);

	return report_next("Switch that off in config.txt, or move the wire and its pin_ parameter.");
}

static bool is_held(const struct wiring *wiring, unsigned int pin)
{
	const struct gpio *gpio = &wiring->gpio[pin];
	char owner[OWNER_MAX];
	struct line_info info;
	unsigned int i;

	if (!*gpio->chip) {
		report_note("No driver has the GPIO controller %s.", basename(gpio->node));
		return report_next("For a backpack, check its wires, and run lcdcheck --find: its line needs no such driver.");
	}

	if (line_describe(gpio->chip, gpio->offset, &info)) {
		bool denied = errno == EACCES;

		report_note("%s: %m", pin_labels[pin]);
		return report_next(denied ? "Run lcdcheck with sudo." : "Check the pin's number.");
	}

	if (find_mux_owner(gpio, owner))
		return blame(pin, owner);

	if (!info.used && wiring_is_bound(wiring)) {
		blame_each(BIT(pin), "is lent by the driver to another program");
		return report_next("Wait for that program to end.");
	}
	if (!info.used || !strcmp(wiring_driver(wiring), "hd44780"))
		return !blame_each(BIT(pin), info.used ? "is held by the in-tree driver" : "is free");

	snprintf(owner, sizeof(owner), "lcd6800 %s", pin_names[pin]);
	if (strcmp(info.consumer, owner) || !*wiring_driver(wiring))
		return blame(pin, *info.consumer ? info.consumer : "another function of the pin");

	/* An open-drain or open-source line is an input for half the time. */
	for (i = 0; i < DIRECTION_TRIES; i++) {
		if (info.output || gpio->flags & GPIO_DRIVE_MASK)
			return true;

		usleep(DIRECTION_PAUSE_US);
		line_describe(gpio->chip, gpio->offset, &info);
	}

	blame_each(BIT(pin), "is not an output: something has changed it behind the driver's back");
	return report_next("Stop any program that sets up GPIOs directly, and reboot.");
}

/* A loan ends with the whole screen being sent, even if nothing has changed. */
static bool check_i2c(struct display *display)
{
	static const char name[] = "lines: the display answers on I2C";

	if (geteuid()) {
		report_skip(name, NEEDS_ROOT);
		return true;
	}

	display_lend(display);
	if (display_give_back(display))
		return report_result(true, name);

	report_note("The driver's transfers to address %#x fail: %m.", display->wiring.address);
	report_next("Check SDA, SCL and the supply. For the address, run lcdcheck --find.");

	return report_result(false, name);
}

/* Returns whether the driver has all its lines, which the other checks need */
bool check_lines(struct display *display, const char *path, const char *name)
{
	struct wiring *wiring = &display->wiring;
	unsigned int pin;
	bool ok;

	if (!name && is_regular_file(path)) {
		report_note("%s is a regular file: something wrote to it while the driver was absent.",
			    path);
		report_next("Stop that program, remove the file, and reload lcd6800 or reboot.");
		return report_result(false, "lines: %s is a device", path);
	}
	if (!report_result(find_node(wiring, path, name), "lines: the overlay is loaded"))
		return false;

	display_lock(display);
	ok = report_result(is_bound(wiring), "lines: lcd6800 has the display");
	for_each_pin(pin, wiring->wired) {
		bool held = is_held(wiring, pin);

		ok &= held;
		if (report_is_ktap || !held)
			report_result(held, "lines: %s is the driver's output", pin_labels[pin]);
	}
	if (ok && wiring->wired && !report_is_ktap)
		report_result(ok, "lines: each pin is the driver's output");

	return ok && (!wiring->i2c || check_i2c(display));
}
