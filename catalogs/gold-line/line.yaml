format: 1
name: Sealmaster Gold Line
maker: Sealmaster
brand_words: [Sealmaster, Seal Master, Gold Line, Goldline]
catalog: Sealmaster engineering catalog
order: 40
# RHP has NP, MP, SF, SFT, MSF and MSFT too, but its number is the bore in millimetres. FB 204 is also a bare UC housing.
shares_codes_with: {rhp: ["[NMS]*-1[257]", "[NMS]*-[2-9][05]"], uc: ["FB-2??"]}

forms:
  unit: {title: Ball bearing unit, selectable: yes, values: {locking: [T]}}
  insert: {title: Ball bearing insert, selectable: yes, exact_spelling: yes}

fields:
  housing:
    label: Housing
    role: housing
    source: Table 24 and page 187
    values:
      NP: {meaning: standard-duty pillow block, facts: {duty: standard}}
      NPL: {meaning: "standard-duty pillow block, NPL series", facts: {duty: standard}}
      MP: {meaning: medium-duty pillow block, facts: {duty: medium}}
      NPD: {meaning: "standard-duty pillow block, double lock", facts: {duty: standard, lock: double-set-screw}}
      MPD: {meaning: "medium-duty pillow block, double lock", facts: {duty: medium, lock: double-set-screw}}
      ENP: {meaning: standard-duty expansion pillow block, facts: {duty: standard, expansion: yes, fixed_housing: NP}}
      EMP: {meaning: medium-duty expansion pillow block, facts: {duty: medium, expansion: yes, fixed_housing: MP}}
      TB: {meaning: standard-duty tapped-base pillow block, facts: {duty: standard}}
      SF: {meaning: standard-duty four-bolt flange, facts: {duty: standard}}
      MSF: {meaning: medium-duty four-bolt flange, facts: {duty: medium}}
      ESF: {meaning: standard-duty four-bolt expansion flange, facts: {duty: standard, expansion: yes, fixed_housing: SF}}
      EMSF: {meaning: medium-duty four-bolt expansion flange, facts: {duty: medium, expansion: yes, fixed_housing: MSF}}
      SFT: {meaning: standard-duty two-bolt flange, facts: {duty: standard}}
      MSFT: {meaning: medium-duty two-bolt flange, facts: {duty: medium}}
      FB: {meaning: standard-duty three-bolt flange bracket, facts: {duty: standard}}
      SFC: {meaning: standard-duty piloted flange, facts: {duty: standard}}
      MFC: {meaning: medium-duty piloted flange, facts: {duty: medium}}
      ST: {meaning: standard-duty take-up, facts: {duty: standard}}
      MST: {meaning: medium-duty take-up, facts: {duty: medium}}
      SCHB: {meaning: screw conveyor hanger, facts: {duty: standard}}
      SEHB: {meaning: eccentric drive hanger, facts: {duty: standard}}
      SC: {meaning: standard-duty cartridge, facts: {duty: standard}}
      MSC: {meaning: medium-duty cartridge, facts: {duty: medium}}
      ER: {meaning: cartridge insert with a cylindrical outer ring, facts: {duty: standard}}
      RB: {meaning: RB series insert, facts: {duty: standard}}
      SP: {meaning: "standard-duty pillow block, SP series", facts: {duty: standard}}
      SPD: {meaning: "standard-duty pillow block, SP series, double lock", facts: {duty: standard, lock: double-set-screw}}
      SPM: {meaning: "medium-duty pillow block, SPM series", facts: {duty: medium}}
      MFP: {meaning: medium-duty MFP series unit, facts: {duty: medium}}
      TFT: {meaning: "standard-duty two-bolt flange, TFT series", facts: {duty: standard}}
      TXP: {meaning: standard-duty TXP series unit, facts: {duty: standard}}
      ETXP: {meaning: standard-duty TXP series expansion unit, facts: {duty: standard, expansion: yes, fixed_housing: TXP}}
      MSPD: {meaning: "medium-duty pillow block, MSP series, double lock", facts: {duty: medium, lock: double-set-screw}}
      MSFPD: {meaning: "medium-duty MSFP series unit, double lock", facts: {duty: medium, lock: double-set-screw}}
      MSFD: {meaning: "medium-duty four-bolt flange, double lock", facts: {duty: medium, lock: double-set-screw}}
      MFCD: {meaning: "medium-duty piloted flange, double lock", facts: {duty: medium, lock: double-set-screw}}
      MFPD: {meaning: "medium-duty MFP series unit, double lock", facts: {duty: medium, lock: double-set-screw}}
      MFCH: {meaning: "medium-duty piloted flange, MFCH series", facts: {duty: medium}}
  size:
    label: Size
    role: bore
    source: Table 4
    values_from: bores
    meaning: "{shaft} shaft"
  reduced:
    label: Reduced size
    role: follows
    default: ""
    source: Tables 15 and 32
    values:
      R: the same bore on the next smaller insert
  ar:
    label: Type
    role: extra
    default: ""
    source: page 179
    values:
      AR: "AR type, rated as the plain insert"
  number:
    label: Insert number
    role: bore
    source: Table 15
    values_from: [inserts, even-medium-inserts]
    meaning: "{duty}-duty insert for a {shaft} shaft"
  locking:
    label: Lock
    role: choice
    default: ""
    source: pages 179, 190 and 191
    values:
      T: {meaning: Skwezloc concentric collar, facts: {lock: concentric}}
      D: {meaning: set screws on both sides, facts: {lock: double-set-screw}}
  # This field stands before `seal`, so that a mark's seal type takes the place of the felt seal.
  mark:
    label: Mark
    role: extra
    default: ""
    values:
      HT: {meaning: Nomex labyrinth seal, facts: {seal_type: felt}}
      DRT: {meaning: heavy-duty multi-lip contact seal, facts: {seal_type: contact}}
      XLO: {meaning: cut-down felt labyrinth seal, facts: {seal_type: felt}}
      CR: {meaning: stainless steel housing, facts: {corrosion_resistant: yes}}
      CXU: mark of unknown meaning
      HTA: mark of unknown meaning
      AMD: mark of unknown meaning
      ARZ: mark of unknown meaning
      GCS: mark of unknown meaning
      LO: mark of unknown meaning
      RM: mark of unknown meaning
      RMW: mark of unknown meaning
      BEV: mark of unknown meaning
      BEV DRY: mark of unknown meaning
  metric_mark:
    label: Metric mark
    role: extra
    default: ""
    values:
      M: "metric bore, written between T and C"
  variant:
    label: Variant
    role: extra
    default: ""
    values:
      1: "mark of unknown meaning, seen on TFT units with T and C"
  seal:
    label: Seal
    role: seal
    default: ""
    source: page 188 and Table 9
    values:
      "":
        meaning: felt seal
        facts: {seal_type: felt}
      C:
        meaning: contact seal
        facts: {seal_type: contact}
  clearance:
    label: Clearance
    role: extra
    default: ""
    source: page 187
    values:
      BDZ: "tight internal clearance and housing fit, for heavy vibration"

