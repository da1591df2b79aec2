format: 1
name: Dodge roller bearing units
maker: Dodge
brand_words: [Dodge, Baldor, Baldor Dodge]
catalog: Distributors' lists of Dodge units

reference:
  restates: {frame: saf_size}
  pairings:
    - when: {series: S2, housing: P2B, floating: ""}
      line: rex
      ours: {housing: A, four_bolt: ""}
      source: Rexnord, The Bearing Field Guide
      evidence: published
    - when: {series: S2, housing: P4B, floating: ""}
      line: rex
      ours: {housing: A, four_bolt: F}
      source: Rexnord, The Bearing Field Guide
      evidence: published
    - when: {series: S2, housing: P2B, floating: E}
      line: rex
      ours: {housing: AS, four_bolt: ""}
      source: Rexnord, The Bearing Field Guide
      evidence: published
    - when: {series: S2, housing: P4B, floating: E}
      line: rex
      ours: {housing: AS, four_bolt: F}
      source: Rexnord, The Bearing Field Guide
      evidence: published
    - when: {series: E, housing: P2B}
      line: rex
      ours: {housing: EP, four_bolt: ""}
      source: Rexnord, The Bearing Field Guide
      evidence: published
    - when: {series: E, housing: P4B}
      line: rex
      ours: {housing: EP, four_bolt: F}
      source: "Rexnord, The Bearing Field Guide, which pairs the two-bolt form"
      evidence: inferred
    - when: {series: S2, housing: FB}
      line: rex
      ours: {housing: B}
      source: Rexnord, The Bearing Field Guide
      evidence: published
    - when: {series: E, housing: FB}
      line: rex
      ours: {housing: EF}
      source: Rexnord, The Bearing Field Guide
      evidence: published
    - when: {series: S2, housing: F4B}
      line: rex
      ours: {housing: B}
      source: "Rexnord, The Bearing Field Guide, which writes FB for F4B"
      evidence: in use
    - when: {series: E, housing: F4B}
      line: rex
      ours: {housing: EF}
      source: "Rexnord, The Bearing Field Guide, which writes FB for F4B"
      evidence: in use
    - when: {series: S2, housing: [F4S, F4R]}
      line: rex
      ours: {housing: B}
      source: "Rexnord, The Bearing Field Guide, which pairs the S-2000 flange"
      evidence: inferred
    - when: {series: S2, housing: EF4B}
      line: rex
      ours: {housing: EF}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {series: S2, housing: FC}
      line: rex
      ours: {housing: BR}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {series: S2, housing: FC}
      line: usrb
      ours: {housing: USFCE}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {series: S2, housing: P2B}
      line: usrb
      ours: {housing: USRB, series: 5000}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {series: S2, housing: P4B}
      line: usrb
      ours: {housing: USRBF, series: 5000}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {series: S2, housing: P2B}
      line: pt-select
      ours: {housing: P2B}
      source: a distributor's interchange index (TSB_Xchange)
      evidence: in use
    - when: {housing: EP2B}
      line: rex
      ours: {housing: EP, four_bolt: ""}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {housing: EP4B}
      line: rex
      ours: {housing: EP, four_bolt: F}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {pattern: type-e, kind: pillow-block}
      line: rpb
      ours: {housing: RPB, base: "{bolts}"}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {pattern: type-e, kind: flange}
      line: rpb
      ours: {housing: RFB}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {pattern: type-e, kind: piloted-flange}
      line: usrb
      ours: {housing: USFCE}
      source: the Type E dimensions that both makers name
      evidence: inferred
    - when: {saf_size: [509, 511, 515, 517, 520], housing: P2B}
      line: usrb
      ours: {housing: USRB, series: "5{saf_size}"}
      source: the SAF dimensions that both makers name
      evidence: inferred
    - when: {saf_size: [515, 517, 520], housing: P4B}
      line: usrb
      ours: {housing: USRBF, series: "5{saf_size}"}
      source: the SAF dimensions that both makers name
      evidence: inferred
    - when: {saf_size: [522, 526, 532, 534, 536, 538, 544], housing: P4B}
      line: usrb
      ours: {housing: USRB, series: "5{saf_size}"}
      source: the SAF dimensions that both makers name
      evidence: inferred
    - when: {saf_size: {known: yes}, housing: P2B}
      line: rex
      ours: {housing: AF, four_bolt: ""}
      source: the SAF dimensions that both makers name
      evidence: inferred
    - when: {saf_size: {known: yes}, housing: P4B}
      line: rex
      ours: {housing: AF, four_bolt: F}
      source: the SAF dimensions that both makers name
      evidence: inferred

