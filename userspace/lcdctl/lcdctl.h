/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the commands of lcdctl have in common
 *
 * A command checks all its input before it changes anything. The helpers do
 * not return on failure: they print the cause and exit.
 */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <err.h>
#include <stdbool.h>
#include <stdlib.h>

#include "common/device.h"
#include "common/util.h"
#include "text.h"

/**
 * struct request - a parsed command line
 * @device: --device
 * @file: --file, or NULL
 * @encoding: --encoding, or NULL
 * @name: --name, or NULL
 * @interval: --interval, whose range is the command's, or NULL
 * @row: --row
 * @col: --column
 * @width: --width, or 0 for the rest of the row
 * @lines: --lines, or 0
 * @align: --align, as LCD_ALIGN_*
 * @step_ms: --step
 * @gap: --gap
 * @base: --base, or 0
 * @for_s: --for
 * @timeout_s: --timeout, or a negative number
 * @max: --max
 * @follow: --follow
 * @wrap: --wrap
 * @if_long: --if-long
 * @background: --background
 * @poweroff: --poweroff
 * @json: --json
 * @tall: --tall
 * @free: --free
 * @stop: --stop
 * @cursor: --cursor
 * @help: --help
 * @version: --version
 * @given: a bit for each option that was given, private to options.c
 * @argc: number of operands after the command's name
 * @argv: those operands
 */
struct request {
	const char *device;
	const char *file;
	const char *encoding;
	const char *name;
	const char *interval;
	unsigned int row;
	unsigned int col;
	unsigned int width;
	unsigned int lines;
	unsigned int align;
	unsigned int step_ms;
	unsigned int gap;
	unsigned int base;
	double for_s;
	double timeout_s;
	double max;
	bool follow;
	bool wrap;
	bool if_long;
	bool background;
	bool poweroff;
	bool json;
	bool tall;
	bool free;
	bool stop;
	bool cursor;
	bool help;
	bool version;
	unsigned long given;
	int argc;
	char **argv;
};

/* No display has more cells in a row, or more rows; its own size is checked once it is open. */
#define CELL_LIMIT	80
#define ROW_LIMIT	4

#define MS_PER_S	1000
#define MIN_SHOWN_S	0.1

/* The first ABI with LCD_TEXT_UTF8; with layers, and a marquee's field and backlight timeout */
#define ABI_TEXT_FLAGS	2
#define ABI_LAYERS	3

#define ANY_OPERANDS	-1

/**
 * struct command - one of lcdctl's commands
 * @name: what the user types
 * @operands: how the usage line shows its operands, or NULL if it takes none
 * @max_operands: the most that it takes, or %ANY_OPERANDS
 * @options: the letters of its options, beyond those that all commands have
 * @summary: a line for the list of commands
 * @details: more for its --help, or NULL
 * @run: carries it out
 */
struct command {
	const char *name;
	const char *operands;
	int max_operands;
	const char *options;
	const char *summary;
	const char *details;
	void (*run)(const struct request *req);
};

extern const struct command backlight_command, bar_command, big_command,
	clear_command, color_command, contrast_command, cursor_command, dump_command,
	glyph_command, home_command, info_command, key_command, marquee_command,
	mode_command, notify_command, page_command, print_command, reset_command,
	shift_command, show_command, status_command;

/* options.c */
void options_parse(struct request *req, int argc, char **argv);
void options_check(const struct request *req, const struct command *cmd);
bool options_given(const struct request *req, const char *letters);
void options_print_help(const char *letters);

/* parse.c */
long parse_integer(const char *what, const char *arg, long min, long max);
unsigned int parse_count(const char *what, const char *arg, unsigned int min);
double parse_number(const char *what, const char *arg, const char *unit);
double parse_amount(const char *what, const char *arg, const char *unit);
double parse_seconds(const char *what, const char *arg, double min);
bool parse_switch(const char *what, const char *arg);

/* clock.c */
double clock_seconds(void);
int clock_ms_until(double deadline);

/* attr.c */
void attr_read_text(const struct device *dev, const char *attr, char *text, size_t size);
long attr_read(const struct device *dev, const char *attr);
void attr_write_text(const struct device *dev, const char *attr, const char *text);
void attr_write(const struct device *dev, const char *attr, long value);

/* display.c */
void display_open(struct device *dev, const struct request *req, int flags);
void display_close(const struct device *dev);
void display_sync(const struct device *dev);
void display_check_abi(const struct device *dev, unsigned int abi, const char *what);
void display_set_layer(const struct device *dev, unsigned int kind);
bool display_is_bound(const struct device *dev);
bool display_reopen(struct device *dev);
void display_ioctl(const struct device *dev, unsigned long call, void *arg);
unsigned int display_modes(const struct device *dev);
void display_check_backlight(const struct device *dev);
void display_check_cell(const struct device *dev, unsigned int row,
			unsigned int col);
unsigned int display_text_flags(const struct device *dev);
const char *display_degree_sign(const struct device *dev);
void display_check_text(const struct device *dev, const char *text, size_t len);
struct lcd_write_at display_field(const struct device *dev,
				  const struct request *req);
unsigned int display_lines(const struct device *dev, const struct request *req,
			   unsigned int usual);
bool display_put(const struct device *dev, struct lcd_write_at *field, struct text text);

#endif /* LCDCTL_H */
