format: 1
# These figures are for the plain units. A mark such as HT or CXU may change the seal and the grease, so a marked unit
# gets no speed, temperature or seal score. CR changes the housing too, so it gets no rating either.
tables:
  - id: ratings
    source: Table 4
    when: {mark: {not: [CR]}}
    keys: [series]
    rows: |
      series | rating [lbf] | static_rating [lbf] | axial_load_factor | thrust_rating [lbf]
      2-012  | 2611         | 1444                | 0.7056            | ?
      2-015  | 2801         | 1651                | 0.7840            | ?
      2-13   | 4381         | 2567                | 1.2996            | ?
      2-17   | 5782         | 3493                | 1.7424            | 1709
      2-19   | 7340         | 4467                | 2.2500            | 2254
      2-111  | 7901         | 5139                | 2.5000            | 2350
      2-115  | 7889         | 5216                | 2.5000            | 2350
      2-23   | 9752         | 6601                | 3.1360            | 2886
      2-27   | 11789        | 8150                | 3.9690            | 4105
      2-211  | 13971        | 10063               | 4.7610            | 4503
      2-215  | 14839        | 11224               | 5.2371            | 5207
      2-33   | 17412        | 13174               | 6.1875            | 6032
      2-37   | 18681        | 14496               | 6.6924            | 7474
      2-38   | 21566        | 16301               | 7.7440            | 7839
      2-43   | 29905        | 23553               | 11.2360           | 11097
      3-47   | 37482        | 33267               | 15.6250           | 16697
    errata:
      - {row: 2-115, column: axial_load_factor, printed: 2 5000, value: "2.5000", why: The decimal point is lost.}
      - {row: 2-23, column: axial_load_factor, printed: "3.3160", value: "3.1360", doubtful: yes,
         why: "In every other row this is the number of balls times the square of their diameter, and Table 16 gives 10 balls of 0.56 in."}
      - {row: 2-012, column: thrust_rating, printed: "741", why: "The three smallest series share two figures, which fall with size."}
      - {row: 2-015, column: thrust_rating, printed: "490", why: "The three smallest series share two figures, which fall with size."}
      - {row: 2-13, column: thrust_rating, printed: (blank), why: "The three smallest series share two figures, which fall with size."}
      - {row: 2-115, column: rating, printed: "7889", value: "7889",
         why: "It is below the 7901 of the smaller 2-111, but the loads of Table 5 confirm both."}

  - id: pitch-diameters
    source: Table 16
    keys: [series]
    rows: |
      series | pitch_diameter [in]
      2-012  | 1.345
      2-015  | 1.544
      2-13   | 1.812
      2-17   | 2.115
      2-19   | 2.362
      2-111  | 2.596
      2-115  | 2.763
      2-23   | 3.051
      2-27   | 3.356
      2-211  | 3.846
      2-215  | 4.045
      2-33   | 4.362
      2-37   | 4.627
      2-38   | 4.922
      2-43   | 5.808
      3-47   | 7.087

  # Two figures, 741 and 490, are left for these three series. The lower one bounds all three.
  - id: thrust-bounds
    source: Sealmaster engineering catalog, Table 4
    evidence: inferred
    keys: [series]
    rows: |
      series             | least_thrust_rating [lbf]
      2-012, 2-015, 2-13 | 490

  # At low speed Table 5 stops following the life formula and repeats one load: the most that it allows.
  - id: load-caps
    source: Table 5, 50 rpm column
    when: {mark: {not: [CR]}}
    keys: [series]
    rows: |
      series | load_cap [lbf] | long_life_load_cap [lbf]
      2-012  | 619            | 583
      2-015  | 664            | 625
      2-13   | 1039           | 978
      2-17   | 1290           | 1290
      2-19   | 1638           | 1638
      2-111  | 1763           | 1763
      2-115  | 1760           | 1760
      2-23   | 2176           | 2176
      2-27   | 2631           | 2631
      2-211  | 3118           | 3118
      2-215  | 3311           | 3311
      2-33   | 3885           | 3885
      2-37   | 3975           | 3975
      2-38   | 4812           | 4812
      2-43   | 6673           | 6673
      3-47   | 7975           | 7975
    errata:
      - {row: "2-015, 2-13", column: load at 8000 rpm, printed: the loads of 7500 rpm, value: the life formula,
         why: The column repeats its neighbour and is 2 % high.}
      - {row: 2-23, column: load at 3500 and 4500 rpm, printed: the loads of 3000 and 3500 rpm, value: the life formula,
         why: Both columns hold the loads of a lower speed and are 5 to 9 % high.}
      - {row: 2-211, column: "load at 50 rpm, 100,000 h", printed: "2029", value: "2087", why: The life formula gives it.}
      - {row: 2-33, column: "load at 2000 rpm, 50,000 h", printed: "985", value: "958", why: The life formula gives it.}
      - {row: 2-38, column: "load at 500 rpm, 30,000 h", printed: "2334", value: "2234", why: The life formula gives it.}

  - id: contact-seal-speeds
    source: Table 10
    when: {seal: C, mark: ""}
    keys: [series]
    rows: |
      series | max_rpm [rpm]
      2-012  | 6450
      2-015  | 6350
      2-13   | 5450
      2-17   | 4650
      2-19   | 4150
      2-111  | 3800
      2-115  | 3550
      2-23   | 3250
      2-27   | 2550
      2-211  | 2225
      2-215  | 2100
      2-33   | 1950
      2-37   | 1850
      2-38   | 1725
      2-43   | 1450

  # Table 10 prints two felt seal speeds, one of them in colour for the Skwezloc and double locks. The colour is lost.
  # Those locks get the higher speed, as Table 11 and page 204 prefer them for high speed.
  - id: felt-seal-speeds
    source: Table 10
    when: {seal: "", mark: ""}
    keys: [series, lock]
    rows: |
      series | lock                         | max_rpm [rpm]
      2-012  | set-screw                    | 7300
      2-012  | concentric, double-set-screw | 10200
      2-015  | set-screw                    | 6350
      2-015  | concentric, double-set-screw | 9000
      2-13   | set-screw                    | 5450
      2-13   | concentric, double-set-screw | 7600
      2-17   | set-screw                    | 4650
      2-17   | concentric, double-set-screw | 6500
      2-19   | set-screw                    | 4150
      2-19   | concentric, double-set-screw | 5850
      2-111  | set-screw                    | 3800
      2-111  | concentric, double-set-screw | 5300
      2-115  | set-screw                    | 3550
      2-115  | concentric, double-set-screw | 5000
      2-23   | set-screw                    | 3250
      2-23   | concentric, double-set-screw | 4500
      2-27   | set-screw                    | 3000
      2-27   | concentric, double-set-screw | 4100
      2-211  | set-screw                    | 2500
      2-211  | concentric, double-set-screw | 3600
      2-215  | set-screw                    | 2450
      2-215  | concentric, double-set-screw | 3400
      2-33   | set-screw                    | 2250
      2-33   | concentric, double-set-screw | 3150
      2-37   | set-screw                    | 2125
      2-37   | concentric, double-set-screw | 3000
      2-38   | set-screw                    | 2000
      2-38   | concentric, double-set-screw | 2800
      2-43   | set-screw                    | 1700
      2-43   | concentric, double-set-screw | 2400
      3-47   | set-screw                    | 1375
      3-47   | concentric, double-set-screw | 1950
    errata:
      - {row: "2-012, set-screw", column: max_rpm, printed: "7300 10200", value: "7300", doubtful: yes,
         why: "In every row a colour, now lost, marks the speed of the Skwezloc and double locks. Set screws get the lower one."}
      - {row: "2-37, set-screw", column: max_rpm, printed: "3000 2000", value: "2125", why: The figure slid up into the row of the series before.}
      - {row: "2-38, set-screw", column: max_rpm, printed: "2800 1700", value: "2000", why: The figure slid up into the row of the series before.}
      - {row: "2-43, set-screw", column: max_rpm, printed: "2400 1375", value: "1700", why: The figure slid up into the row of the series before.}
      - {row: "3-47, set-screw", column: max_rpm, printed: "1950", value: "1375", why: The figure slid up into the row of the series before.}

  # Made to order, with no suffix at hand. An empty cell is a size in which the seal is not made.
  - id: special-seal-speeds
    source: Table 10
    when: {mark: ""}
    keys: [series]
    rows: |
      series | progard_rpm [rpm] | safegard_rpm [rpm] | heatgard_rpm [rpm] | heatgard_plus_rpm [rpm] | ultragard_rpm [rpm] | heatgard_ultra_rpm [rpm]
      2-012  | 1600              |                    | 1600               |                         | 6450                |
      2-015  |                   | 550                | 1400               |                         | 2500                | 2500
      2-13   |                   | 500                | 1050               | 500                     | 2200                | 2200
      2-17   |                   | 450                | 1000               | 450                     | 2000                | 2000
      2-19   |                   | 400                | 925                | 400                     |                     | 1900
      2-111  |                   | 350                | 850                | 350                     |                     | 1000
      2-115  |                   | 325                | 775                | 325                     |                     |
      2-23   | 700               | 300                | 700                | 300                     |                     |
      2-27   | 650               |                    | 650                | 250                     |                     |
      2-211  | 550               |                    | 550                | 225                     |                     |
      2-215  | 525               |                    | 525                | 200                     |                     |
      2-33   | 500               |                    | 500                |                         |                     |
      2-37   | 450               |                    | 450                |                         |                     |
      2-38   | 425               |                    | 425                |                         |                     |
      2-43   | 375               |                    | 375                |                         |                     |

  - id: slip-fit
    source: pages 178 and 179
    keys: [form]
    rows: |
      form         | slip_factor
      unit, insert | 0.456

  # The seals stand 250 F, but the standard grease only for short spells.
  - id: standard-conditions
    source: pages 178, 179 and 197
    when: {mark: ""}
    keys: [form]
    rows: |
      form         | min_temperature [F] | max_temperature [F]
      unit, insert | -20                 | 200

  # Table 9 grades water and dry contaminants only. Felt is not recommended for water, so not for washdown either.
  - id: seal-guide
    source: Table 9
    when: {mark: ""}
    keys: [seal]
    rows: |
      seal | seal_dust | seal_wet | seal_washdown
      -    | 3         | 0        | 0
      C    | 3         | 2        |

  - id: marked-limits
    source: &lists distributors' and plants' lists
    evidence: in use
    when: {mark: {not: [""]}}
    keys: [form]
    rows: |
      form | max_rpm [rpm] | min_temperature [F] | max_temperature [F]
      unit | ?             | ?                   | ?
    errata:
      - {row: unit, column: "max_rpm, min_temperature, max_temperature", printed: no figure,
         why: The catalog does not print these marks.}

  # Table 9 rules felt and Nomex out for water, and nothing shows that a mark of unknown meaning changes that.
  - id: marked-seal-guide
    source: *lists
    evidence: in use
    when: {mark: {not: ["", DRT]}, seal: ""}
    keys: [form]
    rows: |
      form | seal_wet | seal_washdown
      unit | ?        | ?
    errata:
      - {row: unit, column: "seal_wet, seal_washdown", printed: no figure, why: The catalog does not print these marks.}
