#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: [WORK=DIR] package_test.sh [TEST...]
#
# Each way of installing, in a fresh arm64 Debian outside the checkout, from a
# clone of what is committed. What each one installs is then booted on the
# emulated Pi. The tests go on from one another: with WORK the tree is kept
# there, and a later run can go on with the tests that it names.

if [ $$ != 1 ] && [ "$(id -u)" = 0 ] && "$(dirname "$0")/isolate" true; then
	if [ -z "${WORK:-}" ]; then
		WORK=$(mktemp -d)
		trap 'rm -rf "$WORK"' EXIT
	fi
	WORK=$WORK "$(dirname "$0")/isolate" "$0" "$@"
	exit
fi

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
# shellcheck source=tests/rig/kernels.sh
. "$TOP/tests/rig/kernels.sh"
# shellcheck source=tests/package/tree.sh
. "$TOP/tests/package/tree.sh"
# shellcheck source=tests/package/archive.sh
. "$TOP/tests/package/archive.sh"
# shellcheck source=tests/package/installed.sh
. "$TOP/tests/package/installed.sh"

skip_all()
{
	skip packages "$1"
	finish
	exit
}

make_scratch
if [ $$ != 1 ] || { is_emulated && ! start_emulator; }; then
	skip_all 'needs root, and user namespaces with their own binfmt_misc (Linux 6.7)'
fi

# The tree starts on the last kernel but one, and is updated to the last.
list_kernels "$(host_suite)" arm64 arm64
[ -n "$KERNELS" ] || skip_all "$KERNEL_GONE"
read -r -a NEW_KERNEL <<<"$KERNELS"
read -r -a FIRST_KERNEL < <(head -n 2 <<<"$KERNELS" | tail -n 1)

TREE=$WORK/tree
CLONE=/home/clone
PACKAGES=(lcd6800-dkms lcd6800-tools lcd6800-lcdproc python3-lcd6800)
VERSION=$(sed -n 's/^VERSION[[:space:]]*:= //p' "$TOP/Makefile")
RELEASE_1_0_0=1880e67
RELEASE_1_1_0=18a4460

# With parameters that release 1.0.0 had
DISPLAY_LINE=lcd6800,hsm2004a,pin_rs=7,pin_en=8,pin_bl=12

has_commit()
{
	[ -e "$TOP/.git" ] && git -C "$TOP" cat-file -e "$1" 2>/dev/null
}

# The clone belongs to a user. A copy of the sources will do where there is no history.
clone()
{
	rm -rf "$TREE$CLONE"
	if has_commit HEAD; then
		git clone -q --no-hardlinks "$TOP" "$TREE$CLONE"
	else
		mkdir "$TREE$CLONE"
		tar -c -C "$TOP" --exclude=./build . | tar -x -C "$TREE$CLONE"
	fi
	chown -R 1000:1000 "$TREE$CLONE"
}

# unpack_release COMMIT: into /home/COMMIT
unpack_release()
{
	mkdir -p "$TREE/home/$1"
	git -C "$TOP" archive "$1" | tar -x -C "$TREE/home/$1"
}

set_up()
{
	tree_create "${FIRST_KERNEL[3]}"
	archive_create "${FIRST_KERNEL[@]}"
	in_tree useradd --uid 1000 --home-dir /tmp member
	clone
	mkdir -p "$TREE/boot/firmware"
	printf '%s\n' '[pi4]' arm_boost=1 >"$TREE/boot/firmware/config.txt"
	gather_system
}

# As if the board had been rebooted
use_newest_kernel()
{
	KVER=$(basename -a "$TREE"/boot/vmlinuz-* | sort -V | sed -n '$s/vmlinuz-//p')
}

# shellcheck disable=SC2120 # there need be no variables
make_setup()
{
	in_tree env SUDO_USER=member make -C $CLONE setup YES=1 OVERLAY=$DISPLAY_LINE "$@"
}

# roots_files: what root has made in the clone
roots_files()
{
	find "$TREE$CLONE" -mindepth 1 -uid 0 -prune -printf '%P\n'
}

