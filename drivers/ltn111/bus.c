// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LTN111's parallel bus. The controller takes RS and R/W as E rises and
 * the data as it falls, so the data can be set together with the rise.
 */
#include <linux/delay.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "bus.h"
#include "frame.h"

#define ADDRESS_SETUP_NS	140
#define E_HIGH_NS		450	/* covers data set-up, 195, and the delay of a read, 320 */
#define E_CYCLE_NS		1000	/* the rest of it covers the hold times */
#define WAKE_NS			4100000
#define BUSY_POLL_US		20

/* Execution times: 40 µs and 1.64 ms at 250 kHz */
#define FAST_CYCLES		10
#define SLOW_CYCLES		410

#define DEFAULT_OSCILLATOR_HZ	190000
#define MIN_OSCILLATOR_HZ	50000
#define MAX_OSCILLATOR_HZ	1000000

int ltn111_bus_probe(struct ltn111_bus *bus, struct device *dev, unsigned int clear_ns)
{
	u32 hz = DEFAULT_OSCILLATOR_HZ;
	int ret;

	bus->dev = dev;

	ret = textdisp_read_u32(dev, "philips,oscillator-hz", MIN_OSCILLATOR_HZ, MAX_OSCILLATOR_HZ,
				&hz);
	if (ret)
		return ret;
	bus->cycle_ns = DIV_ROUND_UP((u32)NSEC_PER_SEC, hz);
	bus->slow_ns = max(SLOW_CYCLES * bus->cycle_ns, clear_ns);

	/* E first: once it is low, the controller ignores the other lines and drives none. */
	ret = textdisp_get_gpios(dev, "enable", GPIOD_OUT_LOW, bus->enable, 1, LTN111_CONTROLLERS);
	if (ret < 0)
		return ret;
	bus->controllers = ret;

	ret = textdisp_get_gpios(dev, "rs", GPIOD_OUT_LOW, &bus->rs, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "rw", GPIOD_OUT_LOW, &bus->rw, 0, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "data", GPIOD_OUT_LOW, bus->lines, 4, LTN111_DATA_LINES);
	if (ret < 0)
		return ret;
	if (ret % 4)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %d lines, but needs 4 or 8\n",
				     ret);

	bus->width = ret;

	bus->use_busy_flag = device_property_present(dev, "philips,use-busy-flag");
	if (bus->use_busy_flag && !bus->rw)
		return dev_err_probe(dev, -EINVAL, "philips,use-busy-flag needs rw-gpios\n");

	return 0;
}

static struct gpio_desc *ltn111_e(const struct ltn111_bus *bus)
{
	return bus->lines[bus->width];
}

static void ltn111_bus_end_strobe(struct ltn111_bus *bus)
{
	textdisp_bus_edge(&bus->io, ltn111_e(bus), false, E_CYCLE_NS - E_HIGH_NS);
}

static void ltn111_bus_select(struct ltn111_bus *bus, bool data)
{
	if (bus->rs_level != data)
		textdisp_bus_edge(&bus->io, bus->rs, data, ADDRESS_SETUP_NS);
	bus->rs_level = data;
}

/* The side that lets go of the data lines does so before the other takes them. */
static void ltn111_bus_turn(struct ltn111_bus *bus, bool read)
{
	if (!read)
		textdisp_bus_edge(&bus->io, bus->rw, false, ADDRESS_SETUP_NS);

	for (unsigned int i = 0; i < bus->width; i++)
		textdisp_bus_turn(&bus->io, bus->lines[i], read);

	if (read)
		textdisp_bus_edge(&bus->io, bus->rw, true, ADDRESS_SETUP_NS);
}

/*
 * Ends whatever a failed transfer left unfinished. A controller that is out of
 * step may have made a slow instruction of the last frame, or of noise.
 */
void ltn111_bus_idle(struct ltn111_bus *bus)
{
	for (unsigned int i = 0; i < bus->controllers; i++) {
		bus->lines[bus->width] = bus->enable[i];
		ltn111_bus_end_strobe(bus);
	}
	if (bus->rw)
		ltn111_bus_turn(bus, false);
	bus->rs_level = true;
	ltn111_bus_select(bus, false);

	bus->ready = ktime_add_ns(ktime_get(), bus->slow_ns);
}

static bool ltn111_bus_read_flag(struct ltn111_bus *bus)
{
	bool busy;

	textdisp_bus_edge(&bus->io, ltn111_e(bus), true, E_HIGH_NS);
	busy = textdisp_bus_get(&bus->io, bus->lines[bus->width - 1]);
	ltn111_bus_end_strobe(bus);

	if (bus->width == 4) {
		textdisp_bus_edge(&bus->io, ltn111_e(bus), true, E_HIGH_NS);
		ltn111_bus_end_strobe(bus);
	}

	return busy;
}

static void ltn111_bus_poll(struct ltn111_bus *bus)
{
	ktime_t limit = ktime_add_ns(bus->ready, bus->slow_ns);

	ltn111_bus_select(bus, false);
	ltn111_bus_turn(bus, true);

	for (;;) {
		bool late = ktime_after(ktime_get(), limit);

		if (!ltn111_bus_read_flag(bus))
			break;
		if (late) {
			dev_warn(bus->dev, "the busy flag stays set; waiting by the clock instead\n");
			bus->use_busy_flag = false;
			break;
		}
		usleep_range(BUSY_POLL_US, 2 * BUSY_POLL_US);
	}

	ltn111_bus_turn(bus, false);
}

static void ltn111_bus_strobe(struct ltn111_bus *bus, u8 value)
{
	textdisp_bus_set_array(&bus->io, bus->lines, bus->width + 1, value | BIT(bus->width));
	textdisp_bus_hold(&bus->io, ltn111_e(bus), E_HIGH_NS);
	ltn111_bus_end_strobe(bus);
}

static unsigned int ltn111_execution_ns(const struct ltn111_bus *bus, u16 word)
{
	if (word & LTN111_WAKE)
		return max_t(unsigned int, bus->slow_ns, WAKE_NS);

	return word & LTN111_SLOW ? bus->slow_ns : FAST_CYCLES * bus->cycle_ns;
}

/* Each word waits for the one before it, so a frame ends with its last edge. */
void ltn111_bus_write(struct ltn111_bus *bus, unsigned int controller, const u16 *frame,
		      unsigned int len)
{
	bus->lines[bus->width] = bus->enable[controller];

	for (; len-- && !bus->io.error; frame++) {
		u8 byte = *frame;

		if (bus->use_busy_flag && !((bus->last | *frame) & LTN111_SINGLE))
			ltn111_bus_poll(bus);
		else
			textdisp_sleep_until(bus->ready);

		ltn111_bus_select(bus, *frame & LTN111_DATA);
		ltn111_bus_strobe(bus, byte >> (8 - bus->width));
		if (bus->width == 4 && !(*frame & LTN111_SINGLE))
			ltn111_bus_strobe(bus, byte & 0x0f);

		bus->last = *frame;
		bus->ready = ktime_add_ns(ktime_get(), ltn111_execution_ns(bus, *frame));
	}
}
