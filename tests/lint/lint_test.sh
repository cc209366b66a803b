#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Linters on all the code, and the binding's schema. The kernels suite has
# sparse and W=1.

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch
cd "$TOP"

SCRIPTS=$CACHE/source-6.12/scripts
BINDING=dts/hit,hd44780u.yaml

files()
{
	git ls-files --cached --others --exclude-standard -- "$@"
}

# silent COMMAND...: it succeeds, and has nothing to say
silent()
{
	local output status=0

	output=$("$@" 2>&1) || status=$?
	same '' "$output"
	return $status
}

# checkpatch IGNORED PATHSPEC...; away from the tree, where it would leave a cache
checkpatch()
{
	files "${@:2}" | sed "s|^|$TOP/|" | (cd "$SCRATCH" && silent xargs "$SCRIPTS/checkpatch.pl" \
		--strict --no-tree --terse --show-types --no-summary --ignore "$1" --file)
}

# checkpatch dislikes them, and takes LINUX_VERSION_CODE for a constant on the wrong side.
VERSION_TESTS=LINUX_VERSION_CODE,CONSTANT_COMPARISON

# The driver is excused only for serving several kernels, in the one header that does.
test_checkpatch_on_the_driver()
{
	checkpatch '' 'driver/*.[ch]' ':!driver/compat.h'
	checkpatch $VERSION_TESTS driver/compat.h
}

# Programs have the C library's types and names, and keep their messages whole.
NOT_KERNEL=PREFER_KERNEL_TYPES,PREFER_DEFINED_ATTRIBUTE_MACRO,STRCPY,VOLATILE,CAMELCASE
NOT_KERNEL+=,LONG_LINE_STRING,UNDOCUMENTED_DT_STRING

test_checkpatch_on_the_tools_and_device_trees()
{
	checkpatch $NOT_KERNEL,MACRO_ARG_REUSE 'userspace/*.[ch]' ':!userspace/shim' 'dts/*.dts*'
}

# Tests also have macros that define functions or skip, spell out blanks, and stand in for headers.
test_checkpatch_on_the_tests()
{
	local ignored=$NOT_KERNEL,QUOTED_WHITESPACE_BEFORE_NEWLINE,$VERSION_TESTS

	ignored+=,COMPLEX_MACRO,MACRO_ARG_REUSE,MULTISTATEMENT_MACRO_USE_DO_WHILE,MACRO_WITH_FLOW_CONTROL
	checkpatch $ignored 'tests/*.[ch]' 'tests/*.dts*' userspace/shim
}

test_kernel_doc()
{
	files '*.[ch]' | silent xargs "$SCRIPTS/kernel-doc" -none
}

test_cppcheck()
{
	files '*.c' | silent cppcheck --quiet --error-exitcode=1 --inline-suppr \
		--enable=warning,portability,performance --include=tests/lint/cppcheck.h --file-list=-
}

test_shellcheck()
{
	files | xargs grep -lE '^(#!/bin/(ba|busybox )?sh|# shellcheck shell=)' | silent xargs shellcheck -x
}

test_python()
{
	files '*.py' | silent xargs flake8
	files 'userspace/*.py' | silent xargs mypy --strict --no-error-summary --cache-dir=/dev/null
}

test_every_source_has_its_licence()
{
	same '' "$(files ':!*.md' ':!COPYING' ':!.gitignore' ':!tests/pi/picture.txt' \
		':!debian/changelog' ':!debian/copyright' ':!debian/source' |
		xargs grep -L 'SPDX-License-Identifier: .*GPL-2.0')"
}

test_links_between_the_docs_lead_somewhere()
{
	local page link

	for page in $(files '*.md'); do
		while IFS='#' read -r link anchor; do
			link=$(dirname "$page")/${link:-$(basename "$page")}
			ls -d "$link"
			[ -z "$anchor" ] || sed -n 's/^#* //p' "$link" | tr 'A-Z ' a-z- |
				tr -cd 'a-z0-9_\n-' | grep -x "$anchor"
		done < <(grep -o '](\S*)' "$page" | sed 's/^](\([^)]*\)).*/\1/')
	done
}

validate()
{
	dt-validate -s "$SCRATCH/schema.json" -l hd44780u "$1"
}

test_binding_is_a_valid_schema()
{
	silent yamllint -s -d '{extends: relaxed, rules: {line-length: {max: 110}}}' $BINDING
	mkdir "$SCRATCH/auxdisplay"
	cp $BINDING "$SCRATCH/auxdisplay"
	silent dt-doc-validate -u "$SCRATCH" "$SCRATCH/auxdisplay/${BINDING##*/}"
	dt-mk-schema -j "$SCRATCH/auxdisplay" >"$SCRATCH/schema.json"
}

test_binding_accepts_its_examples()
{
	dt-extract-example $BINDING |
		cpp -nostdinc -undef -x assembler-with-cpp -I "$CACHE/source-6.12/include" |
		dtc -q -o "$SCRATCH/example.dtb"
	silent validate "$SCRATCH/example.dtb"
}

# What the binding says of the tree that an overlay and its parameters make
judge_overlay()
{
	"$BUILD/pi/dtapply" "$CACHE/linux-6.12/dtbs/bcm2837-rpi-3-b.dtb" "$SCRATCH/pi.dtb" \
		"$BUILD/overlays/$1.dtbo" "${@:2}"
	validate "$SCRATCH/pi.dtb" 2>&1 | grep -E 'auxdisplay:|lcd@.*:' || :
}

test_binding_accepts_the_overlays_and_refuses_a_bad_value()
{
	silent judge_overlay lcd6800 hsm1604b bus8 pin_rw=16 readable pin_pwm=12
	silent judge_overlay lcd6800-i2c pin_en2=1 rom=cyrillic
	contains character-rom "$(judge_overlay lcd6800 rom=klingon)"
	silent judge_overlay lcd6800-backpack hsm2004a mjkdz readable raw wrap scroll farewell=Bye
	silent judge_overlay lcd6800-backpack widehk pin_en2=5 ws0010
	silent judge_overlay lcd6800-aip31068 grove_rgb
	contains character-rom "$(judge_overlay lcd6800 ws0010 rom=a02)"
	contains data-bits "$(judge_overlay lcd6800-backpack pin_d5=8)"
	contains rw-bit "$(judge_overlay lcd6800-backpack mcp23008 readable)"
	silent judge_overlay lcd6800-plate clone key_up=103 backlight_timeout_ms=1000
	contains rs-bit "$(judge_overlay lcd6800-plate pin_rs=16)"
	contains rs-bit "$(judge_overlay lcd6800-backpack pin_rs=8)"
	silent judge_overlay lcd6800-st7032 aqm0802 contrast=63 supply_5v rom=st7032
	contains contrast "$(judge_overlay lcd6800-st7032 contrast=64)"
}

if ! git rev-parse --git-dir >/dev/null 2>&1; then
	# A tarball has no list of its files, so git makes one outside the tree.
	export GIT_DIR=$SCRATCH/git GIT_WORK_TREE=$TOP
	git init -q
fi

check_all
finish
