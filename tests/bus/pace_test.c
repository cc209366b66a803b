// SPDX-License-Identifier: GPL-2.0
/* Waits are no longer and no dearer than they need be, and the busy flag is not trusted too far. */
#include "rig.h"

/* Enough for the driver to know how late its wake-ups are */
#define SETTLING_FRAMES	2
#define FRAMES		20

/* What two strobes take on a board where calls cost nothing, rounded up */
#define STROBES_NS	(5 * US)
#define BLIND_NS	(62 * US)

/* For each instruction of a frame */
struct cost {
	s64 ns;
	s64 spun_ns;
	double sleeps;
	double flag_reads;
	double transfers;
};

static bool turns_pages(unsigned int count)
{
	while (count--)
		if (!rig_turns_to_page(1 + count % 2))
			return false;
	return true;
}

static struct cost settled_cost(void)
{
	struct hd_counters before;
	unsigned int count;
	s64 start_ns;

	EXPECT_TRUE(turns_pages(SETTLING_FRAMES));
	before = rig_chip()->counters;
	start_ns = rig.now_ns;
	rig.spun_ns = 0;
	rig.sleeps = 0;
	rig.transfers = 0;
	EXPECT_TRUE(turns_pages(FRAMES) && rig_broke_no_rule());

	count = rig_chip()->counters.instructions - before.instructions ?: 1;
	return (struct cost){
		.ns = (rig.now_ns - start_ns) / count,
		.spun_ns = rig.spun_ns / count,
		.sleeps = (double)rig.sleeps / count,
		.flag_reads = (double)(rig_chip()->counters.flag_reads - before.flag_reads) / count,
		.transfers = (double)rig.transfers / count,
	};
}

static void set_oscillator(unsigned int khz)
{
	struct hd_controller other;

	hd_controller_init(&other, &(struct hd_chip_config){ .osc_khz = khz }, 0);
	rig_chip()->short_ns = other.short_ns;
	rig_chip()->data_ns = other.data_ns;
	rig_chip()->home_ns = other.home_ns;
	rig_chip()->clear_ns = other.clear_ns;
	rig_chip()->count_ns = other.count_ns;
}

TEST(blind_wait_is_one_sleep_that_ends_on_time_though_wake_ups_are_slow)
{
	struct cost cost;

	EXPECT_TRUE(rig_start((struct setup){ .wake_ns = 6 * US }));
	cost = settled_cost();
	EXPECT_TRUE(cost.ns < BLIND_NS + STROBES_NS);
	EXPECT_TRUE(cost.spun_ns < STROBES_NS);
	EXPECT_TRUE(cost.sleeps <= 1);
}

TEST(wake_ups_that_were_very_slow_do_not_turn_waits_into_spins)
{
	EXPECT_TRUE(rig_start((struct setup){ .wake_ns = 200 * US }) && turns_pages(FRAMES));
	rig.setup.wake_ns = 0;
	rig.spun_ns = 0;
	EXPECT_EQ(0, lcd_chip_write(&rig.ctl.chips[0], HD_SET_DDRAM, BLIND_NS));
	EXPECT_EQ(0, lcd_chip_write(&rig.ctl.chips[0], HD_SET_DDRAM, BLIND_NS));
	EXPECT_TRUE(rig.spun_ns < 2 * STROBES_NS + 11 * US);
	EXPECT_TRUE(rig_broke_no_rule());
}

TEST(time_of_an_expander_comes_off_the_wait)
{
	EXPECT_TRUE(rig_start((struct setup){ .transfer_ns = 200 * US }));
	EXPECT_TRUE(settled_cost().ns < 4 * 200 * US + BLIND_NS / 2);
}

TEST(flag_is_not_read_where_that_takes_longer_than_the_wait)
{
	EXPECT_TRUE(rig_start((struct setup){ .transfer_ns = 200 * US, .readable = true }));
	EXPECT_TRUE(settled_cost().flag_reads == 0);
	EXPECT_TRUE(rig_start((struct setup){ .cable_ns = 30 * US, .readable = true }));
	EXPECT_TRUE(settled_cost().flag_reads == 0);
}

TEST(backpack_streams_its_states_and_sleeps_through_long_waits)
{
	struct cost cost;

	EXPECT_TRUE(rig_start((struct setup){ .wiring = PCF8574, .hz = 400000 }));
	cost = settled_cost();
	EXPECT_TRUE(cost.ns < 7 * 22500);
	EXPECT_TRUE(cost.transfers < 0.1);

	EXPECT_TRUE(rig_start((struct setup){ PCF8574, OLED, .hz = 400000 }));
	EXPECT_TRUE(settled_cost().sleeps > 0.9);
}

