# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The bench that every suite works at. A test plugs chips into the simulator,
# describes them in an overlay, writes to the real files, and looks at the
# glass. It also fails if a chip has counted a breach of its datasheet.
. /selftests/lib/glass.sh

leds=/sys/class/leds
helper=/sys/kernel/debug/textdisp-selftest
expander=/sys/kernel/debug/textdisp-sim/expander-sim

# shellcheck disable=SC2034 # for the suites
LCD_WIDE='data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>,
	<&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;'

# As the last of a node's properties: a supply, in a node after it
# shellcheck disable=SC2034 # for the suites
SUPPLY='vdd-supply = <&vdd>; }; &{/} {
	vdd: supply { compatible = "regulator-fixed"; regulator-name = "vdd"; };'

# apply NODES: adds them to the root of the device tree.
apply() {
	printf '/dts-v1/; /plugin/; &{/} { %s };' "$*" | dtc -q -I dts -O dtb -o /tmp/node.dtbo
	echo /tmp/node.dtbo >$helper/apply
}

# node_for PART [PROPERTIES [NAME]]: prints a node, by default "d", on the lines of its overlay.
node_for() {
	family "$1" || GPIOS="no family has $1"
	# A second block may replace the properties of the first.
	opening="d: ${3:-d} {"
	[ -z "$REG" ] || opening="}; &$BUS { d: d@$REG { reg = <0x$REG>; label = \"${3:-d}\";"
	echo "$opening compatible = \"$COMPATIBLE\"; $GPIOS }; }; &d { ${2:-}"
}

# beside PART [PROPERTIES]: a display with the part's name, on the pins that plug_all gives it
beside() {
	family "$1"
	moves=''
	for moved in $BESIDE; do
		line=" $PINS" && line=${line#*" ${moved%=*}="}
		moves="$moves s/gpio ${line%% *} /gpio ${moved#*=} /;"
	done
	apply "$(node_for "$1" "${2:-}" "$1" | sed "$moves")"
}

# digits DIGIT...: prints a digits node; each argument holds the properties of one.
digits() {
	printf 'digits { #address-cells = <1>; #size-cells = <0>;'
	reg=0
	for properties; do
		printf 'digit@%x { reg = <%d>; %s };' $reg $reg "$properties"
		reg=$((reg + 1))
	done
	printf '};'
}

# on_grid GRID: the segments of a digit on SG1 to SG7
on_grid() {
	printf 'segments = <%d 0 %d 1 %d 2 %d 3 %d 4 %d 5 %d 6>;' "$1" "$1" "$1" "$1" "$1" "$1" "$1"
}

# from_bit BIT: those of a digit on the next eight outputs of an MM5450
from_bit() {
	printf 'segments = <%s>; decimal-point = <%d>;' "$(seq -s ' ' "$1" $(($1 + 6)))" $(($1 + 7))
}

# describe PART [PROPERTIES]: applies that node, and waits for the display to start.
describe() {
	apply "$(node_for "$@")"
	started d
}

# build PART [PROPERTIES]: the part as the chip "c", and a node for it.
build() {
	plug_part c "$1"
	describe "$@"
}

# build_fast PART [PROPERTIES]: likewise at its highest speed
build_fast() {
	plug_part c "$1"
	tell c "$FAST_BOARD"
	describe "$1" "$FASTEST ${2:-}"
}

# on_expander PART [PROPERTIES]: likewise behind the slow controller, which becomes $sim.
on_expander() {
	sim=$expander
	plug_part c "$1"
	apply "$(node_for "$@" | sed 's/&gpio/\&expander/g')"
	started d
}

# mainline_lcd COLUMNS ROWS [CONTROLLER]: a node for mainline's hd44780, on the chip "theirs"
mainline_lcd() {
	at=\&${3:-gpio}
	plug theirs hd44780 e=40 rs=41 d4=42 d5=43 d6=44 d7=45 bl=46
	tell theirs glass "$1" "$2"
	# Mainline does not wait for its LCD to power up.
	usleep 50000
	apply "theirs { compatible = \"hit,hd44780\"; backlight-gpios = <$at 46 0>;
		display-width-chars = <$1>; display-height-chars = <$2>;
		enable-gpios = <$at 40 0>; rs-gpios = <$at 41 0>;
		data-gpios = <$at 42 0>, <$at 43 0>, <$at 44 0>, <$at 45 0>; };"
}

# two_wire_displays COUNT: "d0" and so on, each an LTM-8530 on the next two lines
two_wire_displays() {
	apply "$(for i in $(seq 0 $(($1 - 1))); do
		echo "d$i { compatible = \"liteon,ltm-8530\"; clock-gpios = <&gpio $((2 * i)) 0>;
			data-gpios = <&gpio $((2 * i + 1)) 0>; };"
	done)"
}

