/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_STREAM_H
#define TEXTDISP_STREAM_H

#include <linux/types.h>

#include "screen.h"
#include "text.h"

/* Mainline gives up on an ESC [ L sequence after this many more bytes. */
#define TEXTDISP_ESCAPE_MAX	22

enum textdisp_stream_state {
	TEXTDISP_IN_TEXT,
	TEXTDISP_AFTER_RETURN,
	TEXTDISP_IN_ESCAPE,	/* after ESC */
	TEXTDISP_IN_CSI,	/* after ESC [ */
	TEXTDISP_IN_LCD_CODE,	/* after ESC [ L */
};

/**
 * struct textdisp_preview - the start of a character, shown as ROM codes until more is known
 * @active: the decoder's bytes are on the screen
 * @x: from this column
 * @y: of this row
 * @len: the length that the row had
 * @last: the screen's last cell before them
 * @under: the cells that they cover
 */
struct textdisp_preview {
	bool active;
	unsigned int x;
	unsigned int y;
	unsigned int len;
	struct textdisp_cell *last;
	struct textdisp_cell under[TEXTDISP_UTF8_MAX - 1];
};

/**
 * struct textdisp_stream - the parser of one writer; all zeros is a new one
 * @state: what the last bytes were
 * @decoder: an unfinished character
 * @preview: how that shows between two writes
 * @rom_bytes: there were bytes that are not UTF-8, and have become ROM codes
 * @filled: a bit for each row that this write has put text in
 * @spared: those that a blank line will wipe, unless the write ends with blank lines
 * @line_is_blank: this write has had nothing but returns since a newline
 * @return_x: where the cursor was before a carriage return
 * @len: bytes in @escape
 * @escape: the current sequence, without the bytes that @state stands for
 */
struct textdisp_stream {
	enum textdisp_stream_state state;
	struct textdisp_decoder decoder;
	struct textdisp_preview preview;
	bool rom_bytes;
	u8 filled;
	u8 spared;
	bool line_is_blank;
	unsigned int return_x;
	unsigned int len;
	char escape[TEXTDISP_ESCAPE_MAX + 1];
};

void textdisp_stream_write(struct textdisp_stream *stream, struct textdisp_screen *screen,
			   const u8 *bytes, size_t len);
void textdisp_stream_pause(struct textdisp_stream *stream, struct textdisp_screen *screen);
void textdisp_stream_end(struct textdisp_stream *stream, struct textdisp_screen *screen);

void textdisp_lcd_code(struct textdisp_screen *screen, const char *code);
void textdisp_terminal_code(struct textdisp_screen *screen, const char *code);
unsigned int textdisp_take_number(const char **text);

#endif
