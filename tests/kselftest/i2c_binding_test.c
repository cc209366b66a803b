// SPDX-License-Identifier: GPL-2.0
/* Which driver gets an I2C client: by new_device, and beside the expander's own driver. */
#include "lib/harness.h"

#define OURS		"lcd6800"
#define EXPANDERS	"gpio-pcf857x"

FIXTURE_VARIANT(new_device) {
	const char *name;
	enum lcdsim_i2c_chip chip;
	unsigned int address;
	struct hd_geometry geometry;
};

LCD_FIXTURE_UNSTARTED(new_device, "lcd-usb");

#define NAMED(name, ...)	FIXTURE_VARIANT_ADD(new_device, name) { __VA_ARGS__ }

NAMED(pcf8574_16x2, "lcd6800-16x2", LCDSIM_PCF8574, 0x27, { 2, 16 });
NAMED(pcf8574a_20x4, "lcd6800-20x4", LCDSIM_PCF8574, 0x3f, { 4, 20 });
NAMED(mcp23008_16x2, "lcd6800-mcp-16x2", LCDSIM_MCP23008, 0x20, { 2, 16 });
NAMED(mcp23008_20x4, "lcd6800-mcp-20x4", LCDSIM_MCP23008, 0x24, { 4, 20 });
NAMED(aip31068_16x2, "lcd6800-aip-16x2", LCDSIM_AIP31068, 0x3e, { 2, 16 });
NAMED(aip31068_20x4, "lcd6800-aip-20x4", LCDSIM_AIP31068, 0x3e, { 4, 20 });
NAMED(plate_16x2, "lcd6800-plate-16x2", LCDSIM_MCP23017, 0x20, { 2, 16 });
NAMED(st7032_8x2, "lcd6800-st-8x2", LCDSIM_ST7032, 0x3e, { 2, 8 });
NAMED(st7032_16x2, "lcd6800-st-16x2", LCDSIM_ST7032, 0x3e, { 2, 16 });

TEST_F(new_device, gives_a_display_of_that_size_until_it_is_deleted)
{
	struct lcd *lcd = &self->lcd;
	char address[sizeof("0x00")];

	lcd_use_chip(lcd, variant->chip, variant->address);
	lcd->config.panel.geometry = variant->geometry;
	lcd->config.panel.chip.osc_khz = HD_OSC_MIN_KHZ;
	lcd->config.i2c_hz = 400000;
	lcd->new_device = variant->name;
	START();
	EXPECT_GLASS("lcd6800");
	EXPECT_EQ(variant->geometry.rows, atoi(lcd_attr(lcd, "rows")));
	EXPECT_EQ(variant->geometry.cols, atoi(lcd_attr(lcd, "columns")));
	TURN_TO_PAGE(0);

	snprintf(address, sizeof(address), "0x%02x", (__u8)variant->address);
	MUST(!file_write(address, I2C_BUS "/devices/i2c-%d/delete_device", lcd_i2c_bus(lcd)));
	EXPECT_EQ(-1, write(lcd->fd, "x", 1));
	EXPECT_EQ(ENODEV, errno);
	SHOULD(lcd_shows_page(lcd, 0));
}

FIXTURE_VARIANT(loading) {
	const char *steps[3];	/* modules, and NULL where the adapter appears */
};

FIXTURE(loading) {
	struct lcd lcd;
};

#define ORDER(name, ...)	FIXTURE_VARIANT_ADD(loading, name) { { __VA_ARGS__ } }

ORDER(adapter_expanders_ours, NULL, EXPANDERS, OURS);
ORDER(adapter_ours_expanders, NULL, OURS, EXPANDERS);
ORDER(expanders_adapter_ours, EXPANDERS, NULL, OURS);
ORDER(ours_adapter_expanders, OURS, NULL, EXPANDERS);
ORDER(expanders_ours_adapter, EXPANDERS, OURS, NULL);
ORDER(ours_expanders_adapter, OURS, EXPANDERS, NULL);

FIXTURE_SETUP(loading)
{
	MUST(lcd_describe(&self->lcd, "lcd-20x4-pcf8574") && lcd_power_on(&self->lcd));
	lcd_unplug_adapter();
	MUST(module_unload(OURS) && module_unload(EXPANDERS));
}

FIXTURE_TEARDOWN(loading)
{
	SHOULD(module_load(EXPANDERS) && module_load(OURS));
	SHOULD(lcd_teardown(&self->lcd));
}

TEST_F(loading, gives_us_the_backpack_and_leaves_the_plain_expander_to_its_driver)
{
	struct lcd *lcd = &self->lcd;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(variant->steps); i++)
		MUST(variant->steps[i] ? module_load(variant->steps[i]) :
					 lcd_plug_adapter(lcd, true));

	MUST(lcd_is_bound(lcd) && lcd_open(lcd));
	TURN_TO_PAGE(0);
	SHOULD(file_exists(I2C_BUS "/drivers/pcf857x/0-%04x", LCDSIM_EXPANDER_ADDRESS));
}

TEST_HARNESS_MAIN
