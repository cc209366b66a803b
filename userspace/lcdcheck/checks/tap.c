// SPDX-License-Identifier: GPL-2.0
/* The tap: watch the bus through jumpers, and decode it with the controller model. */

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks.h"

/*
 * The kernel learns an edge's direction by reading the line in a thread, so each
 * level must last until that has run. This is the most that the driver allows.
 */
#define SLOW_BUS_NS	"1000000"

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
	size_t i;

	for (i = 1; i < capture->count; i++) {
		const struct sample *sample = &capture->samples[i - 1];

		if (sample[1].ns - sample->ns >= SETTLED_NS &&
		    swap_pair(sample->levels, mask) != sample->levels)
			return true;
	}

	return false;
}

static bool blame_still_pins(const struct capture *capture, const struct wiring *wiring)
{
	unsigned int pin, first = capture->samples->levels, still = capture->tapped;
	size_t i;

	for (i = 1; i < capture->count; i++)
		still &= ~(first ^ capture->samples[i].levels);
	if (!(first & HD_RW))
		still &= ~HD_RW;

	for_each_pin(pin, still)
		ktap_note("%s stays %s: its wire or jumper is open, or touches %s.",
			  wiring->gpio[pin].label, first & BIT(pin) ? "high" : "low",
			  first & BIT(pin) ? "the supply" : "ground");

	return still;
}

static bool explains_as_swapped(const struct capture *capture, const struct wiring *wiring,
				const struct hd_glass *expected, unsigned int pair)
{
	struct hd_panel panel;

	decode(&panel, capture, wiring, pair);

	return scene_is_shown(&panel, expected, false);
}

/* A swap is proved by decoding; a short is only inferred, so any swap comes first. */
static bool blame_pair(const struct capture *capture, const struct wiring *wiring,
		       const struct hd_glass *expected)
{
	unsigned int a, b, shorted = 0;

	for_each_pin(a, capture->tapped) {
		for_each_pin(b, capture->tapped & ~(BIT(a + 1) - 1)) {
			unsigned int pair = BIT(a) | BIT(b);

			if (explains_as_swapped(capture, wiring, expected, pair))
				return wiring_blame_pair(wiring, pair, "swapped");
			if (!shorted && !ever_differ(capture, pair))
				shorted = pair;
		}
	}

	return wiring_blame_pair(wiring, shorted, "shorted together");
}

static bool judge(const struct capture *capture, const struct wiring *wiring,
		  const struct hd_glass *expected)
{
	struct hd_panel panel;
	unsigned int rule;

	decode(&panel, capture, wiring, 0);
	if (scene_is_shown(&panel, expected, true) && !panel.violations.rules)
		return true;

	if (blame_still_pins(capture, wiring) || blame_pair(capture, wiring, expected))
		return ktap_next("Check that wiring, and the jumpers against --tap.");

	for (rule = 0; rule < HD_RULES; rule++)
		if (panel.violations.count[rule])
			ktap_note("A rule of the bus was broken: %s.", hd_rule_name(rule));

	if (capture->lost)
		ktap_note("At least %u edges were missed.", capture->lost);

	return ktap_next("Check for a loose jumper, and try again while the system is idle.");
}

/* A child makes the calls and waits for the glass, so that no queue of edges overflows. */
static void play_and_record(const struct device *dev, struct capture *capture,
			    const struct scene *scene)
{
	int done[2], status;
	pid_t child;

	if (pipe(done))
		ktap_bail_out("pipe: %m");

	child = fork();
	if (child < 0)
		ktap_bail_out("fork: %m");
	if (!child) {
		scene->play(dev);
		display_sync(dev);
		_exit(EXIT_SUCCESS);
	}

	close(done[1]);
	capture_record(capture, done[0]);
	close(done[0]);

	if (waitpid(child, &status, 0) < 0 || status)
		exit(EXIT_FAILURE);
}

static void run_scenes(struct display *display, struct capture *capture)
{
	const struct wiring *wiring = &display->wiring;
	struct hd_glass expected = { .rows = wiring->geometry.rows, .cols = wiring->geometry.cols };
	const struct scene *scene;

	for (scene = scenes; scene < scenes + SCENES; scene++) {
		play_and_record(&display->dev, capture, scene);
		scene->foresee(&expected);
		if (!ktap_result(judge(capture, wiring, &expected), "tap: %s", scene->name)) {
			ktap_skip("tap: the other calls", "each goes on from the one that failed");
			return;
		}
	}
}

static bool taps_suit_wiring(const struct capture *capture, const struct wiring *wiring)
{
	unsigned int pin, needed = wiring->wired & HD_ALL_PINS;

	if (!wiring->readable)
		needed &= ~HD_RW;

	for_each_pin(pin, needed & ~capture->tapped)
		ktap_note("%s has no tap.", wiring->gpio[pin].label);
	for_each_pin(pin, capture->tapped & ~wiring->wired)
		ktap_note("%s has a tap, but no GPIO drives it.", pin_names[pin]);

	return !((needed & ~capture->tapped) | (capture->tapped & ~wiring->wired)) ||
	       ktap_next("Give --tap a jumpered GPIO for each pin of the bus.");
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

			ktap_note("The tap of %s is on the display's own %s.", pin_names[pin],
				  gpio->label);
			return ktap_next("Pull that jumper now: it joins two outputs. Move it to a spare GPIO.");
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
	ktap_note("%s: %m", path);

	return ktap_next("Give --vcd a file that can be written.");
}

static bool start(struct display *display, struct capture *capture)
{
	if (!taps_are_spare(capture, &display->wiring) ||
	    !taps_suit_wiring(capture, &display->wiring))
		return false;

	keeper_start(display_open(display));

	/* No marquee and no repair may be on the bus as the capture begins. */
	display_set(&display->dev, "repair_interval_ms", "0");
	display_call(&display->dev, LCD_IOC_RESET, NULL);
	display_sync(&display->dev);

	return capture_start(capture, &display->wiring);
}

void check_tap(struct display *display, struct capture *capture, const char *vcd_path)
{
	if (ktap_result(start(display, capture), "tap: the taps can be watched")) {
		display_set(&display->dev, "bus_delay_ns", SLOW_BUS_NS);
		run_scenes(display, capture);

		if (vcd_path)
			ktap_result(save_vcd(capture, vcd_path), "tap: the capture is saved");
	}
	capture_stop(capture);
	keeper_finish();
}
