// SPDX-License-Identifier: GPL-2.0
/* Where the ST7032 departs from the HD44780. */
#include "kselftest_harness.h"

#include "host.h"

#define MS		1000000ULL
#define HOST		(&self->host)
#define CONTROLLER	(&self->host.panel.controller[0])
#define BROKEN		(self->host.panel.violations.rules)
#define ROW(row)	host_row(HOST, row)

#define SEND(codes)	send(HOST, 0, codes)
#define PRINT(text)	send(HOST, HD_RS, text)

/* The vendors' sequence at 3.3 V, up to its wait */
#define POWER_UP	"\x38\x39\x14\x70\x56\x6c"

FIXTURE(st7032) {
	struct host host;
};

static void send(struct host *host, unsigned int rs, const char *bytes)
{
	for (; *bytes; bytes++) {
		hd_panel_receive(&host->panel, host->now_ns, rs | (__u8)*bytes);
		host->now_ns += 2 * MS;
	}
}

static void power_on(struct host *host, bool supply_5v)
{
	host_power_on(host, 0, &(struct hd_panel_config){
		{ 2, 16 }, { HD_CHIP_ST7032, .supply_5v = supply_5v } });
	host->now_ns = 40 * MS;
}

static void start(struct host *host, bool supply_5v, const char *power_up)
{
	power_on(host, supply_5v);
	send(host, 0, power_up);
	host->now_ns += 200 * MS;
	send(host, 0, "\x38\x0c\x01");
	send(host, HD_RS, "text");
}

FIXTURE_SETUP(st7032)
{
	start(HOST, false, POWER_UP);
}

FIXTURE_TEARDOWN(st7032)
{
}

TEST_F(st7032, is_blank_without_its_follower_its_booster_or_a_contrast)
{
	static const char *const lacking[] = {
		"", "\x38\x14\x70\x56\x6c", "\x39\x70\x56", "\x39\x70\x52\x6c", "\x39\x54\x6c",
	};
	unsigned int i;

	EXPECT_STREQ("text", ROW(0));
	EXPECT_EQ(32, CONTROLLER->st7032.contrast);
	EXPECT_EQ(0, BROKEN);

	for (i = 0; i < sizeof(lacking) / sizeof(*lacking); i++) {
		start(HOST, false, lacking[i]);
		EXPECT_STREQ("", ROW(0));
	}
}

TEST_F(st7032, must_do_without_its_booster_at_5_v)
{
	start(HOST, true, "\x39\x70\x52\x6c");
	EXPECT_STREQ("text", ROW(0));
	EXPECT_EQ(0, BROKEN);
	start(HOST, true, POWER_UP);
	EXPECT_EQ(BIT(HD_RULE_BOOSTER), BROKEN);
}

TEST_F(st7032, takes_its_time)
{
	static const struct {
		const char *codes;
		__u64 ns;
		enum hd_rule rule;
	} waits[] = {
		{ "\x06", 26300, HD_RULE_WRITE_BUSY },
		{ "\x01", 1080000, HD_RULE_WRITE_BUSY },
		{ POWER_UP, 200 * MS, HD_RULE_FOLLOWER_WAIT },
		{ "", 40 * MS, HD_RULE_POWER_UP },
	};
	unsigned int i, early;

	for (i = 0; i < sizeof(waits) / sizeof(*waits); i++) {
		for (early = 0; early <= 1; early++) {
			power_on(HOST, false);
			SEND(waits[i].codes);
			HOST->now_ns = CONTROLLER->started_ns + waits[i].ns - early;
			SEND("\x0c");
			EXPECT_EQ(early ? BIT(waits[i].rule) : 0, BROKEN);
		}
	}
}

TEST_F(st7032, counts_a_dip_but_not_the_same_settings_again)
{
	SEND(POWER_UP "\x38");
	PRINT("!");
	EXPECT_STREQ("text!", ROW(0));
	EXPECT_EQ(0, CONTROLLER->counters.dips);
	EXPECT_EQ(0, BROKEN);

	SEND("\x39\x55\x56\x52\x56\x6b\x6c\x64");
	EXPECT_EQ(4, CONTROLLER->counters.dips);
}

TEST_F(st7032, neither_shifts_nor_takes_glyphs_in_table_1)
{
	__u8 cgram[HD_CGRAM_SIZE];

	memcpy(cgram, CONTROLLER->cgram, sizeof(cgram));
	SEND("\x39\x18");
	PRINT("s");
	EXPECT_STREQ("texts", ROW(0));
	EXPECT_EQ(8, CONTROLLER->st7032.clock);
	EXPECT_EQ(0, BROKEN);

	SEND("\x48");
	PRINT("icon");
	SEND("\x85");
	PRINT(".");
	EXPECT_STREQ("texts.", ROW(0));
	EXPECT_EQ(BIT(HD_RULE_GLYPH_IN_TABLE1), BROKEN);

	SEND("\x60");
	EXPECT_STREQ("", ROW(0));
	EXPECT_EQ(0, memcmp(cgram, CONTROLLER->cgram, sizeof(cgram)));
}

TEST_F(st7032, has_no_second_code_for_a_glyph)
{
	PRINT("\7\10");
	ROW(0);
	EXPECT_EQ(HD_CELL_ON | HD_CELL_CGRAM, HOST->glass.cell[0][4].flags);
	EXPECT_EQ(HD_CELL_ON, HOST->glass.cell[0][5].flags);
}

TEST_HARNESS_MAIN
