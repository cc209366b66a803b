// SPDX-License-Identifier: GPL-2.0
/* The names of the pins, and of the wires to them */

#include "report.h"

const char *const pin_names[PINS] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
	"RS", "RW", "E", "E2", "backlight",
};

/* "DB5 (gpiochip0 line 13)" in KTAP, else "DB5, module pin 12, to header pin 33 (GPIO13)" */
char pin_labels[PINS][LABEL_MAX];

/* Returns the first pin of @set from @pin on, or %PINS */
unsigned int next_pin(unsigned int set, unsigned int pin)
{
	return set >> pin ? pin + ffs(set >> pin) - 1 : PINS;
}

/* The wire of @pin leads to @place. A 40x4 has no @usual_header. */
void label_pin(unsigned int pin, const char *place, bool usual_header)
{
	static const __u8 module_pins[PINS] = { 7, 8, 9, 10, 11, 12, 13, 14, 4, 5, 6 };

	if (!report_is_ktap && usual_header && module_pins[pin])
		snprintf(pin_labels[pin], LABEL_MAX, "%s, module pin %u, to %s", pin_names[pin],
			 module_pins[pin], place);
	else
		snprintf(pin_labels[pin], LABEL_MAX, report_is_ktap ? "%s (%s)" : "%s, to %s",
			 pin_names[pin], place);
}

#define subject(pin)	(report_is_ktap ? pin_labels[pin] : pin_names[pin])

static void locate(unsigned int pins)
{
	unsigned int pin;

	for_each_pin(pin, report_is_ktap ? 0 : pins)
		report_note("  The wire: %s", pin_labels[pin]);
}

/* Note what each of @pins does, as in "is open". Returns whether there are any. */
bool blame_each(unsigned int pins, const char *fault)
{
	bool open = !report_is_ktap && !strncmp(fault, "is open", strlen("is open"));
	unsigned int pin;

	for_each_pin(pin, pins) {
		report_note("%s %s%s.", subject(pin), open ? "is not connected" : "",
			    open ? fault + strlen("is open") : fault);
		locate(BIT(pin));
	}

	return pins;
}

/* Note what is wrong with the first two of @pins. Returns whether there are two. */
bool blame_pair(unsigned int pins, const char *fault)
{
	unsigned int rest = pins & (pins - 1);

	if (rest) {
		report_note("%s and %s are %s.", subject(ffs(pins) - 1), subject(ffs(rest) - 1),
			    fault);
		locate(pins);
	}

	return rest;
}
