#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# lcd6800-setup refuses exactly the values that the driver refuses. Each case
# becomes a node, by way of dtapply, and a guest tries to bind them all.
# CASES names another file of them.

here=$(dirname "$0")
# shellcheck source=tests/rig/common.sh
. "$here/../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

mapfile -t specs < <(grep '^lcd' "${CASES:-$here/values.cases}" | cut -f1)

# The phandles of the GPIO controller and the overlay are easy to tell from pins.
dtc -q -@ -o "$SCRATCH/base.dtb" <<'END'
/dts-v1/;
/ {
	gpio: gpio {
		phandle = <0x7700>;
	};

	i2c1: adapter {
		compatible = "lcd6800,sim-unplugged-i2c";
		panel-number = <5>;
	};
};
END

# node_for INDEX: the display's node, or its adapter's, named after the case. A
# simulated chip has 16 outputs, so GPIOs 16 to 31 go on a second one.
node_for()
{
	local words node=adapter lines=lcdsim0

	IFS=, read -r -a words <<<"${specs[$1]}"
	case ${words[0]} in
	lcd6800)	node=auxdisplay ;;
	lcd6800-i2c)	node=auxdisplay lines=lcdsim3 ;;
	esac

	"$BUILD/pi/dtapply" "$SCRATCH/base.dtb" "$SCRATCH/case.dtb" \
		"$BUILD/overlays/${words[0]}.dtbo" "${words[@]:1}"
	dtc -q -I dtb -O dts "$SCRATCH/case.dtb" | sed -n "/^\t$node {/,/^\t}/ {
		s/^\t$node/case-$1/; /phandle/d
		/gpios/ { s/0x77.. 0x1/\&lcdsim1 0x/g; s/0x77../\&$lines/g }; p }"
}

# A guest's files, with these nodes in its tree as well
mkdir -p "$SCRATCH/guest" "$SCRATCH/job"
ln -s "$BUILD"/guest/{root,6.12} "$SCRATCH/guest"
{
	cat "$BUILD/guest/nodes.dts"
	echo '/ {'
	for i in "${!specs[@]}"; do
		node_for "$i"
	done
	echo '};'
} >"$SCRATCH/guest/nodes.dts"

cp "$here/bind-cases" "$SCRATCH/job"
BUILD=$SCRATCH CACHE=$CACHE "$TOP/tests/rig/virt" -a "$SCRATCH/job" "/bind-cases ${#specs[@]}" \
	>"$SCRATCH/verdicts"

agree()
{
	local verdict said status=0 range=' ([a-z-]*) must be (from [0-9]* to [0-9]*)'

	verdict=$(sed -n "s/^case-$1 //p" "$SCRATCH/verdicts")
	said=$("$TOP/install/lcd6800-setup" --config "$SCRATCH/config.txt" "${specs[$1]}" 2>&1 <<<n) ||
		status=$?
	echo "$said"

	if [ $status != 2 ]; then
		contains 'Make this change?' "$said"
		same accepted "$verdict"
	elif [[ $said =~ :$range ]]; then
		contains "${BASH_REMATCH[1]}: " "$verdict"
		contains "${BASH_REMATCH[2]}" "$verdict"
	else
		contains must "$verdict"
	fi
}

touch "$SCRATCH/config.txt"
for i in "${!specs[@]}"; do
	check "${specs[i]}" agree "$i"
done
finish
