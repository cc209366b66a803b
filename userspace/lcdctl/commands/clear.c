// SPDX-License-Identifier: GPL-2.0
/* lcdctl clear, home and reset: the calls that take no argument */

#include <fcntl.h>

#include "lcdctl/lcdctl.h"

static void call(const struct request *req, unsigned long number)
{
	struct device dev;

	display_open(&dev, req, O_WRONLY);
	display_ioctl(&dev, number, NULL);
	display_close(&dev);
}

static void run_clear(const struct request *req)
{
	call(req, LCD_IOC_CLEAR);
}

static void run_home(const struct request *req)
{
	call(req, LCD_IOC_HOME);
}

static void run_reset(const struct request *req)
{
	call(req, LCD_IOC_RESET);
}

const struct command clear_command = {
	.name = "clear",
	.options = "",
	.summary = "Blank the screen and go home",
	.run = run_clear,
};

const struct command home_command = {
	.name = "home",
	.options = "",
	.summary = "Undo the shift and move the cursor to row 0, column 0",
	.run = run_home,
};

const struct command reset_command = {
	.name = "reset",
	.options = "",
	.summary = "Initialise again: no text, no glyphs, default modes",
	.run = run_reset,
};
