/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_BUS_H
#define TEXTDISP_BUS_H

#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/types.h>

/**
 * struct textdisp_bus - the state of a transfer on GPIO lines
 * @error: the first failure; from then on the lines are left alone
 * @tick_ns: the resolution of the clock that times the edges
 * @direct: the last line that was found not to sleep, to save asking at each edge
 */
struct textdisp_bus {
	int error;
	unsigned int tick_ns;
	struct gpio_desc *direct;
};

/**
 * struct textdisp_serial - two lines that carry bits, each taken as the clock rises
 * @data: the line of the bits
 * @clock: the other
 * @low_ns: the least time from a new bit to the clock's rise
 * @high_ns: the least time for which the clock stays high
 * @lag_ns: how long after the clock's fall the data may change; 0 if both change together
 */
struct textdisp_serial {
	struct gpio_desc *data;
	struct gpio_desc *clock;
	unsigned int low_ns;
	unsigned int high_ns;
	unsigned int lag_ns;
};

void textdisp_bus_begin(struct textdisp_bus *bus);
void textdisp_bus_set(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level);
void textdisp_bus_set_array(struct textdisp_bus *bus, struct gpio_desc **gpios,
			    unsigned int count, unsigned long levels);
void textdisp_bus_turn(struct textdisp_bus *bus, struct gpio_desc *gpio, bool input);
bool textdisp_bus_get(struct textdisp_bus *bus, struct gpio_desc *gpio);
void textdisp_bus_hold(struct textdisp_bus *bus, struct gpio_desc *gpio, unsigned int ns);
void textdisp_bus_edge(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level,
		       unsigned int ns);
void textdisp_bus_shift(struct textdisp_bus *bus, const struct textdisp_serial *serial, u64 bits,
			unsigned int count, unsigned int last_ns);
void textdisp_sleep_until(ktime_t time);

#endif
