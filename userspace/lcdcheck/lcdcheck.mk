# SPDX-License-Identifier: GPL-2.0

lcdcheck: $(O)/lcdcheck

$(O)/obj/userspace/lcdcheck/%.o: TOOL_CFLAGS += $(GPIOD_CFLAGS)

$(O)/lcdcheck: $(call objects,$(wildcard lcdcheck/*.c lcdcheck/*/*.c model/*.c)) $(COMMON_OBJS)
	$(LINK) $(GPIOD_LIBS) -pthread
