// SPDX-License-Identifier: GPL-2.0
/* Finding a display, and its pins, in sysfs and the device tree */

#include <glob.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "board.h"

#define DATA_LINES_MAX	8

/* A GPIO is <line flags>, or on Allwinner's controllers <bank pin flags>. */
#define PLAIN_CELLS	2
#define BANKED_CELLS	3
#define PINS_PER_BANK	32

const char *const pin_names[PINS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	"RS", "RW", "E", "E2", "backlight",
};

/* Each kind of display, by its node or by how its name for new_device begins */
static const struct kind {
	const char *compatible;
	enum i2c_chip i2c;
	const char *client;
} kinds[] = {
	{ .compatible = "hit,hd44780u" },
	{ .compatible = "hit,hd44780" },
	{ .compatible = "icore,aip31066" },
	{ .compatible = "sitronix,st7066u" },
	{ .compatible = "sunplus,splc780d" },
	{ .compatible = "winstar,ws0010" },
	{ "lcd6800,mcp23008", I2C_MCP23008, "lcd6800-mcp-" },
	{ "icore,aip31068", I2C_AIP31068, "lcd6800-aip-" },
	{ "lcd6800,pcf8574", I2C_PCF8574, "lcd6800-" },
};

static bool is_kind(const struct wiring *wiring, const struct kind *kind)
{
	if (*wiring->node)
		return tree_is_compatible(wiring->node, kind->compatible);

	return kind->client &&
	       !strncmp(sysfs_string(wiring->device, "name"), kind->client, strlen(kind->client));
}

static bool take_device(struct wiring *wiring, const char *dir, const char *name)
{
	const struct kind *kind;

	if (!sysfs_resolve(wiring->device, dir, name))
		return false;
	if (!sysfs_resolve(wiring->node, wiring->device, "of_node"))
		*wiring->node = '\0';

	for (kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++) {
		if (is_kind(wiring, kind)) {
			wiring->i2c = kind->i2c;
			return true;
		}
	}

	return false;
}

/* Returns the name of the driver that has the display, or "" */
const char *wiring_driver(const struct wiring *wiring)
{
	static char path[PATH_MAX];

	return sysfs_resolve(path, wiring->device, "driver") ? basename(path) : "";
}

bool wiring_is_bound(const struct wiring *wiring)
{
	return !strcmp(wiring_driver(wiring), "lcd6800");
}

/* Any display that lcd6800 does not have */
static bool take_stray_device(struct wiring *wiring)
{
	bool found = false;
	glob_t devices;
	size_t i;

	if (glob("{" PLATFORM_DEVICES "," I2C_DEVICES "}/*", GLOB_BRACE, NULL, &devices))
		return false;

	for (i = 0; !found && i < devices.gl_pathc; i++)
		found = take_device(wiring, devices.gl_pathv[i], ".") && !wiring_is_bound(wiring);
	globfree(&devices);

	return found;
}

/**
 * wiring_find() - choose the display to check
 * @wiring: receives &wiring.device and &wiring.node
 * @path: a device node. If lcd6800 has no such display, the one that was meant
 *	is taken to be one that it has not bound.
 * @name: if not NULL, the platform device or I2C client to take instead
 *
 * Return: whether there is one.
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

/* The display's name in /dev */
bool wiring_device_node(const struct wiring *wiring, char path[PATH_MAX])
{
	glob_t found;

	if (glob(path_join(path, wiring->device, "misc/*"), 0, NULL, &found))
		return false;

	path_join(path, "/dev", basename(found.gl_pathv[0]));
	globfree(&found);

	return true;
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
	char target[PATH_MAX];
	bool found = false;
	glob_t devices;
	size_t i;

	if (glob(pattern, 0, NULL, &devices))
		return false;

	for (i = 0; !found && i < devices.gl_pathc; i++)
		found = sysfs_resolve(target, devices.gl_pathv[i], "of_node") &&
			!strcmp(target, node) && sysfs_resolve(device, devices.gl_pathv[i], ".");
	globfree(&devices);

	return found;
}

