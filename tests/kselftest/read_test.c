// SPDX-License-Identifier: GPL-2.0
/* Reading the controller: its memory, its busy flag, and what happens when it lies or is gone. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

#define FALLBACK	"using blind waits"
#define REPAIR_MS	500

/* 79 us an instruction, which no blind wait allows for */
#define SLOW_OSC_KHZ	130

FIXTURE_VARIANT(reads) {
	const char *node;
};

LCD_FIXTURE_UNSTARTED(reads, variant->node);

FIXTURE_VARIANT_ADD(reads, bus4) { "lcd-20x4-readable" };
FIXTURE_VARIANT_ADD(reads, bus8) { "lcd-20x4-8bit-readable" };

static void expect_ram_as_in_model(struct __test_metadata *_metadata, struct lcd *lcd,
				   struct lcd_ram *ram)
{
	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_READ_RAM, ram));
	MUST(lcd_look(lcd));
	EXPECT_EQ(0, memcmp(lcd_controller(lcd)->ddram, ram->ddram, sizeof(ram->ddram)));
	EXPECT_EQ(0, memcmp(lcd_controller(lcd)->cgram, ram->cgram, sizeof(ram->cgram)));
}

TEST_F(reads, ram_has_the_text_glyphs_and_cursor_just_written)
{
	struct lcd_ram ram = { 0 };

	self->lcd.config.panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	START();
	PRINT(DEFINE_HEART(7) "\033[LCone\ntwo");
	expect_ram_as_in_model(_metadata, &self->lcd, &ram);
	EXPECT_EQ(0, memcmp("two ", ram.ddram + HD_LINE_SIZE, 4));
	EXPECT_EQ(0, memcmp(HEART, ram.cgram + 7 * HD_GLYPH_ROWS, HD_GLYPH_ROWS));
	EXPECT_EQ(0x43, ram.address);

	EXPECT_CURSOR(1, 3, HD_CELL_CURSOR);
	PRINT("!");
	EXPECT_GLASS("one", "two!");
}

TEST_F(reads, ram_is_read_in_one_line_mode)
{
	struct lcd_ram ram = { 0 };

	START();
	PRINT("\033[Lnfirst\n\nthird");
	expect_ram_as_in_model(_metadata, &self->lcd, &ram);
	EXPECT_EQ(0, memcmp("third", ram.ddram + 0x14, 5));
}

TEST_F(reads, ram_is_what_the_controller_holds_not_what_was_sent)
{
	struct lcd_ram ram = { 0 };

	START();
	PRINT("abc");
	SYNC();
	INJECT(.kind = LCDSIM_STRAY_BYTE, .arg = HD_SET_DDRAM | 1);
	INJECT(.kind = LCDSIM_STRAY_BYTE, .arg = HD_RS | '#');
	sleep_ms(1);
	expect_ram_as_in_model(_metadata, &self->lcd, &ram);
	EXPECT_EQ(0, memcmp("a#c", ram.ddram, 3));
}

TEST_F(reads, flag_paces_a_controller_too_slow_for_blind_waits)
{
	self->lcd.config.panel.chip.osc_khz = SLOW_OSC_KHZ;
	START();
	TURN_TO_PAGE(0);
	TURN_TO_PAGE(1);
	EXPECT_EQ(0, klog_count(&self->lcd.log, FALLBACK));
}

static void start_with(struct __test_metadata *_metadata, struct lcd *lcd,
		       struct lcdsim_defects defects)
{
	lcd->config.panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	MUST(lcd_power_on(lcd) && lcd_set_defects(lcd, defects));
	ASSERT_EQ(0, lcd_bind(lcd, LCD6800));
	MUST(lcd_open(lcd));
}

static void expect_blind_from_now_on(struct __test_metadata *_metadata, struct lcd *lcd)
{
	MUST(lcd_turns_to_page(lcd, 2));
	MUST(lcd_repair_every(lcd, REPAIR_MS) && lcd_await_repairs(lcd, 3));
	MUST(lcd_turns_to_page(lcd, 3));
	EXPECT_EQ(1, klog_count(&lcd->log, FALLBACK));
}

TEST_F(reads, flag_stuck_high_gives_one_log_line_and_blind_waits)
{
	start_with(_metadata, &self->lcd,
		   (struct lcdsim_defects){ .flag = LCDSIM_FLAG_STUCK_HIGH });
	expect_blind_from_now_on(_metadata, &self->lcd);
}

TEST_F(reads, flag_stuck_low_gives_one_log_line_and_blind_waits)
{
	if (!clock_is_exact())
		SKIP(return, "on a slow guest even a sound flag may be clear when first read");

	start_with(_metadata, &self->lcd, (struct lcdsim_defects){ .flag = LCDSIM_FLAG_STUCK_LOW });
	expect_blind_from_now_on(_metadata, &self->lcd);
}

TEST_F(reads, flag_that_sticks_high_later_loses_no_text)
{
	START();
	TURN_TO_PAGE(0);
	DEFECTS(.flag = LCDSIM_FLAG_STUCK_HIGH);
	expect_blind_from_now_on(_metadata, &self->lcd);
}

TEST_F(reads, flag_that_sticks_low_later_is_found_out_within_an_interval)
{
	if (!clock_is_exact())
		SKIP(return, "on a slow guest even a sound flag may be clear when first read");

	self->lcd.config.panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	START();
	MUST(lcd_repair_every(&self->lcd, REPAIR_MS));
	DEFECTS(.flag = LCDSIM_FLAG_STUCK_LOW);
	MUST(lcd_write_page(&self->lcd, 1) && lcd_await_repairs(&self->lcd, 1));
	SHOULD(lcd_shows_page(&self->lcd, 1));

	SYNC();
	MUST(lcd_forgive(&self->lcd));
	expect_blind_from_now_on(_metadata, &self->lcd);
}

static void expect_to_cope_without_a_display(struct __test_metadata *_metadata, struct lcd *lcd,
					     unsigned int pulled_up)
{
	struct lcd_ram ram = { 0 };

	start_with(_metadata, lcd,
		   (struct lcdsim_defects){ .absent = true, .pulled_up = pulled_up });
	MUST(lcd_write_page(lcd, 0) && lcd_sync(lcd));
	EXPECT_EQ(-EIO, lcd_ioctl(lcd, LCD_IOC_READ_RAM, &ram));
	MUST(lcd_repair_every(lcd, REPAIR_MS) && lcd_await_repairs(lcd, 3));
	EXPECT_EQ(1, klog_count(&lcd->log, FALLBACK));

	/* Plugged in at any moment, it shows the text. */
	lcd->tolerated = HD_ALL_RULES;
	MUST(lcd_set_defects(lcd, (struct lcdsim_defects){ 0 }) && lcd_await_repairs(lcd, 1));
	SHOULD(lcd_shows_page(lcd, 0));
}

TEST_F(reads, no_display_on_lines_that_float_high_is_logged_once)
{
	expect_to_cope_without_a_display(_metadata, &self->lcd, HD_DATA);
}

TEST_F(reads, no_display_on_lines_that_float_low_is_logged_once)
{
	expect_to_cope_without_a_display(_metadata, &self->lcd, 0);
}

TEST_HARNESS_MAIN
