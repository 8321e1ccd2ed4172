/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the rest of the core gets from the device tree and from other devices.
 */
#ifndef TEXTDISP_BOARD_H
#define TEXTDISP_BOARD_H

#include <linux/types.h>

#include "wiring.h"

#define TEXTDISP_PWM_LEVELS	255

struct device;
struct fwnode_handle;
struct pwm_device;

/**
 * struct textdisp_icon - an icon or spare output
 * @node: its description, or NULL if it is built into the module
 * @number: counts the built-in ones
 * @output: what it lights
 * @is_colon: its function is "colon"
 * @lit: written from any context, without a lock
 */
struct textdisp_icon {
	struct fwnode_handle *node;
	u8 number;
	u16 output[2];
	bool is_colon;
	bool lit;
};

/**
 * struct textdisp_panel - the outputs of a segment display; all zeros for any other
 * @wiring: the outputs that there are
 * @icons: the icons on them
 * @icon_count: how many
 */
struct textdisp_panel {
	const struct textdisp_wiring *wiring;
	struct textdisp_icon *icons;
	unsigned int icon_count;
};

int devm_textdisp_read_panel(struct device *dev, struct textdisp_panel *panel,
			     struct textdisp_digits *digits, u8 *used);
int devm_textdisp_enable_supply(struct device *dev);
struct pwm_device *devm_textdisp_get_pwm(struct device *dev);
int textdisp_dim(struct pwm_device *pwm, unsigned int level, bool enabled);

#endif
