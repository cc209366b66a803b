#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# What each overlay parameter does to the Pi 3's tree, in either order. They act
# before the overlay meets a tree, so on the Pi 4's only the defaults are tried.
# APPLY names another program with dtapply's arguments, such as the Pi's dtmerge.

here=$(dirname "$0")
# shellcheck source=tests/rig/common.sh
. "$here/../../rig/common.sh"
# shellcheck source=tests/rig/ktap.sh
. "$TOP/tests/rig/ktap.sh"
make_scratch

DTBS=$CACHE/linux-6.12/dtbs
PI3=bcm2837-rpi-3-b
PI4=bcm2711-rpi-4-b
export LC_ALL=C

flatten()
{
	dtc -q -I dtb -O dts "$1" | awk -f "$here/flatten.awk" | sort
}

# applies BOARD OVERLAY EXPECTED PARAMETER...: only the expected properties change
applies()
{
	"${APPLY:-$BUILD/pi/dtapply}" "$DTBS/$1.dtb" "$SCRATCH/out.dtb" "$BUILD/overlays/$2.dtbo" "${@:4}"
	same "$(comm -13 "$SCRATCH/$1" - <<<"$3")" "$(flatten "$SCRATCH/out.dtb" | comm -13 "$SCRATCH/$1" -)"
}

all_cases()
{
	cat "$here/$1.cases" "$here/settings.cases"
	case $1 in
	lcd6800 | lcd6800-i2c)			cat "$here/display.cases" ;;
	lcd6800-backpack | lcd6800-plate)	cat "$here/expander.cases" ;;
	esac
}

# The lines of the cases that hold parameters
list_cases()
{
	all_cases "$1" | grep '^[a-z]'
}

meets_case()
{
	local board=$1 overlay=$2 case=$3 expected forwards backwards

	expected=$(all_cases "$overlay" | WANTED=$case awk -f "$here/expect.awk" | sort)
	read -r -a forwards <<<"${case#defaults}"
	applies "$board" "$overlay" "$expected" "${forwards[@]}"

	[ ${#forwards[@]} -gt 1 ] || return 0
	mapfile -t backwards < <(printf '%s\n' "${forwards[@]}" | tac)
	applies "$board" "$overlay" "$expected" "${backwards[@]}"
}

meets_every_case()
{
	local case

	while read -r case; do
		echo "with $case:"
		meets_case "$1" "$2" "$case"
	done < <(list_cases "$2")
}

has_no_untried_parameter()
{
	same "$(fdtget -p "$BUILD/overlays/$1.dtbo" /__overrides__ | sort)" \
	     "$(list_cases "$1" | tr ' ' '\n' | sed 's/=.*//; /^defaults$/d' | sort -u)"
}

has_no_undocumented_parameter()
{
	local name

	for name in $(fdtget -p "$BUILD/overlays/$1.dtbo" /__overrides__); do
		grep -qF "\`$name\`" "$TOP/docs/overlay.md" || die "docs/overlay.md lacks $name"
	done
}

# Its lines must be the header's pins that its comments say they are.
example_applies_to_its_board()
{
	local tree=$SCRATCH/odroid.dtb bank=/soc/bus@c8834000/pinctrl@4b0/bank@4b0 names line pin

	# Debian compiles this board's tree without its labels.
	cp "$DTBS/meson-gxbb-odroidc2.dtb" "$tree"
	fdtput -p -t s "$tree" /__symbols__ gpio $bank

	dtc -@ -o "$SCRATCH/example.dtbo" "$TOP/dts/odroid-c2-example.dtso"
	fdtoverlay -i "$tree" -o "$SCRATCH/out.dtb" "$SCRATCH/example.dtbo"
	contains '/auxdisplay/rs-gpios = <&gpio 103 0>' "$(flatten "$SCRATCH/out.dtb")"

	mapfile -d '' names < <(fdtget -t bx "$tree" $bank gpio-line-names |
				sed 's/\([0-9a-f]\+\) \?/\\x\1/g' | xargs -0 printf %b)
	while read -r line pin; do
		same "J2 Header Pin$pin" "${names[line]}"
	done < <(sed -n 's/.*<&gpio \([0-9]*\) .* pin \([0-9]*\).*/\1 \2/p' "$TOP/dts/odroid-c2-example.dtso")
}

apply_defaults()
{
	"$BUILD/pi/dtapply" "$DTBS/$PI3.dtb" "$SCRATCH/out.dtb" "$BUILD/overlays/$1.dtbo"
}

picture_has_the_default_pins()
{
	local data rs enable bus pins i2c

	apply_defaults lcd6800
	read -r -a data < <(fdtget "$SCRATCH/out.dtb" /auxdisplay data-gpios)
	read -r -a rs < <(fdtget "$SCRATCH/out.dtb" /auxdisplay rs-gpios)
	read -r -a enable < <(fdtget "$SCRATCH/out.dtb" /auxdisplay enable-gpios)

	# SDA and SCL of the bus that the backpack is on
	apply_defaults lcd6800-backpack
	bus=$(flatten "$SCRATCH/out.dtb" | sed -n 's|/lcd@27/reg = .*||p')
	pins=$(dtc -q -I dtb -O dts "$SCRATCH/out.dtb" |
	       grep -B3 "phandle = <$(printf %#04x "$(fdtget "$SCRATCH/out.dtb" "$bus" pinctrl-0)")>")
	read -r -a i2c < <(sed -n 's/.*brcm,pins = <\(.*\)>;/\1/p' <<<"$pins")

	same "$(printf '%s\n' 'VSS GND' 'VDD 5 V' 'R/W GND' 'LED-A 5 V' 'LED-K GND' \
		"RS GPIO${rs[1]}" "E GPIO${enable[1]}" "DB4 GPIO${data[1]}" "DB5 GPIO${data[4]}" \
		"DB6 GPIO${data[7]}" "DB7 GPIO${data[10]}" 'VCC 5 V' 'LV 3.3 V' 'GND GND' \
		"LV1 GPIO$((i2c[0]))" "LV2 GPIO$((i2c[1]))" | sort)" \
	     "$(awk -f "$here/wires.awk" "$TOP/docs/wiring.svg" | sort)"
}

for board in $PI3 $PI4; do
	flatten "$DTBS/$board.dtb" >"$SCRATCH/$board"
done
for source in "$TOP"/dts/*-overlay.dts; do
	overlay=$(basename "$source" -overlay.dts)
	check "$overlay on $PI3" meets_every_case $PI3 "$overlay"
	check "$overlay on $PI4" meets_case $PI4 "$overlay" defaults
	check "$overlay has no untried parameter" has_no_untried_parameter "$overlay"
	check "$overlay has no undocumented parameter" has_no_undocumented_parameter "$overlay"
done
check "the ODROID-C2 example applies to its board" example_applies_to_its_board
check "the wiring picture has the default pins" picture_has_the_default_pins
finish
