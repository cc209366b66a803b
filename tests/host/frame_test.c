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
