# SPDX-License-Identifier: GPL-2.0

SUITES		+= install-scripts
FULL_SUITES	+= package

$(RESULTS)/install-scripts.tap: pi-overlays
	$(SUITE) tests/package/scripts_test.sh

$(RESULTS)/package.tap: $(CACHE)/linux-6.12 $(GUEST_BASE) $(BUILD)/pi/dtapply $(BUILD)/pi/glass
	@tests/rig/need git lintian
	$(SUITE) tests/package/package_test.sh
