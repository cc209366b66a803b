# SPDX-License-Identifier: GPL-2.0
#
# Prints the properties that the case named by the variable "wanted" expects

/^[^\t#]/ {
	applies = $0 == "defaults" || $0 == wanted
}

/^\t/ && applies {
	key = ($1 ~ /^\// ? "" : "/auxdisplay/") $1
	value = substr($0, index($0, " = ") + 3)
	if (value != "none") {
		property[key] = value
		next
	}
	for (old in property)
		if (index(old, key) == 1)
			delete property[old]
}

END {
	for (key in property)
		print key, "=", property[key]
}
