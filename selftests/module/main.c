// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the selftests need and the kernel does not offer, in debugfs:
 *
 *   apply    write the path of a compiled overlay to apply it
 *   remove   write anything to remove all of those
 *   busy-us  the time that CPU 0 has not been idle
 *   worked   changes whenever the worker of the node "d" runs
 *   led      write 1 to register an LED named "taken", and 0 to remove it
 *   hasty    write 1 to drive lines 60 and 61 with no delay; 2 with interrupts off
 */
#include <linux/debugfs.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/kernel_read_file.h>
#include <linux/kernel_stat.h>
#include <linux/leds.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tick.h>
#include <linux/vmalloc.h>

#include "../../drivers/core/display.h"
#include "compat.h"

static struct dentry *selftest_dir;

/* Only one test runs at a time, so nothing guards these. */
static int selftest_overlays[32];
static unsigned int selftest_applied;

static ssize_t selftest_apply(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	void *overlay = NULL;
	ssize_t ret;
	char *path;

	if (selftest_applied == ARRAY_SIZE(selftest_overlays))
		return -ENOSPC;

	path = memdup_user_nul(buf, count);
	if (IS_ERR(path))
		return PTR_ERR(path);

	ret = kernel_read_file_from_path(strim(path), 0, &overlay, INT_MAX, NULL, READING_FIRMWARE);
	kfree(path);
	if (ret < 0)
		return ret;

	/* Even one that failed has to be removed. */
	ret = of_overlay_fdt_apply(overlay, ret, &selftest_overlays[selftest_applied++], NULL);
	vfree(overlay);

	return ret ?: count;
}

static const struct file_operations selftest_apply_fops = {
	.owner = THIS_MODULE,
	.write = selftest_apply,
};

static ssize_t selftest_remove(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	ssize_t ret = 0;

	while (selftest_applied && !ret)
		ret = of_overlay_remove(&selftest_overlays[--selftest_applied]);

	return ret ?: count;
}

static const struct file_operations selftest_remove_fops = {
	.owner = THIS_MODULE,
	.write = selftest_remove,
};

static int selftest_busy(void *unused, u64 *us)
{
	*us = ktime_to_us(ktime_get()) - get_cpu_idle_time_us(0, NULL);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(selftest_busy_fops, selftest_busy, NULL, "%llu\n");

static int selftest_worked(void *unused, u64 *stamp)
{
	struct device_node *node = of_find_node_by_name(NULL, "d");
	struct textdisp *td = node && node->fwnode.dev ? dev_get_drvdata(node->fwnode.dev) : NULL;

	if (td)
		*stamp = td->rested;
	of_node_put(node);

	return td ? 0 : -ENODEV;
}
DEFINE_DEBUGFS_ATTRIBUTE(selftest_worked_fops, selftest_worked, NULL, "%llu\n");

static int selftest_led(void *unused, u64 present)
{
	static struct led_classdev led;

	if (!present) {
		led_classdev_unregister(&led);
		return 0;
	}

	led = (struct led_classdev){ .name = "taken" };

	return led_classdev_register(NULL, &led);
}
DEFINE_DEBUGFS_ATTRIBUTE(selftest_led_fops, NULL, selftest_led, "%llu\n");

/* A clock pulse on line 60, with data on line 61 changed just before it rises */
static int selftest_hasty(void *unused, u64 mode)
{
	static struct gpiod_lookup_table lines = {
		.table = {
			GPIO_LOOKUP("gpio-sim", 60, "hasty-clock", 0),
			GPIO_LOOKUP("gpio-sim", 61, "hasty-data", 0),
			{ }
		},
	};
	struct gpio_desc *clock, *data;

	gpiod_add_lookup_table(&lines);
	clock = gpiod_get(NULL, "hasty-clock", GPIOD_OUT_LOW);
	data = gpiod_get(NULL, "hasty-data", GPIOD_OUT_LOW);
	gpiod_remove_lookup_table(&lines);
	if (IS_ERR(clock) || IS_ERR(data))
		return -ENODEV;

	if (mode == 2)
		local_irq_disable();
	gpiod_set_value(data, 1);
	gpiod_set_value(clock, 1);
	if (mode == 2)
		local_irq_enable();

	gpiod_put(data);
	gpiod_put(clock);

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(selftest_hasty_fops, NULL, selftest_hasty, "%llu\n");

static int __init selftest_init(void)
{
	selftest_dir = debugfs_create_dir("textdisp-selftest", NULL);
	debugfs_create_file("apply", 0200, selftest_dir, NULL, &selftest_apply_fops);
	debugfs_create_file("remove", 0200, selftest_dir, NULL, &selftest_remove_fops);
	debugfs_create_file_unsafe("busy-us", 0444, selftest_dir, NULL, &selftest_busy_fops);
	debugfs_create_file_unsafe("worked", 0444, selftest_dir, NULL, &selftest_worked_fops);
	debugfs_create_file_unsafe("led", 0200, selftest_dir, NULL, &selftest_led_fops);
	debugfs_create_file_unsafe("hasty", 0200, selftest_dir, NULL, &selftest_hasty_fops);

	return 0;
}
module_init(selftest_init);

static void __exit selftest_exit(void)
{
	debugfs_remove(selftest_dir);
}
module_exit(selftest_exit);

MODULE_DESCRIPTION("Support for the selftests of gpio-auxdisplay");
MODULE_LICENSE("GPL");
