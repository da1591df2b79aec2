format: 1
name: INA ball bearing units
maker: INA
brand_words: [INA, Schaeffler, NKE, FAG]
catalog: Schaeffler, TPI 127
# The codes that Fafnir has too are Fafnir's first.
order: 110

reference:
  pairings:
    - when: {like_housing: {known: yes}}
      line: gold-line
      ours: {housing: "{like_housing}", reduced: "{small_ring}"}
      source: the interchange tables of AMI and a distributor, for the set screw unit in this housing
      evidence: inferred

forms:
  unit: {title: Ball bearing unit, selectable: yes}
  shared: {title: Ball bearing unit, exact_spelling: yes}
  insert: {title: Ball bearing insert}
  inch-insert: {title: Ball bearing insert, exact_spelling: yes}

fields:
  housing:
    label: Housing
    role: housing
    values_from: [units, other-units]
    meaning: "ball bearing {shape}"
  series:
    label: Insert
    role: series
    values_from: series
    meaning: "{insert_words}"
  bore:
    label: Bore
    role: bore
    values_from: [bores, insert-bores]
    meaning: "{shaft} shaft"
    respell:
      - ['([12])\.(.+)', '\1-\2']
      - ['([12])(\d|1\d)/(16|[248])(?<!^1[135]/16)', '\1-\2/\3']
  reduced:
    label: Insert size
    role: follows
    default: ""
    values: {206: on the insert 206, 214: on the insert 214}
  x_life: {label: Quality, role: extra, default: "", values: {XL: X-life}}
  casting_n: {label: Housing design, role: extra, default: "", values: {N: design N}}
  seals:
    label: Seals
    role: seal
    default: ""
    values: {NPP: P seals, KPP: P seals, KRR: R seals, KTT: T seals, KLL: L seals}
  sphere: {label: Outer ring, role: choice, default: "", values: {B: spherical outer ring}}
  mark: {label: Suffix, role: extra, default: ""}

facts:
  ring: {label: Insert series, section: ratings}
  casting: {label: Letters of the housing}
  shape: {label: Shape of the housing}
  system: {label: Inch or metric}
  insert_words: {label: Insert}
  insert_code: {label: Insert}
  insert_size: {label: Bore in the insert's code}
  insert_ending: {label: Seals of the insert}
  small_ring: {label: Mark of the smaller insert in Gold Line}
  like_housing: {label: Gold Line housing that a source pairs with a like unit}

defaults: {element: ball, split: no, expansion: no, corrosion_resistant: no, small_ring: ""}

spares:
  - {name: Insert, part: insert, forms: [unit, shared], when: {insert_code: {known: yes}, reduced: ""},
     code: "{insert_code}{insert_size}-{insert_ending}", source: "AMI's interchange table, by the letters of the code"}
