format: 1
name: Rex
maker: Rexnord
brand_words: [Rex, Rexnord]
catalog: Rex catalog
order: 10
shares_codes_with: {gold-line: [SC-*]}  # Rex set collar kits, Gold Line cartridges

forms:
  unit:
    title: Roller bearing unit
    selectable: yes
    values: {housing: [A, AS, EP, P, PS, B, EF, F, FS, BR, MC, CS, D, AF, AFS]}
  take-up:
    title: Take-up
    selectable: yes
    values: {housing: [T, HT, NT, AT, ST, FT, GT, N]}
  frame: {title: Take-up frame, values: {housing: [HT, NT, AT, ST, FT, GT]}}
  obsolete: {title: Unit of an earlier edition}
  bearing-kit: {title: Bearing replacement kit, values: {series: [2, 3, 5, 9]}}
  seal-kit: {title: Seal kit of two seals, values: {seal: [Z, K, M]}}
  cover-kit: {title: Threaded cover kit}
  collar-kit: {title: Set collar kit}
  twist-lock-collar-kit: {title: Eccentric collar kit, values: {series: [3]}}
  microlock-kit: {title: Microlock kit}
  sleeve-kit: {title: Adapter sleeve kit}
  duplex-kit: {title: Duplex mounting kit}
  cap-kit: {title: Auxiliary cap kit}

fields:
  special: {label: Special, role: extra, source: D-4, values: {X: special unit}}
  cap_pair:
    label: Two caps
    role: extra
    source: D-4 and D-61
    values:
      A: {meaning: two open auxiliary caps, facts: {caps: open-pair}}
      B:
        meaning: an open cap on the housing side and a closed cap on the cover side
        facts: {caps: open-and-closed}
  seal:
    label: Seal
    role: seal
    default: Z
    source: D-4
    values:
      Z: {meaning: clearance seal, facts: {seal_type: clearance}}
      K: {meaning: light contact seal, facts: {seal_type: light-contact}}
      M: {meaning: heavy contact seal, facts: {seal_type: contact}}
      G: {meaning: "triple lip seal, from a newer catalog", facts: {seal_type: contact}}
  housing:
    label: Housing
    role: housing
    source: D-4 and D-5
    values:
      A: {meaning: normal-duty pillow block, facts: {kind: pillow-block}}
      AS: {meaning: normal-duty floating pillow block, facts: {kind: pillow-block, expansion: yes, fixed_housing: A}}
      EP: {meaning: normal-duty pillow block with slotted holes, facts: {kind: pillow-block}}
      P: {meaning: heavy-duty pillow block, facts: {kind: pillow-block}}
      PS: {meaning: heavy-duty floating pillow block, facts: {kind: pillow-block, expansion: yes, fixed_housing: P}}
      B: {meaning: normal-duty flange block, facts: {kind: flange}}
      EF: {meaning: normal-duty square flange block, facts: {kind: flange}}
      F: {meaning: heavy-duty flange block, facts: {kind: flange}}
      FS: {meaning: heavy-duty floating flange block, facts: {kind: flange, expansion: yes, fixed_housing: F}}
      BR: {meaning: flange cartridge block, facts: {kind: piloted-flange}}
      MC: {meaning: thick-wall cast cartridge block, facts: {kind: cartridge}}
      CS: {meaning: thin-wall steel cartridge block, facts: {kind: cartridge, expansion: either}}
      D: {meaning: duplex unit, facts: {kind: duplex}}
      AF: {meaning: "SAF-footprint pillow block, from a newer catalog", facts: {kind: pillow-block}}
      AFS:
        meaning: SAF-footprint floating pillow block, from a newer catalog
        facts: {kind: pillow-block, expansion: yes, fixed_housing: AF}
      T: {meaning: take-up block for a centre-pull frame, facts: {kind: take-up}}
      N: {meaning: take-up block for a protected-screw frame, facts: {kind: take-up}}
      HT: {meaning: heavy-duty centre-pull take-up, facts: {kind: take-up}}
      NT: {meaning: protected-screw take-up, facts: {kind: take-up}}
      AT: {meaning: normal-duty side-mounted take-up, facts: {kind: take-up}}
      ST: {meaning: spring-loaded take-up, facts: {kind: take-up}}
      FT: {meaning: elevator boot-end take-up, facts: {kind: take-up}}
      GT: {meaning: elevator head-end take-up, facts: {kind: take-up}}
  frame:
    label: Frame size
    role: follows
    source: D-5
    values_from: frame-sizes
    meaning: size code {frame}
  series:
    label: Series
    role: series
    source: D-4
    values:
      2: {meaning: "2000 series, single set collar", facts: {lock: set-screw}}
      3: {meaning: "3000 series, eccentric locking collar", facts: {lock: eccentric}}
      5: {meaning: "5000 series, double set collar", facts: {lock: double-set-screw}}
      9: {meaning: "9000 series, tapered adapter sleeve", facts: {lock: adapter}}
      6: {meaning: "6000 series Shurlok adapter, from a newer catalog", facts: {lock: adapter}}
  bore:
    label: Bore
    role: bore
    source: D-41 and D-44
    encodes: inches-sixteenths
    values_from: [inch-inserts, metric-inserts]
    meaning: "{shaft} shaft"
  redesigned:
    label: Redesigned size
    role: follows
    source: D-4
    values: {Y: "redesigned shaft size, not interchangeable with the earlier one"}
  travel:
    label: Travel
    role: choice
    source: D-36 to D-39
    values: {12: "", 18: "", 24: "", 30: "", 36: "", 42: "", 6: "", 7: "", 9: "", 10: ""}
    meaning: "{travel:in} nominal travel"
  four_bolt: {label: Bolts, role: choice, default: "", source: D-4, values: {F: four-bolt base}}
  piloted: {label: Pilot, role: extra, source: D-4, values: {S: machined pilot on the flange face}}
  open_cap:
    label: Open cap
    role: extra
    source: D-4 and D-61
    values: {A: {meaning: one open auxiliary cap on the cover side, facts: {caps: open}}}
  closed_cap:
    label: Closed cap
    role: extra
    source: D-4 and D-61
    values: {B: {meaning: one closed auxiliary cap on the cover side, facts: {caps: closed}}}
  end_shield:
    label: End shield
    role: extra
    source: D-4 and D-59
    values: {C: {meaning: closed end shield, facts: {caps: end-cover}}}
  face_locked: {label: Cover lock, role: extra, source: D-45, values: {G: face-locked threaded cover}}
  reversed: {label: Assembly, role: extra, source: D-4, values: {H: reverse assembly}}
  interference:
    label: Housing fit
    role: extra
    source: D-4
    values: {R: interference fit of the bearing in its housing}
  precision: {label: Precision, role: extra, source: D-45, values: {PL: precision bearing}}
  steel: {label: Material, role: extra, source: D-16, values: {72: steel housing}}
  anti_fretting: {label: Bore lining, role: extra, source: D-46, values: {82: anti-fretting bore}}
  old_prefix:
    label: Obsolete prefix
    role: housing
    source: D-5, obsolete nomenclature
    values_from: obsolete-prefixes
    meaning: now Z{new_housing}-{new_series}000 series
  kit_mark:
    label: Kit
    role: follows
    source: D-42
    values: {U: "inner race with rollers, outer races and shaft lock"}
  kit_size:
    label: Kit size
    role: bore
    source: D-43
    values_from: kit-sizes
    meaning: for size code {kit_size}
  microlock:
    label: Microlock
    role: bore
    source: D-43
    values:
      2: {meaning: for size codes 2 to 7, facts: {listed: yes}}
      3: {meaning: "for size codes 8 and 9, and floating units of size code 10", facts: {listed: yes}}
      4: {meaning: for size codes 10 to 16, facts: {listed: yes}}
  cap_kit:
    label: Cap
    role: housing
    source: D-60
    values: {AS: probably an open cap, BS: probably a closed cap}

