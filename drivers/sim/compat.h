/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The differences between kernels that only the simulator meets; see ../compat.h.
 */
#ifndef TEXTDISP_SIM_COMPAT_H
#define TEXTDISP_SIM_COMPAT_H

#include <linux/device.h>
#include <linux/err.h>
#include <linux/pwm.h>

#ifndef HAVE_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int count,
						  size_t size)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip) + size, GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);

	chip->dev = dev;
	chip->npwm = count;

	return chip;
}

#define pwmchip_get_drvdata(chip)	((void *)((chip) + 1))
#endif

/* The members of a GPIO controller that set lines, and whether they can fail */
#ifdef HAVE_GPIO_SET_RV
#define GPIO_SET(member)	member##_rv
#else
#define GPIO_SET(member)	member
#endif

#if defined(HAVE_GPIO_SET_INT) || defined(HAVE_GPIO_SET_RV)
#define GPIO_SET_CAN_FAIL	true
#define gpio_set_result_t	int
#define gpio_set_result(err)	(err)
#else
#define GPIO_SET_CAN_FAIL	false
#define gpio_set_result_t	void
#define gpio_set_result(err)	((void)(err))
#endif

#endif
