// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text on digits. table.c says how a panel is written; the result is the lit segments of each.
 */
#include "table.h"

#define MESSAGE	BIT(0)
#define RIGHT	BIT(1)
#define ROTATED	BIT(2)
#define SCROLLS	BIT(3)
#define CENTER	BIT(4)

static const struct segments_case {
	const char *name;
	const char *panel;
	const char *text;
	const char *lit;
	unsigned int flags;
	unsigned int step;
} segments_cases[] = {
	{ "0 to 4", ".....", "01234", "abcdef bc abdeg abcdg bcfg" },
	{ "5 to 9", ".....", "56789", "acdfg acdefg abc abcdefg abcdfg" },
	{ "a point takes no cell", "..", "1.7.", "bc. abc." },
	{ "a comma", "..", "1,7", "bc. abc" },
	{ "a point first", "...", ".1", ". bc _" },
	{ "points in a row", "....", "1...", "bc. . . _" },
	{ "a colon", ":8", "1:7", "bc:: abc" },
	{ "a colon as a point", "..", "1:7", "bc. abc" },
	{ "a point beside a colon", ";;;", "1.:", "bc. :: _" },
	{ "no point to light", "8.8", "1.7", "bc . abc" },
	{ "none on the next digit either", "888", "1.7", "bc e abc" },
	{ "no colon anywhere", "888", "1:7", "bc dg abc" },
	{ "degrees", "..", "°C", "abfg adef" },
	{ "a base letter", ".", "É", "adefg" },
	{ "anything else", ".", "漢", "abcf" },
	{ "capitals that would be digits", "...", "BDR", "cdefg bcdeg eg" },
	{ "stand-ins", "....", "−1℃", "g bc abfg adef" },
	{ "look-alikes", "...", "НЕº", "bcefg adefg abfg" },
	{ "an ellipsis", "....", "1…", "bc. . . _" },
	{ "full width", ":.", "１：７．", "bc:: abc." },
	{ "right", "...", "1.7", "_ bc. abc", RIGHT },
	{ "right, as far as its point allows", "..88", "1.7", "_ bc. abc _", RIGHT },
	{ "centred", ".....", "1.7", "_ bc. abc _ _", CENTER },
	{ "centred, with a point on a digit of its own", "8888", "1.7", "bc e abc _", CENTER },
	{ "an arrow is spelled out", "..", "→", "g abg" },
	{ "a colon on a digit of its own", "8:8", "C:7C", "adef :: abc" },
	{ "a colon finds its place", "8:8", "1:7", "_ bc:: abc" },
	{ "also among points", ".;..", "7:41", "_ abc:: bcfg bc", MESSAGE },
	{ "and from the right", ".;...", "17:41", "bc abc:: bcfg bc _", RIGHT },
	{ "unless the text would not fit", ".;..", "7:411", "abc. bcfg bc bc" },
	{ "two colons", ".;.;..", "7:11:47", "_ abc:: bc bc:: bcfg abc" },
	{ "a blank is the colon", "8:88", "17 41", "bc abc bcfg bc" },
	{ "in a message too", "8:88", " 7 41", "_ abc bcfg bc", MESSAGE },
	{ "two blanks are", "8:8:88", "14 74 17", "bc bcfg abc bcfg bc abc" },
	{ "not where none is wired", "8:88", "1 741", "bc _ abc bcfg", MESSAGE | SCROLLS },
	{ "not if it is longer still", "8:88", "17 411", "bc abc _ bcfg", MESSAGE | SCROLLS },
	{ "not if it fits", "8:88", "17 4", "bc abc _ bcfg" },
	{ "dashes for a cut number", "....", "-1234", "g g g g" },
	{ "after a word", "....", "t 123", "g g g g" },
	{ "after a colon", "....", "12:345", "g g g g" },
	{ "however long", "..", "12345678901234567890", "g g" },
	{ "a fraction is cut", "...", "11.74", "bc bc. abc" },
	{ "after a comma too", "...", "1,741", "bc. abc bcfg" },
	{ "so is a unit", "...", "11.7°C", "bc bc. abc" },
	{ "and the seconds", "....", "11:47:77", "bc bc. bcfg abc." },
	{ "a point without a place", "88", "17.4", "bc abc" },
	{ "a short line after a long one", "..", "174\n41\n", "bcfg bc" },
	{ "or over it", "..", "174\r41", "bcfg bc" },
	{ "cut", "..", "1.7.4.", "bc. abc." },
	{ "a cut digit keeps its point", "..", "17C.", "bc abc" },
	{ "scrolling, at the start", "..", "1.74", "bc. abc", MESSAGE | SCROLLS },
	{ "scrolling, into the gap", "..", "1.74", "bcfg _", MESSAGE | SCROLLS, 2 },
	{ "scrolling, round the end", "..", "1.74", "_ bc.", MESSAGE | SCROLLS, 4 },
	{ "scrolling, the next round", "..", "1.74", "abc bcfg", MESSAGE | SCROLLS, 6 },
	{ "too long only by its mark", "88", "1.7", "bc e", MESSAGE | SCROLLS },
	{ "half: a digit", "+.", "7", "_ abc", MESSAGE },
	{ "half: 1 alone", "+.", "1", "_ bc", MESSAGE },
	{ "half: 1 and a point", "+.", "1.", "_ bc.", MESSAGE },
	{ "half: minus", "+.", "-7", "g abc", MESSAGE },
	{ "half: minus 1", "+.", "-1", "g bc", MESSAGE },
	{ "half: 17", "+.", "17", "bc abc", MESSAGE },
	{ "half: -1.7", "+.", "-1.7", "bcg. abc", MESSAGE },
	{ "half: +17", "+.", "+17", "bcg|| abc", MESSAGE },
	{ "half: -.7", "+.", "-.7", "g. abc", MESSAGE },
	{ "half: .7", "+.", ".7", ". abc", MESSAGE },
	{ "half: a plus that it lacks", "1.", "+7", "_ abc", MESSAGE },
	{ "half: a point that it lacks", "1..", "1.7", "_ bc. abc", MESSAGE },
	{ "half: 1 does not fill the rest", "+..", "17", "_ bc abc", MESSAGE },
	{ "half: 47 scrolls", "+.", "47", "_ abc", MESSAGE | SCROLLS, 1 },
	{ "half: -47 scrolls whole", "+.", "-47", "_ g", MESSAGE | SCROLLS },
	{ "half: 47 is cut", "+.", "47", "_ g" },
	{ "half: so is -47", "+.", "-47", "_ g" },
	{ "half: a second one stays dark", "+.+.", "177", "bc abc _ abc" },
	{ "rotated", "...", "174", "cefg def ef", ROTATED },
	{ "rotated, with a point", "...", "1.7", "_ def. ef", ROTATED },
	{ "rotated, with a colon", "8:88", "17:41", "ef cefg:: def ef", ROTATED },
	{ "rotated, the half digit is of no use", "+.", "7.", ". def", ROTATED },
};

TABLE(segments);

static void segments_test(struct kunit *test)
{
	const struct segments_case *row = test->param_value;
	struct display *display = new_panel(test, row->panel, row->flags & ROTATED);

	send_text(display, row->flags & MESSAGE ? TEXTDISP_MESSAGE : TEXTDISP_TERMINAL, row->text);
	display->screen.align = row->flags & RIGHT ? TEXTDISP_RIGHT :
				row->flags & CENTER ? TEXTDISP_CENTER : TEXTDISP_LEFT;
	display->screen.row[0].step = row->step;

	KUNIT_EXPECT_EQ(test, draw(display), !!(row->flags & SCROLLS));
	KUNIT_EXPECT_STREQ(test, lit_segments(display, strlen(row->panel)), row->lit);
}

static struct kunit_case segments_tests[] = {
	TABLE_CASE(segments),
	{ }
};

static struct kunit_suite segments_suite = {
	.name = "textdisp-segments",
	.test_cases = segments_tests,
};

kunit_test_suite(segments_suite);
