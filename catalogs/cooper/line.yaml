format: 1
name: Cooper
maker: Cooper
brand_words: [Cooper]
catalog: Cooper Split Roller Bearings catalog
order: 60

forms:
  unit:
    title: Split roller bearing
    selectable: yes
    # The Series 03 size range prints the pattern's letter before the bore: 03 BCP E 280mm.
    respell: &letter-before-bore
      - ['03(BC[PF]?|B|C)([EX])(\d{3}.*)', '03\2\1\3']
    values: {housing: [BCP, BCF, BC, B, BCTT, BCTP, BCRES, BCRET, BH]}
  cartridge-shell:
    title: Cartridge shell without its bearing
    respell: *letter-before-bore
    values: {housing: [C]}
  hanger-casting: {title: Hanger casting without its bearing, values: {housing: [H]}}
  # P 05 or F05 could be anyone's part number.
  casting: {title: Housing casting without its cartridge, exact_spelling: yes}

fields:
  series:
    label: Series
    role: series
    source: Type and Series of Bearings
    values:
      01: Series 01
      02: Series 02
      03: Series 03
      03E: Series 03, E pattern
      03X: Series 03, X pattern
      100: Series 100, from a newer catalog
      01E: Series 01E, from a newer catalog
      02E: Series 02E, from a newer catalog
  housing:
    label: Unit
    role: housing
    source: References for Standard Unit Range
    values:
      BCP: {meaning: pedestal, facts: {kind: pillow-block, in_cartridge: yes}}
      BCF: {meaning: flange, facts: {kind: flange, in_cartridge: yes}}
      BC: {meaning: bearing in swivel cartridge, facts: {kind: cartridge, in_cartridge: yes}}
      B: {meaning: bearing only, facts: {kind: insert, in_cartridge: no}}
      BCTT: {meaning: tension take-up, facts: {kind: take-up, in_cartridge: yes}}
      BCTP: {meaning: push take-up, facts: {kind: take-up, in_cartridge: yes}}
      BCRES: {meaning: shoe rod end, facts: {kind: rod-end, in_cartridge: yes}}
      BCRET: {meaning: tee rod end, facts: {kind: rod-end, in_cartridge: yes}}
      BH: {meaning: hanger, facts: {kind: hanger, in_cartridge: no}}
      C: {meaning: cartridge shell only, facts: {kind: cartridge, in_cartridge: yes}}
      H: {meaning: hanger casting only, facts: {kind: hanger, in_cartridge: no}}
  bore:
    label: Bore
    role: bore
    source: Size Range tables
    encodes: inches-sixteenths
    values_from: [size-range-01, size-range-02, size-range-03, size-range-03e, size-range-03x]
    meaning: "{shaft} shaft"
    respell:
      - ['(\d{3,4})[/-]?(\d{3})M+', '\1/\2mm']
      - ['(\d00)[/-]?(\d{3})', '\1/\2']
      - ['([EX]?\d+)M+', '\1mm']
      # A shaft size written out becomes its reference.
      - ['(\d+)(?:\.0+\D*|"|IN\D*)', '\g<1>00']
      - ['(\d+)(?:-1/16|\.(?:0625?|063)0*)\D*', '\g<1>01']
      - ['(\d+)(?:-1/8|\.1250*)\D*', '\g<1>02']
      - ['(\d+)(?:-3/16|\.(?:1875?|188)0*)\D*', '\g<1>03']
      - ['(\d+)(?:-1/4|\.250*)\D*', '\g<1>04']
      - ['(\d+)(?:-3/8|\.3750*)\D*', '\g<1>06']
      - ['(\d+)(?:-7/16|\.(?:4375?|438)0*)\D*', '\g<1>07']
      - ['(\d+)(?:-1/2|\.50*)\D*', '\g<1>08']
      - ['(\d+)(?:-9/16|\.(?:5625?|563)0*)\D*', '\g<1>09']
      - ['(\d+)(?:-11/16|\.(?:6875?|688)0*)\D*', '\g<1>11']
      - ['(\d+)(?:-3/4|\.750*)\D*', '\g<1>12']
      - ['(\d+)(?:-13/16|\.(?:8125?|813)0*)\D*', '\g<1>13']
      - ['(\d+)(?:-7/8|\.8750*)\D*', '\g<1>14']
      - ['(\d+)(?:-15/16|\.(?:9375?|938)0*)\D*', '\g<1>15']
  type:
    label: Bearing type
    role: choice
    default: ""
    source: Type and Series of Bearings
    values:
      GR: fixed, for radial and axial load
      EX: expansion, for radial load only
  seal:
    label: Seal
    role: seal
    default: ""
    source: Seals
    values:
      SRS: split rubber seal
      NTL: neoprene triple labyrinth seal
      ATL: aluminium triple labyrinth seal
      ATL HT: {meaning: high-temperature aluminium triple labyrinth seal, aliases: [ATLHT]}
      SRSHT: high-temperature split rubber seal
      HTP: high-temperature packing
      SHSRP: spring-loaded split rubber seal with cover plate
      AT: probably the aluminium triple labyrinth seal
  end:
    label: Shaft end
    role: extra
    default: ""
    source: Blanking Plates
    values:
      BP: {meaning: blanking plate, facts: {caps: closed}}
      BT: {meaning: blanking plate with thrust bearing, facts: {caps: closed}}
  diametric_clearance:
    label: Clearance
    role: extra
    default: ""
    source: Special Considerations, Modified Construction
    values:
      C3: {meaning: wider diametric clearance, facts: {clearance_factor: 0.95}}
      C5: {meaning: widest diametric clearance, facts: {clearance_factor: 0.90}}
  electrical_spec:
    label: Specification
    role: extra
    default: ""
    source: Special Considerations, Electrical Machinery
    values: {EL: for electrical machinery}
  casting:
    label: Casting
    role: housing
    source: Pedestal, Flange, Take Up and Rod End tables
    values:
      P: pedestal casting
      F: flange casting
      TT: tension take-up casting
      RES: shoe rod end casting
      RET: tee rod end casting
  casting_number:
    label: Casting number
    role: choice
    source: Pedestal, Flange, Take Up and Rod End tables
    values_from: castings
    meaning: number {casting_number}

