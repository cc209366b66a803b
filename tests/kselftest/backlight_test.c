// SPDX-License-Identifier: GPL-2.0
/* The backlight: switched by a GPIO, or dimmed through the kernel's pwm-backlight. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

#define DIMMER		"dimmer"
#define DIMMER_DRIVER	PLATFORM_BUS "/drivers/pwm-backlight"
#define DEFAULT_PERCENT	80

#define EXPECT_PERCENT(percent)	({ SYNC(); EXPECT_EQ(percent, self->lcd.state.pwm_percent); })

FIXTURE_VARIANT(switched) {
	const char *node;
};

LCD_FIXTURE(switched, variant->node);

FIXTURE_VARIANT_ADD(switched, active_high) { "lcd-16x2" };
FIXTURE_VARIANT_ADD(switched, active_low) { "backlight-active-low" };

TEST_F(switched, starts_on_and_follows_the_escapes)
{
	SHOULD(self->lcd.state.backlight);
	PRINT("\033[L-");
	EXPECT_SYNCED(!self->lcd.state.backlight);
	PRINT("\033[L+");
	EXPECT_SYNCED(self->lcd.state.backlight);
}

FIXTURE(dimmed) {
	struct lcd lcd;
};

FIXTURE_SETUP(dimmed)
{
	/* Afresh, to have the default brightness */
	file_write(DIMMER, DIMMER_DRIVER "/unbind");
	ASSERT_EQ(0, file_write(DIMMER, DIMMER_DRIVER "/bind"));
	MUST(lcd_setup(&self->lcd, "backlight-dimmed"));
}

LCD_FIXTURE_TEARDOWN(dimmed);

TEST_F(dimmed, starts_at_its_default_brightness_and_says_it_can_dim)
{
	struct lcd_info info;

	EXPECT_PERCENT(DEFAULT_PERCENT);
	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_GET_INFO, &info));
	EXPECT_EQ(LCD_CAP_BACKLIGHT | LCD_CAP_DIMMING, info.caps);
}

TEST_F(dimmed, brightness_in_sysfs_sets_the_duty_cycle)
{
	ASSERT_EQ(0, lcd_set_attr(&self->lcd, "backlight/brightness", "25"));
	TURN_TO_PAGE(0);
	EXPECT_PERCENT(25);
}

TEST_F(dimmed, switching_off_and_on_keeps_the_brightness)
{
	ASSERT_EQ(0, lcd_set_attr(&self->lcd, "backlight/brightness", "40"));
	PRINT("\033[L-");
	EXPECT_PERCENT(0);
	PRINT("\033[L+");
	EXPECT_PERCENT(40);
}

TEST_F(dimmed, brightness_set_while_off_waits_for_the_switch)
{
	struct lcd_mode mode = { .mask = LCD_MODE_BACKLIGHT };

	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_SET_MODE, &mode));
	SYNC();
	ASSERT_EQ(0, lcd_set_attr(&self->lcd, "backlight/brightness", "10"));
	EXPECT_PERCENT(0);

	mode.value = LCD_MODE_BACKLIGHT;
	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_SET_MODE, &mode));
	EXPECT_PERCENT(10);
}

TEST_HARNESS_MAIN
