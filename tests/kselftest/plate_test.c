// SPDX-License-Identifier: GPL-2.0
/* The light of a display on an MCP23017, and a plate that was used before or loses its power. */
#include "lib/harness.h"

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/input.h>
#include <sys/ioctl.h>

#define RED		BIT(LCDSIM_RED)
#define GREEN		BIT(LCDSIM_GREEN)
#define BLUE		BIT(LCDSIM_BLUE)
#define WHITE		(RED | GREEN | BLUE)

#define LOOKS		200
#define LOOK_MS		10
#define REPAIR_MS	500
#define TIMEOUT_S	300

static const char *const color_names[LCDSIM_COLORS] = { "red", "green", "blue" };

static bool set_color(struct lcd *lcd, const char *function, __u32 color)
{
	unsigned int i;

	for (i = 0; i < LCDSIM_COLORS; i++)
		if (file_write(color & RED << i ? "1" : "0",
			       "/sys/class/misc/%s/device/leds/%s:%s/brightness", lcd->name,
			       color_names[i], function))
			return complain("cannot set %s:%s", color_names[i], function);
	return true;
}

/* The LED core may set a brightness after the write has returned. */
static bool turns(struct lcd *lcd, __u32 color)
{
	unsigned int looks = LOOKS;

	do {
		sleep_ms(LOOK_MS);
	} while (lcd_look(lcd) && lcd->state.color != color && --looks);
	return lcd->state.color == color ||
	       complain("the colour is %#x, and not %#x", lcd->state.color, color);
}

#define SET_COLOR(function, color)	MUST(set_color(&self->lcd, function, color))
#define EXPECT_COLOR(color)		SHOULD(turns(&self->lcd, color))

FIXTURE_VARIANT(color) {
	const char *node;
};

LCD_FIXTURE(color, variant->node);

FIXTURE_VARIANT_ADD(color, adafruit) { "lcd-16x2-plate" };
FIXTURE_VARIANT_ADD(color, scattered) { "plate-scattered" };

TEST_F(color, is_white_at_first_and_then_any_mix_with_the_text_unharmed)
{
	__u32 color;

	EXPECT_EQ(WHITE, self->lcd.state.color);
	EXPECT_EQ(1, atoi(lcd_attr(&self->lcd, "device/leds/green:backlight/brightness")));
	EXPECT_EQ(1, atoi(lcd_attr(&self->lcd, "device/leds/green:backlight/max_brightness")));

	for (color = 0; color <= WHITE; color += RED) {
		MUST(lcd_write_page(&self->lcd, color / RED));
		SET_COLOR("backlight", color);
		EXPECT_COLOR(color);
		EXPECT_SYNCED(lcd_shows_page(&self->lcd, color / RED));
	}
}

TEST_F(color, shows_only_while_the_backlight_is_on)
{
	SET_COLOR("backlight", RED | BLUE);
	PRINT("\033[L-");
	EXPECT_COLOR(0);
	PRINT("\033[L+");
	EXPECT_COLOR(RED | BLUE);

	PRINT("\033[L-");
	SET_COLOR("backlight", GREEN);
	sleep_ms(LOOK_MS);
	EXPECT_SYNCED(!self->lcd.state.color);
	PRINT("\033[L+");
	EXPECT_COLOR(GREEN);
}

TEST_F(color, is_steady_through_frames_and_repairs)
{
	struct lcd *lcd = &self->lcd;
	unsigned int changes, strobes;

	SET_COLOR("backlight", GREEN);
	EXPECT_COLOR(GREEN);
	changes = lcd->state.bus.light_changes;

	TURN_TO_PAGE(0);
	strobes = lcd->state.bus.strobes;
	MUST(lcd_repair_every(lcd, REPAIR_MS) && lcd_await_repairs(lcd, 2));
	EXPECT_LT(strobes, lcd->state.bus.strobes);
	EXPECT_EQ(changes, lcd->state.bus.light_changes);
}

LCD_FIXTURE(clone, "lcd-16x2-plate-clone");

TEST_F(clone, has_a_backlight_and_an_indicator_that_know_nothing_of_each_other)
{
	SHOULD(self->lcd.state.backlight);
	EXPECT_COLOR(0);
	EXPECT_EQ(1, self->lcd.state.bus.light_changes);

	SET_COLOR("indicator", RED);
	PRINT("\033[L-");
	EXPECT_SYNCED(!self->lcd.state.backlight);
	EXPECT_COLOR(RED);

	SET_COLOR("indicator", GREEN | BLUE);
	EXPECT_COLOR(GREEN | BLUE);
	SHOULD(!self->lcd.state.backlight);
	PRINT("\033[L+");
	EXPECT_SYNCED(self->lcd.state.backlight);
}

LCD_FIXTURE(plain, "plate-rplcd-a");

TEST_F(plain, has_no_colours_or_buttons_and_leaves_the_other_port_alone)
{
	TURN_TO_PAGE(0);
	EXPECT_EQ(-ENOENT, lcd_open_buttons(&self->lcd));
	SHOULD(!file_exists("/sys/class/misc/lcd/device/leds"));
	EXPECT_EQ(0xff, self->lcd.state.mcp.value[LCDSIM_MCP_IODIR] >> 8);
}

