// SPDX-License-Identifier: GPL-2.0
/* The test library for shell scripts: start, upset, look at and stop a simulated display. */
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

#include "../lib/lcd.h"

#define EXIT_USAGE	2

static const char usage[] =
	"usage: simctl COMMAND NODE [ARGUMENT...]\n"
	"  power    [OPTION...]  give NODE a fresh panel\n"
	"  bus      print the number of NODE's I2C adapter\n"
	"  bind     bind lcd6800; print the device's path\n"
	"  start    [OPTION...]  power, then bind\n"
	"  in-tree  [OPTION...]  the same with the in-tree driver\n"
	"  rows     print the glass between bars, codes outside ASCII as <hex>\n"
	"  state    print the cursor, glyph cells, backlight, colour, contrast and counters\n"
	"  press    BUTTON... [ms=100] [after-ms=0] [bounce-ms=2]  and return at once\n"
	"  defects  [DEFECT...]  no argument mends all\n"
	"  forgive  forget the rules broken so far\n"
	"  stop     unbind; fail if a rule was broken\n"
	"OPTION: posted weak shifter cold khz=N late-ns=N {late,board-pull-up,wired}=PINS\n"
	"        uneven=SEED inverter=PINS ws0010 hz=N clone 5v\n"
	"        {pcf8574,mcp23008,mcp23017,aip31068,st7032}=ADDRESS\n"
	"BUTTON: up down left right select\n"
	"DEFECT: absent unpowered drains unplugged {high,low,open,short,swap,pull-up}=PINS\n"
	"        order=LINE:PIN[,LINE:PIN]... bad-cell=N bad-bits=MASK\n"
	"PINS: numbers from sim/lines.h, with commas between\n";

#define SHIFTER_LATE_NS	1000

/* An argument NAME sets @flag; NAME=VALUE sets @number, or adds to @pins. */
struct setting {
	const char *name;
	bool *flag;
	__u32 *number;
	__u32 *pins;
};

static bool parse_number(const char **text, unsigned long limit, __u32 *number)
{
	char *end;
	unsigned long value = strtoul(*text, &end, 0);

	if (end == *text || value >= limit)
		return false;
	*text = end;
	*number = value;
	return true;
}

static bool parse_pins(const char *text, __u32 *pins)
{
	__u32 pin;

	do {
		if (!parse_number(&text, LCDSIM_TAP, &pin))
			return false;
		*pins |= BIT(pin);
	} while (*text++ == ',');
	return !text[-1];
}

static bool parse_setting(const struct setting *setting, const char *arg)
{
	size_t len = strcspn(arg, "=");
	const char *value = arg + len + 1;

	while (setting->name && (strncmp(setting->name, arg, len) || setting->name[len]))
		setting++;
	if (setting->flag && !arg[len]) {
		*setting->flag = true;
		return true;
	}
	if (setting->number && arg[len] && parse_number(&value, UINT_MAX, setting->number) &&
	    !*value)
		return true;
	return (setting->pins && arg[len] && parse_pins(value, setting->pins)) ||
	       complain("cannot make sense of %s", arg);
}

static bool power(struct lcd *lcd, char **args)
{
	struct lcdsim_config *config = &lcd->config;
	__u32 addresses[LCDSIM_I2C_CHIPS] = { 0 };
	bool shifter = false, ws0010 = false, clone = false;
	unsigned int chip;
	const struct setting options[] = {
		{ "posted", .flag = &config->posted_writes },
		{ "weak", .flag = &config->weak_pull_ups },
		{ "shifter", .flag = &shifter },
		{ "cold", .flag = &config->cold },
		{ "ws0010", .flag = &ws0010 },
		{ "pcf8574", .number = &addresses[LCDSIM_PCF8574] },
		{ "mcp23008", .number = &addresses[LCDSIM_MCP23008] },
		{ "aip31068", .number = &addresses[LCDSIM_AIP31068] },
		{ "mcp23017", .number = &addresses[LCDSIM_MCP23017] },
		{ "st7032", .number = &addresses[LCDSIM_ST7032] },
		{ "clone", .flag = &clone },
		{ "5v", .flag = &config->panel.chip.supply_5v },
		{ "hz", .number = &config->i2c_hz },
		{ "khz", .number = &config->panel.chip.osc_khz },
		{ "uneven", .number = &config->panel.chip.uneven_seed },
		{ "late-ns", .number = &config->late_ns },
		{ "late", .pins = &config->late_pins },
		{ "board-pull-up", .pins = &config->board_pull_ups },
		{ "inverter", .pins = &config->inverters },
		{ "wired", .pins = &config->wired },
		{ }
	};

	config->late_ns = SHIFTER_LATE_NS;
	for (; *args; args++)
		if (!parse_setting(options, *args))
			return false;
	for (chip = 0; chip < LCDSIM_I2C_CHIPS; chip++)
		if (addresses[chip])
			lcd_use_chip(lcd, chip, addresses[chip]);
	if (clone)
		lcd_use_clone(lcd);
	if (ws0010)
		config->panel.chip.chip = HD_CHIP_WS0010;
	if (shifter) {
		config->late_pins |= config->wired & HD_ALL_PINS;
		config->board_pull_ups |= config->wired & HD_ALL_PINS;
	}
	return lcd_power_on(lcd);
}

