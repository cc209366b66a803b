// SPDX-License-Identifier: GPL-2.0
/* What a command reports */

#include <stdio.h>
#include <string.h>

#include <linux/lcd6800.h>

#include "report.h"

static bool is_control(unsigned int code)
{
	return code < ' ' || (code >= 0x7f && code < 0xa0);
}

/* Whether @code, which took @len bytes, stood for a byte that is not UTF-8 */
static bool is_stray_byte(unsigned int code, size_t len)
{
	return code >= RAW_CODE_BASE && len == 1;
}

void print_json_text(struct text text)
{
	putchar('"');
	while (text.len) {
		const char *start = text.start;
		unsigned int code = text_take_char(&text);
		size_t len = text.start - start;

		if (code == '"' || code == '\\')
			printf("\\%c", code);
		else if (is_control(code) || is_stray_byte(code, len))
			printf("\\u%04x", code);
		else
			fwrite(start, 1, len, stdout);
	}
	putchar('"');
}

void print_json_bytes(const unsigned char *bytes, size_t len)
{
	size_t i;

	putchar('[');
	for (i = 0; i < len; i++)
		printf("%s%u", i ? ", " : "", bytes[i]);
	putchar(']');
}

/* Print what another program put on the display, but not as commands to a terminal. */
void print_visible_text(struct text text)
{
	static const char * const glyphs[LCD_GLYPH_SLOTS] = {
		"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇",
	};

	while (text.len) {
		const char *start = text.start;
		unsigned int code = text_take_char(&text);
		size_t len = text.start - start;

		if (code < LCD_GLYPH_SLOTS)
			fputs(glyphs[code], stdout);
		else if (is_control(code) || is_stray_byte(code, len))
			putchar('?');
		else
			fwrite(start, 1, len, stdout);
	}
}

/* Start an entry, whose value the caller prints. */
void report_key(struct report *report, const char *key)
{
	if (report->json)
		printf("%s\"%s\": ", report->started ? ", " : "{", key);
	else
		printf("%s%s: ", report->started ? "\n" : "", key);

	report->started = true;
}

void report_number(struct report *report, const char *key, long value)
{
	report_key(report, key);
	printf("%ld", value);
}

void report_switch(struct report *report, const char *key, bool value)
{
	report_key(report, key);
	if (report->json)
		fputs(value ? "true" : "false", stdout);
	else
		fputs(value ? "on" : "off", stdout);
}

void report_flag(struct report *report, const char *key, bool value)
{
	if (report->json)
		report_switch(report, key, value);
	else
		report_string(report, key, value ? "yes" : "no");
}

void report_text(struct report *report, const char *key, struct text value)
{
	report_key(report, key);
	if (report->json)
		print_json_text(value);
	else
		print_visible_text(value);
}

void report_string(struct report *report, const char *key, const char *value)
{
	report_text(report, key, (struct text){ value, strlen(value) });
}

void report_end(const struct report *report)
{
	puts(report->json ? "}" : "");
}
