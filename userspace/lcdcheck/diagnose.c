// SPDX-License-Identifier: GPL-2.0
/*
 * Which wire is wrong. Walking bits alone decide whether one is. The probes that
 * follow a failure rely on pull resistors, which are good enough to name a cause
 * but not to condemn a display that works.
 *
 * No probe drives a data line while R/W may be high.
 */

#include "display.h"
#include "ktap.h"
#include "port.h"

/* A one and a zero in each position */
#define PATTERNS	16

/* Counting on from here carries into every bit of the address. */
#define CARRY_ADDRESS	(HD_LINE_SIZE - 1)

static unsigned int pattern(unsigned int i)
{
	return (i % 2 ? ~BIT(i / 2) : BIT(i / 2)) & HD_DATA;
}

/*
 * Data that goes out and back over two crossed wires comes home right. The
 * address counter does not, since the controller does the counting.
 */
bool port_walks_bits(struct port *port)
{
	unsigned int i, address;

	port_start(port);
	port_write(port, HD_SET_DDRAM);
	for (i = 0; i < PATTERNS; i++) {
		port_write(port, HD_RS | pattern(i));
		if (port_read(port, 0) != i + 1)
			return false;
	}

	port_write(port, HD_SET_DDRAM);
	for (i = 0; i < PATTERNS; i++)
		if (port_read(port, HD_RS) != pattern(i))
			return false;

	port_write(port, HD_SET_DDRAM | CARRY_ADDRESS);
	port_write(port, HD_RS | ' ');
	address = port_read(port, 0);

	return address == HD_LINE2_ADDRESS || address == CARRY_ADDRESS + 1;
}

static bool blame_each(const struct port *port, unsigned int pins, const char *fault)
{
	unsigned int pin;

	for_each_pin(pin, pins)
		ktap_note("%s is %s.", port->wiring->gpio[pin].label, fault);

	return pins;
}

static bool blame_short(const struct port *port, unsigned int pins)
{
	return wiring_blame_pair(port->wiring, pins, "shorted together");
}

static unsigned int levels_with(struct port *port, unsigned int pins, enum line_mode mode,
				enum line_mode afterwards)
{
	unsigned int levels;

	port_set(port, pins, mode);
	levels = port_levels(port);
	port_set(port, pins, afterwards);

	return levels;
}

/* The controller is left silent, so what one line does to another is the wires' doing. */
static bool blame_stuck_or_shorted(struct port *port)
{
	unsigned int pin, idle, low = 0;

	port_rest(port);
	if (blame_each(port, port_levels(port), "stuck high: it touches the supply"))
		return true;

	port_set(port, HD_DATA, LINE_PULLED_UP);
	idle = port_levels(port);

	for_each_pin(pin, port->pins & ~HD_DATA) {
		unsigned int risen = levels_with(port, BIT(pin), LINE_HIGH, LINE_LOW) & ~idle;

		if (blame_short(port, BIT(pin) | risen))
			return true;
		low |= BIT(pin) & ~risen;
	}

	/* Two outputs that hold each other low rise together. */
	if (low && !(low & ~levels_with(port, low, LINE_HIGH, LINE_LOW)))
		return blame_short(port, low);

	low |= port->data & ~levels_with(port, HD_DATA & ~idle, LINE_HIGH, LINE_PULLED_UP);
	if (blame_each(port, low, "stuck low: it touches ground"))
		return true;

	for_each_pin(pin, port->data) {
		unsigned int fallen = idle & ~levels_with(port, BIT(pin), LINE_LOW, LINE_PULLED_UP);

		if (blame_short(port, fallen))
			return true;
	}

	return false;
}

/* The module pulls up all its inputs but E; a wire that leads nowhere stays low. */
static bool blame_open(struct port *port)
{
	unsigned int open;

	port_rest(port);
	port_set(port, HD_DATA, LINE_FLOATING);
	open = (port->data | HD_CONTROL) & ~levels_with(port, HD_CONTROL, LINE_FLOATING, LINE_LOW);

	if (open != (port->data | HD_CONTROL))
		return blame_each(port, open, "open, or goes to E instead of its own pin");

	ktap_note("No wire reaches a module, or the module has no power.");
	return true;
}

/* A controller at rest is not busy, so its status has a zero in it. */
static bool answers(struct port *port)
{
	unsigned int levels;

	port_set(port, HD_DATA, LINE_PULLED_UP);
	port_set(port, HD_RS, LINE_LOW);
	port_set(port, HD_RW, LINE_HIGH);
	levels = levels_with(port, port->enable, LINE_HIGH, LINE_LOW);
	levels &= levels_with(port, port->enable, LINE_HIGH, LINE_LOW);

	return port->data & ~levels;
}

static bool holds_when_swapped(struct port *port, unsigned int pair, bool (*test)(struct port *))
{
	bool holds;

	display_exit_if_interrupted();
	port_rest(port);
	port->swapped = pair;
	holds = test(port);
	port_rest(port);
	port->swapped = 0;

	return holds;
}

/* These guesses only read: to write on a wrong one would fight the controller. */
static bool blame_control_swap(struct port *port)
{
	unsigned int pin;

	for_each_pin(pin, HD_RW | port->enable)
		if (holds_when_swapped(port, HD_RS | BIT(pin), answers))
			return wiring_blame_pair(port->wiring, HD_RS | BIT(pin), "swapped");

	return false;
}

static bool blame_swap(struct port *port)
{
	unsigned int a, b, pins = port->data | HD_RS;

	for_each_pin(a, pins)
		for_each_pin(b, pins & ~(BIT(a + 1) - 1))
			if (holds_when_swapped(port, BIT(a) | BIT(b), port_walks_bits))
				return wiring_blame_pair(port->wiring, BIT(a) | BIT(b), "swapped");

	return false;
}

static bool blame_any(struct port *port)
{
	if (blame_stuck_or_shorted(port))
		return true;
	if (answers(port))
		return blame_open(port) || blame_swap(port);

	return blame_control_swap(port) || blame_open(port) ||
	       blame_each(port, port->enable, "open: the controller never answers to it");
}

/* Say why port_walks_bits() failed, and what to do. */
void port_diagnose(struct port *port)
{
	if (blame_any(port)) {
		ktap_next("Switch off, mend that, and run lcdcheck again.");
	} else {
		ktap_note("Bytes come back wrong, and no one wire or pair explains it.");
		ktap_next("Check E, RW and any level shifter, then the order of all the wires.");
	}

	port_rest(port);
}
