// SPDX-License-Identifier: GPL-2.0
/* A node written for the in-tree driver: lcd6800 serves it, but never claims it unasked. */
#include "lib/harness.h"

#include <fcntl.h>
#include <sys/stat.h>

#define MODULE_FILE	"/modules/lcd6800.ko"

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

TEST_F(stock_node, gets_the_default_repair)
{
	START();
	EXPECT_STREQ("5000", lcd_attr(&self->lcd, "repair_interval_ms"));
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
