/* SPDX-License-Identifier: GPL-2.0 */
/* The parts of the benchmark. main.c states the method. */
#ifndef BENCH_H
#define BENCH_H

#include "../kselftest/lib/page.h"

enum work {
	WORK_EVERY_CELL,
	WORK_DIGIT_AFTER_HOME,
	WORK_DIGIT_AFTER_FORM_FEED,
	WORK_ADDRESSED_DIGIT,
	WORK_SHIFT_STEP,	/* last, since it leaves the display shifted */
	WORKS
};

/* What a frame costs; each figure is a median. */
enum figure {
	FIGURE_RETURN_NS,
	FIGURE_GLASS_NS,
	FIGURE_CPU_NS,
	FIGURE_INSTRUCTIONS,
	FIGURE_TRANSFERS,
	FIGURES
};

#define FRAMES	50

struct frame_cost {
	double figure[FIGURES];
	double first_glass_ns;
	unsigned int clears;	/* in all the frames */
};

struct memory_cost {
	long own_bytes;		/* allocated by the driver's own code, and kept */
	long all_bytes;		/* by anything in the kernel, task stacks included */
	long later_allocations;	/* by the driver's own code, while it is written to */
};

/* verdict.c: report the failure and exit: figures from a run that went wrong are worthless. */
void require(bool ok, const char *what);
/* Print a figure beside its target, and count a miss. */
void at_least(const char *what, double value, double goal);
void at_most(const char *what, double value, double goal);
unsigned int targets_missed(void);

/* cpu.c */
void cpu_meter_start(void);
__u64 cpu_busy_ns(void);

/* frames.c */
void measure_frames(struct lcd *lcd, enum work work, struct frame_cost *cost);
double measure_wait_behind_repair_ns(struct lcd *lcd);

/* bulk.c */
double measure_bulk_write_ns(struct lcd *lcd, size_t len);
double measure_scrolling_ns(struct lcd *lcd, size_t len);
double measure_idle_ns_per_s(void);

/* memory.c */
void measure_memory(const char *node, struct memory_cost *cost);

#endif /* BENCH_H */
