// SPDX-License-Identifier: GPL-2.0
/* Talking to the driver. */
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "lcd.h"

#define PRINTF_MAX	4096

/* What a busy host may add to the time of an emulator that runs in real time */
#define HOST_DELAY_MS	1000

static bool write_once(struct lcd *lcd, const void *bytes, size_t len)
{
	ssize_t written = write(lcd->fd, bytes, len);

	if (written < 0)
		return complain("write: %s", strerror(errno));
	return (size_t)written == len || complain("write took %zd bytes of %zu", written, len);
}

bool lcd_write(struct lcd *lcd, const void *bytes, size_t len)
{
	const char *next = bytes;

	for (; lcd->bytewise && len > 1; len--)
		if (!write_once(lcd, next++, 1))
			return false;
	return write_once(lcd, next, len);
}

bool lcd_print(struct lcd *lcd, const char *text)
{
	return lcd_write(lcd, text, strlen(text));
}

bool lcd_printf(struct lcd *lcd, const char *format, ...)
{
	char text[PRINTF_MAX + 1];
	va_list args;
	int len;

	va_start(args, format);
	len = vsnprintf(text, sizeof(text), format, args);
	va_end(args);

	if (len < 0 || len > PRINTF_MAX)
		return complain("the text is too long to format");
	return lcd_write(lcd, text, len);
}

bool lcd_sync(struct lcd *lcd)
{
	/* The in-tree driver has no fsync(), and needs none. */
	if (lcd->fd >= 0 && lcd->driver == LCD6800 && fsync(lcd->fd))
		return complain("fsync: %s", strerror(errno));
	return lcd_look(lcd);
}

int lcd_ioctl(struct lcd *lcd, unsigned long request, void *arg)
{
	return ioctl(lcd->fd, request, arg) ? -errno : 0;
}

int lcd_set_attr(struct lcd *lcd, const char *attr, const char *value)
{
	return file_write(value, "/sys/class/misc/%s/%s", lcd->name, attr);
}

const char *lcd_attr(struct lcd *lcd, const char *attr)
{
	return file_read("/sys/class/misc/%s/%s", lcd->name, attr);
}

long lcd_debug_count(struct lcd *lcd, const char *counter)
{
	return file_number("/sys/kernel/debug/lcd6800/%s/%s", lcd->name, counter);
}

bool lcd_repair_every(struct lcd *lcd, unsigned int ms)
{
	char text[sizeof("4294967295")];
	int ret;

	snprintf(text, sizeof(text), "%u", ms);
	ret = lcd_set_attr(lcd, "repair_interval_ms", text);
	if (ret)
		return complain("repair_interval_ms: %s", strerror(-ret));
	lcd->repair_ms = ms;
	return true;
}

bool lcd_await_repairs(struct lcd *lcd, unsigned int count)
{
	sleep_ms(count * lcd->repair_ms + (clock_is_exact() ? 0 : HOST_DELAY_MS));
	return lcd_look(lcd);
}
