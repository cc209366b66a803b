/* SPDX-License-Identifier: GPL-2.0 */
/* What lcdcheck says and asks, to a person or in KTAP. A check's notes come before its result. */
#ifndef LCDCHECK_REPORT_H
#define LCDCHECK_REPORT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "common/util.h"
#include "model/panel.h"

#define TEXT_MAX	1024

enum item {
	ITEM_PASS,
	ITEM_FAIL,
	ITEM_SKIP,
	ITEM_NOTE,
	ITEM_PROMPT,	/* cannot wait for the end, and nor can the notes before it */
	ITEM_UNTESTED,	/* what a check that passes has not covered */
	ITEM_NEXT,	/* what to do about a failure */
	ITEM_CONFIG,	/* for config.txt */
	ITEM_BAIL_OUT,	/* an error that leaves nothing more to check */
	ITEMS
};

/* report.c: report() returns whether the item is a pass. */
extern bool report_is_ktap;
void report_begin(bool ktap);
bool report(enum item item, const char *format, ...) __printf(2, 3);
int report_end(const char *advice);

#define report_note(...)	report(ITEM_NOTE, __VA_ARGS__)
#define report_next(...)	report(ITEM_NEXT, __VA_ARGS__)
#define report_result(ok, ...)	report((ok) ? ITEM_PASS : ITEM_FAIL, __VA_ARGS__)
#define report_bail_out(...)	(report(ITEM_BAIL_OUT, __VA_ARGS__), exit(EXIT_FAILURE))
#define report_skip(name, why) \
	report(ITEM_SKIP, report_is_ktap ? "%s # SKIP %s" : "%s: %s", name, why)

/* person.c */
void person_add(enum item item, const char *text);
void person_end(const char *verdict);

/* ask.c: where the input has ended, ask() returns 0 and the others bail out. */
char ask(const char *question, const char *answers);
char ask_which(const char *question, const char *answers);
bool ask_whether(const char *format, ...) __printf(1, 2);
const char *ask_await(int ms);

/* Pins are numbered by &enum hd_pin, and then there is this one. */
#define PIN_BACKLIGHT	HD_PINS
#define PINS		(PIN_BACKLIGHT + 1)
#define LABEL_MAX	128

#define count_pins(set)	((unsigned int)__builtin_popcount(set))
#define for_each_pin(pin, set) \
	for ((pin) = next_pin(set, 0); (pin) < PINS; (pin) = next_pin(set, (pin) + 1))

/* pins.c */
extern const char *const pin_names[PINS];
extern char pin_labels[PINS][LABEL_MAX];
unsigned int next_pin(unsigned int set, unsigned int pin);
void label_pin(unsigned int pin, const char *place, bool usual_header);
bool blame_each(unsigned int pins, const char *fault);
bool blame_pair(unsigned int pins, const char *fault);

#endif /* LCDCHECK_REPORT_H */
