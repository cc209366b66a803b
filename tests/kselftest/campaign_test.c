// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded faults at random moments: on an idle bus, in mid-frame, in mid-byte
 * and in mid-repair. Each must be mended within one repair interval of its
 * striking. Set LCD_SEED for another campaign.
 */
#include "lib/harness.h"

#include "lib/scene.h"

#define DEFAULT_SEED	6800

/* A slow guest needs a longer interval, for its bus to come to rest between repairs. */
#define INTERVAL_MS	(clock_is_exact() ? 500 : 5000)
#define INTERVAL_NS	(INTERVAL_MS * NS_PER_MS)
#define LOOK_EVERY_NS	(INTERVAL_NS / 10)
#define TIMEOUT_S	1000

/* Longer than the wait for any instruction: the driver is between two bouts of work. */
#define STILL_NS	(5 * NS_PER_MS)
#define OLED_STILL_NS	(15 * NS_PER_MS)

/* On a slow guest, or with LCD_SAMPLE set, a campaign is a sample. */
#define SAMPLE_FAULTS		10

/* Among this many, some strike while the controller's own shift is in use. */
#define MANY_FAULTS		70

#define MAX_OUTAGE_US	50000
#define MAX_NACKS	3

/* After a failure the driver waits this long, and twice as long after each further one. */
#define RETRY_NS	(100 * NS_PER_MS)

#define FOLLOWER_NS	(200 * NS_PER_MS)

static const char *const fault_names[LCDSIM_FAULT_KINDS] = {
	[LCDSIM_EXTRA_STROBE] = "extra strobe",
	[LCDSIM_LOST_STROBE] = "lost strobe",
	[LCDSIM_FLIPPED_BITS] = "flipped bit",
	[LCDSIM_FLIPPED_RS] = "flipped RS",
	[LCDSIM_STRAY_BYTE] = "stray byte",
	[LCDSIM_POWER_LOSS] = "power loss",
	[LCDSIM_BUS_ERROR] = "NACK",
	[LCDSIM_POWER_CUT] = "power cut",
};

static bool is_sample(void)
{
	return !clock_is_exact() || getenv("LCD_SAMPLE");
}

static bool is_oled(const struct lcd *lcd)
{
	return lcd->config.panel.chip.chip == HD_CHIP_WS0010;
}

static bool takes_whole_bytes(const struct lcd *lcd)
{
	return (lcd->config.wired & BIT(HD_PIN_DB0)) || lcd->config.i2c_chip == LCDSIM_AIP31068 ||
	       lcd->config.i2c_chip == LCDSIM_ST7032;
}

static struct lcdsim_fault invent_fault(const struct lcd *lcd)
{
	const struct hd_geometry *size = &lcd->config.panel.geometry;
	bool bus8 = takes_whole_bytes(lcd), on_i2c = lcdsim_is_on_i2c(lcd->panel);
	struct lcdsim_fault fault = {
		.kind = LCDSIM_EXTRA_STROBE + below(on_i2c ? LCDSIM_POWER_CUT : LCDSIM_POWER_LOSS),
		.controller = below(size->two_enables ? 2 : 1),
	};

	/* At any time, or at any strobe of the next frame or repair, reads included */
	if (below(3))
		fault.strobe = 1 + below((size->rows * size->cols + 40) * (bus8 ? 1 : 2) *
					 (lcd->readable ? 2 : 1));
	else
		fault.delay_us = below(INTERVAL_NS / NS_PER_US);

	if (fault.kind == LCDSIM_FLIPPED_BITS)
		fault.arg = bus8 ? BIT(below(8)) : BIT(HD_PIN_DB4 + below(4));
	else if (fault.kind == LCDSIM_POWER_LOSS || fault.kind == LCDSIM_POWER_CUT)
		fault.arg = below(MAX_OUTAGE_US);
	else if (fault.kind == LCDSIM_BUS_ERROR)
		fault.arg = 1 + below(MAX_NACKS);
	else if (fault.kind == LCDSIM_STRAY_BYTE)
		/* The highest bit names the instruction, so give each bit the same chance. */
		fault.arg = (HD_RS | below(HD_RS)) >> below(HD_PIN_RS + 1);
	return fault;
}

/**
 * struct health - what a fault must not change for long
 * @glass: the scene
 * @start: all else, as the driver first set it up
 */
struct health {
	struct hd_glass glass;
	struct lcdsim_state start;
};

static bool is_set_up_as(const struct lcdsim_state *now, const struct lcdsim_state *start)
{
	const struct hd_st7032 *st = &now->panel.controller[0].st7032;
	const struct hd_st7032 *was = &start->panel.controller[0].st7032;

	return now->backlight == start->backlight && now->color == start->color &&
	       now->mcp.value[LCDSIM_MCP_GPPU] == start->mcp.value[LCDSIM_MCP_GPPU] &&
	       !st->table1 && st->contrast == was->contrast && st->booster == was->booster &&
	       st->ratio == was->ratio && st->clock == was->clock && st->icons == was->icons;
}

