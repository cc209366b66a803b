// SPDX-License-Identifier: GPL-2.0
/* lcdctl shift */

#include <fcntl.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

static void report_shift(const struct request *req)
{
	struct report report = { .json = req->json };
	struct lcd_shift shift;
	struct device dev;

	if (req->cursor)
		errx(EXIT_USAGE, "--cursor needs a number of cells");

	display_open(&dev, req, O_RDONLY);
	display_ioctl(&dev, LCD_IOC_GET_SHIFT, &shift);

	report_number(&report, "shift", shift.count);
	report_end(&report);
}

static void run(const struct request *req)
{
	struct lcd_shift shift = {};
	struct device dev;

	if (!req->argc) {
		report_shift(req);
		return;
	}

	shift.target = req->cursor ? LCD_SHIFT_CURSOR : LCD_SHIFT_DISPLAY;
	shift.count = parse_integer("the shift", req->argv[0], -LCD_SHIFT_MAX, LCD_SHIFT_MAX);

	display_open(&dev, req, O_WRONLY);
	display_ioctl(&dev, LCD_IOC_SHIFT, &shift);
	display_close(&dev);
}

const struct command shift_command = {
	.name = "shift",
	.operands = "[CELLS]",
	.max_operands = 1,
	.options = "Cj",
	.summary = "Move the whole display sideways, or report its shift",
	.details = "CELLS is to the right, or to the left if negative.",
	.run = run,
};
