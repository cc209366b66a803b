/* SPDX-License-Identifier: GPL-2.0 */
/* The checks, which report their own results */
#ifndef LCDCHECK_CHECKS_H
#define LCDCHECK_CHECKS_H

#include "../wire/wire.h"
#include "model/glass.h"

enum verdict {
	WIRES_SOUND,
	WIRES_HIDDEN,	/* none is shorted, but an open one would not show */
	WIRES_LOOSE,	/* they seem to lead nowhere */
	WIRES_CROSSED,	/* E has changed places, and &port.order says with which */
	WIRES_FAULTY,
};

/* probe.c: any verdict but the first comes with notes. */
enum verdict probe_pull_ups(struct port *port);

/* listen.c, for readable wiring only */
bool probe_is_shifted(struct port *port);
bool probe_controls(struct port *port);
bool probe_data(struct port *port);

/**
 * struct scene - one step; each goes on from the one before
 * @name: for its result
 * @play: makes the calls
 * @foresee: changes a glass as the calls should
 */
struct scene {
	const char *name;
	void (*play)(const struct device *dev);
	void (*foresee)(struct hd_glass *glass);
};

#define SCENES	6

extern const struct scene scenes[SCENES];

/* Compare what a model shows with @expected, and if @explain, note a difference. */
bool scene_is_shown(const struct hd_panel *panel, const struct hd_glass *expected, bool explain);

/* These bail out on an error. */
void keeper_start(const struct device *dev);
void keeper_finish(void);

#define MEND	"Switch off, mend that, and run lcdcheck again."
#define REORDER	"Switch off and mend that, or let lcdcheck --find give the overlay this order."
#define NEEDS_ROOT	"needs root: run lcdcheck with sudo"

/* lines.c: returns whether the driver has all its lines, which the others need. */
bool check_lines(struct display *display, const char *path, const char *name);

/* wires.c */
enum verdict check_wires(struct display *display);
bool check_read_back(struct display *display, enum verdict wires);

/* tap.c */
void check_tap(struct display *display, struct capture *capture, const char *vcd_path);

/* eye.c */
void check_by_eye(struct display *display, bool lend);

#endif /* LCDCHECK_CHECKS_H */
