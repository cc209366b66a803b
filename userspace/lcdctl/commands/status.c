// SPDX-License-Identifier: GPL-2.0
/* lcdctl status */

#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <time.h>

#include "lcdctl/status/status.h"

#define NS_PER_S	1000000000L

/* The kernel works the load out this often. */
#define DEFAULT_INTERVAL_S	5
#define MAX_INTERVAL_S		60

/* How often to look for a display that has been unbound */
#define RETRY_S		1

/* Hold back the signals that end the command, but for any that nohup has muted. */
static void block_signals(sigset_t *signals)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGQUIT, SIGTERM };
	struct sigaction action;
	size_t i;

	sigemptyset(signals);
	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!sigaction(numbers[i], NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(signals, numbers[i]);

	sigprocmask(SIG_BLOCK, signals, NULL);
}

/* In step with the clock, so that its minute turns on time. Return false for a signal. */
static bool wait_for_turn(const sigset_t *signals, unsigned int interval_s)
{
	struct timespec now, left;

	clock_gettime(CLOCK_REALTIME, &now);
	left.tv_sec = interval_s - 1 - now.tv_sec % interval_s;
	left.tv_nsec = NS_PER_S - 1 - now.tv_nsec;

	return sigtimedwait(signals, NULL, &left) < 0;
}

/* An unbind is noticed at the next turn. */
static void take_over(const struct device *dev, bool background)
{
	/* An upgrade restarts the service while the old driver is still loaded. */
	if (background && dev->info.abi_version < ABI_LAYERS)
		warnx("%s: --background needs a newer driver; until a reboot loads it, this writes over other text",
		      dev->path);
	else if (background)
		display_set_layer(dev, LCD_LAYER_BACKGROUND);

	ioctl(dev->fd, LCD_IOC_CLEAR);
	farewell_blank(dev);
}

static void update(const struct device *dev, const struct field **fields, unsigned int count,
		   unsigned int turn)
{
	char texts[MAX_FIELDS][FIELD_SIZE];
	static struct pages pages;
	unsigned int i;

	for (i = 0; i < count; i++)
		fields[i]->read(texts[i]);

	pages_lay_out(&pages, &dev->info, texts, count);
	pages_show(dev, &pages, turn);
}

static void keep_up(const struct request *req)
{
	const struct field *fields[MAX_FIELDS];
	unsigned int count = fields_choose(req, fields), turn = 0;
	unsigned int interval_s = DEFAULT_INTERVAL_S;
	struct device dev;
	sigset_t signals;

	if (req->interval)
		interval_s = parse_integer("--interval", req->interval, 1, MAX_INTERVAL_S);

	display_open(&dev, req, O_WRONLY);
	block_signals(&signals);
	take_over(&dev, req->background);

	do {
		if (!display_is_bound(&dev)) {
			if (!display_reopen(&dev))
				continue;
			take_over(&dev, req->background);
		}
		update(&dev, fields, count, turn++);
	} while (wait_for_turn(&signals, dev.fd < 0 ? RETRY_S : interval_s));

	/* Figures that stand still would pass for true ones. */
	if (display_is_bound(&dev)) {
		display_ioctl(&dev, LCD_IOC_CLEAR, NULL);
		farewell_withdraw(&dev);
		display_close(&dev);
	}
}

static void run(const struct request *req)
{
	struct device dev;

	if (!req->poweroff) {
		keep_up(req);
		return;
	}

	if (req->argc)
		errx(EXIT_USAGE, "--poweroff takes no fields");

	display_open(&dev, req, O_WRONLY);
	farewell_power_off(&dev);
	display_close(&dev);
}

const struct command status_command = {
	.name = "status",
	.operands = "[FIELD]...",
	.max_operands = MAX_FIELDS,
	.options = "ibP",
	.summary = "Keep the board's address and health on the display",
	.details = "The fields are host, ip, temp, load, memory and time; all by default.\n"
		   "Those that do not fit take turns, every 5 seconds or --interval. They are\n"
		   "taken off the display when this is stopped.\n"
		   "To run it from boot: sudo systemctl enable --now lcd6800-status",
	.run = run,
};
