// SPDX-License-Identifier: GPL-2.0-only
/*
 * The byte stream and messages, on a screen of 8 columns and 2 rows.
 */
#include "table.h"

static struct display *lcd_with(struct kunit *test, unsigned int rows, enum textdisp_source source,
				const char *text)
{
	struct display *display = new_lcd(test, 8, rows);

	send_text(display, source, text);

	return display;
}

static const struct stream_case {
	const char *name;
	const char *bytes;
	const char *text;
	unsigned int x, y;
} stream_cases[] = {
	{ "text", "Hi", "Hi\n", 2, 0 },
	{ "past the end", "0123456789", "01234567\n", 8, 0 },
	{ "newline", "ab\ncd", "ab\ncd\n", 2, 1 },
	{ "newline wraps and blanks", "Hello\n\nHi\n", "Hi\n", 0, 1 },
	{ "return", "Hello\rJ", "Jello\n", 1, 0 },
	{ "return and newline are one", "Hello\r\nyou\r\n", "Hello\nyou\n", 0, 0 },
	{ "which still blanks the rest", "Hello\rHi\r\n", "Hi\n", 0, 1 },
	{ "two returns before it", "Hello\r\r\n", "Hello\n", 0, 1 },
	{ "tab", "a\tb", "a b\n", 3, 0 },
	{ "backspace", "abc\b", "ab\n", 2, 0 },
	{ "backspace inside", "abc\e[Ll\b", "a c\n", 1, 0 },
	{ "backspace at the start", "abc\r\b", " bc\n", 0, 0 },
	{ "backspace in a full row", "01234567\b", "0123456\n", 7, 0 },
	{ "form feed", "a\nb\fc", "c\n", 1, 0 },
	{ "clear", "a\nb\e[2Jc", "c\n", 1, 0 },
	{ "home", "ab\ncd\e[Hx", "xb\ncd\n", 1, 0 },
	{ "erase", "abcd\e[Lx1;\e[Lk", "a\n", 1, 0 },
	{ "left stops", "\e[Ll", "\n", 0, 0 },
	{ "right stops", "0123456\e[Lr\e[Lr\e[Lr", "0123456\n", 8, 0 },
	{ "go to", "\e[Lx2y1;a", "\n  a\n", 3, 1 },
	{ "go to, the last counts", "\e[Ly1x5x1;", "\n", 1, 1 },
	{ "go to, malformed", "a\e[Lx2y;b", "ab\n", 2, 0 },
	{ "go to, beyond 64 bits", "\e[Lx18446744073709551617;a", "\n", 8, 0 },
	{ "go to, below the last row", "\e[Ly7;a\b\e[Lk\nb", "b\n", 1, 0 },
	{ "a sequence ends after 24 bytes", "\e[Lx000000000000000000001;", ";\n", 1, 0 },
	{ "a newline cuts a sequence", "a\e[Lx1\nb", "a\nb\n", 1, 1 },
	{ "an escape cuts a sequence", "ab\e[Lx\e[Hc", "cb\n", 1, 0 },
	{ "a letter cuts a sequence", "\e[1ä", "ä\n", 1, 0 },
	{ "colours", "\e[1;31ma\e[0mb", "ab\n", 2, 0 },
	{ "other erasures do nothing", "a\r\e[3J\e[12J\e[?2J\e[3K\e[1;1;1H\e[Cb", "ab\n", 2, 0 },
	{ "clear, for TERM=linux", "old\nold\n\e[H\e[J\e[3Jnew", "new\n", 3, 0 },
	{ "clear, for TERM=xterm", "old\nold\e[H\e[2J\e[3Jnew", "new\n", 3, 0 },
	{ "reset", "old\nold\ecnew", "new\n", 3, 0 },
	{ "cup", "\e[2;3Hx", "\n  x\n", 3, 1 },
	{ "cup with a number left out", "a\n\e[;2Hb\e[2Hc\e[0;0H", "ab\nc\n", 0, 0 },
	{ "cup stops at the edges", "\e[9;99999999999Hx", "\n       x\n", 8, 1 },
	{ "el", "abcd\nef\e[1;3H\e[K", "ab\nef\n", 2, 0 },
	{ "el in a full row", "01234567\e[0K", "01234567\n", 8, 0 },
	{ "el1", "abcd\e[1;2H\e[1K", "  cd\n", 1, 0 },
	{ "the whole row", "ab\nefgh\e[2D\e[2K", "ab\n", 2, 1 },
	{ "to the end of the screen", "abcd\nef\e[1;2H\e[0J", "a\n", 1, 0 },
	{ "from its start", "abcd\nefg\e[2;2H\e[1J", "\n  g\n", 1, 1 },
	{ "up and down", "a\e[Bb\e[Ac\e[5B\e[0A", "a c\n b\n", 3, 0 },
	{ "right and left", "\e[3Ca\e[2Db\e[9D", "  ba\n", 0, 0 },
	{ "right stops at the last cell", "\e[20Ca", "       a\n", 8, 0 },
	{ "to a column", "50%\e[G51\e[3G!\e[99G", "51!\n", 7, 0 },
	{ "to a row, as watch does", "ab\r\e[2dcd\e[dx", "abx\ncd\n", 3, 0 },
	{ "erase characters", "abcde\r\e[C\e[2X", "a  de\n", 1, 0 },
	{ "one, or to the end", "abcde\r\e[X\e[3C\e[99X", " bc\n", 3, 0 },
	{ "save and restore", "T: \e721\e822", "T: 22\n", 5, 0 },
	{ "the other way", "a\nb\e[sc\e[H\e[ud", "a\nbd\n", 2, 1 },
	{ "restore alone goes home", "a\nb\e8c", "c\nb\n", 1, 0 },
	{ "a title", "\e]0;pi@höst: ~/a rather long folder\aHello", "Hello\n", 5, 0 },
	{ "one that ends with ST", "\e]2;x\e\\Hello", "Hello\n", 5, 0 },
	{ "or with its line", "a\e]0;x\nb", "a\nb\n", 1, 1 },
	{ "the palette's reset", "\ec\e]RHello", "Hello\n", 5, 0 },
	{ "sgr0, for TERM=linux", "a\e[m\17b", "ab\n", 2, 0 },
	{ "a second 0Fh is a glyph", "\e[0m\17\17", "\17\n", 1, 0 },
	{ "half a spelling reads as it shows", "™\rX", "XM\n", 1, 0 },
	{ "so does one that is cut", "0123456™", "0123456T\n", 8, 0 },
	{ "or has lost its end", "…\b", "..\n", 2, 0 },
	{ "blank lines at the end", "ab\ncd\n\n\r\n\n", "ab\ncd\n", 0, 1 },
	{ "blank lines before more", "ab\ncd\n\n\nx", "x\n", 1, 0 },
	{ "however many", "ab\ncd\n\n\n\n\n\n\n\n\n\n", "ab\ncd\n", 0, 1 },
	{ "a line with a code is not blank", "ab\n\e[H\n", "\n", 0, 1 },
	{ "what is spelled out reads back", "1½…", "1½…\n", 8, 0 },
	{ "twice", "……", "……\n", 6, 0 },
	{ "a two-byte sequence", "\e=a\e(Bb", "ab\n", 2, 0 },
	{ "ROM bytes read back as they came", "1\337\3", "1\337\3\n", 3, 0 },
	{ "a byte-order mark", "\357\273\277a", "a\n", 1, 0 },
	{ "an accent in the last column", "0123456a\xcc\x88", "0123456ä\n", 8, 0 },
	{ "an accent on a cut letter", "0123456aa\xcc\x88", "0123456a\n", 8, 0 },
	{ "an accent on nothing", "a\r\xcc\x88", "a\n", 0, 0 },
};

