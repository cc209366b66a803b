#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The module builds against each kernel, with W=1 and not a word of complaint.

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

SOURCE=$SCRATCH/source
ARM64=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu- CC=aarch64-linux-gnu-gcc)
ARMHF=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf- CC=arm-linux-gnueabihf-gcc)
OPTIONS=(-s W=1 CONFIG_DEBUG_INFO_BTF_MODULES= modules)

release_of()
{
	sed -n 's/.*UTS_RELEASE "\(.*\)"/\1/p' "$CACHE/linux-$1/build/include/generated/utsrelease.h"
}

# A cross compiler has another name than the kernel's own, and there is no pahole.
less_compiler_notice()
{
	grep -Ev '^(warning: (the compiler|pahole version) differs|  The kernel was built|  You are using:)' || :
}

# builds_quietly COMMAND...: in a fresh copy of the sources
builds_quietly()
{
	rm -rf "$SOURCE"
	mkdir "$SOURCE"
	cp -r "$TOP"/{Makefile,Kbuild,driver} "$SOURCE"

	same '' "$("$@" 2>&1 | less_compiler_notice)"
	contains 'of:N*T*Chit,hd44780u' "$(modinfo -F alias "$SOURCE/lcd6800.ko")"
}

here()
{
	make -C "$CACHE/linux-$1/build" M="$SOURCE" "${@:2}" "${OPTIONS[@]}"
}

# The newest headers come with programs for Debian 13, and need its compiler.
in_trixie()
{
	# shellcheck disable=SC2016 # for the inner shell
	unshare --map-root-user --mount sh -ec '
		root=$1
		mount --bind "$2" "$root/headers"
		mount --bind "$3" "$root/tmp"
		mount --rbind /dev "$root/dev"
		shift 3
		exec chroot "$root" "$@"' sh "$CACHE/trixie" "$CACHE/linux-newest" "$SOURCE" \
		make -C /headers/build M=/tmp "${ARM64[@]}" "${OPTIONS[@]}"
}

for kernel in 6.1 6.12; do
	check "$(release_of $kernel), with sparse" builds_quietly here $kernel "${ARM64[@]}" C=1
done
check "$(release_of armhf)" builds_quietly here armhf "${ARMHF[@]}"

if unshare --map-root-user --mount true; then
	check "$(release_of newest)" builds_quietly in_trixie
else
	skip "$(release_of newest)" "this machine allows no user namespaces"
fi
finish
