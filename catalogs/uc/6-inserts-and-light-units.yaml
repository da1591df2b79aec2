format: 1
tables:
  # A UK insert has a tapered bore, so its shaft is that of its sleeve. With no sleeve named, it is the metric one.
  - id: metric-sleeves
    source: "FYH, Ball Bearing Units, with the shafts of SKF's tables for these sleeves"
    evidence: inferred
    when: {series: UK, bore: ""}
    keys: [size, sleeve]
    rows: |
      size          | sleeve                                | shaft [bore]
      205, 305, X05 | -, +H, +H2305, +H2305X, +H305, +H305X | 20mm
      206, 306, X06 | -, +H, +H2306, +H2306X, +H306, +H306X | 25mm
      207, 307, X07 | -, +H, +H2307, +H2307X, +H307, +H307X | 30mm
      208, 308, X08 | -, +H, +H2308, +H2308X, +H308, +H308X | 35mm
      209, 309, X09 | -, +H, +H2309, +H2309X, +H309, +H309X | 40mm
      210, 310, X10 | -, +H, +H2310, +H2310X, +H310, +H310X | 45mm
      211, 311, X11 | -, +H, +H2311, +H2311X, +H311, +H311X | 50mm
      212, 312, X12 | -, +H, +H2312, +H2312X, +H312, +H312X | 55mm
      213, 313, X13 | -, +H, +H2313, +H2313X, +H313, +H313X | 60mm
      215, 315, X15 | -, +H, +H2315, +H2315X, +H315, +H315X | 65mm
      216, 316, X16 | -, +H, +H2316, +H2316X, +H316, +H316X | 70mm
      217, 317, X17 | -, +H, +H2317, +H2317X, +H317, +H317X | 75mm
      218, 318, X18 | -, +H, +H2318, +H2318X, +H318, +H318X | 80mm
      319           | -, +H, +H2319, +H2319X, +H319, +H319X | 85mm
      320, X20      | -, +H, +H2320, +H2320X, +H320, +H320X | 90mm
      322           | -, +H, +H2322, +H2322X, +H322, +H322X | 100mm

  - id: inch-sleeves
    source: "the makers' usual numbers of inch sleeves"
    evidence: unsourced
    when: {series: UK, bore: ""}
    keys: [size, sleeve]
    rows: |
      size          | sleeve                             | shaft [bore]
      205, 305, X05 | +HE2305, +HE2305X, +HE305, +HE305X | 3/4
      206, 306, X06 | +HE2306, +HE2306X, +HE306, +HE306X | 1
      206, 306, X06 | +HA2306, +HA2306X, +HA306, +HA306X | 15/16
      207, 307, X07 | +HS2307, +HS2307X, +HS307, +HS307X | 1-1/8
      207, 307, X07 | +HA2307, +HA2307X, +HA307, +HA307X | 1-3/16
      208, 308, X08 | +HE2308, +HE2308X, +HE308, +HE308X | 1-1/4
      208, 308, X08 | +HS2308, +HS2308X, +HS308, +HS308X | 1-3/8
      209, 309, X09 | +HA2309, +HA2309X, +HA309, +HA309X | 1-7/16
      209, 309, X09 | +HE2309, +HE2309X, +HE309, +HE309X | 1-1/2
      209, 309, X09 | +HS2309, +HS2309X, +HS309, +HS309X | 1-5/8
      210, 310, X10 | +HA2310, +HA2310X, +HA310, +HA310X | 1-11/16
      210, 310, X10 | +HE2310, +HE2310X, +HE310, +HE310X | 1-3/4
      211, 311, X11 | +HS2311, +HS2311X, +HS311, +HS311X | 1-7/8
      211, 311, X11 | +HA2311, +HA2311X, +HA311, +HA311X | 1-15/16
      211, 311, X11 | +HE2311, +HE2311X, +HE311, +HE311X | 2
      212, 312, X12 | +HS2312, +HS2312X, +HS312, +HS312X | 2-1/8
      213, 313, X13 | +HA2313, +HA2313X, +HA313, +HA313X | 2-3/16
      213, 313, X13 | +HE2313, +HE2313X, +HE313, +HE313X | 2-1/4
      213, 313, X13 | +HS2313, +HS2313X, +HS313, +HS313X | 2-3/8
      215, 315, X15 | +HA2315, +HA2315X, +HA315, +HA315X | 2-7/16
      215, 315, X15 | +HE2315, +HE2315X, +HE315, +HE315X | 2-1/2
      216, 316, X16 | +HA2316, +HA2316X, +HA316, +HA316X | 2-11/16
      216, 316, X16 | +HE2316, +HE2316X, +HE316, +HE316X | 2-3/4
      217, 317, X17 | +HA2317, +HA2317X, +HA317, +HA317X | 2-15/16
      217, 317, X17 | +HE2317, +HE2317X, +HE317, +HE317X | 3
      218, 318, X18 | +HA2318, +HA2318X, +HA318, +HA318X | 3-3/16
      218, 318, X18 | +HE2318, +HE2318X, +HE318, +HE318X | 3-1/4
      320, X20      | +HA2320, +HA2320X, +HA320, +HA320X | 3-7/16
      320, X20      | +HE2320, +HE2320X, +HE320, +HE320X | 3-1/2
      322           | +HE2322, +HE2322X, +HE322, +HE322X | 4

  # `length` is over the inner ring and its collar, and `housing_width` is the width of the outer ring.
  - id: fyh-inserts
    source: "FYH, Ball Bearing Units"
    when: {form: insert, maker: FYH}
    keys: [series, size]
    rows: &inserts |
      series | size               | outside_diameter [mm] | length [mm] | housing_width [mm]
      ER     | 201, 202, 203, 204 | 47                    | 31          | 16
      ER     | 205                | 52                    | 34.1        | 19
      ER     | 206                | 62                    | 38.1        | 22
      ER     | 207                | 72                    | 42.9        | 24
      ER     | 208                | 80                    | 49.2        | 28
      ER     | 209                | 85                    | 49.2        | 28
      ER     | 210                | 90                    | 51.6        | 28
      ER     | 211                | 100                   | 55.6        | 30
      ER     | 212                | 110                   | 65.1        | 32
      NA     | 201, 202, 203, 204 | 47                    | 43.7        | 16
      NA     | 205                | 52                    | 44.4        | 17
      NA     | 206                | 62                    | 48.4        | 19
      NA     | 207                | 72                    | 51.1        | 20
      NA     | 208                | 80                    | 56.3        | 21
      NA     | 209                | 85                    | 56.3        | 22
      NA     | 210                | 90                    | 62.7        | 24
      NA     | 211                | 100                   | 71.4        | 25
      NA     | 212                | 110                   | 77.8        | 27
      NA     | 213                | 120                   | 85.7        | 28
      NA     | 214                | 125                   | 85.7        | 30
      NA     | 215                | 130                   | 92.1        | 32
      SA     | 201, 202, 203      | 40                    | 28.5        | 12
      SA     | 204                | 47                    | 29.5        | 14
      SA     | 205                | 52                    | 30.5        | 15
      SA     | 206                | 62                    | 33.9        | 16
      SA     | 207                | 72                    | 36.5        | 17
      SA     | 208                | 80                    | 40.5        | 18
      SB     | 201, 202, 203      | 40                    | 22          | 12
      SB     | 204                | 47                    | 25          | 14
      SB     | 205                | 52                    | 27          | 15
      SB     | 206                | 62                    | 30          | 16
      SB     | 207                | 72                    | 32          | 17
      SB     | 208                | 80                    | 34          | 18
      UC     | 201, 202, 203, 204 | 47                    | 31          | 16
      UC     | 205                | 52                    | 34.1        | 17
      UC     | 206                | 62                    | 38.1        | 19
      UC     | 207                | 72                    | 42.9        | 20
      UC     | 208                | 80                    | 49.2        | 21
      UC     | 209                | 85                    | 49.2        | 22
      UC     | 210                | 90                    | 51.6        | 24
      UC     | 211                | 100                   | 55.6        | 25
      UC     | 212                | 110                   | 65.1        | 27
      UC     | 213                | 120                   | 65.1        | 28
      UC     | 214                | 125                   | 74.6        | 30
      UC     | 215                | 130                   | 77.8        | 32
      UC     | 216                | 140                   | 82.6        | 33
      UC     | 217                | 150                   | 85.7        | 35
      UC     | 218                | 160                   | 96          | 38
      UC     | 305                | 62                    | 38          | 22
      UC     | 306                | 72                    | 43          | 24
      UC     | 307                | 80                    | 48          | 26
      UC     | 308                | 90                    | 52          | 28
      UC     | 309                | 100                   | 57          | 30
      UC     | 310                | 110                   | 61          | 32
      UC     | 311                | 120                   | 66          | 34
      UC     | 312                | 130                   | 71          | 36
      UC     | 313                | 140                   | 75          | 38
      UC     | 314                | 150                   | 78          | 40
      UC     | 315                | 160                   | 82          | 42
      UC     | 316                | 170                   | 86          | 44
      UC     | 317                | 180                   | 96          | 46
      UC     | 318                | 190                   | 96          | 48
      UC     | 319                | 200                   | 103         | 50
      UC     | 320                | 215                   | 108         | 54
      UC     | 321                | 225                   | 112         | 56
      UC     | 322                | 240                   | 117         | 60
      UC     | 324                | 260                   | 126         | 64
      UC     | 326                | 280                   | 135         | 68
      UC     | 328                | 300                   | 145         | 72
      UC     | X05                | 62                    | 38.1        | 19
      UC     | X06                | 72                    | 42.9        | 20
      UC     | X07                | 80                    | 49.2        | 21
      UC     | X08                | 85                    | 49.2        | 22
      UC     | X09                | 90                    | 51.6        | 24
      UC     | X10                | 100                   | 55.6        | 25
      UC     | X11                | 110                   | 65.1        | 27
      UC     | X12                | 120                   | 65.1        | 28
      UC     | X13                | 125                   | 74.6        | 30
      UC     | X14                | 130                   | 77.8        | 32
      UC     | X15                | 140                   | 82.6        | 33
      UC     | X16                | 150                   | 85.7        | 35
      UC     | X17                | 160                   | 96          | 38
      UC     | X18                | 170                   | 104         | 40
      UC     | X20                | 190                   | 117.5       | 43
      UK     | 205                | 52                    |             | 17
      UK     | 206                | 62                    |             | 19
      UK     | 207                | 72                    |             | 20
      UK     | 208                | 80                    |             | 21
      UK     | 209                | 85                    |             | 22
      UK     | 210                | 90                    |             | 24
      UK     | 211                | 100                   |             | 25
      UK     | 212                | 110                   |             | 27
      UK     | 213                | 120                   |             | 28
      UK     | 215                | 130                   |             | 32
      UK     | 216                | 140                   |             | 33
      UK     | 217                | 150                   |             | 35
      UK     | 218                | 160                   |             | 38
      UK     | 305                | 62                    |             | 22
      UK     | 306                | 72                    |             | 24
      UK     | 307                | 80                    |             | 26
      UK     | 308                | 90                    |             | 28
      UK     | 309                | 100                   |             | 30
      UK     | 310                | 110                   |             | 32
      UK     | 311                | 120                   |             | 34
      UK     | 312                | 130                   |             | 36
      UK     | 313                | 140                   |             | 38
      UK     | 315                | 160                   |             | 42
      UK     | 316                | 170                   |             | 44
      UK     | 317                | 180                   |             | 46
      UK     | 318                | 190                   |             | 48
      UK     | 319                | 200                   |             | 50
      UK     | 320                | 215                   |             | 54
      UK     | 322                | 240                   |             | 60
      UK     | X05                | 62                    |             | 19
      UK     | X06                | 72                    |             | 20
      UK     | X07                | 80                    |             | 21
      UK     | X08                | 85                    |             | 22
      UK     | X09                | 90                    |             | 24
      UK     | X10                | 100                   |             | 25
      UK     | X11                | 110                   |             | 27
      UK     | X12                | 120                   |             | 28
      UK     | X13                | 125                   |             | 30
      UK     | X15                | 140                   |             | 33
      UK     | X16                | 150                   |             | 35
      UK     | X17                | 160                   |             | 38
      UK     | X18                | 170                   |             | 40
      UK     | X20                | 190                   |             | 43

  - id: inserts
    source: "FYH, Ball Bearing Units, for the insert of the same letters"
    evidence: inferred
    when: {form: insert}
    keys: [series, size]
    rows: *inserts

  # Makers differ on the widths of their other inserts, so these have only their outside diameter.
  - id: small-narrow-inserts
    source: "FYH, Ball Bearing Units, for the insert of the same type"
    evidence: inferred
    when: {form: insert, series: [UEL, AEL, KH, AS, FHS, SUC, SNA, SSUC, MUC, HC, SER, MSER, SSER]}
    keys: [ring_type, size]
    rows: |
      ring_type  | size          | outside_diameter [mm]
      SA, SB     | 201, 202, 203 | 40
      UC, NA, ER | 201, 202, 203 | 47

  - id: outside-diameters
    source: "FYH, Ball Bearing Units, for the UC insert of the same size"
    evidence: inferred
    when: {form: insert}
    keys: [size]
    rows: |
      size          | outside_diameter [mm]
      204           | 47
      205           | 52
      206, 305, X05 | 62
      207, 306, X06 | 72
      208, 307, X07 | 80
      209, X08      | 85
      210, 308, X09 | 90
      211, 309, X10 | 100
      212, 310, X11 | 110
      213, 311, X12 | 120
      214, X13      | 125
      215, 312, X14 | 130
      216, 313, X15 | 140
      217, 314, X16 | 150
      218, 315, X17 | 160
      316, X18      | 170
      317           | 180
      318, X20      | 190
      319           | 200
      320           | 215
      321           | 225
      322           | 240
      324           | 260
      326           | 280
      328           | 300

  - id: seats
    source: "FYH, Ball Bearing Units, for the UC insert of the same size"
    evidence: inferred
    when: {form: bare}
    keys: [size]
    rows: |
      size          | seat_diameter [mm]
      204           | 47
      205           | 52
      206, 305, X05 | 62
      207, 306, X06 | 72
      208, 307, X07 | 80
      209, X08      | 85
      210, 308, X09 | 90
      211, 309, X10 | 100
      212, 310, X11 | 110
      213, 311, X12 | 120
      214, X13      | 125
      215, 312, X14 | 130
      216, 313, X15 | 140
      217, 314, X16 | 150
      218, 315, X17 | 160
      316, X18      | 170
      317           | 180
      318, X20      | 190
      319           | 200
      320           | 215
      321           | 225
      322           | 240
      324           | 260
      326           | 280
      328           | 300

  - id: fyh-narrow-ratings
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, series: [A, B, SA, SB], corrosion_resistant: no}
    keys: [size]
    gives: {rating_basis: one-million, rating_edition: "FYH, Ball Bearing Units"}
    rows: &narrow_ratings |
      size                   | rating [kN] | static_rating [kN]
      201, 202, 203, 1, 2, 3 | 9.55        | 4.80
      204, 4                 | 12.8        | 6.65
      205, 5                 | 14.0        | 7.85
      206, 6                 | 19.5        | 11.3
      207, 7                 | 25.7        | 15.4
      208, 8                 | 29.1        | 17.8

  - id: narrow-ratings
    source: "FYH, Ball Bearing Units, for the same size"
    evidence: inferred
    when: {ring_type: [SA, SB], corrosion_resistant: no}
    keys: [size]
    gives: {rating_basis: one-million, rating_edition: "FYH, Ball Bearing Units"}
    rows: *narrow_ratings

  - id: fyh-light-pillow-blocks
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, series: [A, B, SA, SB]}
    keys: [casting, size]
    rows: &light_pillow_blocks |
      casting | size                   | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | bolt_hole [mm]
      LP      | 201, 202, 203, 1, 2, 3 | 30.2               | 87               | 87               | 10             | 11
      LP      | 204, 4                 | 33.3               | 97               | 97               | 10             | 11
      LP      | 205, 5                 | 36.5               | 100              | 100              | 10             | 11
      LP      | 206, 6                 | 42.9               | 120              | 120              | 12             | 14
      LP      | 207, 7                 | 47.6               | 127              | 127              | 12             | 14
      LP      | 208, 8                 | 50.8               | 140              | 140              | 12             | 14
      PP      | 201, 202, 203, 1, 2, 3 | 22.2               | 68               | 68               | 8              | 9.5
      PP      | 204, 4                 | 25.4               | 76               | 76               | 8              | 9.5
      PP      | 205, 5                 | 28.6               | 86               | 86               | 10             | 11.5
      PP      | 206, 6                 | 33.3               | 95               | 95               | 10             | 11.5

  - id: light-pillow-blocks
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    keys: [casting, size]
    rows: *light_pillow_blocks

  - id: fyh-light-pillow-block-outlines
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, series: [A, B, SA, SB]}
    keys: [casting, size]
    rows: |
      casting | size                   | slot_length [mm] | base_length [mm] | base_width [mm] | overall_height [mm]
      LP      | 201, 202, 203, 1, 2, 3 | 16               | 114              | 25              | 57
      LP      | 204, 4                 | 16               | 125              | 27              | 65
      LP      | 205, 5                 | 16               | 130              | 29              | 71
      LP      | 206, 6                 | 21               | 156              | 33              | 83
      LP      | 207, 7                 | 21               | 165              | 35              | 93
      LP      | 208, 8                 | 22               | 184              | 37              | 102
      PP      | 201, 202, 203, 1, 2, 3 |                  | 86               | 25              | 43.8
      PP      | 204, 4                 |                  | 98               | 32              | 50.5
      PP      | 205, 5                 |                  | 108              | 32              | 56.6
      PP      | 206, 6                 |                  | 117              | 38              | 66.3

  - id: fyh-light-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, series: [A, B, SA, SB]}
    keys: [casting, size]
    rows: &light_flanges |
      casting | size                   | bolt_circle [mm] | bolt_size [mm] | bolt_hole [mm]
      LF      | 201, 202, 203          | 63.5             | 6              | 8
      LF      | 204                    | 71.5             | 8              | 10
      LF      | 205                    | 76               | 8              | 10
      LF      | 206                    | 90.5             | 10             | 12
      LF      | 207                    | 100              | 10             | 12
      PF      | 201, 202, 203, 1, 2, 3 | 63.5             | 6              | 7.1
      PF      | 204, 4                 | 71.5             | 8              | 9
      PF      | 205, 5                 | 76               | 8              | 9
      PF      | 206, 6                 | 90.5             | 10             | 11
      PF      | 207, 7                 | 100              | 10             | 11
      PFL     | 201, 202, 203, 1, 2, 3 | 63.5             | 6              | 7.1
      PFL     | 204, 4                 | 71.5             | 8              | 9
      PFL     | 205, 5                 | 76               | 8              | 9
      PFL     | 206, 6                 | 90.5             | 10             | 11
      PFL     | 207, 7                 | 100              | 10             | 11

  - id: light-flanges
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    keys: [casting, size]
    rows: *light_flanges

  - id: fyh-light-flange-outlines
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, series: [A, B, SA, SB]}
    keys: [casting, size]
    rows: |
      casting | size                   | base_length [mm] | flange_width [mm] | flange_diameter [mm]
      LF      | 201, 202, 203          | 81               | 52                |
      LF      | 204                    | 90               | 60                |
      LF      | 205                    | 95               | 64                |
      LF      | 206                    | 113              | 76                |
      LF      | 207                    | 122              | 89                |
      PF      | 201, 202, 203, 1, 2, 3 |                  |                   | 81
      PF      | 204, 4                 |                  |                   | 90
      PF      | 205, 5                 |                  |                   | 95
      PF      | 206, 6                 |                  |                   | 113
      PF      | 207, 7                 |                  |                   | 122
      PFL     | 201, 202, 203, 1, 2, 3 | 81               | 59                |
      PFL     | 204, 4                 | 90               | 67                |
      PFL     | 205, 5                 | 95               | 71                |
      PFL     | 206, 6                 | 113              | 84                |
      PFL     | 207, 7                 | 122              | 94                |

  # Stainless and thermoplastic housings have the holes where the iron ones do, but often for smaller bolts.
  - id: washdown-housings-by-size
    source: "FYH, Ball Bearing Units, for the iron housing of the same size; a plant's descriptions agree"
    evidence: inferred
    keys: [casting, size]
    rows: |
      casting | size | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_square [mm] | bolt_circle [mm]
      SP      | 204  | 33.3               | 95               | 95               |                  |
      SP      | 205  | 36.5               | 105              | 105              |                  |
      SP      | 206  | 42.9               | 121              | 121              |                  |
      SP      | 207  | 47.6               | 127              | 127              |                  |
      SP      | 208  | 49.2               | 137              | 137              |                  |
      SP      | 209  | 54                 | 146              | 146              |                  |
      SP      | 210  | 57.2               | 159              | 159              |                  |
      SF      | 204  |                    |                  |                  | 64               |
      SF      | 205  |                    |                  |                  | 70               |
      SF      | 206  |                    |                  |                  | 83               |
      SF      | 207  |                    |                  |                  | 92               |
      SF      | 208  |                    |                  |                  | 102              |
      SF      | 209  |                    |                  |                  | 105              |
      SF      | 210  |                    |                  |                  | 111              |
      SFL     | 204  |                    |                  |                  |                  | 90
      SFL     | 205  |                    |                  |                  |                  | 99
      SFL     | 206  |                    |                  |                  |                  | 117
      SFL     | 207  |                    |                  |                  |                  | 130
      SFL     | 208  |                    |                  |                  |                  | 144
      SFL     | 209  |                    |                  |                  |                  | 148
      SFL     | 210  |                    |                  |                  |                  | 157

  - id: washdown-flange-bolts
    source: "a plant's storeroom list, for IPTCI's units"
    evidence: inferred
    when: {maker: IPTCI}
    keys: [casting, size]
    rows: |
      casting | size     | bolt_or_hole [in]
      SFL     | 205      | 3/8
      SFL     | 207      | 7/16
      SFL     | 208, 209 | 1/2
      SF      | 206      | 3/8

  # These have the inch pattern, which UCPA has not.
  - id: washdown-tapped-bases
    source: "a plant's storeroom list, for IPTCI's units"
    evidence: inferred
    when: {any: [{maker: IPTCI}, {series: SNA}]}
    keys: [casting, size]
    rows: |
      casting | size | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      SPA     | 205  | 1-7/16             | 2                | 2                | 3/8
      SPA     | 206  | 1-11/16            | 3                | 3                | 7/16
      SPA     | 207  | 1-7/8              | 3-1/4            | 3-1/4            | 1/2
      SPA     | 210  | 2-1/4              | 4                | 4                | 5/8
