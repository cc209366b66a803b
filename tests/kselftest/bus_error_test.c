// SPDX-License-Identifier: GPL-2.0
/* GPIO calls that fail, and I2C transfers that get no acknowledge. Repair is off throughout. */
#include "lib/harness.h"

/* Time for the driver to try again and send a whole frame, even over I2C */
#define RESEND_MS	4000

/* At the most: four data lines and RS one by one, then E up and down */
#define CALLS_A_STROBE	7

FIXTURE(bus_error) {
	struct lcd lcd;
};

FIXTURE_VARIANT(bus_error) {
	const char *node;
};

FIXTURE_VARIANT_ADD(bus_error, i2c) { "lcd-20x4-i2c" };
FIXTURE_VARIANT_ADD(bus_error, pcf8574) { "lcd-20x4-pcf8574" };
FIXTURE_VARIANT_ADD(bus_error, mcp23008) { "lcd-20x4-mcp23008" };
FIXTURE_VARIANT_ADD(bus_error, aip31068) { "lcd-16x2-aip31068" };
FIXTURE_VARIANT_ADD(bus_error, sleeping_chip) { "error-sleeping-chip" };
FIXTURE_VARIANT_ADD(bus_error, readable) { "lcd-20x4-readable" };

FIXTURE_SETUP(bus_error)
{
	MUST(lcd_setup(&self->lcd, variant->node));
	TURN_TO_PAGE(0);

	/* A call that fails leaves the pins in mid-transfer. */
	self->lcd.tolerated = HD_ALL_RULES & ~BIT(HD_RULE_WRITE_ONLY);
}

LCD_FIXTURE_TEARDOWN(bus_error);

TEST_F(bus_error, is_reported_by_fsync_until_the_bus_is_back)
{
	INJECT(.kind = LCDSIM_BUS_ERROR, .arg = LCDSIM_FOREVER);
	MUST(lcd_write_page(&self->lcd, 1));
	EXPECT_EQ(-1, fsync(self->lcd.fd));
	SHOULD(errno == EIO || errno == ENXIO);
	sleep_ms(RESEND_MS);
	EXPECT_EQ(-1, fsync(self->lcd.fd));

	INJECT(.kind = LCDSIM_NO_FAULT);
	sleep_ms(RESEND_MS);
	SHOULD(lcd_shows_page(&self->lcd, 1));

	/* One more report, of the failures since the last, is in order. */
	fsync(self->lcd.fd);
	TURN_TO_PAGE(2);
}

TEST_F(bus_error, is_reported_by_close_and_the_frame_is_sent_again)
{
	INJECT(.kind = LCDSIM_BUS_ERROR, .arg = LCDSIM_FOREVER, .strobe = 31);
	MUST(lcd_write_page(&self->lcd, 1));
	EXPECT_GT(0, lcd_close(&self->lcd));

	INJECT(.kind = LCDSIM_NO_FAULT);
	sleep_ms(RESEND_MS);
	SHOULD(lcd_shows_page(&self->lcd, 1));
}

TEST_F(bus_error, is_logged_once_and_counted)
{
	INJECT(.kind = LCDSIM_BUS_ERROR, .arg = LCDSIM_FOREVER);
	MUST(lcd_write_page(&self->lcd, 1));
	sleep_ms(RESEND_MS);
	EXPECT_EQ(1, klog_count(&self->lcd.log, "bus error"));
	EXPECT_LT(1, lcd_debug_count(&self->lcd, "bus_errors"));
}

TEST_F_TIMEOUT(bus_error, that_passes_in_mid_byte_loses_nothing, 200)
{
	/* Where a plain set cannot fail, the error must last until E falls. */
	bool sets_fail = self->lcd.state.set_can_fail || self->lcd.panel == LCDSIM_CLIENT_PANEL;
	unsigned int calls = sets_fail ? 1 : CALLS_A_STROBE;
	unsigned int strobe;

	if (self->lcd.readable && !sets_fail)
		SKIP(return, "this kernel does not report a failure to set a line");

	for (strobe = 1; strobe <= 6; strobe++) {
		INJECT(.kind = LCDSIM_BUS_ERROR, .arg = calls, .strobe = strobe);
		MUST(lcd_write_page(&self->lcd, strobe));
		/* Each failure may take a try of its own, and the pauses between tries grow. */
		sleep_ms(sets_fail ? RESEND_MS : 4 * RESEND_MS);
		SHOULD(lcd_shows_page(&self->lcd, strobe));
		EXPECT_EQ(calls * strobe, self->lcd.state.bus.bus_errors);
	}
}

TEST_HARNESS_MAIN
