// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight */

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

#define BRIGHTNESS	"backlight/brightness"
#define MAX_BRIGHTNESS	"backlight/max_brightness"
#define LEVEL_SIZE	sizeof("2147483647\n")

static long read_level(const struct device *dev, const char *attr, long min)
{
	char level[LEVEL_SIZE];
	int ret;

	ret = device_read_attr(dev, attr, level, sizeof(level));
	if (ret)
		errx(EXIT_FAILURE, "%s: cannot read %s in sysfs: %s", dev->path,
		     attr, strerror(-ret));

	return parse_integer(attr, level, min, INT_MAX);
}

static void report_backlight(const struct request *req)
{
	struct report report = { .json = req->json };
	struct device dev;
	long percent = -1;

	display_open(&dev, req, O_RDONLY);
	display_check_backlight(&dev);
	if (dev.info.caps & LCD_CAP_DIMMING)
		percent = 100.0 * read_level(&dev, BRIGHTNESS, 0) /
			  read_level(&dev, MAX_BRIGHTNESS, 1) + 0.5;

	report_switch(&report, "backlight", display_modes(&dev) & LCD_MODE_BACKLIGHT);
	if (percent >= 0)
		report_number(&report, "percent", percent);
	report_end(&report);
}

static void dim(const struct device *dev, double percent)
{
	char text[LEVEL_SIZE];
	int level, ret;

	if (!(dev->info.caps & LCD_CAP_DIMMING)) {
		if (percent < 100)
			errx(EXIT_FAILURE,
			     "%s: the backlight is only on or off; see the overlay's pin_pwm",
			     dev->path);
		return;
	}

	/* However few the levels, only 0% is dark. */
	level = percent / 100 * read_level(dev, MAX_BRIGHTNESS, 1) + 0.5;
	snprintf(text, sizeof(text), "%d", level ?: 1);

	ret = device_write_attr(dev, BRIGHTNESS, text);
	if (ret)
		errx(EXIT_FAILURE, "%s: cannot write %s in sysfs: %s%s", dev->path,
		     BRIGHTNESS, strerror(-ret), ret == -EACCES ? "; use sudo" : "");
}

static void run(const struct request *req)
{
	struct lcd_mode mode = { .mask = LCD_MODE_BACKLIGHT };
	struct device dev;
	double percent = 0;
	bool on;

	if (!req->argc) {
		report_backlight(req);
		return;
	}

	if (strchr(req->argv[0], '%')) {
		percent = parse_amount("the percentage", req->argv[0], "%");
		if (percent > 100)
			errx(EXIT_USAGE, "%s is more than 100%%", req->argv[0]);
		on = percent > 0;
	} else {
		on = parse_switch("the backlight, unless given as a percentage such as 50%,",
				  req->argv[0]);
	}

	display_open(&dev, req, O_WRONLY);
	display_check_backlight(&dev);
	if (percent > 0)
		dim(&dev, percent);

	mode.value = on ? LCD_MODE_BACKLIGHT : 0;
	display_ioctl(&dev, LCD_IOC_SET_MODE, &mode);
	display_close(&dev);
}

const struct command backlight_command = {
	.name = "backlight",
	.operands = "[on|off|PERCENT%]",
	.max_operands = 1,
	.options = "j",
	.summary = "Switch or dim the backlight, or report it",
	.run = run,
};
