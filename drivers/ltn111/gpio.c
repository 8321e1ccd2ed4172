// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LTN111's parallel bus on GPIO lines. The controller takes RS and R/W as E
 * rises and the data as it falls, so the data can be set together with the rise.
 */
#include <linux/delay.h>
#include <linux/property.h>

#include "bus.h"

#define ADDRESS_SETUP_NS	140
#define E_HIGH_NS		450	/* covers data set-up, 195, and the delay of a read, 320 */
#define E_CYCLE_NS		1000	/* the rest of it covers the hold times */
#define BUSY_POLL_US		20

/**
 * struct ltn111_gpio - the lines to the controllers
 * @bus: what the display sees of them
 * @io: the current transfer
 * @dev: for the log
 * @lines: the data lines and then the E in use, which are set in one call
 * @enable: the E of each controller
 * @rs: register select
 * @rw: read/write, or NULL if that pin is grounded
 * @rs_level: what @rs is set to
 * @use_busy_flag: ask the controller when it is ready
 * @last: the last word of a frame that was sent
 * @ready: when the controller is sure to be done with that
 */
struct ltn111_gpio {
	struct ltn111_bus bus;
	struct textdisp_bus io;
	struct device *dev;
	struct gpio_desc *lines[LTN111_DATA_LINES + 1];
	struct gpio_desc *enable[LTN111_CONTROLLERS];
	struct gpio_desc *rs;
	struct gpio_desc *rw;
	bool rs_level;
	bool use_busy_flag;
	u16 last;
	ktime_t ready;
};

static struct gpio_desc *ltn111_e(const struct ltn111_gpio *gpio)
{
	return gpio->lines[gpio->bus.width];
}

static void ltn111_gpio_end_strobe(struct ltn111_gpio *gpio)
{
	textdisp_bus_edge(&gpio->io, ltn111_e(gpio), false, E_CYCLE_NS - E_HIGH_NS);
}

static void ltn111_gpio_select(struct ltn111_gpio *gpio, bool data)
{
	if (gpio->rs_level != data)
		textdisp_bus_edge(&gpio->io, gpio->rs, data, ADDRESS_SETUP_NS);
	gpio->rs_level = data;
}

/* The side that lets go of the data lines does so before the other takes them. */
static void ltn111_gpio_turn(struct ltn111_gpio *gpio, bool read)
{
	if (!read)
		textdisp_bus_edge(&gpio->io, gpio->rw, false, ADDRESS_SETUP_NS);

	for (unsigned int i = 0; i < gpio->bus.width; i++)
		textdisp_bus_turn(&gpio->io, gpio->lines[i], read);

	if (read)
		textdisp_bus_edge(&gpio->io, gpio->rw, true, ADDRESS_SETUP_NS);
}

static void ltn111_gpio_begin(struct ltn111_bus *bus, bool all, bool lit)
{
	struct ltn111_gpio *gpio = container_of(bus, struct ltn111_gpio, bus);

	textdisp_bus_begin(&gpio->io);
	if (!all)
		return;

	for (unsigned int i = 0; i < gpio->bus.controllers; i++) {
		gpio->lines[gpio->bus.width] = gpio->enable[i];
		ltn111_gpio_end_strobe(gpio);
	}
	if (gpio->rw)
		ltn111_gpio_turn(gpio, false);
	gpio->rs_level = true;
	ltn111_gpio_select(gpio, false);

	gpio->ready = ktime_add_ns(ktime_get(), gpio->bus.slow_ns);
}

static bool ltn111_gpio_read_flag(struct ltn111_gpio *gpio)
{
	bool busy;

	textdisp_bus_edge(&gpio->io, ltn111_e(gpio), true, E_HIGH_NS);
	busy = textdisp_bus_get(&gpio->io, gpio->lines[gpio->bus.width - 1]);
	ltn111_gpio_end_strobe(gpio);

	if (gpio->bus.width == 4) {
		textdisp_bus_edge(&gpio->io, ltn111_e(gpio), true, E_HIGH_NS);
		ltn111_gpio_end_strobe(gpio);
	}

	return busy;
}

