// SPDX-License-Identifier: GPL-2.0
/* What each ioctl does to the glass. The marquee and READ_RAM have tests of their own. */
#include "lib/harness.h"

#include <fcntl.h>
#include <linux/lcd6800.h>
#include <sys/ioctl.h>

#define CALL(request, arg)	MUST(!lcd_ioctl(&self->lcd, request, arg))
#define SET_MODE(bits, state)	CALL(LCD_IOC_SET_MODE, (&(struct lcd_mode){ bits, state }))
#define SET_CURSOR(row, col)	CALL(LCD_IOC_SET_CURSOR, (&(struct lcd_cursor){ row, col }))
#define SHIFT(target, count)	CALL(LCD_IOC_SHIFT, (&(struct lcd_shift){ target, count }))

static const struct lcd_glyph heart = { .slot = 5, .rows = { 0, 10, 31, 31, 14, 4, 0, 1 } };

static bool write_at(struct lcd *lcd, struct lcd_write_at at, const char *text)
{
	at.len = strlen(text);
	memcpy(at.text, text, at.len);

	return !lcd_ioctl(lcd, LCD_IOC_WRITE_AT, &at);
}

#define WRITE_AT(text, ...) MUST(write_at(&self->lcd, (struct lcd_write_at){ __VA_ARGS__ }, text))

LCD_FIXTURE(call, "lcd-16x2");

TEST_F(call, info_describes_the_display)
{
	const struct lcd_info expected = {
		.abi_version = 3, .caps = LCD_CAP_BACKLIGHT, .rows = 2, .cols = 16,
		.bus_width = 4, .rom = LCD_ROM_A00, .controllers = 1,
	};
	struct lcd_info info;

	memset(&info, 0xff, sizeof(info));
	CALL(LCD_IOC_GET_INFO, &info);
	EXPECT_EQ(0, memcmp(&expected, &info, sizeof(info)));
}

TEST_F(call, winsize_and_sysfs_give_the_size)
{
	struct winsize size;

	CALL(TIOCGWINSZ, &size);
	EXPECT_EQ(2, size.ws_row);
	EXPECT_EQ(16, size.ws_col);
	EXPECT_STREQ("2", lcd_attr(&self->lcd, "rows"));
	EXPECT_STREQ("16", lcd_attr(&self->lcd, "columns"));
}

TEST_F(call, clear_blanks_homes_and_unshifts_without_a_clear_instruction)
{
	PRINT("one\ntwo\033[LR\033[LC");
	SYNC();
	CALL(LCD_IOC_CLEAR, NULL);
	EXPECT_GLASS("");
	EXPECT_CURSOR(0, 0, HD_CELL_CURSOR);
	EXPECT_EQ(1, lcd_counters(&self->lcd)->clears);
}

TEST_F(call, home_unshifts_and_keeps_the_text)
{
	PRINT("one\ntwo\033[LR");
	EXPECT_GLASS(" one", " two");
	CALL(LCD_IOC_HOME, NULL);
	PRINT("O");
	EXPECT_GLASS("One", "two");
}

TEST_F(call, reset_restores_the_defaults)
{
	struct lcd_glyph glyph = heart;

	CALL(LCD_IOC_SET_GLYPH, &glyph);
	PRINT("text\033[LC\033[L-\033[?7h\033[Ld");
	CALL(LCD_IOC_RESET, NULL);
	PRINT("\5 is blank; cut here");
	EXPECT_GLASS("\5 is blank; cut");
	EXPECT_DOTS(0, 0, DOTS(0));
	EXPECT_NO_CURSOR();
	EXPECT_TRUE(self->lcd.state.backlight);
}

TEST_F(call, reset_brings_a_controller_back_into_step)
{
	INJECT(.kind = LCDSIM_EXTRA_STROBE, .strobe = 1);
	PRINT("garbled");
	SYNC();
	ASSERT_FALSE(lcd_matches(&self->lcd, ROWS("garbled")));
	sleep_ms(5);
	CALL(LCD_IOC_RESET, NULL);
	PRINT("mended");
	EXPECT_GLASS("mended");
	MUST(lcd_forgive(&self->lcd));
}

TEST_F(call, cursor_is_set_and_read)
{
	struct lcd_cursor cursor;

	SET_MODE(LCD_MODE_CURSOR, LCD_MODE_CURSOR);
	SET_CURSOR(1, 13);
	EXPECT_CURSOR(1, 13, HD_CELL_CURSOR);
	PRINT("a");
	CALL(LCD_IOC_GET_CURSOR, &cursor);
	EXPECT_EQ(1, cursor.row);
	EXPECT_EQ(14, cursor.col);

	PRINT("bcd");
	EXPECT_GLASS("", "             abc");
	CALL(LCD_IOC_GET_CURSOR, &cursor);
	EXPECT_EQ(15, cursor.col);
}

