// SPDX-License-Identifier: GPL-2.0
/* The tap: watch the bus through jumpers, and decode it with the controller model. */

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include "checks.h"

/*
 * The kernel learns an edge's direction by reading the line in a thread, so each level
 * must last until that has run; this is the most that the driver allows. And no repair
 * may be on the bus. Those are the driver's settings, which no cover can hide.
 */
static struct {
	const char *name;
	const char *value;
	char before[sizeof("4294967295\n")];
} settings[] = { { "bus_delay_ns", "1000000", "" }, { "repair_interval_ms", "0", "" } };

/* The player, its display, and the two ends of the socket that gives it its cues */
static pid_t player;
static const struct device *stage;
static int cues[2];

/* Edges of one instant are stamped one after another; levels that last this long are real. */
#define SETTLED_NS	500000

static unsigned int swap_pair(unsigned int levels, unsigned int pair)
{
	return levels & pair && ~levels & pair ? levels ^ pair : levels;
}

/* Play all of a capture into a model, as if the two pins in @swapped were crossed. */
static void decode(struct hd_panel *panel, const struct capture *capture,
		   const struct wiring *wiring, unsigned int swapped)
{
	/* Timestamps come from interrupts, so only their order is judged. */
	const struct hd_panel_config config = {
		.geometry = wiring->geometry,
		.chip.untimed = true,
	};
	size_t i;

	hd_panel_init(panel, &config, 0);
	for (i = 0; i < capture->count; i++) {
		unsigned int levels = swap_pair(capture->samples[i].levels, swapped);
		unsigned int driven = capture->tapped | HD_RW;

		hd_panel_drive(panel, i, levels, levels & HD_RW ? driven & ~HD_DATA : driven);
	}
}

/* Whether the pins in @mask are ever at neither all low nor all high */
static bool ever_differ(const struct capture *capture, unsigned int mask)
{
	const struct sample *sample;

	for (sample = capture->samples; sample + 1 < capture->samples + capture->count; sample++)
		if (sample[1].ns - sample->ns >= SETTLED_NS &&
		    swap_pair(sample->levels, mask) != sample->levels)
			return true;

	return false;
}

static bool blame_still_pins(const struct capture *capture)
{
	unsigned int first = capture->samples->levels, still = capture->tapped;
	size_t i;

	for (i = 1; i < capture->count; i++)
		still &= ~(first ^ capture->samples[i].levels);
	if (!(first & HD_RW))
		still &= ~HD_RW;

	blame_each(still & first, "stays high: its wire or jumper is open, or touches the supply");
	blame_each(still & ~first, "stays low: its wire or jumper is open, or touches ground");

	return still;
}

/* A swap is proved by decoding; a short is only inferred, so any swap comes first. */
static bool blame_two(const struct capture *capture, const struct wiring *wiring,
		      const struct hd_glass *expected)
{
	unsigned int a, b, shorted = 0;
	struct hd_panel panel;

	for_each_pin(a, capture->tapped) {
		for_each_pin(b, capture->tapped & ~(BIT(a + 1) - 1)) {
			unsigned int pair = BIT(a) | BIT(b);

			decode(&panel, capture, wiring, pair);
			if (scene_is_shown(&panel, expected, false))
				return blame_pair(pair, "swapped");
			if (!shorted && !ever_differ(capture, pair))
				shorted = pair;
		}
	}

	return blame_pair(shorted, "shorted together");
}

static bool judge(const struct capture *capture, const struct wiring *wiring,
		  const struct hd_glass *expected)
{
	struct hd_panel panel;
	unsigned int rule;

	decode(&panel, capture, wiring, 0);
	if (scene_is_shown(&panel, expected, true) && !panel.violations.rules)
		return true;

	if (blame_still_pins(capture) || blame_two(capture, wiring, expected))
		return report_next("Check that wiring, and the jumpers against --tap.");

	for (rule = 0; rule < HD_RULES; rule++)
		if (panel.violations.count[rule])
			report_note("A rule of the bus was broken: %s.", hd_rule_name(rule));

	if (capture->lost)
		report_note("At least %u edges were missed.", capture->lost);

	return report_next("Check for a loose jumper, and try again while the system is idle.");
}

static void put_settings_back(void)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(settings); i++)
		device_write_attr(stage, settings[i].name, settings[i].before);
}

/* Say when the glass is ready, and play the scene that is then asked for. */
static void *play(void *unused)
{
	__u8 scene = 0;

	while (write(cues[1], &scene, 1) == 1 && read(cues[1], &scene, 1) == 1) {
		scenes[scene].play(stage);
		display_sync(stage);
	}

	return NULL;
}

