// SPDX-License-Identifier: GPL-2.0
/* Every shape of glass. The panels are spelled out here, not taken from the nodes. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

#define REPAIR_MS	500

FIXTURE(size) {
	struct lcd lcd;
};

FIXTURE_VARIANT(size) {
	const char *node;
	struct hd_geometry glass;
};

FIXTURE_VARIANT_ADD(size, 8x1) { "size-8x1", { 1, 8 } };
FIXTURE_VARIANT_ADD(size, 8x2) { "size-8x2", { 2, 8 } };
FIXTURE_VARIANT_ADD(size, 16x1) { "size-16x1", { 1, 16 } };
FIXTURE_VARIANT_ADD(size, 16x1_split) { "size-16x1-split", { 1, 16, .split_row = true } };
FIXTURE_VARIANT_ADD(size, 16x2) { "size-16x2", { 2, 16 } };
FIXTURE_VARIANT_ADD(size, 16x4_at_10) { "size-16x4", { 4, 16, 0x10 } };
FIXTURE_VARIANT_ADD(size, 16x4_at_14) { "size-16x4-wide", { 4, 16, 0x14 } };
FIXTURE_VARIANT_ADD(size, 20x2) { "size-20x2", { 2, 20 } };
FIXTURE_VARIANT_ADD(size, 20x4) { "size-20x4", { 4, 20, 0x14 } };
FIXTURE_VARIANT_ADD(size, 24x2) { "size-24x2", { 2, 24 } };
FIXTURE_VARIANT_ADD(size, 40x2) { "size-40x2", { 2, 40 } };
FIXTURE_VARIANT_ADD(size, 40x4) { "size-40x4", { 4, 40, .two_enables = true } };
FIXTURE_VARIANT_ADD(size, 40x4_bus8) { "size-40x4-8bit", { 4, 40, .two_enables = true } };
FIXTURE_VARIANT_ADD(size, 40x4_readable) { "size-40x4-readable", { 4, 40, .two_enables = true } };

FIXTURE_SETUP(size)
{
	MUST(lcd_describe(&self->lcd, variant->node));
	self->lcd.config.panel.geometry = variant->glass;
	self->lcd.config.panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	START();
}

LCD_FIXTURE_TEARDOWN(size);

TEST_F(size, every_cell_shows_its_own_character_and_long_rows_are_cut)
{
	struct page page;
	unsigned int row;

	TURN_TO_PAGE(0);
	page_make(&page, &self->lcd, 1);
	PRINT("\033[H");
	for (row = 0; page.rows[row]; row++)
		PRINTF("%s%s beyond the edge", row ? "\n" : "", page.rows[row]);
	EXPECT_SYNCED(lcd_shows(&self->lcd, page.rows));
}

/* On a 40x4 this also shows that the cursor is in one half only, and glyphs are in both. */
TEST_F(size, cursor_and_glyph_reach_the_ends_and_middle_of_every_row)
{
	const int cols[] = { 0, variant->glass.cols / 2 - 1, variant->glass.cols / 2,
			     variant->glass.cols - 1 };
	unsigned int row, i;

	PRINT(DEFINE_HEART(2) "\033[LC\033[LB");
	for (row = 0; row < variant->glass.rows; row++) {
		for (i = 0; i < ARRAY_SIZE(cols); i++) {
			PRINTF("\033[Lx%dy%u;\2\033[Lx%dy%u;", cols[i], row, cols[i], row);
			EXPECT_DOTS(row, cols[i], HEART);
			EXPECT_CURSOR(row, cols[i], HD_CELL_CURSOR | HD_CELL_BLINK);
		}
	}
}

TEST_F(size, whole_glass_is_back_after_a_power_loss)
{
	TURN_TO_PAGE(0);
	self->lcd.tolerated = HD_ALL_RULES;
	MUST(lcd_repair_every(&self->lcd, REPAIR_MS));
	INJECT(.kind = LCDSIM_POWER_LOSS);
	MUST(lcd_await_repairs(&self->lcd, 1));
	SHOULD(lcd_shows_page(&self->lcd, 0));
}

LCD_FIXTURE_UNSTARTED(wrong_16x4, "size-16x4-wide");

/* The symptom that the manual describes */
TEST_F(wrong_16x4, has_rows_three_and_four_off_by_four)
{
	self->lcd.config.panel.geometry.row3_address = 0x10;
	START();
	PRINT("one\ntwo\nthree\nfour");
	EXPECT_GLASS("one", "two", "    three", "    four");
}

LCD_FIXTURE(halves, "size-40x4-readable");

TEST_F(halves, both_draw_a_character_that_the_rom_lacks)
{
	PRINT("\\\n\n\n\\");
	EXPECT_GLASS(LCD_ANY_GLYPH, "", "", LCD_ANY_GLYPH);
	EXPECT_DOTS(3, 0, self->lcd.glass.cell[0][0].dots);
}

TEST_F(halves, both_follow_a_glyph_that_is_redefined)
{
	PRINT("\033[LG01f1f1f1f1f1f1f1f;\0\n\n\0");
	SYNC();
	PRINT(DEFINE_HEART(0));
	EXPECT_DOTS(0, 0, HEART);
	EXPECT_DOTS(2, 0, HEART);
}

TEST_F(halves, both_switch_off_and_on)
{
	TURN_TO_PAGE(0);
	PRINT("\033[Ld");
	EXPECT_GLASS("");
	PRINT("\033[LD");
	EXPECT_SYNCED(lcd_shows_page(&self->lcd, 0));
}

TEST_F(halves, are_read_one_at_a_time)
{
	struct lcd_ram ram = { 0 };

	TURN_TO_PAGE(0);
	for (ram.controller = 0; ram.controller < HD_MAX_CONTROLLERS; ram.controller++) {
		const struct hd_controller *hd = &self->lcd.state.panel.controller[ram.controller];

		ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_READ_RAM, &ram));
		EXPECT_EQ(0, memcmp(hd->ddram, ram.ddram, sizeof(ram.ddram)));
	}
	EXPECT_EQ(-EINVAL, lcd_ioctl(&self->lcd, LCD_IOC_READ_RAM, &ram));
}

TEST_HARNESS_MAIN
