// SPDX-License-Identifier: GPL-2.0
/* lcdctl mode */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/ioctl.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

static const struct {
	const char *name;
	unsigned int bit;
} modes[] = {
	{ "display", LCD_MODE_DISPLAY },
	{ "cursor", LCD_MODE_CURSOR },
	{ "blink", LCD_MODE_BLINK },
	{ "backlight", LCD_MODE_BACKLIGHT },
	{ "right-to-left", LCD_MODE_RIGHT_TO_LEFT },
	{ "shift-on-write", LCD_MODE_SHIFT_ON_WRITE },
	{ "tall-font", LCD_MODE_TALL_FONT },
	{ "one-line", LCD_MODE_ONE_LINE },
	{ "wrap", LCD_MODE_WRAP },
	{ "scroll", LCD_MODE_SCROLL },
	{ "raw", LCD_MODE_RAW },
};

static void report_modes(const struct request *req)
{
	struct report report = { .json = req->json };
	struct device dev;
	unsigned int value;
	size_t i;

	display_open(&dev, req, O_RDONLY);
	value = display_modes(&dev);

	for (i = 0; i < ARRAY_SIZE(modes); i++)
		report_switch(&report, modes[i].name, value & modes[i].bit);
	report_end(&report);
}

static unsigned int find_mode(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(modes); i++)
		if (!strcmp(modes[i].name, name))
			return modes[i].bit;

	errx(EXIT_USAGE, "unknown mode '%s'; see lcdctl mode --help", name);
}

static void parse_setting(struct lcd_mode *mode, char *arg)
{
	const char *name = strsep(&arg, "=");
	unsigned int bit = find_mode(name);

	if (!arg)
		errx(EXIT_USAGE, "write %s=on or %s=off", name, name);

	mode->mask |= bit;
	if (parse_switch(name, arg))
		mode->value |= bit;
	else
		mode->value &= ~bit;
}

static void run(const struct request *req)
{
	struct lcd_mode mode = {};
	struct device dev;
	int i;

	if (!req->argc) {
		report_modes(req);
		return;
	}

	for (i = 0; i < req->argc; i++)
		parse_setting(&mode, req->argv[i]);

	display_open(&dev, req, O_WRONLY);
	if (mode.mask & LCD_MODE_BACKLIGHT)
		display_check_backlight(&dev);

	if (ioctl(dev.fd, LCD_IOC_SET_MODE, &mode)) {
		if (errno == EOPNOTSUPP && (mode.value & LCD_MODE_TALL_FONT))
			errx(EXIT_FAILURE, "tall-font needs one-line=on");
		err(EXIT_FAILURE, "%s", dev.path);
	}

	display_close(&dev);
}

const struct command mode_command = {
	.name = "mode",
	.operands = "[MODE=on|off]...",
	.max_operands = ANY_OPERANDS,
	.options = "j",
	.summary = "Switch modes, or report them",
	.details = "The modes are display, cursor, blink, backlight, right-to-left,\n"
		   "shift-on-write, tall-font, one-line, wrap, scroll and raw.",
	.run = run,
};
