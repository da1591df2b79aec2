format: 1
tables:
  - id: bores
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    keys: [bore]
    rows: |
      bore    | shaft [bore]
      1/2     | 1/2
      9/16    | 9/16
      5/8     | 5/8
      11/16   | 11/16
      3/4     | 3/4
      13/16   | 13/16
      7/8     | 7/8
      15/16   | 15/16
      1       | 1
      1-1/16  | 1-1/16
      1-1/8   | 1-1/8
      1-3/16  | 1-3/16
      1-1/4   | 1-1/4
      1-5/16  | 1-5/16
      1-3/8   | 1-3/8
      1-7/16  | 1-7/16
      1-1/2   | 1-1/2
      1-9/16  | 1-9/16
      1-5/8   | 1-5/8
      1-11/16 | 1-11/16
      1-3/4   | 1-3/4
      1-13/16 | 1-13/16
      1-7/8   | 1-7/8
      1-15/16 | 1-15/16
      2       | 2
      2-1/16  | 2-1/16
      2-1/8   | 2-1/8
      2-3/16  | 2-3/16
      2-1/4   | 2-1/4
      2-5/16  | 2-5/16
      2-3/8   | 2-3/8
      2-7/16  | 2-7/16
      2-1/2   | 2-1/2
      2-11/16 | 2-11/16
      2-3/4   | 2-3/4
      2-15/16 | 2-15/16
      3       | 3
      3-3/16  | 3-3/16
      3-7/16  | 3-7/16
      3-1/2   | 3-1/2
      3-15/16 | 3-15/16
      17      | 17mm
      20      | 20mm
      25      | 25mm
      30      | 30mm
      35      | 35mm
      40      | 40mm
      45      | 45mm
      50      | 50mm
      55      | 55mm
      60      | 60mm
      65      | 65mm
      70      | 70mm
      75      | 75mm

  # `ring` is the size of the standard ball bearing whose outer ring the insert has: 205 is that
  # of a 6205. It decides the housing size.
  - id: rings
    source: a distributor's product data (TSB_Xchange), by ratings and hole patterns
    evidence: inferred
    when: {duty: [light, standard]}
    keys: [bore, reduced]
    rows: |
      bore                             | reduced | ring
      1/2, 9/16, 5/8, 11/16, 17        | -       | 203
      3/4, 20                          | -       | 204
      13/16, 7/8, 15/16, 1, 25         | -       | 205
      1-1/16, 1-1/8, 1-3/16, 30        | -       | 206
      1-1/4                            | S       | 206
      1-1/4, 1-5/16, 1-3/8, 1-7/16, 35 | -       | 207
      1-1/2, 1-9/16, 40                | -       | 208
      1-5/8, 1-11/16, 1-3/4, 45        | -       | 209
      1-13/16, 1-7/8, 1-15/16, 50      | -       | 210
      2                                | S       | 210
      2, 2-1/16, 2-1/8, 2-3/16, 55     | -       | 211
      2-1/4, 2-5/16, 2-3/8, 2-7/16, 60 | -       | 212
      2-11/16, 70                      | -       | 214
      2-15/16, 75                      | -       | 215

  # Sealmaster marks these sizes with R.
  - id: small-inserts
    source: a distributor's interchange index (TSB_Xchange)
    evidence: in use
    keys: [reduced]
    rows: |
      reduced | small_insert
      S       | yes
      -       | no
