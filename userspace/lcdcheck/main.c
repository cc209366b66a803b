// SPDX-License-Identifier: GPL-2.0
/* lcdcheck: verify the lcd6800 driver and a display's wiring, from outside */

#include <err.h>
#include <getopt.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "find/find.h"

#define MEND_FIRST	"mend the wires first"

struct config {
	const char *device;
	const char *node;
	struct capture capture;
	const char *vcd;
	bool eye;
	bool find;
	int bus;
};

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "node", required_argument, NULL, 'n' },
	{ "tap", required_argument, NULL, 't' },
	{ "vcd", required_argument, NULL, 'o' },
	{ "eye", no_argument, NULL, 'e' },
	{ "find", no_argument, NULL, 'f' },
	{ "bus", required_argument, NULL, 'b' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'v' },
	{ }
};

static void print_help(void)
{
	puts("Usage: sudo lcdcheck [OPTION]...\n"
	     "Verify the lcd6800 driver and a display's wiring, and say what to do next.\n\n"
	     "It checks who holds each pin, and looks for a bad wire. Options:\n"
	     "  -d, --device DEVICE  the display (" DEFAULT_DEVICE ")\n"
	     "  -n, --node NAME      the display by its node, for one with no device\n"
	     "  -t, --tap LIST       also watch the bus through jumpers to spare GPIOs, as in\n"
	     "                       rs=23,e=24,db4=18,db5=4,db6=9,db7=10\n"
	     "  -o, --vcd FILE       save what the taps saw\n"
	     "  -e, --eye            also ask what the display shows, and give its dtoverlay=\n"
	     "  -f, --find           instead, try orders of the wires, or makes of backpack\n"
	     "  -b, --bus NUMBER     the I2C bus on which to find a display\n"
	     "  -h, --help           show this help\n"
	     "  -v, --version        show the version\n\n"
	     "The display is put back as it was. See also lcdcheck(1).");
}

static int parse_bus(const char *text)
{
	char digits[sizeof("9999")];
	int len = 0;

	if (sscanf(text, "%4[0-9]%n", digits, &len) != 1 || text[len])
		errx(EXIT_USAGE, "--bus '%s': give the N of /dev/i2c-N", text);

	return atoi(digits);
}

static void parse_options(struct config *config, int argc, char **argv)
{
	int option;

	while ((option = getopt_long(argc, argv, "d:n:t:o:efb:hv", options, NULL)) != -1) {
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
		case 'f':
			config->find = true;
			break;
		case 'b':
			config->bus = parse_bus(optarg);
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
	if (config->bus >= 0 && !config->find)
		errx(EXIT_USAGE, "--bus needs --find");
	if (config->find && (config->eye || config->capture.tapped))
		errx(EXIT_USAGE, "--find goes with neither --eye nor --tap");
}

static bool may_run(const char *name, const char *why_not)
{
	if (why_not)
		ktap_skip(name, why_not);

	return !why_not;
}

static const char *why_no_wires(const struct config *config, const struct wiring *wiring)
{
	if (!wiring->wired)
		return "they are the backpack's, or the module's own";
	if (config->capture.tapped && !wiring->readable)
		return "the tap watches them, and needs no display";

	return NULL;
}

static void check(struct display *display, struct config *config)
{
	const struct wiring *wiring = &display->wiring;
	enum verdict verdict = WIRES_HIDDEN;
	const char *unfit, *needs_root, *unsound = NULL;
	bool lend;

	unfit = check_lines(display, config->device, config->node) ? NULL :
		"the driver does not have its lines";
	needs_root = unfit ?: geteuid() ? NEEDS_ROOT : NULL;

	if (may_run("wires", needs_root ?: why_no_wires(config, wiring)))
		verdict = check_wires(display);
	if (verdict == WIRES_CROSSED || verdict == WIRES_FAULTY)
		unsound = MEND_FIRST;

	if (may_run("tap", !config->capture.tapped ? "needs jumpers, and --tap to name them" :
		    needs_root ?: wiring->wired ? display_in_use(display) : "needs GPIO lines"))
		check_tap(display, &config->capture, config->vcd);

	if (may_run("read-back", !unfit && !wiring->readable ? "the overlay does not say readable" :
		    unsound ?: needs_root) && !check_read_back(display, verdict) && wiring->wired)
		unsound = MEND_FIRST;

	lend = !needs_root && wiring->wired;
	if (may_run("by eye", !config->eye ? "needs you to look, and --eye" :
		    unfit ?: unsound ?: lend ? NULL : display_in_use(display)))
		check_by_eye(display, lend);
}

/* With no display on the host's own GPIOs, what is left to look for is on I2C. */
static void search(struct display *display, const struct config *config)
{
	struct wiring *wiring = &display->wiring;

	if (geteuid())
		ktap_bail_out("--find " NEEDS_ROOT);

	if (!wiring_find(wiring, config->device, config->node) || !wiring_read(wiring) ||
	    (config->bus >= 0 && !wiring->i2c))
		*wiring = (struct wiring){ .adapter = -1 };

	if (wiring->i2c || !*wiring->device)
		ktap_result(find_on_i2c(display, config->bus), "find: a display on I2C");
	else if (check_lines(display, config->device, config->node))
		ktap_result(find_order(display), "find: the order of the wires");
	else
		ktap_next("To look for a display on I2C instead, add --bus 1.");
}

int main(int argc, char **argv)
{
	static struct config config = { .device = DEFAULT_DEVICE, .bus = -1 };
	static struct display display = { .dev.fd = -1 };

	parse_options(&config, argc, argv);
	ktap_begin();
	if (config.find)
		search(&display, &config);
	else
		check(&display, &config);

	return ktap_end();
}
