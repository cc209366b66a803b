// SPDX-License-Identifier: GPL-2.0
/* lcdctl page */

#include <fcntl.h>

#include "lcdctl/input.h"
#include "lcdctl/pager.h"
#include "lcdctl/stream.h"

#define DEFAULT_INTERVAL_S	3

/* Return whether all of it was valid. */
static bool page_stream(struct pager *pager, const struct request *req)
{
	static struct stream stream;
	struct text line;

	stream_open(&stream, req);
	stream.keeps_all = true;
	stream_check_start(&stream);
	while (stream_take_line(&stream, &line))
		pager_add_line(pager, line);

	return !stream.damaged;
}

static void run(const struct request *req)
{
	struct pager pager = { .seconds = DEFAULT_INTERVAL_S };
	struct device dev;
	bool valid = true;

	if (req->interval)
		pager.seconds = parse_seconds("--interval", req->interval, MIN_SHOWN_S);

	display_open(&dev, req, O_WRONLY);
	pager.dev = &dev;
	pager.field = display_field(&dev, req);
	pager.lines = display_lines(&dev, req, dev.info.rows - req->row);

	if (input_is_bounded(req))
		pager_add_text(&pager, input_read(req, 0).text);
	else
		valid = page_stream(&pager, req);

	pager_wait(&pager);
	display_close(&dev);
	if (!valid)
		exit(EXIT_FAILURE);
}

const struct command page_command = {
	.name = "page",
	.operands = "[TEXT]...",
	.max_operands = ANY_OPERANDS,
	.options = "rcwnaife",
	.summary = "Show a long text, wrapped at words, a page at a time",
	.details = "With no TEXT or --file, standard input is read. Each page gets 3 seconds,\n"
		   "or --interval. The last stays on the display.",
	.run = run,
};
