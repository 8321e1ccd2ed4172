# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# For the suites that run in the throwaway Debian, from a copy of the sources in /srv/origin.
# Each of their tests goes on from the state that the one before has left.
[ "$PWD" = /srv/origin ] || { echo "this wrecks a system; use make test-install" >&2; exit 1; }
. selftests/lib/ktap.sh
. scripts/lib/drivers.sh

# The release of the only kernel, and where the boot partition has its overlays
# shellcheck disable=SC2034 # for the suites
first=$(ls /lib/modules)
folder=/boot/firmware/overlays

apt_get() {
	apt-get -y --no-install-recommends "$@"
}

# Every name, and the content of all that is configuration, less the package tools' own records.
snapshot() {
	find / -xdev \( -path /srv -o -path /tmp -o -path /root -o -path /var/cache \
		-o -path /var/log -o -path /var/lib/apt -o -path /var/lib/dpkg \
		-o -path '/var/lib/dkms/mok.*' -o -name 'modules.*' \) -prune -o -print | sort
	find /boot /etc -type f ! -name '*-' -exec md5sum {} + | sort
}

as_before() {
	snapshot >/tmp/after
	succeeds diff /tmp/before /tmp/after
}

# has_modules RELEASE FOLDER
has_modules() {
	for module in $(shipped_modules); do
		prints "/updates/$2/${module##*/}.ko" modinfo -k "$1" -n "${module##*/}"
	done
	parts_table >/tmp/parts
	holds 'there are parts' "$(wc -l </tmp/parts)" -ge 10
	while read -r row module; do
		for needed in textdisp "$module"; do
			prints "/$needed.ko" modprobe -S "$1" --show-depends "of:NlcdT(null)C$row"
		done
	done </tmp/parts
}

# in_group USER TIMES
in_group() {
	same "the group auxdisplay among $1's" "$2" "$(id -nG "$1" | grep -cw auxdisplay)"
}

same_overlays() {
	succeeds diff -r -x foreign.dtbo -x tm1638.dtbo "$1" "$folder"
}

add_foreign_overlays() {
	echo foreign >"$folder/foreign.dtbo"
	echo theirs >"$folder/tm1638.dtbo"
}