facts:
  series: {label: Insert series, section: ratings}
  insert_number: {label: Insert number}
  size_table: {label: Table that names the size}
  cartridge_made: {label: Made as an ER or RB insert}
  band: {label: Bore band of Table 24}
  band_span: {label: Bores of the band}
  between_dashes: {label: Between two bands in which the housing is not made}
  between_bands: {label: Between two bands of Table 24}
  established: {label: Made in this housing although Table 24 does not show it}
  housing_variant: {label: Housing that a mark changes}
  material: {label: Housing material, section: dimensions}
  misalignment: {label: Misalignment, section: ratings}
  casting: {label: Casting within the insert series}
  axial_load_factor: {label: Relative axial load factor}
  load_cap: {label: Highest load at any speed (press fit), section: ratings}
  long_life_load_cap: {label: "Highest load for more than 5,000 hours (press fit)"}
  progard_rpm: {label: "Speed limit with ProGard seals, made to order", section: ratings}
  safegard_rpm: {label: "Speed limit with SafeGard seals, made to order", section: ratings}
  ultragard_rpm: {label: "Speed limit with UltraGard seals, made to order", section: ratings}
  heatgard_rpm: {label: "Speed limit with HeatGard seals, made to order", section: ratings}
  heatgard_plus_rpm: {label: "Speed limit with HeatGard Plus seals, made to order", section: ratings}
  heatgard_ultra_rpm: {label: "Speed limit with HeatGard Ultra seals, made to order", section: ratings}
  outside_diameter_min: {label: Least outside diameter, section: dimensions}
  stationary_seat: {label: Bore of a stationary housing, section: dimensions}
  revolving_seat: {label: Bore of a revolving housing, section: dimensions}
  shaft_undersize: {label: "Shaft tolerance, below nominal (none above)", section: maintenance}
  bore_oversize: {label: "Bore tolerance, above nominal (none below)", section: maintenance}
  screw_thread: {label: Locking screw thread, section: maintenance}
  screw_key: {label: Locking screw key, section: maintenance}
  screw_torque_min: {label: "Locking screw torque, least", section: maintenance}
  screw_torque_max: {label: "Locking screw torque, most", section: maintenance}
  grease: {label: Grease, section: maintenance}
  grease_charge: {label: Relubrication charge, section: maintenance}
  grease_interval_clean: {label: "Greasing interval, clean", section: maintenance}
  grease_interval_dirty: {label: "Greasing interval, dirty, 1,500 rpm and up", section: maintenance}
  fitting: {label: Grease fitting style, section: maintenance}
  balls: {label: Balls, section: maintenance}

