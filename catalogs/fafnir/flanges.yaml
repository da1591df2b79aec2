# Each table stands twice: for the units that a source lists, and as inferred for the others. The
# plant mixes bolts and holes in one column. A figure there is kept only when no bolt has that
# size, so that it must be the hole.
format: 1
tables:
  - id: four-bolt-patterns
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {casting: CJ, any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [ring]
    rows: &four-bolt-patterns |
      ring | bolt_square [in]
      204  | 2-1/2
      205  | 2-3/4
      206  | 3-1/4
      207  | 3-5/8
      209  | 4-1/8
      210  | 4-3/8
      211  | 5-1/8
      212  | 5-5/8
      214  | 5-7/8
      215  | 6

  - id: four-bolt-patterns-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {casting: CJ}
    keys: [ring]
    rows: *four-bolt-patterns

  - id: four-bolt-outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {casting: CJ, in_product_data: yes}
    keys: [ring]
    rows: &four-bolt-outlines |
      ring | flange_width [in]
      206  | 4-1/4
      210  | 5-5/8
      212  | 6-7/8
      214  | 7-3/8
      215  | 7-3/4

  - id: four-bolt-outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {casting: CJ}
    keys: [ring]
    rows: *four-bolt-outlines

  - id: two-bolt-patterns
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {casting: CJT, any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [housing, ring]
    rows: &two-bolt-patterns |
      housing | ring | bolt_circle [in]
      SCJT    | 205  | 3-57/64
      *       | 203  | 3
      *       | 204  | 3-17/32
      *       | 205  | 3-29/32
      *       | 206  | 4-19/32
      *       | 207  | 5-1/8
      *       | 208  | 5-21/32
      *       | 209  | 5-27/32
      *       | 210  | 6-3/16
      *       | 211  | 7-1/4

  - id: two-bolt-patterns-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {casting: CJT}
    keys: [housing, ring]
    rows: *two-bolt-patterns

  - id: two-bolt-outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {casting: CJT, in_product_data: yes}
    keys: [ring]
    rows: &two-bolt-outlines |
      ring | base_length [in]
      203  | 3-7/8
      204  | 4-13/32
      205  | 4-7/8
      206  | 5-9/16
      207  | 6-1/8
      208  | 6-3/4
      209  | 7-1/16
      210  | 7-7/16
      211  | 8-1/2

  - id: two-bolt-outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {casting: CJT}
    keys: [ring]
    rows: *two-bolt-outlines

  - id: holes
    source: a plant's storeroom list
    evidence: in use
    when: {casting: [CJ, CJT], in_plant_list: yes}
    keys: [ring]
    rows: &holes |
      ring          | bolt_hole [mm]
      204           | 10.7
      206           | 11.5
      207, 209      | 13.1
      210, 211, 212 | 17.1

  - id: holes-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {casting: [CJ, CJT]}
    keys: [ring]
    rows: *holes

  - id: light-flanges
    source: a plant's storeroom list
    evidence: in use
    when: {in_plant_list: yes}
    keys: [housing, ring]
    rows: &light-flanges |
      housing                | ring | bolt_circle [in]
      VFTD, GVFTD            | 204  | 2-13/16
      VFTD, GVFTD, FLCT      | 205  | 3
      VFTD, GVFTD, VFD, GVFD | 206  | 3-9/16
      VFTD, GVFTD            | 207  | 3-15/16

  - id: light-flanges-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    keys: [housing, ring]
    rows: *light-flanges

  - id: heavy-flanges
    source: a plant's storeroom list
    evidence: in use
    when: {casting: CJO, in_plant_list: yes}
    keys: [bore]
    rows: &heavy-flanges |
      bore   | bolt_square [in] | bolt_hole [mm]
      2-3/16 | 5-5/8            | 17.5

  - id: heavy-flanges-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {casting: CJO}
    keys: [bore]
    rows: *heavy-flanges
