// SPDX-License-Identifier: GPL-2.0
/* Where the WS0010, the AIP31068 and an uneven controller depart from the HD44780. */
#include "kselftest_harness.h"

#include "host.h"

#define MS		1000000ULL
#define HOST		(&self->host)
#define CONTROLLER	(&self->host.panel.controller[0])
#define BROKEN		(self->host.panel.violations.rules)
#define ROW(row)	host_row(HOST, row)

FIXTURE(oled) {
	struct host host;
	struct hd_panel_config config;
};

static void nibbles(struct host *host, const char *digits)
{
	for (; *digits; digits++) {
		host_strobe(host, (*digits - '0') << 4);
		host_wait(host, MS);
	}
}

static void send(struct host *host, unsigned int word, __u64 wait_ns)
{
	host_byte(host, word);
	host_wait(host, wait_ns);
}

/* The maker's sequence */
static void start(struct host *host)
{
	if (host->bus == HD_DATA_HIGH)
		nibbles(host, "000002");
	host_do(host, host->bus == HD_DATA ? 0x38 : 0x28);
	host_do(host, 0x08);
	send(host, 0x17, 10 * MS);
	send(host, 0x01, 6200000);
	host_do(host, 0x06);
	host_do(host, 0x0c);
}

static void restart(struct host *host, unsigned int bus, const struct hd_panel_config *config)
{
	host_power_on(host, bus, config);
	host_wait(host, 500 * MS);
	start(host);
}

FIXTURE_SETUP(oled)
{
	self->config.geometry = (struct hd_geometry){ .rows = 2, .cols = 16 };
	self->config.chip.chip = HD_CHIP_WS0010;
	restart(HOST, HD_DATA_HIGH, &self->config);
}

FIXTURE_TEARDOWN(oled)
{
}

TEST_F(oled, starts_on_either_bus_after_half_a_second_and_no_sooner)
{
	host_print(HOST, "four");
	EXPECT_STREQ("four", ROW(0));
	EXPECT_EQ(0, BROKEN);

	restart(HOST, HD_DATA, &self->config);
	host_print(HOST, "eight");
	EXPECT_STREQ("eight", ROW(0));
	EXPECT_EQ(0, BROKEN);

	host_power_on(HOST, HD_DATA, &self->config);
	host_wait(HOST, 500 * MS - 1);
	host_do(HOST, 0x38);
	EXPECT_EQ(BIT(HD_RULE_POWER_UP) | BIT(HD_RULE_WRITE_BUSY), BROKEN);
}

TEST_F(oled, each_instruction_takes_its_time)
{
	static const unsigned int times[][2] = {
		{ 0x01, 6200000 }, { 0x02, 600000 }, { HD_RS | 'a', 600000 }, { 0x17, 10000000 },
	};
	unsigned int i, early;

	for (i = 0; i < sizeof(times) / sizeof(*times); i++) {
		for (early = 0; early <= 1; early++) {
			restart(HOST, HD_DATA, &self->config);
			host_do(HOST, 0x13);
			send(HOST, times[i][0], times[i][1] - early);
			host_do(HOST, 0x06);
			EXPECT_EQ(early ? BIT(HD_RULE_WRITE_BUSY) : 0, BROKEN);
		}
	}
}

TEST_F(oled, flag_is_high_only_after_clear)
{
	host_byte(HOST, HD_RS | 'a');
	EXPECT_EQ(0, host_do(HOST, HD_RW) & 0x80);
	host_byte(HOST, 0x01);
	EXPECT_EQ(0x80, host_do(HOST, HD_RW));
}

TEST_F(oled, five_zeros_put_it_in_step_from_either_half)
{
	static const char *const before[] = { "", "8", "0" };
	unsigned int i;

	for (i = 0; i < 3; i++) {
		host_print(HOST, "old ");
		nibbles(HOST, before[i]);
		start(HOST);
		host_print(HOST, "new");
		EXPECT_STREQ("new", ROW(0));
		EXPECT_EQ(i + 2, CONTROLLER->counters.resyncs);
	}
	EXPECT_EQ(0, BROKEN);

	nibbles(HOST, "000002");
	host_do(HOST, 0x0c);
	EXPECT_EQ(BIT(HD_RULE_RESYNC_UNFINISHED), BROKEN);
}

TEST_F(oled, one_function_set_ends_five_zeros_on_an_8_bit_bus)
{
	restart(HOST, HD_DATA, &self->config);
	nibbles(HOST, "00000");
	host_do(HOST, 0x38);
	host_print(HOST, "a");
	EXPECT_EQ(0, BROKEN);
	host_do(HOST, 0x38);
	EXPECT_EQ(BIT(HD_RULE_SET_UP_WHILE_ON), BROKEN);
}

TEST_F(oled, text_shows_only_with_power_and_in_text_mode)
{
	host_print(HOST, "a");
	host_do(HOST, 0x13);
	EXPECT_STREQ("", ROW(0));
	send(HOST, 0x17, 10 * MS);
	EXPECT_STREQ("a", ROW(0));
	EXPECT_EQ(0, BROKEN);

	host_do(HOST, 0x1f);
	EXPECT_EQ(BIT(HD_RULE_SET_UP_WHILE_ON), BROKEN);
	host_print(HOST, "dots");
	EXPECT_STREQ("", ROW(0));
	host_do(HOST, 0x17);
	EXPECT_STREQ("a", ROW(0));
}

