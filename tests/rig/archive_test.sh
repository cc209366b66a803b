#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The choice of kernels, from made-up package lists and a made-up mirror.

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

MIRROR=$SCRATCH/mirror
export CACHE=$SCRATCH/cache GNUPGHOME=$SCRATCH/gnupg DEBIAN_KEYRING=$SCRATCH/keyring.gpg
export DEBIAN_MIRROR=file:$MIRROR DEBIAN_SECURITY_MIRROR=file:$MIRROR

# package NAME VERSION [DEPENDS]
package()
{
	printf 'Package: %s\nVersion: %s\nArchitecture: all\n' "$1" "$2"
	printf '%s\n' ${3:+"Depends: $3"} ''
}

# headers ABI VERSION [FLAVOUR]: with the common headers and kbuild
headers()
{
	package "linux-headers-$1-${3:-arm64}" "$2" \
		"linux-base, linux-headers-$1-common (= $2), linux-kbuild-$1, gcc-12"
	package "linux-headers-$1-common" "$2"
	package "linux-kbuild-$1" "$2"
}

# kernel ABI VERSION [FLAVOUR]
kernel()
{
	headers "$@"
	package "linux-image-$1-${3:-arm64}" "$2"
}

# Debian 12 on 24 December 2026: 6.12.122 is uploaded, and not yet signed.
while_unsigned()
{
	kernel 6.1.0-50 6.1.176-1
	kernel 6.1.0-59 6.1.195-1
	package linux-image-6.1.0-58-arm64 6.1.194-1
	package linux-image-6.12.121+deb12-arm64 6.12.121-1~deb12u1
	package linux-image-6.12-arm64 6.12.121-1~deb12u1 linux-image-6.12.121+deb12-arm64
	package linux-headers-6.12-arm64 6.12.121-1~deb12u1 linux-headers-6.12.121+deb12-arm64
	headers 6.12.122+deb12 6.12.122-1~deb12u1
	package linux-image-6.12.122+deb12-arm64-unsigned 6.12.122-1~deb12u1
}

# without NAME: the list on standard input, less that package
without()
{
	awk -v RS= -v ORS='\n\n' -v name="$1" '$2 != name'
}

# images [TOOLS_LIST]: the image packages of the whole kernels in the list on standard input
images()
{
	"$TOP/tests/rig/whole-kernels" arm64 /dev/stdin "$@" | cut -d' ' -f4- | paste -sd,
}

ONLY_6_1=linux-image-6.1.0-59-arm64,linux-image-6.1.0-50-arm64

test_unsigned_image_is_taken_until_there_is_a_signed_one()
{
	local signed=linux-image-6.12.122+deb12-arm64

	same $signed-unsigned,$ONLY_6_1 "$(while_unsigned | images)"
	same $signed,$ONLY_6_1 "$({ while_unsigned; package $signed 6.12.122-1~deb12u1; } | images)"
}

test_kernel_that_lacks_any_part_is_passed_over()
{
	local part

	for part in headers-6.12.122+deb12-{arm64,common} kbuild-6.12.122+deb12 \
		    image-6.12.122+deb12-arm64-unsigned; do
		same $ONLY_6_1 "$(while_unsigned | without "linux-$part" | images)"
	done
	same '' "$(images </dev/null)"
}

test_kernel_whose_kbuild_is_not_yet_built_for_this_machine_is_passed_over()
{
	same $ONLY_6_1 "$(while_unsigned | images <(while_unsigned | without linux-kbuild-6.12.122+deb12))"
	same '' "$(while_unsigned | images /dev/null)"
}

test_parts_of_two_uploads_are_not_mixed()
{
	same linux-image-6.1.0-9-arm64-unsigned "$({
		headers 6.1.0-9 6.1.27-2
		package linux-image-6.1.0-9-arm64 6.1.27-1
		package linux-image-6.1.0-9-arm64-unsigned 6.1.27-2
	} | images)"
	same '' "$({
		kernel 6.1.0-9 6.1.27-1 | without linux-headers-6.1.0-9-common
		package linux-headers-6.1.0-9-common 6.1.27-2
	} | images)"
}

test_newest_goes_by_number_and_other_flavours_do_not_count()
{
	same linux-image-6.12.100+deb13.1-arm64,linux-image-6.12.100+deb13-arm64,linux-image-6.12.99+deb13-arm64 "$({
		kernel 6.12.100+deb13 6.12.100-1
		kernel 6.12.100+deb13.1 6.12.100-2
		kernel 6.12.99+deb13 6.12.99-1
		kernel 6.12.101+deb13 6.12.101-1 cloud-arm64
		kernel 6.12.102+deb13 6.12.102-1 arm64-16k
	} | images)"
}

test_image_may_come_as_a_binary_and_modules()
{
	local release=7.3.4+deb13-arm64

	same "linux-binary-unsigned-$release linux-modules-$release" "$({
		kernel 7.3.4+deb13 7.3.4-1
		package linux-modules-$release 7.3.4-1
		package linux-binary-unsigned-$release 7.3.4-1
	} | images)"
}

