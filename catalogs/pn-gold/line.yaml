format: 1
name: Sealmaster PN Gold
maker: Sealmaster
brand_words: [Sealmaster, Seal Master, PN Gold]
catalog: Motion Industries product list
order: 45

forms:
  unit: {title: Corrosion-resistant ball bearing unit, selectable: yes}

fields:
  housing:
    label: Housing
    role: housing
    values_from: housings
    meaning: "{style}, {material}"
    values:
      CRPS: pillow block, stainless steel
      ERX: insert with a cylindrical outer ring
  size:
    label: Size
    role: bore
    values_from: bores
    meaning: "{shaft} shaft"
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
  mark:
    label: Mark
    role: extra
    default: ""
    values:
      RM: mark of unknown meaning
      RMW: mark of unknown meaning

facts:
  style: {label: Housing style}
  material: {label: Housing material, section: dimensions}
  series: {label: Insert series of the same size in Gold Line}
  housing_seen: {label: Housing seen on sale}
  size_seen: {label: Size seen on sale}

defaults:
  {element: ball, split: no, expansion: no, caps: none, lock: set-screw, seal_type: contact,
   corrosion_resistant: yes, made_for: "wet, washdown, chemicals"}
same_housing: [housing, series]

# Sealmaster's ratings for this line are not known. The method gives no life until a table of your own adds them.
life: {method: xy-factors, source: which has no ratings, exponent: 3}
