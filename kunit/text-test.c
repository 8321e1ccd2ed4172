// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to characters, and accents. The expected values are Unicode's.
 */
#include "../drivers/core/text/stand-ins.h"
#include "../drivers/core/text/unicode.h"
#include "table.h"

#define ROM	TEXTDISP_ROM

static const struct decode_case {
	const char *name;
	enum textdisp_encoding encoding;
	const char *bytes;
	u32 codes[6];
} decode_cases[] = {
	{ "ASCII", TEXTDISP_UTF8_OR_ROM, "a~", { 'a', '~' } },
	{ "controls are ROM codes", TEXTDISP_UTF8_OR_1252, "\1\x7f", { ROM(1), ROM(0x7f) } },
	{ "two bytes", TEXTDISP_UTF8_OR_ROM, "\xc2\xb0", { 0xb0 } },
	{ "three bytes", TEXTDISP_UTF8_OR_ROM, "\xe2\x82\xac", { 0x20ac } },
	{ "four bytes", TEXTDISP_UTF8_OR_ROM, "\xf4\x8f\xbf\xbf", { 0x10ffff } },
	{ "a lead byte before ASCII", TEXTDISP_UTF8_OR_ROM, "\337C", { ROM(0xdf), 'C' } },
	{ "the same as Latin-1", TEXTDISP_UTF8_OR_1252, "\337C", { 0xdf, 'C' } },
	{ "a lone continuation", TEXTDISP_UTF8_OR_1252, "\xb0", { 0xb0 } },
	{ "Windows-1252", TEXTDISP_UTF8_OR_1252, "\x80\x93\x94\x9f\x81",
	  { 0x20ac, 0x201c, 0x201d, 0x178, 0x81 } },
	{ "cut short by a character", TEXTDISP_UTF8_OR_1252, "\xf0\x9f\x98\xc3\xa4",
	  { 0xf0, 0x178, 0x2dc, 0xe4 } },
	{ "cut short by ASCII", TEXTDISP_UTF8_OR_1252, "\xf0\x9f\x98!",
	  { 0xf0, 0x178, 0x2dc, '!' } },
	{ "cut short by the end", TEXTDISP_UTF8_OR_ROM, "\xe2\x82", { ROM(0xe2), ROM(0x82) } },
	{ "overlong", TEXTDISP_UTF8_OR_1252, "\xc0\xaf\xe0\x80\xaf",
	  { 0xc0, 0xaf, 0xe0, 0x20ac, 0xaf } },
	{ "a surrogate", TEXTDISP_UTF8_OR_1252, "\xed\xa0\x80", { 0xed, 0xa0, 0x20ac } },
	{ "beyond Unicode", TEXTDISP_UTF8_OR_1252, "\xf4\x90\x80\x80",
	  { 0xf4, 0x90, 0x20ac, 0x20ac } },
	{ "raw", TEXTDISP_ALL_ROM, "a\xc2\xb0", { ROM('a'), ROM(0xc2), ROM(0xb0) } },
};

TABLE(decode);

static void decode_test(struct kunit *test)
{
	const struct decode_case *row = test->param_value;
	struct textdisp_decoder decoder = {};
	unsigned int count = 0;
	u32 codes[16];

	for (const char *byte = row->bytes; *byte; byte++)
		count += textdisp_decode(&decoder, row->encoding, *byte, codes + count);
	count += textdisp_decode_end(&decoder, row->encoding, codes + count);

	KUNIT_ASSERT_LT(test, count, ARRAY_SIZE(row->codes));
	KUNIT_EXPECT_EQ(test, row->codes[count], 0);
	for (unsigned int i = 0; i < count; i++)
		KUNIT_EXPECT_EQ(test, codes[i], row->codes[i]);
}

static const struct accent_case {
	const char *name;
	u32 letter, accent, composed, base;
} accent_cases[] = {
	{ "a with diaeresis", 'a', 0x308, 0xe4, 'a' },
	{ "E with acute", 'E', 0x301, 0xc9, 'E' },
	{ "c with cedilla", 'c', 0x327, 0xe7, 'c' },
	{ "A with ring", 'A', 0x30a, 0xc5, 'A' },
	{ "z with caron", 'z', 0x30c, 0x17e, 'z' },
	{ "t with comma", 't', 0x326, 0x21b, 't' },
	{ "a second accent", 0xea, 0x301, 0x1ebf, 'e' },
	{ "on a letter with a stroke", 0xf8, 0x301, 0x1ff, 'o' },
	{ "no such character", 'q', 0x301, 'q', 'q' },
	{ "Cyrillic short i", 0x438, 0x306, 0x439, 0x438 },
	{ "Greek eta with tonos", 0x3b7, 0x301, 0x3ae, 0x3b7 },
	{ "not Latin", 0x436, 0x301, 0x436, 'z' },
};

TABLE(accent);

static void accent_test(struct kunit *test)
{
	const struct accent_case *row = test->param_value;

	KUNIT_EXPECT_EQ(test, textdisp_compose(row->letter, row->accent), row->composed);
	if (row->composed >= 0x80)
		KUNIT_EXPECT_EQ(test, textdisp_simpler(row->composed), row->base);
}

static struct kunit_case text_tests[] = {
	TABLE_CASE(decode),
	TABLE_CASE(accent),
	{ }
};

static struct kunit_suite text_suite = { .name = "textdisp-text", .test_cases = text_tests };

kunit_test_suite(text_suite);
