# SPDX-License-Identifier: GPL-2.0-only
#
# The panel as device tree source. The only words of the owner's in it are the names of
# icons and keys, which were held to letters, digits, - and _ when they were given.
#
# It has no state.

function keymap_property(    i, text) {
	if (!key_count())
		return ""

	text = "\t\t/* A byte each for the row and the column, then the code */\n"
	text = text "\t\tlinux,keymap =\n"
	for (i = 1; i <= key_count(); i++)
		text = text "\t\t\t" nth_key_entry(i) (i < key_count() ? "," : ";") \
		       " /* " nth_key_name(i) " */\n"
	return text
}

function specifier(o) {
	return "<" (o ? cells_of(o) : 0) ">"
}

function child_property(name, value) {
	return "\t\t\t\t" name " = " value ";\n"
}

function pair_property(name, of) {
	if (!pair_output(of, 1))
		return ""
	return child_property(name, specifier(pair_output(of, 1)) \
			      (pair_output(of, 2) ? ", " specifier(pair_output(of, 2)) : ""))
}

function child(name, properties) {
	return "\n\t\t\t" name " {\n" properties "\t\t\t};\n"
}

function parent(name, address_cells, children) {
	return "\n\t\t" name " {\n\t\t\t#address-cells = <" address_cells ">;\n" \
	       "\t\t\t#size-cells = <0>;\n" children "\t\t};\n"
}

function digit_properties(d,    s, list, text) {
	for (s = 1; s <= SEGMENTS; s++)
		list = list (s > 1 ? ", " : "") specifier(output_of(d, s))

	text = child_property("reg", "<" (d - 1) ">") child_property("segments", list)
	if (output_of(d, POINT))
		text = text child_property("decimal-point", specifier(output_of(d, POINT)))
	return text pair_property("colon", d ":") pair_property("plus", d "+")
}

function digits_node(    d, text) {
	for (d = 1; d <= digit_count(); d++)
		text = text child(sprintf("digit@%x", d - 1), digit_properties(d))
	return parent("digits", 1, text)
}

function leds_node(    i, name, cell, address, text) {
	for (i = 1; i <= icon_count(); i++) {
		name = nth_icon(i)
		split(cells_of(pair_output(name, 1)), cell, " ")
		address = sprintf("%x", cell[1]) (is_matrix() ? sprintf(",%x", cell[2]) : "")
		text = text child("led@" address, pair_property("reg", name) \
				  child_property("function", "\"" name "\""))
	}
	return icon_count() ? parent("leds", is_matrix() ? 2 : 1, text) : ""
}
