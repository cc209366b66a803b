// SPDX-License-Identifier: GPL-2.0
/* A display's lines, be they GPIOs or an expander's pins */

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
	int level = line_get(&port->lines[line]);

	if (level < 0)
		report_bail_out("%s: %m", pin_labels[line]);

	return level != !!(port->wiring->gpio[line].flags & GPIO_ACTIVE_LOW);
}

/* Put pins in a mode, and let them settle. */
void port_set(struct port *port, unsigned int pins, enum line_mode mode)
{
	unsigned int pin, line, changed = 0;

	for_each_pin(pin, pins & port->pins) {
		line = port->order.line[pin];
		if (port->modes[line] != mode)
			changed |= BIT(line);
		port->modes[line] = mode;
	}

	if (changed && port->client.make)
		expander_set(&port->client, changed, mode);
	for_each_pin(line, port->client.make ? 0 : changed) {
		if (line_configure(&port->lines[line], host_mode(&port->wiring->gpio[line], mode)))
			report_bail_out("%s: %m", pin_labels[line]);

		/* On a Pi 5 a write may still be on its way; a read returns only after it. */
		is_high(port, line);
	}

	if (changed && port->settle_us)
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
	unsigned int pin, levels = 0, high = port->client.make ? expander_levels(&port->client) : 0;

	for_each_pin(pin, port->pins)
		if (port->client.make ? high & BIT(port->order.line[pin]) :
					is_high(port, port->order.line[pin]))
			levels |= BIT(pin);

	return levels;
}

/* Returns the levels during a pulse of E, for which it is put in @mode */
unsigned int port_sample(struct port *port, enum line_mode mode)
{
	unsigned int levels;

	port_set(port, port->enable, mode);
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
	port_set(port, HD_RS, !rs ? LINE_LOW : port->client.make ? LINE_PULLED_UP : LINE_HIGH);
	port_set(port, HD_RW, LINE_HIGH);

	byte = port_sample(port, LINE_HIGH) & port->data;
	if (!port->sender.wide)
		byte |= (port_sample(port, LINE_HIGH) & port->data) >> HD_PIN_DB4;
	usleep(port->sender.execution_us);

	return byte;
}

/* With a @client, the lines are that expander's, and are driven low. */
void port_init(struct port *port, struct wiring *wiring, const struct client *client)
{
	unsigned int pin, pins = (client ? wiring->make->wired : wiring->wired) & HD_ALL_PINS;

	*port = (struct port){
		.wiring = wiring, .pins = pins, .data = pins & HD_DATA, .enable = HD_E,
	};
	sender_init(&port->sender, wiring, strobe);
	port->sender.wide = port->data == HD_DATA;
	for_each_pin(pin, HD_ALL_PINS)
		port->order.line[pin] = pin;

	if (client)
		port->client = *client;
	if (client && pins)
		expander_open(&port->client, wiring->make);
}

/*
 * Borrow the lines and drive them low, E first. RS and the data lines are let go
 * before that, since two that touch may both have been left high.
 */
void port_open(struct port *port, struct display *display)
{
	struct wiring *wiring = &display->wiring;
	char delay_ns[sizeof("1000000\n")] = "";
	struct client client;
	int pin;

	device_read_attr(display_open(display), "bus_delay_ns", delay_ns, sizeof(delay_ns));
	display_lend(display);
	if (wiring->make &&
	    !(i2c_open(&client, wiring->adapter) && i2c_select(&client, wiring->address, true)))
		report_bail_out("/dev/i2c-%d: %m", wiring->adapter);

	port_init(port, wiring, wiring->make ? &client : NULL);
	port->settle_us = (wiring->make ? 0 : SETTLE_US) + atoi(delay_ns) / NSEC_PER_USEC;

	for (pin = HD_PINS - 1; !wiring->make && pin >= 0; pin--) {
		const struct gpio *gpio = &wiring->gpio[pin];

		port->modes[pin] = pin > HD_PIN_RS ? LINE_LOW : LINE_PULLED_DOWN;
		if (port->pins & BIT(pin) &&
		    line_request(&port->lines[pin], gpio->chip, gpio->offset,
				 host_mode(gpio, port->modes[pin])))
			report_bail_out("%s: %m", pin_labels[pin]);
	}
	port_rest(port);
	sender_await(&port->sender);
}

void port_close(struct port *port, struct display *display)
{
	unsigned int pin;

	port_rest(port);
	sender_await(&port->sender);
	for_each_pin(pin, port->pins)
		line_release(&port->lines[pin]);
	if (port->client.make)
		close(port->client.fd);
	display_give_back(display);
}
