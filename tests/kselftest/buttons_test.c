// SPDX-License-Identifier: GPL-2.0
/* A plate's buttons. The nodes are in plate_test.dtsi. */
#include "lib/suspend.h"

#include <linux/input.h>
#include <linux/lcd6800.h>
#include <sys/ioctl.h>

#define ALL_BUTTONS	(BIT(LCDSIM_PLATE_LINES) - BIT(LCDSIM_UP))
#define DPAD		BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT, BTN_DPAD_RIGHT, BTN_SELECT

#define SHORTEST_US	50000
#define PRESSES		40
#define SETTLE_MS	(clock_is_exact() ? 200 : 1000)
#define TIMEOUT_S	300

#define NEEDS_EXACT_CLOCK()								\
	({										\
		if (!clock_is_exact())							\
			SKIP(return, "a slow guest cannot keep this test's deadlines");	\
	})

FIXTURE_VARIANT(keys) {
	const char *node;
	int codes[LCDSIM_BUTTONS];
};

LCD_FIXTURE(keys, variant->node);

FIXTURE_VARIANT_ADD(keys, adafruit) { "lcd-16x2-plate", { DPAD } };
FIXTURE_VARIANT_ADD(keys, clone) { "lcd-16x2-plate-clone", { DPAD } };
FIXTURE_VARIANT_ADD(keys, scattered) { "plate-scattered", { DPAD } };
FIXTURE_VARIANT_ADD(keys, own_codes) { "plate-keycodes", { BTN_0, BTN_1, BTN_2, BTN_3, BTN_4 } };
FIXTURE_VARIANT_ADD(keys, two) { "plate-two-buttons", { BTN_0, BTN_1 } };

TEST_F(keys, each_button_gives_its_code_and_no_other_code_is_offered)
{
	__u8 offered[KEY_CNT / 8] = { 0 }, expected[KEY_CNT / 8] = { 0 };
	int buttons = lcd_open_buttons(&self->lcd);
	char name[32] = "";
	unsigned int i;

	for (i = 0; i < LCDSIM_BUTTONS && variant->codes[i]; i++) {
		SHOULD(lcd_button_gives(&self->lcd, buttons, LCDSIM_UP + i, variant->codes[i]));
		expected[variant->codes[i] / 8] |= BIT(variant->codes[i] % 8);
	}

	MUST(ioctl(buttons, EVIOCGNAME(sizeof(name)), name) > 0 &&
	     ioctl(buttons, EVIOCGBIT(EV_KEY, sizeof(offered)), offered) > 0);
	EXPECT_STREQ("lcd6800 buttons", name);
	EXPECT_EQ(0, memcmp(expected, offered, sizeof(offered)));
}

FIXTURE_VARIANT(busy) {
	const char *node;
};

LCD_FIXTURE(busy, variant->node);

FIXTURE_VARIANT_ADD(busy, adafruit) { "lcd-16x2-plate" };
FIXTURE_VARIANT_ADD(busy, large) { "plate-20x4" };
FIXTURE_VARIANT_ADD(busy, readable) { "plate-readable" };

TEST_F_TIMEOUT(busy, no_short_press_is_missed_among_frames_and_repairs, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	int buttons = lcd_open_buttons(lcd);
	unsigned int press, page = 0;

	NEEDS_EXACT_CLOCK();
	PRINT(DEFINE_HEART(0) DEFINE_HEART(3) DEFINE_HEART(7));
	MUST(lcd_repair_every(lcd, 100));

	for (press = 0; press < PRESSES; press++) {
		__u64 until_ns = now_ns() + 140 * NS_PER_MS;

		PRESS(BIT(LCDSIM_SELECT), .delay_us = 730 * press, SHORTEST_US, .bounce_us = 5000);
		for (; now_ns() < until_ns; sleep_ms(10))
			MUST(lcd_write_page(lcd, page++));
		ASSERT_EQ(BTN_SELECT, lcd_next_key(buttons, 0)) {
			TH_LOG("press %u", press);
		}
		ASSERT_EQ(-BTN_SELECT, lcd_next_key(buttons, 0));
	}
	EXPECT_EQ(0, lcd_next_key(buttons, SETTLE_MS));
	EXPECT_LT(0, lcd_debug_count(lcd, "repairs"));
	MUST(lcd_repair_every(lcd, 0));
	TURN_TO_PAGE(page);
}

