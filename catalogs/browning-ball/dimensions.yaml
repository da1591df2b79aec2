# Each table stands twice: for the units that a source lists, and as inferred for the others. No
# figures are at hand for the housings of the 100 series.
format: 1
tables:
  - id: heights
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {ductile: "", in_product_data: yes}
    keys: [housing, series, ring]
    rows: &heights |
      housing | series | ring | centre_height [in] | overall_height [in]
      VP      | 2      | 203  | 1-3/16             | 2-7/32
      VP      | 2      | 204  | 1-5/16             | 2-17/32
      VP      | 2      | 205  | 1-7/16             | 2-13/16
      VP      | 2      | 206  | 1-11/16            | 3-9/32
      VP      | 2      | 207  | 1-7/8              | 3-11/16
      VP      | 2      | 208  | 2                  | 4
      VP      | 2      | 209  | 2-1/8              | 4-1/4
      VP      | 2      | 210  | 2-1/4              | 4-9/16
      VP      | 2      | 211  | 2-1/2              | 4-31/32
      VP      | 2      | 212  | 2-3/4              | 5-9/16
      VPL     | 2      | 203  | 1-1/16             | 2-3/32
      VPL     | 2      | 204  | 1-1/4              | 2-15/32
      VPL     | 2      | 205  | 1-5/16             | 2-11/16
      VPL     | 2      | 206  | 1-9/16             | 3-5/32
      VPL     | 2      | 207  | 1-13/16            | 3-5/8
      VPL     | 2      | 208  | 1-15/16            | 3-15/16
      VPL     | 2      | 209  | 2-1/16             | 4-3/16
      VPL     | 2      | 210  | 2-3/16             | 4-1/2
      VPL     | 2      | 211  | 2-7/16             | 4-29/32
      VPL     | 2      | 212  | 2-11/16            | 5-1/2
      VP      | 3      | 206  | 1-3/4              | 3-11/32

  - id: heights-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {ductile: ""}
    keys: [housing, series, ring]
    rows: *heights

  # For these units the source gives other slots than for the rest of their housing size.
  - id: own-slots
    source: "a distributor's product data (TSB_Xchange)"
    evidence: in use
    when: {ductile: "", series: 2, in_product_data: yes}
    keys: [housing, size, ring]
    rows: |
      housing | size   | ring | spacing_min [in] | spacing_max [in]
      VP      | 10     | 203  | 3-1/8            | 4-1/8
      VP      | 19     | 206  | 4-3/16           | 5-1/16
      VP      | 20, 22 | 207  | 4-5/8            | 5-3/8
      VP      | 27     | 209  | 5-1/4            | 6-1/16
      VP      | 32     | 211  | 6-9/16           | 7-5/16
      VPL     | 12     | 204  | 3-25/64          | 4-11/64
    errata:
      - {row: "VP 10 203", column: "spacing_min, spacing_max", printed: "3-1/8, 4-1/8", value: "3-1/8, 4-1/8", doubtful: yes, why: &own_slots The other bores of this housing size have other slots.}
      - {row: "VP 19 206", column: "spacing_min, spacing_max", printed: "4-3/16, 5-1/16", value: "4-3/16, 5-1/16", doubtful: yes, why: *own_slots}
      - {row: "VP 20, 22 207", column: "spacing_min, spacing_max", printed: "4-5/8, 5-3/8", value: "4-5/8, 5-3/8", doubtful: yes, why: *own_slots}
      - {row: "VP 27 209", column: "spacing_min, spacing_max", printed: "5-1/4, 6-1/16", value: "5-1/4, 6-1/16", doubtful: yes, why: *own_slots}
      - {row: "VP 32 211", column: "spacing_min, spacing_max", printed: "6-9/16, 7-5/16", value: "6-9/16, 7-5/16", doubtful: yes, why: *own_slots}

  # This is the range that the source gives most often for each housing size.
  - id: bases
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {ductile: "", housing: [VP, VPL], in_product_data: yes}
    keys: [series, ring]
    rows: &bases |
      series | ring | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in]
      2      | 203  | 3-3/16           | 4-1/16           | 1-7/32          | 4-7/8
      2      | 204  | 3-3/8            | 4-3/16           | 1-11/32         | 5
      2      | 205  | 3-23/32          | 4-17/32          | 1-13/32         | 5-1/2
      2, 3   | 206  | 4-5/32           | 5-3/32           | 1-3/4           | 6-3/16
      2      | 207  | 4-9/16           | 5-7/16           | 1-3/4           | 6-3/4
      2      | 208  | 4-7/8            | 5-7/8            | 1-15/16         | 7-1/8
      2      | 209  | 5-13/64          | 6-7/64           | 2               | 7-3/8
      2      | 210  | 5-23/32          | 6-21/32          | 2-3/16          | 8
      2      | 211  | 6-7/16           | 7-7/16           | 2-5/16          | 8-13/16
      2      | 212  | 6-53/64          | 7-63/64          | 2-3/8           | 9-1/2

  - id: bases-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {ductile: "", housing: [VP, VPL]}
    keys: [series, ring]
    rows: *bases

  - id: base-bolts
    source: a plant's storeroom list
    evidence: in use
    when: {ductile: "", housing: [VP, VPL], series: 2, in_plant_list: yes}
    keys: [ring]
    rows: &base-bolts |
      ring | bolt_size [in]
      205  | 3/8
      206  | 1/2

  - id: base-bolts-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {ductile: "", housing: [VP, VPL], series: 2}
    keys: [ring]
    rows: *base-bolts

  - id: tapped-bases
    source: a plant's storeroom list
    evidence: in use
    when: {ductile: "", housing: VTB, series: 2, in_plant_list: yes}
    keys: [ring]
    rows: &tapped-bases |
      ring | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      205  | 1-7/16             | 2                | 2                | 3/8
      206  | 1-11/16            | 3                | 3                | 7/16
      207  | 1-7/8              | 3-1/4            | 3-1/4            | 1/2

  - id: tapped-bases-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {ductile: "", housing: VTB, series: 2}
    keys: [ring]
    rows: *tapped-bases

  - id: tapped-base-outlines
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {ductile: "", housing: VTB, series: 2, in_product_data: yes}
    keys: [ring]
    rows: &tapped-base-outlines |
      ring | base_width [in] | base_length [in] | overall_height [in]
      205  | 1-1/2           | 3                | 2-13/16

  - id: tapped-base-outlines-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {ductile: "", housing: VTB, series: 2}
    keys: [ring]
    rows: *tapped-base-outlines

  - id: c-bases
    source: a plant's storeroom list
    evidence: in use
    when: {housing: CP, in_plant_list: yes}
    keys: [ring]
    rows: &c-bases |
      ring | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      206  | 1-11/16            | 4-7/16           | 5-1/16           | 1/2

  - id: c-bases-inferred
    source: a plant's storeroom list, for the same housing size
    evidence: inferred
    when: {housing: CP}
    keys: [ring]
    rows: *c-bases

  - id: four-bolt-flanges
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {ductile: "", housing: VF4, series: [2, 3], in_product_data: yes}
    keys: [ring]
    rows: &four-bolt-flanges |
      ring | bolt_square [in] | flange_width [in]
      203  | 2-1/8            | 3
      204  | 2-1/2            | 3-3/8
      205  | 2-3/4            | 3-3/4
      206  | 3-1/4            | 4-1/4
      207  | 3-5/8            | 4-5/8
      208  | 4                | 5-1/8
      209  | 4-1/8            | 5-3/8
      210  | 4-3/8            | 5-5/8
      211  | 5-1/8            | 6-3/8
      212  | 5-5/8            | 6-7/8

  - id: four-bolt-flanges-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {ductile: "", housing: VF4, series: [2, 3]}
    keys: [ring]
    rows: *four-bolt-flanges

  # The source swaps the two outside dimensions in most rows. The length is the one that spans the
  # holes.
  - id: two-bolt-flanges
    source: a distributor's product data (TSB_Xchange)
    evidence: in use
    when: {ductile: "", housing: VF2, series: [2, 3], in_product_data: yes}
    keys: [ring]
    rows: &two-bolt-flanges |
      ring | bolt_circle [in] | base_length [in] | flange_width [in]
      203  | 3                | 3-7/8            | 2-1/8
      204  | 3-17/32          | 4-13/32          | 2-1/2
      205  | 3-57/64          | 4-7/8            | 2-3/4
      206  | 4-19/32          | 5-9/16           | 3-1/8
      207  | 5-1/8            | 6-1/8            | 3-5/8
      208  | 5-21/32          | 6-3/4            | 4-1/8
      209  | 5-27/32          | 7-1/16           | 4-3/8
      210  | 6-3/16           | 7-7/16           | 4-9/16
      211  | 7-1/4            | 8-1/2            | 5-1/4
      212  | 7-15/16          | 9-1/4            | 5-7/16

  - id: two-bolt-flanges-inferred
    source: a distributor's product data (TSB_Xchange), for the same housing size
    evidence: inferred
    when: {ductile: "", housing: VF2, series: [2, 3]}
    keys: [ring]
    rows: *two-bolt-flanges
