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

void textdisp_bus_begin(struct textdisp_bus *bus);
void textdisp_bus_set(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level);
void textdisp_bus_set_array(struct textdisp_bus *bus, struct gpio_desc **gpios,
			    unsigned int count, unsigned long levels);
void textdisp_bus_turn(struct textdisp_bus *bus, struct gpio_desc *gpio, bool input);
bool textdisp_bus_get(struct textdisp_bus *bus, struct gpio_desc *gpio);
void textdisp_bus_hold(struct textdisp_bus *bus, struct gpio_desc *gpio, unsigned int ns);
void textdisp_bus_edge(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level,
		       unsigned int ns);
void textdisp_bus_shift(struct textdisp_bus *bus, struct gpio_desc *clock, struct gpio_desc *data,
			u32 word, unsigned int count, unsigned int ns);
void textdisp_sleep_until(ktime_t time);

#endif
