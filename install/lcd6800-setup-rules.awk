# SPDX-License-Identifier: GPL-2.0
#
# Part of lcd6800-setup: judge the tree that $SPEC makes as the driver will, whose
# rules these are. tests/setup/driver_test.sh holds the two together. It prints:
#
#	the display's places: the end of its node's path, and of its expander's
#	the names of the overlay's parameters
#	what is wrong, if anything is

function has(name)
{
	return (lcd "/" name) in value
}

function get(name)
{
	return has(name) ? value[lcd "/" name] : ""
}

function refuse(path, reason)
{
	fault((blame[path, 1] != "" ? blame[path, 1] : "the default") ": " reason)
}

function forbid(name, when, reason)
{
	if (has(name) && when)
		refuse(lcd "/" name, reason)
}

function range(name, low, high, why)
{
	forbid(name, get(name) + 0 < low || get(name) + 0 > high,
	       name " must be from " low " to " high why)
}

function take_pin(pin, signal, by, last)
{
	if (pin > last)
		fault(by ": the pin must be from 0 to " last)
	else if (pin in signal_on && by != "")
		fault(by ": pin " pin " is taken by " signal_on[pin] taken_by[pin])
	else if (pin in signal_on)
		fault(taker[pin] ": pin " pin " is taken by " signal)
	signal_on[pin] = signal
	taker[pin] = by
	taken_by[pin] = by == "" ? "" : " (" by ")"
}

# Returns how many there are. The last of @signals goes with the last pin.
function take_pins(path, signals, last,    cell, signal, stride, count, n, i, at)
{
	stride = path ~ /gpios$/ ? 3 : 1
	count = path in value ? split(value[path], cell, " ") / stride : 0
	n = split(signals, signal, ",")
	for (i = 1; i <= count; i++) {
		at = stride == 1 ? i : 3 * i - 1
		take_pin(cell[at] + 0, signal[n > count ? n - count + i : n == 1 ? 1 : i],
			 blame[path, at], last)
	}
	return count
}

# Returns the number of controllers
function check_pins(    last, one, many)
{
	last = chip == "" ? 53 : get("compatible") ~ /mcp23017/ ? 15 : 7
	one = has("data-gpios") ? "-gpios" : "-bit"
	many = has("data-gpios") ? "-gpios" : "-bits"

	take_pins(lcd "/data" many, "DB0,DB1,DB2,DB3,DB4,DB5,DB6,DB7", last)
	take_pins(lcd "/rs" one, "RS", last)
	take_pins(lcd "/rw" one, "R/W", last)
	take_pins(lcd "/backlight" one, "the backlight", last)
	take_pins(lcd "/color-bits", "a colour of the backlight", last)
	take_pins(lcd "/button-bits", "a button", last)
	forbid("backlight", has("backlight-gpios"), "give pin_pwm or pin_bl, not both")
	take_pins("/tree/lcd6800-pwm/gpios", "the dimmer", last)
	forbid("readable", !has("rw" one), "R/W must be wired, and given as pin_rw")

	return take_pins(lcd "/enable" many, "E", last)
}

function check_size(chips,    rows, columns, shared)
{
	rows = get("display-height-chars") + 0
	columns = get("display-width-chars") + 0
	shared = rows > 2 && chips < 2

	range("display-height-chars", 1, 4)
	forbid("display-height-chars", chips == 2 && rows != 4, "with pin_en2 there must be 4 rows")
	range("display-width-chars", 1, shared ? 20 : rows == 1 ? 64 : 40,
	      shared ? " on " rows " rows, unless there is a pin_en2" : "")
	range("internal-buffer-width", columns, shared ? 40 - columns : 64)
	forbid("split-row", rows != 1 || columns % 2, "it needs display_height=1 and an even width")
}

function check_settings(    rom, key, count, i)
{
	range("execution-time-us", 10, 2000)
	range("bus-delay-ns", 0, 1000000)
	range("repair-interval-ms", 0, 86400000)
	range("backlight-timeout-ms", 0, 86400000)
	range("contrast", 0, 63)

	rom = get("character-rom")
	forbid("character-rom", rom !~ /^(a00|a02|european|cyrillic|st7032)$/,
	       "the ROM must be a00, a02, european, cyrillic or st7032")
	forbid("character-rom", rom ~ /a02|st7032/ && (get("compatible") get("controller")) ~ /ws0010/,
	       "a WS0010 does not have that ROM")

	count = split(get("linux,keycodes"), key, " ")
	for (i = 1; i <= count; i++)
		if (key[i] + 0 < 1 || key[i] + 0 > 767)
			fault(blame[lcd "/linux,keycodes", i] ": the code must be from 1 to 767")
}

# Returns the places
function check_places(    places, address, decimal)
{
	if (lcd ~ /^\/tree/) {
		forbid("name", get("name") !~ /^[A-Za-z][A-Za-z0-9._+-]*$/,
		       "the name must be a letter, then letters, digits or . _ + -")
		places = "/" (has("name") ? get("name") : "auxdisplay")
	}
	if (chip == "")
		return places

	address = value[chip "/reg"] + 0
	decimal = blame[chip "/reg", 1] ~ /=[1-9]/
	if (address < 1 || address > 127)
		refuse(chip "/reg", "the address must be from 0x01 to 0x7f")
	else if (decimal && address < 32)
		refuse(chip "/reg", "an address from i2cdetect needs 0x before it")
	if (blame["/bus/path", 1] != "" && value["/bus/path"] !~ /^[A-Za-z0-9\/@._+-]+$/)
		refuse("/bus/path", "that is not a path in a device tree")

	return sprintf("%s %s/lcd@%02x", places, value["/bus/path"], address)
}

END {
	apply(ENVIRON["SPEC"])

	# The display's node, and that of the chip that answers on I2C
	for (path in value) {
		if (path ~ /^\/(tree|bus)\/[^\/]*\/display-width-chars$/)
			lcd = path
		if (path ~ /^\/bus\/(lcd|gpio)@[^\/]*\/reg$/)
			chip = path
	}
	sub(/\/[^\/]*$/, "", lcd)
	sub(/\/[^\/]*$/, "", chip)

	check_size(check_pins())
	check_settings()
	print check_places()
	print names
	print first_fault
}
