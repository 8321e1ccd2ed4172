# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/philips,ltn111-backpack.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I2C backpack of a character LCD

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description:
  A PCF8574 or PCF8574A whose pins are all wired to an LCD. The node of that
  display refers to this one with "philips,backpack".

properties:
  compatible:
    const: philips,ltn111-backpack

  reg:
    maxItems: 1

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        backpack@27 {
            compatible = "philips,ltn111-backpack";
            reg = <0x27>;
        };
    };
