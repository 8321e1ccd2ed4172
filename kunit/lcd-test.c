// SPDX-License-Identifier: GPL-2.0-only
/*
 * Text on an LCD, with the codes of ROM A00.
 */
#include "table.h"

/* Replaces the text. */
static struct textdisp_lcd *render(struct display *display, const char *bytes)
{
	send_text(display, TEXTDISP_TERMINAL, "\f");
	send_text(display, TEXTDISP_TERMINAL, bytes);
	draw(display);

	return &display->picture.lcd;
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
	{ "base letters", 3, 1, "ĉĦế", "cHe" },
	{ "unknown", 2, 1, "漢😀", "??" },
	{ "drawn, once for each letter", 4, 1, "\\Ä\\~", "\7\6\7\5" },
	{ "round a program's slots", 2, 1, "\e[LG7;\e[LG5;ÄÖ", "\6\4" },
	{ "round the slots on display", 3, 1, "Ä\7\16", "\5\7\16" },
	{ "out of slots", 10, 1, "\1ÀÁÂÃÄÅÈÉ€", "\1\7\6\5\4\3\2\0EE" },
	{ "the same dots share a slot", 8, 1, "▏▎▌▋▊▉■⏹", "\7\7\6\6\5\5\4\4" },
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
	struct textdisp_lcd *lcd = render(new_lcd(test, row->columns, row->rows), row->bytes);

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
	struct textdisp_lcd *lcd = render(new_lcd(test, 4, 2), row->bytes);

	KUNIT_ASSERT_EQ(test, lcd->cursor, row->visible);
	if (row->visible) {
		KUNIT_EXPECT_EQ(test, lcd->x, row->x);
		KUNIT_EXPECT_EQ(test, lcd->y, row->y);
	}
}

static void a_letter_keeps_its_slot(struct kunit *test)
{
	struct display *display = new_lcd(test, 2, 1);
	u8 slot = render(display, "ÄÖ")->code[1];

	KUNIT_EXPECT_EQ(test, render(display, "ÖÜ")->code[0], slot);
}

static const struct history_case {
	const char *name;
	const char *before, *after;
	const char *codes;
} history_cases[] = {
	{ "a new letter takes no slot that is in use",
	  " ÀÁÂÃÄÅÈÉ", "ЖÀÁÂÃÄÅÈÉ", "Z\7\6\5\4\3\2\1\0" },
	{ "with the next write a stand-in gives way",
	  "ÀÁÂÃÄÅÈÉЖ", "xÁÂÃÄÅÈÉЖ", "x\6\5\4\3\2\1\0\7" },
	{ "a letter has one shape", "àáâãåæçèé", "é       é", "\7       \7" },
	{ "one beyond 16 bits is not mistaken for it", "\U000100e9", "é", "\7        " },
	{ "and is drawn where it is new",
	  "ÀÁÂÃÄÅÈÉЖ", "ЖÁÂÃÄÅÈÉx", "\7\6\5\4\3\2\1\0x" },
	{ "or when a program lets go", "\1\2\3\4\5\6\7ÄЖ", "xxxxxxxÄЖ", "xxxxxxx\0\7" },
};

TABLE(history);

static void history_test(struct kunit *test)
{
	const struct history_case *row = test->param_value;
	struct display *display = new_lcd(test, 9, 1);
	struct textdisp_lcd *lcd;

	render(display, row->before);
	lcd = render(display, row->after);
	for (unsigned int i = 0; i < 9; i++)
		KUNIT_EXPECT_EQ_MSG(test, lcd->code[i], (u8)row->codes[i], "in cell %u", i);
}

static void no_letter_changes_its_shape_as_it_scrolls(struct kunit *test)
{
	static const char text[] =
		"Съешь же ещё этих мягких французских булок";
	struct display *display = new_lcd(test, 16, 1);
	struct textdisp_lcd before, *now = &display->picture.lcd;
	const struct textdisp_row *row = display->screen.row;

	send_text(display, TEXTDISP_MESSAGE, text);
	draw(display);
	for (int step = 0; step < 100; step++) {
		before = *now;
		textdisp_rows_start_together(&display->screen, step > 0);
		textdisp_rows_scroll(&display->screen, BIT(0), true);
		draw(display);
		for (int x = 0; x < 15; x++) {
			u8 code = now->code[x];

			for (int other = 0; other < x; other++)
				if (textdisp_row_scrolled(row, x).code ==
				    textdisp_row_scrolled(row, other).code)
					KUNIT_ASSERT_EQ(test, code, now->code[other]);
			KUNIT_ASSERT_EQ_MSG(test, code, before.code[x + 1], "at step %d", step);
			if (code < TEXTDISP_GLYPHS)
				KUNIT_ASSERT_FALSE(test, memcmp(now->glyph[code],
								before.glyph[code],
								TEXTDISP_GLYPH_ROWS));
		}
	}
}

static const struct scroll_case {
	const char *name;
	const char *first, *second;	/* with three steps between */
	unsigned int kept;		/* a bit for each row that is not new */
	const char *codes;
} scroll_cases[] = {
	{ "the same, with a gap", "abcde", "abcde", 3, "de      " },
	{ "its own blank at the end", "abcd ", "abcd ", 3, "d ab    " },
	{ "its own blank at the start", " abcd", " abcd", 3, "cd a    " },
	{ "a no-break space is one", "abcd\u00a0", "abcd\u00a0", 3, "d ab    " },
	{ "other digits", "ab 19:59", "ab 20:00", 3, "20:0    " },
	{ "a letter for a digit", "abcd1", "abcde", 2, "abcd    " },
	{ "longer", "abcd9", "abcd10", 2, "abcd    " },
	{ "over a time", "abcde\n0:59", "abcde\n1:00", 3, "de  1:00" },
	{ "each row for itself", "abcde\nfghij", "ABCDE\nfghij", 2, "ABCDij  " },
};

TABLE(scroll);

static void scroll_test(struct kunit *test)
{
	const struct scroll_case *row = test->param_value;
	struct display *display = new_lcd(test, 4, 2);
	struct textdisp_screen *screen = &display->screen;

	for (int source = TEXTDISP_MESSAGE; source <= TEXTDISP_LINES; source++) {
		textdisp_screen_clear(screen);
		send_text(display, source, row->first);
		textdisp_rows_start_together(screen, 0);
		for (int step = 0; step < 3; step++)
			textdisp_rows_scroll(screen, draw(display), true);

		send_text(display, source, row->second);
		KUNIT_EXPECT_EQ(test, !screen->row[0].is_new + 2 * !screen->row[1].is_new,
				row->kept);
		draw(display);
		KUNIT_EXPECT_STREQ(test, (char *)display->picture.lcd.code, row->codes);
	}
}

static void an_odd_blank_goes_to_the_right_of_centred_text(struct kunit *test)
{
	struct display *display = new_lcd(test, 6, 2);

	display->screen.align = TEXTDISP_CENTER;
	KUNIT_EXPECT_STREQ(test, (char *)render(display, "ab\nabc")->code, "  ab   abc  ");
}

static struct kunit_case lcd_tests[] = {
	TABLE_CASE(codes),
	TABLE_CASE(cursor),
	KUNIT_CASE(a_letter_keeps_its_slot),
	TABLE_CASE(history),
	KUNIT_CASE(no_letter_changes_its_shape_as_it_scrolls),
	TABLE_CASE(scroll),
	KUNIT_CASE(an_odd_blank_goes_to_the_right_of_centred_text),
	{ }
};

static struct kunit_suite lcd_suite = { .name = "textdisp-lcd", .test_cases = lcd_tests };

kunit_test_suite(lcd_suite);
