# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A fresh arm64 Debian in $TREE, of this machine's release: what a user has
# before installing the driver. Sourced under "isolate".

# Raspberry Pi OS comes with these too, but for the last two.
TREE_PACKAGES=(apt udev systemd adduser build-essential python3 tiny-initramfs ccache)

# Of the kernel's 4000 modules the Pi needs none to start, and every depmod
# would read them all. The smallest directory stays, as depmod wants one.
TREE_DPKG=(force-unsafe-io
	   'path-exclude=*/lib/modules/*/kernel/*'
	   'path-include=*/lib/modules/*/kernel/drivers/leds*'
	   'path-exclude=/usr/lib/linux-image-*'
	   'path-exclude=/usr/share/locale/*')

# The suite builds the same sources several times, and compiles each only once.
TREE_PATH=/usr/lib/ccache:/usr/local/bin:/usr/sbin:/usr/bin

is_emulated()
{
	[ "$HOST_ARCH" != arm64 ]
}

# Run a command in the tree, where uname gives the release of the tree's kernel.
# A native compiler looks in /usr/local/include; its stand-in, below, must be told.
in_tree()
{
	env -i PATH=$TREE_PATH LC_ALL=C.UTF-8 HOME=/root TMPDIR=/home/tmp \
		DEBIAN_FRONTEND=noninteractive QEMU_UNAME="${KVER:-}" \
		C_INCLUDE_PATH=/usr/local/include \
		"$(command -v chroot)" "$TREE" "$@"
}

# Make arm64 programs run. The emulator is only unpacked: installing it would
# register it for the whole machine.
start_emulator()
{
	local elf='\x7fELF\x02\x01\x01\x00\x00\x00\x00\x00\x00\x00\x00\x00\x02\x00\xb7\x00'
	local mask='\xff\xff\xff\xff\xff\xff\xff\x00\xff\xff\xff\xff\xff\xff\xff\xff\xfe\xff\xff\xff'
	local dir=$WORK/emulator package=qemu-user-static program=qemu-aarch64-static

	if [ "$(host_suite)" != bookworm ]; then
		package=qemu-user program=qemu-aarch64
	fi

	mkdir -p "$dir/binfmt"
	mount -t binfmt_misc none "$dir/binfmt" || return
	debian_use "$(host_suite)" "$HOST_ARCH"
	[ -e "$dir/usr" ] || debian_unpack "$dir" $package ./usr/bin/$program
	echo ":arm64:M::$elf:$mask:$dir/usr/bin/$program:F" >"$dir/binfmt/register"
}

# bind FILE [PLACE]: show this machine's FILE in the tree, read-only
bind()
{
	local place=$TREE${2:-$1}

	if [ -d "$1" ]; then
		mkdir -p "$place"
	elif [ ! -e "$place" ]; then
		install -D /dev/null "$place"
	fi
	mount --bind -o ro "$1" "$place"
}

mount_basics()
{
	local node

	mount -t proc proc "$TREE/proc"
	mount -t tmpfs dev "$TREE/dev"
	for node in null zero urandom; do
		touch "$TREE/dev/$node"
		mount --bind /dev/$node "$TREE/dev/$node"
	done
	ln -s /proc/self/fd "$TREE/dev/fd"
	ln -s fd/0 "$TREE/dev/stdin"
	ln -s fd/1 "$TREE/dev/stdout"
	ln -s fd/2 "$TREE/dev/stderr"
}

# Nearly all the time of an emulated build goes into a few programs whose
# results do not depend on the processor that runs them. This machine's builds
# of them, from the same Debian release, stand in.
stand_in()
{
	local program

	for program; do
		bind "$(readlink -f "/bin/$program")" "/usr/bin/$program"
	done
}

# Interpreters and text tools
mount_native_programs()
{
	is_emulated || return 0

	bind "/usr/lib/$(gcc -print-multiarch)"
	bind "$(readelf -l /usr/bin/dash | sed -n 's/.*interpreter: \(.*\)]/\1/p')"
	stand_in perl dash bash make sed grep
}

