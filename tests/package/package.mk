# SPDX-License-Identifier: GPL-2.0

SUITES		+= install-scripts
FULL_SUITES	+= package

$(RESULTS)/install-scripts.tap: pi-overlays
	@tests/rig/need python3
	$(SUITE) tests/package/scripts_test.sh

$(RESULTS)/package.tap: $(call virt_needs,6.12) $(BUILD)/pi/dtapply $(BUILD)/pi/glass
	@tests/rig/need git dpkg-dev ccache file mawk lintian python3
	$(SUITE) tests/package/package_test.sh
