// SPDX-License-Identifier: GPL-2.0
/* lcdcheck names a bad wire or keeps silent, passes good ones, and fights nothing. */
#include <limits.h>

#include "../../kselftest/lib/harness.h"

#include "run.h"

/* Without SWEEP in the environment, one fault in this many is tried. */
#define SAMPLE		17

#define START_MS	100
#define SWEEP_TIMEOUT_S	600

/* Where the module answers out of turn on a backpack, no write is safe, the driver's or another. */
#define FIGHTS_LIKE_THE_DRIVER	UINT_MAX

enum board { DIRECT, WEAK, SHIFTER, PI5, INVERTERS, BACKPACK };

static void fit(struct lcd *lcd, enum board board)
{
	lcd->config.weak_pull_ups = board == WEAK;
	lcd->config.posted_writes = board == PI5;
	lcd->config.inverters = board == INVERTERS ? HD_RS | HD_E : 0;
	if (board == SHIFTER) {
		lcd->config.board_pull_ups = lcd->config.wired & HD_ALL_PINS;
		lcd->config.late_pins = HD_ALL_PINS;
		lcd->config.late_ns = 1000;
	}
}

FIXTURE(sound) {
	struct lcd lcd;
};

FIXTURE_VARIANT(sound) {
	const char *node;
	enum board board;
	const char *verdict;
};

#define SOUND(name, ...)	FIXTURE_VARIANT_ADD(sound, name) { __VA_ARGS__ }
#define PASSES			"wires: none is open or shorted\n"
#define WEAK_EVIDENCE		"SKIP the evidence is weak"
#define ANSWERS			"lines: the display answers on I2C\n"
#define ON_GROUND		"since RW is on ground"
#define READS			"read-back: each wire carries its own bit\n"

SOUND(write_only, "lcd-16x2", DIRECT, PASSES);
SOUND(weak_pull_ups, "lcd-16x2", WEAK, PASSES);
SOUND(level_shifter, "lcd-16x2", SHIFTER, WEAK_EVIDENCE);
SOUND(eight_bits, "lcd-20x4-8bit", DIRECT, PASSES);
SOUND(rw_on_a_gpio, "check-rw", DIRECT, PASSES);
SOUND(three_cells, "lcd-16x2-banked", DIRECT, PASSES);
SOUND(expander, "lcd-20x4-i2c", DIRECT, READS);
SOUND(oled, "lcd-16x2-ws0010", DIRECT, WEAK_EVIDENCE);
SOUND(backpack, "lcd-20x4-pcf8574", DIRECT, READS);
SOUND(fast_backpack, "lcd-20x4-pcf8574-400k", DIRECT, READS);
SOUND(oled_backpack, "check-oled-backpack", DIRECT, READS);
SOUND(mcp23008, "lcd-20x4-mcp23008", DIRECT, ON_GROUND);
SOUND(plate, "lcd-16x2-plate", DIRECT, READS);
SOUND(st7032, "lcd-16x2-st7032", DIRECT, ANSWERS);
SOUND(aip31068, "lcd-16x2-aip31068", DIRECT, ANSWERS);
SOUND(readable_backpack, "lcd-20x4-pcf8574-readable", DIRECT, "holds the screen's text\n");
SOUND(readable_oled, "check-oled", DIRECT, READS);
SOUND(active_low, "check-active-low", INVERTERS, READS);
SOUND(readable, "lcd-20x4-readable", WEAK, READS);
SOUND(readable_level_shifter, "lcd-20x4-readable", SHIFTER, READS);
SOUND(readable_pi5, "lcd-20x4-readable", PI5, READS);
SOUND(readable_eight_bits, "lcd-20x4-8bit-readable", DIRECT, READS);
SOUND(two_controllers, "check-40x4", DIRECT, READS);
SOUND(split_row, "check-16x1", DIRECT, READS);

FIXTURE_SETUP(sound)
{
	ASSERT_TRUE(lcd_describe(&self->lcd, variant->node));
	fit(&self->lcd, variant->board);
	START();
}

/* Letting go of a data line is no read, so long as R/W stays low. An expander's may rise. */
FIXTURE_TEARDOWN(sound)
{
	self->lcd.readable |= lcdsim_is_on_i2c(self->lcd.panel) ||
			      (lcd_look(&self->lcd) && !self->lcd.state.bus.rw_raised);
	EXPECT_TRUE(lcd_teardown(&self->lcd));
}

