/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The device tree's account of a display. Every error has been logged.
 */
#ifndef LCD6800_PROPERTIES_H
#define LCD6800_PROPERTIES_H

#include <linux/types.h>

struct device;
struct lcd_display;
struct lcd_layout;

int lcd_optional_flag(struct device *dev, const char *name, bool *value);
int lcd_count_lines(struct device *dev, const char *name, int either, int or);
int lcd_read_properties(struct lcd_display *lcd, struct lcd_layout *layout);

#endif /* LCD6800_PROPERTIES_H */
