#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Prints the part of dkms.conf that names the modules.
set -eu
. scripts/lib/drivers.sh

# It comes last, as DKMS wants no gap in the numbers.
needs_i2c=drivers/ht16k33a/ht16k33a

index=0
for module in $(shipped_modules | grep -vx $needs_i2c) $needs_i2c; do
	cat <<-END

		BUILT_MODULE_NAME[$index]="${module##*/}"
		BUILT_MODULE_LOCATION[$index]="${module%/*}"
		DEST_MODULE_LOCATION[$index]="/updates/dkms"
	END
	index=$((index + 1))
done

index=$((index - 1))
cat <<-END

	# A kernel without I2C gets all but the last.
	if [ -n "\$(grep -sL '^CONFIG_I2C=' "\$kernel_source_dir/.config")" ]; then
	unset 'BUILT_MODULE_NAME[$index]' 'BUILT_MODULE_LOCATION[$index]'
	unset 'DEST_MODULE_LOCATION[$index]'
	fi
END
