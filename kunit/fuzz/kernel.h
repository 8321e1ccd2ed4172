/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The little of the kernel that the pure stages use, on top of the C library.
 * It stands in for each kernel header that they include.
 */
#ifndef TEXTDISP_FUZZ_KERNEL_H
#define TEXTDISP_FUZZ_KERNEL_H

#include <ctype.h>
#include <errno.h>
#include <limits.h>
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
#define noinline
#define kvfree			free
#define kvmalloc_array(count, size, ...)	reallocarray(NULL, count, size)
#define kvzalloc(size, ...)	calloc(1, size)
#define struct_size(to, member, count)	\
	({ size_t count_ = (count); offsetof(__typeof__(*(to)), member[count_]); })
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

static inline const void *memchr_inv(const u8 *bytes, u8 value, size_t len)
{
	for (; len--; bytes++)
		if (*bytes != value)
			return bytes;

	return NULL;
}

static inline void strscpy(char *to, const char *from, size_t size)
{
	to[0] = '\0';
	strncat(to, from, size - 1);
}

int kstrtou8(const char *text, unsigned int base, u8 *value);
int utf8_to_utf32(const u8 *bytes, int len, u32 *code);
int utf32_to_utf8(u32 code, u8 *bytes, int room);

#endif
