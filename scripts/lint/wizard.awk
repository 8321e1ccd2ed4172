# SPDX-License-Identifier: GPL-2.0-only
#
# Reads the awk files of "auxdisplay map". Each may use only the global variables that it
# lists under "State" at its top, and no two may list the same.

function complain(what) {
	print FILENAME ":" FNR ": " what
	wrong = 1
}

BEGIN {
	KEYWORD = "^(break|continue|delete|do|else|exit|for|function|if|in|print|return|while)$"
}

/^# State/ { listing = 1 }
!/^#/ { listing = 0 }

listing && /^#   [a-z]/ {
	name = $2
	sub(/\[.*/, "", name)
	if (name in owner)
		complain(name " belongs to " owner[name])
	owner[name] = FILENAME
}

/^function / {
	locals = $0
	gsub(/^[^(]*|[(),]/, " ", locals)
}
/^}/ { locals = "" }

{
	code = $0
	gsub(/"([^"\\]|\\.)*"/, " ", code)
	gsub(/(^|\(|~ )\/[^\/]*\//, "(", code)
	sub(/#.*/, "", code)
	gsub(/[a-z_]+\(/, " ", code)

	for (i = split(code, word, /[^A-Za-z0-9_]+/); i; i--) {
		name = word[i]
		if (name !~ /^[a-z]/ || name ~ KEYWORD || index(locals, " " name " "))
			continue
		if (!(name in owner) || owner[name] != FILENAME)
			complain(name " is not this file's state")
	}
}

END { exit wrong }
