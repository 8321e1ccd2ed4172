/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_TWO_WIRE_H
#define TEXTDISP_TWO_WIRE_H

#include <linux/bits.h>
#include <linux/types.h>

#include "bus.h"

/* A frame is a list of bytes. This marks those that follow a start. */
#define TEXTDISP_START	BIT(8)

/**
 * struct textdisp_two_wire - a bus like I2C, but for one chip and without an address
 * @io: the current transfer
 * @lines: CLK and DIO
 * @high_bit_first: the order of a byte's bits, which the driver sets
 */
struct textdisp_two_wire {
	struct textdisp_bus io;
	struct textdisp_serial lines;
	bool high_bit_first;
};

int textdisp_two_wire_probe(struct textdisp_two_wire *wire, struct device *dev, u32 default_hz,
			    u32 max_hz);
int textdisp_two_wire_send(struct textdisp_two_wire *wire, const u16 *frame, unsigned int len,
			   bool get_in_step);

#endif
