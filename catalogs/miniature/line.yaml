format: 1
name: Miniature ball bearing units
maker: Any maker
brand_words: [FYH, AMI, Asahi]
catalog: FYH, Ball Bearing Units

reference:
  maker_field: maker

forms:
  unit: {title: Miniature ball bearing unit, weak: yes}

fields:
  maker: {label: Maker, role: extra, default: "", values: {FYH: FYH, AMI: AMI, Asahi: Asahi}}
  housing:
    label: Housing
    role: housing
    values_from: [housings, other-housings]
    meaning: miniature ball bearing {shape}
  size: {label: Size, role: bore, values_from: bores, meaning: "{shaft} shaft"}

facts:
  shape: {label: Shape of the housing}

defaults: {element: ball, duty: light, split: no, expansion: no, corrosion_resistant: no}

spares:
  - {name: Insert, part: insert, forms: [unit], when: {maker: FYH, housing: [UP, UFL]}, code: "SU{size}", source: "FYH, Ball Bearing Units"}
