// SPDX-License-Identifier: GPL-2.0
/*
 * Finding a bad wire by the module's pull-ups. It has one on each input but E,
 * and while E is low it drives nothing. So a line that is driven low and then let
 * go rises if, and only if, it reaches a module that has power.
 *
 * E is never driven high, and RW is let go only on readable wiring.
 */

#include <unistd.h>

#include "checks.h"

/* Ten times what the weakest pull-up, 10 uA, takes to lift 100 pF of cable */
#define RISE_US		200

static unsigned int levels_with(struct port *port, unsigned int pins, enum line_mode mode)
{
	port_set(port, pins, mode);
	usleep(RISE_US);

	return port_levels(port);
}

/* Let go of each of @pins alone, so that no neighbour's edge lifts it. Returns those that rise. */
static unsigned int rise_alone(struct port *port, unsigned int pins, enum line_mode mode)
{
	unsigned int pin, risen = 0;

	for_each_pin(pin, pins) {
		risen |= levels_with(port, BIT(pin), mode) & BIT(pin);
		port_set(port, BIT(pin), LINE_LOW);
	}

	return risen;
}

static bool is_inverted(const struct wiring *wiring)
{
	unsigned int pin;

	for_each_pin(pin, wiring->wired & HD_ALL_PINS) {
		unsigned int flags = wiring->gpio[pin].flags;

		if (flags & GPIO_ACTIVE_LOW || (flags & GPIO_DRIVE_MASK) == GPIO_OPEN_SOURCE)
			return true;
	}

	return false;
}

/* Most lines have no pull-up, which is not for one wire or pair to explain. */
static enum verdict judge_silence(struct port *port, unsigned int dead)
{
	unsigned int first = BIT(ffs(dead) - 1);

	if (rise_alone(port, dead, LINE_PULLED_UP)) {
		ktap_note("No wire reaches a module, or the module has no power: %s lines have no pull-up.",
			  dead == (port->data | HD_RS) ? "the" : "most");
		ktap_note("A one-way level shifter looks the same; behind one, this says nothing.");
		return WIRES_LOOSE;
	}

	port_set(port, first, LINE_HIGH);
	if (levels_with(port, first, LINE_PULLED_DOWN) & first) {
		ktap_note("This GPIO controller's pull resistors do nothing, as in an emulator.");
		return WIRES_HIDDEN;
	}

	ktap_note("The module has no power: it drains the lines that it should pull up.");
	return WIRES_FAULTY;
}

/**
 * struct clues - sets of pins
 * @open: rise only with the host's pull-up
 * @grounded: never rise
 * @shorted: rise only together
 * @pulled: enables that rise, though a module does not pull them up
 * @firm: those that do so against the host's pull-down, as a level shifter would
 */
struct clues {
	unsigned int open;
	unsigned int grounded;
	unsigned int shorted;
	unsigned int pulled;
	unsigned int firm;
};

/*
 * If an enable does rise, the data lines are inputs by then. And it does so twice,
 * which on four lines is a whole byte, for the driver to paint over.
 */
static void let_go_of_enables(struct port *port, struct clues *clues)
{
	unsigned int pin, risen;

	for_each_pin(pin, port->pins & HD_ENABLES) {
		risen = levels_with(port, BIT(pin), LINE_FLOATING);
		if (risen & clues->grounded) {
			clues->shorted |= BIT(pin) | (risen & clues->grounded);
			clues->grounded &= ~risen;
		} else {
			clues->pulled |= risen & BIT(pin);
		}
		levels_with(port, BIT(pin), LINE_LOW);

		port_set(port, BIT(pin), LINE_FLOATING);
		clues->firm |= levels_with(port, BIT(pin), LINE_PULLED_DOWN) & clues->pulled;
		levels_with(port, BIT(pin), LINE_LOW);
	}
}

/*
 * Two kinds of line stay low while the others are let go: an open one, which may
 * lead to E; and an RW that is not in doubt, so that no answer spoils the levels.
 */
static struct clues gather(struct port *port, unsigned int dead)
{
	struct clues clues = { .open = rise_alone(port, dead, LINE_PULLED_UP) };
	unsigned int rest = (port->data | HD_RS | dead) & ~clues.open;

	clues.grounded = rest & ~levels_with(port, rest, LINE_PULLED_UP);
	clues.shorted = dead & rest & ~clues.grounded;
	if (!clues.shorted)
		let_go_of_enables(port, &clues);

	return clues;
}

static enum verdict judge(struct port *port, struct clues clues)
{
	const struct wiring *wiring = &port->display->wiring;
	bool faulty;

	if (count_pins(clues.pulled) == 1 && count_pins(clues.open) == 1) {
		port_rest(port);
		port_swap(port, clues.pulled | clues.open);
		port_blame_order(port);
		if (clues.firm)
			ktap_note("If E has a level shifter or a resistor to pull it up, the other is open instead.");
		return WIRES_CROSSED;
	}

	faulty = wiring_blame_each(wiring, clues.open, "open");
	faulty |= wiring_blame_each(wiring, clues.grounded,
				    wiring->readable ? "stuck low: it touches ground" :
						       "stuck low: it touches ground or RW");
	faulty |= wiring_blame_pair(wiring, clues.shorted, "shorted together");
	if (faulty || wiring_blame_each(wiring, clues.pulled & ~clues.firm,
					"on another pin of the module, most likely RW"))
		return WIRES_FAULTY;
	if (!clues.pulled)
		return WIRES_SOUND;

	ktap_note("E has a pull-up too, so there may be a level shifter, which hides what is beyond it.");
	ktap_note("If there is none, and E is not on GPIO2 or GPIO3, check that E and RW are not swapped.");
	return WIRES_HIDDEN;
}

enum verdict probe_pull_ups(struct port *port)
{
	const struct wiring *wiring = &port->display->wiring;
	unsigned int dead, inputs = port->data | HD_RS;
	/* A PCF8574 pulls up all its lines, and whether a WS0010 does is not known. */
	bool blind = wiring->i2c || wiring->oled;
	enum line_mode mode = blind ? LINE_PULLED_UP : LINE_FLOATING;

	if (is_inverted(wiring)) {
		ktap_note("A line is active-low or open-source, so something stands between it and the module.");
		return WIRES_HIDDEN;
	}
	if (wiring_blame_each(wiring, port_levels(port), "stuck high: it touches the supply"))
		return WIRES_FAULTY;

	dead = inputs & ~rise_alone(port, inputs, mode);
	if (2 * count_pins(dead) > count_pins(inputs))
		return judge_silence(port, dead);

	/* Only now: RW would turn a level shifter that has a direction against the data lines. */
	if (wiring->readable)
		dead |= HD_RW & ~rise_alone(port, HD_RW, mode);

	if (!dead && blind) {
		ktap_note("No line is shorted, but on a backpack or an OLED an open one does not show.");
		return WIRES_HIDDEN;
	}

	return !dead && wiring->readable ? WIRES_SOUND : judge(port, gather(port, dead));
}
