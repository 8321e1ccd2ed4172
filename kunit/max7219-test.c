// SPDX-License-Identifier: GPL-2.0-only
/*
 * The MAX7219's frames.
 */
#include "../drivers/max7219/frame.c"
#include "../drivers/max7219/glass.c"
#include "table.h"

struct max7219_look {
	u8 digits[MAX7219_DIGITS];
	u8 level;
};

/* The rest of a frame is 0, the word that does nothing. */
static const struct max7219_case {
	const char *name;
	struct max7219_look before, after;
	bool all;
	u16 words[MAX7219_FRAME_MAX];
} max7219_cases[] = {
	{ "every register, and never a shutdown", { { 0x06 }, 16 }, { { 0x06 }, 16 }, true,
	  { 0x0f00, 0x0b07, 0x0900, 0x0a0f, 0x0130, 0x0200, 0x0300, 0x0400, 0x0500, 0x0600,
	    0x0700, 0x0800, 0x0c01 } },
	{ "every register, blank if it is dark", { { 0x06 }, 16 }, { { 0x06 }, 0 }, true,
	  { 0x0f00, 0x0b07, 0x0900, 0x0a00, 0x0100, 0x0200, 0x0300, 0x0400, 0x0500, 0x0600,
	    0x0700, 0x0800, 0x0c00 } },
	{ "a to g and the point", { {}, 1 }, { { 1, 2, 4, 8, 16, 32, 64, 128 }, 1 }, false,
	  { 0x0140, 0x0220, 0x0310, 0x0408, 0x0504, 0x0602, 0x0701, 0x0880 } },
	{ "no change is no word", { { 1, 2 }, 3 }, { { 1, 2 }, 3 }, false },
	{ "one digit is one word", { { 1, 2 }, 3 }, { { 1, 0xff }, 3 }, false, { 0x02ff } },
	{ "the dimmest level is not dark", { { 1 }, 16 }, { { 1 }, 1 }, false, { 0x0a00 } },
	{ "off keeps the digits", { { 1 }, 16 }, { { 2 }, 0 }, false, { 0x0c00 } },
	{ "nothing is sent in the dark", { { 1 }, 0 }, { { 2 }, 0 }, false },
	{ "the text comes before the light", { { 1 }, 0 }, { { 1 }, 5 }, false,
	  { 0x0a04, 0x0140, 0x0c01 } },
};

TABLE(max7219);

static void max7219_test(struct kunit *test)
{
	const struct max7219_case *row = test->param_value;
	struct max7219_state held = {};
	struct max7219_frame frame;
	u8 digits[MAX7219_DIGITS];

	max7219_from_segments(row->before.digits, digits);
	max7219_encode(&held, digits, row->before.level, true, &frame);
	max7219_from_segments(row->after.digits, digits);
	max7219_encode(&held, digits, row->after.level, row->all, &frame);

	for (int i = 0; i < MAX7219_FRAME_MAX; i++) {
		KUNIT_EXPECT_EQ_MSG(test, frame.word[i], row->words[i], "word %d", i);
		KUNIT_EXPECT_EQ_MSG(test, i < frame.len, row->words[i] != 0, "word %d", i);
	}
}

/* The one word that lights the second dot of the third row, or that dot upside down */
static const struct glass_case {
	const char *name;
	enum max7219_glass glass;
	bool rotated;
	u16 word;
} glass_cases[] = {
	{ "fc16", MAX7219_FC16, false, 0x0340 },
	{ "parola", MAX7219_PAROLA, false, 0x0302 },
	{ "icstation", MAX7219_ICSTATION, false, 0x0602 },
	{ "generic", MAX7219_GENERIC, false, 0x0720 },
	{ "fc16, rotated", MAX7219_FC16, true, 0x0602 },
	{ "generic, rotated", MAX7219_GENERIC, true, 0x0204 },
};

TABLE(glass);

static void glass_test(struct kunit *test)
{
	const struct glass_case *row = test->param_value;
	u8 columns[8] = { 0, BIT(2) }, digits[MAX7219_DIGITS];

	max7219_from_dots(row->glass, row->rotated, columns, digits);
	for (int n = 0; n < MAX7219_DIGITS; n++)
		KUNIT_EXPECT_EQ(test, digits[n], row->word >> 8 == n + 1 ? row->word & 0xff : 0);
}

static struct kunit_case max7219_tests[] = {
	TABLE_CASE(max7219),
	TABLE_CASE(glass),
	{ }
};

static struct kunit_suite max7219_suite = { .name = "max7219", .test_cases = max7219_tests };

kunit_test_suite(max7219_suite);
