// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HT16K33's frames.
 */
#include "../drivers/ht16k33a/frame.c"
#include "table.h"

struct ht16k33a_look {
	u8 ram[HT16K33A_RAM];
	u8 level;
};

static const struct ht16k33a_case {
	const char *name;
	struct ht16k33a_look before, after;
	bool all;
	struct ht16k33a_frame frame;
	u8 held[HT16K33A_RAM];
} ht16k33a_cases[] = {
	{ "all, and never off", { { 6 }, 16 }, { { 0, 7 }, 16 }, true,
	  { 0x21, 0, 16, { 0xa0, 0xef, 0x81 } }, { 0, 7 } },
	{ "all, blank if it is dark", { { 6 }, 16 }, { { 6 }, 0 }, true,
	  { 0x21, 0, 16, { 0xa0, 0x80 } } },
	{ "no change is no write", { { 6 }, 3 }, { { 6 }, 3 }, false, {}, { 6 } },
	{ "one byte", { { 6, 0, 1 }, 3 }, { { 6, 0, 2 }, 3 }, false, { 0, 2, 3 }, { 6, 0, 2 } },
	{ "from the first change to the last", { {}, 3 }, { { 0, 1, 0, 0, 2 }, 3 }, false,
	  { 0, 1, 5 }, { 0, 1, 0, 0, 2 } },
	{ "the dimmest level is not dark", { {}, 16 }, { {}, 1 }, false, { 0, 0, 0, { 0xe0 } } },
	{ "off keeps the RAM", { { 1 }, 16 }, { { 2 }, 0 }, false, { 0, 0, 0, { 0x80 } }, { 1 } },
	{ "the text comes before the light", { { 1 }, 0 }, { { 1 }, 5 }, false,
	  { 0, 0, 1, { 0xe4, 0x81 } }, { 1 } },
};

TABLE(ht16k33a);

static void ht16k33a_test(struct kunit *test)
{
	const struct ht16k33a_case *row = test->param_value;
	struct ht16k33a_state held = {};
	struct ht16k33a_frame frame;

	ht16k33a_encode(&held, row->before.ram, row->before.level, true, &frame);
	ht16k33a_encode(&held, row->after.ram, row->after.level, row->all, &frame);

	KUNIT_EXPECT_EQ(test, memcmp(&frame, &row->frame, sizeof(frame)), 0);
	KUNIT_EXPECT_EQ(test, memcmp(held.ram, row->held, sizeof(held.ram)), 0);
}

static struct kunit_case ht16k33a_tests[] = {
	TABLE_CASE(ht16k33a),
	{ }
};

static struct kunit_suite ht16k33a_suite = { .name = "ht16k33a", .test_cases = ht16k33a_tests };

kunit_test_suite(ht16k33a_suite);
