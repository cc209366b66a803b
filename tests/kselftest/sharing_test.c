// SPDX-License-Identifier: GPL-2.0
/* What a display leaves to others on its I2C bus, while that works and while it fails. */
#include "lib/harness.h"

#include <fcntl.h>
#include <linux/lcd6800.h>
#include <sys/ioctl.h>

#define WINDOW_MS	3000
#define TRY_GAP_NS	(100 * NS_PER_MS)
#define NOT_EXACT	"this kernel is too slow for deadlines"

FIXTURE_VARIANT(shared) {
	const char *node;
};

LCD_FIXTURE(shared, variant->node);

FIXTURE_VARIANT_ADD(shared, backpack_400k) { "lcd-20x4-pcf8574-400k" };
FIXTURE_VARIANT_ADD(shared, gpio_expander) { "lcd-20x4-i2c" };

/* Beside labels, so that no display shift can do their work */
static bool run_marquees(struct lcd *lcd)
{
	struct lcd_marquee marquee = {
		.step_ms = LCD_MARQUEE_MIN_STEP_MS, .flags = LCD_MARQUEE_FIELD, .col = 2,
		.text = "abcdefghijklmnopqrstuvwxyz", .len = 26,
	};

	for (marquee.row = 0; marquee.row < 4; marquee.row++)
		if (!lcd_printf(lcd, "\033[%uH%u:", marquee.row + 1, marquee.row) ||
		    lcd_ioctl(lcd, LCD_IOC_MARQUEE, &marquee))
			return false;
	return true;
}

static double share_since(struct lcd *lcd, const struct lcdsim_state *before)
{
	return !lcd_look(lcd) ? 1 : (double)(lcd->state.bus.busy_ns - before->bus.busy_ns) /
				    (lcd->state.now_ns - before->now_ns);
}

TEST_F_TIMEOUT(shared, flood_of_pages_takes_under_half_and_the_last_arrives, 100)
{
	struct lcdsim_state before;
	unsigned int page, window;
	double share;

	for (window = 0; window < 2; window++) {
		LOOK();
		before = self->lcd.state;
		for (page = 0; now_ns() < before.now_ns + WINDOW_MS * NS_PER_MS; page += 7) {
			MUST(lcd_write_page(&self->lcd, page % PAGES));
			sleep_ms(10);
		}
		share = share_since(&self->lcd, &before);
		ASSERT_TRUE(share <= 0.5 && (share > 0.3 || !clock_is_exact()))
			TH_LOG("it took %.2f", share);
	}
	TURN_TO_PAGE(0);
}

TEST_F_TIMEOUT(shared, marquees_that_were_left_running_take_under_half, 100)
{
	struct lcdsim_state before;

	MUST(run_marquees(&self->lcd) && !lcd_close(&self->lcd));
	LOOK();
	before = self->lcd.state;
	sleep_ms(WINDOW_MS);
	SHOULD(share_since(&self->lcd, &before) <= 0.5);
	SHOULD(self->lcd.state.bus.busy_ns > before.bus.busy_ns);
}

LCD_FIXTURE(backpack, "lcd-20x4-pcf8574-readable");

/* Reading it back takes longer than any run of frames may. */
TEST_F(backpack, lone_frame_is_not_delayed_even_straight_after_a_long_repair)
{
	__u64 start_ns;

	if (!clock_is_exact())
		SKIP(return, NOT_EXACT);

	TURN_TO_PAGE(0);
	sleep_ms(WINDOW_MS);
	MUST(lcd_repair_every(&self->lcd, WINDOW_MS));
	SYNC();
	EXPECT_EQ(1, lcd_debug_count(&self->lcd, "repairs"));
	start_ns = now_ns();
	PRINT("\033[H!");
	SYNC();
	EXPECT_GT(3 * NS_PER_MS, now_ns() - start_ns);
}

TEST_F_TIMEOUT(backpack, failing_bus_is_tried_30_times_a_minute_and_text_is_back_in_5_s, 100)
{
	unsigned int tries, second;

	LOOK();
	tries = self->lcd.state.bus.tries;
	DEFECTS(.unplugged = true);
	for (second = 0; second < 60; second++) {
		MUST(lcd_write_page(&self->lcd, second));
		sleep_ms(1000);
	}
	LOOK();
	EXPECT_GE(30, self->lcd.state.bus.tries - tries);

	/* At the worst moment, which is just after a try */
	for (tries = self->lcd.state.bus.tries; tries == self->lcd.state.bus.tries; sleep_ms(50))
		LOOK();
	DEFECTS(.unplugged = false);
	sleep_ms(5000);
	SHOULD(lcd_shows_page(&self->lcd, 59));
	MUST(lcd_forgive(&self->lcd));
	fsync(self->lcd.fd);
}

TEST_F(backpack, no_caller_brings_tries_closer_than_100_ms)
{
	const __u64 *tried_ns = self->lcd.state.bus.tried_ns;
	int reader = open(self->lcd.path, O_RDONLY);
	struct lcd_ram ram = { 0 };
	unsigned int i;

	DEFECTS(.unplugged = true);
	PRINT("lost");
	for (i = 0; i < 5; i++) {
		SHOULD(fsync(reader) && ioctl(reader, LCD_IOC_READ_RAM, &ram));
		lcd_ioctl(&self->lcd, LCD_IOC_RESET, NULL);
	}
	LOOK();
	for (i = 0; i < 9; i++)
		EXPECT_LE(TRY_GAP_NS, tried_ns[i] - tried_ns[i + 1]);
	close(reader);
	lcd_close(&self->lcd);
}

TEST_HARNESS_MAIN
