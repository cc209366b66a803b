/* SPDX-License-Identifier: GPL-2.0 */
/* For tests of text: each runs twice, with whole writes and with a byte a write(). */
#ifndef LCD_TEST_TEXT_H
#define LCD_TEST_TEXT_H

#include "harness.h"

/* A cell that the driver has drawn, in EXPECT_GLASS() */
#define DRAWN	LCD_ANY_GLYPH

#define TEXT_FIXTURE(name, node)				\
	FIXTURE_VARIANT(name) {					\
		bool bytewise;					\
	};							\
	FIXTURE(name) {						\
		struct lcd lcd;					\
	};							\
	FIXTURE_SETUP(name)					\
	{							\
		ASSERT_TRUE(lcd_setup(&self->lcd, node));	\
		self->lcd.bytewise = variant->bytewise;		\
	}							\
	FIXTURE_VARIANT_ADD(name, whole) { false };		\
	FIXTURE_VARIANT_ADD(name, bytewise) { true };		\
	LCD_FIXTURE_TEARDOWN(name)

/* The cells from @col on have the font's dots for the wide string @chars. */
#define EXPECT_DRAWN(row, col, chars)	EXPECT_SYNCED(lcd_shows_drawn(&self->lcd, row, col, chars))
#define SET_ATTR(attr, value)		MUST(!lcd_set_attr(&self->lcd, attr, value))

#endif /* LCD_TEST_TEXT_H */
