// SPDX-License-Identifier: GPL-2.0
/* Finding a display, and its pins, in sysfs and the device tree */

#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "board.h"

#define DATA_LINES_MAX	8

/* A GPIO is <line flags>, or on Allwinner's controllers <bank pin flags>. */
#define PLAIN_CELLS	2
#define BANKED_CELLS	3
#define PINS_PER_BANK	32

/* The place of each GPIO on a Raspberry Pi's header */
static const __u8 header_pins[] = {
	27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33,
	8, 10, 36, 11, 12, 35, 38, 40, 15, 16, 18, 22, 37, 13,
};

static bool is_one_of(const char *node, const char *const *compatibles)
{
	while (*compatibles && !tree_is_compatible(node, *compatibles))
		compatibles++;

	return *compatibles;
}

static bool take_device(struct wiring *wiring, const char *dir, const char *name)
{
	static const char *const on_gpios[] = {
		"hit,hd44780u", "hit,hd44780", "icore,aip31066", "sitronix,st7066u",
		"sunplus,splc780d", "winstar,ws0010", NULL
	};

	if (!sysfs_resolve(wiring->device, dir, name))
		return false;
	if (!sysfs_resolve(wiring->node, wiring->device, "of_node"))
		*wiring->node = '\0';

	/* Backwards, since a PCF8574's name for new_device begins all the others */
	for (wiring->i2c = I2C_CHIPS - 1; wiring->i2c; wiring->i2c--) {
		const struct chip *chip = &chips[wiring->i2c];

		if (*wiring->node ? tree_is_compatible(wiring->node, chip->compatible) :
		    !strncmp(sysfs_string(wiring->device, "name"), chip->client,
			     strlen(chip->client)))
			return true;
	}

	return is_one_of(wiring->node, on_gpios);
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
	char *const *device = sysfs_glob("{" PLATFORM_DEVICES "," I2C_DEVICES "}/*");

	while (*device && (!take_device(wiring, *device, ".") || wiring_is_bound(wiring)))
		device++;

	return *device;
}

/*
 * Choose the display to check: the platform device or I2C client @name, or else the one at
 * @path. If lcd6800 has none there, the one that was meant is one that it has not bound.
 */
bool wiring_find(struct wiring *wiring, const char *path, const char *name)
{
	char dir[PATH_MAX];
	struct stat st;

	if (name)
		return take_device(wiring, PLATFORM_DEVICES, name) ||
		       take_device(wiring, I2C_DEVICES, name);
	if (stat(path, &st) || !S_ISCHR(st.st_mode))
		return take_stray_device(wiring);

	snprintf(dir, sizeof(dir), "/sys/dev/char/%u:%u", major(st.st_rdev), minor(st.st_rdev));

	return take_device(wiring, dir, "device") || take_stray_device(wiring);
}

/* Returns the controller's name as an overlay's parameter has it, or "" if none is given */
const char *wiring_controller(const struct wiring *wiring)
{
	const char *comma;

	if (!wiring->wired)
		return sysfs_string(wiring->node, "controller");

	comma = strchr(sysfs_string(wiring->node, "compatible"), ',');

	return comma ? comma + 1 : "";
}

/* Devices are numbered as they probe, so only the node tells which is which. */
static bool find_by_node(char device[PATH_MAX], const char *pattern, const char *node)
{
	char *const *path = sysfs_glob(pattern);
	char target[PATH_MAX];

	while (*path && (!sysfs_resolve(target, *path, "of_node") || strcmp(target, node)))
		path++;

	return *path && sysfs_resolve(device, *path, ".");
}

/* Returns how many cells the entry has, with its phandle; or 0 after explaining */
static unsigned int read_gpio(struct gpio *gpio, const char *name, const uint32_t *entry)
{
	static const char *const pis[] = {
		"brcm,bcm2835-gpio", "brcm,bcm2711-gpio", "raspberrypi,rp1-gpio", NULL
	};
	static char node[PATH_MAX];
	unsigned int cells = 0;
	char chip[PATH_MAX];

	if (tree_find_phandle(node, entry[0]))
		cells = tree_number(node, "#gpio-cells", 0);
	if (cells != PLAIN_CELLS && cells != BANKED_CELLS) {
		report_note("%s is not on a GPIO controller with two or three #gpio-cells.", name);
		return report_next("Check its *-gpios property; lcdcheck can follow no other kind.");
	}

	strcpy(gpio->node, node);
	gpio->offset = cells == BANKED_CELLS ? entry[1] * PINS_PER_BANK + entry[2] : entry[1];
	gpio->flags = entry[cells];
	if (find_by_node(chip, GPIO_DEVICES "/gpiochip*", gpio->node))
		snprintf(gpio->chip, sizeof(gpio->chip), "/dev/%s", basename(chip));
	if (gpio->offset < ARRAY_SIZE(header_pins) && is_one_of(node, pis))
		gpio->header_pin = header_pins[gpio->offset];

	return 1 + cells;
}

