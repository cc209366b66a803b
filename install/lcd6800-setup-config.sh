# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Part of lcd6800-setup: edit config.txt, and leave every other byte alone.
#
# An "entry" is a display's dtoverlay= line with the dtparam= lines that go on
# from it. A comment marks each that is added here. One that it replaces is
# "retired": made a comment, to be brought back by --remove.

MARK='# Added by lcd6800-setup'
MARK_NEWLINE="$MARK, with the line break before this"
RETIRED='#lcd6800-setup# '

# Old firmware drops what is beyond column 78.
LINE_MAX=77
# Ends a loop of files that include each other
INCLUDE_DEPTH=8

# read_text FILE: set TEXT, which is empty if there is no such file
read_text()
{
	TEXT=
	[ -e "$1" ] || return 0
	[ -r "$1" ] || die "cannot read $1: run this with sudo"
	! IFS= read -r -d '' TEXT <"$1" ||
		die "$1 is not plain text. If an editor saved it as UTF-16, save it as UTF-8."
	[[ $TEXT != *$'\r'[!$'\r\n']* ]] ||
		die "$1 has a line that ends with CR alone. Save it with Unix or Windows line ends."
}

# trim LINE: set TRIMMED
trim()
{
	TRIMMED=${1#"${1%%[![:space:]]*}"}
	TRIMMED=${TRIMMED%"${TRIMMED##*[![:space:]]}"}
}

# as_our_spec VALUE: set OURS to a dtoverlay= line's value in our terms, or fail
as_our_spec()
{
	local name=${1%%[,:[:space:]]*}

	OURS=${1#"$name"}
	OURS=${OURS/#:/,}
	[[ $OURS == ,* ]] || OURS=

	# The firmware finds the file on a FAT partition, in any case.
	case ${name,,} in
	hd44780-lcd)		name=lcd6800 ;;
	hd44780-i2c-lcd)	name=lcd6800-i2c ;;
	esac
	OURS=${name,,}$OURS
	has_overlay "${name,,}"
}

# scan_overlay INDEX VALUE: begin an entry, if that is a display. One of scan's.
scan_overlay()
{
	open[retired]=
	as_our_spec "$2" || return 0

	examine "$OURS"
	open[retired]=$1 known[retired]=" $NAMES "
	ENTRY_SPEC[$1]=$OURS ENTRY_AS_WRITTEN[$1]=$2 ENTRY_LINES[$1]=$1
	ENTRY_FILTER[$1]=$FILTER ENTRY_RETIRED[$1]=$retired ENTRY_MARK[$1]=$mark
}

# scan_parameters INDEX VALUE: the board's own parameters may follow an overlay too
scan_parameters()
{
	local entry=${open[retired]} parameter own='' other='' IFS=,

	[ -n "$entry" ] || return 0
	for parameter in $2; do
		trim "${parameter%%=*}"
		if [[ ${known[retired]} == *" $TRIMMED "* ]]; then
			own=1
		else
			other=$parameter
		fi
	done
	[ -n "$own" ] || return 0

	ENTRY_SPEC[entry]+=,$2 ENTRY_AS_WRITTEN[entry]+=,$2 ENTRY_LINES[entry]+=" $1"
	[ -z "$other" ] || ENTRY_FAULT[entry]="line $(($1 + 1)) has '$other' among the display's parameters. Give it a dtparam= line of its own."
}

# Find the entries, which go by the index of their first line, and the last FILTER
scan()
{
	local i line retired mark='' open=('' '') known=('' '') space='[[:space:]]*'

	ENTRY_SPEC=() ENTRY_AS_WRITTEN=() ENTRY_LINES=() ENTRY_FILTER=() ENTRY_RETIRED=()
	ENTRY_MARK=() ENTRY_FAULT=() INCLUDES=() FILTER=
	for i in "${!LINE[@]}"; do
		retired=0
		[[ ${LINE[i]} != "$RETIRED"* ]] || retired=1
		trim "${LINE[i]#"$RETIRED"}"
		case $TRIMMED in
		"$MARK" | "$MARK_NEWLINE")	mark=$i; continue ;;
		esac
		trim "${TRIMMED%%[[:space:]]#*}"
		line=$TRIMMED

		if [[ $line == \[* ]]; then
			FILTER=${line,,}
			[[ $FILTER != '[all]' || $mark != $((i - 1)) ]] || continue
		elif [[ $line =~ ^include[[:space:]]+(.*) ]]; then
			[ "$FILTER" = '[none]' ] || INCLUDES+=("${BASH_REMATCH[1]}")
			FILTER='whatever that file ends with'
		elif [[ ${line,,} =~ ^(dt|device_tree_)(overlay|param)$space=$space ]]; then
			line=${line:${#BASH_REMATCH[0]}}
			case ${BASH_REMATCH[2]} in
			overlay)	scan_overlay "$i" "$line" ;;
			param)		scan_parameters "$i" "$line" ;;
			esac
		fi
		mark=
	done
}

# config_read FILE: set OLD to its text, and LINE to its lines with their ends
config_read()
{
	FILE=$1
	read_text "$FILE"
	OLD=$TEXT BOM='' EOL=$'\n' LINE=()
	[[ $OLD != $'\xef\xbb\xbf'* ]] || BOM=${OLD::3}
	[[ $OLD != *$'\r\n'* ]] || EOL=$'\r\n'

	# The here-string's own newline is taken off again.
	mapfile LINE <<<"${OLD#"$BOM"}"
	LINE[-1]=${LINE[-1]%$'\n'}
	[ -n "${LINE[-1]}" ] || unset 'LINE[-1]'
	scan
}

# Set NEW to the text of the lines as they are now
config_join()
{
	printf -v NEW %s "$BOM" "${LINE[@]}"
}

is_active()
{
	[[ ${ENTRY_RETIRED[$1]} = 0 && ${ENTRY_FILTER[$1]} != '[none]' ]]
}

entry_is_wanted()
{
	examine "${ENTRY_SPEC[$1]}"
	is_wanted
}

# check_includes FOLDER DEPTH: only one file is edited, so no other may have the display
check_includes()
{
	local name entry

	[ "$2" -lt $INCLUDE_DEPTH ] || return 0
	for name in "${INCLUDES[@]}"; do
		[ -f "$1/$name" ] || continue
		(
			config_read "$1/$name"
			for entry in "${!ENTRY_SPEC[@]}"; do
				! is_active "$entry" || ! entry_is_wanted "$entry" ||
					die "$FILE, which is included, sets up this display on line" \
					    "$((entry + 1)). Delete it there, or give --config $FILE"
			done
			check_includes "$1" $(($2 + 1))
		)
	done
}

# Set SPELT to the lines for SPEC
spell_entry()
{
	local line=dtoverlay=${SPEC%%,*} parameter IFS=,

	SPELT=
	for parameter in ${SPEC#"${SPEC%%,*}"}; do
		[ -n "$parameter" ] || continue
		if [ $((${#line} + 1 + ${#parameter})) -le $LINE_MAX ]; then
			line+=,$parameter
			continue
		fi
		SPELT+=$line$EOL
		line=dtparam=$parameter
		[ ${#line} -le $LINE_MAX ] || misused "${parameter%%=*} is too long for a line of" \
			"config.txt: it has ${#parameter} bytes with its name, and $((LINE_MAX - 8)) fit"
	done
	SPELT+=$line$EOL
}

erase_lines()
{
	local i

	for i in $1; do
		LINE[i]=
	done
}

# Take out an entry that was added here, with its mark and what came with that
delete_entry()
{
	local mark=${ENTRY_MARK[$1]} marked i rest='' next=''

	marked=${LINE[mark]}
	erase_lines "$mark ${ENTRY_LINES[$1]}"
	for ((i = $1; i < ${#LINE[@]}; i++)); do
		rest+=${LINE[i]}
		trim "${LINE[i]}"
		next=${next:-${TRIMMED%%#*}}
	done

	# Settings that were added since may rely on its [all].
	[[ $((mark + 1)) = "$1" || ${next:-[all]} != '[all]' ]] || LINE[mark + 1]=
	if [[ $marked == "$MARK_NEWLINE"* && -z $rest && $mark != 0 ]]; then
		LINE[mark - 1]=${LINE[mark - 1]%"$EOL"}
	fi
}

retire_entry()
{
	local i

	for i in ${ENTRY_LINES[$1]}; do
		LINE[i]=$RETIRED${LINE[i]}
	done
}

# Put SPELT where an entry is, which keeps the order of displays and of dtparam= lines
replace_entry()
{
	if [ -n "${ENTRY_MARK[$1]}" ]; then
		erase_lines "${ENTRY_LINES[$1]}"
		LINE[$1]=$SPELT
	elif [[ ${ENTRY_AS_WRITTEN[$1]} != "$SPEC" || ${#LINE[$1]} -gt $LINE_MAX ]]; then
		retire_entry "$1"
		LINE[$1]=$MARK$EOL$SPELT${LINE[$1]}
	fi
}

append_entry()
{
	local head=$MARK$EOL

	config_join
	[[ $NEW == "$BOM" || $NEW == *$'\n' ]] || head=$EOL$MARK_NEWLINE$EOL
	[ "$FILTER" = '[all]' ] || head+="[all]$EOL"
	LINE+=("$head$SPELT")
}

check_entry()
{
	[ -z "${ENTRY_FAULT[$1]:-}" ] || die "$FILE: ${ENTRY_FAULT[$1]}"
}

config_add()
{
	local entry placed=''

	spell_entry
	check_includes "$(dirname "$FILE")" 0

	for entry in "${!ENTRY_SPEC[@]}"; do
		is_active "$entry" || continue
		if ! entry_is_wanted "$entry"; then
			echo "Line $((entry + 1)) of $FILE is for another display, and stays:" \
			     "dtoverlay=${ENTRY_AS_WRITTEN[entry]}"
			[ -z "${ENTRY_MARK[entry]}" ] || echo "If you have no such display, run:" \
				"sudo lcd6800-setup --remove ${ENTRY_SPEC[entry]@Q}"
			continue
		fi

		check_entry "$entry"
		if [[ -z $placed && ${ENTRY_FILTER[entry]:-[all]} = '[all]' ]]; then
			replace_entry "$entry"
			placed=1
		elif [ -n "${ENTRY_MARK[entry]}" ]; then
			erase_lines "${ENTRY_MARK[entry]} ${ENTRY_LINES[entry]}"
		else
			retire_entry "$entry"
		fi
	done
	[ -n "$placed" ] || append_entry
}

config_remove()
{
	local entry i

	# Last first, so that each sees what will be left after it
	for entry in $(printf '%s\n' "${!ENTRY_SPEC[@]}" | tac); do
		entry_is_wanted "$entry" || continue
		if [ "${ENTRY_RETIRED[entry]}" = 1 ]; then
			for i in ${ENTRY_LINES[entry]}; do
				LINE[i]=${LINE[i]#"$RETIRED"}
			done
		elif [ -n "${ENTRY_MARK[entry]}" ]; then
			check_entry "$entry"
			delete_entry "$entry"
		fi
	done
}

STAGED=()

# stage FILE TEXT LIKE: write what is to become FILE beside it, with LIKE's mode
stage()
{
	local error

	STAGED+=("$1")
	error=$({ rm -f "$1.lcd6800-new" && printf %s "$2" >"$1.lcd6800-new" &&
		  sync "$1.lcd6800-new"; } 2>&1) ||
		die "cannot write to $(dirname "$1"): ${error##*: }. Nothing was changed."

	# FAT has neither modes nor owners.
	chmod -f --reference="$3" "$1.lcd6800-new" 2>/dev/null || :
	chown -f --reference="$3" "$1.lcd6800-new" 2>/dev/null || :
}

# config_stage FILE OLD NEW: do all that can fail for want of room
config_stage()
{
	local file

	file=$(realpath -m -- "$1")
	read_text "$file"
	[ "$TEXT" = "$2" ] || die "something else has just changed $1. Run this again."

	trap 'rm -f "${STAGED[@]/%/.lcd6800-new}" 2>/dev/null || :' EXIT
	[ ! -e "$file" ] || stage "$file.lcd6800-backup" "$2" "$file"
	stage "$file" "$3" "$file"
}

config_commit()
{
	local file

	for file in "${STAGED[@]}"; do
		mv -fT "$file.lcd6800-new" "$file" || die "cannot replace $file"
		sync "$(dirname "$file")"
		[[ $file != *.lcd6800-backup ]] || echo "The old file is kept as $file"
	done
}
