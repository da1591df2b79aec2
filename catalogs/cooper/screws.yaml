# Screw sizes (metric coarse) and tightening torques.
format: 1
tables:
  - id: clamp-screws-01
    source: Screw Sizes, Series 01
    when: {series: 01, form: unit}
    keys: [size_group]
    rows: |
      size_group                        | clamp_screw
      40, 50, 60, 70                    | M4
      80                                | M5
      100, 110, 120                     | M6
      135, 150, 160, 170, 190           | M8
      220, 240, 260, 300                | M10
      320, 340, 360, 400, 420, 440, 480 | M12
      500, 530, 560, 600                | M16

  - id: cartridge-screws-01
    source: Screw Sizes, Series 01
    when: {series: 01, in_cartridge: yes}
    keys: [size_group]
    rows: |
      size_group         | joint_screw | radial_screw | side_screw
      40, 50, 60, 70     | M4          | M4           | M4
      80                 | M5          | M4           | M4
      100                | M6          | M4           | M4
      110, 120           | M6          | M6           | M6
      135, 150, 160, 170 | M8          | M6           | M6
      190                | M8          | M10          | M6
      220, 240           | M10         | M10          | M6
      260, 300           | M10         | M10          | M10
      320, 340, 360, 400 | M12         | M10          | M10
      420, 440, 480      | M12         | M12          | M10
      500, 530, 560, 600 | M16         | M12          | M10

  - id: pedestal-screws-01
    source: Screw Sizes, Series 01
    when: {series: 01, housing: BCP}
    keys: [size_group]
    rows: |
      size_group | cap_screw
      40, 50 | M8
      60 | M10
      70 | M12
      80, 100, 160, 170, 190, 220 | M16
      110, 120, 135, 150, 240, 260, 300, 320, 340, 360, 400, 420, 440, 480, 500, 530, 560, 600 | M20

  - id: flange-screws-01
    source: Screw Sizes, Series 01
    when: {series: 01, housing: BCF}
    keys: [size_group]
    rows: |
      size_group              | cap_screw
      40, 50                  | M8
      60                      | M10
      70, 80                  | M12
      100, 110                | M16
      120, 135, 150, 160, 170 | M20
      190, 220, 240, 260, 300 | M24

  - id: take-up-screws-01
    source: Screw Sizes, Series 01
    when: {series: 01, housing: [BCTT, BCTP]}
    keys: [size_group]
    rows: |
      size_group         | cap_screw
      40, 50             | M8
      60                 | M10
      70                 | M12
      80, 100            | M16
      110, 120, 135, 150 | M20

  - id: clamp-screws-02
    source: Screw Sizes, Series 02
    when: {series: 02, form: unit}
    keys: [size_group]
    rows: |
      size_group                             | clamp_screw
      50, 60                                 | M5
      70, 80, 100                            | M6
      110, 120, 140, 150                     | M8
      160, 180                               | M10
      190, 220, 240                          | M12
      280, 300, 320, 340, 380, 400, 420, 440 | M16
      480, 500, 530, 560, 600                | M20

  - id: cartridge-screws-02
    source: Screw Sizes, Series 02
    when: {series: 02, in_cartridge: yes}
    keys: [size_group]
    rows: |
      size_group              | joint_screw | radial_screw | side_screw
      50, 60                  | M5          | M4           | M4
      70, 80, 100             | M6          | M4           | M4
      110, 120, 140, 150      | M8          | M6           | M6
      160                     | M10         | M6           | M6
      180                     | M10         | M10          | M6
      190, 220                | M12         | M10          | M6
      240                     | M12         | M10          | M10
      280, 300, 320           | M16         | M10          | M10
      340, 380, 400, 420, 440 | M16         | M12          | M10
      480, 500, 530, 560, 600 | M20         | M12          | M10

  - id: pedestal-screws-02
    source: Screw Sizes, Series 02
    when: {series: 02, housing: BCP}
    keys: [size_group]
    rows: |
      size_group | cap_screw
      50 | M10
      60 | M12
      70, 80 | M16
      100, 110, 120, 140, 150, 160, 180, 190, 220, 240, 280, 300, 320, 340, 380, 400, 420, 440 | M20
      480, 500, 530, 560, 600 | M24

  - id: flange-screws-02
    source: Screw Sizes, Series 02
    when: {series: 02, housing: BCF}
    keys: [size_group]
    rows: |
      size_group                                  | cap_screw
      50                                          | M10
      60, 70                                      | M12
      80, 100                                     | M16
      110, 120                                    | M20
      140, 150, 160, 180, 190, 220, 240, 280, 300 | M24

  - id: take-up-screws-02
    source: Screw Sizes, Series 02
    when: {series: 02, housing: [BCTT, BCTP]}
    keys: [size_group]
    rows: |
      size_group              | cap_screw
      50                      | M10
      60                      | M12
      70, 80                  | M16
      100, 110, 120, 140, 150 | M20

  - id: clamp-screws-03
    source: Screw Sizes, Series 03
    when: {series: [03, 03E, 03X], form: unit}
    keys: [size_group]
    rows: |
      size_group | clamp_screw
      100, 110, 130, 140, 150 | M10
      160, 180, 190 | M12
      220, 240 | M16
      280X, 280E, 300, 320 | M20
      340E, 360X, 380, 420E, 460E, 460X, 500, 560E, 600E | M24

  - id: cartridge-screws-03
    source: Screw Sizes, Series 03
    when: {series: [03, 03E, 03X], in_cartridge: yes}
    keys: [size_group]
    rows: |
      size_group                      | joint_screw | radial_screw | side_screw
      100, 110                        | M10         | M10          | M6
      130, 140, 150                   | M10         | M10          | M10
      160, 180, 190                   | M12         | M12          | M10
      220, 240                        | M16         | M12          | M10
      280X, 280E, 300, 320, 360X, 380 | M20         | M12          | M10
      340E, 420E, 460E, 560E, 600E    | M20         | M12          | M16
      460X, 500                       | M20         | M16          | M10
    errata:
      - {row: "340E, 420E, 460E, 560E, 600E", column: size_group, printed: 460, value: 460E, why: "460 mm is made only as 03E or 03X, and the M16 side screws are those of the E sizes."}
      - {row: "460X, 500", column: size_group, printed: 480X, value: 460X, why: 480X is printed twice; the first follows 460E and opens the 460X group.}

  - id: pedestal-screws-03
    source: Screw Sizes, Series 03
    when: {series: [03, 03E, 03X], housing: BCP}
    keys: [size_group]
    rows: |
      size_group | cap_screw
      100, 130 | M16
      110 | M16
      140, 150, 160, 180, 220, 240, 280X, 280E, 300 | M20
      190, 320, 340E, 360X, 380, 420E, 460E, 460X, 500, 560E, 600E | M24
    errata:
      - {row: 110, column: cap_screw, printed: 18, value: M16, why: "The torque table has no M18, and both neighbours are M16.", doubtful: yes}

  - id: clamp-torques
    source: Tightening Torque
    keys: [clamp_screw]
    rows: |
      clamp_screw | clamp_torque [N-m] | clamp_key
      M4          | 4.5                | 3 mm
      M5          | 8.5                | 4 mm
      M6          | 15                 | 5 mm
      M8          | 35                 | 6 mm
      M10         | 70                 | 8 mm
      M12         | 120                | 10 mm
      M16         | 300                | 14 mm
      M20         | 560                | 17 mm
      M24         | 950                | 19 mm

  # Every other screw takes 75 % of the clamping ring torque for its size.
  - id: cap-torques
    source: Tightening Torque
    keys: [cap_screw]
    rows: |
      cap_screw | cap_torque [N-m]
      M8        | 26.25
      M10       | 52.5
      M12       | 90
      M16       | 225
      M20       | 420
      M24       | 712.5

  - id: joint-torques
    source: Tightening Torque
    keys: [joint_screw]
    rows: |
      joint_screw | joint_torque [N-m]
      M4          | 3.375
      M5          | 6.375
      M6          | 11.25
      M8          | 26.25
      M10         | 52.5
      M12         | 90
      M16         | 225
      M20         | 420

  - id: radial-torques
    source: Tightening Torque
    keys: [radial_screw]
    rows: |
      radial_screw | radial_torque [N-m]
      M4           | 3.375
      M6           | 11.25
      M10          | 52.5
      M12          | 90
      M16          | 225

  - id: side-torques
    source: Tightening Torque
    keys: [side_screw]
    rows: |
      side_screw | side_torque [N-m]
      M4         | 3.375
      M6         | 11.25
      M10        | 52.5
      M16        | 225
