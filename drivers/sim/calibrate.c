// SPDX-License-Identifier: GPL-2.0-only
/*
 * The part of a GPIO call that the controller cannot time from within: the
 * way out of one call and through gpiolib into the next.
 */
#include <linux/gpio/consumer.h>
#include <linux/gpio/machine.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/slab.h>

#include "chips/models.h"

#define LINE	(SIM_LINES - 1)
#define ROUNDS	4
#define CALLS	32

/* In turns of write, write, read, read. The quickest round had no interrupt. */
static void sim_time_calls(struct sim *sim, struct gpio_desc *line)
{
	s64 least = S64_MAX, least_round = S64_MAX;

	for (int round = 0; round < ROUNDS; round++) {
		s64 sum = 0;

		for (int call = 0; call < CALLS; call++) {
			if (call % 4 < 2)
				gpiod_set_value(line, 0);
			else
				gpiod_get_value(line);
			least = min(least, sim->gap_ns);
			sum += sim->gap_ns;
		}
		least_round = min(least_round, sum);
	}

	sim->least_gap_ns = least;
	sim->mean_gap_ns = div_s64(least_round, CALLS);
}

static void sim_time_array(struct sim *sim, struct gpio_desc *line, unsigned int count)
{
	struct gpio_desc *lines[SIM_ARRAY_LINES];
	unsigned long levels = 0;
	s64 least = S64_MAX;

	for (unsigned int i = 0; i < count; i++)
		lines[i] = line;

	for (int round = 0; round < ROUNDS; round++) {
		gpiod_get_value(line);
		gpiod_set_array_value(count, lines, NULL, &levels);
		least = min(least, sim->gap_ns);
	}

	sim->array_ns[count] = max_t(s64, least - sim->mean_gap_ns, 0);
}

/* Updating a chip's counts is on that way too, so one with no pins stands in. */
int sim_calibrate(struct sim *sim)
{
	struct gpio_desc *line;
	struct sim_chip *chip;

	chip = kzalloc(sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->model = &sim_digit;
	chip->lines = BIT_ULL(LINE);
	mutex_lock(&sim->plug_lock);
	spin_lock(&sim->lock);
	list_add(&chip->entry, &sim->chips);
	spin_unlock(&sim->lock);

	line = gpiochip_request_own_desc(&sim->gpio, LINE, "calibration",
					 GPIO_LOOKUP_FLAGS_DEFAULT, GPIOD_OUT_LOW);
	if (!IS_ERR(line)) {
		sim_time_calls(sim, line);
		for (unsigned int count = 2; count <= SIM_ARRAY_LINES; count++)
			sim_time_array(sim, line, count);
		gpiochip_free_own_desc(line);
	}

	spin_lock(&sim->lock);
	list_del(&chip->entry);
	spin_unlock(&sim->lock);
	mutex_unlock(&sim->plug_lock);
	kfree(chip);

	return PTR_ERR_OR_ZERO(line);
}
