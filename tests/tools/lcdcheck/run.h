/* SPDX-License-Identifier: GPL-2.0 */
/* Running lcdcheck on a simulated display, and telling its doings from the driver's */
#ifndef LCDCHECK_RUN_H
#define LCDCHECK_RUN_H

#include <sys/types.h>

#include "../../kselftest/lib/lcd.h"

/* The defect of four data wires that end at DB0-DB3 */
#define ON_THE_LOW_PINS \
	.permuted = true, .pin_of = { 4, 5, 6, 7, 0, 1, 2, 3, 8, 9, 10, 11, 12, 13, 14, 15 }

/* What happened on the pins while lcdcheck held them */
struct doings {
	unsigned int contentions;
	unsigned int strobes;
	unsigned int instructions;
	unsigned int rw_raised;
};

/**
 * struct run - one run; the first four members are the caller's
 * @lcd: the display
 * @person: called with each question, and now and then with NULL, after a look at
 *	the glass. Returns a line to type, or NULL.
 * @allowed: how many contentions cannot be helped
 * @watches_levels: fill in @driven_high, which is slow
 * @pid: lcdcheck's
 * @holding: it has the lines
 * @driven_high: lines that it has driven high
 * @doings: see there
 * @status: its exit status, as a shell has it
 * @output: what it printed, less the lines' numbers
 */
struct run {
	struct lcd *lcd;
	const char *(*person)(struct run *run, const char *question);
	unsigned int allowed;
	bool watches_levels;
	pid_t pid;
	bool holding;
	unsigned int driven_high;
	struct doings doings;
	int status;
	char output[16384];
};

/* Fails if lcdcheck fought anything. LCDCHECK in the environment names the build. */
bool run_lcdcheck(struct run *run, const char *arguments);
bool run_ended_with(const struct run *run, int status);
bool run_said(const struct run *run, const char *part);
void run_dump(const struct run *run);

/* lcd_teardown(), for wiring on which the driver breaks rules by itself */
bool run_teardown(struct lcd *lcd);

#endif /* LCDCHECK_RUN_H */
