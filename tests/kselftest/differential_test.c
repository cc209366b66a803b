// SPDX-License-Identifier: GPL-2.0
/*
 * The same random programs go to this driver and to the in-tree one, and must
 * give the same glass. They steer clear of the differences that
 * docs/migrating.md lists, each of which has a test of its own below.
 *
 * LCD_SEED and LCD_BURSTS in the environment choose other and longer runs.
 */
#include "lib/harness.h"

#include <ctype.h>
#include <stdarg.h>

#define DEFAULT_SEED	6800
#define DEFAULT_BURSTS	80
#define BURST_STEPS	6
#define STEP_MAX	64	/* bytes */
#define GLYPHS		8

/* A program being made up, and where the in-tree driver will think its cursor is */
struct program {
	unsigned int seed;
	unsigned int rows, cols;
	unsigned int x;
	bool raw;		/* lcd6800 is in raw mode, so any byte is fair */
	bool returned;		/* the last byte was CR */
	size_t len;
	char bytes[BURST_STEPS * STEP_MAX];
};

static unsigned int pick(struct program *p, unsigned int count)
{
	return rand_r(&p->seed) % count;
}

static void __printf(2, 3) emit(struct program *p, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	p->len += vsprintf(p->bytes + p->len, format, args);
	va_end(args);
	p->returned = p->bytes[p->len - 1] == '\r';
}

static void emit_cell(struct program *p, unsigned char byte)
{
	emit(p, "%c", byte);
	if (p->x < p->cols)
		p->x++;
}

static void step_text(struct program *p)
{
	unsigned int count = 1 + pick(p, pick(p, 4) ? 5 : 24);

	while (count--) {
		unsigned char byte = pick(p, 4) ? ' ' + pick(p, 95) : pick(p, 256);

		if (byte && strchr("\b\n\f\r\033", byte))
			byte = '\t';
		if (!p->raw && (byte == '\\' || byte == '~'))
			byte = '/';

		emit_cell(p, byte);
		if (!p->raw && byte > 0x7f)
			emit_cell(p, '.');	/* so it starts no UTF-8 */
	}
}

/* Whether stepping back sets off an in-tree bug */
static bool at_the_edge(const struct program *p)
{
	bool hidden_cells = p->rows <= 2 && p->cols < HD_LINE_SIZE;

	return p->x > p->cols || (p->x == p->cols && hidden_cells);
}

static void step_sideways(struct program *p)
{
	if (at_the_edge(p) || pick(p, 3) == 0) {
		emit(p, "\033[Lr");
		p->x += p->x < p->cols;
	} else {
		emit(p, pick(p, 2) ? "\b" : "\033[Ll");
		p->x -= p->x > 0;
	}
}

static void step_line(struct program *p)
{
	static const char *const moves[] = {
		"\n", "\n", "\n", "\033[Lx1\n", "\033\n", "\r", "\r", "\033[H",
	};
	const char *move = moves[pick(p, ARRAY_SIZE(moves))];

	emit(p, "%s", p->returned && strchr(move, '\n') ? "\033[Lk" : move);
	p->x = 0;
}

static void step_goto(struct program *p)
{
	unsigned int y = pick(p, p->rows) + HD_MAX_ROWS * pick(p, 2);
	unsigned int x = pick(p, pick(p, 8) ? p->cols + 1 : 100);

	switch (pick(p, 6)) {
	case 0:
		emit(p, "\033[Ly%u;", y);
		return;
	case 1:
		emit(p, "\033[Lx%uy;", x);
		return;
	case 2:
		emit(p, "\033[Lx%03u;", x);
		break;
	case 3:
		emit(p, "\033[Ly%ux7x%u;", y, x);
		break;
	default:
		emit(p, "\033[Lx%uy%u;", x, y);
	}
	p->x = x;
}

static void step_switch(struct program *p)
{
	static const char codes[] = "DDDdCCcBb+-FfkkLLLRRR";

	emit(p, "\033[L%c", codes[pick(p, sizeof(codes) - 1)]);
}

static void step_shift(struct program *p)
{
	unsigned int count = 1 + pick(p, 3);
	char code = "LR"[pick(p, 2)];

	while (count--)
		emit(p, "\033[L%c", code);
}

