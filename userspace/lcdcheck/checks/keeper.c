// SPDX-License-Identifier: GPL-2.0
/*
 * The keeper is a process that holds a copy of the screen, and puts it back when
 * a pipe from lcdcheck closes. Not even SIGKILL can keep that from happening.
 */

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "checks.h"

static const char *const attrs[] = { "bus_delay_ns", "repair_interval_ms" };

struct copy {
	char attrs[ARRAY_SIZE(attrs)][sizeof("4294967295\n")];
	char text[HD_MAX_ROWS * LCD_TEXT_MAX];
	ssize_t len;
	struct lcd_glyph glyphs[LCD_GLYPH_SLOTS];
	struct lcd_marquee marquees[HD_MAX_ROWS];
	struct lcd_mode mode;
	struct lcd_cursor cursor;
	struct lcd_shift shift;
};

static pid_t keeper;
static int leash;

static void save(struct copy *copy, const struct device *dev)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(attrs); i++)
		device_read_attr(dev, attrs[i], copy->attrs[i], sizeof(copy->attrs[i]));
	for (i = 0; i < LCD_GLYPH_SLOTS; i++) {
		copy->glyphs[i].slot = i;
		display_call(dev, LCD_IOC_GET_GLYPH, &copy->glyphs[i]);
	}
	for (i = 0; i < dev->info.rows; i++) {
		copy->marquees[i].row = i;
		display_call(dev, LCD_IOC_GET_MARQUEE, &copy->marquees[i]);
	}
	display_call(dev, LCD_IOC_GET_MODE, &copy->mode);
	display_call(dev, LCD_IOC_GET_CURSOR, &copy->cursor);
	display_call(dev, LCD_IOC_GET_SHIFT, &copy->shift);

	copy->len = pread(dev->fd, copy->text, sizeof(copy->text), 0);
	if (copy->len < 0)
		ktap_bail_out("%s: read: %m", dev->path);
}

static void set_modes(const struct device *dev, __u32 mask, __u32 value)
{
	if (!(dev->info.caps & LCD_CAP_BACKLIGHT))
		mask &= ~LCD_MODE_BACKLIGHT;

	display_call(dev, LCD_IOC_SET_MODE, &(struct lcd_mode){ mask, value & mask, { 0 } });
}

static void restore(const struct copy *copy, const struct device *dev)
{
	struct lcd_write_at at = { .flags = LCD_TEXT_UTF8 };
	const struct lcd_mode *mode = &copy->mode;
	const char *line = copy->text, *end;
	unsigned int i;

	/* Only root can have changed these, and for another the write fails harmlessly. */
	for (i = 0; i < ARRAY_SIZE(attrs); i++)
		device_write_attr(dev, attrs[i], copy->attrs[i]);

	/* The tall font can be chosen only in one-line mode, but may outlast it. */
	set_modes(dev, mode->mask,
		  mode->value | (mode->value & LCD_MODE_TALL_FONT ? LCD_MODE_ONE_LINE : 0));
	set_modes(dev, mode->mask, mode->value);

	display_call(dev, LCD_IOC_CLEAR, NULL);
	for (; (end = memchr(line, '\n', copy->text + copy->len - line)); line = end + 1) {
		at.len = end - line;
		memcpy(at.text, line, at.len);
		display_call(dev, LCD_IOC_WRITE_AT, &at);
		display_call(dev, LCD_IOC_MARQUEE, &copy->marquees[at.row++]);
	}
	for (i = 0; i < LCD_GLYPH_SLOTS; i++)
		display_call(dev, copy->glyphs[i].flags & LCD_GLYPH_DEFINED ?
				  LCD_IOC_SET_GLYPH : LCD_IOC_FREE_GLYPH, &copy->glyphs[i]);

	display_call(dev, LCD_IOC_SET_CURSOR, &copy->cursor);
	display_call(dev, LCD_IOC_SHIFT, &copy->shift);
	display_sync(dev);
}

/* Safe in a signal handler. Returns false if the keeper has failed, and said why. */
static bool await_keeper(void)
{
	int status = 0;

	if (keeper) {
		close(leash);
		waitpid(keeper, &status, 0);
	}
	keeper = 0;

	return !status;
}

void keeper_finish(void)
{
	if (!await_keeper())
		_exit(EXIT_FAILURE);
}

/* So that the screen is back before the shell's prompt is */
static void end_by_signal(int number)
{
	await_keeper();
	_exit(128 + number);
}

void keeper_start(const struct device *dev)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
	struct copy copy = { };
	sigset_t all, before;
	int ends[2];
	size_t i;
	char c;

	save(&copy, dev);
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	keeper = pipe(ends) ?: fork();
	if (keeper < 0) {
		keeper = 0;
		ktap_bail_out("cannot start a process: %m");
	}

	if (!keeper) {
		setsid();
		close(ends[1]);
		if (!read(ends[0], &c, 1))
			restore(&copy, dev);
		_exit(EXIT_SUCCESS);
	}

	close(ends[0]);
	leash = ends[1];
	atexit(keeper_finish);
	for (i = 0; i < ARRAY_SIZE(signals); i++)
		signal(signals[i], end_by_signal);
	sigprocmask(SIG_SETMASK, &before, NULL);
}
