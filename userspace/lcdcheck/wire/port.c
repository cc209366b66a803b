// SPDX-License-Identifier: GPL-2.0
/* A display's GPIO lines, and the orders in which their wires may run */

#include <stdlib.h>
#include <unistd.h>

#include "wire.h"

/* Many times any bus timing, or the microsecond that a level shifter's edge takes */
#define SETTLE_US	20

#define NSEC_PER_USEC	1000

/* An open-drain line is never driven high, nor an open-source one low. */
static enum line_mode host_mode(const struct gpio *gpio, enum line_mode mode)
{
	unsigned int drive = gpio->flags & GPIO_DRIVE_MASK;

	if (gpio->flags & GPIO_ACTIVE_LOW && (mode == LINE_LOW || mode == LINE_HIGH))
		mode = mode == LINE_LOW ? LINE_HIGH : LINE_LOW;

	if (mode == LINE_HIGH && drive == GPIO_OPEN_DRAIN)
		return gpio->flags & GPIO_PULL_UP ? LINE_PULLED_UP : LINE_FLOATING;
	if (mode == LINE_LOW && drive == GPIO_OPEN_SOURCE)
		return gpio->flags & GPIO_PULL_DOWN ? LINE_PULLED_DOWN : LINE_FLOATING;

	return mode;
}

static bool is_high(struct port *port, unsigned int line)
{
	const struct gpio *gpio = &port->display->wiring.gpio[line];
	int level = line_get(&port->lines[line]);

	if (level < 0)
		ktap_bail_out("%s: %m", gpio->label);

	return level != !!(gpio->flags & GPIO_ACTIVE_LOW);
}

/* Put pins in a mode, and let them settle. */
void port_set(struct port *port, unsigned int pins, enum line_mode mode)
{
	bool changed = false;
	unsigned int pin;

	for_each_pin(pin, pins & port->pins) {
		unsigned int line = port->order.line[pin];
		const struct gpio *gpio = &port->display->wiring.gpio[line];

		if (port->modes[line] == mode)
			continue;
		if (line_configure(&port->lines[line], host_mode(gpio, mode)))
			ktap_bail_out("%s: %m", gpio->label);

		/* On a Pi 5 a write may still be on its way; a read returns only after it. */
		is_high(port, line);
		port->modes[line] = mode;
		changed = true;
	}

	if (changed)
		usleep(port->settle_us);
}

/* Drive all lines low, in an order that never fights the controller. */
void port_rest(struct port *port)
{
	port_set(port, HD_ENABLES, LINE_LOW);
	port_set(port, HD_CONTROL, LINE_LOW);
	port_set(port, HD_DATA, LINE_LOW);
}

unsigned int port_levels(struct port *port)
{
	unsigned int pin, levels = 0;

	for_each_pin(pin, port->pins)
		if (is_high(port, port->order.line[pin]))
			levels |= BIT(pin);

	return levels;
}

/* Returns the levels during a pulse of E */
unsigned int port_sample(struct port *port)
{
	unsigned int levels;

	port_set(port, port->enable, LINE_HIGH);
	levels = port_levels(port);
	port_set(port, port->enable, LINE_LOW);

	return levels;
}

static void strobe(struct sender *sender, unsigned int word)
{
	struct port *port = (struct port *)sender;

	port_set(port, HD_RW & ~word, LINE_LOW);
	port_set(port, (HD_RS | HD_DATA) & ~word, LINE_LOW);
	port_set(port, word, LINE_HIGH);
	port_set(port, port->enable, LINE_HIGH);
	port_set(port, port->enable, LINE_LOW);
}

/* Read the status, or with @rs as HD_RS a byte of data. */
unsigned int port_read(struct port *port, unsigned int rs)
{
	unsigned int byte;

	port_set(port, HD_DATA, LINE_PULLED_UP);
	port_set(port, HD_RS, rs ? LINE_HIGH : LINE_LOW);
	port_set(port, HD_RW, LINE_HIGH);

	byte = port_sample(port) & port->data;
	if (!port->sender.wide)
		byte |= (port_sample(port) & port->data) >> HD_PIN_DB4;
	usleep(port->sender.execution_us);

	return byte;
}

