/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a kselftest includes, before anything else:
 *
 *	LCD_FIXTURE(text, "lcd-16x2");
 *
 *	TEST_F(text, newline_starts_the_next_row)
 *	{
 *		PRINT("one\ntwo");
 *		EXPECT_GLASS("one", "two");
 *	}
 *
 * The macros act on self->lcd, and those that expect wait for the glass first.
 * For any other display use lcd.h: EXPECT_TRUE(lcd_shows(other, ROWS("one"))).
 */
#ifndef LCD_TEST_HARNESS_H
#define LCD_TEST_HARNESS_H

#include "kselftest_harness.h"

#include "lcd.h"
#include "page.h"

#define ROWS(...)	((const char *const[]){ __VA_ARGS__, NULL })
#define DOTS(...)	((const __u8[HD_TALL_GLYPH_ROWS]) { __VA_ARGS__ })

/* For a fixture with a setup of its own and a member "lcd" */
#define LCD_FIXTURE_TEARDOWN(name)					\
	FIXTURE_TEARDOWN(name)						\
	{								\
		EXPECT_TRUE(lcd_teardown(&self->lcd));			\
	}								\
	FIXTURE_DATA(name)

/* A fixture that starts lcd6800 on @node, which may be taken from a variant */
#define LCD_FIXTURE(name, node)						\
	FIXTURE(name) {							\
		struct lcd lcd;						\
	};								\
	FIXTURE_SETUP(name)						\
	{								\
		ASSERT_TRUE(lcd_setup(&self->lcd, node));		\
	}								\
	LCD_FIXTURE_TEARDOWN(name)

/*
 * One whose tests bind a driver themselves, or adjust the panel and call lcd_start().
 * The panel is fresh, so a test that skips is not judged on what the last one left.
 */
#define LCD_FIXTURE_UNSTARTED(name, node)				\
	FIXTURE(name) {							\
		struct lcd lcd;						\
	};								\
	FIXTURE_SETUP(name)						\
	{								\
		ASSERT_TRUE(lcd_describe(&self->lcd, node));		\
		ASSERT_TRUE(lcd_power_on(&self->lcd));			\
	}								\
	LCD_FIXTURE_TEARDOWN(name)

/* Unlike the harness's own, these are one statement each, and safe under a bare if or for. */
#define MUST(condition)		({ ASSERT_TRUE(condition); })
#define SHOULD(condition)	({ EXPECT_TRUE(condition); })

/* @literal may hold NULs. */
#define PRINT(literal)	MUST(lcd_write(&self->lcd, "" literal, sizeof(literal) - 1))
#define PRINTF(...)	MUST(lcd_printf(&self->lcd, __VA_ARGS__))
#define SYNC()		MUST(lcd_sync(&self->lcd))
#define LOOK()		MUST(lcd_look(&self->lcd))
#define INJECT(...)	MUST(lcd_inject(&self->lcd, (struct lcdsim_fault){ __VA_ARGS__ }))
#define DEFECTS(...)	MUST(lcd_set_defects(&self->lcd, (struct lcdsim_defects){ __VA_ARGS__ }))
#define PRESS(...)	MUST(lcd_press(&self->lcd, (struct lcdsim_press){ __VA_ARGS__ }))

#define START()		MUST(lcd_start(&self->lcd, LCD6800))
#define TURN_TO_PAGE(n)	MUST(lcd_turns_to_page(&self->lcd, n))

/* A glyph for tests that need one, and the escape that puts it in slot @n */
#define HEART		DOTS(0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04)
#define DEFINE_HEART(n)	"\033[LG" #n "000a1f1f0e040000;"

#define EXPECT_SYNCED(check)	({ bool glass_is_right = lcd_sync(&self->lcd) && (check); \
				   EXPECT_TRUE(glass_is_right); })

#define EXPECT_GLASS(...)		EXPECT_SYNCED(lcd_shows(&self->lcd, ROWS(__VA_ARGS__)))
#define EXPECT_DOTS(row, col, dots)	EXPECT_SYNCED(lcd_shows_dots(&self->lcd, row, col, dots))
#define EXPECT_CURSOR(row, col, flags)	EXPECT_SYNCED(lcd_shows_cursor(&self->lcd, row, col, flags))
#define EXPECT_NO_CURSOR()		EXPECT_CURSOR(LCD_NOWHERE, LCD_NOWHERE, 0)

#endif /* LCD_TEST_HARNESS_H */