# gpio_list FIRST LAST FLAGS
gpio_list() {
	echo "<$(seq "$1" "$2" | sed "s/.*/\&gpio & $3/" | xargs)>"
}

# load_overlay NAME: applies that shipped overlay, and waits for its display.
load_overlay() {
	echo "/overlays/$1.dtbo" >$helper/apply
	started "$1"
}

# shipped PART: the part as the chip "c", through its own overlay.
shipped() {
	plug_part c "$1"
	load_overlay "$1"
}

# use LABEL: the display that "message", "send" and "put" mean.
use() {
	display=$leds/$1 lcd=/dev/lcd-$1
}

# started LABEL: waits for that display, whose probe may have been put off, and uses it.
started() {
	await 1 test -c "/dev/lcd-$1"
	settle
	use "$1"
}

# take_driver LABEL: unbinds that display. Sets $device and $driver.
take_driver() {
	device=$(realpath "$leds/$1/device")
	driver=$(realpath "$device/driver") device=${device##*/}
	echo "$device" >"$driver/unbind"
}

give_driver() {
	echo "$device" >"$driver/bind"
}

# put ATTRIBUTE VALUE
put() {
	echo "$2" >"$display/$1"
}

# These two take the escapes of printf's %b, and make one write.
message() {
	printf '%b\n' "$1" >"$display/message"
}

send() {
	printf '%b' "$1" >"$lcd"
}

# attribute NAME EXPECTED
attribute() {
	same "$1" "$2" "$(cat "$display/$1")"
}

# Opens the input device, whose key events then go to /tmp/events.
listen() {
	key-events <"$(echo /dev/input/event*)" >/tmp/events &
	await 1 grep -qs ^key-events "/proc/$!/comm"
}

# key press|release ROW COLUMN [CHIP]: and the driver has read the keys since
key() {
	tell "${4:-c}" "$1" "$2" "$3"
	look key-reads "${4:-c}"
	await 1 state_is key-reads -ge $((value + 2)) "${4:-c}"
}

# events EVENT...: all since the listening began, but for the first $seen_events
events() {
	await 2 events_are "$*"
	same 'the events' "$*" "$new_events"
}

events_are() {
	new_events=$(tail -n +$((${seen_events:-0} + 1)) /tmp/events | xargs)
	[ "$new_events" = "$1" ]
}

# quiet_icon: stops the icon of the family's $EXTRAS, if the display has it.
quiet_icon() {
	[ ! -e "$display::beat" ] || echo 0 >"$display::beat/brightness"
}

# The simulator cuts every chip's power meanwhile.
sleep_and_wake() {
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
	settle
}

# spoil_and_refresh SEED: not in mid-frame, where the chip would blame the driver for the rest.
spoil_and_refresh() {
	put refresh_ms 0
	settle
	tell c spoil "$1"
	put refresh_ms 100
}

# rejected PART PROPERTIES TEXT: the probe fails with that in one line of the log.
rejected() {
	row=$2
	dmesg -c >/dev/null
	apply "$(node_for "$1" "$2")"
	eventually logged "$3"
	holds 'no device is bound' ! -e /sys/bus/platform/devices/d/driver -a ! -e $leds/d
	holds 'no device node is left' ! -e /dev/lcd-d
	echo >$helper/remove
}

# Takes the displays away, and checks that the chips have nothing to complain of.
start_again() {
	echo >$helper/remove
	# Mainline's driver leaves the hold time of its data to the slowness of a GPIO call.
	[ ! -e "$sim/theirs" ] || tell theirs reset
	for state in "${sim%/*}"/*/*/state; do
		[ ! -e "$state" ] || read -r counted <"$state"
		same "what $state counted" breaches "${counted:-breaches}"
	done
	unplug
}

unplug() {
	for controller in "${sim%/*}"/*/control; do
		echo unplug >"$controller"
		echo posted 0 >"$controller"
	done
}

after_test() {
	start_again
}

clean_up() {
	echo mux 64 >"$sim/control"
	echo write-only 0 >"$sim/control"
	echo fail 0 0 >"$sim/control"
	echo fail 0 0 >"$expander/control"
	echo >$helper/remove
	unplug
}

modprobe -a textdisp-sim textdisp-selftest
# A suite with displays in its tree loads their drivers itself, once its chips are in.
grep -qE '^# (dtoverlay=|all families)' "$0" || xargs modprobe -a </lib/drivers
