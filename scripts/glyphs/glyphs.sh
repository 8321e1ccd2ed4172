#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Makes a picture of the characters that we draw, to judge them by eye: an LCD's
# on the left, and a dot matrix's on the right.
set -eu
. scripts/lib/host.sh

out=build/glyphs

need gcc:gcc stdio.h:libc6-dev pnmtopng:netpbm
stand_in_for_kernel $out
for part in picture matrix; do
	quietly $out/build.log gcc -Wall -Werror -fshort-wchar -I$out -o $out/$part \
		scripts/glyphs/$part.c
	$out/$part >$out/$part.pbm || die "$part.c has no room for all the characters"
done
pbmmake -white 60 1 >$out/gap.pbm
pnmcat -white -leftright -jtop $out/picture.pbm $out/gap.pbm $out/matrix.pbm >$out/glyphs.pbm
pnmtopng $out/glyphs.pbm >build/glyphs.png
say 'The picture is build/glyphs.png'
