/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCD_TEST_DESCRIBE_H
#define LCD_TEST_DESCRIBE_H

#include "lcd.h"

unsigned int lcd_panel_of(const char *node);

#endif /* LCD_TEST_DESCRIBE_H */
