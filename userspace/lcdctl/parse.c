// SPDX-License-Identifier: GPL-2.0
/* Values on the command line. @what names the value in the message. */

#include <limits.h>
#include <math.h>
#include <string.h>
#include <strings.h>

#include "lcdctl.h"

/* A day, as for the backlight's timeout */
#define MAX_SECONDS	86400

/* Always decimal, so that the "08" of date(1) is eight. */
long parse_integer(const char *what, const char *arg, long min, long max)
{
	char *end;
	long value = strtol(arg, &end, 10);

	if (end == arg || *end || value < min || value > max)
		errx(EXIT_USAGE, "%s must be a whole number from %ld to %ld, not '%s'",
		     what, min, max, arg);

	return value;
}

/* Of cells or rows. Its upper limit is the display's, and is checked once that is open. */
unsigned int parse_count(const char *what, const char *arg, unsigned int min)
{
	char *end;
	long long value = strtoll(arg, &end, 10);

	if (end == arg || *end || value < min)
		errx(EXIT_USAGE, "%s must be a whole number, %u or more, not '%s'", what, min, arg);
	if (value > INT_MAX)
		errx(EXIT_USAGE, "%s is far beyond any display: '%s'", what, arg);

	return value;
}

/* In 1,800 the comma could as well group thousands. */
static bool is_ambiguous(const char *number, const char *comma)
{
	number += strspn(number, " +-");

	return strspn(comma + 1, "0123456789") == 3 && comma > number && comma - number <= 3 &&
	       *number != '0';
}

/* With a decimal point or comma, and perhaps followed by @unit */
double parse_number(const char *what, const char *arg, const char *unit)
{
	char *number = strdupa(arg), *comma = strchr(number, ','), *end, *rest;
	double value;

	if (comma)
		*comma = '.';
	value = strtod(number, &end);
	for (rest = end; *rest == ' ' || !strncmp(rest, "\u00a0", 2);)
		rest += *rest == ' ' ? 1 : 2;

	if (end == number || (*rest && strcmp(rest, unit)) || !isfinite(value))
		errx(EXIT_USAGE, "%s must be a number, such as 42 or 42.5; not '%s'", what, arg);
	if (comma && is_ambiguous(number, comma))
		errx(EXIT_USAGE, "%s is ambiguous: for '%s' write %.*s%s or %s", what, arg,
		     (int)(comma - number), number, comma + 1, number);

	return value;
}

double parse_amount(const char *what, const char *arg, const char *unit)
{
	double value = parse_number(what, arg, unit);

	if (value < 0)
		errx(EXIT_USAGE, "%s must not be negative, as '%s' is", what, arg);

	return value;
}

double parse_seconds(const char *what, const char *arg, double min)
{
	double value = parse_number(what, arg, "s");

	if (value < min || value > MAX_SECONDS)
		errx(EXIT_USAGE, "%s must be from %g to %d seconds, not '%s'", what, min,
		     MAX_SECONDS, arg);

	return value;
}

bool parse_switch(const char *what, const char *arg)
{
	if (!strcasecmp(arg, "on") || !strcmp(arg, "1"))
		return true;
	if (!strcasecmp(arg, "off") || !strcmp(arg, "0"))
		return false;

	errx(EXIT_USAGE, "%s must be on or off, not '%s'", what, arg);
}
