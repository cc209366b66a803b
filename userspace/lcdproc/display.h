/* SPDX-License-Identifier: GPL-2.0 */
/* Keeping hold of the display, though LCDd gives up root once it has started */
#ifndef LCDPROC_DISPLAY_H
#define LCDPROC_DISPLAY_H

#include "frame.h"
#include "settings.h"

/* A display that has gone has no cells. */
const struct lcd_info *display_info(void);

int display_start(const struct settings *settings);
void display_show(struct frame frame, const struct settings *settings);
void display_stop(void);

#endif /* LCDPROC_DISPLAY_H */