static bool read_gpios(struct wiring *wiring, const char *property, unsigned int pin,
		       unsigned int max)
{
	uint32_t cells[DATA_LINES_MAX * (1 + BANKED_CELLS)] = { };
	unsigned int at, used, count;

	count = tree_cells(wiring->node, property, cells, ARRAY_SIZE(cells));
	if (pin == HD_PIN_DB0 && count < DATA_LINES_MAX * (1 + PLAIN_CELLS)) {
		pin = HD_PIN_DB4;
		max /= 2;
	}

	for (at = 0; at < count && max--; at += used, pin++) {
		used = read_gpio(&wiring->gpio[pin], pin_names[pin], &cells[at]);
		if (!used)
			return false;
		wiring->wired |= BIT(pin);
	}

	return true;
}

/* An I2C client is named after its bus and its address. */
static void read_i2c(struct wiring *wiring)
{
	static const char *const pcfs[] = { "nxp,pcf8574", "nxp,pcf8574a", NULL };
	const char *expander = wiring->gpio[HD_PIN_E].node;
	char client[PATH_MAX] = "";

	if (wiring->i2c) {
		strcpy(client, wiring->device);
		wiring->make = make_of(wiring->i2c, wiring->node);
	} else if (is_one_of(expander, pcfs)) {
		wiring->i2c = I2C_PCF8574;
		find_by_node(client, I2C_DEVICES "/*-*", expander);
	}

	if (sscanf(basename(client), "%d-%x", &wiring->adapter, &wiring->address) != 2)
		wiring->adapter = -1;
}

static void label_wire(const struct wiring *wiring, unsigned int pin, unsigned int pins)
{
	const struct gpio *gpio = &wiring->gpio[pin];
	unsigned int bit = wiring->make ? wiring->make->bit[pin] : gpio->offset;
	char place[LABEL_MAX];

	if (!(pins & BIT(pin)))
		strcpy(place, "ground");
	else if (wiring->i2c == I2C_MCP23017)
		sprintf(place, "MCP23017 pin GP%c%u", 'A' + bit / 8, bit % 8);
	else if (wiring->make || (wiring->i2c && !report_is_ktap))
		sprintf(place, wiring->i2c == I2C_PCF8574 ? "PCF8574 pin P%u" : "MCP23008 pin GP%u",
			bit);
	else if (gpio->header_pin && !report_is_ktap)
		sprintf(place, "header pin %u (GPIO%u)", gpio->header_pin, bit);
	else
		sprintf(place, "%.64s line %u", basename(*gpio->chip ? gpio->chip : gpio->node),
			bit);

	label_pin(pin, place, !(pins & HD_E2));
}

/* Fill in the rest of a display that has been found. A failure is explained. */
bool wiring_read(struct wiring *wiring)
{
	const char *node = wiring->node;
	unsigned int pin, pins;

	if (!read_gpios(wiring, "data-gpios", HD_PIN_DB0, DATA_LINES_MAX) ||
	    !read_gpios(wiring, "rs-gpios", HD_PIN_RS, 1) ||
	    !read_gpios(wiring, "rw-gpios", HD_PIN_RW, 1) ||
	    !read_gpios(wiring, "enable-gpios", HD_PIN_E, HD_MAX_CONTROLLERS) ||
	    (!wiring->i2c && !read_gpios(wiring, "backlight-gpios", PIN_BACKLIGHT, 1)))
		return false;

	read_i2c(wiring);
	pins = wiring->make ? wiring->make->wired : wiring->wired;
	for_each_pin(pin, pins | HD_RW)
		label_wire(wiring, pin, pins);

	wiring->readable = sysfs_has(node, "readable");
	wiring->may_read = wiring->readable || (wiring->i2c && pins & HD_RW);
	wiring->oled = !strcmp(wiring_controller(wiring), "ws0010");
	wiring->geometry = (struct hd_geometry){
		.rows = tree_number(node, "display-height-chars", 0),
		.cols = tree_number(node, "display-width-chars", 0),
		.row3_address = tree_number(node, "internal-buffer-width", 0),
		.split_row = sysfs_has(node, "split-row"),
	};

	return true;
}
