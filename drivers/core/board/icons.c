// SPDX-License-Identifier: GPL-2.0-only
/*
 * The icons and spare outputs of a panel: from the `leds` node, or the part's own.
 */
#include <linux/leds.h>
#include <linux/string.h>

#include "claims.h"
#include "property.h"

#define MAX_ICONS	128

static void textdisp_put_node(void *node)
{
	fwnode_handle_put(node);
}

static int textdisp_read_icon(struct textdisp_panel *panel, struct textdisp_claims *claims,
			      struct fwnode_handle *node)
{
	/* The chips cannot be read, so there is no state to keep. */
	static const char * const states[] = { "off", "keep", "on" };
	struct textdisp_icon *icon = &panel->icons[panel->icon_count++];
	const char *state = "off", *function = "";
	u32 color = 0;

	if (!fwnode_property_present(node, "function") && !fwnode_property_present(node, "color") &&
	    !fwnode_property_present(node, "label"))
		return dev_err_probe(claims->dev, -EINVAL, "%pfwP: function is missing\n", node);

	fwnode_property_read_u32(node, "color", &color);
	if (color >= LED_COLOR_ID_MAX)
		return dev_err_probe(claims->dev, -EINVAL, "%pfwP: color = %u is unknown\n",
				     node, color);

	fwnode_property_read_string(node, "default-state", &state);
	if (match_string(states, ARRAY_SIZE(states), state) < 0)
		return dev_err_probe(claims->dev, -EINVAL,
				     "%pfwP: default-state = \"%s\" is not on, off or keep\n",
				     node, state);

	fwnode_property_read_string(node, "function", &function);
	icon->is_colon = !strcmp(function, "colon");
	icon->node = fwnode_handle_get(node);
	icon->lit = !strcmp(state, "on");

	return devm_add_action_or_reset(claims->dev, textdisp_put_node, node) ?:
	       textdisp_claim_icon(claims, icon);
}

/* The module's own LED outputs, unless the node has found a use for them. */
static void textdisp_add_builtin_icons(struct textdisp_panel *panel, struct textdisp_claims *claims)
{
	const struct textdisp_wiring *wiring = claims->wiring;

	for (unsigned int i = 0; i < wiring->leds * wiring->modules; i++) {
		unsigned int module = i / wiring->leds;
		u16 output = module * wiring->stride + wiring->first_led + i % wiring->leds;

		if (!textdisp_output_test(claims->used, output)) {
			panel->icons[panel->icon_count].output[0] = output;
			panel->icons[panel->icon_count++].number = i + 1;
		}
	}
}

static int textdisp_read_leds(struct textdisp_panel *panel, struct textdisp_claims *claims,
			      struct fwnode_handle *leds)
{
	struct fwnode_handle *node;
	unsigned int count = 0;
	int err;

	fwnode_for_each_available_child_node(leds, node)
		count++;
	if (count > MAX_ICONS)
		return dev_err_probe(claims->dev, -EINVAL,
				     "leds has %u nodes, but at most %d fit\n", count, MAX_ICONS);

	count += claims->wiring->leds * claims->wiring->modules;
	panel->icons = devm_kcalloc(claims->dev, count, sizeof(*panel->icons), GFP_KERNEL);
	if (!panel->icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node(leds, node) {
		err = textdisp_read_icon(panel, claims, node);
		if (err) {
			fwnode_handle_put(node);
			return err;
		}
	}

	textdisp_add_builtin_icons(panel, claims);

	return 0;
}

int textdisp_read_icons(struct textdisp_panel *panel, struct textdisp_claims *claims)
{
	struct fwnode_handle *leds = device_get_named_child_node(claims->dev, "leds");
	int err = textdisp_read_leds(panel, claims, leds);

	fwnode_handle_put(leds);

	return err;
}
