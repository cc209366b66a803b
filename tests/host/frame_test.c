// SPDX-License-Identifier: GPL-2.0
/* What a change to the screen costs on the bus. */

#include "pipeline.h"
#include "unit.h"

#define ADDRESS	1
#define GLYPH	(ADDRESS + LCD_GLYPH_ROWS)

static struct pipeline pipe;

static unsigned int cost(const char *text)
{
	pipeline_write(&pipe, text, strlen(text));

	return pipeline_frame(&pipe);
}

static void start(const char *text)
{
	const struct lcd_layout layout = { .rows = 4, .cols = 20, .chips = 1, .buffer_width = 20 };

	pipeline_init(&pipe, &layout, LCD_ROM_A00);
	cost(text);
}

static void start_16x2(const char *text)
{
	const struct lcd_layout layout = { .rows = 2, .cols = 16, .chips = 1, .buffer_width = 40 };

	pipeline_init(&pipe, &layout, LCD_ROM_A00);
	memset(pipe.panel.controller[0].ddram, '#', HD_DDRAM_SIZE);
	cost(text);
}

static bool row_is(unsigned int row, const char *text)
{
	unsigned int col;

	for (col = 0; col < pipe.glass.cols; col++)
		if (pipe.glass.cell[row][col].code != (*text ? *text++ : ' '))
			return false;
	return true;
}

static void start_marquee(unsigned int row, const char *text)
{
	struct lcd_marquee marquee = { .row = row, .step_ms = 10, .len = strlen(text) };

	memcpy(marquee.text, text, marquee.len);
	lcd_screen_marquee(&pipe.screen, &marquee, false);
	lcd_screen_tick(&pipe.screen, 1);
	cost("");
}

static unsigned int cost_of_step(unsigned int step)
{
	lcd_screen_tick(&pipe.screen, 1 + 10 * step);
	return cost("");
}

TEST(the_same_page_again_costs_nothing)
{
	start("one\ntwo \\");
	EXPECT_EQ(0, cost("\fone\ntwo \\"));
}

TEST(a_whole_20x4_is_one_run)
{
	unsigned int i;

	start("\033[?7h");
	for (i = 0; i < 80; i++)
		pipeline_write(&pipe, "x", 1);
	EXPECT_EQ(ADDRESS + 80, cost(""));
}

TEST(text_that_goes_on_needs_no_address)
{
	start("");
	EXPECT_EQ(ADDRESS + 2, cost("ab"));
	EXPECT_EQ(2, cost("cd"));
}

TEST(a_hidden_cursor_moves_for_free)
{
	start("text");
	EXPECT_EQ(0, cost("\033[3;3H"));
	EXPECT_EQ(ADDRESS + 1, cost("\033[?25h"));
	EXPECT_EQ(ADDRESS, cost("\033[H"));
}

TEST(a_glyph_is_sent_once_however_often_it_shows)
{
	start("");
	EXPECT_EQ(GLYPH + ADDRESS + 3, cost("€€€"));
	EXPECT_EQ(1, cost("€"));
}

TEST(a_glyph_that_comes_back_is_still_there)
{
	start("€");
	cost("\ré");
	EXPECT_EQ(ADDRESS + 1, cost("\r€"));
}

TEST(only_the_changed_row_of_a_glyph_is_sent)
{
	start("\033[LG10102030405060708;\1");
	EXPECT_EQ(ADDRESS + 1, cost("\033[LG10102031f05060708;"));
	EXPECT_EQ(0x1f, pipe.glass.cell[0][0].dots[3]);
}

#define ALPHABET	"abcdefghijklmnopqrstuvwxyz"

TEST(a_step_of_shift_is_one_instruction_either_way)
{
	start("first row\nsecond row\nthird row\nfourth row");
	EXPECT_EQ(1, cost("\033[LL"));
	EXPECT_TRUE(row_is(0, "irst row           t") && row_is(3, "ourth row          s"));
	EXPECT_EQ(3, cost("\033[LR\033[LR\033[LR"));
	EXPECT_TRUE(row_is(0, "  first row"));
}

TEST(text_and_cursor_find_their_places_on_a_shifted_controller)
{
	start("first row\nsecond row");
	cost("\033[LR");
	EXPECT_EQ(1 + ADDRESS + 1 + ADDRESS, cost("\033[?25h\033[HF\033[2;3H"));
	EXPECT_TRUE(row_is(0, " First row") && pipe.glass.cell[1][3].flags & HD_CELL_CURSOR);
}

static void expect_nothing_stale(struct pipeline *watched)
{
	unsigned int row, col;

	for (row = 0; row < watched->glass.rows; row++)
		for (col = 0; col < watched->glass.cols; col++)
			EXPECT_TRUE(watched->glass.cell[row][col].code != '#');
}

TEST(what_a_shift_brings_into_view_is_written_first_and_once)
{
	start_16x2("0123456789abcdef\nABCDEFGHIJKLMNOP");
	pipe.watch = expect_nothing_stale;
	EXPECT_EQ(1 + 2 * (ADDRESS + 1), cost("\033[LL"));
	EXPECT_EQ(1, cost("\033[LR"));
	EXPECT_EQ(1, cost("\033[LL"));
	EXPECT_TRUE(row_is(0, "123456789abcdef"));
}

static void expect_still_rows(struct pipeline *watched)
{
	EXPECT_TRUE(row_is(1, watched->screen.cells[HD_LINE_SIZE].ch.ucs == 'O' ? "OK" : ""));
	EXPECT_TRUE(row_is(2, "") && row_is(3, ""));
}

TEST(a_lone_marquee_moves_by_shifts_and_other_rows_never_flicker)
{
	unsigned int step;

	start("");
	start_marquee(0, ALPHABET);
	pipe.watch = expect_still_rows;
	for (step = 1; step <= 45; step++)
		EXPECT_TRUE(cost_of_step(step) <= 1 + 2 * (ADDRESS + 1));
	EXPECT_TRUE(row_is(0, "tuvwxyzabcdefghijklm"));
}

TEST(a_marquee_does_not_shake_a_label_though_that_would_be_cheaper)
{
	start("\nOK");
	start_marquee(0, ALPHABET);
	pipe.watch = expect_still_rows;
	EXPECT_EQ(ADDRESS + 20, cost_of_step(1));
}

TEST(a_display_that_was_put_back_to_no_shift_stays_so)
{
	start("first row\nsecond row");
	cost("\033[LR");
	pipe.unshift = true;
	EXPECT_TRUE(cost("") <= 1 + ADDRESS + 80);
	EXPECT_EQ(0, cost(""));
	EXPECT_TRUE(row_is(0, " first row") && !pipe.panel.controller[0].shift);
}
