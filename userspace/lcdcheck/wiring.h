/* SPDX-License-Identifier: GPL-2.0 */
/* A display as the device tree describes it, whether or not a driver has it */
#ifndef LCDCHECK_WIRING_H
#define LCDCHECK_WIRING_H

#include "common/util.h"
#include "model/panel.h"
#include "sysfs.h"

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

#define for_each_pin(pin, set) \
	for ((pin) = next_pin(set, 0); (pin) < PINS; (pin) = next_pin(set, (pin) + 1))

extern const char *const pin_names[PINS];

/**
 * struct gpio - the host's end of a wire
 * @node: its controller in the device tree
 * @chip: that controller in /dev, or "" if no driver has it
 * @offset: its number there
 * @active_low: something inverts it on the way
 * @label: for people, such as "DB4 (gpiochip0 line 6)"
 */
struct gpio {
	char node[PATH_MAX];
	char chip[64];
	unsigned int offset;
	bool active_low;
	char label[128];
};

/**
 * struct wiring - a display
 * @device: its platform device in sysfs
 * @node: its node in the device tree
 * @wired: a bit for each pin that has a GPIO
 * @gpio: those GPIOs
 * @geometry: its glass
 * @readable: the tree says that reads are safe
 */
struct wiring {
	char device[PATH_MAX];
	char node[PATH_MAX];
	unsigned int wired;
	struct gpio gpio[PINS];
	struct hd_geometry geometry;
	bool readable;
};

bool wiring_find(struct wiring *wiring, const char *path, const char *name);
bool wiring_read(struct wiring *wiring);
bool wiring_blame_pair(const struct wiring *wiring, unsigned int pins, const char *fault);
const char *wiring_driver(const struct wiring *wiring);
bool wiring_device_node(const struct wiring *wiring, char path[PATH_MAX]);

#endif /* LCDCHECK_WIRING_H */