/*
 * Borrow the lines and drive them low, E first. RS and the data lines are let go
 * before that, since two that touch may both have been left high.
 */
void port_open(struct port *port, struct display *display)
{
	const struct wiring *wiring = &display->wiring;
	char delay_ns[sizeof("1000000\n")] = "";
	int pin;

	device_read_attr(display_open(display), "bus_delay_ns", delay_ns, sizeof(delay_ns));
	*port = (struct port){
		.display = display,
		.pins = wiring->wired & HD_ALL_PINS,
		.data = wiring->wired & HD_DATA,
		.enable = HD_E,
		.settle_us = SETTLE_US + atoi(delay_ns) / NSEC_PER_USEC,
	};
	sender_init(&port->sender, wiring, strobe);
	port->sender.wide = port->data == HD_DATA;

	display_lend(display);
	for (pin = HD_PINS - 1; pin >= 0; pin--) {
		const struct gpio *gpio = &wiring->gpio[pin];

		port->order.line[pin] = pin;
		port->modes[pin] = pin > HD_PIN_RS ? LINE_LOW : LINE_PULLED_DOWN;
		if (port->pins & BIT(pin) &&
		    line_request(&port->lines[pin], gpio->chip, gpio->offset,
				 host_mode(gpio, port->modes[pin])))
			ktap_bail_out("%s: %m", gpio->label);
	}
	port_rest(port);
	sender_await(&port->sender);
}

void port_close(struct port *port)
{
	unsigned int pin;

	port_rest(port);
	sender_await(&port->sender);
	for_each_pin(pin, port->pins)
		line_release(&port->lines[pin]);
	display_give_back(port->display);
}

static struct order swapped(struct order order, unsigned int a, unsigned int b)
{
	__u8 line = order.line[a];

	order.line[a] = order.line[b];
	order.line[b] = line;

	return order;
}

/* From now on, take the wires of these two pins to be crossed. */
void port_swap(struct port *port, unsigned int pair)
{
	port->order = swapped(port->order, ffs(pair) - 1, ffs(pair & (pair - 1)) - 1);
}

/* Each order is reached once if every swap has a later first pin than the one before. */
static size_t add_orders(struct order from, unsigned int pins, unsigned int swaps,
			 struct order *orders, size_t room)
{
	unsigned int a, b;
	size_t count = 0;

	if (!swaps && room)
		orders[count++] = from;

	for_each_pin(a, swaps && room ? pins : 0) {
		unsigned int later = pins & ~(BIT(a + 1) - 1);

		for_each_pin(b, later)
			count += add_orders(swapped(from, a, b), later, swaps - 1, orders + count,
					    room - count);
	}

	return count;
}

/* List up to @max orders of @pins: the present one, those one swap away, and so on. */
size_t port_orders(const struct port *port, unsigned int pins, struct order *orders, size_t max)
{
	unsigned int swaps;
	size_t count = 0;

	for (swaps = 0; swaps < count_pins(pins); swaps++)
		count += add_orders(port->order, pins, swaps, orders + count, max - count);

	return count;
}

/* Note how &port.order differs from the device tree's. Returns whether it does. */
bool port_blame_order(const struct port *port)
{
	const struct wiring *wiring = &port->display->wiring;
	unsigned int pin, moved = 0;

	for_each_pin(pin, port->pins)
		if (port->order.line[pin] != pin)
			moved |= BIT(pin);

	if (count_pins(moved) == 2)
		return wiring_blame_pair(wiring, moved, "swapped");

	for_each_pin(pin, moved)
		ktap_note("%s goes to the module's %s.", wiring->gpio[port->order.line[pin]].label,
			  pin_names[pin]);

	return moved;
}