# Table 24 names some housings whose shape it does not give.
defaults: {kind: "?", element: ball, split: no, expansion: no, caps: none, lock: set-screw, casting: regular, housing_variant: plain}
same_housing: [housing, series, casting, housing_variant]

life:
  method: sealmaster-ball
  source: page 178
  exponent: 3
  slip_factor_on: life
  shock: {applies_to: life, factors: {none: 1, light: 0.5, moderate: 0.3}, source: Table 2}
  reliability:
    applies_to: life
    factors: {50: 5, 90: 1, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}
    source: Table 1

spares:
  - name: Insert
    forms: [unit]
    when:
      {housing: {not: [ER, RB, TXP]}, expansion: no, lock: [set-screw, concentric], insert_number: {known: yes}, mark: ""}
    code: "{insert_number}{locking}{seal}"
    note: Inserts are matched to their castings, so Sealmaster advises replacing the whole unit.
    source: Table 15 and page 201
  - name: Insert
    forms: [unit]
    when: {lock: double-set-screw, insert_number: {known: yes}, mark: ""}
    code: "{insert_number}D{seal}"
    note: Inserts are matched to their castings, so Sealmaster advises replacing the whole unit.
    source: Table 15 and pages 179 and 201
  - name: Insert
    forms: [unit]
    when: {mark: {not: [""]}}
    note: The mark {mark} may change the insert, and no number for such an insert is known. Order it by the unit's code.
    source: Table 15
  - name: Insert
    forms: [unit]
    when: {any: [{expansion: yes}, {housing: TXP}], mark: ""}
    note: This housing has an insert of its own, whose number is not known. Order it by the unit's code.
    source: pages 180 and 202
  - name: Insert
    forms: [unit]
    when: {housing: {not: [ER, RB, TXP]}, expansion: no, insert_number: {known: no}, mark: ""}
    note: The catalog prints no insert number for this size. Order the insert by the unit's code.
    source: Table 4
