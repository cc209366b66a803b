// SPDX-License-Identifier: GPL-2.0
/* /dev/lcdsimN: where tests set a panel up, upset it and look at it. */
#include <linux/bitops.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "compat.h"
#include "sim.h"

/* An oscillator far outside the datasheets' range is a slip in the test. */
#define MIN_OSC_KHZ	10
#define MAX_OSC_KHZ	1000

union argument {
	struct lcdsim_config config;
	struct lcdsim_state state;
	struct lcdsim_defects defects;
	struct lcdsim_fault fault;
	struct lcdsim_press press;
};

/* Until a test says otherwise: a 16x2 on four wires, or on the usual backpack */
static const struct lcdsim_config default_config = {
	.panel.geometry = { .rows = 2, .cols = 16 },
	.wired = HD_DATA_HIGH | HD_RS | HD_E | BIT(LCDSIM_BACKLIGHT),
	.i2c_address = LCDSIM_EXPANDER_ADDRESS,
	.expander_pin = { LCDSIM_RS, LCDSIM_RW, LCDSIM_E, LCDSIM_BACKLIGHT, 4, 5, 6, 7 },
};

static bool config_is_valid(const struct lcdsim_config *config)
{
	u32 khz = config->panel.chip.osc_khz;
	unsigned int bit, lines = LCDSIM_TAP;

	if (config->i2c_chip == LCDSIM_MCP23017)
		lines = LCDSIM_PLATE_LINES;
	for (bit = 0; bit < lcdsim_port_bits(config->i2c_chip); bit++)
		if (config->expander_pin[bit] >= lines)
			return false;

	return hd_geometry_is_valid(&config->panel.geometry) &&
	       config->panel.chip.chip < HD_CHIPS && config->i2c_chip < LCDSIM_I2C_CHIPS &&
	       (!khz || (khz >= MIN_OSC_KHZ && khz <= MAX_OSC_KHZ));
}

static int configure(struct lcdsim *sim, const struct lcdsim_config *config)
{
	unsigned int bit;

	if (!config_is_valid(config))
		return -EINVAL;

	sim->config = *config;
	for (bit = lcdsim_port_bits(config->i2c_chip); bit < LCDSIM_WIDE_BITS; bit++)
		sim->config.expander_pin[bit] = LCDSIM_SPARE;
	if (!config->late_ns)
		sim->config.late_pins = 0;
	memset(&sim->defects, 0, sizeof(sim->defects));
	sim->sound = !config->weak_pull_ups && !config->board_pull_ups;
	sim->armed = false;
	sim->inverted = 0;
	sim->failures = 0;
	sim->plate = (struct lcdsim_pins){ };
	sim->state.color = 0;
	memset(sim->contact, 0, sizeof(sim->contact));
	memset(&sim->state.bus, 0, sizeof(sim->state.bus));
	hd_panel_init(&sim->state.panel, &config->panel, config->cold ? ktime_get_ns() : 0);

	if (lcdsim_is_on_i2c(sim - lcdsim_panels))
		lcdsim_i2c_power_on(sim, 0);
	else
		lcdsim_reset_wires(sim, 0);
	return 0;
}

/* Put a swap in terms of &lcdsim_defects.pin_of. Return: whether each pin gets one wire. */
static bool order_wires(struct lcdsim_defects *defects)
{
	unsigned int line;
	u32 pins = 0;

	if (defects->swapped) {
		if (defects->permuted || hweight32(defects->swapped) != 2 ||
		    (defects->swapped & ~LCDSIM_WIRES))
			return false;
		for (line = 0; line < LCDSIM_TAP; line++)
			defects->pin_of[line] = line;
		swap(defects->pin_of[__ffs(defects->swapped)],
		     defects->pin_of[__fls(defects->swapped)]);
		defects->permuted = true;
	}

	for (line = 0; line < LCDSIM_TAP; line++)
		if (defects->pin_of[line] < LCDSIM_TAP)
			pins |= BIT(defects->pin_of[line]);
	return !defects->permuted || pins == LCDSIM_WIRES;
}

static int set_defects(struct lcdsim *sim, struct lcdsim_defects *defects)
{
	if (!order_wires(defects) || defects->flag > LCDSIM_FLAG_STUCK_LOW ||
	    defects->bad_cell >= HD_DDRAM_SIZE + HD_CGRAM_SIZE)
		return -EINVAL;

	if (defects->unpowered || (!lcdsim_is_alive(sim) && !defects->absent))
		lcdsim_power_on(sim, ktime_get_ns());
	if (defects->unplugged || sim->defects.unplugged) {
		lcdsim_power_on(sim, ktime_get_ns());
		lcdsim_i2c_power_on(sim, 0);
	}
	sim->defects = *defects;
	sim->asserted = lcdsim_pins_of(sim, sim->host.levels);
	lcdsim_rewire(sim);
	return 0;
}

