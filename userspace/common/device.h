/* SPDX-License-Identifier: GPL-2.0 */
/* Opening a display, and its attributes in sysfs */
#ifndef COMMON_DEVICE_H
#define COMMON_DEVICE_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#include <linux/lcd6800.h>

#define DEFAULT_DEVICE	"/dev/lcd"

/**
 * struct device - an open display
 * @path: its device node
 * @fd: the open file
 * @number: its device number, which leads to its directory in sysfs
 * @info: what the driver says it is
 */
struct device {
	const char *path;
	int fd;
	dev_t number;
	struct lcd_info info;
};

/**
 * struct device_problem - why a display could not be opened
 * @cause: one line that names the device
 * @cure: one line that says what to do
 */
struct device_problem {
	char cause[256];
	const char *cure;
};

int device_open(struct device *dev, const char *path, int flags,
		struct device_problem *problem);
bool device_has_attr(const struct device *dev, const char *attr);
bool device_find_attr(const struct device *dev, const char *pattern, char *attr, size_t size);
int device_read_whole_attr(const struct device *dev, const char *attr,
			   char *value, size_t size);
int device_read_attr(const struct device *dev, const char *attr, char *value,
		     size_t size);
int device_write_attr(const struct device *dev, const char *attr,
		      const char *value);
const char *device_rom_name(unsigned int rom);

#endif /* COMMON_DEVICE_H */
