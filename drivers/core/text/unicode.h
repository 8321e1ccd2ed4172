/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_UNICODE_H
#define TEXTDISP_UNICODE_H

#include <linux/types.h>

bool textdisp_is_invisible(u32 code);
bool textdisp_is_accent(u32 code);
u32 textdisp_compose(u32 letter, u32 accent);
u32 textdisp_decompose(u32 code, u32 *accent);
u32 textdisp_base_letter(u32 code);

#endif
