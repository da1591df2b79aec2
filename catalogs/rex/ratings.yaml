format: 1
# Load ratings, thrust formulas and seal limits, model-transcribed.
tables:
  - id: ratings
    source: D-56, radial load rating table
    when: {form: [unit, take-up, bearing-kit]}
    keys: [size_code]
    rows: |
      size_code | rating [lbf] | static_rating [lbf]
      2         | 8600         | 9100
      3         | 12400        | 14200
      4         | 13800        | 16000
      5         | 17500        | 21300
      6         | 20300        | 26200
      7         | 23600        | 31800
      8         | 28100        | 37500
      9         | 40600        | 55700
      10        | 51100        | 75200
      11        | 89600        | 127500
      12        | 101300       | 144800
      13        | 133800       | 221700
      14        | 171500       | 282400
      15        | 184500       | 310600
      16        | 210800       | 361500

  # The catalog says "up to"; its worked examples take the full reduction.
  - id: slip-fit
    source: D-56, derating for a slide fit
    when: {form: [unit, take-up, bearing-kit]}
    keys: [series]
    rows: |
      series | slip_factor
      2      | 0.85
      3      | 0.90
      5      | 0.95
      9      | 1

  - id: thrust
    source: D-50, thrust table
    when: {form: [unit, take-up, bearing-kit]}
    keys: [size_code]
    rows: |
      size_code          | e    | x1 | y1   | x2   | y2   | formula1 | formula2 | most_thrust_share | pure_thrust_factor
      2, 3, 4, 5         | 0.46 | 1  | 1.47 | 0.67 | 2.2  | 9        | 10       |                   | 2.2
      6, 7, 8, 9, 10, 11 | 0.39 | 1  | 1.75 | 0.67 | 2.6  | 11       | 12       | 0.60              | 2.6
      12, 13, 14, 15, 16 | 0.33 | 1  | 2.00 | 0.67 | 3.00 | 13       | 14       | 0.50              |

  - id: seal-speeds
    source: D-58, seal speed limit table
    when: {form: [unit, take-up]}
    keys: [size_code, seal]
    rows: |
      size_code | seal | max_rpm [rpm]
      2         | Z, K | 4500
      2         | M    | 4400
      3         | Z, K | 4000
      3         | M    | 3700
      4         | Z, K | 3600
      4         | M    | 3300
      5         | Z, K | 3100
      5         | M    | 2800
      6         | Z, K | 2800
      6         | M    | 2500
      7         | Z, K | 2500
      7         | M    | 2200
      8         | Z, K | 2300
      8         | M    | 2000
      9         | Z, K | 1900
      9         | M    | 1700
      10        | Z, K | 1700
      10        | M    | 1400
      11        | Z, K | 1400
      11        | M    | 1200
      12        | Z    | 1300
      12        | M    | 1100
      13        | Z    | 1100
      13        | M    | 1000
      14        | Z    | 1000
      14        | M    | 900
      15        | Z    | 900
      15        | M    | 800
      16        | Z    | 800
      16        | M    | 700
    errata:
      - row: "2 to 11, K"
        column: max_rpm
        printed: "no speed limit, on D-59"
        value: "as the Z seal"
        why: The table on D-58 prints a limit for every size that the K seal is made in.

  - id: seal-temperatures
    source: D-59, seal design limits
    when: {form: [unit, take-up]}
    keys: [seal]
    rows: |
      seal | min_temperature [F] | max_temperature [F]
      K, M | -40                 | 250

  # Each score is the lowest of the guide's rows for that condition. Dust: fine. The row for
  # very fine abrasives rules Z out, but dust need not be one, so the life method only says so.
  # Abrasive: every grade, and caking. Wet: splash, rain and saturated air. Washdown: pressure wash.
  # Fibres: short and long.
  - id: seal-guide
    source: D-58, seal rating guide
    when: {form: [unit, take-up]}
    keys: [seal]
    rows: |
      seal | seal_dust | seal_abrasive | seal_wet | seal_washdown | seal_fibres | seal_chemicals | seal_vertical
      Z    | 1         | 0             | 1        | 0             | 1           | 1              | ?
      K    | 3         | 3             | 3        | 1             | 3           | 1              | 3
      M    | 4         | 3             | 4        | 4             | 2           | 1              | 4
    errata:
      - row: "Z"
        column: seal_vertical
        printed: ""
        why: The cell for a vertical shaft is lost.

  # The guide's four rows: occasional mild, occasional severe, continuous mild, continuous severe.
  - id: seal-shock-guide
    source: D-58, seal rating guide
    when: {form: [unit, take-up]}
    keys: [seal]
    rows: |
      seal | seal_occasional_mild_shock | seal_occasional_shock | seal_mild_vibration | seal_vibration
      Z    | 3                          | 2                     | 1                   | 0
      K    | 4                          | 4                     | 4                   | 4
      M    | 4                          | 4                     | 3                   | 3

  # The example puts a ZB2211 on a mixer's vertical shaft, so the lost score is not 0.
  - id: seal-on-vertical-shaft
    source: Rex catalog, application example of a mixing tub
    evidence: inferred
    when: {form: [unit, take-up]}
    keys: [seal]
    rows: |
      seal | least_seal_vertical
      Z    | 1

  - id: standard-grease-range
    source: D-63, special grease applications
    keys: [form]
    rows: |
      form                       | lowest_normal_temperature [F] | normal_temperature [F]
      unit, take-up, bearing-kit | 0                             | 200

  - id: later-series-speeds
    source: a distributor's interchange index (TSB_Xchange)
    evidence: in use
    when: {form: unit}
    keys: [series]
    rows: |
      series | max_rpm [rpm]
      6      | ?
    errata:
      - {row: "6", column: max_rpm, printed: no figure, why: The 6000 series is later than the catalog.}
