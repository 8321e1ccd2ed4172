/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PT6961_BUS_H
#define PT6961_BUS_H

#include "../core/textdisp.h"
#include "frame.h"

struct pt6961_bus {
	struct textdisp_bus io;
	const struct pt6961_part *part;
	struct textdisp_serial serial;	/* CLK and DIN */
	struct gpio_desc *dout;		/* NULL if it is tied to DIN */
	struct gpio_desc *stb[TEXTDISP_MAX_MODULES];
	unsigned int modules;
};

int pt6961_bus_probe(struct pt6961_bus *bus, struct device *dev);
void pt6961_bus_idle(struct pt6961_bus *bus);
void pt6961_bus_write(struct pt6961_bus *bus, unsigned int module, const u16 *frame,
		      unsigned int len);
int pt6961_bus_read_keys(struct pt6961_bus *bus, struct textdisp *td, u16 keys[][PT6961_KEY_ROWS]);

#endif
