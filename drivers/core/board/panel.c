// SPDX-License-Identifier: GPL-2.0-only
/*
 * Which output lights which segment: from the `digits` node, or the part's own layout.
 */
#include <linux/slab.h>
#include <linux/string.h>

#include "claims.h"
#include "property.h"

static bool textdisp_digit_is_wired(const struct textdisp_digit *digit)
{
	return memchr_inv(digit, 0, sizeof(*digit));
}

static unsigned int textdisp_count_full(const struct textdisp_digit *digit, unsigned int count)
{
	unsigned int full = 0;

	for (; count--; digit++)
		full += !textdisp_digit_is_half(digit);

	return full;
}

/* Returns how many digits it takes to get @width full ones. */
static unsigned int textdisp_span(const struct textdisp_digit *digit, unsigned int width)
{
	unsigned int count = 0;

	while (width)
		width -= !textdisp_digit_is_half(&digit[count++]);

	return count;
}

static int textdisp_read_digit(struct textdisp_claims *claims, struct fwnode_handle *node,
			       struct textdisp_digit *digits, unsigned int count)
{
	u16 *output;
	u32 reg;
	int err;

	if (fwnode_property_count_u32(node, "reg") != 1 ||
	    fwnode_property_read_u32(node, "reg", &reg))
		return dev_err_probe(claims->dev, -EINVAL, "%pfwP: reg must be one number\n", node);
	if (reg >= count || textdisp_digit_is_wired(&digits[reg]))
		return dev_err_probe(claims->dev, -EINVAL,
				     "%pfwP: reg = %u, but the digits must count from 0 to %u, once each\n",
				     node, reg, count - 1);

	output = digits[reg].output;
	err = textdisp_claim_segments(claims, node, "segments", output, claims->set->count,
				      claims->set->count);
	if (err)
		return err;

	if (!textdisp_digit_is_wired(&digits[reg]))
		return dev_err_probe(claims->dev, -EINVAL, "%pfwP: segments are all 0\n", node);

	return textdisp_claim_segments(claims, node, "decimal-point", output + TEXTDISP_SEG_POINT,
				       0, 1) ?:
	       textdisp_claim_segments(claims, node, "colon", output + TEXTDISP_SEG_COLON, 0, 2) ?:
	       textdisp_claim_segments(claims, node, "plus", output + TEXTDISP_SEG_PLUS, 0, 2);
}

/* All digits have as many segments as this one. */
static const struct textdisp_segment_set *textdisp_set_of(const struct textdisp_claims *claims,
							  struct fwnode_handle *node)
{
	int cells = textdisp_seg14.count * claims->wiring->cells;

	return fwnode_property_count_u32(node, "segments") == cells ? &textdisp_seg14 :
								      &textdisp_seg7;
}

/* This and the next two return the number of digits. */
static int textdisp_read_digits(struct textdisp_claims *claims, struct fwnode_handle *parent,
				struct textdisp_digit *digits)
{
	struct fwnode_handle *node;
	unsigned int count = 0;
	u32 width;
	int err;

	fwnode_for_each_available_child_node(parent, node)
		if (!count++)
			claims->set = textdisp_set_of(claims, node);
	if (count > TEXTDISP_MAX_DIGITS)
		return dev_err_probe(claims->dev, -EINVAL,
				     "digits has %u nodes, but at most %d fit\n",
				     count, TEXTDISP_MAX_DIGITS);

	fwnode_for_each_available_child_node(parent, node) {
		err = textdisp_read_digit(claims, node, digits, count);
		if (err) {
			fwnode_handle_put(node);
			return err;
		}
	}

	width = textdisp_count_full(digits, count);
	if (!width)
		return dev_err_probe(claims->dev, -EINVAL, "digits has no full digit\n");

	if (!device_property_present(claims->dev, "display-width-chars"))
		return count;

	return textdisp_read_u32(claims->dev, "display-width-chars", 1, width, &width) ?:
	       textdisp_span(digits, width);
}

