# SPDX-License-Identifier: GPL-2.0-only

KVER ?= $(shell uname -r)
KDIR ?= /lib/modules/$(KVER)/build
PREFIX ?= /usr/local
FUZZ_SECONDS ?= 60

DTBOS := $(patsubst dts/%-overlay.dts,build/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))

modules: ## Build the drivers for the running kernel, or for the one in KDIR
	@test -d '$(KDIR)' || { \
		echo 'No kernel headers in $(KDIR): install them, or set KDIR.' >&2; exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

dtbs: $(DTBOS) ## Build the Raspberry Pi overlays, into build/overlays

build/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi) | need-dtc
	@mkdir -p $(@D)
	dtc -Wno-label_is_string -Wno-unit_address_vs_reg -I dts -O dtb -o $@ $<

need-dtc:
	@sh -euc '. scripts/lib/host.sh; need dtc:device-tree-compiler'

demo: ## Try the drivers on simulated displays in QEMU
	@scripts/demo/demo.sh

picture: ## Draw the README's picture from the simulator
	@scripts/demo/demo.sh Documentation/displays.svg

test: ## Run the unit tests and selftests in QEMU; SUITES="keys lcd" picks some
	@scripts/test/test.sh $(SUITES)

kunit: ## Run only the unit tests
	@scripts/test/test.sh kunit

lint: ## Run checkpatch, sparse, shellcheck and dt-schema
	@scripts/lint/lint.sh

stress: ## Run all tests, races and failed allocations with KASAN and lockdep; SHORT=1 for fewer
	@scripts/test/stress.sh $(if $(SHORT),short)

fuzz: ## Fuzz the parser and renderers on the host, for FUZZ_SECONDS
	@scripts/test/fuzz.sh $(FUZZ_SECONDS)

glyphs: ## Make a picture of the characters that we draw, for LCDs and dot matrices
	@scripts/glyphs/glyphs.sh

bench: ## Measure speed and size, beside mainline's driver
	@scripts/test/bench.sh

matrix: builds ## After builds, run the tests on Linux 6.1, 6.12 and 7.3
	@for version in 6.1 6.12 7.3; do KERNEL_VERSION=$$version scripts/test/test.sh || exit; done

builds: ## Build for 6.1, 6.12, 7.3, 32-bit ARM and inside a kernel tree; or for KERNELS
	@scripts/kernel/builds.sh $(KERNELS)

test-pi: ## Boot Debian's kernel on QEMU's Raspberry Pi 3 with each overlay
	@scripts/test/test-pi.sh

clean: ## Remove all that was built here; the cached kernels stay
	rm -rf build Module.symvers modules.order
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name modules.order \) -exec rm {} +

help: ## Show this list
	@awk -F ':.*## ' 'NF == 2 && /^[a-z]/ { printf "  %-13s %s\n", $$1, $$2 }' \
		$(MAKEFILE_LIST)

.PHONY: modules dtbs need-dtc demo test kunit lint stress fuzz bench matrix builds test-pi
.PHONY: picture glyphs clean help

include scripts/install/install.mk
