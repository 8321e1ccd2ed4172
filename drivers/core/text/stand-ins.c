// SPDX-License-Identifier: GPL-2.0-only
/*
 * What to show for a character that a display does not have.
 */
#include <linux/bsearch.h>
#include <linux/kernel.h>

#include "stand-ins.h"

#define FULL_WIDTH_FIRST	0xff01
#define FULL_WIDTH_LAST		0xff5e
#define HIRAGANA_FIRST		0x3041
#define KATAKANA_FIRST		0x30a1
#define KANA			86
#define KANA_ROW		22
#define NARROW_VOICING		0xff9e

/* Look-alikes, and typographic forms of a plain character */
static const struct textdisp_pairs textdisp_look_alikes[] = {
	{ L"\x00a0«´µº»ĐȘșȚțʹʻʼˆ˗˚˜",
	  L" \"'μ°\"ÐŞşŢţ'''^-°~" },
	{ L"\x037e΄Ά\x0387ΈΊΌΎΑΒΕΖΗΙΚΜΝΟΡΤΥΧΪΫβνοϊό",
	  L";'Á·ÉÍÓÝABEZHIKMNOPTYXÏŸßvoïó" },
	{ L"ЁЅІЇЈАВГЕКМНОПРСТФХЬаекорсухёѕіїј",
	  L"ËSIÏJABΓEKMHOΠPCTΦXbaeκopcyxësiïj" },
	{ L"֊\x1680\x2000\x2001\x2002\x2003\x2004\x2005\x2006\x2007\x2008\x2009\x200a‐‑‒",
	  L"-            ---" },
	{ L"–—―‘’‚‛“”„‟•\x2028\x2029\x202f′″‹›⁃⁄\x205f",
	  L"---''''\"\"\"\"·   '\"''-/ " },
	{ L"\x2126\x212a\x212b∆∏∑−∕∙∶∼⋅►◄✔✘❤",
	  L"ΩKÅΔΠΣ-/·:~·▶◀✓✗♥" },
	{ L"⸺⸻\x3000、。「」〜",
	  L"-- ､｡｢｣~" },
	{ L"\x3099\x309a゛゜・ー﹘﹣￠￡￥",
	  L"ﾞﾟﾞﾟ･ｰ--¢£¥" },
};

/* One step towards ASCII, for all but the Latin letters below */
static const struct textdisp_pairs textdisp_simplers[] = {
	{ L"{|}¡¢£¤¥¦§¨ª¬¯°¶·¸¿",
	  L"(!)!cL*Y|S\"a!-○P*,'" },
	{ L"əʒΉΏΐΓΔΘΛΞΠΣΦΨΩάέήίΰαγδεζηθικλμξπρςστυφχψω",
	  L"ezHΩιGDOLXPSFYOαεηιυaydeznOikluxppsstufxyw" },
	{ L"ϋύώЂЃЄЉЊЋЌЍЎЏБДЖЗИЙЛУЦЧШЩЪЫЭЮЯбвгджзийлмнп",
	  L"υυωDΓEЛHCKИУЦBDZZIИLYCCWWbYEURbvgdzziиlmnp" },
	{ L"тфцчшщъыьэюяђѓєљњћќѝўџ",
	  L"tfccwwbybeurdгeлнcκиyц" },
	{ L"Ґґ†‡€₴₹₺₽←↑→↓√≈⏸⏹",
	  L"Γг++EGRLP<^>vV~\"■" },
	{ L"▁▂▃▄▅▆▇█▉▊▋▌▍▎▏",
	  L"__--=██#██|||||" },
	{ L"░▒▓■□▲▶▼◀○●♥♪♫♬✓✗",
	  L".:██o^>v<oo****vx" },
};

#define ROW			32
#define LATIN_FIRST		0x00c0
#define MORE_LATIN_FIRST	0x1e00

/* The base letter of each character in turn; a blank if it has none */
static const char textdisp_latin[][ROW + 1] = {
	"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTs",	/* U+00C0 */
	"aaaaaaaceeeeiiiidnooooo/ouuuuyty",	/* U+00E0 */
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg",	/* U+0100 */
	"GgGgHhHhIiIiIiIiIi  JjKkkLlLlLlL",	/* U+0120 */
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs",	/* U+0140 */
	"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",	/* U+0160 */
	"               E  f             ",	/* U+0180 */
	"Oo             Uu      Z        ",	/* U+01A0 */
	"             AaIiOoUuUuUuUuUu Aa",	/* U+01C0 */
	"AaAa  GgKkOoOoZzj   Gg  NnAaAaOo",	/* U+01E0 */
	"AaAaEeEeIiIiOoOoRrRrUuUuSsTt  Hh",	/* U+0200 */
	"      AaEeOoOoOoOoYy            ",	/* U+0220 */
};

