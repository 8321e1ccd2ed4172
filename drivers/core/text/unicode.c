// SPDX-License-Identifier: GPL-2.0-only
/*
 * The little of Unicode that a display needs: which letter and accent make
 * which character. The kernel's own tables come only with CONFIG_UNICODE,
 * are large, and cannot compose.
 */
#include <linux/kernel.h>

#include "unicode.h"

/* Under each letter stands what it becomes. The kernel's wide strings are 16-bit. */
struct textdisp_accent {
	u16 accent;
	const u16 *letters;
	const u16 *composed;
};

/* Every composed Latin letter, and then those of modern Greek and of Cyrillic. */
static const struct textdisp_accent textdisp_accents[] = {
	{ 0x300, L"AEIOUaeiouÜüNnĒēŌ",
		 L"ÀÈÌÒÙàèìòùǛǜǸǹḔḕṐ" },
	{ 0x300, L"ōWwÂâĂăÊêÔôƠơƯưYy",
		 L"ṑẀẁẦầẰằỀềỒồỜờỪừỲỳ" },
	{ 0x301, L"AEIOUYaeiouyCcLlNnRrSsZ",
		 L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹ" },
	{ 0x301, L"zÜüGgÅåÆæØøÇçĒēÏïKkMmÕõ",
		 L"źǗǘǴǵǺǻǼǽǾǿḈḉḖḗḮḯḰḱḾḿṌṍ" },
	{ 0x301, L"ŌōPpŨũWwÂâĂăÊêÔôƠơƯư",
		 L"ṒṓṔṕṸṹẂẃẤấẮắẾếỐốỚớỨứ" },
	{ 0x302, L"AEIOUaeiouCcGgHh",
		 L"ÂÊÎÔÛâêîôûĈĉĜĝĤĥ" },
	{ 0x302, L"JjSsWwYyZzẠạẸẹỌọ",
		 L"ĴĵŜŝŴŵŶŷẐẑẬậỆệỘộ" },
	{ 0x303, L"ANOanoIiUuVvÂâ",
		 L"ÃÑÕãñõĨĩŨũṼṽẪẫ" },
	{ 0x303, L"ĂăEeÊêÔôƠơƯưYy",
		 L"ẴẵẼẽỄễỖỗỠỡỮữỸỹ" },
	{ 0x304, L"AaEeIiOoUuÜüÄäȦȧÆ",
		 L"ĀāĒēĪīŌōŪūǕǖǞǟǠǡǢ" },
	{ 0x304, L"æǪǫÖöÕõȮȯYyGgḶḷṚṛ",
		 L"ǣǬǭȪȫȬȭȰȱȲȳḠḡḸḹṜṝ" },
	{ 0x306, L"AaEeGgIiOoUuȨȩẠạ",
		 L"ĂăĔĕĞğĬĭŎŏŬŭḜḝẶặ" },
	{ 0x307, L"CcEeGgIZzAaOoBbDdFfHhMm",
		 L"ĊċĖėĠġİŻżȦȧȮȯḂḃḊḋḞḟḢḣṀṁ" },
	{ 0x307, L"NnPpRrSsŚśŠšṢṣTtWwXxYyſ",
		 L"ṄṅṖṗṘṙṠṡṤṥṦṧṨṩṪṫẆẇẊẋẎẏẛ" },
	{ 0x308, L"AEIOUaeiouyYHhÕõŪūWwXxt",
		 L"ÄËÏÖÜäëïöüÿŸḦḧṎṏṺṻẄẅẌẍẗ" },
	{ 0x309, L"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy",
		 L"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ" },
	{ 0x30a, L"AaUuwy",
		 L"ÅåŮůẘẙ" },
	{ 0x30b, L"OoUu",
		 L"ŐőŰű" },
	{ 0x30c, L"CcDdEeLlNnRrSsTtZzA",
		 L"ČčĎďĚěĽľŇňŘřŠšŤťŽžǍ" },
	{ 0x30c, L"aIiOoUuÜüGgKkƷʒjHh",
		 L"ǎǏǐǑǒǓǔǙǚǦǧǨǩǮǯǰȞȟ" },
	{ 0x30f, L"AaEeIiOoRrUu",
		 L"ȀȁȄȅȈȉȌȍȐȑȔȕ" },
	{ 0x311, L"AaEeIiOoRrUu",
		 L"ȂȃȆȇȊȋȎȏȒȓȖȗ" },
	{ 0x31b, L"OoUu",
		 L"ƠơƯư" },
	{ 0x323, L"BbDdHhKkLlMmNnRrSsTtV",
		 L"ḄḅḌḍḤḥḲḳḶḷṂṃṆṇṚṛṢṣṬṭṾ" },
	{ 0x323, L"vWwZzAaEeIiOoƠơUuƯưYy",
		 L"ṿẈẉẒẓẠạẸẹỊịỌọỢợỤụỰựỴỵ" },
	{ 0x324, L"Uu",
		 L"Ṳṳ" },
	{ 0x325, L"Aa",
		 L"Ḁḁ" },
	{ 0x326, L"SsTt",
		 L"ȘșȚț" },
	{ 0x327, L"CcGgKkLlNnRrSsTtEeDdHh",
		 L"ÇçĢģĶķĻļŅņŖŗŞşŢţȨȩḐḑḨḩ" },
	{ 0x328, L"AaEeIiUuOo",
		 L"ĄąĘęĮįŲųǪǫ" },
	{ 0x32d, L"DdEeLlNnTtUu",
		 L"ḒḓḘḙḼḽṊṋṰṱṶṷ" },
	{ 0x32e, L"Hh",
		 L"Ḫḫ" },
	{ 0x330, L"EeIiUu",
		 L"ḚḛḬḭṴṵ" },
	{ 0x331, L"BbDdKkLlNnRrTtZzh",
		 L"ḆḇḎḏḴḵḺḻṈṉṞṟṮṯẔẕẖ" },
	{ 0x301, L"ΑΕΗΙΟΥΩαεηιουωϊϋГКгк",
		 L"ΆΈΉΊΌΎΏάέήίόύώΐΰЃЌѓќ" },
	{ 0x306, L"ИУиу",
		 L"ЙЎйў" },
	{ 0x308, L"ΙΥιυЕІеі",
		 L"ΪΫϊϋЁЇёї" },
};

static int textdisp_find_letter(const u16 *letters, u32 code)
{
	for (int i = 0; letters[i]; i++)
		if (letters[i] == code)
			return i;

	return -1;
}

/* Returns the letter unchanged if there is no such character. */
u32 textdisp_compose(u32 letter, u32 accent)
{
	for (int row = 0; row < ARRAY_SIZE(textdisp_accents); row++) {
		const struct textdisp_accent *entry = &textdisp_accents[row];
		int i;

		if (entry->accent != accent)
			continue;

		i = textdisp_find_letter(entry->letters, letter);
		if (i >= 0)
			return entry->composed[i];
	}

	return letter;
}
