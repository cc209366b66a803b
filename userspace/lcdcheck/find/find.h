/* SPDX-License-Identifier: GPL-2.0 */
/* The searches, which return whether a person has seen the text */
#ifndef LCDCHECK_FIND_H
#define LCDCHECK_FIND_H

#include "../checks/checks.h"

bool find_order(struct display *display);
bool find_on_i2c(struct display *display, int bus);

#endif /* LCDCHECK_FIND_H */
