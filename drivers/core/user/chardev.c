// SPDX-License-Identifier: GPL-2.0-only
/*
 * An open /dev/lcd or /dev/lcd-<label>. It may outlive the device.
 */
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "../text/writer.h"
#include "../worker.h"
#include "user.h"

/* A write up to this size is never seen half done; the largest screen fits. */
#define CHUNK_SIZE	256
/* Lines wait so long for the rest of their text. */
#define HOLD_MS		100

/**
 * struct textdisp_file - an open device node
 * @td: its display, whose lock guards all from @writer on
 * @show: shows the lines that have waited long enough
 * @writer: the state of its text
 * @started: a write has been taken
 * @clears: it is to clear the display if it is closed now
 * @writes: the screen's count when it was opened
 */
struct textdisp_file {
	struct textdisp *td;
	struct delayed_work show;
	struct textdisp_writer writer;
	bool started;
	bool clears;
	unsigned int writes;
};

/* Passes on what the writer has done to the screen. */
static void textdisp_commit(struct textdisp_file *open)
{
	struct textdisp *td = open->td;

	if (open->writer.rom_bytes && !td->explained) {
		td->explained = true;
		dev_info(td->dev,
			 "bytes that are not UTF-8 show as ROM codes; send Latin-1 text to message, or through iconv\n");
	}

	textdisp_take_light_requests(td);
	textdisp_kick_if_changed(td);
}

/* @finish: an unfinished character is to show too. */
static int textdisp_show(struct textdisp_file *open, bool finish)
{
	struct textdisp *td = open->td;
	int err = 0;

	mutex_lock(&td->lock);
	if (td->live) {
		if (finish)
			textdisp_writer_end_character(&open->writer);
		err = textdisp_writer_show(&open->writer);
		if (err)
			dev_warn_ratelimited(td->dev, "there is no memory for the new text\n");
		textdisp_commit(open);
	}
	mutex_unlock(&td->lock);

	return err;
}

static void textdisp_show_late(struct work_struct *work)
{
	textdisp_show(container_of(work, struct textdisp_file, show.work), false);
}

static int textdisp_choose_mode(struct textdisp_file *open, unsigned int flags)
{
	struct textdisp *td = open->td;

	open->writer.screen = &td->screen;
	if (td->mode == TEXTDISP_MODE_TERMINAL)
		return 0;

	td->lines = td->lines ?: textdisp_lines_alloc(&td->screen);
	open->writer.lines = td->lines;
	open->writer.replaces = !(flags & O_APPEND);
	open->clears = flags & O_TRUNC;
	open->writes = td->screen.writes;

	return td->lines ? 0 : -ENOMEM;
}

static int textdisp_open(struct inode *inode, struct file *file)
{
	struct textdisp_file *open;
	struct textdisp *td;
	int err = -ENOMEM;

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	td = textdisp_get(file->private_data);
	if (!td)
		return -ENODEV;

	open = kzalloc(sizeof(*open), GFP_KERNEL);
	if (open) {
		open->td = td;
		INIT_DELAYED_WORK(&open->show, textdisp_show_late);
		mutex_lock(&td->lock);
		err = textdisp_choose_mode(open, file->f_flags);
		mutex_unlock(&td->lock);
	}
	if (err) {
		kfree(open);
		textdisp_put(td);
		return err;
	}
	file->private_data = open;

	return nonseekable_open(inode, file);
}

/* @last: the write() ends with these bytes. */
static int textdisp_feed(struct textdisp_file *open, const u8 *bytes, size_t len, bool last)
{
	struct textdisp *td = open->td;
	int err = 0;

	mutex_lock(&td->lock);
	open->clears = false;
	if (!td->live)
		err = -ENODEV;
	else if (!open->started)
		err = textdisp_refuse_utf16(td, bytes, len);

	if (!err) {
		open->started |= len > 0;
		err = textdisp_writer_write(&open->writer, bytes, len);
		if (last)
			textdisp_writer_end_write(&open->writer);
		if (open->writer.held)
			schedule_delayed_work(&open->show, msecs_to_jiffies(HOLD_MS));
		textdisp_commit(open);
	}
	mutex_unlock(&td->lock);

	return err;
}

static int textdisp_show_and_sync(struct textdisp_file *open, bool finish)
{
	cancel_delayed_work(&open->show);

	return textdisp_show(open, finish) ?: textdisp_sync(open->td);
}

static ssize_t textdisp_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	struct textdisp_file *open = file->private_data;
	u8 bytes[CHUNK_SIZE];
	size_t done = 0;
	int err;

	for (;;) {
		size_t len = min(count - done, sizeof(bytes));
		bool last = done + len == count || signal_pending(current);

		if (copy_from_user(bytes, buf + done, len)) {
			textdisp_feed(open, NULL, 0, true);
			return done ?: -EFAULT;
		}

		err = textdisp_feed(open, bytes, len, last);
		if (err)
			return done ?: err;

		done += len;
		if (last)
			break;
		cond_resched();
	}

	if (file->f_flags & O_DSYNC)
		err = textdisp_show_and_sync(open, false);

	return err ?: done;
}

static int textdisp_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textdisp_file *open = file->private_data;

	/* A character that has a preview shows already, and its rest can still come. */
	return textdisp_show_and_sync(open, !READ_ONCE(open->writer.preview.active));
}

static int textdisp_release(struct inode *inode, struct file *file)
{
	struct textdisp_file *open = file->private_data;
	struct textdisp *td = open->td;

	mutex_lock(&td->lock);
	if (open->clears && open->writes == td->screen.writes)
		textdisp_screen_clear(&td->screen);
	mutex_unlock(&td->lock);

	cancel_delayed_work_sync(&open->show);
	textdisp_show(open, true);
	textdisp_put(td);
	kfree(open);

	return 0;
}

const struct file_operations textdisp_fops = {
	.owner = THIS_MODULE,
	.open = textdisp_open,
	.write = textdisp_write,
	.fsync = textdisp_fsync,
	.release = textdisp_release,
};
