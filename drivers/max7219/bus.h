/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MAX7219_BUS_H
#define MAX7219_BUS_H

#include "../core/textdisp.h"
#include "frame.h"

struct max7219_bus {
	struct textdisp_bus io;
	struct textdisp_serial serial;
	struct gpio_desc *load;
	u32 modules;
};

int max7219_bus_probe(struct max7219_bus *bus, struct device *dev);
void max7219_bus_write(struct max7219_bus *bus, const struct max7219_frame *frames);

#endif
