// SPDX-License-Identifier: GPL-2.0
/* The cost of one frame. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

/*
 * Between frames, so that each comes alone on a shared bus. It is no multiple of
 * the kernel's tick, so that frames meet that at every phase.
 */
#define REST_NS		(200 * NS_PER_MS + 370 * NS_PER_US)

#define DIGIT_ROW	2
#define DIGIT_COL	10

/* Long enough for a repair over I2C, and how far into one a write is tried */
#define REPAIR_MS	1000
#define REPAIR_SWEEP_MS	100

/* Each of the controller's two lines is two rows of a 20x4, or one of a 16x2 and blanks. */
static void shift_left(struct page *page, const struct lcd *lcd, unsigned int steps)
{
	const unsigned int cols = strlen(page->rows[0]), rows = lcd->config.panel.geometry.rows;
	const struct page before = *page;
	unsigned int row, col, from, from_row;

	for (row = 0; row < rows; row++) {
		for (col = 0; col < cols; col++) {
			from = (row / 2 * cols + col + steps) % HD_LINE_SIZE;
			from_row = row % 2 + from / cols * 2;
			page->text[row][col] =
				from_row < rows ? before.text[from_row][from % cols] : ' ';
		}
	}
}

/* Frame @number, from 1, after page 0. Return: the length of the @bytes that lead to @page. */
static size_t make_frame(struct page *page, char *bytes, const struct lcd *lcd, enum work work,
			 unsigned int number)
{
	const char digit = '0' + number % 10;

	page_make(page, lcd, work == WORK_EVERY_CELL ? number : 0);
	if (work == WORK_SHIFT_STEP) {
		shift_left(page, lcd, number);
		return sprintf(bytes, "\033[LL");
	}

	if (work != WORK_EVERY_CELL)
		page->text[DIGIT_ROW][DIGIT_COL] = digit;
	if (work == WORK_ADDRESSED_DIGIT)
		return sprintf(bytes, "\033[Lx%dy%d;%c", DIGIT_COL, DIGIT_ROW, digit);
	return page_bytes(page, work == WORK_DIGIT_AFTER_FORM_FEED ? "\f" : "\033[H", bytes);
}

static void measure_frame(struct lcd *lcd, enum work work, unsigned int number,
			  double figure[FIGURES])
{
	unsigned int instructions = lcd_counters(lcd)->instructions;
	unsigned int transfers = lcd->state.bus.transfers;
	__u64 start_ns, cpu_ns, returned_ns;
	char bytes[PAGE_BYTES_MAX];
	struct page page;
	size_t len;
	bool ok;

	len = make_frame(&page, bytes, lcd, work, number);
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

	require(lcd_turns_to_page(lcd, 0), "write a page");
	clears = lcd_counters(lcd)->clears;

	for (frame = 0; frame < FRAMES; frame++) {
		sleep_until_ns(now_ns() + REST_NS);
		measure_frame(lcd, work, frame + 1, figure);
		for (i = 0; i < FIGURES; i++)
			samples[i][frame] = figure[i];
	}

	cost->first_glass_ns = samples[FIGURE_GLASS_NS][0];
	for (i = 0; i < FIGURES; i++)
		cost->figure[i] = median(samples[i]);
	cost->clears = lcd_counters(lcd)->clears - clears;
}

/* Return: the longest that a digit takes to the glass, written at each millisecond of a repair. */
double measure_wait_behind_repair_ns(struct lcd *lcd)
{
	double figure[FIGURES], longest_ns = 0;
	unsigned int ms, homes;

	require(lcd_turns_to_page(lcd, 0), "write a page");
	for (ms = 0; ms < REPAIR_SWEEP_MS; ms++) {
		homes = lcd_counters(lcd)->homes;

		/* A repair that is overdue starts as soon as repair is turned on. */
		sleep_ms(REPAIR_MS);
		require(lcd_repair_every(lcd, REPAIR_MS), "start a repair");
		sleep_ms(ms);
		measure_frame(lcd, WORK_ADDRESSED_DIGIT, ms + 1, figure);
		require(lcd_repair_every(lcd, 0) && lcd_sync(lcd) &&
			lcd_counters(lcd)->homes == homes + 1, "see one repair");

		if (figure[FIGURE_GLASS_NS] > longest_ns)
			longest_ns = figure[FIGURE_GLASS_NS];
	}
	return longest_ns;
}
