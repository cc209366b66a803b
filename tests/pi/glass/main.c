// SPDX-License-Identifier: GPL-2.0
/*
 * Shows the display of the emulated Raspberry Pi, given its device tree and, on
 * standard input, QEMU's log of register writes. The log has no true time, so
 * only the rules about the order of edges apply. It fails if one is broken.
 */
#include <err.h>
#include <locale.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "view.h"

#define FRAME_MS	40
#define CLEAR_TERMINAL	"\033[?25l\033[H\033[J"	/* and hide its cursor */

static const struct format {
	const char *name;
	void (*print)(const struct view *view);
	bool live;
} formats[] = {
	{ "rows", print_rows, false },
	{ "draw", print_drawing, false },
	{ "live", print_drawing, true },
	{ "svg", print_svg, false },
	{ }
};

/* Waits for more of the log, and returns false at its end */
static bool replay(struct board *board)
{
	static char buffer[65536];
	static size_t held;
	ssize_t len = read(STDIN_FILENO, buffer + held, sizeof(buffer) - held);
	char *line = buffer, *newline;

	if (len < 0)
		err(EXIT_FAILURE, "standard input");

	held += len;
	while ((newline = memchr(line, '\n', buffer + held - line))) {
		*newline = '\0';
		board_trace(board, line);
		line = newline + 1;
	}
	held -= line - buffer;
	if (held == sizeof(buffer))
		errx(EXIT_FAILURE, "standard input is not a log of QEMU's");
	memmove(buffer, line, held);
	return len;
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Returns false at the end of the log */
static bool replay_one_frame(struct board *board)
{
	struct pollfd input = { .fd = STDIN_FILENO, .events = POLLIN };
	long long end = now_ms() + FRAME_MS, left;

	while ((left = end - now_ms()) > 0)
		if (poll(&input, 1, left) > 0 && !replay(board))
			return false;
	return true;
}

static void follow(struct board *board, const struct format *format)
{
	struct view view, shown = { };
	bool more;

	do {
		more = replay_one_frame(board);
		view_take(&view, board);
		if (!memcmp(&view, &shown, sizeof(view)))
			continue;

		fputs(CLEAR_TERMINAL, stdout);
		format->print(&view);
		fflush(stdout);
		shown = view;
	} while (more);
}

static void print_last(struct board *board, const struct format *format)
{
	struct view view;

	while (replay(board))
		;
	view_take(&view, board);
	format->print(&view);
}

static int report(const struct hd_violations *violations)
{
	for (unsigned int rule = 0; rule < HD_RULES; rule++)
		if (violations->count[rule])
			warnx("bus rule broken %u times: %s", violations->count[rule],
			      hd_rule_name(rule));
	return violations->rules ? EXIT_FAILURE : EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
	const struct format *format = formats;
	static struct board board;

	while (argc == 3 && format->name && strcmp(format->name, argv[1]))
		format++;
	if (argc != 3 || !format->name) {
		fputs("usage: glass rows|draw|live|svg TREE.dtb <TRACE\n", stderr);
		return 2;
	}
	if (!setlocale(LC_CTYPE, "C.UTF-8"))
		errx(EXIT_FAILURE, "the C.UTF-8 locale is missing");
	/* One write a frame, or the terminal flickers */
	setvbuf(stdout, NULL, _IOFBF, 0);

	board_init(&board, argv[2]);
	if (format->live)
		follow(&board, format);
	else
		print_last(&board, format);

	if (fflush(stdout))
		err(EXIT_FAILURE, "standard output");
	return report(&board.panel.violations);
}
