// SPDX-License-Identifier: GPL-2.0
/*
 * Waits from nanoseconds to milliseconds, which never end early and seldom late.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/minmax.h>
#include <linux/sched.h>

#include "bus.h"

/* A delay or an interval can be one tick short, and a Pi 3 ticks at 19.2 MHz */
#define LCD_TIMER_TICK_NS	53

/* A shorter wait costs less to spin through than two task switches do */
#define LCD_SLEEP_MIN_NS	10000

/* How fast the estimate of a wake-up's latency may grow, for each sleep */
#define LCD_WAKE_STEP_NS	100

/* Eight bits and the acknowledge */
#define LCD_I2C_BYTE_CLOCKS	9

/* The fastest that an I2C bus is taken to run if nothing says */
#define LCD_I2C_ASSUMED_HZ	400000

/* The least time that a byte takes on an I2C bus of @hz, or of unknown speed if 0 */
u32 lcd_bus_i2c_byte_ns(u32 hz)
{
	return LCD_I2C_BYTE_CLOCKS * ((u32)NSEC_PER_SEC / (hz ?: LCD_I2C_ASSUMED_HZ));
}

/*
 * Sleep for about @ns, and return what is left of it. The alarm is set early by
 * as long as the quickest recent wake-up took, so that is seldom much.
 */
static s64 lcd_bus_sleep(struct lcd_bus *bus, s64 ns)
{
	ktime_t until = ktime_add_ns(ktime_get(), ns);
	ktime_t alarm = ktime_sub_ns(until, bus->wake_ns);
	ktime_t now;

	/* usleep_range() would round every wait of a frame up, and add slack */
	do
		set_current_state(TASK_IDLE);
	while (schedule_hrtimeout(&alarm, HRTIMER_MODE_ABS));

	now = ktime_get();
	bus->wake_ns = min3(ktime_sub(now, alarm), bus->wake_ns + LCD_WAKE_STEP_NS,
			    (s64)LCD_SLEEP_MIN_NS);

	return ktime_sub(until, now);
}

void lcd_bus_wait(struct lcd_bus *bus, s64 ns)
{
	if (ns > 0)
		bus->waited_ns += ns;
	if (ns >= LCD_SLEEP_MIN_NS)
		ns = lcd_bus_sleep(bus, ns);
	if (ns > 0)
		ndelay(ns + LCD_TIMER_TICK_NS);
}

/* Wait to begin a transfer that is sure to take @lead_ns before it has any effect */
void lcd_bus_wait_ready(struct lcd_bus *bus, s64 lead_ns)
{
	lcd_bus_wait(bus, ktime_sub(bus->ready_at, ktime_get()) - lead_ns);
}

/* Keep the next transfer from beginning until @ns after @from */
void lcd_bus_hold_off(struct lcd_bus *bus, ktime_t from, s64 ns)
{
	bus->ready_at = max(bus->ready_at, ktime_add_ns(from, ns + LCD_TIMER_TICK_NS));
}
