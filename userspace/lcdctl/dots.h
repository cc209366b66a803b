/* SPDX-License-Identifier: GPL-2.0 */
/* A glyph's dots, as people write them down */
#ifndef LCDCTL_DOTS_H
#define LCDCTL_DOTS_H

#include "input.h"

#define GLYPH_WIDTH	5

void dots_parse(struct input in, unsigned char *rows, unsigned int height);

#endif /* LCDCTL_DOTS_H */
