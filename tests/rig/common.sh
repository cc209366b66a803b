# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the rig's scripts share. Sourced.

set -euo pipefail

TOP=$(realpath "$(dirname "${BASH_SOURCE[0]}")/../..")
BUILD=${BUILD:-$TOP/build}
CACHE=${CACHE:-$BUILD/cache}
PATH=$PATH:/usr/sbin:/sbin

progress()
{
	echo "* $*" >&2
}

die()
{
	echo "${0##*/}: $*" >&2
	exit 1
}

need()
{
	"$TOP/tests/rig/need" "$@"
}

# Run a command, and show what it printed only if it fails.
quietly()
{
	local output

	output=$("$@" 2>&1) && return
	echo "$output" >&2
	return 1
}

# Set SCRATCH to a directory that goes when the script ends.
make_scratch()
{
	mkdir -p "$BUILD/scratch"
	SCRATCH=$(mktemp -d "$BUILD/scratch/${0##*/}.XXXXXX")
	trap 'rm -rf "$SCRATCH"' EXIT
}

# release_of KERNEL: what uname says on $CACHE/linux-KERNEL
release_of()
{
	sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$CACHE/linux-$1/build/include/generated/utsrelease.h"
}

# This machine's Debian release, by name
host_suite()
{
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}
