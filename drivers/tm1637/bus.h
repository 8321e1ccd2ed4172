/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TM1637_BUS_H
#define TM1637_BUS_H

#include "../core/textdisp.h"

struct tm1637_bus {
	struct textdisp_bus io;
	struct gpio_desc *clk;
	struct gpio_desc *dio;
	unsigned int pulse_ns;
};

int tm1637_bus_probe(struct tm1637_bus *bus, struct device *dev);
void tm1637_bus_idle(struct tm1637_bus *bus);
bool tm1637_bus_write(struct tm1637_bus *bus, const u16 *frame, unsigned int len);

#endif
