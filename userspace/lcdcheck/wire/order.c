// SPDX-License-Identifier: GPL-2.0
/* The orders in which a display's wires may run */

#include "wire.h"

/* Take the wires of these two pins to be crossed. */
void order_swap(struct order *order, unsigned int pair)
{
	unsigned int a = ffs(pair) - 1, b = ffs(pair & (pair - 1)) - 1;
	__u8 line = order->line[a];

	order->line[a] = order->line[b];
	order->line[b] = line;
}

/* Each order is reached once if every swap has a later first pin than the one before. */
static size_t add_orders(struct order from, unsigned int pins, unsigned int swaps,
			 struct order *orders, size_t room)
{
	unsigned int a, b;
	size_t count = 0;

	if (!swaps && room)
		orders[count++] = from;

	for_each_pin(a, swaps && room ? pins : 0) {
		unsigned int later = pins & ~(BIT(a + 1) - 1);

		for_each_pin(b, later) {
			struct order next = from;

			order_swap(&next, BIT(a) | BIT(b));
			count += add_orders(next, later, swaps - 1, orders + count, room - count);
		}
	}

	return count;
}

/* List up to @max orders of @pins: @from, those one swap away, and so on. */
size_t order_list(struct order from, unsigned int pins, struct order *orders, size_t max)
{
	unsigned int swaps;
	size_t count = 0;

	for (swaps = 0; swaps < count_pins(pins); swaps++)
		count += add_orders(from, pins, swaps, orders + count, max - count);

	return count;
}

/* Note how @order differs from the device tree's. Returns whether it does. */
bool order_blame(const struct order *order)
{
	unsigned int pin, moved = 0;
	char fault[LABEL_MAX];

	for_each_pin(pin, HD_ALL_PINS)
		if (order->line[pin] != pin)
			moved |= BIT(pin);

	if (count_pins(moved) == 2)
		return blame_pair(moved, "swapped");

	for_each_pin(pin, moved) {
		sprintf(fault, "goes to the module's %s", pin_names[pin]);
		blame_each(BIT(order->line[pin]), fault);
	}

	return moved;
}
