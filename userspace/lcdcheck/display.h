/* SPDX-License-Identifier: GPL-2.0 */
/* The display on loan: once taken, it is put back however lcdcheck ends. */
#ifndef LCDCHECK_DISPLAY_H
#define LCDCHECK_DISPLAY_H

#include "common/device.h"
#include "wiring.h"

/**
 * struct display - the display under test
 * @wiring: what the device tree says of it
 * @path: its device node
 * @dev: that node, which is open while the display is taken and bound
 */
struct display {
	struct wiring wiring;
	char path[PATH_MAX];
	struct device dev;
};

const char *display_take(struct display *display);
void display_unbind(struct display *display);
void display_bind(struct display *display);
void display_exit_if_interrupted(void);

/* These bail out on an error. */
void display_call(const struct device *dev, unsigned long request, const void *arg);
void display_print(const struct device *dev, const char *format, ...) __printf(2, 3);
void display_sync(const struct device *dev);
void display_set(const struct device *dev, const char *attr, const char *value);

#endif /* LCDCHECK_DISPLAY_H */
