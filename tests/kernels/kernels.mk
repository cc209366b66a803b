# SPDX-License-Identifier: GPL-2.0

FULL_SUITES	+= kernels

$(RESULTS)/kernels.tap: $(addprefix $(CACHE)/,linux-6.1 linux-6.12 linux-armhf linux-newest trixie) \
			| rig-tools armhf-tools
	@tests/rig/need sparse kmod
	$(SUITE) tests/kernels/kernels_test.sh