static void step_glyph(struct program *p)
{
	static const char digits[] = "00011123456789abcdefABCDEF z";
	unsigned int count = pick(p, 2) ? 2 * HD_GLYPH_ROWS : pick(p, 20);

	emit(p, "\033[LG%u", pick(p, GLYPHS + 1));
	while (count--)
		emit(p, "%c", digits[pick(p, sizeof(digits) - 1)]);
	emit(p, ";");
}

static void step_rare(struct program *p)
{
	static const char *const starts[] = { "\f", "\033[2J", "\033[LI\033[H" };

	if (pick(p, 2)) {
		emit(p, p->rows > 1 ? "\033[Ln\033[LN" : "\033[LN\033[Ln");
	} else {
		emit(p, "%s", starts[pick(p, ARRAY_SIZE(starts))]);
		p->x = 0;
	}
}

static void make_burst(struct program *p)
{
	static void (*const steps[])(struct program *p) = {
		step_text, step_text, step_text, step_text, step_sideways, step_sideways,
		step_sideways, step_line, step_line, step_goto, step_goto, step_goto,
		step_switch, step_switch, step_switch, step_switch, step_glyph, step_rare,
	};
	unsigned int i;

	/* A frame that is only a shift is the one that the controller's own is used for */
	p->len = 0;
	if (!pick(p, 3)) {
		step_shift(p);
		return;
	}
	for (i = 0; i < BURST_STEPS; i++)
		steps[pick(p, ARRAY_SIZE(steps))](p);
}

static void dump_burst(const struct program *p)
{
	char text[sizeof(p->bytes) * sizeof("\\000")] = "";
	size_t i, len = 0;

	for (i = 0; i < p->len; i++)
		len += sprintf(text + len, isprint(p->bytes[i]) ? "%c" : "\\%03o",
			       (unsigned char)p->bytes[i]);
	complain("after: %s", text);
}

static unsigned int setting(const char *name, unsigned int fallback)
{
	const char *value = getenv(name);

	return value ? strtoul(value, NULL, 0) : fallback;
}

struct twins {
	struct lcd ours;
	struct lcd peer;
};

/* The in-tree driver goes first, since it can only be /dev/lcd */
static bool twins_start(struct twins *twins, const char *ours, const char *peer)
{
	return lcd_describe(&twins->peer, peer) && lcd_start(&twins->peer, LCD_IN_TREE) &&
	       lcd_setup(&twins->ours, ours);
}

static bool twins_write(struct twins *twins, const char *bytes, size_t len)
{
	return lcd_write(&twins->peer, bytes, len) && lcd_sync(&twins->peer) &&
	       lcd_write(&twins->ours, bytes, len) && lcd_sync(&twins->ours);
}

static bool twins_agree(const struct twins *twins)
{
	if (twins->ours.state.backlight != twins->peer.state.backlight)
		return complain("the backlights differ");

	return lcd_shows_glass(&twins->ours, &twins->peer.glass);
}

static bool twins_run(struct twins *twins, bool raw)
{
	unsigned int seed = setting("LCD_SEED", DEFAULT_SEED), burst, slot, shifted = 0;
	struct program p = {
		.rows = twins->ours.glass.rows,
		.cols = twins->ours.glass.cols,
		.raw = raw,
	};

	p.seed = seed + p.rows * p.cols + raw;

	/* What the two start with differs: the light, and CGRAM that nobody defined */
	emit(&p, "\033[L+");
	for (slot = 0; slot < GLYPHS; slot++)
		emit(&p, "\033[LG%u0%u01020304050607;", slot, slot);
	if (!twins_write(twins, p.bytes, p.len) || (raw && !lcd_print(&twins->ours, "\033%@")))
		return false;

	for (burst = 0; burst < setting("LCD_BURSTS", DEFAULT_BURSTS); burst++) {
		make_burst(&p);
		if (!twins_write(twins, p.bytes, p.len) || !twins_agree(twins)) {
			dump_burst(&p);
			return complain("that was burst %u of seed %u", burst, seed);
		}
		shifted += !!lcd_controller(&twins->ours)->shift;
	}
	return shifted || complain("the controller was never shifted");
}

