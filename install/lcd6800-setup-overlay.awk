# SPDX-License-Identifier: GPL-2.0
#
# Part of lcd6800-setup: work out the tree that an overlay and its parameters
# make, as the firmware will. The input is the .dtbo, as decimal bytes.
#
# value[PATH] is a property: a text, or cells with spaces between. blame[PATH, N]
# is the parameter that set its Nth cell. A fragment's contents are under "body",
# and end up under "/tree" or, for an I2C bus, "/bus".

{
	for (i = 1; i <= NF; i++)
		byte[size++] = $i + 0
}

function word(at)
{
	return ((byte[at] * 256 + byte[at + 1]) * 256 + byte[at + 2]) * 256 + byte[at + 3]
}

function text(at,    result)
{
	while (byte[at])
		result = result sprintf("%c", byte[at++])
	return result
}

function padded(count)
{
	return int((count + 3) / 4) * 4
}

function read_property(path, name, at, count,    end, cells)
{
	if (path == "/__overrides__") {
		start_of[name] = at
		end_of[name] = at + count
		names = names " " name
	} else if (name == "phandle") {
		node_of[word(at)] = path
	} else if (count % 4 || (count && byte[at] && byte[at] < 128)) {
		value[path "/" name] = text(at)
	} else {
		for (end = at + count; at < end; at += 4)
			cells = cells " " word(at)
		value[path "/" name] = substr(cells, 2)
	}
}

# The header has the offsets of the tokens and of the names. Tokens 1 and 2 begin
# and end a node, and 3 is a property.
function read_overlay(    at, token, name, path)
{
	for (at = word(8); at < size && (token = word(at)) != 9; at += 4) {
		if (token == 1) {
			name = text(at + 4)
			at += padded(length(name) + 1)
			if (name ~ /^__(overlay|dormant)__$/ && path ~ /^\/fragment/) {
				fragment[++fragments] = path
				awake[path] = name == "__overlay__"
				name = "body"
			}
			path = name == "" ? "" : path "/" name
		} else if (token == 2) {
			sub(/\/[^\/]*$/, "", path)
		} else if (token == 3) {
			read_property(path, text(word(12) + word(at + 8)), at + 12, word(at + 4))
			at += 8 + padded(word(at + 4))
		}
	}
}

# Only the first is kept: the rest may follow from it.
function fault(message)
{
	if (first_fault == "")
		first_fault = message
}

# Returns -1 if it is none. The firmware would take 010 for 8.
function number(given,    digits, n)
{
	if (given ~ /^(0|[1-9][0-9]*)$/)
		return given + 0
	if (given !~ /^0[xX][0-9a-fA-F]+$/)
		return -1
	for (digits = tolower(substr(given, 3)); digits != ""; digits = substr(digits, 2))
		n = n * 16 + index("0123456789abcdef", substr(digits, 1, 1)) - 1
	return n
}

function is_on(given)
{
	if (given !~ /^(y|yes|on|true|1|n|no|off|false|0)$/)
		fault(parameter ": the value must be on or off, or be left out")
	return given !~ /^(n|no|off|false|0)$/
}

# A list such as +1-2=3!4: on, off, on if true, on if false
function switch_fragments(list, given,    how, path)
{
	while (match(list, /^.[0-9]+/)) {
		how = substr(list, 1, 1)
		path = "/fragment@" substr(list, 2, RLENGTH - 1)
		list = substr(list, RLENGTH + 1)
		awake[path] = how == "+" || (how != "-" && is_on(given) == (how == "="))
		woken_by[path] = parameter
	}
}

function set_cell(path, n, given,    cell, count, i)
{
	count = split(value[path], cell, " ")
	# The third cell of a GPIO is its polarity.
	cell[n] = path ~ /gpios$/ && n % 3 == 0 ? is_on(given) : number(given)
	if (cell[n] < 0)
		fault(parameter ": the value must be a whole number, with no sign or leading 0")

	value[path] = cell[1] ""
	for (i = 2; i <= count || i <= n; i++)
		value[path] = value[path] " " (cell[i] + 0)
	blame[path, n] = parameter
}

function set_text(path, given,    plain)
{
	plain = given
	gsub(/\\([abfnrtv\\'"]|x[0-9a-fA-F][0-9a-fA-F]|[0-7])/, "", plain)
	if (plain ~ /\\/)
		fault(parameter ": the firmware knows no such escape; for a backslash, write \\\\")
	if (given ~ /(^| )#| $/)
		fault(parameter ": config.txt may lose a space at the end or a #; write \\x20 or \\x23")
	value[path] = given
}

# A declaration is NAME, NAME:OFFSET or NAME?, and perhaps =LITERAL
function set_property(node, declaration, given,    part, path)
{
	if (split(declaration, part, "=") > 1) {
		if (declaration !~ /[:?]/ && !is_on(given))
			fault(parameter ": this cannot be switched off; leave it out")
		given = part[2]
	} else if (declaration !~ /[:?]/ && parameter !~ /=/) {
		fault(parameter ": needs a value, as in " parameter "=...")
	}

	path = node "/" part[1]
	if (split(path, part, ":") > 1)
		return set_cell(part[1], part[2] / 4 + 1, given)

	if (!sub(/\?$/, "", path))
		set_text(path, given)
	else if (is_on(given))
		value[path] = ""
	else
		delete value[path]
	blame[path, 1] = parameter
}

# Each is a list of a phandle, or 0 for fragments, and a declaration.
function set_parameter(overlay,    name, given, at, declaration)
{
	name = parameter
	given = sub(/=.*/, "", name) ? substr(parameter, length(name) + 2) : "true"
	if (!(name in start_of))
		return fault(overlay " has no parameter '" name "'. It has:" names)

	for (at = start_of[name]; at < end_of[name]; at += 5 + length(declaration)) {
		declaration = text(at + 4)
		if (word(at))
			set_property(node_of[word(at)], declaration, given)
		else
			switch_fragments(declaration, given)
	}
}

function merge(from, to,    body, path, inside, copy, cell, n, count)
{
	body = from "/body"
	for (path in value)
		if (index(path, body "/") == 1)
			inside[path]

	for (path in inside) {
		copy = to substr(path, length(body) + 1)
		value[copy] = value[path]
		count = split(value[path], cell, " ")
		for (n = 1; n == 1 || n <= count; n++)
			blame[copy, n] = blame[path, n] != "" ? blame[path, n] : woken_by[from]
	}
	awake[from] = 0
}

# Those that aim at the overlay itself come first.
function merge_fragments(    i, path)
{
	for (i = 1; i <= fragments; i++) {
		path = fragment[i]
		if (awake[path] && (path "/target") in value && value[path "/target"] in node_of)
			merge(path, node_of[value[path "/target"]])
	}

	for (i = 1; i <= fragments; i++) {
		path = fragment[i] "/target-path"
		if (!awake[fragment[i]])
			continue
		if (value[path] == "/" && blame[path, 1] == "") {
			merge(fragment[i], "/tree")
		} else {
			merge(fragment[i], "/bus")
			value["/bus/path"] = value[path]
			blame["/bus/path", 1] = blame[path, 1]
		}
	}
}

function apply(spec,    item, count, i)
{
	CONVFMT = "%.0f"
	read_overlay()
	count = split(spec, item, ",")
	for (i = 2; i <= count; i++) {
		parameter = item[i]
		set_parameter(item[1])
	}
	merge_fragments()
}
