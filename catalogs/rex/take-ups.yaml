# Take-up blocks, assemblies and bare frames, model-transcribed. Frames are keyed by the number after the housing
# letters, which in an assembly is the size code, so one table serves the assembly and the bare frame. Columns: A
# centre height, B bolt spacing, F base length, G base width, I cross spacing, K overall height, T travel. The
# travel in a code is nominal; T is often longer.
format: 1
tables:
  # Here T is the slot and K the distance between the slots' floors; outlines.yaml has the guide bars. The load
  # is the block's own allowable working load.
  - id: zt-blocks
    source: D-34, ZT take-up blocks
    when: {form: take-up, housing: T}
    keys: [size_code]
    rows: |
      size_code | slot_width [in] | guide_spacing [in] | frame_load [lbf]
      2         | 17/32           | 3                  | 4400
      3         | 17/32           | 3-1/2              | 5700
      4         | 17/32           | 3-1/2              | 7600
      5         | 11/16           | 4                  | 12300
      6         | 11/16           | 4                  | 12300
      7         | 13/16           | 4-1/2              | 13500
      8         | 1-1/16          | 5-1/8              | 20900
      9         | 1-13/16         | 5-15/16            | 26800
      10        | 1-13/16         | 6-13/16            | 27300
      11        | 2-1/16          | 8-5/8              | 45400
      12        | 2-1/16          | 9-1/2              | 53700
      13        | 2-1/16          | 10-1/4             | 68000
      14        | 2-9/16          | 14-1/8             | 140900
      15        | 2-9/16          | 14-1/8             | 140900
      16        | 2-9/16          | 14-1/8             | 165300
    errata:
      - {row: "8", column: slot_width, printed: "11/16", value: "1-1/16",
         why: "Slots widen with size, and size code 7 has 13/16."}
      - {row: "8", column: guide_spacing, printed: "51%", value: "5-1/8", doubtful: yes,
         why: "Read as 81% is for 8-1/8 on this page; no other page has this block."}
      - {row: "16", column: slot_width, printed: "2%16", value: "2-9/16",
         why: "Size codes 14 to 16 share their outline, and the other two show the digits."}

  - id: zt-units
    source: D-34, ZT take-up blocks
    when: {form: take-up, housing: T, series: [2, 5], steel: ""}
    keys: [series, bore]
    gives: {listed: yes}
    rows: |
      series | bore | weight [lb]
      2      | 012  | 4.0
      2      | 015  | 4.0
      2      | 100  | 3.9
      2      | 102  | 5.5
      2      | 103  | 5.4
      2      | 104  | 5.3
      2      | 107  | 6.4
      2      | 108  | 6.3
      2      | 111  | 9.7
      2      | 112  | 9.8
      2      | 115  | 10.1
      2      | 200  | 9.9
      2      | 203  | 13.6
      2      | 204  | 13.4
      2      | 206  | 18.3
      2      | 207  | 18.2
      2      | 208  | 17.9
      2      | 211  | 28.8
      2      | 212  | 28.4
      2      | 215  | 27.6
      2      | 300  | 27.0
      2      | 303  | 42.5
      2      | 307  | 40.5
      2      | 308  | 40.0
      2      | 311  | 71.0
      2      | 315  | 68.0
      2      | 400  | 67.0
      5      | 107  | 6.8
      5      | 108  | 10.9
      5      | 111  | 10.2
      5      | 115  | 10.8
      5      | 200  | 15.2
      5      | 203  | 14.5
      5      | 207  | 19.4
      5      | 208  | 31.5
      5      | 211  | 30.1
      5      | 215  | 28.8
      5      | 303  | 44.0
      5      | 307  | 42.0
      5      | 311  | 75.0
      5      | 315  | 72.0
      5      | 400  | 71.0
      5      | 403  | 94.0
      5      | 407  | 91.0
      5      | 408  | 90.0
      5      | 415  | 130
      5      | 500  | 127
      5      | 507  | 417
      5      | 515  | 426
      5      | 600  | 424
      5      | 607  | 433
      5      | 615  | 428
      5      | 700  | 426

  # Named only as the blocks of ZAT assemblies, with no weight.
  - id: zt-3000-units
    source: D-39, ZAT take-up assemblies
    when: {form: take-up, housing: T, series: 3, steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore                         | weight [lb]
      107, 111, 115, 203, 207, 215 | ?
    errata:
      - {row: all, column: weight, printed: no figure,
         why: "D-39 names these blocks, but weighs only the whole assemblies."}

  - id: zht-frames
    source: D-36, ZHT take-up assemblies
    when: {form: [take-up, frame], housing: HT}
    keys: [frame]
    rows: |
      frame      | centre_height [in] | bolts | bolt_size [in] | cross_spacing [in] | base_width [in] | overall_height [in] | frame_load [lbf]
      5, 6       | 3-15/16            | 2     | 5/8            |                    | 4               | 8-7/16              | 12300
      7          | 4-7/16             | 2     | 5/8            |                    | 4               | 9                   | 13000
      8          | 4-3/8              | 2     | 3/4            |                    | 4               | 9-3/16              | 16300
      9          | 5-1/8              | 4     | 5/8            | 2                  | 5               | 10-3/4              | 26800
      10         | ?                  | 4     | 3/4            | 2                  | 5               | 11-13/16            | 27300
      11         | 7                  | 4     | 3/4            | 2-1/2              | 6               | 14-3/16             | 38400
      12         | 7-1/2              | 4     | 1-1/8          | 5                  | 8-7/8           | 15-1/2              | 53300
      13         | 8-1/8              | 4     | 1-1/8          | 5-1/2              | 9-7/8           | 16-3/4              | 68000
      14, 15, 16 | ?                  | 4     | 1-3/4          | 7                  | 12              | 22-1/2              | 136700
    errata:
      - {row: "8", column: centre_height, printed: "4%", value: "4-3/8",
         why: "ZST uses this frame, and D-37 shows the digits."}
      - {row: "9", column: centre_height, printed: "5%", value: "5-1/8",
         why: "D-37 has 51% for this frame, and D-38 has 5-1/8 for the ZNT of this size."}
      - {row: "10", column: centre_height, printed: "5%",
         why: "The fraction cannot be read on any page."}
      - {row: "11", column: overall_height, printed: "14¾6", value: "14-3/16",
         why: "ZST uses this frame, and D-37 shows the digits."}
      - {row: "12", column: base_width, printed: "87%", value: "8-7/8",
         why: "ZST uses this frame, and D-37 shows the digits."}
      - {row: "14, 15, 16", column: centre_height, printed: "10%6",
         why: "The sixteenths cannot be read."}

  - id: zht-travels
    source: D-36, ZHT take-up assemblies
    when: {form: [take-up, frame], housing: HT}
    keys: [frame, travel]
    rows: |
      frame      | travel | travel_length [in] | spacing_min [in] | spacing_max [in] | base_length [in]
      5, 6       | 12     | 15                 | 27-1/2           | 27-1/2           | 29-1/2
      5, 6       | 18     | 21                 | 33-1/2           | 33-1/2           | 35-1/2
      5, 6       | 24     | 27                 | 39-1/2           | 39-1/2           | 41-1/2
      5, 6       | 30     | 33                 | 45-1/2           | 45-1/2           | 47-1/2
      5, 6       | 36     | 39                 | 51-1/2           | 51-1/2           | 53-1/2
      7          | 12     | 15                 | 27-1/2           | 27-1/2           | 29-1/2
      7          | 18     | 21                 | 33-1/2           | 33-1/2           | 35-1/2
      7          | 24     | 27                 | 39-1/2           | 39-1/2           | 41-1/2
      7          | 30     | 33                 | 45-1/2           | 45-1/2           | 47-1/2
      7          | 36     | 39                 | 51-1/2           | 51-1/2           | 53-1/2
      8          | 12     | 15                 | 28-1/2           | 28-1/2           | 30-1/2
      8          | 18     | 21                 | 34-1/2           | 34-1/2           | 36-1/2
      8          | 24     | 27                 | 40-1/2           | 40-1/2           | 42-1/2
      8          | 30     | 33                 | 46-1/2           | 46-1/2           | 48-1/2
      8          | 36     | 39                 | 52-1/2           | 52-1/2           | 54-1/2
      9          | 12     | 16                 | 30-1/2           | 30-1/2           | 32-1/2
      9          | 18     | 22                 | 36-1/2           | 36-1/2           | 38-1/2
      9          | 24     | 28                 | 42-1/2           | 42-1/2           | 44-1/2
      9          | 30     | 34                 | 48-1/2           | 48-1/2           | 50-1/2
      9          | 36     | 40                 | 54-1/2           | 54-1/2           | 56-1/2
      10         | 12     | 16-1/4             | 32               | 32               | 34-1/4
      10         | 18     | 22-1/4             | 38               | 38               | 40-1/4
      10         | 24     | 28-1/4             | 44               | 44               | 46-1/4
      10         | 30     | 34-1/4             | 50               | 50               | 52-1/4
      10         | 36     | 40-1/4             | 56               | 56               | 58-1/4
      11         | 12     | 17-1/2             | 36               | 36               | 38-1/2
      11         | 18     | 23-1/2             | 42               | 42               | 44-1/2
      11         | 24     | 29-1/2             | 48               | 48               | 50-1/2
      11         | 30     | 35-1/2             | 54               | 54               | 56-1/2
      11         | 36     | 41-1/2             | 60               | 60               | 62-1/2
      12         | 12     | 19                 | 40-3/4           | 40-3/4           | 45-3/4
      12         | 18     | 25                 | 46-3/4           | 46-3/4           | 51-3/4
      12         | 24     | 31                 | 52-3/4           | 52-3/4           | 57-3/4
      12         | 30     | 37                 | 58-3/4           | 58-3/4           | 63-3/4
      12         | 36     | 43                 | 64-3/4           | 64-3/4           | 69-3/4
      12         | 42     | 49                 | 70-3/4           | 70-3/4           | 75-3/4
      13         | 12     | 20-1/4             | 44-1/2           | 44-1/2           | 49-1/2
      13         | 18     | 26-1/4             | 50-1/2           | 50-1/2           | 55-1/2
      13         | 24     | 32-1/4             | 56-1/2           | 56-1/2           | 61-1/2
      13         | 30     | 38-1/4             | 62-1/2           | 62-1/2           | 67-1/2
      13         | 36     | 44-1/4             | 68-1/2           | 68-1/2           | 73-1/2
      13         | 42     | 50-1/4             | 74-1/2           | 74-1/2           | 79-1/2
      14, 15, 16 | 18     | 18                 | 55               | 55               | 61
      14, 15, 16 | 30     | 30                 | 67               | 67               | 73
      14, 15, 16 | 42     | 42                 | 79               | 79               | 85

  # The page prints one weight a travel for all the bores in a frame.
  - id: zht-units
    source: D-36, ZHT take-up assemblies
    when: {form: take-up, housing: HT, series: 5, steel: ""}
    keys: [bore, travel]
    gives: {listed: yes}
    rows: |
      bore          | travel | weight [lb]
      108, 111, 115 | 12     | 59
      108, 111, 115 | 18     | 69
      108, 111, 115 | 24     | 77
      108, 111, 115 | 30     | 86
      108, 111, 115 | 36     | 95
      200, 203      | 12     | 70
      200, 203      | 18     | 81
      200, 203      | 24     | 90
      200, 203      | 30     | 98
      200, 203      | 36     | 108
      207           | 12     | 77
      207           | 18     | 86
      207           | 24     | 96
      207           | 30     | 107
      207           | 36     | 119
      208, 211, 215 | 12     | 128
      208, 211, 215 | 18     | 142
      208, 211, 215 | 24     | 159
      208, 211, 215 | 30     | 174
      208, 211, 215 | 36     | 191
      303, 307      | 12     | 152
      303, 307      | 18     | 177
      303, 307      | 24     | 186
      303, 307      | 30     | 205
      303, 307      | 36     | 224
      311, 315, 400 | 12     | 241
      311, 315, 400 | 18     | 270
      311, 315, 400 | 24     | 290
      311, 315, 400 | 30     | 311
      311, 315, 400 | 36     | 337
      403, 407      | 12     | 331
      403, 407      | 18     | 362
      403, 407      | 24     | 391
      403, 407      | 30     | 410
      403, 407      | 36     | 433
      403, 407      | 42     | 461
      415, 500      | 12     | 440
      415, 500      | 18     | 460
      415, 500      | 24     | 496
      415, 500      | 30     | 527
      415, 500      | 36     | 555
      415, 500      | 42     | 587
      507           | 18     | 1293
      507           | 30     | 1420
      507           | 42     | 1547
      515, 600      | 18     | 1300
      515, 600      | 30     | 1427
      515, 600      | 42     | 1554
      607, 615, 700 | 18     | 1304
      607, 615, 700 | 30     | 1431
      607, 615, 700 | 42     | 1558

  - id: zst-frames
    source: D-37, ZST take-up assemblies
    when: {form: [take-up, frame], housing: ST}
    keys: [frame, travel]
    rows: |
      frame | travel | centre_height [in] | bolts | bolt_size [in] | cross_spacing [in] | base_width [in] | overall_height [in] | frame_load [lbf] | travel_length [in] | spacing_min [in] | spacing_max [in] | base_length [in]
      5, 6  | 18     | 3-15/16            | 2     | 5/8            |                    | 4               | 8-7/16              | 12300            | 21                 | 33-1/2           | 33-1/2           | 35-1/2
      7     | 18     | 4-7/16             | 2     | 5/8            |                    | 4               | 9                   | 13000            | 21                 | 33-1/2           | 33-1/2           | 35-1/2
      8     | 18     | 4-3/8              | 2     | 3/4            |                    | 4               | 9-3/16              | 16300            | 21                 | 34-1/2           | 34-1/2           | 36-1/2
      9     | 18     | 5-1/8              | 4     | 5/8            | 2                  | 5               | 10-3/4              | 26800            | 22                 | 36-1/2           | 36-1/2           | 38-1/2
      10    | 18     | ?                  | 4     | 3/4            | 2                  | 5               | 11-13/16            | 27300            | 22-1/4             | 38               | 38               | 40-1/4
      11    | 18     | 7                  | 4     | 3/4            | 2-1/2              | 6               | 14-3/16             | 38400            | 23-1/2             | 42               | 42               | 44-1/2
      12    | 18     | 7-1/2              | 4     | 1-1/8          | 5                  | 8-7/8           | 15-1/2              | 53300            | 25                 | 46-3/4           | 46-3/4           | 51-3/4
      13    | 18     | 8-1/8              | 4     | 1-1/8          | 5-1/2              | 9-7/8           | 16-3/4              | 68000            | 26-1/4             | 50-1/2           | 50-1/2           | 55-1/2
    errata:
      - {row: "5, 6", column: bolt_size, printed: "5%", value: "5/8",
         why: "D-36 shows the digits for this frame."}
      - {row: "9", column: centre_height, printed: "51%", value: "5-1/8",
         why: "D-38 has 5-1/8 for the ZNT of this size."}
      - {row: "10", column: centre_height, printed: "5%",
         why: "The fraction cannot be read on any page."}
      - {row: "13", column: base_width, printed: "9%", value: "9-7/8",
         why: "D-36 shows the digits for this frame."}
      - {row: "8", column: centre_height, printed: "4-3/8", value: "4-3/8",
         why: "It is lower than size 7's 4-7/16, but the page shows the digits of both."}

  - id: zst-units
    source: D-37, ZST take-up assemblies
    when: {form: take-up, housing: ST, series: 5, steel: ""}
    keys: [bore, travel]
    gives: {listed: yes}
    rows: |
      bore          | travel | weight [lb]
      108, 111      | 18     | ?
      115           | 18     | ?
      200, 203      | 18     | ?
      207           | 18     | ?
      208, 211, 215 | 18     | ?
      303, 307      | 18     | ?
      311, 315, 400 | 18     | ?
      403, 407      | 18     | ?
      415, 500      | 18     | ?
    errata:
      - {row: all, column: weight, printed: no column, why: "The page prints no weights."}

  # The page has two widths, G and G1; without the drawing, neither is surely the base.
  - id: znt-frames
    source: D-38, ZNT take-up assemblies
    when: {form: [take-up, frame], housing: NT}
    keys: [frame]
    rows: |
      frame | centre_height [in] | bolts | bolt_size [in] | cross_spacing [in] | overall_height [in] | frame_load [lbf]
      6     | 3-15/16            | 2     | 5/8            |                    | 8-1/4               | 3000
      7     | 4-3/16             | 2     | 5/8            |                    | 8-11/16             | ?
      8     | 4-3/8              | 2     | 3/4            |                    | 9-1/8               | ?
      9     | 5-1/8              | 4     | 3/4            | 2                  | ?                   | 6800
      10    | ?                  | 4     | 3/4            | 2                  | 11-3/4              | 8400
      11    | 7                  | 4     | 3/4            | 2-1/2              | 14-1/2              | 15600
    errata:
      - {row: "6", column: frame_load, printed: "3,00", value: "3000",
         why: "The last digit slid into the next column."}
      - {row: "7", column: frame_load, printed: "",
         why: "The figure is missing."}
      - {row: "8", column: frame_load, printed: "",
         why: "The figure is missing."}
      - {row: "8", column: centre_height, printed: "4%", value: "4-3/8", doubtful: yes,
         why: "ZHT8 has 4-3/8, and the shaft lies a little below half the overall height in every other ZNT."}
      - {row: "9", column: frame_load, printed: "6,80", value: "6800", doubtful: yes,
         why: "The last digit is cut off, as it is in the rows whose 0 slid into the next column."}
      - {row: "9", column: overall_height, printed: "10%",
         why: "The fraction cannot be read on any page."}
      - {row: "10", column: centre_height, printed: "5%",
         why: "The fraction cannot be read on any page."}
      - {row: "10", column: frame_load, printed: "8,40", value: "8400",
         why: "The last digit slid into the next column."}
      - {row: "11", column: frame_load, printed: "15,60", value: "15600",
         why: "The last digit slid into the next column."}

  - id: znt-travels
    source: D-38, ZNT take-up assemblies
    when: {form: [take-up, frame], housing: NT}
    keys: [frame, travel]
    rows: |
      frame | travel | travel_length [in] | spacing_min [in] | spacing_max [in] | base_length [in]
      6     | 12     | 12                 | 26-1/2           | 26-1/2           | 28-1/2
      6     | 18     | 18                 | 32-1/2           | 32-1/2           | 34-1/2
      6     | 24     | 24                 | 38-1/2           | 38-1/2           | 40-1/2
      6     | 30     | 30                 | 44-1/2           | 44-1/2           | 46-1/2
      6     | 36     | 36                 | 50-1/2           | 50-1/2           | 52-1/2
      7     | 12     | 12                 | 27-1/2           | 27-1/2           | 29-1/2
      7     | 18     | 18                 | 33-1/2           | 33-1/2           | 35-1/2
      7     | 24     | 24                 | 39-1/2           | 39-1/2           | 41-1/2
      7     | 30     | 30                 | 45-1/2           | 45-1/2           | 47-1/2
      7     | 36     | 36                 | 51-1/2           | 51-1/2           | 53-1/2
      8     | 12     | 12                 | 28-1/2           | 28-1/2           | 30-1/2
      8     | 18     | 18                 | 34-1/2           | 34-1/2           | 36-1/2
      8     | 24     | 24                 | 40-1/2           | 40-1/2           | 42-1/2
      8     | 30     | 30                 | 46-1/2           | 46-1/2           | 48-1/2
      8     | 36     | 36                 | 52-1/2           | 52-1/2           | 54-1/2
      9     | 12     | 12                 | 30-1/2           | 30-1/2           | 32-1/2
      9     | 18     | 18                 | 36-1/2           | 36-1/2           | 38-1/2
      9     | 24     | 24                 | 42-1/2           | 42-1/2           | 44-1/2
      9     | 30     | 30                 | 48-1/2           | 48-1/2           | 50-1/2
      9     | 36     | 36                 | 54-1/2           | 54-1/2           | 56-1/2
      10    | 12     | 12                 | 32               | 32               | 34-1/4
      10    | 18     | 18                 | 38               | 38               | 40-1/4
      10    | 24     | 24                 | 44               | 44               | 46-1/4
      10    | 30     | 30                 | 50               | 50               | 52-1/4
      10    | 36     | 36                 | 56               | 56               | 58-1/4
      11    | 12     | 12                 | 36               | 36               | 38-1/2
      11    | 18     | 18                 | 42               | 42               | 44-1/2
      11    | 24     | 24                 | 48               | 48               | 50-1/2
      11    | 30     | 30                 | 54               | 54               | 56-1/2
      11    | 36     | 36                 | 60               | 60               | 62-1/2

  # The page prints one weight a travel for all the bores in a frame.
  - id: znt-units
    source: D-38, ZNT take-up assemblies
    when: {form: take-up, housing: NT, series: 2, steel: ""}
    keys: [bore, travel]
    gives: {listed: yes}
    rows: |
      bore          | travel | weight [lb]
      115, 200      | 12     | 45
      115, 200      | 18     | 50
      115, 200      | 24     | 56
      115, 200      | 30     | 63
      115, 200      | 36     | 70
      203, 204      | 12     | 49
      203, 204      | 18     | 54
      203, 204      | 24     | 66
      203, 204      | 30     | 73
      203, 204      | 36     | 78
      206, 207, 208 | 12     | 59
      206, 207, 208 | 18     | 63
      206, 207, 208 | 24     | 74
      206, 207, 208 | 30     | 79
      206, 207, 208 | 36     | 85
      211, 215, 300 | 12     | 85
      211, 215, 300 | 18     | 93
      211, 215, 300 | 24     | 113
      211, 215, 300 | 30     | 120
      211, 215, 300 | 36     | 128
      303, 307, 308 | 12     | 118
      303, 307, 308 | 18     | 127
      303, 307, 308 | 24     | 145
      303, 307, 308 | 30     | 154
      303, 307, 308 | 36     | 166
      311, 315, 400 | 12     | 209
      311, 315, 400 | 18     | 217
      311, 315, 400 | 24     | 249
      311, 315, 400 | 30     | 269
      311, 315, 400 | 36     | 279
    errata:
      - {row: "307, 308", column: bore, printed: "", value: "ZNT10-2307, ZNT10-2308",
         why: "The codes are missing, but their bores and blocks are there."}

  - id: zn-units
    source: D-38, ZNT take-up assemblies
    when: {form: take-up, housing: N, series: 2, steel: ""}
    keys: [bore]
    gives: {listed: yes}
    rows: |
      bore | weight [lb]
      115  | 13.0
      200  | 12.8
      203  | 17.3
      204  | 17.1
      206  | 21.5
      207  | 21.4
      208  | 21.1
      211  | 31.0
      215  | 29.8
      300  | 29.2
      303  | 46.0
      307  | 44.0
      308  | 43.5
      311  | 85.0
      315  | 83.0
      400  | 82.0

  # ZAT and ZFT frames bolt to a wall, and their other columns mean nothing without the drawings. Neither has a
  # printed load.
  - id: zat-frames
    source: D-39, ZAT take-up assemblies
    when: {form: [take-up, frame], housing: AT}
    keys: [frame, travel]
    rows: |
      frame      | travel | travel_length [in] | bolts | bolt_size [in]
      4, 5, 6, 7 | 9      | 9                  | 6     | 1/2
      8, 9       | 12     | 12                 | 8     | 1/2

  - id: zat-units
    source: D-39, ZAT take-up assemblies
    when: {form: take-up, housing: AT, series: [2, 3], steel: ""}
    keys: [bore, travel]
    gives: {listed: yes}
    rows: |
      bore | travel | weight [lb]
      107  | 9      | 18.4
      111  | 9      | 26.8
      115  | 9      | 27.1
      203  | 9      | 33.7
      207  | 12     | 51.0
      215  | 12     | 75.0

  - id: zft-frames
    source: D-39, ZFT boot end take-ups
    when: {form: [take-up, frame], housing: FT}
    keys: [frame, travel]
    rows: |
      frame | travel | travel_length [in] | bolt_size [in]
      6     | 9      | 9                  | 1/2
      8, 9  | 12     | 12                 | 1/2

  - id: zft-units
    source: D-39, ZFT boot end take-ups
    when: {form: take-up, housing: FT, series: 5, steel: ""}
    keys: [bore, travel]
    gives: {listed: yes}
    rows: |
      bore | travel | weight [lb]
      115  | 9      | 63
      207  | 12     | 88
      208  | 12     | 117
      211  | 12     | 115
      215  | 12     | 114

  # The shaft moves towards and away from the base, so there is no one centre height. The page gives no bolt
  # count.
  - id: zgt-frames
    source: D-39, ZGT head end take-ups
    when: {form: [take-up, frame], housing: GT}
    keys: [frame, travel]
    rows: |
      frame      | travel | travel_length [in] | spacing_min [in] | spacing_max [in] | base_length [in] | cross_spacing [in] | base_width [in] | bolt_size [in] | frame_load [lbf]
      6          | 6      | 6                  | 10               | 10               | 12               | 1-3/4              | 3-1/2           | 1/2            | 12300
      8          | 7      | 7                  | 11               | 11               | 13-1/2           | 2                  | 4               | 5/8            | 20900
      9          | 7      | 7                  | 12               | 12               | 14-1/2           | 2-1/2              | 5               | 5/8            | 26800
      10         | 10     | 10                 | 13               | 13               | 16               | 3                  | 5               | 3/4            | 27300
      11         | 10     | 10                 | 14               | 14               | 17               | 3                  | 5               | 3/4            | 45400
      12         | 10     | 10-1/2             | 17               | 17               | 20               | 3-1/2              | 6               | 7/8            | 53700
      13         | 10     | 10-1/2             | 18               | 18               | 21               | 3-1/2              | 6               | 7/8            | 68000
      14, 15, 16 | 10     | 10-1/2             | 23               | 23               | 31               | 7                  | 10              | 1-1/8          | 125000

  - id: zgt-units
    source: D-39, ZGT head end take-ups
    when: {form: take-up, housing: GT, series: 5, steel: ""}
    keys: [bore, travel]
    gives: {listed: yes}
    rows: |
      bore                         | travel | weight [lb]
      115                          | 6      | 50
      207                          | 7      | 74
      208                          | 7      | 103
      211                          | 7      | 101
      215                          | 7      | 100
      303                          | 10     | 140
      307                          | 10     | 138
      311                          | 10     | 214
      315                          | 10     | 211
      400                          | 10     | 210
      407                          | 10     | 260
      415                          | 10     | 329
      500                          | 10     | 326
      507, 515, 600, 607, 615, 700 | 10     | 1200
