// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text on an LCD, with the codes of ROM A00.
 */
#include "../drivers/core/render/render.h"
#include "table.h"

static struct textdisp_lcd *render(struct kunit *test, struct textdisp_slots *slots,
				   unsigned int columns, unsigned int rows, const char *bytes)
{
	struct textdisp_lcd *lcd = kunit_kzalloc(test, sizeof(*lcd), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, lcd);
	textdisp_render_lcd(screen_with(test, columns, rows, false, false, bytes), slots, lcd);

	return lcd;
}

static const struct codes_case {
	const char *name;
	unsigned int columns, rows;
	const char *bytes;
	const char *codes;
} codes_cases[] = {
	{ "ASCII", 4, 1, "A}z", "A}z " },
	{ "where ASCII differs", 3, 1, "¥→←", "\x5c\x7e\x7f" },
	{ "katakana", 3, 1, "｡ｱﾟ", "\xa1\xb1\xdf" },
	{ "E0h on", 10, 1, "°αäßεµσρ√¢", "\xdf\xe0\xe1\xe2\xe3\xe4\xe5\xe6\xe8\xec" },
	{ "EEh on", 10, 1, "ñöθ∞ΩüΣπ÷█", "\xee\xef\xf2\xf3\xf4\xf5\xf6\xf7\xfd\xff" },
	{ "a ROM byte", 3, 1, "1\337C", "1\337C" },
	{ "base letters", 3, 1, "čŁế", "cLe" },
	{ "unknown", 2, 1, "Ж😀", "??" },
	{ "drawn, once for each letter", 4, 1, "\\Ä\\~", "\7\6\7\5" },
	{ "round a program's slots", 2, 1, "\e[LG7;\e[LG5;ÄÖ", "\6\4" },
	{ "round the slots on display", 3, 1, "Ä\7\16", "\5\7\16" },
	{ "out of slots", 10, 1, "\1ÀÁÂÃÄÅÈÉ€", "\1\7\6\5\4\3\2\0E?" },
	{ "shifted left", 4, 2, "abcd\nefgh\e[LL", "bcd fgh " },
	{ "shifted right", 4, 1, "abcd\e[LR", " abc" },
	{ "rows 2 and 3 continue 0 and 1", 2, 4, "ab\ncd\nef\ngh\e[LL", "bedgf h " },
	{ "and wrap round at 40", 20, 4, "a\e[LL",
	  "                                                           a                    " },
};

TABLE(codes);

static void codes_test(struct kunit *test)
{
	const struct codes_case *row = test->param_value;
	struct textdisp_slots slots = {};
	struct textdisp_lcd *lcd = render(test, &slots, row->columns, row->rows, row->bytes);

	for (unsigned int i = 0; i < row->columns * row->rows; i++)
		KUNIT_EXPECT_EQ_MSG(test, lcd->code[i], (u8)row->codes[i], "in cell %u", i);
}

static const struct cursor_case {
	const char *name;
	const char *bytes;
	bool visible;
	u8 x, y;
} cursor_cases[] = {
	{ "off", "ab", false },
	{ "after the text", "\e[LCa\nbc", true, 2, 1 },
	{ "stays in a full row", "\e[LCabcde", true, 3, 0 },
	{ "moves with the shift", "\e[LCab\e[LR", true, 3, 0 },
	{ "shifted off the glass", "\e[LC\e[LL", false },
	{ "below the last row", "\e[LC\e[Ly2;", false },
};

TABLE(cursor);

static void cursor_test(struct kunit *test)
{
	const struct cursor_case *row = test->param_value;
	struct textdisp_slots slots = {};
	struct textdisp_lcd *lcd = render(test, &slots, 4, 2, row->bytes);

	KUNIT_ASSERT_EQ(test, lcd->cursor, row->visible);
	if (row->visible) {
		KUNIT_EXPECT_EQ(test, lcd->x, row->x);
		KUNIT_EXPECT_EQ(test, lcd->y, row->y);
	}
}

static void a_letter_keeps_its_slot(struct kunit *test)
{
	struct textdisp_slots slots = {};
	u8 slot = render(test, &slots, 2, 1, "ÄÖ")->code[1];

	KUNIT_EXPECT_EQ(test, render(test, &slots, 2, 1, "ÖÜ")->code[0], slot);
}

/* Latin-1's letters but Ð, ð, Þ, þ and those in the ROM; and €, Œ, œ and Ÿ */
static void western_letters_are_all_there_and_all_differ(struct kunit *test)
{
	static const u16 letters[] = {
		'\\', '~', 0x20ac, 0x152, 0x153, 0x178,
		0xc0, 0xc1, 0xc2, 0xc3, 0xc4, 0xc5, 0xc6, 0xc7, 0xc8, 0xc9, 0xca, 0xcb, 0xcc, 0xcd,
		0xce, 0xcf, 0xd1, 0xd2, 0xd3, 0xd4, 0xd5, 0xd6, 0xd8, 0xd9, 0xda, 0xdb, 0xdc, 0xdd,
		0xe0, 0xe1, 0xe2, 0xe3, 0xe5, 0xe6, 0xe7, 0xe8, 0xe9, 0xea, 0xeb, 0xec, 0xed,
		0xee, 0xef, 0xf2, 0xf3, 0xf4, 0xf5, 0xf8, 0xf9, 0xfa, 0xfb, 0xfd, 0xff, 0
	};
	u8 one[TEXTDISP_GLYPH_ROWS], other[TEXTDISP_GLYPH_ROWS];

	for (const u16 *letter = letters; *letter; letter++) {
		KUNIT_EXPECT_TRUE_MSG(test, textdisp_draw_glyph(*letter, one), "U+%04X", *letter);
		KUNIT_EXPECT_EQ_MSG(test, one[7], 0, "U+%04X is in the cursor's row", *letter);
		for (const u16 *before = letters; before < letter; before++) {
			textdisp_draw_glyph(*before, other);
			KUNIT_EXPECT_NE_MSG(test, memcmp(one, other, sizeof(one)), 0,
					    "U+%04X looks like U+%04X", *letter, *before);
		}
	}
}

static struct kunit_case lcd_tests[] = {
	TABLE_CASE(codes),
	TABLE_CASE(cursor),
	KUNIT_CASE(a_letter_keeps_its_slot),
	KUNIT_CASE(western_letters_are_all_there_and_all_differ),
	{ }
};

static struct kunit_suite lcd_suite = { .name = "textdisp-lcd", .test_cases = lcd_tests };

kunit_test_suite(lcd_suite);
