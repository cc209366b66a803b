// SPDX-License-Identifier: GPL-2.0
/* Deadlines, by a clock that nobody sets */

#include <time.h>

#include "lcdctl.h"

double clock_seconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec + now.tv_nsec / 1e9;
}

/* For poll(): rounded up, and 0 once @deadline has passed */
int clock_ms_until(double deadline)
{
	double left = deadline - clock_seconds();

	return left > 0 ? left * MS_PER_S + 1 : 0;
}
