// SPDX-License-Identifier: GPL-2.0
/* lcdctl print */

#include <fcntl.h>

#include "lcdctl/input.h"
#include "lcdctl/rows.h"
#include "lcdctl/stream.h"
#include "lcdctl/wrap.h"

/* The next row of @line: with --wrap what fits, and otherwise all */
static struct text take_row(const struct request *req, struct text *line, unsigned int width)
{
	struct text row = *line;

	if (req->wrap)
		return wrap_take_row(line, width);

	text_skip(line, line->len);
	return row;
}

static void print_once(const struct device *dev, const struct request *req)
{
	struct lcd_write_at field = display_field(dev, req);
	unsigned int lines = display_lines(dev, req, dev->info.rows - req->row);
	struct input in = input_read(req, 0);
	struct text line = { "", 0 };
	struct rows rows = {};
	bool cut = false;

	while (rows.count < lines && (line.len || text_take_line(&in.text, &line))) {
		struct text row = take_row(req, &line, field.width);

		cut |= wrap_count_cells(row) > field.width;
		rows_add(&rows, lines, row);
	}

	/* Blank lines at the end may fall off the field, but no text may. */
	if (line.len || !text_is_blank(in.text))
		errx(EXIT_FAILURE, "%s: too many lines: there is room for %u from row %u%s",
		     in.name, lines, req->row, req->wrap ? "; lcdctl page shows any length" : "");
	if (cut && rows.count < req->lines && !req->wrap)
		warnx("the text is cut, though there are rows to spare; see --wrap");

	/* No text at all blanks the field, as an empty line does. */
	if (!rows_show(&rows, dev, field, req->lines ?: rows.count ?: 1))
		err(EXIT_FAILURE, "%s", dev->path);
}

static void follow(struct device *dev, const struct request *req)
{
	static struct stream stream;
	static struct rows history;
	unsigned int lines, width;
	struct text line;
	bool shown = true;

	/* A wrong field is refused now, not when the first line comes. */
	width = display_field(dev, req).width;
	lines = display_lines(dev, req, options_given(req, "rcw") ? 1 : dev->info.rows);

	stream_open(&stream, req);
	stream.keeps_all = req->wrap;
	while (stream_take_line(&stream, &line)) {
		do {
			rows_add(&history, lines, take_row(req, &line, width));
		} while (line.len);

		shown = (display_is_bound(dev) || display_reopen(dev)) &&
			rows_show(&history, dev, display_field(dev, req), lines);
	}

	if (!shown)
		errx(EXIT_FAILURE, "%s: the last line did not reach the display", dev->path);
	if (stream.damaged) {
		display_close(dev);
		exit(EXIT_FAILURE);
	}
}

static void run(const struct request *req)
{
	struct device dev;

	if (req->follow && req->argc)
		errx(EXIT_USAGE, "--follow reads standard input or --file, not '%s'", req->argv[0]);

	display_open(&dev, req, O_WRONLY);
	if (req->follow)
		follow(&dev, req);
	else
		print_once(&dev, req);
	display_close(&dev);
}

const struct command print_command = {
	.name = "print",
	.operands = "[TEXT]...",
	.max_operands = ANY_OPERANDS,
	.options = "rcwnaWlfe",
	.summary = "Put text in a field",
	.details = "The text is padded or cut to the field, unless --wrap is given. Further lines\n"
		   "go in the rows below.\n"
		   "Escapes are dropped. With no TEXT or --file, standard input is read.\n"
		   "With --follow, lines scroll up the display, or up a field that is one row\n"
		   "high unless --lines is given.",
	.run = run,
};
