/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_WRITER_H
#define TEXTDISP_WRITER_H

#include <linux/types.h>

#include "lines.h"
#include "preview.h"
#include "scanner.h"
#include "screen.h"
#include "terminal.h"
#include "text.h"

/* More characters than these reach the lines unseen, where another writer may show them. */
#define TEXTDISP_HELD_MAX	200

/**
 * struct textdisp_writer - an open file; all zeros but for @screen is a new terminal
 * @screen: where its text goes
 * @scanner: an unfinished escape sequence
 * @decoder: an unfinished character
 * @preview: how that shows on a terminal between two writes
 * @terminal: its last lines there
 * @rom_bytes: there were bytes that are not UTF-8, and have become ROM codes
 * @lines: the display's lines, or NULL if this file is a terminal
 * @replaces: its first character starts a new text
 * @has_written: that character has come
 * @held: the characters that wait in @codes until they are to show; at least the last one
 * @codes: those
 */
struct textdisp_writer {
	struct textdisp_screen *screen;
	struct textdisp_scanner scanner;
	struct textdisp_decoder decoder;
	struct textdisp_preview preview;
	struct textdisp_terminal terminal;
	bool rom_bytes;

	struct textdisp_lines *lines;
	bool replaces;
	bool has_written;
	unsigned int held;
	u32 codes[TEXTDISP_HELD_MAX];
};

int textdisp_writer_write(struct textdisp_writer *writer, const u8 *bytes, size_t len);
void textdisp_writer_end_write(struct textdisp_writer *writer);
void textdisp_writer_end_character(struct textdisp_writer *writer);
int textdisp_writer_show(struct textdisp_writer *writer);

#endif
