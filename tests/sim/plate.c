// SPDX-License-Identifier: GPL-2.0
/* What a plate has beside its display: three colours of light, and buttons to ground. */
#include <linux/hash.h>

#include "sim.h"

#define COLOR_LINES	((u32)GENMASK(LCDSIM_BLUE, LCDSIM_RED))
#define BUTTON_LINES	((u32)GENMASK(LCDSIM_SELECT, LCDSIM_UP))

/* A bouncing contact changes its mind every 131 us, and a floating input every 134 ms. */
#define BOUNCE_SHIFT	17
#define FLOAT_SHIFT	27

static bool is_closed(const struct lcdsim_contact *contact, u64 now_ns)
{
	u64 edge_ns = now_ns < contact->up_ns ? contact->down_ns : contact->up_ns;

	if (now_ns < contact->down_ns)
		return false;
	if (now_ns - edge_ns < contact->bounce_ns)
		return hash_32(now_ns >> BOUNCE_SHIFT, 1);
	return now_ns < contact->up_ns;
}

/* See whether a button has shorted an output to ground, since the last look. */
void lcdsim_plate_catch_up(struct lcdsim *sim, u64 now_ns)
{
	u32 high = sim->plate.levels & sim->plate.driven & BUTTON_LINES;

	for (; high; high &= high - 1) {
		const struct lcdsim_contact *contact = &sim->contact[__ffs(high) - LCDSIM_UP];

		if (contact->down_ns > now_ns || contact->up_ns <= sim->plate_ns)
			continue;
		sim->state.bus.fights++;
		hd_violations_add(&sim->state.panel.violations, BIT(HD_RULE_CONTENTION), now_ns);
	}
	sim->plate_ns = now_ns;
}

int lcdsim_plate_press(struct lcdsim *sim, const struct lcdsim_press *press)
{
	u64 now_ns = ktime_get_ns(), down_ns = now_ns + (u64)press->delay_us * NSEC_PER_USEC;
	u32 buttons = press->buttons;

	if (buttons & ~(lcdsim_lines_of_port(sim, U16_MAX) & BUTTON_LINES))
		return -EINVAL;

	lcdsim_plate_catch_up(sim, now_ns);
	for (; buttons; buttons &= buttons - 1)
		sim->contact[__ffs(buttons) - LCDSIM_UP] = (struct lcdsim_contact){
			.down_ns = down_ns,
			.up_ns = down_ns + (u64)press->hold_us * NSEC_PER_USEC,
			.bounce_ns = (u64)press->bounce_us * NSEC_PER_USEC,
		};
	return 0;
}

static u32 lit(const struct lcdsim *sim, struct lcdsim_pins pins)
{
	return pins.driven & (sim->config.backlight_active_low ? ~pins.levels : pins.levels) &
	       (COLOR_LINES | BIT(LCDSIM_BACKLIGHT));
}

/* The expander's lines change. One that is high but not driven has its pull-up on. */
void lcdsim_plate_drive(struct lcdsim *sim, u64 now_ns, struct lcdsim_pins pins)
{
	lcdsim_plate_catch_up(sim, now_ns);
	sim->state.bus.light_changes += lit(sim, pins) != lit(sim, sim->plate);
	sim->state.color = lit(sim, pins) & COLOR_LINES;
	sim->plate = pins;
}

/* Return: the levels of the colours' and the buttons' lines. */
u32 lcdsim_plate_sample(struct lcdsim *sim, u64 now_ns)
{
	u32 levels = sim->plate.levels;
	unsigned int button;

	/* Inputs without a pull-up float, and are low at first. */
	if ((now_ns - sim->deaf_ns) >> FLOAT_SHIFT & 1)
		levels |= ~sim->plate.driven;
	for (button = 0; button < LCDSIM_BUTTONS; button++)
		if (is_closed(&sim->contact[button], now_ns))
			levels &= ~BIT(LCDSIM_UP + button);
	return levels & (COLOR_LINES | BUTTON_LINES);
}
