// SPDX-License-Identifier: GPL-2.0
/* Microchip's expanders. An MCP23008 is the first half of an MCP23017 with IOCON.BANK set. */
#include "sim.h"

#define IOCON_BANK	BIT(7)	/* each port's registers lie together, and not in pairs */
#define IOCON_SEQOP	BIT(5)	/* the register pointer stays with its register, or its pair */

#define BANK_STRIDE	0x10

/* A register, and the port whose byte of it is meant */
struct place {
	unsigned int reg;
	unsigned int port;
};

static unsigned int ports(const struct lcdsim *sim)
{
	return sim->config.i2c_chip == LCDSIM_MCP23017 ? 2 : 1;
}

/* Return: whether the pointer was at a register; if so, that is put in @at. */
static bool step(struct lcdsim *sim, struct place *at)
{
	struct lcdsim_mcp *mcp = &sim->state.mcp;
	u8 iocon = mcp->value[LCDSIM_MCP_IOCON], pointer = mcp->pointer;

	if (ports(sim) > 1 && !(iocon & IOCON_BANK)) {
		*at = (struct place){ .reg = pointer / 2, .port = pointer % 2 };
		if (iocon & IOCON_SEQOP)
			mcp->pointer ^= 1;
		else if (++mcp->pointer >= 2 * LCDSIM_MCP_REGISTERS)
			mcp->pointer = 0;
	} else {
		*at = (struct place){ .reg = pointer % BANK_STRIDE, .port = pointer / BANK_STRIDE };
		if (!(iocon & IOCON_SEQOP))
			mcp->pointer = at->reg < LCDSIM_MCP_OLAT ? pointer + 1 :
				       (at->port + 1) % ports(sim) * BANK_STRIDE;
	}
	if (at->reg >= LCDSIM_MCP_REGISTERS || at->port >= ports(sim))
		return false;

	/* There is only one of these, at both addresses. */
	if (at->reg == LCDSIM_MCP_IOCON)
		at->port = 0;
	return true;
}

static struct lcdsim_pins outputs(const struct lcdsim *sim)
{
	const u16 *value = sim->state.mcp.value;
	u16 inputs = value[LCDSIM_MCP_IODIR];
	u16 high = (value[LCDSIM_MCP_OLAT] & ~inputs) | (value[LCDSIM_MCP_GPPU] & inputs);
	struct lcdsim_pins pins = {
		.levels = lcdsim_lines_of_port(sim, high),
		.driven = lcdsim_lines_of_port(sim, ~inputs),
	};

	/* A light that a low level switches on pulls its line up. */
	if (sim->config.backlight_active_low)
		pins.levels |= BIT(LCDSIM_BACKLIGHT) & ~pins.driven;
	return pins;
}

static void mcp_reset(struct lcdsim *sim)
{
	sim->state.mcp = (struct lcdsim_mcp){ .value[LCDSIM_MCP_IODIR] = U16_MAX };
	lcdsim_reset_wires(sim, outputs(sim).levels);
	lcdsim_plate_drive(sim, ktime_get_ns(), outputs(sim));
}

static void mcp_write(struct lcdsim *sim, u64 now_ns, bool first, u8 byte)
{
	struct lcdsim_mcp *mcp = &sim->state.mcp;
	struct lcdsim_pins pins;
	struct place at;
	u16 *value;

	if (first) {
		mcp->pointer = byte;
		return;
	}
	if (!step(sim, &at) || at.reg == LCDSIM_MCP_INTF || at.reg == LCDSIM_MCP_INTCAP)
		return;

	value = &mcp->value[at.reg == LCDSIM_MCP_GPIO ? LCDSIM_MCP_OLAT : at.reg];
	*value = at.port ? byte << 8 | (*value & U8_MAX) : (*value & ~U8_MAX) | byte;

	pins = outputs(sim);
	lcdsim_drive(sim, now_ns, pins.levels & LCDSIM_WIRES, pins.driven & LCDSIM_WIRES);
	lcdsim_plate_drive(sim, now_ns, pins);
}

static u16 read_ports(struct lcdsim *sim, u64 now_ns, unsigned int port)
{
	const u16 *value = sim->state.mcp.value;
	u32 lines = lcdsim_lines_of_port(sim, U8_MAX << 8 * port) & HD_ALL_PINS;
	u32 levels = lcdsim_sample(sim, now_ns, lines) & LCDSIM_WIRES;
	u16 inputs = value[LCDSIM_MCP_IODIR], spare = lcdsim_port_of_lines(sim, BIT(LCDSIM_SPARE));
	u16 bits = lcdsim_port_of_lines(sim, levels | lcdsim_plate_sample(sim, now_ns)) & ~spare;

	/* The bits that lead nowhere are not joined to each other. */
	bits |= spare & ((value[LCDSIM_MCP_OLAT] & ~inputs) | (value[LCDSIM_MCP_GPPU] & inputs));
	return bits ^ (value[LCDSIM_MCP_IPOL] & inputs);
}

static u8 mcp_read(struct lcdsim *sim, u64 now_ns)
{
	struct place at;

	if (!step(sim, &at))
		return 0;
	if (at.reg == LCDSIM_MCP_GPIO)
		return read_ports(sim, now_ns, at.port) >> 8 * at.port;
	return sim->state.mcp.value[at.reg] >> 8 * at.port;
}

const struct lcdsim_target lcdsim_mcp230xx = {
	.reset = mcp_reset,
	.write = mcp_write,
	.read = mcp_read,
};
