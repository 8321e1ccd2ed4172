/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display, as the files of the core share it.
 *
 * Lock order: the registry's, then chip_lock, then lock.
 */
#ifndef TEXTDISP_CORE_H
#define TEXTDISP_CORE_H

#include <linux/hrtimer.h>
#include <linux/kref.h>
#include <linux/leds.h>
#include <linux/list.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/workqueue.h>

#include "render/render.h"
#include "text/screen.h"
#include "textdisp.h"

#define TEXTDISP_LABEL_MAX	32
#define TEXTDISP_NODE_PREFIX	"lcd-"

/**
 * struct textdisp_icon - an icon or spare output, which is an LED of its own
 * @led: its class device
 * @td: its display
 * @node: its description, or NULL if it is built into the module
 * @number: counts the built-in ones
 * @output: what it lights
 * @lit: written from any context, without a lock
 */
struct textdisp_icon {
	struct led_classdev led;
	struct textdisp *td;
	struct fwnode_handle *node;
	u8 number;
	u16 output[2];
	bool lit;
};

/* Something that happens every @ms, or never if that is 0. */
struct textdisp_period {
	unsigned int ms;
	ktime_t next;
};

/**
 * struct textdisp - one display
 * @kref: the bound device holds one reference, and each open file one
 * @dev: the platform device; only to be used while @live or @running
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
 * @wiring: a segment display's outputs, or NULL
 * @debugfs: its directory there
 * @digits: its digits
 * @icons: its icons
 * @icon_count: how many
 * @level: the brightness; written from any context, without a lock
 * @last_level: the last @level that was not 0, likewise
 * @lock: guards what users write, from here to @flash_end; never held while
 *	bits are sent
 * @live: open files may write
 * @screen: the text
 * @drawn: a copy of it as the worker last saw it, to tell whether it has changed
 * @message: the cells of @screen while it holds a long message, else NULL
 * @scrolls: the text that was last drawn is too long to stand still
 * @override: outputs to light in place of the text, or NULL
 * @font: segments for each ASCII character
 * @scroll: the scroll steps
 * @refresh: the refreshes
 * @flash_end: the backlight is on until then
 * @chip_lock: guards the chip and its lines, and all from here to @slots
 * @running: the chip may be addressed, and @alarm set
 * @powered_up: when the chip will be ready for its first bit
 * @resend: what the next frame has to contain
 * @failing: the last transfer failed, and the log has said so
 * @picture: what was last handed to the driver
 * @slots: the letters in an LCD's programmable characters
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
	const struct textdisp_wiring *wiring;
	struct dentry *debugfs;
	struct textdisp_digits digits;
	struct textdisp_icon *icons;
	unsigned int icon_count;

	unsigned int level;
	unsigned int last_level;

	struct mutex lock;	/* see above */
	bool live;
	struct textdisp_screen screen;
	struct textdisp_screen drawn;
	struct textdisp_cell *message;
	bool scrolls;
	u8 *override;
	u8 font[TEXTDISP_SEG7_FONT_SIZE];
	struct textdisp_period scroll;
	struct textdisp_period refresh;
	ktime_t flash_end;

	struct mutex chip_lock;	/* see above */
	bool running;
	ktime_t powered_up;
	enum textdisp_resend resend;
	bool failing;
	struct textdisp_picture picture;
	struct textdisp_slots slots;

	struct work_struct work;
	ktime_t rested;
	struct hrtimer nudge;
	struct hrtimer alarm;
};

/* The outputs that a panel's description has used so far. */
struct textdisp_claims {
	struct device *dev;
	const struct textdisp_wiring *wiring;
	u8 used[TEXTDISP_MAX_OUTPUTS / 8];
	u8 colons[TEXTDISP_MAX_OUTPUTS / 8];	/* those that an LED may still share */
};

static inline void textdisp_period_restart(struct textdisp_period *period)
{
	period->next = ktime_add_ms(ktime_get(), period->ms);
}

/* main.c */
void textdisp_put(struct textdisp *td);

/* worker.c */
int textdisp_workqueue_create(void);
void textdisp_workqueue_destroy(void);
int devm_textdisp_start(struct textdisp *td);
void textdisp_power_up(struct textdisp *td);
void textdisp_halt(struct textdisp *td, bool retain);
void textdisp_kick(struct textdisp *td);
void textdisp_kick_if_changed(struct textdisp *td);
int textdisp_sync(struct textdisp *td);

/* brightness.c */
int textdisp_read_brightness(struct textdisp *td);
int devm_textdisp_register_led(struct device *dev, struct led_classdev *led,
			       struct led_init_data *init);
int devm_textdisp_add_led(struct textdisp *td);
void textdisp_take_light_requests(struct textdisp *td);
int textdisp_dim(struct textdisp *td, unsigned int level);

/* sysfs.c */
extern const struct attribute_group *textdisp_groups[];
int textdisp_refuse_utf16(struct textdisp *td, const u8 *bytes, size_t len);

/* chardev.c */
extern const struct file_operations textdisp_fops;

/* debugfs.c */
void textdisp_debugfs_create(void);
void textdisp_debugfs_destroy(void);
int devm_textdisp_add_debugfs(struct textdisp *td);

/* registry.c */
struct textdisp *textdisp_get(struct miscdevice *misc);
int devm_textdisp_reserve_label(struct textdisp *td);
int devm_textdisp_publish(struct textdisp *td);

/* suppliers.c */
int devm_textdisp_enable_supply(struct device *dev);

/* claims.c */
int textdisp_claim_segments(struct textdisp_claims *claims, const struct fwnode_handle *node,
			    const char *name, u16 *outputs, unsigned int min, unsigned int max);
int textdisp_claim_icon(struct textdisp_claims *claims, struct textdisp_icon *icon);

/* icons.c */
int textdisp_read_icons(struct textdisp *td, struct textdisp_claims *claims);
int devm_textdisp_add_icons(struct textdisp *td);
void textdisp_render_icons(const struct textdisp *td, u8 *outputs);

#endif
