// SPDX-License-Identifier: GPL-2.0
/* lcdctl info */

#include <fcntl.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

static void run(const struct request *req)
{
	struct report report = { .json = req->json };
	struct device dev;

	display_open(&dev, req, O_RDONLY);

	report_string(&report, "device", dev.path);
	report_number(&report, "rows", dev.info.rows);
	report_number(&report, "columns", dev.info.cols);
	report_number(&report, "bus_width", dev.info.bus_width);
	report_number(&report, "controllers", dev.info.controllers);
	report_string(&report, "rom", device_rom_name(dev.info.rom));
	report_flag(&report, "backlight", dev.info.caps & LCD_CAP_BACKLIGHT);
	report_flag(&report, "dimming", dev.info.caps & LCD_CAP_DIMMING);
	report_flag(&report, "readable", dev.info.caps & LCD_CAP_READ);
	report_number(&report, "abi_version", dev.info.abi_version);
	report_end(&report);
}

const struct command info_command = {
	.name = "info",
	.options = "j",
	.summary = "Report the display's size, ROM and wiring",
	.run = run,
};
