// SPDX-License-Identifier: GPL-2.0
/* Results in KTAP */

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "report.h"

static unsigned int tests, failed, skipped;

static __printf(2, 0) void print_line(const char *prefix, const char *format, va_list args)
{
	fputs(prefix, stdout);
	vprintf(format, args);
	putchar('\n');
}

void ktap_begin(void)
{
	setlinebuf(stdout);
	puts("KTAP version 1");
}

void ktap_note(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_line("# ", format, args);
	va_end(args);
}

bool ktap_next(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	print_line("# Next: ", format, args);
	va_end(args);

	return false;
}

bool ktap_result(bool ok, const char *format, ...)
{
	va_list args;

	failed += !ok;
	printf("%s %u", ok ? "ok" : "not ok", ++tests);
	va_start(args, format);
	print_line(" ", format, args);
	va_end(args);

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
	va_list args;

	va_start(args, format);
	print_line("Bail out! ", format, args);
	va_end(args);
	exit(EXIT_FAILURE);
}
