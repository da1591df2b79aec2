format: 1
# Page 187 gives SPB as the RPB in cast steel, so it has the same bearing. DRPB, EDPB and RPBXT are not in the catalog.
# The mark CR may change the seal and the grease, so such a unit gets no speed, temperature or seal score.
tables:
  # Ratings are for 90 million revolutions: 3,000 hours at 500 rpm.
  - id: ratings
    source: Table 6
    when: {housing: [RPB, SPB, RFB, RFP, RCI]}
    keys: [size_group]
    rows: |
      size_group       | rating [lbf] | single_row_rating [lbf] | thrust_rating [lbf] | k
      1-3/16 to 1-1/4  | 2975         | 1710                    | 1390                | 1.23
      1-3/8 to 1-7/16  | 4760         | 2740                    | 2080                | 1.31
      1-1/2 to 1-11/16 | 6140         | 3530                    | 2600                | 1.36
      1-3/4 to 2       | 8070         | 4640                    | 2540                | 1.83
      2-3/16           | 8570         | 4910                    | 2980                | 1.65
      2-1/4 to 2-1/2   | 9030         | 5220                    | 3470                | 1.51
      2-11/16 to 3     | 9630         | 5510                    | 4260                | 1.30
      3-3/16 to 3-1/2  | 15320        | 8790                    | 7410                | 1.19
      3-15/16 to 4     | 20980        | 12100                   | 9800                | 1.23
      4-7/16 to 4-1/2  | 25750        | 14800                   | 13100               | 1.13
      4-15/16 to 5     | 35520        | 20400                   | 16000               | 1.27
    errata:
      - {row: all, column: life exponent, printed: 3, value: 10/3, why: "The single-row formula, the worked examples and the loads of Table 7 all use 10/3."}
      - {row: all, column: light-thrust formula, printed: 0.5 Fc + 0.83 K Fc, value: 0.5 Fr + 0.83 K Fa, why: Read so it meets the heavy-thrust formula where the thrust equals the internal reaction.}

  - id: housing-thrust
    source: Table 6
    when: {housing: RPB}
    keys: [size_group, base]
    rows: |
      size_group       | base | housing_thrust [lbf]
      1-3/16 to 1-1/4  | 2    | 960
      1-3/8 to 1-7/16  | 2    | 1600
      1-1/2 to 1-11/16 | 2    | 1580
      1-3/4 to 2       | 2    | 2500
      2-3/16           | 2    | 2360
      2-1/4 to 2-1/2   | 2    | 2350
      2-11/16 to 3     | 2    | 3340
      3-3/16 to 3-1/2  | 2    | 4450
      2-1/4 to 2-1/2   | 4    | 5700
      2-11/16 to 3     | 4    | 5700
      3-3/16 to 3-1/2  | 4    | 10980
      3-15/16 to 4     | 4    | 7250
      4-7/16 to 4-1/2  | 4    | 6680
      4-15/16 to 5     | 4    | 9000

  # The last speed with a load printed, whatever the seal.
  - id: limits
    source: Table 7
    when: {housing: [RPB, SPB, RFB, RFP, RCI], mark: ""}
    keys: [size_group]
    rows: |
      size_group       | max_rpm [rpm]
      1-3/16 to 1-1/4  | 4000
      1-3/8 to 1-7/16  | 3500
      1-1/2 to 1-11/16 | 3000
      1-3/4 to 2       | 2500
      2-3/16           | 2500
      2-1/4 to 2-1/2   | 2000
      2-11/16 to 3     | 1750
      3-3/16 to 3-1/2  | 1500
      3-15/16 to 4     | 1250
      4-7/16 to 4-1/2  | 1250
      4-15/16 to 5     | 1000
    errata:
      - {row: all, column: load at 1250 rpm, printed: "the loads for 20,000, 35,000 and 50,000 h", value: the life formula,
         why: "They stand in the rows for 30,000, 50,000 and 100,000 h, and are 11 to 24 % high."}
      - {row: 1-3/16 to 1-1/4, column: load at 4000 rpm, printed: "136, 111, 902, 76, 68", value: "1368, 1111, 799, 685, 557",
         why: The last digit is cut off and the longer lives are shifted; the life formula gives the loads.}
      - {row: 2-3/16, column: "load at 1250 rpm, 10,000 h", printed: "4587", value: "4537", why: The life formula gives it.}
      - {row: 2-3/16, column: "load at 500 rpm, 50,000 h", printed: "3585", value: "3685", why: The life formula gives it.}

  # The slowest columns stop at this load, short of what the life formula would allow.
  - id: load-caps
    source: Table 7
    when: {housing: [RPB, SPB, RFB, RFP, RCI]}
    keys: [size_group]
    rows: |
      size_group       | max_load [lbf]
      1-3/16 to 1-1/4  | 3360
      1-3/8 to 1-7/16  | 5376
      1-1/2 to 1-11/16 | 6934
      1-3/4 to 2       | 9114
      2-3/16           | 9679
      2-1/4 to 2-1/2   | 10198
      2-11/16 to 3     | 10876
      3-3/16 to 3-1/2  | 17302
      3-15/16 to 4     | 23694
      4-7/16 to 4-1/2  | 29081
      4-15/16 to 5     | 40114

  - id: temperatures
    source: note to Table 7, Table 9 and the lubricant table
    when: {housing: [RPB, SPB, RFB, RFP, RCI], mark: ""}
    keys: [seal]
    rows: |
      seal | min_temperature [F] | max_temperature [F] | peak_temperature [F]
      -, C | -20                 | 200                 | 250
      N    | -20                 | 400                 |

  # Table 9 counts ticks: two for fair, three for good. A seal that is not for water is not for
  # washdown either; the table does not rate the contact seal for that.
  - id: seal-guide
    source: Table 9
    when: {mark: ""}
    keys: [seal]
    rows: |
      seal | seal_dust | seal_wet | seal_washdown
      -, N | 3         | 0        | 0
      C    | 3         | 2        |

  # A distributor gives these series the ratings of Table 6, but a distributor's figure cannot set a rating.
  - id: unrated-series
    source: Sealmaster, Mounted Tapered Roller Bearings, and a distributor's product data
    evidence: in use
    keys: [housing]
    rows: |
      housing           | rating [lbf] | single_row_rating [lbf] | thrust_rating [lbf] | k | max_load [lbf]
      DRPB, EDPB, RPBXT | ?            | ?                       | ?                   | ? | ?
    errata:
      - {row: "DRPB, EDPB, RPBXT", column: "rating, single_row_rating, thrust_rating, k, max_load",
         printed: no figure, why: The pages that we have name these series but do not rate them.}

  - id: unrated-limits
    source: Motion Industries product list
    evidence: in use
    when: {any: [{mark: {not: [""]}}, {housing: [DRPB, EDPB, RPBXT]}]}
    keys: [form]
    rows: |
      form | max_rpm [rpm] | min_temperature [F] | max_temperature [F]
      *    | ?             | ?                   | ?
    errata:
      - {row: all, column: "max_rpm, min_temperature, max_temperature", printed: no figure,
         why: The catalog does not print the mark or these series.}
