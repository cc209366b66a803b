// SPDX-License-Identifier: GPL-2.0
/* From a display's node back to the overlay parameters that make it */

#include "board.h"

/* Old versions of the Raspberry Pi's firmware ignore the rest of a line. */
#define CONFIG_LINE_MAX	78

#define SYMBOLS		TREE_ROOT "/__symbols__"
#define PWM_NODE	TREE_ROOT "/lcd6800-pwm"

static const char *const pin_parameters[PINS] = {
	"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rs", "rw", "en", "en2", "bl",
};

/* The GPIOs of dtoverlay=lcd6800; lcd6800-i2c has the bits of the first make. */
static const __u8 usual_gpios[PINS] = { [HD_PIN_DB4] = 6, 13, 19, 26, 20, [HD_PIN_E] = 21 };

/* The overlay's name, and its parameters after commas */
static char line[PATH_MAX];

static __printf(1, 2) void add(const char *format, ...)
{
	char parameter[2 * CONFIG_LINE_MAX];
	size_t len = strlen(line);
	va_list args;

	va_start(args, format);
	vsnprintf(parameter, sizeof(parameter), format, args);
	va_end(args);
	snprintf(line + len, sizeof(line) - len, ",%s", parameter);
}

/* A make with no name is told pin by pin, starting from one with its chip and its RW. */
static void add_make(const struct make *make, const char *node)
{
	unsigned int pin, pins = make->name ? 0 : make->wired;

	if (make->name && strcmp(make->name, chips[make->chip].overlay))
		add("%s", make->name);
	if (pins && make->chip == I2C_MCP23008)
		add("mcp23008");
	if (pins && make->chip == I2C_MCP23017 && !(pins & HD_RW))
		add("rplcd");

	for_each_pin(pin, pins)
		if (pin != PIN_BACKLIGHT || !sysfs_has(node, "color-bits") ||
		    sysfs_has(node, "backlight-bit"))
			add("pin_%s=%u", pin_parameters[pin], make->bit[pin]);
	if (pins && make->light_active_low)
		add("bl_active_low");
}

static void add_plate(const char *node)
{
	static const char *const keys[] = { "up", "down", "left", "right", "select" };
	uint32_t codes[ARRAY_SIZE(keys)];
	unsigned int i, count = tree_cells(node, "linux,keycodes", codes, ARRAY_SIZE(codes));

	if (!sysfs_has(node, "color-bits"))
		add("no_color");
	if (!sysfs_has(node, "button-bits"))
		add("no_buttons");
	for (i = 0; i < count; i++)
		add("key_%s=%u", keys[i], codes[i]);
}

/* An AIP31068 module's backlight is known by the address of the chip beside it. */
static void add_leds(const char *node)
{
	static const char *const leds[][2] = {
		{ "../led-controller@62", "grove_rgb" },
		{ "../led-controller@60", "waveshare_rgb" },
		{ "../led-controller@30", "grove_rgb5" },
		{ "../led-controller@6b", "sn3193" },
	};
	size_t i;

	for (i = 0; i < ARRAY_SIZE(leds); i++)
		if (sysfs_has(node, "backlight-trigger") && sysfs_has(node, leds[i][0]))
			add("%s", leds[i][1]);
}

static void add_pins(const struct wiring *wiring)
{
	bool active_low = wiring->gpio[PIN_BACKLIGHT].flags & GPIO_ACTIVE_LOW;
	unsigned int pin;
	uint32_t pwm[3];

	for_each_pin(pin, wiring->wired) {
		unsigned int offset = wiring->gpio[pin].offset;

		if (wiring->i2c ? BIT(offset % 8) != make_bits(makes, BIT(pin)) :
				  !offset || offset != usual_gpios[pin])
			add("pin_%s=%u", pin_parameters[pin], offset);
	}

	if (sysfs_has(wiring->node, "backlight") &&
	    tree_cells(PWM_NODE, "gpios", pwm, ARRAY_SIZE(pwm)) == ARRAY_SIZE(pwm)) {
		add("pin_pwm=%u", pwm[1]);
		active_low = pwm[2];
	}
	if (active_low)
		add("bl_active_low");
}

