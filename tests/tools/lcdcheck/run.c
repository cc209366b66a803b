// SPDX-License-Identifier: GPL-2.0
/*
 * On bad wiring the driver fights the controller by itself, so only what happens
 * between lcdcheck's request for E and its release of it is laid to lcdcheck; on I2C,
 * while it has the bus open. This process runs in real time, and so hears of each
 * before lcdcheck can go on.
 */
#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <linux/gpio.h>

#include "run.h"

#define GLANCE_MS	100

/* Return: a file that tells of changes to the panel's lines, or -1 if it has none. */
static int watch_lines(const struct lcd *lcd, unsigned int pins)
{
	struct gpiochip_info chip;
	char path[32], label[32];
	unsigned int i, pin;
	int fd;

	snprintf(label, sizeof(label), "lcdsim%u", lcd->panel);
	for (i = 0; ; i++) {
		snprintf(path, sizeof(path), "/dev/gpiochip%u", i);
		fd = open(path, O_RDWR | O_CLOEXEC);
		if (fd < 0 && i > 2 * LCDSIM_PANELS)
			return -1;
		if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &chip) && !strcmp(chip.label, label))
			break;
		close(fd);
	}

	/* The lines are the chip's last, whatever its banks. */
	for (pin = 0; pin < HD_PINS; pin++) {
		struct gpio_v2_line_info line = { .offset = chip.lines - LCDSIM_LINES + pin };

		if (pins & BIT(pin))
			ioctl(fd, GPIO_V2_GET_LINEINFO_WATCH_IOCTL, &line);
	}
	return fd;
}

static int watch_bus(const struct lcd *lcd)
{
	int fd = inotify_init1(IN_CLOEXEC);
	char path[32];

	snprintf(path, sizeof(path), "/dev/i2c-%d", lcd_i2c_bus(lcd));
	inotify_add_watch(fd, path, IN_OPEN | IN_CLOSE);
	return fd;
}

static void count(struct run *run, int sign)
{
	const struct lcdsim_state *state = &run->lcd->state;

	lcd_look(run->lcd);
	run->doings.contentions += sign * state->panel.violations.count[HD_RULE_CONTENTION];
	run->doings.strobes += sign * state->bus.strobes;
	run->doings.instructions += sign * lcd_counters(run->lcd)->instructions;
	run->doings.rw_raised += sign * state->bus.rw_raised;
	run->holding = sign < 0;
}

static void hear_line(struct run *run, int fd)
{
	struct gpio_v2_line_info_changed change;
	unsigned int pin;

	if (read(fd, &change, sizeof(change)) != sizeof(change))
		return;

	pin = change.info.offset % LCDSIM_LINES;
	if (run->holding && change.info.flags & GPIO_V2_LINE_FLAG_OUTPUT &&
	    change.event_type == GPIO_V2_LINE_CHANGED_CONFIG && run->watches_levels) {
		lcd_look(run->lcd);
		run->driven_high |= run->lcd->state.panel.levels & BIT(pin);
	}

	if (pin != LCDSIM_E)
		return;
	if (change.event_type == GPIO_V2_LINE_CHANGED_REQUESTED &&
	    !strcmp(change.info.consumer, "lcdcheck"))
		count(run, -1);
	else if (change.event_type == GPIO_V2_LINE_CHANGED_RELEASED && run->holding)
		count(run, 1);
}

static void hear_bus(struct run *run, int fd)
{
	struct inotify_event event;

	if (read(fd, &event, sizeof(event)) == sizeof(event))
		count(run, event.mask & IN_OPEN ? -1 : 1);
}

static void consult(struct run *run, int input, const char *question)
{
	const char *answer = run->person && lcd_look(run->lcd) ? run->person(run, question) : NULL;

	if (answer)
		dprintf(input, "%s\n", answer);
}

/* Return: whether there may be more. */
static bool hear_output(struct run *run, int output, int input)
{
	static const char *const places[] = { " (gpiochip", " (PCF", " (MCP", " (ground" };
	size_t i, len = strlen(run->output);
	ssize_t got = read(output, run->output + len, sizeof(run->output) - len - 1);
	char *label, *end;

	if (got <= 0)
		return false;

	run->output[len + got] = '\0';
	for (i = 0; i < ARRAY_SIZE(places); i++)
		while ((label = strstr(run->output, places[i])) && (end = strchr(label, ')')))
			memmove(label, end + 1, strlen(end));

	len = strlen(run->output);
	if (len > 2 && !strcmp(run->output + len - 2, "]\n"))
		consult(run, input, memrchr(run->output, '#', len));
	return true;
}

static void follow(struct run *run, int watch, int output, int input)
{
	struct pollfd fds[] = { { watch, POLLIN }, { output, POLLIN } };
	__u64 glance_ns = 0;

	for (;;) {
		poll(fds, ARRAY_SIZE(fds), run->person ? GLANCE_MS : -1);
		if (fds[0].revents && run->lcd->panel == LCDSIM_CLIENT_PANEL)
			hear_bus(run, watch);
		else if (fds[0].revents)
			hear_line(run, watch);
		else if (fds[1].revents && !hear_output(run, output, input))
			return;

		if (run->person && now_ns() >= glance_ns) {
			glance_ns = now_ns() + GLANCE_MS * NS_PER_MS;
			consult(run, input, NULL);
		}
	}
}

bool run_lcdcheck(struct run *run, const char *arguments)
{
	const struct sched_param priority = { .sched_priority = 1 };
	int watch = run->lcd->panel == LCDSIM_CLIENT_PANEL ? watch_bus(run->lcd) :
		    watch_lines(run->lcd, run->watches_levels ? HD_ALL_PINS : HD_E);
	const struct doings *doings = &run->doings;
	int input[2], output[2], status;
	char command[128];

	snprintf(command, sizeof(command), "exec %s --device %s %s",
		 getenv("LCDCHECK") ?: "lcdcheck", *run->lcd->path ? run->lcd->path : "/dev/lcd",
		 arguments);
	if (pipe2(input, O_CLOEXEC) || pipe2(output, O_CLOEXEC) ||
	    sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &priority))
		return complain("cannot prepare to run lcdcheck: %m");

	run->pid = fork();
	if (!run->pid) {
		dup2(input[0], STDIN_FILENO);
		dup2(output[1], STDOUT_FILENO);
		execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	close(output[1]);
	follow(run, watch, output[0], input[1]);
	waitpid(run->pid, &status, 0);
	run->status = WIFSIGNALED(status) ? 128 + WTERMSIG(status) : WEXITSTATUS(status);
	if (run->holding)
		count(run, 1);

	close(input[0]);
	close(input[1]);
	close(output[0]);
	close(watch);

	if (doings->contentions <= run->allowed)
		return true;

	run_dump(run);
	return complain("lcdcheck caused %u contentions", doings->contentions);
}

void run_dump(const struct run *run)
{
	const char *line, *end;

	for (line = run->output; (end = strchr(line, '\n')); line = end + 1)
		if (strncmp(line, "ok ", strlen("ok ")))
			complain("| %.*s", (int)(end - line), line);
}

bool run_ended_with(const struct run *run, int status)
{
	if (run->status == status)
		return true;

	run_dump(run);
	return complain("the exit status is %d, not %d", run->status, status);
}

bool run_said(const struct run *run, const char *part)
{
	if (strstr(run->output, part))
		return true;

	run_dump(run);
	return complain("lcdcheck did not say \"%s\"", part);
}

bool run_teardown(struct lcd *lcd)
{
	lcd->readable = true;
	lcd->tolerated = HD_ALL_RULES;

	return lcd_teardown(lcd);
}
