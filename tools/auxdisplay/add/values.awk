# SPDX-License-Identifier: GPL-2.0-only
#
# Checks the settings that an owner typed, against the overlay and against its rows in the manual.

function report(key, content) {
	print key "\t" content
}

function refuse(why) {
	report("refusal", why)
	exit
}

# Sets usual[] and meaning[] for each parameter, and puts their names in order into parameter[].
function read_manual(    row, count, i, field) {
	count = split(ENVIRON["parameter_rows"], row, "\n")
	for (i = 2; i <= count; i++) {
		split(row[i], field, "\t")
		parameter[++parameters] = field[1]
		usual[field[1]] = field[2]
		meaning[field[1]] = field[3]
	}
}

# The words that the manual marks as code before any semicolon, each after a blank
function words_for(what,    clause, part, count, i, result) {
	split(meaning[what], clause, ";")
	count = split(usual[what] " " clause[1], part, "`")
	for (i = 2; i < count; i += 2)
		if (!index(result " ", " " part[i] " "))
			result = result " " part[i]
	return result
}

function check_word(what, typed, words) {
	if (index(words " ", " " typed " "))
		return
	gsub(/ /, ", ", words)
	refuse(what " cannot be \"" typed "\"; it takes one of " substr(words, 3))
}

# The manual says "1 to 4" or "up to 16".
function check_range(what, given,    range, least, most) {
	if (!match(meaning[what], /([0-9]+|up) to [0-9]+/))
		return
	split(substr(meaning[what], RSTART, RLENGTH), range, " ")
	least = range[1] == "up" ? 1 : range[1] + 0
	most = range[3] + 0
	if (given < least || given > most)
		refuse(what " must be " least " to " most)
}

# The loader would take 010 for eight, and "on" for GPIO 1.
function check_number(what, typed,    i) {
	for (i = read_targets(what); i; i--) {
		look_up(target_rule[i], typed)
		if (is_key)
			return
	}
	if (typed !~ /^(0|[1-9][0-9]*|0[xX][0-9a-fA-F]+)$/ || number(typed) >= 2 ^ 31)
		refuse(what " needs a number, with no leading 0")
	if (target_property[1] != "reg")
		check_range(what, number(typed))
}

function check_setting(overlay, setting,    what, typed, choice) {
	what = name_in(setting)
	typed = value_in(setting)
	if (!has(overrides, what))
		refuse(overlay " has no parameter \"" what "\"; " \
		       "see \"auxdisplay overlays " overlay "\"")
	if (what in is_given)
		refuse(what " is given twice")
	is_given[what] = typed
	read_targets(what)

	if (what == "label") {
		if (setting !~ /=[A-Za-z0-9_][A-Za-z0-9_.-]*$/ || length(typed) > 32)
			refuse("a label is 1 to 32 letters, digits, dots, dashes and " \
			       "underscores, and starts with neither a dot nor a dash")
	} else if (what == "i2c-path") {
		if (setting !~ /=[^=]+$/)
			refuse(what " needs the path of a bus")
	} else if (usual[what] == "no") {
		if (!index(target_rule[1], "=" typed ","))
			check_word(what, typed, " on off yes no y n true false 1 0")
	} else if (target_kind[1] == ":") {
		check_number(what, typed)
	} else if (setting !~ /=/) {
		split(words_for(what), choice, " ")
		refuse(what " needs a value, as in " what "=" choice[1])
	} else {
		check_word(what, typed, words_for(what))
	}
}

function check_settings(overlay, settings,    setting, count, i) {
	count = split(settings, setting, " ")
	for (i = 1; i <= count; i++)
		check_setting(overlay, setting[i])
}

# A pin is one of the header's GPIOs, or one of a backpack's eight.
function check_pins(    i, what, pin, most, user) {
	most = chip_bus == "" ? LAST_GPIO : 7
	for (i = 1; i <= parameters; i++) {
		what = parameter[i]
		if (what !~ /^pin_/ || (pin = final_number(what)) == "")
			continue
		if (pin > most)
			refuse(what " must be 0 to " most)
		if (pin in user)
			refuse(user[pin] " and " what " are both " pin)
		user[pin] = what
	}
}
