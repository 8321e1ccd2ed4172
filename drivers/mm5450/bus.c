// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MM5450's serial bus. Data is sampled as the clock rises. Half a period
 * of the fastest clock, 1000 ns, covers every other limit: 950 ns for a pulse,
 * 400 ns for the set-up of enable, 300 ns for the set-up and hold of data.
 */
#include <linux/minmax.h>

#include "bus.h"
#include "frame.h"

#define DEFAULT_HZ	400000
#define MAX_HZ		500000

int mm5450_bus_probe(struct mm5450_bus *bus, struct device *dev)
{
	int ret;

	ret = textdisp_read_pulse(dev, DEFAULT_HZ, MAX_HZ, &bus->pulse_ns);
	if (ret)
		return ret;

	ret = textdisp_get_gpios(dev, "clock", GPIOD_OUT_LOW, &bus->clock, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "data", GPIOD_OUT_LOW, &bus->data, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "enable", GPIOD_OUT_LOW, bus->enable, 0,
				 ARRAY_SIZE(bus->enable));
	if (ret < 0)
		return ret;
	bus->modules = max(ret, 1);

	return 0;
}

/* Starts and ends with clock and data low. The data changes as the clock falls. */
static void mm5450_bus_shift(struct mm5450_bus *bus, u64 frame)
{
	struct gpio_desc *both[] = { bus->data, bus->clock };
	bool level = false;

	for (int i = 0; i <= MM5450_FRAME_BITS; i++, frame >>= 1) {
		if (level != (frame & 1))
			textdisp_bus_set_array(&bus->io, both, ARRAY_SIZE(both), !level);
		else if (i)
			textdisp_bus_set(&bus->io, bus->clock, false);
		level = frame & 1;

		textdisp_bus_hold(&bus->io, bus->clock, bus->pulse_ns);
		if (i < MM5450_FRAME_BITS)
			textdisp_bus_edge(&bus->io, bus->clock, true, bus->pulse_ns);
	}
}

/*
 * The chip has no reset. A frame's worth of zeros ends one that it is in the
 * middle of, and does nothing to a chip that is waiting for a start bit.
 * Deselected chips shift in zeros too, so once serves them all.
 */
void mm5450_bus_flush(struct mm5450_bus *bus)
{
	textdisp_bus_edge(&bus->io, bus->clock, false, 0);
	textdisp_bus_set(&bus->io, bus->data, false);
	for (unsigned int module = 0; module < bus->modules; module++)
		textdisp_bus_set(&bus->io, bus->enable[module], false);

	mm5450_bus_shift(bus, 0);
}

void mm5450_bus_write(struct mm5450_bus *bus, unsigned int module, u64 frame)
{
	textdisp_bus_set(&bus->io, bus->enable[module], true);
	mm5450_bus_shift(bus, frame);
	textdisp_bus_set(&bus->io, bus->enable[module], false);
}
