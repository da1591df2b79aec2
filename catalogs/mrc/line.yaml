format: 1
name: MRC corrosion-resistant ball bearing units
maker: MRC
brand_words: [MRC]
catalog: A plant's storeroom list

reference:
  pairings:
    - {line: pn-gold, ours: {housing: "{washdown_housing}", reduced: ""},
       evidence: inferred, source: the style and the material of both housings}

forms:
  unit: {title: Ball bearing unit}

fields:
  material: {label: Housing material, role: series, values: {S: stainless housing, C: thermoplastic housing}}
  housing:
    label: Housing
    role: housing
    values: {PB: ball bearing pillow block, 2F: two-bolt ball bearing flange, 4F: four-bolt ball bearing flange}
  bore: {label: Bore, role: bore, values_from: bores, meaning: "{shaft} shaft"}

facts:
  washdown_housing: {label: PN Gold housing of the same style}

defaults: {element: ball, split: no, expansion: no, corrosion_resistant: yes}
