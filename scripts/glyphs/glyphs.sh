#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Makes a picture of the characters that we draw for an LCD, to judge them by eye.
set -eu
. scripts/lib/host.sh

out=build/glyphs

need gcc:gcc stdio.h:libc6-dev pnmtopng:netpbm
stand_in_for_kernel $out
quietly $out/build.log gcc -Wall -Werror -fshort-wchar -I$out -o $out/picture \
	scripts/glyphs/picture.c
$out/picture >$out/glyphs.pbm || die 'the picture has no room for all the characters'
pnmtopng $out/glyphs.pbm >build/glyphs.png
say 'The picture is build/glyphs.png'
