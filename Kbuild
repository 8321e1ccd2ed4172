# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree nobody has asked Kconfig, so every driver is a module.
# The simulator and the tests are built on request, as in CONFIG_TEXTDISP_SIM=m.
ifdef KBUILD_EXTMOD
export CONFIG_TEXTDISP := m
export CONFIG_TEXTDISP_LTN111 := m
export CONFIG_TEXTDISP_MM5450 := m
export CONFIG_TEXTDISP_PT6961 := m
endif

obj-$(CONFIG_TEXTDISP) += drivers/core/
obj-$(CONFIG_TEXTDISP_LTN111) += drivers/ltn111/
obj-$(CONFIG_TEXTDISP_MM5450) += drivers/mm5450/
obj-$(CONFIG_TEXTDISP_PT6961) += drivers/pt6961/
obj-$(CONFIG_TEXTDISP_SIM) += drivers/sim/

# "make clean" enters even a folder that is configured out, and these are not always there.
ifdef CONFIG_TEXTDISP_TESTS
obj-m += kunit/ selftests/module/
endif