facts:
  size_group: {label: Size group}
  size_class: {label: Size class}
  metric_reading: {label: Metric bore of the same number}
  in_cartridge: {label: Has a swivel cartridge}
  needs_letter: {label: Lettered series that have this bore}
  series_meant: {label: Series of a lettered bore}
  bore_meant: {label: Bore without its letter}
  bearing_type: {label: Bearing fitted}
  casting_code: {label: Casting}
  casting_series: {label: Series whose table has this casting}
  seal_fitted: {label: Seal fitted, section: maintenance}
  thrust_plate: {label: Has a thrust bearing at the shaft end}
  casting_load_share: {label: "Highest load on the casting, as a share of C0", section: ratings}
  casting_thrust_share: {label: "Highest thrust on the casting, as a share of Ca", section: ratings}
  normal_temperature: {label: Highest temperature without special design, section: ratings}

  outer_race_width: {label: Outer race width B, section: dimensions}
  outer_race_width_b1: {label: Outer race width B1, section: dimensions}
  recess_diameter: {label: Recess diameter N (spigot f8), section: dimensions}
  recess_depth: {label: Recess depth V, section: dimensions}
  boss_thread: {label: Boss thread X, section: dimensions}
  tapped_holes: {label: Bolt holes are tapped, section: dimensions}
  plate_k: {label: Blanking plate dimension K, section: dimensions}
  shaft_protrusion: {label: Shaft protrusion t, section: dimensions}
  inner_race_width: {label: Bearing width over its clamping rings C, section: dimensions}
  hanger_g: {label: Hanger dimension G, section: dimensions}
  hanger_h: {label: Hanger dimension H, section: dimensions}
  hanger_y: {label: Hanger dimension Y, section: dimensions}
  hanger_r: {label: Hanger dimension R, section: dimensions}
  take_up_b: {label: Take-up dimension B, section: dimensions}
  take_up_n: {label: Take-up dimension N, section: dimensions}
  take_up_d: {label: Take-up dimension D, section: dimensions}
  take_up_a: {label: Take-up dimension A, section: dimensions}
  take_up_t: {label: Take-up dimension T, section: dimensions}
  take_up_x: {label: Take-up dimension X, section: dimensions}
  take_up_v: {label: Take-up dimension V, section: dimensions}
  take_up_k: {label: Take-up dimension K, section: dimensions}
  take_up_p: {label: Take-up dimension P, section: dimensions}
  take_up_h: {label: Take-up dimension H, section: dimensions}
  take_up_w: {label: Take-up dimension W, section: dimensions}
  take_up_r: {label: Take-up dimension R, section: dimensions}
  take_up_s: {label: Take-up dimension S, section: dimensions}
  take_up_y: {label: Take-up dimension Y, section: dimensions}
  take_up_u: {label: Take-up dimension U, section: dimensions}
  rod_end_w: {label: Rod end dimension W, section: dimensions}
  rod_end_radius: {label: Rod end dimension r, section: dimensions}
  rod_end_a: {label: Rod end dimension A, section: dimensions}
  rod_end_y: {label: Rod end dimension Y, section: dimensions}
  rod_end_n: {label: Rod end dimension N, section: dimensions}
  rod_end_j: {label: Rod end dimension J, section: dimensions}
  rod_end_h: {label: Rod end dimension H, section: dimensions}
  rod_end_k: {label: Rod end dimension K, section: dimensions}
  rod_end_t: {label: Rod end dimension T, section: dimensions}

  shaft_tolerance: {label: Shaft tolerance, section: maintenance}
  close_shaft_tolerance: {label: "Shaft tolerance above dn 100,000, with C/P under 10, or with vibration", section: maintenance}
  shaft_finish: {label: Shaft roughness under the seal, section: maintenance}
  abutment_step: {label: "Abutment diameter over the shaft's, where one is needed", section: maintenance}
  abutment_fillet: {label: Abutment fillet radius, section: maintenance}
  race_offset: {label: Offset of the inner race for expansion, section: maintenance}
  clamp_screw: {label: Clamping ring screws, section: maintenance}
  clamp_torque: {label: Clamping ring screw torque, section: maintenance}
  clamp_key: {label: Clamping ring hexagon key, section: maintenance}
  joint_screw: {label: Cartridge joint screws, section: maintenance}
  joint_torque: {label: Cartridge joint screw torque, section: maintenance}
  radial_screw: {label: "Cartridge radial screws, where fitted", section: maintenance}
  radial_torque: {label: Cartridge radial screw torque, section: maintenance}
  side_screw: {label: "Cartridge side screws, where fitted", section: maintenance}
  side_torque: {label: Cartridge side screw torque, section: maintenance}
  cap_screw: {label: Housing cap screws, section: maintenance}
  cap_torque: {label: Housing cap screw torque, section: maintenance}
  grease: {label: Grease, section: maintenance}
  grease_pack: {label: Full pack of grease, section: maintenance}
  grease_fill: {label: First fill, section: maintenance}
  grease_charge: {label: Regreasing charge, section: maintenance}
  grease_interval: {label: Regreasing interval, section: maintenance}

