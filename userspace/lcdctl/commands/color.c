// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl color
 *
 * A plate's LEDs belong to the display. Those of an AIP31068 module are on another
 * chip on its bus, and take part in the backlight while they have its trigger.
 */

#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "lcdctl/lcdctl.h"
#include "lcdctl/report.h"

#define LEDS		3
#define TRIGGER_NAME	"device/of_node/backlight-trigger"

/* Bit n of the index is LED n. */
static const char * const colors[BIT(LEDS)] = {
	"black", "red", "green", "yellow", "blue", "magenta", "cyan", "white",
};

/**
 * struct light - the LEDs that make a colour
 * @trigger: the name of the display's trigger, or "" if they are its own
 * @attr: the file that switches each
 */
struct light {
	char trigger[NAME_MAX];
	char attr[LEDS][PATH_MAX];
};

static bool find_leds(const struct device *dev, struct light *light, const char *dir,
		      const char *name)
{
	char pattern[NAME_MAX];
	unsigned int i;

	for (i = 0; i < LEDS; i++) {
		snprintf(pattern, sizeof(pattern), "%s/leds/%s%s", dir, colors[BIT(i)], name);
		if (!device_find_attr(dev, pattern, light->attr[i], sizeof(light->attr[i])))
			return false;
	}

	return true;
}

static void find_light(const struct device *dev, struct light *light)
{
	if (find_leds(dev, light, "device", ":*/brightness"))
		return;
	if (!device_read_attr(dev, TRIGGER_NAME, light->trigger, sizeof(light->trigger)) &&
	    find_leds(dev, light, "device/../*", ":backlight*/trigger"))
		return;

	errx(EXIT_FAILURE,
	     "%s: there are no red, green and blue LEDs.\n"
	     "The plate has them, and so has an AIP31068 module that is named in its overlay.",
	     dev->path);
}

static bool is_on(const struct device *dev, const struct light *light, unsigned int led)
{
	char triggers[BUFSIZ];

	if (!*light->trigger)
		return attr_read(dev, light->attr[led]);

	attr_read_text(dev, light->attr[led], triggers, sizeof(triggers));
	return !strstr(triggers, "[none]");
}

static unsigned int parse_color(const char *arg)
{
	unsigned int color;

	for (color = 0; color < ARRAY_SIZE(colors); color++)
		if (!strcasecmp(arg, colors[color]))
			return color;

	errx(EXIT_USAGE, "unknown color '%s'; see lcdctl color --help", arg);
}

static void run(const struct request *req)
{
	unsigned int led, color = req->argc ? parse_color(req->argv[0]) : 0;
	struct report report = { .json = req->json };
	struct light light = {};
	struct device dev;

	display_open(&dev, req, req->argc ? O_WRONLY : O_RDONLY);
	find_light(&dev, &light);

	if (!req->argc) {
		for (led = 0; led < LEDS; led++)
			color |= is_on(&dev, &light, led) << led;
		report_string(&report, "color", colors[color]);
		report_end(&report);
		return;
	}

	for (led = 0; led < LEDS; led++) {
		bool on = color & BIT(led);

		if (*light.trigger)
			attr_write_text(&dev, light.attr[led], on ? light.trigger : "none");
		else
			attr_write(&dev, light.attr[led], on);
	}
	display_sync(&dev);
}

const struct command color_command = {
	.name = "color",
	.operands = "[COLOR]",
	.max_operands = 1,
	.options = "j",
	.summary = "Set the color of an RGB backlight, or report it",
	.details = "COLOR is red, green, blue, yellow, magenta, cyan, white or black.",
	.run = run,
};