has_dkms_module()
{
	contains /updates/dkms/lcd6800.ko "$(in_tree modinfo -k "$KVER" -n lcd6800)"
	contains lcd6800,pcf8574 "$(in_tree modinfo -k "$KVER" -F alias lcd6800)"
	contains "lcd6800/$VERSION, $KVER, aarch64: installed" "$(in_tree dkms status)"
}

install_packages_of()
{
	in_tree sh -c "dpkg -i $1/build/*.deb"
}

# has_overlays DIR
has_overlays()
{
	same "$(basename -s -overlay.dts "$TREE$CLONE"/dts/*-overlay.dts | sort)" \
		"$(basename -s .dtbo "$TREE$1"/*.dtbo | sort)"
}

# has_files PREFIX: what users need that no boot tries
has_files()
{
	in_tree sh -ec "
		echo '#include <linux/lcd6800.h>' | gcc -fsyntax-only -x c -
		lcdcheck --version
		lcd6800-setup --version | grep -F $VERSION
		lcdctl --version | grep -F $VERSION
		python3 -c 'from lcd6800.compat import adafruit, i2c_lcd_driver, rplcd'
		tput -T lcd6800 cup 1 1
		ls $1/share/man/man1/lcdctl.1* $1/share/man/man1/lcdcheck.1* $1/share/man/man1/lcd6800-setup.1*
		ls $1/share/bash-completion/completions/lcdctl"
}

# every_part_writes_a_row PREFIX
every_part_writes_a_row()
{
	local output

	output=$(boot with_udev write_a_row_each "$1/share/lcd6800/LCDd.conf")
	contains '660 gpio' "$output"
	contains 'Permission denied' "$output"
	contains "$(printf '|%-20s|\n' 'by '{LCDd,'the shell',lcdctl,Python})" "$output"
}

purge()
{
	in_tree dpkg --purge "${PACKAGES[@]}"
}

test_setup_changes_nothing_where_there_are_no_headers_to_be_had()
{
	take_inventory
	cp "$TREE/var/lib/dpkg/status" "$WORK"
	refuses 'apt install --reinstall raspi-firmware' make_setup KVER=6.12.58-v8+
	refuses 'apt install linux-headers-6.1.0-1-arm64' make_setup KVER=6.1.0-1-arm64
	refuses 'needs Linux 6.1' make_setup KVER=5.15.84-v8+
	is_as_it_was
	cmp "$TREE/var/lib/dpkg/status" "$WORK/status"
}

# The name of Armbian's headers has no version, and the archive may have moved on.
test_setup_takes_no_headers_that_are_for_a_later_kernel()
{
	local kver=6.12.58-current-sunxi64

	make_package linux-image-current-sunxi64 25.8 kmod
	make_package linux-headers-current-sunxi64 25.11 make
	make_index
	in_tree dpkg -i $ARCHIVE/linux-image-current-sunxi64.deb
	mkdir -p "$TREE/usr/lib/modules/$kver/kernel"

	refuses 'nothing was changed' make_setup KVER=$kver
	refuses 'not installed' in_tree dpkg -s linux-headers-current-sunxi64
	in_tree dpkg --purge linux-image-current-sunxi64
	rm -r "$TREE/usr/lib/modules/$kver"
}

test_setup_installs_everything_and_leaves_the_clone_alone()
{
	same '' "$(find "$TREE/usr" -name dkms -o -name dtc -o -name gpiod.h -o -name 'linux-headers-*')"
	make_setup
	has_dkms_module
	has_overlays /boot/firmware/overlays
	has_files /usr
	contains gpio "$(in_tree id member)"
	same '' "$(roots_files)"
	same '' "$(ls -A "$TREE/home/tmp")"
	cp "$TREE/boot/firmware/config.txt" "$WORK"
}

test_packaged_module_loads_by_itself_and_every_part_writes()
{
	every_part_writes_a_row /usr
}

