#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The parts of installing that need no Debian tree.

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

export DESTDIR=$SCRATCH/root
BOOT=boot/firmware

# put FILE [LINE...]
put()
{
	printf '%s\n' "${@:2}" | install -D -m 644 /dev/stdin "$DESTDIR/$1"
}

# board FILE...: a fresh root with these files
board()
{
	local file

	rm -rf "$DESTDIR"
	mkdir "$DESTDIR"
	for file; do
		put "$file" dtparam=audio=on
	done
}

config()
{
	put $BOOT/config.txt "$@"
}

ubuntu()
{
	board $BOOT/current/overlays/README etc/flash-kernel/db "$@"
	config '[all]' os_prefix=current/ '[tryboot]' os_prefix=new/ '[all]'
}

overlays()
{
	"$TOP/install/boot-overlays" "$1" "$BUILD"/overlays/*.dtbo
}

staged_make()
{
	make -s -C "$TOP" "$@" DESTDIR="$DESTDIR"
}

# kernel_hook [KVER]: for a kernel that has the module, unless one is named
kernel_hook()
{
	put lib/modules/6.18.0/updates/dkms/lcd6800.ko.xz
	run-parts --exit-on-error --arg="${1:-6.18.0}" "$DESTDIR/etc/kernel/postinst.d"
}

# copies_are PLACE...: every overlay is at each of these under /boot, and nowhere else there
copies_are()
{
	local place overlay expected=()

	for place; do
		for overlay in "$BUILD"/overlays/*.dtbo; do
			expected+=("$place${overlay##*/}")
			cmp "$overlay" "$DESTDIR/${expected[-1]}"
		done
	done
	same "$(printf '%s\n' "${expected[@]}" | sort)" \
		"$(cd "$DESTDIR" && find . -path './boot/*.dtbo*' -printf '%P\n' | sort)"
}

# installs_to PLACE...: within the boot partition; and removing takes them all away
installs_to()
{
	overlays install
	copies_are "${@/#/$BOOT/}"
	overlays remove
	same '' "$(find "$DESTDIR" -name '*.dtbo*')"
}

# advice KVER [ARCHITECTURE RELEASE CHIP]: what make says there when the headers are missing
advice()
{
	board
	put bin/dpkg '#!/bin/sh' "echo ${2:-arm64}"
	chmod +x "$DESTDIR/bin/dpkg"
	put etc/os-release "VERSION_CODENAME=${3:-trixie}"
	mkdir -p "$DESTDIR/proc/device-tree"
	printf 'raspberrypi,board\0brcm,%s\0' "${4:-bcm2711}" >"$DESTDIR/proc/device-tree/compatible"
	PATH=$DESTDIR/bin:$PATH make -s -C "$TOP" module KVER="$1" 2>&1 && echo succeeded
}

# advises TEXT NOT_TEXT SYSTEM...
advises()
{
	local output

	output=$(advice "${@:3}") && return 1
	contains "$1" "$output"
	same '' "$(grep -F -e "$2" <<<"$output")"
}

test_missing_headers_name_their_package()
{
	advises 'apt install linux-headers-6.1.0-9-arm64' 64-bit 6.1.0-9-arm64
	advises 'apt install linux-headers-6.17.0-1003-raspi' 64-bit 6.17.0-1003-raspi
	advises linux-headers-rpi-2712 64-bit 6.12.47+rpt-rpi-2712
	advises linux-headers-rpi-v6 64-bit 6.12.47+rpt-rpi-v6 armhf
	advises raspberrypi-kernel-headers rpi-update 6.1.21-v8+ arm64 bullseye
}

test_32_bit_system_is_sent_to_a_32_bit_kernel_where_there_is_one()
{
	advises arm_64bit=0 'apt install' 6.12.47+rpt-rpi-v8 armhf bookworm bcm2711
	advises arm_64bit=0 'apt install' 6.1.21-v8+ armhf bullseye bcm2711
	advises arm_64bit=0 'apt install' 6.12.47+rpt-rpi-v8 armhf trixie bcm2837
}

test_32_bit_system_is_otherwise_sent_to_the_64_bit_one()
{
	advises '64-bit Raspberry Pi OS' arm_64bit 6.12.47+rpt-rpi-v8 armhf trixie bcm2711
	advises '64-bit Raspberry Pi OS' arm_64bit 6.12.47+rpt-rpi-v8 armhf bookworm bcm2712
	advises '64-bit Raspberry Pi OS' 'apt install' 6.12.47+rpt-rpi-2712 armhf bookworm bcm2712
}

test_kernel_from_rpi_update_is_sent_back_to_the_packaged_one()
{
	advises 'apt install --reinstall raspi-firmware' kernel-headers 6.12.58-v8+
	advises 'apt install --reinstall raspi-firmware' kernel-headers 6.12.58+ armhf
}

