// SPDX-License-Identifier: GPL-2.0-only
/*
 * The list of displays, their device nodes, and which of them is /dev/lcd.
 */
#include <linux/device.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "user.h"

static char *primary;
module_param(primary, charp, 0444);
MODULE_PARM_DESC(primary, "Label of the display that /dev/lcd opens, or \"none\"");

/* Guards the list, each display's entry and the state of /dev/lcd; with its lock, its @live. */
static DEFINE_MUTEX(textdisp_registry_lock);
static LIST_HEAD(textdisp_displays);
static bool textdisp_lcd_claimed;
static bool textdisp_lcd_refused;

/*
 * Guards textdisp_primary. An open cannot take the registry's lock: it runs
 * under that of the misc devices, which we take inside the registry's.
 */
static DEFINE_MUTEX(textdisp_primary_lock);
static struct textdisp *textdisp_primary;

/* Tells udev that a node is ours: mainline's /dev/lcd has the same name and number. */
static ssize_t textdisp_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "1\n");
}
static DEVICE_ATTR_RO(textdisp);

static struct attribute *textdisp_node_attrs[] = {
	&dev_attr_textdisp.attr,
	NULL
};
ATTRIBUTE_GROUPS(textdisp_node);

static struct miscdevice textdisp_lcd = {
	.minor = LCD_MINOR,
	.name = "lcd",
	.fops = &textdisp_fops,
	.groups = textdisp_node_groups,
};

/* Returns a reference to the display behind a node, or NULL. misc_deregister() waits for this. */
struct textdisp *textdisp_get(struct miscdevice *misc)
{
	struct textdisp *td;

	mutex_lock(&textdisp_primary_lock);
	td = misc == &textdisp_lcd ? textdisp_primary : container_of(misc, struct textdisp, misc);
	if (td)
		kref_get(&td->kref);
	mutex_unlock(&textdisp_primary_lock);

	return td;
}

static bool textdisp_primary_is_named(void)
{
	return primary && *primary;
}

static bool textdisp_comes_before(const struct textdisp *a, const struct textdisp *b)
{
	if (a->glass.kind != b->glass.kind)
		return a->glass.kind->rank < b->glass.kind->rank;

	return strcmp(a->label, b->label) < 0;
}

static struct textdisp *textdisp_pick_primary(void)
{
	struct textdisp *td, *best = NULL;

	if (textdisp_primary_is_named() && !strcmp(primary, "none"))
		return NULL;

	list_for_each_entry(td, &textdisp_displays, entry) {
		if (!td->live || (textdisp_primary_is_named() && strcmp(td->label, primary)))
			continue;
		if (!best || textdisp_comes_before(td, best))
			best = td;
	}

	return best;
}

/* Mainline's driver fails its probe without /dev/lcd, and may load after us. */
static bool textdisp_charlcd_is_expected(void)
{
	struct device_node *node;

	for_each_compatible_node(node, NULL, "hit,hd44780") {
		if (of_device_is_available(node)) {
			of_node_put(node);
			return true;
		}
	}

	return false;
}

static void textdisp_claim_lcd(void)
{
	const char *cause = "the device tree has a hit,hd44780 node";

	if (textdisp_primary_is_named() || !textdisp_charlcd_is_expected()) {
		int err = misc_register(&textdisp_lcd);

		textdisp_lcd_claimed = !err;
		cause = err == -EBUSY ? "another driver has it" : "it cannot be registered";
	}

	if (!textdisp_lcd_claimed && !textdisp_lcd_refused)
		pr_info("textdisp: leaving /dev/lcd alone, as %s; use /dev/lcd-<label>\n", cause);
	textdisp_lcd_refused = !textdisp_lcd_claimed;
}

static void textdisp_set_live(struct textdisp *td, bool live)
{
	struct textdisp *chosen;

	mutex_lock(&textdisp_registry_lock);

	mutex_lock(&td->lock);
	td->live = live;
	mutex_unlock(&td->lock);

	chosen = textdisp_pick_primary();
	mutex_lock(&textdisp_primary_lock);
	textdisp_primary = chosen;
	mutex_unlock(&textdisp_primary_lock);

	if (chosen && !textdisp_lcd_claimed) {
		textdisp_claim_lcd();
	} else if (!chosen) {
		if (textdisp_lcd_claimed)
			misc_deregister(&textdisp_lcd);
		textdisp_lcd_claimed = false;
		textdisp_lcd_refused = false;
	}

	mutex_unlock(&textdisp_registry_lock);
}

static void textdisp_withdraw(void *data)
{
	struct textdisp *td = data;

	misc_deregister(&td->misc);
	textdisp_set_live(td, false);
}

int devm_textdisp_publish(struct textdisp *td)
{
	int err;

	td->misc.minor = MISC_DYNAMIC_MINOR;
	td->misc.name = td->node_name;
	td->misc.fops = &textdisp_fops;
	td->misc.groups = textdisp_node_groups;
	td->misc.parent = td->dev;

	/* First, so that a program which was waiting for the node can write at once. */
	textdisp_set_live(td, true);

	err = misc_register(&td->misc);
	if (err) {
		textdisp_set_live(td, false);
		return dev_err_probe(td->dev, err, "cannot register /dev/%s\n", td->node_name);
	}

	return devm_add_action_or_reset(td->dev, textdisp_withdraw, td);
}

static void textdisp_free_label(void *data)
{
	struct textdisp *td = data;

	mutex_lock(&textdisp_registry_lock);
	list_del(&td->entry);
	mutex_unlock(&textdisp_registry_lock);
}

static struct textdisp *textdisp_find(const char *label)
{
	struct textdisp *td;

	list_for_each_entry(td, &textdisp_displays, entry)
		if (!strcmp(td->label, label))
			return td;

	return NULL;
}

int devm_textdisp_reserve_label(struct textdisp *td)
{
	size_t len = strlen(td->node_name);
	struct textdisp *other;
	int err = 0;

	mutex_lock(&textdisp_registry_lock);

	/* Without a node, its owner has no way to choose another label. */
	if (!dev_fwnode(td->dev) && textdisp_find(td->label))
		snprintf(td->node_name + len, sizeof(td->node_name) - len, "-%s",
			 dev_name(td->dev));

	other = textdisp_find(td->label);
	if (other)
		err = dev_err_probe(td->dev, -EEXIST, "label = \"%s\" is taken by %s\n", td->label,
				    dev_name(other->dev));
	else
		list_add_tail(&td->entry, &textdisp_displays);

	mutex_unlock(&textdisp_registry_lock);

	return err ?: devm_add_action_or_reset(td->dev, textdisp_free_label, td);
}
