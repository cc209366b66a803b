// SPDX-License-Identifier: GPL-2.0
/* A wrong property fails the probe, with one line that names it and what is allowed. */
#include "lib/harness.h"

FIXTURE_VARIANT(property) {
	const char *node;
	int err;
	const char *message;
};

/* The nodes cannot describe a panel, so a good one on the same pins stands in. */
LCD_FIXTURE_UNSTARTED(property, "lcd-16x2");

#define BAD(name, ...)	FIXTURE_VARIANT_ADD(property, name) { __VA_ARGS__ }

BAD(no_data, "bad-no-data", EINVAL, "data-gpios: has 0 lines, but must have 4 or 8");
BAD(two_data, "bad-two-data", EINVAL, "data-gpios: has 2 lines, but must have 4 or 8");
BAD(data_twice, "bad-data-twice", EBUSY, "data-gpios: cannot take entry 3; it must be a line");
BAD(no_enable, "bad-no-enable", EINVAL, "enable-gpios: has 0 lines, but must have 1 or 2");
BAD(three_enables, "bad-three-enables", EINVAL, "enable-gpios: has 3 lines, but must have 1 or 2");
BAD(two_enables, "bad-two-enables", EINVAL, "enable-gpios: must have 1 line unless");
BAD(no_rs, "bad-no-rs", EINVAL, "rs-gpios: has 0 lines, but must have 1");
BAD(rs_is_enable, "bad-rs-is-enable", EBUSY, "rs-gpios: cannot take entry 0; it must be a line");
BAD(two_rw, "bad-two-rw", EINVAL, "rw-gpios: has 2 lines, but must have 0 or 1");
BAD(two_backlights, "bad-two-backlights", EINVAL, "backlight-gpios: has 2 lines, but must have 0");
BAD(backlight_is_data, "bad-backlight-is-data", EBUSY, "backlight-gpios: cannot take it");
BAD(both_backlights, "bad-both-backlights", EINVAL, "backlight: must not be given together with");
BAD(no_height, "bad-no-height", EINVAL, "display-height-chars: must be given as one number, from");
BAD(no_width, "bad-no-width", EINVAL, "display-width-chars: must be given as one number, from 1");
BAD(height, "bad-height", EINVAL, "display-height-chars: is 5, but must be from 1 to 4");
BAD(zero_width, "bad-zero-width", EINVAL, "display-width-chars: is 0, but must be from 1 to 40");
BAD(two_row_width, "bad-two-row-width", EINVAL, "display-width-chars: is 41, but must be from");
BAD(four_row_width, "bad-four-row-width", EINVAL, "chars: is 40, but must be from 1 to 20");
BAD(width_text, "bad-width-text", EINVAL, "display-width-chars: must be given as one number");
BAD(narrow_buffer, "bad-narrow-buffer", EINVAL, "internal-buffer-width: is 15, but must be from");
BAD(wide_buffer, "bad-wide-buffer", EINVAL, "buffer-width: is 25, but must be from 16 to 24");
BAD(rom, "bad-rom", EINVAL, "character-rom: is \"latin1\", but must be a00, a02, european or");
BAD(execution_time, "bad-execution-time", EINVAL, "execution-time-us: is 0, but must be from 10");
BAD(bus_delay, "bad-bus-delay", EINVAL, "bus-delay-ns: is 1000001, but must be from 0 to 1000000");
BAD(repair_interval, "bad-repair-interval", EINVAL, "repair-interval-ms: must be given as one");
BAD(readable_alone, "bad-readable-alone", EINVAL, "readable: must be given together with rw-gpios");
BAD(readable_zero, "bad-readable-zero", EINVAL, "readable: must have no value");
BAD(split_two_rows, "bad-split-two-rows", EINVAL, "split-row: must be given only for one row");
BAD(split_odd, "bad-split-odd", EINVAL, "split-row: must be given only for one row of an even");
BAD(greeting, "bad-greeting", EINVAL, "greeting: must be a string");
BAD(farewell, "bad-farewell", EINVAL, "farewell: must be a string");
BAD(long_farewell, "bad-long-farewell", EINVAL, "farewell: must be at most 255 bytes");
BAD(raw, "bad-raw", EINVAL, "raw: must have no value");
BAD(wrap, "bad-wrap", EINVAL, "wrap: must have no value");
BAD(scroll, "bad-scroll", EINVAL, "scroll: must have no value");
BAD(oled_rom, "bad-oled-rom", EINVAL, "character-rom: must not be a02");
BAD(trigger, "bad-trigger", EINVAL, "backlight-trigger: must be a name");
BAD(trigger_and_line, "bad-trigger-and-line", EINVAL, "backlight-trigger: must not be given");

