// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands that every chip takes.
 */
#include <linux/fs.h>
#include <linux/kstrtox.h>
#include <linux/slab.h>

#include "sim.h"

/* Takes the next word off @text. Returns "" at the end. */
char *sim_word(char **text)
{
	char *word = skip_spaces(*text);

	*text = word + strcspn(word, " \t\n");
	if (**text)
		*(*text)++ = '\0';

	return word;
}

int sim_number(char **text, unsigned int max, unsigned int *value)
{
	return kstrtouint(sim_word(text), 0, value) ?: *value > max ? -ERANGE : 0;
}

/* One write is one command. */
ssize_t sim_run(struct file *file, const char __user *buf, size_t count,
		int (*run)(void *data, const char *verb, char *args))
{
	char *text, *args, *verb;
	int err;

	if (count > SIM_FILM_SIZE)
		return -E2BIG;

	text = memdup_user_nul(buf, count);
	if (IS_ERR(text))
		return PTR_ERR(text);

	args = text;
	verb = sim_word(&args);
	err = run(file->private_data, verb, args);
	kfree(text);

	return err ?: count;
}

int sim_find_pin(const struct sim_model *model, const char *name)
{
	return match_string(model->pins, SIM_PINS, name);
}

/* One step of a waveform: +NS, PIN=0, PIN=1, PIN=z to let go of it, or PIN=? to read it. */
static int sim_play_step(struct sim_chip *chip, char *step)
{
	char *name;
	u64 ns;
	int pin;

	if (*step == '+') {
		if (kstrtou64(step, 10, &ns) || ns > 3600ULL * NSEC_PER_SEC)
			return -EINVAL;
		chip->skew += ns;
		sim_chip_wait(chip, chip->now + ns);
		return 0;
	}

	name = strsep(&step, "=");
	pin = sim_find_pin(chip->model, name);
	if (pin < 0 || !step || strlen(step) != 1 || !strchr("01z?", *step))
		return -EINVAL;

	if (*step == '0' || *step == '1') {
		__set_bit(pin, &chip->driven);
		sim_chip_set_pin(chip, pin, *step == '1');
	} else {
		sim_chip_let_go(chip, pin);
	}
	if (*step == '?')
		sim_chip_sample(chip, pin);

	return 0;
}

static int sim_play(struct sim_chip *chip, char *steps)
{
	int err = 0;

	for (char *step = sim_word(&steps); *step && !err; step = sim_word(&steps))
		err = sim_play_step(chip, step);

	return err;
}

static int sim_plan_fault(struct sim_chip *chip, enum sim_fault fault, char *args)
{
	int err = sim_number(&args, UINT_MAX, &chip->fault_in);

	if (!err && fault == SIM_STRAY) {
		err = sim_find_pin(chip->model, sim_word(&args));
		chip->fault_pin = err;
	}
	chip->fault = err < 0 ? SIM_NO_FAULT : fault;

	return min(err, 0);
}

static int sim_spoil(struct sim_chip *chip, char *args)
{
	struct rnd_state rnd;
	unsigned int seed;
	int err;

	err = sim_number(&args, UINT_MAX, &seed);
	if (err)
		return err;

	/* Seeds that are close together start out alike. */
	prandom_seed_state(&rnd, seed);
	for (int i = 0; i < 16; i++)
		prandom_u32_state(&rnd);
	chip->model->spoil(chip, &rnd);

	return 0;
}

int sim_chip_command(struct sim_chip *chip, const char *verb, char *args)
{
	if (!strcmp(verb, "play"))
		return sim_play(chip, args);
	if (!strcmp(verb, "stray"))
		return sim_plan_fault(chip, SIM_STRAY, args);
	if (!strcmp(verb, "lose"))
		return sim_plan_fault(chip, SIM_LOSE, args);
	if (!strcmp(verb, "cut"))
		return sim_plan_fault(chip, SIM_CUT, args);
	if (!strcmp(verb, "spoil") && chip->model->spoil)
		return sim_spoil(chip, args);
	if (strcmp(verb, "reset"))
		return chip->model->command ? chip->model->command(chip, verb, args) : -EINVAL;

	memset(&chip->counts, 0, sizeof(chip->counts));
	chip->fault = SIM_NO_FAULT;

	return 0;
}
