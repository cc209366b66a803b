// SPDX-License-Identifier: GPL-2.0
/* An ST7032: its contrast and power, its second instruction table, and its ROM. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

#define REPAIR_MS	500
#define RESTART_MS	1000
#define TRIES		1000
#define TRY_MS		50
#define TIMEOUT_S	3000

/* The vendors' settings: bias 1/5 at 183 Hz, and a gain of 2 */
#define USUAL_CLOCK	4
#define USUAL_RATIO	4

#define TABLE1		0x39

static bool is_set_up(struct lcd *lcd, unsigned int contrast)
{
	const struct hd_st7032 *st = &lcd_controller(lcd)->st7032;

	return (lcd_sync(lcd) && st->contrast == contrast && st->follower && !st->table1 &&
		st->booster != lcd->config.panel.chip.supply_5v && st->clock == USUAL_CLOCK &&
		st->ratio == USUAL_RATIO) ||
	       complain("contrast %u (not %u), follower %d at %u, booster %d, clock %x, table %d",
			st->contrast, contrast, st->follower, st->ratio, st->booster, st->clock,
			st->table1);
}

static bool set_contrast(struct lcd *lcd, unsigned int contrast)
{
	char text[sizeof("63\n")];

	snprintf(text, sizeof(text), "%u\n", contrast % 64);
	return !lcd_set_attr(lcd, "contrast", text);
}

static bool is_repaired(struct lcd *lcd)
{
	return lcd_repair_every(lcd, REPAIR_MS) && lcd_await_repairs(lcd, 1) &&
	       lcd_repair_every(lcd, 0) && lcd_sync(lcd);
}

FIXTURE_VARIANT(module) {
	const char *node;
	unsigned int contrast;
};

FIXTURE(module) {
	struct lcd lcd;
};

FIXTURE_VARIANT_ADD(module, aqm0802) { "lcd-8x2-st7032", 32 };
FIXTURE_VARIANT_ADD(module, aqm1602) { "lcd-16x2-st7032", 32 };
FIXTURE_VARIANT_ADD(module, contrast_in_the_tree) { "st7032-dark", 45 };
FIXTURE_VARIANT_ADD(module, at_5_v) { "st7032-5v", 32 };

FIXTURE_SETUP(module)
{
	MUST(lcd_describe(&self->lcd, variant->node));
	self->lcd.config.cold = true;
	START();
	TURN_TO_PAGE(0);
}

LCD_FIXTURE_TEARDOWN(module);

TEST_F(module, starts_with_its_contrast_and_is_repaired_with_no_dip)
{
	struct lcd *lcd = &self->lcd;
	struct hd_counters before = *lcd_counters(lcd);

	SHOULD(is_set_up(lcd, variant->contrast));
	EXPECT_EQ(variant->contrast, atoi(lcd_attr(lcd, "contrast")));

	MUST(is_repaired(lcd) && is_repaired(lcd));
	SHOULD(is_set_up(lcd, variant->contrast) && lcd_shows_page(lcd, 0));
	EXPECT_LT(before.instructions, lcd_counters(lcd)->instructions);
	EXPECT_EQ(before.clears, lcd_counters(lcd)->clears);
	EXPECT_EQ(before.display_offs, lcd_counters(lcd)->display_offs);
	EXPECT_EQ(0, lcd_counters(lcd)->dips);
}

TEST_F(module, gets_the_latest_contrast_back_after_a_power_cut_or_stray_settings)
{
	static const __u8 strays[] = { TABLE1, 0x1f, 0x5b, 0x61, 0x7f, 0x40 };
	struct lcd *lcd = &self->lcd;
	unsigned int i;

	/* Nothing tells the driver that the follower was off. */
	lcd->tolerated = HD_TIMING_RULES;
	MUST(set_contrast(lcd, 21) && is_set_up(lcd, 21));

	INJECT(.kind = LCDSIM_POWER_CUT);
	sleep_ms(HD_POWER_UP_NS / NS_PER_MS);
	MUST(is_repaired(lcd));
	SHOULD(is_set_up(lcd, 21) && lcd_shows_page(lcd, 0));

	for (i = 0; i < ARRAY_SIZE(strays); i++)
		INJECT(.kind = LCDSIM_STRAY_BYTE, .arg = strays[i]);
	MUST(is_repaired(lcd));
	SHOULD(is_set_up(lcd, 21) && lcd_shows_page(lcd, 0));
}

LCD_FIXTURE(st7032, "lcd-16x2-st7032");

TEST_F(st7032, takes_every_contrast_from_sysfs_and_keeps_it_through_a_reset)
{
	static const char *const bad[] = { "64", "-1", "256", "dark", "1 2", "\n" };
	struct lcd *lcd = &self->lcd;
	unsigned int i;

	for (i = 0; i < 64; i++) {
		MUST(lcd_write_page(lcd, i) && set_contrast(lcd, i) && is_set_up(lcd, i));
		SHOULD(!i || lcd_shows_page(lcd, i));
	}
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		EXPECT_EQ(-EINVAL, lcd_set_attr(lcd, "contrast", bad[i]));
	EXPECT_STREQ("63", lcd_attr(lcd, "contrast"));

	PRINT("\033[LI\033creset");
	EXPECT_GLASS("reset");
	SHOULD(is_set_up(lcd, 63));
}

TEST_F(st7032, waits_for_its_follower_when_it_is_plugged_in_again)
{
	struct lcd *lcd = &self->lcd;

	DEFECTS(.unplugged = true);
	MUST(lcd_write_page(lcd, 0) && set_contrast(lcd, 40));
	EXPECT_EQ(-1, fsync(lcd->fd));
	DEFECTS();
	sleep_ms(clock_is_exact() ? RESTART_MS : 4 * RESTART_MS);
	SHOULD(lcd_shows_page(lcd, 0) && is_set_up(lcd, 40));
}

