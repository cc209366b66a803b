# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl(1). Commands and options come from its --help.

_lcdctl_offer()
{
	mapfile -t COMPREPLY < <(compgen "$@")
}

# The command on the line so far
_lcdctl_command()
{
	local word

	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		if [[ $'\n'$1$'\n' == *$'\n'"$word"$'\n'* ]]; then
			echo "$word"
			return
		fi
	done
}

_lcdctl()
{
	local tool=$1 word=$2 previous=$3
	local modes=(display cursor blink backlight right-to-left shift-on-write
		     tall-font one-line wrap scroll raw)
	local commands command options words

	# bash splits --align=le and wrap=o into three words.
	[[ $word == = ]] && word=
	[[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}

	commands=$("$tool" --help | sed -n 's/^  \([a-z]\+\) .*/\1/p')
	command=$(_lcdctl_command "$commands")
	options=$("$tool" ${command:+"$command"} --help | sed -n 's/^  -., \(--[a-z-]*\).*/\1/p')

	case $previous in
	-f | --file)
		compopt -o filenames 2>/dev/null
		_lcdctl_offer -f -- "$word"
		return
		;;
	-d | --device)
		words=$(compgen -G '/dev/lcd*')
		;;
	-a | --align)
		words='left right center'
		;;
	-e | --encoding)
		words=$(iconv -l | tr -d /)
		word=${word^^}
		;;
	-B | --base)
		words='8 10 16'
		;;
	-[rcwnmsgioTN] | --row | --column | --width | --lines | --max | --step | --gap | \
	--interval | --for | --timeout | --name)
		;;
	*)
		if [[ $word == -* ]]; then
			words=$options
		elif [[ -z $command ]]; then
			words=$commands
		elif [[ $command == backlight || ($command == mode && $COMP_LINE == *="$word") ]]; then
			words='on off'
		elif [[ $command == color ]]; then
			words='red green blue yellow magenta cyan white black'
		elif [[ $command == status ]]; then
			words='host ip temp load memory time'
		elif [[ $command == mode ]]; then
			compopt -o nospace 2>/dev/null
			words=${modes[*]/%/=}
		fi
		;;
	esac

	_lcdctl_offer -W "$words" -- "$word"
}

complete -F _lcdctl lcdctl