FIXTURE_VARIANT(same) {
	const char *ours, *peer;
};

FIXTURE(same) {
	struct twins twins;
};

FIXTURE_SETUP(same)
{
	MUST(twins_start(&self->twins, variant->ours, variant->peer));
}

FIXTURE_TEARDOWN(same)
{
	SHOULD(lcd_teardown(&self->twins.ours));
	SHOULD(lcd_teardown(&self->twins.peer));
}

FIXTURE_VARIANT_ADD(same, 16x1) { "ours-16x1", "peer-16x1" };
FIXTURE_VARIANT_ADD(same, 16x2) { "ours-16x2", "peer-16x2" };
FIXTURE_VARIANT_ADD(same, 16x4) { "ours-16x4", "peer-16x4" };
FIXTURE_VARIANT_ADD(same, 20x4) { "ours-20x4", "peer-20x4" };
FIXTURE_VARIANT_ADD(same, 40x2) { "ours-40x2", "peer-40x2" };

TEST_F(same, random_programs_give_the_same_glass)
{
	EXPECT_TRUE(twins_run(&self->twins, false));
}

TEST_F(same, in_raw_mode_so_does_every_byte)
{
	EXPECT_TRUE(twins_run(&self->twins, true));
}

FIXTURE_VARIANT(differs) {
	const char *text;
	const char *ours[3];
	const char *peer[3];
};

FIXTURE(differs) {
	struct twins twins;
};

FIXTURE_SETUP(differs)
{
	MUST(twins_start(&self->twins, "ours-16x2", "peer-16x2"));
	self->twins.peer.tolerated = HD_ALL_RULES;
}

FIXTURE_TEARDOWN(differs)
{
	SHOULD(lcd_teardown(&self->twins.ours));
	SHOULD(lcd_teardown(&self->twins.peer));
}

FIXTURE_VARIANT_ADD(differs, cr_lf_is_one_newline) {
	"one\r\ntwo", { "one", "two" }, { "", "two" }
};

FIXTURE_VARIANT_ADD(differs, utf8_is_decoded) {
	"5\302\260", { "5\337" }, { "5\302\260" }
};

FIXTURE_VARIANT_ADD(differs, backslash_and_tilde_are_drawn) {
	"\\~", { LCD_ANY_GLYPH LCD_ANY_GLYPH }, { "\\~" }
};

FIXTURE_VARIANT_ADD(differs, unknown_escape_eats_no_text) {
	"a\033[1mb\033[Lzc", { "abc" }, { "a" }
};

FIXTURE_VARIANT_ADD(differs, control_character_ends_a_code) {
	"a\033[Lx1\033[Hb", { "b" }, { "a" }
};

FIXTURE_VARIANT_ADD(differs, backspace_on_a_full_row_erases_the_last_cell) {
	"abcdefghijklmnop\b", { "abcdefghijklmno" }, { "abcdefghijklmn p" }
};

FIXTURE_VARIANT_ADD(differs, step_left_on_a_full_row_reaches_the_last_cell) {
	"abcdefghijklmnop\033[LlP", { "abcdefghijklmnoP" }, { "abcdefghijklmnPp" }
};

FIXTURE_VARIANT_ADD(differs, backspace_beyond_the_edge_goes_back_one) {
	"\033[Lx17;\bx", { "" }, { "               x" }
};

FIXTURE_VARIANT_ADD(differs, reinitialising_homes_the_cursor) {
	"\n\033[LIa\nb", { "a", "b" }, { "b" }
};

FIXTURE_VARIANT_ADD(differs, missing_row_takes_no_text) {
	"\033[Lx0y2;b\033[Ly4x1;c", { " c" }, { NULL }
};

TEST_F(differs, as_documented)
{
	struct twins *twins = &self->twins;

	MUST(twins_write(twins, variant->text, strlen(variant->text)));
	EXPECT_TRUE(lcd_shows(&twins->ours, variant->ours));

	/* No rows stand for an address that the datasheets leave undefined */
	if (variant->peer[0])
		SHOULD(lcd_shows(&twins->peer, variant->peer));
	else
		SHOULD(twins->peer.state.panel.violations.count[HD_RULE_UNDEFINED_ADDRESS]);
}

TEST_HARNESS_MAIN
