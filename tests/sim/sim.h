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

#define LCDSIM_WIRES	((u32)GENMASK(LCDSIM_TAP - 1, 0))

/* A word of levels, and which of them are driven and not merely pulled */
struct lcdsim_pins {
	u32 levels;
	u32 driven;
};

/**
 * struct lcdsim_nets - the wires at rest
 * @lines: levels at the host's end
 * @pins: levels at the module's end
 * @driven: pins that are held by an output or a rail
 * @fighting: pins on which an output is overcome
 */
struct lcdsim_nets {
	u32 lines;
	u32 pins;
	u32 driven;
	u32 fighting;
};

/* Those of an I2C chip, and the one that the next byte belongs to */
struct lcdsim_registers {
	u8 value[16];
	u8 pointer;
};

/* The latest press of a button */
struct lcdsim_contact {
	u64 down_ns;
	u64 up_ns;
	u64 bounce_ns;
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
 * @sound: there is no defect, bias or unusual pull-up to take into account
 * @state: what a test can see
 * @host: the host's end of the wires
 * @asserted: the pins that @host is to make high
 * @bias_set: host lines for which a bias, or none, was requested
 * @bias_up: host lines with a pull-up requested
 * @bias_down: host lines with a pull-down requested
 * @arrived_ns: when the latest access is through the link of a chip that posts writes
 * @nets: where the wires are heading, without the module's answer or any fault
 * @rising: pins of @nets that are not high yet
 * @risen_ns: when each of them will be
 * @fault: the fault to come
 * @armed: @fault is counting strobes
 * @inverted: pins that a fault inverts until this strobe ends
 * @failures: calls or transfers that are yet to fail
 * @awake_strobes: the count of strobes when the GPIO chip was suspended
 * @deaf_ns: nothing on I2C answers before this
 * @plate: the lines of an MCP230xx, with those that are not the module's
 * @plate_ns: they have been checked against the buttons up to this time
 * @contact: each button
 * @pca9633: that chip's registers
 * @control_byte: an AIP31068's latest
 * @in_payload: its next byte is not a control byte
 */
struct lcdsim {
	struct miscdevice control;
	char name[sizeof("lcdsimN")];
	struct mutex control_lock;	/* see above */
	struct hrtimer timer;

	spinlock_t lock;		/* see above */
	struct lcdsim_config config;
	struct lcdsim_defects defects;
	bool sound;
	struct lcdsim_state state;

	struct lcdsim_pins host;
	u32 asserted;
	u32 bias_set;
	u32 bias_up;
	u32 bias_down;
	u64 arrived_ns;
	struct lcdsim_nets nets;
	u32 rising;
	u64 risen_ns[LCDSIM_TAP];

	struct lcdsim_fault fault;
	bool armed;
	u32 inverted;
	u32 failures;
	u32 awake_strobes;

	u64 deaf_ns;
	struct lcdsim_pins plate;
	u64 plate_ns;
	struct lcdsim_contact contact[LCDSIM_BUTTONS];
	struct lcdsim_registers pca9633;
	u8 control_byte;
	bool in_payload;
};

/**
 * struct lcdsim_target - a chip on I2C; its functions need &lcdsim.lock
 * @reset: its power comes on
 * @write: it takes a byte, which may be the first of its message
 * @read: it gives one. A chip without this hangs when it is read.
 */
struct lcdsim_target {
	void (*reset)(struct lcdsim *sim);
	void (*write)(struct lcdsim *sim, u64 now_ns, bool first, u8 byte);
	u8 (*read)(struct lcdsim *sim, u64 now_ns);
};

extern const struct lcdsim_target lcdsim_pcf8574, lcdsim_mcp230xx, lcdsim_aip31068, lcdsim_pca9633;

/* They last as long as the module, so a test can unbind a chip and keep its panel. */
extern struct lcdsim lcdsim_panels[LCDSIM_PANELS];

extern struct platform_driver lcdsim_gpio_driver;
extern struct platform_driver lcdsim_i2c_driver;
extern struct platform_driver lcdsim_pwm_driver;
extern struct platform_driver lcdsim_last_driver;

/* control.c */
int lcdsim_register(struct lcdsim *sim, unsigned int index);
void lcdsim_unregister(struct lcdsim *sim);

/* nets.c and wiring.c; these need &lcdsim.lock */
u32 lcdsim_pins_of(const struct lcdsim *sim, u32 lines);
u32 lcdsim_lines_of(const struct lcdsim *sim, u32 pins);
struct lcdsim_nets lcdsim_solve(const struct lcdsim *sim, struct lcdsim_pins answer);
void lcdsim_reset_wires(struct lcdsim *sim, u32 levels);
void lcdsim_rewire(struct lcdsim *sim);
void lcdsim_catch_up(struct lcdsim *sim, u64 now_ns);
void lcdsim_drive(struct lcdsim *sim, u64 now_ns, u32 levels, u32 driven);
u32 lcdsim_header_levels(struct lcdsim *sim);
u32 lcdsim_sample(struct lcdsim *sim, u64 now_ns, u32 lines);

/* faults.c; these need &lcdsim.lock too, but for the first */
enum hrtimer_restart lcdsim_fault_timer(struct hrtimer *timer);
void lcdsim_fault_due(struct lcdsim *sim);
void lcdsim_fault_strobe(struct lcdsim *sim, u32 enables, u64 now_ns);
void lcdsim_power_on(struct lcdsim *sim, u64 when_ns);

/* i2c.c, expander.c and plate.c; these need it too */
void lcdsim_i2c_power_on(struct lcdsim *sim, u64 when_ns);
u32 lcdsim_lines_of_port(const struct lcdsim *sim, u16 port);
u16 lcdsim_port_of_lines(const struct lcdsim *sim, u32 lines);
int lcdsim_plate_press(struct lcdsim *sim, const struct lcdsim_press *press);
void lcdsim_plate_catch_up(struct lcdsim *sim, u64 now_ns);
void lcdsim_plate_drive(struct lcdsim *sim, u64 now_ns, struct lcdsim_pins pins);
u32 lcdsim_plate_sample(struct lcdsim *sim, u64 now_ns);

static inline bool lcdsim_is_alive(const struct lcdsim *sim)
{
	return !sim->defects.absent && !sim->defects.unpowered;
}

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
