/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_TEXT_H
#define TEXTDISP_TEXT_H

#include <linux/types.h>

/*
 * A "code" is a Unicode code point or, just past Unicode's range, a byte that
 * goes to the character ROM as it is.
 */
#define TEXTDISP_ROM(byte)	(0x110000 + (byte))

static inline bool textdisp_is_rom(u32 code)
{
	return code >= TEXTDISP_ROM(0);
}

/**
 * enum textdisp_encoding - what bytes mean
 * @TEXTDISP_UTF8_OR_1252: UTF-8; any other byte is Windows-1252
 * @TEXTDISP_UTF8_OR_ROM: UTF-8; any other byte is a ROM code
 * @TEXTDISP_ALL_ROM: each byte is a ROM code
 */
enum textdisp_encoding {
	TEXTDISP_UTF8_OR_1252,
	TEXTDISP_UTF8_OR_ROM,
	TEXTDISP_ALL_ROM,
};

#define TEXTDISP_UTF8_MAX	4

/* The start of a UTF-8 character whose end is still to come. */
struct textdisp_decoder {
	u8 bytes[TEXTDISP_UTF8_MAX];
	unsigned int len;
};

unsigned int textdisp_decode_any(struct textdisp_decoder *decoder, enum textdisp_encoding encoding,
				 u8 byte, u32 codes[TEXTDISP_UTF8_MAX]);
unsigned int textdisp_decode_end(struct textdisp_decoder *decoder, enum textdisp_encoding encoding,
				 u32 codes[TEXTDISP_UTF8_MAX]);
unsigned int textdisp_encode(u32 code, u8 bytes[TEXTDISP_UTF8_MAX]);
bool textdisp_is_utf16(const u8 *bytes, size_t len);

/* Returns the number of @codes that this byte completes. */
static inline unsigned int textdisp_decode(struct textdisp_decoder *decoder,
					   enum textdisp_encoding encoding, u8 byte,
					   u32 codes[TEXTDISP_UTF8_MAX])
{
	if (byte < ' ' || byte > '~' || decoder->len || encoding == TEXTDISP_ALL_ROM)
		return textdisp_decode_any(decoder, encoding, byte, codes);

	codes[0] = byte;
	return 1;
}

#endif
