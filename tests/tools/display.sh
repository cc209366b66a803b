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
