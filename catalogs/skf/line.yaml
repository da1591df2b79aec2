format: 1
name: SKF
maker: SKF
brand_words: [SKF]
catalog: SKF catalogs
order: 90

reference:
  pairings:
    - {when: {housing: [SY, SYJ]}, line: gold-line, ours: {housing: NP, reduced: ""},
       evidence: in use, source: &ami AMI's interchange table}
    - {when: {housing: [SYH]}, line: gold-line, ours: {housing: NPL, reduced: ""},
       evidence: in use, source: *ami}
    - {when: {housing: [SYM]}, line: gold-line, ours: {housing: MP},
       evidence: in use, source: *ami}
    - {when: {housing: [SYFJ, SYF]}, line: gold-line, ours: {housing: TB, reduced: ""},
       evidence: in use, source: &list A distributor's series interchange table}
    - {when: {housing: [FY, FYJ]}, line: gold-line, ours: {housing: SF, reduced: ""},
       evidence: in use, source: *ami}
    - {when: {housing: [FYM]}, line: gold-line, ours: {housing: MSF},
       evidence: in use, source: *list}
    - {when: {housing: [FYT, FYTB, FYTJ]}, line: gold-line, ours: {housing: SFT, reduced: ""},
       evidence: in use, source: *ami}
    - {when: {housing: [FYTM]}, line: gold-line, ours: {housing: MSFT},
       evidence: in use, source: *list}
    - {when: {housing: [FYC]}, line: gold-line, ours: {housing: SFC, reduced: ""},
       evidence: in use, source: *list}
    - {when: {housing: [TUJ, TU, TYB]}, line: gold-line, ours: {housing: ST, reduced: ""},
       evidence: in use, source: *ami}
    - {when: {housing: [SYWK, SYK, CPB]}, line: gold-line, ours: {housing: NP, reduced: ""},
       evidence: inferred, source: *ami}
    - {when: {housing: [FYWK, FYK]}, line: gold-line, ours: {housing: SF, reduced: ""},
       evidence: inferred, source: *ami}
    - {when: {housing: [FYTWK, FYTBK]}, line: gold-line, ours: {housing: SFT, reduced: ""},
       evidence: inferred, source: *ami}
    - {when: {housing: SYR}, line: rex, ours: {housing: [A, AS], four_bolt: ""},
       evidence: published, source: &guide "Rexnord, The Bearing Field Guide"}
    - {when: {housing: FSYR}, line: rex, ours: {housing: [A, AS], four_bolt: F},
       evidence: published, source: *guide}
    - {when: {housing: SYE}, line: rex, ours: {housing: EP, four_bolt: ""},
       evidence: published, source: *guide}
    - {when: {housing: FSYE}, line: rex, ours: {housing: EP, four_bolt: F},
       evidence: inferred, source: *guide}
    - {when: {housing: FYR}, line: rex, ours: {housing: B},
       evidence: published, source: *guide}
    - {when: {housing: FYE}, line: rex, ours: {housing: EF},
       evidence: in use, source: &index A distributor's interchange index}
    - {when: {housing: FYRP}, line: usrb, ours: {housing: USFCE},
       evidence: in use, source: *index}
    - {when: {housing: SYR}, line: usrb, ours: {housing: USRB, series: "5000"},
       evidence: in use, source: *index}
    - {when: {housing: SYE}, line: rpb, ours: {housing: RPB, base: "2"},
       evidence: in use, source: *index}
    - {when: {bolts: 2, saf_series: "225"}, line: rex, ours: {housing: AF, four_bolt: ""},
       evidence: in use, source: *index}
    - {when: {bolts: 4, saf_series: "225"}, line: rex, ours: {housing: AF, four_bolt: F},
       evidence: in use, source: *index}

forms:
  ball: {title: Ball bearing unit, selectable: yes, values: {housing: [SY, SYJ, SYH, SYM, SYFJ, SYWK, FY, FYJ, FYM, FYWK, FYT, FYTB, FYTJ, FYTM, FYTWK, FYC, TUJ, TYB], series: [TF, TM, TR, YTA, YTH, RM, WF, WM, FM]}}
  roller: {title: Roller bearing unit, selectable: yes, values: {housing: [SYR, FSYR, SYE, FSYE, FYR, FYE, FYRP], seal: [3, 18, 118]}}
  split: {title: Split pillow block, selectable: yes, values: {housing: [SAF, FSAF]}}
  stainless: {title: Corrosion-resistant ball bearing unit, selectable: yes, values: {housing: [CPB], bore: ["107"]}}
  other-ball: {title: Ball bearing unit, values: {housing: &ball [SY, SYJ, SYH, SYM, SYF, SYFJ, SYK, SYWK, FY, FYJ, FYM, FYK, FYWK, FYT, FYTB, FYTJ, FYTM, FYTF, FYTBK, FYTWK, FYC, TU, TUJ, TYB]}}
  pressed: {title: Pressed steel unit, weak: yes, values: {housing: [P, PF, PFD, PFT]}}
  metric-roller: {title: Roller bearing unit, selectable: yes, values: {housing: [SYNT, FYNT], seal: [TS, TF, W], bore: [35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 90, 100]}}
  insert: {title: Ball bearing insert}
  bare: {title: Housing without its insert, weak: yes, values: {housing: *ball}}

fields:
  housing:
    label: Housing
    role: housing
    values_from: [other-housings, metric-housings]
    meaning: "{shape}"
    values:
      SY: {meaning: "ball bearing pillow block", facts: {kind: pillow-block, bolts: 2}}
      SYJ: {meaning: "ball bearing pillow block, JIS pattern", facts: {kind: pillow-block, bolts: 2}}
      SYH: {meaning: "ball bearing low-centre pillow block", facts: {kind: pillow-block, bolts: 2}}
      SYM: {meaning: "medium-duty ball bearing pillow block", facts: {kind: pillow-block, bolts: 2, duty: medium}}
      SYFJ: {meaning: "ball bearing tapped-base pillow block", facts: {kind: pillow-block, bolts: 2, seat: tapped-base}}
      SYWK: {meaning: "thermoplastic ball bearing pillow block", facts: {kind: pillow-block, bolts: 2, corrosion_resistant: yes}}
      FY: {meaning: "ball bearing four-bolt flange", facts: {kind: flange, bolts: 4}}
      FYJ: {meaning: "ball bearing four-bolt flange, JIS pattern", facts: {kind: flange, bolts: 4}}
      FYM: {meaning: "medium-duty ball bearing four-bolt flange", facts: {kind: flange, bolts: 4, duty: medium}}
      FYWK: {meaning: "thermoplastic ball bearing four-bolt flange", facts: {kind: flange, bolts: 4, corrosion_resistant: yes}}
      FYT: {meaning: "ball bearing two-bolt flange", facts: {kind: flange, bolts: 2}}
      FYTB: {meaning: "ball bearing two-bolt flange", facts: {kind: flange, bolts: 2}}
      FYTJ: {meaning: "ball bearing two-bolt flange, JIS pattern", facts: {kind: flange, bolts: 2}}
      FYTM: {meaning: "medium-duty ball bearing two-bolt flange", facts: {kind: flange, bolts: 2, duty: medium}}
      FYTWK: {meaning: "thermoplastic ball bearing two-bolt flange", facts: {kind: flange, bolts: 2, corrosion_resistant: yes}}
      FYC: {meaning: "ball bearing piloted flange", facts: {kind: piloted-flange, bolts: 4}}
      TUJ: {meaning: "ball bearing take-up block", facts: {kind: take-up}}
      TYB: {meaning: "ball bearing take-up block", facts: {kind: take-up}}
      SYR: {meaning: "two-bolt roller bearing pillow block", facts: {kind: pillow-block, bolts: 2}}
      FSYR: {meaning: "four-bolt roller bearing pillow block", facts: {kind: pillow-block, bolts: 4}}
      SYE: {meaning: "Type E two-bolt roller bearing pillow block", facts: {kind: pillow-block, bolts: 2}}
      FSYE: {meaning: "Type E four-bolt roller bearing pillow block", facts: {kind: pillow-block, bolts: 4}}
      FYR: {meaning: "roller bearing flange block", facts: {kind: flange}}
      FYE: {meaning: "Type E roller bearing flange block", facts: {kind: flange, bolts: 4}}
      FYRP: {meaning: "roller bearing piloted flange", facts: {kind: piloted-flange}}
      SAF: {meaning: "split pillow block with a spherical roller bearing", facts: {kind: pillow-block, two_piece_housing: yes}}
      FSAF: {meaning: "four-bolt split pillow block with a spherical roller bearing", facts: {kind: pillow-block, bolts: 4, two_piece_housing: yes}}
      CPB: {meaning: "corrosion-resistant ball bearing pillow block", facts: {kind: pillow-block, bolts: 2, corrosion_resistant: yes}}
  bore:
    label: Bore
    role: bore
    values_from: [bores, sleeve-bores, stainless]
    meaning: "{shaft} shaft"
    respell:
      - ['(\d)\.', '\1']
      - ['(\d)\.(.+)', '\1-\2']
      - ['(\d)-?(1[15]|[37])-?(16)', '\1-\2/\3']
      - ['(\d)-?([13])-?([24])', '\1-\2/\3']
  series:
    label: Insert
    role: series
    default: ""
    values:
      TF: {meaning: "set screws", facts: {lock: set-screw}}
      TM: {meaning: "set screws", facts: {lock: set-screw}}
      TR: {meaning: "set screws", facts: {lock: set-screw}}
      YTA: {meaning: "set screws", facts: {lock: set-screw}}
      YTH: {meaning: "set screws", facts: {lock: set-screw}}
      RM: {meaning: "set screws, narrow inner ring", facts: {lock: set-screw}}
      WF: {meaning: "eccentric collar", facts: {lock: eccentric}}
      WM: {meaning: "eccentric collar", facts: {lock: eccentric}}
      FM: {meaning: "eccentric collar, narrow inner ring", facts: {lock: eccentric}}
      TDW: set screws
      THR: set screws
      LF: ConCentra sleeve
      KF: for an adapter sleeve
  size:
    label: Bearing
    role: series
    values_from: bearings
    meaning: bearing {size} on an adapter sleeve
  hot:
    label: Temperature
    role: extra
    default: ""
    values:
      /VA201: {meaning: "for high temperatures"}
  concentra:
    label: Lock
    role: choice
    default: ""
    values:
      N: {meaning: "ConCentra sleeve", facts: {lock: concentric}}
  fixed:
    label: Expansion
    role: choice
    default: ""
    values:
      H: {meaning: "fixed; without the H the unit floats", facts: {expansion: no}}
  closed_end:
    label: End
    role: extra
    default: ""
    values:
      Y: {meaning: "closed end", facts: {caps: closed}}
  seal:
    label: Seal
    role: seal
    default: ""
    values:
      3: another seal than the standard one
      18: another seal than the standard one
      118: another seal than the standard one
      TS: another seal than the standard one
      TF: another seal than the standard one
      W: another seal than the standard one
  location:
    label: Expansion
    role: choice
    values:
      F: {meaning: fixed, facts: {expansion: no}}
      L: {meaning: floating, facts: {expansion: yes}}
  insert: {label: Insert, role: series, values_from: insert-series, meaning: "{shape}"}
  ring: {label: Size, role: series, values_from: metric-inserts, meaning: "size {ring}"}
  inch_bore: {label: Inch bore, role: bore, default: "", values_from: inch-inserts, meaning: "{shaft} shaft"}
  shields:
    label: Seals
    role: seal
    default: ""
    values: {2F: flingers, 2FK: flingers, 2RF: seals 2RF, 2LPW: seals 2LPW, 2DW: seals 2DW}
  variant:
    label: Steel
    role: extra
    default: ""
    values: {/HV: stainless steel, /SS: stainless steel}
  frame: {label: Size, role: series, values_from: frames, meaning: housing only}
  design: {label: Design, role: extra, default: "", values: {M: design M, U: design U, L: design L}}

facts:
  shape: {label: Description}
  insert_letters: {label: Letters of the insert}
  insert_size: {label: Size of the insert}
  insert_ending: {label: Seals of the insert}
  housing_size: {label: Size of the housing}
  housing_ending: {label: Design of the housing}
  insert_bore: {label: Metric bore of the same insert}
  saf_series: {label: Bearing series}

defaults: {split: no, corrosion_resistant: no, insert_ending: "", housing_ending: ""}

spares:
  - {name: Insert, part: insert, forms: [ball, other-ball, pressed], when: {insert_letters: {known: yes}, insert_size: {known: yes}},
     code: "{insert_letters} {insert_size}-{insert_ending}", source: &parts "AMI's interchange table and SKF's widths, by the letters of the code"}
  - {name: Housing, part: housing, forms: [ball, other-ball], when: {housing_size: {known: yes}, hot: ""},
     code: "{housing} {housing_size} {housing_ending}", source: *parts}
  - {name: Housing, part: housing, forms: [split], code: "{housing} {housing_size}", source: "SKF, Bearing housings and roller bearing units, 2012"}
