// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a display gets from other devices: its lines and its supply.
 */
#include <linux/export.h>
#include <linux/iopoll.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>
#include <linux/regulator/consumer.h>

#include "../../compat.h"
#include "board.h"
#include "property.h"

#define SUPPLIER_POLL_US	1000
#define SUPPLIER_WAIT_US	100000

/**
 * textdisp_link() - have a display unbound before another device is, and bound again after it
 * @dev: the display's device
 * @name: the property that names the other
 * @supplier: that device, or NULL
 *
 * fw_devlink does not see to this if it is off, and may not if an overlay adds
 * the supplier after the display. Not every device can be linked, so that is no error.
 *
 * The driver core warns of a link to a device that has no driver, or whose
 * probe then fails. A probe holds its device's lock. We cannot block on that,
 * as that probe may be what has called ours.
 *
 * Return: 0 or -EPROBE_DEFER.
 */
int textdisp_link(struct device *dev, const char *name, struct device *supplier)
{
	bool locked;

	if (!supplier)
		return 0;

	if (read_poll_timeout(device_trylock, locked, locked, SUPPLIER_POLL_US, SUPPLIER_WAIT_US,
			      false, supplier))
		return dev_err_probe(dev, -EPROBE_DEFER, "%s: %s is not ready\n", name,
				     dev_name(supplier));

	if (supplier->driver)
		device_link_add(dev, supplier, DL_FLAG_AUTOPROBE_CONSUMER);
	device_unlock(supplier);

	return 0;
}
EXPORT_SYMBOL_GPL(textdisp_link);

/* A regulator does not tell its device, so only one that is a platform device is linked. */
int devm_textdisp_enable_supply(struct device *dev)
{
	struct platform_device *supplier;
	struct device_node *node;
	int err;

	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	err = devm_regulator_get_enable_optional(dev, "vdd");
	if (err)
		return dev_err_probe(dev, err, "vdd-supply cannot be enabled\n");

	node = of_parse_phandle(dev_of_node(dev), "vdd-supply", 0);
	supplier = node ? of_find_device_by_node(node) : NULL;
	of_node_put(node);
	if (!supplier)
		return 0;

	err = textdisp_link(dev, "vdd-supply", &supplier->dev);
	platform_device_put(supplier);

	return err;
}

static const char *textdisp_gpio_fault(int err)
{
	if (err == -EBUSY)
		return "is already in use";

	/* That is what a strict pin controller says of a pin that I2S or SPI has. */
	return err == -EINVAL ? "is already in use for another function, or reserved" :
				"cannot be had";
}

static int textdisp_gpio_error(struct device *dev, const char *name, unsigned int index, int err)
{
	struct fwnode_reference_args args;

	if (fwnode_property_get_reference_args(dev_fwnode(dev), name, "#gpio-cells", 0, index,
					       &args))
		return dev_err_probe(dev, err, "%s: entry %u is not a GPIO\n", name, index);

	fwnode_handle_put(args.fwnode);

	return dev_err_probe(dev, err, "%s: GPIO %llu %s\n", name, args.nargs ? args.args[0] : 0,
			     textdisp_gpio_fault(err));
}

/**
 * textdisp_get_gpios() - take the lines of a property, until the device is unbound
 * @dev: the device
 * @id: the property's name without "-gpios"
 * @flags: the direction and first level of the lines
 * @gpios: takes the lines
 * @min: the fewest lines allowed; 0 if the property is optional
 * @max: the most
 *
 * Return: the number of lines or a negative error number, with the cause logged.
 */
int textdisp_get_gpios(struct device *dev, const char *id, enum gpiod_flags flags,
		       struct gpio_desc **gpios, unsigned int min, unsigned int max)
{
	char name[32];
	int count, err;

	snprintf(name, sizeof(name), "%s-gpios", id);
	if (!device_property_present(dev, name))
		return min ? dev_err_probe(dev, -EINVAL, "%s is missing\n", name) : 0;

	count = gpiod_count(dev, id);
	if (count < 0)
		return dev_err_probe(dev, -EINVAL, "%s is not a list of GPIOs\n", name);
	if (count < min || count > max)
		return dev_err_probe(dev, -EINVAL, "%s has %d lines, but needs %s %u\n",
				     name, count, count < min ? "at least" : "at most",
				     count < min ? min : max);

	for (int i = 0; i < count; i++) {
		gpios[i] = devm_gpiod_get_index(dev, id, i, flags);
		if (IS_ERR(gpios[i]))
			return textdisp_gpio_error(dev, name, i, PTR_ERR(gpios[i]));

		err = textdisp_link(dev, name, compat_gpio_provider(gpios[i]));
		if (err)
			return err;
	}

	return count;
}
EXPORT_SYMBOL_GPL(textdisp_get_gpios);
