// SPDX-License-Identifier: GPL-2.0
/* The memory that a display takes, from a trace of the kernel's slab allocator. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/mount.h>
#include <unistd.h>

#include "bench.h"

#define TRACING		"/sys/kernel/tracing"
#define MAX_LIVE	4096
#define PAGES_WRITTEN	10

/* Time for what is freed through RCU to be freed */
#define SETTLE_MS	2000

struct allocation {
	char address[sizeof("0123456789abcdef")];
	long bytes;
	bool own;
};

struct ledger {
	struct allocation live[MAX_LIVE];
	unsigned int count;
	long own_allocations;
};

static void trace(bool on)
{
	static const char *const events[] = {
		"kmalloc", "kmem_cache_alloc", "kfree", "kmem_cache_free",
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(events); i++)
		require(!file_write(on ? "1" : "0", TRACING "/events/kmem/%s/enable", events[i]),
			"watch the allocator");
}

static void forget(struct ledger *ledger, const char *address)
{
	unsigned int i;

	for (i = 0; i < ledger->count; i++)
		if (!strcmp(ledger->live[i].address, address))
			ledger->live[i] = ledger->live[--ledger->count];
}

static void enter(struct ledger *ledger, const char *line)
{
	const char *address = strstr(line, " ptr="), *bytes = strstr(line, " bytes_alloc=");
	struct allocation entry = { .own = strstr(line, "[lcd6800]") };

	if (!address || sscanf(address, " ptr=%16s", entry.address) != 1)
		return;
	forget(ledger, entry.address);
	if (!bytes || sscanf(bytes, " bytes_alloc=%ld", &entry.bytes) != 1)
		return;

	require(ledger->count < MAX_LIVE, "keep track of every allocation");
	ledger->live[ledger->count++] = entry;
	ledger->own_allocations += entry.own;
}

/* Stop tracing, and fill @ledger with what was allocated meanwhile and not freed. */
static void take_stock(struct ledger *ledger)
{
	char line[512];
	FILE *file;

	sleep_ms(SETTLE_MS);
	trace(false);
	memset(ledger, 0, sizeof(*ledger));

	file = fopen(TRACING "/trace", "r");
	require(file, "read the trace");
	while (fgets(line, sizeof(line), file))
		enter(ledger, line);
	fclose(file);

	file = fopen(TRACING "/trace", "w");
	require(file && !fclose(file), "empty the trace");
}

static long stack_bytes(void)
{
	const char *line;

	require(!file_write("1", "/proc/sys/vm/stat_refresh"), "refresh the memory statistics");
	line = strstr(file_read("/proc/meminfo"), "KernelStack:");
	require(line, "find the size of the kernel's stacks");
	return strtol(line + strlen("KernelStack:"), NULL, 10) * 1024;
}

void measure_memory(const char *node, struct memory_cost *cost)
{
	static struct ledger ledger;
	static struct lcd lcd;
	unsigned int i;

	if (access(TRACING "/trace", F_OK))
		require(!mount("tracefs", TRACING, "tracefs", 0, NULL), "mount tracefs");
	require(!file_write("0", TRACING "/options/hash-ptr"), "have addresses in the trace");

	/* Once beforehand, so that the caches of the paths to it are not charged to the display */
	trace(false);
	require(lcd_setup(&lcd, node) && !lcd_close(&lcd) && lcd_unbind(&lcd), "start a display");
	sleep_ms(SETTLE_MS);

	*cost = (struct memory_cost){ .all_bytes = -stack_bytes() };
	trace(true);
	require(!lcd_bind(&lcd, LCD6800) && lcd_open(&lcd), "start a display");
	take_stock(&ledger);
	cost->all_bytes += stack_bytes();
	for (i = 0; i < ledger.count; i++) {
		cost->all_bytes += ledger.live[i].bytes;
		cost->own_bytes += ledger.live[i].own ? ledger.live[i].bytes : 0;
	}
	require(cost->own_bytes, "see the driver's allocations in the trace");

	trace(true);
	for (i = 0; i < PAGES_WRITTEN; i++)
		require(lcd_turns_to_page(&lcd, i), "write a page");
	take_stock(&ledger);
	cost->later_allocations = ledger.own_allocations;

	require(lcd_teardown(&lcd), "keep the bus's rules");
}
