# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A display of each family, from its overlay in the tree at boot. They stay for all the tests.
. /selftests/lib/lab.sh

after_test() {
	for chip in $FAMILIES; do
		has breaches '' "$chip"
	done
}

clean_up() {
	:
}

# at_shutdown PART GLASS: the host looks for that on the console.
at_shutdown() {
	echo "# await: at shutdown, $1 shows \"$2\" with no breach"
	dmesg -n 6
}

plug_all
load_by_alias
settle
