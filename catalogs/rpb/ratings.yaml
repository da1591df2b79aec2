format: 1
tables:
  # Ratings are for 90 million revolutions: 3,000 hours at 500 rpm.
  - id: ratings
    source: Table 6
    when: {housing: [RPB, RFB, RFP, RCI]}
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

  # The last speed with a load printed, whatever the seal; and the load that the slowest columns
  # stop at, short of what the life formula would allow.
  - id: limits
    source: Table 7
    when: {housing: [RPB, RFB, RFP, RCI]}
    keys: [size_group]
    rows: |
      size_group       | max_rpm [rpm] | max_load [lbf]
      1-3/16 to 1-1/4  | 4000          | 3360
      1-3/8 to 1-7/16  | 3500          | 5376
      1-1/2 to 1-11/16 | 3000          | 6934
      1-3/4 to 2       | 2500          | 9114
      2-3/16           | 2500          | 9679
      2-1/4 to 2-1/2   | 2000          | 10198
      2-11/16 to 3     | 1750          | 10876
      3-3/16 to 3-1/2  | 1500          | 17302
      3-15/16 to 4     | 1250          | 23694
      4-7/16 to 4-1/2  | 1250          | 29081
      4-15/16 to 5     | 1000          | 40114
    errata:
      - {row: all, column: load at 1250 rpm, printed: "the loads for 20,000, 35,000 and 50,000 h", value: the life formula,
         why: "They stand in the rows for 30,000, 50,000 and 100,000 h, and are 11 to 24 % high."}
      - {row: 1-3/16 to 1-1/4, column: load at 4000 rpm, printed: "136, 111, 902, 76, 68", value: "1368, 1111, 799, 685, 557",
         why: The last digit is cut off and the longer lives are shifted; the life formula gives the loads.}
      - {row: 2-3/16, column: "load at 1250 rpm, 10,000 h", printed: "4587", value: "4537", why: The life formula gives it.}
      - {row: 2-3/16, column: "load at 500 rpm, 50,000 h", printed: "3585", value: "3685", why: The life formula gives it.}

  - id: temperatures
    source: note to Table 7, Table 9 and the lubricant table
    when: {housing: [RPB, RFB, RFP, RCI]}
    keys: [seal]
    rows: |
      seal | min_temperature [F] | max_temperature [F] | peak_temperature [F]
      -, C | -20                 | 200                 | 250
      N    | -20                 | 400                 |

  # Table 9 counts ticks: two for fair, three for good. A seal that is not for water is not for
  # washdown either; the table does not rate the contact seal for that.
  - id: seal-guide
    source: Table 9
    keys: [seal]
    rows: |
      seal | seal_dust | seal_wet | seal_washdown
      -, N | 3         | 0        | 0
      C    | 3         | 2        |
