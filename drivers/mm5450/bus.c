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

	ret = textdisp_read_clock(dev, DEFAULT_HZ, MAX_HZ, &bus->serial);
	if (ret)
		return ret;

	ret = textdisp_get_gpios(dev, "clock", GPIOD_OUT_LOW, &bus->serial.clock, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "data", GPIOD_OUT_LOW, &bus->serial.data, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "enable", GPIOD_OUT_LOW, bus->enable, 0,
				 ARRAY_SIZE(bus->enable));
	if (ret < 0)
		return ret;
	bus->modules = max(ret, 1);

	return 0;
}

/* It ends with both lines low, so that a stray clock is no start bit. */
static void mm5450_bus_shift(struct mm5450_bus *bus, u64 frame)
{
	struct gpio_desc *both[] = { bus->serial.data, bus->serial.clock };

	textdisp_bus_shift(&bus->io, &bus->serial, frame, MM5450_FRAME_BITS, 0);
	textdisp_bus_set_array(&bus->io, both, ARRAY_SIZE(both), 0);
}

/*
 * The chip has no reset. A frame's worth of zeros ends one that it is in the
 * middle of, and does nothing to a chip that is waiting for a start bit.
 * Deselected chips shift in zeros too, so once serves them all.
 */
void mm5450_bus_flush(struct mm5450_bus *bus)
{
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
