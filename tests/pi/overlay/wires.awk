# SPDX-License-Identifier: GPL-2.0
#
# Prints "SIGNAL USE" for each wire from the Pi's header in docs/wiring.svg, such
# as "RS GPIO20". It goes by where the wire is drawn, and its label must agree.

BEGIN {
	FS = "[\"<>]"
	split("3.3 V,5 V,2,5 V,3,GND,4,14,GND,15,17,18,27,GND,22,23,3.3 V,24,10,GND," \
	      "9,25,11,8,GND,7,0,1,5,GND,6,12,13,GND,19,16,26,20,GND,21", header, ",")
}

$2 == "circle id=" {
	circle_at[$5 " " $7] = $3
}

$3 == "wire" && $10 ~ /^text/ {
	label[$7] = $15
}

END {
	for (path in label) {
		count = split(path, point, " ?[MLC]| ")
		pin = circle_at[point[2] " " point[3]]
		sub(/.*-/, "", pin)
		use = header[pin] ~ /^[0-9]+$/ ? "GPIO" header[pin] : header[pin]
		print circle_at[point[count - 1] " " point[count]], use
		if (label[path] != "pin " pin ", " use)
			print "pin", pin, "is labelled", label[path]
	}
}
