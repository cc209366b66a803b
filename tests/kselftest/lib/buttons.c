// SPDX-License-Identifier: GPL-2.0
/* A plate's buttons, as a program reads them. */
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/input.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "lcd.h"

#define PATIENCE_MS	5000

int lcd_open_buttons(const struct lcd *lcd)
{
	char path[PATH_MAX];
	glob_t events;
	int fd;

	snprintf(path, sizeof(path), "/sys/class/misc/%s/device/input/input*/event*", lcd->name);
	if (glob(path, 0, NULL, &events))
		return -ENOENT;
	snprintf(path, sizeof(path), "/dev/input%s", strrchr(events.gl_pathv[0], '/'));
	globfree(&events);

	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	return fd < 0 ? -errno : fd;
}

int lcd_next_key(int buttons, unsigned int timeout_ms)
{
	struct pollfd waiter = { .fd = buttons, .events = POLLIN };
	struct input_event event;

	while (poll(&waiter, 1, timeout_ms) > 0 &&
	       read(buttons, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY)
			return event.value ? event.code : -event.code;
	return 0;
}

bool lcd_button_gives(struct lcd *lcd, int buttons, enum lcdsim_plate_line button, int code)
{
	struct lcdsim_press press = { BIT(button), .hold_us = LCDSIM_FOREVER };
	int down, up;

	if (buttons < 0)
		return complain("the buttons are not open: %s", strerror(-buttons));

	down = lcd_press(lcd, press) ? lcd_next_key(buttons, PATIENCE_MS) : 0;
	press.hold_us = 0;
	up = lcd_press(lcd, press) ? lcd_next_key(buttons, PATIENCE_MS) : 0;

	return (down == code && up == -code && !lcd_next_key(buttons, 0)) ||
	       complain("a button gave %d and %d, and not just %d and %d", down, up, code, -code);
}