static void ltn111_gpio_poll(struct ltn111_gpio *gpio)
{
	ktime_t limit = ktime_add_ns(gpio->ready, gpio->bus.slow_ns);

	ltn111_gpio_select(gpio, false);
	ltn111_gpio_turn(gpio, true);

	for (;;) {
		bool late = ktime_after(ktime_get(), limit);

		if (!ltn111_gpio_read_flag(gpio))
			break;
		if (late) {
			dev_warn(gpio->dev,
				 "the busy flag stays set; waiting by the clock instead\n");
			gpio->use_busy_flag = false;
			break;
		}
		usleep_range(BUSY_POLL_US, 2 * BUSY_POLL_US);
	}

	ltn111_gpio_turn(gpio, false);
}

static void ltn111_gpio_strobe(struct ltn111_gpio *gpio, u8 value)
{
	unsigned int width = gpio->bus.width;

	textdisp_bus_set_array(&gpio->io, gpio->lines, width + 1, value | BIT(width));
	textdisp_bus_hold(&gpio->io, ltn111_e(gpio), E_HIGH_NS);
	ltn111_gpio_end_strobe(gpio);
}

/* Each word waits for the one before it, so a frame ends with its last edge. */
static void ltn111_gpio_write(struct ltn111_bus *bus, unsigned int controller, const u16 *frame,
			      unsigned int len)
{
	struct ltn111_gpio *gpio = container_of(bus, struct ltn111_gpio, bus);

	gpio->lines[gpio->bus.width] = gpio->enable[controller];

	for (; len-- && !gpio->io.error; frame++) {
		u8 byte = *frame;

		if (gpio->use_busy_flag && !((gpio->last | *frame) & LTN111_SINGLE))
			ltn111_gpio_poll(gpio);
		else
			textdisp_sleep_until(gpio->ready);

		ltn111_gpio_select(gpio, *frame & LTN111_DATA);
		ltn111_gpio_strobe(gpio, byte >> (8 - gpio->bus.width));
		if (gpio->bus.width == 4 && !(*frame & LTN111_SINGLE))
			ltn111_gpio_strobe(gpio, byte & 0x0f);

		gpio->last = *frame;
		gpio->ready = ktime_add_ns(ktime_get(), ltn111_execution_ns(bus, *frame));
	}
}

static int ltn111_gpio_end(struct ltn111_bus *bus)
{
	return container_of(bus, struct ltn111_gpio, bus)->io.error;
}

static int ltn111_gpio_take_lines(struct ltn111_gpio *gpio, struct device *dev)
{
	int ret;

	/* E first: once it is low, the controller ignores the other lines and drives none. */
	ret = textdisp_get_gpios(dev, "enable", GPIOD_OUT_LOW, gpio->enable, 1, LTN111_CONTROLLERS);
	if (ret < 0)
		return ret;
	gpio->bus.controllers = ret;

	ret = textdisp_get_gpios(dev, "rs", GPIOD_OUT_LOW, &gpio->rs, 1, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "rw", GPIOD_OUT_LOW, &gpio->rw, 0, 1);
	if (ret < 0)
		return ret;

	ret = textdisp_get_gpios(dev, "data", GPIOD_OUT_LOW, gpio->lines, 4, LTN111_DATA_LINES);
	if (ret < 0)
		return ret;
	if (ret % 4)
		return dev_err_probe(dev, -EINVAL, "data-gpios has %d lines, but needs 4 or 8\n",
				     ret);
	gpio->bus.width = ret;

	gpio->use_busy_flag = device_property_present(dev, "philips,use-busy-flag");
	if (gpio->use_busy_flag && !gpio->rw)
		return dev_err_probe(dev, -EINVAL, "philips,use-busy-flag needs rw-gpios\n");

	return 0;
}

struct ltn111_bus *ltn111_gpio_bus(struct device *dev)
{
	struct ltn111_gpio *gpio;
	int err;

	gpio = devm_kzalloc(dev, sizeof(*gpio), GFP_KERNEL);
	if (!gpio)
		return ERR_PTR(-ENOMEM);

	gpio->dev = dev;
	gpio->bus.begin = ltn111_gpio_begin;
	gpio->bus.write = ltn111_gpio_write;
	gpio->bus.end = ltn111_gpio_end;
	err = ltn111_gpio_take_lines(gpio, dev);

	return err ? ERR_PTR(err) : &gpio->bus;
}