TEST_F(sound, passes_and_breaks_no_rule)
{
	struct run run = { .lcd = &self->lcd };
	struct hd_glass before;
	__u32 color;

	PRINT("Text 0123456789");
	if (self->lcd.glass.rows > 1)
		PRINT("\nGrüße ~ ½");
	SYNC();
	before = self->lcd.glass;
	color = self->lcd.state.color;

	ASSERT_TRUE(run_lcdcheck(&run, ""));
	EXPECT_TRUE(run_ended_with(&run, 0));
	EXPECT_TRUE(run_said(&run, variant->verdict));
	EXPECT_SYNCED(lcd_shows_glass(&self->lcd, &before));
	EXPECT_EQ(color, self->lcd.state.color);
	if (!self->lcd.readable && !lcdsim_is_on_i2c(self->lcd.panel))
		SHOULD(!run.doings.strobes &&
		       (variant->board == SHIFTER || !run.doings.instructions));
}

FIXTURE(wires) {
	struct lcd lcd;
	struct run run;
};

FIXTURE_SETUP(wires)
{
	self->run.lcd = &self->lcd;
}

FIXTURE_TEARDOWN(wires)
{
	EXPECT_TRUE(run_teardown(&self->lcd));
}

#define NAMES(node, finding, ...) ({						\
	MUST(lcd_setup(&self->lcd, node));					\
	DEFECTS(__VA_ARGS__);							\
	MUST(run_lcdcheck(&self->run, ""));					\
	SHOULD(run_ended_with(&self->run, 1) && run_said(&self->run, finding));	\
})

TEST_F(wires, module_without_power_is_named)
{
	NAMES("lcd-16x2", "the module has no power", .unpowered = true);
}

TEST_F(wires, module_that_drains_the_lines_is_named)
{
	NAMES("lcd-16x2", "# The module has no power", .unpowered = true, .drains = true);
}

TEST_F(wires, unplugged_backpack_is_named)
{
	NAMES("lcd-20x4-pcf8574", "transfers to address 0x27 fail", .unplugged = true);
}

TEST_F(wires, unplugged_expander_is_named)
{
	NAMES("lcd-20x4-i2c", "transfers to address 0x27 fail", .unplugged = true);
}

TEST_F(wires, readable_backpack_with_a_bad_joint_fails)
{
	NAMES("lcd-20x4-pcf8574-readable", "# DB6 is open", .open = BIT(6));
}

TEST_F(wires, joint_that_breaks_in_mid_byte_is_named)
{
	unsigned int pin;
	char finding[32];

	ASSERT_TRUE(lcd_describe(&self->lcd, "lcd-20x4-pcf8574"));
	for (pin = HD_PIN_DB4; pin <= HD_PIN_DB7; pin++) {
		struct run run = self->run;

		START();
		DEFECTS(.open = BIT(pin));
		ASSERT_TRUE(lcd_inject(&self->lcd, (struct lcdsim_fault){ LCDSIM_EXTRA_STROBE }));
		ASSERT_TRUE(run_lcdcheck(&run, ""));
		sprintf(finding, "# DB%u is open.\n# Next", pin);
		EXPECT_TRUE(run_said(&run, finding));
		lcd_close(&self->lcd);
	}
}

TEST_F(wires, open_wire_behind_the_expanders_driver_is_named)
{
	NAMES("lcd-20x4-i2c", "# DB5 is open", .open = BIT(5));
}

TEST_F(wires, backpack_with_no_module_is_named)
{
	NAMES("lcd-20x4-pcf8574", "# No module answers", .absent = true);
}

TEST_F(wires, missing_module_is_named_though_rw_is_on_ground)
{
	NAMES("lcd-20x4-mcp23008", "# No wire reaches a module", .absent = true);
}

TEST_F(wires, last_byte_of_ddram_is_named)
{
	NAMES("lcd-20x4-pcf8574", "bad RAM: byte 79 of its DDRAM reads 0xd5, not 0x55",
	      .bad_cell = 79, .bad_bits = 0x80);
}

TEST_F(wires, first_byte_of_ddram_is_not_blamed_on_a_wire)
{
	NAMES("lcd-20x4-pcf8574", "bad RAM: byte 1 of its DDRAM", .bad_cell = 1, .bad_bits = 0x11);
}

