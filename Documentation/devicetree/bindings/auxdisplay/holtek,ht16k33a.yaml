# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/holtek,ht16k33a.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Holtek HT16K33 LED controller with digits of seven or fourteen segments

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description: |
  The HT16K33A, the older HT16K33 and the VK16K33 multiplex 8 commons of 16
  rows, and dim them in 16 steps. This binding does not describe their keys.

  An output is two cells, <common row>, both from 0.

  Without a digits node there are four digits of seven segments with points on
  the commons 0, 1, 3 and 4, and a colon at <2 1>.

properties:
  compatible:
    const: holtek,ht16k33a

  reg:
    maxItems: 1

  holtek,alphanumeric:
    description:
      Without a digits node there are four digits of fourteen segments instead,
      on the commons 0 to 3, each with its point on row 14.
    type: boolean

  max-brightness:
    maximum: 16

  default-brightness:
    maximum: 16

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            minItems: 14
            maxItems: 28
            items:
              maximum: 15

          decimal-point:
            items:
              - description: common
                maximum: 7
              - description: row
                maximum: 15

        patternProperties:
          '^(colon|plus)$':
            oneOf:
              - items:
                  - description: common
                    maximum: 7
                  - description: row
                    maximum: 15
              - items:
                  - description: common
                    maximum: 7
                  - description: row
                    maximum: 15
                  - description: second common
                    maximum: 7
                  - description: second row
                    maximum: 15

  leds:
    type: object
    properties:
      '#address-cells':
        const: 2

    patternProperties:
      '^led@':
        type: object
        properties:
          reg:
            items:
              items:
                - description: common
                  maximum: 7
                - description: row
                  maximum: 15

required:
  - compatible
  - reg

allOf:
  - $ref: segment-display-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@70 {
            compatible = "holtek,ht16k33a";
            reg = <0x70>;
            holtek,alphanumeric;
        };
    };
