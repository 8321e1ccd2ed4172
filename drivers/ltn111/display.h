/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LTN111_DISPLAY_H
#define LTN111_DISPLAY_H

#include "bus.h"

/* A display's controller, and its size unless properties give another */
struct ltn111_defaults {
	const struct ltn111_part *part;
	unsigned int columns;
	unsigned int rows;
};

int ltn111_add_display(struct device *dev, struct textdisp *td, struct ltn111_bus *bus,
		       const struct ltn111_defaults *defaults);

#endif
