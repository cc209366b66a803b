# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Part of lcd6800-setup: the questions.

# Each is a spec, a tab and words, as "lcdcheck --list" prints them.
KINDS=(
	$'lcd6800-backpack\twith an I2C backpack: a small board with four pins on its back'
	$'lcd6800\twired straight to the GPIO header, on the pins that wiring.md shows'
	$'lcd6800-plate\tAdafruit\'s plate with five buttons'
	$'lcd6800-aip31068\ta Waveshare, Grove or DFRobot I2C module (AIP31068)'
	$'lcd6800-st7032\tan AQM0802 or AQM1602 I2C module (ST7032)'
)

# ask QUESTION DEFAULT: set ANSWER
ask()
{
	printf '%s ' "$1"
	read -r ANSWER || [ -n "$ANSWER" ] || { echo; return 1; }
	[ -t 0 ] || echo "$ANSWER"
	trim "${ANSWER,,}"
	ANSWER=${TRIMMED:-$2}
}

insist()
{
	ask "$@" || die "there was no answer, so nothing was changed. To be asked nothing," \
			"give --yes and an overlay."
}

agrees()
{
	[ -z "$YES" ] || return 0
	while ask "$1 [Y/n]" y; do
		case $ANSWER in
		y | yes)	return 0 ;;
		n | no)		return 1 ;;
		esac
	done
	return 1
}

ask_for_kind()
{
	local found=() kinds i

	[ -n "$CONFIG" ] || search_i2c
	[ -z "${FOUND:-}" ] || mapfile -t found <<<"$FOUND"
	kinds=("${found[@]}" "${KINDS[@]}")

	echo "Which display do you have?"
	[ ${#found[@]} = 0 ] || echo "Something answers on I2C. It may be:"
	for i in "${!kinds[@]}"; do
		[[ $i = 0 || $i != "${#found[@]}" ]] || echo "Or one that was not found:"
		printf '%3d  %s\n' $((i + 1)) "${kinds[i]#*$'\t'}"
	done

	ANSWER=
	until [[ $ANSWER =~ ^[1-9][0-9]?$ && $ANSWER -le ${#kinds[@]} ]]; do
		insist "Its number, from 1 to ${#kinds[@]}? [1]" 1
	done
	SPEC=${kinds[ANSWER - 1]%%$'\t'*}
}

# size_parameters COLUMNS ROWS: what to add to SPEC
size_parameters()
{
	case ${SPEC%%,*}:$1x$2 in
	*:16x2)			;;
	*-st7032:8x2)		echo ,aqm0802 ;;
	lcd6800:40x4)		echo ,pin_en2=25 ;;
	*-backpack:40x4)	echo ,pin_en2=1 ;;
	*:16x1)			echo ,display_height=1,split_row ;;
	*)			echo ",display_width=$1,display_height=$2" ;;
	esac
}

ask_for_size()
{
	local sized

	while insist "Its size, as columns x rows, such as 20x4? [16x2]" 16x2; do
		[[ $ANSWER =~ ^0*([0-9]+)\ *(x|\*|×)\ *0*([0-9]+)$ ]] || continue
		sized=$SPEC$(size_parameters "${BASH_REMATCH[1]}" "${BASH_REMATCH[3]}")
		examine "$sized"
		[ -n "$FAULTS" ] || break
		echo "$FAULTS"
	done
	SPEC=$sized
}

# Set SPEC
ask_for_display()
{
	ask_for_kind
	ask_for_size
}