facts:
  size_code: {label: Size code, section: ratings}
  misalignment: {label: Misalignment, section: ratings}
  bore_system: {label: Inch or metric insert}
  oversize: {label: Takes the next housing up}
  shaft_band: {label: Row of the shaft tolerance table}
  kit_number: {label: Size in a kit's number}
  microlock_kit: {label: Microlock kit}
  sleeve_size: {label: Size code of the adapter sleeve}
  bare_frame: {label: Frame sold for this size code}
  new_housing: {label: Current housing}
  new_series: {label: Current series}
  new_form: {label: Current form}
  pure_thrust_factor: {label: Maximum thrust factor}
  most_thrust_share: {label: Highest share of thrust that the formulas cover}
  formula1: {label: Formula for light thrust}
  formula2: {label: Formula for heavy thrust}
  guide_bars_min: {label: "Between the guide bars, least", section: dimensions}
  guide_bars_max: {label: "Between the guide bars, most", section: dimensions}
  rod_diameter: {label: Threaded rod that the eye takes, section: dimensions}
  screw_thread: {label: Adjusting screw, section: dimensions}
  housing_bore: {label: "Bore to make in the machine (± {0.002 in})", section: dimensions}
  housing_bore_length: {label: "Length of that bore (± {0.010 in})", section: dimensions}
  spring_load_1in: {label: "Spring load at {1 in} of deflection", section: ratings}
  spring_load_3in: {label: "Spring load at {3 in} of deflection", section: ratings}
  spring_load_5in: {label: "Spring load at {5 in} of deflection", section: ratings}
  shaft_undersize: {label: "Shaft tolerance, below nominal (none above)", section: maintenance}
  shaft_undersize_severe: {label: The same for severe load or high speed, section: maintenance}
  press_fit_min: {label: "Press-fit shaft over nominal, least", section: maintenance}
  press_fit_max: {label: "Press-fit shaft over nominal, most", section: maintenance}
  screw_size: {label: Set screw size, section: maintenance}
  screw_torque: {label: Set screw torque, section: maintenance}
  nut_tightening: {label: Adapter nut, section: maintenance}
  clearance_min: {label: "Axial clearance as set, least", section: maintenance}
  clearance_max: {label: "Axial clearance as set, most", section: maintenance}
  high_speed: {label: Set a wider clearance above, section: maintenance}
  grease: {label: Grease, section: maintenance}
  grease_fill: {label: First fill, section: maintenance}
  grease_charge: {label: Regreasing charge, section: maintenance}
  grease_interval: {label: "Regreasing interval in months, 40-hour week", section: maintenance}

defaults: {element: roller, roller_type: spherical, split: no, expansion: no, caps: none}
same_housing: [housing, size_code, oversize, four_bolt, steel, piloted, travel]
needs_floating: {lock: adapter}
# The guide's shading that marks where caps help is lost; D-60 names debris and pressure washing.
caps_advised: {environments: [abrasive, washdown], source: "D-60, auxiliary cap seals"}

life:
  method: rex
  source: D-57, life calculation
  exponent: 10/3
  load_limit: {fraction: 0.25, source: "D-56, radial load rating table"}
  shock:
    applies_to: load
    source: D-51, shock factors
    factors:
      light occasional: 1.14
      light frequent: 1.24
      light continuous: 1.33
      moderate occasional: 1.32
      moderate frequent: 1.52
      moderate continuous: 1.67
      heavy occasional: 1.52
      heavy frequent: 1.80
      heavy continuous: 2.00
  oscillation:
    applies_to: load
    source: D-51, oscillation factors
    factors: {30: 0.58, 60: 0.72, 90: 0.81, 120: 0.89, 150: 0.95, 180: 1}

spares:
  - name: Bearing kit
    when: {bore_system: inch, precision: "", anti_fretting: ""}
    code: "{series}{bore}{redesigned}U"
    source: D-42
  - name: Bearing kit
    when: {any: [{bore_system: metric}, {precision: PL}, {anti_fretting: 82}]}
    note: The catalog numbers kits for standard inch inserts only. Order it by the unit's code.
    source: D-42
  - name: Seal kit
    when: {seal: [Z, K, M], kit_number: {known: yes}}
    code: "{seal}S-{kit_number}"
    source: D-43
  - name: Threaded cover kit
    when: {housing: {not: D}, kit_number: {known: yes}}
    code: "TC-{kit_number}"
    source: D-43
  - name: Microlock kit
    when: {housing: {not: D}, microlock_kit: {known: yes}}
    code: "{microlock_kit}"
    source: D-43
  - name: Set collar kit
    when: {series: [2, 5], kit_number: {known: yes}}
    code: "SC-{kit_number}"
    source: D-43
  - name: Eccentric collar kit
    when: {series: 3, size_code: {known: yes}}
    code: "SC3{bore}"
    source: D-43
  - name: Adapter sleeve kit
    when: {series: 9, bore_system: inch}
    code: "AK{size_code}-{bore}{redesigned}"
    source: D-43
  - name: Adapter sleeve kit
    when: {series: 9, bore_system: metric}
    note: The catalog numbers no metric sleeve. Order it by the unit's code.
    source: D-43
  - name: Duplex mounting kit
    when: {housing: D, size_code: {known: yes}}
    code: "ZD-{size_code}"
    source: D-31
  - name: Take-up block
    when: {housing: [HT, ST, AT, FT, GT]}
    code: "{seal}T{frame}-{series}{bore}{redesigned}"
    source: D-34 to D-39
  - name: Take-up block
    when: {housing: NT}
    code: "{seal}N{frame}-{series}{bore}{redesigned}"
    source: D-38
  - name: Frame
    when: {bare_frame: {known: yes}, travel_length: {known: yes}}
    code: "Z{housing}{bare_frame}-{travel}"
    source: D-36 to D-39
  - name: Cap kits
    when: {caps: [open, closed, open-pair, open-and-closed]}
    note: Their numbering is not known. Order them by size code {size_code} and the unit's code.
    source: D-60
