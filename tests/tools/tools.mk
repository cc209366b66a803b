# SPDX-License-Identifier: GPL-2.0
#
# The tools as a guest has them; tests of lcdctl, the C example and the terminfo entry.

TOOLS_ROOT	:= $(GUEST)/tools
TOOLS_BIN	:= $(TOOLS_ROOT)/usr/local/bin

.PHONY: guest-tools guest-tools-1 guest-tools-2

# The number is libgpiod's major version.
guest-tools-1 guest-tools-2: guest-tools-%: $(CACHE)/libgpiod-% | rig-tools
	@+$(MAKE) -s -C userspace O=$(GUEST)/userspace-$* CROSS_COMPILE=$(CROSS) \
		CFLAGS='-O2 -Werror' GPIOD_CFLAGS='-isystem $<' GPIOD_LIBS=$</libgpiod.a \
		$(if $(filter 1,$*),lcdcheck,all)

guest-tools: guest-tools-1 guest-tools-2
	@tests/rig/need ncurses-bin
	@mkdir -p $(TOOLS_BIN) $(TOOLS_ROOT)/etc/terminfo
	cp -u $(addprefix $(GUEST)/userspace-2/,lcdctl lcdcheck examples/battery) $(TOOLS_BIN)
	cp -u $(GUEST)/userspace-1/lcdcheck $(TOOLS_BIN)/lcdcheck-1
	[ $(TOOLS_ROOT)/etc/terminfo/l/lcd6800 -nt userspace/terminfo/lcd6800.ti ] || \
		tic -x -o $(TOOLS_ROOT)/etc/terminfo userspace/terminfo/lcd6800.ti

SUITES		+= tools-lcdctl tools-host tools-glyphs

WITH_TOOLS	:= tests/rig/virt -a $(TOOLS_ROOT) -t
TOOL_TEST_NEEDS	= $(call virt_needs,6.12) guest-tools

$(TOOLS_ROOT)/abi1.so: tests/tools/abi1.c $(UAPI_HEADER) | rig-tools
	@mkdir -p $(@D)
	$(CROSS)gcc $(GUEST_CFLAGS) -shared -fPIC -o $@ $<

# The last shuts the guest's devices down.
LCDCTL_TESTS	:= lcdctl follow big pages notify panel status programs recipes manual halt

$(RESULTS)/tools-lcdctl.tap: $(TOOL_TEST_NEEDS) $(TOOLS_ROOT)/abi1.so
	@tests/rig/need groff-base
	@cp -u docs/recipes.md tests/tools/recipe install/lcd6800-status.service $(TOOLS_ROOT)
	@tests/tools/examples userspace/lcdctl/lcdctl.1 >$(TOOLS_ROOT)/lcdctl-examples
	$(SUITE) $(WITH_TOOLS) $(call run_each,$(LCDCTL_TESTS:%=/tests/tools/%_test.sh))

$(RESULTS)/tools-host.tap: $(TOOL_TEST_NEEDS)
	@tests/rig/need libgpiod-dev sigrok-cli man-db systemd
	$(SUITE) tests/tools/host_test.sh

GLYPH_READER	:= $(wildcard $(addprefix userspace/lcdctl/, \
		   glyph/* options.c parse.c input.* encoding.* escape.c text.* lcdctl.h))

$(BUILD)/host/read_glyph: tests/tools/read_glyph.c $(GLYPH_READER) $(UAPI_HEADER) | rig-tools
	@mkdir -p $(@D)
	$(CC) $(TEST_CFLAGS) -I$(dir $(UAPI_HEADER)).. $(SANITIZE) -O0 -o $@ $(filter %.c,$^)

$(RESULTS)/tools-glyphs.tap: $(BUILD)/host/read_glyph
	$(SUITE) tests/tools/glyph_test.sh $<

$(TOOLS_BIN)/status_cost: $(GUEST_LIB) \
		$(patsubst %,$(GUEST)/obj/tests/%.o,tools/status_cost bench/cpu bench/verdict)
	$(guest_link)

.PHONY: bench-status
bench: bench-status
bench-status:
	@+$(SUBMAKE) $(TOOL_TEST_NEEDS) $(TOOLS_BIN)/status_cost
	@$(WITH_TOOLS) /tests/tools/status_bench.sh
