// SPDX-License-Identifier: GPL-2.0-only
/*
 * The attributes that only a segment display has.
 */
#include <linux/sysfs.h>

#include "../worker.h"
#include "user.h"

/* A font's file has as few bytes for each character as its segments need, the high one first. */
static unsigned int textdisp_shape_bytes(const struct textdisp *td)
{
	return DIV_ROUND_UP(td->glass.digits.set->count, BITS_PER_BYTE);
}

static ssize_t textdisp_font_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textdisp *td = to_textdisp(dev);
	char *next = buf;

	mutex_lock(&td->lock);
	for (int i = 0; i < TEXTDISP_FONT_SIZE; i++)
		for (int byte = textdisp_shape_bytes(td); byte--;)
			*next++ = td->glass.font[i] >> byte * BITS_PER_BYTE;
	mutex_unlock(&td->lock);

	return next - buf;
}

static ssize_t textdisp_font_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);
	unsigned int bytes = textdisp_shape_bytes(td);
	u16 *font = td->glass.font;

	if (count != TEXTDISP_FONT_SIZE * bytes) {
		dev_warn_ratelimited(td->dev, "%s takes %u bytes in one write, not %zu\n",
				     attr->attr.name, TEXTDISP_FONT_SIZE * bytes, count);
		return -EINVAL;
	}

	mutex_lock(&td->lock);
	memset(font, 0, sizeof(td->glass.font));
	for (size_t i = 0; i < count; i++)
		font[i / bytes] = font[i / bytes] << BITS_PER_BYTE | (u8)buf[i];
	mutex_unlock(&td->lock);
	textdisp_kick(td);

	return count;
}

static struct device_attribute dev_attr_map_seg7 =
	__ATTR(map_seg7, 0644, textdisp_font_show, textdisp_font_store);
static struct device_attribute dev_attr_map_seg14 =
	__ATTR(map_seg14, 0644, textdisp_font_show, textdisp_font_store);

static ssize_t digit_marks_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct textdisp_digits *digits = &to_textdisp(dev)->glass.digits;
	int len = 0;

	for (unsigned int i = 0; i < digits->count; i++) {
		const u16 *output = digits->full[i].output;

		len += sysfs_emit_at(buf, len, "%c", output[TEXTDISP_SEG_COLON] ? ':' :
				     output[TEXTDISP_SEG_POINT] ? '.' : '-');
	}

	return len + sysfs_emit_at(buf, len, "\n");
}
static DEVICE_ATTR_RO(digit_marks);

static struct attribute *textdisp_segments_attrs[] = {
	&dev_attr_digit_marks.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t textdisp_segments_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct textdisp_segment_set *set = to_textdisp(kobj_to_dev(kobj))->glass.digits.set;

	if ((attr == &dev_attr_map_seg7.attr && set != &textdisp_seg7) ||
	    (attr == &dev_attr_map_seg14.attr && set != &textdisp_seg14))
		return 0;

	return set ? attr->mode : 0;
}

const struct attribute_group textdisp_segments_group = {
	.attrs = textdisp_segments_attrs,
	.is_visible = textdisp_segments_visible,
};