static bool bind_to(struct lcd *lcd, enum lcd_driver driver)
{
	return lcd_attach(lcd, driver) && puts(lcd->path) != EOF;
}

static bool print_rows(struct lcd *lcd)
{
	char text[LCD_ROW_TEXT_MAX];
	unsigned int row;

	if (!lcd_look(lcd))
		return false;
	for (row = 0; row < lcd->glass.rows; row++)
		printf("|%s|\n", lcd_row_text(&lcd->glass, row, text));
	return true;
}

static void print_cell(const struct hd_cell *cell, unsigned int row, unsigned int col)
{
	unsigned int i, rows = cell->flags & HD_CELL_TALL ? HD_TALL_GLYPH_ROWS : HD_GLYPH_ROWS;

	if (cell->flags & HD_CELL_CURSOR)
		printf("cursor %u %u\n", row, col);
	if (cell->flags & HD_CELL_BLINK)
		printf("blink %u %u\n", row, col);
	if (!(cell->flags & HD_CELL_CGRAM))
		return;

	printf("glyph %u %u ", row, col);
	for (i = 0; i < rows; i++)
		printf("%02x", cell->dots[i]);
	putchar('\n');
}

static bool is_lit(const struct lcd *lcd, enum lcdsim_plate_line color)
{
	return lcd->state.color & BIT(color);
}

static bool print_state(struct lcd *lcd)
{
	const struct hd_controller *hd = lcd_controller(lcd);
	const __u8 *led = lcd->state.led;
	unsigned int row, col;

	if (!lcd_look(lcd))
		return false;

	printf("display %s\n", hd->display & HD_DISPLAY_ON ? "on" : "off");
	printf("lines %d\n", hd->function & HD_FUNCTION_2LINE ? 2 : 1);
	printf("font %s\n", hd->function & HD_FUNCTION_5X10 ? "5x10" : "5x8");
	printf("backlight %s\n", lcd->state.backlight ? "on" : "off");
	printf("color %d %d %d\n", is_lit(lcd, LCDSIM_RED), is_lit(lcd, LCDSIM_GREEN),
	       is_lit(lcd, LCDSIM_BLUE));
	printf("leds %u %u %u %u\n", led[0], led[1], led[2], led[3]);
	printf("contrast %u\n", hd->st7032.contrast);
	printf("booster %s\n", hd->st7032.booster ? "on" : "off");
	printf("light_changes %u\n", lcd->state.bus.light_changes);
	printf("pwm %u\n", lcd->state.pwm_percent);
	printf("instructions %u\n", hd->counters.instructions);
	printf("clears %u\n", hd->counters.clears);
	printf("strobes %u\n", lcd->state.bus.strobes);
	printf("rw_raised %u\n", lcd->state.bus.rw_raised);
	printf("contentions %u\n", lcd->state.panel.violations.count[HD_RULE_CONTENTION]);
	printf("fights %u\n", lcd->state.bus.fights);
	printf("i2c_reads %u\n", lcd->state.bus.i2c_reads);
	printf("i2c_bytes %u\n", lcd->state.bus.i2c_bytes);
	for (row = 0; row < lcd->glass.rows; row++)
		for (col = 0; col < lcd->glass.cols; col++)
			print_cell(&lcd->glass.cell[row][col], row, col);
	return true;
}

