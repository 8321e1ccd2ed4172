/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the drivers need of the newest kernel, for the older ones back to 6.1.
 * The top Kbuild finds out each HAVE_ from the kernel's own headers.
 */
#ifndef GPIO_AUXDISPLAY_COMPAT_H
#define GPIO_AUXDISPLAY_COMPAT_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/hrtimer.h>
#include <linux/pwm.h>

/* The device whose driver provides a line, or NULL */
static inline struct device *compat_gpio_provider(struct gpio_desc *gpio)
{
#ifdef HAVE_GPIO_DEVICE
	return gpio_device_to_device(gpiod_to_gpio_device(gpio))->parent;
#else
	struct gpio_chip *chip = gpiod_to_chip(gpio);

	return chip ? chip->parent : NULL;
#endif
}

#ifndef HAVE_GPIO_RESULT
#define gpiod_set_value_cansleep(gpio, value)	(gpiod_set_value_cansleep(gpio, value), 0)
#endif

#ifndef HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

/* The member of an I2C driver for a probe that takes the client alone */
#ifdef HAVE_I2C_PROBE_NEW
#define compat_i2c_probe	probe_new
#else
#define compat_i2c_probe	probe
#endif

#ifndef HAVE_PWM_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#endif
