/* SPDX-License-Identifier: GPL-2.0 */
/* What the parts of the simulator share. */
#ifndef LCDSIM_SIM_H
#define LCDSIM_SIM_H

#include <linux/hrtimer.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "lcdsim.h"

/* A word of levels, and which of them are driven and not merely pulled */
struct lcdsim_pins {
	u32 levels;
	u32 driven;
};

/**
 * struct lcdsim - a module, and the wires between it and the host
 * @control: /dev/lcdsimN
 * @name: its name
 * @control_lock: orders the ioctls, which stop @timer outside @lock
 * @timer: ends the delay of @fault
 * @lock: guards everything below
 * @config: as last configured
 * @defects: as last set
 * @miswired: @defects has something to say about the wires
 * @state: what a test can see
 * @host: the host's end of the wires
 * @bias_up: host lines with a pull-up requested
 * @bias_down: host lines with a pull-down requested
 * @header: the module's end of the wires, before any fault
 * @fault: the fault to come
 * @armed: @fault is counting strobes
 * @inverted: pins that a fault inverts until this strobe ends
 * @failures: calls or transfers that are yet to fail
 */
struct lcdsim {
	struct miscdevice control;
	char name[sizeof("lcdsimN")];
	struct mutex control_lock;	/* see above */
	struct hrtimer timer;

	spinlock_t lock;		/* see above */
	struct lcdsim_config config;
	struct lcdsim_defects defects;
	bool miswired;
	struct lcdsim_state state;

	struct lcdsim_pins host;
	u32 bias_up;
	u32 bias_down;
	struct lcdsim_pins header;

	struct lcdsim_fault fault;
	bool armed;
	u32 inverted;
	u32 failures;
};

/* They last as long as the module, so a test can unbind a chip and keep its panel. */
extern struct lcdsim lcdsim_panels[LCDSIM_PANELS];

extern struct platform_driver lcdsim_gpio_driver;
extern struct platform_driver lcdsim_i2c_driver;
extern struct platform_driver lcdsim_pwm_driver;

/* control.c */
int lcdsim_register(struct lcdsim *sim, unsigned int index);
void lcdsim_unregister(struct lcdsim *sim);

/* wiring.c; these need &lcdsim.lock */
void lcdsim_reset_wires(struct lcdsim *sim, u32 levels);
void lcdsim_drive(struct lcdsim *sim, u32 levels, u32 driven);
u32 lcdsim_header_levels(struct lcdsim *sim);
u32 lcdsim_sample(struct lcdsim *sim, u32 lines);

/* faults.c; these need &lcdsim.lock too, but for the first */
enum hrtimer_restart lcdsim_fault_timer(struct hrtimer *timer);
void lcdsim_fault_due(struct lcdsim *sim);
void lcdsim_fault_strobe(struct lcdsim *sim, u32 enables, u64 now_ns);
void lcdsim_power_on(struct lcdsim *sim, u64 when_ns);

/* Return: whether this GPIO call or I2C transfer is to fail. */
static inline bool lcdsim_fails(struct lcdsim *sim)
{
	if (likely(!sim->failures))
		return false;
	if (sim->failures != LCDSIM_FOREVER)
		sim->failures--;
	sim->state.bus.bus_errors++;
	return true;
}

#endif /* LCDSIM_SIM_H */
