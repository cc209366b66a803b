// SPDX-License-Identifier: GPL-2.0
/* lcdctl show */

#include <fcntl.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

/* Ample for 160 cells, each a letter with its accents */
#define SCREEN_MAX_BYTES	8192

static struct text read_screen(const struct device *dev, char *buf, size_t size)
{
	size_t len = 0;
	ssize_t ret;

	while ((ret = read(dev->fd, buf + len, size - len)) > 0)
		len += ret;
	if (ret < 0)
		err(EXIT_FAILURE, "%s", dev->path);

	return (struct text){ buf, len };
}

/* Only a newline ends a row: any other line end is what a cell holds. */
static bool take_row(struct text *screen, struct text *row)
{
	const char *end = memchr(screen->start, '\n', screen->len);

	if (!end)
		return false;

	*row = (struct text){ screen->start, end - screen->start };
	text_skip(screen, row->len + 1);

	return true;
}

/* Katakana take one cell on the glass, but two in a terminal. */
static unsigned int terminal_width(const struct device *dev, struct text row)
{
	unsigned int width = dev->info.cols;

	while (row.len)
		if (wcwidth(text_take_char(&row)) == 2)
			width++;

	return width;
}

static void print_border(unsigned int width)
{
	putchar('+');
	while (width--)
		putchar('-');
	puts("+");
}

static void print_framed(const struct device *dev, struct text screen)
{
	struct text rest = screen;
	unsigned int width = 0;
	struct text row;

	setlocale(LC_CTYPE, "C.UTF-8");
	while (take_row(&rest, &row))
		if (terminal_width(dev, row) > width)
			width = terminal_width(dev, row);

	print_border(width);
	while (take_row(&screen, &row)) {
		putchar('|');
		print_visible_text(row);
		printf("%*s|\n", (int)(width - terminal_width(dev, row)), "");
	}
	print_border(width);
}

static void print_json(const struct device *dev, struct text screen)
{
	struct report report = { .json = true };
	const char *separator = "";
	struct text row;

	report_number(&report, "rows", dev->info.rows);
	report_number(&report, "columns", dev->info.cols);
	report_key(&report, "text");
	putchar('[');
	while (take_row(&screen, &row)) {
		fputs(separator, stdout);
		print_json_text(row);
		separator = ", ";
	}
	putchar(']');
	report_end(&report);
}

static void run(const struct request *req)
{
	char buf[SCREEN_MAX_BYTES];
	struct text screen;
	struct device dev;

	display_open(&dev, req, O_RDONLY);
	screen = read_screen(&dev, buf, sizeof(buf));

	if (req->json)
		print_json(&dev, screen);
	else
		print_framed(&dev, screen);
}

const struct command show_command = {
	.name = "show",
	.options = "j",
	.summary = "Report the text on the screen, in a frame",
	.run = run,
};
