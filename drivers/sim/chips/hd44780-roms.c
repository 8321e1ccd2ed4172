// SPDX-License-Identifier: GPL-2.0-only
/*
 * The character ROMs as their datasheets print them, from code 10h on. A code
 * that is blank, has no name in Unicode, or differs between makers is U+FFFD.
 */
#include <linux/kernel.h>
#include <linux/string.h>

#include "hd44780-roms.h"

#define ROW	16

static const struct hd_rom {
	const char *name;
	const char *rows[ROW - 1];
} hd_roms[] = {
	{ "a00", {
		"����������������",
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[¥]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz{|}→←",
		"����������������",
		"����������������",
		"�｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
		"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
		"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
		"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
		"αäßεµσρ�√���¢�ñö",
		"��θ∞ΩüΣπ�����÷�█",
	} },
	{ "a02", {
		"▶◀“”⏫⏬●↲↑↓→←≤≥▲▼",
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[\\]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz{|}~⌂",
		"БДЖЗИЙЛПУЦЧШЩЪЫЭ",
		"α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩",
		"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
		"°±²³₧µ¶·ω¹º»¼½¾¿",
		"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
		"ÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß",
		"àáâãäåæçèéêëìíîï",
		"ðñòóôõö÷øùúûüýþÿ",
	} },
	{ "0b", {
		"±≡⎲⎳⎧⎩⎫⎭⎰⎱≈∫=∼²³",
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[\\]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz{|}~Δ",
		"ÇüéâäàåçêëèïîìÄÅ",
		"ÉæÆôöòûùÿÖÜñÑªº¿",
		"áíóú¢£¥₧ƒ¡ÃãÕõØø",
		"˙¨°`´½¼×÷≤≥«»≠√‾",
		"⌠⌡∞◸↵↑↓→←┌┐└┘·®©",
		"™†§¶Γ◿ΘΛΞΠΣΥΦΨΩα",
		"βγδεζηθικλμνξπρσ",
		"τυχψω▼▶◀�↤�⇥▯▬��",
	} },
	{ "cyrillic", {
		"����������������",
		" !\"#$%&'()*+,-./",
		"0123456789:;<=>?",
		"@ABCDEFGHIJKLMNO",
		"PQRSTUVWXYZ[�]^_",
		"`abcdefghijklmno",
		"pqrstuvwxyz���↵�",
		"����������������",
		"����������������",
		"БГЁЖЗИЙЛПУФЧШЪЫЭ",
		"ЮЯбвгёжзийклмнпт",
		"чшъыьэюя«»„”№¿ƒ£",
		"�������ⅠⅡ↑↓⇤⇥��·",
		"ДЦЩдфцщ´¨˜éçĳ🔔◌○",
		"¼⅓½¾���������§¶█",
	} },
};

/* Returns its number, or -EINVAL. */
int sim_hd_find_rom(const char *name)
{
	for (int i = 0; i < ARRAY_SIZE(hd_roms); i++)
		if (!strcmp(hd_roms[i].name, name))
			return i;

	return -EINVAL;
}

static int hd_character_length(const char *text)
{
	int len = 1;

	while ((text[len] & 0xc0) == 0x80)
		len++;

	return len;
}

/* A character without a name shows as its code. */
void sim_hd_print_rom(unsigned int rom, u8 code, struct seq_buf *out)
{
	const char *text = hd_roms[rom].rows[code / ROW - 1];

	for (int i = 0; i < code % ROW; i++)
		text += hd_character_length(text);

	if (str_has_prefix(text, "�"))
		seq_buf_printf(out, "{%02x}", code);
	else
		seq_buf_printf(out, "%.*s", hd_character_length(text), text);
}
