// SPDX-License-Identifier: GPL-2.0
/*
 * The busy flag. The datasheets give only the longest time of an instruction, so
 * it is asked after every one, and what one took says nothing of the next.
 */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "chip.h"

/* An instruction at 270 kHz. Polls before that would mostly only cost CPU. */
#define LCD_TYPICAL_NS		37000

/* The longest that a working controller is busy: its reset at power-on */
#define LCD_BUSY_MAX_NS		10000000

static int lcd_flag_distrust(struct lcd_link *link, enum lcd_flag_state why)
{
	link->flag = why;

	return -EIO;
}

/*
 * Only a flag that was seen high is believed when it is low, so a broken one
 * never lets the next instruction out early.
 *
 * Returns 1 if the controller has finished, 0 if the flag cannot tell, or an
 * error.
 */
static int lcd_flag_follow(struct lcd_chip *chip, unsigned int factor)
{
	struct lcd_link *link = chip->link;
	struct lcd_bus *bus = link->bus;
	s64 delay_ns = link->variant->flag_delay_us * NSEC_PER_USEC;
	s64 blind_ns = factor * link->execution_ns;
	s64 typical_ns = factor * LCD_TYPICAL_NS;
	ktime_t start = bus->sent_at;
	ktime_t seen_at;
	u32 took_ns;
	int busy;

	if (delay_ns + bus->ops->poll_ns(bus) >= blind_ns)
		return 0;

	lcd_bus_hold_off(bus, start, delay_ns);
	busy = bus->ops->poll(bus, chip->index, &seen_at);
	if (!busy && ktime_sub(seen_at, bus->taken_at) < typical_ns / 3)
		return lcd_flag_distrust(link, LCD_FLAG_STUCK_LOW);
	if (busy <= 0)
		return busy;

	lcd_bus_hold_off(bus, start, typical_ns);
	for (;;) {
		/* Taken before the read: being preempted is not the flag's fault */
		s64 waited_ns = ktime_sub(seen_at, start);

		busy = bus->ops->poll(bus, chip->index, &seen_at);
		if (busy < 0)
			return busy;
		if (!busy)
			break;
		if (waited_ns > blind_ns + LCD_BUSY_MAX_NS)
			return lcd_flag_distrust(link, LCD_FLAG_STUCK_HIGH);

		/* Spin only through the last microseconds of a short wait */
		if (waited_ns > link->execution_ns || factor > 1)
			lcd_bus_hold_off(bus, bus->sent_at, link->execution_ns);
	}

	/*
	 * The address counter follows 1.5 clocks after the flag. The blind wait is
	 * at least 10 clocks, or else this instruction was.
	 */
	took_ns = clamp(ktime_sub(seen_at, bus->taken_at), blind_ns, 2 * blind_ns);
	lcd_bus_hold_off(bus, seen_at, took_ns / factor * 3 / 20);

	return 1;
}

/**
 * lcd_flag_await() - hold the bus off until an instruction or a read is over
 * @chip: the controller that has just been given it, with a trusted flag
 * @factor: it takes so many times as long as most do
 *
 * Return: 0, a bus error, or -EIO with &lcd_link.flag saying how that failed.
 */
int lcd_flag_await(struct lcd_chip *chip, unsigned int factor)
{
	struct lcd_link *link = chip->link;
	ktime_t start = link->bus->sent_at;
	int ret = lcd_flag_follow(chip, factor);

	if (ret > 0)
		return 0;

	lcd_bus_hold_off(link->bus, start, factor * link->execution_ns);

	return ret;
}
