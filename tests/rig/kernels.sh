# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Which of Debian's kernels the rig's names stand for today. Sourced.

# shellcheck source=tests/rig/debian.sh
. "$TOP/tests/rig/debian.sh"

# Debian 12 has all but the newest kernel, so every machine tests the same ones.
# The programs that come with Debian 13's headers do not run on Debian 12.
mapfile -t KERNEL_SUITES < <(printf '%s\n' bookworm "$(host_suite)" | uniq)

# list_kernels SUITE ARCH FLAVOUR: set KERNELS to what whole-kernels finds there
list_kernels()
{
	local arch lists=()

	# See fetch_modpost32 for armhf.
	for arch in "$2" "$HOST_ARCH" $([ "$2" = arm64 ] || echo armhf); do
		debian_use "$1" "$arch"
		lists+=("$DEBIAN_LIST")
	done
	KERNELS=$("$TOP/tests/rig/whole-kernels" "$3" "${lists[@]}") || exit
}

# find_kernel ARCH FLAVOUR SERIES SUITE...: the newest of a series, or of any if
# that is empty. It sets SUITE, ARCH, RELEASE and the packages, or fails.
# shellcheck disable=SC2034 # for the caller
find_kernel()
{
	ARCH=$1
	for SUITE in "${@:4}"; do
		list_kernels "$SUITE" "$1" "$2"
		while read -r RELEASE COMMON KBUILD IMAGES; do
			[[ $RELEASE != ${3:+$3.}?* ]] || return 0
		done <<<"$KERNELS"
	done
	return 1
}

# choose_kernel NAME: as find_kernel
choose_kernel()
{
	case $1 in
	6.1)		find_kernel arm64 arm64 6.1 "${KERNEL_SUITES[@]}" ;;
	6.12)		find_kernel arm64 arm64 6.12 "${KERNEL_SUITES[@]}" ||
			find_kernel arm64 arm64 '' "${KERNEL_SUITES[@]}" ;;
	armmp)		find_kernel armhf armmp '' bookworm ;;
	rpi)		find_kernel armel rpi '' bookworm ;;
	backports)	find_kernel arm64 arm64 '' trixie-backports ;;
	*)		die "there is no kernel named $1" ;;
	esac
}

# kernel_is_gone NAME: whether both the cache and the archive lack it
kernel_is_gone()
{
	[ ! -e "$CACHE/linux-$1" ] && ! choose_kernel "$1"
}

# shellcheck disable=SC2034 # for the caller
KERNEL_GONE="Debian's archive has no such kernel with its image, headers and kbuild"
