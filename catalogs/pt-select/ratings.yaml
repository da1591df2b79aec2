format: 1
# Sizes, ratings and seal limits, model-transcribed.
tables:
  - id: sizes
    source: nomenclature, and the dimension tables
    keys: [bore]
    rows: |
      bore     | size_code
      107      | 4
      111      | 5
      115      | 6
      203      | 7
      207, 208 | 8
      211, 215 | 9
      307, 308 | 10
      315      | 11
      407      | 12

  # Every unit is held by set screws in a collar, so the 15 % set screw derating applies to all.
  # The catalog does not exempt a press fit from it.
  - id: ratings
    source: Table 2
    keys: [size_code]
    gives: {slip_factor: 0.85, press_factor: 0.85}
    rows: |
      size_code | rating [lbf] | static_rating [lbf] | e    | x1   | y1   | x2   | y2
      4         | 20000        | 21360               | 0.27 | 1.00 | 2.49 | 0.67 | 3.71
      5         | 20500        | 23240               | 0.27 | 1.00 | 2.51 | 0.67 | 3.74
      6         | 21000        | 24710               | 0.25 | 1.00 | 2.69 | 0.67 | 4.00
      7         | 26200        | 30590               | 0.22 | 1.00 | 3.05 | 0.67 | 4.54
      8         | 38400        | 43870               | 0.26 | 1.00 | 2.62 | 0.67 | 3.90
      9         | 41000        | 48420               | 0.23 | 1.00 | 2.89 | 0.67 | 4.30
      10        | 64000        | 77880               | 0.24 | 1.00 | 2.76 | 0.67 | 4.11
      11        | 80000        | 98600               | 0.25 | 1.00 | 2.72 | 0.67 | 4.05
      12        | 99200        | 129440              | 0.26 | 1.00 | 2.61 | 0.67 | 3.88

  - id: speeds
    source: Table 2, speed limits
    keys: [size_code, seal]
    rows: |
      size_code | seal | max_rpm [rpm]
      4         | C    | 4040
      4         | T    | 3490
      5         | C    | 3820
      5         | T    | 3300
      6         | C    | 3540
      6         | T    | 3060
      7         | C    | 3150
      7         | T    | 2720
      8         | C    | 2670
      8         | T    | 2310
      9         | C    | 2420
      9         | T    | 2090
      10        | C    | 1980
      10        | T    | 1710
      11        | C    | 1760
      11        | T    | 1520
      12        | C    | 1600
      12        | T    | 1380

  # Outside this range the life needs a factor a3. The catalog states no limit for grease or seals.
  - id: temperatures
    source: life adjustment
    keys: [form]
    gives: {range_is_for_life: yes}
    rows: |
      form | min_temperature [F] | max_temperature [F]
      unit | -40                 | 275

  # The catalog has no seal guide. It recommends the triple lip against ingress, and no more.
  - id: seal-guide
    source: Rexnord PT Select catalog, seal types
    evidence: inferred
    keys: [seal]
    rows: |
      seal | seal_dust | seal_abrasive | seal_wet
      T    | 3         | 3             | 3

  - id: fits
    source: notes to the dimension tables
    keys: [form]
    rows: |
      form | bore_oversize [in] | grease_fitting
      unit | 0.001              | 1/8 in pipe thread
