# SPDX-License-Identifier: GPL-2.0
#
# Abuse, on the debug kernel with two CPUs; and ioctl tests built as 32-bit programs.

STRESS_ROOT	:= $(GUEST)/stress
STRESS_BIN	:= $(STRESS_ROOT)/usr/local/bin
STRESS_TESTS	:= $(basename $(notdir $(wildcard tests/stress/*_test.c)))
COMPAT_ROOT	:= $(GUEST)/compat
COMPAT_BIN	:= $(COMPAT_ROOT)/usr/local/bin
COMPAT_TESTS	:= ioctl_test32 refusal_test32 read_test32 marquee_test32

$(STRESS_TESTS:%=$(STRESS_BIN)/%): $(STRESS_BIN)/%: $(GUEST)/obj/tests/stress/%.o \
				   $(GUEST)/obj/tests/stress/crowd.o $(GUEST_LIB)
	$(guest_link)

.PHONY: armhf-tools
armhf-tools:
	@tests/rig/need gcc-arm-linux-gnueabihf libc6-dev-armhf-cross

$(GUEST)/obj32/%.o: %.c $(HEADERS) $(UAPI_HEADER) $(BUILD)/host/font.h | $(KERNEL_SOURCE) armhf-tools
	@mkdir -p $(@D)
	$(CROSS32)gcc $(GUEST_CFLAGS) -O0 -g0 -c -o $@ $<

$(COMPAT_BIN)/%32: $(GUEST)/obj32/tests/kselftest/%.o $(GUEST_LIB:$(GUEST)/obj/%=$(GUEST)/obj32/%)
	@mkdir -p $(@D)
	$(CROSS32)gcc -s -static -pthread -o $@ $^

$(STRESS_ROOT)/modules/lcdoverlay.ko: $(wildcard tests/stress/overlay/*) $(CACHE)/linux-debug
	$(call kbuild,debug,tests/stress/overlay,overlay)
	$(DTC) -o $(@D)/plugged.dtbo tests/stress/overlay/plugged.dtso

FULL_SUITES	+= stress compat

$(RESULTS)/stress.tap: $(call virt_needs,debug) $(STRESS_TESTS:%=$(STRESS_BIN)/%) \
		       $(STRESS_ROOT)/modules/lcdoverlay.ko
	$(SUITE) tests/rig/virt -k debug -2 -a $(STRESS_ROOT) \
		'insmod /modules/lcdoverlay.ko; '$(call run_each,$(STRESS_TESTS))

$(RESULTS)/compat.tap: $(call virt_needs,debug) $(COMPAT_TESTS:%=$(COMPAT_BIN)/%)
	$(SUITE) tests/rig/virt -k debug -a $(COMPAT_ROOT) $(call run_each,$(COMPAT_TESTS))
