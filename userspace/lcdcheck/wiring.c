// SPDX-License-Identifier: GPL-2.0
/* Finding a display, and its pins, in the device tree */

#include <glob.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "ktap.h"
#include "wiring.h"

/* An entry of a *-gpios property, on a controller with the usual two cells */
enum { CELL_PHANDLE, CELL_OFFSET, CELL_FLAGS, GPIO_CELLS };

#define GPIO_ACTIVE_LOW	1
#define DATA_LINES_MAX	8

const char *const pin_names[PINS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	"RS", "RW", "E", "E2", "backlight",
};

static bool is_display(const char *node)
{
	static const char *const compatibles[] = {
		"hit,hd44780u", "icore,aip31066", "sitronix,st7066u", "sunplus,splc780d",
		"hit,hd44780",
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (tree_is_compatible(node, compatibles[i]))
			return true;

	return false;
}

static bool take_device(struct wiring *wiring, const char *dir, const char *name)
{
	return sysfs_resolve(wiring->device, dir, name) &&
	       sysfs_resolve(wiring->node, wiring->device, "of_node") && is_display(wiring->node);
}

/* Returns the name of the driver that has the display, or "" */
const char *wiring_driver(const struct wiring *wiring)
{
	static char path[PATH_MAX];

	return sysfs_resolve(path, wiring->device, "driver") ? basename(path) : "";
}

/* Any display that lcd6800 does not have */
static bool take_stray_device(struct wiring *wiring)
{
	bool found = false;
	glob_t devices;
	size_t i;

	if (glob(PLATFORM_BUS "/devices/*", 0, NULL, &devices))
		return false;

	for (i = 0; !found && i < devices.gl_pathc; i++)
		found = take_device(wiring, devices.gl_pathv[i], ".") &&
			strcmp(wiring_driver(wiring), "lcd6800");
	globfree(&devices);

	return found;
}

/**
 * wiring_find() - choose the display to check
 * @wiring: receives &wiring.device and &wiring.node
 * @path: a device node. If lcd6800 has no such display, the one that was meant
 *	is taken to be one that it has not bound.
 * @name: if not NULL, the platform device to take instead
 *
 * Return: whether there is one.
 */
bool wiring_find(struct wiring *wiring, const char *path, const char *name)
{
	char dir[PATH_MAX];
	struct stat st;

	if (name)
		return take_device(wiring, PLATFORM_BUS "/devices", name);
	if (stat(path, &st) || !S_ISCHR(st.st_mode))
		return take_stray_device(wiring);

	snprintf(dir, sizeof(dir), "/sys/dev/char/%u:%u", major(st.st_rdev), minor(st.st_rdev));

	return take_device(wiring, dir, "device") || take_stray_device(wiring);
}

/* The display's name in /dev, which can change when it is bound again */
bool wiring_device_node(const struct wiring *wiring, char path[PATH_MAX])
{
	glob_t found;

	if (glob(path_join(path, wiring->device, "misc/*"), 0, NULL, &found))
		return false;

	path_join(path, "/dev", basename(found.gl_pathv[0]));
	globfree(&found);

	return true;
}

/* Chips are numbered as they probe, so only the node tells which is which. */
static void find_chip(struct gpio *gpio)
{
	char node[PATH_MAX];
	glob_t chips;
	size_t i;

	if (glob(GPIO_BUS "/devices/gpiochip*", 0, NULL, &chips))
		return;

	for (i = 0; i < chips.gl_pathc; i++)
		if (sysfs_resolve(node, chips.gl_pathv[i], "of_node") && !strcmp(node, gpio->node))
			snprintf(gpio->chip, sizeof(gpio->chip), "/dev/%s",
				 basename(chips.gl_pathv[i]));
	globfree(&chips);
}

static bool read_gpio(struct gpio *gpio, const char *name, const uint32_t *cells)
{
	if (!tree_find_phandle(gpio->node, cells[CELL_PHANDLE]) ||
	    tree_number(gpio->node, "#gpio-cells", 0) != GPIO_CELLS - 1) {
		ktap_note("%s is not on a GPIO controller with #gpio-cells = <2>.", name);
		return ktap_next("Check its *-gpios property; lcdcheck can follow no other kind.");
	}

	gpio->offset = cells[CELL_OFFSET];
	gpio->active_low = cells[CELL_FLAGS] & GPIO_ACTIVE_LOW;
	find_chip(gpio);
	snprintf(gpio->label, sizeof(gpio->label), "%s (%.64s line %u)", name,
		 basename(*gpio->chip ? gpio->chip : gpio->node), gpio->offset);

	return true;
}

static bool read_gpios(struct wiring *wiring, const char *property, unsigned int pin,
		       unsigned int max)
{
	uint32_t cells[DATA_LINES_MAX * GPIO_CELLS];
	unsigned int i, count;

	count = tree_cells(wiring->node, property, cells, max * GPIO_CELLS) / GPIO_CELLS;
	if (pin == HD_PIN_DB0 && count <= HD_PIN_DB4)
		pin = HD_PIN_DB4;

	for (i = 0; i < count; i++, pin++) {
		if (!read_gpio(&wiring->gpio[pin], pin_names[pin], &cells[i * GPIO_CELLS]))
			return false;
		wiring->wired |= BIT(pin);
	}

	return true;
}

/* Fill in the rest of a display that has been found. A failure is explained. */
bool wiring_read(struct wiring *wiring)
{
	const char *node = wiring->node;

	if (!read_gpios(wiring, "data-gpios", HD_PIN_DB0, DATA_LINES_MAX) ||
	    !read_gpios(wiring, "rs-gpios", HD_PIN_RS, 1) ||
	    !read_gpios(wiring, "rw-gpios", HD_PIN_RW, 1) ||
	    !read_gpios(wiring, "enable-gpios", HD_PIN_E, HD_MAX_CONTROLLERS) ||
	    !read_gpios(wiring, "backlight-gpios", PIN_BACKLIGHT, 1))
		return false;

	wiring->readable = sysfs_has(node, "readable");
	wiring->geometry = (struct hd_geometry){
		.rows = tree_number(node, "display-height-chars", 0),
		.cols = tree_number(node, "display-width-chars", 0),
		.row3_address = tree_number(node, "internal-buffer-width", 0),
		.split_row = sysfs_has(node, "split-row"),
		.two_enables = wiring->wired & HD_E2,
	};

	return true;
}

/* Note what is wrong with the first two of @pins. Returns whether there are two. */
bool wiring_blame_pair(const struct wiring *wiring, unsigned int pins, const char *fault)
{
	unsigned int rest = pins & (pins - 1);

	if (rest)
		ktap_note("%s and %s are %s.", wiring->gpio[ffs(pins) - 1].label,
			  wiring->gpio[ffs(rest) - 1].label, fault);

	return rest;
}
