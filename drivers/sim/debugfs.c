// SPDX-License-Identifier: GPL-2.0-only
/*
 * The controller's directory in debugfs.
 */
#include <linux/debugfs.h>
#include <linux/module.h>

#include "compat.h"
#include "sim.h"

static int sim_pwm_show(struct seq_file *out, void *unused)
{
	struct sim *sim = out->private;

	spin_lock(&sim->lock);
	seq_printf(out, "%u %u\n", sim->pwm[0], sim->pwm[1]);
	spin_unlock(&sim->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_pwm);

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