test_armbian_is_told_its_own_name_for_the_headers()
{
	advises 'install linux-headers-current-sunxi64' headers-6 6.12.58-current-sunxi64
	advises 'install linux-headers-edge-rockchip64' headers-6 6.18.0-rc3-edge-rockchip64
	advises 'install linux-headers-vendor-rk35xx' headers-6 6.1.115-vendor-rk35xx
}

test_overlays_go_to_the_new_layout_though_the_old_has_a_note()
{
	board $BOOT/config.txt boot/config.txt
	contains 'add dtoverlay=lcd6800 to /boot/firmware/config.txt' "$(overlays install)"
	copies_are $BOOT/overlays/
	same dtparam=audio=on "$(cat "$DESTDIR/$BOOT/config.txt")"
}

test_overlays_go_to_the_old_layout_and_leave_it_again()
{
	board boot/config.txt boot/overlays/README
	overlays install
	copies_are boot/overlays/
	overlays remove
	same README "$(ls "$DESTDIR/boot/overlays")"
}

test_other_board_is_told_where_the_overlays_are()
{
	board boot/armbianEnv.txt etc/flash-kernel/db
	contains 'found no Raspberry Pi boot partition' "$(overlays install)"
	same '' "$(find "$DESTDIR" -name '*.dtbo*')"
}

# Its kernel has no driver for the expander, which lcd6800-i2c needs.
test_debian_is_told_the_backpack_overlay_and_where_a_line_lasts()
{
	board
	config '# Set parameters in /etc/default/raspi-firmware-custom' upstream_kernel=1
	contains dtoverlay=lcd6800-backpack "$(overlays install)"
	contains 'add it to /etc/default/raspi-firmware-custom' "$(overlays install)"
	ls "$DESTDIR/$BOOT/overlays/lcd6800-backpack.dtbo"
}

test_os_prefix_counts_only_with_a_readme()
{
	board $BOOT/mine/kernel8.img
	config os_prefix=mine/
	installs_to overlays/
	put $BOOT/mine/overlays/README
	installs_to mine/overlays/
}

test_shared_folder_is_served_in_case_the_firmware_drops_os_prefix()
{
	board $BOOT/{,mine/}overlays/README
	config os_prefix=mine/
	installs_to overlays/ mine/overlays/
}

test_overlay_prefix_follows_os_prefix_or_stands_alone()
{
	board
	config overlay_prefix=extra/
	installs_to extra/
	config overlay_prefix=extra/ os_prefix=mine/
	installs_to extra/
	put $BOOT/mine/extra/README
	installs_to mine/extra/
	config overlay_prefix=
	installs_to ''
}

test_prefix_may_be_part_of_a_name()
{
	board $BOOT/test-overlays/README
	config os_prefix=test-
	installs_to test-overlays/
	config overlay_prefix=extra/my-
	installs_to extra/my-
}

test_absolute_prefix_starts_at_the_boot_partition()
{
	board $BOOT/mine/overlays/README
	config os_prefix=/mine/
	installs_to mine/overlays/
	config os_prefix=mine/ overlay_prefix=/extra/
	installs_to extra/
}

test_upstream_kernel_implies_a_prefix()
{
	board $BOOT/upstream/overlays/README
	config upstream_kernel=1
	installs_to upstream/overlays/
	config upstream_kernel=0
	installs_to overlays/
}

test_last_setting_wins_and_comments_are_none()
{
	board $BOOT/{a,b,c}/overlays/README
	config os_prefix=a/ os_prefix=b/ '#os_prefix=c/'
	installs_to b/overlays/
	config '[pi4]' os_prefix=a/ '[all]' os_prefix=b/
	installs_to b/overlays/
}

test_every_section_that_can_hold_is_served()
{
	board $BOOT/{a,b,c}/overlays/README
	config '[pi4]' os_prefix=a/ '[gpio4=1]' os_prefix=b/ '[none]' os_prefix=c/
	installs_to overlays/ a/overlays/ b/overlays/
}

test_includes_are_followed_even_if_missing_or_in_a_circle()
{
	board $BOOT/a/overlays/README
	config 'include missing.txt' '[pi5]' 'include more/user.txt'
	put $BOOT/more/user.txt 'include more/user.txt' os_prefix=a/
	installs_to overlays/ a/overlays/
}

test_config_may_come_from_windows()
{
	board $BOOT/a/extra/README
	config $'[all]\r' $'os_prefix=a/ \r' $'include user.txt\r'
	printf 'overlay_prefix=extra/\r' >"$DESTDIR/$BOOT/user.txt"
	installs_to a/extra/
}

test_ubuntu_gets_them_in_each_folder_that_it_has()
{
	ubuntu
	installs_to current/overlays/
	ubuntu $BOOT/{new,old}/overlays/README
	installs_to {current,new,old}/overlays/
}

test_flash_kernel_is_given_them_for_the_folders_that_it_will_make()
{
	ubuntu
	overlays install
	diff -r "$BUILD/overlays" "$DESTDIR/etc/flash-kernel/dtbs/overlays"
}

