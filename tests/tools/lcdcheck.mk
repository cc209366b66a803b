# SPDX-License-Identifier: GPL-2.0
#
# lcdcheck, with libgpiod 2.x; in the long suites, with 1.6 too and on every fault.

LCDCHECK_TESTS	:= lcdcheck_wires_test lcdcheck_find_test
LCDCHECK_OBJ	:= $(GUEST)/obj/tests/tools/lcdcheck

$(LCDCHECK_TESTS:%=$(TOOLS_BIN)/%): $(TOOLS_BIN)/lcdcheck_%: $(LCDCHECK_OBJ)/%.o \
		$(LCDCHECK_OBJ)/run.o $(GUEST_LIB)
	$(guest_link)

$(TOOLS_BIN)/lcdcheck_terminal: $(LCDCHECK_OBJ)/terminal.o
	$(guest_link)

$(TOOLS_ROOT)/lcdcheck-examples: userspace/lcdcheck/lcdcheck.1 tests/tools/examples
	@tests/rig/need groff-base
	@mkdir -p $(@D)
	tests/tools/examples $< >$@

LCDCHECK_NEEDS	= $(TOOL_TEST_NEEDS) $(TOOLS_BIN)/lcdcheck_terminal $(TOOLS_ROOT)/lcdcheck-examples \
		  $(TOOLS_ROOT)/abi1.so $(LCDCHECK_TESTS:%=$(TOOLS_BIN)/%)

SUITES		+= tools-lcdcheck
FULL_SUITES	+= tools-lcdcheck-1 tools-lcdcheck-sweep

# $(call lcdcheck_run,BUILD,PROGRAMS)
lcdcheck_run	= 'export LCDCHECK=$(1); '$(call run_each,/tests/tools/lcdcheck_test.sh $(2))

$(RESULTS)/tools-lcdcheck.tap: $(LCDCHECK_NEEDS)
	$(SUITE) $(WITH_TOOLS) $(call lcdcheck_run,lcdcheck,$(LCDCHECK_TESTS))

# These use no libgpiod.
ON_I2C		:= backpack fast_backpack oled_backpack readable_backpack pcf8574 mcp23008 plate \
		   aip31068 st7032

$(RESULTS)/tools-lcdcheck-1.tap: $(LCDCHECK_NEEDS)
	$(SUITE) $(WITH_TOOLS) $(call lcdcheck_run,lcdcheck-1,"lcdcheck_wires_test $(ON_I2C:%=-V %)")

# The two libraries differ in no way that the sample above would not show.
$(RESULTS)/tools-lcdcheck-sweep.tap: $(LCDCHECK_NEEDS)
	$(SUITE) $(WITH_TOOLS) 'SWEEP=1 lcdcheck_wires_test -f sweep'
