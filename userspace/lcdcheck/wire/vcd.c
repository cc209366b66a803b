// SPDX-License-Identifier: GPL-2.0
/* A capture as a value change dump (IEEE 1364), for sigrok and GTKWave */

#include "wire.h"

/* Readers make a sample of every tick, and edge timestamps are no finer than this. */
#define NSEC_PER_TICK	1000
#define TIMESCALE	"1 us"

void capture_write_vcd(const struct capture *capture, FILE *file)
{
	unsigned int pin, before = ~capture->samples->levels;
	unsigned long long tick = 0;
	size_t i;

	fputs("$version lcdcheck " VERSION " $end\n$timescale " TIMESCALE " $end\n", file);
	fputs("$scope module lcd $end\n", file);
	for_each_pin(pin, capture->tapped)
		fprintf(file, "$var wire 1 %c %s $end\n", 'a' + pin, pin_names[pin]);
	fputs("$upscope $end\n$enddefinitions $end\n#0\n", file);

	for (i = 0; i < capture->count; i++) {
		const struct sample *sample = &capture->samples[i];
		unsigned long long now = (sample->ns - capture->samples->ns) / NSEC_PER_TICK;

		if (now > tick)
			fprintf(file, "#%llu\n", now);
		for_each_pin(pin, capture->tapped & (before ^ sample->levels))
			fprintf(file, "%d%c\n", !!(sample->levels & BIT(pin)), 'a' + pin);
		before = sample->levels;
		tick = now;
	}

	/* Without a later time, readers drop the last change. */
	fprintf(file, "#%llu\n", tick + 1);
}
