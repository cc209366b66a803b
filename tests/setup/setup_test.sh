#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# lcd6800-setup on a made-up Raspberry Pi. Files are written as printf's %b takes
# them, and compared byte for byte.

here=$(realpath "$(dirname "$0")")
# shellcheck source=tests/rig/common.sh
. "$here/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

SETUP=$TOP/install/lcd6800-setup
ADDED='# Added by lcd6800-setup'
RETIRED='#lcd6800-setup#'
export BUILD
unset SUDO_USER

# stub NAME COMMAND: a program that notes its arguments in $DESTDIR/calls
stub()
{
	printf '#!/bin/sh\necho "%s $*" >>"%s/calls"\n%s\n' "$1" "$DESTDIR" "${2:-}" >"$DESTDIR/bin/$1"
	chmod +x "$DESTDIR/bin/$1"
}

# Each test has a system of its own, and reaches none of this machine's programs that change it.
on_a_pi()
{
	local name

	export DESTDIR="$SCRATCH/$1 root"
	BOOT=$DESTDIR/boot/firmware
	CONFIG=$BOOT/config.txt
	PATH=$DESTDIR/bin:$PATH
	mkdir -p "$BOOT" "$DESTDIR"/{bin,dev,etc/default,proc/device-tree,sys/bus/i2c/devices/i2c-1}
	cp -r "$BUILD/overlays" "$BOOT"
	touch "$DESTDIR/calls"
	for name in modprobe usermod dtparam lcdcheck sleep; do
		stub "$name"
	done
	stub dtoverlay "exec '$here/dtoverlay' \"\$@\""
	given '[all]\n'
	"$1"
}

given()
{
	printf %b "$1" >"$CONFIG"
}

holds()
{
	same "$(printf %b "$1" | cat -A)" "$(cat -A "${2:-$CONFIG}")"
}

edit()
{
	"$SETUP" --yes --config "$CONFIG" "$@"
}

# turns BEFORE SPEC AFTER: and a second run changes nothing, and --remove undoes it
turns()
{
	given "$1"
	edit "$2"
	holds "$3"
	contains 'already has' "$(edit "$2")"
	holds "$3"
	holds "$1" "$CONFIG.lcd6800-backup"
	edit --remove
	holds "$1"
}

# rejects STATUS MESSAGE ARGUMENT...: and the boot partition is as it was
rejects()
{
	local before output status=0

	before=$(ls "$BOOT"; cat -A "$CONFIG")
	output=$("$SETUP" "${@:3}" 2>&1) || status=$?
	contains "$2" "$output"
	same "$1" $status
	same "$before" "$(ls "$BOOT"; cat -A "$CONFIG")"
}

test_the_line_lands_under_all()
{
	turns '' lcd6800 "$ADDED\n[all]\ndtoverlay=lcd6800\n"
	turns 'a=1\n[ALL] \n\n' lcd6800 "a=1\n[ALL] \n\n$ADDED\ndtoverlay=lcd6800\n"
	turns '[all]\n[cm4]\na=1\n' lcd6800 "[all]\n[cm4]\na=1\n$ADDED\n[all]\ndtoverlay=lcd6800\n"
	turns '[all]\ninclude x.txt\n' lcd6800 "[all]\ninclude x.txt\n$ADDED\n[all]\ndtoverlay=lcd6800\n"
}

test_every_other_byte_stays()
{
	# shellcheck disable=SC2016 # no shell may expand it
	local odd='\xef\xbb\xbf# caf\xe9 $(reboot) %s \\\\n *\n\t a = 1 \n\n\n[all]\n'

	turns "$odd" lcd6800 "$odd$ADDED\ndtoverlay=lcd6800\n"
	turns 'a=1\r\n' lcd6800 "a=1\r\n$ADDED\r\n[all]\r\ndtoverlay=lcd6800\r\n"
	turns '[all]\r\na=1' lcd6800 \
		"[all]\r\na=1\r\n$ADDED, with the line break before this\r\ndtoverlay=lcd6800\r\n"
	turns '\xef\xbb\xbfdtoverlay=hd44780-lcd' lcd6800 \
		"\xef\xbb\xbf$ADDED\ndtoverlay=lcd6800\n$RETIRED dtoverlay=hd44780-lcd"
}

