// SPDX-License-Identifier: GPL-2.0-only
/*
 * The PWM that dims a display whose chip cannot.
 */
#include <linux/device.h>
#include <linux/pwm.h>

#include "../../compat.h"
#include "board.h"

/*
 * A disabled PWM may rest at any level, so darkness is a duty of 0. Only for
 * suspend is it not @enabled, as some controllers refuse to sleep otherwise.
 * The PWM core passes on only what changed.
 */
int textdisp_dim(struct pwm_device *pwm, unsigned int level, bool enabled)
{
	struct pwm_state state;

	if (!pwm)
		return 0;

	pwm_init_state(pwm, &state);
	pwm_set_relative_duty_cycle(&state, level, TEXTDISP_PWM_LEVELS);
	state.enabled = enabled;

	return pwm_apply_might_sleep(pwm, &state);
}

struct pwm_device *devm_textdisp_get_pwm(struct device *dev)
{
	struct pwm_device *pwm = devm_pwm_get(dev, NULL);
	struct pwm_args args;
	int err;

	if (IS_ERR(pwm))
		return ERR_PTR(dev_err_probe(dev, PTR_ERR(pwm), "pwms cannot be had\n"));

	pwm_get_args(pwm, &args);
	if (!args.period)
		return ERR_PTR(dev_err_probe(dev, -EINVAL, "pwms has a period of 0\n"));

	err = textdisp_dim(pwm, 0, true);
	if (err)
		return ERR_PTR(dev_err_probe(dev, err,
					     "pwms: the controller refuses a period of %llu ns%s\n",
					     args.period, args.polarity ? ", inverted" : ""));

	return pwm;
}
