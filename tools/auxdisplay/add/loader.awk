# SPDX-License-Identifier: GPL-2.0-only
#
# Gives parameters to the overlay that was read last, as the Pi's loader does.

# Returns "" for what is neither a number nor a word for one.
function number(typed,    result, i) {
	if (typed ~ /^(y|yes|on|true)$/)
		return 1
	if (typed ~ /^(n|no|off|false)$/)
		return 0
	if (typed ~ /^[0-9]+$/)
		return typed + 0
	if (typed !~ /^0[xX][0-9a-fA-F]+$/)
		return ""
	for (i = 3; i <= length(typed); i++)
		result = result * 16 + index("0123456789abcdef", tolower(substr(typed, i, 1))) - 1
	return result
}

# Returns how many things a parameter sets. Each has a target_node[], which is 0 for a switch of
# fragments; a target_property[]; a target_kind[], such as ":"; a target_offset[]; and a
# target_rule[], such as "=5" or "{a=1,b=2}".
function read_targets(parameter,    bytes, size, at, count, spec, more) {
	size = split(value[overrides, parameter], bytes, " ")
	for (at = 0; at < size;) {
		target_node[++count] = node_with[word(bytes, at)] + 0
		spec = string(bytes, at + 4)
		at += length(spec) + 5
		# A number or a label may follow as a cell, and the rest of a table after it.
		while (target_node[count] && spec ~ /=$|[{][^}]*$/ && at < size) {
			if (spec ~ /^[^={]*[.;:#?!].*=$/) {
				more = sprintf("%.0f", word(bytes, at))
				if ((overrides, parameter, at) in symbol)
					more = "&" symbol[overrides, parameter, at]
				spec = spec more (spec ~ /[{]/ ? "," : "")
				at += 4
			} else {
				spec = spec (more = string(bytes, at))
				at += length(more) + 1
			}
		}

		target_rule[count] = target_kind[count] = ""
		if (target_node[count] && match(spec, /[={]/)) {
			target_rule[count] = substr(spec, RSTART)
			spec = substr(spec, 1, RSTART - 1)
		}
		if (target_node[count] && match(spec, /[.;:#?!]|\[/)) {
			target_kind[count] = substr(spec, RSTART, 1)
			target_offset[count] = substr(spec, RSTART + 1) + 0
			spec = substr(spec, 1, RSTART - 1)
		}
		target_property[count] = spec
	}
	return count + 0
}

# Returns what a rule makes of a value, and sets "is_key" if a table names that.
function look_up(rule, typed,    entry, count, i, key) {
	is_key = 0
	if (rule !~ /^[{]/)
		return rule == "" ? typed : substr(rule, 2)
	gsub(/[{}']/, "", rule)
	count = split(rule, entry, ",")
	for (i = 1; i <= count; i++) {
		key = entry[i]
		sub(/=.*/, "", key)
		is_key = key "" == typed ""
		if (is_key || entry[i] ~ /^=/)
			return entry[i] ~ /=/ ? substr(entry[i], length(key) + 2) : typed
	}
	return typed
}

function switch_fragments(switches, on,    sign, fragment, content, wakes) {
	while (match(switches, /^[-+=!][0-9]+/)) {
		sign = substr(switches, 1, 1)
		fragment = child(1, "fragment@" substr(switches, 2, RLENGTH - 1))
		switches = substr(switches, RLENGTH + 1)
		content = child(fragment, "__overlay__") + child(fragment, "__dormant__")
		wakes = sign == "+" || sign == (on ? "=" : "!")
		if (fragment && content)
			name[content] = wakes ? "__overlay__" : "__dormant__"
	}
}

function set_cell(node, property, offset, to,    bytes, size, i, result) {
	if (property == "reg" && !offset)
		sub(/@.*/, sprintf("@%x", to), name[node])
	if (property == "reg" && !has(node, property))
		return

	size = split(value[node, property], bytes, " ")
	for (i = offset + 4; i > offset; i--) {
		bytes[i] = to % 256
		to = int(to / 256)
	}
	for (i = 1; i <= size || i <= offset + 4; i++)
		result = result (bytes[i] + 0) " "
	set_bytes(node, property, result)
}

function set_text(node, property, to,    i, result) {
	if (property == "name") {
		name[node] = to
		return
	}
	if (property == "status" && number(to) != "")
		to = number(to) ? "okay" : "disabled"
	if (!("a" in code))
		for (i = 1; i < 256; i++)
			code[sprintf("%c", i)] = i
	for (i = 1; i <= length(to); i++)
		result = result code[substr(to, i, 1)] " "
	set_bytes(node, property, result "0 ")
}

function set_flag(node, property, on,    at) {
	set_bytes(node, property, "")
	delete symbol[node, property, 0]
	if (on)
		return
	at = has(node, property)
	listed[node] = substr(listed[node], 1, at - 1) \
		substr(listed[node], at + length(property) + 1)
}

# A setting is "NAME=VALUE", or "NAME" for "NAME=true".
function name_in(setting) {
	sub(/=.*/, "", setting)
	return setting
}

function value_in(setting) {
	return setting ~ /=/ ? substr(setting, index(setting, "=") + 1) : "true"
}

function set_target(node, property, kind, offset, to) {
	if (!node)
		switch_fragments(property, number(to) != 0)
	else if (kind == "")
		set_text(node, property, to)
	else if (kind == ":" && to ~ /^&/)
		symbol[node, property, offset] = substr(to, 2)
	else if (kind == ":" && number(to) != "")
		set_cell(node, property, offset, number(to))
	else if (kind ~ /[?!]/)
		set_flag(node, property, !number(to) == (kind == "!"))
}

function give(setting,    count, i) {
	count = read_targets(name_in(setting))
	for (i = 1; i <= count; i++)
		set_target(target_node[i], target_property[i], target_kind[i], target_offset[i],
			   look_up(target_rule[i], value_in(setting)))
}

function give_all(settings,    setting, count, i) {
	count = split(settings, setting, " ")
	for (i = 1; i <= count; i++)
		give(setting[i])
}
