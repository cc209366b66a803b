# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What has been installed in $TREE: its files, and a boot of the emulated Pi with
# them. Sourced.

# Every file, with a checksum for those that installing could edit. Logs and
# the package manager's own books are left out, as are backups of /etc/group,
# the kernels' headers and the folders that belong to this machine.
inventory()
(
	cd "$TREE" || exit
	find . -xdev \( -path ./home -o -path ./tmp -o -path ./var/log -o -path ./var/cache \
		-o -path ./var/lib/dpkg -o -path './var/lib/dkms/mok.*' -o -path './etc/*-' \
		-o -path ./usr/lib/gcc-cross -o -path './usr/lib/x86_64-*' \
		-o -path ./var/lib/apt -o -path './usr/src/linux-*' \) -prune \
		-o -print | sort
	cksum etc/group usr/lib/modules/*/modules.{dep,alias}
	find boot -name config.txt -exec cksum {} +
)

take_inventory()
{
	inventory >"$WORK/inventory"
}

is_as_it_was()
{
	diff "$WORK/inventory" <(inventory)
}

# copy_out DIR [TAR_OPTION...]: the tree's files that standard input names
copy_out()
{
	mkdir -p "$1"
	sed 's|^/||' | sort -u | tar -c -C "$TREE" "${@:2}" -T - | tar -x -C "$1"
}

# The tree's udev, systemd and LCDd, with no more units than they need
gather_system()
{
	# shellcheck disable=SC2016 # for the tree's shell
	in_tree sh -c '
		set -- /usr/bin/udevadm /usr/bin/systemctl /usr/bin/journalctl /usr/sbin/LCDd \
			/usr/lib/systemd/systemd /usr/lib/systemd/systemd-journald
		[ ! -e /usr/lib/systemd/systemd-executor ] || set -- "$@" /usr/lib/systemd/systemd-executor
		ls "$@" /usr/lib/aarch64-*/libkmod.so.2 /usr/lib/aarch64-*/libzstd.so.1 \
			/usr/lib/aarch64-*/liblzma.so.5 /etc/passwd /etc/os-release
		ldd "$@" | grep -o "/\S*" | grep -v :
		cd /usr/lib/systemd/system
		ls -d "$PWD"/*.target "$PWD"/systemd-udevd* "$PWD"/systemd-journald.s* |
			grep -v "\.d$"' | sed 's|^/lib|/usr/lib|' | copy_out "$WORK/system" -h
	copy_out "$WORK/system" <<<usr/lib/udev/rules.d
	ln -s ../../bin/udevadm "$WORK/system/usr/lib/systemd/systemd-udevd"
	"$TOP/tests/tools/recipe" 'The status screen' <"$TOP/docs/recipes.md" >"$WORK/system/enable"
}

# That system, and the files that installing has added
gather()
{
	rm -rf "$WORK/installed"
	mkdir "$WORK/installed"
	cp "$TREE/boot/vmlinuz-$KVER" "$WORK/installed/Image"
	cp "${OVERLAY:-$(find "$TREE/boot" -name lcd6800.dtbo)}" "$WORK/installed/lcd6800.dtbo"
	cp -al "$WORK/system" "$WORK/installed/root"
	install "$TOP/tests/package/job" "$WORK/installed/root/usr/bin"

	inventory | grep -E '^\./(etc|usr)/.*lcd(6800|ctl|check)' |
		copy_out "$WORK/installed/root" --no-recursion
	printf '%s\n' etc/group "usr/lib/modules/$KVER" | copy_out "$WORK/installed/root"
}

# boot JOB...: with config.txt's parameters, and the installed overlay unless
# OVERLAY names another. Print what the job said, and the glass.
boot()
{
	local parameters

	gather
	parameters=$(find "$TREE/boot" -name config.txt -exec sed -n 's/^dtoverlay=lcd6800,//p' {} +)
	PI_INSTALLED=$WORK/installed "$TOP/tests/pi/boot" "$parameters" "job ${*@Q}" | tee /dev/stderr
}