static const char textdisp_more_latin[][ROW + 1] = {
	"AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFf",	/* U+1E00 */
	"GgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",	/* U+1E20 */
	"MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRr",	/* U+1E40 */
	"SsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",	/* U+1E60 */
	"WwWwWwWwWwXxXxYyZzZzZzhtwy s  S ",	/* U+1E80 */
	"AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",	/* U+1EA0 */
	"EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOo",	/* U+1EC0 */
	"OoOoUuUuUuUuUuUuUuYyYyYyYy      ",	/* U+1EE0 */
};

/* The narrow form of each kana in turn, and under it which voicing mark follows, if any */
static const struct {
	const u16 *narrow;
	char voicing[KANA_ROW + 1];
} textdisp_kana[] = {
	{ L"ｧｱｨｲｩｳｪｴｫｵｶｶｷｷｸｸｹｹｺｺｻｻ",
	   "           1 1 1 1 1 1" },
	{ L"ｼｼｽｽｾｾｿｿﾀﾀﾁﾁｯﾂﾂﾃﾃﾄﾄﾅﾆﾇ",
	   " 1 1 1 1 1 1  1 1 1   " },
	{ L"ﾈﾉﾊﾊﾊﾋﾋﾋﾌﾌﾌﾍﾍﾍﾎﾎﾎﾏﾐﾑﾒﾓ",
	   "   12 12 12 12 12     " },
	{ L"ｬﾔｭﾕｮﾖﾗﾘﾙﾚﾛﾜﾜｲｴｦﾝｳｶｹ",
	   "                 1  " },
};

/* In the order of their codes */
static const struct textdisp_spelling textdisp_spellings[] = {
	{ 0x00a9, 0, L"(C)" },	/* © */
	{ 0x00ae, 0, L"(R)" },	/* ® */
	{ 0x00b1, 0, L"+-" },	/* ± */
	{ 0x00b2, '^', L"2" },	/* ² */
	{ 0x00b3, '^', L"3" },	/* ³ */
	{ 0x00b9, '^', L"1" },	/* ¹ */
	{ 0x00bc, ' ', L"1/4" },	/* ¼ */
	{ 0x00bd, ' ', L"1/2" },	/* ½ */
	{ 0x00be, ' ', L"3/4" },	/* ¾ */
	{ 0x0132, 0, L"IJ" },	/* Ĳ */
	{ 0x0133, 0, L"ij" },	/* ĳ */
	{ 0x2026, 0, L"..." },	/* … */
	{ 0x2030, 0, L"%o" },	/* ‰ */
	{ 0x203c, 0, L"!!" },	/* ‼ */
	{ 0x2070, '^', L"0" },	/* ⁰ */
	{ 0x2074, '^', L"4" },	/* ⁴ */
	{ 0x2075, '^', L"5" },	/* ⁵ */
	{ 0x2076, '^', L"6" },	/* ⁶ */
	{ 0x2077, '^', L"7" },	/* ⁷ */
	{ 0x2078, '^', L"8" },	/* ⁸ */
	{ 0x2079, '^', L"9" },	/* ⁹ */
	{ 0x207a, '^', L"+" },	/* ⁺ */
	{ 0x207b, '^', L"-" },	/* ⁻ */
	{ 0x2080, '_', L"0" },	/* ₀ */
	{ 0x2081, '_', L"1" },	/* ₁ */
	{ 0x2082, '_', L"2" },	/* ₂ */
	{ 0x2083, '_', L"3" },	/* ₃ */
	{ 0x2084, '_', L"4" },	/* ₄ */
	{ 0x2085, '_', L"5" },	/* ₅ */
	{ 0x2086, '_', L"6" },	/* ₆ */
	{ 0x2087, '_', L"7" },	/* ₇ */
	{ 0x2088, '_', L"8" },	/* ₈ */
	{ 0x2089, '_', L"9" },	/* ₉ */
	{ 0x2103, 0, L"°C" },	/* ℃ */
	{ 0x2109, 0, L"°F" },	/* ℉ */
	{ 0x2116, 0, L"No" },	/* № */
	{ 0x2122, 0, L"TM" },	/* ™ */
	{ 0x2153, ' ', L"1/3" },	/* ⅓ */
	{ 0x2154, ' ', L"2/3" },	/* ⅔ */
	{ 0x215b, ' ', L"1/8" },	/* ⅛ */
	{ 0x215c, ' ', L"3/8" },	/* ⅜ */
	{ 0x215d, ' ', L"5/8" },	/* ⅝ */
	{ 0x215e, ' ', L"7/8" },	/* ⅞ */
	{ 0x2190, 0, L"<-", true },	/* ← */
	{ 0x2192, 0, L"->", true },	/* → */
	{ 0x221e, 0, L"oo" },	/* ∞ */
	{ 0x2260, 0, L"!=" },	/* ≠ */
	{ 0x2264, 0, L"<=" },	/* ≤ */
	{ 0x2265, 0, L">=" },	/* ≥ */
	{ 0xfb00, 0, L"ff" },	/* ﬀ */
	{ 0xfb01, 0, L"fi" },	/* ﬁ */
	{ 0xfb02, 0, L"fl" },	/* ﬂ */
};