# A hanger without GR or EX is not said to be either fixed or floating.
defaults: {expansion: "?", lock: clamp, caps: none}
same_housing: [series, housing, size_group]
# One GR bearing locates a shaft; all its others are EX. Take-ups above 90 mm are two GR bearings.
needs_floating: {any: [{kind: {not: take-up}}, {size_class: to-90}]}

life:
  method: cooper
  source: Bearing Selection
  exponent: 10/3
  shock:
    applies_to: load
    # The upper end of each printed range of f_d. Moderate shock has no row, so it takes the next one up.
    factors: {light: 2.0, moderate: 3.5, heavy: 3.5}
    source: Bearing Selection, Dynamic Factors
  reliability:
    applies_to: life
    factors: {90: 1, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}
    source: Life Adjustment Factors for Critical Applications

spares:
  - name: Bearing
    when: {housing: {not: [B]}, bearing_type: {known: yes}}
    code: "{series} B {bore} {bearing_type} {diametric_clearance} {electrical_spec}"
    source: Bearing tables
  - name: Bearing
    when: {housing: BH, type: ""}
    note: Order {series} B {bore} with EX or GR, as marked on the old bearing.
    source: Hanger
  - name: Bearing in cartridge
    when: {housing: {not: [B, BC, BH]}, seal: ""}
    code: "{series} BC {bore} {bearing_type}{end} {diametric_clearance} {electrical_spec}"
    source: Cartridge tables
  - name: Bearing in cartridge
    when: {housing: {not: [B, BC, BH]}, seal: {not: [""]}}
    code: "{series} BC {bore} {bearing_type} {seal}{end} {diametric_clearance} {electrical_spec}"
    source: Cartridge tables
  - name: Cartridge shell
    when: {in_cartridge: yes, seal: ""}
    code: "{series} C {bore} {bearing_type}{end}"
    source: Cartridge tables
  - name: Cartridge shell
    when: {in_cartridge: yes, seal: {not: [""]}}
    code: "{series} C {bore} {bearing_type} {seal}{end}"
    source: Cartridge tables
  - name: Thrust bearing
    when: {thrust_plate: yes, end: ""}
    note: This take-up has a thrust bearing at the shaft end. Keep it, or add BT to the new cartridge's code.
    source: Take Up
  - name: Casting
    when: {casting_code: {known: yes}}
    code: "{casting_code}"
    source: Pedestal, Flange, Take Up and Rod End tables
  - name: Casting
    when: {housing: BCTP}
    note: The casting's reference is not known; ask for the casting of {series} BCTP {bore}.
    source: Take Up, Push Type
  - name: Casting
    when: {housing: BH}
    code: "{series} H {bore}"
    source: Hanger
