// SPDX-License-Identifier: GPL-2.0
/* The test library for shell scripts: start, upset, look at and stop a simulated display. */
#include <stdio.h>
#include <stdlib.h>

#include "../lib/lcd.h"

#define EXIT_USAGE	2

static const char usage[] =
	"usage: simctl COMMAND NODE [ARGUMENT...]\n"
	"  power    give NODE a fresh panel\n"
	"  start    the same, then bind lcd6800; print the device's path\n"
	"  in-tree  the same with the in-tree driver\n"
	"  rows     print the glass between bars, codes outside ASCII as <hex>\n"
	"  state    print the cursor, glyph cells, backlight and counters\n"
	"  defects  [absent] [{high,low,open,short,swap,pull-up}=PIN[,PIN]]...\n"
	"           PIN is a number from sim/lines.h; no argument mends all\n"
	"  forgive  forget the rules broken so far\n"
	"  stop     unbind; fail if a rule was broken\n";

static bool start(struct lcd *lcd, enum lcd_driver driver)
{
	return lcd_start(lcd, driver) && puts(lcd->path) != EOF;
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

static bool print_state(struct lcd *lcd)
{
	const struct hd_controller *hd = lcd_controller(lcd);
	unsigned int row, col;

	if (!lcd_look(lcd))
		return false;

	printf("display %s\n", hd->display & HD_DISPLAY_ON ? "on" : "off");
	printf("lines %d\n", hd->function & HD_FUNCTION_2LINE ? 2 : 1);
	printf("font %s\n", hd->function & HD_FUNCTION_5X10 ? "5x10" : "5x8");
	printf("backlight %s\n", lcd->state.backlight ? "on" : "off");
	printf("pwm %u\n", lcd->state.pwm_percent);
	printf("instructions %u\n", hd->counters.instructions);
	printf("clears %u\n", hd->counters.clears);
	for (row = 0; row < lcd->glass.rows; row++)
		for (col = 0; col < lcd->glass.cols; col++)
			print_cell(&lcd->glass.cell[row][col], row, col);
	return true;
}

static bool parse_defect(struct lcdsim_defects *defects, const char *arg)
{
	const struct {
		const char *name;
		__u32 *pins;
	} kinds[] = {
		{ "high", &defects->stuck_high }, { "low", &defects->stuck_low },
		{ "open", &defects->open }, { "short", &defects->shorted },
		{ "swap", &defects->swapped }, { "pull-up", &defects->pulled_up },
	};
	unsigned int i, first, second;
	char name[16];
	int fields = sscanf(arg, "%15[^=]=%u,%u", name, &first, &second);

	if (!strcmp(arg, "absent")) {
		defects->absent = true;
		return true;
	}
	if (fields == 2)
		second = first;

	for (i = 0; fields >= 2 && i < ARRAY_SIZE(kinds); i++) {
		if (!strcmp(name, kinds[i].name) && first < LCDSIM_TAP && second < LCDSIM_TAP) {
			*kinds[i].pins |= BIT(first) | BIT(second);
			return true;
		}
	}
	return complain("no such defect: %s", arg);
}

static bool set_defects(struct lcd *lcd, char **args)
{
	struct lcdsim_defects defects = { 0 };

	for (; *args; args++)
		if (!parse_defect(&defects, *args))
			return false;
	return lcd_set_defects(lcd, defects);
}

static bool run(struct lcd *lcd, const char *command, char **args)
{
	if (!strcmp(command, "power"))
		return lcd_power_on(lcd);
	if (!strcmp(command, "start"))
		return start(lcd, LCD6800);
	if (!strcmp(command, "in-tree"))
		return start(lcd, LCD_IN_TREE);
	if (!strcmp(command, "rows"))
		return print_rows(lcd);
	if (!strcmp(command, "state"))
		return print_state(lcd);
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
