/* SPDX-License-Identifier: GPL-2.0 */
/* lcdcheck's own hands on the wires, which the driver lends */
#ifndef LCDCHECK_WIRE_H
#define LCDCHECK_WIRE_H

#include "../board/board.h"
#include "gpiod-compat.h"

/* Return: a file, or -1. */
int i2c_open(int adapter);
/* EBUSY if a driver has the address, unless it is @lent */
bool i2c_select(int fd, unsigned int address, bool lent);

/* Send the address alone. EOPNOTSUPP on an adapter that cannot. */
bool i2c_knock(int fd);
bool i2c_send(int fd, uint8_t byte);
bool i2c_send_pair(int fd, uint8_t first, uint8_t second);
/* Return: a byte, or -1. */
int i2c_receive(int fd);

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

void sender_init(struct sender *sender, const struct wiring *wiring,
		 void (*strobe)(struct sender *sender, unsigned int word));
/* Wait until the controller has finished, whatever it was doing. */
void sender_await(const struct sender *sender);
/* Strobe the same levels, waiting as if each time might complete a slow instruction. */
void sender_repeat(struct sender *sender, unsigned int word, unsigned int times);
/* Bring it into step from any state, and leave its memory alone. */
void sender_start(struct sender *sender);
/* Write an instruction, or with HD_RS a byte of data. */
void sender_write(struct sender *sender, unsigned int word);
/* Start it, and leave only @text on the glass. */
void sender_show(struct sender *sender, const char *text);

/* For each pin of the module, the pin whose GPIO is taken to reach it */
struct order {
	__u8 line[HD_PINS];
};

/**
 * struct port - the lines. Sets of pins are masks, and levels are the module's.
 * @sender: for instructions
 * @display: whose they are
 * @pins: those of the bus
 * @data: those of them that are data lines
 * @enable: the E of the controller in hand
 * @order: how the wires run, as far as is known or guessed
 * @settle_us: the wait after each change
 * @lines: by the pin that the device tree gives them
 * @modes: the state of each
 */
struct port {
	struct sender sender;
	struct display *display;
	unsigned int pins;
	unsigned int data;
	unsigned int enable;
	struct order order;
	unsigned int settle_us;
	struct line lines[HD_PINS];
	enum line_mode modes[HD_PINS];
};

/* These bail out on an error. */
void port_open(struct port *port, struct display *display);
void port_close(struct port *port);
void port_set(struct port *port, unsigned int pins, enum line_mode mode);
void port_rest(struct port *port);
unsigned int port_levels(struct port *port);
unsigned int port_sample(struct port *port);
unsigned int port_read(struct port *port, unsigned int rs);

void port_swap(struct port *port, unsigned int pair);
size_t port_orders(const struct port *port, unsigned int pins, struct order *orders, size_t max);
bool port_blame_order(const struct port *port);

/* The levels of all tapped pins from an instant on */
struct sample {
	uint64_t ns;
	unsigned int levels;
};

/**
 * struct tap - a spare GPIO
 * @chip: its controller in /dev; "" for that of the pin it watches
 * @offset: its number there
 * @line: the line, while it is held
 */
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

/* capture.c */
bool capture_parse(struct capture *capture, const char *list);
bool capture_start(struct capture *capture, const struct wiring *wiring);
void capture_record(struct capture *capture, int done_fd);
void capture_stop(struct capture *capture);

/* vcd.c */
void capture_write_vcd(const struct capture *capture, FILE *file);

#endif /* LCDCHECK_WIRE_H */
