// SPDX-License-Identifier: GPL-2.0
/* lcdctl cursor */

#include <fcntl.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

static void report_cursor(const struct request *req)
{
	struct report report = { .json = req->json };
	struct lcd_cursor cursor;
	struct device dev;

	display_open(&dev, req, O_RDONLY);
	display_ioctl(&dev, LCD_IOC_GET_CURSOR, &cursor);

	report_number(&report, "row", cursor.row);
	report_number(&report, "column", cursor.col);
	report_end(&report);
}

static void run(const struct request *req)
{
	struct lcd_cursor cursor = {};
	struct device dev;

	if (!req->argc) {
		report_cursor(req);
		return;
	}

	if (req->argc != 2)
		errx(EXIT_USAGE,
		     "cursor needs a row and a column; lcdctl mode cursor=on makes it visible");

	cursor.row = parse_count("the row", req->argv[0], 0);
	cursor.col = parse_count("the column", req->argv[1], 0);

	display_open(&dev, req, O_WRONLY);
	display_check_cell(&dev, cursor.row, cursor.col);
	display_ioctl(&dev, LCD_IOC_SET_CURSOR, &cursor);
	display_close(&dev);
}

const struct command cursor_command = {
	.name = "cursor",
	.operands = "[ROW COLUMN]",
	.max_operands = 2,
	.options = "j",
	.summary = "Move the cursor, or report where it is",
	.run = run,
};
