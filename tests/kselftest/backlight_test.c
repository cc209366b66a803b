// SPDX-License-Identifier: GPL-2.0
/* The backlight: switched by a GPIO, dimmed by pwm-backlight, or LEDs that follow a trigger. */
#include "lib/harness.h"

#include <linux/lcd6800.h>

#define DIMMER		"dimmer"
#define DIMMER_DRIVER	PLATFORM_BUS "/drivers/pwm-backlight"
#define DEFAULT_PERCENT	80

#define LED_MODULE	"leds-pca963x"
#define LED_LOOKS	200
#define LED_LOOK_MS	10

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

#define EXPECT_LIT_AFTER(ms, lit) \
	({ sleep_ms(ms); LOOK(); EXPECT_EQ(lit, self->lcd.state.backlight); })

LCD_FIXTURE(timed, "backlight-timed");

TEST_F(timed, goes_out_whatever_text_comes_and_says_so)
{
	struct lcd_mode mode;

	EXPECT_STREQ("4000", lcd_attr(&self->lcd, "backlight_timeout_ms"));
	EXPECT_LIT_AFTER(2500, true);
	PRINT("\f12:00");
	EXPECT_LIT_AFTER(2000, false);
	PRINT("\f12:01");
	EXPECT_LIT_AFTER(500, false);
	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_GET_MODE, &mode));
	EXPECT_EQ(0, mode.value & LCD_MODE_BACKLIGHT);
}

TEST_F(timed, counts_from_the_last_switch_or_cover)
{
	sleep_ms(3000);
	PRINT("\033[L+");
	EXPECT_LIT_AFTER(3000, true);
	EXPECT_LIT_AFTER(1500, false);
	PRINT("\033[?6802h\033[L+");
	EXPECT_LIT_AFTER(500, false);
	PRINT("\033[?6801h");
	EXPECT_LIT_AFTER(3500, true);
	EXPECT_LIT_AFTER(1000, false);
}

TEST_F(timed, sysfs_changes_it_from_now_or_refuses)
{
	EXPECT_EQ(-EINVAL, lcd_set_attr(&self->lcd, "backlight_timeout_ms", "86400001"));
	EXPECT_EQ(-EINVAL, lcd_set_attr(&self->lcd, "backlight_timeout_ms", "5s"));
	sleep_ms(3000);
	ASSERT_EQ(0, lcd_set_attr(&self->lcd, "backlight_timeout_ms", "2000"));
	EXPECT_LIT_AFTER(1500, true);
	EXPECT_LIT_AFTER(1000, false);
	ASSERT_EQ(0, lcd_set_attr(&self->lcd, "backlight_timeout_ms", "0"));
	EXPECT_LIT_AFTER(10000, true);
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

FIXTURE(rgb) {
	struct lcd lcd;
};

FIXTURE_SETUP(rgb)
{
	MUST(module_unload(LED_MODULE) && lcd_describe(&self->lcd, "backlight-rgb") &&
	     lcd_power_on(&self->lcd));
}

LCD_FIXTURE_TEARDOWN(rgb);

/* The LED core sets an LED on I2C from a work item of its own, for which fsync() cannot wait. */
static bool comes_to(struct lcd *lcd, __u8 level)
{
	const __u8 expected[LCDSIM_LEDS] = { level, level, level }, *led = lcd->state.led;
	unsigned int look;

	for (look = 0; look < LED_LOOKS && lcd_look(lcd); look++) {
		if (!memcmp(led, expected, sizeof(expected)))
			return true;
		sleep_ms(LED_LOOK_MS);
	}
	return complain("LEDs at %u %u %u %u, not %u", led[0], led[1], led[2], led[3], level);
}

TEST_F(rgb, is_lit_from_the_start_and_follows_the_escapes)
{
	struct lcd *lcd = &self->lcd;
	struct lcd_info info;

	MUST(module_load(LED_MODULE) && lcd_attach(lcd, LCD6800));
	SHOULD(comes_to(lcd, 0xff));
	SHOULD(lcd_print(lcd, "\033[L-") && comes_to(lcd, 0));
	SHOULD(lcd_print(lcd, "\033[L+") && comes_to(lcd, 0xff));
	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_GET_INFO, &info));
	EXPECT_EQ(LCD_CAP_BACKLIGHT, info.caps);
}

TEST_F(rgb, text_does_not_wait_for_the_led_driver_which_lights_up_when_it_comes)
{
	MUST(lcd_attach(&self->lcd, LCD6800));
	TURN_TO_PAGE(0);
	SHOULD(comes_to(&self->lcd, 0) && module_load(LED_MODULE) && comes_to(&self->lcd, 0xff));
}

TEST_F(rgb, led_driver_that_comes_while_the_light_is_off_waits_for_the_switch)
{
	struct lcd *lcd = &self->lcd;

	MUST(lcd_attach(lcd, LCD6800) && lcd_print(lcd, "\033[L-") && lcd_sync(lcd));
	MUST(module_load(LED_MODULE));
	TURN_TO_PAGE(0);
	SHOULD(comes_to(lcd, 0));
	SHOULD(lcd_print(lcd, "\033[L+") && comes_to(lcd, 0xff));
}

TEST_HARNESS_MAIN
