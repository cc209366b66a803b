# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian's packages of any suite and architecture, unpacked and not installed.
# They come from this machine's mirror, through an apt state of our own. Sourced.

KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# Print the address that this machine has for the archive with the given label.
debian_mirror()
{
	# shellcheck disable=SC2016 # apt's own variable
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sort -u | sed -n 1p | grep .
}

debian_sources()
{
	local main security

	main=$(debian_mirror Debian) || die "apt knows no Debian mirror: run apt-get update"
	echo "deb [signed-by=$KEYRING] $main $1 main"
	if [[ $1 != *-backports ]] && security=$(debian_mirror Debian-Security); then
		echo "deb [signed-by=$KEYRING] $security $1-security main"
	fi
}

# debian_use SUITE ARCH: choose where the functions below look
debian_use()
{
	local state=$CACHE/apt/$1-$2

	APT=(-o APT::Architecture="$2" -o APT::Architectures="$2"
	     -o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=-
	     -o Dir::State::Lists="$state/lists" -o Dir::State::status=/dev/null
	     -o Dir::Cache="$state" -o Dir::Cache::pkgcache=pkgcache.bin
	     -o Acquire::Languages=none -o Acquire::Retries=3
	     -o APT::Sandbox::User="$(id -un)")

	mkdir -p "$state/lists/partial"
	(
		flock 9
		# Old point releases leave the mirror, so an old list is of no use.
		[ -z "$(find "$state" -name fresh -mmin -240)" ] || exit 0
		debian_sources "$1" >"$state/sources.list"
		quietly apt-get "${APT[@]}" update --error-on=any
		touch "$state/fresh"
	) 9>"$state/lock"
}

# debian_dependency PACKAGE PATTERN: print its first dependency that matches
debian_dependency()
{
	apt-cache "${APT[@]}" depends "$1" | sed -n "s/^.*Depends: \($2\)\$/\1/p" | sed -n 1p | grep . ||
		die "no dependency of $1 matches $2"
}

# debian_unpack DIR PACKAGE [MEMBER...]: all of a package, or what matches MEMBERs
debian_unpack()
{
	local dir=$1 package=$2

	shift 2
	mkdir -p "$dir"
	(cd "$SCRATCH" && quietly apt-get "${APT[@]}" download "$package")
	dpkg-deb --fsys-tarfile "$SCRATCH/$package"_*.deb |
		tar -x -C "$dir" --no-same-owner --keep-directory-symlink --wildcards "$@"
	rm "$SCRATCH/$package"_*.deb
}
