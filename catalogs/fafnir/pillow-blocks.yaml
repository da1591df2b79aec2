# Each table stands twice: for the units that a source lists, and as inferred for the others.
format: 1
tables:
  - id: centre-heights
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [casting, ring]
    rows: &centre-heights |
      casting | ring | centre_height [in]
      AS      | 203  | 1-3/16
      AS      | 204  | 1-5/16
      AS      | 205  | 1-7/16
      AS      | 206  | 1-11/16
      AS      | 207  | 1-7/8
      AS      | 208  | 1-15/16
      AS      | 209  | 2-1/8
      AS      | 210  | 2-1/4
      AS      | 211  | 2-1/2
      AS      | 212  | 2-3/4
      AS      | 215  | 3-1/4
      AK      | 203  | 1-1/16
      AK      | 204  | 1-1/4
      AK      | 205  | 1-5/16
      AK      | 206  | 1-9/16
      AK      | 207  | 1-13/16
      AK      | 208  | 1-15/16
      AK      | 209  | 2-1/16
      AK      | 210  | 2-3/16
      AK      | 211  | 2-7/16
      AK      | 212  | 2-11/16
      AK      | 214  | 3
      AK      | 215  | 3-5/16

  - id: centre-heights-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    keys: [casting, ring]
    rows: *centre-heights

  # The plant gives the slots of the low bases. Up to ring 212 the high bases have the same
  # nominal spacing, length and width.
  - id: slots
    source: a plant's storeroom list
    evidence: in use
    when: {casting: [AS, AK], in_plant_list: yes}
    keys: [ring]
    rows: &slots |
      ring | spacing_min [in] | spacing_max [in]
      203  | 3-1/8            | 4-1/8
      205  | 3-11/16          | 4-1/2
      206  | 4-5/32           | 5-3/32
      207  | 4-41/64          | 5-39/64
      208  | 4-55/64          | 5-57/64
      209  | 5-5/16           | 6-7/16
      210  | 5-29/32          | 6-17/32
      211  | 6-3/8            | 7-1/2
      212  | 6-53/64          | 7-63/64

  - id: slots-inferred
    source: a plant's storeroom list, for a base of the same size
    evidence: inferred
    when: {casting: [AS, AK]}
    keys: [ring]
    rows: *slots

  # No source gives the slots of these sizes.
  - id: nominal-spacings
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [casting, ring]
    rows: &nominal-spacings |
      casting | ring | spacing_min [in] | spacing_max [in]
      AS, AK  | 204  | 3-25/32          | 3-25/32
      AK      | 214  | 8                | 8
      AS      | 215  | 8-1/2            | 8-1/2
      AK      | 215  | 9-1/2            | 9-1/2
    errata: &nominal-spacings-errata
      - {row: "AS, AK, 204", column: spacing_min spacing_max, printed: "3.795 for 3/4 in", value: "3-25/32",
         why: "The 20 mm units have 96 mm, and the plant has 3-25/32. It is the middle of a slot, so it lies within the slots of the sizes beside it."}

  - id: nominal-spacings-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    keys: [casting, ring]
    rows: *nominal-spacings
    errata: *nominal-spacings-errata

  - id: base-bolts
    source: a plant's storeroom list
    evidence: in use
    when: {casting: [AS, AK], in_plant_list: yes}
    keys: [ring]
    rows: &base-bolts |
      ring               | bolt_size [in]
      203, 204, 205      | 3/8
      206, 207, 208, 209 | 1/2
      210, 211, 212      | 5/8

  - id: base-bolts-inferred
    source: a plant's storeroom list, for a base of the same size
    evidence: inferred
    when: {casting: [AS, AK]}
    keys: [ring]
    rows: *base-bolts

  # A few rows of the source have overall heights 1/16 in below those of the same housing. The
  # greater height is kept.
  - id: outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {in_product_data: yes}
    keys: [casting, ring]
    rows: &outlines |
      casting | ring | base_width [in] | base_length [in] | overall_height [in]
      AS      | 203  | 1.189           | 4.874            | 2.22
      AS      | 204  | 1.311           | 5                | 2.594
      AS      | 205  | 1.469           | 5-1/2            | 2.874
      AS      | 206  | 1.689           | 6.189            | 3.343
      AS      | 207  | 1.843           | 6.563            | 3.752
      AS      | 208  | 2.031           | 7.063            | 4
      AS      | 209  | 2.063           | 7.531            | 4.189
      AS      | 210  | 2.28            | 7.874            | 4-1/2
      AS      | 211  | 2.374           | 8.752            | 5.031
      AS      | 212  | 2.374           | 9.437            | 5.469
      AS      | 215  | 2.752           | 10.626           | 6.469
      AK      | 203  | 1.189           | 4.874            | 2.094
      AK      | 204  | 1.311           | 5                | 2.469
      AK      | 205  | 1.469           | 5-1/2            | 2.748
      AK      | 206  | 1.689           | 6.189            | 3.217
      AK      | 207  | 1.843           | 6.563            | 3.689
      AK      | 208  | 2.031           | 7.063            | 4
      AK      | 209  | 2.063           | 7.531            | 4.126
      AK      | 210  | 2.28            | 7.874            | 4.437
      AK      | 211  | 2.374           | 8.752            | 4.969
      AK      | 212  | 2.374           | 9.437            | 5.406
      AK      | 214  | 2-7/8           | 10-1/2           | ?
      AK      | 215  | 3.252           | 12               | 6.437
    errata: &outlines-errata
      - {row: "AK, 214", column: overall_height, printed: "4-29/32",
         why: "It repeats the height of a smaller size, and leaves no room for the insert."}

  - id: outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    keys: [casting, ring]
    rows: *outlines
    errata: *outlines-errata

  - id: other-bases
    source: a plant's storeroom list
    evidence: in use
    when: {in_plant_list: yes}
    keys: [housing, ring]
    rows: &other-bases |
      housing  | ring | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      PB       | 205  | 1-1/8              | 2-13/16          | 3-15/16          |
      RPB      | 205  | 1-5/16             | 3                | 4-1/8            |
      VTB, STB | 206  | 1-11/16            | 3                | 3                | 7/16

  - id: other-bases-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    keys: [housing, ring]
    rows: *other-bases
