# SPDX-License-Identifier: GPL-2.0-only
#
# The panel as device tree source. The only words of the owner's in it are the names of
# icons and keys, which were held to letters, digits, - and _ when they were given.

function keymap_property(    i, text) {
	if (!keys)
		return ""

	text = "\t\t/* A byte each for the row and the column, then the code */\n"
	text = text "\t\tlinux,keymap =\n"
	for (i = 1; i <= keys; i++)
		text = text "\t\t\t" key_entry[i] (i < keys ? "," : ";") " /* " key_name[i] " */\n"
	return text
}

function specifier(o) {
	return "<" (o ? cells[o] : 0) ">"
}

function child_property(name, value) {
	return "\t\t\t\t" name " = " value ";\n"
}

function pair_property(name, of) {
	if (!paired[of])
		return ""
	return child_property(name, specifier(pair[of, 1]) \
			      (paired[of] == 2 ? ", " specifier(pair[of, 2]) : ""))
}

function child(name, properties) {
	return "\n\t\t\t" name " {\n" properties "\t\t\t};\n"
}

function parent(name, address_cells, children) {
	return "\n\t\t" name " {\n\t\t\t#address-cells = <" address_cells ">;\n" \
	       "\t\t\t#size-cells = <0>;\n" children "\t\t};\n"
}

function digit_properties(d,    s, list, text) {
	for (s = 1; s <= 7; s++)
		list = list (s > 1 ? ", " : "") specifier(output_of(d, s))

	text = child_property("reg", "<" (d - 1) ">") child_property("segments", list)
	if (output_of(d, POINT))
		text = text child_property("decimal-point", specifier(output_of(d, POINT)))
	return text pair_property("colon", d ":") pair_property("plus", d "+")
}

function digits_node(    d, text) {
	for (d = 1; d <= digits; d++)
		text = text child(sprintf("digit@%x", d - 1), digit_properties(d))
	return parent("digits", 1, text)
}

function leds_node(    i, cell, address, text) {
	for (i = 1; i <= icons; i++) {
		split(cells[pair[icon[i], 1]], cell, " ")
		address = sprintf("%x", cell[1]) (cell_count == 2 ? sprintf(",%x", cell[2]) : "")
		text = text child("led@" address, pair_property("reg", icon[i]) \
				  child_property("function", "\"" icon[i] "\""))
	}
	return icons ? parent("leds", cell_count, text) : ""
}
