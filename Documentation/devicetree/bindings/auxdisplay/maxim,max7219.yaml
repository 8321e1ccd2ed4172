# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/maxim,max7219.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Maxim MAX7219 and MAX7221 LED drivers on GPIO lines or SPI

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description: |
  These chips multiplex eight digits of eight segments, and dim them in 16
  steps. In a chain, each one's DOUT feeds the next one's DIN, and together
  they form one display, with the farthest chip on the left.

  An output is two cells, <digit segment>. The digit is n for the pin DIGn, and
  chip k from the left, counted from 0, has the digits from 8k. Segments a to g
  and the point are 0 to 7.

  Without a digits node, each chip has eight digits with points, from DIG7 on
  the left to DIG0 on the right. With maxim,matrix-wiring, each has 8x8 dots.

properties:
  compatible:
    enum:
      - maxim,max7219
      - maxim,max7221

  reg:
    description: On SPI, the chip select that is wired to LOAD.
    maxItems: 1

  spi-max-frequency:
    minimum: 1000
    maximum: 10000000
    default: 1000000

  clk-gpios:
    description: The CLK pin.
    maxItems: 1

  din-gpios:
    description: The DIN pin of the nearest chip.
    maxItems: 1

  load-gpios:
    description:
      The LOAD or CS pin. It is asserted while a word is sent, so it is active
      low when wired directly.
    maxItems: 1

  maxim,chain-length:
    description:
      The number of chips; by default 1 with digits, and 4 with dots. It stands
      in for "#daisy-chained-devices", which the parameters of a Raspberry Pi
      overlay cannot set.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 16

  maxim,reverse-chain:
    description: The nearest chip is on the left.
    type: boolean

  maxim,dig0:
    description:
      The side of a module that has DIG0. A module with fewer than eight digits
      then has them from DIG0 on, and not from DIG7 down.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [left, right]

  maxim,matrix-wiring:
    description: |
      Each chip has a dot matrix. With the input at the right, x counted from
      the left and y from the top, a dot is in this register and bit:
        fc16       DIG y, bit 7-x
        generic    DIG 7-x, bit 7-y
        icstation  DIG 7-y, bit x
        parola     DIG y, bit x
    $ref: /schemas/types.yaml#/definitions/string
    enum: [fc16, generic, icstation, parola]

  clock-frequency:
    description: The highest rate of CLK.
    minimum: 1000
    maximum: 10000000
    default: 1000000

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
              maximum: 127

          decimal-point:
            items:
              - description: digit
                maximum: 127
              - description: segment
                maximum: 7

        patternProperties:
          '^(colon|plus)$':
            oneOf:
              - items:
                  - description: digit
                    maximum: 127
                  - description: segment
                    maximum: 7
              - items:
                  - description: digit
                    maximum: 127
                  - description: segment
                    maximum: 7
                  - description: second digit
                    maximum: 127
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
                - description: digit
                  maximum: 127
                - description: segment
                  maximum: 7

required:
  - compatible

oneOf:
  - required: [clk-gpios, din-gpios, load-gpios]
  - required: [reg]

allOf:
  - $ref: segment-display-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    /* Two modules with eight digits each */
    display {
        compatible = "maxim,max7219";
        clk-gpios = <&gpio 11 GPIO_ACTIVE_HIGH>;
        din-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        load-gpios = <&gpio 8 GPIO_ACTIVE_LOW>;
        maxim,chain-length = <2>;
        default-brightness = <4>;
    };
