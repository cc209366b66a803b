/* SPDX-License-Identifier: GPL-2.0 */
/* What the system says of a display, whether or not a driver has it */
#ifndef LCDCHECK_BOARD_H
#define LCDCHECK_BOARD_H

#include <limits.h>
#include <stdint.h>

#include "../report/report.h"
#include "common/device.h"
#include "model/panel.h"

#define TREE_ROOT		"/sys/firmware/devicetree/base"
#define GPIO_DEVICES		"/sys/bus/gpio/devices"
#define I2C_DEVICES		"/sys/bus/i2c/devices"
#define PLATFORM_DEVICES	"/sys/bus/platform/devices"

/* Return: @path, which is now "@dir/@name"; or "", which is no file, if @dir is. */
char *path_join(char path[PATH_MAX], const char *dir, const char *name);
/* Put the target of the link "@dir/@name" in @path. */
bool sysfs_resolve(char path[PATH_MAX], const char *dir, const char *name);
bool sysfs_has(const char *dir, const char *name);
/* Return: the file up to its first NUL, valid until the next call; "" if there is none. */
const char *sysfs_string(const char *dir, const char *name);

/* Return: how many cells of the property were put in @cells. */
unsigned int tree_cells(const char *node, const char *name, uint32_t *cells, unsigned int max);
uint32_t tree_number(const char *node, const char *name, uint32_t otherwise);
bool tree_is_compatible(const char *node, const char *compatible);
/* @node is the one to try first, or "". */
bool tree_find_phandle(char node[PATH_MAX], uint32_t phandle);
/* Put the adapter's node in the device tree in @node. */
bool i2c_adapter_node(int adapter, char node[PATH_MAX]);

/* Pins are numbered by &enum hd_pin, and then there is this one. */
#define PIN_BACKLIGHT	HD_PINS
#define PINS		(PIN_BACKLIGHT + 1)

/* Returns the first pin of @set from @pin on, or %PINS */
static inline unsigned int next_pin(unsigned int set, unsigned int pin)
{
	while (pin < PINS && !(set & BIT(pin)))
		pin++;

	return pin;
}

static inline unsigned int count_pins(unsigned int set)
{
	return __builtin_popcount(set);
}

#define for_each_pin(pin, set) \
	for ((pin) = next_pin(set, 0); (pin) < PINS; (pin) = next_pin(set, (pin) + 1))

extern const char *const pin_names[PINS];

/* Flags in a *-gpios property: include/dt-bindings/gpio/gpio.h */
#define GPIO_ACTIVE_LOW		0x01
#define GPIO_OPEN_SOURCE	0x02
#define GPIO_OPEN_DRAIN		0x06
#define GPIO_DRIVE_MASK		0x06
#define GPIO_PULL_UP		0x10
#define GPIO_PULL_DOWN		0x20

/**
 * struct gpio - the host's end of a wire
 * @node: its controller in the device tree
 * @chip: that controller in /dev, or "" if no driver has it
 * @offset: its number there
 * @flags: GPIO_* bits
 * @label: for people, such as "DB4 (gpiochip0 line 6)"
 */
struct gpio {
	char node[PATH_MAX];
	char chip[64];
	unsigned int offset;
	unsigned int flags;
	char label[128];
};

enum i2c_chip { I2C_NONE, I2C_PCF8574, I2C_MCP23008, I2C_AIP31068 };

/**
 * struct wiring - a display
 * @device: its device in sysfs
 * @node: its node in the device tree, or "" if it was made by new_device
 * @wired: a bit for each pin that has a GPIO; none if the driver speaks I2C itself
 * @gpio: those GPIOs
 * @i2c: the chip that leads to it, even by way of GPIOs
 * @adapter: the number of that chip's bus, or -1
 * @address: its address there
 * @geometry: its glass
 * @readable: the tree says that reads are safe
 * @oled: its controller is a WS0010
 */
struct wiring {
	char device[PATH_MAX];
	char node[PATH_MAX];
	unsigned int wired;
	struct gpio gpio[PINS];
	enum i2c_chip i2c;
	int adapter;
	unsigned int address;
	struct hd_geometry geometry;
	bool readable;
	bool oled;
};

bool wiring_find(struct wiring *wiring, const char *path, const char *name);
bool wiring_read(struct wiring *wiring);
const char *wiring_controller(const struct wiring *wiring);
const char *wiring_driver(const struct wiring *wiring);
bool wiring_is_bound(const struct wiring *wiring);
bool wiring_device_node(const struct wiring *wiring, char path[PATH_MAX]);
unsigned int wiring_address(const struct hd_geometry *geometry, unsigned int row, unsigned int col);
bool wiring_blame_each(const struct wiring *wiring, unsigned int pins, const char *fault);
bool wiring_blame_pair(const struct wiring *wiring, unsigned int pins, const char *fault);

/* Where the overlays look for each chip, unless told otherwise */
#define PCF8574_ADDRESS		0x27
#define MCP23008_ADDRESS	0x20
#define AIP31068_ADDRESS	0x3e

/**
 * struct backpack_map - how a make is wired
 * @name: its parameter of the overlay, or NULL if it has none
 * @chip: its chip
 * @wired: the pins that are on the chip's port
 * @bit: where
 * @light_active_low: a low bit lights the backlight
 */
struct backpack_map {
	const char *name;
	enum i2c_chip chip;
	unsigned int wired;
	__u8 bit[PINS];
	bool light_active_low;
};

/* The commonest first; the last has no name. */
extern const struct backpack_map backpack_maps[];

const struct backpack_map *backpack_map_of(const struct wiring *wiring);
/* Return: the bits of the port that lead to @pins. */
unsigned int backpack_bits(const struct backpack_map *map, unsigned int pins);

/**
 * struct display - the display under test
 * @wiring: what the device tree says of it
 * @path: its device node
 * @dev: that node, once display_open() has been called
 * @loan: the file to which the wires are lent
 */
struct display {
	struct wiring wiring;
	char path[PATH_MAX];
	struct device dev;
	int loan;
};

/* All of these bail out on an error. */
const struct device *display_open(struct display *display);
/* Return: NULL, or why the screen is not to be drawn on. */
const char *display_in_use(struct display *display);
void display_lend(struct display *display);
/* Return: whether the driver could then paint the glass again; this does not bail out. */
bool display_give_back(struct display *display);

void display_call(const struct device *dev, unsigned long request, const void *arg);
void display_print(const struct device *dev, const char *format, ...) __printf(2, 3);
void display_sync(const struct device *dev);
void display_set(const struct device *dev, const char *attr, const char *value);

/* overlay.c */
void note_overlay(const struct wiring *wiring, const struct backpack_map *map, const char *rom);

#endif /* LCDCHECK_BOARD_H */
