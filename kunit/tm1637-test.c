// SPDX-License-Identifier: GPL-2.0-only
/*
 * The TM1637's frames.
 */
#include "../drivers/tm1637/frame.c"
#include "table.h"

/* A frame is in hex, with a "/" for each start. */
static const struct tm1637_case {
	const char *name;
	struct tm1637_state held, want;
	bool all;
	const char *frame;
} tm1637_cases[] = {
	{ "everything, with the display switched on last", { { 1, 2 }, 8 }, { { 1, 2 }, 8 }, true,
	  "/40/c0010200000000/8f" },
	{ "everything, blank if it is dark", {}, { { 1, 2 }, 0 }, true, "/40/c0000000000000/80" },
	{ "no change is no byte", { { 1, 2 }, 3 }, { { 1, 2 }, 3 }, false, "" },
	{ "the first grid", { { 1, 2 }, 3 }, { { 0xff, 2 }, 3 }, false, "/c0ff" },
	{ "the last grid", { {}, 3 }, { { [5] = 0x80 }, 3 }, false, "/c580" },
	{ "one run for two changes", { { 1, 2, 3, 4, 5 }, 3 }, { { 1, 9, 3, 9, 5 }, 3 }, false,
	  "/c1090309" },
	{ "the dimmest level", { { 1 }, 8 }, { { 1 }, 1 }, false, "/88" },
	{ "off keeps the RAM", { { 1 }, 8 }, { { 2 }, 0 }, false, "/80" },
	{ "nothing is sent in the dark", { { 1 }, 0 }, { { 2 }, 0 }, false, "" },
	{ "the text comes before the light", { { 1 }, 0 }, { { 2 }, 4 }, false, "/c002/8b" },
};

TABLE(tm1637);

static void tm1637_test(struct kunit *test)
{
	const struct tm1637_case *row = test->param_value;
	const struct tm1637_state *want = &row->want;
	char text[3 * TM1637_FRAME_MAX + 1] = "", *end = text;
	struct tm1637_state held = row->held;
	u16 frame[TM1637_FRAME_MAX];
	unsigned int len;

	len = tm1637_encode(&held, want->ram, want->level, row->all, frame);
	for (unsigned int i = 0; i < len; i++)
		end += sprintf(end, "%s%02x", frame[i] & TEXTDISP_START ? "/" : "", (u8)frame[i]);
	KUNIT_EXPECT_STREQ(test, text, row->frame);

	KUNIT_EXPECT_EQ(test, tm1637_encode(&held, want->ram, want->level, false, frame), 0);
}

static struct kunit_case tm1637_tests[] = {
	TABLE_CASE(tm1637),
	{ }
};

static struct kunit_suite tm1637_suite = { .name = "tm1637", .test_cases = tm1637_tests };

kunit_test_suite(tm1637_suite);
