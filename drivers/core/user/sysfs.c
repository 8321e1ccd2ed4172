// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text attributes; see Documentation/ABI/sysfs-class-led-textdisp.
 */
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../text/message.h"
#include "../text/rows.h"
#include "../text/text.h"
#include "../worker.h"
#include "user.h"

#define MESSAGE_MAX	4095
#define MIN_SCROLL_MS	10
#define MIN_REFRESH_MS	100

static const char * const textdisp_aligns[] = { "left", "center", "right", NULL };
static const char * const textdisp_charsets[] = { "utf-8", "raw", NULL };

static void textdisp_unlock_and_kick(struct textdisp *td)
{
	mutex_unlock(&td->lock);
	textdisp_kick(td);
}

int textdisp_refuse_utf16(struct textdisp *td, const u8 *bytes, size_t len)
{
	lockdep_assert_held(&td->lock);

	if (td->screen.raw || !textdisp_is_utf16(bytes, len))
		return 0;

	dev_warn_ratelimited(td->dev, "text starts with a UTF-16 byte-order mark; send UTF-8\n");
	return -EILSEQ;
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textdisp *td = to_textdisp(dev);
	size_t len;

	mutex_lock(&td->lock);
	len = textdisp_message_get(&td->screen, buf, PAGE_SIZE - 1);
	mutex_unlock(&td->lock);

	return len;
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);
	int err;

	if (count > MESSAGE_MAX) {
		dev_warn_ratelimited(td->dev, "message is longer than %d bytes\n", MESSAGE_MAX);
		return -EMSGSIZE;
	}

	mutex_lock(&td->lock);
	err = textdisp_refuse_utf16(td, buf, count) ?:
	      textdisp_message_set(&td->screen, buf, count);
	textdisp_kick_if_changed(td);
	mutex_unlock(&td->lock);

	return err ?: count;
}
static DEVICE_ATTR_RW(message);

static int textdisp_set_period(struct textdisp *td, struct device_attribute *attr, const char *buf,
			       unsigned int min, struct textdisp_period *period)
{
	unsigned int ms;
	int err;

	err = kstrtouint(buf, 10, &ms);
	if (err || (ms && ms < min)) {
		dev_warn_ratelimited(td->dev, "%s must be 0, or a number from %u on\n",
				     attr->attr.name, min);
		return err ?: -EINVAL;
	}

	mutex_lock(&td->lock);
	WRITE_ONCE(period->ms, ms);
	textdisp_period_restart(period);
	if (!td->scroll.ms)
		textdisp_rows_scroll(&td->screen, 0, false);
	textdisp_unlock_and_kick(td);

	return 0;
}

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textdisp(dev)->scroll.ms));
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);

	return textdisp_set_period(td, attr, buf, MIN_SCROLL_MS, &td->scroll) ?: count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_textdisp(dev)->refresh.ms));
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);

	return textdisp_set_period(td, attr, buf, MIN_REFRESH_MS, &td->refresh) ?: count;
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textdisp(dev)->glass.width);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t num_rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_textdisp(dev)->screen.rows);
}
static DEVICE_ATTR_RO(num_rows);

static ssize_t transfer_error_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(to_textdisp(dev)->error));
}
static DEVICE_ATTR_RO(transfer_error);

/* @words ends with a NULL. */
static int textdisp_choose(struct textdisp *td, struct device_attribute *attr, const char *buf,
			   const char * const *words, u8 *choice)
{
	int index = __sysfs_match_string(words, -1, buf);

	if (index < 0) {
		dev_warn_ratelimited(td->dev, "%s must be %s%s%s or %s\n", attr->attr.name,
				     words[0], words[2] ? ", " : "", words[2] ? words[1] : "",
				     words[2] ?: words[1]);
		return index;
	}

	mutex_lock(&td->lock);
	WRITE_ONCE(*choice, index);
	textdisp_unlock_and_kick(td);

	return 0;
}

static ssize_t mode_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", textdisp_modes[READ_ONCE(to_textdisp(dev)->mode)]);
}

static ssize_t mode_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);

	if (td->screen.has_no_cursor && !sysfs_streq(buf, textdisp_modes[TEXTDISP_MODE_LINES])) {
		dev_warn_ratelimited(td->dev, "mode must be lines on a dot matrix\n");
		return -EINVAL;
	}

	return textdisp_choose(td, attr, buf, textdisp_modes, &td->mode) ?: count;
}
static DEVICE_ATTR_RW(mode);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", textdisp_aligns[READ_ONCE(to_textdisp(dev)->screen.align)]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);

	return textdisp_choose(td, attr, buf, textdisp_aligns, &td->screen.align) ?: count;
}
static DEVICE_ATTR_RW(align);

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", textdisp_charsets[READ_ONCE(to_textdisp(dev)->screen.raw)]);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct textdisp *td = to_textdisp(dev);

	return textdisp_choose(td, attr, buf, textdisp_charsets, &td->screen.raw) ?: count;
}
static DEVICE_ATTR_RW(charset);

static struct attribute *textdisp_attrs[] = {
	&dev_attr_align.attr,
	&dev_attr_charset.attr,
	&dev_attr_message.attr,
	&dev_attr_mode.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_num_rows.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_transfer_error.attr,
	NULL
};

static const struct attribute_group textdisp_group = {
	.attrs = textdisp_attrs,
};

const struct attribute_group *textdisp_groups[] = {
	&textdisp_group,
	&textdisp_segments_group,
	&textdisp_dots_group,
	NULL
};
