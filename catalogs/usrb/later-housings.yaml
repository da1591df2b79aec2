format: 1
tables:
  - id: later-bores
    source: &later Sealmaster catalog page, USRB5500 series
    evidence: published
    keys: [series, bore]
    gives: {later_bore: yes}
    rows: |
      series | bore
      5509   | 107, 108
      5511   | 115, 200
      5515   | 207, 208
      5517   | 215, 300
      5520   | 307, 308
      5522   | 400
      5526   | 408

  # Each smaller housing takes the bore 1/16 in under its largest, and these two bores have the same inserts as 400 and 408.
  - id: later-bores-inferred
    source: *later
    evidence: inferred
    keys: [series, bore]
    gives: {later_bore: yes}
    rows: |
      series | bore
      5522   | 315
      5526   | 407

  - id: later-pillow-blocks
    source: *later
    evidence: published
    keys: [housing, series]
    rows: |
      housing | series | bolts | bolt_size [in] | centre_height [mm] | base_length [mm] | spacing_min [mm] | spacing_max [mm] | base_width [mm] | cross_spacing [mm]
      USRB    | 5509   | 2     | 1/2            | 57.2               | 209.6            | 158.8            | 177.8            | 55.6            |
      USRB    | 5511   | 2     | 5/8            | 69.9               | 244.5            | 187.3            | 209.6            | 69.9            |
      USRB    | 5515   | 2     | 5/8            | 82.6               | 285.8            | 219.1            | 244.5            | 79.4            |
      USRBF   | 5515   | 4     | 1/2            | 82.6               | 285.8            | 219.1            | 244.5            | 79.4            | 47.6
      USRB    | 5517   | 2     | 3/4            | 95.3               | 330.2            | 250.8            | 279.4            | 88.9            |
      USRBF   | 5517   | 4     | 5/8            | 95.3               | 330.2            | 250.8            | 279.4            | 88.9            | 54.0
      USRB    | 5520   | 2     | 7/8            | 114.3              | 387.4            | 295.3            | 333.4            | 111.1           |
      USRBF   | 5520   | 4     | 3/4            | 114.3              | 387.4            | 295.3            | 333.4            | 111.1           | 60.3
      USRB    | 5522   | 4     | 3/4            | 125.4              | 419.1            | 319.9            | 368.3            | 120.7           | 69.9
      USRB    | 5526   | 4     | 7/8            | 152.4              | 466.7            | 368.3            | 406.4            | 130.2           | 82.6
