# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/princeton,pt6961.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Princeton PT6961 and related LED controllers on GPIO lines

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description: |
  These controllers multiplex a matrix of LEDs, dim it in eight steps, and most
  of them scan a matrix of keys. Up to 16 can share the clock and data lines
  and form one display.

  An output is two cells, <grid segment>, both from 0, so GR1/SG1 is <0 0>.
  Controller k, from 0, has the grids from 8k and the key columns from 10k.

  Some pins are either a grid or a segment, so a layout must fit one of its
  controller's modes:

    PT6961                  7 grids with SG1-11, or 6 with SG1-12
    PT6964, TM1628, FD628   7 grids with SG1-10
    TM1618                  7 grids with SG1-5
    TM1620                  6 grids with SG1-8; 5 add SG13, 4 add SG14 too
    TM1638                  8 grids with SG1-10

  On the PT6964, TM1628, FD628 and TM1618, 6 grids add SG12, 5 add SG13 too,
  and 4 add SG14 too. The TM1618's modes with 6 and 7 grids are unverified.

  Without a digits node, digit n is on grid n, with a to g and the point on the
  first eight segment pins.

properties:
  compatible:
    oneOf:
      - enum:
          - fdhisi,fd628
          - princeton,pt6961
          - princeton,pt6964
          - titanmec,tm1618
          - titanmec,tm1620
          - titanmec,tm1628
          - titanmec,tm1638
      - items:
          - const: liteon,ltm-0340em-02
          - const: princeton,pt6961
      - items:
          - enum:
              - fdhisi,fd628
              - princeton,pt6964
          - const: titanmec,tm1628

  clk-gpios:
    description: The CLK pin.
    maxItems: 1

  din-gpios:
    description: The DIN pin, or DIO on a controller with one data pin.
    maxItems: 1

  dout-gpios:
    description:
      The DOUT pin, which is open drain. Without this line, keys are read on
      that of din-gpios.
    maxItems: 1

  stb-gpios:
    description:
      The STB pin of each controller, from left to right. Asserting it selects
      the controller, so it is active low when wired directly.
    minItems: 1
    maxItems: 16

  clock-frequency:
    description: The highest rate of CLK.
    minimum: 1000
    maximum: 1250000
    default: 1000000

  max-brightness:
    maximum: 8

  default-brightness:
    maximum: 8

  linux,keymap:
    description:
      Rows 0 to 2 are K1 to K3, and columns 0 to 9 are KS1 to KS10. The PT6964,
      TM1628 and FD628 lack K3, the TM1618 has only K2 and KS1 to KS5, and the
      TM1638 has only KS1 to KS8.
    minItems: 1
    maxItems: 480

  poll-interval:
    minimum: 10
    maximum: 10000
    default: 20

  autorepeat: true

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
              maximum: 127

          decimal-point:
            items:
              - description: grid
                maximum: 127
              - description: segment
                maximum: 13

        patternProperties:
          '^(colon|plus)$':
            oneOf:
              - items:
                  - description: grid
                    maximum: 127
                  - description: segment
                    maximum: 13
              - items:
                  - description: grid
                    maximum: 127
                  - description: segment
                    maximum: 13
                  - description: second grid
                    maximum: 127
                  - description: second segment
                    maximum: 13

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
                  maximum: 127
                - description: segment
                  maximum: 13

required:
  - compatible
  - clk-gpios
  - din-gpios
  - stb-gpios

allOf:
  - $ref: segment-display-common.yaml#
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#

  - if:
      not:
        properties:
          compatible:
            contains:
              enum:
                - princeton,pt6961
                - princeton,pt6964
    then:
      properties:
        clock-frequency:
          maximum: 1000000

  - if:
      properties:
        compatible:
          contains:
            const: titanmec,tm1620
    then:
      properties:
        linux,keymap: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/leds/common.h>

    display {
        compatible = "princeton,pt6961";
        label = "front";
        clk-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        din-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        dout-gpios = <&gpio 5 (GPIO_ACTIVE_HIGH | GPIO_PULL_UP)>;
        stb-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        default-brightness = <4>;
        linux,keymap = <MATRIX_KEY(0, 2, KEY_UP)>, <MATRIX_KEY(1, 2, KEY_DOWN)>;
        poll-interval = <30>;
        autorepeat;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <0 0>, <0 1>, <0 2>, <0 3>, <0 4>, <0 5>, <0 6>;
                decimal-point = <0 7>;
                colon = <4 0>, <4 1>;
            };

            digit@1 {
                reg = <1>;
                segments = <1 0>, <1 1>, <1 2>, <1 3>, <1 4>, <1 5>, <1 6>;
            };
        };

        leds {
            #address-cells = <2>;
            #size-cells = <0>;

            led@4,2 {
                reg = <4 2>;
                color = <LED_COLOR_ID_GREEN>;
                function = LED_FUNCTION_POWER;
                default-state = "on";
            };
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    /* Two controllers with four digits each */
    display {
        compatible = "princeton,pt6964", "titanmec,tm1628";
        clk-gpios = <&gpio 17 GPIO_ACTIVE_HIGH>;
        din-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        stb-gpios = <&gpio 22 GPIO_ACTIVE_LOW>, <&gpio 4 GPIO_ACTIVE_LOW>;
        clock-frequency = <1250000>;
        display-width-chars = <8>;
        rotation = <180>;
    };
