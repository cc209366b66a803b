#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# lcd6800.so in Debian's LCDd, with the sample configuration, on the guest's loopback.

# shellcheck source=tests/tools/display.sh
. /tests/tools/display.sh

SAMPLE=/usr/share/lcd6800/LCDd.conf
HEART='{000a1f1f0e040000}'
OPEN_HEART='{000a15110a040000}'
POINTER='{10181c1e1c181000}'

ip link set lo up
echo 'nobody:x:65534:65534::/:/bin/false' >>/etc/passwd
echo 'gpio:x:997:' >>/etc/group
echo '127.0.0.1 localhost' >/etc/hosts
mkdir -p /var/run

# The rows, with each glyph as {its dots}
drawn()
{
	{ simctl state "$node"; simctl rows "$node"; } | awk '
		/^glyph / { dots[count++] = $4 }
		sub(/^\|/, "") {
			sub(/ *\|$/, "")
			while (/<0.>/)
				sub(/<0.>/, "{" dots[used++] "}")
			print
		}'
}

shows()
{
	same "$(printf '%s\n' "$@")" "$(drawn)"
}

shows_part()
{
	contains "$1" "$(drawn)"
}

cursor_is()
{
	same "$1" "$(simctl state "$node" | grep -E '^(cursor|blink)' | xargs)"
}

# soon COMMAND...: it succeeds within LCDd's next few frames
soon()
{
	for _ in $(seq 15); do
		sleep 0.2
		! "$@" >/dev/null || return 0
	done
	"$@"
}

launch()
{
	/usr/sbin/LCDd -f -s 0 -c /etc/LCDd.conf 2>log &
	server=$!
	sleep 1
}

run_briefly()
{
	timeout 5 /usr/sbin/LCDd -f -s 0 -c /etc/LCDd.conf
}

# serve NODE [SED-SCRIPT]: LCDd on a fresh display, with the sample so edited
serve()
{
	start "$1"
	sed "${2:-}" $SAMPLE >/etc/LCDd.conf
	launch
}

# LCDd frees its clients in its signal handler, so none may be leaving just then.
quit()
{
	[ -z "$server" ] || { kill "$server" && wait "$server"; }
	exec 3>&-
	server=
}

# Be a client with one screen.
connect()
{
	rm -f requests
	mkfifo requests
	nc 127.0.0.1 13666 <requests >replies 2>&1 &
	exec 3>requests
	say hello 'screen_add s' 'screen_set s -heartbeat off'
	widgets=0
}

say()
{
	printf '%s\n' "$@" >&3
}

# widget TYPE ARGUMENTS, which are a format for printf
widget()
{
	widgets=$((widgets + 1))
	# shellcheck disable=SC2059
	say "widget_add s w$widgets $1" "$(printf "widget_set s w$widgets $2")"
}

# Each test leaves no server, and no rule of the controller broken.
tidily()
{
	trap 'quit; [ -z "$node" ] || simctl stop "$node" || exit 1' EXIT
	"$1"
}

test_text_fills_every_size_and_bus()
{
	local name cols height expected

	for name in size-8x1:8:1 size-16x1-split:16:1 size-40x2:40:2 size-40x4:40:4 \
		    lcd-20x4-8bit:20:4 lcd-20x4-i2c:20:4; do
		height=${name##*:} name=${name%:*} cols=${name#*:}
		serve "${name%:*}"
		connect
		widget string "1 1 first"
		widget string "$((cols - 1)) $height {cut off}"
		expected=$(printf "%${cols}s" cu)
		case $height in
		1)	soon shows "first${expected#     }" ;;
		2)	soon shows first "$expected" ;;
		4)	soon shows first '' '' "$expected" ;;
		esac
		contains "wid $cols hgt $height cellwid 5 cellhgt 8" "$(cat replies)"
		quit
		simctl stop "$node"
	done
	node=
}

test_text_is_latin_1_even_in_raw_mode()
{
	serve lcd-16x2
	connect
	widget string '1 1 {Gr\374\337e 5\260C}'
	soon shows 'Gr<f5><e2>e 5<df>C'
	printf '\033%%@' >/dev/lcd
	widget string '1 2 \344'
	soon shows 'Gr<f5><e2>e 5<df>C' '<e1>'
	# ABI 1 has no way but to switch raw mode off.
	quit
	printf '\f\303\274' >/dev/lcd
	[ "${LCD_ABI:-}" = 1 ] || glass '<c3><bc>'
}

test_every_byte_takes_one_cell_and_none_is_obeyed()
{
	serve lcd-16x2 /^Charset/d
	connect
	widget string '1 1 {a\033[L-\014\001\010\177\205\240\255z}'
	widget string '1 2 {\033[2J\377}'
	soon shows 'a [L-      -z' ' [2J{000a0011110f010e}'
	state 'backlight on'
}

