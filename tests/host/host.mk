# SPDX-License-Identifier: GPL-2.0
#
# The driver's files that touch no hardware, built for the host under ASan and
# UBSan: unit tests and the fuzzer.

HOST_OUT	:= $(BUILD)/host
CHARSET_OUT	:= $(HOST_OUT)
include driver/charset/Makefile.tables

HOST_INCLUDES	:= -Iuserspace/shim -Idriver -I$(HOST_OUT)
PIPELINE	:= tests/host/pipeline.c $(MODEL) driver/controller/diff.c driver/controller/shift.c \
		   $(wildcard $(patsubst %,driver/%/*.c,language screen charset))

$(HOST_OUT)/font.h: tests/host/font.awk $(CHARSET_INPUTS)
	$(charset_generate)

$(HOST_OUT)/%_test: tests/host/%_test.c tests/host/unit.c $(PIPELINE) $(CHARSET_TABLES) $(HEADERS) \
		    | rig-tools
	$(CC) $(TEST_CFLAGS) $(HOST_INCLUDES) $(SANITIZE) -O0 -o $@ $(filter %.c,$^)

$(HOST_OUT)/fuzzer: tests/host/fuzz.c $(PIPELINE) $(CHARSET_TABLES) $(HEADERS)
	@tests/rig/need clang libclang-rt-dev
	clang $(TEST_CFLAGS) $(HOST_INCLUDES) $(SANITIZE) -fsanitize=fuzzer -o $@ $(filter %.c,$^)

SUITES		+= unit-charset unit-frame alphabets charset-data
FULL_SUITES	+= fuzz

$(RESULTS)/unit-%.tap: $(HOST_OUT)/%_test
	$(SUITE) $<

$(RESULTS)/alphabets.tap: $(HOST_OUT)/alphabet_test
	@tests/rig/need unicode-cldr-core unicode-data
	$(SUITE) $<

$(RESULTS)/charset-data.tap:
	@tests/rig/need mawk gawk
	$(SUITE) tests/host/generator_test.sh

FUZZ		?= -seed=6800 -runs=20000

$(RESULTS)/fuzz.tap: $(HOST_OUT)/fuzzer
	$(SUITE) tests/host/fuzz $< $(FUZZ)
