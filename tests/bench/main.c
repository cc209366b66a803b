// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: bench [PART...]
 *
 * lcd6800 against the kernel's own driver, on the same model in the same boot.
 * It fails if a target is missed.
 *
 * The guest has one CPU that runs one instruction a nanosecond, so figures do
 * not depend on the host. The display is a 20x4. Each frame is one write(),
 * followed for lcd6800 by fsync(), and each figure is the median of 50
 * frames. Every frame is checked on the glass, and a broken timing rule ends
 * the run. Repair is off, but where its own cost is taken.
 *
 * returns:	from the start of write() until it returns
 * glass:	from the start of write() until the controller has finished the
 *		frame's last instruction
 * CPU:		instructions retired by all tasks and interrupts, from before
 *		write() until after fsync(). The simulator's own are among them.
 * memory:	slab objects allocated from the start of probe until the display
 *		is open and initialised, and still there; and any new task's stack
 * idle:	CPU over 100 s, less that of the system with no display
 *
 * Blind waits are measured with the controller at 190 kHz, the slowest that they
 * must be safe for; the busy flag with it at 270 kHz.
 *
 * A simulated GPIO call costs what its instructions cost. Real ones also wait
 * for a peripheral bus, and real timers wake late: neither shows here.
 */
#include <stdio.h>
#include <stdlib.h>

#include "bench.h"

#define MEGABYTE		1000000
#define DEFAULT_REPAIR_MS	5000

enum wiring {
	BUS4_BLIND,
	BUS4_READABLE,
	BUS8_BLIND,
	BUS8_READABLE,
	EXPANDER,
	BACKPACK,
	BACKPACK_400_KHZ,
	SMALL_BLIND,
	SMALL_BACKPACK,
	PLATE,
	WIRINGS
};

static const struct {
	const char *title;
	const char *node;
	unsigned int osc_khz;
	unsigned int i2c_hz;
} wirings[WIRINGS] = {
	[BUS4_BLIND] = { "4-bit bus, blind waits", "lcd-20x4", HD_OSC_MIN_KHZ },
	[BUS4_READABLE] = { "4-bit bus, readable", "lcd-20x4-readable", HD_OSC_TYPICAL_KHZ },
	[BUS8_BLIND] = { "8-bit bus, blind waits", "lcd-20x4-8bit", HD_OSC_MIN_KHZ },
	[BUS8_READABLE] = { "8-bit bus, readable", "lcd-20x4-8bit-readable", HD_OSC_TYPICAL_KHZ },
	[EXPANDER] = { "gpio-pcf857x, 100 kHz", "lcd-20x4-i2c", HD_OSC_MIN_KHZ, 100000 },
	[BACKPACK] = { "PCF8574, 100 kHz", "lcd-20x4-pcf8574", HD_OSC_MIN_KHZ, 100000 },
	[BACKPACK_400_KHZ] = { "PCF8574, 400 kHz", "lcd-20x4-pcf8574-400k", HD_OSC_MIN_KHZ,
			       400000 },
	[SMALL_BLIND] = { "4-bit bus, blind waits", "lcd-16x2", HD_OSC_MIN_KHZ },
	[SMALL_BACKPACK] = { "PCF8574, 100 kHz", "lcd-16x2-pcf8574", HD_OSC_MIN_KHZ, 100000 },
	[PLATE] = { "MCP23017 plate, 100 kHz", "lcd-16x2-plate", HD_OSC_MIN_KHZ, 100000 },
};

static const char *const work_names[WORKS] = {
	[WORK_EVERY_CELL] = "every cell",
	[WORK_DIGIT_AFTER_HOME] = "one digit, ESC[H",
	[WORK_DIGIT_AFTER_FORM_FEED] = "one digit, \\f",
	[WORK_ADDRESSED_DIGIT] = "one digit, addressed",
	[WORK_SHIFT_STEP] = "a step of ESC[LL",
};

struct comparison {
	struct frame_cost ours[WORKS];
	struct frame_cost theirs[WORKS];
};

static struct lcd lcd;

