// SPDX-License-Identifier: GPL-2.0-only
/*
 * Whole alphabets on each ROM, with slots free and with none.
 */
#include <linux/nls.h>

#include "../drivers/core/text/stand-ins.h"
#include "table.h"

enum { A00, A02, B0, CYRILLIC };

#define COLUMNS	16
#define NO_SLOT	0xff

static void render(struct kunit *test, int rom, u8 defined, const char *text,
		   struct textdisp_lcd *lcd)
{
	struct textdisp_lcd_model model = { COLUMNS, 1, &textdisp_roms[rom] };
	static struct display display;
	char back[64] = "";

	memset(&display, 0, sizeof(display));
	textdisp_init_lcd(&display.glass, &display.screen, &model);
	textdisp_message_set(&display.screen, text, strlen(text));
	display.screen.defined = defined;
	draw(&display);
	*lcd = display.picture.lcd;

	textdisp_message_get(&display.screen, back, sizeof(back) - 1);
	textdisp_screen_clear(&display.screen);
	back[strlen(back) - 1] = '\0';
	KUNIT_EXPECT_STREQ(test, (char *)back, text);
}

static void render_one(struct kunit *test, int rom, u8 defined, u16 code, struct textdisp_lcd *lcd)
{
	char text[TEXTDISP_UTF8_MAX] = "";

	utf32_to_utf8(code, text, sizeof(text));
	render(test, rom, defined, text, lcd);
}

static const struct text_case {
	const char *name;
	int rom;
	const char *text;
	const char *codes;
	u8 defined;
} text_cases[] = {
	{ "an apostrophe", A00, "Don’t", "Don't" },
	{ "dashes, quotes, ellipsis", A00, "A‐B – “C”…", "A-B - \"C\"..." },
	{ "low and angle quotes", A00, "„a‟ «b» ‚c‹", "\"a\" \"b\" 'c'" },
	{ "spaces", A00, "a\u00a0b\u2003c\u202fd\u3000e", "a b c d e" },
	{ "degrees", A00, "1º 2˚ 3℃ 4℉", "1\337 2\337 3\337C 4\337F" },
	{ "a unit", A00, "5 µg/m³ CO₂", "5 \344g/m3 CO2" },
	{ "a power is no more digits", A00, "10³ 10⁻²³", "10^3 10^-23" },
	{ "nor is a fraction", A00, "1½ ¾", "1 1/2 3/4" },
	{ "signs", A00, "2×3 ±1 ©™", "2x3 +-1 (C)TM" },
	{ "full width", A00, "Ａ１！～", "A1!\7" },
	{ "katakana", A00, "テスト", "\xc3\xbd\xc4" },
	{ "voiced katakana", A00, "ガパヴー", "\xb6\xde\xca\xdf\xb3\xde\xb0" },
	{ "hiragana", A00, "すし", "\xbd\xbc" },
	{ "Polish", A00, "żółć", "\7\6\5\4" },
	{ "Russian", A00, "Кино", "K\7\6o" },
	{ "Greek", A00, "Καλημέρα", "K\xe0\7\6\xe4\5\xe6\xe0" },
	{ "no slot: base letters", A00, "żółć έ", "zolc \xe3", NO_SLOT },
	{ "no slot: Cyrillic", A00, "Жди нам", "Zdi HaM", NO_SLOT },
	{ "no slot: as mainline", A00, "~\\", "\x7e\x5c", NO_SLOT },
	{ "A02", A02, "21°C Küche ~\\", "21\260C K\374che ~\\" },
	{ "A02 has these itself", A02, "“³½º”", "\x12\xb3\xbd\xba\x13" },
	{ "A02's look-alikes", A02, "ГФΠЁ", "\x92\xd8\x87\xcb" },
	{ "A02's capitals serve", A02, "жди", "\x82\x81\x84", NO_SLOT },
	{ "0B", B0, "21°C Küße λ™", "21\262C K\201\340e \xe9\xd0" },
	{ "Cyrillic", CYRILLIC, "новый ЁД №", "\275o\xb3\xc3\xb9 \xa2\xe0 \xcc" },
	{ "what that ROM lacks", CYRILLIC, "{|}°\\~", "\7\6\5\4\3\2" },
	{ "an arrow takes one cell", CYRILLIC, "←→", "\7\6" },
	{ "no slot: bars", A02, "▏▊▁▄░▓✓", "|#_-.#v", NO_SLOT },
	{ "and with no slot", CYRILLIC, "{|}°\\~", "(!)\xef\x5c\x7e", NO_SLOT },
};

