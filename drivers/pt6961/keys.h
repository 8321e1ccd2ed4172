/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PT6961_KEYS_H
#define PT6961_KEYS_H

#include <linux/input.h>

#include "bus.h"

#if IS_REACHABLE(CONFIG_INPUT_MATRIXKMAP)
struct input_dev *pt6961_keys_probe(struct device *dev, struct textdisp *td,
				    struct pt6961_bus *bus);
#else
static inline struct input_dev *pt6961_keys_probe(struct device *dev, struct textdisp *td,
						  struct pt6961_bus *bus)
{
	dev_warn(dev, "linux,keymap is ignored: the kernel lacks CONFIG_INPUT_MATRIXKMAP\n");
	return NULL;
}
#endif

#endif