static void start(enum wiring wiring, enum lcd_driver driver)
{
	/* The in-tree driver's only way to a backpack is through the expander's GPIO driver. */
	bool by_gpio = driver == LCD_IN_TREE && wirings[wiring].i2c_hz;

	require(lcd_describe(&lcd, wirings[by_gpio ? EXPANDER : wiring].node), "find the display");
	lcd.config.i2c_hz = wirings[wiring].i2c_hz;
	lcd.config.panel.chip.osc_khz = wirings[wiring].osc_khz;
	require(lcd_start(&lcd, driver), "bring the display up");

	/* On a PCF8574 the in-tree driver breaks rules as it takes the pins. Frames are judged. */
	if (driver == LCD_IN_TREE)
		require(lcd_forgive(&lcd), "bring the display up");
}

static void stop(void)
{
	require(lcd_teardown(&lcd), "keep the bus's rules");
}

static void measure_driver(enum wiring wiring, enum lcd_driver driver, struct frame_cost *costs)
{
	unsigned int work;

	start(wiring, driver);
	for (work = 0; work < WORKS; work++)
		measure_frames(&lcd, work, &costs[work]);
	stop();
}

static double ratio(const struct comparison *frames, enum work work, enum figure figure)
{
	return frames->theirs[work].figure[figure] / frames->ours[work].figure[figure];
}

static void print_cost(const char *work, const char *driver, const struct frame_cost *cost)
{
	const double *figure = cost->figure;

	printf("  %-20s %-8s %10.3f %10.3f %10.3f %7.0f %7.0f", work, driver,
	       figure[FIGURE_RETURN_NS] / NS_PER_MS, figure[FIGURE_GLASS_NS] / NS_PER_MS,
	       figure[FIGURE_CPU_NS] / NS_PER_MS, figure[FIGURE_INSTRUCTIONS],
	       (double)cost->clears / FRAMES);
	if (figure[FIGURE_TRANSFERS])
		printf(" %9.0f", figure[FIGURE_TRANSFERS]);
	putchar('\n');
}

static void compare_frames(enum wiring wiring, struct comparison *frames)
{
	unsigned int work;

	printf("\n%s, controller at %u kHz\n", wirings[wiring].title, wirings[wiring].osc_khz);
	measure_driver(wiring, LCD_IN_TREE, frames->theirs);
	measure_driver(wiring, LCD6800, frames->ours);

	printf("  %-29s %10s %10s %10s %7s %7s%s\n", "", "returns ms", "glass ms", "CPU ms",
	       "instr.", "Clears", wirings[wiring].i2c_hz ? " transfers" : "");
	for (work = 0; work < WORKS; work++) {
		print_cost(work_names[work], "in-tree", &frames->theirs[work]);
		print_cost("", "lcd6800", &frames->ours[work]);
		printf("  %-20s %-8s %10.4g %10.4g %10.4g\n", "", "ratio",
		       ratio(frames, work, FIGURE_RETURN_NS), ratio(frames, work, FIGURE_GLASS_NS),
		       ratio(frames, work, FIGURE_CPU_NS));
	}
}

static double ms_of(const struct frame_cost *cost, enum figure figure)
{
	return cost->figure[figure] / NS_PER_MS;
}

static void run_blind(void)
{
	struct comparison frames;
	const struct frame_cost *home = &frames.ours[WORK_DIGIT_AFTER_HOME];
	const struct frame_cost *feed = &frames.ours[WORK_DIGIT_AFTER_FORM_FEED];

	compare_frames(BUS4_BLIND, &frames);
	at_least("every cell: times faster", ratio(&frames, WORK_EVERY_CELL, FIGURE_GLASS_NS), 2.6);
	at_least("every cell: times less CPU", ratio(&frames, WORK_EVERY_CELL, FIGURE_CPU_NS), 10);
	at_most("every cell: ms until write() returns",
		ms_of(&frames.ours[WORK_EVERY_CELL], FIGURE_RETURN_NS), 0.05);
	at_least("one digit after ESC[H: times faster",
		 ratio(&frames, WORK_DIGIT_AFTER_HOME, FIGURE_GLASS_NS), 70);
	at_least("one digit after \\f: times faster",
		 ratio(&frames, WORK_DIGIT_AFTER_FORM_FEED, FIGURE_GLASS_NS), 70);
	at_most("one digit after ESC[H: instructions", home->figure[FIGURE_INSTRUCTIONS], 2);
	at_most("one digit after \\f: instructions", feed->figure[FIGURE_INSTRUCTIONS], 2);
	at_most("one digit: Clears", home->clears + feed->clears, 0);
	at_least("a step of shift: times faster",
		 ratio(&frames, WORK_SHIFT_STEP, FIGURE_GLASS_NS), 1);
}

