// SPDX-License-Identifier: GPL-2.0
/* Edges on their way from the host's lines to the module's header, and the answers. */
#include <linux/ktime.h>

#include "sim.h"

static const struct lcdsim_pins silence;

/* Sound wiring needs no solving, and the benchmark counts what this costs. */
static struct lcdsim_nets plain_nets(const struct lcdsim *sim)
{
	u32 wired = sim->config.wired;
	u32 driven = (sim->host.driven & wired) | (HD_RW & ~wired);
	u32 pins = (sim->host.levels & wired) | (HD_PULLED_UP & ~driven);

	return (struct lcdsim_nets){
		.pins = pins, .driven = driven, .lines = sim->host.levels | (pins & wired),
	};
}

static void spoil_cell(struct hd_controller *hd, unsigned int cell, u8 bits)
{
	if (cell < HD_DDRAM_SIZE)
		hd->ddram[cell] |= bits;
	else
		hd->cgram[cell - HD_DDRAM_SIZE] |= bits;
}

static void show_module(struct lcdsim *sim, u64 now_ns)
{
	if (likely(lcdsim_is_alive(sim)))
		hd_panel_apply(&sim->state.panel, now_ns,
			       (sim->nets.pins & ~sim->rising) ^ sim->inverted, sim->nets.driven);
	if (unlikely(sim->defects.bad_bits))
		spoil_cell(sim->state.panel.controller, sim->defects.bad_cell,
			   sim->defects.bad_bits);
}

/* Let the late edges arrive that are due by @now_ns, each at its own time. */
void lcdsim_catch_up(struct lcdsim *sim, u64 now_ns)
{
	while (sim->rising) {
		u64 first_ns = U64_MAX;
		u32 pins;

		for (pins = sim->rising; pins; pins &= pins - 1)
			first_ns = min(first_ns, sim->risen_ns[__ffs(pins)]);
		if (first_ns > now_ns)
			return;
		for (pins = sim->rising; pins; pins &= pins - 1)
			if (sim->risen_ns[__ffs(pins)] == first_ns)
				sim->rising &= ~BIT(__ffs(pins));
		show_module(sim, first_ns);
	}
}

static void solve(struct lcdsim *sim, u64 now_ns)
{
	struct lcdsim_nets nets = sim->sound ? plain_nets(sim) : lcdsim_solve(sim, silence);
	u32 late = nets.pins & ~sim->nets.pins & sim->config.late_pins & LCDSIM_WIRES;

	if (nets.fighting & ~sim->nets.fighting) {
		sim->state.bus.fights++;
		hd_violations_add(&sim->state.panel.violations, BIT(HD_RULE_CONTENTION), now_ns);
	}
	sim->nets = nets;
	sim->rising = (sim->rising & nets.pins) | late;
	for (; late; late &= late - 1)
		sim->risen_ns[__ffs(late)] = now_ns + sim->config.late_ns;
}

/* Leave every line undriven at @levels. The module powers up with them, and sees no edge. */
void lcdsim_reset_wires(struct lcdsim *sim, u32 levels)
{
	bool has_no_bias = sim->config.i2c_chip == LCDSIM_MCP23008 ||
			   sim->config.i2c_chip == LCDSIM_MCP23017;

	sim->host = (struct lcdsim_pins){ .levels = levels };
	sim->asserted = lcdsim_pins_of(sim, levels);
	sim->bias_set = has_no_bias ? LCDSIM_WIRES : 0;
	sim->bias_up = 0;
	sim->bias_down = 0;
	sim->rising = 0;
	sim->nets = (struct lcdsim_nets){ };
	sim->nets = lcdsim_solve(sim, silence);
	sim->state.panel.levels = sim->nets.pins & HD_ALL_PINS;
	sim->state.panel.strobing = 0;
}

