# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's packages of any suite and architecture, unpacked and not installed.
# They come from this machine's mirrors, or from DEBIAN_MIRROR and
# DEBIAN_SECURITY_MIRROR, through an apt state of our own. Sourced.

DEBIAN_KEYRING=${DEBIAN_KEYRING:-/usr/share/keyrings/debian-archive-keyring.gpg}
DEBIAN_EXPIRY=$CACHE/apt/expiry
# shellcheck disable=SC2034 # for the caller
HOST_ARCH=$(dpkg --print-architecture)

# Print the address that this machine has for the archive with the given label.
debian_mirror()
{
	# shellcheck disable=SC2016 # apt's own variable
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sort -u | sed -n 1p | grep .
}

# debian_add MIRROR SUITE: read its list, unless the mirror says that it has no
# such suite. A mirror that does not answer is an error: it may well have it.
debian_add()
{
	local line="deb [signed-by=$DEBIAN_KEYRING] $1 $2 main" output

	echo "$line" >"$APT_STATE/trial.list"
	if output=$(LC_ALL=C apt-get "${APT[@]}" -o Dir::Etc::SourceList="$APT_STATE/trial.list" \
			-o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= \
			update --no-list-cleanup --error-on=any 2>&1); then
		echo "$line" >>"$APT_STATE/sources.list"
	elif [[ $output != *'a Release file'* || ! $output =~ '404  '|'File not found' ]]; then
		echo "$output" >&2
		die "cannot read the list of $2 from $1"
	fi
}

debian_update()
{
	local main security

	need debian-archive-keyring
	main=${DEBIAN_MIRROR:-$(debian_mirror Debian)} ||
		die "apt knows no Debian mirror: run apt-get update"

	: >"$APT_STATE/sources.list"
	debian_add "$main" "$1"
	if [[ $1 != *-backports ]] &&
	   security=${DEBIAN_SECURITY_MIRROR:-$(debian_mirror Debian-Security)}; then
		debian_add "$security" "$1-security"
	fi
	apt-cache "${APT[@]}" dumpavail >"$APT_STATE/new" || die "cannot read the list of $1"
	mv "$APT_STATE/new" "$DEBIAN_LIST"
}

# debian_use SUITE ARCH: choose where the functions below look. DEBIAN_LIST is then
# a file that describes the packages there; it is empty if the mirror has none.
debian_use()
{
	APT_STATE=$CACHE/apt/$1-$2
	DEBIAN_LIST=$APT_STATE/available
	APT=(-o APT::Architecture="$2" -o APT::Architectures="$2"
	     -o Dir::Etc::SourceList="$APT_STATE/sources.list" -o Dir::Etc::SourceParts=-
	     -o Dir::State::Lists="$APT_STATE/lists" -o Dir::State::status=/dev/null
	     -o Dir::Cache="$APT_STATE" -o Dir::Cache::pkgcache=pkgcache.bin
	     -o Acquire::Languages=none -o Acquire::Retries=3
	     -o APT::Sandbox::User="$(id -un)")

	mkdir -p "$APT_STATE/lists/partial"
	# Old versions leave the mirror. Lists are compared, so they all expire together.
	[ -n "$(find "$DEBIAN_EXPIRY" -mmin -120 2>/dev/null)" ] || touch "$DEBIAN_EXPIRY"
	(
		flock 9
		[ "$DEBIAN_LIST" -nt "$DEBIAN_EXPIRY" ] || debian_update "$1"
	) 9>"$APT_STATE/lock" || exit
}

# debian_find PACKAGE ARCH SUITE...: use the first suite that has it, or fail
debian_find()
{
	local suite

	for suite in "${@:3}"; do
		debian_use "$suite" "$2"
		! grep -qxF "Package: $1" "$DEBIAN_LIST" || return 0
	done
	return 1
}

# debian_dependency PACKAGE PATTERN: print its first dependency that matches
debian_dependency()
{
	apt-cache "${APT[@]}" depends "$1" | sed -n "s/^.*Depends: \($2\)\$/\1/p" | sed -n 1p | grep . ||
		die "no dependency of $1 matches $2"
}

# debian_get ARGUMENT...: download with apt-get
debian_get()
{
	quietly apt-get "${APT[@]}" "$@" && return
	touch "$DEBIAN_EXPIRY"
	die "a download failed. The archive may just have changed: try again"
}

# debian_unpack DIR PACKAGE [MEMBER...]: all of a package, or what matches MEMBERs
debian_unpack()
{
	local dir=$1 package=$2

	shift 2
	mkdir -p "$dir"
	(cd "$SCRATCH" && debian_get download "$package")
	dpkg-deb --fsys-tarfile "$SCRATCH/$package"_*.deb |
		tar -x -C "$dir" --no-same-owner --keep-directory-symlink --wildcards "$@"
	rm "$SCRATCH/$package"_*.deb
}
