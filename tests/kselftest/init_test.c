// SPDX-License-Identifier: GPL-2.0
/* Initialisation, from whatever state a reboot or another program left the controller in. */
#include "lib/harness.h"

/* The first nibble of the initialisation completes whatever was half sent. */
#define COMPLETION_RULES	(BIT(HD_RULE_MIXED_PAIR) | BIT(HD_RULE_UNDEFINED_ADDRESS))

#define LONGEST_INSTRUCTION_MS	5

FIXTURE_VARIANT(init) {
	const char *node;
	bool pair_restarts;
};

LCD_FIXTURE_UNSTARTED(init, variant->node);

FIXTURE_VARIANT_ADD(init, bus4) { "lcd-20x4" };
FIXTURE_VARIANT_ADD(init, bus4_pair_restarts) { "lcd-20x4", true };
FIXTURE_VARIANT_ADD(init, bus8) { "lcd-20x4-8bit" };
FIXTURE_VARIANT_ADD(init, bus4_readable) { "lcd-20x4-readable" };
FIXTURE_VARIANT_ADD(init, bus8_readable) { "lcd-20x4-8bit-readable" };

static bool preset(struct lcd *lcd, enum lcdsim_fault_kind kind, unsigned int arg)
{
	if (!lcd_inject(lcd, (struct lcdsim_fault){ kind, arg }))
		return false;
	sleep_ms(LONGEST_INSTRUCTION_MS);
	return true;
}

/* Leave the controller shifted, writing backwards into CGRAM, with a cursor and old text. */
static bool make_a_mess(struct lcd *lcd, unsigned int function)
{
	const unsigned int bytes[] = {
		function,
		HD_DISPLAY | HD_DISPLAY_ON | HD_DISPLAY_CURSOR | HD_DISPLAY_BLINK,
		HD_RS | 'x',
		HD_ENTRY | HD_ENTRY_SHIFT,
		HD_RS | 'y',
		HD_SET_CGRAM | 9,
	};
	unsigned int i;

	if (!lcd_power_on(lcd))
		return false;
	for (i = 0; i < ARRAY_SIZE(bytes); i++)
		if (!preset(lcd, LCDSIM_STRAY_BYTE, bytes[i]))
			return false;
	return true;
}

static bool comes_up_clean(struct lcd *lcd)
{
	return !lcd_bind(lcd, LCD6800) && lcd_open(lcd) && lcd_shows(lcd, ROWS("")) &&
	       lcd_shows_cursor(lcd, LCD_NOWHERE, LCD_NOWHERE, 0) && lcd_turns_to_page(lcd, 0) &&
	       lcd_broke_no_rule(lcd) && !lcd_close(lcd) && lcd_unbind(lcd);
}

TEST_F(init, waits_for_a_module_that_has_only_just_got_power)
{
	self->lcd.config.cold = true;
	MUST(lcd_power_on(&self->lcd));
	SHOULD(comes_up_clean(&self->lcd));
	EXPECT_EQ(1, lcd_counters(&self->lcd)->clears);
}

TEST_F(init, recovers_from_either_width_and_any_font)
{
	unsigned int function;

	for (function = HD_FUNCTION; function < HD_SET_CGRAM; function += HD_FUNCTION_5X10) {
		MUST(make_a_mess(&self->lcd, function));
		ASSERT_TRUE(comes_up_clean(&self->lcd))
			TH_LOG("after function set %02x", function);
	}
}

TEST_F(init, recovers_from_half_of_any_byte)
{
	static const unsigned int halves[] = {
		0x00, 0x10, 0x20, 0x30, 0x40, 0x80, 0xf0, HD_RS, HD_RS | 0x40, HD_RW, HD_CONTROL,
	};
	unsigned int i;

	/* At the slowest oscillator, in case that completes a Home */
	self->lcd.config.panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	self->lcd.config.panel.chip.pair_restarts = variant->pair_restarts;
	self->lcd.tolerated = COMPLETION_RULES;

	for (i = 0; i < ARRAY_SIZE(halves); i++) {
		MUST(make_a_mess(&self->lcd, HD_FUNCTION));
		LOOK();
		MUST(preset(&self->lcd, LCDSIM_EXTRA_STROBE,
			    self->lcd.state.panel.levels ^ halves[i]));
		LOOK();
		MUST(lcd_controller(&self->lcd)->half);
		ASSERT_TRUE(comes_up_clean(&self->lcd))
			TH_LOG("after the half byte %03x", halves[i]);
	}
}

TEST_HARNESS_MAIN
