format: 1
tables:
  - id: pillow-blocks
    source: page 4
    when: {housing: [WP, WPX, WO]}
    keys: [size, four_bolt]
    gives: {listed: yes, "bolt_size [in]": 5/8, "spacing_min [in]": 7, "spacing_max [in]": 7-1/4}
    rows: |
      size | four_bolt | centre_height [in] | bolts | cross_spacing [in] | weight [kg]
      1    | *         | 2-1/4              | 2     |                    | 4
      2, 3 | -         | 2-3/4              | 2     |                    | ?
      2, 3 | F         | 2-3/4              | 4     | 1-3/4              |
    errata:
      - {row: "2, 3", column: weight, printed: "9%", why: The figure cannot be read.}

  - id: outlines
    source: scaled from a drawing
    evidence: inferred
    when: {kind: pillow-block}
    gives: {"base_length [in]": 9, "base_width [in]": 3, "overall_height [in]": 6}
    rows: |
      length [mm] | weight [lb]
      101.6       | 15

  - id: flanges
    source: page 5
    when: {housing: WF}
    keys: [size]
    gives: {listed: yes, bolts: 4, "bolt_size [mm]": 12}
    rows: |
      size    | bolt_square [in] | bolt_circle [in] | pilot_diameter [in] | outside_diameter [in]
      1, 2, 3 | 5                | 7.07             | 5-1/2               | 8-1/2

  - id: take-ups
    source: page 5
    when: {housing: WT}
    keys: [size]
    gives: {listed: yes, "frame_load [lbf]": 3000, "inner_spacing [in]": 10}
    rows: |
      size    | slot_width [in] | guide_spacing [in] | travel_length [in]
      1, 2, 3 | 11/16           | 5                  | 12
