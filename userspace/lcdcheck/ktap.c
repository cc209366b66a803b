// SPDX-License-Identifier: GPL-2.0
/* Results in KTAP */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "ktap.h"

static unsigned int tests, failed, skipped;

#define print_line(prefix, format)		\
	do {					\
		va_list args;			\
						\
		va_start(args, format);		\
		fputs(prefix, stdout);		\
		vprintf(format, args);		\
		putchar('\n');			\
		va_end(args);			\
	} while (0)

void ktap_begin(void)
{
	setlinebuf(stdout);
	puts("KTAP version 1");
}

void ktap_note(const char *format, ...)
{
	print_line("# ", format);
}

bool ktap_next(const char *format, ...)
{
	print_line("# Next: ", format);

	return false;
}

bool ktap_result(bool ok, const char *format, ...)
{
	failed += !ok;
	printf("%s %u", ok ? "ok" : "not ok", ++tests);
	print_line(" ", format);

	return ok;
}

void ktap_skip(const char *name, const char *why)
{
	skipped++;
	ktap_result(true, "%s # SKIP %s", name, why);
}

int ktap_end(void)
{
	printf("1..%u\n", tests);
	ktap_note("Totals: pass:%u fail:%u skip:%u", tests - failed - skipped, failed, skipped);

	return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

void ktap_bail_out(const char *format, ...)
{
	print_line("Bail out! ", format);
	exit(EXIT_FAILURE);
}
