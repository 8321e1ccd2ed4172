/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LTN111_BUS_H
#define LTN111_BUS_H

#include "../core/textdisp.h"

#define LTN111_DATA_LINES	8
#define LTN111_CONTROLLERS	2

/**
 * struct ltn111_bus - the lines to the controllers
 * @io: the current transfer
 * @dev: for the log
 * @lines: @width data lines and then the E in use, which are set in one call
 * @width: 4 or 8
 * @enable: the E of each controller
 * @controllers: how many there are
 * @rs: register select
 * @rw: read/write, or NULL if that pin is grounded
 * @rs_level: what @rs is set to
 * @use_busy_flag: ask the controller when it is ready
 * @cycle_ns: the period of the controller's oscillator
 * @slow_ns: how long its slowest instruction takes
 * @last: the last word of a frame that was sent
 * @ready: when the controller is sure to be done with that
 */
struct ltn111_bus {
	struct textdisp_bus io;
	struct device *dev;
	struct gpio_desc *lines[LTN111_DATA_LINES + 1];
	unsigned int width;
	struct gpio_desc *enable[LTN111_CONTROLLERS];
	unsigned int controllers;
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	bool rs_level;
	bool use_busy_flag;
	unsigned int cycle_ns;
	unsigned int slow_ns;
	u16 last;
	ktime_t ready;
};

int ltn111_bus_probe(struct ltn111_bus *bus, struct device *dev, unsigned int clear_ns);
void ltn111_bus_idle(struct ltn111_bus *bus);
void ltn111_bus_write(struct ltn111_bus *bus, unsigned int controller, const u16 *frame,
		      unsigned int len);

#endif
