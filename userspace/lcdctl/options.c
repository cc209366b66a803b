// SPDX-License-Identifier: GPL-2.0
/* The options. Each means the same to every command that takes it. */

#include <ctype.h>
#include <getopt.h>
#include <stdio.h>
#include <string.h>

#include "lcdctl.h"

#define COMMON_OPTIONS	"dhv"

#define DEFAULT_STEP_MS	300
#define DEFAULT_GAP	4
#define DEFAULT_MAX	100
#define DEFAULT_FOR_S	3

/* What getopt returns for an operand, when told to keep the order */
#define OPERAND		1

static const struct option_spec {
	char letter;
	const char *name;
	const char *value;
	const char *help;
} specs[] = {
	{ 'r', "row", "ROW", "the row (default 0)" },
	{ 'c', "column", "COLUMN", "the field's first column (default 0)" },
	{ 'w', "width", "CELLS", "its width (default: the rest of the row)" },
	{ 'n', "lines", "ROWS", "its height" },
	{ 'a', "align", "HOW", "left (default), right or center" },
	{ 'W', "wrap", NULL, "go on in the next row, breaking between words" },
	{ 'm', "max", "VALUE", "the value that fills the field (default 100)" },
	{ 's', "step", "MS", "time for a step of one cell (default 300)" },
	{ 'g', "gap", "CELLS", "blanks before the text repeats (default 4)" },
	{ 'L', "if-long", NULL, "let text that fits stand still" },
	{ 'S', "stop", NULL, "stop, and leave the row as it stands" },
	{ 't', "tall", NULL, "a glyph of the 5x10 font" },
	{ 'F', "free", NULL, "hand the slot back to the driver" },
	{ 'N', "name", "NAME", "which of several arrays, by name or by number from 0" },
	{ 'B', "base", "BASE", "plain numbers are in base 8, 10 or 16" },
	{ 'C', "cursor", NULL, "move the cursor, not the display" },
	{ 'i', "interval", "SECONDS", "time between pages" },
	{ 'o', "for", "SECONDS", "time for each page of the message (default 3)" },
	{ 'T', "timeout", "SECONDS", "time until the light goes out, or to wait for a press" },
	{ 'b', "background", NULL, "show only while no other text is on the display" },
	{ 'P', "poweroff", NULL, "the system is halting: have it say when that is over" },
	{ 'l', "follow", NULL, "keep going, with each line or press as it comes" },
	{ 'f', "file", "FILE", "read FILE; - is standard input" },
	{ 'e', "encoding", "NAME", "the input's encoding, as in iconv -l (default UTF-8)" },
	{ 'j', "json", NULL, "report in JSON" },
	{ 'd', "device", "DEVICE", "the display (default " DEFAULT_DEVICE ")" },
	{ 'h', "help", NULL, "show this help" },
	{ 'v', "version", NULL, "show the version" },
};

/* Abbreviations that scripts may use, and that newer options would make ambiguous */
static const struct option abbreviations[] = {
	{ "w", required_argument, NULL, 'w' },
	{ "i", required_argument, NULL, 'i' },
	{ "t", no_argument, NULL, 't' },
	{ "fo", no_argument, NULL, 'l' },
};

static unsigned int parse_align(const char *arg)
{
	if (!strcmp(arg, "left"))
		return LCD_ALIGN_LEFT;
	if (!strcmp(arg, "right"))
		return LCD_ALIGN_RIGHT;
	if (!strcmp(arg, "center") || !strcmp(arg, "centre"))
		return LCD_ALIGN_CENTER;

	errx(EXIT_USAGE, "--align must be left, right or center, not '%s'", arg);
}

static unsigned int parse_base(const char *arg)
{
	if (strcmp(arg, "8") && strcmp(arg, "10") && strcmp(arg, "16"))
		errx(EXIT_USAGE, "--base must be 8, 10 or 16, not '%s'", arg);

	return atoi(arg);
}

