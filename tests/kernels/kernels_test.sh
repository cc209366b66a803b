#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The module builds against each kernel, with W=1 and not a word of complaint.

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
# shellcheck source=tests/rig/kernels.sh
. "$TOP/tests/rig/kernels.sh"
make_scratch

SOURCE=$SCRATCH/source

# builds_quietly KERNEL [VARIABLE=VALUE]...: in a fresh copy of the sources
builds_quietly()
{
	rm -rf "$SOURCE"
	mkdir "$SOURCE"
	cp -r "$TOP"/{Makefile,Kbuild,driver} "$SOURCE"

	same '' "$("$TOP/tests/rig/kbuild" "$1" "$SOURCE" W=1 "${@:2}" 2>&1)"
	contains 'of:N*T*Chit,hd44780u' "$(modinfo -F alias "$SOURCE/lcd6800.ko")"
}

# imports PREFIX: print the kernel's symbols that the module uses and that begin so
imports()
{
	aarch64-linux-gnu-nm -uj "$SOURCE/lcd6800.ko" | grep -E "^(__|devm_)?$1" || :
}

builds_with_everything()
{
	builds_quietly "$1" C=1
	contains i2c_ "$(imports i2c_)"
	contains led_ "$(imports led_)"
	contains input_ "$(imports input_)"
}

# builds_without PREFIXES OPTION... Debian's kernels have them all, so the options are
# taken from both make and the compiler, and the module must use none of their symbols.
builds_without()
{
	local options=("${@:2}")

	printf '#undef %s\n' "${options[@]}" >"$SCRATCH/without.h"
	builds_quietly 6.12 "${options[@]/%/=}" KCPPFLAGS="-include $SCRATCH/without.h"
	same '' "$(imports "($1)")"
}

# check_kernel KERNEL TEST
check_kernel()
{
	if kernel_is_gone "$1"; then
		skip "linux-$1" "$KERNEL_GONE"
	else
		"$TOP/tests/rig/fetch" "linux-$1" || exit
		check "$(release_of "$1") $2" "$2" "$1"
	fi
}

check_kernel 6.1 builds_with_everything
check_kernel 6.12 builds_with_everything
check_kernel armmp builds_quietly
check_kernel rpi builds_quietly
if unshare --map-root-user --mount true; then
	check_kernel backports builds_quietly
else
	skip linux-backports "this machine allows no user namespaces"
fi

check "without I2C and LED triggers" builds_without 'i2c_|led_trigger' CONFIG_{I2C,LEDS_TRIGGERS}
check "without input and LEDs" builds_without 'input_|led_' CONFIG_{INPUT,LEDS_CLASS,LEDS_TRIGGERS}
finish
