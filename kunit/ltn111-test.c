// SPDX-License-Identifier: GPL-2.0-only
/*
 * The LTN111's frames. To each byte is added 0x100 for data, 0x200 for a single
 * strobe, 0x400 for the wait of "clear", or 0x800 for the first one's 4.1 ms.
 */
#include "../drivers/ltn111/frame.c"
#include "../drivers/ltn111/parts.c"
#include "table.h"

#define SPLIT	{ 16, 1, .split = true }
#define LINEAR	{ 16, 1, .linear = true }
#define EITHER	{ 16, 1, .split = true, .linear = true }

/* @expected ends at a zero. Both are compared as text, so that a failure shows them whole. */
static void expect_words(struct kunit *test, const u16 *expected, const u16 *got, unsigned int len)
{
	char *want = kunit_kzalloc(test, 2 * PAGE_SIZE, GFP_KERNEL), *have = want + PAGE_SIZE;

	KUNIT_ASSERT_NOT_NULL(test, want);
	for (int at = 0; *expected; expected++)
		at += scnprintf(want + at, PAGE_SIZE - at, "%03x ", *expected);
	for (int at = 0; len--; got++)
		at += scnprintf(have + at, PAGE_SIZE - at, "%03x ", *got);
	KUNIT_EXPECT_STREQ(test, have, want);
}

/* From a display that is on and all zeros, with its address counter at 00h */
static const struct change_case {
	const char *name;
	struct ltn111_glass glass;
	struct textdisp_lcd lcd;
	u16 frame[12];
	bool off;
} change_cases[] = {
	{ "nothing new", EITHER },
	{ "the counter is already there", EITHER, { .code = "AB" }, { 0x141, 0x142 } },
	{ "column 8", EITHER, { .code[7] = 'A' }, { 0x87, 0x141 } },
	{ "column 9, split", SPLIT, { .code[8] = 'A' }, { 0xc0, 0x141 } },
	{ "column 9, linear", LINEAR, { .code[8] = 'A' }, { 0x88, 0x141 } },
	{ "column 16, either", EITHER, { .code[15] = 'A' }, { 0x8f, 0x141, 0xc7, 0x141 } },
	{ "across the middle", EITHER, { .code = { [7] = 'A', 'B' } },
	  { 0x87, 0x141, 0x142, 0xc0, 0x142 } },
	{ "12 columns of split glass", { 12, 1, .split = true }, { .code[8] = 'A' },
	  { 0xc0, 0x141 } },
	{ "16 by 2", { 16, 2, .linear = true }, { .code[17] = 'A' }, { 0xc1, 0x141 } },
	{ "20 by 4", { 20, 4, .linear = true }, { .code = { [20] = 'B', [40] = 'C', [79] = 'D' } },
	  { 0xc0, 0x142, 0x94, 0x143, 0xe7, 0x144 } },
	{ "a glyph", EITHER, { .glyph[1] = { 0x0a, 0x1f } }, { 0x48, 0x10a, 0x11f } },
	{ "the end of CGRAM is not 00h", EITHER, { .glyph[7][7] = 1, .code = "A" },
	  { 0x7f, 0x101, 0x80, 0x141 } },
	{ "the cursor follows split", EITHER, { .cursor = true, .x = 9 }, { 0xc1, 0x0e } },
	{ "blink", LINEAR, { .blink = true, .x = 9 }, { 0x89, 0x0d } },
	{ "a hidden cursor is not moved", EITHER, { .x = 9 } },
	{ "the lower controller", { 40, 2, .linear = true, .top = 2 },
	  { .code = { [79] = 'A', 'B', [159] = 'C' } }, { 0x142, 0xe7, 0x143 } },
	{ "has the cursor", { 40, 2, .linear = true, .top = 2 }, { .cursor = true, .x = 5, .y = 3 },
	  { 0xc5, 0x0e } },
	{ "or not", { 40, 2, .linear = true, .top = 2 }, { .cursor = true, .x = 5, .y = 1 } },
	{ "nor the upper one", { 40, 2, .linear = true }, { .cursor = true, .x = 5, .y = 2 } },
	{ "off comes first", EITHER, { .code = "A" }, { 0x08, 0x141 }, true },
};

TABLE(change);

static void change_test(struct kunit *test)
{
	const struct change_case *row = test->param_value;
	struct textdisp_picture want = { .on = !row->off, .lcd = row->lcd };
	struct ltn111_state held = { .uploaded = 0xff, .control = 0x0c, .address = 0x80 };
	u16 *frame = kunit_kcalloc(test, LTN111_FRAME_MAX, sizeof(*frame), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, frame);
	expect_words(test, row->frame, frame,
		     ltn111_encode(&row->glass, &held, &want, TEXTDISP_SEND_CHANGES, frame));
	KUNIT_EXPECT_EQ(test, 0,
			ltn111_encode(&row->glass, &held, &want, TEXTDISP_SEND_CHANGES, frame));
}