/* The glass is right, and nothing lurks that would spoil the next write. */
static bool is_healthy(const struct lcd *lcd, const struct health *expected)
{
	bool bus8 = takes_whole_bytes(lcd);
	unsigned int i;

	for (i = 0; i < hd_panel_controllers(&lcd->state.panel); i++) {
		const struct hd_controller *hd = &lcd->state.panel.controller[i];

		if (hd->half || hd->entry != HD_ENTRY_INCREMENT || hd->oled.font_table ||
		    !!(hd->function & HD_FUNCTION_8BIT) != bus8)
			return false;
	}
	return is_set_up_as(&lcd->state, &expected->start) &&
	       !memcmp(&lcd->glass, &expected->glass, sizeof(lcd->glass));
}

/* Return: the waits that no driver can spare, or that this one owes a failing bus. */
static __u64 grace_ns(const struct lcd *lcd, const struct lcdsim_fault *fault)
{
	__u64 ns = fault->kind == LCDSIM_BUS_ERROR ? RETRY_NS * (BIT(fault->arg) - 1) : 0;

	/* A display that has lost its power, or may have, must first be left to come up. */
	if (fault->kind >= LCDSIM_POWER_LOSS && is_oled(lcd))
		ns += HD_OLED_POWER_UP_NS;
	if (fault->kind >= LCDSIM_BUS_ERROR && lcd->config.i2c_chip == LCDSIM_ST7032)
		ns += FOLLOWER_NS;
	return ns;
}

/* @was_shifted is from the last look before it, since a fault can shift a display too. */
static bool await_strike(struct lcd *lcd, unsigned int faults, bool *was_shifted)
{
	__u64 give_up_ns = now_ns() + 20 * INTERVAL_NS;

	while (lcd_look(lcd) && lcd->state.now_ns < give_up_ns) {
		if (lcd->state.bus.faults == faults)
			return true;
		*was_shifted = lcd_controller(lcd)->shift;
		sleep_until_ns(lcd->state.now_ns + LOOK_EVERY_NS);
	}
	return complain("the fault never struck: the bus is still");
}

/*
 * A repair moves the cursor and the interface about while it runs, so a look
 * that catches one under way says nothing. The last look that says something
 * decides, and is not before the scene is due, at @shown_ns. @harmed is set if
 * any look did show harm.
 */
static bool is_mended_in_time(struct lcd *lcd, const struct health *expected,
			      const struct lcdsim_fault *fault, __u64 shown_ns, bool *harmed)
{
	__u64 deadline_ns = lcd->state.bus.fault_ns + INTERVAL_NS + grace_ns(lcd, fault);
	__u64 still_ns = is_oled(lcd) ? OLED_STILL_NS : STILL_NS;
	bool healthy = false;

	if (deadline_ns < shown_ns)
		deadline_ns = shown_ns;

	for (;;) {
		__u64 next_ns = lcd->state.now_ns + LOOK_EVERY_NS;

		if (is_healthy(lcd, expected)) {
			healthy = true;
		} else if (lcd->state.now_ns - lcd->state.bus.strobe_ns > still_ns) {
			healthy = false;
			*harmed = true;
		}
		if (lcd->state.now_ns >= deadline_ns)
			return healthy;

		sleep_until_ns(next_ns < deadline_ns ? next_ns : deadline_ns);
		if (!lcd_look(lcd))
			return false;
	}
}

static void explain(const struct lcd *lcd, const struct hd_glass *expected,
		    const struct lcdsim_fault *fault)
{
	const struct hd_controller *hd = lcd_controller(lcd);

	complain("%s, argument %#x, after %u us and %u strobes, struck at %llu ns",
		 fault_names[fault->kind], fault->arg, fault->delay_us, fault->strobe,
		 lcd->state.bus.fault_ns);
	complain("latest strobe at %llu ns; function %02x, entry mode %x, half a byte %d",
		 lcd->state.bus.strobe_ns, hd->function, hd->entry, hd->half);
	lcd_shows_glass(lcd, expected);
}

FIXTURE_VARIANT(campaign) {
	const char *node;
	unsigned int faults;
	struct hd_chip_config chip;
};

LCD_FIXTURE_UNSTARTED(campaign, variant->node);

#define CAMPAIGN(name, ...)	FIXTURE_VARIANT_ADD(campaign, name) { __VA_ARGS__ }

