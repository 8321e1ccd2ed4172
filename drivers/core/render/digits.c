// SPDX-License-Identifier: GPL-2.0-only
/*
 * From digits as they are wired to digits as they are read.
 */
#include <linux/minmax.h>

#include "digits.h"
#include "picture.h"

/* It is a half digit if it has only the two strokes of a 1, and perhaps a minus. */
bool textdisp_digit_is_half(const struct textdisp_digit *digit)
{
	const u16 *output = digit->output;

	return !output[TEXTDISP_SEG_A] && !output[TEXTDISP_SEG_D] &&
	       !output[TEXTDISP_SEG_E] && !output[TEXTDISP_SEG_F];
}

/*
 * Upside down, a point or colon still lies between the same two digits, but
 * it now follows the other one. That of the last digit would come before the
 * row, where no text can use it.
 */
void textdisp_digits_rotate(const struct textdisp_segment_set *set, struct textdisp_digit *digit,
			    unsigned int count)
{
	for (unsigned int i = 0; i < count / 2; i++)
		swap(digit[i], digit[count - 1 - i]);

	for (unsigned int i = 0; i < count; i++) {
		u16 *output = digit[i].output;

		for (int s = TEXTDISP_SEG_POINT; s <= TEXTDISP_SEG_COLON2; s++)
			output[s] = i + 1 < count ? digit[i + 1].output[s] : TEXTDISP_UNWIRED;

		if (textdisp_digit_is_half(&digit[i]))
			continue;

		for (unsigned int s = 0; s < set->count; s++)
			if (s < set->turned[s])
				swap(output[s], output[set->turned[s]]);
	}
}

/* A half digit is of use only at the left end; any other is left out and stays dark. */
struct textdisp_digits textdisp_digits_arrange(const struct textdisp_segment_set *set,
					       struct textdisp_digit *digit, unsigned int count)
{
	unsigned int first = textdisp_digit_is_half(digit), end = first;

	for (unsigned int i = first; i < count; i++)
		if (!textdisp_digit_is_half(&digit[i]))
			digit[end++] = digit[i];

	return (struct textdisp_digits){
		.set = set,
		.half = first ? digit : NULL,
		.full = digit + first,
		.count = end - first,
	};
}
