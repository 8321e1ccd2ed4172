// SPDX-License-Identifier: GPL-2.0-only
/*
 * Icons and spare outputs, each an LED class device.
 */
#include "../worker.h"
#include "user.h"

struct textdisp_icon_led {
	struct led_classdev led;
	struct textdisp *td;
	struct textdisp_icon *icon;
};

/* Triggers call this from atomic context. */
static void textdisp_icon_set(struct led_classdev *led, enum led_brightness level)
{
	struct textdisp_icon_led *own = container_of(led, struct textdisp_icon_led, led);

	WRITE_ONCE(own->icon->lit, level);
	textdisp_kick(own->td);
}

static int devm_textdisp_add_icon(struct textdisp *td, struct textdisp_icon *icon)
{
	char name[sizeof(":ext255")];
	struct led_init_data init = {
		.fwnode = icon->node,
		.devicename = td->label,
		.devname_mandatory = true,
		.default_label = name,
	};
	struct textdisp_icon_led *own;
	int err;

	own = devm_kzalloc(td->dev, sizeof(*own), GFP_KERNEL);
	if (!own)
		return -ENOMEM;

	snprintf(name, sizeof(name), ":ext%u", icon->number);
	own->td = td;
	own->icon = icon;
	own->led.brightness = icon->lit;
	own->led.max_brightness = 1;
	own->led.brightness_set = textdisp_icon_set;

	err = devm_textdisp_register_led(td->dev, &own->led, &init);
	if (err)
		return dev_err_probe(td->dev, err, "cannot register the LED on output %u\n",
				     icon->output[0]);

	return 0;
}

int devm_textdisp_add_icons(struct textdisp *td)
{
	int err = 0;

	for (unsigned int i = 0; i < td->panel.icon_count && !err; i++)
		err = devm_textdisp_add_icon(td, &td->panel.icons[i]);

	return err;
}
