/* SPDX-License-Identifier: GPL-2.0 */
/* lcdcheck's own hands on the wires. An error bails out, unless a function returns it. */
#ifndef LCDCHECK_WIRE_H
#define LCDCHECK_WIRE_H

#include "gpiod-compat.h"

/* The registers of an MCP23008. An MCP23017 has a pair in place of each. */
enum { MCP_IODIR, MCP_IOCON = 5, MCP_GPPU, MCP_INTF, MCP_GPIO = 9, MCP_OLAT, MCP_REGISTERS };

#define NO_REGISTER	(-1)

/**
 * struct client - a chip on I2C
 * @fd: its bus
 * @adapter: that bus's number
 * @address: its address
 * @make: how it is wired, once expander_open() has been called
 * @registers: an expander's, as last written; a PCF8574 has only the latch
 */
struct client {
	int fd;
	int adapter;
	unsigned int address;
	const struct make *make;
	unsigned int registers[MCP_REGISTERS];
};

/**
 * struct sender - the way to a controller; the first member of what provides it
 * @strobe: pulse E, with RW low and these pins high
 * @wide: a strobe carries all eight bits
 * @oled: the controller is a WS0010
 * @one_line: it drives one line
 * @execution_us: the wait after each byte
 * @slow_us: and after Clear or Home
 */
struct sender {
	void (*strobe)(struct sender *sender, unsigned int word);
	bool wide;
	bool oled;
	bool one_line;
	unsigned int execution_us;
	unsigned int slow_us;
};

/* For each pin of the module, the pin whose line is taken to reach it */
struct order {
	__u8 line[HD_PINS];
};

/**
 * struct port - a display's lines. Sets of pins are masks, and levels are the module's.
 * @sender: for instructions
 * @wiring: whose they are
 * @pins: those of the bus
 * @data: those of them that are data lines
 * @enable: the E of the controller in hand
 * @order: how the wires run, as far as is known or guessed
 * @settle_us: the wait after each change
 * @client: the expander, if it has a make
 * @lines: otherwise the GPIOs, by the pin that the device tree gives them
 * @modes: the state of each line
 */
struct port {
	struct sender sender;
	struct wiring *wiring;
	unsigned int pins;
	unsigned int data;
	unsigned int enable;
	struct order order;
	unsigned int settle_us;
	struct client client;
	struct line lines[HD_PINS];
	enum line_mode modes[HD_PINS];
};

/* The levels of all tapped pins from an instant on */
struct sample {
	uint64_t ns;
	unsigned int levels;
};

/* A spare GPIO. Its controller in /dev is "" for that of the pin that it watches. */
struct tap {
	char chip[64];
	unsigned int offset;
	struct line line;
};

/**
 * struct capture - the taps, and what they have seen
 * @tapped: a bit for each pin that has one
 * @taps: by pin
 * @samples: the levels at the start, then after each edge
 * @count: their number
 * @lost: edges that are known to have been missed
 */
struct capture {
	unsigned int tapped;
	struct tap taps[HD_PINS];
	struct sample *samples;
	size_t count;
	unsigned int lost;
};

/* i2c-dev.c */
bool i2c_load(void);
bool i2c_open(struct client *client, int adapter);
bool i2c_select(struct client *client, unsigned int address, bool lent);
bool i2c_answers(const struct client *client);
void i2c_put(const struct client *client, int reg, uint8_t byte);
unsigned int i2c_get(const struct client *client, int reg);

/* expander.c */
enum i2c_chip expander_identify(const struct client *client);
void expander_open(struct client *client, const struct make *make);
void expander_set(struct client *client, unsigned int pins, enum line_mode mode);
unsigned int expander_levels(const struct client *client);

/* instructions.c */
void sender_init(struct sender *sender, const struct wiring *wiring,
		 void (*strobe)(struct sender *sender, unsigned int word));
void sender_await(const struct sender *sender);
void sender_repeat(struct sender *sender, unsigned int word, unsigned int times);
void sender_start(struct sender *sender);
void sender_write(struct sender *sender, unsigned int word);
void sender_show(struct sender *sender, const char *text);

/* port.c */
void port_open(struct port *port, struct display *display);
void port_close(struct port *port, struct display *display);
void port_init(struct port *port, struct wiring *wiring, const struct client *client);
void port_set(struct port *port, unsigned int pins, enum line_mode mode);
void port_rest(struct port *port);
unsigned int port_levels(struct port *port);
unsigned int port_sample(struct port *port, enum line_mode mode);
unsigned int port_read(struct port *port, unsigned int rs);

/* order.c */
void order_swap(struct order *order, unsigned int pair);
size_t order_list(struct order from, unsigned int pins, struct order *orders, size_t max);
bool order_blame(const struct order *order);

/* capture.c and vcd.c */
bool capture_parse(struct capture *capture, const char *list);
bool capture_start(struct capture *capture, const struct wiring *wiring);
void capture_record(struct capture *capture, int done_fd);
void capture_stop(struct capture *capture);
void capture_write_vcd(const struct capture *capture, FILE *file);

#endif /* LCDCHECK_WIRE_H */
