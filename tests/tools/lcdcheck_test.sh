#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcdcheck in a guest: the lines, the tap and the questions, and that it leaves no
# trace. LCDCHECK names the build to test. lcdcheck/ has the tests of bad wires.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

TAP4=db4=20,db5=21,db6=22,db7=23,rs=24,e=26
TAP8=db0=16,db1=17,db2=18,db3=19,$TAP4
SYSFS=/sys/class/misc/lcd
REPAINT_US=100000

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

# calm TEST...: it ends with no contention on the display that it started
calm()
{
	node=
	"$@"
	[ -n "$node" ] || return 0
	state 'contentions 0'
	simctl power "$node"
}

# passes NODE COUNT TAPS: with that many tests of the tap and read-back
passes()
{
	start "$1"
	run 0 --tap "$3"
	same "$2" "$(echo "$output" | grep -Ec '^ok [0-9]+ (tap|read-back): ')"
	simctl stop "$node"
}

# names DEFECTS FINDING: with no other finding. On such wires the driver itself may
# fight, but the tap drives nothing.
names()
{
	start lcd-16x2
	simctl defects "$node" "$1"
	run 1 --tap $TAP4
	says "# $2"
	says '# Next: '
	same 1 "$(echo "$output" | grep -Ec '^# [A-Z0-9]+ (is|stays|and) ')"
}

test_lines_pass_and_the_rest_say_why_they_are_skipped()
{
	start lcd-16x2
	run 0
	says "ok 9 lines: backlight is the driver's output"
	says 'tap # SKIP needs jumpers'
	says 'read-back # SKIP the overlay does not say readable'
	says '1..13'
}

test_regular_file_in_place_of_the_device_is_named()
{
	echo stray >/dev/lcd9
	run 1 --device /dev/lcd9
	rm /dev/lcd9
	says '/dev/lcd9 is a regular file'
}

test_options_that_do_not_go_together_are_refused()
{
	run 2 --bus 1
	run 2 --find --bus one
	run 2 --find --eye
	run 2 --find --list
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

test_tap_works_beside_a_program_that_has_the_display_open()
{
	start lcd-20x4-readable
	exec 3>/dev/lcd
	printf '\033[?6802hbackground' >&3
	sleep 3
	run 0 --tap $TAP4,rw=25 3>&-
	says 'tap: CLEAR'
	glass background
	exec 3>&-
}

test_eye_works_beside_it_on_i2c_too()
{
	start lcd-20x4-pcf8574
	exec 3>/dev/lcd
	echo still >&3
	printf 'y\ny\n1\nn\n' >answers.txt
	run 0 --eye <answers.txt 3>&-
	says 'by eye: the ROM is the one in use'
	glass still
	exec 3>&-
}

test_second_run_says_so_and_blames_no_pin()
{
	start lcd-16x2
	mkfifo held
	"$LCDCHECK" --find <>held >first &
	job=$!
	trap 'kill $job 2>/dev/null || :' EXIT
	until grep -q 'Does its wire' first; do usleep 10000; done
	run 1
	echo n >held
	wait
	rm held first
	says 'another lcdcheck is checking this display'
	same 0 "$(echo "$output" | grep -c DB7)"
}

# on_a_terminal STATUS ARGUMENT...: the same as run, for a person
on_a_terminal()
{
	local expected="$1" status=0

	shift
	lcdcheck_terminal "$LCDCHECK" "$@" >output || status=$?
	output=$(sed 's/gpiochip[0-9]*/gpiochipN/' output)
	echo "$output"
	same "$expected" $status
}

test_person_is_told_the_wire_and_one_next_step()
{
	start lcd-20x4-pcf8574
	simctl defects "$node" open=5
	on_a_terminal 1
	same "Checking /lcd-20x4-pcf8574/display

Checked:
  lines: the overlay is loaded
  lines: lcd6800 has the display
  lines: the display answers on I2C
  wires: none is shorted or stuck

Wrong:
  DB5 is not connected.
    The wire: DB5, module pin 12, to PCF8574 pin P5

Not tested:
  by eye: needs you to look, and --eye

Result: something is wrong.
Next: Switch off, and check the solder joints between the backpack and the
      module. If they are sound, it may be of another make: run sudo lcdcheck
      --find." "$output"
}

test_person_with_a_sound_display_is_sent_to_the_contrast()
{
	start lcd-16x2
	on_a_terminal 0
	says 'Result: nothing wrong was found.
Next: If no text shows, turn the contrast knob'
	same 1 "$(echo "$output" | grep -c "driver's output")"
}

test_person_with_an_st7032_is_told_how_to_set_it()
{
	start lcd-8x2-st7032
	on_a_terminal 0
	says 'Next: Set the contrast: try lcdctl contrast'
}

test_person_sees_the_choices_before_the_question_and_lines_to_copy()
{
	start lcd-16x2
	printf 'y\ny\n4\nn\n' >answers.txt
	on_a_terminal 1 --eye <answers.txt
	says '0: none of these
Which three characters does the display show? [12340]'
	says '
dtoverlay=lcd6800,display_width=16,display_height=2,rom=cyrillic'
}

# as_a_pi COMMAND...: the simulated GPIO controller passes for a Raspberry Pi's meanwhile
as_a_pi()
{
	local property=/sys/firmware/devicetree/base/lcdsim0/compatible status=0

	printf 'brcm,bcm2835-gpio\0' >compatible
	mount --bind compatible $property
	"$@" || status=$?
	umount $property
	return $status
}

test_person_is_told_the_pins_of_a_pis_header()
{
	start lcd-16x2
	simctl defects "$node" short=5,8
	as_a_pi on_a_terminal 1
	says 'DB5 and RS are shorted together.
    The wire: DB5, module pin 12, to header pin 29 (GPIO5)
    The wire: RS, module pin 4, to header pin 24 (GPIO8)'
	simctl forgive "$node"
}

test_pis_own_pull_ups_are_not_taken_for_a_module()
{
	node=lcd-20x4-8bit
	simctl start $node board-pull-up=2,3
	simctl defects $node absent
	as_a_pi run 1
	says 'No wire reaches a module'
	says 'it is on I2C'
}

# The simulated jumpers are on other lines than those that the manual gives for a Pi.
sudo()
{
	local pi=rs=23,e=24,db4=18,db5=4,db6=9,db7=10

	same lcdcheck "$1"
	shift
	eval "$LCDCHECK $(echo "$*" | sed "s/$pi/$TAP4/")"
}

test_manuals_examples_work()
{
	local example

	start lcd-16x2
	while read -r example; do
		case $example in
		*--eye*)	printf 'y\ny\n1\nn\n' ;;
		*--find*)	printf 'y\ny\n1\ny\n' ;;
		esac >answers.txt
		eval "$example" <answers.txt
	done </lcdcheck-examples
	grep '^ok 1 ' report.txt
	grep enddefinitions bus.vcd
}