# The rest of what a build runs over and over. The cross compiler finds the tree's
# headers and libraries. file comes before the tree's own, which is installed later.
mount_native_tools()
{
	is_emulated || return 0

	bind /usr/lib/gcc-cross
	bind /usr/bin/file /usr/local/bin/file
	stand_in "aarch64-linux-gnu-gcc-$(gcc -dumpversion)" \
		aarch64-linux-gnu-{as,ld.bfd,nm,objcopy,objdump,readelf,strip} \
		ccache dpkg-deb find getconf gzip mawk tar xargs xz \
		basename cat chmod cp cut dirname head install ln mkdir mktemp mv readlink rm sleep sort tr
}

# This machine's apt, to download for the tree
tree_apt()
{
	debian_use "$(host_suite)" arm64
	debian_get -y --no-install-recommends -o Dir::Cache="$WORK/apt" -o Debug::NoLocking=1 \
		-o Dir::State::status="$TREE/var/lib/dpkg/status" "$@"
}

# Unpacking is done by this machine's dpkg, being faster. It runs the packages'
# scripts in the tree.
unpack_downloads()
{
	DEBIAN_FRONTEND=noninteractive dpkg --root="$TREE" --log=/dev/null \
		--force-architecture --force-depends "${TREE_DPKG[@]/#/--}" \
		--unpack "$WORK"/apt/archives/*.deb
	rm "$WORK"/apt/archives/*.deb
}

install_essentials()
{
	local dir deb

	mkdir -p "$TREE"/{proc,dev,home/tmp,var/lib/dpkg} "$WORK/apt/archives/partial"
	touch "$TREE/var/lib/dpkg/status"
	for dir in bin sbin lib; do
		mkdir -p "$TREE/usr/$dir"
		ln -s usr/$dir "$TREE/$dir"
	done

	tree_apt --download-only install '?essential' mawk '?name(^usr-is-merged$)'

	# The packages' scripts need a shell before anything is installed.
	for deb in "$WORK"/apt/archives/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$TREE"
	done
	cp "$TREE/usr/share/base-passwd/passwd.master" "$TREE/etc/passwd"
	cp "$TREE/usr/share/base-passwd/group.master" "$TREE/etc/group"
	ln -s mawk "$TREE/usr/bin/awk"

	mount_basics
	unpack_downloads
	in_tree dpkg --force-depends --configure --pending
}

# Python compiles its library as it is configured. The stand-in has only its
# built-in modules, so it goes again.
configure_with_native_python()
{
	local python

	python=$(readlink -f /usr/bin/python3)
	! is_emulated || bind "$python"
	in_tree dpkg --configure --pending
	! is_emulated || umount "$TREE$python"
}

# Without what it depends on: a configuration editor, and other displays' libraries
install_lcdproc()
{
	echo 'lcdproc lcdproc/auto-upgrade-config boolean false' | in_tree debconf-set-selections
	(cd "$WORK/apt/archives" && tree_apt download lcdproc)
	unpack_downloads
	sed -i '/^Package: lcdproc$/,/^$/{/^Depends:/d}' "$TREE/var/lib/dpkg/status"
	in_tree dpkg --configure lcdproc
}

configure_tools()
{
	printf '%s\n' "${TREE_DPKG[@]}" >"$TREE/etc/dpkg/dpkg.cfg.d/suite"
	printf '%s;\n' "DPkg::Path \"$TREE_PATH\"" 'DPkg::Use-Pty false' >"$TREE/etc/apt/apt.conf.d/suite"
	printf '%s\n' cache_dir=/var/cache/ccache base_dir=/home hash_dir=false >"$TREE/etc/ccache.conf"
}

# tree_create IMAGE_PACKAGE: with that kernel, but not its headers
tree_create()
{
	install_essentials

	# No daemon is started, and no index of the manuals is built.
	printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$TREE/usr/sbin/policy-rc.d"
	echo 'man-db man-db/auto-update boolean false' | in_tree debconf-set-selections

	tree_apt --download-only install "${TREE_PACKAGES[@]}" "$1"
	unpack_downloads
	configure_tools
	mount_native_programs
	configure_with_native_python
	install_lcdproc
	mount_native_tools
}

# For a tree that an earlier run made
tree_mount()
{
	mount_basics
	mount_native_programs
	mount_native_tools
}