test_group_gpio_may_use_buttons_color_and_contrast()
{
	gather
	"$TOP/tests/rig/virt" -a "$WORK/installed/root" 'job use_buttons_color_and_contrast'
}

# Some systems replace the folder of overlays as well.
test_second_kernel_gets_the_module_and_the_overlays_from_apt_upgrade()
{
	local first=$KVER

	publish_kernel "${NEW_KERNEL[@]}"
	rm -r "$TREE/boot/firmware/overlays"
	in_tree apt-get update
	in_tree apt -y --no-install-recommends upgrade 2>&1 | tee "$WORK/said"
	same '' "$(grep 'lcd6800: warning' "$WORK/said")"

	use_newest_kernel
	same "${NEW_KERNEL[0]}" "$KVER"
	has_dkms_module
	has_overlays /boot/firmware/overlays
	in_tree dpkg --purge "linux-headers-$first" "${FIRST_KERNEL[3]}"
}

# This Pi cannot halt and still report: the kselftests show that a farewell reaches the glass.
test_packaged_status_is_off_until_enabled_and_sets_the_farewell_at_power_off()
{
	local output

	output=$(boot with_systemd enable_status_and_power_off)
	contains "kernel: $KVER" "$output"
	contains 'at first: inactive' "$output"
	contains 'Safe to unplug' "$output"
	contains '|Keep power on' "$output"
}

# From here on the tree has the build tools, and must come back to what it is now.
test_purging_what_setup_installed_leaves_only_the_build_tools_and_a_backup()
{
	purge
	in_tree groupdel gpio
	take_inventory
	same ./boot/firmware/config.txt.lcd6800-backup "$(grep lcd6800 "$WORK/inventory")"
}

test_dkms_builds_from_the_clone()
{
	in_tree sh -ec "cd $CLONE; dkms add .; dkms autoinstall"
	has_dkms_module
	in_tree dkms remove --all "lcd6800/$VERSION"
	rm -r "$TREE/usr/src/lcd6800-$VERSION"
}

