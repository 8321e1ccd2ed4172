# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan TM1637 LED controller on GPIO lines

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description: |
  The TM1637 multiplexes six grids of eight segments, and dims them in eight
  steps. Its two-wire bus has no addresses, so each chip needs its own lines.
  This binding does not describe its keys.

  An output is two cells, <grid segment>, both from 0, so GRID1/SEG1 is <0 0>.

  Without a digits node, digit n is on grid n, with a to g and the point on
  SEG1 to SEG8. There are four, unless display-width-chars says otherwise.

properties:
  compatible:
    const: titanmec,tm1637

  clk-gpios:
    description: The CLK pin, which is to be flagged as open drain.
    maxItems: 1

  dio-gpios:
    description: The DIO pin, which is to be flagged as open drain.
    maxItems: 1

  clock-frequency:
    description:
      The highest rate of CLK. Both lines must rise within half a period, and
      fall within a sixteenth of that. The default suits the modules that have
      10 kohm and 10 nF on each line.
    minimum: 1000
    maximum: 250000
    default: 4000

  display-width-chars:
    maximum: 6

  max-brightness:
    maximum: 8

  default-brightness:
    maximum: 8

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
              maximum: 7

          decimal-point:
            items:
              - description: grid
                maximum: 5
              - description: segment
                maximum: 7

        patternProperties:
          '^(colon|plus)$':
            oneOf:
              - items:
                  - description: grid
                    maximum: 5
                  - description: segment
                    maximum: 7
              - items:
                  - description: grid
                    maximum: 5
                  - description: segment
                    maximum: 7
                  - description: second grid
                    maximum: 5
                  - description: second segment
                    maximum: 7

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
                - description: grid
                  maximum: 5
                - description: segment
                  maximum: 7

required:
  - compatible
  - clk-gpios
  - dio-gpios

allOf:
  - $ref: segment-display-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    /* Two digits with a colon between them, on a board with quick lines */
    display {
        compatible = "titanmec,tm1637";
        clk-gpios = <&gpio 23 GPIO_OPEN_DRAIN>;
        dio-gpios = <&gpio 24 GPIO_OPEN_DRAIN>;
        clock-frequency = <100000>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <1 0>, <1 1>, <1 2>, <1 3>, <1 4>, <1 5>, <1 6>;
                colon = <1 7>;
            };

            digit@1 {
                reg = <1>;
                segments = <2 0>, <2 1>, <2 2>, <2 3>, <2 4>, <2 5>, <2 6>;
            };
        };
    };
