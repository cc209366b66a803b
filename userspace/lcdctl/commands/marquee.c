// SPDX-License-Identifier: GPL-2.0
/* lcdctl marquee */

#include <fcntl.h>
#include <string.h>

#include "lcdctl/input.h"
#include "lcdctl/report.h"
#include "lcdctl/wrap.h"

static void report_marquee(const struct request *req)
{
	struct lcd_marquee marquee = { .row = req->row };
	struct report report = { .json = req->json };
	struct device dev;

	display_open(&dev, req, O_RDONLY);
	display_check_cell(&dev, req->row, 0);
	display_ioctl(&dev, LCD_IOC_GET_MARQUEE, &marquee);

	report_number(&report, "row", marquee.row);
	report_flag(&report, "running", marquee.len);
	if (marquee.len) {
		if (marquee.flags & LCD_MARQUEE_FIELD) {
			report_number(&report, "column", marquee.col);
			report_number(&report, "width", marquee.width);
		}
		report_number(&report, "step_ms", marquee.step_ms);
		report_number(&report, "gap", marquee.gap);
		report_text(&report, "text",
			    (struct text){ (const char *)marquee.text, marquee.len });
	}
	report_end(&report);
}

/* The lines of the input become one, joined by spaces. */
static struct text read_text(struct lcd_marquee *marquee, const struct request *req)
{
	struct text line, text = { (const char *)marquee->text, 0 };
	struct input in = input_read(req, 0);
	bool fits = true;

	while (fits && text_take_line(&in.text, &line)) {
		fits = text.len + 1 + line.len <= sizeof(marquee->text);
		if (!fits || !line.len)
			continue;

		if (text.len)
			marquee->text[text.len++] = ' ';
		memcpy(marquee->text + text.len, line.start, line.len);
		text.len += line.len;
	}

	if (!fits || wrap_count_cells(text) > LCD_MARQUEE_MAX_CELLS)
		errx(EXIT_FAILURE, "a marquee holds at most %d characters; see lcdctl page",
		     LCD_MARQUEE_MAX_CELLS);
	if (!text.len && !req->if_long)
		errx(EXIT_FAILURE, "%s: no text; to stop a marquee, use --stop", in.name);

	marquee->len = text.len;
	return text;
}

static void set_marquee(const struct device *dev, const struct request *req)
{
	struct lcd_write_at field = display_field(dev, req);
	struct lcd_marquee marquee = {
		.row = req->row,
		.step_ms = req->step_ms,
		.gap = req->gap,
		.flags = field.flags,
	};
	struct text text;

	if (req->stop) {
		display_ioctl(dev, LCD_IOC_MARQUEE, &marquee);
		return;
	}

	if (field.width < dev->info.cols) {
		display_check_abi(dev, ABI_LAYERS, "a marquee in part of a row");
		marquee.flags |= LCD_MARQUEE_FIELD;
		marquee.col = field.col;
		marquee.width = field.width;
	}

	text = read_text(&marquee, req);
	display_check_text(dev, text.start, text.len);

	if (!req->if_long || wrap_count_cells(text) > field.width)
		display_ioctl(dev, LCD_IOC_MARQUEE, &marquee);
	else if (!display_put(dev, &field, text))
		err(EXIT_FAILURE, "%s", dev->path);
}

static void run(const struct request *req)
{
	struct device dev;

	if (req->stop && (req->argc || req->file))
		errx(EXIT_USAGE, "--stop takes no text");

	/* Options that only make sense with a text are reason to wait for one. */
	if (!req->stop && !options_given(req, "cwL") && !input_is_given(req, 0)) {
		report_marquee(req);
		return;
	}

	display_open(&dev, req, O_WRONLY);
	set_marquee(&dev, req);
	display_close(&dev);
}

const struct command marquee_command = {
	.name = "marquee",
	.operands = "[TEXT]...",
	.max_operands = ANY_OPERANDS,
	.options = "rcwsgLSfej",
	.summary = "Scroll text through a row, or report what scrolls there",
	.details = "The driver keeps the text moving until its cells are next written. The text\n"
		   "may also come from a pipe.",
	.run = run,
};
