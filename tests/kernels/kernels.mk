# SPDX-License-Identifier: GPL-2.0

FULL_SUITES	+= kernels

$(RESULTS)/kernels.tap: $(CACHE)/linux-6.12 | rig-tools armhf-tools
	@tests/rig/need sparse kmod
	$(SUITE) tests/kernels/kernels_test.sh
