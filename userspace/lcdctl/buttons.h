/* SPDX-License-Identifier: GPL-2.0 */
/* The buttons that go with a display */
#ifndef LCDCTL_BUTTONS_H
#define LCDCTL_BUTTONS_H

#include <poll.h>

#include "lcdctl.h"

/* The gpio-key overlay makes a device for each button. */
#define MAX_INPUTS	32

/**
 * struct buttons - open input devices
 * @count: how many
 * @inputs: each
 */
struct buttons {
	unsigned int count;
	struct pollfd inputs[MAX_INPUTS];
};

void buttons_open(struct buttons *buttons, const struct device *dev);
bool buttons_wait(struct buttons *buttons, double timeout_s, unsigned int *code);

#endif /* LCDCTL_BUTTONS_H */
