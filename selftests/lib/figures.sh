# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# How a benchmark prints its figures. One that misses its target is marked, but only a
# wrong picture or a breach is a failure.

# figure WHAT TEXT [MET]
figure() {
	case ${3:-} in
	0) verdict='  MISSED' ;;
	*) verdict= ;;
	esac
	printf '# figure: %-44s %s%s\n' "$1" "$2" "$verdict"
}

# ratio A B
ratio() {
	printf '%d.%02d' $(($1 / $2)) $(($1 * 100 / $2 % 100))
}

# A measurement starts once the worker has had its rest.
rest() {
	settle
	usleep 40000
}
