// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: lcd-compare COLUMNS ROWS raw|ascii SEED STREAMS
 *
 * Sends the same random streams to mainline's /dev/lcd and to our /dev/lcd-d,
 * and compares the simulated chips "theirs" and "c" after each. The streams
 * steer round the differences that Documentation/mainline.md lists.
 */
#include <err.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SIM	"/sys/kernel/debug/textdisp-sim/gpio-sim/"
#define STEPS	12

static int columns, rows;
static bool raw;

static char stream[1024];
static size_t len;

/* Mainline's idea of its cursor; when parked, it shows in the last column. */
static int x, y;
static bool parked;

static int pick(int count)
{
	return random() % count;
}

static void add(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	len += vsprintf(stream + len, format, args);
	va_end(args);
}

static void add_text(void)
{
	for (int count = pick(8) + 1; count; count--) {
		int byte = raw ? pick(256) : pick(8) ? ' ' + pick(95) : pick(8);

		if (byte && strchr(raw ? "\b\f\n\r\e" : "\\~", byte))
			byte = '\t';
		add("%c", byte);
		if (x < columns)
			parked = ++x == columns;
	}
}

static void add_move(int to_x, int to_y, const char *format)
{
	add(format, to_x, to_y);
	x = to_x;
	y = to_y;
	parked = false;
}

static void add_newline(void)
{
	if (stream[len - 1] != '\r')
		add_move(0, (y + 1) % rows, pick(8) ? "\n" : "\e[Lx1\n");
}

static void add_relative_move(void)
{
	if (x >= columns)
		return;

	if (pick(2))
		add_move(x + 1, y, "\e[Lr");
	else
		add_move(x ? x - 1 : 0, y, pick(2) ? "\e[Ll" : "\b");
}

static void add_glyph(int slot, int digits)
{
	add("\e[LG%d", slot);
	while (digits--)
		add(pick(2) ? "%x" : "%X", pick(16));
	add(";");
	parked &= slot > 7;
}

static void add_rarity(void)
{
	switch (pick(12)) {
	case 0:
		add_move(0, 0, "\e[LI\e[Lc\e[Lb\e[H");
		break;
	case 1 ... 3:
		add_move(0, 0, pick(2) ? "\f" : "\e[2J");
		break;
	case 4 ... 6:
		add_glyph(pick(10), pick(18));
		break;
	case 7:
		add(pick(2) ? "\e[Lx;" : "\e[Lx1yy2;");
		break;
	case 8:
		add("\e[Lx%021d", 1);
		break;
	default:
		add(pick(2) ? "\e[Lf" : rows > 1 ? "\e[LN" : "\e[Ln");
	}
}

static void add_step(void)
{
	switch (pick(16)) {
	case 0 ... 4:
		add_text();
		break;
	case 5:
		add_newline();
		break;
	case 6:
		add_move(0, pick(2) ? y : 0, "");
		add(y ? "\r" : "\e[H");
		break;
	case 7:
		add_move(pick(columns + 3), pick(rows), pick(2) ? "\e[Lx%dy%d;" : "\e[Ly3x%dy%d;");
		break;
	case 8 ... 9:
		add_relative_move();
		break;
	case 10:
		add_move(x, y, "\e[Lk");
		break;
	case 11 ... 14:
		add("\e[L%c", "DDDdCCcBbLRLR+-"[pick(15)]);
		break;
	default:
		add_rarity();
	}
}

static void read_chip(const char *chip, const char *file, char *text, size_t size)
{
	char path[128];
	ssize_t got;
	int fd;

	snprintf(path, sizeof(path), SIM "%s/%s", chip, file);
	fd = open(path, O_RDONLY);
	got = read(fd, text, size - 1);
	if (got <= 0)
		err(1, "%s", path);
	text[got] = '\0';
	close(fd);
}

/* Compares the line of a file that starts with @key. */
static bool agree(const char *file, const char *key)
{
	char theirs[2048], ours[2048], *a, *b;

	read_chip("theirs", file, theirs, sizeof(theirs));
	read_chip("c", file, ours, sizeof(ours));
	a = strstr(theirs, key);
	b = strstr(ours, key);
	if (!a || !b)
		errx(1, "no %s in %s", key, file);

	*strchr(a, '\n') = '\0';
	*strchr(b, '\n') = '\0';
	if (strcmp(a, b))
		printf("# mainline: %s\n#     ours: %s\n", a, b);

	return !strcmp(a, b);
}

static bool play(int theirs, int ours)
{
	if (write(theirs, stream, len) != (ssize_t)len ||
	    write(ours, stream, len) != (ssize_t)len || fsync(ours))
		err(1, "write");

	if (agree("glass", "[") && agree("state", "cgram ") && agree("state", "backlight ") &&
	    ((x >= columns && !parked) || agree("state", "cursor ")))
		return true;

	printf("# after: ");
	for (size_t i = 0; i < len; i++)
		printf(stream[i] >= ' ' && stream[i] <= '~' ? "%c" : "\\%03o", stream[i] & 0xff);
	printf("\n");

	return false;
}

int main(int argc, char **argv)
{
	int theirs = open("/dev/lcd", O_WRONLY), ours = open("/dev/lcd-d", O_WRONLY);
	int streams;

	if (argc != 6 || theirs < 0 || ours < 0)
		errx(2, "usage: lcd-compare COLUMNS ROWS raw|ascii SEED STREAMS");

	columns = atoi(argv[1]);
	rows = atoi(argv[2]);
	raw = !strcmp(argv[3], "raw");
	srandom(atoi(argv[4]));
	streams = atoi(argv[5]);

	/* Mainline leaves the glyphs as they were at power-up. */
	add("\f\e[L+");
	for (int slot = 0; slot < 8; slot++)
		add_glyph(slot, 16);

	for (int i = 0; i < streams; i++) {
		if (!play(theirs, ours))
			return 1;

		len = 0;
		add("\e[Lf");
		for (int step = pick(STEPS); step >= 0; step--)
			add_step();
		/* Blank lines at the end of a write are ours to spare. */
		if (strchr("\n\r", stream[len - 1]))
			add("\e[Lf");
	}

	return !play(theirs, ours);
}
