# SPDX-License-Identifier: GPL-2.0-only
#
# Reads the console of one boot. Prints what failed and a summary, and writes
# "PASSED FAILED SKIPPED" to the file that "count" names.

function fail(why) {
	failed++
	report = report notes "    FAIL " why "\n"
	notes = ""
}

{ sub(/^\[ *[0-9.]+\] /, "") }

/BUG:|WARNING:|Oops|Kernel panic|UBSAN:|Call trace:|blocked for more than|^Bail out!/ {
	fail($0)
	next
}

# What the guest cannot check for itself, as it happens at shutdown
/^# await: / { awaited[substr($0, 10)] = 1; next }
{
	for (text in awaited) {
		if (awaited[text] && index($0, text)) {
			awaited[text] = 0
			passed++
		}
	}
}

/^1\.\.[0-9]+$/ { planned += substr($0, 4); next }
/^# suites: / { suites = $3; next }
/^ *# Subtest: / { group[$3] = 1; next }
/^# (gcov|overlay): / { next }
/^# figure: / { report = report "    " substr($0, 11) "\n"; next }

/^ *(not )?ok [0-9]+/ {
	ran += /^[^ ]/
	name = $0
	sub(/^ *(not )?ok [0-9]+ (- )?/, "", name)
	if (/^ *not/)
		fail(name)
	else if (/# SKIP/) {
		skipped++
		report = report "    SKIP " name "\n"
	} else if (!(name in group))
		passed++
	notes = ""
	next
}

/reboot: Power |^# finished$/ { ended = 1 }
{ notes = notes "    " $0 "\n" }

END {
	if (suites)
		planned = suites
	if (!planned || ran != planned)
		fail("ran " (ran + 0) " of " (planned + 0) " planned")
	if (!ended)
		fail("it did not run to its end")
	for (text in awaited)
		if (awaited[text])
			fail("never saw: " text)

	printf "%-4s %-16s %4d in %d s\n%s", failed ? "FAIL" : "ok", suite, passed + failed, seconds, report
	print passed + 0, failed + 0, skipped + 0 >count
}