TEST_F(wires, bad_cgram_is_named)
{
	NAMES("lcd-16x2-plate", "bad RAM: byte 63 of its CGRAM", .bad_cell = 143, .bad_bits = 1);
}

TEST_F(wires, backpack_of_another_make_is_sent_to_find)
{
	static const __u8 mjkdz[] = {
		4, 5, 6, 7, LCDSIM_E, LCDSIM_RW, LCDSIM_RS, LCDSIM_BACKLIGHT
	};

	ASSERT_TRUE(lcd_describe(&self->lcd, "lcd-20x4-pcf8574"));
	lcd_use_map(&self->lcd, mjkdz);
	START();
	self->run.allowed = FIGHTS_LIKE_THE_DRIVER;
	ASSERT_TRUE(run_lcdcheck(&self->run, ""));
	EXPECT_TRUE(run_ended_with(&self->run, 1) && run_said(&self->run, "another make"));
}

TEST_F(wires, four_open_data_lines_are_not_called_no_power)
{
	NAMES("lcd-16x2", "# DB4 is open.\n# DB5 is open.\n# DB6 is open.\n# DB7 is open.\n# Next",
	      .open = HD_DATA_HIGH);
}

TEST_F(wires, data_on_the_low_pins_is_suggested_where_reads_fail)
{
	ASSERT_TRUE(lcd_describe(&self->lcd, "lcd-20x4-readable") && lcd_power_on(&self->lcd));
	DEFECTS(ON_THE_LOW_PINS);
	ASSERT_EQ(0, lcd_bind(&self->lcd, LCD6800));
	ASSERT_TRUE(run_lcdcheck(&self->run, ""));
	EXPECT_TRUE(run_ended_with(&self->run, 1) && run_said(&self->run, "not to DB0-DB3"));
}

TEST_F(wires, missing_readable_module_is_not_blamed_on_e)
{
	NAMES("lcd-20x4-readable", "No wire reaches a module", .absent = true);
	EXPECT_EQ(NULL, strstr(self->run.output, "# E is"));
}

TEST_F(wires, second_enable_is_named)
{
	NAMES("check-40x4", "# E2 is open", .open = HD_E2);
}

TEST_F(wires, two_faults_are_both_named)
{
	NAMES("lcd-16x2", "# DB5 is open.\n# RS is stuck low", .open = BIT(5), .stuck_low = HD_RS);
}

TEST_F(wires, three_wires_out_of_order_are_each_named)
{
	NAMES("lcd-20x4-readable",
	      "# DB6 goes to the module's DB4.\n# DB4 goes to the module's DB5.\n# DB5 goes",
	      .permuted = true, .pin_of = { 0, 1, 2, 3, 5, 6, 4, 7, 8, 9, 10, 11, 12, 13, 14, 15 });
}

TEST_F(wires, open_drain_lines_are_never_driven_high)
{
	ASSERT_TRUE(lcd_setup(&self->lcd, "check-open-drain"));
	self->run.watches_levels = true;
	ASSERT_TRUE(run_lcdcheck(&self->run, ""));
	EXPECT_TRUE(run_ended_with(&self->run, 0) && run_said(&self->run, READS));
	EXPECT_EQ(HD_RW | HD_E, self->run.driven_high);
}

enum kind { OPEN, HIGH, LOW, SHORT, SWAP, KINDS };

/* For a fault of one pin, @b is @a. */
struct fault {
	enum kind kind;
	unsigned int a, b;
};

static unsigned int pins_of(struct fault fault)
{
	return BIT(fault.a) | BIT(fault.b);
}

enum outcome { EXACT, UNNAMED, WRONG, OUTCOMES };

static const char *const pin_names[] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E",
};

static const char *name_of(struct fault fault)
{
	static const char *const words[] = {
		"open", "stuck high", "stuck low", "shorted together", "swapped",
	};
	static char name[64];

	if (fault.a == fault.b)
		sprintf(name, "# %s is %s", pin_names[fault.a], words[fault.kind]);
	else
		sprintf(name, "# %s and %s are %s", pin_names[fault.a], pin_names[fault.b],
			words[fault.kind]);
	return name;
}

