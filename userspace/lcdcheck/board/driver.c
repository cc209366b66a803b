// SPDX-License-Identifier: GPL-2.0
/* Calls to the driver */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "board.h"

void display_call(const struct device *dev, unsigned long request, const void *arg)
{
	if (ioctl(dev->fd, request, arg))
		ktap_bail_out("%s: ioctl %#lx: %m", dev->path, request);
}

void display_print(const struct device *dev, const char *format, ...)
{
	va_list args;
	int len;

	va_start(args, format);
	len = vdprintf(dev->fd, format, args);
	va_end(args);

	if (len < 0)
		ktap_bail_out("%s: write: %m", dev->path);
}

void display_sync(const struct device *dev)
{
	if (fsync(dev->fd))
		ktap_bail_out("%s: the driver cannot set its GPIOs (%m); on I2C, check the wires",
			      dev->path);
}

void display_set(const struct device *dev, const char *attr, const char *value)
{
	int err = device_write_attr(dev, attr, value);

	if (err)
		ktap_bail_out("%s: %s: %s", dev->path, attr, strerror(-err));
}

static void open_device(struct display *display, struct device *dev)
{
	struct device_problem problem;

	if (!wiring_device_node(&display->wiring, display->path))
		ktap_bail_out("the driver has let go of the display");

	if (device_open(dev, display->path, O_RDWR, &problem)) {
		ktap_next("%s", problem.cure);
		ktap_bail_out("%s", problem.cause);
	}
}

const struct device *display_open(struct display *display)
{
	struct hd_geometry *geometry = &display->wiring.geometry;
	struct device *dev = &display->dev;

	if (dev->fd >= 0)
		return dev;

	/* A display that was made by new_device has no node to give its size. */
	open_device(display, dev);
	geometry->rows = dev->info.rows;
	geometry->cols = dev->info.cols;
	geometry->two_enables = dev->info.controllers > 1;

	return dev;
}

/* Returns another process that has the display open, as far as /proc tells, or 0 */
static long find_other_user(const struct device *dev)
{
	long pid = 0;
	glob_t files;
	size_t i;

	if (glob("/proc/[0-9]*/fd/*", GLOB_NOSORT, NULL, &files))
		return 0;

	for (i = 0; !pid && i < files.gl_pathc; i++) {
		long owner = atol(files.gl_pathv[i] + strlen("/proc/"));
		struct stat st;

		if (owner != getpid() && !stat(files.gl_pathv[i], &st) && S_ISCHR(st.st_mode) &&
		    st.st_rdev == dev->number)
			pid = owner;
	}
	globfree(&files);

	return pid;
}

const char *display_in_use(struct display *display)
{
	long user = find_other_user(display_open(display));
	static char why[128];

	snprintf(why, sizeof(why), "process %ld has the display open; stop it first", user);

	return user ? why : NULL;
}

void display_lend(struct display *display)
{
	struct device dev;

	display_open(display);
	open_device(display, &dev);
	display->loan = dev.fd;
	if (!ioctl(dev.fd, LCD_IOC_LEND))
		return;

	if (errno == EBUSY)
		ktap_next("Wait for the other lcdcheck to end.");
	if (errno == ENOTTY)
		ktap_next("The driver that is loaded is older than lcdcheck: reboot.");
	ktap_bail_out("%s: the driver does not lend its wires: %m", dev.path);
}

bool display_give_back(struct display *display)
{
	close(display->loan);

	return !fsync(display->dev.fd);
}
