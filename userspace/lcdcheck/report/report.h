/* SPDX-License-Identifier: GPL-2.0 */
/* Results in KTAP, and questions. A test's notes come before its result. */
#ifndef LCDCHECK_REPORT_H
#define LCDCHECK_REPORT_H

#include <stdbool.h>

#include "common/util.h"

void ktap_begin(void);
void ktap_note(const char *format, ...) __printf(1, 2);
/* Note what to do about a failure. Return: false, to end a failing test with. */
bool ktap_next(const char *format, ...) __printf(1, 2);
/* Return: @ok. */
bool ktap_result(bool ok, const char *format, ...) __printf(2, 3);
void ktap_skip(const char *name, const char *why);
/* Return: the exit status. */
int ktap_end(void);
/* For an error that leaves nothing more to check */
void ktap_bail_out(const char *format, ...) __printf(1, 2) __noreturn;

/* Return: whether there was an answer before the input ended, which is when the others bail out. */
bool ask_about(bool *yes, const char *question);
bool ask_whether(const char *format, ...) __printf(1, 2);
/* Return: one of the characters of @answers. */
char ask_which(const char *question, const char *answers);
/* Return: a line that is typed within that time, or NULL. */
const char *ask_await(int ms);

#endif /* LCDCHECK_REPORT_H */
