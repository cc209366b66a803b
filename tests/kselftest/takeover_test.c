// SPDX-License-Identifier: GPL-2.0
/* A node written for the in-tree driver: lcd6800 serves it, but never claims it unasked. */
#include "lib/harness.h"

#include <fcntl.h>
#include <sys/stat.h>

#define MODULE_FILE	"/modules/lcd6800.ko"

#define DEFAULT_REPAIR_MS	5000
#define REPAIR_MS		500

LCD_FIXTURE_UNSTARTED(stock_node, "stock-node");

TEST_F(stock_node, passes_from_the_in_tree_driver_to_this_one_and_back)
{
	MUST(lcd_start(&self->lcd, LCD_IN_TREE));
	PRINT("\033[LC\033[LRtheirs");
	MUST(!lcd_close(&self->lcd) && lcd_unbind(&self->lcd));

	ASSERT_EQ(0, lcd_bind(&self->lcd, LCD6800));
	EXPECT_STREQ("/dev/lcd", self->lcd.path);
	MUST(lcd_open(&self->lcd));
	PRINT("ours\n\n\nnow");
	EXPECT_GLASS("ours", "", "", "now");
	EXPECT_NO_CURSOR();
	SHOULD(self->lcd.state.backlight);
	MUST(!lcd_close(&self->lcd) && lcd_unbind(&self->lcd));

	ASSERT_EQ(0, lcd_bind(&self->lcd, LCD_IN_TREE));
	MUST(lcd_open(&self->lcd));
	TURN_TO_PAGE(0);
}

/* It may be an OLED, which the repair sequence is reported to garble. */
TEST_F(stock_node, is_not_repaired_until_sysfs_asks)
{
	unsigned int strobes;

	START();
	TURN_TO_PAGE(0);
	strobes = self->lcd.state.bus.strobes;
	INJECT(.kind = LCDSIM_STRAY_BYTE, .arg = HD_CLEAR);
	sleep_ms(2 * DEFAULT_REPAIR_MS);
	LOOK();
	EXPECT_EQ(strobes, self->lcd.state.bus.strobes);
	EXPECT_STREQ("0", lcd_attr(&self->lcd, "repair_interval_ms"));

	MUST(lcd_repair_every(&self->lcd, REPAIR_MS) && lcd_await_repairs(&self->lcd, 1));
	SHOULD(lcd_shows_page(&self->lcd, 0));
}

/* 103 us an instruction, as an SPLC780D may take */
TEST_F(stock_node, may_be_as_slow_as_the_in_tree_driver_allows)
{
	self->lcd.config.panel.chip.osc_khz = 100;
	START();
	PRINT("\fcold glass");
	EXPECT_GLASS("cold glass");
}

LCD_FIXTURE(oled, "default-oled");

TEST_F(oled, never_goes_dark_for_a_repair_that_nobody_asked_for)
{
	unsigned int strobes;

	TURN_TO_PAGE(0);
	strobes = self->lcd.state.bus.strobes;
	sleep_ms(2 * DEFAULT_REPAIR_MS);
	LOOK();
	EXPECT_EQ(strobes, self->lcd.state.bus.strobes);
}

FIXTURE_VARIANT(repaired) {
	const char *node;
	unsigned int ms;
};

LCD_FIXTURE(repaired, variant->node);

FIXTURE_VARIANT_ADD(repaired, stock_node_that_asks) { "stock-node-repaired", REPAIR_MS };
FIXTURE_VARIANT_ADD(repaired, own_node_by_default) { "default-greeting", DEFAULT_REPAIR_MS };

TEST_F(repaired, within_its_interval)
{
	TURN_TO_PAGE(0);
	INJECT(.kind = LCDSIM_STRAY_BYTE, .arg = HD_CLEAR);
	self->lcd.repair_ms = variant->ms;
	MUST(lcd_await_repairs(&self->lcd, 1));
	SHOULD(lcd_shows_page(&self->lcd, 0));
	EXPECT_EQ(variant->ms, atoi(lcd_attr(&self->lcd, "repair_interval_ms")));
}

/* An alias is a string in the module's .modinfo section. */
static bool has_alias(const void *module, size_t size, const char *compatible)
{
	char alias[64];
	int len = snprintf(alias, sizeof(alias), "alias=of:N*T*C%s", compatible);

	return memmem(module, size, alias, len + 1);
}

TEST(module_has_an_alias_for_its_own_compatibles_only)
{
	int fd = open(MODULE_FILE, O_RDONLY);
	const void *module;
	struct stat file;

	ASSERT_EQ(0, fstat(fd, &file));
	module = mmap(NULL, file.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
	ASSERT_NE(MAP_FAILED, module);

	SHOULD(has_alias(module, file.st_size, "hit,hd44780u"));
	SHOULD(has_alias(module, file.st_size, "icore,aip31066"));
	SHOULD(has_alias(module, file.st_size, "sitronix,st7066u"));
	SHOULD(has_alias(module, file.st_size, "sunplus,splc780d"));
	SHOULD(!has_alias(module, file.st_size, "hit,hd44780"));
	SHOULD(!has_alias(module, file.st_size, "hit,hd44780C*"));
}

TEST_HARNESS_MAIN
