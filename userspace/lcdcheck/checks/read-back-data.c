// SPDX-License-Identifier: GPL-2.0
/* The data lines and the controller's memory, by writing bytes and reading them back */

#include "checks.h"

/* Counting this far sets each of the address's low five bits. */
#define COUNTS			16

/* Counting on from these carries into the top two bits of the address, one by one. */
#define LOW_CARRY_ADDRESS	0x1f
#define CARRY_ADDRESS		(HD_LINE_SIZE - 1)

/* Every order of four data lines, and every swap of two among eight */
#define DATA_ORDERS_MAX		29

/* Only the dots of a glyph are sure to be kept. */
#define DOTS			0x1f

/* A one and a zero for each bit. The nibbles are alike, so the controller need not be in step. */
static const __u8 patterns[] = { 0x55, 0xaa };

/* Fill a @memory, with the display off, and go back to its start; with 0, send only the data. */
static void fill(struct sender *sender, unsigned int memory, unsigned int size, __u8 byte)
{
	if (memory) {
		sender_start(sender);
		sender_write(sender, HD_DISPLAY);
		sender_write(sender, memory);
	}
	while (size--)
		sender_write(sender, HD_RS | byte);
	if (memory)
		sender_write(sender, memory);
}

/* The first two reads may be stale. Of the next three, one may be in bad RAM and is outvoted. */
static unsigned int echo_of(struct port *port, unsigned int memory, __u8 pattern)
{
	unsigned int i, got[5];

	fill(&port->sender, memory, memory ? HD_DDRAM_SIZE : 2 * HD_DDRAM_SIZE, pattern);
	for (i = 0; i < ARRAY_SIZE(got); i++)
		got[i] = port_read(port, HD_RS);

	/* An answer while E is low means that another line leads to E. No open wire gives 0. */
	return ~port_levels(port) & port->data ? 0 :
	       (got[2] & got[3]) | ((got[2] | got[3]) & got[4]);
}

/*
 * On an expander that takes writes, see that bytes come back. A bad data line spoils every
 * instruction, so a second try sends none: a byte that is written all over memory is found
 * wherever the reads begin, with a one for an open line. With RS open it is the status too.
 */
bool probe_echo(struct port *port, enum verdict wires)
{
	unsigned int try, first, second, ones;
	bool explained = false;

	for (try = 0; !explained && try < 2; try++) {
		first = echo_of(port, try ? 0 : HD_SET_DDRAM, patterns[0]);
		second = echo_of(port, try ? 0 : HD_SET_DDRAM, patterns[1]);
		ones = first & second;
		explained = first == (patterns[0] | ones) && second == (patterns[1] | ones);
	}

	if (ones == HD_DATA && wires == WIRES_SOUND)
		return !blame_each(port->enable, "is open: the controller never answers to it");
	if (ones == HD_DATA)
		return report_note("No module answers: it is missing, or its VDD, VSS, E or RW does not reach the backpack. If you have tied RW to ground yourself, that is why, and no fault.");
	if (!explained)
		return report_note("Bytes come back wrong, and no open wire explains it.");

	/* RS is driven low only now that it is known not to end at a data pin. */
	return !blame_each(ones ? ones & port->data : port_read(port, 0) == second ? HD_RS : 0,
			   "is open");
}

static unsigned int address_after(struct port *port, unsigned int address)
{
	sender_write(&port->sender, HD_SET_DDRAM | address);
	sender_write(&port->sender, HD_RS | ' ');

	return port_read(port, 0);
}

/*
 * Data that goes out and back over two crossed wires comes home right. The
 * address counter does not, since the controller does the counting.
 */
static bool counts(struct port *port)
{
	struct sender *sender = &port->sender;
	unsigned int i;

	sender_start(sender);
	for (i = 0; i < COUNTS; i++)
		if (address_after(port, i) != i + 1)
			return false;

	return address_after(port, LOW_CARRY_ADDRESS) == LOW_CARRY_ADDRESS + 1 &&
	       address_after(port, CARRY_ADDRESS) ==
	       (sender->one_line || sender->oled ? CARRY_ADDRESS + 1 : HD_LINE2_ADDRESS);
}

/*
 * Find the order in which the data lines work, and leave it in &port.order. RS and RW
 * must be known, so that no guess can start a fight.
 */
bool probe_data(struct port *port)
{
	struct order orders[DATA_ORDERS_MAX];
	size_t i, count = order_list(port->order, port->data, orders, ARRAY_SIZE(orders));

	for (i = 0; i < count; i++) {
		port->order = orders[i];
		if (counts(port))
			return true;
	}

	return report_note("Bytes come back wrong, and no order of the data lines explains it.%s",
			   port->sender.wide ? "" : " See that " HIGH_PINS ".");
}

static bool holds(struct port *port, unsigned int memory, unsigned int size, __u8 bits)
{
	unsigned int i, at, byte;

	for (i = 0; i < ARRAY_SIZE(patterns); i++) {
		fill(&port->sender, memory, size, patterns[i]);
		for (at = 0; at < size; at++) {
			byte = port_read(port, HD_RS);
			if ((byte ^ patterns[i]) & bits)
				return report_note("The module has bad RAM: byte %u of its %s reads %#x, not %#x.",
						   at, memory == HD_SET_DDRAM ? "DDRAM" : "CGRAM",
						   byte & bits, patterns[i] & bits);
		}
	}

	return true;
}

/* On wires that work, see that each bit of both memories holds a one and a zero. */
bool probe_memory(struct port *port)
{
	return holds(port, HD_SET_DDRAM, HD_DDRAM_SIZE, HD_DATA) &&
	       holds(port, HD_SET_CGRAM, HD_CGRAM_SIZE, DOTS);
}
