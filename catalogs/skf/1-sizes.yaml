format: 1
tables:
  - id: stainless
    source: "One plant's storeroom descriptions"
    evidence: in use
    when: {form: stainless}
    keys: [bore]
    rows: |
      bore | shaft [bore] | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      107  | 1-7/16       | 1-7/8              | 4-11/16          | 5-1/4            | 1/2

  # 13/16 is left out, so that SY13/16TF is read as the far more common 1-3/16 in.
  - id: bores
    source: "SKF general catalog, and the sixteenths between its sizes"
    when: {form: [ball, other-ball, pressed, roller, metric-roller], series: {not: KF}}
    keys: [bore]
    rows: |
      bore    | shaft [bore]
      1/2     | 1/2
      9/16    | 9/16
      5/8     | 5/8
      11/16   | 11/16
      3/4     | 3/4
      7/8     | 7/8
      15/16   | 15/16
      1       | 1
      1-1/16  | 1-1/16
      1-1/8   | 1-1/8
      1-3/16  | 1-3/16
      1-1/4   | 1-1/4
      1-5/16  | 1-5/16
      1-3/8   | 1-3/8
      1-7/16  | 1-7/16
      1-1/2   | 1-1/2
      1-9/16  | 1-9/16
      1-5/8   | 1-5/8
      1-11/16 | 1-11/16
      1-3/4   | 1-3/4
      1-13/16 | 1-13/16
      1-7/8   | 1-7/8
      1-15/16 | 1-15/16
      2       | 2
      2-1/16  | 2-1/16
      2-1/8   | 2-1/8
      2-3/16  | 2-3/16
      2-1/4   | 2-1/4
      2-5/16  | 2-5/16
      2-3/8   | 2-3/8
      2-7/16  | 2-7/16
      2-1/2   | 2-1/2
      2-9/16  | 2-9/16
      2-5/8   | 2-5/8
      2-11/16 | 2-11/16
      2-3/4   | 2-3/4
      2-13/16 | 2-13/16
      2-7/8   | 2-7/8
      2-15/16 | 2-15/16
      3       | 3
      3-1/16  | 3-1/16
      3-1/8   | 3-1/8
      3-3/16  | 3-3/16
      3-1/4   | 3-1/4
      3-5/16  | 3-5/16
      3-3/8   | 3-3/8
      3-7/16  | 3-7/16
      3-1/2   | 3-1/2
      3-9/16  | 3-9/16
      3-5/8   | 3-5/8
      3-11/16 | 3-11/16
      3-3/4   | 3-3/4
      3-13/16 | 3-13/16
      3-7/8   | 3-7/8
      3-15/16 | 3-15/16
      4       | 4
      4-1/16  | 4-1/16
      4-1/8   | 4-1/8
      4-3/16  | 4-3/16
      4-1/4   | 4-1/4
      4-5/16  | 4-5/16
      4-3/8   | 4-3/8
      4-7/16  | 4-7/16
      4-1/2   | 4-1/2
      4-9/16  | 4-9/16
      4-5/8   | 4-5/8
      4-11/16 | 4-11/16
      4-3/4   | 4-3/4
      4-13/16 | 4-13/16
      4-7/8   | 4-7/8
      4-15/16 | 4-15/16
      5       | 5
      12      | 12mm
      15      | 15mm
      17      | 17mm
      20      | 20mm
      25      | 25mm
      30      | 30mm
      35      | 35mm
      40      | 40mm
      45      | 45mm
      50      | 50mm
      55      | 55mm
      60      | 60mm
      65      | 65mm
      70      | 70mm
      75      | 75mm
      80      | 80mm
      85      | 85mm
      90      | 90mm
      95      | 95mm
      100     | 100mm

  # A SAF block floats, and is fixed by adding a ring.
  - id: forms
    source: "SKF catalogs"
    keys: [form]
    rows: |
      form                           | element | roller_type | expansion | lock       | duty
      ball, other-ball, insert, bare | ball    |             | no        |            | standard
      pressed                        | ball    |             | no        |            | light
      metric-roller                  | roller  | spherical   |           | concentric |
      stainless                      | ball    |             | no        |            | standard
      roller                         | roller  | spherical   | yes       | set-screw  |
      split                          | roller  | spherical   | either    | adapter    |
