format: 1
tables:
  - id: inserts
    source: "SKF general catalog, with the inch bores of the UC family"
    evidence: inferred
    when: {form: [ball, other-ball, pressed]}
    keys: [bore]
    rows: |
      bore                             | insert_bore
      20, 3/4                          | 20
      25, 7/8, 15/16, 1                | 25
      30, 1-1/16, 1-1/8, 1-3/16        | 30
      35, 1-1/4, 1-5/16, 1-3/8, 1-7/16 | 35
      40, 1-1/2                        | 40
      45, 1-5/8, 1-11/16, 1-3/4        | 45
      50, 1-15/16                      | 50
      55, 2, 2-3/16                    | 55
      60, 2-1/4, 2-3/8, 2-7/16         | 60

  - id: hot-pillow-blocks
    source: "SKF general catalog, units for high temperatures"
    when: {housing: SY, series: TF, hot: /VA201, bore: {same_as: insert_bore}}
    keys: [insert_bore]
    rows: &pillow_blocks |
      insert_bore | bolt_size [mm] | bolt_hole [mm] | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | slot_length [mm] | base_length [mm] | base_width [mm] | foot_thickness [mm] | overall_height [mm]
      20          | 10             | 11.5           | 33.3               | 97               | 97               | 20.5             | 127              | 32              | 14                  | 64
      25          | 10             | 11.5           | 36.5               | 102              | 102              | 19.5             | 130              | 36              | 16                  | 70
      30          | 12             | 14             | 42.9               | 117.5            | 117.5            | 23.5             | 152              | 40              | 16.5                | 82
      35          | 12             | 14             | 47.6               | 126              | 126              | 21               | 160              | 45              | 19                  | 93
      40          | 12             | 14             | 49.2               | 135.5            | 135.5            | 24.5             | 175              | 48              | 19                  | 99
      45          | 12             | 14             | 54                 | 143.5            | 143.5            | 22.5             | 187              | 48              | 20.6                | 107
      50          | 16             | 18             | 57.2               | 157              | 157              | 26               | 203              | 54              | 22                  | 114
      55          | 16             | 18             | 63.5               | 171.5            | 171.5            | 27.5             | 219              | 60              | 23.8                | 127
      60          | 16             | 18             | 69.9               | 190.5            | 190.5            | 29               | 240              | 60              | 26                  | 139.7

  - id: pillow-blocks
    source: "SKF general catalog, for the high-temperature unit in the same housing"
    evidence: inferred
    when: {housing: SY}
    keys: [insert_bore]
    rows: *pillow_blocks

  - id: hot-square-flanges
    source: "SKF general catalog, units for high temperatures"
    when: {housing: FY, series: TF, hot: /VA201, bore: {same_as: insert_bore}}
    keys: [insert_bore]
    rows: &square_flanges |
      insert_bore | bolt_size [mm] | bolt_hole [mm] | bolt_square [mm] | flange_width [mm]
      20          | 10             | 11.1           | 63.5             | 86
      25          | 10             | 12.7           | 70               | 95
      30          | 10             | 12.7           | 82.5             | 108
      35          | 12             | 14.3           | 92               | 118
      40          | 12             | 14.3           | 101.5            | 130
      45          | 14             | 15.9           | 105              | 137
      50          | 14             | 15.9           | 111              | 143
      55          | 16             | 19             | 130              | 162
      60          | 16             | 19             | 143              | 175

  - id: square-flanges
    source: "SKF general catalog, for the high-temperature unit in the same housing"
    evidence: inferred
    when: {housing: FY}
    keys: [insert_bore]
    rows: *square_flanges

  - id: hot-oval-flanges
    source: "SKF general catalog, units for high temperatures"
    when: {housing: FYT, series: TF, hot: /VA201, bore: {same_as: insert_bore}}
    keys: [insert_bore]
    rows: &oval_flanges |
      insert_bore | bolt_size [mm] | bolt_hole [mm] | bolt_circle [mm] | overall_length [mm] | flange_width [mm]
      20          | 10             | 11.1           | 89.7             | 112                 | 60.3
      25          | 10             | 12.7           | 98.9             | 124                 | 70
      30          | 10             | 12.7           | 116.7            | 141.5               | 83
      35          | 12             | 14.3           | 130.2            | 156                 | 96
      40          | 12             | 14.3           | 143.7            | 171.5               | 102
      45          | 14             | 15.9           | 148.5            | 178.5               | 111
      50          | 14             | 15.9           | 157.2            | 189                 | 116
      55          | 16             | 19             | 184.2            | 215.9               | 127

  - id: oval-flanges
    source: "SKF general catalog, for the high-temperature unit in the same housing"
    evidence: inferred
    when: {housing: FYT}
    keys: [insert_bore]
    rows: *oval_flanges

  - id: hot-inserts
    source: "SKF general catalog, units for high temperatures"
    when: {series: TF, hot: /VA201, bore: {same_as: insert_bore}}
    keys: [housing, insert_bore]
    rows: &with_insert |
      housing | insert_bore | face_to_collar [mm] | static_rating [kN]
      SY      | 20          |                     | 6.55
      SY      | 25          |                     | 7.8
      SY      | 30          |                     | 11.2
      SY      | 35          |                     | 15.3
      SY      | 40          |                     | 19
      SY      | 45          |                     | 21.6
      SY      | 50          |                     | 23.2
      SY      | 55          |                     | 29
      SY      | 60          |                     | 36
      FY      | 20          | 37.3                | 6.55
      FY      | 25          | 38.8                | 7.8
      FY      | 30          | 42.2                | 11.2
      FY      | 35          | 46.4                | 15.3
      FY      | 40          | 54.2                | 19
      FY      | 45          | 54.2                | 21.6
      FY      | 50          | 60.6                | 23.2
      FY      | 55          | 64.4                | 29
      FY      | 60          | 73.7                | 36
      FYT     | 20          | 32.6                | 6.55
      FYT     | 25          | 38.8                | 7.8
      FYT     | 30          | 42.2                | 11.2
      FYT     | 35          | 46.4                | 15.3
      FYT     | 40          | 54.2                | 19
      FYT     | 45          | 54.2                | 21.6
      FYT     | 50          | 60.6                | 23.2
      FYT     | 55          | 62.8                | 29

  - id: with-insert
    source: "SKF general catalog, for the high-temperature unit in the same housing"
    evidence: inferred
    when: {form: ball}
    keys: [housing, insert_bore]
    rows: *with_insert

  - id: thermoplastic-flanges
    source: "One plant's storeroom descriptions"
    evidence: in use
    when: {housing: FYWK}
    keys: [bore]
    rows: |
      bore | bolt_square [mm]
      40   | 101.5
