/* SPDX-License-Identifier: GPL-2.0 */
/* The bus in lcdcheck's own hands, for a readable display that has been unbound */
#ifndef LCDCHECK_PORT_H
#define LCDCHECK_PORT_H

#include "gpiod-compat.h"
#include "wiring.h"

/**
 * struct port - the lines. Sets of pins are masks, and levels are the module's.
 * @wiring: where they are
 * @pins: those of the bus
 * @data: those of them that are data lines
 * @enable: the E of the controller in hand
 * @swapped: two pins to treat as crossed, or none
 * @edge_ns: the wait around each edge of E
 * @execution_ns: the wait after each byte
 * @lines: by pin
 * @modes: the state of each
 */
struct port {
	const struct wiring *wiring;
	unsigned int pins;
	unsigned int data;
	unsigned int enable;
	unsigned int swapped;
	long edge_ns;
	long execution_ns;
	struct line lines[HD_PINS];
	enum line_mode modes[HD_PINS];
};

/* port.c: these bail out on an error. */
void port_open(struct port *port, const struct wiring *wiring);
void port_close(struct port *port);
void port_set(struct port *port, unsigned int pins, enum line_mode mode);
void port_rest(struct port *port);
unsigned int port_levels(struct port *port);
void port_start(struct port *port);
void port_write(struct port *port, unsigned int word);
unsigned int port_read(struct port *port, unsigned int rs);

/* diagnose.c */
bool port_walks_bits(struct port *port);
void port_diagnose(struct port *port);

#endif /* LCDCHECK_PORT_H */
