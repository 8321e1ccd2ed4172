// SPDX-License-Identifier: GPL-2.0-only
/*
 * The outputs that a panel's description names: each must exist, and serve once.
 */
#include <linux/minmax.h>

#include "claims.h"
#include "property.h"

/* A digit's segments, at two cells each */
#define MAX_CELLS	(2 * TEXTDISP_MAX_SEGMENTS)

static int textdisp_output_error(const struct textdisp_claims *claims,
				 const struct fwnode_handle *node, const char *name,
				 const u32 *cells, const char *fault)
{
	if (claims->wiring->cells == 1)
		return dev_err_probe(claims->dev, -EINVAL, "%pfwP: %s: output <%u> %s\n",
				     node, name, cells[0], fault);

	return dev_err_probe(claims->dev, -EINVAL, "%pfwP: %s: output <%u %u> %s\n",
			     node, name, cells[0], cells[1], fault);
}

/* Reads from @min to @max outputs and marks them as used. An @led may share those of a colon. */
static int textdisp_claim(struct textdisp_claims *claims, const struct fwnode_handle *node,
			  const char *name, u16 *outputs, unsigned int min, unsigned int max,
			  bool led)
{
	const struct textdisp_wiring *wiring = claims->wiring;
	u32 cells[MAX_CELLS];
	int count;

	if (!fwnode_property_present(node, name))
		return min ? dev_err_probe(claims->dev, -EINVAL, "%pfwP: %s is missing\n",
					   node, name) : 0;

	max = min_t(unsigned int, max, ARRAY_SIZE(cells) / wiring->cells);
	count = fwnode_property_count_u32(node, name);
	if (count <= 0 || count % wiring->cells || count / wiring->cells < min ||
	    count / wiring->cells > max || fwnode_property_read_u32_array(node, name, cells, count))
		return dev_err_probe(claims->dev, -EINVAL,
				     "%pfwP: %s has %d cells, but takes %s%u outputs of %u\n",
				     node, name, max(count, 0), min < max ? "up to " : "", max,
				     wiring->cells);

	for (const u32 *cell = cells; cell < cells + count; cell += wiring->cells) {
		int output = wiring->output(wiring, cell);

		if (output < 0 || (led && output == TEXTDISP_UNWIRED))
			return textdisp_output_error(claims, node, name, cell, "does not exist");

		if (led && textdisp_output_test(claims->colons, output))
			textdisp_output_clear(claims->colons, output);
		else if (textdisp_output_test(claims->used, output))
			return textdisp_output_error(claims, node, name, cell, "is used twice");

		textdisp_output_set(claims->used, output);
		*outputs++ = output;
	}

	return 0;
}

int textdisp_claim_segments(struct textdisp_claims *claims, const struct fwnode_handle *node,
			    const char *name, u16 *outputs, unsigned int min, unsigned int max)
{
	return textdisp_claim(claims, node, name, outputs, min, max, false);
}

int textdisp_claim_icon(struct textdisp_claims *claims, struct textdisp_icon *icon)
{
	return textdisp_claim(claims, icon->node, "reg", icon->output, 1, ARRAY_SIZE(icon->output),
			      true);
}
