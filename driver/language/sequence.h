/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What complete escape sequences do to the screen.
 */
#ifndef LCD6800_SEQUENCE_H
#define LCD6800_SEQUENCE_H

#include <linux/minmax.h>
#include <linux/types.h>

#include "screen/screen.h"

/* Numbers in sequences stop growing here, far beyond any screen */
#define LCD_NUMBER_MAX		9999

/* Read the digits at @pos, if any, and step over them */
static inline unsigned int lcd_parse_number(const u8 **pos)
{
	unsigned int value = 0;

	for (; **pos >= '0' && **pos <= '9'; (*pos)++)
		value = min_t(unsigned int, value * 10 + **pos - '0',
			      LCD_NUMBER_MAX);

	return value;
}

/* ansi.c */
void lcd_ansi_escape(struct lcd_screen *screen, const u8 *sequence);
unsigned int lcd_ansi_layer(const u8 *sequence);
void lcd_ansi_csi(struct lcd_screen *screen, const u8 *sequence);

/* lcode.c */
bool lcd_lcode_is_complete(const u8 *code, size_t len);
void lcd_lcode_run(struct lcd_screen *screen, const u8 *code);

#endif /* LCD6800_SEQUENCE_H */
