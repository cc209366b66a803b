/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between the kernels that the simulator runs on. */
#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/pwm.h>
#include <linux/version.h>

/* Setting a line had no result, then had one under new names, then under the old. */
#ifdef HAVE_SET_RV
#define LCDSIM_SET		set_rv
#define LCDSIM_SET_MULTIPLE	set_multiple_rv
#else
#define LCDSIM_SET		set
#define LCDSIM_SET_MULTIPLE	set_multiple
#endif

#if defined(HAVE_SET_RV) || LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0)
#define LCDSIM_SET_RESULT	int
#else
#define LCDSIM_SET_RESULT	void
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *parent, unsigned int npwm,
						  size_t sizeof_priv)
{
	struct pwm_chip *chip = devm_kzalloc(parent, sizeof(*chip) + sizeof_priv, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = parent;
	chip->npwm = npwm;
	return chip;
}
#endif

static inline void lcdsim_hrtimer_setup(struct hrtimer *timer,
					enum hrtimer_restart (*function)(struct hrtimer *))
{
#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 13, 0)
	hrtimer_init(timer, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
	timer->function = function;
#else
	hrtimer_setup(timer, function, CLOCK_MONOTONIC, HRTIMER_MODE_REL);
#endif
}

#endif /* LCDSIM_COMPAT_H */
