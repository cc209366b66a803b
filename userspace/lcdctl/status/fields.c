// SPDX-License-Identifier: GPL-2.0
/* What lcdctl status can show. A figure that cannot be had shows as "--". */

#include <ctype.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "status.h"

#define THERMAL_ZONES	"/sys/class/thermal/thermal_zone*"

/* The start of a file as a string, which is empty if that cannot be read */
static char *read_start(const char *dir, const char *file, char *buf, size_t size)
{
	char path[PATH_MAX];
	ssize_t len = 0;
	int fd;

	snprintf(path, sizeof(path), "%s/%s", dir, file);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd >= 0) {
		len = read(fd, buf, size - 1);
		close(fd);
	}
	buf[len > 0 ? len : 0] = '\0';

	return buf;
}

static void read_host(char *text)
{
	if (gethostname(text, FIELD_SIZE) || !*text)
		strcpy(text, "--");

	text[1 + strcspn(text + 1, ".")] = '\0';
	for (; *text; text++)
		if (!isprint((unsigned char)*text))
			*text = '?';
}

static void read_time(char *text)
{
	struct timespec now;

	/* time() lags by up to a tick, and would give the minute that has just ended. */
	clock_gettime(CLOCK_REALTIME, &now);
	strftime(text, FIELD_SIZE, "%R", localtime(&now.tv_sec));
}

/* The zone that is named for the processor, or else the first */
static const char *cpu_zone(const glob_t *zones)
{
	char type[32];
	size_t i;

	for (i = 0; i < zones->gl_pathc; i++) {
		read_start(zones->gl_pathv[i], "type", type, sizeof(type));
		if (strcasestr(type, "cpu") || strcasestr(type, "soc") || strstr(type, "pkg"))
			return zones->gl_pathv[i];
	}

	return zones->gl_pathv[0];
}

static void read_temperature(char *text)
{
	char buf[16] = "", *end;
	glob_t zones;
	long milli;

	if (!glob(THERMAL_ZONES, 0, NULL, &zones))
		read_start(cpu_zone(&zones), "temp", buf, sizeof(buf));
	globfree(&zones);

	milli = strtol(buf, &end, 10);
	if (end != buf)
		snprintf(text, FIELD_SIZE, "%ld" DEGREE "C", milli / 1000 + milli % 1000 / 500);
	else
		strcpy(text, "--" DEGREE "C");
}

static void read_load(char *text)
{
	char buf[16];

	read_start("/proc", "loadavg", buf, sizeof(buf));
	buf[strcspn(buf, " ")] = '\0';
	snprintf(text, FIELD_SIZE, "load %s", *buf ? buf : "--");
}

/* What programs could not have without swapping; the cache does not count. */
static void read_memory(char *text)
{
	double total, available;
	char buf[128];

	if (sscanf(read_start("/proc", "meminfo", buf, sizeof(buf)),
		   "MemTotal: %lf kB MemFree: %*f kB MemAvailable: %lf", &total, &available) == 2)
		snprintf(text, FIELD_SIZE, "mem %.0f%%", 100 - 100 * available / total);
	else
		strcpy(text, "mem --");
}

static const struct field fields[] = {
	{ "host", read_host },
	{ "ip", read_address },
	{ "temp", read_temperature },
	{ "load", read_load },
	{ "memory", read_memory },
	{ "time", read_time },
};

static const struct field *find_field(const char *name)
{
	size_t i;

	/* As the screen has it */
	if (!strcmp(name, "mem"))
		name = "memory";

	for (i = 0; i < ARRAY_SIZE(fields); i++)
		if (!strcmp(fields[i].name, name))
			return &fields[i];

	errx(EXIT_USAGE, "unknown field '%s'; see lcdctl status --help", name);
}

/* Fill @chosen with the fields that the operands name, or else with all. */
unsigned int fields_choose(const struct request *req, const struct field **chosen)
{
	unsigned int i, count = req->argc ? (size_t)req->argc : ARRAY_SIZE(fields);

	for (i = 0; i < count; i++)
		chosen[i] = req->argc ? find_field(req->argv[i]) : &fields[i];

	return count;
}
