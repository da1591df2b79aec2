format: 1
name: Browning E920 roller bearing units
maker: Browning
brand_words: [Browning]
catalog: Distributors' lists of Browning units

reference:
  pairings:
    - when: {housing: PB, bolts: 2}
      line: rpb
      ours: {housing: RPB, base: 2}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {housing: PB, bolts: 2}
      line: usrb
      ours: {housing: USRBE}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {housing: PB, bolts: 2}
      line: rex
      ours: {housing: EP, four_bolt: ""}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {housing: PB, bolts: 4}
      line: rpb
      ours: {housing: RPB, base: 4}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: PB, bolts: 4}
      line: rex
      ours: {housing: EP, four_bolt: F}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: PB, bolts: {known: no}}
      line: rpb
      ours: {housing: RPB}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: FB}
      line: rpb
      ours: {housing: RFB}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: FC}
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
      PB: E920 tapered roller pillow block
      FB: E920 four-bolt tapered roller flange
      FC: E920 piloted tapered roller flange
      TU: E920 tapered roller take-up
  four_bolt:
    label: Bolts
    role: choice
    default: ""
    values:
      F: four-bolt base
  times:
    label: Sign before the bore
    role: extra
    default: X
    values:
      X: the bore follows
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

defaults: {element: roller, roller_type: tapered, expansion: no, split: no, corrosion_resistant: no}
