// SPDX-License-Identifier: GPL-2.0-only
/*
 * Direct access to the outputs of a segment display, for finding out how a
 * panel is wired. Outputs are named by their cells in the device tree.
 *
 * Reading textdisp/<label>/outputs lists those that the chip has. Writing some
 * lights them alone, in place of the text; writing "text" brings that back.
 */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../worker.h"
#include "user.h"

/* The second of two cells is below this. */
#define SECOND_CELL_LIMIT	16

static struct dentry *textdisp_debugfs_root;

void textdisp_debugfs_create(void)
{
	textdisp_debugfs_root = debugfs_create_dir("textdisp", NULL);
}

void textdisp_debugfs_destroy(void)
{
	debugfs_remove(textdisp_debugfs_root);
}

/* An output that has two names is listed by its higher one. */
static bool textdisp_is_listed(const struct textdisp_wiring *wiring, const u32 pair[2])
{
	int output = wiring->output(wiring, pair);

	for (u32 other[] = { pair[0], pair[1] + 1 }; other[1] < SECOND_CELL_LIMIT; other[1]++)
		if (wiring->output(wiring, other) == output)
			return false;

	return output > 0;
}

static int textdisp_outputs_show(struct seq_file *out, void *unused)
{
	const struct textdisp *td = out->private;
	const struct textdisp_wiring *wiring = td->panel.wiring;

	for (u32 i = 0; i < TEXTDISP_MAX_OUTPUTS; i++) {
		u32 pair[] = { i / SECOND_CELL_LIMIT, i % SECOND_CELL_LIMIT };

		if (wiring->cells == 1 && wiring->output(wiring, &i) > 0)
			seq_printf(out, "%u\n", i);
		if (wiring->cells == 2 && textdisp_is_listed(wiring, pair))
			seq_printf(out, "%u %u\n", pair[0], pair[1]);
	}

	return 0;
}

static int textdisp_outputs_open(struct inode *inode, struct file *file)
{
	return single_open(file, textdisp_outputs_show, inode->i_private);
}

static int textdisp_parse_outputs(const struct textdisp_wiring *wiring, char *text, u8 *outputs)
{
	unsigned int count = 0;
	u32 cells[2];
	char *word;

	while ((word = strsep(&text, " \t\n"))) {
		int output;

		if (!*word)
			continue;
		if (kstrtou32(word, 10, &cells[count]))
			return -EINVAL;

		count = (count + 1) % wiring->cells;
		output = count ? TEXTDISP_UNWIRED : wiring->output(wiring, cells);
		if (output < 0)
			return output;
		textdisp_output_set(outputs, output);
	}

	return count ? -EINVAL : 0;
}

static int textdisp_override(struct textdisp *td, char *text)
{
	u8 *outputs = NULL;
	int err = 0;

	if (!sysfs_streq(text, "text")) {
		outputs = kzalloc(sizeof(td->picture.outputs), GFP_KERNEL);
		err = outputs ? textdisp_parse_outputs(td->panel.wiring, text, outputs) : -ENOMEM;
	}

	if (!err) {
		mutex_lock(&td->lock);
		swap(td->override, outputs);
		mutex_unlock(&td->lock);
	}
	kfree(outputs);

	err = err ?: textdisp_sync(td);

	/* The owner is looking at the glass, and is the better judge. */
	return textdisp_may_have_heard(td, err) ? 0 : err;
}

static ssize_t textdisp_outputs_write(struct file *file, const char __user *buf, size_t count,
				      loff_t *pos)
{
	struct seq_file *out = file->private_data;
	char *text;
	int err;

	if (count > 8 * TEXTDISP_MAX_OUTPUTS)
		return -EMSGSIZE;

	text = memdup_user_nul(buf, count);
	if (IS_ERR(text))
		return PTR_ERR(text);

	err = textdisp_override(out->private, text);
	kfree(text);

	return err ?: count;
}

static const struct file_operations textdisp_outputs_fops = {
	.owner = THIS_MODULE,
	.open = textdisp_outputs_open,
	.read = seq_read,
	.write = textdisp_outputs_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static void textdisp_remove_debugfs(void *dir)
{
	debugfs_remove(dir);
}

int devm_textdisp_add_debugfs(struct textdisp *td)
{
	if (!td->panel.wiring)
		return 0;

	td->debugfs = debugfs_create_dir(td->label, textdisp_debugfs_root);
	debugfs_create_file("outputs", 0600, td->debugfs, td, &textdisp_outputs_fops);

	return devm_add_action_or_reset(td->dev, textdisp_remove_debugfs, td->debugfs);
}

/**
 * textdisp_debugfs() - where a segment display's driver may put files of its own
 * @td: the display, once it is registered
 *
 * Return: a directory that is removed, with all in it, before the display stops.
 */
struct dentry *textdisp_debugfs(const struct textdisp *td)
{
	return td->debugfs;
}
EXPORT_SYMBOL_GPL(textdisp_debugfs);