test_ktap_on_a_terminal_is_that_of_a_pipe()
{
	start lcd-16x2
	lcdcheck_terminal "$LCDCHECK" --ktap >output
	same "$("$LCDCHECK")" "$(cat output)"
}

test_list_offers_both_controllers_at_3e_first()
{
	simctl power check-bare-bus st7032=0x3e
	run 0 --list --bus "$(simctl bus check-bare-bus)"
	same 'lcd6800-aip31068
lcd6800-st7032
lcd6800-backpack,ywrobot,addr=0x3e' "$(echo "$output" | cut -f1)"
	refuses 'no I2C bus can be opened' "$LCDCHECK" --list --bus 99
}

test_list_has_the_drivers_own_address()
{
	start lcd-16x2-plate
	run 0 --list
	says "$(printf 'lcd6800-plate\ta plate')"
}

test_backpack_without_i2c_dev_says_what_it_lacks()
{
	start lcd-20x4-pcf8574
	rmmod i2c-dev
	"$LCDCHECK" >output
	insmod /modules/i2c-dev.ko
	contains 'wires # SKIP needs the i2c-dev module' "$(cat output)"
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
	says "The tap of DB5 is on the display's own DB5"
	run 1 --tap rs=24,e=26,db4=20,db5=20,db6=22,db7=23
	says 'The tap of DB5, '
	run 2 --tap rs=24,rs=25
	run 2 --tap d4=x
}

