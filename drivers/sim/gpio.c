// SPDX-License-Identifier: GPL-2.0-only
/*
 * The GPIO controller, which passes the edges of its lines to the chips.
 *
 * A GPIO call takes longer here than several of the limits, and would hide a
 * missing delay. So a chip's clock stands still for the length of each call to
 * its lines, gpiolib's share included: it sees an infinitely fast host.
 */
#include <linux/bitmap.h>
#include <linux/delay.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/timekeeping.h>

#include "compat.h"
#include "sim.h"

enum sim_access { SIM_READ, SIM_WRITE, SIM_OUTPUT, SIM_INPUT };

void sim_write_lines(struct sim *sim, u64 mask, u64 levels)
{
	struct sim_chip *chip;

	sim->levels = (sim->levels & ~mask) | (levels & mask);
	mask &= sim->outputs;

	list_for_each_entry(chip, &sim->chips, entry)
		if (chip->lines & mask)
			for (int pin = 0; pin < SIM_PINS; pin++)
				if (chip->line[pin] & mask)
					sim_chip_set_pin(chip, pin, levels & chip->line[pin]);
}

static void sim_turn_line(struct sim *sim, u64 line, bool output)
{
	struct sim_chip *chip;

	sim->outputs = output ? sim->outputs | line : sim->outputs & ~line;

	list_for_each_entry(chip, &sim->chips, entry) {
		for (int pin = 0; pin < SIM_PINS; pin++) {
			if ((chip->line[pin] & chip->lines) != line)
				continue;

			if (output)
				__set_bit(pin, &chip->driven);
			else
				sim_chip_let_go(chip, pin);
		}
	}
}

/* An input has a pull-up. */
static bool sim_read_line(struct sim *sim, u64 line)
{
	struct sim_chip *chip;
	bool level = true;

	if (sim->outputs & line)
		return sim->levels & line;

	list_for_each_entry(chip, &sim->chips, entry)
		for (int pin = 0; pin < SIM_PINS; pin++)
			if ((chip->line[pin] & chip->lines) == line)
				level &= sim_chip_sample(chip, pin);

	return level;
}

static int sim_carry_out(struct sim *sim, enum sim_access access, u64 mask, u64 levels)
{
	if (sim->fail_after) {
		sim->fail_after--;
	} else if (sim->fail_for) {
		sim->fail_for--;
		return -EIO;
	}

	if (sim->posted_mask)
		sim_write_lines(sim, sim->posted_mask, sim->posted_levels);
	sim->posted_mask = 0;

	if (access == SIM_READ)
		return sim->write_only ? -EIO : sim_read_line(sim, mask);

	if (access != SIM_WRITE)
		sim_turn_line(sim, mask, access == SIM_OUTPUT);

	if (access == SIM_WRITE && sim->posted) {
		sim->posted_mask = mask;
		sim->posted_levels = levels;
	} else if (access != SIM_INPUT) {
		sim_write_lines(sim, mask, levels);
	}

	return 0;
}

static int sim_access(struct gpio_chip *gpio, enum sim_access access, u64 mask, u64 levels)
{
	struct sim *sim = container_of(gpio, struct sim, gpio);
	bool atomic = irqs_disabled() || preempt_count();
	struct sim_chip *chip;
	s64 entered;
	u64 touched;
	int ret;

	if (sim->access_us)
		usleep_range(sim->access_us, sim->access_us);

	spin_lock(&sim->lock);
	entered = ktime_get_ns();
	if (mask & (mask - 1))
		entered -= sim->array_ns[min_t(int, hweight64(mask), SIM_ARRAY_LINES)];
	sim->gap_ns = entered - sim->left_ns;

	touched = mask | sim->posted_mask;
	list_for_each_entry(chip, &sim->chips, entry)
		if (chip->lines & touched)
			sim_chip_set_clock(chip, entered);

	ret = sim_carry_out(sim, access, mask, levels);

	sim->left_ns = ktime_get_ns();
	list_for_each_entry(chip, &sim->chips, entry) {
		if (!(chip->lines & touched))
			continue;

		chip->skew -= sim->left_ns - entered + sim->least_gap_ns;
		chip->counts.call_ns += sim->left_ns - entered + sim->mean_gap_ns;
		chip->counts.calls++;
		if (atomic)
			sim_breach(chip, "atomic");
	}
	spin_unlock(&sim->lock);

	return ret;
}

/* A strict pin controller refuses a pin that it has given to another function. */
static int sim_request(struct gpio_chip *gpio, unsigned int line)
{
	struct sim *sim = container_of(gpio, struct sim, gpio);
	bool muxed;

	spin_lock(&sim->lock);
	muxed = sim->muxed & BIT_ULL(line);
	spin_unlock(&sim->lock);

	return muxed ? -EINVAL : 0;
}

static int sim_get(struct gpio_chip *gpio, unsigned int line)
{
	return sim_access(gpio, SIM_READ, BIT_ULL(line), 0);
}

static gpio_set_result_t sim_set(struct gpio_chip *gpio, unsigned int line, int level)
{
	return gpio_set_result(sim_access(gpio, SIM_WRITE, BIT_ULL(line), level ? U64_MAX : 0));
}

static gpio_set_result_t sim_set_multiple(struct gpio_chip *gpio, unsigned long *mask,
					  unsigned long *bits)
{
	u64 lines, levels;

	bitmap_to_arr64(&lines, mask, SIM_LINES);
	bitmap_to_arr64(&levels, bits, SIM_LINES);

	return gpio_set_result(sim_access(gpio, SIM_WRITE, lines, levels));
}

static int sim_direction_input(struct gpio_chip *gpio, unsigned int line)
{
	return sim_access(gpio, SIM_INPUT, BIT_ULL(line), 0);
}

static int sim_direction_output(struct gpio_chip *gpio, unsigned int line, int level)
{
	return sim_access(gpio, SIM_OUTPUT, BIT_ULL(line), level ? U64_MAX : 0);
}

static int sim_get_direction(struct gpio_chip *gpio, unsigned int line)
{
	struct sim *sim = container_of(gpio, struct sim, gpio);
	bool output;

	spin_lock(&sim->lock);
	output = sim->outputs & BIT_ULL(line);
	spin_unlock(&sim->lock);

	return output ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

int sim_add_gpio(struct sim *sim)
{
	int err;

	sim->gpio = (struct gpio_chip){
		.label = dev_name(sim->dev),
		.parent = sim->dev,
		.fwnode = device_get_named_child_node(sim->dev, "bank"),
		.owner = THIS_MODULE,
		.base = -1,
		.ngpio = SIM_LINES,
		.can_sleep = sim->access_us,
		.request = sim_request,
		.get = sim_get,
		.GPIO_SET(set) = sim_set,
		.GPIO_SET(set_multiple) = sim_set_multiple,
		.direction_input = sim_direction_input,
		.direction_output = sim_direction_output,
		.get_direction = sim_get_direction,
	};

	err = devm_gpiochip_add_data(sim->dev, &sim->gpio, NULL);
	fwnode_handle_put(sim->gpio.fwnode);
	if (err)
		return err;

	return sim->access_us ? 0 : sim_calibrate(sim);
}
