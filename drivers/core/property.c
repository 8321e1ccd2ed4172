// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading properties, with one line in the log that names whatever is wrong.
 */
#include <linux/export.h>
#include <linux/math.h>
#include <linux/string.h>

#include "core.h"

/* A digit's seven segments, at two cells each. */
#define MAX_CELLS	14
#define MIN_CLOCK_HZ	1000

/**
 * textdisp_read_u32() - read an optional property of one cell
 * @dev: the device
 * @name: the property
 * @min: the lowest value allowed
 * @max: the highest
 * @value: holds the default, and takes the value
 *
 * Return: 0 or -EINVAL, with the cause logged.
 */
int textdisp_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_count_u32(dev, name) != 1 || device_property_read_u32(dev, name, value))
		return dev_err_probe(dev, -EINVAL, "%s must be one number\n", name);

	if (*value < min || *value > max)
		return dev_err_probe(dev, -EINVAL, "%s = %u is not within %u to %u\n",
				     name, *value, min, max);

	return 0;
}
EXPORT_SYMBOL_GPL(textdisp_read_u32);

/**
 * textdisp_read_pulse() - read the `clock-frequency` of a serial bus
 * @dev: the device
 * @default_hz: the frequency without that property
 * @max_hz: the highest that the chip allows
 * @ns: takes half a period
 *
 * Return: 0 or -EINVAL, with the cause logged.
 */
int textdisp_read_pulse(struct device *dev, u32 default_hz, u32 max_hz, unsigned int *ns)
{
	u32 hz = default_hz;
	int err;

	err = textdisp_read_u32(dev, "clock-frequency", MIN_CLOCK_HZ, max_hz, &hz);
	if (!err)
		*ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, 2 * hz);

	return err;
}
EXPORT_SYMBOL_GPL(textdisp_read_pulse);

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
	int count;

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
	}

	return count;
}
EXPORT_SYMBOL_GPL(textdisp_get_gpios);

static int textdisp_output_error(const struct textdisp_claims *claims,
				 const struct fwnode_handle *node, const char *name,
				 const u32 *cells, const char *fault)
{
	if (claims->wiring->cells == 1)
		return dev_err_probe(claims->dev, -EINVAL, "%pfwP: %s: output <%u> %s\n",
				     node, name, cells[0], fault);

	return dev_err_probe(claims->dev, -EINVAL, "%pfwP: %s: output <%u %u> %s\n",
			     node, name, cells[0], cells[1], fault);
}

/*
 * Reads from @min to @max outputs and marks them as used. Only an LED, whose
 * outputs are its `reg`, may share those of a colon.
 */
int textdisp_claim(struct textdisp_claims *claims, const struct fwnode_handle *node,
		   const char *name, u16 *outputs, unsigned int min, unsigned int max)
{
	const struct textdisp_wiring *wiring = claims->wiring;
	bool led = !strcmp(name, "reg");
	u32 cells[MAX_CELLS];
	int count;

	if (!fwnode_property_present(node, name))
		return min ? dev_err_probe(claims->dev, -EINVAL, "%pfwP: %s is missing\n",
					   node, name) : 0;

	count = fwnode_property_count_u32(node, name);
	if (count <= 0 || count % wiring->cells || count / wiring->cells < min ||
	    count / wiring->cells > max || fwnode_property_read_u32_array(node, name, cells, count))
		return dev_err_probe(claims->dev, -EINVAL,
				     "%pfwP: %s has %d cells, but takes %s%u outputs of %u\n",
				     node, name, max(count, 0), min < max ? "up to " : "", max,
				     wiring->cells);

	for (const u32 *cell = cells; cell < cells + count; cell += wiring->cells) {
		int output = wiring->output(wiring, cell);

		if (output < 0 || (led && output == TEXTDISP_UNWIRED))
			return textdisp_output_error(claims, node, name, cell, "does not exist");

		if (led && textdisp_output_test(claims->colons, output))
			textdisp_output_clear(claims->colons, output);
		else if (textdisp_output_test(claims->used, output))
			return textdisp_output_error(claims, node, name, cell, "is used twice");

		textdisp_output_set(claims->used, output);
		*outputs++ = output;
	}

	return 0;
}
