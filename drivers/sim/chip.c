// SPDX-License-Identifier: GPL-2.0-only
/*
 * What all chips have: pins, a supply, limits, faults, and glass to watch.
 */
#include <linux/minmax.h>

#include "sim.h"

void sim_breach(struct sim_chip *chip, const char *name)
{
	for (int i = 0; i < SIM_LIMITS; i++) {
		if (!strcmp(chip->counts.breaches[i].name ?: name, name)) {
			chip->counts.breaches[i].name = name;
			chip->counts.breaches[i].count++;
			return;
		}
	}
}

void sim_limit(struct sim_chip *chip, const char *name, s64 since, s64 least_ns)
{
	if (chip->now - since < least_ns)
		sim_breach(chip, name);
}

/* @until is on the chip's own clock. */
void sim_chip_wait(struct sim_chip *chip, s64 until)
{
	chip->now = max(chip->now, until);
	if (chip->model->wait && sim_level(chip, SIM_VDD))
		chip->model->wait(chip);
}

void sim_chip_set_clock(struct sim_chip *chip, s64 kernel_ns)
{
	sim_chip_wait(chip, kernel_ns + chip->skew);
}

void sim_chip_glass(struct sim_chip *chip, char text[SIM_GLASS_SIZE])
{
	struct seq_buf out;

	seq_buf_init(&out, text, SIM_GLASS_SIZE - 1);
	chip->model->glass(chip, &out);
	text[seq_buf_used(&out)] = '\0';
}

/* Adds a line to the film if the glass has changed, and there is room. */
void sim_chip_film(struct sim_chip *chip)
{
	size_t len;
	char *line;

	if (!chip->film || chip->film_len + SIM_GLASS_SIZE > SIM_FILM_SIZE)
		return;

	line = chip->film + chip->film_len;
	sim_chip_glass(chip, line);
	len = strlen(line);
	line[len++] = '\n';

	if (len != chip->film_len - chip->film_last ||
	    memcmp(line, chip->film + chip->film_last, len)) {
		chip->film_last = chip->film_len;
		chip->film_len += len;
	}
}

/* The pins of a PCF8574 are high at power-up. */
void sim_chip_reset(struct sim_chip *chip)
{
	for (int pin = SIM_VDD + 1; chip->address && pin < SIM_PINS; pin++)
		if (chip->line[pin])
			__assign_bit(pin, &chip->level, sim_level(chip, SIM_VDD));

	chip->model->reset(chip);
}

static void sim_chip_edge(struct sim_chip *chip, unsigned int pin)
{
	bool seen = pin == SIM_VDD;

	chip->level ^= BIT(pin);
	if (pin == SIM_VDD)
		sim_chip_reset(chip);
	else if (sim_level(chip, SIM_VDD))
		seen = chip->model->edge(chip, pin, sim_level(chip, pin));

	chip->changed[pin] = chip->now;
	if (seen)
		sim_chip_film(chip);
}

bool sim_chip_sample(struct sim_chip *chip, unsigned int pin)
{
	return !sim_level(chip, SIM_VDD) || !chip->model->sample || chip->model->sample(chip, pin);
}

void sim_chip_cut_power(struct sim_chip *chip)
{
	sim_chip_edge(chip, SIM_VDD);
	sim_chip_edge(chip, SIM_VDD);
}

/* Counts an edge, or a byte on I2C. Returns the fault that strikes there. */
enum sim_fault sim_chip_count_edge(struct sim_chip *chip)
{
	enum sim_fault fault = SIM_NO_FAULT;

	chip->counts.last_ns = chip->now - chip->skew;
	if (!chip->counts.edges++)
		chip->counts.first_ns = chip->counts.last_ns;

	if (chip->fault && !chip->fault_in--)
		swap(fault, chip->fault);

	return fault;
}

void sim_chip_set_pin(struct sim_chip *chip, unsigned int pin, bool level)
{
	enum sim_fault fault;

	if (level == sim_level(chip, pin))
		return;

	fault = sim_chip_count_edge(chip);
	if (fault == SIM_STRAY) {
		sim_chip_edge(chip, chip->fault_pin);
		sim_chip_edge(chip, chip->fault_pin);
	} else if (fault == SIM_CUT) {
		sim_chip_cut_power(chip);
	}

	if (fault != SIM_LOSE)
		sim_chip_edge(chip, pin);
}

void sim_chip_let_go(struct sim_chip *chip, unsigned int pin)
{
	__clear_bit(pin, &chip->driven);
	if (chip->model->pulled_up & BIT(pin))
		sim_chip_set_pin(chip, pin, true);
}
