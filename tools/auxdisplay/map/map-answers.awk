# SPDX-License-Identifier: GPL-2.0-only
#
# The owner's answers, handed out in turn. Each line of the input is one: ">" and what was
# typed, or "@" and the keys that were down. The run ends where they run out, or at a bad
# one, and replies with
#
#   a line with the verb: ask, press, error or done
#   a line with the outputs to light
#   the question, the complaint, or the panel's part of the overlay
#
# State:
#   answer[N]  in lower case
#   answers    how many there are
#   taken      how many of them were handed out

/^[>@]/ { answer[++answers] = tolower(substr($0, 2)) }

function reply(verb, lit, text) {
	print verb "\n" lit "\n" text
	exit
}

function refuse(why) {
	reply("error", "", why)
}

function answered() {
	return taken < answers
}

function ask(lit, question) {
	if (!answered())
		reply("ask", lit, question)
	return answer[++taken]
}

function is_yes(said) {
	return said == "y" || said == "yes"
}

function is_no(said) {
	return said == "n" || said == "no"
}

function ask_whether(lit, question,    said) {
	said = ask(lit, question " (y or n)")
	if (!is_yes(said) && !is_no(said) && said != "-")
		refuse("answer y or n.")
	return is_yes(said)
}