# All that can be seen of the display, from both sides
observe()
{
	rows
	simctl state "$node" | grep -E '^(display|lines|font|backlight|cursor|blink|glyph) '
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

# interrupt SIGNAL STATUS OPTIONS CONDITION: signal it as soon as a command succeeds
interrupt()
{
	set_a_scene
	rm -f pid
	(
		until [ -s pid ] && eval "$4"; do usleep 10000; done
		kill "-$1" "$(cat pid)"
	) &
	# Not in the background, where a shell would have it ignore SIGINT
	mkfifo silence
	contains "status $2" "$(sh -c "echo \$\$ >pid; exec $LCDCHECK $3 <>silence" || echo "status $?")"
	wait
	rm silence
	usleep $REPAINT_US
	same "$(cat before)" "$(observe)"
}

SLOWED="grep -q 1000000 $SYSFS/bus_delay_ns"
COVERED='rows | grep -q 4---'

test_all_is_put_back_after_ctrl_c_on_the_slowed_bus()
{
	interrupt INT 130 "--tap $TAP4,rw=25" "$SLOWED"
}

test_all_is_put_back_after_sigkill_on_the_slowed_bus()
{
	interrupt KILL 137 "--tap $TAP4,rw=25" "$SLOWED"
}

test_all_is_put_back_after_sigkill_under_the_cover()
{
	interrupt KILL 137 --eye "$COVERED"
}

test_writer_in_a_loop_loses_neither_the_device_nor_its_text()
{
	start lcd-20x4-readable
	rm -f enough
	(
		n=0
		until [ -e enough ]; do
			n=$((n + 1))
			printf '\f%s' $n >/dev/lcd
			echo $n >count
			usleep 20000
		done
	) &
	printf 'y\ny\n1\nn\n' | run 0 --eye
	touch enough
	wait
	test -c /dev/lcd
	glass "$(cat count)"
	simctl stop "$node"
}

test_greeting_is_still_a_greeting_afterwards()
{
	start check-greeting
	printf 'y\ny\n1\nn\n' | run 0 --eye
	glass lcd6800
	printf Hi >/dev/lcd
	glass Hi
}

# sees_16x4 COMMAND...: that runs lcdcheck --eye
sees_16x4()
{
	start check-16x4
	chmod 666 /dev/lcd /dev/gpiochip*
	echo before >/dev/lcd
	rm -f answers
	mkfifo answers
	{
		until rows | grep -q 4---; do usleep 50000; done
		rows >first
		printf 'maybe\nYes\r\nn\ny\n'
		sleep 1
		rows >second
		printf '4\nn\n'
	} >answers &
	output=$("$@" <answers) && return 1
	chmod 600 /dev/gpiochip*
	contains 3--------------3 "$(cat first)"
	same '<e0> <e4> <e6>' "$(cat second)"
	says 'dtoverlay=lcd6800,display_width=16,display_height=4,buffer_width=16'
	says 'rom=cyrillic'
	glass before
}

test_eye_shows_its_patterns_and_finds_the_other_16x4_and_rom()
{
	sees_16x4 "$LCDCHECK" --eye
}

test_eye_does_the_same_without_root()
{
	sees_16x4 as_user "$LCDCHECK --eye"
}

test_eye_gives_a_blank_oled_its_parameter()
{
	start lcd-16x2
	printf 'n\nn\ny\n' >answers.txt
	run 1 --eye <answers.txt
	says ws0010,
}

test_eye_gives_the_line_of_each_display_on_i2c()
{
	printf 'y\ny\n1\nn\n' >answers.txt
	for pair in lcd-20x4-pcf8574:backpack,ywrobot lcd-20x4-mcp23008:backpack,adafruit292 \
		    lcd-16x2-aip31068:aip31068 lcd-20x4-i2c:i2c lcd-16x2-plate:plate \
		    lcd-16x2-plate-clone:plate,clone lcd-8x2-st7032:st7032; do
		start "${pair%:*}"
		run 0 --eye <answers.txt
		says "dtoverlay=lcd6800-${pair#*:},display_width="
		simctl power "$node"
	done
}

test_eye_gives_a_plates_own_map_and_no_pin_twice()
{
	start check-own-plate
	printf 'y\ny\n1\nn\n' >answers.txt
	run 0 --eye <answers.txt
	says 'dtoverlay=lcd6800-plate,pin_d4=9,pin_d5=10,pin_d6=11,pin_d7=12,pin_rs=15
#   dtparam=pin_rw=14,pin_en=13,bl_active_low,no_buttons,display_width=16'
}

test_eye_on_an_older_driver_asks_for_a_newer()
{
	start lcd-16x2
	refuses 'older than lcdcheck' env LD_PRELOAD=/abi1.so "$LCDCHECK" --eye
}

test_eye_tells_no_power_from_no_instructions()
{
	start lcd-16x2
	printf 'n\ny\n' | refuses 'has power but gets no instructions' "$LCDCHECK" --eye
	printf 'n\nn\n' | refuses 'Check VSS, VDD' "$LCDCHECK" --eye
	refuses 'ended before the answer' "$LCDCHECK" --eye </dev/null
	usleep $REPAINT_US
	glass
}

check_all calm

check 'sound 4-bit bus' passes lcd-16x2 7 $TAP4
check 'sound 4-bit readable bus' passes lcd-20x4-readable 9 $TAP4,rw=25
check 'sound 8-bit readable bus' passes lcd-20x4-8bit-readable 9 $TAP8,rw=25
check 'sound 16x4' passes check-16x4 7 $TAP4
check 'sound 8+8' passes check-16x1 9 $TAP4,rw=25
check 'sound 40x4' passes check-40x4 9 $TAP4,rw=25,e2=27

while IFS='|' read -r defects finding; do
	check "tap: $finding" names "$defects" "$finding"
done <<END
low=5|DB5 stays low
open=7|DB7 stays high
open=10|E stays low
short=4,6|DB4 and DB6 are shorted together
short=4,10|DB4 and E are shorted together
short=8,10|RS and E are shorted together
swap=5,6|DB5 and DB6 are swapped
swap=8,10|RS and E are swapped
END

finish
