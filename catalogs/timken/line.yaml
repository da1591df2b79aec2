format: 1
name: Timken Type E roller bearing units
maker: Timken
brand_words: [Timken]
catalog: Distributors' lists of Timken units

reference:
  pairings:
    - when: {kind: pillow-block}
      line: rpb
      ours: {housing: RPB, base: "{bolts}"}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: P2B}
      line: usrb
      ours: {housing: USRBE}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: 4BF}
      line: rpb
      ours: {housing: RFB}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: PF}
      line: rpb
      ours: {housing: RFP}
      source: the Type E dimensions that both makers name
      evidence: inferred

forms:
  unit: {title: Tapered roller bearing unit, selectable: yes}

fields:
  housing:
    label: Housing
    role: housing
    values:
      P2B: Type E two-bolt tapered roller pillow block
      P4B: Type E four-bolt tapered roller pillow block
      4BF: Type E four-bolt tapered roller flange
      PF: Type E piloted tapered roller flange
      TU: Type E tapered roller take-up
      TTU: Type E top-angle tapered roller take-up
  bore:
    label: Bore
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
    # The whole inches may run into the fraction (17/16), and the fraction may have dashes (1-7-16).
    respell:
      - ['(\d{2,3})(?:MM)?', '\1mm']
      - ['([1-7])[-.](\d\d?)[-/](16|[248])', '\1-\2/\3']
      - ['(1[135]|\d)[-/](16|[248])(?<!11/[248])(?<!13/[48])(?<!15/8)', '\1/\2']
      - ['([1-7])(\d\d?)/(16|[248])', '\1-\2/\3']

facts:
  size: {label: Housing size}
  in_product_data: {label: Listed in the distributor's product data}
  in_plant_list: {label: Listed in the plant's storeroom list}

defaults: {element: roller, roller_type: tapered, split: no, corrosion_resistant: no}
