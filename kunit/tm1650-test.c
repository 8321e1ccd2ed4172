// SPDX-License-Identifier: GPL-2.0-only
/*
 * The frames of the TM1650 and its relatives.
 */
#include "../drivers/tm1650/frame.c"
#include "../drivers/tm1650/parts.c"
#include "table.h"

#define TM1650	(&tm1650_part_tm1650)
#define FD655	(&tm1650_part_fd655)
#define FD6551	(&tm1650_part_fd6551)

/* A frame is in hex, with a "/" for each start. */
static const struct tm1650_case {
	const char *name;
	const struct tm1650_part *part;
	struct tm1650_state held, want;
	bool all;
	const char *frame;
} tm1650_cases[] = {
	{ "everything: data, on, data", TM1650, { { 1, 2 }, 8 }, { { 1, 2 }, 8 }, true,
	  "/6801/6a02/6c00/6e00/4801/6801/6a02/6c00/6e00" },
	{ "everything, blank if it is dark", TM1650, {}, { { 1, 2 }, 0 }, true,
	  "/6800/6a00/6c00/6e00/4800" },
	{ "an FD655 starts at DIG0", FD655, {}, { { 1, [4] = 5 }, 2 }, true,
	  "/6601/6800/6a00/6c00/6e05/4841/6601/6800/6a00/6c00/6e05" },
	{ "no change is no byte", TM1650, { { 1, 2 }, 3 }, { { 1, 2 }, 3 }, false, "" },
	{ "one digit", TM1650, { { 1, 2 }, 3 }, { { 1, 0xff }, 3 }, false, "/6aff" },
	{ "two that are apart", FD6551, { {}, 3 }, { { 7, [4] = 9 }, 3 }, false, "/6607/6e09" },
	{ "the dimmest level", TM1650, { {}, 8 }, { {}, 1 }, false, "/4811" },
	{ "the last but one", TM1650, { {}, 8 }, { {}, 7 }, false, "/4871" },
	{ "an FD655's dimmest", FD655, { {}, 2 }, { {}, 1 }, false, "/4821" },
	{ "an FD6551's dimmest", FD6551, { {}, 8 }, { {}, 1 }, false, "/480f" },
	{ "and its brightest", FD6551, { {}, 1 }, { {}, 8 }, false, "/4801" },
	{ "off keeps the RAM", TM1650, { { 1 }, 8 }, { { 2 }, 0 }, false, "/4800" },
	{ "nothing is sent in the dark", TM1650, { { 1 }, 0 }, { { 2 }, 0 }, false, "" },
	{ "after off it is set up again", TM1650, { { 1 }, 0 }, { { 1 }, 4 }, false,
	  "/6801/6a00/6c00/6e00/4841/6801/6a00/6c00/6e00" },
};

TABLE(tm1650);

static void tm1650_test(struct kunit *test)
{
	const struct tm1650_case *row = test->param_value;
	const struct tm1650_state *want = &row->want;
	char text[3 * TM1650_FRAME_MAX + 1] = "", *end = text;
	struct tm1650_state held = row->held;
	u16 frame[TM1650_FRAME_MAX];
	unsigned int len;

	len = tm1650_encode(row->part, &held, want->ram, want->level, row->all, frame);
	for (unsigned int i = 0; i < len; i++)
		end += sprintf(end, "%s%02x", frame[i] & TEXTDISP_START ? "/" : "", (u8)frame[i]);
	KUNIT_EXPECT_STREQ(test, text, row->frame);

	KUNIT_EXPECT_EQ(test, 0,
			tm1650_encode(row->part, &held, want->ram, want->level, false, frame));
}

static struct kunit_case tm1650_tests[] = {
	TABLE_CASE(tm1650),
	{ }
};

static struct kunit_suite tm1650_suite = { .name = "tm1650", .test_cases = tm1650_tests };

kunit_test_suite(tm1650_suite);
