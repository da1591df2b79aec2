format: 1
name: Sealmaster RPB
maker: Sealmaster
brand_words: [Sealmaster, Seal Master, Emerson]
catalog: Sealmaster engineering catalog
order: 50
shares_codes_with: {fafnir: [RPB-17, RPB-20, RPB-25, RPB-30]}  # Fafnir writes the bore in millimetres

forms:
  unit:
    title: Tapered roller pillow block
    selectable: yes
    values: {housing: [RPB, DRPB, EDPB, RPBXT, SPB]}
  flange:
    title: Tapered roller flange unit
    selectable: yes
    values: {housing: [RFB, RFP]}
  insert:
    title: Tapered roller cartridge insert
    selectable: yes
    values: {housing: [RCI]}

fields:
  floating:
    label: Expansion
    role: choice
    default: ""
    source: page 203
    values:
      "": "{without_e}"
      E: expansion type
  housing:
    label: Housing
    role: housing
    source: pages 187 and 203
    values:
      RPB:
        meaning: split pillow block with Type E dimensions
        facts: {kind: pillow-block, pattern: type-e, material: gray cast iron, misalignment: ±3°, two_piece_housing: yes}
      RFB: {meaning: four-bolt flange block, facts: {kind: flange, bolts: 4, two_piece_housing: yes}}
      RFP: {meaning: piloted flange, facts: {kind: piloted-flange, two_piece_housing: yes}}
      RCI: {meaning: cartridge insert without a housing, facts: {kind: insert}}
      SPB: {meaning: cast steel pillow block, facts: {kind: pillow-block, material: cast steel}}
      DRPB: {meaning: DRPB series pillow block, facts: {kind: pillow-block}}
      EDPB:
        meaning: expansion pillow block of the DRPB series
        facts: {kind: pillow-block, expansion: yes, fixed_housing: DRPB, without_e: expansion type}
      RPBXT: {meaning: four-bolt pillow block with SAF mounting dimensions, facts: {kind: pillow-block}}
  one_collar:
    label: Collars
    role: choice
    default: ""
    source: page 190
    values:
      "": {meaning: two locking collars, facts: {lock: double-set-screw}}
      A: {meaning: one locking collar, facts: {lock: set-screw}}
  bore:
    label: Bore
    role: bore
    encodes: inches-sixteenths
    values_from: sizes
    meaning: "{shaft} shaft"
    source: Table 17
  seal:
    label: Seal
    role: seal
    default: ""
    source: page 188
    values:
      "": {meaning: felt seal, facts: {seal_type: felt}}
      C: {meaning: contact seal, facts: {seal_type: contact}}
      N: {meaning: Nomex seal with high-temperature grease, facts: {seal_type: felt}}
  base:
    label: Bolts
    role: choice
    source: Table 6
    values:
      2: {meaning: two-bolt base, facts: {bolts: 2}}
      4: {meaning: four-bolt base, facts: {bolts: 4}}
  mark:
    label: Mark
    role: extra
    default: ""
    values:
      CR: mark of unknown meaning

facts:
  without_e: {label: Type of the housing when no E is added}
  made: {label: Made in this size}
  size_group: {label: Size group}
  metric: {label: Metric bore}
  material: {label: Housing material, section: dimensions}
  single_row_rating: {label: Single-row rating (90 million revolutions), section: ratings}
  k: {label: Thrust factor K, section: ratings}
  housing_thrust: {label: Thrust allowed on the housing, section: ratings}
  max_load: {label: Highest load at any speed, section: ratings}
  peak_temperature: {label: Highest intermittent temperature, section: ratings}
  misalignment: {label: Misalignment, section: ratings}
  shaft_undersize: {label: "Shaft tolerance, below nominal (none above)", section: maintenance}
  bore_oversize: {label: "Bore tolerance, above nominal (none below)", section: maintenance}
  screw_thread: {label: Set screw thread, section: maintenance}
  screw_hex: {label: Set screw hex key, section: maintenance}
  screw_torque_min: {label: "Set screw torque, least", section: maintenance}
  screw_torque_max: {label: "Set screw torque, most", section: maintenance}
  cap_bolt_torque: {label: Housing cap bolt torque, section: maintenance}
  outside_bolt_torque: {label: "Housing bolt torque, outside bolts", section: maintenance}
  inside_bolt_torque: {label: "Housing bolt torque, inside bolts", section: maintenance}
  grease: {label: Grease, section: maintenance}
  grease_charge: {label: Grease charge, section: maintenance}
  grease_interval_clean: {label: "Grease interval, clean", section: maintenance}
  grease_interval_dirty: {label: "Grease interval, dirty, from 1,500 rpm", section: maintenance}
  rollers: {label: Rollers per row, section: maintenance}

defaults: {without_e: fixed, element: roller, roller_type: tapered, split: no, expansion: no, caps: none}
same_housing: [housing, floating, size_group, base]

life:
  method: sealmaster-tapered
  source: page 182, life calculation
  exponent: 10/3
  revolutions: 90
  shock:
    applies_to: life
    factors: {none: 1.0, light: 0.5, moderate: 0.3}
    source: Table 2, as applied in example 1

spares:
  - name: Cartridge insert
    forms: [unit]
    when: {housing: [RPB, SPB], size_group: {known: yes}, mark: ""}
    code: "{floating}RCI{one_collar}-{bore}{seal}"
    source: page 203
  - name: Cartridge insert
    forms: [flange]
    when: {size_group: {known: yes}, mark: ""}
    code: "RCI{one_collar}-{bore}{seal}"
    source: page 203
  - name: Cartridge insert
    forms: [unit, flange]
    when: {any: [{housing: [DRPB, EDPB, RPBXT]}, {mark: CR}]}
    note: No known source says which insert this unit takes. Order it by the unit's code.
    source: page 203
