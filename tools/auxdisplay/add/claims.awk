# SPDX-License-Identifier: GPL-2.0-only
#
# What a line of config.txt needs for itself. claimed[WHAT] has it as an owner would name it, such
# as "GPIO 4", and holds the bus on which all may share it, if there is one.

BEGIN {
	# These are fixed by the Pi's header.
	BUS_PINS["&i2c1"] = "2 3"
	BUS_PINS["&spi0"] = "9 10 11"
	BUS_PINS["&i2s"] = "18 19 20 21"
	SPI0_SELECTS = "8 7"
	LAST_GPIO = 27
}

function claim_pins(pins, bus,    pin, i) {
	for (i = split(pins, pin, " "); i; i--)
		claimed["GPIO " pin[i]] = bus
}

function claim_bus(bus) {
	if (bus in BUS_PINS)
		claim_pins(BUS_PINS[bus], bus)
	if (bus == "&spi0" && !((bus, "cs-gpios") in source))
		claim_pins(SPI0_SELECTS, bus)
}

function seat(bus, address) {
	if (bus == "&spi0")
		return "chip select " address " of SPI0"
	return sprintf("the address 0x%02x", address) (bus == "&i2c1" ? "" : " on " bus)
}

function bus_in(where) {
	return where ~ /spi0/ ? "&spi0" : where ~ /i2c1([^0-9]|$)/ ? "&i2c1" : ""
}

function claim_property(node, property,    bus, bytes, size, offset) {
	bus = bus_in(place[node])
	size = split(value[node, property], bytes, " ")
	for (offset = 0; offset < size; offset += 4)
		if (property == "brcm,pins")
			claim_pins(word(bytes, offset), bus)
		else if ((node, property, offset) in symbol &&
			 symbol[node, property, offset] == "gpio")
			claim_pins(word(bytes, offset + 4), property == "cs-gpios" ? bus : "")
}

# A spidev gives way to a display.
function is_chip(node) {
	return is_content(parent[node]) && place[parent[node]] != "/" &&
		final_text(place[node], "compatible") !~ /^(spidev)?$/
}

# Also sets chip_bus and chip_address to those of the last chip that it puts on a bus.
function find_claims(    key, part, node, where) {
	split("", claimed)
	chip_bus = chip_address = ""
	for (key in source) {
		split(key, part, SUBSEP)
		node = source[key]
		where = part[1]
		if (final_text(where, "status") == "disabled")
			continue
		if (part[2] ~ /(^|-)gpios?$|^brcm,pins$/) {
			claim_property(node, part[2])
		} else if (part[2] == "status") {
			claim_bus(where)
		} else if (part[2] == "reg" && is_chip(node)) {
			chip_bus = place[parent[node]]
			chip_address = cell(node, "reg", 0)
			claimed[seat(chip_bus, chip_address)] = ""
			claim_bus(chip_bus)
		}
	}
}
