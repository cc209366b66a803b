// SPDX-License-Identifier: GPL-2.0
/*
 * Finding a bad wire by the module's pull-ups. It has one on each input but E,
 * and while E is low it drives nothing. So a line that is driven low and then let
 * go rises if, and only if, it reaches a module that has power.
 *
 * E is never driven high, and RW is let go only on wiring that may be read.
 */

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

/* A PCF8574 pulls up all its lines, and whether a WS0010 does is not known. */
static bool is_blind(const struct wiring *wiring)
{
	return wiring->i2c == I2C_PCF8574 || wiring->oled;
}

/* A Raspberry Pi pulls up GPIO2 and GPIO3 by itself. */
static bool shows_a_module(const struct wiring *wiring, unsigned int risen)
{
	unsigned int pin;

	for_each_pin(pin, risen)
		if (!wiring->gpio[pin].header_pin || wiring->gpio[pin].offset / 2 != 1)
			return true;

	return false;
}

/* No line shows a module's pull-up, which is not for a bad wire to explain. */
static enum verdict judge_silence(struct port *port, unsigned int dead)
{
	unsigned int first = BIT(ffs(dead) - 1);

	if (rise_alone(port, dead, LINE_PULLED_UP)) {
		report_note("No wire reaches a module, or the module has no power: %s lines have no pull-up.",
			    dead == (port->data | HD_RS) ? "the" : "most");
		if (!port->wiring->i2c)
			report_note("A one-way level shifter looks the same; behind one, this says nothing.");
		return WIRES_LOOSE;
	}

	port_set(port, first, LINE_HIGH);
	if (levels_with(port, first, LINE_PULLED_DOWN) & first) {
		report_note("This GPIO controller's pull resistors do nothing, as in an emulator.");
		return WIRES_HIDDEN;
	}

	report_note("The module has no power: it drains the lines that it should pull up.");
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
	struct wiring *wiring = port->wiring;
	bool faulty;

	if (count_pins(clues.pulled) == 1 && count_pins(clues.open) == 1) {
		port_rest(port);
		order_swap(&port->order, clues.pulled | clues.open);
		order_blame(&port->order);
		if (clues.firm)
			report_note("If E has a level shifter or a resistor to pull it up, the other is open instead.");
		return WIRES_CROSSED;
	}

	/* An expander's RW that is on ground, or leads nowhere, may have been tied low. */
	if (wiring->i2c && !wiring->readable && (clues.open | clues.grounded) == HD_RW) {
		wiring->may_read = false;
		clues.open = 0;
		clues.grounded = 0;
	}

	faulty = blame_each(clues.open, "is open");
	faulty |= blame_each(clues.grounded, wiring->may_read ? "is stuck low: it touches ground" :
			     "is stuck low: it touches ground or RW");
	faulty |= blame_pair(clues.shorted, "shorted together");
	if (faulty || blame_each(clues.pulled & ~clues.firm,
				 "is on another pin of the module, most likely RW"))
		return WIRES_FAULTY;
	if (wiring->i2c)
		return is_blind(wiring) ? WIRES_HIDDEN : WIRES_SOUND;
	if (!clues.pulled)
		return WIRES_SOUND;

	report_note("E has a pull-up too, so there may be a level shifter, which hides what is beyond it.");
	report_note("If there is none, and E is not on GPIO2 or GPIO3, check that E and RW are not swapped.");
	return WIRES_HIDDEN;
}

/* Any verdict but %WIRES_SOUND comes with notes, unless it is a blind expander's. */
enum verdict probe_pull_ups(struct port *port)
{
	const struct wiring *wiring = port->wiring;
	unsigned int dead, inputs = port->data | HD_RS;
	enum line_mode mode = is_blind(wiring) ? LINE_PULLED_UP : LINE_FLOATING;

	if (is_inverted(wiring)) {
		report_note("A line is active-low or open-source, so something stands between it and the module.");
		return WIRES_HIDDEN;
	}
	if (blame_each(port_levels(port), "is stuck high: it touches the supply"))
		return WIRES_FAULTY;

	dead = inputs & ~rise_alone(port, inputs, mode);
	if (!shows_a_module(wiring, inputs & ~dead))
		return judge_silence(port, dead);

	/* Only now: RW would turn a level shifter that has a direction against the data lines. */
	if (wiring->may_read)
		dead |= HD_RW & ~rise_alone(port, HD_RW, mode);

	if (!dead && is_blind(wiring)) {
		if (!wiring->i2c)
			report_note("No line is shorted, but on an OLED an open one does not show.");
		return WIRES_HIDDEN;
	}

	return !dead && wiring->may_read ? WIRES_SOUND : judge(port, gather(port, dead));
}
