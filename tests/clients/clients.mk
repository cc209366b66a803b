# SPDX-License-Identifier: GPL-2.0
#
# The LCDproc driver under Debian's LCDd, and the Python module.

CLIENTS_ROOT	:= $(GUEST)/clients
CLIENTS_PYTHON	:= $(CLIENTS_ROOT)/usr/lib/python3/dist-packages/lcd6800
CLIENTS_TESTS	:= $(addprefix /tests/clients/,lcdproc_test.sh python_test.py compat_test.py)
# The driver of release 1.0.0 has ABI 1.
RELEASE_1	:= 1880e67

.PHONY: guest-clients

$(CACHE)/lcdd: FORCE
	@tests/clients/fetch

guest-clients: $(CACHE)/lcdd | rig-tools
	@+$(MAKE) -s -C userspace O=$(GUEST)/userspace-clients CROSS_COMPILE=$(CROSS) \
		CFLAGS='-O2 -Werror' lcdproc lcdctl
	@rm -rf $(CLIENTS_ROOT)
	@cp -a $< $(CLIENTS_ROOT)
	@install -D -t $(CLIENTS_ROOT)/usr/lib/aarch64-linux-gnu/lcdproc \
		$(GUEST)/userspace-clients/lcd6800.so
	@install -D -t $(CLIENTS_ROOT)/usr/local/bin $(GUEST)/userspace-clients/lcdctl
	@install -D -t $(CLIENTS_ROOT)/usr/share/lcd6800 userspace/lcdproc/LCDd.conf
	@install -D -t $(CLIENTS_PYTHON) userspace/python/lcd6800/*.py
	@install -D -t $(CLIENTS_PYTHON)/compat userspace/python/lcd6800/compat/*.py
	@install -t $(CLIENTS_ROOT) tests/tools/recipe docs/python.md docs/lcdproc.md
	@install -D -t $(CLIENTS_ROOT)/tests/clients tests/clients/*.py userspace/examples/*.py
	@tests/tools/recipe 'From Python' <docs/recipes.md >$(CLIENTS_ROOT)/recipe.py
	@tests/tools/recipe "LCDproc's screens" <docs/recipes.md >$(CLIENTS_ROOT)/recipe.sh

SUITES		+= clients clients-header
FULL_SUITES	+= clients-abi1

$(RESULTS)/clients.tap: $(call virt_needs,6.12) guest-clients
	$(SUITE) tests/rig/virt -a $(CLIENTS_ROOT) -t $(call run_each,$(CLIENTS_TESTS))

$(RESULTS)/clients-header.tap: | rig-tools
	@tests/rig/need python3
	$(SUITE) env PYTHONPATH=userspace/python python3 -B tests/clients/header_test.py

$(RESULTS)/clients-abi1.tap: $(call virt_needs,6.12) guest-clients
	@tests/rig/need git
	$(SUITE) tests/clients/with-release $(RELEASE_1) -a $(CLIENTS_ROOT) -t \
		$(call run_each,$(CLIENTS_TESTS))
