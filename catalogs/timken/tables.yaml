# A table that stands twice is for the units that a source lists, and then as inferred for the
# other bores of each housing.
format: 1
tables:
  - id: housings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    keys: [housing]
    rows: |
      housing | kind         | bolts | pattern
      P2B     | pillow-block | 2     | type-e

  - id: other-housings
    source: the letters of the housing
    evidence: unsourced
    keys: [housing]
    rows: |
      housing | kind           | bolts | pattern
      P4B     | pillow-block   | 4     | type-e
      4BF     | flange         | 4     | type-e
      PF      | piloted-flange |       | type-e
      TU, TTU | take-up        |       |

  - id: construction
    source: other makers' Type E units
    evidence: inferred
    keys: [element]
    rows: |
      element | lock             | expansion
      roller  | double-set-screw | no

  - id: in-product-data
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    keys: [housing, bore]
    gives: {in_product_data: yes, sold: yes}
    rows: |
      housing | bore
      P2B     | 1-7/16, 1-15/16, 2-3/16, 2-1/4, 2-7/16, 2-1/2, 2-15/16, 3-7/16

  - id: in-plant-list
    source: a plant's storeroom list
    evidence: in use
    keys: [housing, bore]
    gives: {in_plant_list: yes}
    rows: |
      housing | bore
      P2B     | 2

  # These cells of the next table are corrected, so they count as inferred.
  - id: corrected-figures
    source: a distributor's product data (TSB_Xchange), corrected by the geometry of the housing
    evidence: inferred
    when: {housing: P2B}
    keys: [bore]
    rows: |
      bore    | centre_height [in] | spacing_max [in]
      1-7/16  | 1-7/8              |
      1-15/16 | 2-1/4              |
      3-7/16  |                    | 11-3/16

  - id: pillow-blocks
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {housing: P2B, any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [size]
    rows: &pillow-blocks |
      size    | centre_height [in] | spacing_min [in] | spacing_max [in]
      1-7/16  | 1-7/8              | 5-5/8            | 5-7/8
      1-15/16 | 2-1/4              | 6-7/8            | 7-1/8
      2-3/16  | 2-1/2              | 7-5/8            | 7-7/8
      2-7/16  | 2-3/4              | 8-3/8            | 8-5/8
      2-15/16 | 3-1/8              | 9-5/16           | 9-11/16
      3-7/16  | 3-3/4              | 10-13/16         | 11-3/16
    errata: &pillow-blocks-errata
      - {row: "1-7/16", column: centre_height, printed: "1-3/16", value: "1-7/8",
         why: "It is half the overall height, as in other makers' Type E housings of this size."}
      - {row: "1-15/16", column: centre_height, printed: "2-1/8", value: "2-1/4",
         why: "It is half the overall height, and the plant has 2-1/4 for the 2 in unit."}
      - {row: "3-7/16", column: spacing_max, printed: "11-13/16", value: "11-3/16",
         why: "The other slots have {1/4 to 3/8 in} of travel, and Dodge's like housing has 11.19."}

  - id: pillow-blocks-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: P2B}
    keys: [size]
    rows: *pillow-blocks
    errata: *pillow-blocks-errata

  - id: outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: P2B, in_product_data: yes}
    keys: [size]
    rows: &outlines |
      size    | base_width [in] | base_length [in] | overall_height [in]
      1-7/16  | 2-1/8           | 7-3/8            | 3-3/4
      1-15/16 | 2-1/2           | 8-7/8            | 4-1/2
      2-3/16  | 2-5/8           | 9-5/8            | 5
      2-7/16  | 2-7/8           | 10-1/2           | 5-23/32
      2-15/16 | 3               | 12               | 6-1/4
      3-7/16  | 3-1/2           | 14               | 7-1/2

  - id: outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {housing: P2B}
    keys: [size]
    rows: *outlines

  - id: bolts
    source: a plant's storeroom list
    evidence: in use
    when: {housing: P2B, in_plant_list: yes}
    keys: [size]
    rows: &bolts |
      size    | bolt_size [in]
      1-15/16 | 5/8

  - id: bolts-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: P2B}
    keys: [size]
    rows: *bolts

  # The source states no basis for the ratings. They have no `rating_basis`, so they are shown but
  # never compared.
  - id: ratings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {in_product_data: yes}
    keys: [size]
    rows: &ratings |
      size    | rating [lbf] | max_rpm [rpm]
      1-7/16  | 6100         | 3820
      1-15/16 | 10300        | 3050
      2-3/16  | 10900        | 2730
      2-7/16  | 11600        | 2420
      2-15/16 | 12300        | 2060
      3-7/16  | 19600        | 1640

  - id: ratings-inferred
    source: a distributor's product data (TSB_Xchange), for the same insert size
    evidence: inferred
    keys: [size]
    rows: *ratings
