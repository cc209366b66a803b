# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# KTAP for tests in shell, on the host or in a guest. Sourced.

ktap_number=0
ktap_status=0

echo "KTAP version 1"

ktap_result()
{
	ktap_number=$((ktap_number + 1))
	echo "$1 $ktap_number $2"
}

# check NAME COMMAND...: a test that passes if the command does. It runs in a
# subshell that stops at the first failure, and its output shows only then.
check()
{
	local name="$1" output status

	shift
	set +e
	output=$(exec 2>&1; set -e; "$@")
	status=$?

	if [ $status = 0 ]; then
		ktap_result ok "$name"
	else
		printf '%s\n' "$output" | sed 's/^/# /'
		ktap_result "not ok" "$name"
		ktap_status=1
	fi
}

# skip NAME WHY
skip()
{
	ktap_result ok "$1 # SKIP $2"
}

# Run each function in the calling script whose name begins with test_, by way of
# the command given, if any.
# shellcheck disable=SC2120 # there need be none
check_all()
{
	local name

	# shellcheck disable=SC2013 # names have no spaces
	for name in $(sed -n 's/^test_\([a-z0-9_]*\)()$/\1/p' "$0"); do
		check "$name" "$@" "test_$name"
	done
}

# The last command of a test script, whose status it gives
finish()
{
	echo "1..$ktap_number"
	return $ktap_status
}

# same EXPECTED ACTUAL
same()
{
	[ "$1" != "$2" ] || return 0
	printf 'expected:\n%s\nbut got:\n%s\n' "$1" "$2"
	return 1
}

# contains PART TEXT
contains()
{
	case $2 in
	*"$1"*)	return 0 ;;
	esac
	printf 'expected "%s" in:\n%s\n' "$1" "$2"
	return 1
}

# refuses MESSAGE COMMAND...: the command fails, and says this
refuses()
{
	local message="$1" output

	shift
	if output=$("$@" 2>&1); then
		printf '%s succeeded:\n%s\n' "$*" "$output"
		return 1
	fi
	contains "$message" "$output"
}
