// SPDX-License-Identifier: GPL-2.0
/* lcdcheck --find, answered by one who knows nothing but what the glass shows */
#include "../../kselftest/lib/harness.h"

#include "run.h"

#define REACTION_NS	(900 * NS_PER_MS)
#define MINUTE_NS	(60 * NS_PER_S)
#define TIMEOUT_S	400

static bool reads(const struct lcd *lcd, const char *text)
{
	return lcd_matches(lcd, ROWS(text));
}

static bool top_row_is_full(const struct hd_glass *glass)
{
	unsigned int col;

	for (col = 0; col < glass->cols; col++)
		if (glass->cell[0][col].code != glass->cell[0][0].code)
			return false;
	return glass->cell[0][0].code != ' ';
}

/* Enter is pressed once, well after the text has gone. */
static const char *watch(const struct lcd *lcd)
{
	static __u64 seen_ns;
	static bool pressed;
	char row[LCD_ROW_TEXT_MAX];

	if (!seen_ns && !strncmp(lcd_row_text(&lcd->glass, 0, row), "Try ", strlen("Try ")))
		seen_ns = now_ns();
	if (pressed || !seen_ns || now_ns() < seen_ns + REACTION_NS)
		return NULL;

	pressed = true;
	return "";
}

static bool is_at(const struct lcd *lcd, int bus, unsigned int address)
{
	return address == lcd->config.i2c_address &&
	       bus == (lcd->panel == LCDSIM_I2C_PANEL ? 0 : lcd_i2c_bus(lcd));
}

static const char *person(struct run *run, const char *question)
{
	const struct lcd *lcd = run->lcd;
	unsigned int address;
	char text[32];
	int bus;

	if (!question)
		return watch(lcd);
	if (sscanf(question, "# Does the display read \"%31[^\"]", text) == 1)
		return reads(lcd, text) ? "y" : "n";
	if (sscanf(question, "# Write to %x on i2c-%d", &address, &bus) == 2)
		return is_at(lcd, bus, address) ? "y" : "n";
	if (strstr(question, "top row"))
		return top_row_is_full(&lcd->glass) ? "y" : "n";
	if (strstr(question, "backlight"))
		return lcd->state.backlight ? "y" : "n";
	return "y";
}

static const char *naysayer(struct run *run, const char *question)
{
	return question ? "n" : NULL;
}

/* One who says yes to writing, and then sees nothing, as with the contrast turned down */
static const char *blind_person(struct run *run, const char *question)
{
	return question && strstr(question, "Write to") ? person(run, question) :
							  naysayer(run, question);
}

static const char *person_on_low_pins(struct run *run, const char *question)
{
	return question && strstr(question, "DB0-DB3") ? "n" : person(run, question);
}

FIXTURE(order) {
	struct lcd lcd;
};

/* @pins: where the wires from the lines of DB4-DB7, RS, RW and E end */
FIXTURE_VARIANT(order) {
	const char *node;
	__u8 pins[7];
	bool shifter;
	const char *line;
};

#define IN_ORDER(name, ...)	FIXTURE_VARIANT_ADD(order, name) { __VA_ARGS__ }

IN_ORDER(right, "lcd-16x2", { 4, 5, 6, 7, 8, 9, 10 }, false,
	 "pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10,");
IN_ORDER(every_wire_wrong, "lcd-16x2", { 5, 6, 7, 8, 10, 9, 4 }, false,
	 "pin_d4=10,pin_d5=4,pin_d6=5,pin_d7=6,pin_rs=7,pin_en=8,");
IN_ORDER(behind_a_level_shifter, "lcd-16x2", { 4, 5, 6, 7, 10, 9, 8 }, true,
	 "pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=10,pin_en=8,");
IN_ORDER(rw_on_a_gpio, "check-rw", { 7, 6, 5, 4, 8, 9, 10 }, false,
	 "pin_d4=7,pin_d5=6,pin_d6=5,pin_d7=4,pin_rs=8,pin_rw=9,pin_en=10,");