/*
 * Another process makes the calls and waits for the glass, so that no queue of edges
 * overflows. It ends in mid-scene when the socket closes, however lcdcheck has ended.
 */
static __noreturn void be_player(struct display *display)
{
	struct pollfd hang_up = { .fd = cues[1] };
	pthread_t thread;
	sigset_t all;
	size_t i;

	setsid();
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, NULL);
	close(cues[0]);

	display->dev.fd = -1;
	stage = display_open(display);
	display_cover(stage, LCD_LAYER_COVER);
	atexit(put_settings_back);
	for (i = 0; i < ARRAY_SIZE(settings); i++)
		if (device_read_attr(stage, settings[i].name, settings[i].before,
				     sizeof(settings[i].before)) < 0 ||
		    device_write_attr(stage, settings[i].name, settings[i].value))
			report_bail_out("%s: cannot set %s", stage->path, settings[i].name);

	display_sync(stage);
	if (!pthread_create(&thread, NULL, play, NULL))
		poll(&hang_up, 1, -1);
	exit(EXIT_SUCCESS);
}

/* A player that fails has said why. */
static void await_player(void)
{
	if (read(cues[0], &(char){ 0 }, 1) != 1)
		exit(EXIT_FAILURE);
}

static void run_scenes(struct display *display, struct capture *capture)
{
	const struct wiring *wiring = &display->wiring;
	struct hd_glass expected = { .rows = wiring->geometry.rows, .cols = wiring->geometry.cols };
	__u8 i;

	for (i = 0; i < SCENES; i++) {
		send(cues[0], &i, 1, MSG_NOSIGNAL);
		capture_record(capture, cues[0]);
		await_player();
		scenes[i].foresee(&expected);
		if (!report_result(judge(capture, wiring, &expected), "tap: %s", scenes[i].name)) {
			report_skip("tap: the other calls", "each goes on from the one that failed");
			return;
		}
	}
}

static bool taps_suit_wiring(const struct capture *capture, const struct wiring *wiring)
{
	unsigned int pin, needed = wiring->wired & HD_ALL_PINS & (wiring->readable ? ~0U : ~HD_RW);

	blame_each(needed & ~capture->tapped, "has no tap");
	for_each_pin(pin, capture->tapped & ~wiring->wired)
		report_note("%s has a tap, but no GPIO drives it.", pin_names[pin]);

	return !((needed & ~capture->tapped) | (capture->tapped & ~wiring->wired)) ||
	       report_next("Give --tap a jumpered GPIO for each pin of the bus.");
}

static bool taps_are_spare(const struct capture *capture, const struct wiring *wiring)
{
	unsigned int pin, other;

	for_each_pin(pin, capture->tapped) {
		const struct tap *tap = &capture->taps[pin];
		const char *chip = *tap->chip ? tap->chip : wiring->gpio[pin].chip;

		for_each_pin(other, wiring->wired) {
			const struct gpio *gpio = &wiring->gpio[other];

			if (gpio->offset != tap->offset || strcmp(gpio->chip, chip))
				continue;

			report_note("The tap of %s is on the display's own %s.", pin_names[pin],
				    pin_labels[other]);
			return report_next("Pull that jumper now: it joins two outputs. Move it to a spare GPIO.");
		}
	}

	return true;
}

static bool save_vcd(const struct capture *capture, const char *path)
{
	FILE *file = fopen(path, "we");

	if (file) {
		capture_write_vcd(capture, file);
		if (!(ferror(file) | fclose(file)))
			return true;
	}
	report_note("%s: %m", path);

	return report_next("Give --vcd a file that can be written.");
}

static bool start(struct display *display, struct capture *capture)
{
	if (!taps_are_spare(capture, &display->wiring) ||
	    !taps_suit_wiring(capture, &display->wiring))
		return false;

	display_open(display);
	player = socketpair(AF_UNIX, SOCK_STREAM, 0, cues) ?: fork();
	if (player < 0)
		report_bail_out("cannot fork: %m");
	if (!player)
		be_player(display);

	close(cues[1]);
	await_player();

	return capture_start(capture, &display->wiring);
}

void check_tap(struct display *display, struct capture *capture, const char *vcd_path)
{
	if (report_result(start(display, capture), "tap: the taps can be watched")) {
		run_scenes(display, capture);
		if (vcd_path)
			report_result(save_vcd(capture, vcd_path), "tap: the capture is saved");
	}
	capture_stop(capture);

	if (player) {
		close(cues[0]);
		waitpid(player, NULL, 0);
		display_sync(&display->dev);
	}
}
