// SPDX-License-Identifier: GPL-2.0
/*
 * The bus in lcdcheck's own hands. Waits are blind and generous, since the busy
 * flag is on one of the wires in doubt.
 */

#include <time.h>

#include "ktap.h"
#include "port.h"

/* Longer than any bus timing, and than a pull-up takes to charge a wire */
#define EDGE_NS		20000

/* Twice the slowest controller's 100 us */
#define EXECUTION_NS	200000

/* Clear and Home against any other instruction */
#define SLOW_FACTOR	41

#define NSEC_PER_USEC	1000

static void pause_ns(long ns)
{
	struct timespec left = { .tv_nsec = ns };

	while (nanosleep(&left, &left))
		;
}

static enum line_mode host_mode(const struct gpio *gpio, enum line_mode mode)
{
	if (gpio->active_low && (mode == LINE_LOW || mode == LINE_HIGH))
		return mode == LINE_LOW ? LINE_HIGH : LINE_LOW;

	return mode;
}

static unsigned int real_pin(const struct port *port, unsigned int pin)
{
	return port->swapped & BIT(pin) ? (unsigned int)ffs(port->swapped ^ BIT(pin)) - 1 : pin;
}

/* Take the lines and drive them low, E first. */
void port_open(struct port *port, const struct wiring *wiring)
{
	long execution_ns = NSEC_PER_USEC * tree_number(wiring->node, "execution-time-us", 0);
	int pin;

	*port = (struct port){
		.wiring = wiring,
		.pins = wiring->wired & HD_ALL_PINS,
		.data = wiring->wired & HD_DATA,
		.enable = HD_E,
		.edge_ns = EDGE_NS + tree_number(wiring->node, "bus-delay-ns", 0),
		.execution_ns = execution_ns > EXECUTION_NS ? execution_ns : EXECUTION_NS,
	};

	for (pin = HD_PINS - 1; pin >= 0; pin--) {
		const struct gpio *gpio = &wiring->gpio[pin];

		if (port->pins & BIT(pin) &&
		    line_request(&port->lines[pin], gpio->chip, gpio->offset,
				 host_mode(gpio, LINE_LOW)))
			ktap_bail_out("%s: %m", gpio->label);
	}
}

void port_close(struct port *port)
{
	unsigned int pin;

	for_each_pin(pin, port->pins)
		line_release(&port->lines[pin]);
}

/* Put pins in a mode, and let them settle. */
void port_set(struct port *port, unsigned int pins, enum line_mode mode)
{
	bool changed = false;
	unsigned int pin;

	for_each_pin(pin, pins & port->pins) {
		unsigned int real = real_pin(port, pin);
		const struct gpio *gpio = &port->wiring->gpio[real];

		if (port->modes[real] == mode)
			continue;
		if (line_configure(&port->lines[real], host_mode(gpio, mode)))
			ktap_bail_out("%s: %m", gpio->label);
		port->modes[real] = mode;
		changed = true;
	}

	if (changed)
		pause_ns(port->edge_ns);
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

	for_each_pin(pin, port->pins) {
		unsigned int real = real_pin(port, pin);
		int level = line_get(&port->lines[real]);

		if (level < 0)
			ktap_bail_out("%s: %m", port->wiring->gpio[real].label);
		if (level != port->wiring->gpio[real].active_low)
			levels |= BIT(pin);
	}

	return levels;
}

static void strobe(struct port *port, unsigned int word)
{
	port_set(port, HD_RW, LINE_LOW);
	port_set(port, (HD_RS | HD_DATA) & ~word, LINE_LOW);
	port_set(port, (HD_RS | HD_DATA) & word, LINE_HIGH);
	port_set(port, port->enable, LINE_HIGH);
	port_set(port, port->enable, LINE_LOW);
}

/* Write an instruction, or with HD_RS a byte of data. */
void port_write(struct port *port, unsigned int word)
{
	strobe(port, word);
	if (port->data != HD_DATA)
		strobe(port, (word & HD_RS) | (word & HD_DATA_LOW) << HD_PIN_DB4);
	pause_ns(port->execution_ns);
}

static unsigned int sample(struct port *port)
{
	unsigned int levels;

	port_set(port, port->enable, LINE_HIGH);
	levels = port_levels(port) & port->data;
	port_set(port, port->enable, LINE_LOW);

	return levels;
}

/* Read the status, or with @rs as HD_RS a byte of data. */
unsigned int port_read(struct port *port, unsigned int rs)
{
	unsigned int byte;

	port_set(port, HD_DATA, LINE_INPUT);
	port_set(port, HD_RS, rs ? LINE_HIGH : LINE_LOW);
	port_set(port, HD_RW, LINE_HIGH);

	byte = sample(port);
	if (port->data != HD_DATA)
		byte |= sample(port) >> HD_PIN_DB4;
	pause_ns(port->execution_ns);

	return byte;
}

/* Bring the controller into step from any state, and leave its memory alone. */
void port_start(struct port *port)
{
	const struct hd_geometry *geometry = &port->wiring->geometry;
	unsigned int i, function = HD_FUNCTION;

	for (i = 0; i < HD_INIT_STEPS; i++) {
		pause_ns(SLOW_FACTOR * port->execution_ns);
		strobe(port, HD_FUNCTION | HD_FUNCTION_8BIT);
	}
	pause_ns(port->execution_ns);

	if (port->data == HD_DATA) {
		function |= HD_FUNCTION_8BIT;
	} else {
		strobe(port, function);
		pause_ns(port->execution_ns);
	}
	if (geometry->rows > 1 || geometry->split_row)
		function |= HD_FUNCTION_2LINE;

	port_write(port, function);
	port_write(port, HD_ENTRY | HD_ENTRY_INCREMENT);
}
