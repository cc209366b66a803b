// SPDX-License-Identifier: GPL-2.0
/* A row that scrolls by itself. */
#include "lib/text.h"

#include <linux/lcd6800.h>

#define STEP_MS		1000
#define ALPHABET	"abcdefghijklmnopqrstuvwxyz"

static int run_marquee(struct lcd *lcd, unsigned int row, unsigned int step_ms, const char *text)
{
	struct lcd_marquee marquee = { .row = row, .step_ms = step_ms, .gap = 2 };

	marquee.len = strlen(text);
	memcpy(marquee.text, text, marquee.len);

	return lcd_ioctl(lcd, LCD_IOC_MARQUEE, &marquee);
}

#define MARQUEE(row, step_ms, text)	MUST(!run_marquee(&self->lcd, row, step_ms, text))

/* Look half-way through the given step, with no call that could prod the driver. */
static bool shows_at(struct lcd *lcd, __u64 start_ns, unsigned int step, const char *const rows[])
{
	sleep_until_ns(start_ns + (step * STEP_MS + STEP_MS / 2) * NS_PER_MS);
	return lcd_look(lcd) && lcd_shows(lcd, rows);
}

#define EXPECT_STEP(step, ...)	SHOULD(shows_at(&self->lcd, start_ns, step, ROWS(__VA_ARGS__)))

LCD_FIXTURE(marquee, "lcd-16x2");

TEST_F_TIMEOUT(marquee, keeps_its_pace_and_comes_round_while_the_other_row_stands, 100)
{
	__u64 start_ns = now_ns();

	PRINT("still");
	MARQUEE(1, STEP_MS, ALPHABET);
	ASSERT_EQ(0, lcd_close(&self->lcd));
	EXPECT_STEP(0, "still", "abcdefghijklmnop");
	EXPECT_STEP(1, "still", "bcdefghijklmnopq");
	EXPECT_STEP(20, "still", "uvwxyz  abcdefgh");
	EXPECT_STEP(28, "still", "abcdefghijklmnop");
}

TEST_F(marquee, rows_have_their_own_text_and_pace)
{
	__u64 start_ns = now_ns();

	MARQUEE(0, STEP_MS, "short");
	MARQUEE(1, 2 * STEP_MS, ALPHABET);
	EXPECT_STEP(2, "ort           sh", "bcdefghijklmnopq");
}

TEST_F(marquee, ends_when_its_own_row_is_written)
{
	__u64 start_ns = now_ns();

	MARQUEE(1, STEP_MS, ALPHABET);
	PRINT("other row\n");
	EXPECT_STEP(1, "other row", "bcdefghijklmnopq");
	PRINT("stop\n");
	EXPECT_STEP(3, "other row", "stop");
}

static int run_field(struct lcd *lcd, unsigned int col, unsigned int width, __u32 flags)
{
	struct lcd_marquee marquee = {
		.step_ms = STEP_MS, .len = 26, .text = ALPHABET,
		.flags = flags, .col = col, .width = width,
	};

	return lcd_ioctl(lcd, LCD_IOC_MARQUEE, &marquee);
}

TEST_F(marquee, in_a_field_runs_on_beside_a_label_until_the_field_is_written)
{
	struct lcd_marquee back = { 0 };
	__u64 start_ns = now_ns();

	ASSERT_EQ(0, run_field(&self->lcd, 4, 8, LCD_MARQUEE_FIELD));
	PRINT("Now:\033[13G\033[K3:05");
	EXPECT_STEP(2, "Now:cdefghij3:05");

	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_GET_MARQUEE, &back));
	SHOULD(back.flags == LCD_MARQUEE_FIELD && back.col == 4 && back.width == 8);
	PRINT("\033[12G!");
	EXPECT_STEP(4, "Now:cdefghi!3:05");
}

TEST_F(marquee, field_must_be_flagged_and_fit_the_row)
{
	EXPECT_EQ(-EINVAL, run_field(&self->lcd, 4, 8, 0));
	EXPECT_EQ(-EINVAL, run_field(&self->lcd, 16, 0, LCD_MARQUEE_FIELD));
	EXPECT_EQ(-EINVAL, run_field(&self->lcd, 4, 13, LCD_MARQUEE_FIELD));
	EXPECT_GLASS("");
	ASSERT_EQ(0, run_field(&self->lcd, 12, 0, LCD_MARQUEE_FIELD | LCD_TEXT_UTF8));
	EXPECT_GLASS("            abcd");
}

