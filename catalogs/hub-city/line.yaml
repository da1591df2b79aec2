format: 1
name: Hub City ball bearing units
maker: Hub City
brand_words: [Hub City]
catalog: AMI's interchange table

reference:
  pairings:
    - {when: {like_housing: {known: yes}}, line: gold-line, ours: {housing: "{like_housing}", reduced: ""},
       evidence: inferred, source: "AMI's interchange table"}

forms:
  unit: {title: Ball bearing unit}

fields:
  housing: {label: Housing, role: housing, values_from: housings, meaning: "ball bearing {shape}"}
  wide: {label: Mark, role: extra, default: "", values: {W: mark W, L: mark L, UR: mark UR, URW: mark URW}}
  bore:
    label: Bore
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
    respell: [['([12])\.(.+)', '\1-\2'], ['([12])(\d|1\d)/(16|[248])(?<!^1[135]/16)', '\1-\2/\3']]

facts:
  shape: {label: Shape of the housing}
  like_housing: {label: Gold Line housing that a source pairs with a like unit}

defaults: {element: ball, split: no, expansion: no, corrosion_resistant: no}