/* Returns how many cells the entry has, with its phandle; or 0 after explaining */
static unsigned int read_gpio(struct gpio *gpio, const char *name, const uint32_t *entry)
{
	static char node[PATH_MAX];
	unsigned int cells = 0;
	char chip[PATH_MAX];

	if (tree_find_phandle(node, entry[0]))
		cells = tree_number(node, "#gpio-cells", 0);
	if (cells != PLAIN_CELLS && cells != BANKED_CELLS) {
		ktap_note("%s is not on a GPIO controller with two or three #gpio-cells.", name);
		return ktap_next("Check its *-gpios property; lcdcheck can follow no other kind.");
	}

	strcpy(gpio->node, node);
	gpio->offset = cells == BANKED_CELLS ? entry[1] * PINS_PER_BANK + entry[2] : entry[1];
	gpio->flags = entry[cells];
	if (find_by_node(chip, GPIO_DEVICES "/gpiochip*", gpio->node))
		snprintf(gpio->chip, sizeof(gpio->chip), "/dev/%s", basename(chip));
	snprintf(gpio->label, sizeof(gpio->label), "%s (%.64s line %u)", name,
		 basename(*gpio->chip ? gpio->chip : gpio->node), gpio->offset);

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
	const char *expander = wiring->gpio[HD_PIN_E].node;
	char client[PATH_MAX] = "";

	if (wiring->i2c) {
		strcpy(client, wiring->device);
	} else if (tree_is_compatible(expander, "nxp,pcf8574") ||
		   tree_is_compatible(expander, "nxp,pcf8574a")) {
		wiring->i2c = I2C_PCF8574;
		find_by_node(client, I2C_DEVICES "/*-*", expander);
	}

	if (sscanf(basename(client), "%d-%x", &wiring->adapter, &wiring->address) != 2)
		wiring->adapter = -1;
}

/* Fill in the rest of a display that has been found. A failure is explained. */
bool wiring_read(struct wiring *wiring)
{
	const char *node = wiring->node;
	struct hd_geometry *geometry = &wiring->geometry;

	if (!read_gpios(wiring, "data-gpios", HD_PIN_DB0, DATA_LINES_MAX) ||
	    !read_gpios(wiring, "rs-gpios", HD_PIN_RS, 1) ||
	    !read_gpios(wiring, "rw-gpios", HD_PIN_RW, 1) ||
	    !read_gpios(wiring, "enable-gpios", HD_PIN_E, HD_MAX_CONTROLLERS) ||
	    (!wiring->i2c && !read_gpios(wiring, "backlight-gpios", PIN_BACKLIGHT, 1)))
		return false;

	read_i2c(wiring);
	wiring->readable = sysfs_has(node, "readable");
	wiring->oled = !strcmp(wiring_controller(wiring), "ws0010");
	*geometry = (struct hd_geometry){
		.rows = tree_number(node, "display-height-chars", 0),
		.cols = tree_number(node, "display-width-chars", 0),
		.row3_address = tree_number(node, "internal-buffer-width", 0),
		.split_row = sysfs_has(node, "split-row"),
	};

	return true;
}

/* Returns where a cell of the glass is in its controller's DDRAM */
unsigned int wiring_address(const struct hd_geometry *geometry, unsigned int row, unsigned int col)
{
	if (geometry->split_row && col >= geometry->cols / 2U)
		return HD_LINE2_ADDRESS + col - geometry->cols / 2;
	if (row >= 2 && !geometry->two_enables)
		col += geometry->row3_address ?: geometry->cols;

	return row % 2 * HD_LINE2_ADDRESS + col;
}

/* Note what is wrong with each of @pins. Returns whether there are any. */
bool wiring_blame_each(const struct wiring *wiring, unsigned int pins, const char *fault)
{
	unsigned int pin;

	for_each_pin(pin, pins)
		ktap_note("%s is %s.", wiring->gpio[pin].label, fault);

	return pins;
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