static bool parse_order(struct lcdsim_defects *defects, const char *text)
{
	__u32 line, pin;

	defects->permuted = true;
	for (line = 0; line < LCDSIM_TAP; line++)
		defects->pin_of[line] = line;
	do {
		if (!parse_number(&text, LCDSIM_TAP, &line) || *text++ != ':' ||
		    !parse_number(&text, LCDSIM_TAP, &pin))
			return complain("an order is LINE:PIN[,LINE:PIN]...");
		defects->pin_of[line] = pin;
	} while (*text++ == ',');
	return !text[-1] || complain("stray text after the order: %s", text - 1);
}

static bool set_defects(struct lcd *lcd, char **args)
{
	static const char order[] = "order=";
	struct lcdsim_defects defects = { 0 };
	const struct setting kinds[] = {
		{ "absent", .flag = &defects.absent },
		{ "unpowered", .flag = &defects.unpowered },
		{ "drains", .flag = &defects.drains },
		{ "unplugged", .flag = &defects.unplugged },
		{ "high", .pins = &defects.stuck_high },
		{ "low", .pins = &defects.stuck_low },
		{ "open", .pins = &defects.open },
		{ "short", .pins = &defects.shorted },
		{ "swap", .pins = &defects.swapped },
		{ "pull-up", .pins = &defects.pulled_up },
		{ "bad-cell", .number = &defects.bad_cell },
		{ "bad-bits", .number = &defects.bad_bits },
		{ }
	};

	for (; *args; args++)
		if (strncmp(*args, order, strlen(order)) ? !parse_setting(kinds, *args) :
		    !parse_order(&defects, *args + strlen(order)))
			return false;
	return lcd_set_defects(lcd, defects);
}

static bool press(struct lcd *lcd, char **args)
{
	__u32 ms = 100, after_ms = 0, bounce_ms = 2, buttons = 0;
	bool pressed[LCDSIM_PLATE_LINES] = { false };
	unsigned int line;
	const struct setting options[] = {
		{ "up", .flag = &pressed[LCDSIM_UP] },
		{ "down", .flag = &pressed[LCDSIM_DOWN] },
		{ "left", .flag = &pressed[LCDSIM_LEFT] },
		{ "right", .flag = &pressed[LCDSIM_RIGHT] },
		{ "select", .flag = &pressed[LCDSIM_SELECT] },
		{ "ms", .number = &ms },
		{ "after-ms", .number = &after_ms },
		{ "bounce-ms", .number = &bounce_ms },
		{ }
	};

	for (; *args; args++)
		if (!parse_setting(options, *args))
			return false;
	for (line = 0; line < LCDSIM_PLATE_LINES; line++)
		buttons |= pressed[line] << line;
	return lcd_press(lcd, (struct lcdsim_press){
		buttons, after_ms * US_PER_MS, ms * US_PER_MS, bounce_ms * US_PER_MS });
}

static bool run(struct lcd *lcd, const char *command, char **args)
{
	if (!strcmp(command, "power"))
		return power(lcd, args);
	if (!strcmp(command, "bus"))
		return lcd_i2c_bus(lcd) >= 0 && printf("%d\n", lcd_i2c_bus(lcd)) > 0;
	if (!strcmp(command, "bind"))
		return bind_to(lcd, LCD6800);
	if (!strcmp(command, "start"))
		return power(lcd, args) && bind_to(lcd, LCD6800);
	if (!strcmp(command, "in-tree"))
		return power(lcd, args) && bind_to(lcd, LCD_IN_TREE);
	if (!strcmp(command, "rows"))
		return print_rows(lcd);
	if (!strcmp(command, "state"))
		return print_state(lcd);
	if (!strcmp(command, "press"))
		return press(lcd, args);
	if (!strcmp(command, "defects"))
		return set_defects(lcd, args);
	if (!strcmp(command, "forgive"))
		return lcd_forgive(lcd);
	if (!strcmp(command, "stop"))
		return lcd_teardown(lcd);
	return complain("no such command: %s", command);
}

int main(int argc, char **argv)
{
	static struct lcd lcd;

	if (argc < 3) {
		fputs(usage, stderr);
		return EXIT_USAGE;
	}
	return lcd_describe(&lcd, argv[2]) && run(&lcd, argv[1], argv + 3) ? EXIT_SUCCESS :
									     EXIT_FAILURE;
}
