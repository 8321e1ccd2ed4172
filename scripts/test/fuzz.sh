#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: fuzz.sh SECONDS
#
# Builds the core's pure stages for the host, with sanitizers, and lets
# libFuzzer look for an input that breaks kunit/properties.c.
set -eu
. scripts/lib/host.sh

out=build/fuzz

need clang:clang libclang_rt:libclang-rt-dev
stand_in_for_kernel $out
mkdir -p $out/corpus

say "Building the fuzzer"
quietly $out/build.log clang -std=gnu11 -g -O1 -fshort-wchar -funsigned-char -Wno-pointer-sign \
	-fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all -I$out -o $out/fuzzer \
	kunit/fuzz/main.c kunit/properties.c kunit/stages.c

say "Fuzzing for $1 seconds; an input that fails is saved in $out"
quietly $out/run.log $out/fuzzer -max_total_time="$1" -max_len=512 -timeout=10 \
	-len_control=0 -artifact_prefix=$out/ $out/corpus
tail -n 1 $out/run.log
