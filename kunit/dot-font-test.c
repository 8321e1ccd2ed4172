// SPDX-License-Identifier: GPL-2.0-only
/*
 * The font for dot matrices. Whether it can be read is for the eye: `make glyphs`.
 */
#include "../drivers/core/render/dot-font.h"
#include "../drivers/core/text/stand-ins.h"
#include "table.h"

#define WIDE	false
#define NARROW	true

struct letter {
	unsigned int width;
	u8 columns[TEXTDISP_LETTER_COLUMNS];
};

static struct letter letter_of(u32 code, bool narrow)
{
	struct letter letter = { };

	letter.width = textdisp_dot_letter(code, narrow, letter.columns);

	return letter;
}

static bool are_alike(struct letter one, struct letter other)
{
	return one.width == other.width && !memcmp(one.columns, other.columns, one.width);
}

static const struct dots_case {
	const char *name;
	u32 code;
	bool narrow;
	struct letter letter;
} dots_cases[] = {
	{ "F is neither mirrored nor turned", 'F', WIDE, { 4, { 0x7f, 0x09, 0x09, 0x01 } } },
	{ "a tail is in the eighth row", 'p', WIDE, { 5, { 0xfc, 0x44, 0x44, 0x44, 0x38 } } },
	{ "a narrow digit", '4', NARROW, { 3, { 0x0f, 0x08, 0x7f } } },
	{ "an LCD's letter", 0x0393, WIDE, { 5, { 0x7f, 0x01, 0x01, 0x01, 0x01 } } },
	{ "an LCD's letter is trimmed", '|', WIDE, { 1, { 0x7f } } },
	{ "a dark column inside stays", '"', WIDE, { 3, { 0x03, 0x00, 0x03 } } },
	{ "a bar is not trimmed", 0x258d, WIDE, { 5, { 0xff, 0xff, 0x00, 0x00, 0x00 } } },
	{ "the blank", ' ', WIDE, { 1, { 0x00 } } },
};

TABLE(dots);

static void dots_test(struct kunit *test)
{
	const struct dots_case *row = test->param_value;
	struct letter letter = letter_of(row->code, row->narrow);

	KUNIT_ASSERT_EQ(test, letter.width, row->letter.width);
	for (unsigned int x = 0; x < letter.width; x++)
		KUNIT_EXPECT_EQ_MSG(test, letter.columns[x], row->letter.columns[x], "at %u", x);
}

static const struct width_case {
	const char *name;
	const u16 *codes;
	bool narrow;
	unsigned int width;
} width_cases[] = {
	{ "wide digits", L"0123456789０９", WIDE, 5 },
	{ "narrow digits", L"0123456789０９", NARROW, 3 },
	{ "a clock that blinks stands still", L": \x00a0", WIDE, 1 },
	{ "the point", L".", WIDE, 1 },
	{ "bars", L"▁▂▃▄▅▆▇█▉▊▋▌▍▎▏░▒▓", WIDE, 5 },
};

TABLE(width);

static void width_test(struct kunit *test)
{
	const struct width_case *row = test->param_value;

	for (const u16 *code = row->codes; *code; code++)
		KUNIT_EXPECT_EQ_MSG(test, letter_of(*code, row->narrow).width, row->width,
				    "U+%04X", *code);
}

static const struct fit_case {
	const char *name;
	const u16 *text;
	bool narrow;
} fit_cases[] = {
	{ "a time", L"12:34", WIDE },
	{ "a temperature", L"21.5°C", WIDE },
	{ "frost", L"-12.5°C", WIDE },
	{ "frost in Fahrenheit", L"-12.5°F", WIDE },
	{ "a time with seconds", L"12:34:56", NARROW },
};

TABLE(fit);

static void fit_test(struct kunit *test)
{
	const struct fit_case *row = test->param_value;
	unsigned int columns = 0;

	for (const u16 *code = row->text; *code; code++)
		columns += (code != row->text) + letter_of(*code, row->narrow).width;

	KUNIT_EXPECT_LE(test, columns, 32);
}

static const struct stand_in_case {
	const char *name;
	u32 code;
	u32 shown;
} stand_in_cases[] = {
	{ "Cyrillic A is Latin", 0x0410, 'A' },
	{ "Cyrillic Ghe is Greek", 0x0413, 0x0393 },
	{ "hiragana is katakana", 0x3042, 0xff71 },
	{ "an accent that we lack goes", 0x1ea1, 'a' },
	{ "the hryvnia is a letter", 0x20b4, 'G' },
	{ "NUL", 0x0000, '?' },
	{ "DEL", 0x007f, '?' },
	{ "a kanji", 0x6f22, '?' },
	{ "a code is not cut to 16 bits", 0x10041, '?' },
	{ "the last code point", 0x10ffff, '?' },
};

TABLE(stand_in);