TEST_F(marquee, keeps_its_place_when_set_again_unless_it_differs)
{
	__u64 start_ns = now_ns();

	MARQUEE(0, STEP_MS, ALPHABET);
	EXPECT_STEP(1, "bcdefghijklmnopq");
	MARQUEE(0, STEP_MS, ALPHABET);
	EXPECT_STEP(2, "cdefghijklmnopqr");
	MARQUEE(0, 2 * STEP_MS, ALPHABET);
	EXPECT_STEP(3, "abcdefghijklmnop");
	EXPECT_STEP(5, "bcdefghijklmnopq");
	MARQUEE(0, 2 * STEP_MS, "Abcdefghijklmnopqrstuvwxyz");
	EXPECT_GLASS("Abcdefghijklmnop");
}

TEST_F(marquee, stops_where_it_stands_for_an_empty_text)
{
	__u64 start_ns = now_ns();

	MARQUEE(0, STEP_MS, ALPHABET);
	EXPECT_STEP(2, "cdefghijklmnopqr");
	MARQUEE(0, 0, "");
	EXPECT_STEP(5, "cdefghijklmnopqr");
}

TEST_F(marquee, takes_256_characters_of_any_length_and_no_more)
{
	struct lcd_marquee back = { 0 };
	char text[LCD_TEXT_MAX] = "";
	unsigned int i;

	for (i = 0; i < LCD_MARQUEE_MAX_CELLS / 2; i++)
		strcat(text, "€é");
	MARQUEE(0, LCD_MARQUEE_MAX_STEP_MS, text);
	EXPECT_DRAWN(0, 12, L"€é€é");

	ASSERT_EQ(0, lcd_ioctl(&self->lcd, LCD_IOC_GET_MARQUEE, &back));
	EXPECT_STREQ(text, (char *)back.text);
	EXPECT_EQ(LCD_MARQUEE_MAX_STEP_MS, back.step_ms);
	EXPECT_EQ(2, back.gap);

	EXPECT_EQ(-EINVAL, run_marquee(&self->lcd, 0, STEP_MS, strcat(text, "x")));
	EXPECT_DRAWN(0, 0, L"€é€é");
}

TEST_F(marquee, obeys_no_escape)
{
	MARQUEE(0, LCD_MARQUEE_MAX_STEP_MS, "a\033[2Jb\nc");
	EXPECT_GLASS("a [2Jb c");
}

static struct lcd_marquee still_marquee(__u32 flags, const char *text)
{
	struct lcd_marquee marquee = { .step_ms = LCD_MARQUEE_MAX_STEP_MS, .flags = flags };

	marquee.len = strlen(text);
	memcpy(marquee.text, text, marquee.len);

	return marquee;
}

#define CALL(request, arg)	MUST(!lcd_ioctl(&self->lcd, request, arg))

TEST_F(marquee, stated_encoding_overrides_the_mode)
{
	struct lcd_marquee raw = still_marquee(LCD_TEXT_RAW, "21°C");
	struct lcd_marquee utf8 = still_marquee(LCD_TEXT_UTF8, "21°C");
	struct lcd_marquee unstated = still_marquee(0, "21°C");

	unstated.row = 1;
	CALL(LCD_IOC_MARQUEE, &raw);
	CALL(LCD_IOC_MARQUEE, &unstated);
	EXPECT_GLASS("21\302\260C", "21\337C");

	PRINT("\033%@");
	CALL(LCD_IOC_MARQUEE, &utf8);
	CALL(LCD_IOC_MARQUEE, &unstated);
	EXPECT_GLASS("21\337C", "21\302\260C");
}

TEST_F(marquee, read_and_set_again_in_raw_mode_stays_the_same)
{
	struct lcd_marquee marquee = still_marquee(0, "5\337\\\200");
	unsigned int round;

	PRINT("\033%@");
	for (round = 0; round < 3; round++) {
		CALL(LCD_IOC_MARQUEE, &marquee);
		EXPECT_GLASS("5\337\\\200");
		marquee = (struct lcd_marquee){ 0 };
		CALL(LCD_IOC_GET_MARQUEE, &marquee);
	}
}

TEST_HARNESS_MAIN
