# Each table stands twice: for the units that a source lists, and as inferred for the others. The
# polymer and stainless flanges of the plant have the hole patterns of the iron ones. The plant
# does not say whether its figure for a flange is the bolt or the hole, so no bolt size is given.
format: 1
tables:
  - id: four-bolt-patterns
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {housing: F4B, casting: {known: yes}, floating: "", any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [ring]
    rows: &four-bolt-patterns |
      ring | bolt_square [in]
      203  | 2.13
      204  | 2-1/2
      205  | 2-3/4
      206  | 3-1/4
      207  | 3.63
      208  | 4
      209  | 4.13
      210  | 4.38
      211  | 5.13
      212  | 5.63
      214  | 5.88
      215  | 6

  - id: four-bolt-patterns-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: F4B, casting: {known: yes}, floating: ""}
    keys: [ring]
    rows: *four-bolt-patterns

  - id: four-bolt-outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: F4B, casting: iron, floating: "", in_product_data: yes}
    keys: [ring]
    rows: &four-bolt-outlines |
      ring | flange_width [in]
      203  | 3
      204  | 3.38
      205  | 3-3/4
      206  | 4-1/4
      207  | 4-3/4
      208  | 5.13
      209  | 5.38
      210  | 5.63
      211  | 6-1/2
      212  | 6.88
      214  | 7.38
      215  | 7-3/4

  - id: four-bolt-outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {housing: F4B, casting: iron, floating: ""}
    keys: [ring]
    rows: *four-bolt-outlines

  - id: two-bolt-patterns
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {housing: F2B, casting: {known: yes}, floating: "", any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [ring]
    rows: &two-bolt-patterns |
      ring | bolt_circle [in]
      203  | 3
      204  | 3.53
      205  | 3.89
      206  | 4.59
      207  | 5.12
      208  | 5.66
      209  | 5.84
      210  | 6.19
      211  | 7-1/4
      212  | 7.96

  - id: two-bolt-patterns-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: F2B, casting: {known: yes}, floating: ""}
    keys: [ring]
    rows: *two-bolt-patterns

  - id: two-bolt-outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: F2B, casting: iron, floating: "", in_product_data: yes}
    keys: [ring]
    rows: &two-bolt-outlines |
      ring | base_length [in] | flange_width [in]
      203  | 3.88             | 2.13
      204  | 4.41             | 2.38
      205  | 4.88             | 2-3/4
      206  | 5.56             | 3.13
      207  | 6.13             | 3-3/4
      208  | 6-3/4            | 4.13
      209  | 7.06             | 4.38
      210  | 7.44             | 4.56
      211  | 8.63             | 5-1/4
      212  | 9.81             | 5-1/2

  - id: two-bolt-outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {housing: F2B, casting: iron, floating: ""}
    keys: [ring]
    rows: *two-bolt-outlines

  # The one figure for the FB bracket does not fix its three holes, and is left out.
  - id: other-flanges
    source: a plant's storeroom list
    evidence: in use
    when: {casting: iron, floating: "", in_plant_list: yes}
    keys: [housing, variant, ring]
    rows: &other-flanges |
      housing | variant | ring | bolt_circle [in] | bolt_hole [in]
      LFT     | plain   | 204  | 2.81             | 0.34
      LF      | plain   | 205  | 3                | 0.34
      FC      | medium  | 210  | 5.13             |

  - id: other-flanges-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {casting: iron, floating: ""}
    keys: [housing, variant, ring]
    rows: *other-flanges

  - id: take-ups
    source: a plant's storeroom list
    evidence: in use
    when: {housing: WSTU, casting: iron, floating: "", in_plant_list: yes}
    keys: [ring]
    rows: &take-ups |
      ring     | slot_width [in]
      206, 207 | 0.531
      210      | 0.688

  - id: take-ups-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: WSTU, casting: iron, floating: ""}
    keys: [ring]
    rows: *take-ups
