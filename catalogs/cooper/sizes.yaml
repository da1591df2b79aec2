# Every bore reference and its size group. A group shares ratings and outer dimensions, and is named
# after its first row in the bearing table.
format: 1
tables:
  - id: size-range-01
    source: Series 01 Size Range
    when: {series: 01}
    keys: [bore]
    rows: |
      bore       | shaft [bore] | size_group
      30mm       | 30mm         | 40
      35mm       | 35mm         | 40
      40mm       | 40mm         | 40
      103        | 1-3/16       | 40
      104        | 1-1/4        | 40
      107        | 1-7/16       | 40
      108        | 1-1/2        | 40
      45mm       | 45mm         | 50
      50mm       | 50mm         | 50
      111        | 1-11/16      | 50
      112        | 1-3/4        | 50
      115        | 1-15/16      | 50
      200        | 2            | 50
      55mm       | 55mm         | 60
      60mm       | 60mm         | 60
      65mm       | 65mm         | 60
      203        | 2-3/16       | 60
      204        | 2-1/4        | 60
      207        | 2-7/16       | 60
      208        | 2-1/2        | 60
      70mm       | 70mm         | 70
      75mm       | 75mm         | 70
      211        | 2-11/16      | 70
      212        | 2-3/4        | 70
      215        | 2-15/16      | 70
      300        | 3            | 70
      80mm       | 80mm         | 80
      85mm       | 85mm         | 80
      90mm       | 90mm         | 80
      303        | 3-3/16       | 80
      304        | 3-1/4        | 80
      307        | 3-7/16       | 80
      308        | 3-1/2        | 80
      95mm       | 95mm         | 100
      100mm      | 100mm        | 100
      105mm      | 105mm        | 100
      311        | 3-11/16      | 100
      312        | 3-3/4        | 100
      315        | 3-15/16      | 100
      400        | 4            | 100
      110mm      | 110mm        | 110
      115mm      | 115mm        | 110
      403        | 4-3/16       | 110
      404        | 4-1/4        | 110
      406        | 4-3/8        | 110
      407        | 4-7/16       | 110
      408        | 4-1/2        | 110
      120mm      | 120mm        | 120
      125mm      | 125mm        | 120
      130mm      | 130mm        | 120
      411        | 4-11/16      | 120
      412        | 4-3/4        | 120
      415        | 4-15/16      | 120
      500        | 5            | 120
      135mm      | 135mm        | 135
      140mm      | 140mm        | 135
      503        | 5-3/16       | 135
      504        | 5-1/4        | 135
      507        | 5-7/16       | 135
      508        | 5-1/2        | 135
      150mm      | 150mm        | 150
      155mm      | 155mm        | 150
      600/160mm  | 160mm        | 150
      511        | 5-11/16      | 150
      512        | 5-3/4        | 150
      514        | 5-7/8        | 150
      515        | 5-15/16      | 150
      600        | 6            | 150
      160mm      | 160mm        | 160
      608/170mm  | 170mm        | 160
      607        | 6-7/16       | 160
      608        | 6-1/2        | 160
      170mm      | 170mm        | 170
      175mm      | 175mm        | 170
      180mm      | 180mm        | 170
      611        | 6-11/16      | 170
      612        | 6-3/4        | 170
      615        | 6-15/16      | 170
      700        | 7            | 170
      190mm      | 190mm        | 190
      200mm      | 200mm        | 190
      704        | 7-1/4        | 190
      708        | 7-1/2        | 190
      715        | 7-15/16      | 190
      800        | 8            | 190
      220mm      | 220mm        | 220
      230mm      | 230mm        | 220
      808        | 8-1/2        | 220
      814        | 8-7/8        | 220
      900        | 9            | 220
      240mm      | 240mm        | 240
      250mm      | 250mm        | 240
      1000/260mm | 260mm        | 240
      908        | 9-1/2        | 240
      912        | 9-3/4        | 240
      1000       | 10           | 240
      260mm      | 260mm        | 260
      270mm      | 270mm        | 260
      280mm      | 280mm        | 260
      1008       | 10-1/2       | 260
      1012       | 10-3/4       | 260
      1100       | 11           | 260
      300mm      | 300mm        | 300
      305mm      | 305mm        | 300
      1108       | 11-1/2       | 300
      1200       | 12           | 300
      320mm      | 320mm        | 320
      330mm      | 330mm        | 320
      1300/340mm | 340mm        | 320
      1208       | 12-1/2       | 320
      1300       | 13           | 320
      340mm      | 340mm        | 340
      350mm      | 350mm        | 340
      1400/360mm | 360mm        | 340
      1400       | 14           | 340
      360mm      | 360mm        | 360
      380mm      | 380mm        | 360
      1500       | 15           | 360
      390mm      | 390mm        | 400
      400mm      | 400mm        | 400
      1600       | 16           | 400
      420mm      | 420mm        | 420
      1700       | 17           | 420
      440mm      | 440mm        | 440
      460mm      | 460mm        | 440
      1800       | 18           | 440
      480mm      | 480mm        | 480
      1900       | 19           | 480
      500mm      | 500mm        | 500
      2000       | 20           | 500
      530mm      | 530mm        | 530
      2008       | 20-1/2       | 530
      2100       | 21           | 530
      560mm      | 560mm        | 560
      2200       | 22           | 560
      600mm      | 600mm        | 600
      2300       | 23           | 600
      2400       | 24           | 600
    errata:
      - {row: 103, column: shaft, printed: 1-1/16, value: 1-3/16, why: The reference ends in sixteenths.}
      - {row: 115, column: shaft, printed: 1-5/8, value: 1-15/16, why: The reference ends in sixteenths.}
      - {row: 203, column: shaft, printed: 2-1/16, value: 2-3/16, why: The reference ends in sixteenths.}
      - {row: 207, column: shaft, printed: 2-5/16, value: 2-7/16, why: The reference ends in sixteenths.}
      - {row: 211, column: shaft, printed: 2-7/16, value: 2-11/16, why: The reference ends in sixteenths.}
      - {row: 215, column: shaft, printed: 2-5/8, value: 2-15/16, why: The reference ends in sixteenths.}
      - {row: 303, column: shaft, printed: 3-1/16, value: 3-3/16, why: The reference ends in sixteenths.}
      - {row: 307, column: shaft, printed: 3-5/16, value: 3-7/16, why: The reference ends in sixteenths.}
      - {row: 311, column: shaft, printed: 3-7/16, value: 3-11/16, why: The reference ends in sixteenths.}
      - {row: 315, column: shaft, printed: 3-5/8, value: 3-15/16, why: The reference ends in sixteenths.}
      - {row: 403, column: shaft, printed: 4-1/16, value: 4-3/16, why: The reference ends in sixteenths.}
      - {row: 407, column: shaft, printed: 4-1/2, value: 4-7/16, why: The reference ends in sixteenths.}
      - {row: 408, column: shaft, printed: 4-5/8, value: 4-1/2, why: The reference ends in sixteenths.}
      - {row: 415, column: shaft, printed: 4-7/8, value: 4-15/16, why: The reference ends in sixteenths.}
      - {row: 503, column: shaft, printed: 5-1/16, value: 5-3/16, why: The reference ends in sixteenths.}
      - {row: 507, column: shaft, printed: 5-3/8, value: 5-7/16, why: The reference ends in sixteenths.}
      - {row: 514, column: shaft, printed: 5-5/8, value: 5-7/8, why: The reference ends in sixteenths.}
      - {row: 515, column: shaft, printed: 5-7/8, value: 5-15/16, why: The reference ends in sixteenths.}
      - {row: 607, column: shaft, printed: 6-1/16, value: 6-7/16, why: The reference ends in sixteenths.}
      - {row: 608, column: shaft, printed: 6-1/4, value: 6-1/2, why: The reference ends in sixteenths.}
      - {row: 611, column: shaft, printed: 6-1/8, value: 6-11/16, why: The reference ends in sixteenths.}
      - {row: 612, column: shaft, printed: 6-3/8, value: 6-3/4, why: The reference ends in sixteenths.}
      - {row: 615, column: shaft, printed: 6-5/8, value: 6-15/16, why: The reference ends in sixteenths.}
      - {row: 715, column: shaft, printed: 7-3/4, value: 7-15/16, why: The reference ends in sixteenths.}
      - {row: 814, column: shaft, printed: 8-3/8, value: 8-7/8, why: The reference ends in sixteenths.}
      - {row: 2300, column: size_group, printed: (between the 560 and 600 mm rows), value: 600, why: The rules between groups are lost; 23 in is nearer 600 mm and far above the rest of the 560 mm group., doubtful: yes}

  - id: size-range-02
    source: Series 02 Size Range
    when: {series: 02}
    keys: [bore]
    rows: |
      bore      | shaft [bore] | size_group
      45mm      | 45mm         | 50
      50mm      | 50mm         | 50
      111       | 1-11/16      | 50
      112       | 1-3/4        | 50
      115       | 1-15/16      | 50
      200       | 2            | 50
      60mm      | 60mm         | 60
      65mm      | 65mm         | 60
      203       | 2-3/16       | 60
      204       | 2-1/4        | 60
      207       | 2-7/16       | 60
      208       | 2-1/2        | 60
      70mm      | 70mm         | 70
      75mm      | 75mm         | 70
      211       | 2-11/16      | 70
      212       | 2-3/4        | 70
      215       | 2-15/16      | 70
      300       | 3            | 70
      80mm      | 80mm         | 80
      85mm      | 85mm         | 80
      90mm      | 90mm         | 80
      303       | 3-3/16       | 80
      304       | 3-1/4        | 80
      307       | 3-7/16       | 80
      308       | 3-1/2        | 80
      95mm      | 95mm         | 100
      100mm     | 100mm        | 100
      105mm     | 105mm        | 100
      311       | 3-11/16      | 100
      312       | 3-3/4        | 100
      315       | 3-15/16      | 100
      400       | 4            | 100
      110mm     | 110mm        | 110
      115mm     | 115mm        | 110
      403       | 4-3/16       | 110
      404       | 4-1/4        | 110
      407       | 4-7/16       | 110
      408       | 4-1/2        | 110
      120mm     | 120mm        | 120
      125mm     | 125mm        | 120
      130mm     | 130mm        | 120
      411       | 4-11/16      | 120
      412       | 4-3/4        | 120
      415       | 4-15/16      | 120
      500       | 5            | 120
      140mm     | 140mm        | 140
      145mm     | 145mm        | 140
      503       | 5-3/16       | 140
      504       | 5-1/4        | 140
      507       | 5-7/16       | 140
      508       | 5-1/2        | 140
      150mm     | 150mm        | 150
      155mm     | 155mm        | 150
      600/160mm | 160mm        | 150
      511       | 5-11/16      | 150
      512       | 5-3/4        | 150
      515       | 5-15/16      | 150
      600       | 6            | 150
      160mm     | 160mm        | 160
      170mm     | 170mm        | 160
      607       | 6-7/16       | 160
      608       | 6-1/2        | 160
      175mm     | 175mm        | 180
      180mm     | 180mm        | 180
      611       | 6-11/16      | 180
      614       | 6-7/8        | 180
      615       | 6-15/16      | 180
      700       | 7            | 180
      190mm     | 190mm        | 190
      200mm     | 200mm        | 190
      708       | 7-1/2        | 190
      715       | 7-15/16      | 190
      800       | 8            | 190
      220mm     | 220mm        | 220
      230mm     | 230mm        | 220
      808       | 8-1/2        | 220
      900       | 9            | 220
      240mm     | 240mm        | 240
      250mm     | 250mm        | 240
      260mm     | 260mm        | 240
      908       | 9-1/2        | 240
      1000      | 10           | 240
      280mm     | 280mm        | 280
      1008      | 10-1/2       | 280
      1100      | 11           | 280
      300mm     | 300mm        | 300
      1108      | 11-1/2       | 300
      1200      | 12           | 300
      320mm     | 320mm        | 320
      330mm     | 330mm        | 320
      1300      | 13           | 320
      340mm     | 340mm        | 340
      360mm     | 360mm        | 340
      1400      | 14           | 340
      380mm     | 380mm        | 380
      1500      | 15           | 380
      400mm     | 400mm        | 400
      1600      | 16           | 400
      420mm     | 420mm        | 420
      1700      | 17           | 420
      440mm     | 440mm        | 440
      460mm     | 460mm        | 440
      1800      | 18           | 440
      480mm     | 480mm        | 480
      1900      | 19           | 480
      500mm     | 500mm        | 500
      2000      | 20           | 500
      530mm     | 530mm        | 530
      2100      | 21           | 530
      560mm     | 560mm        | 560
      2200      | 22           | 560
      600mm     | 600mm        | 600
      2400      | 24           | 600
    errata:
      - {row: 111, column: shaft, printed: 1-1/16, value: 1-11/16, why: The reference ends in sixteenths.}
      - {row: 115, column: shaft, printed: 1-5/16, value: 1-15/16, why: The reference ends in sixteenths.}
      - {row: 215, column: shaft, printed: 2-5/8, value: 2-15/16, why: The reference ends in sixteenths.}
      - {row: 303, column: shaft, printed: 3-1/16, value: 3-3/16, why: The reference ends in sixteenths.}
      - {row: 315, column: shaft, printed: 3-5/8, value: 3-15/16, why: The reference ends in sixteenths.}
      - {row: 415, column: shaft, printed: 4-5/8, value: 4-15/16, why: The reference ends in sixteenths.}
      - {row: 515, column: shaft, printed: 5-5/8, value: 5-15/16, why: The reference ends in sixteenths.}
      - {row: 614, column: shaft, printed: 6-3/8, value: 6-7/8, why: The reference ends in sixteenths.}
      - {row: 615, column: shaft, printed: 6-5/8, value: 6-15/16, why: The reference ends in sixteenths.}
      - {row: 715, column: shaft, printed: 7-5/8, value: 7-15/16, why: The reference ends in sixteenths.}

  - id: size-range-03
    source: Series 03 Size Range
    when: {series: 03}
    keys: [bore]
    rows: |
      bore    | shaft [bore] | size_group
      100mm   | 100mm        | 100
      312     | 3-3/4        | 100
      315     | 3-15/16      | 100
      400     | 4            | 100
      110mm   | 110mm        | 110
      120mm   | 120mm        | 110
      407     | 4-7/16       | 110
      408     | 4-1/2        | 110
      125mm   | 125mm        | 130
      130mm   | 130mm        | 130
      415     | 4-15/16      | 130
      500     | 5            | 130
      140mm   | 140mm        | 140
      507     | 5-7/16       | 140
      508     | 5-1/2        | 140
      150mm   | 150mm        | 150
      515     | 5-15/16      | 150
      600     | 6            | 150
      160mm   | 160mm        | 160
      170mm   | 170mm        | 160
      607     | 6-7/16       | 160
      608     | 6-1/2        | 160
      180mm   | 180mm        | 180
      615     | 6-15/16      | 180
      700     | 7            | 180
      700/708 | 7-1/2        | 180
      190mm   | 190mm        | 190
      200mm   | 200mm        | 190
      708     | 7-1/2        | 190
      715     | 7-15/16      | 190
      800     | 8            | 190
      800/808 | 8-1/2        | 190
      220mm   | 220mm        | 220
      900     | 9            | 220
      240mm   | 240mm        | 240
      250mm   | 250mm        | 240
      260mm   | 260mm        | 240
      1000    | 10           | 240
      300mm   | 300mm        | 300
      1200    | 12           | 300
      320mm   | 320mm        | 320
      1300    | 13           | 320
      380mm   | 380mm        | 380
      400mm   | 400mm        | 380
      1500    | 15           | 380
      500mm   | 500mm        | 500
      530mm   | 530mm        | 500
      2000    | 20           | 500
    errata:
      - {row: 315, column: shaft, printed: 3-5/16, value: 3-15/16, why: The reference ends in sixteenths.}

  - id: size-range-03e
    source: Series 03 Size Range
    when: {series: 03E}
    keys: [bore]
    rows: |
      bore  | shaft [bore] | size_group
      280mm | 280mm        | 280E
      1100  | 11           | 280E
      340mm | 340mm        | 340E
      360mm | 360mm        | 340E
      1400  | 14           | 340E
      420mm | 420mm        | 420E
      440mm | 440mm        | 420E
      1700  | 17           | 420E
      460mm | 460mm        | 460E
      1800  | 18           | 460E
      560mm | 560mm        | 560E
      2200  | 22           | 560E
      600mm | 600mm        | 600E

  - id: size-range-03x
    source: Series 03 Size Range
    when: {series: 03X}
    keys: [bore]
    rows: |
      bore  | shaft [bore] | size_group
      280mm | 280mm        | 280X
      1100  | 11           | 280X
      360mm | 360mm        | 360X
      1400  | 14           | 360X
      460mm | 460mm        | 460X
      480mm | 480mm        | 460X
      1800  | 18           | 460X
    errata:
      - {row: 460mm, column: shaft, printed: 480, value: 460mm, why: The reference and the bearing table both say 460 mm.}

  # The catalog states its size limits ("to 90 mm", "to 300 mm") at the ends of groups.
  - id: size-classes
    source: Size Range tables
    keys: [size_group]
    rows: |
      size_group | size_class
      40, 50, 60, 70, 80 | to-90
      100 | to-105
      110, 120, 130, 135, 140, 150 | to-155
      160, 170, 180, 190, 220, 240, 260, 280, 280E, 280X, 300 | to-300
      320, 340, 340E, 360, 360X, 380, 400, 420, 420E, 440, 460E, 460X, 480, 500, 530, 560, 560E, 600, 600E | over-300

  # Numbers that are a listed metric bore once mm is added: `only` that, or `also` an inch reference.
  - id: bare-metric-bores
    source: Size Range tables
    keys: [series, bore]
    rows: |
      series | bore | metric_reading
      01     | 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 120, 125, 130, 135, 140, 150, 155, 600/160, 160, 608/170, 170, 175, 180, 190, 220, 230, 240, 250, 1000/260, 260, 270, 280, 305, 320, 330, 1300/340, 340, 350, 1400/360, 360, 380, 390, 420, 440, 460, 480, 530, 560 | only
      01     | 115, 200, 300, 400, 500, 600 | also
      02     | 45, 50, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 120, 125, 130, 140, 145, 150, 155, 600/160, 160, 170, 175, 180, 190, 220, 230, 240, 250, 260, 280, 320, 330, 340, 360, 380, 420, 440, 460, 480, 530, 560 | only
      02     | 115, 200, 300, 400, 500, 600 | also
      03     | 100, 110, 120, 125, 130, 140, 150, 160, 170, 180, 190, 200, 220, 240, 250, 260, 280, 300, 320, 340, 360, 380, 420, 440, 460, 480, 530, 560 | only
      03     | 400, 500 | also
      03E    | 280, 340, 360, 420, 440, 460, 560, 600 | only
      03X    | 280, 360, 460, 480 | only

  # Bores that exist only as 03E or 03X.
  - id: lettered-bores
    source: Series 03 Size Range
    when: {series: 03}
    keys: [bore]
    rows: |
      bore                                          | needs_letter
      280mm, 360mm, 460mm, 1100, 1400, 1800         | 03E or 03X
      340mm, 420mm, 440mm, 560mm, 600mm, 1700, 2200 | 03E
      480mm                                         | 03X

  # The size range puts the letter before the bore; the bearing table, which gives whole codes, does not.
  - id: lettered-references
    source: Series 03 Size Range
    keys: [bore]
    rows: |
      bore   | series_meant | bore_meant
      E280mm | 03E          | 280mm
      E340mm | 03E          | 340mm
      E360mm | 03E          | 360mm
      E420mm | 03E          | 420mm
      E440mm | 03E          | 440mm
      E460mm | 03E          | 460mm
      E560mm | 03E          | 560mm
      E600mm | 03E          | 600mm
      E1100  | 03E          | 1100
      E1400  | 03E          | 1400
      E1700  | 03E          | 1700
      E1800  | 03E          | 1800
      E2200  | 03E          | 2200
      X280mm | 03X          | 280mm
      X360mm | 03X          | 360mm
      X460mm | 03X          | 460mm
      X480mm | 03X          | 480mm
      X1100  | 03X          | 1100
      X1400  | 03X          | 1400
      X1800  | 03X          | 1800

  # A take-up is printed with its standard bearing only.
  - id: take-ups-with-the-other-bearing
    source: Take Up
    when: {kind: take-up}
    keys: [size_class, type]
    rows: |
      size_class     | type | listed
      to-90          | GR   | no
      to-105, to-155 | EX   | no

  - id: printed-in-size-range
    source: Size Range tables
    when: {size_group: {known: yes}}
    keys: [housing, type]
    rows: |
      housing       | type   | listed
      B, C, BC, BCP | EX, GR | yes

  - id: printed-in-housing-tables
    source: Flange, Hanger, Take Up and Rod End tables
    when: {housing: [BCF, BH, H, BCTT, BCTP, BCRES, BCRET]}
    keys: [series, bore]
    rows: |
      series | bore | listed
      01     | 40mm, 50mm, 60mm, 65mm, 70mm, 75mm, 80mm, 85mm, 90mm, 100mm, 105mm, 110mm, 115mm, 120mm, 125mm, 130mm, 135mm, 140mm, 150mm, 155mm, 160mm, 170mm, 180mm, 190mm, 200mm, 220mm, 240mm, 260mm, 280mm, 300mm | yes
      02     | 50mm, 60mm, 65mm, 70mm, 75mm, 80mm, 85mm, 90mm, 100mm, 110mm, 115mm, 120mm, 125mm, 130mm, 140mm, 150mm, 160mm, 170mm, 180mm, 190mm, 200mm, 220mm, 240mm, 260mm, 280mm, 300mm | yes
