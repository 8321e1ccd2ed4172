// SPDX-License-Identifier: GPL-2.0-only
/*
 * The life of a display: probe, suspend and shutdown.
 */
#include <linux/module.h>

#include "user/user.h"
#include "worker.h"

#define COLUMN_STEP_MS	40

/**
 * devm_textdisp_alloc_named() - start setting up a display
 * @dev: the device that is being probed; its driver data belongs to the core
 * @name: its label if it has no node
 *
 * This switches the supply on, so call it before any line is driven.
 *
 * Return: the display or an error pointer, with the cause logged.
 */
struct textdisp *devm_textdisp_alloc_named(struct device *dev, const char *name)
{
	struct textdisp *td;
	int err;

	td = devm_textdisp_create(dev, name);
	if (IS_ERR(td))
		return td;

	err = devm_textdisp_reserve_label(td);
	if (err)
		return ERR_PTR(err);

	err = devm_textdisp_enable_supply(dev);
	if (err)
		return ERR_PTR(err);

	return td;
}
EXPORT_SYMBOL_GPL(devm_textdisp_alloc_named);

/**
 * textdisp_use_lcd() - say that a display is a character LCD
 * @td: the display
 * @model: how it is built
 */
void textdisp_use_lcd(struct textdisp *td, const struct textdisp_lcd_model *model)
{
	textdisp_init_lcd(&td->glass, &td->screen, model);
}
EXPORT_SYMBOL_GPL(textdisp_use_lcd);

/**
 * textdisp_use_segments() - say that a display has segments, and read how they are wired
 * @td: the display
 * @wiring: the outputs that there are; it must last until the device is unbound
 * @used: NULL, or takes the outputs in use, laid out as those of a picture
 *
 * Return: 0 or a negative error number, with the cause logged.
 */
int textdisp_use_segments(struct textdisp *td, const struct textdisp_wiring *wiring,
			  u8 used[TEXTDISP_MAX_OUTPUTS / 8])
{
	struct textdisp_digits digits;
	int err;

	td->panel.wiring = wiring;
	err = devm_textdisp_read_panel(td->dev, &td->panel, &digits, used);
	if (!err)
		textdisp_init_segments(&td->glass, &td->screen, &digits);

	return err;
}
EXPORT_SYMBOL_GPL(textdisp_use_segments);

/**
 * textdisp_use_dots() - say that a display is a dot matrix of eight rows
 * @td: the display
 * @columns: its width, up to %TEXTDISP_MAX_COLUMNS
 *
 * Return: 0 or -EINVAL, with the cause logged.
 */
int textdisp_use_dots(struct textdisp *td, unsigned int columns)
{
	if (device_property_present(td->dev, "linux,text-mode") && td->mode != TEXTDISP_MODE_LINES)
		return dev_err_probe(td->dev, -EINVAL,
				     "linux,text-mode must be \"lines\" on a dot matrix\n");

	td->mode = TEXTDISP_MODE_LINES;
	td->scroll.ms = COLUMN_STEP_MS;
	textdisp_init_dots(&td->glass, &td->screen, columns);

	return 0;
}
EXPORT_SYMBOL_GPL(textdisp_use_dots);

/**
 * devm_textdisp_register() - blank a display and offer it to users
 * @td: the display
 * @chip: its driver's part, which must last until the device is unbound
 *
 * Unbinding undoes the steps in reverse: files can no longer write, then the
 * LEDs and their triggers go, and only then does the worker stop.
 *
 * Return: 0 or a negative error number, with the cause logged.
 */
int devm_textdisp_register(struct textdisp *td, struct textdisp_chip *chip)
{
	int err;

	td->chip = chip;

	err = textdisp_read_brightness(td);
	if (err)
		return err;

	err = devm_textdisp_start(td);
	if (err)
		return err;

	err = devm_textdisp_add_led(td);
	if (err)
		return err;

	err = devm_textdisp_add_icons(td);
	if (err)
		return err;

	err = devm_textdisp_add_debugfs(td);
	if (err)
		return err;

	return devm_textdisp_publish(td);
}
EXPORT_SYMBOL_GPL(devm_textdisp_register);

/**
 * textdisp_shutdown() - what every chip driver does at shutdown
 * @dev: the device; here and in power management, it may be one that has no display
 */
void textdisp_shutdown(struct device *dev)
{
	struct textdisp *td = dev_get_drvdata(dev);

	if (td)
		textdisp_halt(td, td->retain_shutdown);
}
EXPORT_SYMBOL_GPL(textdisp_shutdown);

static int textdisp_suspend(struct device *dev)
{
	struct textdisp *td = dev_get_drvdata(dev);

	if (!td)
		return 0;

	textdisp_halt(td, td->retain_suspended);
	if (!td->retain_suspended)
		textdisp_dim(td->pwm, 0, false);

	return 0;
}

static int textdisp_resume(struct device *dev)
{
	struct textdisp *td = dev_get_drvdata(dev);

	if (td)
		textdisp_power_up(td);

	return 0;
}

const struct dev_pm_ops textdisp_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(textdisp_suspend, textdisp_resume)
};
EXPORT_SYMBOL_GPL(textdisp_pm_ops);

static int __init textdisp_init(void)
{
	int err = textdisp_workqueue_create();

	if (!err)
		textdisp_debugfs_create();

	return err;
}
subsys_initcall(textdisp_init);

static void __exit textdisp_exit(void)
{
	textdisp_debugfs_destroy();
	textdisp_workqueue_destroy();
}
module_exit(textdisp_exit);

MODULE_DESCRIPTION("Core for small text displays");
MODULE_LICENSE("GPL");
