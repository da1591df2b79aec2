format: 1
tables:
  - id: inch-sizes
    source: page 2
    keys: [bore]
    rows: |
      bore     | size
      115      | 1
      207, 208 | 2
      215      | 3

  - id: metric-sizes
    source: a distributor's list
    evidence: in use
    keys: [bore]
    rows: |
      bore | size | shaft [bore]
      60mm | 2    | 60mm

  - id: ratings
    source: page 3
    keys: [size]
    gives:
      e: 0.3
      x1: 1
      y1: 2
      x2: 0.5
      y2: 3
      slip_factor: 0.5
      max_dn: 200000
      "min_temperature [C]": -20
      "max_temperature [F]": 250
      "outer_frequency [per rev]": 8
      "inner_frequency [per rev]": 10
      "cage_frequency [Hz/rpm]": 0.0075
      "roller_frequency [Hz/rpm]": 0.07
    rows: |
      size | rating [lbf] | static_rating [kN] | thrust_rating [N] | max_rpm [rpm]
      1    | 8000         | 100                | 9000              | 3000
      2    | 10000        | 150                | 12000             | 2500
      3    | 12000        | 200                | 15000             | 2000
    errata:
      - {row: "2", column: rating, printed: "1000", value: "10000", why: A zero is lost.}
      - {row: "3", column: max_rpm, printed: "2OOO", value: "2000", why: Blurred., doubtful: yes}

  - id: seal-guide
    source: page 6
    keys: [seal]
    gives: {seal_fibres: 2, seal_chemicals: 1, seal_vertical: 3, seal_vibration: 3}
    rows: |
      seal | seal_dust | seal_abrasive | seal_wet | seal_washdown
      K    | 4         | 3             | 4        | 3
      *    | 3         | 2             | 1        | 0

  - id: own-facts
    source: page 10
    keys: [size]
    gives:
      element: needle
      split: on request
      max_speed: 2 m/s
      min_load: ask us
      "cap_load [kg]": 45.359237
      "proof_load [kN]": 4.4482216152605
      flange_thickness: heavy
      pilot_length: short
      "center_height [mm]": 127
      "packed_weight [lb]": 20
      "grease_charge [oz]": 1/2
      grease_interval: monthly
      "screw_torque [in-lbf]": 290
      "cap_torque [ft-lbf]": 10
      "alarm [C]": 100
    rows: |
      size | foot_torque [N-m]
      *    | 112.98483
