// SPDX-License-Identifier: GPL-2.0
/* Backpacks, plates and I2C modules that the driver drives itself, on every kind of adapter. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

#define LONGEST_TRANSFER_NS	(5 * NS_PER_MS)
#define REPAIR_MS		500

FIXTURE_VARIANT(client) {
	const char *node;
	unsigned int hz;
	enum hd_chip chip;
};

FIXTURE(client) {
	struct lcd lcd;
};

#define CLIENT(name, ...)	FIXTURE_VARIANT_ADD(client, name) { __VA_ARGS__ }

CLIENT(pcf8574, "lcd-20x4-pcf8574");
CLIENT(pcf8574_400_khz, "lcd-20x4-pcf8574-400k");
CLIENT(pcf8574_1_mhz, "pcf-1m");
CLIENT(pcf8574_10_khz, "pcf-10k");
CLIENT(pcf8574_unstated_100_khz, "pcf-silent", 100000);
CLIENT(pcf8574_unstated_400_khz, "pcf-silent", 400000);
CLIENT(pcf8574_readable, "lcd-20x4-pcf8574-readable");
CLIENT(pcf8574_short_messages, "pcf-short");
CLIENT(pcf8574_smbus, "pcf-smbus");
CLIENT(pcf8574_smbus_block, "pcf-smbus-block");
CLIENT(pcf8574a_mjkdz, "pcf-mjkdz");
CLIENT(pcf8574_shuffled, "pcf-shuffled");
CLIENT(pcf8574_two_enables, "pcf-40x4");
CLIENT(pcf8574_slow_splc780d, "pcf-splc780d", 0, HD_CHIP_SLOW_SPLC780D);
CLIENT(mcp23008, "lcd-20x4-mcp23008");
CLIENT(mcp23008_400_khz, "mcp-400k");
CLIENT(mcp23008_1_mhz, "mcp-1m");
CLIENT(mcp23008_widehk, "mcp-widehk");
CLIENT(mcp23008_short_messages, "mcp-short");
CLIENT(mcp23008_smbus, "mcp-smbus");
CLIENT(mcp23008_smbus_block, "mcp-smbus-block");
CLIENT(aip31068, "lcd-16x2-aip31068");
CLIENT(aip31068_400_khz, "aip-400k");
CLIENT(aip31068_1_mhz, "aip-1m");
CLIENT(aip31068_unstated_100_khz, "aip-silent", 100000);
CLIENT(aip31068_unstated_400_khz, "aip-silent", 400000);
CLIENT(aip31068_short_messages, "aip-short");
CLIENT(aip31068_smbus, "aip-smbus");
CLIENT(aip31068_smbus_block, "aip-smbus-block");
CLIENT(plate, "lcd-16x2-plate");
CLIENT(plate_clone, "lcd-16x2-plate-clone");
CLIENT(plate_readable, "plate-readable");
CLIENT(plate_1_mhz, "plate-1m");
CLIENT(plate_short_messages, "plate-short");
CLIENT(plate_smbus, "plate-smbus");
CLIENT(plate_smbus_block, "plate-smbus-block");
CLIENT(mcp23017_rplcd_port_a, "plate-rplcd-a");
CLIENT(mcp23017_rplcd_port_b, "plate-rplcd-b");
CLIENT(mcp23017_scattered, "plate-scattered");
CLIENT(mcp23017_scattered_1_mhz, "plate-scattered-1m");
CLIENT(st7032, "lcd-16x2-st7032");
CLIENT(st7032_unstated_400_khz, "st7032-silent", 400000);
CLIENT(st7032_1_mhz, "st7032-1m");
CLIENT(st7032_smbus, "st7032-smbus");

FIXTURE_SETUP(client)
{
	struct lcdsim_config *config = &self->lcd.config;

	MUST(lcd_describe(&self->lcd, variant->node));
	config->i2c_hz = variant->hz;
	config->panel.chip.chip = variant->chip ?: config->panel.chip.chip;
	config->panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	config->cold = true;
	START();
}

LCD_FIXTURE_TEARDOWN(client);

static bool light_follows_the_escapes(struct lcd *lcd)
{
	return (lcd->state.backlight && lcd_print(lcd, "\033[L-") && lcd_turns_to_page(lcd, 1) &&
		!lcd->state.backlight && lcd_print(lcd, "\033[L+") && lcd_sync(lcd) &&
		lcd->state.backlight) || complain("the backlight is wrong");
}

static bool ram_is_read_if_allowed(struct lcd *lcd)
{
	const struct hd_controller *hd = lcd_controller(lcd);
	struct lcd_ram ram = { 0 };
	int ret = lcd_ioctl(lcd, LCD_IOC_READ_RAM, &ram);

	if (!lcd->readable)
		return (ret == -EOPNOTSUPP && lcd_look(lcd) && !lcd_counters(lcd)->data_reads) ||
		       complain("READ_RAM gave %d on a display that is not readable", ret);
	return (!ret && lcd_look(lcd) && !memcmp(hd->ddram, ram.ddram, sizeof(ram.ddram)) &&
		!memcmp(hd->cgram, ram.cgram, sizeof(ram.cgram))) ||
	       complain("READ_RAM gave %d, or not what the controller holds", ret);
}

/* One test, since a start costs as much as all the rest. */
TEST_F(client, does_all_from_cold_with_no_rule_broken_and_no_long_transfer)
{
	struct lcd *lcd = &self->lcd;
	unsigned int instructions;

	TURN_TO_PAGE(0);
	if (lcd_has_light(lcd))
		SHOULD(light_follows_the_escapes(lcd));

	PRINT("\033c" DEFINE_HEART(1) "I\1I2C\033[LC");
	EXPECT_GLASS("I\1I2C");
	EXPECT_DOTS(0, 1, HEART);
	EXPECT_CURSOR(0, 5, HD_CELL_CURSOR);
	SHOULD(ram_is_read_if_allowed(lcd));

	/* A slow bus is owed a rest by now, which would put the repair off. */
	sleep_ms(4 * REPAIR_MS);
	instructions = lcd_counters(lcd)->instructions;
	MUST(lcd_repair_every(lcd, REPAIR_MS) && lcd_await_repairs(lcd, 1) &&
	     lcd_repair_every(lcd, 0));
	EXPECT_GLASS("I\1I2C");
	EXPECT_LT(instructions, lcd_counters(lcd)->instructions);
	EXPECT_GE(LONGEST_TRANSFER_NS, lcd->state.bus.longest_ns);
}

