// SPDX-License-Identifier: GPL-2.0
/* lcdctl bar */

#include <fcntl.h>
#include <string.h>

#include "lcdctl/lcdctl.h"

#define STEPS_PER_CELL	8

/*
 * How far past its range a value is still drawn, as a part of that range. There is
 * less for a plain value, where it is likelier that --max is wrong.
 */
#define PERCENT_SLACK	0.0501
#define VALUE_SLACK	0.0099

static void append_block(struct lcd_write_at *field, unsigned int eighths)
{
	static const char * const blocks[STEPS_PER_CELL + 1] = {
		"", "▏", "▎", "▍", "▌", "▋", "▊", "▉", "█",
	};
	size_t len = strlen(blocks[eighths]);

	memcpy(field->text + field->len, blocks[eighths], len);
	field->len += len;
}

/* The part of the field to fill, from 0 to 1 */
static double parse_fraction(const struct request *req)
{
	double fraction, max, slack;
	bool is_percent;

	if (!req->argc)
		errx(EXIT_USAGE, "bar needs a value; see lcdctl bar --help");
	if (req->max <= 0)
		errx(EXIT_USAGE, "--max must be more than 0");

	is_percent = strchr(req->argv[0], '%');
	max = is_percent ? 100 : req->max;
	slack = is_percent ? PERCENT_SLACK : VALUE_SLACK;
	fraction = parse_number("the value", req->argv[0], "%") / max;

	if (fraction > 1 + slack)
		errx(EXIT_USAGE, "the value %s is above the maximum of %g%s", req->argv[0], max,
		     is_percent ? "%" : "; see --max");
	if (fraction < -slack)
		errx(EXIT_USAGE, "the value must not be negative, as %s is", req->argv[0]);
	if (fraction >= 0 && fraction <= 1)
		return fraction;

	warnx("the value %s is outside 0 to %g; the bar is drawn %s", req->argv[0], max,
	      fraction > 1 ? "full" : "empty");
	return fraction > 1;
}

static void run(const struct request *req)
{
	double fraction = parse_fraction(req);
	struct lcd_write_at field;
	struct device dev;
	unsigned int steps;

	display_open(&dev, req, O_WRONLY);
	field = display_field(&dev, req);

	steps = fraction * field.width * STEPS_PER_CELL + 0.5;
	for (; steps > STEPS_PER_CELL; steps -= STEPS_PER_CELL)
		append_block(&field, STEPS_PER_CELL);
	append_block(&field, steps);

	display_check_text(&dev, (const char *)field.text, field.len);
	display_ioctl(&dev, LCD_IOC_WRITE_AT, &field);
	display_close(&dev);
}

const struct command bar_command = {
	.name = "bar",
	.operands = "VALUE[%]",
	.max_operands = 1,
	.options = "rcwm",
	.summary = "Draw a bar graph in a field",
	.run = run,
};
