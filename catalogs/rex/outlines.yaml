# The outer sizes of flanges, cartridges and take-up blocks, model-transcribed. A flange's column G is a diameter
# where it exceeds the bolt circle, and the side of a square where it does not. H is the flange's thickness.
format: 1
tables:
  - id: zb-flanges
    source: D-18 and D-19, ZB flange blocks
    when: {form: unit, housing: B}
    keys: [size_code]
    rows: |
      size_code | flange_diameter [in] | flange_width [in] | flange_thickness [in]
      2         | 5-1/8                |                   | 19/32
      3         | 5-1/2                |                   | 5/8
      4         | 6-1/4                |                   | 21/32
      5         | 6-3/4                |                   | 21/32
      6         | 7                    |                   | 11/16
      7         | 7-3/4                |                   | 11/16
      8         | 8-1/8                |                   | 3/4
      9         | 9-1/2                |                   | 7/8
      10        |                      | 8-7/16            | 1
      11        |                      | 9-3/4             | 1-1/8

  - id: zef-oversize-flanges
    source: D-20, ZEF flange blocks
    when: {form: unit, housing: EF, oversize: yes}
    keys: [bore]
    rows: |
      bore | flange_width [in] | flange_thickness [in]
      108  | 5-3/8             | 1-7/16
      112  | 5-5/8             | 1-1/2
    errata:
      - {row: "108", column: flange_width, printed: "5%", value: "5-3/8",
         why: "The PT Select EFB has the same figure to two decimals, as it has in every size that can be read."}
      - {row: "112", column: flange_width, printed: "5%", value: "5-5/8",
         why: "The PT Select EFB has the same figure to two decimals, as it has in every size that can be read."}

  - id: zef-flanges
    source: D-20, ZEF flange blocks
    when: {form: unit, housing: EF}
    keys: [size_code]
    rows: |
      size_code | flange_width [in] | flange_thickness [in]
      4         | 4-5/8             | ?
      5         | 5-3/8             | 1-7/16
      6         | 5-5/8             | 1-1/2
      7         | 6-1/4             | 1-1/2
      8         | 6-7/8             | 1-11/16
      9         | 7-3/4             | 1-13/16
      10        | 9-1/4             | 1-15/16
      11        | 10-1/4            | 2-3/16
    errata:
      - {row: "4", column: flange_thickness, printed: "1%",
         why: "The fraction cannot be read on any page."}
      - {row: "5", column: flange_width, printed: "5%", value: "5-3/8",
         why: "The PT Select EFB has the same figure to two decimals, as it has in every size that can be read."}
      - {row: "6", column: flange_width, printed: "5%", value: "5-5/8",
         why: "The PT Select EFB has the same figure to two decimals, as it has in every size that can be read."}
      - {row: "8", column: flange_width, printed: "6%", value: "6-7/8",
         why: "The PT Select EFB has the same figure to two decimals, as it has in every size that can be read."}

  - id: zf-flanges
    source: D-21 and D-22, ZF and ZFS flange blocks
    when: {form: unit, housing: [F, FS]}
    keys: [size_code]
    rows: |
      size_code | flange_width [in] | flange_diameter [in] | flange_thickness [in]
      4         | 4-15/16           |                      | 5/8
      5         | 5-1/8             |                      | 5/8
      6         | 5-5/16            |                      | 5/8
      7         | 5-7/8             |                      | 11/16
      8         | 6-7/16            |                      | 3/4
      9         | 7-3/4             |                      | 7/8
      10        | 8-7/16            |                      | 1
      11        | 10-9/16           |                      | 1-1/8
      12        |                   | 15-1/8               | 1-1/4
      13        |                   | 16-1/2               | 1-1/2
    errata:
      - {row: "11", column: flange_width, printed: "10%16", value: "10-9/16",
         why: "A % before 16 stands for 9 wherever a sister page shows the digit."}

  - id: flange-pilot-lengths
    source: D-17, flange blocks
    when: {form: unit, housing: [B, F, FS]}
    keys: [piloted]
    rows: |
      piloted | pilot_length [in]
      S       | ?
    errata:
      - {row: "S", column: pilot_length, printed: "%6",
         why: "The fraction cannot be read on any page."}

  # F is the diameter. N is the pilot's length: it is shorter than the part of the housing behind the flange, and
  # up to size code 9 it equals the like figures of the PT Select FC and the USFC.
  - id: zbr-flanges
    source: D-24 to D-26, ZBR flange cartridge blocks
    when: {form: unit, housing: BR}
    keys: [size_code]
    rows: |
      size_code | flange_diameter [in] | flange_thickness [in] | pilot_length [in]
      2         | 4-3/8                | 7/16                  | 5/8
      3         | 5                    | 7/16                  | 3/4
      4         | 5-1/4                | 1/2                   | 3/4
      5         | 6-1/8                | 1/2                   | 7/8
      6         | 6-3/8                | 9/16                  | 7/8
      7         | 7-1/8                | 9/16                  | 1
      8         | 7-5/8                | 5/8                   | 1
      9         | 8-3/4                | 3/4                   | 1-1/4
      10        | 10-1/4               | 15/16                 | 1-1/4
      11        | 10-7/8               | 1-1/8                 | 1-1/2
      12        | 13-1/2               | 1                     | 2
      13        | 14-3/4               | 1-1/4                 | 2-1/4
      14        | 17                   | 1-3/8                 | 2
      15        | 19                   | 1                     | ?
      16        | 19                   | 1                     | 1-1/2
    errata:
      - {row: "6", column: flange_diameter, printed: "6%", value: "6-3/8",
         why: "The PT Select FC and the USFC have 6-3/8, and agree with this page in the other sizes."}
      - {row: "15", column: pilot_length, printed: "1%",
         why: "The fraction cannot be read on any page."}

  - id: cartridge-seats
    source: D-27, cartridge blocks
    when: {form: unit}
    keys: [housing]
    rows: |
      housing | seat
      MC, CS  | cylinder

  - id: zcs-widths
    source: D-28, ZCS cartridge blocks
    when: {form: unit, housing: CS}
    keys: [size_code]
    rows: |
      size_code | housing_width [in]
      4         | 2.203
      5         | 2.453
      6         | 2.453
      7         | 2.578
      8         | 2.640
      9         | 3.140
      10        | 3.453
      11        | 4.000

  # From size code 13 the pages have two widths, G and G1, and do not show which is the seat.
  - id: zmc-widths
    source: D-29 and D-30, ZMC cartridge blocks
    when: {form: unit, housing: MC}
    keys: [size_code]
    rows: |
      size_code | housing_width [in]
      2         | 2
      3         | 2-1/8
      4         | 2-3/16
      5         | 2-7/16
      6         | 2-7/16
      7         | 2-9/16
      8         | 2-5/8
      9         | 3-1/8
      10        | 3-7/16
      11        | 4-1/8
      12        | 4-1/4

  - id: zd-bores
    source: D-32, ZD duplex units, recommended housing bore
    when: {form: unit, housing: D}
    keys: [size_code]
    rows: |
      size_code | housing_bore [in] | housing_bore_length [in]
      4         | 2.8360            | 1.725
      5         | 3.3480            | 1.930
      6         | 3.5450            | 1.875
      7         | 3.9385            | 1.880
      8         | 4.3322            | 2.225
      9         | 5.1187            | 2.600
      10        | 5.9060            | 2.664
      11        | 7.0875            | 3.190

  # F is the length from the eye to the far side, since it is A plus half of the body's diameter P. K1 is the
  # height over the slots' walls. J is the threaded rod that the eye takes.
  - id: zt-outlines
    source: D-34, ZT take-up blocks
    when: {form: take-up, housing: T}
    keys: [size_code]
    rows: |
      size_code | overall_length [in] | overall_height [in] | rod_diameter [in]
      2         | 4-1/16              | ?                   | 3/4
      3         | 4-9/16              | 4-1/8               | 7/8
      4         | 5-1/16              | 4-1/8               | 7/8
      5         | 5-15/16             | 4-3/4               | 1-1/8
      6         | 6-3/16              | ?                   | 1-1/8
      7         | 7-1/8               | 5-1/4               | ?
      8         | 7-13/16             | ?                   | ?
      9         | 9-1/8               | 6-11/16             | ?
      10        | 10                  | 7-13/16             | 1-7/8
      11        | 12-1/8              | 9-7/16              | 2-1/8
      12        | 13-7/16             | ?                   | 2-1/8
      13        | 14-7/8              | 11-1/4              | 2-3/8
      14        | ?                   | 16                  | 3-1/8
      15        | ?                   | 16                  | 3-1/8
      16        | ?                   | 16                  | 3-1/8
    errata:
      - {row: "14, 15, 16", column: overall_length, printed: "20%",
         why: "The fraction cannot be read on any page."}
      - {row: "2, 8, 12", column: overall_height, printed: "3%, 5%, 10%",
         why: "The fraction cannot be read on any page."}
      - {row: "6", column: overall_height, printed: "4½",
         why: "Size code 5 has 4-3/4 over the same slots, and ½ often stands for another fraction in this text."}
      - {row: "7, 8, 9", column: rod_diameter, printed: "1%",
         why: "The fraction cannot be read on any page."}

  # The bars stand 1/32 to 1/16 in further apart than the floors of the block's slots.
  - id: zt-guide-bars
    source: D-33, guide bar spacing, with K of D-34
    when: {form: take-up, housing: T}
    keys: [size_code]
    rows: |
      size_code | guide_bars_min [in] | guide_bars_max [in]
      2         | 3-1/32              | 3-1/16
      3         | 3-17/32             | 3-9/16
      4         | 3-17/32             | 3-9/16
      5         | 4-1/32              | 4-1/16
      6         | 4-1/32              | 4-1/16
      7         | 4-17/32             | 4-9/16
      8         | 5-5/32              | 5-3/16
      9         | 5-31/32             | 6
      10        | 6-27/32             | 6-7/8
      11        | 8-21/32             | 8-11/16
      12        | 9-17/32             | 9-9/16
      13        | 10-9/32             | 10-5/16
      14        | 14-5/32             | 14-3/16
      15        | 14-5/32             | 14-3/16
      16        | 14-5/32             | 14-3/16

  - id: take-up-screws
    source: D-36 to D-39, column Y
    when: {form: [take-up, frame]}
    keys: [housing, frame]
    rows: |
      housing    | frame      | screw_thread
      HT, ST, GT | 5, 6       | 1 in, 8 NC
      HT, ST, GT | 7, 8       | 1-1/4 in, 7 NC
      HT, ST, GT | 9          | 1-1/2 in, 6 NC
      HT, ST, GT | 10         | 1-3/4 in, 5 NC
      HT, ST, GT | 11, 12     | 2 in, 4-1/2 NC
      HT, ST, GT | 13         | 2-1/4 in, 4-1/2 NC
      HT, GT     | 14, 15, 16 | 3 in, 4 NC
      NT         | 6, 7       | 3/4 in, 10 NC
      NT         | 8          | 7/8 in, 9 NC
      NT         | 9          | 1 in, 8 NC
      NT         | 10         | 1-1/8 in, 7 NC
      NT         | 11         | 1-1/4 in, 7 NC
      AT         | 4          | 3/4 in, 10 NC
      AT, FT     | 5, 6       | 7/8 in, 9 NC
      AT         | 7          | 1 in, 8 NC
      AT, FT     | 8          | 1-1/8 in, 7 NC
      AT, FT     | 9          | 1-1/4 in, 7 NC
    errata:
      - {row: "HT 13", column: screw_thread, printed: "2½", value: "2-1/4",
         why: "ZST uses this frame, and D-37 shows the digits."}

  - id: zst-springs
    source: D-37, ZST take-up assemblies
    when: {form: [take-up, frame], housing: ST}
    keys: [frame]
    gives: {spring_loaded: yes}
    rows: |
      frame      | spring_load_1in [lbf] | spring_load_3in [lbf] | spring_load_5in [lbf]
      5, 6, 7, 8 | 870                   | 1800                  | 3400
      9          | 1300                  | 3400                  | 5250
      10         | 1800                  | 3700                  | 6800
      11, 12     | 2600                  | 5200                  | 9400
      13         | 4475                  | 11200                 | 18000

  # The pages print size code 12 only as redesigned. A unit without Y is the older design, which differs.
  - id: earlier-design
    source: D-4, suffix Y
    when: {form: [unit, take-up], bore_system: inch, redesigned: ""}
    keys: [size_code]
    rows: |
      size_code | earlier_design
      12        | yes
