// SPDX-License-Identifier: GPL-2.0
/* lcdctl glyph */

#include <fcntl.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl/glyph/glyph.h"
#include "lcdctl/report.h"

static unsigned int height(const struct request *req)
{
	return req->tall ? LCD_TALL_GLYPH_ROWS : LCD_GLYPH_ROWS;
}

/* In a form that this command reads */
static void print_art(const struct lcd_glyph *glyph, unsigned int rows)
{
	unsigned int row;
	int dot;

	if (!(glyph->flags & LCD_GLYPH_DEFINED))
		printf("// slot %u is free\n", glyph->slot);

	for (row = 0; row < rows; row++) {
		for (dot = GLYPH_WIDTH - 1; dot >= 0; dot--)
			putchar(glyph->rows[row] & BIT(dot) ? '#' : '.');
		putchar('\n');
	}
}

static void report_glyph(const struct request *req, struct lcd_glyph *glyph)
{
	struct report report = { .json = true };
	struct device dev;

	display_open(&dev, req, O_RDONLY);
	display_ioctl(&dev, LCD_IOC_GET_GLYPH, glyph);

	if (!req->json) {
		print_art(glyph, height(req));
		return;
	}

	report_number(&report, "slot", glyph->slot);
	report_flag(&report, "defined", glyph->flags & LCD_GLYPH_DEFINED);
	report_key(&report, "rows");
	print_json_bytes(glyph->rows, height(req));
	report_end(&report);
}

static void run(const struct request *req)
{
	struct lcd_glyph glyph = { .flags = req->tall ? LCD_GLYPH_TALL : 0 };
	int slots = req->tall ? LCD_TALL_GLYPH_SLOTS : LCD_GLYPH_SLOTS;
	struct device dev;
	bool has_dots;

	if (!req->argc)
		errx(EXIT_USAGE, "glyph needs a slot; see lcdctl glyph --help");
	if (req->free && (req->argc > 1 || req->file))
		errx(EXIT_USAGE, "--free takes no rows");

	glyph.slot = parse_integer("the slot", req->argv[0], 0, slots - 1);
	has_dots = !req->free && (options_given(req, "NB") || input_is_given(req, 1));

	if (!has_dots && !req->free) {
		report_glyph(req, &glyph);
		return;
	}

	display_open(&dev, req, O_WRONLY);
	if (has_dots) {
		struct glyph dots = dots_parse(req, input_read_source(req, 1), height(req));

		memcpy(glyph.rows, dots.rows, dots.height);
	}
	display_ioctl(&dev, req->free ? LCD_IOC_FREE_GLYPH : LCD_IOC_SET_GLYPH, &glyph);
	display_close(&dev);
}

const struct command glyph_command = {
	.name = "glyph",
	.operands = "SLOT [ROW]...",
	.max_operands = ANY_OPERANDS,
	.options = "tFNBfej",
	.summary = "Define a custom character, or report it",
	.details = "SLOT is 0 to 7, and the byte of that value shows the glyph. It has eight\n"
		   "rows, each five dots of text art (.###.) or two hex digits (0e). A file or\n"
		   "a pipe may also hold an Arduino sketch, a Python script or YAML.",
	.run = run,
};
