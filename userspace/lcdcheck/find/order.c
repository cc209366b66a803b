// SPDX-License-Identifier: GPL-2.0
/* The search for the order of the wires: each try writes its own number, for a person to see. */

#include "find.h"

/* Every order of six wires */
#define TRIES_MAX	720

/* Time for a slow liquid crystal to show the text; with the start, half a second a try */
#define SHOW_MS		400
#define TRIES_PER_S	2

/* How many tries may pass between the text and the key */
#define REACTION_TRIES	5

static void show(struct port *port, const struct order *orders, size_t i)
{
	char text[sizeof("Try 18446744073709551615")];

	snprintf(text, sizeof(text), "Try %zu", i + 1);
	port->order = orders[i];
	sender_show(&port->sender, text);
}

/* Go back from the try before @end, until a person knows one again. */
static bool replay(struct port *port, const struct order *orders, size_t end, size_t tries)
{
	while (end-- && tries--) {
		show(port, orders, end);
		if (ask_whether("Does the display read \"Try %zu\" now?", end + 1))
			return true;
	}

	return report(ITEM_PROMPT, "Going on.");
}

static bool search(struct port *port, unsigned int pins)
{
	static struct order orders[TRIES_MAX];
	size_t i, count = order_list(port->order, pins, orders, TRIES_MAX);

	if (!port->sender.wide && !ask_whether("Can you confirm that " HIGH_PINS "?"))
		return report_next("Switch off and move them there: four lines work only on DB4-DB7.");

	report_note("Trying %zu orders, the likeliest first; %zu seconds at most.", count,
		    count / TRIES_PER_S);
	report(ITEM_PROMPT, "When the display reads \"Try\" and a number, press Enter; type the number first if you caught it.");

	for (i = 1; i <= count; i++) {
		const char *typed;
		size_t number;

		show(port, orders, i - 1);
		typed = ask_await(i < count ? SHOW_MS : SHOW_MS * REACTION_TRIES);
		if (!typed)
			continue;

		number = strtoul(typed, NULL, 10);
		if (number && number <= count ? replay(port, orders, number, 1) :
						replay(port, orders, i, REACTION_TRIES))
			return true;
	}

	return report_next("No order showed text. Check the contrast with lcdcheck --eye, and the wires to E and RW.");
}

static bool find(struct port *port, enum verdict verdict)
{
	bool readable = port->wiring->readable;
	bool e_is_known = verdict == WIRES_CROSSED || (verdict == WIRES_SOUND &&
			  !(readable && enable_rises(port, LINE_FLOATING)));

	if (verdict == WIRES_FAULTY)
		return report_next("Switch off and mend that first: no order can work.");

	port_rest(port);
	if (readable && e_is_known)
		return probe_controls(port) && search(port, port->data);

	/* Every line that is tried goes high, so none of them may be RW. */
	if (!ask_whether("Look at the module's RW pin. Does its wire go to %s?",
			 port->pins & HD_RW ? pin_labels[HD_PIN_RW] : "ground"))
		return report_next("Switch off and put it there: while RW is high, a 5 V module drives 5 V.");

	return search(port, port->data | HD_RS | (e_is_known ? 0 : HD_E));
}

bool find_order(struct display *display)
{
	static struct wiring right;
	bool elsewhere, found;
	enum verdict verdict;
	struct port port;
	unsigned int pin;

	port_open(&port, display);
	verdict = probe_pull_ups(&port);
	elsewhere = verdict == WIRES_LOOSE &&
		    ask_whether("A display with only four wires is on I2C. Look there instead?");
	found = !elsewhere && find(&port, verdict);
	port_close(&port, display);
	if (elsewhere)
		return false;

	right = display->wiring;
	for_each_pin(pin, port.pins)
		right.gpio[pin] = display->wiring.gpio[port.order.line[pin]];
	if (found && !order_blame(&port.order))
		report_note("The wires are in the overlay's order.");
	if (found)
		overlay_report(&right, device_rom_name(display->dev.info.rom));
	report_result(found, "find: the order of the wires");

	return true;
}
