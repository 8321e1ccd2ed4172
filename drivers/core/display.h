/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display, as the worker and user/ share it.
 *
 * Lock order: the registry's, then chip_lock, then lock, then the LED's own.
 */
#ifndef TEXTDISP_DISPLAY_H
#define TEXTDISP_DISPLAY_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/leds.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/workqueue.h>

#include "board/board.h"
#include "render/render.h"
#include "text/screen.h"
#include "textdisp.h"

#define TEXTDISP_LABEL_MAX	32
#define TEXTDISP_NODE_PREFIX	"lcd-"

enum textdisp_mode { TEXTDISP_MODE_TERMINAL, TEXTDISP_MODE_LINES };

extern const char * const textdisp_modes[];

/* Something that happens every @ms, or never if that is 0. */
struct textdisp_period {
	unsigned int ms;
	ktime_t next;
};

/**
 * struct textdisp - one display
 * @kref: the bound device holds one reference, and each open file one
 * @dev: the bound device; only to be used while @live or @running
 * @chip: its driver's part, likewise
 * @label: the display's name
 * @node_name: that of its device node
 * @entry: in the registry
 * @misc: the device node
 * @led: the LED class device, which also carries the text attributes
 * @pwm: sets the brightness, or NULL
 * @backlight: the brightness is that of an LCD's backlight
 * @retain_suspended: stay lit while suspended
 * @retain_shutdown: stay lit after shutdown
 * @panel: a segment display's digits and icons
 * @debugfs: its directory there
 * @level: the brightness; written from any context, without a lock
 * @last_level: the last @level that was not 0, likewise
 * @lock: guards what users write, from here to @flash_end; never held while
 *	bits are sent
 * @live: open files may write
 * @screen: the text
 * @drawn: a copy of it as the worker last saw it, to tell whether it has changed
 * @mode: of the files that are opened from now on
 * @lines: what such files have written, or NULL until the first is opened
 * @scrolling: a bit for each row that was too long to stand still when it was last drawn
 * @explained: the log has said what becomes of bytes that are not UTF-8
 * @override: outputs to light in place of the text, or NULL
 * @glass: what the renderer knows; its kind and size never change
 * @scroll: the scroll steps
 * @refresh: the refreshes
 * @flash_end: the backlight is on until then
 * @chip_lock: guards the chip and its lines, and all from here to @picture
 * @running: the chip may be addressed, and @alarm set; fsync() reads it without the lock
 * @powered_up: when the chip will be ready for its first bit
 * @resend: what the next frame has to contain
 * @error: how the last frame went; sysfs and fsync() read it without the lock
 * @picture: what was last handed to the driver
 * @work: brings the chip up to date
 * @rested: when that may next do so; private to it
 * @nudge: queues @work just after a write
 * @alarm: queues @work when something is next due
 */
struct textdisp {
	struct kref kref;
	struct device *dev;
	struct textdisp_chip *chip;
	const char *label;
	char node_name[sizeof(TEXTDISP_NODE_PREFIX) + TEXTDISP_LABEL_MAX];
	struct list_head entry;
	struct miscdevice misc;
	struct led_classdev led;
	struct pwm_device *pwm;
	bool backlight;
	bool retain_suspended;
	bool retain_shutdown;
	struct textdisp_panel panel;
	struct dentry *debugfs;

	unsigned int level;
	unsigned int last_level;

	struct mutex lock;	/* see above */
	bool live;
	struct textdisp_screen screen;
	struct textdisp_screen drawn;
	u8 mode;
	struct textdisp_lines *lines;
	u8 scrolling;
	bool explained;
	u8 *override;
	struct textdisp_glass glass;
	struct textdisp_period scroll;
	struct textdisp_period refresh;
	ktime_t flash_end;

	struct mutex chip_lock;	/* see above */
	bool running;
	ktime_t powered_up;
	enum textdisp_resend resend;
	int error;
	struct textdisp_picture picture;

	struct work_struct work;
	ktime_t rested;
	struct hrtimer nudge;
	struct hrtimer alarm;
};

static inline void textdisp_period_restart(struct textdisp_period *period)
{
	period->next = ktime_add_ms(ktime_get(), period->ms);
}

struct textdisp *devm_textdisp_create(struct device *dev, const char *name);
void textdisp_put(struct textdisp *td);

#endif
