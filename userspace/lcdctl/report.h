/* SPDX-License-Identifier: GPL-2.0 */
/* What a command reports: "key: value" lines, or with --json one object */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include <stdbool.h>

#include "text.h"

/**
 * struct report - a report under way
 * @json: it is in JSON; set by the caller, who leaves the rest zero
 * @started: a key has been printed
 */
struct report {
	bool json;
	bool started;
};

void report_key(struct report *report, const char *key);
void report_number(struct report *report, const char *key, long value);
void report_switch(struct report *report, const char *key, bool value);
void report_flag(struct report *report, const char *key, bool value);
void report_text(struct report *report, const char *key, struct text value);
void report_string(struct report *report, const char *key, const char *value);
void report_end(const struct report *report);

void print_json_text(struct text text);
void print_json_bytes(const unsigned char *bytes, size_t len);
void print_visible_text(struct text text);

#endif /* LCDCTL_REPORT_H */
