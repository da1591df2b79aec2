# Pillow blocks. Model-transcribed. Dimensions are keyed by size code, so that every insert which D-41 and D-44
# allow gets them; the tables of weights name the units that the pages print. Lengths along the shaft are in unit-
# lengths.yaml. Columns: A centre height, B bolt spacing, F base length, G base width, I cross spacing, K overall
# height.
format: 1
tables:
  # These three have the footprint of the next size code up.
  - id: zep-oversize
    source: D-10, ZEP pillow blocks
    when: {form: unit, housing: EP, four_bolt: ""}
    keys: [series, bore]
    gives: {oversize: yes}
    rows: |
      series | bore | centre_height [in] | bolts | bolt_size [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      2      | 108  | 2-1/8              | 2     | 1/2            | 5-1/4            | 6-1/2            | 7-7/8            | 2-3/16          | 4-3/16
      2      | 112  | 2-1/4              | 2     | 5/8            | 6                | 7-1/4            | 8-7/8            | 2-7/16          | 4-7/16
      2      | 204  | 2-3/4              | 2     | 5/8            | 6-7/8            | 8-3/4            | 10-1/2           | 2-9/16          | 5-7/16

  - id: zep-housings
    source: D-10 and D-11, ZEP pillow blocks
    when: {form: unit, housing: EP}
    keys: [size_code, four_bolt]
    rows: |
      size_code | four_bolt | centre_height [in] | bolts | bolt_size [in] | spacing_min [in] | spacing_max [in] | cross_spacing [in] | base_length [in] | base_width [in] | overall_height [in]
      3         | -         | 1-1/2              | 2     | 1/2            | 4-7/16           | 5                |                    | ?                | 2-1/8           | 3-1/4
      4         | -         | 1-7/8              | 2     | 1/2            | 4-11/16          | 6                |                    | 7-3/8            | 2-3/16          | 3-11/16
      5         | -         | 2-1/8              | 2     | 1/2            | 5-1/4            | 6-1/2            |                    | 7-7/8            | 2-7/16          | 4-3/16
      6         | -         | 2-1/4              | 2     | 5/8            | 6                | 7-1/4            |                    | 8-7/8            | 2-7/16          | 4-7/16
      7         | -         | 2-1/2              | 2     | 5/8            | 6-1/2            | 8                |                    | 9-5/8            | 2-9/16          | 4-15/16
      8         | -         | 2-3/4              | 2     | 5/8            | 6-7/8            | 8-3/4            |                    | 10-1/2           | 2-5/8           | 5-7/16
      8         | F         | 2-3/4              | 4     | 5/8            | 8-1/4            | 8-3/4            | 1-7/8              | 10-1/2           | 3-1/2           | 5-1/2
      9         | -         | 3-1/8              | 2     | 3/4            | 7-13/16          | 9-3/4            |                    | 12               | 3-3/16          | 6-1/4
      9         | F         | 3-1/8              | 4     | 5/8            | 9-1/8            | 9-7/8            | 2-1/8              | 12               | 4               | 6-1/4
      10        | -         | 3-3/4              | 2     | 7/8            | 9-1/4            | 11-5/16          |                    | 14               | 3-7/16          | ?
      10        | F         | 3-3/4              | 4     | 3/4            | 10-9/16          | 11-7/16          | 2-3/8              | 14               | 4-1/2           | 7-1/2
      11        | F         | 4-1/4              | 4     | 3/4            | 12               | 13               | 2-1/4              | 15-1/4           | 4-1/2           | 8-5/8
      12        | F         | 4-3/4              | 4     | 3/4            | 12-7/8           | 14-1/8           | 2-1/2              | 16-1/2           | 4-5/8           | ?
      13        | F         | 5-1/2              | 4     | 7/8            | 14-7/8           | 16-1/8           | 2-3/4              | 18-1/2           | 5-9/16          | 11-1/8
    errata:
      - {row: "3", column: base_length, printed: "6%",
         why: "The fraction cannot be read on any page."}
      - {row: "4", column: centre_height, printed: "1% on D-11", value: "1-7/8",
         why: "D-10 shows the digits."}
      - {row: "4", column: base_length, printed: "7% on D-11", value: "7-3/8",
         why: "D-10 shows the digits."}
      - {row: "9 F", column: cross_spacing, printed: "2½", value: "2-1/8", doubtful: yes,
         why: "The sizes on either side have 1-7/8 and 2-3/8, and ½ often stands for 1/8 in this text."}
      - {row: "10", column: spacing_min, printed: "9½ for ZEP-3307", value: "9-1/4",
         why: "Every other unit in this housing has 9-1/4."}
      - {row: "10", column: overall_height, printed: "7%",
         why: "The fraction cannot be read on any page."}
      - {row: "11 F", column: bolts, printed: "2 for ZEP-3315F", value: "4",
         why: "The suffix means four bolts, and D-10 gives four for this housing."}
      - {row: "12 F", column: overall_height, printed: "9%",
         why: "The fraction cannot be read on any page."}
      - {row: "13 F", column: base_width, printed: "5%16", value: "5-9/16", doubtful: yes,
         why: "A % before 16 stands for 9 wherever a sister page shows the digit; none shows this one."}

  - id: zep-units
    source: D-10, ZEP pillow blocks
    when: {form: unit, housing: EP, series: [2, 5], steel: ""}
    keys: [series, bore, four_bolt]
    gives: {listed: yes}
    rows: |
      series | bore | four_bolt | weight [lb]
      2      | 102  | -         | 5.8
      2      | 103  | -         | 5.8
      2      | 104  | -         | 5.7
      2      | 107  | -         | 6.9
      2      | 108  | -         | 9.5
      2      | 111  | -         | 9.9
      2      | 112  | -         | 11.8
      2      | 115  | -         | 11.5
      2      | 200  | -         | 11.4
      2      | 203  | -         | 14.8
      2      | 204  | -         | 18.6
      2      | 206  | -         | 18.3
      2      | 206  | F         | 18.4
      2      | 207  | -         | 18.2
      2      | 207  | F         | 18.3
      2      | 208  | -         | 17.9
      2      | 208  | F         | 18.0
      2      | 211  | -         | 29.3
      2      | 211  | F         | 28.5
      2      | 212  | -         | 28.8
      2      | 212  | F         | 28.3
      2      | 215  | -         | 27.7
      2      | 215  | F         | 27.3
      2      | 300  | -         | 27.5
      2      | 300  | F         | 27.0
      2      | 303  | -         | 44.5
      2      | 303  | F         | 45.0
      2      | 307  | -         | 42.5
      2      | 307  | F         | 43.0
      2      | 308  | -         | 42.0
      2      | 308  | F         | 42.5
      2      | 311  | F         | 63.0
      2      | 315  | F         | 61.0
      2      | 400  | F         | 60.0
      5      | 403  | F         | 81.0
      5      | 407  | F         | 78.0
      5      | 408  | F         | 76.0
      5      | 415  | F         | 150.0
      5      | 500  | F         | 147.0
    errata:
      - {row: "2 215", column: four_bolt, printed: "ZEP-2215-F twice", value: "ZEP-2215",
         why: "The first of the two has two bolts."}

  - id: zep-3000-units
    source: D-11, ZEP pillow blocks
    when: {form: unit, housing: EP, series: 3, steel: ""}
    keys: [bore, four_bolt]
    gives: {listed: yes}
    rows: |
      bore | four_bolt | weight [lb]
      107  | -         | 7.1
      111  | -         | 10.1
      115  | -         | 11.7
      203  | -         | 15.1
      207  | -         | 18.4
      207  | F         | 18.5
      208  | -         | 18.1
      208  | F         | 18.2
      211  | -         | 29.5
      211  | F         | 28.7
      215  | -         | 28.1
      215  | F         | 27.7
      307  | -         | 43.1
      307  | F         | 43.6
      308  | -         | 42.2
      308  | F         | 42.7
      315  | F         | 61.0

  # The page gives no bolt count; spacing and bolt size are those of the two-bolt iron housing.
  - id: za-steel-housings
    source: D-16, ZA and ZAS steel pillow blocks
    when: {form: unit, housing: [A, AS], four_bolt: "", steel: 72}
    keys: [size_code, housing]
    rows: |
      size_code | housing | centre_height [in] | bolts | bolt_size [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      4         | A       | 1-7/8              | 2     | 1/2            | 5                | 5                | 6-9/16           | 2-3/16          | 3-5/8
      4         | AS      | 1-7/8              | 2     | 1/2            | 5                | 5                | 6-9/16           | 2-3/16          | 3-7/8
      5         | A       | 2-1/8              | 2     | 1/2            | 5-1/2            | 5-1/2            | 7-1/8            | 2-7/16          | 4-3/16
      5         | AS      | 2-1/8              | 2     | 1/2            | 5-1/2            | 5-1/2            | 7-1/8            | 2-7/16          | 4-3/8
      6         | A       | 2-1/4              | 2     | 5/8            | 6-1/4            | 6-1/4            | 8-1/8            | 2-7/16          | 4-3/8
      6         | AS      | 2-1/4              | 2     | 5/8            | 6-1/4            | 6-1/4            | 8-1/8            | 2-7/16          | 4-9/16
      7         | A       | 2-1/2              | 2     | 5/8            | 6-3/4            | 6-3/4            | 8-5/8            | 2-9/16          | 4-15/16
      7         | AS      | 2-1/2              | 2     | 5/8            | 6-3/4            | 6-3/4            | 8-5/8            | 2-9/16          | 5
      8         | A       | 2-3/4              | 2     | 5/8            | 7-1/8            | 7-1/8            | 9-1/8            | 2-5/8           | 5-13/32
      8         | AS      | 2-3/4              | 2     | 5/8            | 7-1/8            | 7-1/8            | 9-1/8            | 2-5/8           | 5-1/2
      9         | A       | 3-1/4              | 2     | 3/4            | 8-1/8            | 8-1/8            | 10-3/8           | 3-1/8           | ?
      9         | AS      | 3-1/4              | 2     | 3/4            | 8-1/8            | 8-1/8            | 10-3/8           | 3-1/8           | 6-7/16
      10        | A       | 3-3/4              | 2     | 7/8            | 10               | 10               | 13-3/16          | 3-7/16          | 7-13/32
      10        | AS      | 3-3/4              | 2     | 7/8            | 10               | 10               | 13-3/16          | 3-7/16          | 7-1/2
      11        | A       | 4-1/8              | 2     | 1              | 10-7/8           | 10-7/8           | 14-1/4           | 4-1/8           | 8-3/16
      11        | AS      | 4-1/8              | 2     | 1              | 10-7/8           | 10-7/8           | 14-1/4           | 4-1/8           | 8-1/2
    errata:
      - {row: "4", column: base_length, printed: "6%16", value: "6-9/16", doubtful: yes,
         why: "A % before 16 stands for 9 wherever a sister page shows the digit; none shows this one."}
      - {row: "4 A", column: overall_height, printed: "35%", value: "3-5/8", doubtful: yes,
         why: "Read as 85% is for 8-5/8; no other page has this housing."}
      - {row: "5 AS", column: overall_height, printed: "4%", value: "4-3/8",
         why: "The floating heights are those of D-12."}
      - {row: "6 AS", column: overall_height, printed: "4%16", value: "4-9/16",
         why: "The floating heights are those of D-12."}
      - {row: "7", column: base_length, printed: "85%", value: "8-5/8",
         why: "D-13 shows the digits."}
      - {row: "7", column: base_width, printed: "2%16", value: "2-9/16",
         why: "D-12 shows the digits."}
      - {row: "9", column: base_length, printed: "10%", value: "10-3/8",
         why: "D-12 shows the digits."}
      - {row: "9 A", column: overall_height, printed: "6%",
         why: "The fraction cannot be read on any page."}

  - id: za-housings
    source: D-12 and D-13, ZA and ZAS pillow blocks
    when: {form: unit, housing: [A, AS], steel: ""}
    keys: [size_code, housing, four_bolt]
    rows: |
      size_code | housing | four_bolt | centre_height [in] | bolts | bolt_size [in] | spacing_min [in] | spacing_max [in] | cross_spacing [in] | base_length [in] | base_width [in] | overall_height [in]
      2         | A       | -         | 1-9/16             | 2     | 1/2            | 4-3/8            | 4-3/8            |                    | 5-7/8            | 2               | 3-1/16
      3         | A       | -         | 1-3/4              | 2     | 1/2            | 4-3/4            | 4-3/4            |                    | 6-5/16           | 2-1/8           | 3-7/16
      4         | *       | -         | 1-7/8              | 2     | 1/2            | 5                | 5                |                    | 6-9/16           | 2-3/16          | 3-7/8
      5         | *       | -         | 2-1/8              | 2     | 1/2            | 5-1/2            | 5-1/2            |                    | 7-1/8            | 2-7/16          | 4-3/8
      6         | *       | -         | 2-1/4              | 2     | 5/8            | 6-1/4            | 6-1/4            |                    | 8-1/8            | 2-7/16          | 4-9/16
      6         | *       | F         | 2-1/4              | 4     | 1/2            | 6-1/4            | 6-1/4            | 1-9/16             | 8-3/8            | 3-3/16          | 4-9/16
      7         | *       | -         | 2-1/2              | 2     | 5/8            | 6-3/4            | 6-3/4            |                    | 8-5/8            | 2-9/16          | 5
      7         | *       | F         | 2-1/2              | 4     | 1/2            | 6-3/4            | 6-3/4            | 1-11/16            | 8-7/8            | 3-1/4           | 5
      8         | *       | -         | 2-3/4              | 2     | 5/8            | 7-1/8            | 7-1/8            |                    | 9-1/8            | 2-5/8           | 5-1/2
      8         | *       | F         | 2-3/4              | 4     | 1/2            | 7-1/8            | 7-1/8            | 1-3/4              | 9-1/4            | 3-3/8           | 5-1/2
      9         | *       | -         | 3-1/4              | 2     | 3/4            | 8-1/8            | 8-1/8            |                    | 10-3/8           | 3-3/16          | 6-7/16
      9         | *       | F         | 3-1/4              | 4     | 5/8            | 8-1/8            | 8-1/8            | 1-7/8              | 10-7/16          | 3-3/4           | 6-7/16
      10        | *       | -         | 3-3/4              | 2     | 7/8            | 10               | 10               |                    | 13-3/16          | 3-7/16          | 7-1/2
      10        | *       | F         | 3-3/4              | 4     | 3/4            | 10               | 10               | 2                  | 13               | 4-1/8           | 7-1/2
      11        | *       | -         | 4-1/8              | 2     | 1              | 10-7/8           | 10-7/8           |                    | 14-1/4           | 4-1/8           | 8-1/2
      11        | *       | F         | 4-1/4              | 4     | 3/4            | 12-1/2           | 12-1/2           | 2-1/4              | 15-1/4           | 4-1/2           | 8-5/8
    errata:
      - {row: "4", column: base_length, printed: "6%16", value: "6-9/16", doubtful: yes,
         why: "A % before 16 stands for 9 wherever a sister page shows the digit; none shows this one."}
      - {row: "6", column: overall_height, printed: "4%16", value: "4-9/16", doubtful: yes,
         why: "A % before 16 stands for 9 wherever a sister page shows the digit; none shows this one."}
      - {row: "7", column: base_length, printed: "85% on D-12", value: "8-5/8",
         why: "D-13 shows the digits."}
      - {row: "7 F", column: base_length, printed: "87% on D-12", value: "8-7/8",
         why: "D-13 shows the digits."}
      - {row: "8", column: base_length, printed: "9½ on D-13", value: "9-1/8",
         why: "D-12 and D-16 show the digits."}
      - {row: "11", column: spacing_min, printed: "10% on D-12", value: "10-7/8",
         why: "D-13 and D-16 show the digits."}
      - {row: "11", column: base_length, printed: "14½ for ZA-2311", value: "14-1/4",
         why: "The other units in this housing have 14-1/4."}
      - {row: "11 F", column: base_length, printed: "15½ for ZA-2311-F", value: "15-1/4",
         why: "The other units in this housing have 15-1/4."}
      - {row: "11 F", column: cross_spacing, printed: "2½ on D-12", value: "2-1/4",
         why: "D-13 has 2-1/4, as has the ZEP of this size."}

  - id: zas-float
    source: D-12, ZAS pillow blocks, and D-28, ZCS cartridge blocks
    when: {form: unit, housing: AS}
    keys: [size_code]
    rows: |
      size_code                | axial_float [in]
      4, 5, 6, 7, 8, 9, 10, 11 | 3/8
    errata:
      - {row: "4 to 11", column: axial_float, printed: "%", value: "3/8",
         why: "A ZAS holds a ZCS cartridge, whose slot allows 3/8."}

  # The iron pages print one weight for the fixed and the floating unit.
  - id: za-2000-units
    source: D-12, ZA and ZAS pillow blocks
    when: {form: unit, housing: [A, AS], series: 2, steel: ""}
    keys: [housing, bore, four_bolt]
    gives: {listed: yes}
    rows: |
      housing | bore | four_bolt | weight [lb]
      A       | 012  | -         | 4.4
      A       | 015  | -         | 4.3
      A       | 100  | -         | 4.2
      A       | 102  | -         | 5.5
      A       | 103  | -         | 5.4
      A       | 104  | -         | 5.4
      A, AS   | 107  | -         | 7.0
      A, AS   | 108  | -         | 6.9
      A, AS   | 111  | -         | 9.5
      A, AS   | 112  | -         | 9.4
      A, AS   | 115  | -         | 10.9
      A, AS   | 115  | F         | 13.2
      A, AS   | 200  | -         | 10.7
      A, AS   | 200  | F         | 13.1
      A, AS   | 203  | -         | 13.5
      A, AS   | 203  | F         | 15.3
      A, AS   | 204  | -         | 13.3
      A, AS   | 204  | F         | 15.1
      A, AS   | 206  | -         | 16.1
      A, AS   | 206  | F         | 16.9
      A, AS   | 207  | -         | 16.3
      A, AS   | 207  | F         | 16.6
      A, AS   | 208  | -         | 16.6
      A, AS   | 208  | F         | 16.4
      A, AS   | 211  | -         | 27.3
      A, AS   | 211  | F         | 28.0
      A, AS   | 212  | -         | 26.9
      A, AS   | 212  | F         | 27.8
      A, AS   | 215  | -         | 26.0
      A, AS   | 215  | F         | 26.8
      A, AS   | 300  | -         | 25.6
      A, AS   | 300  | F         | 26.5
      A, AS   | 303  | -         | 41.8
      A, AS   | 303  | F         | 42.1
      A, AS   | 307  | -         | 40.3
      A, AS   | 307  | F         | 40.6
      A, AS   | 308  | -         | 39.8
      A, AS   | 308  | F         | 40.1
      A, AS   | 311  | -         | 58.0
      A, AS   | 311  | F         | 63.0
      A, AS   | 315  | -         | 56.0
      A, AS   | 315  | F         | 61.0
      A, AS   | 400  | -         | 55.0
      A, AS   | 400  | F         | 60.0

  - id: za-3000-units
    source: D-13, ZA and ZAS pillow blocks
    when: {form: unit, housing: [A, AS], series: 3, steel: ""}
    keys: [housing, bore, four_bolt]
    gives: {listed: yes}
    rows: |
      housing | bore | four_bolt | weight [lb]
      A, AS   | 107  | -         | 7.2
      A, AS   | 111  | -         | 9.7
      A, AS   | 115  | -         | 11.1
      A, AS   | 115  | F         | 13.4
      A, AS   | 203  | -         | 13.8
      A, AS   | 203  | F         | 15.6
      A, AS   | 207  | -         | 16.5
      A, AS   | 207  | F         | 16.8
      A, AS   | 208  | -         | 16.5
      A, AS   | 208  | F         | 16.8
      A, AS   | 211  | -         | 27.7
      A, AS   | 211  | F         | 28.4
      A, AS   | 215  | -         | 26.4
      A, AS   | 215  | F         | 27.2
      A, AS   | 307  | -         | 40.9
      A, AS   | 307  | F         | 41.2
      A, AS   | 308  | -         | 40.4
      A, AS   | 308  | F         | 40.7
      A, AS   | 315  | -         | 56.0
      A, AS   | 315  | F         | 61.0

  - id: za-steel-units
    source: D-16, ZA and ZAS steel pillow blocks
    when: {form: unit, housing: [A, AS], series: 2, four_bolt: "", steel: 72}
    keys: [housing, bore]
    gives: {listed: yes}
    rows: |
      housing | bore | weight [lb]
      A       | 107  | 6.8
      A       | 108  | 6.7
      A       | 111  | 9.7
      A       | 112  | 9.5
      A       | 115  | 11.3
      A       | 200  | 11.1
      A       | 203  | 14.3
      A       | 204  | 14.1
      A       | 206  | 17.7
      A       | 207  | 17.6
      A       | 208  | 17.4
      A       | 211  | 26.2
      A       | 212  | 25.8
      A       | 215  | 24.7
      A       | 300  | 24.4
      A       | 303  | 43.0
      A       | 307  | 41.5
      A       | 308  | 41.0
      A       | 311  | 48.3
      A       | 315  | 46.3
      A       | 400  | 45.4
      AS      | 107  | 8.0
      AS      | 108  | 7.9
      AS      | 111  | 11.1
      AS      | 112  | 10.9
      AS      | 115  | 12.2
      AS      | 200  | 12.0
      AS      | 203  | 14.8
      AS      | 204  | 14.6
      AS      | 206  | 18.5
      AS      | 207  | 18.4
      AS      | 208  | 18.2
      AS      | 211  | 27.0
      AS      | 212  | 26.6
      AS      | 215  | 25.5
      AS      | 300  | 25.2
      AS      | 303  | 44.0
      AS      | 307  | 42.5
      AS      | 308  | 42.0
      AS      | 311  | 57.0
      AS      | 315  | 55.0
      AS      | 400  | 54.0

  - id: zp-housings
    source: D-14 and D-15, ZP and ZPS pillow blocks
    when: {form: unit, housing: [P, PS]}
    keys: [size_code, four_bolt]
    rows: |
      size_code | four_bolt | centre_height [in] | bolts | bolt_size [in] | spacing_min [in] | spacing_max [in] | cross_spacing [in] | base_length [in] | base_width [in]
      4         | -         | 2-1/8              | 2     | 1/2            | 5-7/8            | 5-7/8            |                    | 8-1/8            | 2-7/16
      5         | -         | 2-5/16             | 2     | 1/2            | 6-1/2            | 6-1/2            |                    | 9                | 2-13/16
      6         | -         | 2-1/2              | 2     | 5/8            | 7                | 7                |                    | 9-3/4            | 2-7/8
      6         | F         | 2-1/2              | 4     | 5/8            | 7                | 7                | 2-1/4              | 9-3/4            | ?
      7         | -         | 2-3/4              | 2     | 5/8            | 7-1/2            | 7-1/2            |                    | 10-1/4           | ?
      7         | F         | 2-3/4              | 4     | 5/8            | 7-1/2            | 7-1/2            | 2-1/2              | 10-1/4           | 4-1/2
      8         | -         | 3                  | 2     | 3/4            | 8-1/4            | 8-1/4            |                    | 11-1/4           | ?
      8         | F         | 3                  | 4     | 5/8            | 8-1/4            | 8-1/4            | 2-5/8              | 11-1/4           | 4-1/2
      9         | -         | 3-1/2              | 2     | 7/8            | 9-3/4            | 9-3/4            |                    | 13               | 3-7/8
      9         | F         | 3-1/2              | 4     | 3/4            | 9-3/4            | 9-3/4            | 2-3/4              | 13               | 5
      10        | F         | 4                  | 4     | 3/4            | 11-1/2           | 11-1/2           | 3                  | 15               | 5
      11        | F         | 5                  | 4     | 7/8            | 13-1/4           | 13-1/4           | 3-1/2              | 16-3/4           | 6
      12        | F         | 5-3/4              | 4     | 1              | 14-3/4           | 14-3/4           | 4                  | 18-1/2           | 6-3/4
      13        | F         | 6-1/8              | 4     | 1-1/8          | 16               | 16               | 4-1/4              | 20-1/4           | 7-1/2
      14        | F         | 6-11/16            | 4     | 1-1/8          | 18-5/16          | 18-5/16          | 3-11/16            | 22               | 6-1/4
      15        | F         | 7-1/16             | 4     | 1-1/8          | 20-1/2           | 20-1/2           | 4-3/16             | 24-3/4           | 6-3/4
      16        | F         | 7-7/8              | 4     | 1-1/4          | 23               | 23               | 4-7/16             | 28               | 7-1/2
    errata:
      - {row: "6 F", column: base_width, printed: "",
         why: "The cell holds only the two-bolt width."}
      - {row: "7", column: base_width, printed: "3½",
         why: "The sizes on either side have 2-7/8 and 3%, so the ½ may well be 1/8 or 1/4."}
      - {row: "8", column: base_width, printed: "3%",
         why: "The fraction cannot be read on any page."}

  - id: zp-heights
    source: D-14 and D-15, ZP and ZPS pillow blocks
    when: {form: unit, housing: [P, PS]}
    keys: [size_code, four_bolt, housing]
    rows: |
      size_code | four_bolt | housing | overall_height [in]
      4         | -         | P       | 3-31/32
      4         | -         | PS      | 4-11/32
      5         | -         | P       | 4-7/16
      5         | -         | PS      | 4-13/16
      6         | -         | P       | 4-3/4
      6         | -         | PS      | 4-15/16
      6         | F         | P       | 5
      6         | F         | PS      | 5-5/32
      7         | -         | P       | 5-1/4
      7         | -         | PS      | 5-23/32
      7         | F         | P       | 5-1/2
      7         | F         | PS      | 5-23/32
      8         | -         | P       | 5-3/4
      8         | -         | PS      | 6-3/16
      8         | F         | P       | 6
      8         | F         | PS      | 6-7/32
      9         | -         | P       | 6-23/32
      9         | -         | PS      | 7-3/16
      9         | F         | P       | 7-1/16
      9         | F         | PS      | 7-5/16
      10        | F         | P       | 8-1/8
      10        | F         | PS      | ?
      11        | F         | P       | 9-7/8
      11        | F         | PS      | 10-1/4
      12        | F         | P       | 11-1/4
      12        | F         | PS      | ?
      13        | F         | P       | 12-1/2
      13        | F         | PS      | 13-1/8
      14        | F         | P       | 14
      14        | F         | PS      | ?
      15        | F         | P       | 14-3/4
      15        | F         | PS      | 15-3/32
      16        | F         | P       | 16-5/16
      16        | F         | PS      | 16-3/4
    errata:
      - {row: "7 P", column: overall_height, printed: "5½ for ZP-5200 and ZP-9115", value: "5-1/4",
         why: "ZP-5203 and ZP-9200 have 5-1/4, and the two-bolt housing is 1/4 lower in size codes 6 and 8 too."}
      - {row: "9 F PS", column: overall_height, printed: "7-3/16 for ZPS-9208-F", value: "7-5/16",
         why: "The other four units in this housing have 7-5/16."}
      - {row: "10 F PS", column: overall_height, printed: "8%",
         why: "The fraction cannot be read on any page."}
      - {row: "12 F PS", column: overall_height, printed: "11%",
         why: "The fraction cannot be read on any page."}
      - {row: "14 F PS", column: overall_height, printed: "14%",
         why: "The fraction cannot be read on any page."}

  - id: zp-5000-units
    source: D-14, ZP and ZPS pillow blocks
    when: {form: unit, housing: [P, PS], series: 5, steel: ""}
    keys: [housing, bore, four_bolt]
    gives: {listed: yes}
    rows: |
      housing | bore | four_bolt | weight [lb]
      P       | 107  | -         | 8.1
      P       | 108  | -         | 11.9
      P       | 111  | -         | 11.6
      P       | 115  | -         | 13.4
      P       | 115  | F         | 15.8
      P       | 200  | -         | 17.5
      P       | 200  | F         | 19.6
      P       | 203  | -         | 16.9
      P       | 203  | F         | 18.8
      P       | 207  | -         | 21.2
      P       | 207  | F         | 24.4
      P       | 208  | -         | 35.2
      P       | 208  | F         | 38.2
      P       | 211  | -         | 33.9
      P       | 211  | F         | 37.2
      P       | 215  | -         | 32.6
      P       | 215  | F         | 35.1
      P       | 303  | F         | 52.0
      P       | 307  | F         | 51.0
      P       | 311  | F         | 86.0
      P       | 315  | F         | 84.0
      P       | 400  | F         | 83.0
      P       | 403  | F         | 110.0
      P       | 407  | F         | 108.0
      P       | 408  | F         | 107.0
      P       | 415  | F         | 171.0
      P       | 500  | F         | 168.0
      P       | 507  | F         | 211.0
      P       | 515  | F         | 255.0
      P       | 600  | F         | 254.0
      P       | 607  | F         | 339.0
      P       | 615  | F         | 328.0
      P       | 700  | F         | 326.0
      PS      | 107  | -         | 10.7
      PS      | 108  | -         | 15.7
      PS      | 111  | -         | 15.1
      PS      | 115  | -         | 16.1
      PS      | 115  | F         | 17.7
      PS      | 200  | -         | 21.8
      PS      | 200  | F         | 22.1
      PS      | 203  | -         | 21.6
      PS      | 203  | F         | 21.7
      PS      | 207  | -         | 25.9
      PS      | 207  | F         | 27.4
      PS      | 208  | -         | 43.4
      PS      | 208  | F         | 44.2
      PS      | 211  | -         | 42.5
      PS      | 211  | F         | 43.4
      PS      | 215  | -         | 40.4
      PS      | 215  | F         | 41.8
      PS      | 303  | F         | 59.0
      PS      | 307  | F         | 57.0
      PS      | 311  | F         | 98.0
      PS      | 315  | F         | 96.0
      PS      | 400  | F         | 95.0
      PS      | 403  | F         | 122.0
      PS      | 407  | F         | 119.0
      PS      | 408  | F         | 118.0
      PS      | 415  | F         | 206.0
      PS      | 500  | F         | 203.0
      PS      | 507  | F         | 226.0
      PS      | 515  | F         | 274.0
      PS      | 600  | F         | 273.0
      PS      | 607  | F         | 366.0
      PS      | 615  | F         | 352.0
      PS      | 700  | F         | 348.0

  - id: zp-9000-units
    source: D-15, ZP and ZPS pillow blocks
    when: {form: unit, housing: [P, PS], series: 9, steel: ""}
    keys: [housing, bore, four_bolt]
    gives: {listed: yes}
    rows: |
      housing | bore | four_bolt | weight [lb]
      P       | 115  | -         | 16.0
      P       | 115  | F         | 18.1
      P       | 200  | -         | 15.9
      P       | 200  | F         | 17.9
      P       | 203  | -         | 20.1
      P       | 203  | F         | 22.8
      P       | 207  | -         | 32.2
      P       | 207  | F         | 35.4
      P       | 208  | -         | 31.9
      P       | 208  | F         | 34.6
      P       | 211  | F         | 51.2
      P       | 215  | F         | 50.0
      P       | 303  | F         | 83.0
      P       | 307  | F         | 81.0
      P       | 311  | F         | 110.0
      P       | 315  | F         | 108.0
      P       | 400  | F         | 107.0
      P       | 403  | F         | 174.0
      P       | 407  | F         | 168.0
      P       | 415  | F         | 202.0
      P       | 500  | F         | 201.0
      P       | 503  | F         | 254.0
      P       | 507  | F         | 250.0
      P       | 515  | F         | 328.0
      P       | 600  | F         | 327.0
      P       | 607  | F         | 320.0
      PS      | 115  | -         | 20.5
      PS      | 115  | F         | 20.5
      PS      | 200  | -         | 20.3
      PS      | 200  | F         | 20.3
      PS      | 203  | -         | 24.8
      PS      | 203  | F         | 26.7
      PS      | 207  | -         | 40.6
      PS      | 207  | F         | 41.8
      PS      | 208  | -         | 40.5
      PS      | 208  | F         | 41.7
      PS      | 211  | F         | 56.0
      PS      | 215  | F         | 55.0
      PS      | 303  | F         | 95.0
      PS      | 307  | F         | 93.0
      PS      | 311  | F         | 121.0
      PS      | 315  | F         | 119.0
      PS      | 400  | F         | 118.0
      PS      | 403  | F         | 204.0
      PS      | 407  | F         | 202.0
      PS      | 415  | F         | 222.0
      PS      | 500  | F         | 220.0
      PS      | 503  | F         | 273.0
      PS      | 507  | F         | 269.0
      PS      | 515  | F         | 350.0
      PS      | 600  | F         | 349.0
      PS      | 607  | F         | 342.0
    errata:
      - {row: "P 311, 315, 400", column: bore, printed: "", value: "ZP-9311Y-F, ZP-9315Y-F, ZP-9400Y-F",
         why: "The codes are missing, but their weights and floating partners are there."}
