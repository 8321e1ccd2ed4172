// SPDX-License-Identifier: GPL-2.0-only
/*
 * properties.c under libFuzzer, and the kernel's functions that it needs.
 */
#include <err.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <uchar.h>

#include "../properties.h"
#include "kernel.h"

int kstrtou8(const char *text, unsigned int base, u8 *value)
{
	char *end;

	*value = strtoul(text, &end, base);

	return *end ? -1 : 0;
}

int utf8_to_utf32(const u8 *bytes, int len, u32 *code)
{
	int used = mbrtoc32(code, (const char *)bytes, len, &(mbstate_t){});

	return used < 0 || *code > 0x10ffff ? -1 : used;
}

int utf32_to_utf8(u32 code, u8 *bytes, int room)
{
	char text[MB_LEN_MAX];
	int len = c32rtomb(text, code, &(mbstate_t){});

	if (len < 0 || len > room)
		return -1;
	memcpy(bytes, text, len);

	return len;
}

int fuzz_one(const u8 *input, size_t len) asm("LLVMFuzzerTestOneInput");

int fuzz_one(const u8 *input, size_t len)
{
	const char *fault;

	if (MB_CUR_MAX == 1 && !setlocale(LC_CTYPE, "C.UTF-8"))
		errx(1, "the locale C.UTF-8 is missing");

	fault = properties_check(input, len);
	if (fault) {
		warnx("%s", fault);
		abort();
	}

	return 0;
}
