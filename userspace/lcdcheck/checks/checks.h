/* SPDX-License-Identifier: GPL-2.0 */
/* The checks, which report their own results, and the probes that they and the searches use */
#ifndef LCDCHECK_CHECKS_H
#define LCDCHECK_CHECKS_H

#include "../wire/wire.h"
#include "model/glass.h"

#define NEEDS_ROOT	"needs root: run lcdcheck with sudo"
#define MEND		"Switch off, mend that, and run lcdcheck again."
#define REORDER		"Switch off and mend that, or let lcdcheck --find give the overlay this order."
#define RESOLDER	"Switch off, and check the solder joints between the backpack and the module. If they are sound, it may be of another make: run sudo lcdcheck --find."
#define ST7032_CONTRAST	"Set the contrast: try lcdctl contrast 40, or others from 0 to 63. Then give it as contrast= in config.txt, and on 5 V add supply_5v."
#define HIGH_PINS	"the data wires go to DB4-DB7 (module pins 11-14), not to DB0-DB3"

enum verdict {
	WIRES_UNSEEN,	/* the check has not run */
	WIRES_SOUND,
	WIRES_HIDDEN,	/* none is shorted, but an open one would not show */
	WIRES_LOOSE,	/* they seem to lead nowhere */
	WIRES_CROSSED,	/* E has changed places, and &port.order says with which */
	WIRES_FAULTY,
};

/* A step of the tap, which goes on from the one before: calls, and what they do to the glass */
struct scene {
	const char *name;
	void (*play)(const struct device *dev);
	void (*foresee)(struct hd_glass *glass);
};

#define SCENES	6

bool check_lines(struct display *display, const char *path, const char *name);
enum verdict check_wires(struct display *display);
void check_tap(struct display *display, struct capture *capture, const char *vcd_path);
bool check_read_back(struct display *display, enum verdict wires);
void check_by_eye(struct display *display);

/* wires-pull-ups.c */
enum verdict probe_pull_ups(struct port *port);

/* read-back-controls.c and read-back-data.c, only for wiring that may be read */
bool enable_rises(struct port *port, enum line_mode mode);
bool probe_controls(struct port *port);
bool probe_echo(struct port *port, enum verdict wires);
bool probe_data(struct port *port);
bool probe_memory(struct port *port);

/* tap-scenes.c */
extern const struct scene scenes[SCENES];
bool scene_is_shown(const struct hd_panel *panel, const struct hd_glass *expected, bool explain);

#endif /* LCDCHECK_CHECKS_H */
