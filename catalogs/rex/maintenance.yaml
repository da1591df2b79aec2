format: 1
# Mounting and lubrication data, and defect frequencies, model-transcribed.
tables:
  - id: shaft-bands
    source: D-47, shaft tolerance table
    when: {form: [unit, take-up]}
    keys: [bore]
    rows: |
      shaft_band | bore
      to 1.5 in  | 012, 015, 100, 102, 103, 104, 107, 108, 025MM, 030MM, 035MM
      to 2 in    | 111, 112, 115, 200, 040MM, 045MM, 050MM
      to 2.5 in  | 203, 204, 206, 207, 208, 055MM, 060MM
      to 3 in    | 211, 212, 215, 300, 065MM, 070MM, 075MM
      to 4 in    | 303, 307, 308, 311, 315, 400, 080MM, 085MM, 090MM, 100MM
      to 5 in    | 403, 407, 408, 415, 500, 110MM, 115MM, 125MM
      to 6 in    | 503, 507, 515, 600, 130MM, 135MM, 140MM, 150MM
      to 7 in    | 607, 615, 700, 160MM, 170MM

  - id: collar-shafts
    source: D-47, shaft tolerance table
    when: {form: [unit, take-up], series: [2, 3, 5]}
    keys: [shaft_band]
    rows: |
      shaft_band | shaft_undersize [in] | shaft_undersize_severe [in] | press_fit_min [in] | press_fit_max [in]
      to 1.5 in  | 0.002                | 0.001                       | 0.0005             | 0.0015
      to 2 in    | 0.003                | 0.001                       | 0.0005             | 0.0015
      to 2.5 in  | 0.003                | 0.001                       | 0.0010             | 0.0020
      to 3 in    | 0.004                | 0.001                       | 0.0010             | 0.0020
      to 4 in    | 0.004                | 0.001                       | 0.0015             | 0.0025
      to 5 in    | 0.005                | 0.0015                      | 0.0020             | 0.0030
      to 6 in    | 0.005                | 0.0015                      | 0.0025             | 0.0035
      to 7 in    | 0.006                | 0.0015                      | 0.0030             | 0.0040
    errata:
      - row: "every row"
        column: shaft_undersize
        printed: "+.000002 and the like"
        value: "+.000 to -.002"
        why: The two limits of each tolerance have run together.

  - id: adapter-shafts
    source: D-47, shaft tolerance table
    when: {form: [unit, take-up], series: 9}
    keys: [shaft_band]
    rows: |
      shaft_band | shaft_undersize [in]
      to 2 in    | 0.003
      to 2.5 in  | 0.003
      to 3 in    | 0.004
      to 4 in    | 0.004
      to 5 in    | 0.005
      to 6 in    | 0.005
      to 7 in    | 0.006

  - id: set-screws
    source: D-62, set screw torque table
    when: {form: [unit, take-up], series: [2, 3, 5]}
    keys: [size_code]
    rows: |
      size_code      | screw_size [in] | screw_torque [in-lbf]
      2, 3           | 5/16            | 125
      4, 5, 6        | 3/8             | 225
      7              | 7/16            | 325
      8, 9, 10       | 1/2             | 475
      11, 12, 13, 14 | 5/8             | 1150
      15, 16         | 3/4             | 1600

  - id: adapter-nut
    source: D-62, adapter bearings
    when: {form: [unit, take-up]}
    keys: [series]
    rows: |
      series | nut_tightening
      9      | 1/2 to 3/4 turn after the sleeve grips; retighten after a few days

  - id: clearance
    source: D-45, adjustment table
    when: {form: [unit, take-up]}
    keys: [size_code]
    rows: |
      size_code  | clearance_min [in] | clearance_max [in] | high_speed [rpm]
      2, 3, 4    | 0.007              | 0.012              | 2000
      5, 6       | 0.007              | 0.012              | 1500
      7, 8, 9    | 0.010              | 0.017              | 1250
      10, 11     | 0.010              | 0.017              | 1000
      12, 13     | 0.010              | 0.020              | 750
      14, 15, 16 | 0.015              | 0.025              | 500

  - id: grease
    source: D-63, standard grease
    when: {form: [unit, take-up]}
    keys: [housing]
    rows: |
      housing | grease
      D       | NLGI 2 lithium complex; shipped without grease
      *       | NLGI 2 lithium complex

  - id: grease-amounts
    source: D-64, lubrication table
    when: {form: [unit, take-up]}
    keys: [size_code]
    rows: |
      size_code | grease_fill [oz] | grease_charge [oz]
      2         | 0.4              | 0.1
      3         | 0.5              | 0.1
      4         | 0.6              | 0.1
      5         | 0.8              | 0.2
      6         | 0.9              | 0.2
      7         | 1.1              | 0.2
      8         | 1.5              | 0.3
      9         | 2.8              | 0.5
      10        | 3.7              | 0.6
      11        | 6.9              | 1.1
      12        | 8.4              | 1.5
      13        | 14.3             | 2.5
      14        | 22.1             | 4.0
      15        | 25.3             | 4.5
      16        | 33.0             | 6.0

  - id: grease-intervals
    source: D-64, lubrication table
    when: {form: [unit, take-up]}
    keys: [size_code]
    rows: |
      size_code      | grease_interval
      2, 3, 4        | 12 at 100 rpm, 8 at 300, 5 at 500, 2 at 1000, 1 at 1750, 1/2 at 3000
      5, 6, 7, 8, 9  | 8 at 100 rpm, 5 at 300, 3 at 500, 1 at 1000, 1/2 at 1750
      10, 11, 12     | 6 at 100 rpm, 4 at 300, 2 at 500, 1 at 1000, 1/2 at 1750
      13, 14, 15, 16 | 4 at 100 rpm, 2 at 300, 1 at 500, 1/2 at 1000

  - id: defect-frequencies
    source: D-57, defect frequency constants
    when: {form: [unit, take-up, bearing-kit]}
    keys: [size_code]
    gives: {roller_frequency_basis: twice-spin}
    rows: |
      size_code | outer_frequency [Hz/rpm] | inner_frequency [Hz/rpm] | roller_frequency [Hz/rpm] | cage_frequency [Hz/rpm]
      2         | 0.0865                   | 0.1135                   | 0.1150                    | 0.0072
      3         | 0.0940                   | 0.1226                   | 0.1185                    | 0.0072
      4         | 0.0945                   | 0.1222                   | 0.1233                    | 0.0073
      5         | 0.1024                   | 0.1309                   | 0.1290                    | 0.0073
      6         | 0.1182                   | 0.1484                   | 0.1402                    | 0.0074
      7         | 0.1192                   | 0.1475                   | 0.1499                    | 0.0074
      8         | 0.1186                   | 0.1480                   | 0.1442                    | 0.0074
      9         | 0.1183                   | 0.1483                   | 0.1412                    | 0.0074
      10        | 0.1345                   | 0.1655                   | 0.1543                    | 0.0075
      11        | 0.1167                   | 0.1499                   | 0.1278                    | 0.0073
      12        | 0.1238                   | 0.1595                   | 0.1269                    | 0.0073
      13        | 0.1158                   | 0.1509                   | 0.1212                    | 0.0072
      14        | 0.1080                   | 0.1420                   | 0.1171                    | 0.0072
      15        | 0.1158                   | 0.1509                   | 0.1213                    | 0.0072
      16        | 0.1162                   | 0.1505                   | 0.1248                    | 0.0073
