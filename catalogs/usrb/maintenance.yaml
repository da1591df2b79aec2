format: 1
tables:
  - id: shaft-tolerances
    source: Tables 5 and 6
    keys: [size_code, adapter]
    rows: |
      size_code                    | adapter | shaft_tolerance [in]
      5107, 5111, 5115             | -       | 0.0005
      5203, 5207, 5215, 5307, 5315 | -       | 0.0010
      5407, 5415, 5507, 5515       | -       | 0.0015
      5615                         | -       | 0.0020
      5107, 5111, 5115             | A       | 0.003
      5203, 5207, 5215, 5307, 5315 | A       | 0.004
      5407, 5415, 5507, 5515       | A       | 0.005
      5615, 5708                   | A       | 0.006

  # The take-up tables alone carry no footnote on expansion.
  - id: float
    source: Table 7
    when: {form: unit, floating: E, housing: {not: [USTU]}}
    keys: [size_code, adapter]
    rows: |
      size_code                          | adapter | axial_float [in]
      5107                               | -       | 3/16
      5111, 5115, 5203, 5207, 5215, 5307 | -       | 1/4
      5315                               | -       | 5/16
      5407, 5415, 5507, 5515, 5615       | -       | 3/8
      5107                               | A       | 5/32
      5111, 5115, 5203, 5207, 5215, 5307 | A       | 7/32
      5315                               | A       | 1/4
      5407, 5415, 5507, 5515, 5615, 5708 | A       | 9/32

  - id: cap-bolts
    source: Table 8
    keys: [series]
    rows: |
      series           | cap_bolt_torque [in-lbf]
      5532, 5534, 5536 | 3190
      5538, 5544       | 7200

  - id: set-screws
    source: Table 9
    when: {adapter: ""}
    keys: [size_code]
    rows: |
      size_code        | screw_hex [in] | screw_torque [in-lbf]
      5107, 5111       | 5/32           | 165
      5115, 5203, 5207 | 3/16           | 295
      5215, 5307       | 1/4            | 655
      5315, 5407       | 5/16           | 1435
      5415, 5507, 5515 | 3/8            | 2150
      5615             | 1/2            | 5130

  - id: adapter-screws
    source: Table 10
    when: {adapter: A}
    keys: [size_code]
    rows: |
      size_code  | adapter_screw_torque [in-lbf] | adapter_screw_hex [in] | adapter_screws
      5107       | 45                            | 1/8                    | 3
      5111       | 40                            | 1/8                    | 3
      5115       | 30                            | 1/8                    | 3
      5203       | 45                            | 1/8                    | 3
      5207       | 60                            | 1/8                    | 4
      5215       | 55                            | 1/8                    | 4
      5307, 5315 | 80                            | 3/16                   | 4
      5407       | 115                           | 3/16                   | 4
      5415       | 130                           | 3/16                   | 6
      5507       | 115                           | 3/16                   | 6
      5515       | 175                           | 3/16                   | 8
      5615       | 225                           | 1/4                    | 8
      5708       | 275                           | 1/4                    | 8

  - id: mounting
    source: pages 31 to 34, mounting, and the note to the combined load calculation
    keys: [adapter]
    gives: {arrangement: one fixed and one expansion unit on a shaft; the fixed one usually at the drive end}
    rows: |
      adapter | tightening
      -       | on each collar, the first screw to half torque, the second to full, then the first to full
      A       | shaft, bore and taper dry; all screws snug, then to half torque, then to full, in the maker's order
    errata:
      - row: "-"
        column: tightening
        printed: 1-1/2 of the torque
        value: half torque
        why: The same screw is then taken to full torque, and the Sealmaster engineering catalog gives half.

  - id: grease
    source: Tables 11 and 12
    keys: [size_code]
    gives:
      grease: NLGI 2 lithium complex with EP additive, ISO VG 220 mineral oil
      grease_interval_cool: 4 to 10 months up to 25 % of top speed; 1 to 4 months up to 50 %; 1 week to 1 month up to 75 %; daily to weekly above that
      grease_interval_warm: 2 to 6 weeks up to 25 % of top speed; 1 week to 1 month up to 50 %; daily to weekly above that
      grease_interval_severe: daily to weekly
    rows: |
      size_code  | grease_charge [oz]
      5107, 5111 | 0.2
      5115       | 0.25
      5203       | 0.4
      5207       | 0.6
      5215       | 0.75
      5307       | 1.2
      5315       | 2
      5407       | 2.75
      5415, 5507 | 6.1
      5515       | 10.6
      5615       | 13.9
      5708       | 17.6
    errata:
      - row: all
        column: grease_interval_cool
        printed: the 76 to 100 % band beside 125 to 175 °F
        value: daily to weekly above 75 % of top speed
        why: Table 12's merged temperature cells have slid; each temperature runs through four bands of speed.

  # The printed columns R, I, O and F.
  - id: frequencies
    source: Table 13
    keys: [size_code]
    gives: {roller_frequency_basis: twice-spin}
    rows: |
      size_code | roller_frequency [Hz/rpm] | inner_frequency [Hz/rpm] | outer_frequency [Hz/rpm] | cage_frequency [Hz/rpm]
      5107      | 0.0977                    | 0.1549                   | 0.1117                   | 0.0070
      5111      | 0.1077                    | 0.1722                   | 0.1278                   | 0.0071
      5115      | 0.1151                    | 0.1804                   | 0.1363                   | 0.0072
      5203      | 0.1106                    | 0.1717                   | 0.1283                   | 0.0071
      5207      | 0.1105                    | 0.1812                   | 0.1354                   | 0.0071
      5215      | 0.1204                    | 0.1983                   | 0.1517                   | 0.0072
      5307      | 0.1205                    | 0.1889                   | 0.1444                   | 0.0072
      5315      | 0.1088                    | 0.1816                   | 0.1351                   | 0.0071
      5407      | 0.1138                    | 0.1806                   | 0.1360                   | 0.0072
      5415      | 0.1171                    | 0.1894                   | 0.1439                   | 0.0072
      5507      | 0.1037                    | 0.1730                   | 0.1270                   | 0.0071
      5515      | 0.1009                    | 0.1735                   | 0.1265                   | 0.0070
      5615      | 0.1020                    | 0.1733                   | 0.1267                   | 0.0070
      5708      | 0.1115                    | 0.1809                   | 0.1357                   | 0.0071