TABLE(stream);

static void stream_test(struct kunit *test)
{
	const struct stream_case *row = test->param_value;
	struct display *display = lcd_with(test, 2, TEXTDISP_TERMINAL, row->bytes);

	expect_text(test, display, row->text);
	KUNIT_EXPECT_EQ(test, display->screen.x, row->x);
	KUNIT_EXPECT_EQ(test, display->screen.y, row->y);
}

static const struct message_case {
	const char *name;
	const char *bytes;
	const char *text;
} message_cases[] = {
	{ "empty", "\n", "\n" },
	{ "trailing newlines", "a\r\n\n\n", "a\n" },
	{ "longer than a row", "0123456789\nab", "0123456789\nab\n" },
	{ "more lines than rows", "a\r\nb\r\nc\rd", "a\nb c d\n" },
	{ "an empty first row", "\nb", "\nb\n" },
	{ "a tab", "a\tb", "a b\n" },
	{ "a return starts a row", "first\rsecond", "first\nsecond\n" },
	{ "Windows-1252", "\223hi\224\r\n", "“hi”\n" },
	{ "Latin-1", "21\260C \344", "21°C ä\n" },
	{ "a byte-order mark and an accent", "\xef\xbb\xbfo\xcc\x88", "ö\n" },
};

TABLE(message);

static void message_test(struct kunit *test)
{
	const struct message_case *row = test->param_value;

	expect_text(test, lcd_with(test, 2, TEXTDISP_MESSAGE, row->bytes), row->text);
}

