// SPDX-License-Identifier: GPL-2.0-only
/*
 * Chips are put on the controller's lines, and taken off again.
 */
#include <linux/debugfs.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

#include "chips/models.h"

static struct sim_chip *sim_find_chip(struct sim *sim, const char *name)
{
	struct sim_chip *chip;

	list_for_each_entry(chip, &sim->chips, entry)
		if (!strcmp(chip->name, name))
			return chip;

	return NULL;
}

static int sim_connect(struct sim_chip *chip, char *pairs)
{
	for (char *pair = sim_word(&pairs); *pair; pair = sim_word(&pairs)) {
		const char *name = strsep(&pair, "=");
		int pin = sim_find_pin(chip->model, name);
		unsigned int number;

		if (!pair || sim_number(&pair, S8_MAX, &number))
			return -EINVAL;

		if (!strcmp(name, "i2c"))
			chip->address = number;
		else if (pin >= 0 && number < SIM_LINES)
			chip->line[pin] = BIT_ULL(number);
		else
			return -EINVAL;
	}

	/* A supply is always a line of the controller. */
	for (int pin = 0; pin < (chip->address ? SIM_VDD + 1 : SIM_PINS); pin++)
		chip->lines |= chip->line[pin];

	return 0;
}

int sim_plug(struct sim *sim, char *args)
{
	const char *name = sim_word(&args);
	const struct sim_model *model = sim_find_model(sim_word(&args));
	struct sim_chip *chip;

	if (!model || sim_find_chip(sim, name))
		return -EINVAL;

	chip = kzalloc(sizeof(*chip) + model->size, GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->sim = sim;
	chip->model = model;
	if (strscpy(chip->name, name, sizeof(chip->name)) < 0 || sim_connect(chip, args)) {
		kfree(chip);
		return -EINVAL;
	}

	for (int pin = 0; pin < SIM_PINS; pin++)
		chip->changed[pin] = SIM_LONG_AGO;
	chip->level = model->idle | (chip->line[SIM_VDD] ? 0 : BIT(SIM_VDD));
	chip->now = ktime_get_ns();
	chip->changed[SIM_VDD] = chip->now;
	sim_chip_reset(chip);

	sim_add_chip_files(chip);

	spin_lock(&sim->lock);
	list_add_tail(&chip->entry, &sim->chips);
	spin_unlock(&sim->lock);

	return 0;
}

void sim_unplug_all(struct sim *sim)
{
	struct sim_chip *chip, *next;

	list_for_each_entry_safe(chip, next, &sim->chips, entry) {
		debugfs_remove(chip->dir);
		spin_lock(&sim->lock);
		list_del(&chip->entry);
		spin_unlock(&sim->lock);
		kvfree(chip->film);
		kfree(chip);
	}
}
