# SPDX-License-Identifier: GPL-2.0
#
# Turns dtc's output into "/path/property = value" lines that do not depend on
# the board: cells are decimal, and a reference is &label, or else &node.

function decimal(hex,    i, n)
{
	for (i = 3; i <= length(hex); i++)
		n = n * 16 + index("0123456789abcdef", substr(hex, i, 1)) - 1
	return sprintf("%.0f", n)
}

function reference(phandle,    node)
{
	node = node_of[phandle]
	if (node in label_of)
		return "&" label_of[node]
	sub(/.*\//, "", node)
	return "&" node
}

function cells(key, value,    cell, count, i, stride, text)
{
	# Cells from one reference to the next
	stride = key ~ /gpios$/ ? 3 : key ~ /\/(pwms|backlight)$/ ? 4 : 0
	count = split(substr(value, 2, length(value) - 2), cell, " ")
	for (i = 1; i <= count; i++)
		text = text " " (stride && i % stride == 1 ? reference(cell[i]) : decimal(cell[i]))
	return "<" substr(text, 2) ">"
}

/\{$/ {
	if ($(NF - 1) != "/")
		path = path "/" $(NF - 1)
	next
}

/^\t*\};$/ {
	sub(/\/[^\/]*$/, "", path)
	next
}

/^\t/ {
	sub(/;$/, "")
	value = NF > 1 ? substr($0, index($0, "=") + 2) : "true"
	if ($1 == "phandle")
		node_of[substr(value, 2, length(value) - 2)] = path
	else if (path == "/__symbols__")
		label_of[substr(value, 2, length(value) - 2)] = $1
	else
		property[path "/" $1] = value
}

END {
	for (key in property) {
		value = property[key]
		print key, "=", value ~ /^</ ? cells(key, value) : value == "[00]" ? "\"\"" : value
	}
}
