# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The files that the package and "make install" have in common, below $DESTDIR and $PREFIX.
. scripts/lib/drivers.sh

share=$PREFIX/share/gpio-auxdisplay
command=$PREFIX/bin/auxdisplay
manual=$PREFIX/share/man/man1/auxdisplay.1
completion=$PREFIX/share/bash-completion/completions/auxdisplay

# udev and systemd search no other prefix.
case $PREFIX in
/usr | /usr/local) config=$PREFIX/lib ;;
*) config=/etc ;;
esac
rule=$config/udev/rules.d/60-gpio-auxdisplay.rules
units=$config/systemd/system

# fill_in SOURCE TARGET
fill_in() {
	sed -e "s|@SHARE@|$share|" -e "s|/usr/bin/auxdisplay|$command|" \
		-e "s/@DRIVERS@/$(families | paste -s -d '|')/" "$1" |
		install -D -m 644 /dev/stdin "$DESTDIR$2"
}

install_files() {
	rm -rf "$DESTDIR$share"
	install -D -m 644 -t "$DESTDIR$share/overlays" build/overlays/*.dtbo
	install -t "$DESTDIR$share" tools/auxdisplay/auxdisplay tools/setup/add-group \
		tools/setup/firmware-overlays tools/setup/udev-helper
	find tools/auxdisplay -name add -prune -o \( -name '*.sh' -o -name '*.awk' \) \
		-exec install -m 644 -t "$DESTDIR$share" {} +
	install -D -m 644 -t "$DESTDIR$share/add" tools/auxdisplay/add/*
	install -m 644 Documentation/overlays.md "$DESTDIR$share/overlay-tables"
	parts_table >"$DESTDIR$share/parts"
	mkdir -p "$DESTDIR$PREFIX/bin"
	ln -sf ../share/gpio-auxdisplay/auxdisplay "$DESTDIR$command"
	install -D -m 644 tools/auxdisplay/auxdisplay.1 "$DESTDIR$manual"
	fill_in tools/setup/60-gpio-auxdisplay.rules "$rule"
	install -D -m 644 tools/auxdisplay/completion.bash "$DESTDIR$completion"
	for unit in tools/auxdisplay/*.service; do
		fill_in "$unit" "$units/${unit##*/}"
	done
}

remove_files() {
	rm -rf "$DESTDIR$share"
	rm -f "$DESTDIR$command" "$DESTDIR$manual" "$DESTDIR$rule" "$DESTDIR$completion"
	rm -f "$DESTDIR$units/auxdisplay-clock@.service" "$DESTDIR$units/auxdisplay-status@.service"
	for directory in lib/udev/rules.d lib/udev lib/systemd/system lib/systemd share/man/man1 \
		share/bash-completion/completions share/bash-completion; do
		rmdir "$DESTDIR$PREFIX/$directory" 2>/dev/null || :
	done
}