TEST_F(oled, shift_must_have_its_low_bits_clear)
{
	host_print(HOST, "ab");
	host_do(HOST, 0x18);
	EXPECT_EQ(0, BROKEN);
	host_do(HOST, 0x19);
	EXPECT_STREQ("b", ROW(0));
	EXPECT_EQ(BIT(HD_RULE_UNDEFINED_INSTRUCTION), BROKEN);
}

TEST_F(oled, function_set_chooses_the_font_table_but_only_with_the_display_off)
{
	host_do(HOST, 0x08);
	host_do(HOST, 0x2a);
	EXPECT_EQ(2, CONTROLLER->oled.font_table);
	EXPECT_EQ(0, BROKEN);
	host_do(HOST, 0x0c);
	host_do(HOST, 0x28);
	EXPECT_EQ(0, CONTROLLER->oled.font_table);
	EXPECT_EQ(BIT(HD_RULE_SET_UP_WHILE_ON), BROKEN);
}

TEST_F(oled, lines_have_64_cells)
{
	host_do(HOST, 0x80 | 0x3f);
	host_print(HOST, "ab");
	host_do(HOST, 0x80 | 0x7f);
	host_print(HOST, "cd");
	host_do(HOST, 0x1c);
	EXPECT_STREQ("ad", ROW(0));
	EXPECT_STREQ("cb", ROW(1));
	EXPECT_EQ(0, BROKEN);
}

TEST_F(oled, wake_up_of_an_hd44780_garbles_it_or_swaps_its_rows_until_a_power_cycle)
{
	unsigned int swaps;

	for (swaps = 0; swaps <= 1; swaps++) {
		self->config.chip.rows_swap = swaps;
		restart(HOST, HD_DATA_HIGH, &self->config);
		host_do(HOST, 0x08);
		host_wake(HOST);
		EXPECT_EQ(BIT(HD_RULE_WAKE_UP), BROKEN);
		start(HOST);
		host_print(HOST, "top");
		EXPECT_STRNE("top", ROW(0));
		EXPECT_EQ(swaps, !strcmp("top", ROW(1)));
	}

	hd_controller_power_on(CONTROLLER, 0);
	HOST->panel.violations.rules = 0;
	host_wake(HOST);
	start(HOST);
	host_print(HOST, "cold");
	EXPECT_STREQ("cold", ROW(0));
	EXPECT_EQ(0, BROKEN);
}

TEST_F(oled, five_zero_nibbles_of_data_are_counted_and_may_lose_the_step)
{
	unsigned int fault;

	for (fault = 0; fault <= 1; fault++) {
		self->config.chip.zero_run_fault = fault;
		restart(HOST, HD_DATA_HIGH, &self->config);
		host_print(HOST, "a");
		host_do(HOST, HD_RS);
		host_do(HOST, HD_RS);
		host_print(HOST, " ");
		host_do(HOST, HD_RS);
		EXPECT_EQ(0, BROKEN);
		host_do(HOST, HD_RS);
		EXPECT_EQ(BIT(HD_RULE_ZERO_RUN), BROKEN);
		EXPECT_EQ(fault, CONTROLLER->half);
	}
}

TEST(aip31068_takes_whole_bytes_and_loses_those_that_come_too_soon)
{
	const struct hd_panel_config config = { { 2, 16 }, { HD_CHIP_AIP31068 } };
	static const unsigned int steps[][2] = {
		{ 0x28, 15000000 }, { 0x01, 39000 }, { 0x0c, 1530000 }, { HD_RS | 'a', 39000 },
		{ HD_RS | 'b', 43000 },
	};
	struct host host;
	unsigned int i;

	host_power_on(&host, 0, &config);
	for (i = 0; i < sizeof(steps) / sizeof(*steps); i++) {
		host.now_ns += steps[i][1];
		hd_panel_receive(&host.panel, host.now_ns - 1, HD_RS | '?');
		hd_panel_receive(&host.panel, host.now_ns, steps[i][0]);
	}
	EXPECT_STREQ("ab", host_row(&host, 0));
	EXPECT_EQ(1, host.panel.violations.count[HD_RULE_POWER_UP]);
	EXPECT_EQ(4, host.panel.violations.count[HD_RULE_WRITE_BUSY]);
}

TEST(uneven_controller_takes_five_to_ten_clocks)
{
	const struct hd_panel_config config = { { 2, 16 }, { .uneven_seed = 1 } };
	const struct hd_controller *hd;
	unsigned int i, seen = 0;
	struct host host;

	host_start(&host, HD_DATA, &config);
	hd = &host.panel.controller[0];
	for (i = 0; i < 100; i++) {
		host_do(&host, HD_RS | 'a');
		seen |= BIT((hd->ready_ns - hd->started_ns) / 3800);
	}
	EXPECT_EQ(BIT(11) - BIT(5), seen);
}

TEST_HARNESS_MAIN
