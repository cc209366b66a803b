// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the order of readable wiring from the controller's answers.
 *
 * While any line may be RW, and any other a data line, only two strobes are sure
 * not to fight the controller: one with every line let go, which is a read, and
 * one with every line low that has not shown itself to carry data.
 */

#include "checks.h"

/* Enough to go through CGRAM on four lines */
#define LISTENING_STROBES	(2 * HD_CGRAM_SIZE)

/* On four lines, this many make a byte even if the first ends another. */
#define WHOLE_BYTE_STROBES	3

/* Read memory. Returns those of the @quiet pins that no answer pulled low. */
static unsigned int listen(struct port *port, unsigned int quiet)
{
	unsigned int i;

	port_set(port, HD_DATA, LINE_PULLED_UP);
	port_set(port, HD_CONTROL, LINE_PULLED_UP);
	for (i = 0; i < LISTENING_STROBES && count_pins(quiet) > count_pins(HD_CONTROL); i++) {
		quiet &= port_sample(port, LINE_HIGH);
		usleep(port->sender.execution_us);
	}

	return quiet;
}

/* If @a is DB5 this leads to four lines, and if @b is DB4 it then clears, in either step. */
static void try_to_clear(struct sender *sender, unsigned int a, unsigned int b)
{
	unsigned int zeros;

	sender_repeat(sender, a, WHOLE_BYTE_STROBES);
	for (zeros = 1; zeros <= 2; zeros++) {
		sender_repeat(sender, 0, zeros);
		sender_repeat(sender, b, 1);
	}
}

/*
 * A data line stays quiet while memory has only ones in its place, or if it is one
 * of eight and the controller uses four. So instructions are made up from the lines
 * that have spoken: some lead to CGRAM, some back to eight lines, and one clears.
 */
static unsigned int find_quiet_pins(struct port *port, unsigned int pins)
{
	unsigned int a, b, quiet = listen(port, pins);

	for_each_pin(a, pins & ~quiet) {
		for_each_pin(b, pins & ~quiet) {
			if (count_pins(quiet) == count_pins(HD_CONTROL))
				return quiet;

			port_rest(port);
			try_to_clear(&port->sender, BIT(a), BIT(b));
			quiet = listen(port, quiet);

			port_rest(port);
			sender_repeat(&port->sender, BIT(a) | BIT(b), WHOLE_BYTE_STROBES);
			quiet = listen(port, quiet);
		}
	}

	return quiet;
}

/* A controller at rest is not busy, so its status has a zero; the first may end a data read. */
static bool answers(struct port *port)
{
	port_read(port, 0);

	return port_read(port, 0) != HD_DATA;
}

/* If E rises by itself there is a level shifter: any line may be E, and no strobe is safe. */
bool enable_rises(struct port *port, enum line_mode mode)
{
	bool risen;

	port_rest(port);
	port_set(port, port->enable, mode);
	usleep(port->sender.execution_us);
	risen = port_levels(port) & port->enable;
	port_set(port, port->enable, LINE_PULLED_DOWN);
	port_rest(port);
	sender_await(&port->sender);

	return risen;
}

static bool tell_rs_from_rw(struct port *port)
{
	if (answers(port))
		return true;

	order_swap(&port->order, HD_CONTROL);
	if (answers(port))
		return true;

	order_swap(&port->order, HD_CONTROL);
	return false;
}

/*
 * Find which lines lead to RS and RW, and leave that in &port.order, or note why not.
 * probe_pull_ups() must have found no fault, and no level shifter may hide one.
 */
bool probe_controls(struct port *port)
{
	unsigned int pin, quiet, pins = port->data | HD_CONTROL;
	unsigned int enable = BIT(port->order.line[ffs(port->enable) - 1]);

	if (!enable_rises(port, LINE_PULLED_UP))
		return !blame_each(enable, "is stuck low: it touches ground");

	/* The driver fills memory with ones if it takes RS for RW. */
	quiet = find_quiet_pins(port, pins);
	if (quiet == pins && !tell_rs_from_rw(port))
		return !blame_each(enable, "is open: the controller never answers to it");
	if (quiet == pins)
		return true;

	if (count_pins(quiet) == count_pins(HD_CONTROL)) {
		for_each_pin(pin, HD_CONTROL & ~quiet) {
			unsigned int other = BIT(ffs(quiet & HD_DATA) - 1);

			order_swap(&port->order, BIT(pin) | other);
			quiet &= ~other;
		}
		if (tell_rs_from_rw(port))
			return true;
	}

	return report_note("The controller answers, but not clearly enough to name a wire: check their order.");
}