FIXTURE_VARIANT(used) {
	__u8 iocon;
};

LCD_FIXTURE_UNSTARTED(used, "lcd-16x2-plate");

FIXTURE_VARIANT_ADD(used, in_pairs) { 0x00 };
FIXTURE_VARIANT_ADD(used, in_pairs_with_a_still_pointer) { 0x20 };
FIXTURE_VARIANT_ADD(used, in_banks) { 0x80 };
FIXTURE_VARIANT_ADD(used, in_banks_with_a_still_pointer) { 0xa0 };

TEST_F(used, by_a_program_that_changed_the_expanders_mode_still_works)
{
	const __u8 invert_inputs[] = { 0x02, 0xff, 0xff }, set_mode[] = { 0x0a, variant->iocon };
	struct lcd *lcd = &self->lcd;
	char path[32];
	int bus, buttons;

	snprintf(path, sizeof(path), "/dev/i2c-%d", lcd_i2c_bus(lcd));
	bus = open(path, O_RDWR);
	MUST(bus >= 0 && !ioctl(bus, I2C_SLAVE, lcd->config.i2c_address));
	MUST(write(bus, invert_inputs, sizeof(invert_inputs)) > 0 &&
	     write(bus, set_mode, sizeof(set_mode)) > 0 && !close(bus));

	MUST(lcd_attach(lcd, LCD6800));
	TURN_TO_PAGE(0);
	EXPECT_COLOR(WHITE);
	buttons = lcd_open_buttons(lcd);
	SHOULD(lcd_button_gives(lcd, buttons, LCDSIM_LEFT, BTN_DPAD_LEFT));

	/* Other programs take the mode to be that of power-up. */
	MUST(lcd_unbind(lcd) && lcd_look(lcd));
	EXPECT_EQ(0, lcd->state.mcp.value[LCDSIM_MCP_IOCON]);
}

FIXTURE_VARIANT(power_cut) {
	const char *node;
	const char *function;
};

LCD_FIXTURE(power_cut, variant->node);

FIXTURE_VARIANT_ADD(power_cut, adafruit) { "lcd-16x2-plate", "backlight" };
FIXTURE_VARIANT_ADD(power_cut, clone) { "lcd-16x2-plate-clone", "indicator" };
FIXTURE_VARIANT_ADD(power_cut, scattered) { "plate-scattered", "backlight" };

/* Cuts too short for any transfer to fail, and longer ones; when idle, and in mid-frame */
TEST_F_TIMEOUT(power_cut, is_undone_with_no_false_press, TIMEOUT_S)
{
	unsigned int cut, cuts = 0, stride = clock_is_exact() ? 1 : 7;
	struct lcd *lcd = &self->lcd;
	int buttons = lcd_open_buttons(lcd);
	struct lcdsim_mcp before;

	lcd->tolerated = HD_ALL_RULES;
	SET_COLOR(variant->function, RED | BLUE);
	EXPECT_COLOR(RED | BLUE);
	before = lcd->state.mcp;

	for (cut = 0; cut < 12; cut += stride) {
		INJECT(.kind = LCDSIM_POWER_CUT, .arg = cut & 1 ? 30000 : 0,
		       .strobe = cut & 2 ? 5 * cut : 0, .delay_us = cut & 2 ? 0 : 3700 * cut);
		MUST(lcd_write_page(lcd, cut) && lcd_repair_every(lcd, REPAIR_MS) &&
		     lcd_await_repairs(lcd, 2) && lcd_repair_every(lcd, 0));

		/* This may report the cut. */
		fsync(lcd->fd);
		EXPECT_COLOR(RED | BLUE);
		cuts++;
		EXPECT_EQ(cuts, lcd->state.bus.faults);
		SHOULD(lcd_shows_page(lcd, cut) && lcd->state.backlight);
		EXPECT_EQ(before.value[LCDSIM_MCP_IODIR], lcd->state.mcp.value[LCDSIM_MCP_IODIR]);
		EXPECT_EQ(before.value[LCDSIM_MCP_GPPU], lcd->state.mcp.value[LCDSIM_MCP_GPPU]);
		ASSERT_EQ(0, lcd_next_key(buttons, 0));
	}
	SHOULD(lcd_button_gives(lcd, buttons, LCDSIM_DOWN, BTN_DPAD_DOWN));
	EXPECT_EQ(0, lcd->state.bus.fights);
}

TEST_F(power_cut, makes_no_false_press_with_repair_off)
{
	int buttons = lcd_open_buttons(&self->lcd);

	ASSERT_LE(0, buttons);
	self->lcd.tolerated = HD_ALL_RULES;
	INJECT(.kind = LCDSIM_POWER_CUT, .delay_us = 100000);
	EXPECT_EQ(0, lcd_next_key(buttons, 1000));
	SHOULD(lcd_button_gives(&self->lcd, buttons, LCDSIM_UP, BTN_DPAD_UP));
}

TEST_HARNESS_MAIN