forms:
  unit:
    title: Roller bearing unit
    selectable: yes
    values: {series: [E, S2, IP], seal: [R, L]}
  plummer-block:
    title: Roller bearing in a split housing
    selectable: yes
    values: {housing: [P2B, P4B], series: [USAF, ISAF]}
  interlock: {title: Roller bearing unit, values: {housing: [P2B, P4B], series: [DI], seal: [R, L]}}
  metric-block: {title: Roller bearing in a split housing, values: {housing: [P2B, P4B], series: [ISN], seal: [R, L]}}

fields:
  housing:
    label: Housing
    role: housing
    values:
      P2B: two-bolt pillow block
      P4B: four-bolt pillow block
      EP2B: two-bolt pillow block with Type E dimensions
      EP4B: four-bolt pillow block with Type E dimensions
      FB: flange block
      F4B: four-bolt flange block
      F4S: square four-bolt flange block
      F4R: round four-bolt flange block
      F3R: round three-bolt flange block
      EF4B: four-bolt flange block with Type E dimensions
      FC: piloted flange
      EFC: piloted flange with Type E dimensions
      WSTU: wide-slot take-up
      NSTU: narrow-slot take-up
      TP: top-angle take-up
  frame:
    label: SAF housing
    role: extra
    default: ""
    values_from: frames
    meaning: housing {frame}
  series:
    label: Series
    role: series
    values:
      E: {meaning: Type E tapered roller bearing, facts: {roller_type: tapered}}
      S2: {meaning: S-2000 spherical roller bearing, aliases: [S2000]}
      IP: IP roller bearing
      USAF: {meaning: USAF spherical roller bearing, facts: {two_piece_housing: yes}}
      ISAF: {meaning: ISAF spherical roller bearing, facts: {two_piece_housing: yes}}
      DI: {meaning: DI roller bearing, facts: {roller_type: "?"}}
      ISN: {meaning: ISN roller bearing, facts: {two_piece_housing: yes}}
  bore:
    label: Bore
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
    # A bore that is written as a fraction becomes inches and sixteenths.
    respell:
      - ['(\d\d)MM?', '0\1M']
      - ['(\d{3})MM?', '\1M']
      - ['(\d)', '\g<1>00']
      - ['(\d)-(\d)/16', '\g<1>0\2']
      - ['(\d)-(\d\d)/16', '\1\2']
      - ['(\d)-1/8', '\g<1>02']
      - ['(\d)-1/4', '\g<1>04']
      - ['(\d)-3/8', '\g<1>06']
      - ['(\d)-1/2', '\g<1>08']
      - ['(\d)-5/8', '\g<1>10']
      - ['(\d)-3/4', '\g<1>12']
      - ['(\d)-7/8', '\g<1>14']
  seal:
    label: Seal
    role: seal
    default: ""
    values:
      R: seal R
      L: seal L
      TT: seal TT
      LER: seal LER
  floating:
    label: Expansion
    role: choice
    default: ""
    values:
      E: expansion type
  location:
    label: Expansion
    role: choice
    source: Motion Industries product list
    values:
      F: {meaning: fixed, facts: {expansion: no}}
      L: {meaning: floating, facts: {expansion: yes}}

facts:
  size: {label: Housing size}
  saf_size: {label: SAF housing size, section: dimensions}
  in_product_data: {label: Listed in the distributor's product data}

defaults: {element: roller, roller_type: spherical, split: no, corrosion_resistant: no}
