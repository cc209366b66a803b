// SPDX-License-Identifier: GPL-2.0
/* lcdcheck: verify the lcd6800 driver and a display's wiring, from outside */

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "ktap.h"
#include "lcdcheck.h"

struct config {
	const char *device;
	const char *node;
	struct capture capture;
	const char *vcd;
	bool eye;
};

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "node", required_argument, NULL, 'n' },
	{ "tap", required_argument, NULL, 't' },
	{ "vcd", required_argument, NULL, 'o' },
	{ "eye", no_argument, NULL, 'e' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'v' },
	{ }
};

static void print_help(void)
{
	puts("Usage: sudo lcdcheck [OPTION]...\n"
	     "Verify the lcd6800 driver and a display's wiring, and say what to do next.\n\n"
	     "It checks who holds each pin, and reads a readable display back. Options:\n"
	     "  -d, --device DEVICE  the display (" DEFAULT_DEVICE ")\n"
	     "  -n, --node NAME      the display by its node, for one with no device\n"
	     "  -t, --tap LIST       also watch the bus through jumpers to spare GPIOs, as in\n"
	     "                       rs=23,e=24,db4=17,db5=27,db6=22,db7=5\n"
	     "  -o, --vcd FILE       save what the taps saw\n"
	     "  -e, --eye            also ask what the display shows, and give its dtoverlay=\n"
	     "  -h, --help           show this help\n"
	     "  -v, --version        show the version\n\n"
	     "The display is put back as it was. See also lcdcheck(1).");
}

static void parse_options(struct config *config, int argc, char **argv)
{
	int option;

	while ((option = getopt_long(argc, argv, "d:n:t:o:ehv", options, NULL)) != -1) {
		switch (option) {
		case 'd':
			config->device = optarg;
			break;
		case 'n':
			config->node = optarg;
			break;
		case 't':
			if (!capture_parse(&config->capture, optarg))
				errx(EXIT_USAGE,
				     "--tap '%s': give PIN=[CHIP:]LINE once for each of db0-db7, rs, rw, e and e2 that is wired",
				     optarg);
			break;
		case 'o':
			config->vcd = optarg;
			break;
		case 'e':
			config->eye = true;
			break;
		case 'h':
			print_help();
			exit(EXIT_SUCCESS);
		case 'v':
			printf("lcdcheck (lcd6800) " VERSION ", libgpiod %s\n", line_library());
			exit(EXIT_SUCCESS);
		default:
			errx(EXIT_USAGE, "see lcdcheck --help");
		}
	}

	if (optind < argc)
		errx(EXIT_USAGE, "unexpected operand '%s'; see lcdcheck --help", argv[optind]);
	if (config->vcd && !config->capture.tapped)
		errx(EXIT_USAGE, "--vcd needs --tap");
}

/* Take the display for a check, or report why that one is skipped. */
static bool may_run(struct display *display, const char *name, const char *why_not)
{
	why_not = why_not ?: display_take(display);
	if (why_not)
		ktap_skip(name, why_not);

	return !why_not;
}

int main(int argc, char **argv)
{
	static struct config config = { .device = DEFAULT_DEVICE };
	static struct display display;
	const char *unfit, *needs_root;

	parse_options(&config, argc, argv);
	ktap_begin();

	unfit = check_lines(&display.wiring, config.device, config.node) ? NULL :
		"the driver does not have its lines";
	needs_root = unfit ?: geteuid() ? "needs root: run lcdcheck with sudo" : NULL;

	if (may_run(&display, "tap",
		    config.capture.tapped ? needs_root : "needs jumpers, and --tap to name them"))
		check_tap(&display, &config.capture, config.vcd);

	if (may_run(&display, "read-back",
		    unfit || display.wiring.readable ? needs_root :
		    "the overlay does not say readable"))
		check_read_back(&display);

	if (may_run(&display, "by eye", config.eye ? unfit : "needs you to look, and --eye"))
		check_by_eye(&display);

	display_exit_if_interrupted();

	return ktap_end();
}
