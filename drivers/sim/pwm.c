// SPDX-License-Identifier: GPL-2.0-only
/*
 * A PWM controller that only remembers for how long its outputs are high.
 */
#include <linux/property.h>
#include <linux/pwm.h>

#include "compat.h"
#include "sim.h"

#define PER_MILLE	1000
#define MIN_PERIOD_NS	1000

/* Disabled, it holds its pin low whatever the polarity, as many do. */
static int sim_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			 const struct pwm_state *state)
{
	struct sim *sim = *(struct sim **)pwmchip_get_drvdata(chip);
	unsigned int high = pwm_get_relative_duty_cycle(state, PER_MILLE);

	if (state->enabled && state->period < MIN_PERIOD_NS)
		return -EINVAL;
	if (state->polarity == PWM_POLARITY_INVERSED)
		high = PER_MILLE - high;

	spin_lock(&sim->lock);
	sim->pwm[pwm->hwpwm] = state->enabled ? high : 0;
	sim->pwm_enabled[pwm->hwpwm] = state->enabled;
	spin_unlock(&sim->lock);

	return 0;
}

static const struct pwm_ops sim_pwm_ops = {
	.apply = sim_pwm_apply,
};

int sim_add_pwm(struct sim *sim)
{
	struct pwm_chip *chip;

	if (!device_property_present(sim->dev, "#pwm-cells"))
		return 0;

	chip = devm_pwmchip_alloc(sim->dev, SIM_PWMS, sizeof(struct sim *));
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	*(struct sim **)pwmchip_get_drvdata(chip) = sim;
	chip->ops = &sim_pwm_ops;

	return devm_pwmchip_add(sim->dev, chip);
}