TEST_F(call, mode_changes_only_the_bits_in_its_mask)
{
	struct lcd_mode mode;

	PRINT("a");
	SET_MODE(LCD_MODE_BLINK | LCD_MODE_BACKLIGHT, LCD_MODE_BLINK);
	EXPECT_GLASS("a");
	EXPECT_CURSOR(0, 1, HD_CELL_BLINK);
	EXPECT_FALSE(self->lcd.state.backlight);

	PRINT("\033[LC");
	CALL(LCD_IOC_GET_MODE, &mode);
	EXPECT_EQ(LCD_MODE_DISPLAY | LCD_MODE_CURSOR | LCD_MODE_BLINK, mode.value);
	EXPECT_EQ(0x7ff, mode.mask);

	SET_MODE(LCD_MODE_DISPLAY, 0);
	EXPECT_GLASS("");
	CALL(LCD_IOC_SET_MODE, &mode);
	EXPECT_GLASS("a");
}

TEST_F(call, right_to_left_mirrors_writing)
{
	SET_MODE(LCD_MODE_RIGHT_TO_LEFT, LCD_MODE_RIGHT_TO_LEFT);
	PRINT("\fabx\bc\nrow is cut at the left");
	EXPECT_GLASS("             cba", "ht ta tuc si wor");
	PRINT("\nA\n");
	EXPECT_GLASS("               A", "ht ta tuc si wor");
}

TEST_F(call, shift_on_write_moves_the_text_under_the_cursor)
{
	SET_CURSOR(0, 15);
	SET_MODE(LCD_MODE_SHIFT_ON_WRITE | LCD_MODE_CURSOR,
		 LCD_MODE_SHIFT_ON_WRITE | LCD_MODE_CURSOR);
	PRINT("12x\b3");
	EXPECT_GLASS("            123");
	EXPECT_CURSOR(0, 15, HD_CELL_CURSOR);
	PRINT("4567890abcdefghijklmnopqrstuvw");
	EXPECT_GLASS("ijklmnopqrstuvw");
	EXPECT_CURSOR(0, 15, HD_CELL_CURSOR);
}

TEST_F(call, shift_on_write_follows_the_direction_of_writing)
{
	SET_MODE(LCD_MODE_SHIFT_ON_WRITE | LCD_MODE_RIGHT_TO_LEFT,
		 LCD_MODE_SHIFT_ON_WRITE | LCD_MODE_RIGHT_TO_LEFT);
	PRINT("abc");
	EXPECT_GLASS(" cba");
}

TEST_F(call, raw_mode_sends_bytes_as_they_are)
{
	SET_MODE(LCD_MODE_RAW, LCD_MODE_RAW);
	PRINT("\303\244\\");
	WRITE_AT("\303\244~", .row = 1);
	EXPECT_GLASS("\303\244\\", "\303\244~");
}

TEST_F(call, shift_moves_the_cursor_within_its_row)
{
	SHIFT(LCD_SHIFT_CURSOR, 3);
	PRINT("a");
	SHIFT(LCD_SHIFT_CURSOR, -LCD_SHIFT_MAX);
	PRINT("b");
	SHIFT(LCD_SHIFT_CURSOR, LCD_SHIFT_MAX);
	PRINT("c");
	EXPECT_GLASS("b  a           c");
}

TEST_F(call, shift_rotates_the_display_and_is_read_back)
{
	struct lcd_shift shift;

	PRINT("one\ntwo\033[LC");
	SHIFT(LCD_SHIFT_DISPLAY, -2);
	EXPECT_GLASS("e", "o");
	EXPECT_CURSOR(1, 1, HD_CELL_CURSOR);
	SHIFT(LCD_SHIFT_DISPLAY, -24);
	EXPECT_GLASS("              on", "              tw");
	EXPECT_NO_CURSOR();

	CALL(LCD_IOC_GET_SHIFT, &shift);
	EXPECT_EQ(14, shift.count);
	SHIFT(shift.target, -shift.count);
	EXPECT_GLASS("one", "two");
}

TEST_F(call, glyph_is_set_read_and_freed)
{
	struct lcd_glyph glyph = heart;

	PRINT("\5");
	CALL(LCD_IOC_SET_GLYPH, &glyph);
	EXPECT_DOTS(0, 0, heart.rows);

	memset(glyph.rows, 0xff, sizeof(glyph.rows));
	CALL(LCD_IOC_GET_GLYPH, &glyph);
	EXPECT_EQ(LCD_GLYPH_DEFINED, glyph.flags);
	EXPECT_EQ(0, memcmp(heart.rows, glyph.rows, sizeof(glyph.rows)));

	CALL(LCD_IOC_FREE_GLYPH, &glyph);
	EXPECT_DOTS(0, 0, DOTS(0));
	CALL(LCD_IOC_GET_GLYPH, &glyph);
	EXPECT_EQ(0, glyph.flags);
}

