# Cartridge blocks and duplex units. Model-transcribed. Dimensions are keyed by size code, so that every insert
# which D-41 and D-44 allow gets them; the tables of weights name the units that the pages print. Lengths along
# the shaft are in unit-lengths.yaml. Column S is the outside diameter.
format: 1
tables:
  - id: zcs-housings
    source: D-28, ZCS cartridge blocks
    when: {form: unit, housing: CS}
    keys: [size_code]
    gives: {"axial_float [in]": 3/8}
    rows: |
      size_code | outside_diameter [in]
      4         | 3.124
      5         | 3.636
      6         | 3.833
      7         | 4.227
      8         | 4.621
      9         | 5.407
      10        | 6.194
      11        | 7.375

  - id: zcs-units
    source: D-28, ZCS cartridge blocks
    when: {form: unit, housing: CS, series: [2, 5], four_bolt: "", steel: ""}
    keys: [series, bore]
    gives: {listed: yes}
    rows: |
      series | bore | weight [lb]
      2      | 107  | 2.9
      2      | 108  | 2.8
      2      | 111  | 4.5
      2      | 112  | 4.4
      2      | 115  | 5.0
      2      | 200  | 4.8
      2      | 203  | 6.4
      2      | 204  | 6.3
      2      | 206  | 7.6
      2      | 207  | 7.5
      2      | 208  | 7.3
      2      | 211  | 12.3
      2      | 212  | 11.9
      2      | 215  | 10.8
      2      | 300  | 10.5
      2      | 303  | 17.9
      2      | 307  | 16.4
      2      | 308  | 15.9
      2      | 311  | 31.1
      2      | 315  | 28.8
      2      | 400  | 28.1
      5      | 107  | 3.3
      5      | 108  | 5.7
      5      | 111  | 5.1
      5      | 115  | 5.3
      5      | 200  | 8.1
      5      | 203  | 7.5
      5      | 207  | 8.7
      5      | 208  | 15.1
      5      | 211  | 14.1
      5      | 215  | 12.1
      5      | 303  | 19.8
      5      | 307  | 17.9
      5      | 311  | 33.6
      5      | 315  | 32.6
      5      | 400  | 31.6

  - id: zmc-housings
    source: D-29 and D-30, ZMC cartridge blocks
    when: {form: unit, housing: MC}
    keys: [size_code]
    rows: |
      size_code | outside_diameter [in]
      2         | 3.000
      3         | 3.219
      4         | 3.437
      5         | 3.937
      6         | 4.125
      7         | 4.531
      8         | 5.000
      9         | 5.875
      10        | 6.750
      11        | 8.125
      12        | 8.750
      13        | 10.437
      14        | 11.500
      15        | 12.250
      16        | 13.563

  # ZPS and ZFS units hold a ZMC cartridge. Size codes 2 and 3 have no slot to float in.
  - id: zmc-float
    source: D-47, ZMC allowable float
    when: {form: unit, housing: [MC, PS, FS]}
    keys: [size_code]
    rows: |
      size_code          | axial_float [in]
      4, 5, 6, 7, 8      | 3/8
      9, 10, 11          | 1/2
      12, 13, 14, 15, 16 | 3/4
    errata:
      - {row: "4, 5, 6, 7, 8", column: axial_float, printed: "%", value: "3/8",
         why: "The slot on D-29 is 29/32 long and .531 wide, which leaves 3/8."}

  - id: zmc-units
    source: D-29, ZMC cartridge blocks
    when: {form: unit, housing: MC, series: [2, 5], four_bolt: "", steel: ""}
    keys: [series, bore]
    gives: {listed: yes}
    rows: |
      series | bore | weight [lb]
      2      | 012  | 3.1
      2      | 015  | 2.9
      2      | 100  | 2.9
      2      | 102  | 3.5
      2      | 103  | 3.4
      2      | 104  | 3.3
      2      | 107  | 3.9
      2      | 108  | 3.8
      2      | 111  | 5.6
      2      | 112  | 5.4
      2      | 115  | 5.8
      2      | 200  | 5.6
      2      | 203  | 7.5
      2      | 204  | 7.3
      2      | 206  | 9.5
      2      | 207  | 9.4
      2      | 208  | 9.2
      2      | 211  | 15.9
      2      | 212  | 15.5
      2      | 215  | 14.4
      2      | 300  | 14.1
      2      | 303  | 22.5
      2      | 307  | 20.5
      2      | 308  | 20.0
      2      | 311  | 38.5
      2      | 315  | 36.5
      2      | 400  | 35.8
      5      | 107  | 4.3
      5      | 108  | 6.5
      5      | 111  | 5.9
      5      | 115  | 6.5
      5      | 200  | 9.5
      5      | 203  | 8.8
      5      | 207  | 10.6
      5      | 208  | 18.7
      5      | 211  | 17.7
      5      | 215  | 15.7
      5      | 303  | 24.7
      5      | 307  | 22.8
      5      | 311  | 44.0
      5      | 315  | 41.5
      5      | 400  | 41.0
      5      | 403  | 50.0
      5      | 407  | 47.0
      5      | 408  | 46.0
      5      | 415  | 95.0
      5      | 500  | 92.0
      5      | 507  | 114.0
      5      | 515  | 134.0
      5      | 600  | 133.0
      5      | 607  | 180.0
      5      | 615  | 167.0
      5      | 700  | 166.0

  - id: zmc-9000-units
    source: D-30, ZMC cartridge blocks
    when: {form: unit, housing: MC, series: 9, four_bolt: "", steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      115  | 7.6
      200  | 7.4
      203  | 9.6
      207  | 15.6
      208  | 15.2
      211  | 23.8
      215  | 22.5
      300  | 22.1
      303  | 41.0
      307  | 39.4
      311  | 48.5
      315  | 46.2
      400  | 45.7
      403  | 92.0
      407  | 90.0
      415  | 115.0
      500  | 108.0
      507  | 130.0
      515  | 178.0
      600  | 177.0
      607  | 170.0

  # The outside diameter is that of the outer race. The bolts hold the covers: the circle is twice the printed
  # radius R, and B is R times the root of 2, which makes four of them.
  - id: zd-housings
    source: D-32, ZD duplex units
    when: {form: unit, housing: D}
    keys: [size_code]
    rows: |
      size_code | bolts | bolt_size [in] | bolt_square [in] | bolt_circle [in] | outside_diameter [in]
      4         | 4     | 3/8            | 2-9/16           | 3-5/8            | 2.8375
      5         | 4     | 3/8            | 2-7/8            | 4-1/16           | 3.3495
      6         | 4     | 3/8            | 3                | 4-1/4            | 3.5465
      7         | 4     | 7/16           | 3-13/32          | 4-13/16          | 3.9400
      8         | 4     | 1/2            | 3-23/32          | 5-1/4            | 4.3337
      9         | 4     | 1/2            | 4-21/64          | 6-1/8            | 5.1202
      10        | 4     | 5/8            | 4-61/64          | 7                | 5.9075
      11        | 4     | 5/8            | 6-3/16           | 8-3/4            | 7.0890
    errata:
      - {row: "9", column: bolt_circle, printed: "R 3½16", value: "6-1/8",
         why: "The 4-21/64 square has a radius of 3-1/16."}

  - id: zd-units
    source: D-32, ZD duplex units
    when: {form: unit, housing: D, series: [2, 5], four_bolt: "", steel: ""}
    keys: [series, bore]
    gives: {listed: yes}
    rows: |
      series | bore | weight [lb]
      2      | 107  | 3.0
      2      | 108  | 2.9
      2      | 111  | 4.2
      2      | 112  | 4.0
      2      | 115  | 4.6
      2      | 200  | 4.5
      2      | 203  | 6.2
      2      | 204  | 6.1
      2      | 206  | 7.8
      2      | 207  | 7.7
      2      | 208  | 7.5
      2      | 211  | 13.3
      2      | 212  | 13.1
      2      | 215  | 12.1
      2      | 300  | 11.6
      2      | 303  | 18.7
      2      | 307  | 17.2
      2      | 308  | 16.8
      2      | 311  | 35.5
      2      | 315  | 31.2
      2      | 400  | 30.5
      5      | 107  | 3.4
      5      | 108  | 5.4
      5      | 111  | 4.8
      5      | 115  | 5.2
      5      | 200  | 7.9
      5      | 203  | 7.3
      5      | 207  | 8.8
      5      | 208  | 16.6
      5      | 211  | 15.3
      5      | 215  | 13.2
      5      | 303  | 21.2
      5      | 307  | 19.4
      5      | 311  | 38.0
      5      | 315  | 35.0
      5      | 400  | 34.0
