// SPDX-License-Identifier: GPL-2.0
/* A logic analyser on spare GPIOs that are jumpered to the bus */

#include <poll.h>
#include <time.h>

#include "wire.h"

/* Edges reach their queue through a thread, so the last ones come after the bus is still. */
#define STRAGGLER_MS	50

/* A tap that floats may never fall silent. This is more than any queue holds. */
#define STRAGGLERS_MAX	2048

#define NSEC_PER_SEC	1000000000ULL

/* Returns the length of one PIN=[CHIP:]LINE, or 0 */
static int parse_tap(struct capture *capture, const char *text)
{
	char name[sizeof("DB0")], chip[32] = "", line[sizeof("9999")];
	unsigned int pin = 0;
	int len = 0;

	if (sscanf(text, "%3[^=]=%31[a-z0-9]:%4[0-9]%n", name, chip, line, &len) != 3) {
		*chip = '\0';
		if (sscanf(text, "%3[^=]=%4[0-9]%n", name, line, &len) != 2)
			return 0;
	}

	while (pin < HD_PINS && strcasecmp(name, pin_names[pin]))
		pin++;
	if (pin == HD_PINS || capture->tapped & BIT(pin))
		return 0;

	capture->tapped |= BIT(pin);
	capture->taps[pin].offset = atoi(line);
	if (*chip)
		snprintf(capture->taps[pin].chip, sizeof(capture->taps[pin].chip), "/dev/%s", chip);

	return len;
}

/* Add the taps of a list with commas. Returns false if it is malformed. */
bool capture_parse(struct capture *capture, const char *list)
{
	int len;

	while ((len = parse_tap(capture, list)) && list[len] == ',')
		list += len + 1;

	return len && !list[len];
}

static void *grow(void *array, size_t count, size_t size)
{
	array = reallocarray(array, count, size);
	if (!array)
		report_bail_out("out of memory");

	return array;
}

static void add_sample(struct capture *capture, uint64_t ns, unsigned int levels)
{
	capture->samples = grow(capture->samples, capture->count + 1, sizeof(*capture->samples));
	capture->samples[capture->count++] = (struct sample){ ns, levels };
}

/* Take the taps' lines, while the bus is still. A failure is explained. */
bool capture_start(struct capture *capture, const struct wiring *wiring)
{
	unsigned int pin, levels = 0;
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	for_each_pin(pin, capture->tapped) {
		struct tap *tap = &capture->taps[pin];

		if (!*tap->chip)
			strcpy(tap->chip, wiring->gpio[pin].chip);

		if (line_request(&tap->line, tap->chip, tap->offset, LINE_EDGES)) {
			report_note("The tap of %s, %s line %u: %m", pin_names[pin], tap->chip,
				    tap->offset);
			return report_next("Choose a free GPIO that can interrupt; gpioinfo lists them.");
		}
		if (line_get(&tap->line) > 0)
			levels |= BIT(pin);
	}
	add_sample(capture, now.tv_sec * NSEC_PER_SEC + now.tv_nsec, levels);

	return true;
}

static int by_time(const void *left, const void *right)
{
	const struct line_edge *a = left, *b = right;

	return (a->ns > b->ns) - (a->ns < b->ns);
}

/* Each line has a queue of its own, so only the timestamps give the order. */
static void add_edges(struct capture *capture, struct line_edge *edges, size_t count)
{
	size_t i;

	if (count)
		qsort(edges, count, sizeof(*edges), by_time);

	for (i = 0; i < count; i++) {
		unsigned int levels = capture->samples[capture->count - 1].levels;

		if (!!(levels & BIT(edges[i].pin)) == edges[i].rising)
			capture->lost++;
		else
			add_sample(capture, edges[i].ns, levels ^ BIT(edges[i].pin));
	}
}

/* Record until there is something to read from @done_fd. */
void capture_record(struct capture *capture, int done_fd)
{
	struct pollfd fds[HD_PINS + 1], *done = &fds[HD_PINS];
	struct line_edge *edges = NULL;
	unsigned int pin, stragglers = 0;
	size_t count = 0;
	int ready;

	for (pin = 0; pin < HD_PINS; pin++) {
		fds[pin].fd = capture->tapped & BIT(pin) ? line_fd(&capture->taps[pin].line) : -1;
		fds[pin].events = POLLIN;
	}
	*done = (struct pollfd){ .fd = done_fd, .events = POLLIN };

	while (stragglers < STRAGGLERS_MAX &&
	       (ready = poll(fds, ARRAY_SIZE(fds), done->fd < 0 ? STRAGGLER_MS : -1))) {
		if (ready < 0)
			report_bail_out("poll: %m");

		stragglers += done->fd < 0;
		if (done->revents)
			done->fd = -1;
		for_each_pin(pin, capture->tapped) {
			if (!fds[pin].revents)
				continue;

			edges = grow(edges, count + 1, sizeof(*edges));
			edges[count].pin = pin;
			if (line_read_edge(&capture->taps[pin].line, &edges[count++]))
				report_bail_out("the tap of %s: %m", pin_names[pin]);
		}
	}

	add_edges(capture, edges, count);
	free(edges);
}

void capture_stop(struct capture *capture)
{
	unsigned int pin;

	for_each_pin(pin, capture->tapped)
		line_release(&capture->taps[pin].line);
	free(capture->samples);
}
