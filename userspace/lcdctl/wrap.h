/* SPDX-License-Identifier: GPL-2.0 */
/* Text as the cells that it fills */
#ifndef LCDCTL_WRAP_H
#define LCDCTL_WRAP_H

#include "text.h"

size_t wrap_count_cells(struct text text);
struct text wrap_take_row(struct text *line, unsigned int width);

#endif /* LCDCTL_WRAP_H */
