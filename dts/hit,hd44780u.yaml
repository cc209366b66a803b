# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780u.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780U and compatible character display controllers

maintainers:
  - The lcd6800 developers <maintainers@users.noreply.lcd6800.example>

description:
  A character display with a 6800-style parallel bus, four or eight bits wide,
  that is wired to GPIO lines or to the expander of an I2C backpack; or one whose
  controller has I2C of its own. Properties that the hit,hd44780 binding also has
  mean the same here.

properties:
  compatible:
    enum:
      # On GPIO lines
      - hit,hd44780u
      - icore,aip31066
      - sitronix,st7066u
      - sunplus,splc780d
      - winstar,ws0010
      # On I2C
      - icore,aip31068
      - lcd6800,mcp23008
      - lcd6800,mcp23017-lcd
      - lcd6800,pcf8574  # also for a PCF8574A
      - sitronix,st7032i

  reg:
    maxItems: 1

  controller:
    $ref: /schemas/types.yaml#/definitions/string
    description: The controller behind a backpack.
    enum: [hd44780u, aip31066, st7066u, splc780d, ws0010]
    default: hd44780u

  data-bits:
    description:
      The bits of a backpack's port that DB4 to DB7 are on. A map is given whole
      or not at all, and uses no bit twice. The default is the common one on a
      PCF8574 (RS 0, R/W 1, E 2, backlight 3, data 4 to 7) and Adafruit's on an
      MCP23008 (RS 1, E 2, data 3 to 6, backlight 7). On an MCP23017, port A is
      bits 0 to 7 and port B 8 to 15, and the default is Adafruit's plate (RS 15,
      R/W 14, E 13, data 12 down to 9, colours 6 to 8 and active low, buttons 3,
      2, 4, 1 and 0).
    items:
      - maximum: 15
      - maximum: 15
      - maximum: 15
      - maximum: 15

  enable-bits:
    description: As enable-gpios, in a backpack's map.
    minItems: 1
    items:
      - maximum: 15
      - maximum: 15

  rs-bit:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: As rs-gpios, in a backpack's map.
    maximum: 15

  rw-bit:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: As rw-gpios, in a backpack's map.
    maximum: 15

  backlight-bit:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: As backlight-gpios, in a backpack's map.
    maximum: 15

  backlight-active-low:
    type: boolean
    description: backlight-bit and color-bits light their LEDs by a low level.

  color-bits:
    description:
      Red, green and blue, in an MCP23017's map. They are the backlight, or an
      indicator of their own if the map has backlight-bit too.
    items:
      - maximum: 15
      - maximum: 15
      - maximum: 15

  button-bits:
    description:
      Up, down, left, right and select, in an MCP23017's map. Each button pulls
      its bit low.
    minItems: 1
    maxItems: 5
    items:
      maximum: 15

  linux,keycodes:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      One for each button, in place of BTN_DPAD_UP, BTN_DPAD_DOWN, BTN_DPAD_LEFT,
      BTN_DPAD_RIGHT and BTN_SELECT.
    minItems: 1
    maxItems: 5
    items:
      minimum: 1
      maximum: 0x2ff

  contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Of an ST7032, which has no potentiometer. Higher is darker.
    maximum: 63
    default: 32

  supply-5v:
    type: boolean
    description: An ST7032 runs at 5 V, so its voltage booster stays off.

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

  backlight-trigger:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The name of an LED trigger that follows the backlight. LEDs join it by
      their linux,default-trigger, and the display does not wait for them.

  backlight-timeout-ms:
    description:
      The backlight goes out this long after it was last switched on, a cover
      appeared or a button was pressed. 0 is never.
    maximum: 86400000
    default: 0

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
      one; european is the different one found in clones. A WS0010 has a00,
      european and cyrillic, and this selects one. The default is st7032 for an
      ST7032, and a00 for the others.
    enum: [a00, a02, european, cyrillic, st7032]

  readable:
    type: boolean
    description:
      The controller may drive the data lines, since it runs at the voltage of
      the GPIOs or the expander, or sits behind two-way level shifters. It needs
      R/W to be wired.

  execution-time-us:
    description:
      The longest that an instruction takes; an LCD's Clear and Home take 41
      times as long. The default is 100 for an SPLC780D, 600 for a WS0010 and 62
      for the others.
    minimum: 10
    maximum: 2000

  bus-delay-ns:
    description: Time for the lines to settle, added around each edge of E.
    maximum: 1000000
    default: 0

  repair-interval-ms:
    description:
      How often the controller's state is restored, in case interference has
      upset it. 0 is never. The default is 0 for a WS0010, which goes dark for a
      moment each time, and 5000 for the others.
    maximum: 86400000

  greeting:
    $ref: /schemas/types.yaml#/definitions/string
    description: Shown until something else is. It may be empty.

  farewell:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      Shown at halt, power-off and reboot. Up to 255 bytes, which may hold
      escape sequences.

  raw:
    type: boolean
    description: Text is taken for codes of the character ROM, not for UTF-8.

  wrap:
    type: boolean
    description: Text goes on in the next row when one is full.

  scroll:
    type: boolean
    description: The rows move up when text goes past the last.

