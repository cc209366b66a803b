/* SPDX-License-Identifier: GPL-2.0 */
/* What the system says of a display, whether or not a driver has it */
#ifndef LCDCHECK_BOARD_H
#define LCDCHECK_BOARD_H

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdint.h>
#include <sys/ioctl.h>

#include "../report/report.h"
#include "common/device.h"

#define TREE_ROOT		"/sys/firmware/devicetree/base"
#define GPIO_DEVICES		"/sys/bus/gpio/devices"
#define I2C_DEVICES		"/sys/bus/i2c/devices"
#define PLATFORM_DEVICES	"/sys/bus/platform/devices"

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
 * @header_pin: its place on a Raspberry Pi's header, or 0
 */
struct gpio {
	char node[PATH_MAX];
	char chip[64];
	unsigned int offset;
	unsigned int flags;
	unsigned int header_pin;
};

enum i2c_chip {
	I2C_NONE, I2C_PCF8574, I2C_MCP23008, I2C_MCP23017, I2C_AIP31068, I2C_ST7032, I2C_CHIPS
};

/**
 * struct chip - what can answer for a display on I2C
 * @compatible: its node's
 * @client: how its names for new_device begin
 * @overlay: how its overlay's name ends
 * @address: where that looks for it, unless told otherwise
 * @ports: how many it has, of eight pins each; none if it is the controller itself
 * @words: for a person
 */
struct chip {
	const char *compatible;
	const char *client;
	const char *overlay;
	unsigned int address;
	unsigned int ports;
	const char *words;
};

/**
 * struct make - how a display on I2C is wired
 * @name: its parameter of the overlay, or the overlay's own name; NULL if it has neither
 * @chip: its chip
 * @wired: the pins that are on the chip's ports
 * @bit: where
 * @light_active_low: a low bit lights the backlight
 */
struct make {
	const char *name;
	enum i2c_chip chip;
	unsigned int wired;
	__u8 bit[PINS];
	bool light_active_low;
};

/**
 * struct wiring - a display
 * @device: its device in sysfs
 * @node: its node in the device tree, or "" if it was made by new_device
 * @wired: a bit for each pin that has a GPIO; none if the driver speaks I2C itself
 * @gpio: those GPIOs
 * @i2c: the chip that leads to it, even by way of GPIOs
 * @make: how that chip is wired, if it is not by way of GPIOs
 * @adapter: the number of that chip's bus, or -1
 * @address: its address there
 * @geometry: its glass
 * @readable: the tree says that reads are safe
 * @may_read: so it does, or RW is on an expander, which has the module's own voltage
 * @oled: its controller is a WS0010
 */
struct wiring {
	char device[PATH_MAX];
	char node[PATH_MAX];
	unsigned int wired;
	struct gpio gpio[PINS];
	enum i2c_chip i2c;
	const struct make *make;
	int adapter;
	unsigned int address;
	struct hd_geometry geometry;
	bool readable;
	bool may_read;
	bool oled;
};

/**
 * struct display - the display under test
 * @wiring: what the device tree says of it
 * @path: its device node
 * @dev: that node, once display_open() has been called
 * @loan: the file to which the wires are lent; the driver takes them back when it closes
 */
struct display {
	struct wiring wiring;
	char path[PATH_MAX];
	struct device dev;
	int loan;
};

/* sysfs.c */
char *path_join(char path[PATH_MAX], const char *dir, const char *name);
bool sysfs_resolve(char path[PATH_MAX], const char *dir, const char *name);
bool sysfs_has(const char *dir, const char *name);
char *const *sysfs_glob(const char *pattern);
const char *sysfs_string(const char *dir, const char *name);
unsigned int tree_cells(const char *node, const char *name, uint32_t *cells, unsigned int max);
uint32_t tree_number(const char *node, const char *name, uint32_t otherwise);
bool tree_is_compatible(const char *node, const char *compatible);
bool tree_find_phandle(char node[PATH_MAX], uint32_t phandle);
bool tree_find_adapter(char node[PATH_MAX], int adapter);

/* makes.c: each chip's commonest make comes first, and the last of all has no name. */
extern const struct chip chips[I2C_CHIPS];
extern const struct make makes[];
const struct make *make_of(enum i2c_chip chip, const char *node);
unsigned int make_bits(const struct make *make, unsigned int pins);

/* wiring.c */
bool wiring_find(struct wiring *wiring, const char *path, const char *name);
bool wiring_read(struct wiring *wiring);
const char *wiring_controller(const struct wiring *wiring);
const char *wiring_driver(const struct wiring *wiring);
#define wiring_is_bound(wiring)	(!strcmp(wiring_driver(wiring), "lcd6800"))

/* driver.c: these bail out on an error, but for display_give_back(). */
#define has_covers(dev)		((dev)->info.abi_version >= 3)
void display_lock(const struct display *display);
const struct device *display_open(struct display *display);
void display_cover(const struct device *dev, unsigned int kind);
void display_lend(struct display *display);
bool display_give_back(struct display *display);
void display_call(const struct device *dev, unsigned long request, const void *arg);
void display_sync(const struct device *dev);

/* overlay.c */
const char *overlay_name(const struct wiring *wiring);
void overlay_report(const struct wiring *wiring, const char *rom);

#endif /* LCDCHECK_BOARD_H */
