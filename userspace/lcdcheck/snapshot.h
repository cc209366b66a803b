/* SPDX-License-Identifier: GPL-2.0 */
/* All that the driver can report of a display, to be put back later */
#ifndef LCDCHECK_SNAPSHOT_H
#define LCDCHECK_SNAPSHOT_H

#include <stdbool.h>
#include <sys/stat.h>

#include "common/device.h"

#define SNAPSHOT_ROWS		4
#define SNAPSHOT_ATTRS		3
#define SNAPSHOT_VALUE_MAX	32

struct snapshot_text {
	size_t len;
	char bytes[SNAPSHOT_ROWS * LCD_TEXT_MAX];
};

struct snapshot {
	struct stat node;
	char attrs[SNAPSHOT_ATTRS][SNAPSHOT_VALUE_MAX];
	struct snapshot_text text;
	struct lcd_glyph glyphs[LCD_GLYPH_SLOTS];
	struct lcd_marquee marquees[SNAPSHOT_ROWS];
	struct lcd_mode mode;
	struct lcd_cursor cursor;
	struct lcd_shift shift;
};

/* These return false, with errno set, on failure. */
bool snapshot_take(struct snapshot *snapshot, const struct device *dev);
bool snapshot_restore(const struct snapshot *snapshot, const struct device *dev);

bool snapshot_may_be_greeting(const struct snapshot *snapshot);

#endif /* LCDCHECK_SNAPSHOT_H */
