/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The core's interface to chip drivers.
 *
 * A probe calls devm_textdisp_alloc(), takes its bus, says what kind of display
 * it has with one of the textdisp_use_*() calls, and ends with
 * devm_textdisp_register(). There is nothing to remove.
 */
#ifndef TEXTDISP_H
#define TEXTDISP_H

#include <linux/platform_device.h>
#include <linux/pm.h>
#include <linux/types.h>

#include "board/bus.h"
#include "board/property.h"
#include "board/wiring.h"
#include "render/picture.h"

#define TEXTDISP_RETRY_MS	1000

struct dentry;
struct textdisp;

/**
 * struct textdisp_chip - what a driver has to offer; embed it in the driver's data
 * @show: makes the chip show a picture. It may sleep, and is never run twice
 *	at once. After an error, the next call is told to send everything.
 *	-ENXIO means that the chip did not answer.
 * @power_up_ms: how long the chip must be left alone after it gets power
 * @max_brightness: the chip's highest level
 * @default_brightness: the level that it starts with, or 0 for the highest
 * @takes_pwm: the brightness may come from a `pwms` property instead
 * @backlight: the driver switches a backlight
 * @hears_unanswered: a frame arrives even if the answer to it is lost
 */
struct textdisp_chip {
	int (*show)(struct textdisp_chip *chip, const struct textdisp_picture *picture,
		    enum textdisp_resend resend);
	unsigned int power_up_ms;
	unsigned int max_brightness;
	unsigned int default_brightness;
	bool takes_pwm;
	bool backlight;
	bool hears_unanswered;
};

struct textdisp *devm_textdisp_alloc_named(struct device *dev, const char *name);
void textdisp_use_lcd(struct textdisp *td, const struct textdisp_lcd_model *model);
int textdisp_use_segments(struct textdisp *td, const struct textdisp_wiring *wiring,
			  u8 used[TEXTDISP_MAX_OUTPUTS / 8]);
int textdisp_use_dots(struct textdisp *td, unsigned int columns);
int devm_textdisp_register(struct textdisp *td, struct textdisp_chip *chip);
const char *textdisp_label(const struct textdisp *td);
struct dentry *textdisp_debugfs(const struct textdisp *td);

bool textdisp_borrow_chip(struct textdisp *td);
void textdisp_return_chip(struct textdisp *td, int error);

extern const struct dev_pm_ops textdisp_pm_ops;
void textdisp_shutdown(struct device *dev);

static inline struct textdisp *devm_textdisp_alloc(struct device *dev)
{
	return devm_textdisp_alloc_named(dev, NULL);
}

static inline void textdisp_platform_shutdown(struct platform_device *pdev)
{
	textdisp_shutdown(&pdev->dev);
}

#endif
