// SPDX-License-Identifier: GPL-2.0
/*
 * Does for the emulated Pi what the firmware does for a dtoverlay= line.
 *
 * libfdt's fdt_overlay_apply() will not do: parameters have to act after
 * references are resolved, and before fragments are merged.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "dtapply.h"

int main(int argc, char **argv)
{
	void *base, *overlay;

	if (argc < 4) {
		fputs("usage: dtapply BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...\n",
		      stderr);
		return 2;
	}
	base = tree_load(argv[1]);
	overlay = tree_load(argv[3]);

	overlay_resolve(overlay, base);
	for (int i = 4; i < argc; i++) {
		char *value = argv[i];
		const char *name = strsep(&value, "=");

		overlay_set_parameter(overlay, name, value ?: "true");
	}
	overlay_merge(overlay, base);

	tree_save(base, argv[2]);
	free(overlay);
	free(base);
	return 0;
}
