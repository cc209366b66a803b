# SPDX-License-Identifier: GPL-2.0
#
# Builds and installs the module, the overlays and the tools: see "make help".
# The kernel's build system reads Kbuild, not this file.

VERSION		:= 1.2.0

BUILD		?= build
override BUILD	:= $(abspath $(BUILD))

KVER		?= $(shell uname -r)
KDIR		?= /lib/modules/$(KVER)/build
DTC		?= dtc

MAKEFLAGS	+= --no-print-directory

OVERLAYS	:= $(patsubst dts/%-overlay.dts,$(BUILD)/overlays/%.dtbo, \
			      $(wildcard dts/*-overlay.dts))
USERSPACE_MAKE	= $(MAKE) -C userspace O=$(BUILD)/userspace

.DELETE_ON_ERROR:
.PHONY: all module overlays userspace clean help

all: module overlays
	@+$(USERSPACE_MAKE) available

# Before Linux 6.13 a module's objects can only go beside its sources, so the
# kernel is given a tree of links.
module:
	@install/check-headers '$(KDIR)' '$(KVER)' || { \
		echo 'For a kernel of your own, pass KDIR. "make userspace" needs no headers.' >&2; \
		exit 1; }
	@mkdir -p $(BUILD)/module
	@cp -rsf $(CURDIR)/Kbuild $(CURDIR)/driver $(BUILD)/module/
	$(MAKE) -C $(KDIR) M=$(BUILD)/module modules

overlays: $(OVERLAYS)

# dtc would warn of every fragment that is dormant until a parameter wakes it.
$(BUILD)/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi)
	@command -v $(DTC) >/dev/null || { \
		echo "The overlays need dtc: sudo apt install device-tree-compiler" >&2; \
		exit 1; }
	@mkdir -p $(@D)
	$(DTC) -@ -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

userspace:
	@+$(USERSPACE_MAKE) all

# The cache of downloads is slow to refill; "rm -r build" removes that too.
clean:
	rm -rf $(filter-out $(BUILD)/cache,$(wildcard $(BUILD)/*))

help:
	@echo 'On the board:'
	@echo '  make setup       install the packages and set up a display (as root)'
	@echo '  make             module, overlays and tools, for the running kernel'
	@echo '  make install     install them, for this kernel only (as root)'
	@echo '  make uninstall   remove them again (as root)'
	@echo '  make userspace   the tools and the LCDproc driver; needs no kernel headers'
	@echo '  make deb         Debian packages, in build/'
	@echo '  make clean       remove what was built, but keep the downloads'
	@echo
	@echo 'Without a board, on Debian 12 or 13:'
	@echo '  make demo        show TEXT= on a MODULE= wired to an emulated Raspberry Pi'
	@echo '  make shell       a shell in that Pi, with the display drawn beside it'
	@echo '  make test        unit tests, and kselftests under QEMU'
	@echo '  make test-full   also the debug kernel, other kernels and the packages'
	@echo '  make bench       speed, beside the in-tree driver'
	@echo
	@echo 'Variables:'
	@echo '  OVERLAY, YES=1   for make setup: the overlay with its parameters, and ask nothing'
	@echo '  KVER, KDIR       kernel to build for, and its headers ($(KDIR))'
	@echo '  PREFIX           where tools, header and manuals go (/usr/local)'
	@echo '  OVERLAY_DIR      where the overlays go (where config.txt has the firmware look)'
	@echo '  DESTDIR          install into this directory instead of /'
	@echo '  BUILD            where all output goes (build)'

include install/install.mk
-include tests/tests.mk
