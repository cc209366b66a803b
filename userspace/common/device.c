// SPDX-License-Identifier: GPL-2.0
/* Opening a display, and its attributes in sysfs */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include <linux/major.h>

#include "device.h"
#include "util.h"

/* Of /dev/lcd, with either driver: include/linux/miscdevice.h */
#define LCD_MINOR	156

/* Return the length of the part of @path that is the display's directory. */
static int attr_path(const struct device *dev, const char *attr, char *path)
{
	int len = sprintf(path, "/sys/dev/char/%u:%u/", major(dev->number), minor(dev->number));

	snprintf(path + len, PATH_MAX - len, "%s", attr);

	return len;
}

static int open_attr(const struct device *dev, const char *attr, int flags)
{
	char path[PATH_MAX];

	attr_path(dev, attr, path);

	return open(path, flags | O_CLOEXEC);
}

bool device_has_attr(const struct device *dev, const char *attr)
{
	int fd = open_attr(dev, attr, O_PATH);

	if (fd < 0)
		return false;

	close(fd);
	return true;
}

/* Find the first of a display's files in sysfs whose name matches the shell's @pattern. */
bool device_find_attr(const struct device *dev, const char *pattern, char *attr, size_t size)
{
	char path[PATH_MAX];
	int dir_len = attr_path(dev, pattern, path);
	glob_t matches;

	if (glob(path, 0, NULL, &matches))
		return false;

	snprintf(attr, size, "%s", matches.gl_pathv[0] + dir_len);
	globfree(&matches);

	return true;
}

static int fail(const struct device *dev, struct device_problem *problem,
		const char *cause, const char *cure)
{
	snprintf(problem->cause, sizeof(problem->cause), "%s: %s", dev->path,
		 cause);
	problem->cure = cure;

	return -1;
}

static int fail_errno(const struct device *dev, struct device_problem *problem)
{
	if (errno == EACCES)
		return fail(dev, problem, "permission denied",
			    "Join group gpio (sudo adduser $USER gpio) and log in again, or use sudo.");

	if (errno != ENOENT && errno != ENODEV && errno != ENXIO)
		return fail(dev, problem, strerror(errno),
			    "Check the device's name, and see what dmesg says.");

	if (access("/sys/module/lcd6800", F_OK))
		return fail(dev, problem,
			    "no such display, and the lcd6800 module is not loaded",
			    "Add dtoverlay=lcd6800 to config.txt and reboot; if it is there, try sudo modprobe lcd6800.");

	return fail(dev, problem,
		    "no such display, though the lcd6800 module is loaded",
		    "Check dtoverlay=lcd6800 in config.txt, and look for the reason in dmesg | grep lcd6800.");
}

/*
 * Tell whose node it is before opening it: opening has effects of its own on
 * other devices, and the in-tree driver clears the display.
 */
static int check_node(struct device *dev, struct device_problem *problem)
{
	static const char other[] = "Displays are named /dev/lcd, /dev/lcd1 and so on.";
	struct stat st;

	if (stat(dev->path, &st))
		return fail_errno(dev, problem);

	if (S_ISREG(st.st_mode) && !strncmp(dev->path, "/dev/", strlen("/dev/")))
		return fail(dev, problem, "a regular file, not a display",
			    "Something wrote to it while the driver was absent: remove it, and reload the driver.");

	if (!S_ISCHR(st.st_mode))
		return fail(dev, problem, "not an lcd6800 display", other);

	dev->number = st.st_rdev;
	if (!device_has_attr(dev, "dev") || device_has_attr(dev, "character_rom"))
		return 0;

	if (dev->number == makedev(MISC_MAJOR, LCD_MINOR))
		return fail(dev, problem,
			    "belongs to the kernel's in-tree hd44780 driver, not to lcd6800",
			    "In config.txt replace dtoverlay=hd44780-lcd by dtoverlay=lcd6800 (same parameters), and reboot.");

	return fail(dev, problem, "not an lcd6800 display", other);
}

/**
 * device_open() - open a display and ask what it is
 * @dev: filled in; the caller closes &device.fd
 * @path: its device node, which must outlive @dev
 * @flags: for open()
 * @problem: filled in on failure
 *
 * Return: 0, or -1 on failure.
 */
int device_open(struct device *dev, const char *path, int flags,
		struct device_problem *problem)
{
	*dev = (struct device){ .path = path, .fd = -1 };

	if (check_node(dev, problem))
		return -1;

	dev->fd = open(path, flags | O_CLOEXEC | O_NOCTTY);
	if (dev->fd < 0)
		return fail_errno(dev, problem);

	if (ioctl(dev->fd, LCD_IOC_GET_INFO, &dev->info)) {
		fail_errno(dev, problem);
		close(dev->fd);
		dev->fd = -1;
		return -1;
	}

	return 0;
}

/**
 * device_read_whole_attr() - read one of a display's files in sysfs
 * @dev: the display
 * @attr: such as "bus_delay_ns" or "backlight/brightness"
 * @value: receives as much as fits, as a string
 * @size: room in @value
 *
 * Return: 0, or a negative errno.
 */
int device_read_whole_attr(const struct device *dev, const char *attr,
			   char *value, size_t size)
{
	int fd = open_attr(dev, attr, O_RDONLY);
	ssize_t len;
	int ret;

	if (fd < 0)
		return -errno;

	len = read(fd, value, size - 1);
	ret = len < 0 ? -errno : 0;
	close(fd);
	if (ret)
		return ret;

	value[len] = '\0';

	return 0;
}

/* The same for its first line, without the newline */
int device_read_attr(const struct device *dev, const char *attr, char *value,
		     size_t size)
{
	int ret = device_read_whole_attr(dev, attr, value, size);

	if (!ret)
		value[strcspn(value, "\n")] = '\0';

	return ret;
}

/**
 * device_write_attr() - write one of a display's files in sysfs
 * @dev: the display
 * @attr: the file
 * @value: the text to write
 *
 * Return: 0, or a negative errno.
 */
int device_write_attr(const struct device *dev, const char *attr,
		      const char *value)
{
	int fd = open_attr(dev, attr, O_WRONLY);
	int ret;

	if (fd < 0)
		return -errno;

	ret = write(fd, value, strlen(value)) < 0 ? -errno : 0;
	close(fd);

	return ret;
}

/**
 * device_rom_name() - a character ROM's name, as in the device tree and sysfs
 * @rom: LCD_ROM_*
 *
 * Return: the name, or "unknown".
 */
const char *device_rom_name(unsigned int rom)
{
	static const char * const names[] = {
		[LCD_ROM_A00] = "a00",
		[LCD_ROM_A02] = "a02",
		[LCD_ROM_EUROPEAN] = "european",
		[LCD_ROM_CYRILLIC] = "cyrillic",
		[LCD_ROM_ST7032] = "st7032",
	};

	return rom < ARRAY_SIZE(names) ? names[rom] : "unknown";
}
