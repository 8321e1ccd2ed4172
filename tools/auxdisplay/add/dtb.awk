# SPDX-License-Identifier: GPL-2.0-only
#
# Reads a compiled overlay. Nodes are numbered in order, from 1 for the root:
#
#   name[N], parent[N]   as in the tree
#   value[N, PROPERTY]   its bytes, in decimal with a blank after each
#   listed[N]            the names of its properties, each after a blank
#   symbol[N, PROPERTY, OFFSET]   the label of the Pi's own tree that this cell stands for
#   node_with[PHANDLE]

function word(bytes, at) {
	return ((bytes[at + 1] * 256 + bytes[at + 2]) * 256 + bytes[at + 3]) * 256 + bytes[at + 4]
}

function string(bytes, at,    result) {
	while (bytes[++at] + 0)
		result = result sprintf("%c", bytes[at] + 0)
	return result ""
}

function cell(node, property, offset,    bytes) {
	split(value[node, property], bytes, " ")
	return word(bytes, offset)
}

function text(node, property,    bytes) {
	split(value[node, property], bytes, " ")
	return string(bytes, 0)
}

function has(node, property) {
	return index(listed[node] " ", " " property " ")
}

function set_bytes(node, property, bytes) {
	if (!has(node, property))
		listed[node] = listed[node] " " property
	value[node, property] = bytes
}

function child(node, wanted,    n) {
	for (n = node + 1; n <= nodes; n++)
		if (parent[n] == node && name[n] == wanted)
			return n
	return 0
}

function node_at(path,    part, count, i, node) {
	node = 1
	count = split(path, part, "/")
	for (i = 2; i <= count && node; i++)
		node = child(node, part[i])
	return node
}

function read_structure(bytes, size,    at, token, node, property, last, content) {
	for (at = word(bytes, 8); at < size; at += (4 - at % 4) % 4) {
		token = word(bytes, at)
		at += 4
		if (token == 1) {
			parent[++nodes] = node
			name[node = nodes] = string(bytes, at)
			at += length(name[node]) + 1
		} else if (token == 2) {
			node = parent[node]
		} else if (token == 3 && (last = at + 8 + word(bytes, at)) <= size) {
			property = string(bytes, word(bytes, 12) + word(bytes, at + 4))
			if (property == "phandle")
				node_with[word(bytes, at + 8)] = node
			content = ""
			for (at += 8; at < last; at++)
				content = content bytes[at + 1] " "
			set_bytes(node, property, content)
		} else if (token != 4) {
			return token == 9
		}
	}
}

function read_fixups(fixups,    labels, i, bytes, size, at, entry, part) {
	for (i = split(listed[fixups], labels, " "); i; i--) {
		size = split(value[fixups, labels[i]], bytes, " ")
		for (at = 0; at < size; at += length(entry) + 1) {
			split(entry = string(bytes, at), part, ":")
			symbol[node_at(part[1]), part[2], part[3]] = labels[i]
		}
	}
}

# read_overlay(VARIABLE, OVERLAY): fails if there is no such file. The start of its path is in that
# variable of the environment, so that the shell never takes it for a command.
function read_overlay(place, overlay,    command, row, bytes, size) {
	nodes = 0
	split("", value)
	split("", listed)
	split("", symbol)
	split("", node_with)
	if (overlay !~ /^[A-Za-z0-9_][A-Za-z0-9_.+-]*$/)
		return 0

	if (!(overlay in dump)) {
		command = "exec od -An -v -tu1 \"$" place "\"" overlay ".dtbo 2>/dev/null"
		while ((command | getline row) > 0)
			dump[overlay] = dump[overlay] row
		close(command)
	}
	size = split(dump[overlay], bytes, " ")
	if (word(bytes, 0) != 3490578157 || !read_structure(bytes, size))
		return 0
	read_fixups(child(1, "__fixups__"))
	overrides = child(1, "__overrides__")
	return 1
}
