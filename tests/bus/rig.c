// SPDX-License-Identifier: GPL-2.0
/* Giving the driver frames, as its worker would, and judging what comes of them. */
#include <stdio.h>
#include <stdlib.h>

#include "rig.h"

#define GLYPH		1
#define CURSOR_CELL	5

/* Long enough for anything that the driver has sent to be over */
#define AT_REST_NS	(20 * MS)

struct rig rig;

void *device_allocate(struct device *dev, size_t size)
{
	dev->memory = calloc(1, size);
	return dev->memory;
}

u32 rig_chance(u32 limit)
{
	rig.chance = rig.chance * 1664525 + 1013904223;
	return (u64)rig.chance * limit >> 32;
}

bool rig_transfer_fails(void)
{
	rig.transfers++;
	return rig.failing_transfer && !--rig.failing_transfer;
}

static bool complain(const char *what)
{
	static const char *const wirings[] = { "4-bit", "8-bit", "PCF8574", "MCP23008", "serial" };
	const struct setup *setup = &rig.setup;

	printf("# %s: %s%s, variant %u at %u kHz, quirks %#x, late pins %#x, I2C at %u Hz\n", what,
	       wirings[setup->wiring], setup->readable ? ", readable" : "", setup->variant,
	       setup->chip.osc_khz, setup->quirks, setup->late, setup->hz);
	return false;
}

static struct lcd_bus *create_bus(const struct setup *setup)
{
	u32 hz = setup->hz_unknown ? 0 : setup->hz;

	if (setup->wiring <= GPIO8)
		return lcd_gpio_create(&rig.client.dev, setup->wiring == GPIO8 ? 8 : 4,
				       1 + setup->two_chips);

	rig.adapter.functionality = setup->functionality ?: ~0U;
	rig.quirks.max_write_len = setup->max_write_len;
	rig.adapter.quirks = &rig.quirks;
	rig.client.adapter = &rig.adapter;
	if (setup->wiring == SERIAL)
		return lcd_i2c_create(&rig.client, hz);

	expander_power_on();
	return lcd_expander_create(&rig.client, hz,
				   setup->wiring == MCP23008 ? LCD_MCP23008 : LCD_PCF8574,
				   &backpack_map);
}

void rig_power_on(struct setup setup)
{
	const struct lcd_variant *variant = &lcd_variants[setup.variant];
	const struct hd_panel_config config = {
		.geometry = { 4, setup.two_chips ? 40 : 20, .two_enables = setup.two_chips },
		.chip = setup.chip,
		.margin_ns = setup.cable_ns,
	};
	struct lcd_bus *bus;

	free(rig.client.dev.memory);
	rig = (struct rig){ .setup = setup, .now_ns = NSEC_PER_SEC, .levels = HD_PULLED_UP };
	hd_panel_init(&rig.panel, &config, rig.now_ns);

	/* Until the driver has R/W, the display's pull-up does. */
	bus = create_bus(&setup);
	assert(!IS_ERR(bus));
	rig.fault = NULL;

	bus->readable = setup.readable;
	bus->delay_ns = setup.cable_ns;
	rig.ctl.link.execution_ns = variant->execution_us * US;
	lcd_controller_init(&rig.ctl, &rig.client.dev, bus, variant);
}

bool rig_start(struct setup setup)
{
	rig_power_on(setup);
	return rig_turns_to_page(0);
}

static int address_of(unsigned int cell)
{
	return HD_SET_DDRAM + cell / HD_LINE_SIZE * HD_LINE2_ADDRESS + cell % HD_LINE_SIZE;
}

void rig_make_page(unsigned int number)
{
	unsigned int i, cell, row;

	for (i = 0; i < LCD_MAX_CHIPS; i++) {
		struct lcd_chip_image *image = &rig.image.chips[i];

		lcd_image_forget(image);
		image->function = HD_FUNCTION | HD_FUNCTION_2LINE;
		image->control = HD_DISPLAY | HD_DISPLAY_ON | HD_DISPLAY_CURSOR;
		image->address = address_of(CURSOR_CELL);

		/* Steps of 37 bring every pair of nibbles together sooner or later. */
		for (cell = 0; cell < HD_DDRAM_SIZE; cell++)
			image->ram[address_of(cell)] = 0x10 + (37 * cell + 7 * number + i) % 0xf0;
		image->ram[address_of(number % 2)] = GLYPH;
		for (row = 0; row < HD_GLYPH_ROWS; row++)
			image->ram[HD_SET_CGRAM + GLYPH * HD_GLYPH_ROWS + row] =
				row < 4 ? 0 : (number + row) % 0x20;
	}
	lcd_controller_adapt(&rig.ctl, &rig.image, LCD_ROM_A00);
}