TEST_F(call, write_at_pads_aligns_and_cuts)
{
	PRINT("................\n................");
	WRITE_AT("ab", .col = 1, .width = 4);
	WRITE_AT("cd", .col = 6, .width = 4, .align = LCD_ALIGN_RIGHT);
	WRITE_AT("ef", .col = 11, .width = 5, .align = LCD_ALIGN_CENTER);
	WRITE_AT("too long", .row = 1, .width = 3, .align = LCD_ALIGN_RIGHT);
	WRITE_AT("", .row = 1, .col = 4, .width = 1);
	WRITE_AT("end", .row = 1, .col = 9);
	EXPECT_GLASS(".ab  .  cd. ef", "too. ....end");
}

TEST_F(call, write_at_counts_cells_not_bytes)
{
	WRITE_AT("\357\273\277a\314\210 5\302\260", .width = 6, .align = LCD_ALIGN_RIGHT);
	WRITE_AT("5\337", .row = 1);
	EXPECT_GLASS("  \341 5\337", "5\337");
}

TEST_F(call, write_at_that_states_its_encoding_is_safe_from_other_openers)
{
	int other = open(self->lcd.path, O_WRONLY);

	WRITE_AT("5\302\260", .width = 4, .flags = LCD_TEXT_UTF8);
	WRITE_AT("5\302\260", .col = 4, .width = 4, .flags = LCD_TEXT_RAW);
	WRITE_AT("5\302\260", .col = 8);
	ASSERT_EQ(3, write(other, "\033%@", 3));
	WRITE_AT("5\302\260", .row = 1, .width = 4, .flags = LCD_TEXT_UTF8);
	WRITE_AT("5\302\260", .row = 1, .col = 4, .width = 4, .flags = LCD_TEXT_RAW);
	WRITE_AT("5\302\260", .row = 1, .col = 8);
	EXPECT_GLASS("5\337  5\302\260 5\337", "5\337  5\302\260 5\302\260");

	/* The flags have left the mode as it was. */
	WRITE_AT("", .flags = LCD_TEXT_UTF8);
	PRINT("\f\302\260");
	EXPECT_GLASS("\302\260");
}

TEST_F(call, write_at_obeys_no_escape_and_leaves_the_cursor)
{
	PRINT("a");
	WRITE_AT("\033[2J\f\n\r\b\t.", .row = 1);
	PRINT("b");
	EXPECT_GLASS("ab", " [2J     .");
}

LCD_FIXTURE(one_row, "ioctl-16x1");

TEST_F(one_row, info_follows_the_device_tree)
{
	struct lcd_info info;

	CALL(LCD_IOC_GET_INFO, &info);
	EXPECT_EQ(LCD_CAP_READ, info.caps);
	EXPECT_EQ(8, info.bus_width);
	EXPECT_EQ(LCD_ROM_CYRILLIC, info.rom);
}

TEST_F(one_row, tall_glyph_shows_all_eleven_rows)
{
	const struct lcd_glyph tall = {
		.slot = 3, .flags = LCD_GLYPH_TALL, .rows = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11 },
	};
	struct lcd_glyph glyph = tall;

	SET_MODE(LCD_MODE_TALL_FONT, LCD_MODE_TALL_FONT);
	CALL(LCD_IOC_SET_GLYPH, &glyph);
	PRINT("\6");
	EXPECT_DOTS(0, 0, tall.rows);
	EXPECT_TRUE(self->lcd.glass.cell[0][0].flags & HD_CELL_TALL);

	memset(glyph.rows, 0, sizeof(glyph.rows));
	CALL(LCD_IOC_GET_GLYPH, &glyph);
	EXPECT_EQ(0, memcmp(tall.rows, glyph.rows, sizeof(glyph.rows)));
}

TEST_F(one_row, tall_font_has_four_slots_for_drawn_characters)
{
	SET_MODE(LCD_MODE_TALL_FONT, LCD_MODE_TALL_FONT);
	PRINT("\303\200\303\210\303\214\303\222\303\231");
	EXPECT_GLASS(LCD_ANY_GLYPH LCD_ANY_GLYPH LCD_ANY_GLYPH LCD_ANY_GLYPH "U");
}

TEST_HARNESS_MAIN
