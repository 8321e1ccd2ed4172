// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attribute that only a dot matrix has.
 */
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../worker.h"
#include "user.h"

static ssize_t pixels_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textdisp *td = to_textdisp(dev);
	struct textdisp_picture picture;

	mutex_lock(&td->lock);
	td->glass.kind->render(&td->glass, &td->screen, &picture);
	mutex_unlock(&td->lock);
	memcpy(buf, picture.columns, td->glass.dots.columns);

	return td->glass.dots.columns;
}

static ssize_t pixels_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);
	struct textdisp_dots *dots = &td->glass.dots;

	if (count != dots->columns) {
		dev_warn_ratelimited(td->dev, "pixels takes %u bytes in one write, not %zu\n",
				     dots->columns, count);
		return -EINVAL;
	}

	mutex_lock(&td->lock);
	textdisp_screen_clear(&td->screen);
	td->screen.source = TEXTDISP_PIXELS;
	td->screen.writes++;
	memcpy(dots->pixels, buf, count);
	mutex_unlock(&td->lock);
	textdisp_kick(td);

	return count;
}
static DEVICE_ATTR_RW(pixels);

static struct attribute *textdisp_dots_attrs[] = {
	&dev_attr_pixels.attr,
	NULL
};

static umode_t textdisp_dots_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return to_textdisp(kobj_to_dev(kobj))->glass.dots.columns ? attr->mode : 0;
}

const struct attribute_group textdisp_dots_group = {
	.attrs = textdisp_dots_attrs,
	.is_visible = textdisp_dots_visible,
};
