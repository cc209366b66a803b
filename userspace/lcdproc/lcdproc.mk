# SPDX-License-Identifier: GPL-2.0

lcdproc: $(O)/lcd6800.so

$(O)/obj/pic/%.o: TOOL_CFLAGS += -fPIC -fvisibility=hidden
$(O)/obj/pic/%.o: %.c $(TOP)/Makefile | $(UAPI_HEADER)
	@mkdir -p $(@D)
	$(COMPILE)

$(O)/lcd6800.so: TOOL_LDFLAGS := -shared -Wl,-z,nodelete
$(O)/lcd6800.so: $(patsubst %.c,$(O)/obj/pic/%.o,$(wildcard lcdproc/*.c) common/big.c common/device.c)
	$(LINK)
