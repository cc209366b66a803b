// SPDX-License-Identifier: GPL-2.0
/* lcdctl key */

#include <fcntl.h>
#include <stdio.h>

#include <linux/input-event-codes.h>

#include "lcdctl/buttons.h"
#include "lcdctl/report.h"

/* Of two names for a code the later is used: a range's name comes before its first key's. */
static const struct {
	unsigned int code;
	const char *name;
} names[] = {
#include "key-names.h"
	{ BTN_DPAD_UP, "up" },
	{ BTN_DPAD_DOWN, "down" },
	{ BTN_DPAD_LEFT, "left" },
	{ BTN_DPAD_RIGHT, "right" },
	{ BTN_SELECT, "select" },
};

static void report_press(const struct request *req, unsigned int code)
{
	struct report report = { .json = true };
	char number[sizeof("4294967295")];
	const char *name = number;
	size_t i;

	snprintf(number, sizeof(number), "%u", code);
	for (i = 0; i < ARRAY_SIZE(names); i++)
		if (names[i].code == code)
			name = names[i].name;

	if (req->json) {
		report_string(&report, "key", name);
		report_number(&report, "code", code);
		report_end(&report);
	} else {
		puts(name);
	}

	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
}

static void run(const struct request *req)
{
	struct buttons buttons;
	struct device dev;
	unsigned int code;

	display_open(&dev, req, O_RDONLY);
	buttons_open(&buttons, &dev);

	do {
		if (!buttons_wait(&buttons, req->timeout_s, &code))
			exit(EXIT_FAILURE);
		report_press(req, code);
	} while (req->follow);
}

const struct command key_command = {
	.name = "key",
	.options = "Tlj",
	.summary = "Wait for a button to be pressed, and print its name",
	.details = "The names are up, down, left, right and select. If no press comes within\n"
		   "--timeout, nothing is printed and the exit status is 1.",
	.run = run,
};
