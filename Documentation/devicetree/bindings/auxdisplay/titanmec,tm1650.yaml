# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/titanmec,tm1650.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Titan TM1650 LED controller and its relatives on GPIO lines

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description: |
  These chips multiplex four grids of eight segments, or five of seven. Their
  two-wire bus has no addresses, so each chip needs its own lines. This binding
  does not describe their keys.

  An output is two cells, <grid segment>, both from 0. Grid 0 is DIG1 on a
  TM1650, AiP650 or FD650, and DIG0 on an FD655 or FD6551. Segments 0 to 6 are
  the pins A to G, and 7 is DP.

  Without a digits node there are four digits on DIG1 to DIG4, with points if
  the chip has the pin DP.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd655
          - fdhisi,fd6551
          - titanmec,tm1650
      - items:
          - enum:
              - fdhisi,fd650
              - wxicore,aip650
          - const: titanmec,tm1650

  clk-gpios:
    description: The CLK pin, which is to be flagged as open drain.
    maxItems: 1

  dio-gpios:
    description: The DAT pin, which is to be flagged as open drain.
    maxItems: 1

  clock-frequency:
    description:
      The highest rate of CLK. Both lines must rise within half a period, and
      fall within a sixteenth of that.
    minimum: 1000
    maximum: 100000
    default: 50000

  display-width-chars:
    maximum: 5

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
                maximum: 4
              - description: segment
                maximum: 7

        patternProperties:
          '^(colon|plus)$':
            oneOf:
              - items:
                  - description: grid
                    maximum: 4
                  - description: segment
                    maximum: 7
              - items:
                  - description: grid
                    maximum: 4
                  - description: segment
                    maximum: 7
                  - description: second grid
                    maximum: 4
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
                  maximum: 4
                - description: segment
                  maximum: 7

required:
  - compatible
  - clk-gpios
  - dio-gpios

allOf:
  - $ref: segment-display-common.yaml#

  - if:
      properties:
        compatible:
          const: fdhisi,fd655
    then:
      properties:
        max-brightness:
          maximum: 2

        default-brightness:
          maximum: 2

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    /* The front of a TV box: four digits, and the colon among the icons on DIG0 */
    display {
        compatible = "fdhisi,fd6551";
        clk-gpios = <&gpio 23 GPIO_OPEN_DRAIN>;
        dio-gpios = <&gpio 24 GPIO_OPEN_DRAIN>;

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@0,4 {
                reg = <0 4>;
                function = "colon";
            };
        };
    };
