# SPDX-License-Identifier: GPL-2.0

examples: $(O)/examples/battery

$(O)/examples/battery: $(call objects,examples/battery.c)
	@mkdir -p $(@D)
	$(LINK)