# build_package NAME VERSION: with the few files that fetch looks for. Print where it is.
build_package()
{
	local dir=$SCRATCH/package/$1 deb=$MIRROR/$1.deb

	mkdir -p "$dir"/{DEBIAN,boot,"usr/src/$1/include/generated"}
	package "$1" "$2" >"$dir/DEBIAN/control"
	echo "$1" | tee "$dir"/boot/{vmlinuz,bcm2837-rpi-3-b.dtb} >"$dir/usr/src/$1/Makefile"
	echo "#define UTS_RELEASE \"${1#linux-headers-}\"" >"$dir/usr/src/$1/include/generated/utsrelease.h"
	dpkg-deb -Znone -b "$dir" "$deb" >/dev/null 2>&1
	printf 'Filename: %s\nSize: %s\nSHA256: %s\n' "$1.deb" "$(stat -c %s "$deb")" \
		"$(sha256sum <"$deb" | cut -c-64)"
}

# add_suite NAME: with the list on standard input
add_suite()
{
	local suite=$MIRROR/dists/$1 list=main/binary-all/Packages line name

	mkdir -p "$suite/${list%/*}"
	while read -r line; do
		echo "$line"
		case $line in
		Package:*)	name=${line#* } ;;
		Version:*)	build_package "$name" "${line#* }" ;;
		esac
	done >"$suite/$list"
	gpg --clearsign >"$suite/InRelease" <<-END
		Codename: $1
		Date: $(date -Ru)
		Architectures: all amd64 arm64 armhf
		SHA256:
		 $(sha256sum <"$suite/$list" | cut -c-64) $(stat -c %s "$suite/$list") $list
	END
}

# publish: an empty cache, and a mirror whose only suite is Debian 12, with this list
publish()
{
	rm -rf "$CACHE" "$MIRROR"
	add_suite bookworm
}

fetch()
{
	"$TOP/tests/rig/fetch" "$@" 2>&1
}

test_fetch_takes_the_unsigned_kernel()
{
	while_unsigned | publish
	fetch linux-6.12
	same linux-image-6.12.122+deb12-arm64-unsigned "$(cat "$CACHE/linux-6.12/Image")"
	same 6.12.122+deb12-arm64 "$(release_of 6.12)"
	same '' "$(fetch linux-6.12)"
}

test_fetch_falls_back_on_6_1_and_says_so_each_time()
{
	while_unsigned | without linux-headers-6.12.122+deb12-arm64 | publish
	contains 'using Linux 6.1.0-59-arm64' "$(fetch linux-6.12)"
	contains 'using Linux 6.1.0-59-arm64' "$(fetch linux-6.12)"
	same linux-image-6.1.0-59-arm64 "$(cat "$CACHE/linux-6.12/Image")"
}

# On Debian 13 itself, its own kernel is the one to fall back on.
test_fetch_takes_the_trees_of_debian_13_when_it_falls_back()
{
	kernel 6.1.0-59 6.1.195-1 | publish
	kernel 6.12.122+deb13 6.12.122-1 | add_suite trixie
	fetch linux-6.12
	same linux-image-6.12.122+deb13-arm64 "$(cat "$CACHE"/linux-6.12/dtbs/*)"
}

test_fetch_leaves_nothing_when_a_package_goes_and_then_reads_the_lists_again()
{
	while_unsigned | publish
	rm "$MIRROR"/*-unsigned.deb
	refuses 'try again' fetch linux-6.12
	[ ! -e "$CACHE/linux-6.12" ]

	mv "$CACHE" "$CACHE.kept"
	kernel 6.12.123+deb12 6.12.123-1 | publish
	mv "$CACHE.kept" "$CACHE"
	fetch linux-6.12
	same 6.12.123+deb12-arm64 "$(release_of 6.12)"
}

# Gone here: a series, a flavour, and a whole suite
test_long_suites_of_kernels_that_are_gone_count_as_skipped_but_not_the_usual_one()
{
	local results=("$SCRATCH"/kselftest-{6.12,6.1,armmp,backports}.tap)

	package linux-image-6.1.0-58-arm64 6.1.194-1 | publish
	same "${results[0]}" "$("$TOP/tests/rig/runnable" "${results[@]}")"
	refuses 'no such kernel' fetch linux-6.12
	refuses '0 passed, 1 failed, 3 skipped' "$TOP/tests/rig/tally" "${results[@]}"
	contains "SKIP Debian's archive has no such kernel" "$(cat "${results[3]}")"
}

test_mirror_that_cannot_be_read_is_an_error_and_no_skip()
{
	kernel 6.1.0-59 6.1.195-1 | publish
	sed -i 's/^Codename: .*/Codename: altered/' "$MIRROR/dists/bookworm/InRelease"
	refuses 'cannot read the list of bookworm' fetch linux-6.1
	same kselftest-6.1.tap "$(cd "$SCRATCH" && "$TOP/tests/rig/runnable" kselftest-6.1.tap)"
}

mkdir -m 700 "$GNUPGHOME"
trap 'gpgconf --kill gpg-agent; rm -rf "$SCRATCH"' EXIT
quietly gpg --batch --passphrase '' --quick-generate-key mirror ed25519 sign
gpg --export >"$DEBIAN_KEYRING"

check_all
finish
