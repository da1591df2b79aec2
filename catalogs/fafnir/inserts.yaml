format: 1
tables:
  - id: insert-series
    source: "AMI's interchange table and a plant's storeroom list"
    evidence: inferred
    keys: [insert]
    gives: {kind: insert}
    rows: |
      insert  | insert_words                                        | lock
      G1, 1   | ball bearing insert with an eccentric collar        | eccentric
      GY1, GY | ball bearing insert with set screws                 | set-screw
      GC1     | ball bearing insert with a concentric collar        | concentric
      RA, GRA | narrow ball bearing insert with an eccentric collar | eccentric
      YA, GYA | narrow ball bearing insert with set screws          | set-screw

  - id: insert-bores
    source: "AMI's interchange table and a plant's storeroom list, with the sizes of the units"
    evidence: inferred
    keys: [insert_bore]
    rows: |
      insert_bore | shaft [bore] | ring
      008         | 1/2          | 203
      009         | 9/16         | 203
      010         | 5/8          | 203
      011         | 11/16        | 203
      E17         | 17mm         | 203
      012         | 3/4          | 204
      E20         | 20mm         | 204
      013         | 13/16        | 205
      014         | 7/8          | 205
      015         | 15/16        | 205
      100         | 1            | 205
      E25         | 25mm         | 205
      101         | 1-1/16       | 206
      102         | 1-1/8        | 206
      103         | 1-3/16       | 206
      E30         | 30mm         | 206
      104         | 1-1/4        | 207
      105         | 1-5/16       | 207
      106         | 1-3/8        | 207
      107         | 1-7/16       | 207
      E35         | 35mm         | 207
      108         | 1-1/2        | 208
      109         | 1-9/16       | 208
      E40         | 40mm         | 208
      110         | 1-5/8        | 209
      111         | 1-11/16      | 209
      112         | 1-3/4        | 209
      E45         | 45mm         | 209
      113         | 1-13/16      | 210
      114         | 1-7/8        | 210
      115         | 1-15/16      | 210
      E50         | 50mm         | 210
      200         | 2            | 211
      201         | 2-1/16       | 211
      202         | 2-1/8        | 211
      203         | 2-3/16       | 211
      E55         | 55mm         | 211
      204         | 2-1/4        | 212
      205         | 2-5/16       | 212
      206         | 2-3/8        | 212
      207         | 2-7/16       | 212
      E60         | 60mm         | 212
      211         | 2-11/16      | 214
      E70         | 70mm         | 214
      215         | 2-15/16      | 215
      E75         | 75mm         | 215

  - id: outer-rings
    source: "Fafnir's usual letters"
    evidence: inferred
    when: {form: insert}
    keys: [sphere]
    rows: |
      sphere | seat
      B      | sphere
      -      | cylinder

  - id: insert-diameters
    source: "SKF, Rolling bearings, 2018, for the insert of the same series"
    evidence: inferred
    when: {form: insert}
    keys: [ring]
    rows: |
      ring | outside_diameter [mm]
      203  | 40
      204  | 47
      205  | 52
      206  | 62
      207  | 72
      208  | 80
      209  | 85
      210  | 90
      211  | 100
      212  | 110
      214  | 125
      215  | 130

  - id: inserts-of-units
    source: "AMI's interchange table and a plant's storeroom list"
    evidence: inferred
    keys: [housing]
    rows: |
      housing                  | insert_letters
      RAS, RAK, RCJ, RCJT, RTU | G1
      YAS, YAK, YCJ, YCJT, YTU | GY1

  - id: insert-sizes
    source: "AMI's interchange table and a plant's storeroom list"
    evidence: inferred
    keys: [bore]
    rows: |
      bore    | insert_size
      1/2     | 008
      9/16    | 009
      5/8     | 010
      11/16   | 011
      3/4     | 012
      13/16   | 013
      7/8     | 014
      15/16   | 015
      1       | 100
      1-1/16  | 101
      1-1/8   | 102
      1-3/16  | 103
      1-1/4   | 104
      1-5/16  | 105
      1-3/8   | 106
      1-7/16  | 107
      1-1/2   | 108
      1-9/16  | 109
      1-5/8   | 110
      1-11/16 | 111
      1-3/4   | 112
      1-13/16 | 113
      1-7/8   | 114
      1-15/16 | 115
      2       | 200
      2-1/16  | 201
      2-1/8   | 202
      2-3/16  | 203
      2-1/4   | 204
      2-5/16  | 205
      2-3/8   | 206
      2-7/16  | 207
      2-11/16 | 211
      2-15/16 | 215

  - id: brackets
    source: "a plant's storeroom list"
    evidence: inferred
    keys: [housing]
    rows: |
      housing | kind           | bolts | lock      | duty     | like_housing
      YFB     | flange-bracket | 3     | set-screw | standard | FB
