// SPDX-License-Identifier: GPL-2.0
/* An expander's port and what its bits lead to; and the PCF8574, which is no more than that. */
#include "sim.h"

/* Return: the lines that the bits of @port lead to. */
u32 lcdsim_lines_of_port(const struct lcdsim *sim, u16 port)
{
	u32 lines = 0;

	for (; port; port &= port - 1)
		lines |= BIT(sim->config.expander_pin[__ffs(port)]);
	return lines;
}

/* Return: the bits of the port that lead to @lines. */
u16 lcdsim_port_of_lines(const struct lcdsim *sim, u32 lines)
{
	unsigned int bit;
	u16 port = 0;

	for (bit = 0; bit < LCDSIM_WIDE_BITS; bit++)
		if (lines & BIT(sim->config.expander_pin[bit]))
			port |= BIT(bit);
	return port;
}

/* It comes up with every pin weakly high. */
static void pcf8574_reset(struct lcdsim *sim)
{
	lcdsim_reset_wires(sim, lcdsim_lines_of_port(sim, U8_MAX));
}

/* The pins are quasi-bidirectional: a zero is driven, a one only pulled up. */
static void pcf8574_write(struct lcdsim *sim, u64 now_ns, bool first, u8 byte)
{
	lcdsim_drive(sim, now_ns, lcdsim_lines_of_port(sim, byte),
		     lcdsim_lines_of_port(sim, byte ^ U8_MAX));
}

static u8 pcf8574_read(struct lcdsim *sim, u64 now_ns)
{
	return lcdsim_port_of_lines(sim, lcdsim_sample(sim, now_ns, HD_ALL_PINS));
}

const struct lcdsim_target lcdsim_pcf8574 = {
	.reset = pcf8574_reset,
	.write = pcf8574_write,
	.read = pcf8574_read,
};
