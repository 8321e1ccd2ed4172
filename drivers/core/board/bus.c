// SPDX-License-Identifier: GPL-2.0-only
/*
 * Edges on GPIO lines, never closer together than asked. Interrupts stay on:
 * the chips are static, so a pulse may be stretched without limit.
 */
#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/timekeeping.h>

#include "../../compat.h"
#include "bus.h"

/* Below this, going to sleep costs more than it saves. */
#define SPIN_MAX_NS	12000

/**
 * textdisp_sleep_until() - let other tasks run until a point in time
 * @time: on the clock of ktime_get(); it may have passed
 */
void textdisp_sleep_until(ktime_t time)
{
	s64 ns = ktime_to_ns(ktime_sub(time, ktime_get()));

	if (ns > 0) {
		unsigned long us = DIV_ROUND_UP((u32)ns, NSEC_PER_USEC);

		usleep_range(us, us + us / 64 + 1);
	}
}
EXPORT_SYMBOL_GPL(textdisp_sleep_until);

/**
 * textdisp_bus_begin() - start a transfer
 * @bus: its state; look at @bus->error when it is done
 */
void textdisp_bus_begin(struct textdisp_bus *bus)
{
	bus->error = 0;
	bus->tick_ns = ktime_get_resolution_ns() + 1;
}
EXPORT_SYMBOL_GPL(textdisp_bus_begin);

/**
 * textdisp_bus_set() - set a line, which may take effect later
 * @bus: the transfer
 * @gpio: the line, or NULL if it is not connected
 * @level: its logical level
 */
void textdisp_bus_set(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level)
{
	if (!bus->error)
		bus->error = gpiod_set_value_cansleep(gpio, level);
}
EXPORT_SYMBOL_GPL(textdisp_bus_set);

/**
 * textdisp_bus_set_array() - set several lines, in one transfer if they are on an expander
 * @bus: the transfer
 * @gpios: the lines, which may change in any order
 * @count: how many
 * @levels: a bit for each
 */
void textdisp_bus_set_array(struct textdisp_bus *bus, struct gpio_desc **gpios,
			    unsigned int count, unsigned long levels)
{
	if (!bus->error)
		bus->error = gpiod_set_array_value_cansleep(count, gpios, NULL, &levels);
}
EXPORT_SYMBOL_GPL(textdisp_bus_set_array);

/**
 * textdisp_bus_turn() - make a line an input, or an output that is low
 * @bus: the transfer
 * @gpio: the line
 * @input: which of the two
 */
void textdisp_bus_turn(struct textdisp_bus *bus, struct gpio_desc *gpio, bool input)
{
	if (!bus->error)
		bus->error = input ? gpiod_direction_input(gpio) : gpiod_direction_output(gpio, 0);
}
EXPORT_SYMBOL_GPL(textdisp_bus_turn);

/**
 * textdisp_bus_get() - read a line
 * @bus: the transfer
 * @gpio: the line
 *
 * Return: its logical level, or false after an error.
 */
bool textdisp_bus_get(struct textdisp_bus *bus, struct gpio_desc *gpio)
{
	int level = bus->error ?: gpiod_get_value_cansleep(gpio);

	if (level < 0)
		bus->error = level;

	return level > 0;
}
EXPORT_SYMBOL_GPL(textdisp_bus_get);

/*
 * Writes to a controller behind PCIe, as on the Raspberry Pi 5, are posted
 * and can catch up with each other. A read returns only once they have landed.
 * Its result does not matter: some controllers cannot read their outputs.
 *
 * ndelay() will not do: it may be two timer ticks short, and some machines
 * have a tick of a microsecond.
 */
static __always_inline void textdisp_bus_wait(struct textdisp_bus *bus, struct gpio_desc *gpio,
					      unsigned int ns)
{
	ktime_t end;

	if (bus->error)
		return;
	if (gpio == bus->direct || !gpiod_cansleep(gpio)) {
		bus->direct = gpio;
		gpiod_get_value(gpio);
	}
	if (!ns)
		return;

	ns += bus->tick_ns;
	end = ktime_add_ns(ktime_get(), ns);
	if (ns > SPIN_MAX_NS)
		textdisp_sleep_until(end);
	else
		while (ktime_before(ktime_get(), end))
			cpu_relax();
}

/**
 * textdisp_bus_hold() - wait until a line's level has been at the pin for a time
 * @bus: the transfer
 * @gpio: the line that was last set
 * @ns: the least time
 */
void textdisp_bus_hold(struct textdisp_bus *bus, struct gpio_desc *gpio, unsigned int ns)
{
	textdisp_bus_wait(bus, gpio, ns);
}
EXPORT_SYMBOL_GPL(textdisp_bus_hold);

/**
 * textdisp_bus_edge() - set a line and hold it
 * @bus: the transfer
 * @gpio: the line
 * @level: its logical level
 * @ns: the least time until the next edge on any line
 */
void textdisp_bus_edge(struct textdisp_bus *bus, struct gpio_desc *gpio, bool level,
		       unsigned int ns)
{
	textdisp_bus_set(bus, gpio, level);
	textdisp_bus_hold(bus, gpio, ns);
}
EXPORT_SYMBOL_GPL(textdisp_bus_edge);

/**
 * textdisp_bus_shift() - clock bits out, lowest first
 * @bus: the transfer
 * @serial: the lines; the clock falls first, and ends high
 * @bits: the bits
 * @count: how many
 * @last_ns: the least time for which the clock stays high after the last
 *
 * On a fast bus, a call for each edge would cost as much as the pulse itself.
 */
void textdisp_bus_shift(struct textdisp_bus *bus, const struct textdisp_serial *serial, u64 bits,
			unsigned int count, unsigned int last_ns)
{
	struct gpio_desc *clock = serial->clock, *both[] = { serial->data, clock };
	u64 changes = (bits ^ bits << 1) | 1;

	for (; count; bits >>= 1, changes >>= 1) {
		if (!(changes & 1)) {
			textdisp_bus_set(bus, clock, false);
		} else if (serial->lag_ns) {
			textdisp_bus_edge(bus, clock, false, serial->lag_ns);
			textdisp_bus_set(bus, serial->data, bits & 1);
		} else {
			textdisp_bus_set_array(bus, both, ARRAY_SIZE(both), bits & 1);
		}
		textdisp_bus_wait(bus, clock, serial->low_ns);

		textdisp_bus_set(bus, clock, true);
		if (--count)
			textdisp_bus_wait(bus, clock, serial->high_ns);
	}
	textdisp_bus_wait(bus, clock, max(serial->high_ns, last_ns));
}
EXPORT_SYMBOL_GPL(textdisp_bus_shift);