TABLE(text);

static void text_test(struct kunit *test)
{
	const struct text_case *row = test->param_value;
	struct textdisp_lcd lcd;

	render(test, row->rom, row->defined, row->text, &lcd);
	for (int i = 0; i < COLUMNS; i++)
		KUNIT_EXPECT_EQ_MSG(test, lcd.code[i],
				    i < strlen(row->codes) ? (u8)row->codes[i] : ' ',
				    "in cell %d", i);
}

static const struct alphabet_case {
	const char *name;
	const u16 *letters;
} alphabet_cases[] = {
	{ "western capitals", L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞŒŸ" },
	{ "western", L"àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿœß" },
	{ "signs", L"\\~{|}°€£¡¿█" },
	{ "symbols", L"░▒▓■□▲▼◀▶⏸✓✗♥♪←↑→↓" },
	{ "bars", L"▏▍▌▊▁▂▃▄▅▆▇█" },
	{ "Polish", L"ĄĆĘŁŃÓŚŹŻąćęłńóśźż" },
	{ "Czech", L"ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽáčďéěíňóřšťúůýž" },
	{ "Slovak", L"ÁÄČĎÉÍĹĽŇÓÔŔŠŤÚÝŽáäčďéíĺľňóôŕšťúýž" },
	{ "Hungarian", L"ÁÉÍÓÖŐÚÜŰáéíóöőúüű" },
	{ "Romanian", L"ĂÂÎȘȚăâîșț" },
	{ "Turkish", L"ÇĞİÖŞÜçğıöşüÂÎÛâîû" },
	{ "Croatian", L"ČĆĐŠŽčćđšž" },
	{ "Lithuanian", L"ĄČĘĖĮŠŲŪŽąčęėįšųūž" },
	{ "Latvian", L"ĀČĒĢĪĶĻŅŌŖŠŪŽāčēģīķļņōŗšūž" },
	{ "Estonian", L"ÄÕÖŠÜŽäõöšüž" },
	{ "Russian capitals",
	  L"АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ" },
	{ "Russian", L"абвгдеёжзийклмнопрстуфхцчшщъыьэюя" },
	{ "Ukrainian", L"ГҐЕЄИІЇЙгґеєиіїй" },
	{ "Greek capitals",
	  L"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩΆΈΉΊΌΎΏΪΫ" },
	{ "Greek",
	  L"αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ" },
	{ "rarer accents", L"ǸẼỲỸẽỳỹẙĨĩŨũŶŷŮů" },
};

TABLE(alphabet);

static bool look_the_same(const struct textdisp_lcd *a, const struct textdisp_lcd *b)
{
	return a->code[0] == b->code[0] && !memcmp(a->glyph, b->glyph, sizeof(a->glyph));
}

/* Each letter takes one cell, is itself and no stand-in, and looks like no other. */
static void alphabet_test(struct kunit *test)
{
	const struct alphabet_case *row = test->param_value;
	struct textdisp_lcd one, other;

	for (int rom = 0; rom < TEXTDISP_ROMS; rom++) {
		for (const u16 *letter = row->letters; *letter; letter++) {
			const struct textdisp_rom *table = &textdisp_roms[rom];
			int own = textdisp_rom_byte(table, *letter);

			if (own < 0)
				own = textdisp_rom_byte(table, textdisp_look_alike(*letter));

			render_one(test, rom, NO_SLOT, *letter, &one);
			KUNIT_EXPECT_FALSE_MSG(test, strchr("? 0123456789", one.code[0]) ||
					       one.code[1] != ' ', "U+%04X, ROM %d", *letter, rom);

			render_one(test, rom, 0, *letter, &one);
			KUNIT_EXPECT_EQ_MSG(test, one.code[0], own < 0 ? 7 : own,
					    "U+%04X", *letter);
			for (const u16 *before = row->letters; before < letter; before++) {
				render_one(test, rom, 0, *before, &other);
				KUNIT_EXPECT_FALSE_MSG(test, look_the_same(&one, &other),
						       "U+%04X is like U+%04X", *letter, *before);
			}
		}
	}
}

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

/* The soft hyphen, ADh, is not printable, nor are the five bytes that stand for nothing. */
static void windows_1252_has_no_question_mark(struct kunit *test)
{
	struct textdisp_decoder decoder = {};
	struct textdisp_lcd lcd;
	u32 codes[TEXTDISP_UTF8_MAX];

	for (int byte = '!'; byte <= 0xff; byte++) {
		if (strchr("?\x7f\x81\x8d\x8f\x90\x9d\xa0\xad", byte))
			continue;
		if (!textdisp_decode(&decoder, TEXTDISP_UTF8_OR_1252, byte, codes))
			textdisp_decode_end(&decoder, TEXTDISP_UTF8_OR_1252, codes);

		for (int i = 0; i < 2 * TEXTDISP_ROMS; i++) {
			render_one(test, i / 2, i % 2 ? NO_SLOT : 0, codes[0], &lcd);
			KUNIT_EXPECT_FALSE_MSG(test, lcd.code[0] == ' ' ||
					       memchr(lcd.code, '?', COLUMNS),
					       "byte %02x, ROM %d", byte, i / 2);
		}
	}
}

static void bars_have_their_dots(struct kunit *test)
{
	static const u8 widths[] = { 0x10, 0x10, 0x18, 0x1c, 0x1c, 0x1e, 0x1e };
	u8 rows[TEXTDISP_GLYPH_ROWS];

	for (int i = 0; i < 7; i++) {
		KUNIT_EXPECT_TRUE(test, textdisp_draw_glyph(L"▏▎▍▌▋▊▉"[i], rows));
		KUNIT_EXPECT_NULL(test, memchr_inv(rows, widths[i], sizeof(rows)));

		KUNIT_EXPECT_TRUE(test, textdisp_draw_glyph(L"▁▂▃▄▅▆▇"[i], rows));
		KUNIT_EXPECT_NULL(test, memchr_inv(rows, 0, 7 - i));
		KUNIT_EXPECT_NULL(test, memchr_inv(rows + 7 - i, 0x1f, i + 1));
	}
}

static void every_chain_of_stand_ins_ends_in_ascii(struct kunit *test)
{
	for (u32 first = 0x80; first <= 0xffff; first++) {
		struct textdisp_spelling spelling;
		u32 code = textdisp_look_alike(first);

		for (int steps = 0; steps < 4 && code >= 0x80; steps++)
			code = textdisp_look_alike(textdisp_simpler(code));
		if (code >= 0x80)
			KUNIT_FAIL(test, "U+%04X", first);
		if (textdisp_spell(first, &spelling) && !textdisp_may_be_spelled(first))
			KUNIT_FAIL(test, "U+%04X is never spelled out", first);
	}
}

static struct kunit_case characters_tests[] = {
	TABLE_CASE(text),
	TABLE_CASE(alphabet),
	KUNIT_CASE(western_letters_are_all_there_and_all_differ),
	KUNIT_CASE(windows_1252_has_no_question_mark),
	KUNIT_CASE(bars_have_their_dots),
	KUNIT_CASE(every_chain_of_stand_ins_ends_in_ascii),
	{ }
};

static struct kunit_suite characters_suite = {
	.name = "textdisp-characters",
	.test_cases = characters_tests,
};

kunit_test_suite(characters_suite);
