# SPDX-License-Identifier: GPL-2.0-only
#
# What an overlay adds to the Pi's tree, once it has its parameters. A place is a path, or starts
# with a label of that tree, as "&i2c1/backpack@27" does.

function is_content(node) {
	return parent[parent[node]] == 1 && name[node] ~ /^__(overlay|dormant)__$/ &&
		name[parent[node]] ~ /^fragment/
}

function usual_name(place) {
	if (place ~ /^&i2c(_arm)?$/ || place == ENVIRON["i2c1_path"])
		return "&i2c1"
	return place == "&spi" ? "&spi0" : place ~ /^&i2s/ ? "&i2s" : place
}

# Returns "" for a node that stays out of the tree. The depth ends a circle of fragments.
function place_of(node, depth,    fragment, above) {
	if (node <= 1 || depth > 20 || name[node] == "__dormant__")
		return ""
	if (!is_content(node)) {
		above = place_of(parent[node], depth + 1)
		return above == "" ? "" : (above == "/" ? "" : above) "/" name[node]
	}
	fragment = parent[node]
	if ((fragment, "target", 0) in symbol)
		return usual_name("&" symbol[fragment, "target", 0])
	if (has(fragment, "target"))
		return place_of(node_with[cell(fragment, "target", 0)], depth + 1)
	return usual_name(text(fragment, "target-path"))
}

function amends_the_overlay(node) {
	while (node && !is_content(node))
		node = parent[node]
	return has(parent[node], "target") && !((parent[node], "target", 0) in symbol)
}

# Sets place[N] for each node, and source[PLACE, PROPERTY] to the node that has the last word.
function merge(    late, node, property, i) {
	split("", source)
	for (node = 1; node <= nodes; node++)
		place[node] = place_of(node)
	for (late = 0; late <= 1; late++)
		for (node = 1; node <= nodes; node++)
			if (place[node] != "" && amends_the_overlay(node) == late)
				for (i = split(listed[node], property, " "); i; i--)
					source[place[node], property[i]] = node
}

function final_text(where, property) {
	return (where, property) in source ? text(source[where, property], property) : ""
}

# The node that a parameter sets first, or 0
function node_for(parameter) {
	return has(overrides, parameter) && read_targets(parameter) ? target_node[1] : 0
}

# The number that a parameter stands at, or "" if the tree has none for it
function final_number(parameter,    where, property) {
	where = place[node_for(parameter)]
	property = target_property[1]
	if (where == "" || target_kind[1] != ":" || !((where, property) in source))
		return ""
	return cell(source[where, property], property, target_offset[1])
}

# The place of the display, if this is an overlay of ours or one that "auxdisplay map" wrote
function display_place(is_ours,    node) {
	if (is_ours)
		return place[node_for("mode")]
	for (node = 1; node <= nodes; node++)
		if (place[node] ~ /^\/text-displays\/[^\/]*$/)
			return place[node]
	return ""
}

function label_at(where,    label) {
	if ((label = final_text(where, "label")) != "")
		return label
	sub(/.*\//, "", where)
	sub(/@.*/, "", where)
	return where
}

# All of it as text, to compare with another
function contents(    node, property, count, i, result) {
	for (node = 1; node <= nodes; node++) {
		count = split(listed[node], property, " ")
		for (i = 1; i <= count && place[node] != ""; i++)
			result = result place[node] " " property[i] "=" value[node, property[i]]
	}
	return result
}
