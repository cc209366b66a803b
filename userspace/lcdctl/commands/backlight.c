// SPDX-License-Identifier: GPL-2.0
/* lcdctl backlight */

#include <fcntl.h>
#include <string.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

#define BRIGHTNESS	"backlight/brightness"
#define MAX_BRIGHTNESS	"backlight/max_brightness"
#define TIMEOUT		"backlight_timeout_ms"

static void report_backlight(const struct request *req)
{
	struct report report = { .json = req->json };
	struct device dev;
	long percent = -1;

	display_open(&dev, req, O_RDONLY);
	display_check_backlight(&dev);
	if (dev.info.caps & LCD_CAP_DIMMING)
		percent = 100.0 * attr_read(&dev, BRIGHTNESS) /
			  (attr_read(&dev, MAX_BRIGHTNESS) ?: 1) + 0.5;

	report_switch(&report, "backlight", display_modes(&dev) & LCD_MODE_BACKLIGHT);
	if (percent >= 0)
		report_number(&report, "percent", percent);
	if (device_has_attr(&dev, TIMEOUT))
		report_number(&report, "timeout_ms", attr_read(&dev, TIMEOUT));
	report_end(&report);
}

static void dim(const struct device *dev, double percent)
{
	long level = percent / 100 * attr_read(dev, MAX_BRIGHTNESS) + 0.5;

	/* However few the levels, only 0% is dark. */
	attr_write(dev, BRIGHTNESS, level ?: 1);
}

static void set_timeout(const struct device *dev, double seconds)
{
	long ms = seconds * MS_PER_S + 0.5;

	/* However short the time, only 0 is never. */
	attr_write(dev, TIMEOUT, ms ?: seconds > 0);
}

static void run(const struct request *req)
{
	struct lcd_mode mode = { .mask = req->argc ? LCD_MODE_BACKLIGHT : 0 };
	bool has_timeout = req->timeout_s >= 0, on = false;
	struct device dev;
	double percent = 0;

	if (!req->argc && !has_timeout) {
		report_backlight(req);
		return;
	}

	if (req->argc && strchr(req->argv[0], '%')) {
		percent = parse_amount("the percentage", req->argv[0], "%");
		if (percent > 100)
			errx(EXIT_USAGE, "%s is more than 100%%", req->argv[0]);
		on = percent > 0;
	} else if (req->argc) {
		on = parse_switch("the backlight, unless given as a percentage such as 50%,",
				  req->argv[0]);
	}

	display_open(&dev, req, O_WRONLY);
	display_check_backlight(&dev);
	if (percent > 0 && percent < 100 && !(dev.info.caps & LCD_CAP_DIMMING))
		errx(EXIT_FAILURE, "%s: the backlight is only on or off; see the overlay's pin_pwm",
		     dev.path);

	if (has_timeout) {
		display_check_abi(&dev, ABI_LAYERS, "--timeout");
		set_timeout(&dev, req->timeout_s);
	}
	if (percent > 0 && (dev.info.caps & LCD_CAP_DIMMING))
		dim(&dev, percent);

	mode.value = on ? LCD_MODE_BACKLIGHT : 0;
	display_ioctl(&dev, LCD_IOC_SET_MODE, &mode);
	display_close(&dev);
}

const struct command backlight_command = {
	.name = "backlight",
	.operands = "[on|off|PERCENT%]",
	.max_operands = 1,
	.options = "Tj",
	.summary = "Switch or dim the backlight, or report it",
	.details = "With --timeout the light goes out that long after it was last switched on,\n"
		   "a notice appeared or a button was pressed. 0 means never.",
	.run = run,
};
