/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MM5450_BUS_H
#define MM5450_BUS_H

#include "../core/textdisp.h"

struct mm5450_bus {
	struct textdisp_bus io;
	struct textdisp_serial serial;
	struct gpio_desc *enable[TEXTDISP_MAX_MODULES];	/* NULL if that pin is grounded */
	unsigned int modules;
};

int mm5450_bus_probe(struct mm5450_bus *bus, struct device *dev);
void mm5450_bus_flush(struct mm5450_bus *bus);
void mm5450_bus_write(struct mm5450_bus *bus, unsigned int module, u64 frame);

#endif