static const struct start_case {
	const char *name;
	bool wide;
	enum textdisp_resend resend;
	u16 set_up[12];
	unsigned int len;
	const struct ltn111_part *part;
	u8 font;
} start_cases[] = {
	{ "4 bits, cold", false, TEXTDISP_SEND_COLD,
	  { 0xa30, 0x630, 0x230, 0x220, 0x28, 0x06, 0x402, 0x40 }, 8 },
	{ "4 bits, a refresh", false, TEXTDISP_SEND_ALL,
	  { 0x280, 0x230, 0x280, 0x220, 0x28, 0x06, 0x402, 0x40 }, 8 },
	{ "8 bits", true, TEXTDISP_SEND_COLD,
	  { 0xa38, 0x638, 0x238, 0x238, 0x06, 0x402, 0x40 }, 7 },
	{ "a WS0010 with its Cyrillic font", false, TEXTDISP_SEND_ALL,
	  { 0x200, 0x200, 0x200, 0x200, 0x200, 0x220, 0x2a, 0x17, 0x06, 0x402, 0x40 }, 11,
	  &ltn111_part_ws0010, 2 },
};

TABLE(start);

/* Then come 64 rows of glyphs, both halves of the text, and display on. */
static void start_test(struct kunit *test)
{
	static const u16 rest[] = {
		0x80, 0x130, 0x131, 0x132, 0x133, 0x134, 0x135, 0x136, 0x137,
		0xc0, 0x138, 0x139, 0x141, 0x142, 0x143, 0x144, 0x145, 0x146, 0x0c, 0
	};
	const struct start_case *row = test->param_value;
	struct textdisp_picture want = { .on = true, .lcd.code = "0123456789ABCDEF" };
	struct ltn111_glass glass = { 16, 1, .split = true, .wide = row->wide };
	struct ltn111_state held = {
		.code = "0123456789ABCDEF", .uploaded = 0xff, .control = 0x0c
	};
	u16 *frame = kunit_kcalloc(test, LTN111_FRAME_MAX, sizeof(*frame), GFP_KERNEL);
	unsigned int len;

	KUNIT_ASSERT_NOT_NULL(test, frame);
	want.lcd.in_use = 0xff;
	glass.part = row->part ?: &ltn111_part_hd44780;
	glass.font = row->font;
	len = ltn111_encode(&glass, &held, &want, row->resend, frame);
	KUNIT_ASSERT_GT(test, len, row->len + 64);

	expect_words(test, row->set_up, frame, row->len);
	for (int i = 0; i < 64; i++)
		KUNIT_EXPECT_EQ(test, frame[row->len + i], 0x100);
	expect_words(test, rest, frame + row->len + 64, len - row->len - 64);
}

static void a_glyph_is_sent_whole_when_it_is_first_needed(struct kunit *test)
{
	static const u16 refresh[] = {
		0x280, 0x230, 0x280, 0x220, 0x28, 0x06, 0x402, 0x101, 0x0c, 0
	};
	static const u16 glyph[] = {
		0x48, 0x100, 0x100, 0x100, 0x100, 0x100, 0x100, 0x100, 0x100, 0
	};
	struct ltn111_glass glass = { 1, 1, .linear = true, .part = &ltn111_part_hd44780 };
	struct textdisp_picture want = { .on = true, .lcd.code = { 1 } };
	struct ltn111_state held = { .uploaded = 0xff };
	u16 *frame = kunit_kcalloc(test, LTN111_FRAME_MAX, sizeof(*frame), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, frame);
	expect_words(test, refresh, frame,
		     ltn111_encode(&glass, &held, &want, TEXTDISP_SEND_ALL, frame));

	want.lcd.in_use = BIT(1);
	expect_words(test, glyph, frame,
		     ltn111_encode(&glass, &held, &want, TEXTDISP_SEND_CHANGES, frame));
	KUNIT_EXPECT_EQ(test, 0, ltn111_encode(&glass, &held, &want, TEXTDISP_SEND_CHANGES, frame));
}

static struct kunit_case ltn111_tests[] = {
	TABLE_CASE(change),
	TABLE_CASE(start),
	KUNIT_CASE(a_glyph_is_sent_whole_when_it_is_first_needed),
	{ }
};

static struct kunit_suite ltn111_suite = { .name = "ltn111", .test_cases = ltn111_tests };

kunit_test_suite(ltn111_suite);
