format: 1
tables:
  - id: bores
    source: "A distributor's product data, with the sizes between its own"
    evidence: in use
    keys: [bore]
    rows: |
      bore | shaft [bore]
      08   | 1/2
      09   | 9/16
      10   | 5/8
      11   | 11/16
      12   | 3/4
      13   | 13/16
      14   | 7/8
      15   | 15/16
      16   | 1
      17   | 1-1/16
      18   | 1-1/8
      19   | 1-3/16
      20   | 1-1/4
      21   | 1-5/16
      22   | 1-3/8
      23   | 1-7/16
      24   | 1-1/2
      25   | 1-9/16
      26   | 1-5/8
      27   | 1-11/16
      28   | 1-3/4
      29   | 1-13/16
      30   | 1-7/8
      31   | 1-15/16
      32   | 2
      33   | 2-1/16
      34   | 2-1/8
      35   | 2-3/16
      36   | 2-1/4
      37   | 2-5/16
      38   | 2-3/8
      39   | 2-7/16
      40   | 2-1/2
      41   | 2-9/16
      42   | 2-5/8
      43   | 2-11/16
      44   | 2-3/4
      45   | 2-13/16
      46   | 2-7/8
      47   | 2-15/16
      48   | 3
      49   | 3-1/16
      50   | 3-1/8
      51   | 3-3/16
      52   | 3-1/4
      53   | 3-5/16
      54   | 3-3/8
      55   | 3-7/16
      56   | 3-1/2
      57   | 3-9/16
      58   | 3-5/8
      59   | 3-11/16
      60   | 3-3/4
      61   | 3-13/16
      62   | 3-7/8
      63   | 3-15/16
      64   | 4
      65   | 4-1/16
      66   | 4-1/8
      67   | 4-3/16
      68   | 4-1/4
      69   | 4-5/16
      70   | 4-3/8
      71   | 4-7/16
      72   | 4-1/2
      73   | 4-9/16
      74   | 4-5/8
      75   | 4-11/16
      76   | 4-3/4
      77   | 4-13/16
      78   | 4-7/8
      79   | 4-15/16
      80   | 5
      83   | 5-3/16
      87   | 5-7/16
      95   | 5-15/16
      96   | 6
      103  | 6-7/16
      104  | 6-1/2
      111  | 6-15/16
      112  | 7
      115  | 7-3/16
      120  | 7-1/2
      127  | 7-15/16
      128  | 8
      M17  | 17mm
      M20  | 20mm
      M25  | 25mm
      M30  | 30mm
      M35  | 35mm
      M40  | 40mm
      M45  | 45mm
      M50  | 50mm
      M55  | 55mm
      M60  | 60mm
      M65  | 65mm
      M70  | 70mm
      M75  | 75mm
      M80  | 80mm
      M85  | 85mm
      M90  | 90mm
      M95  | 95mm
      M100 | 100mm
      M105 | 105mm
      M110 | 110mm
      M115 | 115mm
      M120 | 120mm
      M125 | 125mm
      M130 | 130mm
      M135 | 135mm
      M140 | 140mm

  - id: elements
    source: "A distributor's product data"
    evidence: in use
    keys: [form]
    rows: |
      form             | element | roller_type | kind
      ball, other-ball | ball    |             |
      insert           | ball    |             | insert
      roller, split    | roller  | spherical   |

  - id: ball-pillow-blocks
    source: "A distributor's product data"
    evidence: in use
    when: {housing: P3, series: U2}
    keys: [bore, small_insert]
    rows: &ball_pillow_blocks |
      bore | small_insert | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      10   | -            | 1-3/16             | 3-1/2            | 3-1/2            | 4-5/8            | 1-5/16          | 2-11/32
      12   | -            | 1-5/16             | 3-7/8            | 3-7/8            | 5-1/8            | 1-7/16          | 2-19/32
      16   | -            | 1-7/16             | 4                | 4                | 5-3/8            | 1-23/64         | 2-7/8
      19   | -            | 1-11/16            | 4-5/8            | 4-5/8            | 6-5/16           | 1-5/8           | 3-5/16
      20   | E            | 1-11/16            | 4-5/8            | 4-5/8            | 6-5/16           | 1-5/8           | 3-5/16
      20   | -            | 1-7/8              | 4-15/16          | 4-15/16          | 6-3/8            | 1-3/4           | 3-11/16
      23   | -            | 1-7/8              | 4-15/16          | 4-15/16          | 6-3/8            | 1-3/4           | 3-11/16
      24   | -            | 2                  | 5-3/8            | 5-3/8            | 7-1/16           | 1-7/8           | 4
      27   | -            | 2-1/8              | 5-11/16          | 5-11/16          | 7-1/4            | 2               | 4-5/16
      31   | -            | 2-1/4              | 6-3/16           | 6-3/16           | 7-7/8            | 2-1/8           | 4-1/2
      32   | E            | 2-1/4              | 6-3/16           | 6-3/16           | 7-7/8            | 2-1/8           | 4-1/2
      32   | -            | 2-1/2              | 6-29/32          | 6-29/32          | 8-7/8            | 2-5/16          | 5
      35   | -            | 2-1/2              | 6-29/32          | 6-29/32          | 8-7/8            | 2-5/16          | 5
      39   | -            | 2-11/16            | 7-1/2            | 7-1/2            | 9-1/2            | 2-3/8           | 5-3/8
      43   | -            | 3                  | 8-1/8            | 8-1/8            | 10-1/2           | 2-7/8           | 6
      47   | -            | 3-1/4              | 8-7/8            | 8-7/8            | 11-3/4           | 3-1/4           | 6-1/2
      55   | -            | 3-3/4              | 10               | 10               | 13               | 3-1/2           | 7-7/16

  - id: ball-pillow-blocks-other-locks
    source: "A distributor's product data, for the U series in the same housing"
    evidence: inferred
    when: {housing: P3, series: [Y2, S2, W2]}
    keys: [bore, small_insert]
    rows: *ball_pillow_blocks

  - id: ball-pillow-blocks-other-bores
    source: "A distributor's product data, for another bore of the same insert"
    evidence: inferred
    when: {housing: P3, series: [U2, Y2, S2, W2], small_insert: ""}
    keys: [bore]
    rows: |
      bore        | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      08, 11, M17 | 1-3/16             | 3-1/2            | 3-1/2            | 4-5/8            | 1-5/16          | 2-11/32
      M20         | 1-5/16             | 3-7/8            | 3-7/8            | 5-1/8            | 1-7/16          | 2-19/32
      14, 15, M25 | 1-7/16             | 4                | 4                | 5-3/8            | 1-23/64         | 2-7/8
      17, 18, M30 | 1-11/16            | 4-5/8            | 4-5/8            | 6-5/16           | 1-5/8           | 3-5/16
      21, 22, M35 | 1-7/8              | 4-15/16          | 4-15/16          | 6-3/8            | 1-3/4           | 3-11/16
      25, M40     | 2                  | 5-3/8            | 5-3/8            | 7-1/16           | 1-7/8           | 4
      26, 28, M45 | 2-1/8              | 5-11/16          | 5-11/16          | 7-1/4            | 2               | 4-5/16
      29, 30, M50 | 2-1/4              | 6-3/16           | 6-3/16           | 7-7/8            | 2-1/8           | 4-1/2
      34, M55     | 2-1/2              | 6-29/32          | 6-29/32          | 8-7/8            | 2-5/16          | 5
      36, 38, M60 | 2-11/16            | 7-1/2            | 7-1/2            | 9-1/2            | 2-3/8           | 5-3/8

  # The source states no basis. One million revolutions is taken, as most of these ratings are near FYH's for that.
  - id: ball-ratings
    source: "A distributor's product data"
    evidence: in use
    when: {housing: P3, series: U2}
    keys: [bore, small_insert]
    gives: {rating_basis: one-million}
    rows: &ball_ratings |
      bore | small_insert | rating [lbf] | max_rpm [rpm]
      10   | -            | 2360         | 12000
      12   | -            | 2870         | 10000
      16   | -            | 3150         | 9600
      19   | -            | 4390         | 8000
      20   | E            | 4390         | 8000
      20   | -            | 5810         | 6850
      23   | -            | 5810         | 6850
      24   | -            | 7330         | 6000
      27   | -            | 7370         | 5330
      31   | -            | 7920         | 4800
      32   | E            | 7920         | 4800
      32   | -            | 9800         | 4360
      35   | -            | 9800         | 4360
      39   | -            | 11840        | 4000
      43   | -            | 12920        | 3850
      47   | -            | 15080        | 3300
      55   | -            | 18850        | 2950

  - id: ball-ratings-other-housings
    source: "A distributor's product data, for the pillow block with the same insert"
    evidence: inferred
    when: {form: ball, series: [U2, Y2]}
    keys: [bore, small_insert]
    gives: {rating_basis: one-million}
    rows: *ball_ratings

  - id: pillow-blocks
    source: "A distributor's product data"
    evidence: in use
    when: {series: B224, housing: P}
    keys: [bore, four_bolt]
    rows: &pillow_blocks |
      bore | four_bolt | bolts | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      23   | -         | 2     | 1-7/8              | 5                | 5                | 6-9/16           | 2-1/4           | 3-11/16
      27   | -         | 2     | 2-1/8              | 5-1/2            | 5-1/2            | 7-1/8            | 2-1/2           | 4-1/4
      31   | -         | 2     | 2-1/4              | 6-1/4            | 6-1/4            | 8-1/8            | 2-1/2           | 4-9/16
      35   | -         | 2     | 2-1/2              | 6-3/4            | 6-3/4            | 8-5/8            | 2-9/16          | 5
      39   | -         | 2     | 2-3/4              | 7-1/8            | 7-1/8            | 9-1/8            | 2-11/16         | 5-1/2
      39   | F         | 4     | 2-3/4              | 7-1/8            | 7-1/8            | 9-1/4            | 3-3/8           | 5-1/2
      47   | -         | 2     | 3-1/4              | 8-1/8            | 8-1/8            | 10-7/16          | 3-3/16          | 6-7/16
      47   | F         | 4     | 3-1/4              | 8-1/8            | 8-1/8            | 10-7/16          | 3-3/4           | 6-7/16
      51   | -         | 2     | 3-3/4              | 10               | 10               | 13               | 3-7/16          | 7-1/2
      51   | F         | 4     | 3-3/4              | 10               | 10               | 13               | 4-1/8           | 7-1/2
      64   | -         | 2     | 4-1/4              | 11-3/4           | 11-3/4           | 15-1/4           | 4-3/16          | 8-1/2
      64   | F         | 4     | 4-1/4              | 12-1/2           | 12-1/2           | 15-1/4           | 4-1/2           | 8-1/2

  # P-B22639FH is sold with the footprint of P-B22439FH, so the lock is taken not to change the housing.
  - id: pillow-blocks-of-kin
    source: "A distributor's product data, for the fixed B22400 unit of the same bore"
    evidence: inferred
    when: {form: roller, housing: [P, PE]}
    keys: [bore, four_bolt]
    rows: *pillow_blocks

  - id: pillow-blocks-other-bores
    source: "A distributor's product data, for another bore of the same insert"
    evidence: inferred
    when: {form: roller, housing: [P, PE]}
    keys: [bore, four_bolt]
    rows: |
      bore       | four_bolt | bolts | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      24         | -         | 2     | 1-7/8              | 5                | 5                | 6-9/16           | 2-1/4           | 3-11/16
      28         | -         | 2     | 2-1/8              | 5-1/2            | 5-1/2            | 7-1/8            | 2-1/2           | 4-1/4
      32         | -         | 2     | 2-1/4              | 6-1/4            | 6-1/4            | 8-1/8            | 2-1/2           | 4-9/16
      40         | -         | 2     | 2-3/4              | 7-1/8            | 7-1/8            | 9-1/8            | 2-11/16         | 5-1/2
      40         | F         | 4     | 2-3/4              | 7-1/8            | 7-1/8            | 9-1/4            | 3-3/8           | 5-1/2
      43, 44, 48 | -         | 2     | 3-1/4              | 8-1/8            | 8-1/8            | 10-7/16          | 3-3/16          | 6-7/16
      43, 44, 48 | F         | 4     | 3-1/4              | 8-1/8            | 8-1/8            | 10-7/16          | 3-3/4           | 6-7/16
      55, 56     | -         | 2     | 3-3/4              | 10               | 10               | 13               | 3-7/16          | 7-1/2
      55, 56     | F         | 4     | 3-3/4              | 10               | 10               | 13               | 4-1/8           | 7-1/2
      59, 63     | -         | 2     | 4-1/4              | 11-3/4           | 11-3/4           | 15-1/4           | 4-3/16          | 8-1/2
      59, 63     | F         | 4     | 4-1/4              | 12-1/2           | 12-1/2           | 15-1/4           | 4-1/2           | 8-1/2

  - id: type-e-pillow-blocks
    source: "A distributor's product data"
    evidence: in use
    when: {series: B224, housing: EP}
    keys: [bore, four_bolt]
    rows: &type_e_pillow_blocks |
      bore | four_bolt | bolts | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      23   | -         | 2     | 1-7/8              | 4-3/4            | 6                | 7-3/8            | 2-1/4           | 3-7/8
      27   | -         | 2     | 2-1/8              | 5-1/4            | 6-1/2            | 7-7/8            | 2-1/2           | 4-3/8
      31   | -         | 2     | 2-1/4              | 6-1/16           | 7-1/4            | 8-7/8            | 2-1/2           | 4-9/16
      35   | -         | 2     | 2-1/2              | 6-9/16           | 8                | 9-5/8            | 2-9/16          | 5
      39   | -         | 2     | 2-3/4              | 6-15/16          | 8-3/4            | 10-1/2           | 2-11/16         | 5-1/2
      39   | F         | 4     | 2-3/4              | 6-15/16          | 8-3/4            | 10-1/2           | 3-5/8           | 5-1/2
      47   | -         | 2     | 3-1/8              | 7-13/16          | 9-3/4            | 11-13/16         | 3-3/16          | 6-5/16
      47   | F         | 4     | 3-1/8              | 7-13/16          | 9-7/8            | 11-13/16         | 4-1/4           | 6-5/16
      55   | -         | 2     | 3-3/4              | 9-5/16           | 11-5/16          | 13-13/16         | 3-1/2           | 7-1/2
      55   | F         | 4     | 3-3/4              | 9-5/16           | 11-5/16          | 13-13/16         | 4-3/4           | 7-1/2
      63   | F         | 4     | 4-1/4              | 11-7/8           | 13               | 15-1/4           | 4-1/2           | 8-1/2

  - id: type-e-pillow-blocks-of-kin
    source: "A distributor's product data, for the fixed B22400 unit of the same bore"
    evidence: inferred
    when: {form: roller, housing: [EP, EPE]}
    keys: [bore, four_bolt]
    rows: *type_e_pillow_blocks

  # A Type E pillow block for 1-1/2, 1-3/4 or 2 in may have the next larger housing, so those are left out.
  - id: type-e-pillow-blocks-other-bores
    source: "A distributor's product data, for another bore of the same insert"
    evidence: inferred
    when: {form: roller, housing: [EP, EPE]}
    keys: [bore, four_bolt]
    rows: |
      bore       | four_bolt | bolts | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | base_width [in] | overall_height [in]
      40         | -         | 2     | 2-3/4              | 6-15/16          | 8-3/4            | 10-1/2           | 2-11/16         | 5-1/2
      40         | F         | 4     | 2-3/4              | 6-15/16          | 8-3/4            | 10-1/2           | 3-5/8           | 5-1/2
      43, 44, 48 | -         | 2     | 3-1/8              | 7-13/16          | 9-3/4            | 11-13/16         | 3-3/16          | 6-5/16
      43, 44, 48 | F         | 4     | 3-1/8              | 7-13/16          | 9-7/8            | 11-13/16         | 4-1/4           | 6-5/16
      56         | -         | 2     | 3-3/4              | 9-5/16           | 11-5/16          | 13-13/16         | 3-1/2           | 7-1/2
      56         | F         | 4     | 3-3/4              | 9-5/16           | 11-5/16          | 13-13/16         | 4-3/4           | 7-1/2
      59, 64     | F         | 4     | 4-1/4              | 11-7/8           | 13               | 15-1/4           | 4-1/2           | 8-1/2

  - id: flanges
    source: "A distributor's product data"
    evidence: in use
    when: {series: B224, housing: F}
    keys: [bore]
    rows: &flanges |
      bore | bolts | bolt_circle [in]
      23   | 3     | 5
      27   | 4     | 5-1/2
      31   | 4     | 5-3/4
      35   | 4     | 6-3/8
      39   | 4     | 6-3/4
      47   | 4     | 7-7/8
      55   | 4     | 9-1/2
      63   | 4     | 10-3/4

  - id: flanges-of-kin
    source: "A distributor's product data, for the fixed B22400 unit of the same bore"
    evidence: inferred
    when: {form: roller, housing: [F, FE]}
    keys: [bore]
    rows: *flanges

  - id: flanges-other-bores
    source: "A distributor's product data, for another bore of the same insert"
    evidence: inferred
    when: {form: roller, housing: [F, FE]}
    keys: [bore]
    rows: |
      bore       | bolts | bolt_circle [in]
      24         | 3     | 5
      28         | 4     | 5-1/2
      32         | 4     | 5-3/4
      40         | 4     | 6-3/4
      43, 44, 48 | 4     | 7-7/8
      51, 56     | 4     | 9-1/2
      59, 64     | 4     | 10-3/4

  - id: piloted-flanges
    source: "A distributor's product data"
    evidence: in use
    when: {series: B224, housing: FC}
    keys: [bore]
    rows: &piloted_flanges |
      bore | bolts | bolt_circle [in]
      23   | 4     | 4-3/8
      28   | 4     | 5-1/8
      31   | 4     | 5-3/8
      35   | 4     | 6
      39   | 4     | 6-1/2
      47   | 4     | 7-1/2
      55   | 4     | 8-5/8
      63   | 4     | 9-3/8

  - id: piloted-flanges-of-kin
    source: "A distributor's product data, for the fixed B22400 unit of the same bore"
    evidence: inferred
    when: {form: roller, housing: [FC, FCE]}
    keys: [bore]
    rows: *piloted_flanges

  - id: piloted-flanges-other-bores
    source: "A distributor's product data, for another bore of the same insert"
    evidence: inferred
    when: {form: roller, housing: [FC, FCE]}
    keys: [bore]
    rows: |
      bore       | bolts | bolt_circle [in]
      24         | 4     | 4-3/8
      27         | 4     | 5-1/8
      32         | 4     | 5-3/8
      40         | 4     | 6-1/2
      43, 44, 48 | 4     | 7-1/2
      51, 56     | 4     | 8-5/8
      59, 64     | 4     | 9-3/8

  # The source does not say how many revolutions these ratings are for, so they are shown but not compared.
  - id: roller-ratings
    source: "A distributor's product data"
    evidence: in use
    when: {series: B224}
    keys: [bore]
    rows: |
      bore   | rating [lbf] | max_rpm [rpm]
      23     | 17800        | 3600
      27, 28 | 24700        | 3100
      31     | 25900        | 2800
      35     | 32500        | 2500
      39     | 38300        | 2300
      47     | 51100        | 1950
      51, 55 | 62300        | 1650
      63, 64 | 96500        | 1400

  - id: two-bolt-bases
    source: "Motion Industries product list"
    evidence: in use
    when: {form: ball}
    keys: [housing]
    rows: |
      housing | bolts
      P, PE   | 2

  - id: articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: ball, small_insert: "", mark: ""}
    keys: [housing, series, bore, seal]
    rows: |
      housing | series | bore | seal | article
      PE      | U3     | 23   | -    | 10433881

  - id: insert-articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: insert, small_insert: ""}
    keys: [series, bore, seal]
    rows: |
      series | bore | seal | article
      UG2    | 24   | NL   | 10429322

  - id: other-articles
    source: "Motion Industries product list"
    evidence: in use
    when: {form: other-ball, small_insert: ""}
    keys: [housing, series, bore, seal]
    rows: |
      housing | series | bore | seal | article
      FX3     | CL2    | 23   | N    | 10410664
