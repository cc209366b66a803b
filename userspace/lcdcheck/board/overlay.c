// SPDX-License-Identifier: GPL-2.0
/* From a display's node back to the overlay parameters that make it */

#include <stdarg.h>
#include <stdio.h>

#include "board.h"

/* Old versions of the Raspberry Pi's firmware ignore the rest of a line. */
#define CONFIG_LINE_MAX	78

#define NO_DEFAULT	(~0U)
#define SYMBOLS		TREE_ROOT "/__symbols__"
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

static void add_i2c(const struct wiring *wiring, unsigned int usual_address)
{
	char node[PATH_MAX];

	if (wiring->address != usual_address)
		add("addr=%#x", wiring->address);

	if (i2c_adapter_node(wiring->adapter, node) && sysfs_has(SYMBOLS, "i2c1") &&
	    strcmp(node + strlen(TREE_ROOT), sysfs_string(SYMBOLS, "i2c1")))
		add("i2c-path=%s", node + strlen(TREE_ROOT));
}

static void add_map(const struct backpack_map *map)
{
	unsigned int pin;

	if (map->name) {
		add("%s", map->name);
		return;
	}

	if (map->chip == I2C_MCP23008)
		add("mcp23008");
	for_each_pin(pin, map->wired)
		add("%s=%u", pin_parameters[pin].name, map->bit[pin]);
	if (map->light_active_low)
		add("bl_active_low");
}

/* An AIP31068 module's backlight is known by the address of the chip beside it. */
static void add_leds(const char *node)
{
	static const struct {
		const char *node;
		const char *parameter;
	} chips[] = {
		{ "../led-controller@62", "grove_rgb" },
		{ "../led-controller@60", "waveshare_rgb" },
		{ "../led-controller@30", "grove_rgb5" },
		{ "../led-controller@6b", "sn3193" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(chips); i++)
		if (sysfs_has(node, "backlight-trigger") && sysfs_has(node, chips[i].node))
			add("%s", chips[i].parameter);
}

static void add_pins(const struct wiring *wiring)
{
	bool active_low = wiring->gpio[PIN_BACKLIGHT].flags & GPIO_ACTIVE_LOW;
	unsigned int pin;
	uint32_t pwm[3];

	for_each_pin(pin, wiring->wired)
		if (wiring->gpio[pin].offset != (wiring->i2c ? pin_parameters[pin].on_backpack :
							       pin_parameters[pin].on_header))
			add("%s=%u", pin_parameters[pin].name, wiring->gpio[pin].offset);

	if (sysfs_has(wiring->node, "backlight") &&
	    tree_cells(PWM_NODE, "gpios", pwm, ARRAY_SIZE(pwm)) == ARRAY_SIZE(pwm)) {
		add("pin_pwm=%u", pwm[1]);
		active_low = pwm[2];
	}
	if (active_low)
		add("bl_active_low");
}

static void add_number(const char *node, const char *property, const char *parameter)
{
	if (sysfs_has(node, property))
		add("%s=%u", parameter, tree_number(node, property, 0));
}

static void add_text(const char *node, const char *property)
{
	const char *text = sysfs_string(node, property);

	/* One with these in it did not come from a parameter, and cannot be made one. */
	if (*text && !strpbrk(text, ",\n\033"))
		add("%s=%s", property, text);
}

static void add_settings(const struct wiring *wiring)
{
	static const char *const flags[] = { "raw", "wrap", "scroll" };
	const char *controller = wiring->oled ? "ws0010" : wiring_controller(wiring);
	const char *node = wiring->node;
	size_t i;

	if (wiring->readable)
		add("readable");
	if (*controller && strncmp(controller, "hd44780", strlen("hd44780")) &&
	    wiring->oled == !strcmp(controller, "ws0010"))
		add("%s", controller);

	add_number(node, "execution-time-us", "execution_time_us");
	add_number(node, "bus-delay-ns", "bus_delay_ns");
	add_number(node, "repair-interval-ms", "repair_interval_ms");
	for (i = 0; i < ARRAY_SIZE(flags); i++)
		if (sysfs_has(node, flags[i]))
			add("%s", flags[i]);

	add_text(node, "greeting");
	if (sysfs_has(node, "greeting") && !*sysfs_string(node, "greeting"))
		add("no_greeting");
	add_text(node, "farewell");

	if (wiring->wired && strcmp(basename(node), "auxdisplay"))
		add("node=%s", basename(node));
}

static void add_glass(const struct hd_geometry *geometry)
{
	add("display_width=%u", geometry->cols);
	add("display_height=%u", geometry->rows);
	if (geometry->row3_address)
		add("buffer_width=%u", geometry->row3_address);
	if (geometry->split_row)
		add("split_row");
}

static void begin(const struct wiring *wiring, const struct backpack_map *map)
{
	if (!wiring->i2c) {
		strcpy(line, "dtoverlay=lcd6800");
	} else if (wiring->wired) {
		strcpy(line, "dtoverlay=lcd6800-i2c");
		add_i2c(wiring, PCF8574_ADDRESS);
	} else if (wiring->i2c == I2C_AIP31068) {
		strcpy(line, "dtoverlay=lcd6800-aip31068");
		add_leds(wiring->node);
		add_i2c(wiring, AIP31068_ADDRESS);
	} else {
		strcpy(line, "dtoverlay=lcd6800-backpack");
		add_map(map);
		add_i2c(wiring, wiring->i2c == I2C_PCF8574 ? PCF8574_ADDRESS : MCP23008_ADDRESS);
	}
}

/**
 * note_overlay() - note the lines of config.txt for a display
 * @wiring: the display; its size is left out if it has none
 * @map: its backpack, or NULL for the one that its node describes
 * @rom: its ROM's name, or "" to leave that out
 */
void note_overlay(const struct wiring *wiring, const struct backpack_map *map, const char *rom)
{
	ktap_note("For config.txt, in place of the display's present lines:");
	begin(wiring, map ?: backpack_map_of(wiring));

	if (wiring->geometry.cols)
		add_glass(&wiring->geometry);
	if (*rom)
		add("rom=%s", rom);
	if (wiring->wired)
		add_pins(wiring);
	add_settings(wiring);
	ktap_note("  %s", line);
}
