# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcd6800-setup(1). Options come from its --help.

_lcd6800_setup()
{
	local tool=$1 word=$2 previous=$3 words

	case $previous in
	-c | --config)
		compopt -o default 2>/dev/null
		;;
	*)
		words=$("$tool" --help | sed -n 's/^  -., \(--[a-z]*\).*/\1/p'
			echo lcd6800 lcd6800-{aip31068,backpack,i2c,plate,st7032})
		;;
	esac

	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -F _lcd6800_setup lcd6800-setup