# in_charset SED-SCRIPT BYTES ROW
in_charset()
{
	serve lcd-16x2 "$1"
	connect
	widget string "1 1 {$2}"
	soon shows "$3"
	quit
	simctl stop "$node"
	node=
}

test_the_samples_charset_has_the_block_and_the_arrows()
{
	in_charset '' '\377\032\033\176\177\020\237\260\344' '<ff>~<7f>~<7f><10><9f><df><e1>'
}

test_code_pages_and_rom_codes()
{
	local be='{1f10101e11111e00}' ya='{00000f110f091100}'

	in_charset 's/=hd44780/=CP1251/' '\300\301\377\033\230\001z' "A$be$ya<7f>? z"
	in_charset 's/=hd44780/=koi8-r/' '\341\342\321' "A$be$ya"
	in_charset 's/=hd44780/=rom/' '~\032\260\344\001z' '~<1a><b0><e4> z'
}

test_a_charset_that_cannot_serve_is_refused()
{
	local name

	start lcd-16x2
	for name in utf-8 utf-16 klingon; do
		sed "s/=hd44780/=$name/" $SAMPLE >/etc/LCDd.conf
		refuses "lcd6800: Charset=$name must be latin1, hd44780" run_briefly
	done
}

test_horizontal_bars_are_true_to_the_dot()
{
	serve lcd-20x4
	connect
	widget hbar '1 1 11'
	widget hbar '2 2 2'
	widget hbar '3 3 8'
	widget hbar '19 4 9'
	soon shows '<ff><ff>{1010101010101010}' ' {1818181818181818}' '  <ff>{1c1c1c1c1c1c1c1c}' \
		"$(printf %18s '')<ff>{1e1e1e1e1e1e1e1e}"
}

test_vertical_bars_of_all_heights_leave_room_for_the_heartbeat()
{
	local x bars='{000000000000001f}{0000000000001f1f}{00000000001f1f1f}{000000001f1f1f1f}'

	bars="$bars{0000001f1f1f1f1f}{00001f1f1f1f1f1f}{001f1f1f1f1f1f1f}<ff><ff><ff>"
	serve lcd-16x2
	connect
	for x in 1 2 3 4 5 6 7 8 9; do
		widget vbar "$x 2 $x"
	done
	widget vbar '10 2 999'
	say 'screen_set s -heartbeat on'
	soon shows "        {000000000000001f}<ff>     $HEART" "$bars"
	soon shows "        {000000000000001f}<ff>     $OPEN_HEART" "$bars"
}

test_drawing_off_the_screen_harms_nothing()
{
	serve lcd-16x2
	connect
	widget icon '16 2 FF'
	widget icon '2147483647 1 FF'
	widget icon '0 0 HEART_OPEN'
	widget icon '1 99 PLAY'
	widget vbar '1 2147483647 2147483647'
	widget vbar '99 2 8'
	widget hbar '2147483647 1 2147483647'
	widget num '2147483647 8'
	widget scroller '1 3 16 9 v 1 below'
	say 'screen_set s -cursor on -cursor_x 16 -cursor_y 2' 'screen_set s -cursor off'
	soon shows '' "$(printf %15s ''){10181c1e1c181000}"
}

test_icons()
{
	local icon a='{10181c1e1c181000}' b='{0103070f07030100}' bar='{1818181818181818}'

	serve lcd-16x2
	connect
	widget icon '1 1 STOP'
	for icon in BLOCK_FILLED:'<ff>' HEART_OPEN:"$OPEN_HEART" HEART_FILLED:"$HEART" \
		    ARROW_UP:'{040e150404040400}' ARROW_DOWN:'{04040404150e0400}' \
		    ARROW_LEFT:'<7f>' ARROW_RIGHT:'~' CHECKBOX_OFF:'{001f1111111f0000}' \
		    CHECKBOX_ON:'{0000010214080000}' CHECKBOX_GRAY:'{150a150a150a150a}' \
		    SELECTOR_AT_LEFT:"$a" SELECTOR_AT_RIGHT:"$b" ELLIPSIS:'{0000000000001500}' \
		    STOP:'{001f1f1f1f1f0000}' PAUSE:"$bar$bar" PLAY:"$a" FF:"$a$a" PLAYR:"$b" \
		    FR:"$b$b" NEXT:"$a|" PREV:"|$b" REC:'{000e1f1f1f0e0000}'; do
		say "widget_set s w1 1 1 ${icon%%:*}"
		soon shows "${icon#*:}"
	done
}

