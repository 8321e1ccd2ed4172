/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_UNICODE_H
#define TEXTDISP_UNICODE_H

#include <linux/types.h>

/* Characters without width: the byte-order mark, the soft hyphen, direction marks and the like */
static inline bool textdisp_is_invisible(u32 code)
{
	return code == 0xad || code == 0xfeff || (code >= 0x200b && code <= 0x200f) ||
	       (code >= 0x202a && code <= 0x202e) || (code >= 0x2060 && code <= 0x2069) ||
	       (code >= 0xfe00 && code <= 0xfe0f);
}

static inline bool textdisp_is_accent(u32 code)
{
	return code >= 0x300 && code <= 0x36f;
}

u32 textdisp_compose(u32 letter, u32 accent);

#endif
