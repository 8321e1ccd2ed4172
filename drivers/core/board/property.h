/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What a chip driver reads from its node.
 */
#ifndef TEXTDISP_PROPERTY_H
#define TEXTDISP_PROPERTY_H

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/types.h>

struct textdisp_rom;
struct textdisp_serial;

int textdisp_read_u32(struct device *dev, const char *name, u32 min, u32 max, u32 *value);
int textdisp_read_choice(struct device *dev, const char *name, const char * const *words,
			 u8 *index);
int textdisp_read_clock(struct device *dev, u32 default_hz, u32 max_hz,
			struct textdisp_serial *serial);
int textdisp_read_rotation(struct device *dev, bool *rotated);
int textdisp_read_rom(struct device *dev, const char *name, const struct textdisp_rom **rom);
int textdisp_link(struct device *dev, const char *name, struct device *supplier);
int textdisp_get_gpios(struct device *dev, const char *id, enum gpiod_flags flags,
		       struct gpio_desc **gpios, unsigned int min, unsigned int max);

#endif
