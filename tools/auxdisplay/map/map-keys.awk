# SPDX-License-Identifier: GPL-2.0-only
#
# The keys: the owner names one, then presses it.
#
# State:
#   keys                 how many there are
#   key_name[N]          the name of the Nth
#   key_entry[N]         its cell of linux,keymap
#   key_at[ROW, COLUMN]  the name of the key there

BEGIN {
	KEY_MAX = 767
	# From linux/input-event-codes.h
	KEY_NAMES = "esc 1 enter 28 space 57 f1 59 f2 60 f3 61 f4 62 f5 63 f6 64 f7 65 f8 66 " \
		    "f9 67 f10 68 home 102 up 103 left 105 right 106 down 108 mute 113 " \
		    "volumedown 114 volumeup 115 power 116 pause 119 stop 128 menu 139 " \
		    "setup 141 ejectcd 161 nextsong 163 playpause 164 previoussong 165 " \
		    "stopcd 166 record 167 rewind 168 exit 174 play 207 fastforward 208 " \
		    "ok 352 select 353 info 358 mode 373 channelup 402 channeldown 403 " \
		    "next 407 previous 412"
}

function key_count() {
	return keys + 0
}

function nth_key_name(n) {
	return key_name[n]
}

function nth_key_entry(n) {
	return key_entry[n]
}

function key_code(name,    i, count, word, known) {
	if (name ~ /^[0-9]+$/ && name + 0 >= 1 && name + 0 <= KEY_MAX)
		return name + 0

	sub(/^key_/, "", name)
	count = split(KEY_NAMES, word, " ")
	for (i = 1; i < count; i += 2) {
		if (word[i] == name)
			return word[i + 1] + 0
		known = known (i % 16 == 1 ? "\n  " : " ") word[i]
	}
	refuse("give a code from 1 to " KEY_MAX ", as in linux/input-event-codes.h, or one of" \
	       known)
}

function ask_for_keys(    name, code, place, count) {
	while ((name = ask("", "Name a key of the panel, such as up, ok or power. " \
			   "Just Enter if none is left.")) != "") {
		code = key_code(name)
		if (!answered())
			reply("press", "", "Press that key now.")

		count = split(ask(), place, " ")
		if (!count)
			refuse("no key was pressed. If one was, check the wire from DOUT.")
		if (count > 2)
			refuse("several keys are down. If they are not, check DOUT's pull-up.")
		if ((place[1], place[2]) in key_at)
			refuse("that is the key which you named " key_at[place[1], place[2]] ".")

		key_at[place[1], place[2]] = name
		key_entry[++keys] = sprintf("<0x%02x%02x%04x>", place[1], place[2], code)
		key_name[keys] = name
	}
}
