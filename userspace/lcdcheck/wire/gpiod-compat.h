/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One GPIO line, through libgpiod 1.6 or 2.x. Every difference between the two
 * is here. Functions return a negative value, with errno set, on failure.
 */
#ifndef LCDCHECK_GPIOD_COMPAT_H
#define LCDCHECK_GPIOD_COMPAT_H

#include <gpiod.h>

#include "../board/board.h"

#define LINE_CONSUMER	"lcdcheck"

enum line_mode {
	LINE_LOW,
	LINE_HIGH,
	LINE_FLOATING,
	LINE_PULLED_UP,
	LINE_PULLED_DOWN,
	LINE_EDGES,	/* only for line_request() */
};

struct line_info {
	bool used;
	bool output;
	char consumer[64];
};

struct line_edge {
	uint64_t ns;
	bool rising;
	unsigned int pin;	/* for the caller */
};

#ifdef GPIOD_LINE_BULK_MAX_LINES	/* gone in 2.0 */

struct line {
	struct gpiod_chip *chip;
	struct gpiod_line *handle;
};

#define line_library		gpiod_version_string
#define line_get(line)		gpiod_line_get_value((line)->handle)
#define line_fd(line)		gpiod_line_event_get_fd((line)->handle)

static inline void line_release(struct line *line)
{
	if (line->chip)
		gpiod_chip_close(line->chip);
	line->chip = NULL;
}

static inline int line_open(struct line *line, const char *chip, unsigned int offset)
{
	line->chip = gpiod_chip_open(chip);
	line->handle = line->chip ? gpiod_chip_get_line(line->chip, offset) : NULL;

	return line->handle ? 0 : -1;
}

static inline int line_describe(const char *chip, unsigned int offset, struct line_info *info)
{
	struct line line;
	int ret = line_open(&line, chip, offset);

	if (!ret) {
		info->used = gpiod_line_is_used(line.handle);
		info->output = gpiod_line_direction(line.handle) == GPIOD_LINE_DIRECTION_OUTPUT;
		snprintf(info->consumer, sizeof(info->consumer), "%s",
			 gpiod_line_consumer(line.handle) ?: "");
	}
	line_release(&line);

	return ret;
}

#define LINE_AS(type, bias)	{ LINE_CONSUMER, GPIOD_LINE_REQUEST_##type, bias }

static const struct gpiod_line_request_config line_configs[] = {
	[LINE_LOW] = LINE_AS(DIRECTION_OUTPUT, 0),
	[LINE_HIGH] = LINE_AS(DIRECTION_OUTPUT, 0),
	[LINE_FLOATING] = LINE_AS(DIRECTION_INPUT, GPIOD_LINE_REQUEST_FLAG_BIAS_DISABLE),
	[LINE_PULLED_UP] = LINE_AS(DIRECTION_INPUT, GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP),
	[LINE_PULLED_DOWN] = LINE_AS(DIRECTION_INPUT, GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN),
	[LINE_EDGES] = LINE_AS(EVENT_BOTH_EDGES, 0),
};

static inline int line_request(struct line *line, const char *chip, unsigned int offset,
			       enum line_mode mode)
{
	return line_open(line, chip, offset) ?:
	       gpiod_line_request(line->handle, &line_configs[mode], mode == LINE_HIGH);
}

static inline int line_configure(struct line *line, enum line_mode mode)
{
	return gpiod_line_set_config(line->handle, line_configs[mode].request_type,
				     line_configs[mode].flags, mode == LINE_HIGH);
}

static inline int line_read_edge(struct line *line, struct line_edge *edge)
{
	struct gpiod_line_event event;

	if (gpiod_line_event_read(line->handle, &event))
		return -1;

	edge->ns = event.ts.tv_sec * 1000000000ULL + event.ts.tv_nsec;
	edge->rising = event.event_type == GPIOD_LINE_EVENT_RISING_EDGE;

	return 0;
}

#else /* 2.x */

/* The most that the kernel will queue; through 1.6 it is always 16. */
#define LINE_QUEUED_EDGES	1024

struct line {
	struct gpiod_line_request *request;
	unsigned int offset;
};

