/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What users see of a display.
 */
#ifndef TEXTDISP_USER_H
#define TEXTDISP_USER_H

#include <linux/fs.h>
#include <linux/sysfs.h>

#include "../display.h"

/* The display that an attribute of its LED belongs to */
static inline struct textdisp *to_textdisp(struct device *dev)
{
	return container_of((struct led_classdev *)dev_get_drvdata(dev), struct textdisp, led);
}

/* brightness.c */
int textdisp_read_brightness(struct textdisp *td);
int devm_textdisp_register_led(struct device *dev, struct led_classdev *led,
			       struct led_init_data *init);
int devm_textdisp_add_led(struct textdisp *td);
void textdisp_take_light_requests(struct textdisp *td);

/* icons.c */
int devm_textdisp_add_icons(struct textdisp *td);

/* sysfs-segments.c */
extern const struct attribute_group textdisp_segments_group;

/* sysfs-dots.c */
extern const struct attribute_group textdisp_dots_group;

/* sysfs.c */
extern const struct attribute_group *textdisp_groups[];
int textdisp_refuse_utf16(struct textdisp *td, const u8 *bytes, size_t len);

/* chardev.c */
extern const struct file_operations textdisp_fops;

/* debugfs.c */
void textdisp_debugfs_create(void);
void textdisp_debugfs_destroy(void);
int devm_textdisp_add_debugfs(struct textdisp *td);

/* registry.c */
struct textdisp *textdisp_get(struct miscdevice *misc);
int devm_textdisp_reserve_label(struct textdisp *td);
int devm_textdisp_publish(struct textdisp *td);

#endif
