// SPDX-License-Identifier: GPL-2.0
/* The two extremes: a flood of text, and none. */
#include <stdlib.h>

#include "bench.h"

#define IDLE_S	100

/* Return: how long one write() of @len bytes takes, of pages that all differ. */
double measure_bulk_write_ns(struct lcd *lcd, size_t len)
{
	char *bytes = calloc(1, len + PAGE_BYTES_MAX);
	unsigned int number = 0;
	struct page page;
	size_t filled = 0;
	__u64 start_ns, end_ns;

	require(bytes, "allocate the text");
	while (filled < len) {
		page_make(&page, lcd, number++);
		filled += page_bytes(&page, "\033[H", bytes + filled);
	}

	start_ns = now_ns();
	require(lcd_write(lcd, bytes, len), "write a flood of text");
	end_ns = now_ns();

	free(bytes);
	require(lcd_print(lcd, "\n") && lcd_turns_to_page(lcd, 0), "write after the flood");
	return end_ns - start_ns;
}

/* Return: the CPU time that the whole system takes a second, while no program runs. */
double measure_idle_ns_per_s(void)
{
	__u64 start_ns = cpu_busy_ns();

	sleep_until_ns(now_ns() + IDLE_S * NS_PER_S);
	return (double)(cpu_busy_ns() - start_ns) / IDLE_S;
}
