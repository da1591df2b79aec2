format: 1
tables:
  # The size is the bore in sixteenths. S is the same bore on the next smaller insert.
  - id: bores
    source: Motion Industries product list
    evidence: in use
    keys: [size]
    rows: |
      size | shaft [bore]
      08   | 1/2
      09   | 9/16
      10   | 5/8
      11   | 11/16
      12   | 3/4
      13   | 13/16
      14   | 7/8
      15   | 15/16
      16   | 1
      17   | 1-1/16
      18   | 1-1/8
      19   | 1-3/16
      20   | 1-1/4
      21   | 1-5/16
      22   | 1-3/8
      23   | 1-7/16
      24   | 1-1/2
      25   | 1-9/16
      26   | 1-5/8
      27   | 1-11/16
      28   | 1-3/4
      29   | 1-13/16
      30   | 1-7/8
      31   | 1-15/16
      32   | 2
      33   | 2-1/16
      34   | 2-1/8
      35   | 2-3/16
      36   | 2-1/4
      37   | 2-5/16
      38   | 2-3/8
      39   | 2-7/16
      40   | 2-1/2
      43   | 2-11/16
      44   | 2-3/4
      47   | 2-15/16
      48   | 3
      51   | 3-3/16
      55   | 3-7/16
      56   | 3-1/2
      63   | 3-15/16
      64   | 4
      20S  | 1-1/4
      32S  | 2

  # `ring` is the size of the standard ball bearing whose outer ring the insert has: 205 is that
  # of a 6205. It decides the housing size. A bore that may be on either of two rings has none,
  # and so has no dimensions.
  - id: rings
    source: a distributor's product data (TSB_Xchange), by ratings and hole patterns
    evidence: inferred
    keys: [series, size]
    rows: |
      series   | size           | ring
      1, 2, S2 | 08, 09, 10, 11 | 203
      1, 2, S2 | 12             | 204
      1, 2, S2 | 13, 14, 15, 16 | 205
      1, 2, S2 | 17, 18, 19     | 206
      1, 2, S2 | 20S            | 206
      1, 2, S2 | 20, 21, 22, 23 | 207
      1, 2, S2 | 24, 25         | 208
      1, 2, S2 | 26, 27, 28     | 209
      1, 2, S2 | 30, 31         | 210
      1, 2, S2 | 32S            | 210
      1, 2, S2 | 32, 34, 35     | 211
      1, 2, S2 | 36, 38, 39     | 212
      3        | 16             | 206
      3        | 19             | 207
      3        | 23             | 208
      3        | 27, 28         | 210
      3        | 31, 32         | 211
      3        | 35             | 212

  # Sealmaster marks these sizes with R.
  - id: small-inserts
    source: a distributor's interchange index (TSB_Xchange)
    evidence: in use
    keys: [size]
    rows: |
      size     | small_insert
      20S, 32S | yes
      *        | no
