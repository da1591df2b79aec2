format: 1
name: Timken (Fafnir) ball bearing units
maker: Timken/Fafnir
brand_words: [Timken, Fafnir, Timken Fafnir, Torrington]
catalog: Distributors' lists of Timken and Fafnir units

reference:
  pairings:
    - when: {paired_housing: {known: yes}, small_insert: no}
      line: gold-line
      ours: {housing: "{paired_housing}", reduced: ""}
      source: the interchange tables of AMI and two distributors
      evidence: in use
    - when: {paired_housing: {known: yes}, small_insert: yes}
      line: gold-line
      ours: {housing: "{paired_housing}", reduced: R}
      source: the interchange tables of AMI and two distributors
      evidence: in use
    - when: {like_housing: {known: yes}, small_insert: no}
      line: gold-line
      ours: {housing: "{like_housing}", reduced: ""}
      source: the interchange tables of AMI and two distributors, for a like unit
      evidence: inferred
    - when: {like_housing: {known: yes}, small_insert: yes}
      line: gold-line
      ours: {housing: "{like_housing}", reduced: R}
      source: the interchange tables of AMI and two distributors, for a like unit
      evidence: inferred

forms:
  unit: {title: Ball bearing unit, selectable: yes}
  # INA writes the same codes without the space.
  metric-flange:
    title: Ball bearing flange with a metric bore
    selectable: yes
    exact_spelling: yes
    values: {housing: [RCJ, RCJT], bore: [17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75]}
  # In a description, "PB 1" is any pillow block for a 1 in shaft.
  pressed:
    title: Pressed steel pillow block
    selectable: yes
    exact_spelling: yes
    values: {housing: [PB]}
  insert: {title: Ball bearing insert}

fields:
  housing:
    label: Housing
    role: housing
    values:
      RAS: ball bearing pillow block
      YAS: ball bearing pillow block
      VAS: ball bearing pillow block
      SAS: ball bearing pillow block
      LAS: ball bearing pillow block
      TAS: ball bearing pillow block
      RASC: ball bearing pillow block
      RAK: low-base ball bearing pillow block
      YAK: low-base ball bearing pillow block
      VAK: low-base ball bearing pillow block
      SAK: low-base ball bearing pillow block
      LAK: low-base ball bearing pillow block
      TAK: low-base ball bearing pillow block
      RAKC: low-base ball bearing pillow block
      YASM: medium-duty ball bearing pillow block
      RAKH: medium-duty ball bearing pillow block
      RSA: ball bearing pillow block, SA series
      LSA: ball bearing pillow block, SA series
      RAO: heavy ball bearing pillow block
      LAO: heavy ball bearing pillow block
      RSAO: heavy ball bearing pillow block
      LSAO: heavy ball bearing pillow block
      STB: tapped-base ball bearing pillow block
      VTB: tapped-base ball bearing pillow block
      RCJ: four-bolt ball bearing flange
      YCJ: four-bolt ball bearing flange
      VCJ: four-bolt ball bearing flange
      SCJ: four-bolt ball bearing flange
      LCJ: four-bolt ball bearing flange
      TCJ: four-bolt ball bearing flange
      RCJC: four-bolt ball bearing flange
      YCJM: medium-duty four-bolt ball bearing flange
      RCJO: heavy four-bolt ball bearing flange
      LCJO: heavy four-bolt ball bearing flange
      RCJT: two-bolt ball bearing flange
      YCJT: two-bolt ball bearing flange
      VCJT: two-bolt ball bearing flange
      SCJT: two-bolt ball bearing flange
      LCJT: two-bolt ball bearing flange
      TCJT: two-bolt ball bearing flange
      RCJTC: two-bolt ball bearing flange
      FLCT: light two-bolt ball bearing flange
      VFTD: light two-bolt ball bearing flange
      GVFTD: light two-bolt ball bearing flange
      VFD: light three-bolt ball bearing flange
      GVFD: light three-bolt ball bearing flange
      YFB: three-bolt ball bearing flange bracket
      RFC: piloted ball bearing flange
      RTU: ball bearing take-up
      YTU: ball bearing take-up
      VTU: ball bearing take-up
      RHC: ball bearing hanger
      RPB: pressed steel pillow block with a rubber ring
      PB: pressed steel ball bearing pillow block
  bore:
    label: Bore
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
    # The whole inches may run into the fraction (17/16), and the fraction may have dashes (1-7-16).
    respell:
      - ['(\d\d)MM', '\1']
      - ['([1-7])[-.](\d\d?)[-/](16|[248])', '\1-\2/\3']
      - ['(1[135]|\d)[-/](16|[248])(?<!11/[248])(?<!13/[48])(?<!15/8)', '\1/\2']
      - ['([1-7])(\d\d?)/(16|[248])', '\1-\2/\3']
  reduced:
    label: Insert size
    role: follows
    default: ""
    values:
      S: on the next smaller insert
  mark:
    label: Mark
    role: extra
    default: ""
    values:
      NT: nickel-plated, as a plant lists it
      PT: polymer housing, as a plant lists it
      SGT: mark of unknown meaning
  insert: {label: Insert, role: series, values_from: insert-series, meaning: "{insert_words}"}
  insert_bore: {label: Bore, role: bore, values_from: insert-bores, meaning: "{shaft} shaft"}
  seals: {label: Seals, role: seal, values: {RR: R seals, KRR: R seals, KR: R seals, KLL: L seals, KPP: P seals}}
  sphere: {label: Outer ring, role: choice, default: "", values: {B: spherical outer ring}}

facts:
  insert_words: {label: Insert}
  insert_letters: {label: Letters of the insert}
  insert_size: {label: Bore in the insert's code}
  ring: {label: Insert series, section: ratings}
  casting: {label: Group of housings}
  paired_housing: {label: Gold Line housing that a source pairs with it}
  like_housing: {label: Gold Line housing that a source pairs with a like unit}
  small_insert: {label: On the smaller of two inserts for this shaft}
  in_product_data: {label: Listed in the distributor's product data}
  in_plant_list: {label: Listed in the plant's storeroom list}

defaults: {element: ball, expansion: no, split: no, corrosion_resistant: no}

spares:
  - {name: Insert, part: insert, when: {insert_letters: {known: yes}, insert_size: {known: yes}, reduced: "", mark: ""},
     code: "{insert_letters}{insert_size}KRRB", source: "AMI's interchange table, by the letters of the code"}
