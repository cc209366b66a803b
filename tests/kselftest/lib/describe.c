// SPDX-License-Identifier: GPL-2.0
/* The panel that a device-tree node describes. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <unistd.h>

#include "describe.h"

#define MAX_LINES	8
#define GPIO_ACTIVE_LOW	1

/* An entry of a *-gpios property is a chip, perhaps a bank, a line and flags. */
#define MAX_GPIO_CELLS	4

static const char *const chip_nodes[] = {
	"lcdsim0", "lcdsim1", "lcdsim2", "lcdsim-i2c/gpio@27", "lcdsim4",
};

/* The pin on each bit of the commonest backpack with each chip */
static const __u8 usual_maps[LCDSIM_I2C_CHIPS][LCDSIM_WIDE_BITS] = {
	[LCDSIM_PCF8574] = { LCDSIM_RS, LCDSIM_RW, LCDSIM_E, LCDSIM_BACKLIGHT, 4, 5, 6, 7 },
	[LCDSIM_MCP23008] = { LCDSIM_SPARE, LCDSIM_RS, LCDSIM_E, 4, 5, 6, 7, LCDSIM_BACKLIGHT },
	[LCDSIM_MCP23017] = {
		LCDSIM_SELECT, LCDSIM_RIGHT, LCDSIM_DOWN, LCDSIM_UP, LCDSIM_LEFT, LCDSIM_SPARE,
		LCDSIM_RED, LCDSIM_GREEN, LCDSIM_BLUE, 7, 6, 5, 4, LCDSIM_E, LCDSIM_RW, LCDSIM_RS,
	},
};

#define CLONE_LIGHT_BIT	5

/* A part of each chip's compatible */
static const char *const chip_names[LCDSIM_I2C_CHIPS] = {
	[LCDSIM_PCF8574] = "pcf8574",
	[LCDSIM_MCP23008] = "mcp23008",
	[LCDSIM_AIP31068] = "aip31068",
	[LCDSIM_MCP23017] = "mcp23017",
	[LCDSIM_ST7032] = "st7032",
};

static __u32 number(const char *node, const char *property)
{
	__u32 value = 0;

	tree_cells(node, property, &value, 1);
	return value;
}

static bool has(const char *node, const char *property)
{
	__u32 value;

	return tree_cells(node, property, &value, 1) >= 0;
}

static bool says(const char *node, const char *property, const char *part)
{
	return strstr(file_read(TREE "/%s/%s", node, property), part);
}

/* Return: the panel that @node is wired to; the first, if the node is too broken to tell. */
unsigned int lcd_panel_of(const char *node)
{
	__u32 chip = number(node, has(node, "enable-gpios") ? "enable-gpios" : "data-gpios");
	unsigned int panel;

	if (has(node, "panel-number"))
		return number(node, "panel-number");
	for (panel = 0; panel < ARRAY_SIZE(chip_nodes); panel++)
		if (chip && chip == number(chip_nodes[panel], "phandle"))
			return panel;
	return 0;
}

/* Connect the lines of @property to the pins from @pin up. */
static void wire(struct lcd *lcd, const char *property, unsigned int pin, unsigned int max_lines)
{
	__u32 cells[MAX_LINES * MAX_GPIO_CELLS];
	int size = 1 + number(chip_nodes[lcd->panel], "#gpio-cells");
	int i, lines = tree_cells(lcd->node, property, cells, max_lines * size) / size;

	if (pin == HD_PIN_DB0 && lines <= HD_PIN_DB4)
		pin = HD_PIN_DB4;

	for (i = 0; i < lines; i++, pin++) {
		__u32 line = cells[(i + 1) * size - 2], flags = cells[(i + 1) * size - 1];

		lcd->config.wired |= BIT(pin);
		if (line < LCDSIM_EXPANDER_BITS)
			lcd->config.expander_pin[line] = pin;
		if (pin == LCDSIM_BACKLIGHT)
			lcd->config.backlight_active_low = flags & GPIO_ACTIVE_LOW;
	}
}

static void describe_gpios(struct lcd *lcd)
{
	lcd->config.i2c_address = LCDSIM_EXPANDER_ADDRESS;
	memset(lcd->config.expander_pin, LCDSIM_SPARE, sizeof(lcd->config.expander_pin));
	wire(lcd, "data-gpios", HD_PIN_DB0, MAX_LINES);
	wire(lcd, "rs-gpios", LCDSIM_RS, 1);
	wire(lcd, "rw-gpios", LCDSIM_RW, 1);
	wire(lcd, "enable-gpios", LCDSIM_E, HD_MAX_CONTROLLERS);
	wire(lcd, "backlight-gpios", LCDSIM_BACKLIGHT, 1);
}

void lcd_use_map(struct lcd *lcd, const __u8 *pins)
{
	unsigned int bit;

	lcd->config.wired = 0;
	for (bit = 0; bit < lcdsim_port_bits(lcd->config.i2c_chip); bit++) {
		lcd->config.expander_pin[bit] = pins[bit];
		if (pins[bit] < LCDSIM_SPARE)
			lcd->config.wired |= BIT(pins[bit]);
	}
}