test_a_long_line_is_continued_before_column_78()
{
	local fits=greeting=12345678901234567890123456789012345678901234567890
	local whole=farewell=123456789012345678901234567890123456789012345678901234567890

	turns '[all]\n' lcd6800,$fits "[all]\n$ADDED\ndtoverlay=lcd6800,$fits\n"
	turns '[all]\n' lcd6800,${fits}1,wrap,$whole,raw \
		"[all]\n$ADDED\ndtoverlay=lcd6800\ndtparam=${fits}1,wrap\ndtparam=$whole\ndtparam=raw\n"
	rejects 2 'farewell is too long' --yes lcd6800,${whole}1
}

test_a_text_stays_text()
{
	# shellcheck disable=SC2016 # no shell may expand it
	local text='lcd6800,greeting=$(id) * `x` %s "é" a=b\\\n\x23'

	edit "$text"
	same "dtoverlay=$text" "$(tail -n 1 "$CONFIG")"
	contains 'already has' "$(edit "$text")"
}

test_an_earlier_line_for_the_display_is_replaced_in_its_place()
{
	turns 'dtoverlay=vc4\ndtoverlay=hd44780-lcd,pin_rs=7\n# x\ndtparam=audio=on\ndtparam=pin_en=8\n[pi4]\n' \
		lcd6800,pin_rs=7 \
		"dtoverlay=vc4\n$ADDED\ndtoverlay=lcd6800,pin_rs=7\n$RETIRED dtoverlay=hd44780-lcd,pin_rs=7\n# x\ndtparam=audio=on\n$RETIRED dtparam=pin_en=8\n[pi4]\n"
	turns 'dtoverlay=hd44780-i2c-lcd\ndtparam=addr=0x3F\ndtoverlay=i2c-rtc\ndtparam=addr=0x68\n' \
		lcd6800-backpack,addr=0x3f \
		"$ADDED\ndtoverlay=lcd6800-backpack,addr=0x3f\n$RETIRED dtoverlay=hd44780-i2c-lcd\n$RETIRED dtparam=addr=0x3F\ndtoverlay=i2c-rtc\ndtparam=addr=0x68\n"
}

test_an_earlier_line_is_found_however_it_is_written()
{
	local line

	for line in ' dtoverlay = lcd6800-backpack ' 'dtoverlay=lcd6800-backpack # mine' \
		    device_tree_overlay=lcd6800-i2c dtoverlay=HD44780-I2C-LCD:addr=39 \
		    dtoverlay=lcd6800-plate,typo,addr=0x27; do
		turns "$line\n" lcd6800-backpack,wrap "$ADDED\ndtoverlay=lcd6800-backpack,wrap\n$RETIRED $line\n"
	done
}

test_earlier_lines_under_a_filter_or_twice_over_are_all_replaced()
{
	turns '[pi4]\ndtoverlay=lcd6800\n' lcd6800 \
		"[pi4]\n$RETIRED dtoverlay=lcd6800\n$ADDED\n[all]\ndtoverlay=lcd6800\n"
	turns 'dtoverlay=lcd6800\ndtoverlay=lcd6800\n' lcd6800,raw \
		"$ADDED\ndtoverlay=lcd6800,raw\n$RETIRED dtoverlay=lcd6800\n$RETIRED dtoverlay=lcd6800\n"
}

test_other_displays_and_dead_lines_stay()
{
	local others='[none]\ndtoverlay=lcd6800-backpack\n[all]\n#dtoverlay=lcd6800-backpack\n'

	others+='dtoverlay=lcd6800-backpack,addr=0x26\ndtoverlay=lcd6800-backpack,mcp23008\n'
	others+='dtoverlay=lcd6800-backpack,i2c-path=/i2c@3\ndtoverlay=lcd6800\ndtoverlay=lcd6800-x\n'
	turns "$others" lcd6800-backpack "$others$ADDED\ndtoverlay=lcd6800-backpack\n"
	contains "Line 8 of $CONFIG is for another display" "$(edit lcd6800,node=second)"
	contains "--remove 'lcd6800,node=second'" "$(edit lcd6800-st7032)"
}

