# Each table stands twice: for the units that a source lists, and as inferred for the others. An
# expansion unit has another housing, of which no figures are at hand.
format: 1
tables:
  # Ring 206 comes in three heights, and no source says which of them the plain SC has.
  - id: centre-heights
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {housing: P2B, casting: iron, floating: "", any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [variant, ring]
    rows: &centre-heights |
      variant       | ring | centre_height [in]
      plain         | 203  | 1.06
      u-base        | 203  | 1.19
      plain         | 204  | 1.31
      low           | 204  | 1-1/4
      plain         | 205  | 1.44
      low           | 205  | 1.31
      u-base        | 206  | 1.69
      medium        | 206  | 1.63
      low           | 206  | 1.56
      plain, medium | 207  | 1.88
      low           | 207  | 1.81
      plain, medium | 208  | 2-1/8
      low           | 208  | 1.94
      plain, medium | 209  | 2-1/8
      low           | 209  | 2.06
      plain, medium | 210  | 2-1/4
      low           | 210  | 2.19
      plain, medium | 211  | 2-1/2
      low           | 211  | 2.44
      plain, medium | 212  | 2-3/4
      low           | 212  | 2.69
      plain, medium | 214  | 3
      plain, medium | 215  | 3-1/2
      u-base        | 215  | 3-1/4
      low           | 215  | 3.31
    errata: &centre-heights-errata
      - {row: "plain, medium, 211", column: centre_height, printed: "2-1/4", value: "2-1/2",
         why: "The row of P2B-SC-203 repeats the height and the spacings of P2B-SC-115. Its length and overall height are those of P2B-SCM-200, whose figures are used."}

  - id: centre-heights-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: P2B, casting: iron, floating: ""}
    keys: [variant, ring]
    rows: *centre-heights
    errata: *centre-heights-errata

  - id: bases
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    when: {housing: P2B, casting: iron, floating: "", any: [{in_product_data: yes}, {in_plant_list: yes}]}
    keys: [ring]
    rows: &bases |
      ring | spacing_min [in] | spacing_max [in]
      203  | 3-1/4            | 4.06
      204  | 3.38             | 4.19
      205  | 3.69             | 4.5
      206  | 4-1/4            | 5
      207  | 4.68             | 5.44
      208  | 5.18             | 5.88
      209  | 5.5              | 6.19
      210  | 6                | 6.68
      211  | 6.38             | 7.44
      212  | 6.88             | 7.94
      214  | 7-1/2            | 8-1/2
      215  | 8-1/2            | 9-1/2

  - id: bases-inferred
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: P2B, casting: iron, floating: ""}
    keys: [ring]
    rows: *bases

  - id: base-outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: P2B, casting: iron, floating: "", in_product_data: yes}
    keys: [ring]
    rows: &base-outlines |
      ring | base_width [in] | base_length [in]
      203  | 1.2             | 5
      204  | 1.34            | 5-1/4
      205  | 1.4             | 5-1/2
      206  | 1-3/4           | 6-1/4
      207  | 1-3/4           | 6-1/2
      208  | 1.93            | 7-1/4
      209  | 2               | 7.44
      210  | 2-1/4           | 8.12
      211  | 2.3             | 8.88
      212  | 2.37            | 9-1/2
      214  | 2.69            | 10-3/4
      215  | 2.88            | 11-3/4

  - id: base-outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {housing: P2B, casting: iron, floating: ""}
    keys: [ring]
    rows: *base-outlines

  - id: overall-heights
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {housing: P2B, casting: iron, floating: "", in_product_data: yes}
    keys: [variant, ring]
    rows: &overall-heights |
      variant       | ring | overall_height [in]
      plain         | 203  | 2.14
      u-base        | 203  | 2.27
      plain         | 204  | 2.56
      low           | 204  | 2.49
      plain         | 205  | 2.77
      low           | 205  | 2.64
      u-base        | 206  | 3.31
      medium        | 206  | 3-1/4
      low           | 206  | 3.19
      plain, medium | 207  | 3-3/4
      low           | 207  | 3.69
      plain, medium | 208  | 4.19
      low           | 208  | 4
      plain, medium | 209  | 4.28
      low           | 209  | 4.21
      plain, medium | 210  | 4.53
      low           | 210  | 4.47
      plain, medium | 211  | 4.96
      low           | 211  | 4.9
      plain, medium | 212  | 5.4
      low           | 212  | 5.34
      plain, medium | 214  | 6.09
      plain, medium | 215  | 6-3/4
      u-base        | 215  | 6-1/2
      low           | 215  | 6.56

  - id: overall-heights-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {housing: P2B, casting: iron, floating: ""}
    keys: [variant, ring]
    rows: *overall-heights

  - id: base-bolts
    source: a plant's storeroom list
    evidence: in use
    when: {housing: P2B, casting: iron, floating: "", in_plant_list: yes}
    keys: [ring]
    rows: &base-bolts |
      ring          | bolt_size [in]
      204           | 3/8
      207, 208, 209 | 1/2
      211, 212      | 5/8
      214           | 3/4
      215           | 7/8

  - id: base-bolts-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: P2B, casting: iron, floating: ""}
    keys: [ring]
    rows: *base-bolts

  - id: washdown-bases
    source: a plant's storeroom list
    evidence: in use
    when: {housing: P2B, variant: plain, in_plant_list: yes}
    keys: [casting, ring]
    rows: &washdown-bases |
      casting   | ring | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      polymer   | 204  | 1-5/16             | 3-43/64          | 3-59/64          | 3/8
      polymer   | 207  | 1-7/8              | 4-13/16          | 5-1/8            | 1/2
      stainless | 207  | 1-7/8              | 4.68             | 5.44             | 1/2
      stainless | 210  | 2-1/4              | 5.76             | 6.68             | 5/8

  - id: washdown-bases-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: P2B, variant: plain}
    keys: [casting, ring]
    rows: *washdown-bases

  - id: tapped-bases
    source: a plant's storeroom list
    evidence: in use
    when: {housing: TB, variant: plain, casting: {known: yes}, in_plant_list: yes}
    keys: [ring]
    rows: &tapped-bases |
      ring | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      204  | 1-5/16             | 2                | 2                | 3/8
      205  | 1-7/16             | 2                | 2                | 3/8
      206  | 1-11/16            | 3                | 3                | 7/16
      207  | 1-7/8              | 3-1/4            | 3-1/4            | 1/2

  - id: tapped-bases-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: TB, variant: plain, casting: {known: yes}}
    keys: [ring]
    rows: *tapped-bases
