// SPDX-License-Identifier: GPL-2.0
/* Calls to the driver */

#include <sys/file.h>

#include "board.h"

#define OLD_DRIVER	"The driver that is loaded is older than lcdcheck: reboot."

void display_call(const struct device *dev, unsigned long request, const void *arg)
{
	if (ioctl(dev->fd, request, arg))
		report_bail_out("%s: ioctl %#lx: %m", dev->path, request);
}

void display_sync(const struct device *dev)
{
	if (fsync(dev->fd))
		report_bail_out("%s: the driver cannot set its GPIOs (%m); on I2C, check the wires",
				dev->path);
}

/* One lcdcheck at a time: to a second, the lines that the first has borrowed would seem lost. */
void display_lock(const struct display *display)
{
	static int fd = -1;

	if (fd < 0)
		fd = open(display->wiring.device, O_RDONLY | O_CLOEXEC);
	if (flock(fd, LOCK_EX | LOCK_NB) && errno == EWOULDBLOCK) {
		report_next("Wait for the other lcdcheck to end.");
		report_bail_out("another lcdcheck is checking this display");
	}
}

static void open_device(struct display *display, struct device *dev)
{
	const char *misc = *sysfs_glob(path_join(display->path, display->wiring.device, "misc/*"));
	struct device_problem problem;

	if (!misc)
		report_bail_out("the driver has let go of the display");

	path_join(display->path, "/dev", basename(misc));
	if (device_open(dev, display->path, O_RDWR, &problem)) {
		report_next("%s", problem.cure);
		report_bail_out("%s", problem.cause);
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

/* With %LCD_LAYER_COVER what is drawn hides the screen and leaves it alone, until @dev closes. */
void display_cover(const struct device *dev, unsigned int kind)
{
	const struct lcd_layer layer = { .kind = kind };

	if (!has_covers(dev) || ioctl(dev->fd, LCD_IOC_SET_LAYER, &layer)) {
		report_next(has_covers(dev) ? "Stop a program that uses the display." : OLD_DRIVER);
		report_bail_out("%s: the driver gives no cover to draw on", dev->path);
	}
	display_sync(dev);
}

void display_lend(struct display *display)
{
	struct device dev;

	display_open(display);
	open_device(display, &dev);
	display->loan = dev.fd;
	if (!ioctl(dev.fd, LCD_IOC_LEND))
		return;

	if (errno == EBUSY || errno == ENOTTY)
		report_next(errno == ENOTTY ? OLD_DRIVER : "Wait for the program that has them.");
	report_bail_out("%s: the driver does not lend its wires: %m", dev.path);
}

/* Returns whether the driver could then paint the glass again */
bool display_give_back(struct display *display)
{
	close(display->loan);

	return !fsync(display->dev.fd);
}
