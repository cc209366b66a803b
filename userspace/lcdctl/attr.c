// SPDX-License-Identifier: GPL-2.0
/* A display's settings in sysfs */

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

#define NUMBER_SIZE	sizeof("-9223372036854775808")

void attr_read_text(const struct device *dev, const char *attr, char *text, size_t size)
{
	int ret = device_read_attr(dev, attr, text, size);

	if (ret)
		errx(EXIT_FAILURE, "%s: cannot read %s in sysfs: %s", dev->path, attr,
		     strerror(-ret));
}

long attr_read(const struct device *dev, const char *attr)
{
	char text[NUMBER_SIZE];

	attr_read_text(dev, attr, text, sizeof(text));

	return parse_integer(attr, text, 0, INT_MAX);
}

void attr_write_text(const struct device *dev, const char *attr, const char *text)
{
	int ret = device_write_attr(dev, attr, text);

	if (ret)
		errx(EXIT_FAILURE, "%s: cannot write %s in sysfs: %s%s", dev->path, attr,
		     strerror(-ret), ret == -EACCES ? "; use sudo" : "");
}

void attr_write(const struct device *dev, const char *attr, long value)
{
	char text[NUMBER_SIZE];

	snprintf(text, sizeof(text), "%ld", value);
	attr_write_text(dev, attr, text);
}
