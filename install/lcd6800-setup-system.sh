# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Part of lcd6800-setup: all that touches the running system.

# A WS0010 takes half a second to start, and udev may be slow to load the driver.
START_TENTHS=50

has()
{
	command -v "$1" >/dev/null
}

# Set FOUND to what may be on I2C
search_i2c()
{
	has lcdcheck || return 0
	if [ ! -e "$ROOT/sys/bus/i2c/devices/i2c-1" ] && has dtparam &&
	   agrees "I2C is off. Switch it on until the next reboot, to look for the display?"; then
		dtparam i2c_arm=on || :
	fi
	# shellcheck disable=SC2034 # for the questions
	FOUND=$(lcdcheck --list </dev/null) || :
}

offer_group()
{
	local user=${SUDO_USER:-root} groups

	[ "$user" != root ] && getent group gpio >/dev/null && groups=$(id -nG "$user") || return 0
	[[ " $groups " != *" gpio "* ]] || return 0
	agrees "Add $user to group gpio, to use the display without sudo?" || return 0

	if usermod -aG gpio "$user"; then
		echo "$user is in group gpio from the next login."
	else
		echo "Could not add $user to group gpio. Use the display with sudo." >&2
	fi
}

# Unload those for the display that "dtoverlay" has loaded. The firmware's must stay.
unload_overlays()
{
	local loaded number name parameters

	has dtoverlay && loaded=$(dtoverlay -l 2>/dev/null | tac) || return 0
	while read -r number name parameters; do
		has_overlay "$name" || continue
		examine "$name${parameters:+,${parameters// /,}}"
		! is_wanted || dtoverlay -r "${number%:}" || :
	done <<<"$loaded"
}

# Whether the running kernel has a device in the display's place
place_is_taken()
{
	local place

	for place in $WANTED; do
		case $place in
		*@*)	! compgen -G "$ROOT/sys/bus/i2c/devices/*-00${place##*@}" >/dev/null ;;
		*)	[ ! -e "$ROOT/proc/device-tree$place" ] ;;
		esac || return 0
	done
	return 1
}

# Set DEVICE to the display's, if it is running
find_device()
{
	local dir place=${WANTED%% *}

	for dir in $(cd "$ROOT/sys/class/misc" 2>/dev/null && compgen -G 'lcd*'); do
		DEVICE=/dev/$dir
		dir=$(realpath -m "$ROOT/sys/class/misc/$dir/device/of_node")
		[[ $dir != *"$place" || ! -w $ROOT$DEVICE ]] || return 0
	done
	return 1
}

load_overlay()
{
	local words tenths

	IFS=, read -r -a words <<<"$SPEC"
	has dtoverlay && unload_overlays && ! place_is_taken && dtoverlay "${words[@]}" || return 1

	modprobe lcd6800 || :
	for ((tenths = 0; tenths < START_TENTHS; tenths++)); do
		! find_device || return 0
		sleep 0.1
	done
	echo "The overlay is loaded, but the display has not started."
	echo "Check its wires. \"sudo lcdcheck\" and \"dmesg\" may say why."
	return 1
}

start_display()
{
	local boot=${FILES[0]%/*}

	[ -n "$(find "$boot" -name "${SPEC%%,*}.dtbo" -print -quit)" ] ||
		echo "${SPEC%%,*}.dtbo is not in $boot yet. To install it: sudo make setup" >&2

	if ! { [ ${#CHANGED[@]} = 0 ] && find_device; } && ! load_overlay; then
		echo "Reboot to start the display: sudo reboot"
		echo "Then try: echo Hello >/dev/lcd"
	elif printf '\fHello!' | dd of="$ROOT$DEVICE" conv=notrunc,fsync status=none; then
		echo "The display is $DEVICE, and should now say \"Hello!\"."
		echo "If it is blank or shows boxes, adjust the contrast. Then try: sudo lcdcheck"
	else
		die "$DEVICE does not answer. Check the wires, then try: sudo lcdcheck --find"
	fi
}
