# SPDX-License-Identifier: GPL-2.0
#
# The driver's buses and controllers on the host, with a clock that only their
# own waits move. In a guest a GPIO call is slow enough to hide a missing wait.

BUS_OUT		:= $(BUILD)/bus
BUS_SOURCES	:= $(wildcard tests/bus/*.c driver/controller/*.c) tests/host/unit.c $(MODEL) \
		   $(patsubst %,driver/bus/%.c,gpio expander i2c wait)

# These are empty: kernel.h has what the driver wants from them.
BUS_STUBS	:= $(patsubst %,$(BUS_OUT)/include/linux/%.h, \
			bitops build_bug delay device gpio/consumer hrtimer ktime log2 mutex)

$(BUS_STUBS):
	@install -D -m 644 /dev/null $@

$(BUS_OUT)/bus_test: $(BUS_SOURCES) $(HEADERS) | $(BUS_STUBS) rig-tools
	$(CC) $(TEST_CFLAGS) $(SANITIZE) -O0 -Iuserspace/shim -I$(BUS_OUT)/include -Idriver \
		-include tests/bus/kernel.h -o $@ $(BUS_SOURCES)

SUITES		+= bus

$(RESULTS)/bus.tap: $(BUS_OUT)/bus_test
	$(SUITE) $<