/* Return: how many transfers there are in the next @ms, once earlier work is over. */
static unsigned int tries_in(struct lcd *lcd, unsigned int ms)
{
	unsigned int before;

	sleep_ms(SETTLE_MS);
	lcd_look(lcd);
	before = lcd->state.bus.tries;
	sleep_ms(ms);
	lcd_look(lcd);

	return lcd->state.bus.tries - before;
}

#define EXPECT_POLLED(polled)	({ EXPECT_EQ(polled, tries_in(&self->lcd, 1000) > 0); })

LCD_FIXTURE(buttons, "lcd-16x2-plate");

TEST_F(buttons, bouncing_contacts_make_one_press_and_one_release)
{
	int buttons = lcd_open_buttons(&self->lcd);
	unsigned int press;

	NEEDS_EXACT_CLOCK();
	for (press = 0; press < PRESSES; press++) {
		PRESS(BIT(LCDSIM_UP), .delay_us = 530 * press, 100000, .bounce_us = 15000);
		ASSERT_EQ(BTN_DPAD_UP, lcd_next_key(buttons, SETTLE_MS));
		ASSERT_EQ(-BTN_DPAD_UP, lcd_next_key(buttons, SETTLE_MS));
		ASSERT_EQ(0, lcd_next_key(buttons, 50));
	}
}

TEST_F(buttons, one_is_pressed_while_another_is_held)
{
	int buttons = lcd_open_buttons(&self->lcd);

	PRESS(BIT(LCDSIM_SELECT), .hold_us = LCDSIM_FOREVER);
	EXPECT_EQ(BTN_SELECT, lcd_next_key(buttons, SETTLE_MS));
	SHOULD(lcd_button_gives(&self->lcd, buttons, LCDSIM_RIGHT, BTN_DPAD_RIGHT));
	PRESS(BIT(LCDSIM_SELECT));
	EXPECT_EQ(-BTN_SELECT, lcd_next_key(buttons, SETTLE_MS));
}

TEST_F(buttons, one_that_is_held_already_is_no_press_to_a_new_listener)
{
	int buttons;

	PRESS(BIT(LCDSIM_DOWN), .hold_us = LCDSIM_FOREVER);
	buttons = lcd_open_buttons(&self->lcd);
	EXPECT_EQ(0, lcd_next_key(buttons, SETTLE_MS));
	SHOULD(lcd_button_gives(&self->lcd, buttons, LCDSIM_UP, BTN_DPAD_UP));
}

TEST_F(buttons, may_all_be_held_from_power_up_on_without_a_short_circuit)
{
	struct lcd *lcd = &self->lcd;

	MUST(!lcd_close(lcd) && lcd_power_on(lcd));
	PRESS(ALL_BUTTONS, .hold_us = LCDSIM_FOREVER);
	MUST(lcd_attach(lcd, LCD6800));
	TURN_TO_PAGE(0);
	MUST(lcd_repair_every(lcd, 100) && lcd_await_repairs(lcd, 2));
	EXPECT_EQ(0, lcd->state.bus.fights);
}

/* The console would be a listener, if it took these codes. */
TEST_F(buttons, are_polled_only_for_a_listener_or_a_backlight_timeout)
{
	struct lcd *lcd = &self->lcd;
	int buttons;

	EXPECT_POLLED(false);
	buttons = lcd_open_buttons(lcd);
	EXPECT_POLLED(true);
	close(buttons);
	EXPECT_POLLED(false);

	MUST(!lcd_set_attr(lcd, "backlight_timeout_ms", "60000"));
	close(lcd_open_buttons(lcd));
	EXPECT_POLLED(true);
	buttons = lcd_open_buttons(lcd);
	MUST(!lcd_set_attr(lcd, "backlight_timeout_ms", "0"));
	EXPECT_POLLED(true);
	close(buttons);
	EXPECT_POLLED(false);
}

