# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/philips,ltn111.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Philips LTN111 character LCD on GPIO lines or an I2C backpack

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description:
  The LTN111 shows one row of 16 characters. Its controller has the parallel
  bus and the instructions of an HD44780, so other panels with one or two such
  controllers can be described too.

properties:
  compatible:
    description:
      The WS0010 of Winstar's character OLEDs needs another start than an
      HD44780.
    enum:
      - philips,ltn111
      - winstar,ws0010

  data-gpios:
    description: The pins D4 to D7, or D0 to D7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    description:
      The E pin. A panel of four rows with two controllers has two, the first
      for its upper rows.
    minItems: 1
    maxItems: 2

  rs-gpios:
    description: The RS pin.
    maxItems: 1

  rw-gpios:
    description: The R/W pin. Absent if that is grounded.
    maxItems: 1

  backlight-gpios:
    description: Lights the backlight when asserted.
    maxItems: 1

  pwms:
    description:
      Dims the backlight, for levels 0 to 255. Without it the levels are 0
      and 1.
    maxItems: 1

  display-width-chars:
    maximum: 80
    default: 16

  display-height-chars:
    description: The number of rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4
    default: 1

  philips,addressing:
    description:
      Where the right half of a single row is in the display RAM. With "split"
      it starts at address 0x40; with "linear" it follows the left half. Leave
      it out if that is unknown, and the text goes to both places.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [linear, split]

  philips,backpack:
    description: The backpack that has the LCD's lines, in place of GPIOs.
    $ref: /schemas/types.yaml#/definitions/phandle

  philips,backpack-pins:
    description:
      The backpack's pins, each from 0 for P0, for RS, R/W, E, the backlight
      and D4 to D7. Without it they are P0 to P7 in that order.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    items:
      maximum: 7

  philips,backlight-active-low:
    description: The backlight is on while the backpack's pin for it is low.
    type: boolean

  philips,character-rom:
    description:
      The character ROM that the controller was made with. Code 0xe0 shows a
      Greek alpha in "a00", an a with a grave in "a02", a Greek beta in "0b"
      and a Cyrillic De in "cyrillic".
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, 0b, cyrillic]
    default: a00

  philips,oscillator-hz:
    description:
      The lowest frequency of the controller's oscillator, which sets how long
      an instruction takes.
    minimum: 50000
    maximum: 1000000
    default: 190000

  philips,use-busy-flag:
    description:
      The board lets the busy flag be read. The module then drives the data
      lines to its own supply voltage, so they must be level-shifted or
      tolerate that.
    type: boolean

required:
  - compatible

oneOf:
  - required: [data-gpios, enable-gpios, rs-gpios]
  - required: ['philips,backpack']

dependencies:
  philips,backlight-active-low: ['philips,backpack']
  philips,backpack-pins: ['philips,backpack']
  philips,use-busy-flag: [rw-gpios]

allOf:
  - $ref: text-display-common.yaml#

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

  - if:
      properties:
        display-height-chars:
          minimum: 2
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 40
        philips,addressing:
          const: linear

  - if:
      properties:
        display-height-chars:
          minimum: 3
        enable-gpios:
          maxItems: 1
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      properties:
        enable-gpios:
          minItems: 2
      required:
        - enable-gpios
    then:
      properties:
        display-height-chars:
          const: 4
        display-width-chars:
          maximum: 40

  - if:
      properties:
        compatible:
          const: winstar,ws0010
    then:
      properties:
        philips,character-rom:
          enum: [a00, 0b, cyrillic]

  - if:
      properties:
        philips,addressing:
          const: linear
      required:
        - philips,addressing
    then:
      properties:
        display-width-chars:
          maximum: 40

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "philips,ltn111";
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        backlight-gpios = <&gpio 12 GPIO_ACTIVE_HIGH>;
        philips,addressing = "split";
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    /* Four rows, on eight lines that tolerate 5 V */
    display {
        compatible = "philips,ltn111";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 10 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 1000000 0>;
        display-width-chars = <20>;
        display-height-chars = <4>;
        max-brightness = <200>;
        linux,default-trigger = "default-on";
        philips,oscillator-hz = <250000>;
        philips,use-busy-flag;
        retain-state-shutdown;
        retain-state-suspended;
    };
