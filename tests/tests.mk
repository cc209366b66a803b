# SPDX-License-Identifier: GPL-2.0
#
# make test and make test-full. Each directory's fragment adds to SUITES or
# FULL_SUITES, and has a rule for $(RESULTS)/NAME.tap whose recipe is
# "$(SUITE) COMMAND". "make check-NAME" runs that suite alone.

CACHE		?= $(BUILD)/cache
RESULTS		:= $(BUILD)/results
JOBS		?= $(shell nproc)
export BUILD CACHE

SUITE		= @tests/rig/suite $@
SUBMAKE		= $(MAKE) -s $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))

TEST_CFLAGS	:= -std=gnu11 -O2 -g -Wall -Werror -D_GNU_SOURCE -Iuserspace
SANITIZE	:= -fsanitize=address,undefined -fno-sanitize-recover=all
MODEL		:= $(wildcard userspace/model/*.c)
HEADERS		:= $(wildcard driver/*.h driver/*/*.h userspace/model/*.h tests/*/*.h tests/*/*/*.h)

# The slowest come first, since suites start in this order.
include tests/rig/rig.mk
include $(wildcard $(addprefix tests/, \
	package/package.mk kselftest/kselftest.mk stress/stress.mk tools/tools.mk \
	tools/lcdcheck.mk clients/clients.mk bus/bus.mk shutdown/shutdown.mk \
	pi/pi.mk setup/setup.mk \
	host/host.mk model/model.mk kernels/kernels.mk lint/lint.mk bench/bench.mk))

results		= $(1:%=$(RESULTS)/%.tap)

define run_suites
@rm -f $(call results,$(1))
@+$(SUBMAKE) -k FORCE $$(tests/rig/runnable $(call results,$(1))) || :
@tests/rig/tally $(call results,$(1))
endef

.PHONY: test test-full test-long tally

test:
	$(call run_suites,$(SUITES))

test-full:
	$(call run_suites,$(FULL_SUITES) $(SUITES))

# What test-full adds to test, and then the count of both: for CI
test-long:
	$(call run_suites,$(FULL_SUITES))

tally:
	@tests/rig/tally $(call results,$(FULL_SUITES) $(SUITES))

check-%:
	$(call run_suites,$*)