TEST(flag_is_asked_after_every_instruction_and_follows_the_oscillator_both_ways)
{
	static const unsigned int speeds[] = { 270, HD_OSC_MIN_KHZ, 240, 270 };
	struct cost cost;
	unsigned int i;

	EXPECT_TRUE(rig_start((struct setup){ .readable = true }));
	for (i = 0; i < ARRAY_SIZE(speeds); i++) {
		set_oscillator(speeds[i]);
		cost = settled_cost();
		EXPECT_TRUE(cost.ns < rig_chip()->short_ns + 10 * US + 3 * STROBES_NS);
		EXPECT_TRUE(cost.flag_reads >= 2 && cost.sleeps <= 1);
	}
}

TEST(uneven_controller_is_never_hurried)
{
	struct setup setup = { .readable = true };

	for (setup.chip.uneven_seed = 1; setup.chip.uneven_seed <= 24; setup.chip.uneven_seed++) {
		setup.wiring = setup.chip.uneven_seed % 2 ? GPIO4 : GPIO8;
		setup.chip.osc_khz = HD_OSC_MIN_KHZ + setup.chip.uneven_seed % 3 * 80;
		EXPECT_TRUE(rig_works(setup));
	}
}

/* 103 us an instruction, which is enough for the in-tree driver */
TEST(slow_controller_that_is_taken_over_works)
{
	struct setup setup = { .variant = LCD_TAKEN_OVER, .chip.osc_khz = 100 };

	for (setup.wiring = GPIO4; setup.wiring <= GPIO8; setup.wiring++)
		EXPECT_TRUE(rig_works(setup));
}

TEST(late_poll_does_not_slow_the_rest_of_its_frame)
{
	s64 start_ns;

	EXPECT_TRUE(rig_start((struct setup){ .readable = true }) && rig_turns_to_page(2));
	rig.setup.wake_ns = 500 * US;
	EXPECT_EQ(0, lcd_hd44780_send(&rig.ctl.chips[0], rig.image.chips[0].control));
	rig.setup.wake_ns = 0;

	start_ns = rig.now_ns;
	EXPECT_TRUE(rig_turns_to_page(1));
	EXPECT_TRUE(rig.now_ns - start_ns < 100 * BLIND_NS);
}

TEST(flag_paces_a_controller_too_slow_for_blind_waits)
{
	struct setup setup = { .readable = true, .chip.osc_khz = 110 };

	EXPECT_TRUE(rig_start(setup) && turns_pages(FRAMES) && rig_broke_no_rule());
	EXPECT_EQ(0, rig.client.dev.warnings);
	EXPECT_TRUE(rig_reads_ram() && rig_broke_no_rule());
}

TEST(flag_that_is_stuck_low_and_read_too_late_to_tell_is_not_believed)
{
	rig_power_on((struct setup){ GPIO8, SPLC780D, .readable = true, .cable_ns = 4 * US });
	rig.stuck_flag = -1;
	EXPECT_TRUE(rig_turns_to_page(1) && rig_broke_no_rule());
	EXPECT_TRUE(rig_chip()->counters.flag_reads > 1);
}

TEST(home_is_slept_through_and_ends_with_the_flag)
{
	s64 start_ns;

	EXPECT_TRUE(rig_start((struct setup){ .readable = true }));
	start_ns = rig.now_ns;
	rig.spun_ns = 0;
	EXPECT_EQ(0, lcd_hd44780_send(&rig.ctl.chips[0], HD_HOME));
	EXPECT_TRUE(rig.now_ns - start_ns < rig_chip()->home_ns + 3 * BLIND_NS);
	EXPECT_TRUE(rig.spun_ns < 100 * US);
}

TEST(stuck_flag_gives_one_warning_and_blind_waits)
{
	int stuck;

	for (stuck = -1; stuck <= 1; stuck += 2) {
		EXPECT_TRUE(rig_start((struct setup){ SLOWEST, .readable = true }));
		rig.stuck_flag = stuck;
		EXPECT_TRUE(rig_turns_to_page(1));
		lcd_controller_forget(&rig.ctl);
		EXPECT_TRUE(settled_cost().flag_reads == 0);
		EXPECT_EQ(1, rig.client.dev.warnings);

		/* A reset gives it a new chance. */
		rig.stuck_flag = 0;
		lcd_controller_forget(&rig.ctl);
		EXPECT_TRUE(settled_cost().flag_reads > 0);
	}
}

/* Time that is lost just as E falls must not make the controller seem quick. */
TEST(flag_is_not_mistimed_when_other_tasks_cut_in)
{
	unsigned int seed;

	for (seed = 0; seed < 200; seed++) {
		rig_power_on((struct setup){ GPIO8, SLOWEST, .readable = true, .quirks = BUSY });
		rig.chance = seed;
		EXPECT_TRUE(turns_pages(2) && rig_broke_no_rule());
		EXPECT_EQ(0, rig.ctl.stats.faults + rig.client.dev.warnings);
	}
}
