# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The one list of drivers, as Kbuild and their own match tables have it. A family's folder,
# its module and its drivers share one name.

# Prints the name of each chip family on a line.
families() {
	sed -n 's|^obj-.(CONFIG_TEXTDISP_[A-Z0-9_]*) += drivers/\(.*\)/$|\1|p' Kbuild | grep -vx sim
}

# Prints the path of each module that an owner gets, without its ".ko".
shipped_modules() {
	echo drivers/core/textdisp
	families | sed 's|.*|drivers/&/&|'
}

# Prints a line "COMPATIBLE MODULE" for each part. A backpack is only the way to one.
parts_table() {
	for family in $(families); do
		sed -n "s/.*\.compatible = \"\([^\"]*\)\".*/\1 $family/p" "drivers/$family"/*.c
	done | grep -v -e -backpack | uniq
}