static bool cell_is_right(const struct hd_cell *seen, const struct lcd_chip_image *image,
			  unsigned int cell)
{
	const s16 *dots = &image->ram[HD_SET_CGRAM + GLYPH * HD_GLYPH_ROWS];
	bool cursor = cell == CURSOR_CELL && image->control & HD_DISPLAY_CURSOR;
	unsigned int row;

	for (row = 0; seen->flags & HD_CELL_CGRAM && row < HD_GLYPH_ROWS; row++)
		if (seen->dots[row] != (dots[row] & 0x1f))
			return false;

	return seen->code == image->ram[address_of(cell)] &&
	       (seen->flags & ~HD_CELL_CGRAM) == (HD_CELL_ON | (cursor ? HD_CELL_CURSOR : 0));
}

bool rig_shows_image(void)
{
	static struct hd_glass glass;
	unsigned int row, col;

	wires_catch_up(rig.now_ns);
	hd_glass_render(&glass, &rig.panel);
	for (row = 0; row < glass.rows; row++) {
		unsigned int chip = rig.setup.two_chips ? row / 2 : 0;
		unsigned int cell = row % 2 * HD_LINE_SIZE + (row / 2 - chip) * glass.cols;

		for (col = 0; col < glass.cols; col++, cell++)
			if (!cell_is_right(&glass.cell[row][col], &rig.image.chips[chip], cell))
				return complain("the glass is wrong");
	}

	if (rig.setup.wiring == SERIAL)
		return true;
	if (rig.levels & (HD_RW | HD_ENABLES))
		return complain("R/W or E is left high");
	return rig.setup.wiring == PCF8574 || !(HD_DATA_HIGH & ~rig.driven) ||
	       complain("data lines are left floating");
}

bool rig_turns_to_page(unsigned int number)
{
	rig_make_page(number);
	return (!lcd_controller_show(&rig.ctl, &rig.image) || complain("a frame fails")) &&
	       rig_shows_image();
}

bool rig_repairs(void)
{
	return (!lcd_controller_repair(&rig.ctl, &rig.image) || complain("a repair fails")) &&
	       rig_shows_image();
}

bool rig_reads_ram(void)
{
	struct lcd_ram ram = { .controller = rig.setup.two_chips };
	const struct hd_controller *hd = &rig.panel.controller[ram.controller];

	if (lcd_controller_read_ram(&rig.ctl, &rig.image, &ram) || ram.address != CURSOR_CELL ||
	    memcmp(ram.ddram, hd->ddram, sizeof(ram.ddram)) ||
	    memcmp(ram.cgram, hd->cgram, sizeof(ram.cgram)))
		return complain("what is read is wrong");
	return !lcd_controller_show(&rig.ctl, &rig.image) && rig_shows_image();
}

bool rig_broke_no_rule(void)
{
	if (rig.panel.violations.rules)
		return complain(hd_rule_name(__ffs(rig.panel.violations.rules)));
	return !rig.fault || complain(rig.fault);
}

void rig_forgive(void)
{
	memset(&rig.panel.violations, 0, sizeof(rig.panel.violations));
	rig.fault = NULL;
}

bool rig_works(struct setup setup)
{
	bool ok = rig_start(setup) && rig_turns_to_page(1) && rig_repairs() &&
		  (!setup.readable || rig_reads_ram());

	/* As after a reset, and then on a bus that has been quiet */
	lcd_controller_forget(&rig.ctl);
	ok = ok && rig_turns_to_page(2);
	rig.now_ns += AT_REST_NS;
	ok = ok && rig_turns_to_page(3);

	if (rig.client.dev.warnings || rig.ctl.stats.faults)
		ok = complain("a sound display is taken for a faulty one");
	return rig_broke_no_rule() && ok;
}