static int textdisp_repeat_builtin(struct textdisp_claims *claims, struct textdisp_digit *digits)
{
	const struct textdisp_wiring *wiring = claims->wiring;
	unsigned int most = textdisp_count_full(wiring->digit, ARRAY_SIZE(wiring->digit));
	u32 width = wiring->width * wiring->modules;
	unsigned int span, count;
	int err;

	err = textdisp_read_u32(claims->dev, "display-width-chars", 1, most * wiring->modules,
				&width);
	if (err)
		return err;
	if (width % wiring->modules)
		return dev_err_probe(claims->dev, -EINVAL,
				     "display-width-chars = %u cannot be shared by %u modules\n",
				     width, wiring->modules);

	span = textdisp_span(wiring->digit, width / wiring->modules);
	count = span * wiring->modules;
	for (unsigned int i = 0; i < count; i++) {
		for (int s = 0; s < TEXTDISP_SEGMENTS; s++) {
			u16 output = wiring->digit[i % span].output[s];

			if (output != TEXTDISP_UNWIRED)
				digits[i].output[s] = output + i / span * wiring->stride;
			textdisp_output_set(claims->used, digits[i].output[s]);
		}
	}

	return count;
}

static int textdisp_find_digits(struct textdisp_claims *claims, struct textdisp_digit *digits)
{
	struct fwnode_handle *node = device_get_named_child_node(claims->dev, "digits");
	int count;

	if (!node)
		return textdisp_repeat_builtin(claims, digits);

	count = textdisp_read_digits(claims, node, digits);
	fwnode_handle_put(node);

	return count;
}

/* Layouts for tm16xx have their colon only as an LED, which sits in the middle. */
static void textdisp_adopt_colon(const struct textdisp_panel *panel, struct textdisp_digit *digits,
				 unsigned int count)
{
	unsigned int before = textdisp_span(digits, textdisp_count_full(digits, count) / 2);
	int segment = TEXTDISP_SEG_COLON;

	for (unsigned int i = 0; i < count; i++)
		if (digits[i].output[TEXTDISP_SEG_COLON])
			return;

	for (unsigned int i = 0; before && i < panel->icon_count; i++) {
		const struct textdisp_icon *icon = &panel->icons[i];

		if (!icon->is_colon)
			continue;

		for (int dot = 0; dot < ARRAY_SIZE(icon->output); dot++)
			if (icon->output[dot] && segment <= TEXTDISP_SEG_COLON2)
				digits[before - 1].output[segment++] = icon->output[dot];
	}
}

static int textdisp_lay_out(struct textdisp_panel *panel, struct textdisp_claims *claims,
			    struct textdisp_digit *digits, struct textdisp_digits *row)
{
	struct device *dev = claims->dev;
	bool rotated;
	int count, err;

	err = textdisp_read_rotation(dev, &rotated);
	if (err)
		return err;

	count = textdisp_find_digits(claims, digits);
	if (count < 0)
		return count;

	for (int i = 0; i < count; i++) {
		textdisp_output_set(claims->colons, digits[i].output[TEXTDISP_SEG_COLON]);
		textdisp_output_set(claims->colons, digits[i].output[TEXTDISP_SEG_COLON2]);
	}

	err = textdisp_read_icons(panel, claims);
	if (err)
		return err;

	textdisp_adopt_colon(panel, digits, count);
	if (rotated)
		textdisp_digits_rotate(claims->set, digits, count);

	digits = devm_kmemdup(dev, digits, count * sizeof(*digits), GFP_KERNEL);
	if (!digits)
		return -ENOMEM;

	*row = textdisp_digits_arrange(claims->set, digits, count);

	return 0;
}

/* Fills in @panel, which has its wiring; and @digits; and @used, unless that is NULL. */
int devm_textdisp_read_panel(struct device *dev, struct textdisp_panel *panel,
			     struct textdisp_digits *digits, u8 *used)
{
	struct {
		struct textdisp_claims claims;
		struct textdisp_digit digit[TEXTDISP_MAX_DIGITS];
	} *draft;
	int err;

	draft = kzalloc(sizeof(*draft), GFP_KERNEL);
	if (!draft)
		return -ENOMEM;

	draft->claims.dev = dev;
	draft->claims.wiring = panel->wiring;
	draft->claims.set = panel->wiring->fourteen ? &textdisp_seg14 : &textdisp_seg7;

	err = textdisp_lay_out(panel, &draft->claims, draft->digit, digits);
	if (used)
		memcpy(used, draft->claims.used, sizeof(draft->claims.used));
	kfree(draft);

	return err;
}