TEST_F(property, is_named_and_nothing_is_left_behind)
{
	struct lcd *lcd = &self->lcd;

	EXPECT_EQ(-variant->err, file_write(variant->node, PLATFORM_BUS "/drivers/lcd6800/bind"));
	EXPECT_EQ(1, klog_count(&lcd->log, variant->message))
		TH_LOG("the log has:\n%s", klog_text(&lcd->log));
	EXPECT_EQ(1, klog_count(&lcd->log, "must"));

	LOOK();
	EXPECT_EQ(0, lcd->state.bus.strobes);

	/* The lines and the name are free again */
	MUST(!lcd_bind(lcd, LCD6800) && lcd_open(lcd));
	EXPECT_STREQ("lcd", lcd->name);
}

FIXTURE_VARIANT(client) {
	const char *node;
	const char *message;
	int err;	/* 0 for EINVAL */
};

LCD_FIXTURE_UNSTARTED(client, variant->node);

#define BAD_CLIENT(name, ...)	FIXTURE_VARIANT_ADD(client, name) { __VA_ARGS__ }

BAD_CLIENT(no_data_bits, "bad-no-data-bits", "data-bits: must have 4");
BAD_CLIENT(three_data_bits, "bad-three-data-bits", "data-bits: must have 4");
BAD_CLIENT(data_bit_8, "bad-data-bit-8", "data-bits: has 8, but must have bits from 0 to 7");
BAD_CLIENT(no_rs_bit, "bad-no-rs-bit", "rs-bit: must have 1");
BAD_CLIENT(rs_bit_is_data, "bad-rs-bit-is-data", "rs-bit: has 4, but must");
BAD_CLIENT(no_enable_bits, "bad-no-enable-bits", "enable-bits: must have 1 or 2");
BAD_CLIENT(two_enable_bits, "bad-two-enable-bits", "enable-bits: must have 1");
BAD_CLIENT(two_rw_bits, "bad-two-rw-bits", "rw-bit: must have 0 or 1");
BAD_CLIENT(backlight_bit, "bad-backlight-bit", "backlight-bit: has 2, but must");
BAD_CLIENT(active_low, "bad-active-low", "backlight-active-low: must have no value");
BAD_CLIENT(trigger_and_bit, "bad-trigger-and-bit", "backlight-trigger: must not be given");
BAD_CLIENT(controller, "bad-controller", "controller: is \"ks0066\", but must be hd44780u");
BAD_CLIENT(oled_rom, "bad-backpack-oled-rom", "character-rom: must not be a02");
BAD_CLIENT(readable_no_bit, "bad-readable-no-bit", "readable: must be given together with rw-bit");
BAD_CLIENT(readable_aip31068, "bad-readable-aip", "readable: must not be given for an AIP31068");
BAD_CLIENT(readable_st7032, "bad-readable-st", "readable: must not be given for an ST7032");
BAD_CLIENT(contrast, "bad-contrast", "contrast: is 64, but must be from 0 to 63");
BAD_CLIENT(supply, "bad-supply", "supply-5v: must have no value");
BAD_CLIENT(data_bit_16, "bad-data-bit-16", "data-bits: has 16, but must have bits from 0 to 15");
BAD_CLIENT(half_a_map, "bad-colors-alone", "data-bits: must have 4");
BAD_CLIENT(two_colors, "bad-two-colors", "color-bits: must have 0 or 3");
BAD_CLIENT(color_is_data, "bad-color-is-data", "color-bits: has 4, but must");
BAD_CLIENT(six_buttons, "bad-six-buttons", "button-bits: must have 0 to 5");
BAD_CLIENT(button_twice, "bad-button-twice", "button-bits: has 8, but must");
BAD_CLIENT(backpack_button, "bad-pcf-button", "button-bits: must be given only for an MCP23017");
BAD_CLIENT(four_keycodes, "bad-four-keycodes", "linux,keycodes: must have 5");
BAD_CLIENT(keycode, "bad-keycode", "linux,keycodes: has 768, but must have codes from 1 to 767");
BAD_CLIENT(trigger_and_colors, "bad-trigger-and-colors", "backlight-trigger: must not be given");
BAD_CLIENT(adapter, "bad-adapter", "adapter must be able to write and read a register", EOPNOTSUPP);
BAD_CLIENT(no_size, "bad-client-no-size", "display-height-chars: must be given");

TEST_F(client, property_is_named_and_nothing_is_sent)
{
	struct lcd *lcd = &self->lcd;

	EXPECT_EQ(-(variant->err ?: EINVAL), lcd_bind(lcd, LCD6800));
	EXPECT_EQ(1, klog_count(&lcd->log, variant->message))
		TH_LOG("the log has:\n%s", klog_text(&lcd->log));
	EXPECT_EQ(1, klog_count(&lcd->log, "must"));

	LOOK();
	EXPECT_EQ(0, lcd->state.bus.transfers);
	SHOULD(!file_exists("/dev/lcd"));
}

TEST_HARNESS_MAIN
