// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Philips LTN111 and other character LCDs with an HD44780 or a WS0010.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "display.h"
#include "i2c.h"

static int ltn111_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct ltn111_defaults defaults = { device_get_match_data(dev), 16, 1 };
	struct ltn111_bus *bus;
	struct textdisp *td;

	if (!defaults.part)
		return -ENODEV;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	bus = device_property_present(dev, LTN111_BACKPACK) ? ltn111_find_backpack(dev) :
							      ltn111_gpio_bus(dev);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return ltn111_add_display(dev, td, bus, &defaults);
}

static const struct of_device_id ltn111_of_match[] = {
	{ .compatible = "philips,ltn111", .data = &ltn111_part_hd44780 },
	{ .compatible = "winstar,ws0010", .data = &ltn111_part_ws0010 },
	{ }
};
MODULE_DEVICE_TABLE(of, ltn111_of_match);

static struct platform_driver ltn111_driver = {
	.probe = ltn111_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "ltn111",
		.of_match_table = ltn111_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};

static int __init ltn111_init(void)
{
	int err;

	err = ltn111_i2c_register();
	if (err)
		return err;

	err = platform_driver_register(&ltn111_driver);
	if (err)
		ltn111_i2c_unregister();

	return err;
}
module_init(ltn111_init);

static void __exit ltn111_exit(void)
{
	platform_driver_unregister(&ltn111_driver);
	ltn111_i2c_unregister();
}
module_exit(ltn111_exit);

MODULE_DESCRIPTION("Philips LTN111 and other character LCDs, on GPIO lines or an I2C backpack");
MODULE_LICENSE("GPL");
