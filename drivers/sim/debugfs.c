// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files: a directory for the controller, and in it one for each chip.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

#include "compat.h"
#include "sim.h"

static int sim_glass_show(struct seq_file *out, void *unused)
{
	char *text = kmalloc(SIM_GLASS_SIZE, GFP_KERNEL);
	struct sim_chip *chip = out->private;

	if (!text)
		return -ENOMEM;

	spin_lock(&chip->sim->lock);
	sim_chip_glass(chip, text);
	spin_unlock(&chip->sim->lock);

	seq_printf(out, "%s\n", text);
	kfree(text);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_glass);

static int sim_film_show(struct seq_file *out, void *unused)
{
	struct sim_chip *chip = out->private;

	spin_lock(&chip->sim->lock);
	if (chip->film)
		seq_write(out, chip->film, chip->film_len);
	spin_unlock(&chip->sim->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_film);

static int sim_state_show(struct seq_file *out, void *unused)
{
	struct sim_chip *chip = out->private;
	const struct sim_counts *counts = &chip->counts;

	spin_lock(&chip->sim->lock);
	seq_puts(out, "breaches");
	for (int i = 0; i < SIM_LIMITS && counts->breaches[i].name; i++)
		seq_printf(out, " %s=%u", counts->breaches[i].name, counts->breaches[i].count);
	seq_printf(out, "\nedges %u\nclocks %u\nselects %u\ncalls %u\n",
		   counts->edges, counts->clocks, counts->selects, counts->calls);
	seq_printf(out, "call-ns %lld\nfirst-ns %lld\nlast-ns %lld\npower %d\n",
		   counts->call_ns, counts->first_ns, counts->last_ns, sim_level(chip, SIM_VDD));
	if (chip->model->state)
		chip->model->state(chip, out);
	spin_unlock(&chip->sim->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_state);

static int sim_pwm_show(struct seq_file *out, void *unused)
{
	struct sim *sim = out->private;

	spin_lock(&sim->lock);
	seq_printf(out, "%u %u\n", sim->pwm[0], sim->pwm[1]);
	spin_unlock(&sim->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_pwm);

static int sim_start_film(struct sim_chip *chip)
{
	char *film = kvmalloc(SIM_FILM_SIZE, GFP_KERNEL);

	if (!film)
		return -ENOMEM;

	spin_lock(&chip->sim->lock);
	swap(chip->film, film);
	chip->film_len = 0;
	chip->film_last = 0;
	sim_chip_film(chip);
	spin_unlock(&chip->sim->lock);
	kvfree(film);

	return 0;
}

static int sim_run_on_chip(void *data, const char *verb, char *args)
{
	struct sim_chip *chip = data;
	int err;

	if (!strcmp(verb, "film"))
		return sim_start_film(chip);

	spin_lock(&chip->sim->lock);
	sim_chip_set_clock(chip, ktime_get_ns());
	err = sim_chip_command(chip, verb, args);
	sim_chip_film(chip);
	spin_unlock(&chip->sim->lock);

	return err;
}

/* One write is one command. */
static ssize_t sim_run(struct file *file, const char __user *buf, size_t count,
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

static ssize_t sim_chip_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	return sim_run(file, buf, count, sim_run_on_chip);
}

static const struct file_operations sim_chip_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_chip_write,
};

void sim_add_chip_files(struct sim_chip *chip)
{
	chip->dir = debugfs_create_dir(chip->name, chip->sim->dir);
	debugfs_create_file("control", 0200, chip->dir, chip, &sim_chip_fops);
	debugfs_create_file("film", 0444, chip->dir, chip, &sim_film_fops);
	debugfs_create_file("glass", 0444, chip->dir, chip, &sim_glass_fops);
	debugfs_create_file("state", 0444, chip->dir, chip, &sim_state_fops);
}

static int sim_set_mode(struct sim *sim, const char *verb, char *args)
{
	unsigned int first, second;
	int err = sim_number(&args, UINT_MAX, &first);

	spin_lock(&sim->lock);
	if (!err && !strcmp(verb, "posted")) {
		sim->posted = first;
	} else if (!err && !strcmp(verb, "write-only")) {
		sim->write_only = first;
	} else if (!err && !strcmp(verb, "mux")) {
		sim->muxed = first < SIM_LINES ? BIT_ULL(first) : 0;
	} else if (!err && !strcmp(verb, "fail") && !sim_number(&args, UINT_MAX, &second)) {
		sim->fail_after = first;
		sim->fail_for = GPIO_SET_CAN_FAIL ? second : 0;
		err = sim->fail_for == second ? 0 : -EOPNOTSUPP;
	} else {
		err = -EINVAL;
	}
	spin_unlock(&sim->lock);

	return err;
}

static int sim_run_on_controller(void *data, const char *verb, char *args)
{
	struct sim *sim = data;
	int err = 0;

	mutex_lock(&sim->plug_lock);
	if (!strcmp(verb, "plug"))
		err = sim_plug(sim, args);
	else if (!strcmp(verb, "unplug"))
		sim_unplug_all(sim);
	else
		err = sim_set_mode(sim, verb, args);
	mutex_unlock(&sim->plug_lock);

	return err;
}

static ssize_t sim_write(struct file *file, const char __user *buf, size_t count, loff_t *pos)
{
	return sim_run(file, buf, count, sim_run_on_controller);
}

static const struct file_operations sim_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_write,
};

static void sim_remove_debugfs(void *data)
{
	struct sim *sim = data;

	debugfs_lookup_and_remove("control", sim->dir);
	sim_unplug_all(sim);
	debugfs_remove(sim->dir);
}

int sim_add_debugfs(struct sim *sim, struct dentry *root)
{
	sim->dir = debugfs_create_dir(dev_name(sim->dev), root);
	debugfs_create_file("control", 0200, sim->dir, sim, &sim_fops);
	debugfs_create_file("pwm", 0444, sim->dir, sim, &sim_pwm_fops);
	debugfs_create_bool("pwm0-enabled", 0444, sim->dir, &sim->pwm_enabled[0]);

	return devm_add_action_or_reset(sim->dev, sim_remove_debugfs, sim);
}
