/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little of the kernel that the pure stages use, on top of the C library.
 * It stands in for each kernel header that they include.
 */
#ifndef TEXTDISP_FUZZ_KERNEL_H
#define TEXTDISP_FUZZ_KERNEL_H

#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include <asm/types.h>

#define u8			__u8
#define u16			__u16
#define u32			__u32

#define U16_MAX			0xffff
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(__typeof__(*(array))))
#define __inline_bsearch	bsearch
#define BIT(n)			(1UL << (n))
#define MODULE_DESCRIPTION(...)
#define MODULE_LICENSE(...)
#define hweight8(byte)		__builtin_popcount((u8)(byte))
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define min(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ > b_ ? a_ : b_; })
#define swap(a, b)							\
	({								\
		__auto_type a_ = &(a);					\
		__auto_type b_ = &(b);					\
		__auto_type kept_ = *a_;				\
		*a_ = *b_;						\
		*b_ = kept_;						\
	})

static inline int fls(unsigned int bits)
{
	return bits ? 32 - __builtin_clz(bits) : 0;
}

int kstrtou8(const char *text, unsigned int base, u8 *value);
int utf8_to_utf32(const u8 *bytes, int len, u32 *code);
int utf32_to_utf8(u32 code, u8 *bytes, int room);

#endif
