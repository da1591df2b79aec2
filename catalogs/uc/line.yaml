format: 1
name: UC ball bearing units
maker: Any maker
brand_words: [FYH, NTN, DAS LAGER, AMI, Asahi, FAG, INA, IPTCI, JTEKT, Koyo, Nachi, NSK, Peer, SKF, SNR, Timken]
catalog: FYH, Ball Bearing Units

reference:
  maker_field: maker
  # No source pairs the heavy 3xx sizes, so only their dimensions lead to a replacement.
  pairings:
    - {when: {duty: standard, housing: [UCP]}, line: gold-line, ours: {housing: NP, reduced: "{small_ring}"},
       evidence: in use, source: &ami AMI's interchange table}
    - {when: {duty: standard, housing: [UCAK, UCLP, UCPL]}, line: gold-line, ours: {housing: NPL, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {duty: standard, housing: [UCPA, UCUP, UCPAN, UCTB]}, line: gold-line, ours: {housing: TB, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {duty: standard, housing: [UCF, UCFS]}, line: gold-line, ours: {housing: SF, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {duty: standard, housing: [UCFL, UCFT, UCFLU]}, line: gold-line, ours: {housing: SFT, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {duty: standard, housing: [UCFB]}, line: gold-line, ours: {housing: FB, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {duty: standard, housing: [UCFC, UCFCS]}, line: gold-line, ours: {housing: SFC, reduced: "{small_ring}"},
       evidence: in use, source: &list A distributor's series interchange table}
    - {when: {duty: standard, housing: [UCT, UCST]}, line: gold-line, ours: {housing: ST, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {duty: standard, housing: [UCHA, UCHB, UCECH]}, line: gold-line, ours: {housing: SEHB, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {duty: medium, housing: UCP}, line: gold-line, ours: {housing: MP}, evidence: in use, source: *list}
    - {when: {duty: medium, housing: UCF}, line: gold-line, ours: {housing: MSF}, evidence: in use, source: *list}
    - {when: {duty: medium, housing: UCFL}, line: gold-line, ours: {housing: MSFT}, evidence: in use, source: *list}
    - {when: {duty: medium, housing: UCFC}, line: gold-line, ours: {housing: MFC}, evidence: in use, source: *list}
    - {when: {duty: medium, housing: UCT}, line: gold-line, ours: {housing: MST}, evidence: inferred, source: *list}
    - {when: {washdown_housing: {known: yes}}, line: pn-gold, ours: {housing: "{washdown_housing}", reduced: "{small_ring}"},
       evidence: inferred, source: the style and the material of both housings}
    - {when: {like_housing: {known: yes}}, line: gold-line, ours: {housing: "{like_housing}", reduced: "{small_ring}"},
       evidence: inferred, source: "the interchange tables of AMI and a distributor, for the UC unit of the same style"}

# No list says which inserts are sold in which housings, so only `unit` is offered by `interchange --to`.
forms:
  unit: {title: Ball bearing unit, selectable: yes}
  kin: {title: Ball bearing unit}
  short: {title: Ball bearing unit, weak: yes}
  covered: {title: Ball bearing unit, values: {series: [UC, UK, UEL]}}
  insert: {title: Ball bearing insert, weak: yes}
  bare: {title: Housing without its insert, weak: yes}

fields:
  maker:
    label: Maker
    role: extra
    default: ""
    values:
      FYH: FYH
      NTN: NTN
      DAS LAGER: DAS LAGER
      AMI: AMI
      Asahi: Asahi
      FAG: FAG
      INA: INA
      IPTCI: IPTCI
      JTEKT: JTEKT
      Koyo: Koyo
      Nachi: Nachi
      NSK: NSK
      Peer: Peer
      SKF: SKF
      SNR: SNR
      Timken: Timken
  housing:
    label: Housing
    role: housing
    values:
      UCP: {meaning: "ball bearing pillow block", facts: {kind: pillow-block, bolts: 2}}
      UCAK: {meaning: "ball bearing low-centre pillow block", facts: {kind: pillow-block, bolts: 2}}
      UCLP: {meaning: "ball bearing low-centre pillow block", facts: {kind: pillow-block, bolts: 2}}
      UCPL: {meaning: "ball bearing low-centre pillow block", facts: {kind: pillow-block, bolts: 2}}
      UCPA: {meaning: "ball bearing tapped-base pillow block", facts: {kind: pillow-block, seat: tapped-base, bolts: 2}}
      UCUP: {meaning: "ball bearing tapped-base pillow block", facts: {kind: pillow-block, seat: tapped-base, bolts: 2}}
      UCPAN: {meaning: "ball bearing tapped-base pillow block, inch pattern", facts: {kind: pillow-block, seat: tapped-base, bolts: 2}}
      UCTB: {meaning: "ball bearing tapped-base pillow block, inch pattern", facts: {kind: pillow-block, seat: tapped-base, bolts: 2}}
      UCF: {meaning: "ball bearing four-bolt flange", facts: {kind: flange, bolts: 4}}
      UCFS: {meaning: "ball bearing four-bolt flange", facts: {bolts: 4}}
      UCFL: {meaning: "ball bearing two-bolt flange", facts: {kind: flange, bolts: 2}}
      UCFT: {meaning: "ball bearing two-bolt flange, inch pattern", facts: {kind: flange, bolts: 2}}
      UCFLU: {meaning: "ball bearing two-bolt flange, inch pattern", facts: {kind: flange, bolts: 2}}
      UCFB: {meaning: "ball bearing three-bolt flange bracket", facts: {kind: flange-bracket, bolts: 3}}
      UCFC: {meaning: "ball bearing piloted flange", facts: {kind: piloted-flange, bolts: 4}}
      UCFCS: {meaning: "ball bearing piloted flange, inch pattern", facts: {kind: piloted-flange, bolts: 4}}
      UCT: {meaning: "ball bearing take-up block", facts: {kind: take-up}}
      UCST: {meaning: "ball bearing take-up block, inch pattern", facts: {kind: take-up}}
      UCHA: {meaning: "ball bearing hanger", facts: {kind: hanger}}
      UCHB: {meaning: "ball bearing hanger", facts: {kind: hanger}}
      UCECH: {meaning: "ball bearing hanger", facts: {kind: hanger}}
  cover:
    label: Prefix
    role: extra
    values: {C: prefix C, CM: prefix CM, S: prefix S, SM: prefix SM, M: prefix M}
  frame:
    label: Housing
    role: housing
    values_from: [frames, other-frames]
    meaning: "{sold_as} {shape}"
  series:
    label: Insert
    role: series
    values_from: [series, paired-series, other-series]
    meaning: "{insert_words}"
  size:
    label: Insert size
    role: series
    values_from: duties
    meaning: "{duty} duty"
  bore:
    label: Bore
    role: bore
    default: ""
    values_from: [metric-bores, inch-bores]
    meaning: "{shaft} shaft"
    respell: [['(\d)\.(.+)', '\1-\2']]
  inch_pattern:
    label: Hole pattern
    role: choice
    default: ""
    values:
      E: inch hole pattern
  relubricable:
    label: Lubrication
    role: extra
    default: ""
    values:
      D1: can be regreased
  suffix:
    label: Suffix
    role: extra
    default: ""
    values:
      D1: can be regreased
      G: can be regreased
      G2: can be regreased
      TP: thermoplastic housing
      PBT: thermoplastic housing
      SS: stainless steel
      S6: stainless steel
      H1S6: stainless steel
  sleeve:
    label: Adapter sleeve
    role: choice
    default: ""
    values_from: [metric-sleeves, inch-sleeves]
    meaning: sleeve for a {shaft} shaft
    respell: [['[+;/]?(H.*)', '+\1']]

facts:
  casting: {label: UC unit with the same housing}
  housing_letters: {label: Letters of the housing}
  shape: {label: Shape of the housing}
  style: {label: Style of the housing}
  sold_as: {label: Sold as}
  insert_words: {label: Insert}
  insert_letters: {label: Letters of the insert}
  ring_type: {label: FYH insert of the same type}
  stainless_insert: {label: Stainless insert}
  like_housing: {label: Gold Line housing that a source pairs with a like unit}
  washdown_housing: {label: PN Gold housing of the same style}
  small_ring: {label: Mark of the smaller insert in Gold Line}

defaults: {element: ball, split: no, expansion: no, corrosion_resistant: no, small_ring: "", sold_as: ball bearing}

spares:
  - {name: Insert, part: insert, forms: [unit, kin, short], when: {insert_letters: {known: yes}, sleeve: "", size: {not: [1, 2, 3, 4, 5, 6, 7, 8]}},
     code: "{insert_letters}{size}-{bore}", source: &parts "FYH, Ball Bearing Units, by the letters of the code"}
  - {name: Insert, part: insert, forms: [kin], when: {sleeve: {not: ""}}, code: "UK{size}{sleeve}", source: *parts}
  # The inserts 201 to 203 have the outer ring of a larger size, and makers number their housings differently.
  - {name: Housing, part: housing, forms: [unit, kin, short], when: {housing_letters: {known: yes}, size: {not: [201, 202, 203, 1, 2, 3, 4, 5, 6, 7, 8]}},
     code: "{housing_letters}{size}{inch_pattern}", source: *parts}
