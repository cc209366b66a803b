// SPDX-License-Identifier: GPL-2.0
/* The controller's own display shift, and the way back from it. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

#define TEXT		"first row\nsecond row\nthird row\nfourth row"
#define SHIFTED		"irst row           t", "econd row          f", \
			"hird row           f", "ourth row          s"
#define REPAIR_MS	1000

FIXTURE_VARIANT(shifted) {
	const char *node;
};

LCD_FIXTURE(shifted, variant->node);

FIXTURE_VARIANT_ADD(shifted, blind) { "lcd-20x4" };
FIXTURE_VARIANT_ADD(shifted, readable) { "lcd-20x4-readable" };
FIXTURE_VARIANT_ADD(shifted, backpack) { "lcd-20x4-pcf8574-readable" };

TEST_F(shifted, by_one_instruction_and_put_back_by_the_next_repair_alone)
{
	const struct hd_counters *counters = lcd_counters(&self->lcd);
	unsigned int instructions;

	PRINT(TEXT);
	SYNC();
	instructions = counters->instructions;
	PRINT("\033[LL");
	EXPECT_GLASS(SHIFTED);
	EXPECT_EQ(instructions + 1, counters->instructions);

	MUST(lcd_repair_every(&self->lcd, REPAIR_MS) && lcd_await_repairs(&self->lcd, 1));
	EXPECT_GLASS(SHIFTED);
	EXPECT_EQ(0, lcd_controller(&self->lcd)->shift);
	EXPECT_EQ(0, lcd_debug_count(&self->lcd, "faults"));
}

LCD_FIXTURE(readable, "lcd-20x4-readable");

TEST_F(readable, ram_is_read_as_it_is_seen)
{
	struct lcd_ram ram = { 0 };

	PRINT(TEXT);
	SYNC();
	PRINT("\033[LL");
	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_READ_RAM, &ram));
	EXPECT_EQ(0, memcmp(ram.ddram, "irst row           third row           f", 40));
	EXPECT_GLASS(SHIFTED);
}

FIXTURE_VARIANT(doubtful) {
	const char *node;
};

LCD_FIXTURE(doubtful, variant->node);

FIXTURE_VARIANT_ADD(doubtful, oled) { "lcd-16x2-ws0010" };
FIXTURE_VARIANT_ADD(doubtful, unknown_make) { "stock-node" };

TEST_F(doubtful, controller_is_never_shifted)
{
	PRINT("\fa row to shift");
	SYNC();
	PRINT("\033[LR");
	EXPECT_GLASS(" a row to shift");
	EXPECT_EQ(0, lcd_controller(&self->lcd)->shift);
}

TEST_HARNESS_MAIN
