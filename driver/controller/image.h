/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a controller holds or should hold, and the way from one to the other.
 */
#ifndef LCD6800_IMAGE_H
#define LCD6800_IMAGE_H

#include <linux/types.h>

#include "hd44780.h"

#define LCD_MAX_CHIPS	2

/* In an image that was sent, "not known"; in one that is wanted, "any" */
#define LCD_ANY		(-1)

/*
 * A byte of CGRAM or DDRAM goes by the instruction that points the address
 * counter at it. That makes one range of both memories, glyphs first.
 */
#define LCD_RAM_START	HD44780_CGRAM
#define LCD_RAM_END	(HD44780_DDRAM + HD44780_SECOND_LINE + HD44780_LINE_SIZE)

/**
 * struct lcd_chip_image - one controller; any field may be %LCD_ANY
 * @function: the function set instruction
 * @control: the display control instruction
 * @address: where the address counter, and so the cursor, points
 * @contrast: only in an image that was sent, and only if an instruction sets it
 * @shift: cells that the display is shifted to the left; 0 or any if wanted
 * @ram: both memories, from %LCD_RAM_START on
 *
 * A wanted image has its text and its cursor where they are with no shift.
 *
 * The controller always increments: the screen does the rest by moving text. That
 * cannot be read back, and this way it can be set again at any time unseen.
 */
struct lcd_chip_image {
	s16 function;
	s16 control;
	s16 address;
	s16 contrast;
	s16 shift;
	s16 ram[LCD_RAM_END];
};

/**
 * struct lcd_image - a frame; guarded by &lcd_display.bus_lock
 * @chips: each controller's part
 */
struct lcd_image {
	struct lcd_chip_image chips[LCD_MAX_CHIPS];
};

/* Carries an instruction to the controller. Returns 0 or a negative errno. */
typedef int (*lcd_send_fn)(void *context, u16 instruction);

/* diff.c */
void lcd_image_forget(struct lcd_chip_image *image);
int lcd_image_next_address(const struct lcd_chip_image *image, int address);
int lcd_diff(struct lcd_chip_image *sent, const struct lcd_chip_image *wanted,
	     lcd_send_fn send, void *context);

/* shift.c */
int lcd_image_line_size(const struct lcd_chip_image *image);
int lcd_image_turn(const struct lcd_chip_image *image, int address, int cells);
bool lcd_shift_is_settled(const struct lcd_chip_image *sent, const struct lcd_chip_image *wanted,
			  int address);
int lcd_shift_choose(const struct lcd_chip_image *sent, const struct lcd_chip_image *wanted);

#endif /* LCD6800_IMAGE_H */
