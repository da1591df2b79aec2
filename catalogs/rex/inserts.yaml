format: 1
# Inserts and their size codes, model-transcribed. One bore has other size codes in other series.
tables:
  - id: inch-inserts
    source: D-41, bearing assembly interchange
    when: {form: [unit, take-up, bearing-kit, twist-lock-collar-kit]}
    keys: [series, bore]
    gives: {bore_system: inch}
    rows: |
      series | bore               | size_code
      2      | 012, 015, 100      | 2
      2      | 102, 103, 104      | 3
      2      | 107, 108           | 4
      2      | 111, 112           | 5
      2      | 115, 200           | 6
      2      | 203, 204           | 7
      2      | 206, 207, 208      | 8
      2      | 211, 212, 215, 300 | 9
      2      | 303, 307, 308      | 10
      2      | 311, 315, 400      | 11
      3      | 107                | 4
      3      | 111                | 5
      3      | 115                | 6
      3      | 203                | 7
      3      | 207, 208           | 8
      3      | 211, 215           | 9
      3      | 307, 308           | 10
      3      | 315                | 11
      5      | 107                | 4
      5      | 108, 111           | 5
      5      | 115                | 6
      5      | 200, 203           | 7
      5      | 207                | 8
      5      | 208, 211, 215      | 9
      5      | 303, 307           | 10
      5      | 311, 315, 400      | 11
      5      | 403, 407, 408      | 12
      5      | 415, 500           | 13
      5      | 507                | 14
      5      | 515, 600           | 15
      5      | 607, 615, 700      | 16
      9      | 115, 200           | 7
      9      | 203                | 8
      9      | 207, 208           | 9
      9      | 211, 215, 300      | 10
      9      | 303, 307           | 11
      9      | 311, 315, 400      | 12
      9      | 403, 407           | 13
      9      | 415, 500           | 14
      9      | 503, 507           | 15
      9      | 515, 600, 607      | 16

  - id: metric-inserts
    source: D-44, metric sizes
    when: {form: [unit, take-up, bearing-kit, twist-lock-collar-kit]}
    keys: [series, bore]
    gives: {bore_system: metric}
    rows: |
      series | bore                | size_code
      2      | 025MM               | 2
      2      | 030MM               | 3
      2      | 035MM               | 4
      2      | 040MM, 045MM        | 5
      2      | 050MM               | 6
      2      | 055MM               | 7
      2      | 060MM, 065MM        | 8
      2      | 070MM, 075MM        | 9
      2      | 080MM, 085MM, 090MM | 10
      2      | 100MM               | 11
      5      | 035MM               | 4
      5      | 040MM               | 5
      5      | 045MM, 050MM        | 6
      5      | 055MM               | 7
      5      | 060MM, 065MM        | 8
      5      | 070MM, 075MM        | 9
      5      | 080MM, 085MM, 090MM | 10
      5      | 100MM               | 11
      5      | 110MM, 115MM        | 12
      5      | 125MM, 130MM        | 13
      5      | 135MM, 140MM        | 14
      5      | 150MM, 160MM        | 15
      5      | 170MM, 180MM        | 16
      9      | 050MM               | 7
      9      | 055MM               | 8
      9      | 060MM, 065MM        | 9
      9      | 070MM, 075MM        | 10
      9      | 080MM, 085MM, 090MM | 11
      9      | 100MM               | 12
      9      | 110MM               | 13
      9      | 125MM, 130MM        | 14
      9      | 135MM, 140MM        | 15
      9      | 150MM, 160MM        | 16
    errata:
      - row: "9, 060MM, 065MM"
        column: size_code
        printed: ""
        value: "9"
        why: The cell is blank between size codes 8 and 10.

  - id: frame-sizes
    source: D-5, take-up nomenclature
    when: {form: frame}
    keys: [frame]
    rows: |
      frame | size_code
      2     | 2
      3     | 3
      4     | 4
      5     | 5
      6     | 6
      7     | 7
      8     | 8
      9     | 9
      10    | 10
      11    | 11
      12    | 12
      13    | 13
      14    | 14
      15    | 15
      16    | 16

  # Some size codes share the next frame up.
  - id: bare-frames
    source: D-36 to D-39, frame numbers
    when: {form: [take-up, frame]}
    keys: [housing, frame]
    rows: |
      housing                | frame  | bare_frame
      HT, ST, AT             | 5      | 6
      GT                     | 14, 15 | 16
      HT, ST, AT, NT, FT, GT | 4      | 4
      HT, ST, AT, NT, FT, GT | 6      | 6
      HT, ST, AT, NT, FT, GT | 7      | 7
      HT, ST, AT, NT, FT, GT | 8      | 8
      HT, ST, AT, NT, FT, GT | 9      | 9
      HT, ST, AT, NT, FT, GT | 10     | 10
      HT, ST, AT, NT, FT, GT | 11     | 11
      HT, ST, AT, NT, FT, GT | 12     | 12
      HT, ST, AT, NT, FT, GT | 13     | 13
      HT, ST, AT, NT, FT, GT | 14     | 14
      HT, ST, AT, NT, FT, GT | 15     | 15
      HT, ST, AT, NT, FT, GT | 16     | 16

  - id: listed-frames
    source: D-36 to D-39, frame numbers
    keys: [form]
    rows: |
      form  | listed
      frame | yes

  - id: cartridge-float
    source: D-29 and D-47, ZMC cartridge blocks
    when: {form: unit, housing: MC}
    keys: [size_code]
    rows: |
      size_code                                    | expansion
      4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16 | either

  - id: type-e-housings
    source: Rexnord, The Bearing Field Guide
    evidence: published
    when: {form: unit}
    keys: [housing]
    rows: |
      housing | pattern
      EP, EF  | type-e

  - id: obsolete-prefixes
    source: D-5, obsolete nomenclature
    when: {form: obsolete}
    keys: [old_prefix]
    rows: |
      old_prefix | new_housing | new_series | new_form
      P          | EP          | 2          | unit
      PR         | A           | 2          | unit
      ZBT        | BR          | 5          | unit
      ZC         | T           | 2          | take-up
      ZES, ZET   | FT          | 2          | take-up
      ZFA        | F           | 9          | unit
      ZFB        | FS          | 9          | unit
      ZGS        | GT          | 5          | take-up
      ZL         | MC          | 2          | unit
      ZMA, ZMB   | MC          | 9          | unit
      ZMW, ZMX   | MC          | 5          | unit
      ZPA        | P           | 9          | unit
      ZPB        | PS          | 9          | unit
      ZRT        | NT          | 5          | take-up
