// SPDX-License-Identifier: GPL-2.0-only
/*
 * Simulated displays: the device, and what it reports when nobody can ask.
 */
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

#include "sim.h"

static struct dentry *sim_root;

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct sim *sim;

	sim = devm_kzalloc(dev, sizeof(*sim), GFP_KERNEL);
	if (!sim)
		return -ENOMEM;

	sim->dev = dev;
	mutex_init(&sim->plug_lock);
	spin_lock_init(&sim->lock);
	INIT_LIST_HEAD(&sim->chips);
	device_property_read_u32(dev, "access-time-us", &sim->access_us);
	platform_set_drvdata(pdev, sim);

	return sim_add_debugfs(sim, sim_root) ?: sim_add_gpio(sim) ?: sim_add_pwm(sim) ?:
	       sim_add_i2c(sim) ?: sim_add_spi(sim);
}

/* The displays use our lines, so they have been shut down or suspended before us. */
static void sim_report(struct sim *sim, const char *event)
{
	char *glass = kmalloc(SIM_GLASS_SIZE, GFP_KERNEL);
	struct sim_chip *chip;

	if (!glass)
		return;

	spin_lock(&sim->lock);
	list_for_each_entry(chip, &sim->chips, entry) {
		sim_chip_glass(chip, glass);
		dev_notice(sim->dev, "at %s, %s shows \"%s\" with %s breach\n", event, chip->name,
			   glass, chip->counts.breaches[0].name ?: "no");
	}
	for (int i = 0; i < SIM_PWMS; i++)
		if (sim->pwm_enabled[i])
			dev_notice(sim->dev, "at %s, PWM %d is enabled\n", event, i);
	spin_unlock(&sim->lock);
	kfree(glass);
}

static void sim_shutdown(struct platform_device *pdev)
{
	sim_report(platform_get_drvdata(pdev), "shutdown");
}

static int sim_suspend(struct device *dev)
{
	sim_report(dev_get_drvdata(dev), "suspend");

	return 0;
}

/* The worst case: the displays had no power meanwhile. */
static int sim_resume(struct device *dev)
{
	struct sim *sim = dev_get_drvdata(dev);
	struct sim_chip *chip;

	spin_lock(&sim->lock);
	list_for_each_entry(chip, &sim->chips, entry) {
		sim_chip_set_clock(chip, ktime_get_ns());
		sim_chip_cut_power(chip);
	}
	spin_unlock(&sim->lock);

	return 0;
}

static DEFINE_SIMPLE_DEV_PM_OPS(sim_pm_ops, sim_suspend, sim_resume);

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "gpio-auxdisplay-sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.probe = sim_probe,
	.shutdown = sim_shutdown,
	.driver = {
		.name = "textdisp-sim",
		.of_match_table = sim_of_match,
		.pm = pm_sleep_ptr(&sim_pm_ops),
	},
};

static int __init sim_init(void)
{
	int err;

	sim_root = debugfs_create_dir("textdisp-sim", NULL);
	err = platform_driver_register(&sim_driver);
	if (err)
		debugfs_remove(sim_root);

	return err;
}
module_init(sim_init);

static void __exit sim_exit(void)
{
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_root);
}
module_exit(sim_exit);

MODULE_DESCRIPTION("Simulated displays behind a GPIO controller");
MODULE_LICENSE("GPL");
