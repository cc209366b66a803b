# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# For shell tests in a guest: a simulated display, and what is on its glass. Sourced.

# shellcheck source=tests/rig/ktap.sh
. /tests/rig/ktap.sh

# start NODE: bind lcd6800 to a fresh panel
start()
{
	node=$1
	simctl start "$node" >/dev/null
}

# swap NODE: have this display as /dev/lcd, in place of the present one
swap()
{
	simctl stop "$node"
	start "$1"
}

rows()
{
	simctl rows "$node" | sed 's/^|//; s/ *|$//'
}

# glass ROW...: codes outside ASCII are <hex>, and blanks at the ends are left out
glass()
{
	same "$(printf '%s\n' "$@")" "$(rows)"
}

# state LINE: simctl says this of the panel
state()
{
	contains "$1" "$(simctl state "$node")"
}

# as_user COMMAND: run a shell command as one who is not root
as_user()
{
	echo 'user:x:1000:1000::/tmp:/bin/sh' >/etc/passwd
	su user -c "PATH=$PATH; $1"
}

# on_a_16x2 TEST: run it on a fresh display, which must see no rule broken
on_a_16x2()
{
	trap clean_up EXIT
	start lcd-16x2
	"$1"
	simctl stop "$node"
}

# What a failed test left running or bound would make the next ones fail too.
clean_up()
{
	[ -z "$job" ] || kill -9 "-$job" 2>/dev/null || :
	simctl stop "$node" >/dev/null 2>&1 || :
}

# background COMMAND...: start it as $job
background()
{
	setsid "$@" &
	job=$!
}

# later SECONDS ROW...
later()
{
	sleep "$1"
	shift
	glass "$@"
}

# press BUTTON...: one after another
press()
{
	for button; do
		simctl press "$node" "$button"
		sleep 0.5
	done
}

# The dots of the glass as pieces of big figures, a character a cell; ? is any other glyph
big_picture()
{
	simctl state "$node" | awk '
		BEGIN {
			piece["1f1f000000000000"] = "^"; piece["0000000000001f1f"] = "_"
			piece["1f1f000000001f1f"] = "="; piece["1f1f1f1f1f1f1f1f"] = "#"
			piece["00000000000e0e0e"] = "."
		}
		$1 == "glyph" {
			while (length(row[$2]) < $3)
				row[$2] = row[$2] " "
			row[$2] = row[$2] ($4 "" in piece ? piece[$4 ""] : "?")
		}
		END { for (i = 0; i < 4; i++) print row[i] }'
}

# big ROW...
big()
{
	same "$(printf '%s\n' "$@")" "$(big_picture)"
}

# cook HEADING [FUNCTIONS]: start a recipe, and give it a second
cook()
{
	local commands

	commands=$(/recipe "$1" </recipes.md)
	background sh -ec "sudo() { \"\$@\"; }; ${2:-:}; $commands"
	sleep 1
}
