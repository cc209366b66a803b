// SPDX-License-Identifier: GPL-2.0
/* The wires between the host's lines and the module's header, and what can be wrong with them. */
#include <linux/ktime.h>

#include "sim.h"

static u32 swap_wires(const struct lcdsim *sim, u32 word)
{
	u32 pair = sim->defects.swapped;

	return (word & pair) && (word & pair) != pair ? word ^ pair : word;
}

static u32 force_stuck(const struct lcdsim *sim, u32 levels)
{
	return (levels | sim->defects.stuck_high) & ~sim->defects.stuck_low;
}

static void miswire(const struct lcdsim *sim, struct lcdsim_pins *pins)
{
	const struct lcdsim_defects *defects = &sim->defects;

	pins->levels = force_stuck(sim, swap_wires(sim, pins->levels) & ~defects->open);
	pins->driven = swap_wires(sim, pins->driven) & ~defects->open;
	pins->driven |= defects->stuck_high | defects->stuck_low;

	if (!(pins->driven & defects->shorted))
		return;
	if (pins->driven & ~pins->levels & defects->shorted)
		pins->levels &= ~defects->shorted;
	else
		pins->levels |= defects->shorted;
	pins->driven |= defects->shorted;
}

static struct lcdsim_pins at_header(const struct lcdsim *sim)
{
	struct lcdsim_pins pins = {
		.levels = sim->host.levels & sim->config.wired,
		.driven = (sim->host.driven & sim->config.wired) | (HD_RW & ~sim->config.wired),
	};

	if (unlikely(sim->miswired))
		miswire(sim, &pins);
	return pins;
}

/* Leave every line undriven at @levels. The module powers up with them, and sees no edge. */
void lcdsim_reset_wires(struct lcdsim *sim, u32 levels)
{
	struct hd_panel *panel = &sim->state.panel;

	sim->host = (struct lcdsim_pins){ .levels = levels };
	sim->bias_up = 0;
	sim->bias_down = 0;
	sim->header = at_header(sim);
	panel->levels = (panel->levels & ~sim->header.driven) | (sim->header.levels & HD_ENABLES);
}

/* The host changes its lines. One that is high in @levels but not @driven is weakly high. */
void lcdsim_drive(struct lcdsim *sim, u32 levels, u32 driven)
{
	u32 rising = levels & ~sim->host.levels;
	struct lcdsim_counters *bus = &sim->state.bus;
	u64 now_ns = ktime_get_ns();

	sim->host.levels = levels;
	sim->host.driven = driven;
	sim->header = at_header(sim);

	if (rising & HD_RW)
		bus->rw_raised++;
	if (rising & HD_ENABLES) {
		bus->strobes++;
		bus->strobe_ns = now_ns;
		if (unlikely(sim->armed))
			lcdsim_fault_strobe(sim, rising & HD_ENABLES, now_ns);
	} else if (!(levels & HD_ENABLES)) {
		sim->inverted = 0;
	}

	if (likely(!sim->defects.absent))
		hd_panel_drive(&sim->state.panel, now_ns, sim->header.levels ^ sim->inverted,
			       sim->header.driven);
}

static u32 floating_levels(const struct lcdsim *sim)
{
	return (sim->defects.pulled_up & ~sim->bias_down) | sim->bias_up;
}

static u32 apply_stuck_flag(const struct lcdsim *sim, u32 levels)
{
	const struct hd_panel *panel = &sim->state.panel;

	if (!panel->strobing || (panel->levels & HD_CONTROL) != HD_RW ||
	    panel->controller[panel->strobing == HD_E2].half)
		return levels;
	if (sim->defects.flag == LCDSIM_FLAG_STUCK_HIGH)
		return levels | HD_BUSY_FLAG;
	return levels & ~HD_BUSY_FLAG;
}

/* Return: the levels on the header, given those that the module would put there. */
static u32 resolve(const struct lcdsim *sim, u32 module)
{
	u32 levels = sim->header.levels;

	if (sim->defects.absent)
		return levels | (floating_levels(sim) & ~sim->header.driven);

	levels = (levels & ~HD_ALL_PINS) | (module ^ (sim->inverted & ~sim->header.driven));
	if (sim->defects.flag != LCDSIM_FLAG_WORKS)
		levels = apply_stuck_flag(sim, levels);
	if (sim->defects.shorted & ~levels)
		levels &= ~sim->defects.shorted;
	return force_stuck(sim, levels);
}

/* Return: the levels on the header, as a probe there would see them. */
u32 lcdsim_header_levels(struct lcdsim *sim)
{
	return resolve(sim, hd_panel_levels(&sim->state.panel));
}

/* Return: the levels at the host's end, for a host that is reading @lines. */
u32 lcdsim_sample(struct lcdsim *sim, u32 lines)
{
	u32 connected = sim->config.wired & ~swap_wires(sim, sim->defects.open);
	u32 own = sim->host.levels | (floating_levels(sim) & ~sim->host.driven);
	u32 header;

	if (lines & HD_DATA)
		header = resolve(sim, hd_panel_sample(&sim->state.panel, ktime_get_ns()));
	else
		header = lcdsim_header_levels(sim);

	return (swap_wires(sim, header) & connected) | (own & ~connected);
}
