/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_MESSAGE_H
#define TEXTDISP_MESSAGE_H

#include <linux/types.h>

#include "screen.h"

int textdisp_message_set(struct textdisp_screen *screen, const u8 *bytes, size_t len);
size_t textdisp_message_get(const struct textdisp_screen *screen, char *buf, size_t size);

#endif
