/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_STAND_INS_H
#define TEXTDISP_STAND_INS_H

#include <linux/types.h>

#define TEXTDISP_SPELLING_MAX	3

/*
 * A row of a table: under each character stands what it becomes. The characters
 * of a table are in the order of their codes. The kernel's wide strings are 16-bit.
 */
struct textdisp_pairs {
	const u16 *from;
	const u16 *to;
};

/**
 * struct textdisp_spelling - a character that is spelled out with others
 * @code: that character
 * @separator: what parts it from a digit before it, so that 1½ does not read as 11/2; or 0
 * @text: the others, up to a 0
 * @only_on_segments: every other display can draw it
 */
struct textdisp_spelling {
	u16 code;
	u16 separator;
	u16 text[TEXTDISP_SPELLING_MAX + 1];
	bool only_on_segments;
};

/* ASCII and the alphabets of Europe never are, which spares most text a search. */
static inline bool textdisp_may_be_spelled(u32 code)
{
	return code >= 0x2000 || (code >= 0x80 && code < 0xc0) || code == 0x132 || code == 0x133;
}

u32 textdisp_look_up(const struct textdisp_pairs *rows, unsigned int count, u32 code);
u32 textdisp_look_alike(u32 code);
u32 textdisp_simpler(u32 code);
bool textdisp_spell(u32 code, struct textdisp_spelling *spelling);

#endif
