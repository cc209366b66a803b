// SPDX-License-Identifier: GPL-2.0
/*
 * How soon a display may use its bus again: others need a bus that is shared, and
 * an adapter logs every failure of one that is broken.
 */

#include <linux/minmax.h>

#include "bus/bus.h"
#include "pace.h"

/* The pause after a bus error doubles from the first to the second */
#define LCD_RETRY_MIN_MS	100U
#define LCD_RETRY_MAX_MS	3000U

/*
 * A shared bus is owed a quarter more rest than it had use. So it is half free
 * over a few seconds, though this much may stay owing to let a few frames pass.
 */
#define LCD_CREDIT_NS		(160 * NSEC_PER_MSEC)

void lcd_pace_wait(const struct lcd_pace *pace, struct lcd_bus *bus)
{
	lcd_bus_wait(bus, ktime_sub(pace->not_before, ktime_get()));
}

void lcd_pace_begin(struct lcd_pace *pace, struct lcd_bus *bus)
{
	ktime_t now = ktime_get();

	pace->owed_ns = max_t(s64, pace->owed_ns - ktime_sub(now, pace->since), 0);
	pace->since = now;
	bus->waited_ns = 0;
}

void lcd_pace_end(struct lcd_pace *pace, const struct lcd_bus *bus, int err)
{
	ktime_t now = ktime_get();
	s64 used_ns = ktime_sub(now, pace->since) - bus->waited_ns;
	bool lone = !pace->owed_ns;
	s64 rest_ns;

	if (!bus->exclusive)
		pace->owed_ns = max_t(s64, pace->owed_ns + used_ns + (used_ns >> 2) -
					   bus->waited_ns, 0);
	pace->since = now;

	/* However long a repair was, it must not delay a frame that comes by itself */
	rest_ns = lone ? 0 : pace->owed_ns - LCD_CREDIT_NS;
	if (err)
		rest_ns = max_t(s64, rest_ns, LCD_RETRY_MIN_MS * NSEC_PER_MSEC);

	pace->not_before = ktime_add(now, rest_ns);
	pace->retry_ms = err ? clamp(2 * pace->retry_ms, LCD_RETRY_MIN_MS, LCD_RETRY_MAX_MS) : 0;
}
