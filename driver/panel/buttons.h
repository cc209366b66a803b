/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Buttons on the display's own bus, as an input device.
 */
#ifndef LCD6800_BUTTONS_H
#define LCD6800_BUTTONS_H

struct lcd_buttons;
struct lcd_display;

/* buttons.c, with CONFIG_INPUT */
int lcd_buttons_create(struct lcd_display *lcd);
void lcd_buttons_watch(struct lcd_buttons *buttons);

#endif /* LCD6800_BUTTONS_H */
