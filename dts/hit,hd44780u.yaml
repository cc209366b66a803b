# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780U and compatible character LCD controllers on GPIO lines

maintainers:
  - The lcd6800 developers <maintainers@users.noreply.lcd6800.example>

description:
  A character display whose 6800-style parallel bus, four or eight bits wide, is
  wired to GPIO lines, which may be those of an expander. Properties that the
  hit,hd44780 binding also has mean the same here.

properties:
  compatible:
    enum:
      - hit,hd44780u  # also for any clone that is not listed
      - icore,aip31066
      - sitronix,st7066u
      - sunplus,splc780d

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    minItems: 4
    maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of rows 1 and 2
      - description: E of the controller of rows 3 and 4

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description: Read/write. Left out if the pin is tied low.
    maxItems: 1

  backlight-gpios:
    description: Switches the backlight.
    maxItems: 1

  backlight:
    $ref: /schemas/types.yaml#/definitions/phandle
    description: A backlight that can be dimmed.

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows.
    minimum: 1
    maximum: 4

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Columns.
    minimum: 1
    maximum: 64

  internal-buffer-width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Cells of memory behind a row, no fewer than the columns. Where one
      controller has more than two rows, row 3 starts this far after row 1, the
      default is the number of columns, and the two add up to 40 at most.
    minimum: 1
    maximum: 64

  split-row:
    type: boolean
    description:
      The right half of the only row is wired as the controller's second line.

  character-rom:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The character set in the controller's mask ROM. a02 is Hitachi's European
      one; european is the different one found in clones.
    enum: [a00, a02, european, cyrillic]
    default: a00

  readable:
    type: boolean
    description:
      The controller may drive the data lines, since it runs at the voltage of
      the GPIOs or sits behind two-way level shifters.

  execution-time-us:
    description:
      The longest that an instruction takes; Clear and Home take 41 times as
      long. The default is 100 for sunplus,splc780d and 62 for the others.
    minimum: 10
    maximum: 2000

  bus-delay-ns:
    description: Time for the lines to settle, added around each edge of E.
    maximum: 1000000
    default: 0

  repair-interval-ms:
    description:
      How often the controller's state is restored, in case interference has
      upset it. 0 is never.
    maximum: 86400000
    default: 5000

  greeting:
    $ref: /schemas/types.yaml#/definitions/string
    description: Shown until something else is. It may be empty.

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios
  - display-height-chars
  - display-width-chars

dependencies:
  readable: [rw-gpios]

allOf:
  - not:
      required: [backlight, backlight-gpios]

  - if:
      properties:
        data-gpios:
          minItems: 5
          maxItems: 8
    then:
      properties:
        data-gpios:
          minItems: 8

  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        split-row: false

  - if:
      properties:
        enable-gpios:
          minItems: 2
    then:
      properties:
        display-height-chars:
          const: 4

  - if:
      properties:
        enable-gpios:
          maxItems: 1
        display-height-chars:
          minimum: 3
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      required: [split-row]
    then:
      properties:
        display-width-chars:
          multipleOf: 2

additionalProperties: false

examples:
  - |
    auxdisplay {
        compatible = "icore,aip31066";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        rw-gpios = <&gpio 16 0>;
        display-height-chars = <2>;
        display-width-chars = <16>;
        character-rom = "european";
        readable;
    };
