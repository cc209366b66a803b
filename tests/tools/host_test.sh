#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# What needs programs that the guest lacks: a native build, bash, man, systemd and sigrok.

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

PATH=$SCRATCH/userspace:$PATH

test_make_userspace_needs_no_kernel_headers()
{
	make -s -C "$TOP" userspace BUILD="$SCRATCH" KDIR=/nowhere CFLAGS='-O0 -Werror'
	contains 'lcdctl (lcd6800) ' "$(lcdctl --version)"
	contains 'lcdcheck (lcd6800) ' "$(lcdcheck --version)"
}

test_released_abbreviations_of_options_keep_their_meaning()
{
	contains 'no --width' "$(lcdctl clear --w 1 2>&1)"
	contains 'no --interval' "$(lcdctl clear --i 1 2>&1)"
	contains 'no --tall' "$(lcdctl clear --t 2>&1)"
	contains 'no --follow' "$(lcdctl clear --fo 2>&1)"
}

# offers EXPECTED WORD...: to complete the last word
offers()
{
	# shellcheck source=/dev/null
	. "$TOP/userspace/$2/$2.bash"
	COMP_WORDS=("${@:2}")
	COMP_CWORD=$(($# - 2))
	COMP_LINE=${*:2}
	set +eu
	"_$2" "$2" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	set -eu
	same "$1" "${COMPREPLY[*]}"
}

test_completion_offers_commands_options_and_values()
{
	offers 'marquee mode' lcdctl m
	offers --align lcdctl print --al
	offers right lcdctl print --align r
	offers 'temp time' lcdctl status t
	offers --follow lcdctl print --fo
	offers wrap= lcdctl mode w
	offers --if-long lcdctl marquee --if
	offers 'blue black' lcdctl color bl
	offers '--vcd --version' lcdcheck --v
}

# The commands and long options in a help text
words_of()
{
	"$@" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p; s/^  -., \(--[a-z-]*\).*/\1/p'
}

every_word()
{
	local word

	for word in $(words_of "$1"); do
		echo "$word"
		[[ $word == -* ]] || words_of "$1" "$word"
	done
}

test_manuals_format_cleanly_and_have_every_command_and_option()
{
	local tool manual word

	for tool in lcdctl lcdcheck; do
		manual=$(MANWIDTH=200 LC_ALL=C man --warnings -l "$TOP/userspace/$tool/$tool.1" \
			2>"$SCRATCH/warnings")
		same '' "$(cat "$SCRATCH/warnings")"
		for word in $(every_word $tool); do
			contains "$word" "$manual"
		done
	done
}

UNITS=(lcd6800-status.service lcd6800-poweroff.service)

test_units_are_valid_unprivileged_and_hardened()
{
	local unit report

	for unit in "${UNITS[@]}"; do
		sed "s|/usr/bin/lcdctl|$SCRATCH/userspace/lcdctl|" "$TOP/install/$unit" >"$SCRATCH/$unit"
	done
	for unit in "${UNITS[@]}"; do
		report=$(systemd-analyze verify --man=no --recursive-errors=no "$SCRATCH/$unit" 2>&1)
		same '' "$report"
		# An exposure of at most 2.0, of 10
		report=$(LC_ALL=C systemd-analyze security --offline=yes --threshold=20 "$SCRATCH/$unit")
		grep '^+ User=/DynamicUser=' <<<"$report"
	done
}

# The recipe, on a tree that is not running: nothing is to happen at a reboot.
test_enabling_ties_the_units_to_the_display_and_to_a_halt()
{
	local root=$SCRATCH/root command

	command=$("$TOP/tests/tools/recipe" 'The status screen' <"$TOP/docs/recipes.md")
	install -D -m 644 -t "$root/lib/systemd/system" "${UNITS[@]/#/$TOP/install/}"
	command=${command/sudo systemctl/systemctl --root=$root}
	${command/--now/}
	same "dev-lcd.device.wants/lcd6800-status.service
halt.target.wants/lcd6800-poweroff.service
poweroff.target.wants/lcd6800-poweroff.service" \
		"$(find "$root/etc/systemd/system" -type l -printf '%P\n' | sort)"
}

# The text must be in the nibbles that E latched, by sigrok's reading of the file.
test_sigrok_opens_the_capture_and_finds_the_text()
{
	local nibbles

	"$TOP/tests/rig/virt" -a "$BUILD/guest/tools" 'simctl start lcd-16x2 >/dev/null
		lcdcheck --tap db4=20,db5=21,db6=22,db7=23,rs=24,e=26 --vcd bus.vcd >/dev/null
		cat bus.vcd' >"$SCRATCH/bus.vcd"
	contains 'Channels: 6' "$(sigrok-cli -I vcd -i "$SCRATCH/bus.vcd" --show)"

	nibbles=$(sigrok-cli -I vcd -i "$SCRATCH/bus.vcd" -O csv:header=false:label=off |
		awk -F, '/^[01]/ { if (e && !$6 && $5) printf "%x", $1 + 2 * $2 + 4 * $3 + 8 * $4; e = $6 }')
	contains "$(printf CDEFGHIJKLMNOP | od -An -tx1 | tr -d ' \n')" "$nibbles"
}

check_all
finish
