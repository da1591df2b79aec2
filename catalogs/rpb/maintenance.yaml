format: 1
tables:
  - id: tolerances
    source: Tables 29 and 30
    when: {housing: [RPB, SPB, RFB, RFP, RCI]}
    keys: [bore]
    rows: |
      bore                                                                 | shaft_undersize [in] | bore_oversize [in]
      103, 104, 106, 107                                                   | 0.0005               | 0.0010
      108, 110, 111, 112, 115, 200, 203, 204, 207, 208, 211, 212, 215, 300 | 0.0010               | 0.0010
      303, 307, 308, 315                                                   | 0.0010               | 0.0020
      400, 407, 408, 415, 500                                              | 0.0015               | 0.0020

  - id: set-screws
    source: Table 33
    when: {housing: [RPB, SPB, RFB, RFP, RCI]}
    keys: [bore]
    rows: |
      bore                              | screw_thread | screw_hex [in] | screw_torque_min [in-lbf] | screw_torque_max [in-lbf]
      103, 104, 106, 107, 108, 110, 111 | 5/16-24      | 5/32           | 108                       | 140
      112, 115, 200, 203, 204, 207, 208 | 3/8-24       | 3/16           | 180                       | 230
      211, 212, 215, 300, 303, 307, 308 | 1/2-20       | 1/4            | 408                       | 530
      315, 400                          | 5/8-18       | 5/16           | 876                       | 1000
      407, 408, 415                     | 3/4-16       | 3/8            | 1440                      | 1850
      500                               | ?            | ?              | ?                         | ?
    errata:
      - row: 315, 400
        column: screw_torque_max
        printed: 1000 in-lb and 95 ft-lb
        value: 1000
        doubtful: yes
        why: The catalog's figure in foot-pounds makes {1,140 in-lbf}. The lower figure is inside both printed ranges.
      - {row: 500, column: all, printed: no row, why: The table stops at 4-15/16.}

  - id: pillow-block-cap-bolts
    source: Table 31
    when: {housing: RPB}
    keys: [size_group, floating]
    rows: |
      size_group                                            | floating | cap_bolt_torque [ft-lbf]
      1-3/16 to 1-1/4                                       | *        | 17
      1-3/8 to 1-7/16, 1-1/2 to 1-11/16, 1-3/4 to 2, 2-3/16 | *        | 31
      2-1/4 to 2-1/2, 2-11/16 to 3                          | *        | 75
      3-3/16 to 3-1/2                                       | *        | 266
      3-15/16 to 4, 4-7/16 to 4-1/2                         | -        | 266
      3-15/16 to 4, 4-7/16 to 4-1/2                         | E        | 150
      4-15/16 to 5                                          | -        | 394
      4-15/16 to 5                                          | E        | 266

  - id: flange-cap-bolts
    source: Table 31
    when: {housing: RFB}
    keys: [size_group]
    rows: |
      size_group                                                     | cap_bolt_torque [ft-lbf]
      1-3/16 to 1-1/4, 1-3/8 to 1-7/16, 1-1/2 to 1-11/16, 1-3/4 to 2 | 31
      2-3/16, 2-1/4 to 2-1/2, 2-11/16 to 3                           | 75
      3-3/16 to 3-1/2, 3-15/16 to 4                                  | 150

  - id: piloted-flange-cap-bolts
    source: Table 31
    when: {housing: RFP}
    keys: [size_group]
    rows: |
      size_group                                                     | outside_bolt_torque [ft-lbf] | inside_bolt_torque [ft-lbf]
      1-3/16 to 1-1/4, 1-3/8 to 1-7/16, 1-1/2 to 1-11/16, 1-3/4 to 2 | 17                           | 4
      2-3/16, 2-1/4 to 2-1/2, 2-11/16 to 3                           | 49                           | 8
      3-3/16 to 3-1/2, 3-15/16 to 4                                  | 75                           | 17
      4-7/16 to 4-1/2, 4-15/16 to 5                                  | 150                          | 75

  - id: greases
    source: lubricant table, beside Table 20
    when: {housing: [RPB, SPB, RFB, RFP, RCI]}
    keys: [seal]
    rows: |
      seal | grease
      -, C | NLGI 2 lithium calcium, petroleum oil
      N    | NLGI 2 lithium complex, synthetic hydrocarbon oil

  - id: grease-charges
    source: Tables 20 and 21
    when: {housing: [RPB, SPB, RFB, RFP, RCI]}
    keys: [size_group]
    gives:
      grease_interval_clean: 6 months at 100 rpm and up to {125 °F}; 2 months at 500 rpm and up to {150 °F}; 2 weeks at 1,000 rpm and up to {210 °F}
      grease_interval_dirty: 1 week to 1 month up to {150 °F}; daily to weekly up to {250 °F}, or if very dirty
    rows: |
      size_group       | grease_charge [oz]
      1-3/16 to 1-1/4  | 0.10
      1-3/8 to 1-7/16  | 0.22
      1-1/2 to 1-11/16 | 0.32
      1-3/4 to 2       | 0.50
      2-3/16           | 0.55
      2-1/4 to 2-1/2   | 0.65
      2-11/16 to 3     | 0.85
      3-3/16 to 3-1/2  | 1.25
      3-15/16 to 4     | 2.50
      4-7/16 to 4-1/2  | 3.10
      4-15/16 to 5     | 4.75

  # The printed columns O, I, B, F and Z. Unlike the ball bearing table, O is the roller spin here
  # and B the outer race.
  - id: frequencies
    source: Table 17
    when: {housing: [RPB, SPB, RFB, RFP, RCI]}
    keys: [size_group]
    gives: {roller_frequency_basis: twice-spin}
    rows: |
      size_group       | roller_frequency [Hz/rpm] | inner_frequency [Hz/rpm] | outer_frequency [Hz/rpm] | cage_frequency [Hz/rpm] | rollers
      1-3/16 to 1-1/4  | 0.12580                   | 0.17823                  | 0.13844                  | 0.00729                 | 19
      1-3/8 to 1-7/16  | 0.11732                   | 0.18917                  | 0.14416                  | 0.00721                 | 20
      1-1/2 to 1-11/16 | 0.11320                   | 0.17101                  | 0.12899                  | 0.00717                 | 18
      1-3/4 to 2       | 0.10828                   | 0.16264                  | 0.12069                  | 0.00710                 | 17
      2-3/16           | 0.12160                   | 0.17921                  | 0.13745                  | 0.00724                 | 19
      2-1/4 to 2-1/2   | 0.13446                   | 0.19584                  | 0.15416                  | 0.00734                 | 21
      2-11/16 to 3     | 0.15781                   | 0.22018                  | 0.17982                  | 0.00749                 | 24
      3-3/16 to 3-1/2  | 0.17061                   | 0.23678                  | 0.19656                  | 0.00756                 | 26
      3-15/16 to 4     | 0.16448                   | 0.23758                  | 0.19576                  | 0.00753                 | 26
      4-7/16 to 4-1/2  | 0.16005                   | 0.22885                  | 0.18781                  | 0.00751                 | 25
      4-15/16 to 5     | 0.15868                   | 0.22922                  | 0.18745                  | 0.0075                  | 25
    errata:
      - {row: 1-3/16 to 1-1/4, column: roller_frequency, printed: "0.12580", value: "0.12580", doubtful: yes,
         why: "In every row this is headed roller spin, but the cage speed and K put the spin at half of it. It is the rate at which a roller defect strikes the two races."}