IN_ORDER(readable, "lcd-20x4-readable", { 9, 4, 6, 10, 7, 8, 5 }, false,
	 "pin_d4=5,pin_d5=10,pin_d6=6,pin_d7=8,pin_rs=9,pin_rw=4,pin_en=7,readable");

FIXTURE_SETUP(order)
{
	struct lcdsim_defects defects = { .permuted = true };
	unsigned int line;

	for (line = 0; line < ARRAY_SIZE(defects.pin_of); line++)
		defects.pin_of[line] = line;
	memcpy(defects.pin_of + HD_PIN_DB4, variant->pins, sizeof(variant->pins));

	ASSERT_TRUE(lcd_describe(&self->lcd, variant->node));
	if (variant->shifter)
		self->lcd.config.board_pull_ups = HD_ALL_PINS;
	ASSERT_TRUE(lcd_power_on(&self->lcd) && lcd_set_defects(&self->lcd, defects));
	ASSERT_EQ(0, lcd_bind(&self->lcd, LCD6800));
}

FIXTURE_TEARDOWN(order)
{
	EXPECT_TRUE(run_teardown(&self->lcd));
}

/* The overlay's parameters go on in a new line wherever one is full. */
static void join_lines(char *text)
{
	static const char gap[] = "\n#   dtparam=";

	while ((text = strstr(text, gap))) {
		*text++ = ',';
		memmove(text, text + strlen(gap) - 1, strlen(text + strlen(gap) - 1) + 1);
	}
}

TEST_F_TIMEOUT(order, is_found_within_a_minute, TIMEOUT_S)
{
	struct run run = { .lcd = &self->lcd, .person = person };
	__u64 start_ns = now_ns();

	ASSERT_TRUE(run_lcdcheck(&run, "--find"));
	EXPECT_LT(now_ns() - start_ns, MINUTE_NS);
	join_lines(run.output);
	EXPECT_TRUE(run_ended_with(&run, 0) && run_said(&run, variant->line));
	if (!self->lcd.readable)
		SHOULD(!run.doings.rw_raised);
}

FIXTURE(find) {
	struct lcd lcd;
	struct run run;
};

FIXTURE_SETUP(find)
{
	self->run = (struct run){ .lcd = &self->lcd, .person = person };
}

FIXTURE_TEARDOWN(find)
{
	EXPECT_TRUE(run_teardown(&self->lcd));
}

#define FIND(status, words) \
	MUST(run_lcdcheck(&self->run, "--find") && run_ended_with(&self->run, status) && \
	     run_said(&self->run, words))

TEST_F(find, tries_nothing_unless_rw_is_on_ground)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-16x2"));
	self->run.person = naysayer;
	FIND(1, "while RW is high");
	EXPECT_EQ(0, self->run.doings.strobes);
}

TEST_F(find, tries_nothing_on_a_short)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-16x2"));
	DEFECTS(.shorted = BIT(4) | BIT(5));
	FIND(1, "DB4 and DB5 are shorted");
	EXPECT_EQ(0, self->run.doings.strobes);
}

TEST_F(find, asks_about_the_low_data_pins_before_it_tries)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-16x2"));
	DEFECTS(ON_THE_LOW_PINS);
	self->run.person = person_on_low_pins;
	FIND(1, "four lines work only on DB4-DB7");
	EXPECT_EQ(0, self->run.doings.strobes);
}

TEST_F(find, turns_to_i2c_when_nothing_is_on_the_gpios)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-16x2"));
	DEFECTS(.absent = true);
	FIND(1, "find: a display on I2C");
	EXPECT_EQ(NULL, strstr(self->run.output, "orders"));
}

static const char *patient_person(struct run *run, const char *question)
{
	return question ? "y" : NULL;
}

TEST_F_TIMEOUT(find, gives_up_on_a_dead_e_after_a_minute, TIMEOUT_S)
{
	__u64 start_ns = now_ns();

	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-16x2"));
	DEFECTS(.open = HD_E);
	self->run.person = patient_person;
	FIND(1, "No order showed text");
	EXPECT_LT(now_ns() - start_ns, MINUTE_NS);
}

