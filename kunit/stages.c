// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pure stages of the core, compiled again for the unit tests and the
 * fuzzer, so that textdisp.ko need not export them.
 */
#include <linux/module.h>

#include "../drivers/core/render/digits.c"
#include "../drivers/core/render/dot-font.c"
#include "../drivers/core/render/dot-shapes.c"
#include "../drivers/core/render/dots.c"
#include "../drivers/core/render/glyphs.c"
#include "../drivers/core/render/lcd.c"
#include "../drivers/core/render/place.c"
#include "../drivers/core/render/readings.c"
#include "../drivers/core/render/roms.c"
#include "../drivers/core/render/segment-sets.c"
#include "../drivers/core/render/segments.c"
#include "../drivers/core/render/slots.c"
#include "../drivers/core/text/cell.c"
#include "../drivers/core/text/lcd-codes.c"
#include "../drivers/core/text/lines.c"
#include "../drivers/core/text/message.c"
#include "../drivers/core/text/preview.c"
#include "../drivers/core/text/rom.c"
#include "../drivers/core/text/rows.c"
#include "../drivers/core/text/scanner.c"
#include "../drivers/core/text/screen.c"
#include "../drivers/core/text/stand-ins.c"
#include "../drivers/core/text/terminal-codes.c"
#include "../drivers/core/text/terminal.c"
#include "../drivers/core/text/text.c"
#include "../drivers/core/text/unicode.c"
#include "../drivers/core/text/writer.c"

MODULE_DESCRIPTION("Unit tests of gpio-auxdisplay");
MODULE_LICENSE("GPL");
