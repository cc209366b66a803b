// SPDX-License-Identifier: GPL-2.0
/* The I2C interface of an AIP31068 or an ST7032: control bytes and payload, and never a read. */
#include "sim.h"

#define CONTROL_ONE_BYTE	BIT(7)	/* Co: another control byte follows the next byte */
#define CONTROL_RS		BIT(6)

static void aip31068_reset(struct lcdsim *sim)
{
	lcdsim_reset_wires(sim, 0);
}

/* To the counters and the faults, each byte of payload is a strobe. */
static void deliver(struct lcdsim *sim, u64 now_ns, unsigned int word)
{
	sim->state.bus.strobes++;
	sim->state.bus.strobe_ns = now_ns;
	if (sim->armed)
		lcdsim_fault_strobe(sim, HD_E, now_ns);
	if (!(sim->inverted & HD_E))
		hd_panel_receive(&sim->state.panel, now_ns, word ^ sim->inverted);
	sim->inverted = 0;
}

static void aip31068_write(struct lcdsim *sim, u64 now_ns, bool first, u8 byte)
{
	if (first || !sim->in_payload) {
		sim->control_byte = byte;
		sim->in_payload = true;
		return;
	}
	sim->in_payload = !(sim->control_byte & CONTROL_ONE_BYTE);
	deliver(sim, now_ns, byte | (sim->control_byte & CONTROL_RS ? HD_RS : 0));
}

const struct lcdsim_target lcdsim_aip31068 = {
	.reset = aip31068_reset,
	.write = aip31068_write,
};
