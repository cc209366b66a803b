// SPDX-License-Identifier: GPL-2.0
/* The first check: the overlay is there, the driver has bound, and it holds each pin. */

#include <errno.h>
#include <glob.h>
#include <sys/stat.h>
#include <unistd.h>

#include "checks.h"

/* A readable display's data lines are inputs for parts of each frame. */
#define DIRECTION_TRIES		50
#define DIRECTION_PAUSE_US	20000

#define OWNER_MAX		64

/* A shell makes one when it writes to a display that is not there, and it hides the next. */
static bool is_regular_file(const char *path)
{
	struct stat st;

	if (strncmp(path, "/dev/", strlen("/dev/")) || stat(path, &st) || !S_ISREG(st.st_mode))
		return false;

	ktap_note("%s is a regular file: something wrote to it while the driver was absent.", path);
	ktap_next("Stop that program, remove the file, and reload lcd6800 or reboot.");

	return true;
}

static bool find_node(struct wiring *wiring, const char *path, const char *name)
{
	if (wiring_find(wiring, path, name)) {
		ktap_note("Checking %s", *wiring->node ? wiring->node + strlen(TREE_ROOT) :
							 basename(wiring->device));
		return wiring_read(wiring);
	}

	ktap_note("The device tree has no display that could be %s: the overlay is missing.",
		  name ?: path);
	return ktap_next("Add dtoverlay=lcd6800 to config.txt, and reboot. For a display on I2C, run lcdcheck --find.");
}

static bool is_bound(const struct wiring *wiring)
{
	if (wiring_is_bound(wiring))
		return true;

	if (!strcmp(wiring_driver(wiring), "hd44780")) {
		ktap_note("The kernel's in-tree hd44780 driver has the display.");
		return ktap_next("In config.txt replace dtoverlay=hd44780-lcd by dtoverlay=lcd6800, and reboot.");
	}

	if (!sysfs_has("/sys/module", "lcd6800")) {
		ktap_note("The lcd6800 module is not loaded.");
		return ktap_next("Run sudo modprobe lcd6800. If it is not found, install it for this kernel.");
	}

	ktap_note("The lcd6800 module is loaded, but has not taken the display.");
	if (!wiring->wired)
		return ktap_next("See dmesg | grep lcd6800. For the address, run lcdcheck --find.");

	return ktap_next("See the pins below, and dmesg | grep lcd6800 for a wrong property.");
}

static bool read_mux_owner(const char *path, unsigned int offset, char owner[OWNER_MAX])
{
	FILE *file = fopen(path, "re");
	bool found = false;
	unsigned int gpio;
	char line[256];

	if (!file)
		return false;

	/* A strict controller says "device NAME" where others say "NAME". */
	while (!found && fgets(line, sizeof(line), file))
		found = strstr(line, " function ") && !strstr(line, " function gpio") &&
			(sscanf(line, "pin %*u (gpio%u): device %63s", &gpio, owner) == 2 ||
			 sscanf(line, "pin %*u (gpio%u): %63s", &gpio, owner) == 2) &&
			gpio == offset;
	fclose(file);

	return found;
}

/*
 * A Raspberry Pi lets a GPIO be taken from under I2C, SPI or a UART, and the
 * GPIO interface does not tell. The pin controller's debugfs does, to root.
 */
static bool find_mux_owner(const struct gpio *gpio, char owner[OWNER_MAX])
{
	char chip[PATH_MAX], path[PATH_MAX];
	glob_t files;
	bool found;

	path_join(path, GPIO_DEVICES, basename(gpio->chip));
	if (!sysfs_resolve(chip, path, ".."))
		return false;

	snprintf(path, sizeof(path), "/sys/kernel/debug/pinctrl/%.*s*/pinmux-pins", NAME_MAX,
		 basename(chip));
	if (glob(path, 0, NULL, &files))
		return false;

	found = read_mux_owner(files.gl_pathv[0], gpio->offset, owner);
	globfree(&files);

	return found;
}

static bool blame(const struct gpio *gpio, const char *owner)
{
	ktap_note("%s is held by %s.", gpio->label, owner);

	return ktap_next("Switch that off in config.txt, or move the wire and its pin_ parameter.");
}

static bool is_output(const struct gpio *gpio, struct line_info *info)
{
	unsigned int tries = DIRECTION_TRIES;

	while (!info->output && tries--) {
		usleep(DIRECTION_PAUSE_US);
		line_describe(gpio->chip, gpio->offset, info);
	}
	if (info->output)
		return true;

	ktap_note("%s is not an output: something has changed it behind the driver's back.",
		  gpio->label);
	return ktap_next("Stop any program that sets up GPIOs directly, and reboot.");
}

static bool is_held(const struct wiring *wiring, unsigned int pin)
{
	const struct gpio *gpio = &wiring->gpio[pin];
	char owner[OWNER_MAX];
	struct line_info info;

	if (!*gpio->chip) {
		ktap_note("No driver has the GPIO controller %s.", basename(gpio->node));
		return ktap_next("For a backpack, check its wires, and run lcdcheck --find: its line needs no such driver.");
	}

	if (line_describe(gpio->chip, gpio->offset, &info)) {
		bool denied = errno == EACCES;

		ktap_note("%s: %m", gpio->label);
		return ktap_next(denied ? "Run lcdcheck with sudo." : "Check the pin's number.");
	}

	if (find_mux_owner(gpio, owner))
		return blame(gpio, owner);

	if (!info.used) {
		ktap_note("%s is free.", gpio->label);
		return false;
	}

	snprintf(owner, sizeof(owner), "lcd6800 %s", pin_names[pin]);
	if (!strcmp(wiring_driver(wiring), "hd44780")) {
		ktap_note("%s is held by the in-tree driver.", gpio->label);
		return false;
	}
	if (strcmp(info.consumer, owner) || !*wiring_driver(wiring))
		return blame(gpio, *info.consumer ? info.consumer : "another function of the pin");

	/* An open-drain or open-source line is an input for half the time. */
	return gpio->flags & GPIO_DRIVE_MASK || is_output(gpio, &info);
}

/* A loan ends with the whole screen being sent, even if nothing has changed. */
static bool answers(struct display *display)
{
	display_lend(display);
	if (display_give_back(display))
		return true;

	ktap_note("The driver's transfers to address %#x fail: %m.", display->wiring.address);
	return ktap_next("Check SDA, SCL and the supply. For the address, run lcdcheck --find.");
}

static bool check_i2c(struct display *display)
{
	static const char name[] = "lines: the display answers on I2C";

	if (!geteuid())
		return ktap_result(answers(display), name);

	ktap_skip(name, NEEDS_ROOT);
	return true;
}

bool check_lines(struct display *display, const char *path, const char *name)
{
	struct wiring *wiring = &display->wiring;
	unsigned int pin;
	bool ok;

	if (!name && is_regular_file(path))
		return ktap_result(false, "lines: %s is a device", path);
	if (!ktap_result(find_node(wiring, path, name), "lines: the overlay is loaded"))
		return false;

	ok = ktap_result(is_bound(wiring), "lines: lcd6800 has the display");
	for_each_pin(pin, wiring->wired)
		ok &= ktap_result(is_held(wiring, pin), "lines: %s is the driver's output",
				  wiring->gpio[pin].label);

	return ok && (!wiring->i2c || check_i2c(display));
}