static void run_readable(void)
{
	struct comparison frames;

	compare_frames(BUS4_READABLE, &frames);
	at_least("every cell: times faster", ratio(&frames, WORK_EVERY_CELL, FIGURE_GLASS_NS), 3);
	at_least("every cell: times less CPU", ratio(&frames, WORK_EVERY_CELL, FIGURE_CPU_NS), 4);
}

static void run_bus8(void)
{
	struct comparison frames;

	compare_frames(BUS8_BLIND, &frames);
	compare_frames(BUS8_READABLE, &frames);
}

static double report_wait_behind_repair(enum wiring wiring)
{
	double ms;

	start(wiring, LCD6800);
	ms = measure_wait_behind_repair_ns(&lcd) / NS_PER_MS;
	stop();

	printf("  longest wait of one digit behind a repair: %.1f ms\n", ms);
	return ms;
}

static void run_expander(void)
{
	struct comparison frames;

	compare_frames(EXPANDER, &frames);
	report_wait_behind_repair(EXPANDER);
}

static void run_backpack(void)
{
	struct comparison frames;

	compare_frames(BACKPACK, &frames);
	at_most("ms behind a repair", report_wait_behind_repair(BACKPACK), 45);
	at_most("every cell: ms", ms_of(&frames.ours[WORK_EVERY_CELL], FIGURE_GLASS_NS), 32);
	at_most("one digit after ESC[H: ms",
		ms_of(&frames.ours[WORK_DIGIT_AFTER_HOME], FIGURE_GLASS_NS), 1.3);
	at_least("a step of shift: times faster",
		 ratio(&frames, WORK_SHIFT_STEP, FIGURE_GLASS_NS), 1);

	compare_frames(BACKPACK_400_KHZ, &frames);
	at_most("every cell: ms", ms_of(&frames.ours[WORK_EVERY_CELL], FIGURE_GLASS_NS), 12.5);
}

/* The in-tree driver's step is one instruction on any display, as in the other parts. */
static void run_shift(void)
{
	struct frame_cost cost;
	enum wiring wiring;

	printf("\nA step of ESC[LL on a 16x2, ms: the first, with new cells to write, and the median\n");
	for (wiring = SMALL_BLIND; wiring <= SMALL_BACKPACK; wiring++) {
		start(wiring, LCD6800);
		measure_frames(&lcd, WORK_SHIFT_STEP, &cost);
		stop();
		printf("  %-24s %8.3f %8.3f\n", wirings[wiring].title,
		       cost.first_glass_ns / NS_PER_MS, ms_of(&cost, FIGURE_GLASS_NS));
	}
}

/* The least there can be: an address and 16 cells a row, of four port states of nine clocks */
static void run_plate(void)
{
	const double wire_ms = 2 * (1 + 16) * 4 * 9 * 1000.0 / wirings[PLATE].i2c_hz;
	struct frame_cost cost;

	start(PLATE, LCD6800);
	measure_frames(&lcd, WORK_EVERY_CELL, &cost);
	stop();

	printf("\nEvery cell of a 16x2, %s\n", wirings[PLATE].title);
	printf("  %.3f ms to the glass; its bytes take %.3f ms on the wire\n",
	       ms_of(&cost, FIGURE_GLASS_NS), wire_ms);
	at_most("every cell: times the wire's time", ms_of(&cost, FIGURE_GLASS_NS) / wire_ms, 1.15);
}

