# SPDX-License-Identifier: GPL-2.0-only

# Outside a kernel tree nobody has asked Kconfig, so each driver whose bus it has is a module.
# The simulator and the tests are built on request, as in CONFIG_TEXTDISP_SIM=m.
ifdef KBUILD_EXTMOD
export CONFIG_TEXTDISP := m
export CONFIG_TEXTDISP_HT16K33A := $(if $(CONFIG_I2C),m)
export CONFIG_TEXTDISP_LTN111 := m
export CONFIG_TEXTDISP_MAX7219 := m
export CONFIG_TEXTDISP_MM5450 := m
export CONFIG_TEXTDISP_PT6961 := m
export CONFIG_TEXTDISP_TM1637 := m
export CONFIG_TEXTDISP_TM1650 := m
endif

# Stable series and vendors take backports, so a version number cannot tell what a kernel
# has. This defines HAVE_$(1) if a line of <linux/$(2)> matches $(3).
textdisp-ask = $(shell grep -qsE '$(3)' $(srctree)/include/linux/$(2) && echo -DHAVE_$(1))

# For drivers/compat.h
textdisp-has := $(call textdisp-ask,GPIO_DEVICE,gpio/driver.h,^struct .*gpio_device_to_device)
textdisp-has += $(call textdisp-ask,GPIO_RESULT,gpio/consumer.h,^int gpiod_set_value_cansleep)
textdisp-has += $(call textdisp-ask,HRTIMER_SETUP,hrtimer.h,^[a-z].* hrtimer_setup\>)
textdisp-has += $(call textdisp-ask,I2C_PROBE_NEW,i2c.h,^\s+int .\*probe_new\>)
textdisp-has += $(call textdisp-ask,PWM_MIGHT_SLEEP,pwm.h,^int pwm_apply_might_sleep)
# For the simulator's and the selftests' own compat.h
textdisp-has += $(call textdisp-ask,GPIO_SET_INT,gpio/driver.h,^\sint\s+.\*set\>)
textdisp-has += $(call textdisp-ask,GPIO_SET_RV,gpio/driver.h,^\sint\s+.\*set_rv\>)
textdisp-has += $(call textdisp-ask,OVERLAY_BASE,of.h,struct device_node \*target_base)
textdisp-has += $(call textdisp-ask,PWMCHIP_ALLOC,pwm.h,^struct .*devm_pwmchip_alloc)
subdir-ccflags-y := $(textdisp-has)

obj-$(CONFIG_TEXTDISP) += drivers/core/
obj-$(CONFIG_TEXTDISP_HT16K33A) += drivers/ht16k33a/
obj-$(CONFIG_TEXTDISP_LTN111) += drivers/ltn111/
obj-$(CONFIG_TEXTDISP_MAX7219) += drivers/max7219/
obj-$(CONFIG_TEXTDISP_MM5450) += drivers/mm5450/
obj-$(CONFIG_TEXTDISP_PT6961) += drivers/pt6961/
obj-$(CONFIG_TEXTDISP_TM1637) += drivers/tm1637/
obj-$(CONFIG_TEXTDISP_TM1650) += drivers/tm1650/
obj-$(CONFIG_TEXTDISP_SIM) += drivers/sim/

# "make clean" enters even a folder that is configured out, and these are not always there.
ifdef CONFIG_TEXTDISP_TESTS
export CONFIG_TEXTDISP_KUNIT_TEST := m
obj-m += selftests/module/
endif
ifdef CONFIG_TEXTDISP_KUNIT_TEST
obj-$(CONFIG_TEXTDISP_KUNIT_TEST) += kunit/
endif
