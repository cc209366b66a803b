// SPDX-License-Identifier: GPL-2.0
/* Wires: none is open or shorted. */

#include "checks.h"

/* Enough for the address counter and memory to show a zero on every data line */
#define LISTENING_ROUNDS	32

/*
 * Make two strobes with RW low, and all else let go but perhaps RS. A sound module
 * takes that for a byte. Returns the lines that were low while E should be high.
 */
static unsigned int heard_with(struct port *port, enum line_mode rs)
{
	unsigned int levels;

	port_set(port, HD_DATA, LINE_PULLED_UP);
	port_set(port, HD_RS, rs);
	levels = port_sample(port, LINE_PULLED_UP);
	levels &= port_sample(port, LINE_PULLED_UP);
	usleep(port->sender.execution_us);

	return ~levels & (port->data | port->enable);
}

/*
 * Before anything is written to an expander's module, see that it takes RW for low.
 * If it answers on every data line, and whatever RS is, no other line leads to its RW.
 */
static bool takes_writes(struct port *port)
{
	unsigned int i, status = 0, heard;

	port_rest(port);
	heard = heard_with(port, LINE_PULLED_UP);
	if (!heard || blame_each(heard & port->enable, "is stuck low: it touches ground"))
		return !heard;

	for (i = 0; i < LISTENING_ROUNDS && (!status || (heard | status) != port->data); i++) {
		status |= heard_with(port, LINE_LOW);
		heard |= heard_with(port, LINE_PULLED_UP);
	}

	if (status && (heard | status) == port->data)
		return !blame_each(HD_RW, "is open: the module answers when it should listen");

	return report_note("The module answers when it should listen: the wires are in another order.");
}

static void report_backpack(const struct wiring *wiring, enum verdict verdict)
{
	bool hidden = verdict == WIRES_HIDDEN;

	if (verdict > WIRES_HIDDEN)
		report_next(RESOLDER);
	else if (!wiring->may_read)
		report(ITEM_UNTESTED, "%sthe contrast, the wire to E, the order of the wires and the module's memory, since RW is on ground. If no text shows, run lcdcheck --eye.",
		       hidden ? "whether a module is there, any open wire, " : "");

	report_result(verdict <= WIRES_HIDDEN, "wires: none is %s",
		      hidden ? "shorted or stuck" : "open or shorted");
}

static void report_gpios(const struct wiring *wiring, enum verdict verdict)
{
	static const char name[] = "wires: none is open or shorted";

	if (verdict == WIRES_HIDDEN || (verdict == WIRES_LOOSE && wiring->readable)) {
		report_skip(name, "the evidence is weak");
		return;
	}

	if (verdict == WIRES_LOOSE)
		report_next("Check VDD, and that the pin_ parameters are GPIO numbers, not places on the header. If the display has only four wires it is on I2C: run sudo lcdcheck --find.");
	else if (verdict != WIRES_SOUND)
		report_next(verdict == WIRES_CROSSED ? REORDER : MEND);
	else if (!wiring->readable)
		report(ITEM_UNTESTED, "the contrast, the wires to E and RW, and the order of the rest. If no text shows, see that %s, and run lcdcheck --eye.",
		       HIGH_PINS);

	report_result(verdict == WIRES_SOUND, name);
}

enum verdict check_wires(struct display *display)
{
	const struct wiring *wiring = &display->wiring;
	enum verdict verdict;
	struct port port;
	unsigned int pin;

	port_open(&port, display);
	verdict = probe_pull_ups(&port);
	for_each_pin(pin, wiring->i2c && verdict <= WIRES_HIDDEN ? port.pins & HD_ENABLES : 0) {
		port.enable = BIT(pin);
		if (!takes_writes(&port))
			verdict = WIRES_FAULTY;
	}
	port_close(&port, display);

	if (wiring->i2c)
		report_backpack(wiring, verdict);
	else
		report_gpios(wiring, verdict);

	return verdict;
}
