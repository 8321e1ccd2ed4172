// SPDX-License-Identifier: GPL-2.0-only
/*
 * The mode "lines", on a screen of 8 columns and 2 rows.
 */
#include "table.h"

/*
 * The steps come in turn, and then all is closed. One that starts with ">" opens a new file that
 * way, and one with "+" opens it as ">>" does. "=" sets a message. Any other is a further write.
 */
static const struct lines_case {
	const char *name;
	const char *steps[5];
	const char *text;
} lines_cases[] = {
	{ "the newest value alone", { ">T 21.5\n", ">T 21.6\n", ">T 21.7\n" }, "T 21.7\n" },
	{ "without a newline", { ">21", ">22", ">23" }, "23\n" },
	{ "a new text has no old row", { ">a\nb\n", ">c\n" }, "c\n" },
	{ "an empty line clears", { ">a\nb\n", ">\n" }, "\n" },
	{ "one line in several writes", { ">21", ".5", "\n" }, "21.5\n" },
	{ "more is added", { ">a\n", "+b\n" }, "a\nb\n" },
	{ "to a line without its end too", { ">a", "+b\n" }, "ab\n" },
	{ "and after a message", { "=a", "+b" }, "a\nb\n" },
	{ "which has replaced the lines", { ">a\nb\n", "=1½", "+c" }, "1½\nc\n" },
	{ "the last lines", { ">1\n2\n3\n4\n5\n" }, "4\n5\n" },
	{ "a line shows before its newline", { ">1\n2\n3" }, "2\n3\n" },
	{ "blank lines at the end", { ">a\nb\n \t\n\n\u00a0" }, "a\nb\n" },
	{ "until text follows", { ">a\nb\n\n", "+c" }, "\nc\n" },
	{ "however many there were", { ">a\n\n\n\n\n\nc" }, "\nc\n" },
	{ "with the blanks before it", { ">a\n  ", "+c" }, "a\n  c\n" },
	{ "an empty line first", { ">\nb" }, "\nb\n" },
	{ "a long line is kept", { ">IP 192.168.178.42\n" }, "IP 192.168.178.42\n" },
	{ "a return alone changes nothing", { ">a\n10\r" }, "a\n10\n" },
	{ "the next character replaces the line", { ">a\n10\r", "9\r" }, "a\n9\n" },
	{ "from another file too", { ">10\r", "+9" }, "9\n" },
	{ "but a newline does not", { ">ab\r\r\ncd\r\n" }, "ab\ncd\n" },
	{ "a blank that replaces it gives its row back", { ">1\n2\n3\r " }, "1\n2\n" },
	{ "a form feed", { ">a\nb\n", "+\fc" }, "c\n" },
	{ "Windows-1252", { ">21\260C \223\351" }, "21°C “é\n" },
	{ "a character in two writes", { ">21\302", "\260" }, "21°\n" },
	{ "an accent in another file", { ">a", "+\xcc\x88" }, "ä\n" },
	{ "glyphs", { ">\1\7" }, "\1\7\n" },
	{ "colours, a title and erasures",
	  { ">\e]0;t\a\e[1;31m\e[K0123\e[m\17\e[2K456789\e[1K\e[?25l" }, "0123456789\n" },
	{ "a code alone starts no text", { ">a", ">\e[L+\e[LG01f;\e[Ld" }, "a\n" },
	{ "a backspace makes a terminal", { ">1\n2\nabc\bd\ne" }, "e\nabd\n" },
	{ "which cuts", { ">\e[H0123456789" }, "01234567\n" },
	{ "and takes ROM codes", { ">\260\e[C\337" }, "° \337\n" },
	{ "it starts from what shows", { ">ab\n0123456789", ">\e[Lx1;X" }, "aX\n01234567\n" },
	{ "at home", { "=ab", ">\e[LCX" }, "Xb\n" },
	{ "or after its last newline", { ">ab\n\e[Cx" }, "ab\n x\n" },
	{ "or return", { ">abc\r\e[Cx" }, "axc\n" },
	{ "the next file has lines again", { ">\e[Ha\nb", "+c" }, "b\nc\n" },
};

TABLE(lines);

static void close_writer(struct textdisp_writer *writer)
{
	if (writer) {
		textdisp_writer_end_character(writer);
		textdisp_writer_show(writer);
	}
}

static void lines_test(struct kunit *test)
{
	const struct lines_case *row = test->param_value;
	struct display *display = new_lcd(test, 8, 2);
	struct textdisp_writer *writer = NULL;

	for (const char * const *step = row->steps; *step; step++) {
		const char *bytes = *step;

		if (strchr(">+=", *bytes)) {
			close_writer(writer);
			writer = new_writer(test, display, true);
			writer->replaces = *bytes++ == '>';
		}
		if (**step == '=')
			send_text(display, TEXTDISP_MESSAGE, bytes);
		else
			send_bytes(writer, bytes);
	}
	close_writer(writer);

	expect_text(test, display, row->text);
}

static void two_files_at_once_do_not_mix(struct kunit *test)
{
	struct display *display = new_lcd(test, 8, 2);
	struct textdisp_writer *slow = new_writer(test, display, true);

	send_bytes(slow, "21");
	expect_text(test, display, "\n");
	send_text(display, TEXTDISP_LINES, "35");
	send_bytes(slow, ".5");
	expect_text(test, display, "35\n");
	close_writer(slow);
	expect_text(test, display, "21.5\n");
}

static void a_line_keeps_its_first_1000_characters(struct kunit *test)
{
	struct display *display = new_lcd(test, 8, 2);
	struct textdisp_writer *writer = new_writer(test, display, true);

	send_text(display, TEXTDISP_MESSAGE, "old");
	for (int i = 0; i < 5000; i++)
		send_bytes(writer, i < 999 ? "½" : i == 999 ? "y" : "z");
	expect_text(test, display, "old\n");

	close_writer(writer);
	KUNIT_ASSERT_EQ(test, display->screen.row[0].len, 3 * 999 + 1);
	KUNIT_EXPECT_EQ(test, (u32)display->screen.row[0].cells[3 * 999].code, 'y');
}

static void a_glyph_outlasts_new_lines(struct kunit *test)
{
	struct display *display = new_lcd(test, 8, 2);

	send_text(display, TEXTDISP_LINES, "\e[LG71f;");
	send_text(display, TEXTDISP_LINES, "Ä");
	draw(display);
	KUNIT_EXPECT_EQ(test, display->picture.lcd.code[0], 6);
	KUNIT_EXPECT_EQ(test, display->picture.lcd.glyph[7][0], 0x1f);
}

static struct kunit_case lines_tests[] = {
	TABLE_CASE(lines),
	KUNIT_CASE(two_files_at_once_do_not_mix),
	KUNIT_CASE(a_line_keeps_its_first_1000_characters),
	KUNIT_CASE(a_glyph_outlasts_new_lines),
	{ }
};

static struct kunit_suite lines_suite = { .name = "textdisp-lines", .test_cases = lines_tests };

kunit_test_suite(lines_suite);
