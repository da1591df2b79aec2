# A table that stands twice is for the units that the source lists, and then as inferred for the
# other bores of each housing.
format: 1
tables:
  - id: housings
    source: Motion Industries product list
    evidence: in use
    keys: [housing]
    rows: |
      housing | kind         | bolts | pattern
      PB      | pillow-block |       | type-e
      FB      | flange       | 4     | type-e
      TU      | take-up      |       |

  - id: piloted-flanges
    source: the letters FC, taken to mean a piloted flange
    evidence: unsourced
    keys: [housing]
    rows: |
      housing | kind
      FC      | piloted-flange

  - id: locks
    source: Motion Industries product list, for the take-ups
    evidence: inferred
    keys: [element]
    rows: |
      element | lock
      roller  | double-set-screw

  # The source gives bolt counts but no codes. It has 3-7/16 in only with four bolts, while other
  # makers have that size with two or four, so the count is unknown without F.
  - id: bases
    source: a distributor's product data (TSB_Xchange), with F taken to mean four bolts
    evidence: inferred
    when: {housing: PB}
    keys: [four_bolt, size]
    rows: |
      four_bolt | size                     | bolts
      F         | *                        | 4
      -         | 3-15/16, 4-7/16, 4-15/16 | 4
      -         | 3-7/16                   |
      -         | *                        | 2

  - id: in-product-data
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    keys: [housing, four_bolt, bore]
    gives: {in_product_data: yes, sold: yes}
    rows: |
      housing | four_bolt | bore
      PB      | -         | 1-7/16, 1-1/2, 1-3/4, 1-15/16, 2, 2-3/16, 2-1/2, 2-15/16, 3, 3-15/16
      PB      | -         | 4-7/16, 4-1/2, 4-15/16
      PB      | F         | 2-7/16, 2-15/16, 3-7/16
      FB      | -         | 1-7/16, 1-1/2, 1-3/4, 1-15/16, 2, 2-3/16, 2-7/16, 2-15/16, 3, 3-7/16
      FB      | -         | 3-15/16

  - id: pillow-blocks
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: PB, in_product_data: yes}
    keys: [bolts, size]
    rows: &pillow-blocks |
      bolts | size    | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      2     | 1-7/16  | 1-7/8              | 5                | 6                | 2-1/8           | 7-3/8            | 3-3/4
      2     | 1-11/16 | 2-1/8              | 5-11/16          | 6-1/2            | 2-1/2           | 7-7/8            | 4-1/4
      2     | 1-15/16 | 2-1/4              | 6-3/16           | 7-1/4            | 2-1/2           | 8-7/8            | 4-1/2
      2     | 2-3/16  | 2-1/2              | 6-11/16          | 8                | 2-5/8           | 9-5/8            | 5
      2     | 2-7/16  | 2-3/4              | 7-1/8            | 8-3/4            | 2-7/8           | 10-1/2           | 5-1/2
      2     | 2-15/16 | 3-1/8              | 8-7/16           | 9-3/4            | 3               | 12               | 6-1/4
      4     | 2-7/16  | 2-3/4              | 7-1/8            | 8-3/4            | 3-1/2           | 10-1/2           | 5-1/2
      4     | 2-15/16 | 3-1/8              | 8                | 9-7/8            | 4               | 12               | 6-1/4
      4     | 3-7/16  | 3-3/4              | 9-11/16          | 11-7/16          | 4-1/2           | 14               | 7-1/2
      4     | 3-15/16 | 4-1/4              | 10-7/16          | 12-7/8           | 4-1/2           | 15-1/4           | 8-1/2
      4     | 4-7/16  | 4-3/4              | 11-1/4           | 13-7/8           | 4-5/8           | 16-5/8           | 9-3/8
      4     | 4-15/16 | 5-1/2              | 13               | 15-7/8           | 5-1/8           | 18-1/2           | 10-7/8
      *     | 3-7/16  | 3-3/4              |                  |                  |                 |                  |

  - id: pillow-blocks-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {housing: PB}
    keys: [bolts, size]
    rows: *pillow-blocks

  - id: flanges
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: FB, in_product_data: yes}
    keys: [size]
    rows: &flanges |
      size    | bolt_square [in] | flange_width [in]
      1-7/16  | 3-1/2            | 4-5/8
      1-11/16 | 4-1/8            | 5-3/8
      1-15/16 | 4-3/8            | 5-5/8
      2-3/16  | 4-7/8            | 6-1/4
      2-7/16  | 5-3/8            | 6-7/8
      2-15/16 | 6                | 7-3/4
      3-7/16  | 7                | 9-1/4
      3-15/16 | 7-3/4            | 10-1/4

  - id: flanges-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {housing: FB}
    keys: [size]
    rows: *flanges

  # The source states no basis for the ratings. They have no `rating_basis`, so they are shown but
  # never compared.
  - id: ratings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {in_product_data: yes}
    keys: [size]
    rows: &ratings |
      size    | rating [lbf] | max_rpm [rpm]
      1-7/16  | 4760         | 3000
      1-11/16 | 6140         | 2500
      1-15/16 | 8070         | 2000
      2-3/16  | 8570         | 2000
      2-7/16  | 9030         | 1750
      2-15/16 | 9630         | 1500
      3-7/16  | 15320        | 1000
      3-15/16 | 20980        | 1000
      4-7/16  | 25750        | 750
      4-15/16 | 35520        | 750
    errata: &ratings-errata
      - {row: "2-7/16, 2-15/16", column: max_rpm, printed: "1000 for the four-bolt pillow blocks", value: "1750 and 1500",
         why: "The flanges and the two-bolt pillow blocks have the same inserts, and agree."}

  - id: ratings-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert size
    evidence: inferred
    keys: [size]
    rows: *ratings
    errata: *ratings-errata
