// SPDX-License-Identifier: GPL-2.0
/*
 * What is on the glass when the system has stopped. A child really calls
 * reboot(2), and the simulator holds it once every device has been shut down.
 * That can be done once in a boot, so choose one fixture with -f.
 */
#include "../kselftest/lib/harness.h"

#include <linux/lcd6800.h>
#include <sys/reboot.h>

#define REPAIR_MS	200
#define POLL_MS		10

/* Each has a panel of its own, so that one shutdown serves them all. */
#define SHUTDOWN_FIXTURE(name)						\
	FIXTURE(name) {							\
		struct lcd lcd, second, third, i2c;			\
	};								\
	FIXTURE_SETUP(name)						\
	{								\
		MUST(lcd_setup(&self->lcd, "farewell-from-tree"));	\
	}								\
	FIXTURE_TEARDOWN(name)						\
	{								\
		SHOULD(lcd_teardown(&self->lcd));			\
		SHOULD(lcd_teardown(&self->second));			\
		SHOULD(lcd_teardown(&self->third));			\
		SHOULD(lcd_teardown(&self->i2c));			\
	}								\
	FIXTURE_DATA(name)

/* Leave on every mode that could spoil a farewell, a cover, and an unfinished escape. */
static bool leave_a_mess(struct lcd *lcd)
{
	const unsigned int backwards = LCD_MODE_RIGHT_TO_LEFT | LCD_MODE_SHIFT_ON_WRITE;
	struct lcd_marquee marquee = { .row = 1, .step_ms = 100, .len = 4, .text = "news" };

	return lcd_turns_to_page(lcd, 0) && !lcd_ioctl(lcd, LCD_IOC_MARQUEE, &marquee) &&
	       !lcd_ioctl(lcd, LCD_IOC_SET_MODE, &(struct lcd_mode){ backwards, backwards }) &&
	       lcd_print(lcd, "\033%@\033[?7l\033[LC\033[LR\033[Ld\033[?6801hcover\033[Lx");
}

static bool shut_down(struct lcd *lcd, int command)
{
	pid_t child;

	if (!lcd_look(lcd) || lcd->state.shutdown_ns)
		return complain("this kernel has been shut down already");

	child = fork();
	if (!child) {
		/* It never ends, so it must keep no display open. */
		closefrom(STDERR_FILENO + 1);
		_exit(reboot(command));
	}
	while (lcd_look(lcd) && !lcd->state.shutdown_ns) {
		if (waitpid(child, NULL, WNOHANG))
			return complain("reboot(2) has returned");
		sleep_ms(POLL_MS);
	}

	/* For a driver that has not stopped to give itself away */
	sleep_ms(3 * REPAIR_MS);
	return true;
}

/* The glass had @rows in time, with no byte half sent, and has been left alone since. */
static bool ended_with(struct lcd *lcd, const char *const rows[])
{
	if (!lcd_look(lcd) || !lcd_shows(lcd, rows))
		return false;
	if (lcd->state.bus.strobe_ns > lcd->state.shutdown_ns)
		return complain("%s was written to after the shutdown", lcd->node);
	return !lcd_controller(lcd)->half || complain("%s has half a byte", lcd->node);
}

static void expect_farewell_at(struct __test_metadata *_metadata, struct lcd *lcd, int command)
{
	MUST(leave_a_mess(lcd) && shut_down(lcd, command));
	SHOULD(ended_with(lcd, ROWS("Tsch\365s. It is sa", "fe to unplug")));
	SHOULD(lcd_shows_cursor(lcd, LCD_NOWHERE, LCD_NOWHERE, 0));
	EXPECT_FALSE(lcd->state.backlight);
}

SHUTDOWN_FIXTURE(halt);

TEST_F(halt, shows_each_farewell_and_otherwise_the_last_text_written)
{
	MUST(lcd_setup(&self->third, "farewell-third") && lcd_print(&self->third, "text stays"));
	MUST(!lcd_set_attr(&self->third, "farewell", "\033[L-"));

	MUST(lcd_setup(&self->i2c, "lcd-20x4-pcf8574") && lcd_turns_to_page(&self->i2c, 0));
	MUST(!lcd_set_attr(&self->i2c, "farewell", "Halted\n\033[L-\n"));

	/* One frame is under way, and another is still to be started. */
	MUST(lcd_setup(&self->second, "lcd-second") && lcd_repair_every(&self->second, REPAIR_MS));
	MUST(!lcd_set_attr(&self->second, "bus_delay_ns", "1000000"));
	MUST(lcd_write_page(&self->second, 0));
	sleep_ms(POLL_MS);
	MUST(lcd_print(&self->second, "\flast\nwords"));

	expect_farewell_at(_metadata, &self->lcd, RB_HALT_SYSTEM);
	SHOULD(ended_with(&self->second, ROWS("last", "words")) && self->second.state.backlight);
	SHOULD(ended_with(&self->third, ROWS("text stays")) && !self->third.state.backlight);
	SHOULD(ended_with(&self->i2c, ROWS("Halted")) && !self->i2c.state.backlight);
}

SHUTDOWN_FIXTURE(power_off);

TEST_F(power_off, shows_the_farewell_unless_it_was_unset)
{
	MUST(lcd_setup(&self->third, "farewell-third") && lcd_print(&self->third, "text stays"));
	MUST(!lcd_set_attr(&self->third, "farewell", "\n"));
	MUST(lcd_setup(&self->i2c, "lcd-20x4-i2c") && lcd_turns_to_page(&self->i2c, 0));
	MUST(!lcd_set_attr(&self->i2c, "farewell", "Off"));

	expect_farewell_at(_metadata, &self->lcd, RB_POWER_OFF);
	SHOULD(ended_with(&self->i2c, ROWS("Off")));
	SHOULD(ended_with(&self->third, ROWS("text stays")) && self->third.state.backlight);

	/* After the last byte the expander's own driver raises every line, R/W too, at once. */
	EXPECT_EQ(self->i2c.state.bus.strobe_ns,
		  self->i2c.state.panel.violations.first_ns[HD_RULE_CONTROL_SETUP]);
	EXPECT_EQ(1, self->i2c.state.bus.rw_raised);
	EXPECT_TRUE(self->i2c.state.backlight);
	self->i2c.tolerated = BIT(HD_RULE_CONTROL_SETUP);
	self->i2c.readable = true;
}

SHUTDOWN_FIXTURE(reboot);

TEST_F(reboot, shows_the_farewell_but_not_on_wires_that_are_lent)
{
	MUST(lcd_setup(&self->third, "farewell-third") && lcd_print(&self->third, "lent"));
	ASSERT_EQ(0, lcd_ioctl(&self->third, LCD_IOC_LEND, NULL));

	expect_farewell_at(_metadata, &self->lcd, RB_AUTOBOOT);
	SHOULD(!lcd_close(&self->third) && ended_with(&self->third, ROWS("lent")));
}

TEST_HARNESS_MAIN
