/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_SIM_MODELS_H
#define TEXTDISP_SIM_MODELS_H

#include "../sim.h"

extern const struct sim_model sim_digit, sim_hd44780, sim_ht16k33, sim_mm5450, sim_tm1637;
extern const struct sim_model sim_max7219, sim_max7221;
extern const struct sim_model sim_pt6961, sim_pt6964, sim_tm1618, sim_tm1620, sim_tm1628,
	sim_tm1638;
extern const struct sim_model sim_tm1650, sim_aip650, sim_fd655, sim_fd6551;

/* Returns NULL if there is no model of that name. */
static inline const struct sim_model *sim_find_model(const char *name)
{
	static const struct sim_model * const models[] = {
		&sim_digit, &sim_hd44780, &sim_ht16k33, &sim_mm5450, &sim_tm1637,
		&sim_max7219, &sim_max7221,
		&sim_pt6961, &sim_pt6964, &sim_tm1618, &sim_tm1620, &sim_tm1628, &sim_tm1638,
		&sim_tm1650, &sim_aip650, &sim_fd655, &sim_fd6551,
	};

	for (int i = 0; i < ARRAY_SIZE(models); i++)
		if (!strcmp(models[i]->name, name))
			return models[i];

	return NULL;
}

#endif
