# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/text-display-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of small text displays

maintainers:
  - gpio-auxdisplay developers <developers@gpio-auxdisplay.example>

description:
  A segment display or character LCD that shows a few characters, and whose
  brightness is set as a whole.

properties:
  label:
    description:
      The name that users know the display by, 1 to 32 bytes long. No other
      display or LED may have it. The default is the node's name without its
      unit address.
    pattern: '^[^./!:\x00-\x1f\x7f][^/!:\x00-\x1f\x7f]{0,31}$'

  display-width-chars:
    description: The number of characters in a row.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

  max-brightness:
    description:
      The highest level that may be set. It cuts off the hardware's scale and
      does not stretch it. The default is the top of that scale.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 255

  default-brightness:
    description:
      The level at start, from 0 for dark to max-brightness, which is the
      default.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  linux,default-trigger:
    description: The LED trigger that controls the brightness at start.
    $ref: /schemas/leds/common.yaml#/properties/linux,default-trigger

  linux,text-mode:
    description:
      Whether the device node starts as a terminal, or as a file whose last
      lines the display shows.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [terminal, lines]
    default: terminal

  retain-state-shutdown:
    description: The display keeps showing its text when the system shuts down.
    type: boolean

  retain-state-suspended:
    description: The display keeps showing its text while the system sleeps.
    type: boolean

  vdd-supply:
    description: The supply of the controller.

additionalProperties: true