static int inject(struct lcdsim *sim, const struct lcdsim_fault *fault)
{
	if (fault->kind >= LCDSIM_FAULT_KINDS ||
	    fault->controller >= hd_panel_controllers(&sim->state.panel))
		return -EINVAL;

	sim->fault = *fault;
	sim->armed = false;
	sim->failures = 0;
	if (fault->delay_us)
		hrtimer_start(&sim->timer, (u64)fault->delay_us * NSEC_PER_USEC, HRTIMER_MODE_REL);
	else
		lcdsim_fault_due(sim);
	return 0;
}

static void get_state(struct lcdsim *sim, struct lcdsim_state *state)
{
	bool high = lcdsim_header_levels(sim) & BIT(LCDSIM_BACKLIGHT);

	lcdsim_plate_catch_up(sim, ktime_get_ns());
	*state = sim->state;
	state->now_ns = ktime_get_ns();
	state->set_can_fail = __builtin_types_compatible_p(LCDSIM_SET_RESULT, int);
	state->backlight = high != sim->config.backlight_active_low;
	if (sim->config.i2c_chip == LCDSIM_MCP23017 && !(sim->config.wired & BIT(LCDSIM_BACKLIGHT)))
		state->backlight = state->color;
}

static int dispatch(struct lcdsim *sim, unsigned int cmd, union argument *arg)
{
	switch (cmd) {
	case LCDSIM_CONFIGURE:
		return configure(sim, &arg->config);
	case LCDSIM_GET_STATE:
		get_state(sim, &arg->state);
		return 0;
	case LCDSIM_SET_DEFECTS:
		return set_defects(sim, &arg->defects);
	case LCDSIM_INJECT:
		return inject(sim, &arg->fault);
	case LCDSIM_PRESS:
		return lcdsim_plate_press(sim, &arg->press);
	case LCDSIM_FORGIVE:
		memset(&sim->state.panel.violations, 0, sizeof(sim->state.panel.violations));
		sim->state.bus.fights = 0;
		sim->state.bus.data_inputs = 0;
		return 0;
	default:
		return -ENOTTY;
	}
}

static int run(struct lcdsim *sim, unsigned int cmd, union argument *arg)
{
	int ret;

	mutex_lock(&sim->control_lock);
	if (cmd == LCDSIM_CONFIGURE || cmd == LCDSIM_INJECT)
		hrtimer_cancel(&sim->timer);
	spin_lock_irq(&sim->lock);
	ret = dispatch(sim, cmd, arg);
	spin_unlock_irq(&sim->lock);
	mutex_unlock(&sim->control_lock);

	return ret;
}

static long control_ioctl(struct file *file, unsigned int cmd, unsigned long address)
{
	struct lcdsim *sim = container_of(file->private_data, struct lcdsim, control);
	void __user *user = (void __user *)address;
	union argument *arg;
	int ret = -EFAULT;

	if (_IOC_SIZE(cmd) > sizeof(*arg))
		return -ENOTTY;
	arg = kzalloc(sizeof(*arg), GFP_KERNEL);
	if (!arg)
		return -ENOMEM;

	if (!(cmd & IOC_IN) || !copy_from_user(arg, user, _IOC_SIZE(cmd)))
		ret = run(sim, cmd, arg);
	if (!ret && (cmd & IOC_OUT) && copy_to_user(user, arg, _IOC_SIZE(cmd)))
		ret = -EFAULT;

	kfree(arg);
	return ret;
}

static const struct file_operations control_fops = {
	.owner = THIS_MODULE,
	.unlocked_ioctl = control_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

int lcdsim_register(struct lcdsim *sim, unsigned int index)
{
	mutex_init(&sim->control_lock);
	spin_lock_init(&sim->lock);
	lcdsim_hrtimer_setup(&sim->timer, lcdsim_fault_timer);
	configure(sim, &default_config);

	scnprintf(sim->name, sizeof(sim->name), "lcdsim%u", index);
	sim->control.minor = MISC_DYNAMIC_MINOR;
	sim->control.name = sim->name;
	sim->control.fops = &control_fops;
	return misc_register(&sim->control);
}

void lcdsim_unregister(struct lcdsim *sim)
{
	misc_deregister(&sim->control);
	hrtimer_cancel(&sim->timer);
}
