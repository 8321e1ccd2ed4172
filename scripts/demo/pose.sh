#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Puts text on the displays of the README's picture, and prints their glass.
set -e
. /demo/bench.sh

switch_on
printf 'Küche  21.5°C\nGarten -3.2°C\n' >/dev/lcd-lcd1602-i2c
echo 12:34 >/dev/lcd-tm1637
echo 21.5°C >/dev/lcd-max7219-matrix
echo 3.1415926 >/dev/lcd-max7219
echo lcd1602-i2c tm1637 max7219-matrix max7219 >/tmp/watched
usleep 400000
look
