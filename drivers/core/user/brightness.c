// SPDX-License-Identifier: GPL-2.0-only
/*
 * The display as an LED: its brightness, or that of its backlight.
 */
#include <linux/atomic.h>
#include <linux/string.h>

#include "../worker.h"
#include "user.h"

#define FLASH_MS	4000

/* Triggers call this from atomic context. */
static void textdisp_brightness_set(struct led_classdev *led, enum led_brightness level)
{
	struct textdisp *td = container_of(led, struct textdisp, led);

	if (level)
		WRITE_ONCE(td->last_level, level);
	if (xchg(&td->level, level) != level)
		textdisp_kick(td);
}

/* As writing 0 to the brightness attribute, which takes a trigger off too */
static void textdisp_switch_off(struct led_classdev *led)
{
	mutex_lock(&led->led_access);
	led_trigger_remove(led);
	led_set_brightness(led, 0);
	mutex_unlock(&led->led_access);
}

/* Carries out what the byte stream asked of the backlight. */
void textdisp_take_light_requests(struct textdisp *td)
{
	struct textdisp_screen *screen = &td->screen;

	lockdep_assert_held(&td->lock);

	if (td->backlight) {
		if (screen->light_off)
			textdisp_switch_off(&td->led);
		if (screen->light_on)
			led_set_brightness(&td->led, READ_ONCE(td->last_level));
		if (screen->flash) {
			td->flash_end = ktime_add_ms(ktime_get(), FLASH_MS);
			textdisp_kick(td);
		}
	}
	screen->light_off = false;
	screen->light_on = false;
	screen->flash = false;
}

int textdisp_read_brightness(struct textdisp *td)
{
	u32 max = td->chip->max_brightness, usual, level;
	struct device *dev = td->dev;
	int err;

	if (device_property_present(dev, "pwms")) {
		if (!td->chip->takes_pwm)
			return dev_err_probe(dev, -EINVAL,
					     "pwms has no use: this chip dims itself\n");

		td->pwm = devm_textdisp_get_pwm(dev);
		if (IS_ERR(td->pwm))
			return PTR_ERR(td->pwm);
		max = TEXTDISP_PWM_LEVELS;
	}

	err = textdisp_read_u32(dev, "max-brightness", 1, max, &max);
	if (err)
		return err;

	usual = min(td->chip->default_brightness ?: max, max);
	level = usual;
	err = textdisp_read_u32(dev, "default-brightness", 0, max, &level);
	if (err)
		return err;

	if (device_property_present(dev, "linux,default-trigger") &&
	    device_property_read_string(dev, "linux,default-trigger", &td->led.default_trigger))
		return dev_err_probe(dev, -EINVAL, "linux,default-trigger is not a string\n");

	td->backlight = td->glass.kind->backlight && (td->chip->backlight || td->pwm);
	td->level = level;
	td->last_level = level ?: usual;
	td->led.brightness = level;
	td->led.max_brightness = max;

	return 0;
}

/*
 * The LED core takes the trigger off an LED before it removes the attribute
 * that sets one. A trigger that was set in between would outlive the LED.
 */
static void textdisp_close_led(void *data)
{
	struct led_classdev *led = data;

	mutex_lock(&led->led_access);
	led_sysfs_disable(led);
	mutex_unlock(&led->led_access);
}

int devm_textdisp_register_led(struct device *dev, struct led_classdev *led,
			       struct led_init_data *init)
{
	return devm_led_classdev_register_ext(dev, led, init) ?:
	       devm_add_action_or_reset(dev, textdisp_close_led, led);
}

int devm_textdisp_add_led(struct textdisp *td)
{
	int err;

	td->led.name = td->label;
	td->led.groups = textdisp_groups;
	td->led.brightness_set = textdisp_brightness_set;

	err = devm_textdisp_register_led(td->dev, &td->led, NULL);
	if (err)
		return dev_err_probe(td->dev, err, "cannot register the LED device\n");

	/* The LED core avoids a clash by renaming, but scripts rely on the name. */
	if (strcmp(dev_name(td->led.dev), td->label))
		return dev_err_probe(td->dev, -EEXIST, "label = \"%s\" is the name of an LED\n",
				     td->label);

	return 0;
}
