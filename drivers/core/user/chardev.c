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

#include "../text/stream.h"
#include "../worker.h"
#include "user.h"

/* A write up to this size is never seen half done; the largest screen fits. */
#define CHUNK_SIZE	256

/* All but @td is guarded by the display's lock. */
struct textdisp_file {
	struct textdisp *td;
	struct textdisp_stream stream;
	bool started;
};

static int textdisp_open(struct inode *inode, struct file *file)
{
	struct textdisp_file *writer;

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	writer = kzalloc(sizeof(*writer), GFP_KERNEL);
	if (!writer)
		return -ENOMEM;

	writer->td = textdisp_get(file->private_data);
	if (!writer->td) {
		kfree(writer);
		return -ENODEV;
	}
	file->private_data = writer;

	return nonseekable_open(inode, file);
}

/* Passes on what the stream has done to the screen. */
static void textdisp_commit(struct textdisp_file *writer)
{
	struct textdisp *td = writer->td;

	if (writer->stream.rom_bytes && !td->explained) {
		td->explained = true;
		dev_info(td->dev,
			 "bytes that are not UTF-8 show as ROM codes; send Latin-1 text to message, or through iconv\n");
	}

	textdisp_take_light_requests(td);
	textdisp_kick_if_changed(td);
}

/* @last: the write() ends with these bytes. */
static int textdisp_feed(struct textdisp_file *writer, const u8 *bytes, size_t len, bool last)
{
	struct textdisp *td = writer->td;
	int err = 0;

	mutex_lock(&td->lock);
	if (!td->live)
		err = -ENODEV;
	else if (!writer->started)
		err = textdisp_refuse_utf16(td, bytes, len);

	if (!err && len) {
		writer->started = true;
		textdisp_stream_write(&writer->stream, &td->screen, bytes, len);
		kvfree(td->message);
		td->message = NULL;
	}
	if (!err) {
		if (last)
			textdisp_stream_pause(&writer->stream, &td->screen);
		textdisp_commit(writer);
	}
	mutex_unlock(&td->lock);

	return err;
}

static ssize_t textdisp_write(struct file *file, const char __user *buf, size_t count, loff_t *ppos)
{
	struct textdisp_file *writer = file->private_data;
	u8 bytes[CHUNK_SIZE];
	size_t done = 0;
	int err;

	for (;;) {
		size_t len = min(count - done, sizeof(bytes));
		bool last = done + len == count || signal_pending(current);

		if (copy_from_user(bytes, buf + done, len)) {
			textdisp_feed(writer, NULL, 0, true);
			return done ?: -EFAULT;
		}

		err = textdisp_feed(writer, bytes, len, last);
		if (err)
			return done ?: err;

		done += len;
		if (last)
			break;
		cond_resched();
	}

	if (file->f_flags & O_DSYNC)
		err = textdisp_sync(writer->td);

	return err ?: done;
}

static void textdisp_finish_character(struct textdisp_file *writer)
{
	struct textdisp *td = writer->td;

	mutex_lock(&td->lock);
	if (td->live) {
		textdisp_stream_end(&writer->stream, &td->screen);
		textdisp_commit(writer);
	}
	mutex_unlock(&td->lock);
}

static int textdisp_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	struct textdisp_file *writer = file->private_data;

	/* An LCD shows those bytes already, and can still take them back. */
	if (!writer->td->screen.rom)
		textdisp_finish_character(writer);

	return textdisp_sync(writer->td);
}

static int textdisp_release(struct inode *inode, struct file *file)
{
	struct textdisp_file *writer = file->private_data;

	textdisp_finish_character(writer);
	textdisp_put(writer->td);
	kfree(writer);

	return 0;
}

const struct file_operations textdisp_fops = {
	.owner = THIS_MODULE,
	.open = textdisp_open,
	.write = textdisp_write,
	.fsync = textdisp_fsync,
	.release = textdisp_release,
};
