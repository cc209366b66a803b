// SPDX-License-Identifier: GPL-2.0
/* A PWM chip with a channel for each panel's backlight. */
#include <linux/mod_devicetable.h>
#include <linux/pwm.h>

#include "compat.h"
#include "sim.h"

static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct lcdsim *sim = &lcdsim_panels[pwm->hwpwm];
	unsigned long flags;

	if (state->polarity != PWM_POLARITY_NORMAL)
		return -EINVAL;

	spin_lock_irqsave(&sim->lock, flags);
	sim->state.pwm_percent = state->enabled ? pwm_get_relative_duty_cycle(state, 100) : 0;
	spin_unlock_irqrestore(&sim->lock, flags);

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

static int sim_pwm_probe(struct platform_device *pdev)
{
	struct pwm_chip *chip = devm_pwmchip_alloc(&pdev->dev, LCDSIM_PANELS, 0);

	if (IS_ERR(chip))
		return PTR_ERR(chip);
	chip->ops = &sim_pwm_ops;

	return devm_pwmchip_add(&pdev->dev, chip);
}

static const struct of_device_id sim_pwm_of_match[] = {
	{ .compatible = "lcd6800,sim-pwm" },
	{ }
};

struct platform_driver lcdsim_pwm_driver = {
	.probe = sim_pwm_probe,
	.driver = {
		.name = "lcdsim-pwm",
		.of_match_table = sim_pwm_of_match,
	},
};