static void store(struct request *req, int letter, const char *arg)
{
	switch (letter) {
	case 'r':
		req->row = parse_count("--row", arg, 0);
		break;
	case 'c':
		req->col = parse_count("--column", arg, 0);
		break;
	case 'w':
		req->width = parse_count("--width", arg, 1);
		break;
	case 'n':
		req->lines = parse_count("--lines", arg, 1);
		break;
	case 'a':
		req->align = parse_align(arg);
		break;
	case 'm':
		req->max = parse_amount("--max", arg, "");
		break;
	case 's':
		req->step_ms = parse_integer("--step", arg, LCD_MARQUEE_MIN_STEP_MS,
					     LCD_MARQUEE_MAX_STEP_MS);
		break;
	case 'g':
		req->gap = parse_integer("--gap", arg, 0, LCD_MARQUEE_MAX_GAP);
		break;
	case 'S':
		req->stop = true;
		break;
	case 't':
		req->tall = true;
		break;
	case 'F':
		req->free = true;
		break;
	case 'C':
		req->cursor = true;
		break;
	case 'i':
		req->interval = arg;
		break;
	case 'o':
		req->for_s = parse_seconds("--for", arg, MIN_SHOWN_S);
		break;
	case 'T':
		req->timeout_s = parse_seconds("--timeout", arg, 0);
		break;
	case 'W':
		req->wrap = true;
		break;
	case 'L':
		req->if_long = true;
		break;
	case 'b':
		req->background = true;
		break;
	case 'N':
		req->name = arg;
		break;
	case 'B':
		req->base = parse_base(arg);
		break;
	case 'P':
		req->poweroff = true;
		break;
	case 'l':
		req->follow = true;
		break;
	case 'f':
		req->file = arg;
		break;
	case 'e':
		req->encoding = arg;
		break;
	case 'j':
		req->json = true;
		break;
	case 'd':
		req->device = arg;
		break;
	case 'h':
		req->help = true;
		break;
	case 'v':
		req->version = true;
		break;
	}
}

static void fill_getopt_tables(char *letters, struct option *names)
{
	size_t i;

	*letters++ = '-';
	for (i = 0; i < ARRAY_SIZE(specs); i++) {
		*letters++ = specs[i].letter;
		if (specs[i].value)
			*letters++ = ':';

		names[i].name = specs[i].name;
		names[i].has_arg = specs[i].value ? required_argument : no_argument;
		names[i].val = specs[i].letter;
	}
	memcpy(&names[i], abbreviations, sizeof(abbreviations));
}

static void take_option(struct request *req, int letter)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(specs); i++) {
		if (specs[i].letter == letter) {
			req->given |= BIT(i);
			store(req, letter, optarg);
			return;
		}
	}

	/* getopt has said what is wrong. */
	errx(EXIT_USAGE, "see lcdctl --help; text that starts with - needs -- before it");
}

/* "-5" and "-3.5°C" are operands: no option is a digit. */
static bool is_negative_number(const char *arg)
{
	return arg[0] == '-' && isdigit((unsigned char)arg[1]);
}

/* Options may stand anywhere. The command's name becomes the first operand. */
void options_parse(struct request *req, int argc, char **argv)
{
	struct option names[ARRAY_SIZE(specs) + ARRAY_SIZE(abbreviations) + 1] = {};
	char letters[2 * ARRAY_SIZE(specs) + 2] = {};
	int letter = 0;

	/* Operands move down in argv, over entries that getopt is done with. */
	*req = (struct request){
		.device = DEFAULT_DEVICE,
		.step_ms = DEFAULT_STEP_MS,
		.gap = DEFAULT_GAP,
		.for_s = DEFAULT_FOR_S,
		.timeout_s = -1,
		.max = DEFAULT_MAX,
		.argv = argv + 1,
	};
	fill_getopt_tables(letters, names);

	while (optind < argc) {
		if (letter == EOF || is_negative_number(argv[optind])) {
			req->argv[req->argc++] = argv[optind++];
			continue;
		}

		letter = getopt_long(argc, argv, letters, names, NULL);
		if (letter == OPERAND)
			req->argv[req->argc++] = optarg;
		else if (letter != EOF)
			take_option(req, letter);
	}
}

static bool is_among(const struct option_spec *spec, const char *letters)
{
	return strchr(letters, spec->letter) || strchr(COMMON_OPTIONS, spec->letter);
}

void options_check(const struct request *req, const struct command *cmd)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(specs); i++)
		if ((req->given & BIT(i)) && !is_among(&specs[i], cmd->options))
			errx(EXIT_USAGE, "%s takes no --%s; see lcdctl %s --help",
			     cmd->name, specs[i].name, cmd->name);
}

/* Whether any of these options was given */
bool options_given(const struct request *req, const char *letters)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(specs); i++)
		if ((req->given & BIT(i)) && strchr(letters, specs[i].letter))
			return true;

	return false;
}

void options_print_help(const char *letters)
{
	const struct option_spec *spec;
	char form[32];

	puts("\nOptions:");
	for (spec = specs; spec < specs + ARRAY_SIZE(specs); spec++) {
		if (!is_among(spec, letters))
			continue;

		snprintf(form, sizeof(form), "%s %s", spec->name, spec->value ?: "");
		printf("  -%c, --%-18s%s\n", spec->letter, form, spec->help);
	}
}
