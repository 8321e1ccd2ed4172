// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text on a dot matrix. Glyphs stand for letters, so that no case depends on the font:
 * glyph 1 has the columns 01 02 04 08 10, and glyph 2 five of 80.
 */
#include "../drivers/core/render/dot-font.h"
#include "table.h"

#define GLYPHS	"\e[LG11008040201000000;\e[LG2000000000000001f;"

static const struct dots_case {
	const char *name;
	const char *text;
	const char *columns;
	enum textdisp_align align;
	bool scrolls;
	unsigned int step;
} dots_cases[] = {
	{ "nothing", "", "00000000000000000000000000000000" },
	{ "one dark column between", "\1\2", "01020408100080808080800000000000" },
	{ "right", "\1\2", "00000000000102040810008080808080", TEXTDISP_RIGHT },
	{ "an odd column goes to the right", "\1", "00000000000102040810000000000000",
	  TEXTDISP_CENTER },
	{ "one column too many", "\1\2\1", "01020408100080808080800001020408", .scrolls = true },
	{ "a step is a column", "\1\2\1", "02040810008080808080000102040810", .scrolls = true, 1 },
	{ "the start follows a gap", "\1\2\1", "01020408100000000000000000000102",
	  .scrolls = true, 12 },
	{ "round again", "\1\2\1", "02040810008080808080000102040810", .scrolls = true, 27 },
	{ "the last line", "\2\n\1\n", "01020408100000000000000000000000" },
	{ "the cursor's codes do nothing", "\1\b\e[H\e[3G\e[Lx0y0;\e[LL\e[Lk\2",
	  "01020408100080808080800000000000" },
	{ "a terminal's clear", "\2\e[H\e[J\1", "01020408100000000000000000000000" },
	{ "an LCD's", "\2\e[LI\1", "01020408100000000000000000000000" },
};

TABLE(dots);

static void dots_test(struct kunit *test)
{
	const struct dots_case *row = test->param_value;
	struct display *display = new_matrix(test, 16);
	char columns[2 * 16 + 1];

	send_text(display, TEXTDISP_LINES, GLYPHS);
	send_text(display, TEXTDISP_LINES, row->text);
	display->screen.align = row->align;
	display->screen.row[0].step = row->step;

	KUNIT_EXPECT_EQ(test, draw(display), row->scrolls);
	snprintf(columns, sizeof(columns), "%16phN", display->picture.columns);
	KUNIT_EXPECT_STREQ(test, (char *)columns, row->columns);
}

/* Whether the text stands still on 32 columns, and starts with that letter */
static bool stands(struct kunit *test, const char *text, u32 first, bool narrow)
{
	struct display *display = new_matrix(test, 32);
	u8 letter[TEXTDISP_LETTER_COLUMNS];
	unsigned int width = textdisp_dot_letter(first, narrow, letter);

	send_text(display, TEXTDISP_MESSAGE, text);

	return !draw(display) && !memcmp(display->picture.columns, letter, width);
}

static void digits_are_narrow_only_if_that_makes_the_line_fit(struct kunit *test)
{
	struct display *display = new_matrix(test, 32);
	u8 letter[TEXTDISP_LETTER_COLUMNS];

	KUNIT_EXPECT_EQ(test, display->glass.width, 5);
	KUNIT_EXPECT_TRUE(test, stands(test, "12:34", '1', false));
	KUNIT_EXPECT_TRUE(test, stands(test, "21.5°C", '2', false));
	KUNIT_EXPECT_TRUE(test, stands(test, "12:34:56", '1', true));

	send_text(display, TEXTDISP_MESSAGE, "888888888");
	KUNIT_EXPECT_TRUE(test, draw(display));
	KUNIT_EXPECT_EQ(test, textdisp_dot_letter('8', false, letter), 5);
	KUNIT_EXPECT_EQ(test, memcmp(display->picture.columns, letter, 5), 0);
}

static void what_any_rom_has_is_not_spelled_out(struct kunit *test)
{
	KUNIT_EXPECT_TRUE(test, stands(test, "©", 0xa9, false));
	KUNIT_EXPECT_TRUE(test, stands(test, "½", 0xbd, false));
	KUNIT_EXPECT_TRUE(test, stands(test, "™", 0x2122, false));
}

/* The same text comes again now and then, and the scroll goes round more than twice. */
static void each_step_moves_all_by_one_column(struct kunit *test)
{
	static const char text[] = "Grüße, 21.5°C und ｶﾀｶﾅ!";
	struct display *display = new_matrix(test, 32);
	u8 before[32];

	send_text(display, TEXTDISP_LINES, text);
	KUNIT_ASSERT_TRUE(test, draw(display));
	textdisp_rows_start_together(&display->screen, 0);

	for (int step = 0; step < 300; step++) {
		memcpy(before, display->picture.columns, sizeof(before));
		if (step % 37 == 0)
			send_text(display, TEXTDISP_LINES, text);
		textdisp_rows_scroll(&display->screen, 1, true);
		draw(display);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(before + 1, display->picture.columns, 31), 0,
				    "step %d", step);
	}
}

static struct kunit_case dots_tests[] = {
	TABLE_CASE(dots),
	KUNIT_CASE(digits_are_narrow_only_if_that_makes_the_line_fit),
	KUNIT_CASE(what_any_rom_has_is_not_spelled_out),
	KUNIT_CASE(each_step_moves_all_by_one_column),
	{ }
};

static struct kunit_suite dots_suite = { .name = "textdisp-dots", .test_cases = dots_tests };

kunit_test_suite(dots_suite);
