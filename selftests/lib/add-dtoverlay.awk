# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the source of $overlay with its $settings, for a guest that has no Pi's loader. It is run
# after the tool's own dtb.awk, loader.awk and merged.awk.

function mark_references(fixups, node,    property, i, bytes, at, n) {
	for (i = split(listed[fixups], property, " "); i; i--)
		for (at = split(value[fixups, property[i]], bytes, " "); at; at -= 4)
			local[node, property[i], word(bytes, at - 4)] = 1
	for (n = fixups + 1; n <= nodes; n++)
		if (parent[n] == fixups)
			mark_references(n, child(node, name[n]))
}

function print_property(node, property,    bytes, size, at, line) {
	size = split(value[node, property], bytes, " ")
	for (at = 0; at < size; at += 4) {
		if ((node, property, at) in symbol)
			line = line ", <&" symbol[node, property, at] ">"
		else if ((node, property, at) in local)
			line = line ", <&n" node_with[word(bytes, at)] ">"
		else
			line = line ", /bits/ 8 <" bytes[at + 1] " " bytes[at + 2] " " \
				bytes[at + 3] " " bytes[at + 4] ">"
	}
	print property (size ? " =" substr(line, 2) : "") ";"
}

function print_content(node,    property, count, i) {
	count = split(listed[node], property, " ")
	for (i = 1; i <= count; i++)
		if (property[i] != "phandle")
			print_property(node, property[i])
	for (i = node + 1; i <= nodes; i++) {
		if (parent[i] == node) {
			print "n" i ": " name[i] " {"
			print_content(i)
			print "};"
		}
	}
}

BEGIN {
	if (!read_overlay("folder", ENVIRON["overlay"]))
		exit 1
	if (node = child(1, "__local_fixups__"))
		mark_references(node, 1)
	give_all(ENVIRON["settings"])
	merge()
	print "/dts-v1/; /plugin/;"
	for (late = 0; late <= 1; late++) {
		for (node = 1; node <= nodes; node++) {
			if (!is_content(node) || place[node] == "" ||
			    amends_the_overlay(node) != late)
				continue
			if (late)
				print "&n" node_with[cell(parent[node], "target", 0)] " {"
			else
				print (place[node] ~ /^&/ ? place[node] : "&{" place[node] "}") " {"
			print_content(node)
			print "};"
		}
	}
}
