// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's name and its memory, which lasts until the last close of its device node.
 */
#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "display.h"

#define DEFAULT_SCROLL_MS	500
#define DEFAULT_REFRESH_MS	5000

const char * const textdisp_modes[] = { "terminal", "lines", NULL };

static void textdisp_free(struct kref *kref)
{
	struct textdisp *td = container_of(kref, struct textdisp, kref);

	textdisp_screen_clear(&td->screen);
	kvfree(td->lines);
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

static int textdisp_read_label(struct textdisp *td, const char *name)
{
	const char *label = fwnode_get_name(dev_fwnode(td->dev)) ?: name ?: "";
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

/* The bound device holds the first reference. */
struct textdisp *devm_textdisp_create(struct device *dev, const char *name)
{
	struct textdisp *td;
	int err;

	td = kzalloc(sizeof(*td), GFP_KERNEL);
	if (!td)
		return ERR_PTR(-ENOMEM);

	kref_init(&td->kref);
	mutex_init(&td->lock);
	mutex_init(&td->chip_lock);
	td->scroll.ms = DEFAULT_SCROLL_MS;
	td->refresh.ms = DEFAULT_REFRESH_MS;
	td->retain_suspended = device_property_present(dev, "retain-state-suspended");
	td->retain_shutdown = device_property_present(dev, "retain-state-shutdown");
	td->dev = dev;
	dev_set_drvdata(dev, td);

	err = devm_add_action_or_reset(dev, textdisp_unbound, td);
	if (err)
		return ERR_PTR(err);

	err = textdisp_read_label(td, name) ?:
	      textdisp_read_choice(dev, "linux,text-mode", textdisp_modes, &td->mode);

	return err ? ERR_PTR(err) : td;
}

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
