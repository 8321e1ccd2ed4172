/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_WIRING_H
#define TEXTDISP_WIRING_H

#include <linux/types.h>

#include "../render/digits.h"

#define TEXTDISP_MODULE_DIGITS	8

/**
 * struct textdisp_wiring - the outputs of a segment driver; embed it in the driver's data
 * @modules: chips side by side
 * @stride: what is added to an output's number from one module to the next
 * @cells: device tree cells that name one output, 1 or 2
 * @output: turns those cells into the number of an output, %TEXTDISP_UNWIRED,
 *	or -EINVAL if the chip lacks it
 * @digit: the layout of the first module if the node has no `digits`; it ends
 *	at a digit with nothing wired
 * @fourteen: those digits have fourteen segments, not seven
 * @width: full digits of that layout that are in use by default
 * @first_led: the first of the module's own LED outputs
 * @leds: how many of those it has
 */
struct textdisp_wiring {
	unsigned int modules;
	unsigned int stride;
	unsigned int cells;
	int (*output)(const struct textdisp_wiring *wiring, const u32 *cells);
	struct textdisp_digit digit[TEXTDISP_MODULE_DIGITS];
	bool fourteen;
	unsigned int width;
	unsigned int first_led;
	unsigned int leds;
};

#endif
