# SPDX-License-Identifier: GPL-2.0-only
#
# The chip's outputs, and which of them can be in use together. An output is a number above
# 0, in which a grid counts for 16 segment pins.
#
# State:
#   output_list     from map.sh: the cells of each output, and a comma after each
#   outputs         how many there are
#   order[N]        the Nth of them
#   cells[OUTPUT]   as debugfs and the device tree name it
#   cell_count      1 for a shift register, 2 for a matrix
#   module[OUTPUT]  its chip in a stack
#   grid[OUTPUT]    its grid on that chip, from 1
#   column[OUTPUT]  its segment pin
#   reach[COLUMN]   how many grids that pin can have
#   highest_reach   the most that any pin can

BEGIN {
	GRID_PINS = 16
	MODULE_GRIDS = 8
}

function read_outputs(    i, o, cell) {
	outputs = split(output_list, order, ",") - 1
	for (i = 1; i <= outputs; i++) {
		cell_count = split(order[i], cell, " ")
		o = cell_count == 1 ? cell[1] + 0 : cell[1] * GRID_PINS + cell[2] + 1
		cells[o] = order[i]
		order[i] = o
		module[o] = cell_count == 1 ? 0 : int(cell[1] / MODULE_GRIDS)
		grid[o] = cell_count == 1 ? 1 : cell[1] % MODULE_GRIDS + 1
		column[o] = cell_count == 1 ? 0 : cell[2] + 0
		if (grid[o] > reach[column[o]])
			reach[column[o]] = grid[o]
		if (grid[o] > highest_reach)
			highest_reach = grid[o]
	}
}

function output_count() {
	return outputs
}

function nth_output(n) {
	return order[n]
}

function is_output(o) {
	return (o in cells)
}

function cells_of(o) {
	return cells[o]
}

function column_of(o) {
	return column[o]
}

function is_matrix() {
	return cell_count == 2
}

# The cells of as many outputs as can be lit together
function most_outputs(    i, lit) {
	for (i = 1; i <= outputs; i++)
		if (reach[column[order[i]]] == highest_reach)
			lit = lit " " cells[order[i]]
	return lit
}

# Some pins are either a grid or a segment, so a segment pin reaches only so many grids.
# "limits" holds what a set of outputs needs and allows on each chip.
function fits(limits, o,    m) {
	m = module[o]
	return reach[column[o]] >= limits[m, "needs"] + 0 &&
	       (!limits[m, "allows"] || grid[o] <= limits[m, "allows"])
}

function include(limits, o,    m) {
	m = module[o]
	if (grid[o] > limits[m, "needs"])
		limits[m, "needs"] = grid[o]
	if (!limits[m, "allows"] || reach[column[o]] < limits[m, "allows"])
		limits[m, "allows"] = reach[column[o]]
}
