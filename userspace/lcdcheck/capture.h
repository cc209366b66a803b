/* SPDX-License-Identifier: GPL-2.0 */
/* A logic analyser on spare GPIOs that are jumpered to the bus */
#ifndef LCDCHECK_CAPTURE_H
#define LCDCHECK_CAPTURE_H

#include "gpiod-compat.h"
#include "wiring.h"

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

#endif /* LCDCHECK_CAPTURE_H */
