format: 1
name: Dodge ball bearing units
maker: Dodge
brand_words: [Dodge, Baldor, Baldor Dodge]
catalog: Dodge ordering nomenclature

reference:
  restates: {frame: ring}
  pairings:
    - when: {washdown_housing: {known: yes}, small_insert: no}
      line: pn-gold
      ours: {housing: "{washdown_housing}", reduced: ""}
      source: the style and the material of both housings
      evidence: inferred
    - when: {washdown_housing: {known: yes}, small_insert: yes}
      line: pn-gold
      ours: {housing: "{washdown_housing}", reduced: R}
      source: the style and the material of both housings
      evidence: inferred
    - when: {paired_housing: {known: yes}, small_insert: no}
      line: gold-line
      ours: {housing: "{paired_housing}", reduced: ""}
      source: AMI's interchange table and a distributor's index
      evidence: in use
    - when: {paired_housing: {known: yes}, small_insert: yes}
      line: gold-line
      ours: {housing: "{paired_housing}", reduced: R}
      source: AMI's interchange table and a distributor's index
      evidence: in use
    - when: {like_housing: {known: yes}, small_insert: no}
      line: gold-line
      ours: {housing: "{like_housing}", reduced: ""}
      source: AMI's interchange table and a distributor's index, for a like unit
      evidence: inferred
    - when: {like_housing: {known: yes}, small_insert: yes}
      line: gold-line
      ours: {housing: "{like_housing}", reduced: R}
      source: AMI's interchange table and a distributor's index, for a like unit
      evidence: inferred

forms:
  unit:
    title: Ball bearing unit
    selectable: yes
    values: {housing: [P2B, P4B, TB, F2B, F2BZ, F4B, FB, FC, LF, LFT, WSTU, NSTU, TP, HNG], finish: [P, CR, PCR, PSS, SHCR, SHSS]}
  insert: {title: Ball bearing insert, values: {housing: [INS], finish: [CR, SS]}}

fields:
  housing:
    label: Housing
    role: housing
    values:
      P2B: two-bolt ball bearing pillow block
      P4B: four-bolt ball bearing pillow block
      TB: tapped-base ball bearing pillow block
      F2B: two-bolt ball bearing flange
      F2BZ: two-bolt piloted ball bearing flange
      F4B: four-bolt ball bearing flange
      FB: three-bolt ball bearing flange bracket
      FC: piloted ball bearing flange
      LF: light three-bolt ball bearing flange
      LFT: light two-bolt ball bearing flange
      WSTU: wide-slot ball bearing take-up
      NSTU: narrow-slot ball bearing take-up
      TP: top-angle ball bearing take-up
      HNG: ball bearing hanger
      INS: ball bearing insert
  frame:
    label: Size before the series
    role: extra
    default: ""
    values_from: frames
    meaning: size {frame}
  series:
    label: Series
    role: series
    values:
      SC: {meaning: SC series, facts: {family: SC, variant: plain}}
      SCB: {meaning: SC series with a low base, facts: {family: SC, variant: low}}
      SCU: {meaning: SC series with the U base, facts: {family: SC, variant: u-base}}
      SCH: {meaning: SC series with a high base, facts: {family: SC, variant: high}}
      SCM: {meaning: SC series for medium duty, facts: {family: SC, variant: medium}}
      DL: {meaning: D-Lok series, facts: {family: DL, variant: plain}}
      DLB: {meaning: D-Lok series with a low base, facts: {family: DL, variant: low}}
      DLU: {meaning: D-Lok series with the U base, facts: {family: DL, variant: u-base}}
      DLH: {meaning: D-Lok series with a high base, facts: {family: DL, variant: high}}
      DLM: {meaning: D-Lok series for medium duty, facts: {family: DL, variant: medium}}
      SXR: {meaning: SXR series, facts: {family: SXR, variant: plain}}
      SXRB: {meaning: SXR series with a low base, facts: {family: SXR, variant: low}}
      SXRU: {meaning: SXR series with the U base, facts: {family: SXR, variant: u-base}}
      SXV: {meaning: SXV series, facts: {family: SXV, variant: plain}}
      SXVB: {meaning: SXV series with a low base, facts: {family: SXV, variant: low}}
      SXVU: {meaning: SXV series with the U base, facts: {family: SXV, variant: u-base}}
      VSC: {meaning: VSC series, facts: {family: VSC, variant: plain}}
      VSCB: {meaning: VSC series with a low base, facts: {family: VSC, variant: low}}
      VSCU: {meaning: VSC series with the U base, facts: {family: VSC, variant: u-base}}
      GT: {meaning: Grip Tight series, facts: {family: GT, variant: plain}}
      GTB: {meaning: Grip Tight series with a low base, facts: {family: GT, variant: low}}
      GTM: {meaning: Grip Tight series for medium duty, facts: {family: GT, variant: medium}}
      PS: {meaning: with a polymer sleeve in place of the balls, facts: {family: PS, variant: plain}}
  service:
    label: Service
    role: extra
    default: ""
    values:
      AH: for air handling
      EZ: E-Z Kleen
      ED: ED type
  bore:
    label: Bore
    role: bore
    values_from: [bores, grip-tight-bores]
    meaning: "{shaft} shaft"
    # A bore that is written as a fraction becomes inches and sixteenths.
    respell:
      - ['0?(\d\d)MM?', '\1M']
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
      - ['1/2', '008']
      - ['5/8', '010']
      - ['3/4', '012']
      - ['7/8', '014']
      - ['(1\d)/16', '0\1']
  finish:
    label: Materials
    role: extra
    default: ""
    values:
      P: polymer housing
      CR: corrosion-resistant insert
      SS: stainless insert
      PCR: polymer housing, corrosion-resistant insert
      PSS: polymer housing, stainless insert
      SHCR: stainless housing, corrosion-resistant insert
      SHSS: stainless housing and insert
  floating:
    label: Expansion
    role: extra
    default: ""
    values:
      E: {meaning: expansion type, facts: {expansion: yes}}
  seal:
    label: Seal
    role: extra
    default: ""
    values:
      FF: flingers on both sides
      LL: {meaning: low-torque labyrinth seals, facts: {seal_type: labyrinth}}
  no_lube:
    label: Lubrication
    role: extra
    default: ""
    values:
      NL: not for regreasing

facts:
  insert_series: {label: Series of the insert}
  ring: {label: Insert series, section: ratings}
  family: {label: Type of insert}
  variant: {label: Base height or duty}
  casting: {label: Group of housings}
  washdown_housing: {label: PN Gold housing of the same style}
  paired_housing: {label: Gold Line housing that a source pairs with it}
  like_housing: {label: Gold Line housing that a source pairs with a like unit}
  small_insert: {label: On the smaller of two inserts for this shaft}
  in_product_data: {label: Listed in the distributor's product data}
  in_plant_list: {label: Listed in the plant's storeroom list}

defaults: {expansion: no, split: no}

spares:
  - {name: Insert, part: insert, when: {insert_series: {known: yes}, casting: iron, service: "", floating: "", seal: ""},
     code: "INS-{insert_series}-{bore}", source: "Dodge, D-Lok Ball Bearings, How to Order"}
