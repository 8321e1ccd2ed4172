# SPDX-License-Identifier: GPL-2.0-only

deb: ## Build the Debian package, into build/
	@scripts/install/deb.sh

install: ## Install for the running kernel, without DKMS; takes KVER, KDIR, PREFIX, DESTDIR
	@KDIR='$(KDIR)' PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' scripts/install/local.sh install

uninstall: ## Take away what "make install" added, for every kernel
	@PREFIX='$(PREFIX)' DESTDIR='$(DESTDIR)' scripts/install/local.sh uninstall

test-install: ## Test the package and "make install" in a throwaway Debian; needs root
	@scripts/test/test-install.sh

.PHONY: deb install uninstall test-install