FIXTURE_VARIANT(backpack) {
	const char *node;
};

LCD_FIXTURE(backpack, variant->node);

FIXTURE_VARIANT_ADD(backpack, pcf8574) { "lcd-20x4-pcf8574" };
FIXTURE_VARIANT_ADD(backpack, pcf8574_readable) { "lcd-20x4-pcf8574-readable" };
FIXTURE_VARIANT_ADD(backpack, mcp23008) { "lcd-20x4-mcp23008" };
FIXTURE_VARIANT_ADD(backpack, plate) { "lcd-16x2-plate" };
FIXTURE_VARIANT_ADD(backpack, smbus_block) { "pcf-smbus-block" };

TEST_F(backpack, sends_many_instructions_in_a_message)
{
	struct lcdsim_state before = self->lcd.state;

	TURN_TO_PAGE(0);
	EXPECT_LT(2 * (self->lcd.state.bus.transfers - before.bus.transfers),
		  lcd_counters(&self->lcd)->instructions -
		  before.panel.controller[0].counters.instructions);
}

FIXTURE_VARIANT(usual) {
	const char *node;
};

LCD_FIXTURE(usual, variant->node);

FIXTURE_VARIANT_ADD(usual, pcf8574) { "lcd-20x4-pcf8574" };
FIXTURE_VARIANT_ADD(usual, pcf8574_readable) { "lcd-20x4-pcf8574-readable" };
FIXTURE_VARIANT_ADD(usual, mcp23008) { "lcd-20x4-mcp23008" };
FIXTURE_VARIANT_ADD(usual, mcp23008_readable) { "mcp-widehk" };
FIXTURE_VARIANT_ADD(usual, aip31068) { "lcd-16x2-aip31068" };
FIXTURE_VARIANT_ADD(usual, plate) { "lcd-16x2-plate" };
FIXTURE_VARIANT_ADD(usual, st7032) { "lcd-16x2-st7032" };

