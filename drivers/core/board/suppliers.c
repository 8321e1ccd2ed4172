// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a display gets from other devices: its lines and its supply.
 */
#include <linux/export.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "board.h"
#include "property.h"

/* Returns a reference to the device of @node or, as for a PMIC's regulator, of a node above. */
static struct device *textdisp_get_device(struct fwnode_handle *node)
{
	struct device *dev = NULL;

	for (node = fwnode_handle_get(node); node && !dev; node = fwnode_get_next_parent(node))
		dev = get_device(READ_ONCE(node->dev));
	fwnode_handle_put(node);

	return dev;
}

/* gpiolib binds a stub to the device of a bank, which goes only after its lines have. */
static bool textdisp_has_real_driver(const struct device *dev)
{
	return READ_ONCE(dev->links.status) != DL_DEV_NO_DRIVER &&
	       !(dev->bus && !strcmp(dev->bus->name, "gpio"));
}

/*
 * Has the display unbound before the device that an entry of a property refers
 * to. fw_devlink does not if it is off, and may not if an overlay adds that
 * device after the display. Not every device can be linked, so that is no error.
 */
static int textdisp_link(struct device *dev, const char *name, const char *cells,
			 unsigned int index)
{
	struct fwnode_reference_args args;
	struct device *found, *supplier;
	int err = 0;

	if (fwnode_property_get_reference_args(dev_fwnode(dev), name, cells, 0, index, &args))
		return 0;

	found = textdisp_get_device(args.fwnode);
	fwnode_handle_put(args.fwnode);

	supplier = found;
	while (supplier && !textdisp_has_real_driver(supplier))
		supplier = supplier->parent;

	if (supplier && READ_ONCE(supplier->links.status) != DL_DEV_DRIVER_BOUND)
		err = dev_err_probe(dev, -EPROBE_DEFER, "%s: %s is not ready\n", name,
				    dev_name(supplier));
	else if (supplier)
		device_link_add(dev, supplier, DL_FLAG_AUTOPROBE_CONSUMER);

	put_device(found);

	return err;
}

int devm_textdisp_enable_supply(struct device *dev)
{
	int err;

	if (!device_property_present(dev, "vdd-supply"))
		return 0;

	err = devm_regulator_get_enable_optional(dev, "vdd");
	if (err)
		return dev_err_probe(dev, err, "vdd-supply cannot be enabled\n");

	return textdisp_link(dev, "vdd-supply", NULL, 0);
}

static int textdisp_gpio_error(struct device *dev, const char *name, unsigned int index, int err)
{
	struct fwnode_reference_args args;

	if (fwnode_property_get_reference_args(dev_fwnode(dev), name, "#gpio-cells", 0, index,
					       &args))
		return dev_err_probe(dev, err, "%s: entry %u is not a GPIO\n", name, index);

	fwnode_handle_put(args.fwnode);

	return dev_err_probe(dev, err, "%s: GPIO %llu %s\n", name, args.nargs ? args.args[0] : 0,
			     err == -EBUSY ? "is already in use" : "cannot be had");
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

		err = textdisp_link(dev, name, "#gpio-cells", i);
		if (err)
			return err;
	}

	return count;
}
EXPORT_SYMBOL_GPL(textdisp_get_gpios);
