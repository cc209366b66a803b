// SPDX-License-Identifier: GPL-2.0
/* The driver's section of LCDd.conf */

#include <stdlib.h>

#include "common/device.h"
#include "settings.h"

static const char *find_section(const struct lcdd_driver *drv)
{
	unsigned int i;

	for (i = 0; i + 1 < ARRAY_SIZE(drv->members); i++)
		if (drv->members[i].get_info == lcd6800_get_info)
			return drv->members[i + 1].name;

	return NAME;
}

/* Release 1.1.0 read [lcd6800] under any name, so that still counts. */
static const char *get(const struct settings *settings, const char *key, const char *fallback)
{
	return config_get_string(settings->section, key, 0,
				 config_get_string(NAME, key, 0, fallback));
}

static int get_brightness(struct settings *settings, const char *key, int fallback)
{
	const char *text = get(settings, key, NULL);
	char *end;
	long value;

	if (!text)
		return fallback;

	value = strtol(text, &end, 10);
	if (end == text || *end || value < 0 || value > PROMILLE) {
		report(LCDD_WARNING, "%s: %s=%s is ignored: it must be from 0 to %d.",
		       settings->section, key, text, PROMILLE);
		return fallback;
	}
	settings->dims = true;

	return value;
}

/* Return 0, or -1 having reported why. */
int settings_read(struct settings *settings, const struct lcdd_driver *drv)
{
	const char *charset;

	*settings = (struct settings){ .section = find_section(drv) };
	settings->device = get(settings, "Device", DEFAULT_DEVICE);
	settings->group = get(settings, "Group", "");
	settings->brightness[false] = get_brightness(settings, "OffBrightness", 0);
	settings->brightness[true] = get_brightness(settings, "Brightness", PROMILLE);

	charset = get(settings, "Charset", DEFAULT_CHARSET);
	if (charset_load(&settings->charset, charset)) {
		report(LCDD_ERROR, "%s: Charset=%s must be latin1, hd44780, rom, or a code page with one byte for each character, such as cp1251.",
		       settings->section, charset);
		return -1;
	}

	return 0;
}
