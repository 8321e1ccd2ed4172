/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The two ways to an LCD's controllers: GPIO lines, and a backpack on I2C.
 */
#ifndef LTN111_BUS_H
#define LTN111_BUS_H

#include <linux/minmax.h>

#include "../core/textdisp.h"
#include "frame.h"

#define LTN111_DATA_LINES	8
#define LTN111_CONTROLLERS	2
#define LTN111_WAKE_NS		4100000

struct i2c_client;

/**
 * struct ltn111_bus - what every bus has; embed it in the bus's data
 * @begin: starts a picture. With @all, it ends whatever was left unfinished, and
 *	allows for a slow instruction that a controller out of step has made of it.
 * @write: sends a frame to one controller
 * @end: returns the first error since @begin
 * @width: data lines, 4 or 8
 * @controllers: how many there are
 * @backlight: @begin switches one
 * @fast_ns: how long most instructions take; the display sets this and the rest
 * @slow_ns: how long the slowest does
 * @power_up_ms: how long a controller must be left alone after it gets power
 */
struct ltn111_bus {
	void (*begin)(struct ltn111_bus *bus, bool all, bool lit);
	void (*write)(struct ltn111_bus *bus, unsigned int controller, const u16 *frame,
		      unsigned int len);
	int (*end)(struct ltn111_bus *bus);
	unsigned int width;
	unsigned int controllers;
	bool backlight;
	unsigned int fast_ns;
	unsigned int slow_ns;
	unsigned int power_up_ms;
};

static inline unsigned int ltn111_execution_ns(const struct ltn111_bus *bus, u16 word)
{
	if (word & LTN111_WAKE)
		return max_t(unsigned int, bus->slow_ns, LTN111_WAKE_NS);

	return word & LTN111_SLOW ? bus->slow_ns : bus->fast_ns;
}

/* Each returns a bus that lasts until @dev is unbound, or an error that it has logged. */
struct ltn111_bus *ltn111_gpio_bus(struct device *dev);
struct ltn111_bus *ltn111_backpack_bus(struct device *dev, struct i2c_client *client);

#endif
