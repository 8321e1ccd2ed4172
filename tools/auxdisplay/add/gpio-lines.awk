# SPDX-License-Identifier: GPL-2.0-only
#
# Lines such as gpio=4,20-23=op,dh. The firmware sets those pins itself, so no device tree tells of
# them. An output or a function belongs to something, such as a relay; an input is free.
#
#   gpio_line[PIN]    the line that has it
#   gpio_bus[PIN]     the bus that this line gives it to, if any

function in_ranges(pin, ranges,    range, i, limit, last) {
	for (i = split(ranges, range, ","); i; i--) {
		last = split(range[i], limit, "-")
		if (last && pin >= limit[1] + 0 && pin <= limit[last] + 0)
			return 1
	}
	return 0
}

# The first function of a bus's pin is that bus.
function bus_with(pin) {
	return in_ranges(pin, "2-3") ? "&i2c1" : in_ranges(pin, "7-11") ? "&spi0" : ""
}

$4 ~ /^gpio=.*=/ {
	split($4, gpio_part, "=")
	for (gpio = 0; gpio <= LAST_GPIO; gpio++) {
		if (!in_ranges(gpio, gpio_part[2]))
			continue
		if (gpio_part[3] ~ /op|a[0-9]/) {
			gpio_line[gpio] = NR
			gpio_bus[gpio] = gpio_part[3] ~ /a0/ ? bus_with(gpio) : ""
		} else if (gpio_part[3] ~ /ip/ && $3 == "[all]") {
			delete gpio_line[gpio]
		}
	}
}