required:
  - compatible
  - display-height-chars
  - display-width-chars

dependencies:
  data-bits: [enable-bits, rs-bit]
  enable-bits: [data-bits]
  rs-bit: [data-bits]
  rw-bit: [data-bits]
  backlight-bit: [data-bits]
  color-bits: [data-bits]
  button-bits: [data-bits]

allOf:
  - if:
      properties:
        compatible:
          pattern: '^(lcd6800,.*|icore,aip31068|sitronix,st7032i)$'
    then:
      required: [reg]
      patternProperties:
        '^(data|enable|rs|rw)-gpios$': false
    else:
      required: [data-gpios, enable-gpios, rs-gpios]
      properties:
        reg: false
      dependencies:
        readable: [rw-gpios]

  - if:
      not:
        properties:
          compatible:
            pattern: '^lcd6800,'
    then:
      properties:
        controller: false
        data-bits: false
        backlight-active-low: false

  - if:
      properties:
        compatible:
          enum: ['icore,aip31068', 'sitronix,st7032i']
    then:
      properties:
        readable: false

  - if:
      properties:
        compatible:
          const: lcd6800,mcp23017-lcd
    then:
      if:
        required: [data-bits, 'linux,keycodes']
      then:
        required: [button-bits]
    else:
      properties:
        color-bits: false
        button-bits: false
        linux,keycodes: false
        data-bits:
          minItems: 4
          maxItems: 4
          items:
            maximum: 7
        enable-bits:
          minItems: 1
          maxItems: 2
          items:
            maximum: 7
      patternProperties:
        '^(rs|rw|backlight)-bit$':
          maximum: 7

  - if:
      not:
        properties:
          compatible:
            const: sitronix,st7032i
    then:
      properties:
        contrast: false
        supply-5v: false

  - if:
      required: [readable]
      anyOf:
        - required: [data-bits]
        - properties:
            compatible:
              const: lcd6800,mcp23008
    then:
      required: [rw-bit]

  - if:
      anyOf:
        - properties:
            compatible:
              const: winstar,ws0010
        - required: [controller]
          properties:
            controller:
              const: ws0010
    then:
      properties:
        character-rom:
          enum: [a00, european, cyrillic]

  - not:
      anyOf:
        - required: [backlight, backlight-gpios]
        - required: [backlight, backlight-trigger]
        - required: [backlight-gpios, backlight-trigger]
        - required: [backlight-bit, backlight-trigger]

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
          maxItems: 1
        enable-bits:
          items:
            - maximum: 15
    then:
      if:
        properties:
          display-height-chars:
            minimum: 3
      then:
        properties:
          display-width-chars:
            maximum: 20
    else:
      properties:
        display-height-chars:
          const: 4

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

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@27 {
            compatible = "lcd6800,pcf8574";
            reg = <0x27>;
            display-height-chars = <4>;
            display-width-chars = <20>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@20 {
            compatible = "lcd6800,mcp23017-lcd";
            reg = <0x20>;
            display-height-chars = <2>;
            display-width-chars = <16>;
            backlight-timeout-ms = <30000>;
        };

        lcd@3e {
            compatible = "sitronix,st7032i";
            reg = <0x3e>;
            display-height-chars = <2>;
            display-width-chars = <8>;
            contrast = <24>;
            supply-5v;
        };
    };