test_a_line_that_is_right_already_is_left_as_the_users_own()
{
	given 'dtoverlay=lcd6800,wrap\ndtparam=raw\n'
	contains 'already has' "$(edit lcd6800,wrap,raw)"
	contains 'Nothing was changed' "$(edit --remove)"
	holds 'dtoverlay=lcd6800,wrap\ndtparam=raw\n'
}

test_a_second_run_replaces_the_first_and_remove_undoes_both()
{
	given 'dtoverlay=hd44780-lcd\n'
	edit lcd6800,greeting=12345678901234567890123456789012345678901234567890,wrap
	edit lcd6800,raw
	holds "$ADDED\ndtoverlay=lcd6800,raw\n$RETIRED dtoverlay=hd44780-lcd\n"
	edit --remove
	holds 'dtoverlay=hd44780-lcd\n'
}

test_remove_takes_one_display_or_all()
{
	given '[pi4]\na=1'
	edit lcd6800
	edit lcd6800-plate
	edit lcd6800-st7032
	edit --remove lcd6800-plate
	same 'dtoverlay=lcd6800 dtoverlay=lcd6800-st7032' "$(grep dtoverlay "$CONFIG" | xargs)"
	edit --remove
	holds '[pi4]\na=1'
}

test_remove_leaves_what_later_settings_rely_on()
{
	given '[pi4]\na=1'
	edit lcd6800
	printf '# mine\ndtparam=spi=on\n' >>"$CONFIG"
	edit --remove
	holds '[pi4]\na=1\n[all]\n# mine\ndtparam=spi=on\n'
}

test_what_cannot_be_edited_safely_is_refused()
{
	given 'dtoverlay=lcd6800\ndtparam=pin_rs=7,audio=on\n'
	rejects 1 "line 2 has 'audio=on'" --yes lcd6800
	given '\xff\xfea\0=\0001\0'
	rejects 1 UTF-16 --yes lcd6800
	given 'a=1\rb=2\r'
	rejects 1 'CR alone' --yes lcd6800

	given 'include one.txt\n'
	printf 'include one.txt\ninclude two.txt\r\n' >"$BOOT/one.txt"
	printf '\ndtoverlay=hd44780-lcd\n' >"$BOOT/two.txt"
	rejects 1 'two.txt, which is included, sets up this display on line 2' --yes lcd6800
	edit lcd6800-plate
}

test_each_value_that_the_driver_refuses_is_named()
{
	local spec message

	while IFS=$'\t' read -r spec message; do
		rejects 2 "$message" --yes "$spec"
	done < <(grep $'^lcd.*\t' "$here/values.cases")
}

