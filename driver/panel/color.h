/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Red, green and blue lights on the display's own bus, as LEDs.
 */
#ifndef LCD6800_COLOR_H
#define LCD6800_COLOR_H

struct lcd_display;

/* color.c, with CONFIG_LEDS_CLASS */
int lcd_color_create(struct lcd_display *lcd);

#endif /* LCD6800_COLOR_H */
