// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to characters and back, one byte at a time.
 */
#include <linux/nls.h>

#include "text.h"

/* Where Windows-1252 differs from Latin-1. Five bytes have no character in either. */
static const u16 * const textdisp_1252[] = {
	L"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f",
	L"\x90‘’“”•–—˜™š›œ\x9džŸ",
};

/* The length of the UTF-8 sequence that starts with this byte, or 0. */
static unsigned int textdisp_utf8_length(u8 byte)
{
	switch (byte) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

static u32 textdisp_decode_single(enum textdisp_encoding encoding, u8 byte)
{
	if (encoding == TEXTDISP_ALL_ROM || byte < ' ' || byte == 0x7f)
		return TEXTDISP_ROM(byte);

	if (byte < 0x80)
		return byte;
	if (encoding == TEXTDISP_UTF8_OR_ROM)
		return TEXTDISP_ROM(byte);

	return byte < 0xa0 ? textdisp_1252[byte / 16 - 8][byte % 16] : byte;
}

/* Gives up on an unfinished character. Returns the number of @codes that its bytes make. */
unsigned int textdisp_decode_end(struct textdisp_decoder *decoder, enum textdisp_encoding encoding,
				 u32 codes[TEXTDISP_UTF8_MAX])
{
	unsigned int count = decoder->len;

	for (unsigned int i = 0; i < count; i++)
		codes[i] = textdisp_decode_single(encoding, decoder->bytes[i]);
	decoder->len = 0;

	return count;
}

/* As textdisp_decode(), which spares plain ASCII this call */
unsigned int textdisp_decode_any(struct textdisp_decoder *decoder, enum textdisp_encoding encoding,
				 u8 byte, u32 codes[TEXTDISP_UTF8_MAX])
{
	bool utf8 = encoding != TEXTDISP_ALL_ROM;
	unsigned int count;

	if (utf8 && decoder->len && (byte & 0xc0) == 0x80) {
		decoder->bytes[decoder->len++] = byte;
		if (decoder->len < textdisp_utf8_length(decoder->bytes[0]))
			return 0;
		if (utf8_to_utf32(decoder->bytes, decoder->len, codes) < 0)
			return textdisp_decode_end(decoder, encoding, codes);

		decoder->len = 0;
		return 1;
	}

	count = decoder->len ? textdisp_decode_end(decoder, encoding, codes) : 0;
	if (utf8 && textdisp_utf8_length(byte))
		decoder->bytes[decoder->len++] = byte;
	else
		codes[count++] = textdisp_decode_single(encoding, byte);

	return count;
}

/* Returns the number of @bytes. */
unsigned int textdisp_encode(u32 code, u8 bytes[TEXTDISP_UTF8_MAX])
{
	if (!textdisp_is_rom(code))
		return utf32_to_utf8(code, bytes, TEXTDISP_UTF8_MAX);

	bytes[0] = code - TEXTDISP_ROM(0);
	return 1;
}

/* Whether the text starts with a UTF-16 byte-order mark. */
bool textdisp_is_utf16(const u8 *bytes, size_t len)
{
	return len >= 2 && ((bytes[0] == 0xff && bytes[1] == 0xfe) ||
			    (bytes[0] == 0xfe && bytes[1] == 0xff));
}