test_what_the_firmware_would_ignore_or_misread_is_named()
{
	rejects 2 "no overlay 'lcd680'. There are: lcd6800 lcd6800-aip31068" lcd680
	rejects 2 "no overlay '../overlays/lcd6800'" ../overlays/lcd6800
	rejects 2 "no parameter 'pin_rss'" lcd6800,pin_rss=7
	rejects 2 "no parameter 'addr'" lcd6800,addr=0x27
	rejects 2 "no parameter 'readable'" lcd6800-st7032,readable
	rejects 2 "no parameter ''" lcd6800,wrap,
	rejects 2 "no parameter ' world'" 'lcd6800,greeting=Hello, world'
	rejects 2 'pin_rs: the value must be a whole number' lcd6800,pin_rs
	rejects 2 'pin_rs=GPIO7: ' lcd6800,pin_rs=GPIO7
	rejects 2 'pin_rs=010: ' lcd6800,pin_rs=010
	rejects 2 'bus_delay_ns=-1: ' lcd6800,bus_delay_ns=-1
	rejects 2 'display_width=4294967312: ' lcd6800,display_width=4294967312
	rejects 2 'wrap=maybe: the value must be on or off' lcd6800,wrap=maybe
	rejects 2 'hsm2004a=x: ' lcd6800,hsm2004a=x
	rejects 2 'ws0010=off: this cannot be switched off' lcd6800,ws0010=off
	rejects 2 'greeting: needs a value' lcd6800,greeting
	rejects 2 'no such escape' 'lcd6800,greeting=C:\dos'
	rejects 2 'write \x20 or \x23' 'lcd6800,greeting=Room #1'
	rejects 2 'control character' $'lcd6800,greeting=a\nkernel=b'
	rejects 2 'addr=27: an address from i2cdetect needs 0x' lcd6800-backpack,addr=27
	rejects 2 'addr=0x80: ' lcd6800-backpack,addr=0x80
	rejects 2 'i2c-path=: ' lcd6800-backpack,i2c-path=
	rejects 2 'node=a/b: ' lcd6800,node=a/b
	rejects 2 'pin_pwm=13: pin 13 is taken by DB5' lcd6800,pin_pwm=13
	rejects 2 'pin_pwm=18: give pin_pwm or pin_bl' lcd6800,pin_bl=12,pin_pwm=18
	edit lcd6800,pin_pwm=18,bl_active_low=on
	contains 'Check pin_rs=38: it takes a GPIO number' "$(edit lcd6800,pin_rs=38)"
}

test_wrong_usage_is_refused()
{
	rejects 2 'see lcd6800-setup --help' --force
	rejects 2 'join the parameters with commas' lcd6800 hsm2004a
	rejects 1 'no such file' --config "$BOOT/confog.txt" lcd6800
	BUILD=$DESTDIR rejects 1 'make overlays' lcd6800
	DESTDIR=$BOOT rejects 1 'found no config.txt' lcd6800
}

test_the_change_is_shown_and_needs_a_yes()
{
	rejects 1 '+dtoverlay=lcd6800' lcd6800 <<<n
	rejects 1 'nothing was changed' lcd6800 </dev/null
	rejects 1 'there was no answer' --yes </dev/null
	[ ! -e "$DESTDIR/loaded" ]
	printf 'what\nY\n' | "$SETUP" --config "$CONFIG" dtoverlay=lcd6800
	holds "[all]\n$ADDED\ndtoverlay=lcd6800\n"
}

test_a_change_made_while_it_asks_is_not_lost()
{
	mkfifo "$DESTDIR"/{in,out}
	"$SETUP" lcd6800 <"$DESTDIR/in" >"$DESTDIR/out" 2>&1 &
	exec 3>"$DESTDIR/in" 4<"$DESTDIR/out"
	read -r -d '?' <&4
	given 'b=2\n'
	echo y >&3
	contains 'something else has just changed' "$(cat <&4)"
	holds 'b=2\n'
}

test_the_file_is_replaced_in_one_step_and_keeps_its_mode_and_its_link()
{
	mv "$CONFIG" "$BOOT/real.txt"
	ln -s real.txt "$CONFIG"
	chmod 640 "$BOOT/real.txt"
	exec 3<"$CONFIG"
	edit lcd6800
	same '[all]' "$(cat <&3)"
	same 'real.txt 640' "$(readlink "$CONFIG") $(stat -L -c %a "$CONFIG")"
	holds "[all]\n$ADDED\ndtoverlay=lcd6800\n"
}

# on_partition OPTIONS MESSAGE: the file and one copy of it fill 8 KiB
on_partition()
{
	# shellcheck disable=SC2016 # for the inner shell
	unshare -rm sh -ec 'mount -t tmpfs none "$1"; echo a=1 >"$1/config.txt"
		mount -o "remount,$2" "$1"
		"$3" --yes lcd6800 >/dev/null || echo "status $?"
		ls -A "$1"; cat "$1/config.txt"' - "$BOOT" "$1" "$SETUP" >"$DESTDIR/output" 2>&1
	holds "lcd6800-setup: cannot write to $BOOT: $2. Nothing was changed.\nstatus 1\nconfig.txt\na=1\n" \
		"$DESTDIR/output"
}

