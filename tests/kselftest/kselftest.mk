# SPDX-License-Identifier: GPL-2.0
#
# Tests of the module in a guest. Each NAME_test.c is a program of its own.

HARNESS		:= -I$(KERNEL_SOURCE)/tools/testing/selftests
UAPI_HEADER	:= $(BUILD)/include/linux/lcd6800.h
GUEST_CFLAGS	:= $(TEST_CFLAGS) $(HARNESS) -I$(BUILD)/include -I$(BUILD)/host -pthread
GUEST_LIB	:= $(patsubst %.c,$(GUEST)/obj/%.o,$(wildcard tests/kselftest/lib/*.c) $(MODEL))
KSELFTESTS	:= $(basename $(notdir $(wildcard tests/kselftest/*_test.c)))

define guest_link
@mkdir -p $(@D)
$(CROSS)gcc -s -pthread -o $@ $^
endef

$(UAPI_HEADER): driver/uapi/lcd6800.h
	install -D -m 644 $< $@

$(GUEST)/obj/%.o: %.c $(HEADERS) $(UAPI_HEADER) $(BUILD)/host/font.h | $(KERNEL_SOURCE) rig-tools
	@mkdir -p $(@D)
	$(CROSS)gcc $(GUEST_CFLAGS) -O1 -g0 -c -o $@ $<

$(KSELFTESTS:%=$(GUEST_BIN)/%): $(GUEST_BIN)/%: $(GUEST)/obj/tests/kselftest/%.o $(GUEST_LIB)
	$(guest_link)

$(GUEST_BIN)/simctl: $(GUEST)/obj/tests/kselftest/tools/simctl.o $(GUEST_LIB)
	$(guest_link)

guest-programs: $(KSELFTESTS:%=$(GUEST_BIN)/%) $(GUEST_BIN)/simctl

# The objects are those of the compat suite.
GUEST_BIN32	:= $(GUEST)/root32/usr/local/bin

$(KSELFTESTS:%=$(GUEST_BIN32)/%): $(GUEST_BIN32)/%: $(GUEST)/obj32/tests/kselftest/%.o \
				  $(GUEST_LIB:$(GUEST)/obj/%=$(GUEST)/obj32/%)
	@mkdir -p $(@D)
	$(CROSS32)gcc -s -static -pthread -o $@ $^

# The harness prints a pointer by casting it to 64 bits.
$(GUEST)/obj32/%.o: GUEST_CFLAGS += -Wno-pointer-to-int-cast

guest-programs32: $(KSELFTESTS:%=$(GUEST_BIN32)/%)

# $(call run_each,PROGRAMS): a guest's command that fails if any of them does
run_each	= 'for test in $(strip $(1)); do echo "\# $$test"; $$test || failed=1; done; \
		   exit $$failed'

SUITES		+= kselftest-6.12
FULL_SUITES	+= $(addprefix kselftest-,debug armmp backports 6.1)

# On the other kernels the fault campaign is a sample.
$(patsubst %,$(RESULTS)/kselftest-%.tap,armmp backports 6.1): SETTINGS := 'export LCD_SAMPLE=1; '

# These are about timing, the simulator or the in-tree driver, and too slow for the debug kernel.
$(RESULTS)/kselftest-debug.tap: LEFT_OUT := $(addsuffix _test,timing init board in_tree differential)

$(RESULTS)/kselftest-%.tap: $$(call virt_needs,$$*)
	$(SUITE) tests/rig/virt -k $* $(SETTINGS)$(call run_each,$(filter-out $(LEFT_OUT),$(KSELFTESTS)))

# tests/rig/kbuild needs a user namespace for that kernel.
ifneq ($(shell unshare --map-root-user --mount true 2>&1),)
$(RESULTS)/kselftest-backports.tap:
	$(SUITE) echo 'ok 1 kselftest-backports # SKIP this machine allows no user namespaces'
endif