/* The writes come in turn; one that starts with ">" is another program's. */
static const struct writes_case {
	const char *name;
	const char *writes[4];
	const char *text;
	bool rom_bytes;
} writes_cases[] = {
	{ "a last ROM byte shows", { "21\337" }, "21\337\n" },
	{ "and stays", { "21\337", "C" }, "21\337C\n", true },
	{ "the rest replaces it", { "21\302", "\260C" }, "21°C\n" },
	{ "in three writes", { "abc\r\342", "\202", "\254" }, "€bc\n" },
	{ "in the last cell", { "0123456\342\202", "\254" }, "0123456€\n" },
	{ "past it", { "01234567\303", "\244" }, "01234567\n" },
	{ "an accent still joins", { "ab\ra\314", "\210" }, "äb\n" },
	{ "a wrong rest", { "\342", "\202", "x" }, "\342\202x\n", true },
	{ "with another writer between", { "a\303", ">\nb", "\244" }, "a\nbä\n" },
	{ "who has written over it", { "\303", ">\rb", "\244" }, "bä\n" },
	{ "a blank line of its own wipes", { "ab\ncd\n", "\n" }, "\ncd\n" },
	{ "a spared row stays", { "ab\ncd\n\n", "x" }, "ab\nxd\n" },
	{ "a row of an earlier write is not", { "ab\ncd\n", "x\n\n" }, "x\n" },
};

TABLE(writes);

static void writes_test(struct kunit *test)
{
	struct display *display = new_lcd(test, 8, 2);
	struct textdisp_writer *ours = new_writer(test, display, false);
	struct textdisp_writer *theirs = new_writer(test, display, false);
	const struct writes_case *row = test->param_value;

	for (const char * const *bytes = row->writes; *bytes; bytes++)
		send_bytes(**bytes == '>' ? theirs : ours, *bytes + (**bytes == '>'));

	expect_text(test, display, row->text);
	KUNIT_EXPECT_EQ(test, ours->rom_bytes, row->rom_bytes);
}

static void a_blank_line_below_the_last_row_wipes_nothing(struct kunit *test)
{
	struct display *display = new_lcd(test, 8, 4);
	struct textdisp_writer *ours = new_writer(test, display, false);

	textdisp_writer_write(ours, "abcd\e[Ly4;X\n", 12);
	send_text(display, TEXTDISP_TERMINAL, "\e[Ly4;");
	send_bytes(ours, "\n\e[m");
	expect_text(test, display, "abcd\n");
}

static void marks_read_back_as_they_were_written(struct kunit *test)
{
	static const char text[] = "…1…２．3，4：5∶6\n";
	struct display *display = new_panel(test, "........", false);

	send_text(display, TEXTDISP_MESSAGE, text);
	expect_text(test, display, text);
	send_text(display, TEXTDISP_TERMINAL, "…\rX");
	expect_text(test, display, "X..\n");
}

static void a_read_ends_at_a_whole_character(struct kunit *test)
{
	char text[8] = "";

	textdisp_message_get(&lcd_with(test, 1, TEXTDISP_MESSAGE, "a€€")->screen, text, 6);
	KUNIT_EXPECT_STREQ(test, (char *)text, "a€");
}

static void an_endless_sequence_ends_at_its_final_byte(struct kunit *test)
{
	struct display *display = new_lcd(test, 8, 1);
	struct textdisp_writer *writer = new_writer(test, display, false);

	send_bytes(writer, "\e[");
	for (int i = 0; i < 100000; i++)
		send_bytes(writer, "2;");
	send_bytes(writer, "Jok");
	expect_text(test, display, "ok\n");
}

static void a_message_outlasts_an_unfinished_character(struct kunit *test)
{
	struct display *display = new_lcd(test, 8, 1);
	struct textdisp_writer *writer = new_writer(test, display, false);

	textdisp_writer_write(writer, "\337", 1);
	send_text(display, TEXTDISP_MESSAGE, "new");
	textdisp_writer_end_character(writer);
	expect_text(test, display, "new\n");
}

static void blank_lines_before_an_unfinished_character_wipe(struct kunit *test)
{
	struct display *displays[] = { new_lcd(test, 8, 1), new_panel(test, "........", false) };

	for (int i = 0; i < ARRAY_SIZE(displays); i++) {
		struct textdisp_writer *writer = new_writer(test, displays[i], false);

		send_bytes(writer, "12\n\n\302");
		send_bytes(writer, "\260");
		expect_text(test, displays[i], "°\n");
	}
}

static struct kunit_case screen_tests[] = {
	TABLE_CASE(stream),
	TABLE_CASE(message),
	TABLE_CASE(writes),
	KUNIT_CASE(a_blank_line_below_the_last_row_wipes_nothing),
	KUNIT_CASE(marks_read_back_as_they_were_written),
	KUNIT_CASE(a_read_ends_at_a_whole_character),
	KUNIT_CASE(an_endless_sequence_ends_at_its_final_byte),
	KUNIT_CASE(a_message_outlasts_an_unfinished_character),
	KUNIT_CASE(blank_lines_before_an_unfinished_character_wipe),
	{ }
};

static struct kunit_suite screen_suite = { .name = "textdisp-screen", .test_cases = screen_tests };

kunit_test_suite(screen_suite);