FIXTURE(make) {
	struct lcd lcd;
	struct run run;
	char arguments[64];
};

FIXTURE_VARIANT(make) {
	const char *line;
	enum lcdsim_i2c_chip chip;
	unsigned int address;
	__u8 pins[LCDSIM_WIDE_BITS];
	bool active_low;
	bool clone;
};

#define MAKE_OF(name, ...)	FIXTURE_VARIANT_ADD(make, name) { __VA_ARGS__ }

enum { RS = LCDSIM_RS, RW, E, LIGHT = LCDSIM_BACKLIGHT, NONE = LCDSIM_SPARE };

MAKE_OF(ywrobot, "lcd6800-backpack,ywrobot,addr=0x3f\n", LCDSIM_PCF8574, 0x3f,
	{ RS, RW, E, LIGHT, 4, 5, 6, 7 });
MAKE_OF(robot_arduino, "lcd6800-backpack,robot_arduino\n", LCDSIM_PCF8574, 0x27,
	{ RS, RW, E, LIGHT, 4, 5, 6, 7 }, true);
MAKE_OF(mjkdz, "lcd6800-backpack,mjkdz,addr=0x20\n", LCDSIM_PCF8574, 0x20,
	{ 4, 5, 6, 7, E, RW, RS, LIGHT }, true);
MAKE_OF(lcdxio_at_3e, "lcd6800-backpack,lcdxio,addr=0x3e\n", LCDSIM_PCF8574, 0x3e,
	{ 4, 5, 6, 7, RS, RW, E, NONE });
MAKE_OF(adafruit292, "lcd6800-backpack,adafruit292\n", LCDSIM_MCP23008, 0x20,
	{ NONE, RS, E, 4, 5, 6, 7, LIGHT });
MAKE_OF(widehk, "lcd6800-backpack,widehk,addr=0x27\n", LCDSIM_MCP23008, 0x27,
	{ 4, 5, 6, 7, RS, RW, LIGHT, E });
MAKE_OF(jeelabs, "lcd6800-backpack,jeelabs,addr=0x24\n", LCDSIM_MCP23008, 0x24,
	{ 4, 5, 6, 7, RS, NONE, E, LIGHT });
MAKE_OF(aip31068, "lcd6800-aip31068\n", LCDSIM_AIP31068, 0x3e);
MAKE_OF(st7032, "lcd6800-st7032\n", LCDSIM_ST7032, 0x3e);
MAKE_OF(plate, "lcd6800-plate\n", LCDSIM_MCP23017, 0x20);
MAKE_OF(clone, "lcd6800-plate,clone,addr=0x21\n", LCDSIM_MCP23017, 0x21, .clone = true);
MAKE_OF(rplcd_b, "lcd6800-plate,rplcd_b\n", LCDSIM_MCP23017, 0x20,
	{ NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, RS, E, 4, 5, 6, 7, LIGHT });

FIXTURE_SETUP(make)
{
	struct lcd *lcd = &self->lcd;

	ASSERT_TRUE(lcd_describe(lcd, "check-bare-bus"));
	lcd_use_chip(lcd, variant->chip, variant->address);
	if (variant->pins[0]) {
		lcd_use_map(lcd, variant->pins);
		lcd->config.backlight_active_low = variant->active_low;
	}
	if (variant->clone)
		lcd_use_clone(lcd);
	ASSERT_TRUE(lcd_power_on(lcd));

	self->run = (struct run){ .lcd = lcd, .person = person };
	snprintf(self->arguments, sizeof(self->arguments), "--find --node auxdisplay --bus %d",
		 lcd_i2c_bus(lcd));
}

FIXTURE_TEARDOWN(make)
{
	const struct lcdsim_state *state = &self->lcd.state;

	LOOK();
	EXPECT_EQ(0, state->bus.rw_raised);
	EXPECT_EQ(0, state->panel.violations.count[HD_RULE_CONTENTION]);
	if (variant->address == 0x3e)
		SHOULD(!state->bus.i2c_reads);
	EXPECT_TRUE(run_teardown(&self->lcd));
}

