// SPDX-License-Identifier: GPL-2.0-only
/*
 * The life of a display, from probe to the last close of its device node.
 */
#include <linux/ctype.h>
#include <linux/map_to_7segment.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"

#define DEFAULT_SCROLL_MS	500
#define DEFAULT_REFRESH_MS	5000

static const SEG7_DEFAULT_MAP(textdisp_default_font);

static void textdisp_free(struct kref *kref)
{
	struct textdisp *td = container_of(kref, struct textdisp, kref);

	kvfree(td->message);
	kfree(td->override);
	kfree(td);
}

void textdisp_put(struct textdisp *td)
{
	kref_put(&td->kref, textdisp_free);
}

static void textdisp_unbound(void *td)
{
	textdisp_put(td);
}

/* It becomes a file name, and the part of an LED's name before the first colon. */
static bool textdisp_label_is_valid(const char *label, size_t len)
{
	for (size_t i = 0; i < len; i++)
		if (iscntrl(label[i]) || strchr("/!:", label[i]))
			return false;

	return len && len <= TEXTDISP_LABEL_MAX && label[0] != '.';
}

static int textdisp_read_label(struct textdisp *td)
{
	const char *label = fwnode_get_name(dev_fwnode(td->dev)) ?: "";
	size_t len = strcspn(label, "@");

	if (device_property_present(td->dev, "label")) {
		if (device_property_read_string(td->dev, "label", &label))
			return dev_err_probe(td->dev, -EINVAL, "label is not a string\n");
		len = strlen(label);
	}

	if (!textdisp_label_is_valid(label, len))
		return dev_err_probe(td->dev, -EINVAL,
				     "label = \"%*pE\" must be 1 to %d bytes, with no / ! : or leading dot\n",
				     (int)min_t(size_t, len, 64), label, TEXTDISP_LABEL_MAX);

	snprintf(td->node_name, sizeof(td->node_name), TEXTDISP_NODE_PREFIX "%.*s",
		 (int)len, label);
	td->label = td->node_name + strlen(TEXTDISP_NODE_PREFIX);

	return 0;
}

/**
 * devm_textdisp_alloc() - start setting up a display
 * @dev: the device that is being probed; its driver data belongs to the core
 *
 * This switches the supply on, so call it before any line is driven.
 *
 * Return: the display or an error pointer, with the cause logged.
 */
struct textdisp *devm_textdisp_alloc(struct device *dev)
{
	struct textdisp *td;
	int err;

	td = kzalloc(sizeof(*td), GFP_KERNEL);
	if (!td)
		return ERR_PTR(-ENOMEM);

	kref_init(&td->kref);
	mutex_init(&td->lock);
	mutex_init(&td->chip_lock);
	memcpy(td->font, textdisp_default_font.table, sizeof(td->font));
	td->scroll.ms = DEFAULT_SCROLL_MS;
	td->refresh.ms = DEFAULT_REFRESH_MS;
	td->retain_suspended = device_property_present(dev, "retain-state-suspended");
	td->retain_shutdown = device_property_present(dev, "retain-state-shutdown");
	td->dev = dev;
	dev_set_drvdata(dev, td);

	err = devm_add_action_or_reset(dev, textdisp_unbound, td);
	if (err)
		return ERR_PTR(err);

	err = textdisp_read_label(td);
	if (err)
		return ERR_PTR(err);

	err = devm_textdisp_reserve_label(td);
	if (err)
		return ERR_PTR(err);

	err = devm_textdisp_enable_supply(dev);
	if (err)
		return ERR_PTR(err);

	return td;
}
EXPORT_SYMBOL_GPL(devm_textdisp_alloc);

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
	unsigned int cells = textdisp_digits_cells(&td->digits);
	int err;

	td->chip = chip;
	if (cells)
		textdisp_screen_init(&td->screen, cells, 1, true);
	else
		textdisp_screen_init(&td->screen, chip->columns, chip->rows, false);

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
 * textdisp_label() - the name that users know a display by
 * @td: the display
 *
 * Return: the label, which lasts until the device is unbound.
 */
const char *textdisp_label(const struct textdisp *td)
{
	return td->label;
}
EXPORT_SYMBOL_GPL(textdisp_label);

/**
 * textdisp_shutdown() - the shutdown callback of every chip driver
 * @pdev: the device
 */
void textdisp_shutdown(struct platform_device *pdev)
{
	struct textdisp *td = platform_get_drvdata(pdev);

	textdisp_halt(td, td->retain_shutdown);
}
EXPORT_SYMBOL_GPL(textdisp_shutdown);

static int textdisp_suspend(struct device *dev)
{
	struct textdisp *td = dev_get_drvdata(dev);

	textdisp_halt(td, td->retain_suspended);

	return 0;
}

static int textdisp_resume(struct device *dev)
{
	textdisp_power_up(dev_get_drvdata(dev));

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

MODULE_DESCRIPTION("Core for small text displays on GPIO lines");
MODULE_LICENSE("GPL");
