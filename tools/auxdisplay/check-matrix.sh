# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# auxdisplay check on a dot matrix: its dots, and a pattern that tells which parameters it needs.

# The columns of a module, from the left, with the top dot in bit 0
DOTS_ALL='255 255 255 255 255 255 255 255'
DOTS_NONE='0 0 0 0 0 0 0 0'
DOTS_F='0 126 10 10 10 2 2 0'
DOTS_SPOT='0 0 0 24 24 0 0 0'

# show_dots MODULE ITS-COLUMNS THOSE-OF-THE-OTHERS
show_dots() {
	for each in $(seq "$modules"); do
		[ "$each" -eq "$1" ] && columns=$2 || columns=$3
		for column in $columns; do
			put_byte "$column"
		done
	done >"${saved:?}/.picture"
	copy "$saved/.picture" "${display:?}/pixels" || die "cannot write $display/pixels"
}

explain_pattern() {
	cat <<-END

		The first module shows an F, and any other a spot. If the board has more or
		fewer squares of 8×8 than modules=$modules, set that first, and check again.
		Then hold it as it will be mounted, and find its F here, and the end that it is at.
		Put those words on the dtoverlay= line, in place of any wiring, rotate and reverse.
	END
	wiring=$(tr -d '\0' <"${node:?}/maxim,matrix-wiring")
	awk -v pattern="$DOTS_F" -v wiring="$wiring" -v rotation="$(cell_or 0 "$node/rotation")" \
		-v reverse="$([ ! -e "$node/maxim,reverse-chain" ] || echo 1)" \
		-f "${parts:?}/check-matrix.awk"
}

check_matrix() {
	modules=$(module_count)
	# At its brightest, even one module can draw more than a Pi has to spare.
	put "$display/brightness" 3

	echo 'Each module in turn, with all its dots'
	for module in $(seq "$modules"); do
		show_dots "$module" "$DOTS_ALL" "$DOTS_NONE"
		sleep 1
	done

	show_dots 1 "$DOTS_F" "$DOTS_SPOT"
	explain_pattern
	sleep 15
}
