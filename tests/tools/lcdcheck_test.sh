#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdcheck in a guest: it passes sound wiring, names each fault, and leaves no
# trace. LCDCHECK names the build to test.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

TAP4=db4=20,db5=21,db6=22,db7=23,rs=24,e=26
TAP8=db0=16,db1=17,db2=18,db3=19,$TAP4
SYSFS=/sys/class/misc/lcd

# run STATUS ARGUMENT...: leave what it printed, less the lines' numbers, in $output
run()
{
	local expected="$1" status=0

	shift
	"$LCDCHECK" "$@" >output || status=$?
	output=$(sed 's/ (gpiochip[0-9]* line [0-9]*)//g' output)
	echo "$output"
	same "$expected" $status
}

says()
{
	contains "$1" "$output"
}

# passes NODE COUNT TAPS: with that many tests of the tap and read-back
passes()
{
	start "$1"
	run 0 --tap "$3"
	same "$2" "$(echo "$output" | grep -Ec '^ok [0-9]+ (tap|read-back): ')"
	simctl stop "$node"
}

# names NODE TAPS DEFECTS FINDING: with no other finding
names()
{
	start "$1"
	# shellcheck disable=SC2086 # a list
	simctl defects "$node" $3
	run 1 ${2:+--tap "$2"}
	says "# $4"
	says '# Next: '
	same 1 "$(echo "$output" | grep -Ec '^# (No wire|[A-Z0-9]+ (is|stays|and) )')"
}

test_lines_pass_and_the_rest_say_why_they_are_skipped()
{
	start lcd-16x2
	run 0
	says "ok 9 lines: backlight is the driver's output"
	says 'tap # SKIP needs jumpers'
	says 'read-back # SKIP the overlay does not say readable'
	says '1..12'
	simctl stop "$node"
}

test_lines_on_a_backpack_pass()
{
	start lcd-20x4-i2c
	run 0
	simctl stop "$node"
}

test_missing_overlay_is_named()
{
	run 1 --node auxdisplay
	says 'the overlay is missing'
}

test_in_tree_driver_is_named()
{
	simctl in-tree lcd-16x2
	run 1 --node lcd-16x2
	says 'in-tree hd44780 driver has the display'
	says 'RS is held by the in-tree driver'
}

test_other_holder_of_a_pin_is_named()
{
	start lcd-20x4
	run 1 --node lcd-20x4-8bit
	says 'has not taken the display'
	says 'DB0 is free'
	says 'DB4 is held by lcd6800 DB4'
}

test_user_is_told_to_use_sudo()
{
	start lcd-16x2
	refuses 'Next: Run lcdcheck with sudo' as_user "$LCDCHECK"
}

test_display_in_use_is_left_alone()
{
	start lcd-20x4-readable
	exec 3>/dev/lcd
	run 0 --tap $TAP4,rw=25 3>&-
	says 'has the display open'
	echo still >&3
	exec 3>&-
	glass still
}

test_tap_needs_no_display()
{
	start lcd-16x2
	simctl defects "$node" absent
	run 0 --tap $TAP4
	says 'tap: CLEAR'
}

test_missing_or_busy_tap_is_named()
{
	start lcd-16x2
	run 1 --tap rs=24,e=26,db4=20,db6=22,db7=23
	says 'DB5 has no tap'
	run 1 --tap rs=24,e=26,db4=20,db5=5,db6=22,db7=23
	says 'The tap of DB5'
	run 2 --tap rs=24,rs=25
	run 2 --tap d4=x
}

# All that can be seen of the display, from both sides
observe()
{
	rows
	simctl state "$node" | grep -Ev '^(instructions|clears)'
	cat $SYSFS/bus_delay_ns $SYSFS/repair_interval_ms $SYSFS/character_rom /dev/lcd
	stat -c '%a %u %g' /dev/lcd
	lcdctl mode
	lcdctl cursor
	lcdctl marquee --row 3
}

set_a_scene()
{
	start lcd-20x4-readable
	echo 300 >$SYSFS/bus_delay_ns
	echo 600000 >$SYSFS/repair_interval_ms
	echo european >$SYSFS/character_rom
	chown 5:6 /dev/lcd
	chmod 664 /dev/lcd
	printf '\033[LG7000a1f1f0e040000;Grüße \7\n\337 raw\033[LR\033[LC\033[?7h\033%%@' >/dev/lcd
	lcdctl marquee --row 3 --step 60000 a marquee
	observe >before
}

test_all_is_put_back()
{
	set_a_scene
	run 0 --tap $TAP4,rw=25
	same "$(cat before)" "$(observe)"
}

