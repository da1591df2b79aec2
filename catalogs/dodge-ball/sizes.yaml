format: 1
tables:
  # S is the same bore on the next smaller insert, and L on the next larger.
  - id: bores
    source: Dodge, D-Lok Ball Bearings, How to Order
    evidence: published
    keys: [bore]
    rows: |
      bore | shaft [bore]
      008  | 1/2
      009  | 9/16
      010  | 5/8
      011  | 11/16
      012  | 3/4
      013  | 13/16
      014  | 7/8
      015  | 15/16
      100  | 1
      101  | 1-1/16
      102  | 1-1/8
      103  | 1-3/16
      104  | 1-1/4
      105  | 1-5/16
      106  | 1-3/8
      107  | 1-7/16
      108  | 1-1/2
      109  | 1-9/16
      110  | 1-5/8
      111  | 1-11/16
      112  | 1-3/4
      113  | 1-13/16
      114  | 1-7/8
      115  | 1-15/16
      200  | 2
      201  | 2-1/16
      202  | 2-1/8
      203  | 2-3/16
      204  | 2-1/4
      205  | 2-5/16
      206  | 2-3/8
      207  | 2-7/16
      208  | 2-1/2
      209  | 2-9/16
      210  | 2-5/8
      211  | 2-11/16
      212  | 2-3/4
      213  | 2-13/16
      214  | 2-7/8
      215  | 2-15/16
      300  | 3
      303  | 3-3/16
      304  | 3-1/4
      307  | 3-7/16
      308  | 3-1/2
      12M  | 12mm
      15M  | 15mm
      17M  | 17mm
      20M  | 20mm
      25M  | 25mm
      30M  | 30mm
      35M  | 35mm
      40M  | 40mm
      45M  | 45mm
      50M  | 50mm
      55M  | 55mm
      60M  | 60mm
      65M  | 65mm
      70M  | 70mm
      75M  | 75mm
      80M  | 80mm
      85M  | 85mm
      104S | 1-1/4
      110L | 1-5/8
      200L | 2
      204L | 2-1/4

  # This code names the insert size in place of the bore.
  - id: grip-tight-bores
    source: a plant's storeroom list
    evidence: in use
    when: {series: GT}
    keys: [bore]
    rows: |
      bore | shaft [bore]
      14   | 2-1/2

  - id: frames
    source: the sizes of standard inserts
    evidence: inferred
    keys: [frame]
    rows: |
      frame
      203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218

  # `ring` is the size of the standard ball bearing whose outer ring the insert has: 205 is that
  # of a 6205. It decides the housing size. A bore that may be on either of two rings, such as
  # 1-1/2 in medium duty, has none, and so has no dimensions.
  - id: medium-rings
    source: a distributor's product data (TSB_Xchange), by ratings and hole patterns
    evidence: inferred
    when: {variant: medium}
    keys: [bore]
    rows: |
      bore          | ring
      100, 25M      | 206
      103, 104, 30M | 207
      107, 35M      | 208
      111, 112, 45M | 210
      115, 200, 50M | 211
      203, 204, 55M | 212
      207, 208, 65M | 214
      215           | 215

  - id: marked-rings
    source: Dodge, D-Lok Ball Bearings, How to Order
    evidence: published
    when: {variant: {not: medium}}
    keys: [bore]
    rows: |
      bore | ring
      104S | 206
      200L | 211

  - id: rings
    source: a distributor's product data (TSB_Xchange), by ratings and hole patterns
    evidence: inferred
    when: {variant: {not: medium}}
    keys: [family, bore]
    rows: |
      family      | bore                    | ring
      *           | 008, 009, 010, 011, 17M | 203
      *           | 012, 20M                | 204
      *           | 013, 014, 015, 100, 25M | 205
      *           | 101, 102, 103, 30M      | 206
      *           | 104, 105, 106, 107, 35M | 207
      *           | 108, 109, 40M           | 208
      SC, DL, VSC | 110                     | 208
      SC, DL, VSC | 110L                    | 209
      *           | 111, 112, 45M           | 209
      *           | 114, 115, 50M           | 210
      SC, DL, VSC | 200                     | 210
      *           | 202, 203, 55M           | 211
      *           | 204L                    | 212
      *           | 206, 207, 60M           | 212
      *           | 208, 211, 70M           | 214
      GT          | 14                      | 214
      *           | 215, 75M                | 215

  # Sealmaster marks these sizes with R.
  - id: small-inserts
    source: the insert series of both makers
    evidence: inferred
    keys: [bore, ring]
    rows: |
      bore | ring | small_insert
      104S | 206  | yes
      200  | 210  | yes
      *    | *    | no