void lcd_use_chip(struct lcd *lcd, enum lcdsim_i2c_chip chip, unsigned int address)
{
	lcd->config.i2c_chip = chip;
	lcd->config.i2c_address = address;
	lcd_use_map(lcd, usual_maps[chip]);
	if (chip == LCDSIM_AIP31068)
		lcd->config.panel.chip.chip = HD_CHIP_AIP31068;
	if (chip == LCDSIM_ST7032)
		lcd->config.panel.chip.chip = HD_CHIP_ST7032;
	lcd->config.backlight_active_low = chip == LCDSIM_MCP23017;
}

void lcd_use_clone(struct lcd *lcd)
{
	lcd->config.expander_pin[CLONE_LIGHT_BIT] = LCDSIM_BACKLIGHT;
	lcd->config.wired |= BIT(LCDSIM_BACKLIGHT);
}

/* Put the pins from @pin up on the bits that @property lists. */
static void map(const char *node, const char *property, unsigned int pin, __u8 *pins)
{
	__u32 bits[LCDSIM_BUTTONS];
	int i, count = tree_cells(node, property, bits, ARRAY_SIZE(bits));

	for (i = 0; i < count; i++)
		if (bits[i] < LCDSIM_WIDE_BITS && pin + i < LCDSIM_PLATE_LINES)
			pins[bits[i]] = pin + i;
}

/* An adapter with no display in the tree has the commonest backpack on it. */
static void describe_client(struct lcd *lcd, const char *node)
{
	enum lcdsim_i2c_chip chip = LCDSIM_I2C_CHIPS - 1;
	__u8 pins[LCDSIM_WIDE_BITS];
	char leds[NAME_MAX];

	while (chip != LCDSIM_PCF8574 && !says(node, "compatible", chip_names[chip]))
		chip--;
	lcd_use_chip(lcd, chip, number(node, "reg") ?: LCDSIM_EXPANDER_ADDRESS);
	lcd->config.backlight_active_low |= has(node, "backlight-active-low");
	lcd->config.panel.chip.supply_5v = has(node, "supply-5v");

	snprintf(leds, sizeof(leds), "%s/leds", lcd->node);
	lcd->config.led_address = number(leds, "reg");

	if (!has(node, "data-bits"))
		return;
	memset(pins, LCDSIM_SPARE, sizeof(pins));
	map(node, "data-bits", HD_PIN_DB4, pins);
	map(node, "rs-bit", LCDSIM_RS, pins);
	map(node, "rw-bit", LCDSIM_RW, pins);
	map(node, "enable-bits", LCDSIM_E, pins);
	map(node, "backlight-bit", LCDSIM_BACKLIGHT, pins);
	if (chip == LCDSIM_MCP23017) {
		map(node, "color-bits", LCDSIM_RED, pins);
		map(node, "button-bits", LCDSIM_UP, pins);
	}
	lcd->config.backlight_active_low = has(node, "backlight-active-low");
	lcd_use_map(lcd, pins);
}

static void describe_module(struct lcd *lcd, const char *node)
{
	struct hd_geometry geometry = {
		.rows = number(node, "display-height-chars"),
		.cols = number(node, "display-width-chars"),
		.row3_address = number(node, "internal-buffer-width"),
		.split_row = has(node, "split-row"),
		.two_enables = lcd->config.wired & HD_E2,
	};

	/* A node that is wrong on purpose still needs a panel to be refused on. */
	if (!hd_geometry_is_valid(&geometry))
		geometry = (struct hd_geometry){ .rows = 2, .cols = 16 };
	lcd->config.panel.geometry = geometry;

	lcd->readable = has(node, "readable");
	if (says(node, "compatible", "ws0010") || says(node, "controller", "ws0010"))
		lcd->config.panel.chip.chip = HD_CHIP_WS0010;
}

bool lcd_describe(struct lcd *lcd, const char *node)
{
	char path[NAME_MAX];

	memset(lcd, 0, sizeof(*lcd));
	lcd->node = node;
	lcd->bus = PLATFORM_BUS;
	lcd->fd = -1;
	if (!file_exists(PLATFORM_BUS "/devices/%s", node))
		return complain("there is no display node called %s", node);

	lcd->panel = lcd_panel_of(node);
	if (lcd->panel == LCDSIM_CLIENT_PANEL) {
		snprintf(path, sizeof(path), "%s/display", node);
		describe_client(lcd, path);
		describe_module(lcd, path);
	} else {
		describe_gpios(lcd);
		describe_module(lcd, node);
	}
	lcd_locate(lcd);

	snprintf(path, sizeof(path), "/dev/lcdsim%u", lcd->panel);
	lcd->sim = open(path, O_RDWR | O_CLOEXEC);
	if (lcd->sim < 0)
		return complain("%s: %s", path, strerror(errno));

	return klog_start(&lcd->log);
}
