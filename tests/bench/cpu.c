// SPDX-License-Identifier: GPL-2.0
/*
 * CPU time, of every task and interrupt. At one instruction a nanosecond it is
 * the count of instructions retired, which stands still while the CPU sleeps.
 */
#include <linux/perf_event.h>
#include <sys/syscall.h>
#include <unistd.h>

#include "bench.h"

#define CALIBRATION_NS	(10 * NS_PER_MS)

static int counter;

__u64 cpu_busy_ns(void)
{
	__u64 count = 0;

	require(read(counter, &count, sizeof(count)) == sizeof(count), "read the CPU's counter");
	return count;
}

/* Spinning must count in full and sleeping hardly at all, or the method does not hold. */
static void calibrate(void)
{
	__u64 start = cpu_busy_ns(), end_ns = now_ns() + CALIBRATION_NS;
	__u64 spun, slept;

	while (now_ns() < end_ns)
		;
	spun = cpu_busy_ns() - start;
	sleep_until_ns(now_ns() + CALIBRATION_NS);
	slept = cpu_busy_ns() - start - spun;

	require(spun > CALIBRATION_NS * 0.99 && spun < CALIBRATION_NS * 1.01 &&
		slept < CALIBRATION_NS / 10, "run one CPU at one instruction a nanosecond");
}

void cpu_meter_start(void)
{
	struct perf_event_attr attr = {
		.type = PERF_TYPE_HARDWARE,
		.size = sizeof(attr),
		.config = PERF_COUNT_HW_INSTRUCTIONS,
		.pinned = 1,
	};

	counter = syscall(SYS_perf_event_open, &attr, -1, 0, -1, PERF_FLAG_FD_CLOEXEC);
	require(counter >= 0, "open the CPU's instruction counter");
	calibrate();
}
