format: 1
tables:
  - id: sizes
    source: Tables 6 and 17
    keys: [bore]
    rows: |
      bore               | size_group
      103, 104           | 1-3/16 to 1-1/4
      106, 107           | 1-3/8 to 1-7/16
      108, 110, 111      | 1-1/2 to 1-11/16
      112, 115, 200      | 1-3/4 to 2
      203                | 2-3/16
      204, 207, 208      | 2-1/4 to 2-1/2
      211, 212, 215, 300 | 2-11/16 to 3
      303, 307, 308      | 3-3/16 to 3-1/2
      315, 400           | 3-15/16 to 4
      407, 408           | 4-7/16 to 4-1/2
      415, 500           | 4-15/16 to 5

  # Only the range is known, so these are the usual shafts within it. None of them is offered or rated.
  - id: metric-bores
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    keys: [shaft]
    rows: |
      shaft                                                      | metric
      35mm, 40mm, 45mm, 50mm, 55mm, 60mm, 65mm, 70mm, 75mm, 80mm | yes
      85mm, 90mm, 95mm, 100mm, 105mm, 110mm, 115mm, 120mm, 125mm | yes

  # ERCI is also a cartridge for the user's own housing, and that housing decides whether it floats.
  - id: expansion-types
    source: pages 187 and 203
    keys: [form, floating]
    rows: |
      form   | floating | expansion
      unit   | E        | yes
      insert | E        | either

  - id: drpb-sizes
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    when: {housing: DRPB, floating: ""}
    keys: [base, size_group]
    gives: {made: yes}
    rows: |
      base | size_group
      2    | 1-3/4 to 2, 2-3/16, 2-1/4 to 2-1/2, 2-11/16 to 3, 3-3/16 to 3-1/2
      4    | 3-15/16 to 4

  # One bore on sale stands for its size group, whose bores share a housing.
  - id: sizes-on-sale
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    keys: [housing, floating, base, size_group]
    gives: {made: yes}
    rows: |
      housing | floating | base | size_group
      EDPB    | -        | 2    | 2-3/16, 2-1/4 to 2-1/2, 2-11/16 to 3
      RPBXT   | -        | 4    | 2-1/4 to 2-1/2, 2-11/16 to 3, 3-3/16 to 3-1/2
      RPBXT   | E        | 4    | 2-1/4 to 2-1/2, 2-11/16 to 3, 3-15/16 to 4
      SPB     | -        | 2    | 1-1/2 to 1-11/16, 1-3/4 to 2, 2-3/16, 2-1/4 to 2-1/2, 2-11/16 to 3, 3-3/16 to 3-1/2
      SPB     | -        | 4    | 3-15/16 to 4, 4-15/16 to 5

  - id: printed-inserts
    source: Table 17
    when: {form: insert, size_group: {known: yes}}
    keys: [housing]
    rows: |
      housing | listed
      RCI     | yes

  # The dimension pages are not known, so these are the only housed units printed as whole codes.
  - id: printed-units
    source: pages 184 and 195
    when: {form: unit, housing: RPB}
    keys: [bore, seal, base]
    rows: |
      bore     | seal | base | listed
      104, 207 | -    | 2    | yes
      208      | C    | 2    | yes
