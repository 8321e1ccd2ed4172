// SPDX-License-Identifier: GPL-2.0-only
/*
 * Icons and spare outputs, each an LED class device.
 */
#include <linux/string.h>

#include "../display.h"

#define MAX_ICONS	128

/* Triggers call this from atomic context. */
static void textdisp_icon_set(struct led_classdev *led, enum led_brightness level)
{
	struct textdisp_icon *icon = container_of(led, struct textdisp_icon, led);

	WRITE_ONCE(icon->lit, level);
	textdisp_kick(icon->td);
}

void textdisp_render_icons(const struct textdisp *td, u8 *outputs)
{
	for (unsigned int i = 0; i < td->icon_count; i++) {
		const struct textdisp_icon *icon = &td->icons[i];

		if (READ_ONCE(icon->lit)) {
			textdisp_output_set(outputs, icon->output[0]);
			textdisp_output_set(outputs, icon->output[1]);
		}
	}
}

static void textdisp_put_node(void *node)
{
	fwnode_handle_put(node);
}

static int textdisp_read_icon(struct textdisp *td, struct textdisp_claims *claims,
			      struct fwnode_handle *node)
{
	/* The chips cannot be read, so there is no state to keep. */
	static const char * const states[] = { "off", "keep", "on" };
	struct textdisp_icon *icon = &td->icons[td->icon_count++];
	const char *state = "off";
	u32 color = 0;

	if (!fwnode_property_present(node, "function") && !fwnode_property_present(node, "color") &&
	    !fwnode_property_present(node, "label"))
		return dev_err_probe(td->dev, -EINVAL, "%pfwP: function is missing\n", node);

	fwnode_property_read_u32(node, "color", &color);
	if (color >= LED_COLOR_ID_MAX)
		return dev_err_probe(td->dev, -EINVAL, "%pfwP: color = %u is unknown\n",
				     node, color);

	fwnode_property_read_string(node, "default-state", &state);
	if (match_string(states, ARRAY_SIZE(states), state) < 0)
		return dev_err_probe(td->dev, -EINVAL,
				     "%pfwP: default-state = \"%s\" is not on, off or keep\n",
				     node, state);

	icon->node = fwnode_handle_get(node);
	icon->lit = !strcmp(state, "on");

	return devm_add_action_or_reset(td->dev, textdisp_put_node, node) ?:
	       textdisp_claim_icon(claims, icon);
}

/* The module's own LED outputs, unless the node has found a use for them. */
static void textdisp_add_builtin_icons(struct textdisp *td, struct textdisp_claims *claims)
{
	const struct textdisp_wiring *wiring = claims->wiring;

	for (unsigned int i = 0; i < wiring->leds * wiring->modules; i++) {
		unsigned int module = i / wiring->leds;
		u16 output = module * wiring->stride + wiring->first_led + i % wiring->leds;

		if (!textdisp_output_test(claims->used, output)) {
			td->icons[td->icon_count].output[0] = output;
			td->icons[td->icon_count++].number = i + 1;
		}
	}
}

static int textdisp_read_leds(struct textdisp *td, struct textdisp_claims *claims,
			      struct fwnode_handle *leds)
{
	struct fwnode_handle *node;
	unsigned int count = 0;
	int err;

	fwnode_for_each_available_child_node(leds, node)
		count++;
	if (count > MAX_ICONS)
		return dev_err_probe(td->dev, -EINVAL, "leds has %u nodes, but at most %d fit\n",
				     count, MAX_ICONS);

	td->icons = devm_kcalloc(td->dev, count + claims->wiring->leds * claims->wiring->modules,
				 sizeof(*td->icons), GFP_KERNEL);
	if (!td->icons)
		return -ENOMEM;

	fwnode_for_each_available_child_node(leds, node) {
		err = textdisp_read_icon(td, claims, node);
		if (err) {
			fwnode_handle_put(node);
			return err;
		}
	}

	textdisp_add_builtin_icons(td, claims);

	return 0;
}

int textdisp_read_icons(struct textdisp *td, struct textdisp_claims *claims)
{
	struct fwnode_handle *leds = device_get_named_child_node(td->dev, "leds");
	int err = textdisp_read_leds(td, claims, leds);

	fwnode_handle_put(leds);

	return err;
}

int devm_textdisp_add_icons(struct textdisp *td)
{
	for (unsigned int i = 0; i < td->icon_count; i++) {
		struct textdisp_icon *icon = &td->icons[i];
		char name[sizeof(":ext255")];
		struct led_init_data init = {
			.fwnode = icon->node,
			.devicename = td->label,
			.devname_mandatory = true,
			.default_label = name,
		};
		int err;

		snprintf(name, sizeof(name), ":ext%u", icon->number);
		icon->td = td;
		icon->led.brightness = icon->lit;
		icon->led.max_brightness = 1;
		icon->led.brightness_set = textdisp_icon_set;

		err = devm_textdisp_register_led(td->dev, &icon->led, &init);
		if (err)
			return dev_err_probe(td->dev, err, "cannot register the LED on output %u\n",
					     icon->output[0]);
	}

	return 0;
}