static struct lcdsim_defects defects_of(struct fault fault)
{
	struct lcdsim_defects defects = { 0 };
	__u32 *const pins[] = {
		&defects.open, &defects.stuck_high, &defects.stuck_low, &defects.shorted,
		&defects.swapped,
	};

	*pins[fault.kind] = pins_of(fault);
	return defects;
}

/* A finding is a note that begins with a pin's name, and then "is", "and" or "goes". */
static unsigned int count_findings(const char *text)
{
	unsigned int count = 0;
	char pin[4], verb[5];

	for (; (text = strstr(text, "\n# ")); text++)
		count += sscanf(text, "\n# %3[A-Z0-9]%*1[ ]%4s", pin, verb) == 2 &&
			 (!strcmp(verb, "is") || !strcmp(verb, "and") || !strcmp(verb, "goes"));
	return count;
}

/* What lcdcheck rightly says of a fault with an R/W that is tied to ground */
static bool blames_ground(const char *output, struct fault fault)
{
	unsigned int pin = fault.a == HD_PIN_RW ? fault.b : fault.a;

	if (fault.kind == OPEN)
		return strstr(output, name_of(fault));
	if (fault.kind == SWAP)
		return pin == HD_PIN_E && strstr(output, "# E is on another pin of the module");
	return fault.kind == SHORT && strstr(output, name_of((struct fault){ LOW, pin, pin }));
}

static enum outcome judge(const struct run *run, struct fault fault, bool on_ground)
{
	unsigned int findings = count_findings(run->output);

	/* To a backpack that is not readable, this is no fault. */
	if (run->lcd->panel == LCDSIM_CLIENT_PANEL && fault.kind == LOW && fault.a == HD_PIN_RW)
		return !run->status && strstr(run->output, ON_GROUND) ? EXACT : WRONG;
	if (strstr(run->output, "bad RAM"))
		return WRONG;
	if (!findings)
		return strstr(run->output, "no power") ? WRONG : UNNAMED;
	if (findings > 1 || run->status != 1)
		return WRONG;
	if (on_ground)
		return blames_ground(run->output, fault) ? EXACT : WRONG;
	return strstr(run->output, name_of(fault)) ? EXACT : WRONG;
}

/* With no reads, nothing shows a dead E, or the order of lines that all have a pull-up. */
static bool must_be_named(const struct lcd *lcd, struct fault fault, enum board board)
{
	unsigned int pair = pins_of(fault);
	bool with_e = fault.b == HD_PIN_E;

	/* To a PCF8574, a module with an open E is not there. */
	if (board == BACKPACK && fault.kind == OPEN && with_e)
		return lcd->config.i2c_chip == LCDSIM_MCP23017;
	if (board == BACKPACK && lcd->config.wired & HD_RW)
		return fault.kind != SWAP || fault.b <= HD_PIN_DB7;
	if (board == BACKPACK && fault.kind == LOW)
		return true;
	if (board == SHIFTER && (fault.kind == OPEN || fault.kind == SWAP))
		return false;
	/* On eight lines these leave bit 5 set all through memory, so DB5 is as mute as RW. */
	if (lcd->config.wired & BIT(HD_PIN_DB0) && fault.kind == SWAP &&
	    (pair == (BIT(1) | BIT(4)) || pair == (BIT(6) | BIT(7))))
		return false;
	if (lcd->readable)
		return true;
	if (fault.kind == SWAP)
		return with_e;
	return !with_e || fault.kind == HIGH || fault.kind == SHORT;
}

FIXTURE(sweep) {
	struct lcd lcd;
	unsigned int tried;
	unsigned int outcomes[OUTCOMES];
};

FIXTURE_VARIANT(sweep) {
	const char *node;
	enum board board;
};

#define SWEEP(name, ...)	FIXTURE_VARIANT_ADD(sweep, name) { __VA_ARGS__ }

SWEEP(write_only, "lcd-16x2", DIRECT);
SWEEP(write_only_weak_pull_ups, "lcd-16x2", WEAK);
SWEEP(write_only_level_shifter, "lcd-16x2", SHIFTER);
SWEEP(readable, "lcd-20x4-readable", DIRECT);
SWEEP(readable_weak_pull_ups, "lcd-20x4-readable", WEAK);
SWEEP(readable_level_shifter, "lcd-20x4-readable", SHIFTER);
SWEEP(readable_eight_bits, "lcd-20x4-8bit-readable", DIRECT);
SWEEP(pcf8574, "lcd-20x4-pcf8574", BACKPACK);
SWEEP(mcp23008, "lcd-20x4-mcp23008", BACKPACK);
SWEEP(plate, "lcd-16x2-plate", BACKPACK);

