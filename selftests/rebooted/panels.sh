# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The panels of ../tool/map-buses.sh, for both of its boots. Each function takes a chip.

seven_backwards() {
	tell "$1" panel - 2g 2f 2e 2d 2c 2b 2a 2. / - 1g 1f 1e 1d 1c 1b 1a 1. / 1:
}

# The Qwiic Alphanumeric: a common has two segments of each digit.
sparkfun() {
	tell "$1" panel 1a 2a 3a 4a 1G 2G 3G 4G 2: / 1b 2b 3b 4b 1h 2h 3h 4h 3. / \
		1c 2c 3c 4c 1i 2i 3i 4i / 1d 2d 3d 4d 1j 2j 3j 4j / 1e 2e 3e 4e 1m 2m 3m 4m / \
		1f 2f 3f 4f 1l 2l 3l 4l / 1g 2g 3g 4g 1k 2k 3k 4k
}
