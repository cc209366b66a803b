// SPDX-License-Identifier: GPL-2.0
/* lcdctl contrast */

#include <fcntl.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

#define ATTR		"contrast"
#define MAX_CONTRAST	63

static void run(const struct request *req)
{
	struct report report = { .json = req->json };
	struct device dev;

	display_open(&dev, req, req->argc ? O_WRONLY : O_RDONLY);
	if (!device_has_attr(&dev, ATTR))
		errx(EXIT_FAILURE,
		     "%s: only an ST7032's contrast can be set by a program.\n"
		     "Other displays have a potentiometer to turn, on the backpack or at pin 3.",
		     dev.path);

	if (!req->argc) {
		report_number(&report, "contrast", attr_read(&dev, ATTR));
		report_end(&report);
		return;
	}

	attr_write(&dev, ATTR, parse_integer("the contrast", req->argv[0], 0, MAX_CONTRAST));
	display_sync(&dev);
}

const struct command contrast_command = {
	.name = "contrast",
	.operands = "[LEVEL]",
	.max_operands = 1,
	.options = "j",
	.summary = "Set the contrast of an ST7032, or report it",
	.details = "LEVEL is from 0, the faintest, to 63.",
	.run = run,
};
