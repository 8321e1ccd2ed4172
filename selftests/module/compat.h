/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The differences between kernels that only the selftests meet; see drivers/compat.h.
 */
#ifndef TEXTDISP_SELFTEST_COMPAT_H
#define TEXTDISP_SELFTEST_COMPAT_H

#include <linux/of.h>

#ifndef HAVE_OVERLAY_BASE
#define of_overlay_fdt_apply(fdt, size, id, base) \
	((void)(base), of_overlay_fdt_apply(fdt, size, id))
#endif

#endif
