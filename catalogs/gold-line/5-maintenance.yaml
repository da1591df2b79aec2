format: 1
tables:
  # In the ball tables O is the outer race, I the inner race, B the ball spin and F the cage.
  - id: frequencies
    source: Table 16
    keys: [series]
    gives: {roller_frequency_basis: spin}
    rows: |
      series | balls | outer_frequency [Hz/rpm] | inner_frequency [Hz/rpm] | roller_frequency [Hz/rpm] | cage_frequency [Hz/rpm]
      2-012  | 9     | 0.0593                   | 0.0907                   | 0.0381                    | 0.0066
      2-015  | 10    | 0.0682                   | 0.0985                   | 0.0442                    | 0.0068
      2-13   | 9     | 0.0595                   | 0.0905                   | 0.0385                    | 0.0066
      2-17   | 9     | 0.0595                   | 0.0905                   | 0.0386                    | 0.0066
      2-19   | 9     | 0.0591                   | 0.0909                   | 0.0376                    | 0.0066
      2-111  | 10    | 0.0673                   | 0.0994                   | 0.0417                    | 0.0067
      2-115  | 10    | 0.0683                   | 0.0984                   | 0.0445                    | 0.0068
      2-23   | 10    | 0.0680                   | 0.0987                   | 0.0437                    | 0.0068
      2-27   | 10    | 0.0678                   | 0.0989                   | 0.0432                    | 0.0068
      2-211  | 10    | 0.0684                   | 0.0982                   | 0.0451                    | 0.0068
      2-215  | 11    | 0.0761                   | 0.1072                   | 0.0476                    | 0.0069
      2-33   | 11    | 0.0759                   | 0.1074                   | 0.0470                    | 0.0069
      2-37   | 11    | 0.0762                   | 0.1071                   | 0.0479                    | 0.0069
      2-38   | 10    | 0.0685                   | 0.0981                   | 0.0454                    | 0.0069
      2-43   | 10    | 0.0681                   | 0.0986                   | 0.0440                    | 0.0068
      3-47   | 10    | 0.0686                   | 0.0980                   | 0.0458                    | 0.0069

  - id: set-screws
    source: Table 32
    when: {lock: [set-screw, double-set-screw]}
    keys: [series]
    rows: |
      series                   | screw_thread | screw_key   | screw_torque_min [in-lbf] | screw_torque_max [in-lbf]
      2-012, 2-015, 2-13       | 1/4-28       | 1/8 in hex  | 66                        | 85
      2-17, 2-19, 2-111        | 5/16-24      | 5/32 in hex | 126                       | 164
      2-115, 2-23, 2-27        | 3/8-24       | 3/16 in hex | 228                       | 296
      2-211, 2-215, 2-33, 2-37 | 7/16-20      | 7/32 in hex | 348                       | 452
      2-38                     | 1/2-20       | 1/4 in hex  | 504                       | 655
      2-43, 3-47               | 5/8-18       | 5/16 in hex | 1104                      | 1435

  - id: skwezloc-cap-screws
    source: Table 32
    when: {lock: concentric}
    keys: [series]
    rows: |
      series             | screw_thread | screw_key | screw_torque_min [in-lbf] | screw_torque_max [in-lbf]
      2-012, 2-015, 2-13 | 8-32         | Torx T-25 | 63                        | 70
      2-17, 2-19, 2-111  | 10-24        | Torx T-27 | 81                        | 90
      2-115, 2-23        | 1/4-20       | Torx T-30 | 162                       | 180
      2-27               | 1/4-20       | Torx T-45 | 360                       | 400
    errata:
      - {row: 2-27, column: screw_thread, printed: 1/4-20, value: 1/4-20, doubtful: yes,
         why: "The row before has the same thread with a smaller key and under half the torque. Check the screw before tightening."}

  # Tables 19 and 25 give ranges of inch bores. A bore between two ranges has no figure.
  - id: grease-charges
    source: Table 19
    keys: [shaft]
    rows: |
      shaft                                                             | grease_charge [oz]
      1/2, 9/16, 5/8, 11/16, 3/4                                        | 0.02
      7/8, 15/16, 25mm, 1, 1-1/16, 1-1/8, 30mm, 1-3/16                  | 0.06
      1-1/4, 1-5/16, 1-3/8, 35mm, 1-7/16, 1-1/2                         | 0.09
      1-11/16, 1-3/4, 45mm, 1-13/16, 1-7/8, 1-15/16                     | 0.19
      2, 2-1/8, 55mm, 2-3/16, 2-1/4, 2-5/16, 60mm, 2-3/8, 2-7/16        | 0.28
      2-1/2, 65mm, 2-5/8, 2-11/16, 2-3/4, 70mm, 2-13/16, 2-7/8, 2-15/16 | 0.50
      3, 80mm, 3-3/16, 3-1/4, 3-3/8, 3-7/16                             | 1.00
      3-1/2, 90mm, 3-11/16, 100mm, 3-15/16, 4                           | 1.70
      4-3/16, 4-7/16, 4-15/16                                           | 3.0

  - id: shaft-tolerances
    source: Tables 25 and 26
    keys: [shaft]
    rows: |
      shaft                                                             | shaft_undersize [in] | bore_oversize [in]
      1/2, 9/16, 5/8, 11/16, 3/4, 20mm, 13/16, 7/8, 15/16               | 0.0005               | 0.0006
      25mm, 1, 1-1/16, 1-1/8, 30mm, 1-3/16, 1-1/4, 1-5/16, 1-3/8        | 0.0005               | 0.0006
      35mm, 1-7/16, 1-1/2, 1-9/16, 40mm, 1-5/8, 1-11/16, 1-3/4, 45mm    | 0.0005               | 0.0006
      1-13/16, 1-7/8, 1-15/16                                           | 0.0005               | 0.0006
      2, 2-1/8, 55mm, 2-3/16, 2-1/4, 2-5/16, 60mm, 2-3/8, 2-7/16        | ?                    | 0.0006
      2-1/2, 65mm, 2-5/8, 2-11/16, 2-3/4, 70mm, 2-13/16, 2-7/8, 2-15/16 | ?                    | 0.0006
      75mm, 3, 80mm, 3-3/16                                             | ?                    | 0.0006
      3-1/4, 3-3/8, 3-7/16, 3-1/2, 90mm, 3-11/16, 100mm, 3-15/16, 4     | 0.0015               | 0.0007
      4-3/16, 4-7/16, 4-15/16                                           | 0.0015               | 0.0007
    errata:
      - {row: "2, 2-1/2, 3", column: shaft_undersize, printed: minus .0,
         why: The figure for 2 to 3-3/16 in is cut off.}

  - id: greasing
    source: Table 18 and page 197
    keys: [form]
    gives:
      grease: NLGI 2 lithium soap with petroleum oil; the factory fill is lithium complex
      grease_interval_dirty: 1 week to 1 month up to {150 °F}; daily to 2 weeks if hotter, very dirty or extreme
    rows: |
      form         | grease_interval_clean
      unit, insert | 6 to 12 months at 100 rpm and up to {120 °F}; 2 to 6 months at 500 rpm and {150 °F}; 2 weeks to 2 months at 1,000 rpm and {210 °F}; weekly at 1,500 rpm and {250 °F}
