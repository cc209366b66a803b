/* SPDX-License-Identifier: GPL-2.0 */
/* The searches, which report their own results. A @bus of -1 is the display's own, or any. */
#ifndef LCDCHECK_FIND_H
#define LCDCHECK_FIND_H

#include "../checks/checks.h"

/* Return: false if the person would rather look on I2C. */
bool find_order(struct display *display);
void find_on_i2c(struct display *display, int bus);
/* This asks and writes nothing. Return: the exit status. */
int find_list(struct display *display, int bus);

/* make.c: fills in the make of the display that @wiring and @client stand for */
bool find_make(struct wiring *wiring, const struct client *client);

#endif /* LCDCHECK_FIND_H */