FIXTURE_SETUP(sweep)
{
	ASSERT_TRUE(lcd_describe(&self->lcd, variant->node));
	fit(&self->lcd, variant->board);
}

FIXTURE_TEARDOWN(sweep)
{
	EXPECT_TRUE(run_teardown(&self->lcd));
}

/* With weak pull-ups the fault comes to a display that worked; else it is there from the start. */
static bool start_with(struct lcd *lcd, struct fault fault, enum board board)
{
	if (!lcd_power_on(lcd) || (board != WEAK && !lcd_set_defects(lcd, defects_of(fault))) ||
	    lcd_bind(lcd, LCD6800))
		return false;

	sleep_ms(START_MS);
	return lcd_set_defects(lcd, defects_of(fault));
}

/*
 * Only by driving it low can a line on the supply be told from one that is pulled
 * up. And a level shifter raises E when that is let go, so a module whose R/W is
 * high answers, as it does during each boot: into ground if R/W has changed places
 * with a data pin, and against the host if it is open.
 */
static unsigned int unavoidable(struct fault fault, enum board board, bool on_ground)
{
	if (board == BACKPACK && fault.kind == SWAP && fault.b >= HD_PIN_RW)
		return FIGHTS_LIKE_THE_DRIVER;
	if (board == SHIFTER && on_ground)
		return fault.kind == SWAP && fault.a <= HD_PIN_DB7 ? 2 : 0;
	if (board == SHIFTER && fault.kind == OPEN)
		return fault.a == HD_PIN_RW;
	return fault.kind == HIGH && !on_ground;
}

static bool try_fault(struct lcd *lcd, struct fault fault, enum board board,
		      unsigned int outcomes[OUTCOMES])
{
	bool on_ground = pins_of(fault) & ~lcd->config.wired;
	struct run run = { .lcd = lcd, .allowed = unavoidable(fault, board, on_ground) };
	enum outcome outcome;

	if (!start_with(lcd, fault, board) || !run_lcdcheck(&run, ""))
		return complain("with %s", name_of(fault));

	outcome = judge(&run, fault, on_ground);
	outcomes[outcome] += !on_ground;

	/* Where a backpack can read, even a fault that has no name must not pass. */
	if (outcome == UNNAMED && board == BACKPACK && lcd->config.wired & HD_RW && run.status != 1)
		outcome = WRONG;
	if (outcome == EXACT ||
	    (outcome == UNNAMED && (on_ground || !must_be_named(lcd, fault, board))))
		return true;

	run_dump(&run);
	return complain("expected %s", name_of(fault));
}

static bool is_possible(struct fault fault, unsigned int pins)
{
	if (pins_of(fault) & ~pins)
		return false;
	return fault.kind >= SHORT ? fault.a != fault.b : fault.a == fault.b;
}

TEST_F_TIMEOUT(sweep, names_no_fault_wrongly, SWEEP_TIMEOUT_S)
{
	/* Reads are slow, and on weak pull-ups mostly repeat those on strong ones. */
	unsigned int full = variant->board == WEAK && self->lcd.readable ? 2 : 1;
	unsigned int every = getenv("SWEEP") ? full : SAMPLE, *outcomes = self->outcomes;
	unsigned int pins = (self->lcd.config.wired & HD_ALL_PINS) | HD_RW;
	struct fault fault;

	for (fault.kind = 0; fault.kind < KINDS; fault.kind++)
		for (fault.a = 0; fault.a <= HD_PIN_E; fault.a++)
			for (fault.b = fault.a; fault.b <= HD_PIN_E; fault.b++)
				if (is_possible(fault, pins) &&
				    !((self->tried++ + 5 * variant->board) % every))
					SHOULD(try_fault(&self->lcd, fault, variant->board,
							 outcomes));

	TH_LOG("%u named exactly, %u not named, %u named wrongly", outcomes[EXACT],
	       outcomes[UNNAMED], outcomes[WRONG]);
	EXPECT_NE(0, outcomes[EXACT] + outcomes[UNNAMED]);
}

TEST_HARNESS_MAIN