# interrupt SIGNAL STATUS CONDITION: signal it as soon as a command succeeds
interrupt()
{
	set_a_scene
	(
		until [ -s pid ] && eval "$3"; do usleep 1000; done
		kill "-$1" "$(cat pid)"
		rm pid
	) &
	# Not in the background, where a shell would have it ignore SIGINT
	same "$2" "$(sh -c "echo \$\$ >pid; exec $LCDCHECK --tap $TAP4,rw=25" >&2 || echo $?)"
	wait
	same "$(cat before)" "$(observe)"
}

test_all_is_put_back_after_ctrl_c_on_the_slowed_bus()
{
	interrupt INT 130 "grep -q 1000000 $SYSFS/bus_delay_ns"
}

test_all_is_put_back_after_sigterm_with_the_driver_unbound()
{
	interrupt TERM 143 '[ ! -e /dev/lcd ]'
}

test_greeting_is_still_a_greeting_afterwards()
{
	start tools-greeting
	run 0 --tap $TAP4,rw=25
	glass lcd6800
	printf Hi >/dev/lcd
	glass Hi
}

test_eye_shows_its_patterns_and_finds_the_other_16x4_and_rom()
{
	start tools-16x4
	echo before >/dev/lcd
	mkfifo answers
	{
		sleep 1
		rows >first
		printf 'maybe\nYes\r\nn\ny\n'
		sleep 1
		rows >second
		echo 4
	} >answers &
	run 1 --eye <answers
	contains 3--------------3 "$(cat first)"
	same '<e0> <e4> <e6>' "$(cat second)"
	says 'dtoverlay=lcd6800,display_width=16,display_height=4,buffer_width=16'
	says 'rom=cyrillic'
	glass before
}

test_eye_tells_no_power_from_no_instructions()
{
	start lcd-16x2
	printf 'n\ny\n' | refuses 'has power but gets no instructions' "$LCDCHECK" --eye
	printf 'n\nn\n' | refuses 'Check VSS, VDD' "$LCDCHECK" --eye
	refuses 'ended before the answer' "$LCDCHECK" --eye </dev/null
	glass
}

check_all

check 'sound 4-bit bus' passes lcd-16x2 7 $TAP4
check 'sound 4-bit readable bus' passes lcd-20x4-readable 9 $TAP4,rw=25
check 'sound 8-bit readable bus' passes lcd-20x4-8bit-readable 9 $TAP8,rw=25
check 'sound 16x4' passes tools-16x4 7 $TAP4
check 'sound 8+8' passes tools-16x1 9 $TAP4,rw=25
check 'sound 40x4' passes tools-40x4 9 $TAP4,rw=25,e2=27

while IFS='|' read -r defects finding; do
	check "tap: $finding" names lcd-16x2 $TAP4 "$defects" "$finding"
done <<END
low=5|DB5 stays low
open=7|DB7 stays high
open=10|E stays low
short=4,6|DB4 and DB6 are shorted together
swap=5,6|DB5 and DB6 are swapped
swap=8,10|RS and E are swapped
END

while IFS='|' read -r bus defects finding; do
	check "read-back, $bus: $finding" names "lcd-20x4-$bus" '' "$defects" "$finding"
done <<END
readable|high=4|DB4 is stuck high
readable|low=7|DB7 is stuck low
readable|low=8|RS is stuck low
readable|low=9|RW is stuck low
readable|high=10|E is stuck high
readable|open=6|DB6 is open
readable|open=8|RS is open
readable|open=9|RW is open
readable|open=10|E is open
readable|short=5,6|DB5 and DB6 are shorted together
readable|short=4,10|DB4 and E are shorted together
readable|short=9,10|RW and E are shorted together
readable|swap=4,5|DB4 and DB5 are swapped
readable|swap=6,7|DB6 and DB7 are swapped
readable|swap=7,8|DB7 and RS are swapped
readable|swap=8,9|RS and RW are swapped
readable|swap=8,10|RS and E are swapped
readable|swap=4,10|DB4 is open, or goes to E
readable|absent|No wire reaches a module
8bit-readable|low=0|DB0 is stuck low
8bit-readable|open=3|DB3 is open
8bit-readable|short=1,2|DB1 and DB2 are shorted together
8bit-readable|swap=0,1|DB0 and DB1 are swapped
8bit-readable|swap=5,6|DB5 and DB6 are swapped
END
check 'read-back: E2 is open' names tools-40x4 '' open=11 'E2 is open'

finish
