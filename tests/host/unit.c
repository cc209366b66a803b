// SPDX-License-Identifier: GPL-2.0
/* Runs the registered unit tests. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "unit.h"

/* A test that loops over all of Unicode could otherwise print a million lines */
#define MAX_REPORTS	10

static struct unit_test *tests, **last = &tests;
static unsigned int test_count, checks, failures;

void unit_register(struct unit_test *test)
{
	*last = test;
	last = &test->next;
	test_count++;
}

static bool must_report(bool passed)
{
	checks++;

	return !passed && ++failures <= MAX_REPORTS;
}

void unit_expect_eq(const char *file, int line, const char *what, long long want, long long got)
{
	if (must_report(want == got))
		printf("# %s:%d: %s is %#llx, not %#llx\n", file, line, what, got, want);
}

void unit_expect_str(const char *file, int line, const char *what, const char *want,
		     const char *got)
{
	if (must_report(!strcmp(want, got)))
		printf("# %s:%d: %s is \"%s\", not \"%s\"\n", file, line, what, got, want);
}

int main(void)
{
	const struct unit_test *test;
	int status = EXIT_SUCCESS;
	unsigned int number = 0;

	setlinebuf(stdout);
	printf("KTAP version 1\n1..%u\n", test_count);

	for (test = tests; test; test = test->next) {
		checks = 0;
		failures = 0;
		test->run();
		if (!checks) {
			puts("# the test checked nothing");
			failures++;
		}
		printf("%sok %u %s\n", failures ? "not " : "", ++number, test->name);
		if (failures)
			status = EXIT_FAILURE;
	}

	return status;
}