CAMPAIGN(bus4, "lcd-20x4", 80, { .osc_khz = 190 });
CAMPAIGN(bus4_pair_restarts, "lcd-20x4", 80, { .pair_restarts = true });
CAMPAIGN(bus8, "lcd-20x4-8bit", 70, { .osc_khz = 190 });
CAMPAIGN(bus4_readable, "lcd-20x4-readable", 70, { .osc_khz = 190, .uneven_seed = 1 });
CAMPAIGN(bus4_readable_pair_restarts, "lcd-20x4-readable", 70, { .pair_restarts = true });
CAMPAIGN(bus8_readable, "lcd-20x4-8bit-readable", 60, { .osc_khz = 350 });
CAMPAIGN(two_rows, "lcd-16x2", 50);
CAMPAIGN(one_line, "campaign-16x1", 30);
CAMPAIGN(two_enables_readable, "campaign-40x4", 25);
CAMPAIGN(pcf8574, "lcd-20x4-pcf8574", 45, { .osc_khz = 190 });
CAMPAIGN(pcf8574_readable, "campaign-pcf", 30, { .pair_restarts = true });
CAMPAIGN(mcp23008, "lcd-20x4-mcp23008", 40, { .pair_restarts = true });
CAMPAIGN(plate, "lcd-16x2-plate", 45, { .osc_khz = 190 });
CAMPAIGN(aip31068, "lcd-16x2-aip31068", 40, { .osc_khz = 190 });
CAMPAIGN(st7032, "lcd-16x2-st7032", 60);
CAMPAIGN(ws0010, "lcd-16x2-ws0010", 35, { .zero_run_fault = true });
CAMPAIGN(ws0010_readable, "oled-readable", 25, { .pair_restarts = true });
CAMPAIGN(ws0010_backpack, "oled-backpack", 25, { .zero_run_fault = true });

TEST_F_TIMEOUT(campaign, every_fault_is_mended_within_one_interval, TIMEOUT_S)
{
	unsigned int faults = is_sample() ? SAMPLE_FAULTS : variant->faults;
	long seed = getenv("LCD_SEED") ? atol(getenv("LCD_SEED")) : DEFAULT_SEED;
	struct hd_chip_config chip = variant->chip;
	struct lcd *lcd = &self->lcd;
	struct health expected;
	unsigned int n, shifted = 0, harmful = 0, min_harmful = faults / 5;
	struct scene scene;
	int buttons;
	const char *name;

	/* Each variant has faults of its own. */
	srand48(seed);
	for (name = variant->node; *name; name++)
		srand48(lrand48() + *name + variant->chip.pair_restarts);

	chip.chip = lcd->config.panel.chip.chip;
	lcd->config.panel.chip = chip;
	lcd->tolerated = HD_ALL_RULES & ~BIT(HD_RULE_WRITE_ONLY);
	START();
	expected.start = lcd->state;
	buttons = lcd_open_buttons(lcd);
	MUST(lcd_repair_every(lcd, INTERVAL_MS));

	/* A campaign may by chance show little harm, and then grows. */
	for (n = 1; n <= faults || (harmful < min_harmful && n <= 2 * variant->faults); n++) {
		struct lcdsim_fault fault = invent_fault(lcd);
		bool harmed = false, was_shifted = false, changes = n == 1 || below(2), late;
		__u64 shown_ns = 0;

		if (changes)
			scene_invent(&scene, lcd);
		if (changes && scene.way == SCENE_BACKGROUND)
			fault.delay_us += (SCENE_BACKGROUND_MS - 1) * US_PER_MS;

		/* Most faults would strike before a scene has got as far as its shift. */
		late = changes && n % 3 &&
		       (scene.way == SCENE_STEPPED || scene.way == SCENE_SCROLLED);
		MUST(late || lcd_inject(lcd, fault));
		if (changes) {
			MUST(scene_send(&scene, lcd));
			scene_foresee(&scene, lcd, &expected.glass);
			shown_ns = now_ns() + INTERVAL_NS / 2;
		}
		if (late) {
			/* This may report the NACK of an earlier round. */
			fsync(lcd->fd);
			MUST(lcd_inject(lcd, fault));
		}

		MUST(await_strike(lcd, n, &was_shifted));
		shifted += was_shifted;
		ASSERT_TRUE(is_mended_in_time(lcd, &expected, &fault, shown_ns, &harmed)) {
			TH_LOG("fault %u of seed %ld, scene of kind %d:", n, seed, scene.way);
			explain(lcd, &expected.glass, &fault);
		}
		harmful += harmed;
	}

	TH_LOG("%u faults mended; %u were seen to have done harm; %u met a shifted display",
	       n - 1, harmful, shifted);
	EXPECT_LE(min_harmful, harmful);
	if (faults >= MANY_FAULTS)
		EXPECT_LT(0, shifted);
	if (buttons >= 0)
		EXPECT_EQ(0, lcd_next_key(buttons, 0));
}

TEST_HARNESS_MAIN
