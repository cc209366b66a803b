#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The shipped overlay and the Pi's own GPIO driver, judged by the writes to its
# GPIO registers. Each test is a boot.

# shellcheck source=tests/rig/common.sh
. "$(dirname "$0")/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

# shows PARAMETERS TEXT ROW...
shows()
{
	local glass

	glass=$("$TOP/tests/pi/demo" rows "$1" "$2")
	same "$(printf '|%s|\n' "${@:3}")" "$glass"
}

with_tools()
{
	"$TOP/tests/pi/boot" -a "$BUILD/guest/tools" "$@"
}

test_make_demo_draws_the_text_as_it_was_typed()
{
	local output

	# shellcheck disable=SC2016 # it must reach the glass unexpanded
	output=$(make -s -C "$TOP" demo 'TEXT=$(a) `b` "5°" \n' MODULE=hsm1602a)
	# shellcheck disable=SC2016
	contains '│$(a) `b` "5°" \n│' "$output"
}

test_make_demo_names_a_module_that_it_does_not_know()
{
	refuses "no parameter 'hsm9999'" make -s -C "$TOP" demo MODULE=hsm9999
}

test_hsm1604b_has_rows_3_and_4_where_its_sheet_says()
{
	shows hsm1604b $'one\ntwo\nthree\nfour..........16' \
		'one             ' 'two             ' 'three           ' 'four..........16'
}

test_lcm1602b_works_on_other_pins()
{
	shows lcm1602b,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18,pin_rw=4,pin_bl=12 \
		$'Hello\r\nWindows\r' 'Hello           ' 'Windows         '
}

test_tsm1602_has_the_european_rom_on_an_8_bit_bus()
{
	shows tsm1602,bus8 'Åre 30°C ±½' 'Åre 30°C ±½     ' '                '
}

test_hsm2004a_gives_the_picture_in_the_readme()
{
	"$TOP/tests/pi/demo" svg hsm2004a "$(cat "$TOP/tests/pi/picture.txt")" >"$SCRATCH/glass.svg"
	cmp "$SCRATCH/glass.svg" "$TOP/docs/glass.svg"
}

test_lcdcheck_finds_the_pis_lines_with_either_libgpiod()
{
	local output

	output=$(with_tools hsm1602a,pin_bl=12,pin_rs=7 'lcdcheck-1 --ktap
		printf "y\ny\n1\n" | lcdcheck --ktap --eye')
	same 2 "$(grep -c "^ok . lines: RS (gpiochip. line 7) is the driver's output" <<<"$output")"
	contains '#   dtoverlay=lcd6800,display_width=16,display_height=2,rom=a00,pin_rs=7,pin_bl=12
#   dtparam=aip31066
' "$output"
	contains '|lcd6800         |' "$output"
}

test_lcdcheck_names_i2c_as_the_holder_of_a_pin()
{
	local output

	output=$(with_tools pin_rs=2 'rmmod lcd6800; insmod /modules/i2c-bcm2835.ko
		lcdcheck-1 --ktap || echo "status $?"; insmod /modules/lcd6800.ko
		! lcdcheck --ktap && ! lcdcheck')
	contains 'The lcd6800 module is not loaded' "$output"
	contains 'status 1' "$output"
	same 2 "$(grep -c '^# RS (gpiochip. line 2) is held by 3f804000.i2c' <<<"$output")"
	contains 'RS, module pin 4, to header pin 3 (GPIO2)' "$output"
}

terminal()
{
	tmux -u -f /dev/null -S "$SCRATCH/tmux" "$@"
}

await()
{
	local tries=300

	until terminal capture-pane -p | grep -qF "$1"; do
		((tries--)) || { terminal capture-pane -p; return 1; }
		sleep 0.2
	done
}

test_make_shell_draws_the_glass_beside_the_shell()
{
	trap 'terminal kill-server' EXIT
	terminal new-session -d -x 120 -y 30 "make -s -C ${TOP@Q} shell; echo left with \$?; sleep 600"
	await 'To leave: exit'
	await '│lcd6800         │'
	terminal send-keys 'lcdctl print --row 1 --align right live' Enter
	await '│            live│'
	terminal send-keys exit Enter
	await 'left with 0'
}

check_all
finish
