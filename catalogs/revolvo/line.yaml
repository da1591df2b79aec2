format: 1
name: Timken Revolvo split roller bearings
maker: Timken Revolvo
brand_words: [Revolvo, Timken, Timken Revolvo]
catalog: Timken, Revolvo Split Cylindrical Roller Bearing Catalog

reference:
  pairings:
    - when: {paired_housing: {known: yes}}
      line: cooper
      ours: {series: "{paired_series}", housing: "{paired_housing}"}
      source: the equal pedestals and flanges in the catalogs of Revolvo and Cooper
      evidence: inferred

forms:
  unit: {title: Split roller bearing, selectable: yes}

fields:
  series:
    label: Series
    role: series
    values:
      LS: {meaning: split roller bearing of the light series, facts: {paired_series: "01"}}
      MS: {meaning: split roller bearing of the medium series, facts: {paired_series: "02"}}
      HS: {meaning: split roller bearing of the heavy series, facts: {paired_series: "03"}}
  bore:
    label: Bore
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
  type:
    label: Bearing type
    role: choice
    values:
      BR: {meaning: fixed, facts: {expansion: no}}
      BX: {meaning: expansion, facts: {expansion: yes}}
  housing:
    label: Unit
    role: housing
    values:
      HS: {meaning: pedestal, facts: {kind: pillow-block, paired_housing: BCP}}
      HF: {meaning: flange, facts: {kind: flange, paired_housing: BCF}}
      H: {meaning: swivel cartridge, facts: {kind: cartridge, seat: sphere, paired_housing: BC}}
      HTT: {meaning: tension take-up, facts: {kind: take-up, paired_housing: BCTT}}
      HTP: {meaning: push take-up, facts: {kind: take-up, paired_housing: BCTP}}
      HG: {meaning: hanger, facts: {kind: hanger, paired_housing: BH}}
      "": {meaning: no housing, facts: {kind: insert, seat: cylinder, paired_housing: B}}
  seal:
    label: Seal
    role: extra
    default: ""
    values: {ATL: seal ATL, KPS: seal KPS, WSRP: seal WSRP, HTPS: seal HTPS, RSS: seal RSS}

facts:
  size_group: {label: Size group}
  support: {label: Support, section: dimensions}
  recess_diameter: {label: Recess diameter, section: dimensions}
  paired_series: {label: Cooper series with the same supports}
  paired_housing: {label: Cooper unit of the same kind}

defaults: {element: roller, roller_type: cylindrical, split: yes, lock: clamp, corrosion_resistant: no}
