# SPDX-License-Identifier: GPL-2.0
#
# What guests are made of: kernels, modules for them, and programs for arm64.

KERNEL		?= 6.12
GUEST		:= $(BUILD)/guest
GUEST_BIN	:= $(GUEST)/root/usr/local/bin
CROSS		:= aarch64-linux-gnu-
CROSS32		:= arm-linux-gnueabihf-
KERNEL_SOURCE	:= $(CACHE)/source-6.12

.SECONDEXPANSION:
.SECONDARY:
.PHONY: FORCE rig-tools guest

rig-tools:
	@tests/rig/need gcc libc6-dev qemu-system-arm device-tree-compiler libfdt-dev cpio \
		gcc-aarch64-linux-gnu libc6-dev-arm64-cross libelf-dev xz-utils

FETCHED := busybox busybox-armhf userland libgpiod-1 libgpiod-2 source-6.12 \
	   $(addprefix linux-,6.1 6.12 backports armmp rpi)

$(FETCHED:%=$(CACHE)/%): FORCE
	@tests/rig/fetch $(@F)

$(CACHE)/linux-armmp $(CACHE)/linux-rpi: | armhf-tools

$(CACHE)/linux-debug: FORCE
	@tests/rig/debug-kernel

.PHONY: long-kernels
long-kernels: rig-tools $(addprefix $(CACHE)/linux-,debug 6.1 armmp rpi backports)

# $(call kbuild,KERNEL,FILES[,DIR]): build the modules of DIR among links to FILES,
# since before Linux 6.13 objects can only go beside their sources.
define kbuild
@mkdir -p $(basename $@).links
@cp -rsf $(abspath $(2)) $(basename $@).links
@find $(basename $@).links -xtype l -delete
@+tests/rig/kbuild $(1) $(basename $@).links/$(3)
@cp $(basename $@).links/$(3)/*.ko $(@D)
endef

DRIVER_FILES	:= Kbuild $(wildcard driver/*.[ch] driver/*/*)

$(GUEST)/%/lcd6800.ko: $(DRIVER_FILES) $(CACHE)/linux-% | rig-tools
	@echo '* building the driver for Linux $*' >&2
	$(call kbuild,$*,Kbuild driver)

$(GUEST)/%/lcdsim.ko: $(wildcard tests/sim/* userspace/model/*.[ch]) $(CACHE)/linux-% | rig-tools
	$(call kbuild,$*,tests/sim userspace/model,sim)

# $(call drivers_of,KERNEL): which series that is, is known only once it has been fetched.
drivers_of	= drivers-$(shell grep -Eo '"[0-9]+\.[0-9]+' \
			$(CACHE)/linux-$(1)/build/include/generated/utsrelease.h | tr -d '"')

# The kernel's own drivers, most of which Debian does not build
$(GUEST)/%/hd44780.ko: tests/rig/in-tree/Kbuild $(CACHE)/linux-% | rig-tools
	@tests/rig/fetch $(call drivers_of,$*)
	$(call kbuild,$*,$< $(CACHE)/$(call drivers_of,$*)/*.[ch])

GUEST_BASE	:= $(CACHE)/busybox $(CACHE)/userland
NODES		:= $(wildcard tests/*/*.dtsi)

$(GUEST)/nodes.dts: $(NODES) tests/kselftest/lib/display.dtsi tests/sim/lines.h | rig-tools
	@mkdir -p $(@D)
	printf '#include "%s"\n' $(NODES) | $(CC) -E -P -undef -x assembler-with-cpp -o $@ -

# $(call virt_needs,KERNEL): all that tests/rig/virt boots. Fragments add to guest-programs.
virt_needs	= $(addprefix $(GUEST)/$(1)/,lcd6800.ko lcdsim.ko hd44780.ko) \
		  $(GUEST)/nodes.dts $(if $(filter armmp,$(1)), \
		  $(CACHE)/busybox-armhf guest-programs32,$(GUEST_BASE) guest-programs)

.PHONY: guest-programs guest-programs32

# make guest [KERNEL=6.1] [RUN=COMMAND]
unexport RUN
guest: export GUEST_COMMAND := $(value RUN)
guest:
	@+$(SUBMAKE) $(call virt_needs,$(KERNEL))
	$(if $(value RUN),@tests/rig/virt -k $(KERNEL) "$$GUEST_COMMAND")

SUITES		+= archive

$(RESULTS)/archive.tap:
	@tests/rig/need gpg gpg-agent
	$(SUITE) tests/rig/archive_test.sh
