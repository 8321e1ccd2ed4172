// SPDX-License-Identifier: GPL-2.0-only
/*
 * Reading properties, with one line in the log that names whatever is wrong.
 */
#include <linux/export.h>
#include <linux/math.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../render/render.h"
#include "bus.h"
#include "property.h"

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
 * textdisp_read_choice() - read an optional property that is one of some words, in either case
 * @dev: the device
 * @name: the property
 * @words: those, up to a NULL
 * @index: holds that of the default, and takes that of the value
 *
 * Return: 0 or -EINVAL, with the cause logged.
 */
int textdisp_read_choice(struct device *dev, const char *name, const char * const *words,
			 u8 *index)
{
	const char *wanted = "";
	char known[64];
	int len = 0;

	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &wanted);
	for (*index = 0; words[*index]; ++*index) {
		if (!strcasecmp(words[*index], wanted))
			return 0;
		len += scnprintf(known + len, sizeof(known) - len, " %s", words[*index]);
	}

	return dev_err_probe(dev, -EINVAL, "%s = \"%*pE\" is not one of:%s\n", name,
			     (int)strnlen(wanted, 32), wanted, known);
}
EXPORT_SYMBOL_GPL(textdisp_read_choice);

/**
 * textdisp_read_clock() - read the `clock-frequency` of a serial bus
 * @dev: the device
 * @default_hz: the frequency without that property
 * @max_hz: the highest that the chip allows
 * @serial: takes half a period for each level of its clock
 *
 * Return: 0 or -EINVAL, with the cause logged.
 */
int textdisp_read_clock(struct device *dev, u32 default_hz, u32 max_hz,
			struct textdisp_serial *serial)
{
	u32 hz = default_hz;
	int err;

	err = textdisp_read_u32(dev, "clock-frequency", MIN_CLOCK_HZ, max_hz, &hz);
	if (err)
		return err;

	serial->low_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, 2 * hz);
	serial->high_ns = serial->low_ns;

	return 0;
}
EXPORT_SYMBOL_GPL(textdisp_read_clock);

/**
 * textdisp_read_rotation() - read the optional `rotation`
 * @dev: the device
 * @rotated: takes whether the display is upside down
 *
 * Return: 0 or -EINVAL, with the cause logged.
 */
int textdisp_read_rotation(struct device *dev, bool *rotated)
{
	u32 degrees = 0;
	int err;

	err = textdisp_read_u32(dev, "rotation", 0, U32_MAX, &degrees);
	if (!err && degrees != 0 && degrees != 180)
		err = dev_err_probe(dev, -EINVAL, "rotation = %u is not 0 or 180\n", degrees);
	*rotated = degrees;

	return err;
}
EXPORT_SYMBOL_GPL(textdisp_read_rotation);

/**
 * textdisp_read_rom() - read the optional property that names an LCD's character ROM
 * @dev: the device
 * @name: the property
 * @rom: takes the ROM, which is A00 without that property
 *
 * Return: 0 or -EINVAL, with the cause logged.
 */
int textdisp_read_rom(struct device *dev, const char *name, const struct textdisp_rom **rom)
{
	const char *names[TEXTDISP_ROMS + 1] = {};
	u8 index = 0;
	int err;

	for (int i = 0; i < TEXTDISP_ROMS; i++)
		names[i] = textdisp_roms[i].name;

	err = textdisp_read_choice(dev, name, names, &index);
	*rom = &textdisp_roms[index];

	return err;
}
EXPORT_SYMBOL_GPL(textdisp_read_rom);
