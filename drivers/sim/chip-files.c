// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip's directory in debugfs.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/timekeeping.h>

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
