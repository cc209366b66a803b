// SPDX-License-Identifier: GPL-2.0
/* The cost of one frame. */
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

/* Between frames; not a multiple of the kernel's tick, so that frames meet it at every phase */
#define REST_NS		(20 * NS_PER_MS + 370 * NS_PER_US)

#define DIGIT_ROW	2
#define DIGIT_COL	10

static void make_frame(struct page *page, const struct lcd *lcd, enum work work,
		       unsigned int number)
{
	page_make(page, lcd, work == WORK_EVERY_CELL ? number : 0);
	if (work != WORK_EVERY_CELL)
		page->text[DIGIT_ROW][DIGIT_COL] = '0' + number % 10;
}

static void measure_frame(struct lcd *lcd, enum work work, unsigned int number,
			  double figure[FIGURES])
{
	const char *prefix = work == WORK_DIGIT_AFTER_FORM_FEED ? "\f" : "\033[H";
	unsigned int instructions = lcd_counters(lcd)->instructions;
	unsigned int transfers = lcd->state.bus.transfers;
	__u64 start_ns, cpu_ns, returned_ns;
	char bytes[PAGE_BYTES_MAX];
	struct page page;
	size_t len;
	bool ok;

	make_frame(&page, lcd, work, number);
	len = page_bytes(&page, prefix, bytes);
	sleep_until_ns(now_ns() + REST_NS);

	cpu_ns = cpu_busy_ns();
	start_ns = now_ns();
	ok = lcd_write(lcd, bytes, len);
	returned_ns = now_ns();
	ok = ok && (lcd->driver == LCD_IN_TREE || !fsync(lcd->fd));
	cpu_ns = cpu_busy_ns() - cpu_ns;

	require(ok && lcd_look(lcd) && lcd_shows(lcd, page.rows), "get a frame to the glass");
	figure[FIGURE_RETURN_NS] = returned_ns - start_ns;
	figure[FIGURE_GLASS_NS] = lcd_counters(lcd)->done_ns - start_ns;
	figure[FIGURE_CPU_NS] = cpu_ns;
	figure[FIGURE_INSTRUCTIONS] = lcd_counters(lcd)->instructions - instructions;
	figure[FIGURE_TRANSFERS] = lcd->state.bus.transfers - transfers;
}

static int compare(const void *left, const void *right)
{
	double a = *(const double *)left, b = *(const double *)right;

	return (a > b) - (a < b);
}

static double median(double values[FRAMES])
{
	qsort(values, FRAMES, sizeof(*values), compare);
	return (values[(FRAMES - 1) / 2] + values[FRAMES / 2]) / 2;
}

void measure_frames(struct lcd *lcd, enum work work, struct frame_cost *cost)
{
	double samples[FIGURES][FRAMES], figure[FIGURES];
	unsigned int frame, i, clears;

	/* The first frame only puts up the page that the second changes. */
	measure_frame(lcd, work, 1, figure);
	clears = lcd_counters(lcd)->clears;

	for (frame = 0; frame < FRAMES; frame++) {
		measure_frame(lcd, work, frame + 2, figure);
		for (i = 0; i < FIGURES; i++)
			samples[i][frame] = figure[i];
	}

	for (i = 0; i < FIGURES; i++)
		cost->figure[i] = median(samples[i]);
	cost->clears = lcd_counters(lcd)->clears - clears;
}