/* The host's lines change at @now_ns. One that is in @levels but not @driven is weakly high. */
void lcdsim_drive(struct lcdsim *sim, u64 now_ns, u32 levels, u32 driven)
{
	u32 asserted = likely(sim->sound) ? levels : lcdsim_pins_of(sim, levels);
	struct lcdsim_counters *bus = &sim->state.bus;
	u32 raised = asserted & ~sim->asserted;

	if (unlikely(sim->rising))
		lcdsim_catch_up(sim, now_ns);
	sim->host.levels = levels;
	sim->host.driven = driven;
	sim->asserted = asserted;
	if (likely(sim->sound && !sim->config.late_pins))
		sim->nets = plain_nets(sim);
	else
		solve(sim, now_ns);

	if (raised & HD_RW)
		bus->rw_raised++;
	if (raised & HD_ENABLES) {
		bus->strobes++;
		bus->strobe_ns = now_ns;
		if (unlikely(sim->armed))
			lcdsim_fault_strobe(sim, raised & HD_ENABLES, now_ns);
	} else if (!(asserted & HD_ENABLES)) {
		sim->inverted = 0;
	}

	show_module(sim, now_ns);
}

/* A bias or a defect has changed. */
void lcdsim_rewire(struct lcdsim *sim)
{
	sim->sound = false;
	lcdsim_drive(sim, max(ktime_get_ns(), sim->arrived_ns), sim->host.levels, sim->host.driven);
}

static u32 apply_stuck_flag(const struct lcdsim *sim, u32 levels)
{
	const struct hd_panel *panel = &sim->state.panel;

	if ((panel->levels & HD_RS) || panel->controller[panel->strobing == HD_E2].half)
		return levels;
	if (sim->defects.flag == LCDSIM_FLAG_STUCK_HIGH)
		return levels | HD_BUSY_FLAG;
	return levels & ~HD_BUSY_FLAG;
}

/* Return: the wires as they stand, given the @levels that the module would put on its pins. */
static struct lcdsim_nets observe(const struct lcdsim *sim, u32 levels)
{
	struct lcdsim_nets nets = sim->nets;
	struct lcdsim_pins answer = {
		.levels = levels ^ sim->inverted,
		.driven = lcdsim_is_alive(sim) ? hd_panel_outputs(&sim->state.panel) : 0,
	};
	u32 rising = sim->rising & ~answer.driven;

	if (likely(sim->sound)) {
		u32 low = answer.driven & ~answer.levels;

		nets.pins &= ~low;
		nets.lines &= ~(low & sim->config.wired);
	} else if (answer.driven) {
		if (sim->defects.flag != LCDSIM_FLAG_WORKS)
			answer.levels = apply_stuck_flag(sim, answer.levels);
		nets = lcdsim_solve(sim, answer);
	}

	if (unlikely(rising)) {
		nets.pins &= ~rising;
		nets.lines &= ~(lcdsim_lines_of(sim, rising & ~sim->defects.open) &
				sim->config.wired);
	}
	return nets;
}

/* Return: the levels on the header, as a probe there would see them. */
u32 lcdsim_header_levels(struct lcdsim *sim)
{
	lcdsim_catch_up(sim, ktime_get_ns());
	return observe(sim, hd_panel_levels(&sim->state.panel)).pins;
}

/* Return: the levels at the host's end, for a host that is reading @lines at @now_ns. */
u32 lcdsim_sample(struct lcdsim *sim, u64 now_ns, u32 lines)
{
	struct hd_panel *panel = &sim->state.panel;
	u32 pins = likely(sim->sound) ? lines : lcdsim_pins_of(sim, lines);

	if (unlikely(sim->rising))
		lcdsim_catch_up(sim, now_ns);
	if (!(pins & HD_DATA) || !lcdsim_is_alive(sim))
		return observe(sim, hd_panel_levels(panel)).lines;

	/* The worst case: each bit of an answer may have to rise. */
	if (unlikely(pins & HD_DATA & sim->config.late_pins))
		now_ns -= sim->config.late_ns;
	return observe(sim, hd_panel_sample(panel, now_ns)).lines;
}
