/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's section of LCDd.conf */
#ifndef LCDPROC_SETTINGS_H
#define LCDPROC_SETTINGS_H

#include <stdbool.h>

#include "charset.h"
#include "lcdd.h"

#define NAME		"lcd6800"
#define PROMILLE	1000

/**
 * struct settings - what LCDd.conf says
 * @section: the name that it has for this driver
 * @device: the display's node
 * @group: a group for LCDd to join, or ""
 * @charset: of the clients' text
 * @dims: it gives a brightness
 * @brightness: in promille, for a backlight that is off and one that is on
 *
 * The strings are LCDd's, which frees them when it reloads.
 */
struct settings {
	const char *section;
	const char *device;
	const char *group;
	struct charset charset;
	bool dims;
	int brightness[2];
};

int settings_read(struct settings *settings, const struct lcdd_driver *drv);

#endif /* LCDPROC_SETTINGS_H */
