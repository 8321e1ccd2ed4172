// SPDX-License-Identifier: GPL-2.0-only
/*
 * The Maxim MAX7219 and MAX7221 LED drivers, alone or in a chain.
 */
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "bus.h"

static int max7219_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct max7219_bus *bus;
	struct textdisp *td;

	td = devm_textdisp_alloc(dev);
	if (IS_ERR(td))
		return PTR_ERR(td);

	bus = max7219_gpio_bus(dev);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	return max7219_add_display(dev, td, bus);
}

static const struct of_device_id max7219_of_match[] = {
	{ .compatible = "maxim,max7219" },
	{ .compatible = "maxim,max7221" },
	{ }
};
MODULE_DEVICE_TABLE(of, max7219_of_match);

static struct platform_driver max7219_driver = {
	.probe = max7219_probe,
	.shutdown = textdisp_platform_shutdown,
	.driver = {
		.name = "max7219",
		.of_match_table = max7219_of_match,
		.pm = pm_sleep_ptr(&textdisp_pm_ops),
	},
};

static int __init max7219_init(void)
{
	int err;

	err = max7219_spi_register();
	if (err)
		return err;

	err = platform_driver_register(&max7219_driver);
	if (err)
		max7219_spi_unregister();

	return err;
}
module_init(max7219_init);

static void __exit max7219_exit(void)
{
	platform_driver_unregister(&max7219_driver);
	max7219_spi_unregister();
}
module_exit(max7219_exit);

MODULE_DESCRIPTION("MAX7219 and MAX7221 LED drivers, on GPIO lines or SPI");
MODULE_LICENSE("GPL");
