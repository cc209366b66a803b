# SPDX-License-Identifier: GPL-2.0
#
# lcd6800-setup: on the host, and beside the driver for its checks of values.

SUITES		+= setup setup-driver

$(RESULTS)/setup.tap: pi-overlays
	@tests/rig/need groff-base
	$(SUITE) tests/setup/setup_test.sh

$(RESULTS)/setup-driver.tap: $(call virt_needs,6.12) $(PI)/dtapply pi-overlays
	$(SUITE) tests/setup/driver_test.sh
