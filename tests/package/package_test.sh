#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Both ways of installing, in a fresh arm64 Debian outside the checkout. What
# each one installs is then booted on the emulated Pi. The tests go on from one
# another.

if [ $$ != 1 ] && [ "$(id -u)" = 0 ] && "$(dirname "$0")/isolate" true; then
	WORK=$(mktemp -d)
	trap 'rm -rf "$WORK"' EXIT
	WORK=$WORK "$(dirname "$0")/isolate" "$0"
	exit
fi

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
# shellcheck source=tests/package/tree.sh
. "$TOP/tests/package/tree.sh"

if [ $$ != 1 ] || { is_emulated && ! start_emulator; }; then
	skip packages 'needs root, and user namespaces with their own binfmt_misc (Linux 6.7)'
	finish
	exit
fi

TREE=$WORK/tree
CLONE=/home/clone

# Debian 12 has 6.12 under a name of its own.
FLAVOUR=arm64
[ "$(host_suite)" != bookworm ] || FLAVOUR=6.12-arm64

# Every file, with a checksum for those that installing could edit. Logs and
# the package manager's own books are left out, as are backups of /etc/group.
inventory()
{
	cd "$TREE"
	find . -xdev \( -path ./home -o -path ./tmp -o -path ./var/log -o -path ./var/cache \
		-o -path ./var/lib/dpkg -o -path './var/lib/dkms/mok.*' -o -path './etc/*-' \) -prune \
		-o -print | sort
	cksum etc/group usr/lib/modules/*/modules.{dep,alias}
	find boot -name config.txt -exec cksum {} +
}

is_as_it_was()
{
	diff "$WORK/inventory" <(inventory)
}

set_up()
{
	tree_create $FLAVOUR
	mkdir -p "$TREE$CLONE" "$TREE/boot/firmware"
	echo dtoverlay=lcd6800 >"$TREE/boot/firmware/config.txt"
	(cd "$TOP" && git ls-files -z --cached --others --exclude-standard | tar -c --null -T -) |
		tar -x -C "$TREE$CLONE"
	in_tree depmod -a "$(ls "$TREE/usr/lib/modules")"
	inventory >"$WORK/inventory"
}

# The tree's udev, kmod and modules, and the given program, as an initramfs
gather()
{
	local program root=$WORK/installed/root

	rm -rf "$WORK/installed"
	mkdir -p "$root"
	cp "$TREE/boot/vmlinuz-$KVER" "$WORK/installed/Image"
	cp "$(find "$TREE/boot" -name lcd6800.dtbo)" "$WORK/installed"

	{
		for program in /usr/bin/udevadm "$1"; do
			echo "$program"
			in_tree ldd "$program" | grep -o '/\S*' | sed 's|^/lib|/usr/lib|'
		done
		in_tree sh -c 'ls -d /usr/lib/*/libkmod.so.2 /usr/lib/*/libzstd.so.1 /usr/lib/*/liblzma.so.5'
	} | sort -u | tar -c -h -C "$TREE" -T <(sed 's|^/||') | tar -x -C "$root"
	tar -c -C "$TREE" etc/{group,passwd,udev} usr/lib/{udev/rules.d,modules} | tar -x -C "$root"
	ln -s udevadm "$root/usr/bin/systemd-udevd"
}

# boots LCDCTL: nothing loads the module or sets the permissions but udev
boots()
{
	local output

	gather "$1"
	output=$(PI_INSTALLED=$WORK/installed "$TOP/tests/pi/boot" hsm1602a "
		[ ! -e /dev/lcd ]
		mkdir -p /run
		systemd-udevd --daemon
		udevadm trigger --action=add --subsystem-match=platform --sysname-match=auxdisplay
		until [ \$(stat -c %G /dev/lcd 2>/dev/null)x = gpiox ]; do sleep 1; done
		udevadm settle
		stat -c '%a %G' /dev/lcd
		echo member:x:1000:1000::/tmp:/bin/sh >>/etc/passwd
		echo other:x:1001:1001::/tmp:/bin/sh >>/etc/passwd
		sed -i '/^gpio:/s/\$/member/' /etc/group
		su member -c 'echo Installed >/dev/lcd; $1 print --row 1 by lcdctl'
		su other -c 'echo Intruder >/dev/lcd' || :")
	contains '660 gpio' "$output"
	contains 'Permission denied' "$output"
	contains $'|Installed       |\n|by lcdctl       |' "$output"
}

# has_files PREFIX: what users need besides the module
has_files()
{
	in_tree sh -ec "
		echo '#include <linux/lcd6800.h>' | gcc -fsyntax-only -x c -
		lcdcheck --version
		tput -T lcd6800 cup 1 1
		ls $1/share/man/man1/lcdctl.1* $1/share/man/man1/lcdcheck.1*
		ls $1/share/bash-completion/completions/lcdctl"
}

test_make_deb_builds_packages_that_lintian_passes()
{
	in_tree make -C $CLONE deb
	lintian --allow-root --fail-on error,warning "$TREE$CLONE"/build/deb/*.changes
}

test_packages_install_and_dkms_builds_the_module()
{
	in_tree sh -c "dpkg --force-unsafe-io -i $CLONE/build/*.deb"
	contains "/updates/dkms/lcd6800.ko" "$(in_tree modinfo -k "$KVER" -n lcd6800)"
	ls "$TREE"/boot/firmware/overlays/lcd6800{,-i2c}.dtbo
	has_files /usr
}

test_what_the_packages_installed_boots_and_loads_by_itself()
{
	boots /usr/bin/lcdctl
}

test_purging_the_packages_leaves_nothing()
{
	in_tree dpkg --purge lcd6800-dkms lcd6800-tools
	is_as_it_was
}

test_make_install_works_on_the_old_boot_layout()
{
	mv "$TREE/boot/firmware/config.txt" "$TREE/boot"
	inventory >"$WORK/inventory"

	in_tree make -C $CLONE
	in_tree make -C $CLONE install
	ls "$TREE"/boot/overlays/lcd6800{,-i2c}.dtbo
	has_files /usr/local
}

test_what_make_installed_boots_and_loads_by_itself()
{
	boots /usr/local/bin/lcdctl
}

test_make_uninstall_leaves_nothing()
{
	in_tree make -C $CLONE uninstall
	is_as_it_was
}

export TIMEOUT_S=300
check 'a fresh Debian tree is made' set_up
KVER=$(ls "$TREE/usr/lib/modules")
check_all
finish
