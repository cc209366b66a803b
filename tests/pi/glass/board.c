// SPDX-License-Identifier: GPL-2.0
/* Replays QEMU's log of register writes onto the module's pins */
#include <inttypes.h>
#include <stdio.h>

#include "board.h"

/* BCM2835 ARM Peripherals, section 6.1 */
#define GPIO_REGISTER_MASK	0xfff
#define GPFSEL0			0x00
#define GPFSEL5			0x14
#define GPSET0			0x1c
#define GPSET1			0x20
#define GPCLR0			0x28
#define GPCLR1			0x2c

#define FSEL_PINS		10	/* in each register */
#define FSEL_BITS		3
#define FSEL_MASK		7
#define FSEL_OUTPUT		1

void board_init(struct board *board, const char *dtb)
{
	struct hd_panel_config config = { .chip.untimed = true };

	memset(board, 0, sizeof(*board));
	wiring_read(&board->wiring, dtb);
	config.geometry = board->wiring.geometry;
	hd_panel_init(&board->panel, &config, 0);
}

static void select_functions(struct board *board, unsigned int first, uint32_t value)
{
	for (unsigned int i = 0; i < FSEL_PINS; i++, value >>= FSEL_BITS) {
		uint64_t gpio = 1ULL << (first + i);

		if ((value & FSEL_MASK) == FSEL_OUTPUT)
			board->outputs |= gpio;
		else
			board->outputs &= ~gpio;
	}
}

static void write_register(struct board *board, unsigned int reg, uint64_t value)
{
	if (reg <= GPFSEL5)
		select_functions(board, (reg - GPFSEL0) / sizeof(uint32_t) * FSEL_PINS, value);
	else if (reg == GPSET0 || reg == GPSET1)
		board->levels |= reg == GPSET0 ? value : value << 32;
	else if (reg == GPCLR0 || reg == GPCLR1)
		board->levels &= ~(reg == GPCLR0 ? value : value << 32);
}

static void drive_pins(struct board *board)
{
	/* An R/W with no GPIO is tied low */
	unsigned int driven = board->wiring.pin[HD_PIN_RW] ? 0 : HD_RW;
	unsigned int levels = 0;

	for (unsigned int pin = 0; pin < HD_PINS; pin++) {
		uint64_t gpio = board->wiring.pin[pin] & board->outputs;

		if (gpio)
			driven |= BIT(pin);
		if (gpio & board->levels)
			levels |= BIT(pin);
	}
	hd_panel_drive(&board->panel, ++board->writes, levels, driven);
}

/* @line is one of "-trace memory_region_ops_write"; other devices' are ignored */
void board_trace(struct board *board, const char *line)
{
	const char *fields = strstr(line, " addr ");
	uint64_t address, value;

	if (!fields || !strstr(fields, "'bcm2835_gpio'") ||
	    sscanf(fields, " addr %" SCNx64 " value %" SCNx64, &address, &value) != 2)
		return;

	write_register(board, address & GPIO_REGISTER_MASK, value);
	drive_pins(board);
}

/* A backlight with no switch is wired to the supply */
bool board_is_lit(const struct board *board)
{
	const struct wiring *wiring = &board->wiring;
	uint64_t lighting = wiring->backlight_active_low ? ~board->levels : board->levels;

	return !wiring->backlight || (wiring->backlight & board->outputs & lighting);
}