full_or_read_only_partition()
{
	on_partition size=4k 'No space left on device'
	on_partition size=8k 'No space left on device'
	on_partition ro 'Read-only file system'
	holds '' "$DESTDIR/calls"
}

test_the_right_config_txt_is_found()
{
	echo 'It has moved' >"$DESTDIR/boot/config.txt"
	"$SETUP" --yes lcd6800
	holds 'It has moved\n' "$DESTDIR/boot/config.txt"
	mv "$CONFIG" "$DESTDIR/boot"
	"$SETUP" --yes --remove
	holds '[all]\n' "$DESTDIR/boot/config.txt"
}

test_on_debian_the_line_outlasts_a_kernel_update()
{
	local custom=$DESTDIR/etc/default/raspi-firmware-custom

	given '# Use /etc/default/raspi-firmware-custom\n'
	"$SETUP" --yes lcd6800
	holds "$ADDED\n[all]\ndtoverlay=lcd6800\n" "$custom"
	contains dtoverlay=lcd6800 "$(cat "$CONFIG")"
	"$SETUP" --yes --remove
	holds '' "$custom"
}

test_config_does_nothing_else()
{
	given '# Use /etc/default/raspi-firmware-custom\n'
	SUDO_USER=nobody edit <<<$'1\n'
	edit --remove
	holds '' "$DESTDIR/calls"
	same '' "$(ls "$DESTDIR/etc/default")"
}

# answers ANSWERS SPEC
answers()
{
	given ''
	printf %b "$1" | "$SETUP" --yes >"$DESTDIR/output"
	same "dtoverlay=$2" "$(tail -n 1 "$CONFIG")"
}

