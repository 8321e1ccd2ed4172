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
 * struct textdisp_stream - the parser of one writer; all zeros is a new one
 * @state: what the last bytes were
 * @decoder: an unfinished character
 * @return_x: where the cursor was before a carriage return
 * @len: bytes in @escape
 * @escape: the current sequence, without the bytes that @state stands for
 */
struct textdisp_stream {
	enum textdisp_stream_state state;
	struct textdisp_decoder decoder;
	unsigned int return_x;
	unsigned int len;
	char escape[TEXTDISP_ESCAPE_MAX + 1];
};

void textdisp_stream_write(struct textdisp_stream *stream, struct textdisp_screen *screen,
			   const u8 *bytes, size_t len);
void textdisp_stream_end(struct textdisp_stream *stream, struct textdisp_screen *screen);

void textdisp_lcd_code(struct textdisp_screen *screen, const char *code);

#endif
