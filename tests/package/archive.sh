# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The archive that the tree's apt reads: Debian's own packages, in a folder, and
# meta-packages that name whichever kernel a test chooses. Sourced.

ARCHIVE=/home/archive

# make_package NAME VERSION DEPENDENCY: one with no files
make_package()
{
	install -D -m 644 /dev/stdin "$WORK/meta/DEBIAN/control" <<-END
		Package: $1
		Version: $2
		Architecture: arm64
		Maintainer: The package suite
		Depends: $3
		Description: made up
	END
	dpkg-deb -b "$WORK/meta" "$TREE$ARCHIVE/$1.deb"
}

make_index()
(
	cd "$TREE$ARCHIVE" && dpkg-scanpackages --hash sha256 . >Packages
)

# publish_kernel RELEASE COMMON_HEADERS KBUILD IMAGE: a line of whole-kernels
publish_kernel()
{
	tree_apt --download-only install "linux-headers-$1" "$4"
	make_package linux-image-arm64 "${1%-arm64}" "$4"
	make_package linux-headers-arm64 "${1%-arm64}" "linux-headers-$1"

	find "$WORK/apt/archives" -name '*.deb' -exec mv -t "$TREE$ARCHIVE" {} +
	! is_emulated || publish_native_kbuild "$3"
	make_index
}

# A stand-in, like those of tree.sh: this machine's fixdep and modpost
publish_native_kbuild()
(
	debian_use "$(host_suite)" "$HOST_ARCH"
	rm -rf "$WORK/kbuild"
	dpkg-deb -R "$TREE$ARCHIVE/$1"_*.deb "$WORK/kbuild"
	debian_unpack "$WORK/kbuild" "$1"
	dpkg-deb -Znone -b "$WORK/kbuild" "$TREE$ARCHIVE/$1"_*.deb
)

# archive_create KERNEL_LINE: with all that building needs, of which the tree gets nothing yet
archive_create()
{
	mkdir -p "$TREE$ARCHIVE"
	echo "deb [trusted=yes] file:$ARCHIVE ./" >"$TREE/etc/apt/sources.list"
	tree_apt --download-only install dkms
	tree_apt --download-only build-dep "$TOP/"
	publish_kernel "$@"
	in_tree dpkg -i $ARCHIVE/linux-image-arm64.deb
}