static void stand_in_test(struct kunit *test)
{
	const struct stand_in_case *row = test->param_value;

	KUNIT_EXPECT_TRUE(test, are_alike(letter_of(row->code, WIDE), letter_of(row->shown, WIDE)));
}

static bool an_lcd_shows(u32 code)
{
	u8 rows[TEXTDISP_GLYPH_ROWS];

	for (int rom = 0; rom < TEXTDISP_ROMS; rom++)
		if (textdisp_rom_byte(&textdisp_roms[rom], code) >= 0)
			return true;

	return textdisp_draw_glyph(code, rows);
}

/* ⏹ and ▁ have the dots of their stand-ins, ■ and _. */
static bool is_its_stand_in(u32 code)
{
	return code == 0x23f9 || code == 0x2581;
}

static void all_that_an_lcd_shows_has_its_own_drawing(struct kunit *test)
{
	for (u32 code = 0; code <= 0xffff; code++) {
		u32 alike = textdisp_look_alike(code);
		u32 stand_in = alike != code ? alike : textdisp_simpler(code);
		struct letter letter;

		if (code == '?' || !an_lcd_shows(code))
			continue;

		letter = letter_of(code, WIDE);
		KUNIT_EXPECT_FALSE_MSG(test, are_alike(letter, letter_of('?', WIDE)),
				       "U+%04X", code);
		KUNIT_EXPECT_EQ_MSG(test, are_alike(letter, letter_of(stand_in, WIDE)),
				    is_its_stand_in(code), "U+%04X", code);
	}
}

static void only_blanks_and_bars_have_a_dark_edge(struct kunit *test)
{
	for (u32 code = 0; code <= 0xffff; code++) {
		struct letter letter = letter_of(code, NARROW);

		KUNIT_ASSERT_TRUE_MSG(test, letter.width >= 1 && letter.width <= 8, "U+%04X", code);
		if (textdisp_look_alike(code) == ' ' || (code >= 0x2589 && code <= 0x258f))
			continue;

		KUNIT_ASSERT_TRUE_MSG(test, letter.columns[0] && letter.columns[letter.width - 1],
				      "U+%04X", code);
	}
}

static void narrow_changes_only_digits(struct kunit *test)
{
	for (u32 code = 0; code <= 0xffff; code++) {
		u32 alike = textdisp_look_alike(code);

		KUNIT_ASSERT_EQ_MSG(test, are_alike(letter_of(code, WIDE), letter_of(code, NARROW)),
				    alike < '0' || alike > '9', "U+%04X", code);
	}
}

static void expect_ascii_to_differ(struct kunit *test, bool narrow)
{
	for (u32 code = ' '; code <= '~'; code++) {
		struct letter letter = letter_of(code, narrow);

		for (u32 other = ' '; other < code; other++)
			KUNIT_EXPECT_FALSE_MSG(test, are_alike(letter, letter_of(other, narrow)),
					       "%c and %c", code, other);
	}
}

static void no_two_ascii_characters_are_alike(struct kunit *test)
{
	expect_ascii_to_differ(test, WIDE);
	expect_ascii_to_differ(test, NARROW);
}

/* The search relies on it, and a name that is missing would shift the letters after it. */
static void strips_are_in_order_and_name_each_drawing(struct kunit *test)
{
	u32 last = 0;

	for (unsigned int s = 0; s < textdisp_dot_strip_count; s++) {
		const struct textdisp_dot_strip *strip = &textdisp_dot_strips[s];
		const u16 *code = strip->codes;

		for (int i = 0; i < TEXTDISP_STRIP_LETTERS; i++) {
			u8 dots = 0;

			for (int y = 0; y < TEXTDISP_LETTER_ROWS; y++)
				dots |= strip->rows[y][i];
			KUNIT_EXPECT_EQ_MSG(test, !dots, !*code, "after U+%04X", last);
			if (*code) {
				KUNIT_EXPECT_GT(test, *code, last);
				last = *code++;
			}
		}
		KUNIT_EXPECT_EQ(test, *code, 0);
	}
}

static struct kunit_case dot_font_tests[] = {
	TABLE_CASE(dots),
	TABLE_CASE(width),
	TABLE_CASE(fit),
	TABLE_CASE(stand_in),
	KUNIT_CASE(all_that_an_lcd_shows_has_its_own_drawing),
	KUNIT_CASE(only_blanks_and_bars_have_a_dark_edge),
	KUNIT_CASE(narrow_changes_only_digits),
	KUNIT_CASE(no_two_ascii_characters_are_alike),
	KUNIT_CASE(strips_are_in_order_and_name_each_drawing),
	{ }
};

static struct kunit_suite dot_font_suite = {
	.name = "textdisp-dot-font",
	.test_cases = dot_font_tests,
};

kunit_test_suite(dot_font_suite);
