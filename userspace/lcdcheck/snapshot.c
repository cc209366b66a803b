// SPDX-License-Identifier: GPL-2.0
/* All that the driver can report of a display, to be put back later */

#include <errno.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "snapshot.h"

static const char *const attr_names[SNAPSHOT_ATTRS] = {
	"bus_delay_ns", "repair_interval_ms", "character_rom",
};

static bool call(const struct device *dev, unsigned long request, const void *arg)
{
	return !ioctl(dev->fd, request, arg);
}

static bool read_text(const struct device *dev, struct snapshot_text *text)
{
	ssize_t len = pread(dev->fd, text->bytes, sizeof(text->bytes), 0);

	text->len = len;

	return len > 0;
}

bool snapshot_take(struct snapshot *snapshot, const struct device *dev)
{
	bool ok = true;
	unsigned int i;

	memset(snapshot, 0, sizeof(*snapshot));
	for (i = 0; i < SNAPSHOT_ATTRS; i++)
		ok &= !device_read_attr(dev, attr_names[i], snapshot->attrs[i], SNAPSHOT_VALUE_MAX);
	for (i = 0; i < LCD_GLYPH_SLOTS; i++) {
		snapshot->glyphs[i].slot = i;
		ok &= call(dev, LCD_IOC_GET_GLYPH, &snapshot->glyphs[i]);
	}
	for (i = 0; i < dev->info.rows; i++) {
		snapshot->marquees[i].row = i;
		ok &= call(dev, LCD_IOC_GET_MARQUEE, &snapshot->marquees[i]);
	}

	return ok && !fstat(dev->fd, &snapshot->node) && read_text(dev, &snapshot->text) &&
	       call(dev, LCD_IOC_GET_MODE, &snapshot->mode) &&
	       call(dev, LCD_IOC_GET_CURSOR, &snapshot->cursor) &&
	       call(dev, LCD_IOC_GET_SHIFT, &snapshot->shift);
}

bool snapshot_may_be_greeting(const struct snapshot *snapshot)
{
	return !snapshot->cursor.row && !snapshot->cursor.col &&
	       strspn(snapshot->text.bytes, "\n ") < snapshot->text.len;
}

/* Only what has changed is written, so that a run without root can end well. */
static bool restore_settings(const struct snapshot *snapshot, const struct device *dev)
{
	const struct stat *old = &snapshot->node;
	char value[SNAPSHOT_VALUE_MAX];
	struct stat now;
	unsigned int i;

	for (i = 0; i < SNAPSHOT_ATTRS; i++) {
		errno = -device_read_attr(dev, attr_names[i], value, sizeof(value));
		if (!errno && strcmp(value, snapshot->attrs[i]))
			errno = -device_write_attr(dev, attr_names[i], snapshot->attrs[i]);
		if (errno)
			return false;
	}

	if (fstat(dev->fd, &now))
		return false;
	if (now.st_uid == old->st_uid && now.st_gid == old->st_gid && now.st_mode == old->st_mode)
		return true;

	return !fchown(dev->fd, old->st_uid, old->st_gid) &&
	       !fchmod(dev->fd, old->st_mode & ALLPERMS);
}

static bool restore_text(const struct snapshot_text *text, const struct device *dev)
{
	const char *line = text->bytes, *end;
	struct lcd_write_at at = { };
	struct snapshot_text now;

	/* To write a greeting over itself would make it permanent. */
	if (read_text(dev, &now) && now.len == text->len && !memcmp(now.bytes, line, now.len))
		return true;

	if (!call(dev, LCD_IOC_CLEAR, NULL))
		return false;

	while ((end = memchr(line, '\n', text->bytes + text->len - line))) {
		at.len = end - line;
		memcpy(at.text, line, at.len);
		if (!call(dev, LCD_IOC_WRITE_AT, &at))
			return false;
		at.row++;
		line = end + 1;
	}

	return true;
}

static bool set_modes(const struct device *dev, __u32 mask, __u32 value)
{
	if (!(dev->info.caps & LCD_CAP_BACKLIGHT))
		mask &= ~LCD_MODE_BACKLIGHT;

	return call(dev, LCD_IOC_SET_MODE, &(struct lcd_mode){ mask, value & mask, { 0 } });
}

bool snapshot_restore(const struct snapshot *snapshot, const struct device *dev)
{
	const struct lcd_mode *mode = &snapshot->mode;
	bool ok = restore_settings(snapshot, dev);
	unsigned int i;

	/* The saved text is UTF-8, and the tall font can be chosen only in one-line mode. */
	ok &= set_modes(dev, mode->mask, (mode->value & ~LCD_MODE_RAW) |
			(mode->value & LCD_MODE_TALL_FONT ? LCD_MODE_ONE_LINE : 0));
	ok &= restore_text(&snapshot->text, dev);

	for (i = 0; i < LCD_GLYPH_SLOTS; i++)
		ok &= call(dev, snapshot->glyphs[i].flags & LCD_GLYPH_DEFINED ?
				LCD_IOC_SET_GLYPH : LCD_IOC_FREE_GLYPH, &snapshot->glyphs[i]);
	for (i = 0; i < dev->info.rows; i++)
		ok &= call(dev, LCD_IOC_MARQUEE, &snapshot->marquees[i]);

	return ok && set_modes(dev, mode->mask, mode->value) && call(dev, LCD_IOC_HOME, NULL) &&
	       call(dev, LCD_IOC_SET_CURSOR, &snapshot->cursor) &&
	       call(dev, LCD_IOC_SHIFT, &snapshot->shift) && !fsync(dev->fd);
}
