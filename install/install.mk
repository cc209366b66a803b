# SPDX-License-Identifier: GPL-2.0
#
# make setup, make install, make uninstall and make deb

PREFIX		?= /usr/local
IS_USR		= $(filter /usr /usr/,$(PREFIX))
# None of these would be looked for under every PREFIX.
UDEV_DIR	?= /etc/udev/rules.d
TERMINFO_DIR	?= /etc/terminfo
UNIT_DIR	?= /usr$(if $(IS_USR),,/local)/lib/systemd/system
LCDPROC_DIR	?= /usr/lib/$(shell $(CROSS_COMPILE)gcc -print-multiarch)/lcdproc
PYTHON_DIR	?= $(if $(IS_USR),/usr/lib/python3/dist-packages,$(shell \
		   python3 -c 'import sysconfig; print(sysconfig.get_path("purelib"))' 2>/dev/null))
# Hooks run in the order of their names, and this one follows the firmware's.
KERNEL_HOOK	?= /etc/kernel/postinst.d/zz-lcd6800

ROOT		= $(DESTDIR)$(PREFIX)
MODULE_FILE	= updates/lcd6800.ko
HEADER_FILE	= $(ROOT)/include/linux/lcd6800.h
RULE_FILE	= $(DESTDIR)$(UDEV_DIR)/60-lcd6800.rules
UNITS		:= $(wildcard install/*.service)
UNIT_FILES	= $(UNITS:install/%=$(DESTDIR)$(UNIT_DIR)/%)
LCDPROC_FILE	= $(DESTDIR)$(LCDPROC_DIR)/lcd6800.so
HOOK_FILE	= $(DESTDIR)$(KERNEL_HOOK)
SHARE_DIR	= $(PREFIX)/share/lcd6800
MAN_DIR		= $(ROOT)/share/man/man1
COMPLETION_DIR	= $(ROOT)/share/bash-completion/completions
TOOLS		:= lcdctl lcdcheck lcd6800-setup

BOOT_OVERLAYS	= DESTDIR='$(DESTDIR)' OVERLAY_DIR='$(OVERLAY_DIR)' install/boot-overlays
# For steps that only make sense on the system itself, or with systemd running it
UNLESS_STAGED	= $(if $(DESTDIR),@:)
IF_SYSTEMD	= $(if $(wildcard /run/systemd/system),$(UNLESS_STAGED),@:)

# All but the module
INSTALL_PARTS	:= $(addprefix install-,interface overlays tools setup units lcdproc python)

.PHONY: setup install $(INSTALL_PARTS) install-parts uninstall need-root deb

need-root:
	@[ -n '$(DESTDIR)' ] || [ "$$(id -u)" = 0 ] || { \
		echo 'This needs root: sudo make $(MAKECMDGOALS)' >&2; exit 1; }

# Make must not expand the user's text, as it would on exporting it.
unexport OVERLAY
setup: export SETUP_OVERLAY := $(value OVERLAY)
setup: need-root
	$(if $(DESTDIR),$(error make setup changes this system, and takes no DESTDIR))
	@install/from-clone '$(KVER)' $(if $(filter-out 0 n no,$(YES)),--yes) $${SETUP_OVERLAY:+"$$SETUP_OVERLAY"}

install: need-root all
	@$(MAKE) install-parts
	install -D -m 644 $(BUILD)/module/lcd6800.ko $(DESTDIR)/lib/modules/$(KVER)/$(MODULE_FILE)
	$(UNLESS_STAGED) depmod -a $(KVER)
	$(UNLESS_STAGED) install/gpio-group install
	$(IF_SYSTEMD) systemctl daemon-reload
	$(IF_SYSTEMD) systemctl try-restart lcd6800-status
	@$(BOOT_OVERLAYS) install $(OVERLAYS)

install-parts: $(INSTALL_PARTS)

install-interface:
	install -D -m 644 driver/uapi/lcd6800.h $(HEADER_FILE)
	install -D -m 644 install/60-lcd6800.rules $(RULE_FILE)

# The copies that the hook restores the boot partition's from
install-overlays:
	install -D -m 644 -t $(DESTDIR)$(SHARE_DIR)/overlays $(OVERLAYS)
	install -m 755 install/boot-overlays install/boot-places $(DESTDIR)$(SHARE_DIR)
	install -D -m 755 install/kernel-hook $(HOOK_FILE)
	sed -i 's|@SHARE_DIR@|$(SHARE_DIR)|; s|@OVERLAY_DIR@|$(OVERLAY_DIR)|' $(HOOK_FILE)

# Those that were built: lcdcheck is not where libgpiod is missing.
install-tools: $(patsubst $(BUILD)/userspace/%,install-tool-%, \
			  $(wildcard $(TOOLS:%=$(BUILD)/userspace/%)))
	install -d $(DESTDIR)$(TERMINFO_DIR)
	tic -x -o $(DESTDIR)$(TERMINFO_DIR) userspace/terminfo/lcd6800.ti

install-tool-%:
	install -D -m 755 $(BUILD)/userspace/$* $(ROOT)/bin/$*
	install -D -m 644 userspace/$*/$*.1 $(MAN_DIR)/$*.1
	install -D -m 644 userspace/$*/$*.bash $(COMPLETION_DIR)/$*

install-setup:
	install -D -m 755 install/lcd6800-setup $(ROOT)/bin/lcd6800-setup
	install -D -m 644 install/lcd6800-setup.1 $(MAN_DIR)/lcd6800-setup.1
	install -D -m 644 install/lcd6800-setup.bash $(COMPLETION_DIR)/lcd6800-setup
	install -D -m 644 -t $(DESTDIR)$(SHARE_DIR) install/lcd6800-setup-*
	sed -i 's/@VERSION@/$(VERSION)/' $(ROOT)/bin/lcd6800-setup $(MAN_DIR)/lcd6800-setup.1

install-units:
	install -D -m 644 -t $(DESTDIR)$(UNIT_DIR) $(UNITS)
	sed -i 's|/usr/bin/lcdctl|$(PREFIX)/bin/lcdctl|' $(UNIT_FILES)

install-lcdproc:
	install -D -m 644 $(BUILD)/userspace/lcd6800.so $(LCDPROC_FILE)
	install -D -m 644 -t $(DESTDIR)$(SHARE_DIR) userspace/lcdproc/LCDd.conf
	sed -i 's|^DriverPath=.*|DriverPath=$(LCDPROC_DIR)/|' $(DESTDIR)$(SHARE_DIR)/LCDd.conf

install-python:
	$(if $(PYTHON_DIR),cd userspace/python && find lcd6800 \( -name '*.py' -o -name py.typed \) \
		-exec install -D -m 644 {} '$(abspath $(DESTDIR)$(PYTHON_DIR))/{}' \;, \
		@echo 'The Python module is not installed: there is no python3.' >&2)

# The kernel and Python may have been upgraded since, so every version's copy goes.
uninstall: need-root
	$(UNLESS_STAGED) systemctl -q disable --now lcd6800-status 2>/dev/null || :
	for dir in $(DESTDIR)/lib/modules/*; do \
		[ -e "$$dir/$(MODULE_FILE)" ] || continue; \
		rm "$$dir/$(MODULE_FILE)" && \
		rmdir --ignore-fail-on-non-empty "$$dir/$(dir $(MODULE_FILE))" && \
		$(if $(DESTDIR),:,depmod -a "$${dir##*/}") || exit; \
	done
	rm -f $(HEADER_FILE) $(RULE_FILE) $(DESTDIR)$(TERMINFO_DIR)/l/lcd6800* \
		$(TOOLS:%=$(ROOT)/bin/%) $(TOOLS:%=$(MAN_DIR)/%.1) $(TOOLS:%=$(COMPLETION_DIR)/%) \
		$(UNIT_FILES) $(LCDPROC_FILE) $(HOOK_FILE)
	rm -rf $(DESTDIR)$(SHARE_DIR) $(PYTHON_DIR:%=$(DESTDIR)%/lcd6800) \
		$(ROOT)/lib/python3*/dist-packages/lcd6800
	@rmdir $(dir $(HEADER_FILE)) $(MAN_DIR) $(COMPLETION_DIR) $(dir $(COMPLETION_DIR)) \
		$(DESTDIR)$(TERMINFO_DIR)/l $(DESTDIR)$(LCDPROC_DIR) $(DESTDIR)$(UNIT_DIR) \
		$(dir $(DESTDIR)$(UNIT_DIR)) 2>/dev/null || :
	$(IF_SYSTEMD) systemctl daemon-reload
	$(UNLESS_STAGED) install/gpio-group remove
	@$(BOOT_OVERLAYS) remove $(OVERLAYS)

# dpkg-buildpackage writes in the sources and beside them, so it gets a copy.
DEB_SOURCES	:= COPYING Kbuild Makefile README.md debian dkms.conf docs driver dts install \
		   tests userspace

deb:
	@dpkg-checkbuilddeps || { \
		echo 'Install them: sudo apt build-dep ./' >&2; exit 1; }
	rm -rf $(BUILD)/deb $(BUILD)/*lcd6800*.deb
	mkdir -p $(BUILD)/deb/lcd6800
	tar -c --exclude=__pycache__ $(wildcard $(DEB_SOURCES)) | tar -x -C $(BUILD)/deb/lcd6800
	cd $(BUILD)/deb/lcd6800 && env -u MAKEFLAGS -u BUILD dpkg-buildpackage --no-sign $(DEB_FLAGS)
	find $(BUILD)/deb -maxdepth 1 -name '*.deb' ! -name '*-dbgsym_*' -exec cp {} $(BUILD) \;
