# Flange blocks and flange cartridge blocks. Model-transcribed. Dimensions are keyed by size code, so that every
# insert which D-41 and D-44 allow gets them; the tables of weights name the units that the pages print. Lengths
# along the shaft are in unit-lengths.yaml. Columns: B bolt square, S pilot. The bolt circle is twice the printed
# radius R. With three or six bolts, B is a chord and is left out.
format: 1
tables:
  - id: zb-housings
    source: D-18 and D-19, ZB flange blocks
    when: {form: unit, housing: B}
    keys: [size_code]
    rows: |
      size_code | bolts | bolt_size [in] | bolt_square [in] | bolt_circle [in]
      2         | 3     | 3/8            |                  | 4-1/8
      3         | 3     | 3/8            |                  | 4-1/2
      4         | 3     | 1/2            |                  | 5
      5         | 4     | 1/2            | 3-57/64          | 5-1/2
      6         | 4     | 1/2            | 4-1/16           | 5-3/4
      7         | 4     | 5/8            | 4-1/2            | 6-3/8
      8         | 4     | 5/8            | 4-49/64          | 6-3/4
      9         | 4     | 3/4            | 5-9/16           | 7-7/8
      10        | 4     | 3/4            | 6-23/32          | 9-1/2
      11        | 4     | 7/8            | 7-19/32          | 10-3/4
    errata:
      - {row: "6", column: bolt_square, printed: "4½16 on D-18", value: "4-1/16",
         why: "D-19 shows the digits."}
      - {row: "8", column: bolt_circle, printed: "R 3%", value: "6-3/4",
         why: "The 4-49/64 square has a radius of 3-3/8."}
      - {row: "9", column: bolt_square, printed: "5%16", value: "5-9/16",
         why: "The radius of 3-15/16 gives this square."}
      - {row: "11", column: bolt_circle, printed: "R 5%", value: "10-3/4",
         why: "The 7-19/32 square has a radius of 5-3/8."}

  - id: zb-pilots
    source: D-18 and D-19, ZB flange blocks
    when: {form: unit, housing: B, piloted: S}
    keys: [size_code]
    rows: |
      size_code | pilot_diameter [in]
      2         | 3
      3         | 3-1/4
      4         | 3-9/16
      5         | 4-1/16
      6         | 4-3/8
      7         | 5
      8         | 5-7/16
      9         | 6-5/16
      10        | 7-3/8
      11        | 8-1/2
    errata:
      - {row: "4", column: pilot_diameter, printed: "3%16", value: "3-9/16",
         why: "ZF has the same pilots up to size code 10, and D-21 shows the digits."}
      - {row: "5", column: pilot_diameter, printed: "4½16 on D-18", value: "4-1/16",
         why: "D-19 shows the digits."}
      - {row: "10", column: pilot_diameter, printed: "7%", value: "7-3/8",
         why: "ZF has the same pilots up to size code 10, and D-21 shows the digits."}

  - id: zb-2000-units
    source: D-18, ZB flange blocks
    when: {form: unit, housing: B, series: 2, four_bolt: "", steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      012  | 4.3
      015  | 4.2
      100  | 4.2
      102  | 5.2
      103  | 5.1
      104  | 5.0
      107  | 6.8
      108  | 6.7
      111  | 8.6
      112  | 8.4
      115  | 9.8
      200  | 9.6
      203  | 13.3
      204  | 13.1
      206  | 16.7
      207  | 16.6
      208  | 16.4
      211  | 26.5
      212  | 26.1
      215  | 25.6
      300  | 25.1
      303  | 37.0
      307  | 34.6
      308  | 34.1
      311  | 59.0
      315  | 56.0
      400  | 56.0

  - id: zb-3000-units
    source: D-19, ZB flange blocks
    when: {form: unit, housing: B, series: 3, four_bolt: "", steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      107  | 7.0
      111  | 8.8
      115  | 10.0
      203  | 13.6
      207  | 16.8
      208  | 16.6
      211  | 27.1
      215  | 26.0
      307  | 35.7
      308  | 35.2
      315  | 56.0

  # These two have the footprint of the next size code up.
  - id: zef-oversize
    source: D-20, ZEF flange blocks
    when: {form: unit, housing: EF}
    keys: [series, bore]
    gives: {oversize: yes}
    rows: |
      series | bore | bolts | bolt_size [in] | bolt_square [in] | bolt_circle [in]
      2      | 108  | 4     | 1/2            | 4-1/8            | 5-27/32
      2      | 112  | 4     | 1/2            | 4-3/8            | 6-3/16

  - id: zef-housings
    source: D-20, ZEF flange blocks
    when: {form: unit, housing: EF}
    keys: [size_code]
    rows: |
      size_code | bolts | bolt_size [in] | bolt_square [in] | bolt_circle [in]
      4         | 4     | 1/2            | 3-1/2            | 4-15/16
      5         | 4     | 1/2            | 4-1/8            | 5-27/32
      6         | 4     | 1/2            | 4-3/8            | 6-3/16
      7         | 4     | 5/8            | 4-7/8            | 6-29/32
      8         | 4     | 5/8            | 5-3/8            | 7-19/32
      9         | 4     | 3/4            | 6                | 8-1/2
      10        | 4     | 3/4            | 7                | 9-29/32
      11        | 4     | 7/8            | 7-3/4            | 10-31/32
    errata:
      - {row: "8", column: bolt_square, printed: "5%", value: "5-3/8",
         why: "The radius of 3-51/64 gives this square."}

  - id: zef-units
    source: D-20, ZEF flange blocks
    when: {form: unit, housing: EF, series: 2, four_bolt: "", steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      107  | 7.2
      108  | 10.0
      111  | 10.0
      112  | 11.2
      115  | 11.0
      200  | 10.8
      203  | 14.1
      207  | 17.3
      208  | 17.1
      211  | 28.4
      212  | 28.2
      215  | 27.2
      300  | 26.9
      303  | 42.0
      307  | 40.5
      308  | 40.0
      311  | 64.0
      315  | 69.0
      400  | 68.0
    errata:
      - {row: "311", column: weight, printed: "64.0", value: "64.0", doubtful: yes,
         why: "Kept as printed, though in other housings the smallest bore of a size code is the heaviest, and 315 weighs 69."}

  - id: zf-housings
    source: D-21 and D-22, ZF and ZFS flange blocks
    when: {form: unit, housing: [F, FS]}
    keys: [size_code]
    rows: |
      size_code | bolts | bolt_size [in] | bolt_square [in] | bolt_circle [in]
      4         | 4     | 1/2            | 3-23/32          | 5-1/4
      5         | 4     | 1/2            | 3-57/64          | 5-1/2
      6         | 4     | 1/2            | 4-1/16           | 5-3/4
      7         | 4     | 5/8            | 4-1/2            | 6-3/8
      8         | 4     | 5/8            | 5-1/32           | 7-1/8
      9         | 4     | 3/4            | 6-1/64           | 8-1/2
      10        | 4     | 3/4            | 6-23/32          | 9-1/2
      11        | 4     | 1              | 8-5/16           | 11-3/4
      12        | 6     | 1              |                  | 12-7/8
      13        | 6     | ?              |                  | 14
    errata:
      - {row: "8", column: bolt_circle, printed: "R 3%16", value: "7-1/8",
         why: "The 5-1/32 square has a radius of 3-9/16."}
      - {row: "9", column: bolt_square, printed: "61/64", value: "6-1/64",
         why: "The radius of 4-1/4 gives this square."}
      - {row: "13", column: bolt_size, printed: "11/8 1",
         why: "Both pages put 1-1/8 and 1 in one cell, and do not show which unit takes which."}

  - id: zf-pilots
    source: D-21 and D-22, ZF and ZFS flange blocks
    when: {form: unit, housing: [F, FS], piloted: S}
    keys: [size_code, housing]
    rows: |
      size_code | housing | pilot_diameter [in]
      4         | F       | 3-9/16
      4         | FS      | 4-7/16
      5         | F       | 4-1/16
      5         | FS      | 4-3/4
      6         | F       | 4-3/8
      6         | FS      | 5-1/8
      7         | F       | 5
      7         | FS      | ?
      8         | F       | 5-7/16
      8         | FS      | 6
      9         | F       | 6-5/16
      9         | FS      | 7-1/8
      10        | F       | 7-3/8
      10        | FS      | 8
      11        | F       | 8-7/8
      11        | FS      | 9-1/2
      12        | F       | ?
      12        | FS      | ?
      13        | F       | 11-3/16
      13        | FS      | 12-9/16
    errata:
      - {row: "7 FS", column: pilot_diameter, printed: "5%",
         why: "The fraction cannot be read on any page."}
      - {row: "10 F", column: pilot_diameter, printed: "7% on D-22", value: "7-3/8",
         why: "D-21 shows the digits."}
      - {row: "12 F", column: pilot_diameter, printed: "10%",
         why: "The fraction cannot be read on any page."}
      - {row: "12 FS", column: pilot_diameter, printed: "11%",
         why: "The fraction cannot be read on any page."}
      - {row: "13 FS", column: pilot_diameter, printed: "12%16 on D-22", value: "12-9/16",
         why: "D-21 shows the digits."}

  - id: zf-5000-units
    source: D-21, ZF and ZFS flange blocks
    when: {form: unit, housing: [F, FS], series: 5, four_bolt: "", steel: ""}
    keys: [housing, bore]
    gives: {listed: yes}
    rows: |
      housing | bore | weight [lb]
      F       | 107  | 7.6
      F       | 108  | 10.4
      F       | 111  | 9.7
      F       | 115  | 10.4
      F       | 200  | 14.4
      F       | 203  | 13.7
      F       | 207  | 17.5
      F       | 208  | 29.9
      F       | 211  | 28.9
      F       | 215  | 26.9
      F       | 303  | 40.0
      F       | 307  | 38.0
      F       | 311  | 71.0
      F       | 315  | 69.0
      F       | 400  | 68.0
      F       | 403  | ?
      F       | 407  | 96.0
      F       | 408  | ?
      F       | 415  | ?
      F       | 500  | ?
      FS      | 107  | 9.6
      FS      | 108  | 12.6
      FS      | 111  | 12.3
      FS      | 115  | 12.8
      FS      | 200  | 18.0
      FS      | 203  | 17.3
      FS      | 207  | 20.3
      FS      | 208  | 35.4
      FS      | 211  | 34.1
      FS      | 215  | 33.2
      FS      | 303  | 47.0
      FS      | 307  | 45.5
      FS      | 311  | 80.0
      FS      | 315  | 77.0
      FS      | 400  | 76.0
      FS      | 403  | 127.0
      FS      | 407  | 124.0
      FS      | 408  | 123.0
      FS      | 415  | 184.0
      FS      | 500  | 183.0
    errata:
      - {row: "F 403, 408", column: bore, printed: "", value: "ZF-5403Y, ZF-5408Y", doubtful: yes,
         why: "The codes are missing, but their bores and floating partners are there."}
      - {row: "F 403, 408", column: weight, printed: "",
         why: "The cell holds one weight, beside ZF-5407Y."}
      - {row: "F 415, 500", column: weight, printed: "",
         why: "The cell is empty."}

  - id: zf-9000-units
    source: D-22, ZF and ZFS flange blocks
    when: {form: unit, housing: [F, FS], series: 9, four_bolt: "", steel: ""}
    keys: [housing, bore]
    gives: {listed: yes}
    rows: |
      housing | bore | weight [lb]
      F       | 115  | 12.9
      F       | 200  | 12.7
      F       | 203  | 16.4
      F       | 207  | 26.6
      F       | 208  | 26.4
      F       | 211  | ?
      F       | 215  | ?
      F       | 300  | ?
      F       | 303  | 66.0
      F       | 307  | 65.0
      F       | 311  | 96.0
      F       | 315  | 94.0
      F       | 400  | 93.0
      F       | 403  | 159.0
      F       | 407  | 157.0
      FS      | 115  | 16.0
      FS      | 200  | 15.0
      FS      | 203  | 19.0
      FS      | 207  | 31.0
      FS      | 208  | 31.0
      FS      | 211  | ?
      FS      | 215  | ?
      FS      | 300  | ?
      FS      | 303  | 79.0
      FS      | 307  | 76.0
      FS      | 311  | 126.0
      FS      | 315  | 124.0
      FS      | 400  | 123.0
      FS      | 403  | 184.0
      FS      | 407  | 182.0
    errata:
      - {row: "F 211, 215, 300", column: weight, printed: "37.6 37.0",
         why: "Two weights stand for three units."}
      - {row: "FS 211, 215, 300", column: weight, printed: "45.0 44.0",
         why: "Two weights stand for three units."}
      - {row: "FS 311, 400", column: bore, printed: "", value: "ZFS-9311Y, ZFS-9400Y",
         why: "The codes are missing, but their weights and fixed partners are there."}

  # Only D-26 counts the bolts. In size codes 2 and 3, B is R times the root of 2, which makes four.
  - id: zbr-housings
    source: D-24 to D-26, ZBR flange cartridge blocks
    when: {form: unit, housing: BR}
    keys: [size_code]
    rows: |
      size_code | bolts | bolt_size [in] | bolt_square [in] | bolt_circle [in] | pilot_diameter [in]
      2         | 4     | 5/16           | 2-9/16           | 3-5/8            | 3.000
      3         | 4     | 3/8            | 2-59/64          | 4-1/8            | 3.375
      4         | 4     | 3/8            | 3-3/32           | 4-3/8            | 3.625
      5         | 4     | 7/16           | 3-5/8            | 5-1/8            | 4.250
      6         | 4     | 7/16           | 3-51/64          | 5-3/8            | 4.500
      7         | 4     | 1/2            | 4-1/4            | 6                | 5.000
      8         | 4     | 1/2            | 4-19/32          | 6-1/2            | 5.500
      9         | 4     | 5/8            | 5-19/64          | 7-1/2            | 6.375
      10        | 4     | 3/4            | 6-3/32           | 8-5/8            | 7.375
      11        | 4     | 3/4            | 6-5/8            | 9-3/8            | 8.125
      12        | 6     | 3/4            |                  | 11-3/4           | 10.250
      13        | 6     | 7/8            |                  | ?                | 11.000
      14        | 6     | 7/8            |                  | 14-1/2           | 13.000
      15        | 6     | 7/8            |                  | 16-1/2           | 14.000
      16        | 6     | 1              |                  | 17               | 15.000
    errata:
      - {row: "5", column: bolt_square, printed: "3% on D-24", value: "3-5/8",
         why: "D-25 and D-26 show the digits."}
      - {row: "11", column: bolt_square, printed: "65% on D-24, 6% on D-25", value: "6-5/8",
         why: "D-26 shows the digits."}
      - {row: "13", column: bolt_circle, printed: "R 6%, B 6%",
         why: "Neither fraction can be read, and radii of 6-3/8 and 6-5/8 both fit between the pilot and the rim."}

  - id: zbr-2000-units
    source: D-24, ZBR flange cartridge blocks
    when: {form: unit, housing: BR, series: 2, four_bolt: "", steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      012  | 3.7
      015  | 3.6
      100  | 3.5
      102  | 4.9
      103  | 4.8
      104  | 4.6
      107  | 5.4
      108  | 5.2
      111  | 8.4
      112  | 8.1
      115  | 8.8
      200  | 8.7
      203  | 13.8
      204  | 13.7
      206  | 14.9
      207  | 14.8
      208  | 14.4
      211  | 23.4
      212  | 23.0
      215  | 22.3
      300  | 21.8
      303  | 35.5
      307  | 34.0
      308  | 33.5
      311  | 52.0
      315  | 49.0
      400  | 48.5

  - id: zbr-3000-units
    source: D-25, ZBR flange cartridge blocks
    when: {form: unit, housing: BR, series: 3, four_bolt: "", steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      107  | 5.6
      111  | 8.6
      115  | 9.0
      203  | 14.1
      207  | 15.0
      208  | 14.6
      211  | 23.8
      215  | 22.7
      307  | 34.4
      308  | 33.9
      315  | 49.0

  - id: zbr-5000-units
    source: D-26, ZBR flange cartridge blocks
    when: {form: unit, housing: BR, series: 5, four_bolt: "", steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      107  | 5.9
      108  | 9.1
      111  | 8.7
      115  | 9.6
      200  | 13.7
      203  | 13.0
      207  | 15.9
      208  | 26.1
      211  | 24.8
      215  | 22.7
      303  | 38.0
      307  | 36.5
      311  | 56.0
      315  | 53.0
      400  | 52.0
      407  | 84.0
      408  | 83.0
      415  | 128.0
      500  | 125.0
      507  | 184.0
      515  | 214.0
      600  | 213.0
      607  | 246.0
      615  | 241.0
      700  | 239.0
