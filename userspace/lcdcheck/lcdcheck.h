/* SPDX-License-Identifier: GPL-2.0 */
/* The four checks. Each reports its own results. */
#ifndef LCDCHECK_H
#define LCDCHECK_H

#include "capture.h"
#include "display.h"

/* lines.c: returns whether the driver has all its lines, which the others need. */
bool check_lines(struct wiring *wiring, const char *path, const char *name);

/* tap.c */
void check_tap(struct display *display, struct capture *capture, const char *vcd_path);

/* readback.c */
void check_read_back(struct display *display);

/* eye.c */
void check_by_eye(struct display *display);

/* overlay.c: note the lines of config.txt for this wiring, with another glass and ROM. */
void note_overlay(const struct wiring *wiring, const struct hd_geometry *geometry,
		  unsigned int rom);

#endif /* LCDCHECK_H */
