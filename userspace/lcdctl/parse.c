// SPDX-License-Identifier: GPL-2.0
/* Values on the command line. @what names the value in the message. */

#include <math.h>
#include <string.h>
#include <strings.h>

#include "lcdctl.h"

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

/* A number that is not negative, perhaps followed by @unit */
double parse_amount(const char *what, const char *arg, const char *unit)
{
	char *end;
	double value = strtod(arg, &end);

	if (end == arg || (*end && strcmp(end, unit)) || !isfinite(value) || value < 0)
		errx(EXIT_USAGE, "%s must be a number, not negative, such as 42 or 42.5; not '%s'",
		     what, arg);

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
