format: 1
name: Sealmaster specialty
maker: Sealmaster
brand_words: [Sealmaster, Seal Master]
catalog: Motion Industries product list
order: 55

forms:
  material-handling:
    title: Material-handling ball bearing unit
    values: {housing: [SFMH, SFTMH, FBMH, NPMH, NPLMH, TBMH, SFCMH, STMH], locking: [T]}
  paver: {title: Paver ball bearing unit}
  erx:
    title: Ball bearing insert
    values: {housing: [ERX], locking: [T]}
  pressed-steel:
    title: Pressed steel ball bearing unit
    values: {housing: [SRF]}
  unit:
    title: Ball bearing
    exact_spelling: yes
    values:
      housing: [VP, VPL, RP, RPL, SSP, VTB, VF, RF, VFT, VSFT, RFT, LFT, SSF, SSFT, VFC, VST, L, V, R, VER]
      locking: [E]

fields:
  housing:
    label: Housing
    role: housing
    values_from: [housings, material-handling-housings, named-series, recalled-series]
    meaning: "{style}, {housing} series"
  size:
    label: Size
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
  model:
    label: Model
    role: bore
    values_from: pavers
    meaning: "{style} for a {shaft} shaft"
  reduced:
    label: Reduced size
    role: follows
    default: ""
    values:
      R: the same bore on the next smaller insert
  locking:
    label: Lock
    role: choice
    default: ""
    values:
      T: {meaning: Skwezloc concentric collar, facts: {lock: concentric}}
      E: {meaning: eccentric locking collar, facts: {lock: eccentric}}
  mark:
    label: Mark
    role: extra
    default: ""
    values:
      XLO: {meaning: cut-down felt labyrinth seal, facts: {seal_type: felt}}
      LO: mark of unknown meaning

facts:
  style: {label: Housing style}
  material: {label: Housing material, section: dimensions}
  housing_seen: {label: Housing seen on sale}
  size_seen: {label: Size established in its family}

defaults: {element: ball, split: no, expansion: no, caps: none}

# Sealmaster's ratings for these units are not known. The method gives no life until a table of your own adds them.
life: {method: xy-factors, source: which has no ratings, exponent: 3}
