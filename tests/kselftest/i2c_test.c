// SPDX-License-Identifier: GPL-2.0
/* The PCF8574 backpack, through the kernel's own gpio-pcf857x. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

/* Two nibbles, each with E up and E down: an expander can do with no fewer. */
#define TRANSFERS_A_BYTE	4

/* Start, address, one byte and stop: 20 clocks at 100 kHz */
#define TRANSFER_NS		200000

/* The shortest wait that a driver could add needlessly: one instruction's */
#define NEEDLESS_WAIT_NS	62000

FIXTURE_VARIANT(backpack) {
	const char *node;
	unsigned int hz;
};

FIXTURE(backpack) {
	struct lcd lcd;
};

FIXTURE_VARIANT_ADD(backpack, usual) { "lcd-20x4-i2c", 100000 };
FIXTURE_VARIANT_ADD(backpack, usual_400_khz) { "lcd-20x4-i2c", 400000 };
FIXTURE_VARIANT_ADD(backpack, usual_1_mhz) { "lcd-20x4-i2c", 1000000 };
FIXTURE_VARIANT_ADD(backpack, low_data_and_active_low_backlight) { "i2c-low-data", 100000 };
FIXTURE_VARIANT_ADD(backpack, shuffled) { "i2c-shuffled", 100000 };
FIXTURE_VARIANT_ADD(backpack, readable) { "i2c-readable", 100000 };

FIXTURE_SETUP(backpack)
{
	MUST(lcd_describe(&self->lcd, variant->node));
	self->lcd.config.i2c_hz = variant->hz;
	self->lcd.config.panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	self->lcd.config.cold = true;
	START();
}

LCD_FIXTURE_TEARDOWN(backpack);

TEST_F(backpack, shows_text_glyphs_and_cursor)
{
	TURN_TO_PAGE(0);
	PRINT("\f" DEFINE_HEART(1) "I\1I2C\033[LC");
	EXPECT_GLASS("I\1I2C");
	EXPECT_DOTS(0, 1, HEART);
	EXPECT_CURSOR(0, 5, HD_CELL_CURSOR);
}

TEST_F(backpack, backlight_starts_on_and_keeps_its_state_through_text)
{
	SHOULD(self->lcd.state.backlight);
	PRINT("\033[L-");
	TURN_TO_PAGE(0);
	SHOULD(!self->lcd.state.backlight);
	PRINT("\033[L+");
	TURN_TO_PAGE(1);
	SHOULD(self->lcd.state.backlight);
}

TEST_F(backpack, spends_four_transfers_a_byte_and_one_a_change_of_rs)
{
	unsigned int transfers = self->lcd.state.bus.transfers;
	struct hd_counters before = *lcd_counters(&self->lcd);
	unsigned int bytes, commands;

	if (system("grep -q pcf857x_set_multiple /proc/kallsyms"))
		SKIP(return, "before Linux 6.3 gpio-pcf857x takes a transfer for each line");

	TURN_TO_PAGE(0);
	transfers = self->lcd.state.bus.transfers - transfers;
	bytes = lcd_counters(&self->lcd)->instructions - before.instructions;
	commands = bytes - (lcd_counters(&self->lcd)->data_writes - before.data_writes);

	EXPECT_LE(transfers, TRANSFERS_A_BYTE * bytes + 2 * commands + 1);
}

LCD_FIXTURE(i2c, "lcd-20x4-i2c");

TEST_F(i2c, adds_no_wait_that_a_transfer_has_covered)
{
	struct lcdsim_state before = self->lcd.state;
	__u64 beside_transfers_ns;
	unsigned int bytes;

	if (!clock_is_exact())
		SKIP(return, "a slow guest cannot keep the deadlines that this holds it to");

	TURN_TO_PAGE(0);
	bytes = lcd_counters(&self->lcd)->instructions -
		before.panel.controller[0].counters.instructions;
	beside_transfers_ns = self->lcd.state.now_ns - before.now_ns -
			      (__u64)(self->lcd.state.bus.transfers - before.bus.transfers) *
			      TRANSFER_NS;
	EXPECT_LT(beside_transfers_ns, (__u64)bytes * NEEDLESS_WAIT_NS / 2);
}

LCD_FIXTURE(i2c_readable, "i2c-readable");

TEST_F(i2c_readable, ram_is_read_through_the_expander)
{
	struct lcd_ram ram = { 0 };

	TURN_TO_PAGE(0);
	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_READ_RAM, &ram));
	EXPECT_EQ(0, memcmp(lcd_controller(&self->lcd)->ddram, ram.ddram, sizeof(ram.ddram)));
	TURN_TO_PAGE(1);
}

TEST_HARNESS_MAIN