test_it_asks_which_display_and_size()
{
	rm "$BOOT"/overlays/*
	answers '\n\n' lcd6800-backpack
	answers '0\n6\nx\n2\nbig\n21x4\n 20 X 4\r\n' lcd6800,display_width=20,display_height=4
	contains 'display_width=21: ' "$(cat "$DESTDIR/output")"
	answers '2\n16x1\n' lcd6800,display_height=1,split_row
	answers '2\n40x4\n' lcd6800,pin_en2=25
	answers '1\n40x4\n' lcd6800-backpack,pin_en2=1
	answers '3\n16x2' lcd6800-plate
	answers '4\n\n' lcd6800-aip31068
	answers '5\n08x02\n' lcd6800-st7032,aqm0802
}

test_it_offers_first_what_lcdcheck_finds()
{
	rm "$BOOT"/overlays/*
	stub lcdcheck "printf 'lcd6800-aip31068\tan AIP31068\nlcd6800-st7032,i2c-path=/i2c@3\tan ST7032\n'"
	answers '2\n8x2\n' lcd6800-st7032,i2c-path=/i2c@3,aqm0802
	contains $'1  an AIP31068\n  2  an ST7032\nOr one' "$(cat "$DESTDIR/output")"
	same 'lcdcheck --list' "$(head -n 1 "$DESTDIR/calls")"

	rmdir "$DESTDIR/sys/bus/i2c/devices/i2c-1"
	answers '4\n\n' lcd6800
	contains $'dtparam i2c_arm=on\nlcdcheck --list' "$(cat "$DESTDIR/calls")"
}

test_the_display_starts_at_once_and_gets_the_text()
{
	mkdir -p "$DESTDIR/sys/class/misc/lcd/device"
	ln -s /elsewhere/lcd@26 "$DESTDIR/sys/class/misc/lcd/device/of_node"
	touch "$DESTDIR/dev/lcd"

	contains 'The display is /dev/lcd1' "$("$SETUP" --yes lcd6800-backpack,hsm2004a,rom=a02)"
	holds 'lcd6800-backpack hsm2004a=true rom=a02\n' "$DESTDIR/loaded"
	holds '\fHello!' "$DESTDIR/dev/lcd1"
	holds '' "$DESTDIR/dev/lcd"

	: >"$DESTDIR/calls"
	contains 'The display is /dev/lcd1' "$("$SETUP" lcd6800-backpack,hsm2004a,rom=a02)"
	holds '' "$DESTDIR/calls"

	rm -r "$DESTDIR/sys/class/misc/lcd1"
	contains 'sudo reboot' "$(DEAD=1 "$SETUP" lcd6800-backpack,hsm2004a,rom=a02)"
	holds '' "$DESTDIR/dev/lcd"
}

test_an_overlay_that_it_loaded_is_swapped_and_removed()
{
	printf 'spi0-1cs\nlcd6800-backpack addr=0x26\n' >"$DESTDIR/loaded"
	"$SETUP" --yes lcd6800-backpack,raw
	contains 'The display is' "$("$SETUP" --yes lcd6800-backpack,wrap)"
	holds 'spi0-1cs\nlcd6800-backpack addr=0x26\nlcd6800-backpack wrap=true\n' "$DESTDIR/loaded"
	"$SETUP" --yes --remove lcd6800-backpack
	holds 'spi0-1cs\nlcd6800-backpack addr=0x26\n' "$DESTDIR/loaded"
}

test_otherwise_it_says_to_reboot()
{
	mkdir "$DESTDIR/proc/device-tree/auxdisplay" "$DESTDIR/sys/bus/i2c/devices/1-0020"
	contains 'sudo reboot' "$("$SETUP" --yes lcd6800)"
	contains 'sudo reboot' "$("$SETUP" --yes lcd6800-plate)"
	[ ! -e "$DESTDIR/loaded" ]

	contains $'may say why.\nReboot' "$(DEAD=1 "$SETUP" --yes lcd6800-backpack)"
	rm "$BOOT"/overlays/*
	contains 'lcd6800-st7032.dtbo is not in' "$("$SETUP" --yes lcd6800-st7032 2>&1)"
}

without_dtoverlay()
{
	rm "$DESTDIR/bin/dtoverlay"
	contains 'sudo reboot' "$("$SETUP" --yes lcd6800 2>&1)"
	holds '' "$DESTDIR/calls"
}

test_a_display_that_does_not_answer_is_an_error()
{
	"$SETUP" --yes lcd6800-backpack
	ln -sf /dev/full "$DESTDIR/dev/lcd1"
	rejects 1 '/dev/lcd1 does not answer' lcd6800-backpack
}

test_group_gpio_is_offered_to_a_user_who_lacks_it()
{
	stub getent
	# shellcheck disable=SC2016 # for the stub
	stub id 'case $2 in pi) echo pi gpio spi ;; *) echo $2 nogpio ;; esac'
	"$SETUP" --yes lcd6800-backpack
	SUDO_USER=pi "$SETUP" --yes lcd6800-backpack
	SUDO_USER=ann "$SETUP" lcd6800-backpack <<<n
	SUDO_USER=bob "$SETUP" lcd6800-backpack <<<y
	same 'usermod -aG gpio bob' "$(grep usermod "$DESTDIR/calls")"
}

test_the_manuals_examples_work()
{
	stub sudo 'exec "$@"'
	ln -s "$SETUP" "$DESTDIR/bin"
	"$TOP/tests/tools/examples" "$SETUP.1" >"$DESTDIR/examples"
	sh -e "$DESTDIR/examples" <<<$'y\ny'
	contains 'greeting=Good morning' "$(cat "$CONFIG.lcd6800-backup")"
	holds '[all]\n'
}

test_the_manuals_overlay_lines_are_accepted()
{
	local spec

	for spec in $(cd "$TOP" && grep -oh 'dtoverlay=lcd6800[-,=_a-z0-9]*[a-z0-9]' README.md docs/*.md |
		      sort -u); do
		given ''
		edit "$spec"
	done
	[ -n "$spec" ]
}

check_all on_a_pi
if command -v dtoverlay >/dev/null; then
	skip without_dtoverlay "this machine has it"
else
	check without_dtoverlay on_a_pi without_dtoverlay
fi
if unshare -rm true 2>/dev/null; then
	check full_or_read_only_partition on_a_pi full_or_read_only_partition
else
	skip full_or_read_only_partition "needs user namespaces"
fi
finish
