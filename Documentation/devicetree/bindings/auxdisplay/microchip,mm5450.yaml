# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/microchip,mm5450.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Microchip MM5450 LED driver and displays built on it, on GPIO lines

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description: |
  The MM5450 is a shift register with a constant-current output for each LED.
  Up to 16 can share the clock and data lines and form one display.

  An output is one cell, the datasheet's bit number from 1. Chip k, from 0, has
  the bits from 35k + 1. In a digit, 0 stands for a segment that is not wired;
  a digit without a, d, e and f is a half digit.

  Without a digits node, each full digit has a to g and the point on the next
  eight bits:

    Part              Outputs   Full digits   At most
    LTM-8522          34        3             4
    LTM-8529          22        1             2         after a half digit
    LTM-8530          24        2             3
    TSM5x34           34        4             4         LEDs on 33 and 34
    MM5450, MM5451    34, 35    4             4

properties:
  compatible:
    enum:
      - liteon,ltm-8522
      - liteon,ltm-8529
      - liteon,ltm-8530
      - microchip,mm5450
      - microchip,mm5451
      - three-five,tsm5034
      - three-five,tsm5234
      - three-five,tsm5734

  clock-gpios:
    description: The CLOCK pin.
    maxItems: 1

  data-gpios:
    description: The DATA pin.
    maxItems: 1

  enable-gpios:
    description:
      The DATA ENABLE pin of each chip, from left to right. Asserting it
      selects the chip, so it is active low when wired directly. Absent for a
      single chip that is always selected.
    minItems: 1
    maxItems: 16

  clock-frequency:
    description: The highest rate of CLOCK.
    minimum: 1000
    maximum: 500000
    default: 400000

  pwms:
    description:
      Switches the current into the brightness pin, for levels 0 to 255.
      Without it the levels are 0 and 1.
    maxItems: 1

  digits:
    type: object
    patternProperties:
      '^digit@':
        type: object
        properties:
          segments:
            minItems: 7
            maxItems: 14
            items:
              maximum: 560

          decimal-point:
            items:
              - description: bit
                maximum: 560

        patternProperties:
          '^(colon|plus)$':
            minItems: 1
            maxItems: 2
            items:
              maximum: 560

  leds:
    type: object
    properties:
      '#address-cells':
        const: 1

    patternProperties:
      '^led@':
        type: object
        properties:
          reg:
            items:
              items:
                - description: bit
                  minimum: 1
                  maximum: 560

required:
  - compatible
  - clock-gpios
  - data-gpios

allOf:
  - $ref: segment-display-common.yaml#

  - if:
      not:
        required:
          - pwms
    then:
      properties:
        max-brightness:
          maximum: 1
        default-brightness:
          maximum: 1

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    /* Two modules, dimmed together */
    display {
        compatible = "three-five,tsm5234";
        clock-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 25 GPIO_ACTIVE_LOW>, <&gpio 16 GPIO_ACTIVE_LOW>;
        pwms = <&pwm 0 5000000 0>;
        default-brightness = <128>;
        vdd-supply = <&reg_5v>;
    };

  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/leds/common.h>

    /* A half digit, a full one and an LED */
    display {
        compatible = "microchip,mm5451";
        clock-gpios = <&gpio 23 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;

        digits {
            #address-cells = <1>;
            #size-cells = <0>;

            digit@0 {
                reg = <0>;
                segments = <0>, <1>, <2>, <0>, <0>, <0>, <3>;
                plus = <4>, <5>;
                decimal-point = <6>;
            };

            digit@1 {
                reg = <1>;
                segments = <7>, <8>, <9>, <10>, <11>, <12>, <13>;
            };
        };

        leds {
            #address-cells = <1>;
            #size-cells = <0>;

            led@23 {
                reg = <35>;
                function = LED_FUNCTION_HEARTBEAT;
                linux,default-trigger = "heartbeat";
            };
        };
    };
