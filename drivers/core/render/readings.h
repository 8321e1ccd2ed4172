/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTDISP_READINGS_H
#define TEXTDISP_READINGS_H

#include <linux/types.h>

#include "place.h"

bool textdisp_place_line(const struct textdisp_canvas *canvas, const struct textdisp_row *row,
			 enum textdisp_source source);

#endif
