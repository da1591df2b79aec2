format: 1
name: Link-Belt
maker: Link-Belt
brand_words: [Link-Belt, Rexnord]
catalog: A distributor's product data

reference:
  pairings:
    - {when: {housing: [P3], duty: [standard, light]}, line: gold-line, ours: {housing: NP, reduced: "{small_ring}"},
       evidence: in use, source: &ami AMI's interchange table}
    - {when: {housing: [PL3], duty: [standard, light]}, line: gold-line, ours: {housing: NPL, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {housing: [PT3], duty: [standard, light]}, line: gold-line, ours: {housing: TB, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {housing: [F3], duty: [standard, light]}, line: gold-line, ours: {housing: SF, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {housing: [FX3], duty: [standard, light]}, line: gold-line, ours: {housing: SFT, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {housing: [FB3, KFB], duty: [standard, light]}, line: gold-line, ours: {housing: FB, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {housing: [TH3], duty: [standard, light]}, line: gold-line, ours: {housing: ST, reduced: "{small_ring}"},
       evidence: in use, source: *ami}
    - {when: {housing: [FC3], duty: [standard, light]}, line: gold-line, ours: {housing: SFC, reduced: "{small_ring}"},
       evidence: inferred, source: *ami}
    - {when: {form: roller, housing: [P, PE, PK, PKE]}, line: rex, ours: {housing: [A, AS], four_bolt: "{four_bolt}"},
       evidence: published, source: &guide "Rexnord, The Bearing Field Guide"}
    - {when: {form: roller, housing: [EP, EPE], four_bolt: ""}, line: rex, ours: {housing: EP, four_bolt: ""},
       evidence: published, source: *guide}
    - {when: {form: roller, housing: [EP, EPE], four_bolt: F}, line: rex, ours: {housing: EP, four_bolt: F},
       evidence: inferred, source: *guide}
    - {when: {form: roller, housing: [F, FE]}, line: rex, ours: {housing: B},
       evidence: published, source: *guide}
    - {when: {form: roller, housing: [EF, EFE, EFR, EFRE]}, line: rex, ours: {housing: EF},
       evidence: published, source: *guide}
    - {when: {form: roller, housing: [FC, FCE]}, line: rex, ours: {housing: BR},
       evidence: in use, source: &index A distributor's interchange index}
    - {when: {form: roller, housing: [C, CE]}, line: rex, ours: {housing: MC},
       evidence: in use, source: *index}
    - {when: {form: roller, housing: [FC, FCE]}, line: usrb, ours: {housing: USFCE},
       evidence: in use, source: *index}
    - {when: {form: roller, housing: [EP, EPE], four_bolt: ""}, line: rpb, ours: {housing: RPB, base: "2"},
       evidence: in use, source: *index}
    - {when: {form: roller, housing: [EP, EPE], four_bolt: F}, line: rpb, ours: {housing: RPB, base: "4"},
       evidence: inferred, source: *index}
    - {when: {form: roller, housing: [EF, EFE, EFR, EFRE]}, line: rpb, ours: {housing: RFB},
       evidence: in use, source: *index}
    - {when: {form: split}, line: rex, ours: {housing: AF, four_bolt: "{four_bolt}"},
       evidence: unsourced, source: &lb The LB6800 is commonly sold as having the SAF footprint}

forms:
  ball:
    title: Ball bearing unit
    selectable: yes
    values:
      housing: [P3, PL3, PT3, F3, FX3, FX, FB3, KFB, FC3, TH3, T3, P, PE, F, FC, T]
      series: [U2, Y2, S2, W2, U3, A3]
      seal: [N, U, H]
  roller:
    title: Spherical roller bearing unit
    selectable: yes
    values:
      housing: [P, PE, PK, PKE, EP, EPE, F, FE, EF, EFE, EFR, EFRE, FC, FCE, FB, C, CE, CSE, T, TH]
      series: [B224, B225, B226]
      seal: [H, E, E7]
  split:
    title: Split pillow block
    selectable: yes
    values: {housing: [P, PE, PK, PKE], series: [LB68], seal: [R]}
  other-ball:
    title: Ball bearing unit
    values: {housing: [P3, PL3, PT3, F3, FX3, FB3, FC3, TH3, T3, P, PL, MPD], series: [CL2, U2, Y3], seal: [N, U, H]}
  insert:
    title: Ball bearing insert
    values: {series: [UG2, YG2, SG2, W2], seal: [NL, UL, EL, HL]}

fields:
  housing:
    label: Housing
    role: housing
    values:
      P: {meaning: "pillow block", facts: {kind: pillow-block}}
      PE: {meaning: "expansion pillow block", facts: {kind: pillow-block, expansion: yes}}
      PK: {meaning: "steel pillow block", facts: {kind: pillow-block}}
      PKE: {meaning: "steel expansion pillow block", facts: {kind: pillow-block, expansion: yes}}
      EP: {meaning: "Type E pillow block", facts: {kind: pillow-block}}
      EPE: {meaning: "Type E expansion pillow block", facts: {kind: pillow-block, expansion: yes}}
      F: {meaning: "flange block", facts: {kind: flange}}
      FE: {meaning: "expansion flange block", facts: {kind: flange, expansion: yes}}
      EF: {meaning: "Type E flange block", facts: {kind: flange}}
      EFE: {meaning: "Type E expansion flange block", facts: {kind: flange, expansion: yes}}
      EFR: {meaning: "Type E flange block", facts: {kind: flange}}
      EFRE: {meaning: "Type E expansion flange block", facts: {kind: flange, expansion: yes}}
      FC: {meaning: "piloted flange", facts: {kind: piloted-flange}}
      FCE: {meaning: "expansion piloted flange", facts: {kind: piloted-flange, expansion: yes}}
      FB: {meaning: "flange bracket", facts: {kind: flange-bracket}}
      C: {meaning: "cartridge", facts: {kind: cartridge, seat: cylinder}}
      CE: {meaning: "expansion cartridge", facts: {kind: cartridge, seat: cylinder, expansion: yes}}
      CSE: {meaning: "steel expansion cartridge", facts: {kind: cartridge, seat: cylinder, expansion: yes}}
      T: {meaning: "take-up block", facts: {kind: take-up}}
      TH: {meaning: "take-up block", facts: {kind: take-up}}
      P3: {meaning: "pillow block", facts: {kind: pillow-block, bolts: 2}}
      PL3: {meaning: "low-centre pillow block", facts: {kind: pillow-block, bolts: 2}}
      PT3: {meaning: "tapped-base pillow block", facts: {kind: pillow-block, bolts: 2, seat: tapped-base}}
      F3: {meaning: "four-bolt flange", facts: {kind: flange, bolts: 4}}
      FX3: {meaning: "two-bolt flange", facts: {kind: flange, bolts: 2}}
      FX: {meaning: "light two-bolt flange", facts: {kind: flange, bolts: 2}}
      FB3: {meaning: "three-bolt flange bracket", facts: {kind: flange-bracket, bolts: 3}}
      KFB: {meaning: "thermoplastic three-bolt flange bracket", facts: {kind: flange-bracket, bolts: 3, corrosion_resistant: yes}}
      FC3: {meaning: "piloted flange", facts: {kind: piloted-flange}}
      TH3: {meaning: "take-up block", facts: {kind: take-up}}
      T3: {meaning: "take-up block", facts: {kind: take-up}}
      PL: {meaning: "low-centre pillow block", facts: {kind: pillow-block}}
      MPD: {meaning: "pillow block of the MPD pattern", facts: {kind: pillow-block, duty: medium}}
  series:
    label: Series
    role: series
    values:
      U2: {meaning: "ball bearing, standard duty, set screws", facts: {lock: set-screw, duty: standard}}
      Y2: {meaning: "ball bearing, standard duty, eccentric collar", facts: {lock: eccentric, duty: standard}}
      S2: {meaning: "ball bearing, light duty, set screws", facts: {lock: set-screw, duty: light}}
      W2: {meaning: "ball bearing, light duty, eccentric collar", facts: {lock: eccentric, duty: light}}
      U3: {meaning: "ball bearing, heavy duty", facts: {duty: heavy}}
      A3: {meaning: "ball bearing, heavy duty, Shurlok adapter", facts: {lock: adapter, duty: heavy}}
      Y3: {meaning: "ball bearing, heavy duty, eccentric collar", facts: {lock: eccentric, duty: heavy}}
      CL2: {meaning: "ball bearing, standard duty, Centrik-Lok collar", facts: {lock: concentric, duty: standard}}
      UG2: {meaning: "ball bearing insert, set screws", facts: {lock: set-screw, duty: standard}}
      YG2: {meaning: "ball bearing insert, eccentric collar", facts: {lock: eccentric, duty: standard}}
      SG2: {meaning: "narrow ball bearing insert, set screws", facts: {lock: set-screw, duty: light}}
      B224: {meaning: "spherical roller bearing, one set collar", facts: {lock: set-screw}}
      B225: {meaning: "spherical roller bearing, two set collars", facts: {lock: double-set-screw}}
      B226: {meaning: "spherical roller bearing, adapter sleeve", facts: {lock: adapter}}
      LB68: {meaning: "spherical roller bearing in a split housing, adapter sleeve", facts: {lock: adapter, two_piece_housing: yes}}
  small_insert:
    label: Smaller insert
    role: follows
    default: ""
    values:
      E: {meaning: the same bore on the next smaller insert, facts: {small_ring: R}}
  mark:
    label: Mark
    role: extra
    default: ""
    values:
      K: mark of unknown meaning
  bore:
    label: Bore
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
  four_bolt:
    label: Bolts
    role: choice
    default: ""
    values:
      F: {meaning: four-bolt base, facts: {bolts: 4}}
  seal:
    label: Seal
    role: seal
    default: ""
    values:
      H: {meaning: labyrinth seal, facts: {seal_type: labyrinth}}
      E: {meaning: contact seal, facts: {seal_type: contact}}
      E7: {meaning: contact seal, facts: {seal_type: contact}}
      N: the usual seal of the U and Y series
      U: the usual seal of the W series
      R: the usual seal of the LB6800 series
      NL: seal NL
      UL: seal UL
      EL: seal EL
      HL: seal HL

facts:
  small_ring: {label: Mark of the smaller insert in Gold Line}

defaults: {split: no, expansion: no, corrosion_resistant: no, small_ring: ""}
