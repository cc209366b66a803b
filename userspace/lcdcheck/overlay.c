// SPDX-License-Identifier: GPL-2.0
/* From a display's node back to the overlay parameters that make it */

#include <stdarg.h>
#include <stdio.h>

#include "ktap.h"
#include "lcdcheck.h"

/* Old versions of the Raspberry Pi's firmware ignore the rest of a line. */
#define CONFIG_LINE_MAX	78

#define NO_DEFAULT	(~0U)
#define I2C_ADDRESS	0x27
#define PWM_NODE	TREE_ROOT "/lcd6800-pwm"

static const struct {
	const char *name;
	unsigned int on_header;
	unsigned int on_backpack;
} pin_parameters[PINS] = {
	{ "pin_d0", NO_DEFAULT, NO_DEFAULT }, { "pin_d1", NO_DEFAULT, NO_DEFAULT },
	{ "pin_d2", NO_DEFAULT, NO_DEFAULT }, { "pin_d3", NO_DEFAULT, NO_DEFAULT },
	{ "pin_d4", 6, 4 }, { "pin_d5", 13, 5 }, { "pin_d6", 19, 6 }, { "pin_d7", 26, 7 },
	[HD_PIN_RS] = { "pin_rs", 20, 0 },
	[HD_PIN_RW] = { "pin_rw", NO_DEFAULT, 1 },
	[HD_PIN_E] = { "pin_en", 21, 2 },
	[HD_PIN_E2] = { "pin_en2", NO_DEFAULT, NO_DEFAULT },
	[PIN_BACKLIGHT] = { "pin_bl", NO_DEFAULT, 3 },
};

static char line[2 * CONFIG_LINE_MAX];

static __printf(1, 2) void add(const char *format, ...)
{
	char parameter[CONFIG_LINE_MAX];
	va_list args;

	va_start(args, format);
	vsnprintf(parameter, sizeof(parameter), format, args);
	va_end(args);

	if (strlen(line) + strlen(",") + strlen(parameter) > CONFIG_LINE_MAX) {
		ktap_note("  %s", line);
		strcpy(line, "dtparam=");
	} else {
		strcat(line, ",");
	}
	strcat(line, parameter);
}

static void add_backpack(const char *chip)
{
	unsigned int address = tree_number(chip, "reg", I2C_ADDRESS);
	const char *bus = chip + strlen(TREE_ROOT);
	const char *usual = sysfs_string(TREE_ROOT "/__symbols__", "i2c1");
	int len = strrchr(bus, '/') - bus;

	if (address != I2C_ADDRESS)
		add("addr=%#x", address);
	if (*usual && (strncmp(bus, usual, len) || usual[len]))
		add("i2c-path=%.*s", len, bus);
}

static void add_pins(const struct wiring *wiring, bool backpack)
{
	bool active_low = wiring->gpio[PIN_BACKLIGHT].active_low;
	unsigned int pin;
	uint32_t pwm[3];

	for_each_pin(pin, wiring->wired)
		if (wiring->gpio[pin].offset != (backpack ? pin_parameters[pin].on_backpack :
							    pin_parameters[pin].on_header))
			add("%s=%u", pin_parameters[pin].name, wiring->gpio[pin].offset);

	if (sysfs_has(wiring->node, "backlight") &&
	    tree_cells(PWM_NODE, "gpios", pwm, ARRAY_SIZE(pwm)) == ARRAY_SIZE(pwm)) {
		add("pin_pwm=%u", pwm[1]);
		active_low = pwm[2];
	}
	if (active_low)
		add("bl_active_low");
	if (wiring->readable)
		add("readable");
}

static void add_number(const char *node, const char *property, const char *parameter)
{
	if (sysfs_has(node, property))
		add("%s=%u", parameter, tree_number(node, property, 0));
}

static void add_settings(const char *node)
{
	const char *text = strchr(sysfs_string(node, "compatible"), ',');

	if (text && strncmp(text, ",hd44780", strlen(",hd44780")))
		add("%s", text + 1);

	add_number(node, "execution-time-us", "execution_time_us");
	add_number(node, "bus-delay-ns", "bus_delay_ns");
	add_number(node, "repair-interval-ms", "repair_interval_ms");

	/* One with these in it did not come from a parameter, and cannot be made one. */
	text = sysfs_string(node, "greeting");
	if (*text && !strpbrk(text, ",\n\033"))
		add("greeting=%s", text);
	else if (!*text && sysfs_has(node, "greeting"))
		add("no_greeting");

	if (strcmp(basename(node), "auxdisplay"))
		add("node=%s", basename(node));
}

void note_overlay(const struct wiring *wiring, const struct hd_geometry *geometry,
		  unsigned int rom)
{
	const char *chip = wiring->gpio[HD_PIN_E].node;
	bool backpack = tree_is_compatible(chip, "nxp,pcf8574") ||
			tree_is_compatible(chip, "nxp,pcf8574a");

	ktap_note("For config.txt, in place of the display's present lines:");
	strcpy(line, backpack ? "dtoverlay=lcd6800-i2c" : "dtoverlay=lcd6800");
	if (backpack)
		add_backpack(chip);

	add("display_width=%u", geometry->cols);
	add("display_height=%u", geometry->rows);
	if (geometry->row3_address)
		add("buffer_width=%u", geometry->row3_address);
	if (geometry->split_row)
		add("split_row");
	add("rom=%s", device_rom_name(rom));

	add_pins(wiring, backpack);
	add_settings(wiring->node);
	ktap_note("  %s", line);
}