# figures COLUMNS ROW...: [ and ] are uprights; ", _ and = are bars above, below and both
figures()
{
	local columns="$1"

	shift
	same "$(printf '%s\n' "$@")" "$(drawn | sed 's/{0707070707070707}/[/g
		s/{1c1c1c1c1c1c1c1c}/]/g; s/{1f1f000000000000}/"/g; s/{0000000000001f1f}/_/g
		s/{1f1f000000001f1f}/=/g; s/{00000000000e0e0e}/./g' | cut -c "$columns")"
}

test_big_numbers()
{
	local digit

	serve size-40x2
	connect
	for digit in 0 1 2 3 4 5 6 7 8 9 10; do
		widget num "$((1 + 3 * digit)) $digit"
	done
	soon figures 1- '["]  ]==]==][_][==[==""][=][=].' \
			'[_]  ][____]  ]__][_]  ][_]__].'
}

test_big_numbers_on_one_row_are_plain()
{
	serve size-16x1
	connect
	widget num '1 4'
	widget num '4 10'
	widget num '5 2'
	soon shows ' 4 : 2'
}

test_big_numbers_give_their_slots_back()
{
	local x

	serve lcd-16x2
	connect
	widget num '1 2'
	widget num '4 10'
	soon figures 1- '==].' '[__.'
	say 'widget_del s w1' 'widget_del s w2'
	for x in 1 2 3 4 5 6 7; do
		widget vbar "$x 2 $x"
	done
	soon shows_part '{00001f1f1f1f1f1f}{001f1f1f1f1f1f1f}'
}

test_the_lcdproc_clients_big_clock()
{
	serve lcd-20x4
	date -s 12:45:00
	lcdproc BigClock '!CPU' '!Iface' '!Memory' '!Load' '!TimeDate' '!MiniClock' >client.log 2>&1
	soon figures 1-13 '  ]""] [ ][""' '  ]__] [_][__' '  ][     ]  ]' '  ][__   ]__]'
}

test_cursor()
{
	serve lcd-16x2
	connect
	say 'screen_set s -cursor under -cursor_x 3 -cursor_y 2'
	soon cursor_is 'cursor 1 2'
	say 'screen_set s -cursor block -cursor_x 16 -cursor_y 1'
	soon cursor_is 'blink 0 15'
	say 'screen_set s -cursor on'
	soon cursor_is 'cursor 0 15 blink 0 15'
	say 'screen_set s -cursor off'
	soon cursor_is ''
}

test_backlight()
{
	serve lcd-16x2
	connect
	say 'backlight off'
	soon state 'backlight off'
	say 'backlight on'
	soon state 'backlight on'
}

pwm_is()
{
	same "pwm $1" "$(simctl state "$node" | grep ^pwm)"
}

# dims SED-SCRIPT ON OFF: the duty cycles
dims()
{
	serve backlight-dimmed "$1"
	connect
	say 'backlight off'
	soon pwm_is "$3"
	say 'backlight on'
	soon pwm_is "$2"
	quit
	simctl stop "$node"
	node=
}

test_brightness_and_off_brightness()
{
	dims 's/^#Brightness.*/Brightness=1/' 1 0
	dims 's/^#Off/Off/' 100 10
	dims 's/^#Brightness.*/Brightness=600/; s/^#Off/Off/' 60 10
	# The level stays as it was.
	dims 's/^#Brightness.*/Brightness=50%/' 60 0
	contains 'lcd6800: Brightness=50% is ignored: it must be from 0 to 1000' "$(cat log)"
}

test_a_backlight_that_cannot_dim_still_goes_off()
{
	serve lcd-16x2 's/^#Off/Off/'
	connect
	say 'backlight off'
	soon state 'backlight off'
}

abi_3_the_backlight_times_out_and_is_woken()
{
	serve lcd-16x2
	connect
	say 'backlight on'
	echo 2000 >/sys/class/misc/lcd/backlight_timeout_ms
	sleep 3
	state 'backlight off'
	say 'backlight off'
	sleep 0.5
	say 'backlight on'
	soon state 'backlight on'
}

press()
{
	simctl press "$node" "$1"
	sleep 1
}

# point_at ENTRY BUTTON: which entries lie between depends on how LCDd was built
point_at()
{
	for _ in 1 2 3 4; do
		press "$2"
		! shows_part "$POINTER$1" >/dev/null || return 0
	done
	shows_part "$POINTER$1"
}

abi_3_the_plates_buttons_work_the_menus()
{
	local event

	start lcd-16x2-plate
	# As udev does
	event=$(echo /sys/class/misc/lcd/device/input/input*/event*)
	ln -sf "${event##*/}" /dev/input/lcd6800-buttons
	/recipe Menus </lcdproc.md | cat $SAMPLE - >/etc/LCDd.conf
	launch
	connect
	say 'client_set -name Tea' 'menu_add_item "" milk checkbox Milk' \
		'menu_add_item "" green action Green'
	widget string '1 1 idle'
	soon shows idle
	press select
	soon shows_part "${POINTER}Options"
	point_at Tea down
	press right
	press left
	contains 'menuevent update milk on' "$(cat replies)"
	point_at Green down
	press right
	contains 'menuevent select green' "$(cat replies)"
	press select
	point_at Options up
	press select
	soon shows idle
}