/* The second time, the controller is on four lines and has text on it. */
TEST_F_TIMEOUT(make, is_found_cold_and_warm, TIMEOUT_S)
{
	unsigned int i;

	for (i = 0; i < 2; i++) {
		struct run run = self->run;

		ASSERT_TRUE(run_lcdcheck(&run, self->arguments));
		EXPECT_TRUE(run_ended_with(&run, 0) && run_said(&run, variant->line));
	}
}

TEST_F_TIMEOUT(make, keeps_rw_low_through_every_wrong_try, TIMEOUT_S)
{
	self->run.person = blind_person;
	ASSERT_TRUE(run_lcdcheck(&self->run, self->arguments));
	EXPECT_TRUE(run_ended_with(&self->run, 1) && run_said(&self->run, "Trying "));
}

TEST_F(make, is_listed_but_not_written_to_without_leave)
{
	self->run.person = naysayer;
	ASSERT_TRUE(run_lcdcheck(&self->run, self->arguments));
	EXPECT_TRUE(run_said(&self->run, "may be a display"));
	LOOK();
	EXPECT_EQ(0, self->lcd.state.bus.i2c_bytes);
}

/* Whatever its make, its chip's overlay is among the lines. */
TEST_F(make, is_offered_by_list_and_not_written_to)
{
	char arguments[64], overlay[32];

	snprintf(arguments, sizeof(arguments), "--list --bus %d", lcd_i2c_bus(&self->lcd));
	snprintf(overlay, sizeof(overlay), "%.*s", (int)strcspn(variant->line, ",\n"),
		 variant->line);
	ASSERT_TRUE(run_lcdcheck(&self->run, arguments));
	EXPECT_TRUE(run_ended_with(&self->run, 0) && run_said(&self->run, overlay));
	LOOK();
	EXPECT_EQ(0, self->lcd.state.bus.i2c_bytes);
}

TEST_F_TIMEOUT(find, looks_on_i2c_when_there_is_no_overlay, TIMEOUT_S)
{
	ASSERT_TRUE(lcd_describe(&self->lcd, "check-bare-bus") && lcd_power_on(&self->lcd));
	ASSERT_TRUE(run_lcdcheck(&self->run, "--find --node auxdisplay"));
	EXPECT_TRUE(run_said(&self->run, "dtoverlay=lcd6800-backpack,ywrobot\n"));
}

TEST_F_TIMEOUT(find, gives_a_line_for_new_device_where_there_is_no_tree, TIMEOUT_S)
{
	ASSERT_TRUE(lcd_describe(&self->lcd, "lcd-usb"));
	self->lcd.new_device = "lcd6800-16x2";
	START();
	FIND(0, "echo lcd6800-16x2 0x27 >/sys/bus/i2c/devices/i2c-");
}

TEST_F_TIMEOUT(find, borrows_a_backpack_from_the_driver, TIMEOUT_S)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-20x4-pcf8574"));
	PRINT("before");
	FIND(0, "dtoverlay=lcd6800-backpack,ywrobot,display_width=20,display_height=4");
	EXPECT_GLASS("before");
}

TEST_F_TIMEOUT(find, borrows_a_plate_from_the_driver, TIMEOUT_S)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-16x2-plate"));
	PRINT("before");
	FIND(0, "dtoverlay=lcd6800-plate,display_width=16,display_height=2");
	EXPECT_GLASS("before");
}

TEST_F_TIMEOUT(find, borrows_an_st7032_from_the_driver, TIMEOUT_S)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-8x2-st7032"));
	PRINT("before");
	FIND(0, "dtoverlay=lcd6800-st7032,display_width=8,display_height=2");
	EXPECT_GLASS("before");
	EXPECT_EQ(0, self->lcd.state.bus.i2c_reads);
}

TEST_F_TIMEOUT(find, borrows_a_backpack_from_the_expanders_driver, TIMEOUT_S)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "lcd-20x4-i2c"));
	PRINT("before");
	FIND(0, "dtoverlay=lcd6800-backpack,ywrobot,display_width=20,display_height=4");
	EXPECT_GLASS("before");
}

TEST_HARNESS_MAIN
