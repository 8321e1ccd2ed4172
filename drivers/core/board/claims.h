/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_CLAIMS_H
#define TEXTDISP_CLAIMS_H

#include "../render/picture.h"
#include "board.h"

/* The outputs that a panel's description has used so far. */
struct textdisp_claims {
	struct device *dev;
	const struct textdisp_wiring *wiring;
	const struct textdisp_segment_set *set;
	u8 used[TEXTDISP_MAX_OUTPUTS / 8];
	u8 colons[TEXTDISP_MAX_OUTPUTS / 8];	/* those that an LED may still share */
};

int textdisp_claim_segments(struct textdisp_claims *claims, const struct fwnode_handle *node,
			    const char *name, u16 *outputs, unsigned int min, unsigned int max);
int textdisp_claim_icon(struct textdisp_claims *claims, struct textdisp_icon *icon);
int textdisp_read_icons(struct textdisp_panel *panel, struct textdisp_claims *claims);

#endif