TEST_F(st7032, has_a_rom_of_its_own_with_ascii_and_katakana)
{
	struct lcd_info info;

	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_GET_INFO, &info));
	EXPECT_EQ(LCD_ROM_ST7032, info.rom);
	EXPECT_NE(NULL, strstr(lcd_attr(&self->lcd, "character_rom"), "st7032"));

	PRINT("Az09{|}\\~\n｡ｱﾝﾟアガ");
	EXPECT_GLASS("Az09{|}" LCD_ANY_GLYPH LCD_ANY_GLYPH, "\241\261\335\337\261\266\336");
	SHOULD(lcd_shows_drawn(&self->lcd, 0, 7, L"\\~"));
}

/* An A00 has these from E0 on, where the ST7032 has others. */
TEST_F(st7032, draws_what_only_an_a00_has)
{
	PRINT("äñöüπΩ÷█");
	EXPECT_SYNCED(lcd_shows_drawn(&self->lcd, 0, 0, L"äñöüπΩ÷█"));
}

TEST_F(st7032, shows_a_glyph_for_its_second_code_too)
{
	PRINT(DEFINE_HEART(6) "\6\16");
	EXPECT_DOTS(0, 0, HEART);
	EXPECT_DOTS(0, 1, HEART);
}

LCD_FIXTURE(aip31068, "lcd-16x2-aip31068");

TEST_F(aip31068, has_no_contrast)
{
	SHOULD(file_exists("/sys/class/misc/lcd/rows"));
	SHOULD(!file_exists("/sys/class/misc/lcd/contrast"));
}

FIXTURE_VARIANT(table1) {
	struct lcdsim_fault fault;
	bool forges;	/* it can choose table 1 in the instant before an upload */
};

LCD_FIXTURE(table1, "lcd-8x2-st7032");

FIXTURE_VARIANT_ADD(table1, lost_byte) { { LCDSIM_LOST_STROBE } };
FIXTURE_VARIANT_ADD(table1, bus_error) { { LCDSIM_BUS_ERROR, 1 } };
FIXTURE_VARIANT_ADD(table1, flipped_bit) { { LCDSIM_FLIPPED_BITS, BIT(0) }, true };
FIXTURE_VARIANT_ADD(table1, flipped_rs) { { LCDSIM_FLIPPED_RS }, true };
FIXTURE_VARIANT_ADD(table1, stray_byte) { { LCDSIM_STRAY_BYTE, TABLE1 }, true };

/* Give the glyph on the glass other dots. A fault may make the first tries fail. */
static bool upload_glyph(struct lcd *lcd)
{
	static unsigned int number;
	unsigned int tries = TRIES;

	number++;
	if (!lcd_printf(lcd, "\033[LG4%02x1f%02x1f1f1f1f1f;", number % 32, number / 32 % 32))
		return false;
	while (fsync(lcd->fd) && --tries)
		sleep_ms(TRY_MS);
	return tries && lcd_look(lcd);
}

/* All that uses table 1: a change of contrast, and after a glyph one overdue repair */
static bool visit_table1(struct lcd *lcd, unsigned int contrast)
{
	long repairs = lcd_debug_count(lcd, "repairs");
	unsigned int tries = TRIES;

	if (!set_contrast(lcd, contrast))
		return false;
	sleep_ms(RESTART_MS);
	if (!upload_glyph(lcd) || !lcd_repair_every(lcd, REPAIR_MS))
		return false;
	do {
		sleep_ms(TRY_MS);
	} while (lcd_debug_count(lcd, "repairs") == repairs && --tries);
	if (!lcd_repair_every(lcd, 0))
		return false;

	while (tries && fsync(lcd->fd) && --tries)
		sleep_ms(TRY_MS);
	return tries && lcd_look(lcd);
}

TEST_F_TIMEOUT(table1, is_not_in_force_for_a_glyph_after_a_fault_at_any_byte, TIMEOUT_S)
{
	unsigned int uploaded, stride = clock_is_exact() ? 1 : 17;
	struct lcdsim_fault fault = variant->fault;
	struct lcd *lcd = &self->lcd;

	lcd->tolerated = HD_ALL_RULES & ~BIT(HD_RULE_WRITE_ONLY);
	PRINT(DEFINE_HEART(4) "\4 9999");
	SYNC();

	for (fault.strobe = 1; ; fault.strobe += stride) {
		unsigned int faults = lcd->state.bus.faults;

		MUST(lcd_inject(lcd, fault) && visit_table1(lcd, 21 + fault.strobe % 2));
		INJECT(.kind = LCDSIM_NO_FAULT);
		if (lcd->state.bus.faults == faults)
			break;
		if (variant->forges)
			MUST(lcd_forgive(lcd));

		uploaded = lcd_counters(lcd)->glyph_writes;
		MUST(upload_glyph(lcd));
		ASSERT_EQ(0, lcd->state.panel.violations.count[HD_RULE_GLYPH_IN_TABLE1]) {
			TH_LOG("after a fault at byte %u", fault.strobe);
		}
		ASSERT_LT(uploaded, lcd_counters(lcd)->glyph_writes);
	}

	/* The cells, and the glyph twice, are the least that it went through. */
	EXPECT_LT(8 * 2 + 2 * HD_GLYPH_ROWS, fault.strobe);
}

TEST_HARNESS_MAIN
