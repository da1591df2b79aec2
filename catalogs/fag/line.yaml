format: 1
name: FAG ball bearing units
maker: FAG
brand_words: [FAG, Schaeffler]
catalog: A distributor's series interchange table

reference:
  pairings:
    - {when: {like_housing: {known: yes}}, line: gold-line, ours: {housing: "{like_housing}", reduced: "{small_ring}"},
       evidence: inferred, source: "a distributor's series interchange table, for the set screw unit in this housing"}

forms:
  unit: {title: Ball bearing unit, weak: yes}

fields:
  housing: {label: Housing, role: housing, values_from: housings, meaning: "ball bearing {shape}"}
  series:
    label: Insert
    role: series
    values: {162: narrow insert with an eccentric collar, 362: insert with an eccentric collar, 562: insert with set screws}
  size: {label: Size, role: bore, values_from: bores, meaning: "{shaft} shaft"}
  bore: {label: Inch bore, role: bore, default: "", values_from: bores, meaning: "{shaft} shaft"}

facts:
  shape: {label: Shape of the housing}
  small_ring: {label: Mark of the smaller insert in Gold Line}
  like_housing: {label: Gold Line housing that a source pairs with a like unit}

defaults: {element: ball, split: no, expansion: no, corrosion_resistant: no, small_ring: ""}