/* Returns what stands under @code, or 0. Only one row is read. */
u32 textdisp_look_up(const struct textdisp_pairs *rows, unsigned int count, u32 code)
{
	while (--count && rows[count].from[0] > code)
		;

	for (int i = 0; rows[count].from[i]; i++)
		if (rows[count].from[i] == code)
			return rows[count].to[i];

	return 0;
}

/* No ROM has hiragana, so they count as the katakana of the same sound. Returns -1 for others. */
static int textdisp_find_kana(u32 code)
{
	if (code - HIRAGANA_FIRST < KANA)
		return code - HIRAGANA_FIRST;

	return code - KATAKANA_FIRST < KANA ? code - KATAKANA_FIRST : -1;
}

/* Returns the character that serves just as well as @code, which may be @code itself. */
u32 textdisp_look_alike(u32 code)
{
	int kana = textdisp_find_kana(code);

	if (code < 0x80)
		return code;
	if (code >= FULL_WIDTH_FIRST && code <= FULL_WIDTH_LAST)
		return code - FULL_WIDTH_FIRST + '!';
	if (kana >= 0)
		return textdisp_kana[kana / KANA_ROW].narrow[kana % KANA_ROW];

	return textdisp_look_up(textdisp_look_alikes, ARRAY_SIZE(textdisp_look_alikes), code) ?:
	       code;
}

/* Returns the next best thing to a result of textdisp_look_alike(). Each chain ends in ASCII. */
u32 textdisp_simpler(u32 code)
{
	char letter = ' ';

	if (code - LATIN_FIRST < ROW * ARRAY_SIZE(textdisp_latin))
		letter = textdisp_latin[(code - LATIN_FIRST) / ROW][code % ROW];
	else if (code - MORE_LATIN_FIRST < ROW * ARRAY_SIZE(textdisp_more_latin))
		letter = textdisp_more_latin[(code - MORE_LATIN_FIRST) / ROW][code % ROW];
	if (letter != ' ')
		return letter;

	return textdisp_look_up(textdisp_simplers, ARRAY_SIZE(textdisp_simplers), code) ?: '?';
}

static int textdisp_compare_spelling(const void *code, const void *entry)
{
	return *(const u32 *)code - ((const struct textdisp_spelling *)entry)->code;
}

/* Returns false if the character is not one that is spelled out. */
bool textdisp_spell(u32 code, struct textdisp_spelling *spelling)
{
	const struct textdisp_spelling *found;
	int kana = textdisp_find_kana(code);
	char voicing = kana < 0 ? ' ' : textdisp_kana[kana / KANA_ROW].voicing[kana % KANA_ROW];

	if (voicing != ' ') {
		*spelling = (struct textdisp_spelling){
			.text = { textdisp_look_alike(code), NARROW_VOICING + voicing - '1' },
		};
		return true;
	}

	found = __inline_bsearch(&code, textdisp_spellings, ARRAY_SIZE(textdisp_spellings),
				 sizeof(*found), textdisp_compare_spelling);
	if (found)
		*spelling = *found;

	return found;
}