TEST_F(usual, speaks_the_write_language_and_takes_ioctls)
{
	struct lcd_write_at field = { .row = 1, .col = 10, .width = 6, .align = LCD_ALIGN_RIGHT };
	struct lcd_marquee marquee = { .step_ms = LCD_MARQUEE_MAX_STEP_MS, .len = 2, .text = "go" };
	struct lcd_shift shift = { .target = LCD_SHIFT_DISPLAY, .count = -1 };
	struct lcd *lcd = &self->lcd;

	PRINT("one\ntwo\033[1;6H\u20ac\033[Lx1y1;W");
	field.len = sprintf((char *)field.text, "21.5");
	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_WRITE_AT, &field));
	EXPECT_GLASS("one  " LCD_ANY_GLYPH, "tWo         21.5");
	SHOULD(lcd_shows_drawn(lcd, 0, 5, L"\u20ac"));

	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_CLEAR, NULL));
	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_MARQUEE, &marquee));
	EXPECT_GLASS("go");
	PRINT("\f\n ab");
	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_SHIFT, &shift));
	EXPECT_GLASS("", "ab");
	PRINT("\033[Ld");
	EXPECT_GLASS("");
}

static bool is_whole(struct lcd *lcd, unsigned int page)
{
	return lcd_shows_page(lcd, page) &&
	       (lcd->state.backlight || !lcd_has_light(lcd) || complain("the backlight is off"));
}

TEST_F(usual, is_mended_within_an_interval_of_a_power_cut_that_no_transfer_saw)
{
	self->lcd.tolerated = HD_ALL_RULES & ~BIT(HD_RULE_WRITE_ONLY);
	TURN_TO_PAGE(0);
	INJECT(.kind = LCDSIM_POWER_CUT);
	LOOK();
	SHOULD(lcd_matches(&self->lcd, ROWS("")));

	MUST(lcd_repair_every(&self->lcd, REPAIR_MS) && lcd_await_repairs(&self->lcd, 1));
	SHOULD(is_whole(&self->lcd, 0));
}

TEST_F(usual, reports_being_unplugged_and_comes_back_with_repair_off)
{
	self->lcd.tolerated = HD_ALL_RULES & ~BIT(HD_RULE_WRITE_ONLY);
	DEFECTS(.unplugged = true);
	MUST(lcd_write_page(&self->lcd, 1));
	EXPECT_EQ(-1, fsync(self->lcd.fd));
	EXPECT_EQ(ENXIO, errno);

	DEFECTS();
	sleep_ms(clock_is_exact() ? REPAIR_MS : 4 * REPAIR_MS);
	SHOULD(is_whole(&self->lcd, 1));
}

TEST_F(usual, takes_a_display_that_is_plugged_in_only_after_the_probe)
{
	struct lcd *lcd = &self->lcd;

	lcd->tolerated = HD_ALL_RULES & ~BIT(HD_RULE_WRITE_ONLY);
	MUST(!lcd_close(lcd) && lcd_unbind(lcd));
	DEFECTS(.unplugged = true);
	ASSERT_EQ(0, lcd_bind(lcd, LCD6800));
	sleep_ms(REPAIR_MS);

	DEFECTS();
	sleep_ms(clock_is_exact() ? REPAIR_MS : 4 * REPAIR_MS);
	MUST(lcd_open(lcd));
	TURN_TO_PAGE(0);
}

TEST_F(usual, is_bound_again_with_no_rule_broken)
{
	struct lcd *lcd = &self->lcd;

	TURN_TO_PAGE(0);
	MUST(!lcd_close(lcd) && lcd_unbind(lcd));
	SHOULD(is_whole(lcd, 0));
	MUST(lcd_attach(lcd, LCD6800));
	EXPECT_GLASS("");
	TURN_TO_PAGE(1);
}

TEST_HARNESS_MAIN