TEST_F(buttons, are_not_polled_while_the_wires_are_lent)
{
	struct lcd *lcd = &self->lcd;
	int buttons = lcd_open_buttons(lcd);

	ASSERT_EQ(0, lcd_ioctl(lcd, LCD_IOC_LEND, NULL));
	EXPECT_POLLED(false);
	MUST(!lcd_close(lcd) && lcd_open(lcd));
	SHOULD(lcd_button_gives(lcd, buttons, LCDSIM_UP, BTN_DPAD_UP));
}

TEST_F(buttons, work_again_after_a_suspend)
{
	int buttons = lcd_open_buttons(&self->lcd);

	if (!can_suspend())
		SKIP(return, CANNOT_SUSPEND);
	MUST(suspend_and_resume());
	TURN_TO_PAGE(0);
	SHOULD(lcd_button_gives(&self->lcd, buttons, LCDSIM_UP, BTN_DPAD_UP));
}

TEST_F_TIMEOUT(buttons, do_not_hammer_a_failing_bus_or_stay_down_and_come_back, TIMEOUT_S)
{
	struct lcd *lcd = &self->lcd;
	int buttons = lcd_open_buttons(lcd);

	NEEDS_EXACT_CLOCK();
	lcd->tolerated = HD_ALL_RULES;
	TURN_TO_PAGE(0);
	PRESS(BIT(LCDSIM_UP), .hold_us = 1000000);
	EXPECT_EQ(BTN_DPAD_UP, lcd_next_key(buttons, SETTLE_MS));

	DEFECTS(.unplugged = true);
	EXPECT_EQ(-BTN_DPAD_UP, lcd_next_key(buttons, 1000));
	sleep_ms(10000);
	EXPECT_GE(30, tries_in(lcd, 60000));

	DEFECTS();
	EXPECT_EQ(0, lcd_next_key(buttons, 5000));
	SHOULD(lcd_shows_page(lcd, 0));
	SHOULD(lcd_button_gives(lcd, buttons, LCDSIM_UP, BTN_DPAD_UP));
}

TEST_F(buttons, go_with_the_driver_although_someone_listens)
{
	int buttons = lcd_open_buttons(&self->lcd);
	struct input_event event;

	MUST(!lcd_set_attr(&self->lcd, "backlight_timeout_ms", "60000") && lcd_unbind(&self->lcd));
	EXPECT_EQ(-1, read(buttons, &event, sizeof(event)));
	EXPECT_EQ(ENODEV, errno);
	EXPECT_POLLED(false);
}

static bool is_lit_at(struct lcd *lcd, __u64 start_ns, unsigned int ms)
{
	sleep_until_ns(start_ns + ms * NS_PER_MS);
	return lcd_look(lcd) && lcd->state.backlight;
}

LCD_FIXTURE(timeout, "plate-timeout");

TEST_F(timeout, a_press_wakes_the_light_or_keeps_it_lit_with_nobody_listening)
{
	struct lcd *lcd = &self->lcd;
	__u64 start_ns = now_ns();

	NEEDS_EXACT_CLOCK();
	SHOULD(lcd->state.backlight && !is_lit_at(lcd, start_ns, 2000));
	PRESS(BIT(LCDSIM_DOWN), .hold_us = SHORTEST_US, .bounce_us = 5000);
	SHOULD(is_lit_at(lcd, start_ns, 2100) && is_lit_at(lcd, start_ns, 2900));
	PRESS(BIT(LCDSIM_LEFT), .hold_us = SHORTEST_US, .bounce_us = 5000);
	SHOULD(is_lit_at(lcd, start_ns, 3800) && !is_lit_at(lcd, start_ns, 4100));
}

TEST_F(timeout, the_press_that_wakes_the_light_is_reported_too)
{
	struct lcd *lcd = &self->lcd;
	int buttons = lcd_open_buttons(lcd);

	NEEDS_EXACT_CLOCK();
	SHOULD(!is_lit_at(lcd, now_ns(), 2000));
	SHOULD(lcd_button_gives(lcd, buttons, LCDSIM_SELECT, BTN_SELECT));
	EXPECT_SYNCED(lcd->state.backlight);
}

TEST_HARNESS_MAIN