test_hook_restores_what_a_kernel_update_replaced()
{
	ubuntu
	staged_make install-overlays PREFIX=/opt/lcd
	overlays install
	mv "$DESTDIR/$BOOT"/{current,old}
	put $BOOT/new/overlays/README
	put $BOOT/current/overlays/README
	same '' "$(kernel_hook 2>&1)"
	copies_are $BOOT/{current,new,old}/overlays/

	rm -r "${DESTDIR:?}/lib"
	staged_make uninstall PREFIX=/opt/lcd
	same '' "$(find "$DESTDIR" -name '*lcd6800*')"
}

test_hook_warns_of_a_kernel_with_no_module_and_says_what_to_do()
{
	board $BOOT/config.txt
	put lib/modules/6.18.1/kernel/other.ko
	staged_make install-overlays
	same '' "$(kernel_hook 6.18.1 2>"$SCRATCH/said")"
	contains 'kernel 6.18.1 has no lcd6800 module' "$(cat "$SCRATCH/said")"
	contains 'make install KVER=6.18.1' "$(cat "$SCRATCH/said")"

	mv "$DESTDIR"/etc/kernel/postinst.d/zz-lcd6800{,-dkms}
	contains "once that kernel's headers are installed" "$(kernel_hook 6.18.1 2>&1)"
}

test_hook_keeps_to_the_folder_that_was_named()
{
	board $BOOT/config.txt
	staged_make install-overlays OVERLAY_DIR=/boot/mine
	kernel_hook
	copies_are boot/mine/
}

test_hook_fails_no_kernel_update()
{
	board $BOOT/config.txt $BOOT/overlays
	staged_make install-overlays
	refuses "cannot write to $DESTDIR/$BOOT/overlays" overlays install
	kernel_hook 2>"$SCRATCH/said"
	contains 'cannot write' "$(cat "$SCRATCH/said")"

	rm -r "${DESTDIR:?}/usr"
	kernel_hook 2>"$SCRATCH/said"
	same '' "$(cat "$SCRATCH/said")"
}

test_removal_finds_copies_that_config_no_longer_names_and_no_others()
{
	board $BOOT/a/overlays/{README,my-lcd6800.dtbo}
	config os_prefix=a/
	overlays install
	config
	overlays remove
	same $'README\nmy-lcd6800.dtbo' "$(LC_ALL=C ls "$DESTDIR/$BOOT/a/overlays")"
}

test_units_find_lcdctl_under_any_prefix_and_are_off()
{
	board
	staged_make install-units PREFIX=/opt/lcd
	same /opt/lcd/bin/lcdctl \
		"$(grep -h ^Exec "$DESTDIR"/usr/local/lib/systemd/system/* | grep -o '/\S*lcdctl' | sort -u)"
	same '' "$(find "$DESTDIR" -type l)"
}

test_uninstall_takes_the_python_module_of_an_earlier_python_too()
{
	board usr/local/lib/python3.9/dist-packages/{lcd6800/__init__,other}.py
	staged_make install-python
	ls "$DESTDIR$(python3 -c 'import sysconfig; print(sysconfig.get_path("purelib"))')/lcd6800/"{py.typed,compat/rplcd.py}
	staged_make uninstall
	same other.py "$(find "$DESTDIR" -type f -printf '%f\n')"
}

test_installed_setup_finds_its_parts_under_any_prefix()
{
	board $BOOT/config.txt
	staged_make install-overlays install-setup PREFIX=/opt/lcd
	"$DESTDIR/opt/lcd/bin/lcd6800-setup" --yes --config "$DESTDIR/$BOOT/config.txt" lcd6800,hsm2004a
	grep -x dtoverlay=lcd6800,hsm2004a "$DESTDIR/$BOOT/config.txt"
	staged_make uninstall PREFIX=/opt/lcd
	same '' "$(find "$DESTDIR/opt" -type f)"
}

# Debian's cross compilers look in /usr/include too.
test_lcdcheck_is_left_out_where_libgpiod_has_a_header_but_does_not_link()
{
	board
	put include/gpiod.h 'void *gpiod_chip_open(const char *path);'
	refuses 'lcdcheck is not built' make -C "$TOP/userspace" lcdcheck O="$DESTDIR/out" \
		CROSS_COMPILE=aarch64-linux-gnu- CPPFLAGS="-I$DESTDIR/include" GPIOD_LIBS=-lgpiod-of-the-host
}

test_makefile_dkms_and_changelog_give_one_version()
{
	local version

	version=$(sed -n 's/^VERSION[[:space:]]*:= //p' "$TOP/Makefile")
	grep -Fx "PACKAGE_VERSION=\"$version\"" "$TOP/dkms.conf"
	contains "lcd6800 ($version)" "$(head -n 1 "$TOP/debian/changelog")"
}

check_all
finish