/* A parameter is its property's name, with underscores. */
static void add_property(const char *node, const char *property)
{
	char *at = line + strlen(line);
	uint32_t number;

	if (tree_cells(node, property, &number, 1))
		add("%s=%u", property, number);
	else if (sysfs_has(node, property))
		add("%s", property);

	while ((at = strchr(at, '-')))
		*at = '_';
}

/* A text with these in it did not come from a parameter, and cannot be made one. */
static void add_text(const char *node, const char *property)
{
	const char *text = sysfs_string(node, property);

	if (*text && !strpbrk(text, ",\n\033"))
		add("%s=%s", property, text);
}

static void add_settings(const struct wiring *wiring)
{
	static const char *const properties[] = {
		"execution-time-us", "bus-delay-ns", "repair-interval-ms", "backlight-timeout-ms",
		"contrast", "supply-5v", "raw", "wrap", "scroll",
	};
	const char *controller = wiring->oled ? "ws0010" : wiring_controller(wiring);
	const char *node = wiring->node;
	size_t i;

	if (wiring->readable)
		add("readable");
	if (*controller && strncmp(controller, "hd44780", strlen("hd44780")) &&
	    wiring->oled == !strcmp(controller, "ws0010"))
		add("%s", controller);

	for (i = 0; i < ARRAY_SIZE(properties); i++)
		add_property(node, properties[i]);

	add_text(node, "greeting");
	if (sysfs_has(node, "greeting") && !*sysfs_string(node, "greeting"))
		add("no_greeting");
	add_text(node, "farewell");

	if (wiring->wired && strcmp(basename(node), "auxdisplay"))
		add("node=%s", basename(node));
}

/* Returns the overlay with the parameters that say which make it is, and where */
const char *overlay_name(const struct wiring *wiring)
{
	const struct chip *chip = &chips[wiring->i2c];
	char node[PATH_MAX];

	if (!wiring->i2c)
		return strcpy(line, "lcd6800");

	sprintf(line, "lcd6800-%s", wiring->wired ? "i2c" : chip->overlay);
	if (!wiring->wired)
		add_make(wiring->make, wiring->node);
	if (wiring->i2c == I2C_MCP23017 && sysfs_has(wiring->node, "rw-bit"))
		add_plate(wiring->node);
	if (wiring->i2c == I2C_AIP31068)
		add_leds(wiring->node);
	if (wiring->address != chip->address)
		add("addr=%#x", wiring->address);
	if (tree_find_adapter(node, wiring->adapter) && sysfs_has(SYMBOLS, "i2c1") &&
	    strcmp(node + strlen(TREE_ROOT), sysfs_string(SYMBOLS, "i2c1")))
		add("i2c-path=%s", node + strlen(TREE_ROOT));

	return line;
}

/* Report the lines of config.txt, less the size if @wiring has none, and @rom if that is "". */
void overlay_report(const struct wiring *wiring, const char *rom)
{
	const char *rest = overlay_name(wiring), *key = "dtoverlay=", *end;
	const struct hd_geometry *glass = &wiring->geometry;

	if (glass->cols)
		add("display_width=%u,display_height=%u", glass->cols, glass->rows);
	if (glass->row3_address)
		add("buffer_width=%u", glass->row3_address);
	if (glass->split_row)
		add("split_row");
	if (*rom)
		add("rom=%s", rom);
	if (wiring->wired)
		add_pins(wiring);
	add_settings(wiring);

	report(ITEM_CONFIG, "For config.txt, in place of the display's present lines:");
	for (; *rest; rest = end + !!*end, key = "dtparam=") {
		end = strchrnul(rest, ',');
		while (*end && strlen(key) + (strchrnul(end + 1, ',') - rest) <= CONFIG_LINE_MAX)
			end = strchrnul(end + 1, ',');
		report(ITEM_CONFIG, "  %s%.*s", key, (int)(end - rest), rest);
	}
}
