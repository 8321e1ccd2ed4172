# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Debian packages of any architecture, unpacked into the cache. apt runs with
# the system's sources but with state of its own, so it needs no root and
# changes nothing outside the cache.

cache=${XDG_CACHE_HOME:-$HOME/.cache}/gpio-auxdisplay
mkdir -p "$cache"

# private_apt ARCH TOOL ARGUMENT...: on the system's sources, or on $apt_suite if that is set.
private_apt() {
	apt_arch=$1 apt_tool=$2 apt_dir=$cache/apt/$1${apt_suite:+-$apt_suite}
	shift 2
	mkdir -p "$apt_dir/lists/partial" "$apt_dir/archives/partial"
	if [ -n "${apt_suite:-}" ]; then
		set -- -o Dir::Etc::SourceList="$cache/apt/$apt_suite.list" \
			-o Dir::Etc::SourceParts=/dev/null "$@"
	fi
	"$apt_tool" -o Dir::State::Lists="$apt_dir/lists" -o Dir::State::status=/dev/null \
		-o Dir::Cache="$apt_dir" -o Debug::NoLocking=true -o APT::Sandbox::User="$(id -un)" \
		-o APT::Architecture="$apt_arch" -o APT::Architectures="$apt_arch" "$@"
}

# The mirror that this system takes Debian from.
mirror() {
	apt_suite=
	refresh_index arm64
	# shellcheck disable=SC2016 # apt expands it
	private_apt arm64 apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' |
		grep -m 1 . || die "none of apt's sources is a Debian mirror"
}

# refresh_index ARCH: point releases replace each other, so look before each download.
refresh_index() {
	private_apt "$1" apt-get update >"$cache/apt.log" 2>&1 ||
		say "Some package sources did not answer; see $cache/apt.log"
}

# find_suite VERSION: leaves $apt_suite empty if the system's sources have that
# kernel series, else names the Debian suite that does.
find_suite() {
	apt_suite=
	refresh_index arm64
	private_apt arm64 apt-cache search -n "^linux-source-$1\$" | grep -q . && return
	uri=$(mirror)
	case $1 in
	6.1) apt_suite=bookworm ;;
	6.12) apt_suite=trixie ;;
	*) apt_suite=trixie-backports ;;
	esac
	echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $uri $apt_suite main" \
		>"$cache/apt/$apt_suite.list"
	refresh_index arm64
}

# dependency ARCH PACKAGE PATTERN: the first dependency whose name matches.
dependency() {
	private_apt "$1" apt-cache depends "$2" | sed -n 's/^ *Depends: //p' | grep -m 1 -e "$3" ||
		die "Debian's $2 for $1 is missing, or does not depend on $3"
}

# unpack ARCH PACKAGE DIRECTORY [PATH...]: all of a package, or those paths of it.
unpack() (
	arch=$1 package=$2 into=$3
	shift 3
	say "Downloading $package ($arch)"
	mkdir -p "$into"
	cd "$into" || exit
	quietly "$cache/apt.log" private_apt "$arch" apt-get download "$package"
	dpkg-deb --fsys-tarfile "$package"_*.deb | tar -x --wildcards "$@"
	rm "$package"_*.deb
)

# cached DIRECTORY COMMAND...: runs the command to fill the directory, unless
# it has done so before. What an interrupted run left behind is thrown away.
cached() (
	entry=$1
	shift
	exec 9>"$entry.lock"
	flock 9
	[ ! -e "$entry/.complete" ] || exit 0
	rm -rf "$entry"
	mkdir -p "$entry"
	"$@"
	touch "$entry/.complete"
)
