/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LTN111_I2C_H
#define LTN111_I2C_H

#include "bus.h"

#define LTN111_BACKPACK	"philips,backpack"

#if IS_ENABLED(CONFIG_I2C)
struct ltn111_bus *ltn111_find_backpack(struct device *dev);
int ltn111_i2c_register(void);
void ltn111_i2c_unregister(void);
#else
static inline struct ltn111_bus *ltn111_find_backpack(struct device *dev)
{
	return ERR_PTR(dev_err_probe(dev, -EINVAL, LTN111_BACKPACK " needs a kernel with I2C\n"));
}

static inline int ltn111_i2c_register(void)
{
	return 0;
}

static inline void ltn111_i2c_unregister(void)
{
}
#endif

#endif
