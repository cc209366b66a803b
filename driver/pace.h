/* SPDX-License-Identifier: GPL-2.0 */
/*
 * How soon a display may use its bus again.
 */
#ifndef LCD6800_PACE_H
#define LCD6800_PACE_H

#include <linux/ktime.h>
#include <linux/types.h>

struct lcd_bus;

/**
 * struct lcd_pace - all zero at the start; guarded by &lcd_display.bus_lock
 * @since: when the bus was last taken or left
 * @owed_ns: the rest that a shared bus was owed then
 * @not_before: nobody may take it sooner
 * @retry_ms: from the last use to the next that nobody asks for; 0 unless it failed
 */
struct lcd_pace {
	ktime_t since;
	s64 owed_ns;
	ktime_t not_before;
	u32 retry_ms;
};

void lcd_pace_wait(const struct lcd_pace *pace, struct lcd_bus *bus);
void lcd_pace_begin(struct lcd_pace *pace, struct lcd_bus *bus);
void lcd_pace_end(struct lcd_pace *pace, const struct lcd_bus *bus, int err);

#endif /* LCD6800_PACE_H */
