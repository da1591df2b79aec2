# Fitting and greasing.
format: 1
tables:
  # One row to each band of diameter: to 50, 80, 120, 180, 250, 315, 400, 500 and 630 mm.
  - id: shaft-tolerances
    source: Tolerances and Surface Texture
    when: {form: unit}
    keys: [bore]
    rows: |
      bore | shaft_tolerance    | close_shaft_tolerance
      30mm, 103, 104, 35mm, 107, 108, 40mm, 111, 112, 45mm, 115, 50mm | h7, +0 / -0.025 mm | h6, +0 / -0.016 mm
      200, 55mm, 203, 204, 60mm, 207, 208, 65mm, 211, 212, 70mm, 215, 75mm, 300, 80mm | h7, +0 / -0.030 mm | h6, +0 / -0.019 mm
      303, 304, 85mm, 307, 308, 90mm, 311, 95mm, 312, 100mm, 315, 400, 105mm, 403, 404, 110mm, 406, 407, 408, 115mm, 411, 120mm | h7, +0 / -0.035 mm | h6, +0 / -0.022 mm
      412, 125mm, 415, 500, 130mm, 503, 504, 135mm, 507, 508, 140mm, 511, 145mm, 512, 514, 150mm, 515, 600, 155mm, 160mm, 600/160mm, 607, 608, 611, 170mm, 608/170mm, 612, 614, 175mm, 615, 700, 180mm | h7, +0 / -0.040 mm | h6, +0 / -0.025 mm
      704, 190mm, 700/708, 708, 200mm, 715, 800, 800/808, 808, 220mm, 814, 900, 230mm, 240mm, 908, 912, 250mm | h7, +0 / -0.046 mm | h6, +0 / -0.029 mm
      1000, 1000/260mm, 260mm, 1008, 270mm, 1012, 1100, 280mm, 1108, 300mm, 1200, 305mm | h7, +0 / -0.052 mm | h6, +0 / -0.032 mm
      1208, 320mm, 330mm, 1300, 1300/340mm, 340mm, 350mm, 1400, 1400/360mm, 360mm, 380mm, 1500, 390mm, 400mm | h7, +0 / -0.057 mm | h6, +0 / -0.036 mm
      1600, 420mm, 1700, 440mm, 1800, 460mm, 480mm, 1900, 500mm | h7, +0 / -0.063 mm | h6, +0 / -0.040 mm
      2000, 2008, 530mm, 2100, 2200, 560mm, 2300, 600mm, 2400 | h7, +0 / -0.070 mm | h6, +0 / -0.044 mm

  - id: abutments
    source: Race Positioning, Inner Race
    when: {form: unit, bearing_type: GR}
    keys: [size_class]
    rows: |
      size_class     | abutment_step [mm] | abutment_fillet [mm]
      to-90          | 5                  | 1.2
      to-105, to-155 | 10                 | 2.0
      to-300         | 15                 | 2.3
      over-300       | 20                 | 5.0

  - id: grease-packs-01
    source: Series 01 Cartridge
    when: {series: 01, in_cartridge: yes}
    keys: [size_group]
    rows: |
      size_group | grease_pack [kg]
      40         | 0.06
      50         | 0.09
      60         | 0.15
      70         | 0.18
      80         | 0.30
      100        | 0.36
      110        | 0.51
      120        | 0.60
      135        | 0.78
      150        | 0.90
      160        | 1.00
      170        | 1.10
      190        | 1.40
      220        | 1.40
      240        | 2.00
      260        | 2.00
      300        | 2.00
      320        | 2.70
      340        | 3.00
      360        | 3.00
      400        | 3.60
      420        | 4.20
      440        | 4.20
      480        | 4.80
      500        | 4.80
      530        | 5.40
      560        | 5.40
      600        | 6.00

  - id: grease-packs-02
    source: Series 02 Cartridge
    when: {series: 02, in_cartridge: yes}
    keys: [size_group]
    rows: |
      size_group | grease_pack [kg]
      50         | 0.15
      60         | 0.21
      70         | 0.30
      80         | 0.45
      100        | 0.60
      110        | 0.90
      120        | 1.10
      140        | 1.40
      150        | 1.40
      160        | 1.40
      180        | 2.00
      190        | 2.70
      220        | 3.60
      240        | 4.20
      280        | 4.80
      300        | 5.40
      320        | 6.60
      340        | 7.20
      380        | 7.80
      400        | 9.00
      420        | 9.60
      440        | 9.60
      480        | 10.20
      500        | 10.80
      530        | 11.40
      560        | 11.40
      600        | 12.60

  - id: grease-packs-03
    source: Series 03 Cartridge
    when: {series: [03, 03E, 03X], in_cartridge: yes}
    keys: [size_group]
    rows: |
      size_group | grease_pack [kg]
      100        | ?
      110        | 1.40
      130        | 1.40
      140        | 2.00
      150        | 2.70
      160        | 3.60
      180        | 4.20
      190        | 5.40
      220        | 6.90
      240        | 8.10
      280X       | 10.00
      280E       | 10.00
      300        | 11.00
      320        | 12.00
      340E       | 15.00
      360X       | 16.20
      380        | 19.20
      420E       | 21.60
      460E       | 24.60
      460X       | 24.60
      500        | 30.00
      560E       | 36.00
      600E       | 38.40
    errata:
      - {row: 100, column: grease_pack, printed: (no row), why: The row of the 100 mm group is lost.}

  - id: greasing
    source: Lubrication
    keys: [form]
    rows: |
      form | grease | grease_fill
      unit | lithium EP, No. 2 or 3, base oil of 68 cSt or more | full pack to dn 50,000; 75 % to 100,000; 50 % to 150,000; 33 % to 200,000; then 25 %

  - id: regreasing-intervals
    source: Lubrication, Routine Greasing
    when: {form: unit}
    keys: [bearing_type]
    rows: |
      bearing_type | grease_interval
      EX           | 1,000 running hours; yearly if packed full and at most dn 50,000
      *            | 100 running hours under thrust, else 1,000; yearly if packed full, without thrust and at most dn 50,000

  - id: regreasing-charges
    source: Lubrication, Routine Greasing
    when: {form: unit}
    keys: [size_group]
    rows: |
      size_group     | grease_charge
      40, 50, 60, 70 | one or two shots (3 ml)
      *              | more than the 3 ml given for bores to 75 mm; the catalog has no figure

  - id: expansion-offset
    source: Assembly, step 2
    when: {form: unit}
    keys: [bearing_type]
    rows: |
      bearing_type | race_offset
      EX           | up to 10 % of the outer race width; the catalog gives no total float

  - id: blanking-plates
    source: Blanking Plates and Thrust Bearings
    when: {end: [BP, BT]}
    keys: [series, size_group]
    rows: |
      series | size_group                   | plate_k [mm] | shaft_protrusion [mm]
      01     | 40                           | 27           | 2
      01     | 50                           | 29           | 1
      01     | 60                           | 30           | 2
      01     | 70                           | 35           | 4
      01     | 80                           | 40           | 4
      02     | 50                           | 35           | 1
      02     | 60                           | 38           | 2
      02     | 70                           | 41           | 0
      02     | 80                           | 48           | 3
      01, 02 | 100, 110, 120, 135, 140, 150 |              | 5