static void run_flood(void)
{
	double one_ns, ten_ns, scrolling_ns;

	start(BUS4_BLIND, LCD6800);
	one_ns = measure_bulk_write_ns(&lcd, MEGABYTE);
	ten_ns = measure_bulk_write_ns(&lcd, 10 * MEGABYTE);
	scrolling_ns = measure_scrolling_ns(&lcd, MEGABYTE);
	stop();

	printf("\nOne large write()\n");
	printf("   1 MB of pages              %8.1f ms\n", one_ns / NS_PER_MS);
	printf("  10 MB of pages              %8.1f ms\n", ten_ns / NS_PER_MS);
	printf("   1 MB of scrolling newlines %8.1f ms\n", scrolling_ns / NS_PER_MS);
	at_most("10 MB against 1 MB: times longer", ten_ns / one_ns, 11);
}

static void report_idle_display(enum wiring wiring, unsigned int repair_ms, double system_ns)
{
	unsigned int strobes;
	double cpu_ns;

	start(wiring, LCD6800);
	require(lcd_repair_every(&lcd, repair_ms) && lcd_turns_to_page(&lcd, 0), "write a page");
	strobes = lcd.state.bus.strobes;
	cpu_ns = measure_idle_ns_per_s() - system_ns;
	stop();

	printf("  %-24s repair %4u ms %8.1f us/s %7u strobes\n", wirings[wiring].title, repair_ms,
	       cpu_ns / NS_PER_US, lcd.state.bus.strobes - strobes);
}

static void run_idle(void)
{
	double system_ns = measure_idle_ns_per_s();

	printf("\nAn idle display, above the %.1f us/s of CPU that the system takes\n",
	       system_ns / NS_PER_US);
	report_idle_display(BUS4_BLIND, 0, system_ns);
	report_idle_display(BUS4_BLIND, DEFAULT_REPAIR_MS, system_ns);
	report_idle_display(BUS4_READABLE, DEFAULT_REPAIR_MS, system_ns);
	report_idle_display(BACKPACK, DEFAULT_REPAIR_MS, system_ns);
}

static void run_memory(void)
{
	struct memory_cost memory;

	measure_memory(wirings[BUS4_BLIND].node, &memory);
	printf("\nMemory for a display with one open file\n");
	printf("  allocated by the driver                    %6ld bytes\n", memory.own_bytes);
	printf("  with sysfs, debugfs and any task's stack   %6ld bytes\n", memory.all_bytes);
	at_most("KiB allocated by the driver", memory.own_bytes / 1024.0, 32);
	at_most("allocations while written to", memory.later_allocations, 0);
}

static const struct part {
	const char *name;
	void (*run)(void);
} parts[] = {
	{ "blind", run_blind },
	{ "readable", run_readable },
	{ "bus8", run_bus8 },
	{ "backpack", run_backpack },
	{ "expander", run_expander },
	{ "shift", run_shift },
	{ "plate", run_plate },
	{ "flood", run_flood },
	{ "idle", run_idle },
	{ "memory", run_memory },
};

static const struct part *find_part(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(parts); i++)
		if (!strcmp(parts[i].name, name))
			return &parts[i];

	fprintf(stderr, "bench: there is no part called %s; choose from", name);
	for (i = 0; i < ARRAY_SIZE(parts); i++)
		fprintf(stderr, " %s", parts[i].name);
	fputc('\n', stderr);
	exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
	unsigned int i;
	int arg;

	for (arg = 1; arg < argc; arg++)
		find_part(argv[arg]);

	setlinebuf(stdout);
	cpu_meter_start();
	printf("20x4 display, one instruction a nanosecond, median of %d frames\n", FRAMES);

	for (arg = 1; arg < argc; arg++)
		find_part(argv[arg])->run();
	for (i = 0; argc == 1 && i < ARRAY_SIZE(parts); i++)
		parts[i].run();

	printf("\nTargets missed: %u\n", targets_missed());
	return targets_missed() ? EXIT_FAILURE : EXIT_SUCCESS;
}
