format: 1
name: Browning ball bearing units
maker: Browning
brand_words: [Browning]
catalog: Distributors' lists of Browning units

reference:
  pairings:
    - when: {washdown_housing: {known: yes}, small_insert: no}
      line: pn-gold
      ours: {housing: "{washdown_housing}", reduced: ""}
      source: the style and the material of both housings
      evidence: inferred
    - when: {washdown_housing: {known: yes}, small_insert: yes}
      line: pn-gold
      ours: {housing: "{washdown_housing}", reduced: R}
      source: the style and the material of both housings
      evidence: inferred
    - when: {paired_housing: {known: yes}, small_insert: no}
      line: gold-line
      ours: {housing: "{paired_housing}", reduced: ""}
      source: AMI's interchange table and a distributor's index
      evidence: in use
    - when: {paired_housing: {known: yes}, small_insert: yes}
      line: gold-line
      ours: {housing: "{paired_housing}", reduced: R}
      source: AMI's interchange table and a distributor's index
      evidence: in use
    - when: {like_housing: {known: yes}, small_insert: no}
      line: gold-line
      ours: {housing: "{like_housing}", reduced: ""}
      source: AMI's interchange table and a distributor's index, for a like unit
      evidence: inferred
    - when: {like_housing: {known: yes}, small_insert: yes}
      line: gold-line
      ours: {housing: "{like_housing}", reduced: R}
      source: AMI's interchange table and a distributor's index, for a like unit
      evidence: inferred

forms:
  unit:
    title: Ball bearing unit
    selectable: yes
    values: {housing: [VP, VPL, VTB, VF2, VF3, VF4, VFB, VFC, VTW, SP, STB, SF2, SF4, SFB, CP, CTB, CF2, CF4, CFB, SSP, SSRP]}
  insert: {title: Ball bearing insert, weak: yes, values: {housing: [V, SL]}}

fields:
  housing:
    label: Housing
    role: housing
    values:
      VP: {meaning: ball bearing pillow block, facts: {make: V, style: P}}
      VPL: {meaning: low-base ball bearing pillow block, facts: {make: V, style: PL}}
      VTB: {meaning: tapped-base ball bearing pillow block, facts: {make: V, style: TB}}
      VF2: {meaning: two-bolt ball bearing flange, facts: {make: V, style: F2}}
      VF3: {meaning: round three-bolt ball bearing flange, facts: {make: V, style: F3}}
      VF4: {meaning: four-bolt ball bearing flange, facts: {make: V, style: F4}}
      VFB: {meaning: three-bolt ball bearing flange bracket, facts: {make: V, style: FB}}
      VFC: {meaning: piloted ball bearing flange, facts: {make: V, style: FC}}
      VTW: {meaning: ball bearing take-up, facts: {make: V, style: TW}}
      SP: {meaning: stainless ball bearing pillow block, facts: {make: S, style: P}}
      STB: {meaning: stainless tapped-base ball bearing pillow block, facts: {make: S, style: TB}}
      SF2: {meaning: stainless two-bolt ball bearing flange, facts: {make: S, style: F2}}
      SF4: {meaning: stainless four-bolt ball bearing flange, facts: {make: S, style: F4}}
      SFB: {meaning: stainless three-bolt ball bearing flange bracket, facts: {make: S, style: FB}}
      CP: {meaning: corrosion-resistant ball bearing pillow block, facts: {make: C, style: P}}
      CTB: {meaning: corrosion-resistant tapped-base ball bearing pillow block, facts: {make: C, style: TB}}
      CF2: {meaning: corrosion-resistant two-bolt ball bearing flange, facts: {make: C, style: F2}}
      CF4: {meaning: corrosion-resistant four-bolt ball bearing flange, facts: {make: C, style: F4}}
      CFB: {meaning: corrosion-resistant three-bolt ball bearing flange bracket, facts: {make: C, style: FB}}
      SSP: {meaning: pressed steel ball bearing pillow block, facts: {make: SS, style: P}}
      SSRP: {meaning: pressed steel ball bearing pillow block, facts: {make: SSR, style: P}}
      V: ball bearing insert
      SL: ball bearing insert
  locking:
    label: Lock
    role: choice
    default: ""
    values:
      S: set screws
      E: eccentric collar
      B: lock B
  series:
    label: Series
    role: series
    values:
      1: 100 series
      2: 200 series
      3: 300 series
      S2: S200 series
  size:
    label: Size
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
  ductile:
    label: Housing material
    role: extra
    default: ""
    values:
      M: ductile iron housing
  air:
    label: Mark
    role: extra
    default: ""
    values:
      AH: AH type

facts:
  ring: {label: Insert series, section: ratings}
  make: {label: Letters before the housing}
  style: {label: Letters of the housing}
  washdown_housing: {label: PN Gold housing of the same style}
  paired_housing: {label: Gold Line housing that a source pairs with it}
  like_housing: {label: Gold Line housing that a source pairs with a like unit}
  small_insert: {label: On the smaller of two inserts for this shaft}
  in_product_data: {label: Listed in the distributor's product data}
  in_plant_list: {label: Listed in the plant's storeroom list}

defaults: {element: ball, expansion: no, split: no}

spares:
  - {name: Insert, part: insert, when: {make: V, locking: [S, E], series: [1, 2], air: ""},
     code: "V{locking}-{series}{size}", source: "AMI's interchange table, by the letters of the code"}
