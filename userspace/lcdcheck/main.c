// SPDX-License-Identifier: GPL-2.0
/* lcdcheck: verify the lcd6800 driver and a display's wiring, from outside */

#include <err.h>
#include <getopt.h>

#include "find/find.h"

#define MEND_FIRST	"mend the wires first"
#define NO_CONTRAST	"This display has no contrast to set. If no text shows, run sudo lcdcheck --eye."
#define CONTRAST	"If no text shows, turn the contrast knob slowly from one end to the other. If there is still none, run sudo lcdcheck --eye."

struct config {
	const char *device;
	const char *node;
	struct capture capture;
	const char *vcd;
	bool eye, find, list, ktap;
	int bus;
};

static const struct option options[] = {
	{ "device", required_argument, NULL, 'd' },
	{ "node", required_argument, NULL, 'n' },
	{ "tap", required_argument, NULL, 't' },
	{ "vcd", required_argument, NULL, 'o' },
	{ "eye", no_argument, NULL, 'e' },
	{ "find", no_argument, NULL, 'f' },
	{ "list", no_argument, NULL, 'l' },
	{ "ktap", no_argument, NULL, 'k' },
	{ "bus", required_argument, NULL, 'b' },
	{ "help", no_argument, NULL, 'h' },
	{ "version", no_argument, NULL, 'v' },
	{ }
};

static const char help[] =
	"Usage: sudo lcdcheck [OPTION]...\n"
	"Find out why a display shows nothing, or the wrong thing, and what to do next.\n\n"
	"It checks who holds each pin, and looks for a bad wire. Options:\n"
	"  -d, --device DEVICE  the display (" DEFAULT_DEVICE ")\n"
	"  -n, --node NAME      the display by its node, for one with no device\n"
	"  -t, --tap LIST       also watch the bus through jumpers to spare GPIOs, as in\n"
	"                       rs=23,e=24,db4=18,db5=4,db6=9,db7=10\n"
	"  -o, --vcd FILE       save what the taps saw\n"
	"  -e, --eye            also ask what the display shows, and give its dtoverlay=\n"
	"  -f, --find           instead, try orders of the wires, or makes of backpack\n"
	"  -l, --list           instead, list overlays for whatever answers on I2C\n"
	"  -b, --bus NUMBER     the I2C bus on which to find a display\n"
	"  -k, --ktap           report in KTAP, as is done into a pipe or a file\n"
	"  -h, --help           show this help\n"
	"  -v, --version        show the version\n\n"
	"The display is put back as it was. See also lcdcheck(1).";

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

	while ((option = getopt_long(argc, argv, "d:n:t:o:eflkb:hv", options, NULL)) != -1) {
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
		case 'l':
			config->list = true;
			break;
		case 'k':
			config->ktap = true;
			break;
		case 'b':
			config->bus = parse_bus(optarg);
			break;
		case 'h':
			puts(help);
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
	if (config->bus >= 0 && !config->find && !config->list)
		errx(EXIT_USAGE, "--bus needs --find or --list");
	if (config->find && (config->eye || config->capture.tapped))
		errx(EXIT_USAGE, "--find goes with neither --eye nor --tap");
	if (config->list && (config->find || config->eye || config->capture.tapped || config->ktap))
		errx(EXIT_USAGE, "--list goes with none of --find, --eye, --tap and --ktap");
}

static bool may_run(const char *name, const char *why_not)
{
	if (why_not)
		report_skip(name, why_not);

	return !why_not;
}

static const char *why_no_wires(const struct config *config, const struct wiring *wiring)
{
	if (!wiring->make)
		return config->capture.tapped && !wiring->readable ?
		       "the tap watches them, and needs no display" : NULL;
	if (!wiring->make->wired)
		return "they are the module's own";

	return i2c_load() ? NULL : "needs the i2c-dev module: run sudo modprobe i2c-dev";
}

static const char *why_no_reads(const struct wiring *wiring, enum verdict verdict)
{
	if (wiring->readable || (wiring->may_read && verdict != WIRES_UNSEEN))
		return NULL;
	if (!wiring->i2c)
		return "the overlay does not say readable";
	if (!chips[wiring->i2c].ports)
		return "this controller cannot be read";

	return wiring->may_read ? "the wires have not been checked" : "RW is on ground";
}

/* Returns the next step, should nothing be wrong */
static const char *check(struct display *display, struct config *config)
{
	const struct wiring *wiring = &display->wiring;
	const char *unfit, *needs_root, *unsound = NULL;
	enum verdict verdict = WIRES_UNSEEN;

	unfit = check_lines(display, config->device, config->node) ? NULL :
		"the driver does not have its lines";
	needs_root = unfit ?: geteuid() ? NEEDS_ROOT : NULL;

	if (may_run("wires", needs_root ?: why_no_wires(config, wiring)))
		verdict = check_wires(display);
	if (verdict >= (wiring->i2c ? WIRES_LOOSE : WIRES_CROSSED))
		unsound = MEND_FIRST;

	if ((config->capture.tapped || report_is_ktap) &&
	    may_run("tap", !config->capture.tapped ? "needs jumpers, and --tap to name them" :
		    needs_root ?: wiring->wired ? NULL : "needs GPIO lines"))
		check_tap(display, &config->capture, config->vcd);

	if (may_run("read-back", unfit ?: why_no_reads(wiring, verdict) ?: unsound ?: needs_root) &&
	    !check_read_back(display, verdict) && !wiring->i2c)
		unsound = MEND_FIRST;

	if (may_run("by eye", !config->eye ? "needs you to look, and --eye" : unfit ?: unsound)) {
		check_by_eye(display);
		return "The display works. Try: echo Hello >/dev/lcd";
	}

	return wiring->i2c == I2C_ST7032 ? ST7032_CONTRAST :
	       wiring->oled || wiring->i2c == I2C_AIP31068 ? NO_CONTRAST : CONTRAST;
}

/* With no display on the host's own GPIOs, what is left to look for is on I2C. */
static const char *search(struct display *display, struct config *config)
{
	struct wiring *wiring = &display->wiring;

	if (!wiring_find(wiring, config->device, config->node) || !wiring_read(wiring) ||
	    (config->bus >= 0 && !wiring->i2c))
		*wiring = (struct wiring){ .adapter = -1 };

	/* No report has begun or will end, so its notes go nowhere. */
	if (config->list)
		exit(find_list(display, config->bus));
	if (geteuid())
		report_bail_out("--find " NEEDS_ROOT);

	display_lock(display);
	if (*wiring->device && !wiring->i2c && !check_lines(display, config->device, config->node))
		report_next("To look for a display on I2C instead, add --bus 1.");
	else if (!*wiring->device || wiring->i2c || !find_order(display))
		find_on_i2c(display, config->bus);

	return "Use what follows. A change to config.txt needs a reboot.";
}

int main(int argc, char **argv)
{
	static struct config config = { .device = DEFAULT_DEVICE, .bus = -1 };
	static struct display display = { .dev.fd = -1 };

	parse_options(&config, argc, argv);
	if (!config.list)
		report_begin(config.ktap || !isatty(STDOUT_FILENO));

	return report_end((config.find || config.list ? search : check)(&display, &config));
}
