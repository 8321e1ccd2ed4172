# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-display-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of segment displays

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description: |
  A row of digits and single LEDs, wired to the outputs of one or more
  controllers. The controller's binding says how many cells name an
  output. An output has one use, except that an LED may share those of a colon.

       aaa         aaaaaaa
      f   b       f h i j b
       ggg         g1   g2
      e   c       e k l m c
       ddd  .      ddddddd  .

allOf:
  - $ref: text-display-common.yaml#

properties:
  display-width-chars:
    description:
      The number of full digits. With a digits node, that many are used from
      its start. Without one, it is the total of all controllers, each of which
      has an equal share.
    maximum: 144

  rotation:
    description:
      The angle in degrees at which the display is mounted. The digits node
      describes the panel as it is when upright.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]
    default: 0

  digits:
    description:
      How the digits are wired, in place of the layout that the compatible
      implies. There are at most 144, and at least one is a full digit.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The position from the left, counted from 0 without gaps.
            items:
              - maximum: 143

          segments:
            description:
              The outputs of segments a to g; or, on all digits alike, of the
              fourteen segments a to f, g1, g2 and h to m.
            $ref: /schemas/types.yaml#/definitions/uint32-array
            minItems: 7
            maxItems: 28

          decimal-point:
            description: The output of the point after this digit.
            $ref: /schemas/types.yaml#/definitions/uint32-array
            minItems: 1
            maxItems: 2

          colon:
            description: The one or two outputs of the colon after this digit.
            $ref: /schemas/types.yaml#/definitions/uint32-array
            minItems: 1
            maxItems: 4

          plus:
            description:
              The one or two outputs that turn segment g of a half digit into
              a plus sign. They have no effect on a full digit.
            $ref: /schemas/types.yaml#/definitions/uint32-array
            minItems: 1
            maxItems: 4

        required:
          - reg
          - segments

    required:
      - '#address-cells'
      - '#size-cells'

  leds:
    description: Icons and other single LEDs, at most 128.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        enum: [1, 2]

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+(,[0-9a-f]+)?$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description: One output, or two that light together.
            minItems: 1
            maxItems: 2

          default-state:
            description: The outputs cannot be read back, so "keep" means off.

        required:
          - reg

        anyOf:
          - required: [function]
          - required: [color]
          - required: [label]

    required:
      - '#address-cells'
      - '#size-cells'

additionalProperties: true
