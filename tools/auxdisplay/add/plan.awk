# SPDX-License-Identifier: GPL-2.0-only
#
# Works out what adding $overlay with $settings means beside the entries of config.txt.
# It prints lines of a key, a tab and a text, which plan.sh describes.

function note_claims(who,    what) {
	for (what in claimed) {
		# What is no bus's own is the harder claim.
		if (!(what in holder) || shared_on[what] != "") {
			holder[what] = who
			shared_on[what] = claimed[what]
		}
	}
}

function note_entry(entry,    where, node) {
	build(entry_overlay[entry], entry_settings[entry])
	find_claims()
	note_claims(line_name(entry_line[entry]))
	if ((where = display_place(is_ours(entry_overlay[entry]))) != "") {
		labelled[label_at(where)] = line_name(entry_line[entry])
		display_in[line_name(entry_line[entry])] = label_at(where)
	}
	for (node = 1; node <= nodes; node++)
		occupied[place[node]] = 1
}

# Of the dtparam= settings that switch a bus on or off, the last one counts.
function note_buses(    line, setting, count, i, bus, switched) {
	for (line = 1; line <= NR; line++) {
		count = split(line_others[line], setting, ",")
		for (i = 2; i <= count; i++) {
			bus = usual_name("&" name_in(setting[i]))
			if (number(value_in(setting[i])))
				switched[bus] = line
			else if (line_heading[line] == "[all]")
				delete switched[bus]
		}
	}
	split("", source)
	for (bus in switched) {
		split("", claimed)
		claim_bus(bus)
		note_claims(line_name(switched[bus]))
	}
}

function note_gpio_lines(    pin) {
	for (pin in gpio_line) {
		split("", claimed)
		claim_pins(pin, gpio_bus[pin])
		note_claims(line_name(gpio_line[pin]))
	}
}

function note_running(    row, count, i, field) {
	count = split(ENVIRON["running_claims"], row, "\n")
	for (i = 1; i <= count; i++) {
		split(row[i], field, "\t")
		split("", claimed)
		claimed[field[1]] = field[2]
		if (field[2] == "display")
			until_reboot[field[1]] = 1
		else
			note_claims(field[3])
	}
}

function same_claims(others,    what) {
	for (what in claimed)
		if (!(what in others))
			return 0
	for (what in others)
		if (!(what in claimed))
			return 0
	return 1
}

# An entry is this display if the settings would change nothing in it, and it has the same wires.
# It is much like it if it has another address.
function compare_with(entry,    before, its_claims, what, label) {
	build(overlay, entry_settings[entry])
	before = contents()
	label = label_at(display_place(1))
	find_claims()
	for (what in claimed)
		its_claims[what] = 1
	build(overlay, entry_settings[entry] " " settings)
	if (contents() != before)
		return

	build(overlay, settings)
	find_claims()
	if (same_claims(its_claims)) {
		report("same", label " is there already, in " line_name(entry_line[entry]))
		exit
	}
	if (chip_bus != "" && entry_settings[entry] ~ / addr=/)
		report("alike", label " is there already, in " line_name(entry_line[entry]))
}

function choose_label(    where, label, count) {
	build(overlay, settings)
	where = display_place(1)
	label = label_at(where)
	if ((label_is_taken = "label" in is_given && label in labelled))
		report("clash", labelled[label] " has the label " label " already")
	if ("label" in is_given || !(label in labelled || where ~ /^\// && where in occupied))
		return
	for (count = 1; label in labelled;)
		label = overlay "-" (++count)
	settings = settings " label=" label
}

# What the owner can do about a thing that is taken, if there is more to say than usual
function way_out(what) {
	if (holder[what] in display_in)
		return "that is the display " display_in[holder[what]] ". Choose another, or run " \
			"\"sudo auxdisplay remove " display_in[holder[what]] "\" first"
	if (shared_on[what] == "&spi0" && is_ours(overlay "-spi") && settings !~ / pin_/)
		return "SPI0 is on, so add " overlay "-spi, which takes the same wires"
	return ""
}

function report_clashes(    what, first) {
	for (what in claimed) {
		if (what in until_reboot)
			report("blocked", what)
		if (!(what in holder) || claimed[what] != "" && claimed[what] == shared_on[what])
			continue
		if (first == "" || what < first)
			first = what
	}
	if (first == "" || label_is_taken)
		return
	report("clash", holder[first] " has " first " already")
	report("way_out", way_out(first))
}

function report_parameters(    i, what, words, wire, key, needed) {
	for (i = 1; i <= parameters; i++) {
		what = parameter[i]
		report("value", what "=" final_number(what))
		words = words_for(what)
		if (usual[what] ~ /^`/)
			sub(/^ [^ ]*/, "", words)
		report("words", what words)
		wire = meaning[what]
		if (sub(/^the GPIO for (the )?/, "", wire) && final_number(what) != "") {
			sub(/;.*/, "", wire)
			report("wire", final_number(what) " " wire)
		}
	}
	for (key in symbol)
		if (!needed[symbol[key]]++)
			report("symbol", symbol[key])
}

# What does not fit goes on dtparam= lines.
function report_lines(    setting, count, i, line) {
	line = "dtoverlay=" overlay
	count = split(settings, setting, " ")
	for (i = 1; i <= count; i++) {
		if (length(line "," setting[i]) <= ENVIRON["LONGEST_LINE"] + 0) {
			line = line "," setting[i]
			continue
		}
		report("line", line)
		line = "dtparam=" setting[i]
		if (length(line) > ENVIRON["LONGEST_LINE"] + 0)
			refuse(name_in(setting[i]) " is too long for the firmware")
	}
	report("line", line)
}

END {
	overlay = ENVIRON["overlay"]
	settings = ENVIRON["settings"]
	read_manual()
	if (!open_overlay(overlay))
		refuse("cannot read " ENVIRON["our_place"] overlay ".dtbo")
	check_settings(overlay, settings)

	for (e = 1; e <= entries; e++) {
		if (entry_overlay[e] == overlay && line_heading[entry_line[e]] == "[all]")
			compare_with(e)
		note_entry(e)
	}
	note_buses()
	note_gpio_lines()
	note_running()

	choose_label()
	if (!("mode" in is_given))
		settings = settings " mode=lines"
	build(overlay, settings)
	find_claims()
	check_pins()
	report_clashes()
	report_parameters()
	report_lines()
	report("settings", settings)
	report("label", label_at(display_place(1)))
	report("place", display_place(1))
	report("bus", chip_bus)
	report("address", chip_address)
}