test_make_deb_builds_packages_that_lintian_passes()
{
	in_tree make -C $CLONE deb
	lintian --allow-root --fail-on error,warning "$TREE$CLONE"/build/deb/*.changes
}

test_packages_install_without_headers_and_say_how_to_get_them()
{
	local output

	mv "$TREE/usr/lib/modules/$KVER/build" "$WORK"
	output=$(install_packages_of $CLONE 2>&1) || echo "$output"
	mv "$WORK/build" "$TREE/usr/lib/modules/$KVER"
	contains "apt install linux-headers-$KVER" "$output"
	same '' "$(in_tree dpkg --audit "${PACKAGES[@]}")"
	has_overlays /boot/firmware/overlays
	purge
	is_as_it_was
}

test_upgrade_from_1_1_0_replaces_its_module_and_overlays()
{
	unpack_release $RELEASE_1_1_0
	in_tree env DEB_BUILD_OPTIONS='noopt nostrip' make -C /home/$RELEASE_1_1_0 deb
	install_packages_of /home/$RELEASE_1_1_0
	ls "$TREE/var/lib/dkms/lcd6800/1.1.0/$KVER"
	cp "$TREE/boot/firmware/overlays/lcd6800.dtbo" "$WORK/1.1.0.dtbo"

	install_packages_of $CLONE
	has_dkms_module
	has_files /usr
	same '' "$(find "$TREE"/{usr/src,var/lib/dkms} -maxdepth 2 -name '*1.1.0')"
	diff -r "$TREE"/{usr/share/lcd6800,boot/firmware}/overlays
	cmp "$WORK/config.txt" "$TREE/boot/firmware/config.txt"
}

test_overlay_of_1_1_0_works_after_the_upgrade()
{
	contains '|Upgraded            |' "$(OVERLAY=$WORK/1.1.0.dtbo boot with_udev lcdctl print Upgraded)"
}

test_purging_the_packages_leaves_nothing()
{
	[ -e "$TREE/usr/bin/lcdctl" ] || install_packages_of $CLONE
	in_tree systemctl enable lcd6800-status
	purge
	is_as_it_was
}

test_make_install_works_on_the_old_boot_layout()
{
	mv "$TREE/boot/firmware/config.txt" "$TREE/boot"
	take_inventory

	in_tree make -C $CLONE
	in_tree make -C $CLONE install
	has_overlays /boot/overlays
	has_files /usr/local
	same build "$(roots_files)"
}

test_installed_hook_restores_the_overlays_and_warns_of_a_kernel_with_no_module()
{
	local hook=(in_tree run-parts --exit-on-error --regex '^zz-' /etc/kernel/postinst.d)

	rm -r "$TREE/boot/overlays"
	same '' "$("${hook[@]}" --arg="$KVER" 2>&1)"
	has_overlays /boot/overlays
	contains 'kernel 9.9.9 has no lcd6800 module' "$("${hook[@]}" --arg=9.9.9 2>&1)"
}

test_installed_module_loads_by_itself_and_every_part_writes()
{
	every_part_writes_a_row /usr/local
}

# This boot is also the one with the overlay of 1.0.0, where the history has it.
test_installed_status_is_off_until_enabled_then_starts_with_the_display()
{
	local output OVERLAY=

	if has_commit $RELEASE_1_0_0; then
		unpack_release $RELEASE_1_0_0
		in_tree make -C /home/$RELEASE_1_0_0 overlays
		OVERLAY=$TREE/home/$RELEASE_1_0_0/build/overlays/lcd6800.dtbo
	fi
	output=$(boot with_systemd enable_status_and_plug_in_again)
	contains 'at first: inactive' "$output"
	grep '^user: [1-9]' <<<"$output"
	contains '|installed' "$output"
}

test_make_uninstall_leaves_nothing()
{
	in_tree systemctl enable lcd6800-status
	in_tree python3 -c 'import lcd6800.compat'
	in_tree make -C $CLONE uninstall
	is_as_it_was
}

# This time the headers' meta-package is as Debian has it before a kernel is signed.
test_setup_can_run_again_and_clears_away_make_install()
{
	in_tree dpkg --purge linux-headers-arm64
	make_package linux-headers-arm64 99 linux-headers-that-are-gone
	make_index
	install_packages_of $CLONE
	in_tree make -C $CLONE install PREFIX=/opt/lcd
	in_tree systemctl enable lcd6800-status

	make_setup 2>&1 | tee "$WORK/said"
	contains 'apt cannot install linux-headers-arm64 now' "$(cat "$WORK/said")"
	has_dkms_module
	has_overlays /boot/overlays
	same '' "$(in_tree dpkg --verify "${PACKAGES[@]}")"
	same '' "$(cd "$TREE" && find opt usr/local etc/udev "usr/lib/modules/$KVER/updates" \
		-path '*lcd*' -type f ! -path '*/dkms/*')"
	same enabled "$(in_tree systemctl is-enabled lcd6800-status)"
	cmp "$WORK/config.txt" "$TREE/boot/config.txt"
}

# why_not TEST
why_not()
{
	case $1 in
	*1_1_0*)
		! has_commit $RELEASE_1_1_0 && echo "the history lacks release 1.1.0, commit $RELEASE_1_1_0"
		;;
	second_kernel_*)
		[ "${FIRST_KERNEL[0]}" = "${NEW_KERNEL[0]}" ] && echo "Debian's archive has only one whole kernel"
		;;
	*)
		false
		;;
	esac
}

export TIMEOUT_S=600
TIMEFORMAT='# %0R s; CPU %0U s, and %0S s in the kernel'

if [ -e "$TREE" ]; then
	tree_mount
else
	time check 'a fresh Debian tree is made' set_up
	[ $ktap_status = 0 ] || exit 1
fi

# shellcheck disable=SC2046 # names have no spaces
[ $# != 0 ] || set -- $(sed -n 's/^test_\(.*\)()$/\1/p' "$0")
for name; do
	use_newest_kernel
	if why=$(why_not "$name"); then
		skip "$name" "$why"
	else
		time check "$name" "test_$name"
	fi
done
finish