test_a_display_without_a_backlight_ignores_it()
{
	serve size-16x2
	connect
	say 'backlight off' info
	widget string '1 1 dark'
	soon shows dark
	contains 'lcd6800 1.' "$(cat replies)"
}

test_a_still_screen_sends_nothing_and_is_mended_after_another_program()
{
	local before

	serve lcd-16x2
	connect
	widget icon '1 1 HEART_OPEN'
	soon shows "$OPEN_HEART"
	before=$(simctl state "$node")
	sleep 2
	same "$before" "$(simctl state "$node")"
	printf '\033cscribble' >/dev/lcd
	soon shows "$OPEN_HEART"
}

test_goodbye_stays_on_the_glass()
{
	serve lcd-20x4-i2c 's/^WaitTime.*/GoodBye=Bye/'
	quit
	shows Bye
}

test_device_names_the_display()
{
	simctl start lcd-20x4 >/dev/null
	serve lcd-second 's|/dev/lcd|&1|; s/^WaitTime.*/GoodBye=second/'
	quit
	simctl stop lcd-20x4
	shows second
}

test_the_section_may_have_any_name()
{
	local section

	simctl start lcd-20x4 >/dev/null
	for section in '[front]\nFile=lcd6800.so' '[front]\nFile=lcd6800.so\n[lcd6800]'; do
		serve lcd-second "s|/dev/lcd|&1|; s/^WaitTime.*/GoodBye=second/
				  s/^Driver=.*/Driver=front/; s/^.lcd6800.$/$section/"
		quit
		shows second
		simctl stop "$node"
	done
	node=lcd-20x4
}

test_a_wrong_device_is_explained_in_lcdds_terms()
{
	local output

	sed 's/^Driver=.*/Driver=front/; s/^.lcd6800.$/[front]\nFile=lcd6800.so/
	     s|/dev/lcd|/dev/null|' $SAMPLE >/etc/LCDd.conf
	output=$(run_briefly 2>&1) && return 1
	contains 'front: /dev/null: not an lcd6800 display' "$output"
	contains "Device= in LCDd.conf's [front]" "$output"
	same '' "$(echo "$output" | grep -e ' -d')"
}

test_a_missing_display_is_explained()
{
	refuses 'lcd6800: /dev/lcd: no such display, though the lcd6800 module is loaded' \
		timeout 5 /usr/sbin/LCDd -f -s 0 -c $SAMPLE
}

test_an_unbound_display_is_reported_once_and_taken_up_again()
{
	serve lcd-16x2
	connect
	widget string '1 1 back'
	soon shows back
	simctl stop "$node"
	sleep 2
	start lcd-16x2
	# As udev does
	chgrp gpio /dev/lcd
	chmod 660 /dev/lcd
	soon shows back
	same 1 "$(grep -c 'lcd6800: /dev/lcd: No such device' log)"
}

# Only in the background does LCDd reload. Here it has no right to the display.
test_sighup_reloads_the_settings()
{
	local daemon

	start backlight-dimmed
	sed 's/^Group=.*/Group=none/' $SAMPLE >/etc/LCDd.conf
	/usr/sbin/LCDd -s 0 -c /etc/LCDd.conf >log 2>&1
	daemon=$(pidof LCDd)
	# shellcheck disable=SC2064 # the number is known now
	trap "kill $daemon; sleep 1; simctl stop $node" EXIT
	contains 'lcd6800: Group=none is ignored: there is no such group' "$(cat log)"
	connect
	widget string '1 1 \300'
	soon shows_part '{'
	sed -i 's/=hd44780/=cp1251/; s/^#Brightness.*/Brightness=300/' /etc/LCDd.conf
	kill -HUP "$daemon"
	soon shows A
	soon pwm_is 30
}

sudo()
{
	"$@"
}

systemctl()
{
	same 'restart lcdproc' "$*"
	launch
}

test_recipe()
{
	start lcd-20x4
	# shellcheck source=/dev/null
	. /recipe.sh >client.log 2>&1
	for _ in $(seq 12); do
		sleep 3
		rows
	done >seen
	contains '<ff><ff> CPU' "$(cat seen)"
	contains 'Up   0 days' "$(cat seen)"
}

check_all tidily
for name in the_backlight_times_out_and_is_woken the_plates_buttons_work_the_menus; do
	if [ "${LCD_ABI:-3}" -ge 3 ]; then
		check $name tidily abi_3_$name
	else
		skip $name "a driver of ABI $LCD_ABI lacks this"
	fi
done
finish
