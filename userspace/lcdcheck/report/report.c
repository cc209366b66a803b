// SPDX-License-Identifier: GPL-2.0
/* The report: KTAP goes out item by item, and a person's is gathered */

#include "report.h"

bool report_is_ktap;
static unsigned int counts[ITEMS], tests;

void report_begin(bool ktap)
{
	report_is_ktap = ktap;
	setlinebuf(stdout);
	if (ktap)
		puts("KTAP version 1");
}

bool report(enum item item, const char *format, ...)
{
	static const char *const leads[ITEMS] = {
		"ok", "not ok", "ok", "# ", "# ", "# Not tested: ", "# Next: ", "# ", "Bail out! ",
	};
	char text[TEXT_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	counts[item]++;
	if (report_is_ktap && item <= ITEM_SKIP)
		printf("%s %u %s\n", leads[item], ++tests, text);
	else if (report_is_ktap)
		printf("%s%s\n", leads[item], text);
	else if (item == ITEM_BAIL_OUT)
		person_end(text);
	else
		person_add(item, text);

	return item == ITEM_PASS;
}

/* @advice is a person's next step if no check has failed. Returns the exit status. */
int report_end(const char *advice)
{
	if (report_is_ktap) {
		printf("1..%u\n# Totals: pass:%u fail:%u skip:%u\n", tests, counts[ITEM_PASS],
		       counts[ITEM_FAIL], counts[ITEM_SKIP]);
	} else {
		person_add(ITEM_NEXT, counts[ITEM_FAIL] ? "" : advice);
		person_end(counts[ITEM_FAIL] ? "something is wrong" : "nothing wrong was found");
	}

	return counts[ITEM_FAIL] ? EXIT_FAILURE : EXIT_SUCCESS;
}
