// SPDX-License-Identifier: GPL-2.0
/*
 * The buttons that go with a display
 *
 * They are its own, those on GPIOs, and any others that give a plate's codes.
 * Keyboards are left alone: what is typed there is not for the display.
 */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <linux/input.h>

#include "buttons.h"

#define PLATE_NAME	"lcd6800 buttons"
#define GPIO_PHYS	"gpio-keys"
#define KEY_PRESSED	1

#define BITS_PER_LONG	(CHAR_BIT * sizeof(long))

static bool has_key(int fd, unsigned int code)
{
	unsigned long keys[KEY_MAX / BITS_PER_LONG + 1] = {};

	ioctl(fd, EVIOCGBIT(EV_KEY, sizeof(keys)), keys);

	return keys[code / BITS_PER_LONG] & BIT(code % BITS_PER_LONG);
}

/* For a device that is not the display's own */
static bool is_for_any_display(int fd)
{
	char name[sizeof(PLATE_NAME) + 1] = "", phys[sizeof(GPIO_PHYS)] = "";

	ioctl(fd, EVIOCGNAME(sizeof(name) - 1), name);
	ioctl(fd, EVIOCGPHYS(sizeof(phys) - 1), phys);

	if (!strcmp(name, PLATE_NAME))
		return false;
	/* A Raspberry Pi 5's power button is on a GPIO too. */
	if (!strcmp(phys, GPIO_PHYS) && !has_key(fd, KEY_POWER))
		return true;

	return has_key(fd, BTN_DPAD_UP) || has_key(fd, BTN_DPAD_DOWN) ||
	       has_key(fd, BTN_DPAD_LEFT) || has_key(fd, BTN_DPAD_RIGHT) || has_key(fd, BTN_SELECT);
}

void buttons_open(struct buttons *buttons, const struct device *dev)
{
	char own[PATH_MAX] = "";
	bool denied = false;
	glob_t nodes = {};
	size_t i;

	device_find_attr(dev, "device/input/input*/event*", own, sizeof(own));
	glob("/dev/input/event*", 0, NULL, &nodes);

	buttons->count = 0;
	for (i = 0; i < nodes.gl_pathc && buttons->count < MAX_INPUTS; i++) {
		const char *path = nodes.gl_pathv[i];
		bool is_own = !strcmp(basename(path), basename(own));
		int fd = open(path, O_RDONLY | O_CLOEXEC);

		if (fd < 0 && is_own)
			err(EXIT_FAILURE, "%s, the buttons of %s, which group gpio may read", path,
			    dev->path);

		if (fd < 0)
			denied |= errno == EACCES;
		else if (is_own || is_for_any_display(fd))
			buttons->inputs[buttons->count++] = (struct pollfd){ fd, POLLIN, 0 };
		else
			close(fd);
	}
	globfree(&nodes);

	if (buttons->count)
		return;

	errx(EXIT_FAILURE, "%s has no buttons, and none were found on GPIOs.\n%s", dev->path,
	     denied ? "Some input devices could not be opened: join group input, or use sudo." :
		      "See dtoverlay=lcd6800-plate, or BUTTONS in man lcdctl.");
}

/* Wait for a press; for ever if @timeout_s is negative. Return false if none came. */
bool buttons_wait(struct buttons *buttons, double timeout_s, unsigned int *code)
{
	double deadline = clock_seconds() + timeout_s;
	struct input_event event;
	unsigned int i;
	int ready;

	while ((ready = poll(buttons->inputs, buttons->count,
			     timeout_s < 0 ? -1 : clock_ms_until(deadline))) > 0) {
		for (i = 0; i < buttons->count; i++) {
			if (!buttons->inputs[i].revents)
				continue;
			if (read(buttons->inputs[i].fd, &event, sizeof(event)) < 0)
				err(EXIT_FAILURE, "the buttons");

			*code = event.code;
			if (event.type == EV_KEY && event.value == KEY_PRESSED)
				return true;
		}
	}

	if (ready < 0)
		err(EXIT_FAILURE, "the buttons");

	return false;
}