#define line_library		gpiod_api_version
#define line_get(line)		gpiod_line_request_get_value((line)->request, (line)->offset)
#define line_fd(line)		gpiod_line_request_get_fd((line)->request)

static inline void line_release(struct line *line)
{
	if (line->request)
		gpiod_line_request_release(line->request);
	line->request = NULL;
}

static inline int line_describe(const char *path, unsigned int offset, struct line_info *info)
{
	struct gpiod_chip *chip = gpiod_chip_open(path);
	struct gpiod_line_info *line;

	if (!chip)
		return -1;

	line = gpiod_chip_get_line_info(chip, offset);
	gpiod_chip_close(chip);
	if (!line)
		return -1;

	info->used = gpiod_line_info_is_used(line);
	info->output = gpiod_line_info_get_direction(line) == GPIOD_LINE_DIRECTION_OUTPUT;
	snprintf(info->consumer, sizeof(info->consumer), "%s",
		 gpiod_line_info_get_consumer(line) ?: "");
	gpiod_line_info_free(line);

	return 0;
}

static inline struct gpiod_line_config *line_config(const struct line *line, enum line_mode mode)
{
	static const enum gpiod_line_bias biases[] = {
		GPIOD_LINE_BIAS_AS_IS, GPIOD_LINE_BIAS_AS_IS, GPIOD_LINE_BIAS_DISABLED,
		GPIOD_LINE_BIAS_PULL_UP, GPIOD_LINE_BIAS_PULL_DOWN, GPIOD_LINE_BIAS_AS_IS,
	};
	struct gpiod_line_settings *settings = gpiod_line_settings_new();
	struct gpiod_line_config *config = gpiod_line_config_new();

	if (!settings || !config)
		report_bail_out("out of memory");

	gpiod_line_settings_set_direction(settings, mode > LINE_HIGH ? GPIOD_LINE_DIRECTION_INPUT :
								       GPIOD_LINE_DIRECTION_OUTPUT);
	gpiod_line_settings_set_output_value(settings, mode == LINE_HIGH);
	gpiod_line_settings_set_bias(settings, biases[mode]);
	if (mode == LINE_EDGES)
		gpiod_line_settings_set_edge_detection(settings, GPIOD_LINE_EDGE_BOTH);
	gpiod_line_config_add_line_settings(config, &line->offset, 1, settings);
	gpiod_line_settings_free(settings);

	return config;
}

static inline int line_request(struct line *line, const char *path, unsigned int offset,
			       enum line_mode mode)
{
	struct gpiod_request_config *request;
	struct gpiod_line_config *config;
	struct gpiod_chip *chip;

	*line = (struct line){ .offset = offset };
	chip = gpiod_chip_open(path);
	if (!chip)
		return -1;

	request = gpiod_request_config_new();
	config = line_config(line, mode);
	if (request) {
		gpiod_request_config_set_consumer(request, LINE_CONSUMER);
		gpiod_request_config_set_event_buffer_size(request, LINE_QUEUED_EDGES);
		line->request = gpiod_chip_request_lines(chip, request, config);
	}
	gpiod_line_config_free(config);
	gpiod_request_config_free(request);
	gpiod_chip_close(chip);

	return line->request ? 0 : -1;
}

static inline int line_configure(struct line *line, enum line_mode mode)
{
	struct gpiod_line_config *config = line_config(line, mode);
	int ret = gpiod_line_request_reconfigure_lines(line->request, config);

	gpiod_line_config_free(config);

	return ret;
}

static inline int line_read_edge(struct line *line, struct line_edge *edge)
{
	struct gpiod_edge_event_buffer *buffer = gpiod_edge_event_buffer_new(1);
	int ret = buffer ? gpiod_line_request_read_edge_events(line->request, buffer, 1) : -1;

	if (ret > 0) {
		struct gpiod_edge_event *event = gpiod_edge_event_buffer_get_event(buffer, 0);

		edge->ns = gpiod_edge_event_get_timestamp_ns(event);
		edge->rising = gpiod_edge_event_get_event_type(event) ==
			       GPIOD_EDGE_EVENT_RISING_EDGE;
	}
	gpiod_edge_event_buffer_free(buffer);

	return ret > 0 ? 0 : -1;
}

#endif

#endif /* LCDCHECK_GPIOD_COMPAT_H */
