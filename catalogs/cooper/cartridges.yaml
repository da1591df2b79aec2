# Swivel cartridges: length L or L1 and sphere diameter G. A pedestal's length is its cartridge's; its base may be wider.
format: 1
tables:
  - id: shell-weight
    source: Cartridge tables
    keys: [housing]
    rows: |
      housing | weight [kg]
      C       | ?
    errata:
      - {row: C, column: weight, printed: Wt BC, why: The only printed weight includes the bearing.}

  - id: cover-plate-length
    source: Seals
    keys: [seal]
    rows: |
      seal  | length [mm]
      SHSRP | ?
    errata:
      - {row: SHSRP, column: length, printed: L c 25mm, why: The cover plates add about 25 mm to the cartridge; no exact length is given.}

  # Triple labyrinth seals need the longer cartridge. Groups left out here have one length for all seals.
  - id: labyrinth-cartridges-01
    source: Series 01 Cartridge, length L1
    when: {series: 01, housing: [BC, C, BCP], seal: [NTL, ATL, ATL HT]}
    keys: [size_group]
    rows: |
      size_group | length [mm]
      160        | 192
      170        | 200
      190        | 200
      220        | 216
      240        | 222
      260        | 232
      300        | 248

  - id: labyrinth-cartridges-02
    source: Series 02 Cartridge, length L1
    when: {series: 02, housing: [BC, C, BCP], seal: [NTL, ATL, ATL HT]}
    keys: [size_group]
    rows: |
      size_group | length [mm]
      160        | 232
      180        | 242
      190        | 258
      220        | 274
      240        | 280
      280        | 300
      300        | 306

  - id: labyrinth-cartridges-03
    source: Series 03 Cartridge, length L1
    when: {series: [03, 03E, 03X], housing: [BC, C, BCP], seal: [NTL, ATL, ATL HT]}
    keys: [size_group]
    rows: |
      size_group | length [mm]
      110        | 222
      130        | 222
      140        | 230
      150        | 254
      160        | 268
      180        | 284
      190        | 300
      220        | 334
      240        | 334
      280X       | 352
      300        | 370

  - id: cartridge-lengths-01
    source: Series 01 Cartridge
    when: {series: 01, housing: [BC, C, BCP]}
    keys: [size_group]
    rows: |
      size_group | length [mm]
      40         | 86
      50         | 98
      60         | 104
      70         | 114
      80         | 136
      100        | 134
      110        | 142
      120        | 156
      135        | 168
      150        | 174
      160        | 172
      170        | 172
      190        | 172
      220        | 178
      240        | 188
      260        | 204
      300        | 216
      320        | 260
      340        | 260
      360        | 260
      400        | 280
      420        | 292
      440        | 304
      480        | 304
      500        | 304
      530        | 330
      560        | 336
      600        | 342

  - id: cartridges-01
    source: Series 01 Cartridge
    when: {series: 01, housing: [BC, C]}
    keys: [size_group]
    rows: |
      size_group | outside_diameter [mm] | weight [kg]
      40         | 100.00                | 3
      50         | 117.48                | 4
      60         | 134.94                | 5
      70         | 157.16                | 8
      80         | 177.80                | 11
      100        | 203.20                | 14
      110        | 231.78                | 21
      120        | 266.70                | 31
      135        | 279.40                | 35
      150        | 295.28                | 42
      160        | 311.15                | 52
      170        | 323.85                | 54
      190        | 358.78                | 66
      220        | 387.35                | 78
      240        | 419.10                | 98
      260        | 454.00                | 120
      300        | 489.00                | 146
      320        | 520.70                | 178
      340        | 546.10                | 195
      360        | 571.50                | 212
      400        | 603.30                | 236
      420        | 628.70                | 254
      440        | 650.90                | 265
      480        | 682.60                | 290
      500        | 717.60                | 328
      530        | 755.70                | 390
      560        | 781.10                | 430
      600        | 841.40                | 500

  - id: cartridge-lengths-02
    source: Series 02 Cartridge
    when: {series: 02, housing: [BC, C, BCP]}
    keys: [size_group]
    rows: |
      size_group | length [mm]
      50         | 114
      60         | 126
      70         | 140
      80         | 154
      100        | 146
      110        | 162
      120        | 184
      140        | 188
      150        | 204
      160        | 206
      180        | 222
      190        | 235
      220        | 242
      240        | 248
      280        | 264
      300        | 268
      320        | 298
      340        | 305
      380        | 305
      400        | 324
      420        | 324
      440        | 324
      480        | 338
      500        | 350
      530        | 350
      560        | 356
      600        | 388

  - id: cartridges-02
    source: Series 02 Cartridge
    when: {series: 02, housing: [BC, C]}
    keys: [size_group]
    rows: |
      size_group | outside_diameter [mm] | weight [kg]
      50         | 134.94                | 6
      60         | 157.16                | 10
      70         | 177.80                | 14
      80         | 203.20                | 17
      100        | 231.78                | 21
      110        | 266.70                | 35
      120        | 295.28                | 46
      140        | 323.85                | 57
      150        | 336.55                | 68
      160        | 368.3                 | 95
      180        | 381.0                 | 111
      190        | 425.5                 | 143
      220        | 457.2                 | 166
      240        | 495.3                 | 182
      280        | 527.1                 | 217
      300        | 552.5                 | 252
      320        | 587.4                 | 322
      340        | 628.7                 | 368
      380        | 647.7                 | 395
      400        | 685.8                 | 463
      420        | 717.6                 | 505
      440        | 733.4                 | 515
      480        | 762.0                 | 535
      500        | 787.4                 | 595
      530        | 831.9                 | 660
      560        | 866.8                 | 715
      600        | 914.4                 | 835

  - id: cartridge-lengths-03
    source: Series 03 Cartridge
    when: {series: [03, 03E, 03X], housing: [BC, C, BCP]}
    keys: [size_group]
    rows: |
      size_group | length [mm]
      100        | ?
      110        | 210
      130        | 214
      140        | 216
      150        | 232
      160        | 244
      180        | 254
      190        | 270
      220        | 298
      240        | 298
      280X       | 324
      280E       | 356
      300        | 346
      320        | 368
      340E       | 432
      360X       | 380
      380        | 400
      420E       | 440
      460E       | 450
      460X       | 476
      500        | 495
      560E       | 490
      600E       | 490
    errata:
      - {row: 100, column: length, printed: (no row), why: The row of the 100 mm group is lost.}

  - id: cartridges-03
    source: Series 03 Cartridge
    when: {series: [03, 03E, 03X], housing: [BC, C]}
    keys: [size_group]
    rows: |
      size_group | outside_diameter [mm] | weight [kg]
      100        | ?                     | ?
      110        | 323.85                | 82
      130        | 323.85                | 84
      140        | 355.6                 | 96
      150        | 393.7                 | 127
      160        | 422.3                 | 153
      180        | 431.8                 | 166
      190        | 489.0                 | 214
      220        | 546.1                 | 300
      240        | 558.8                 | 311
      280X       | 596.9                 | 397
      280E       | 571.5                 | 386
      300        | 641.4                 | 468
      320        | 717.6                 | 600
      340E       | 704.9                 | 703
      360X       | 739.8                 | 725
      380        | 774.7                 | 830
      420E       | 788.0                 | 803
      460E       | 840.0                 | 885
      460X       | 914.4                 | 1370
      500        | 958.9                 | 1500
      560E       | 958.9                 | 1306
      600E       | 990.0                 | 1400
    errata:
      - {row: 100, column: outside_diameter, printed: (no row), why: The row of the 100 mm group is lost.}
      - {row: 100, column: weight, printed: (no row), why: The row of the 100 mm group is lost.}
      - {row: 140, column: outside_diameter, printed: 355.8, value: 355.6, why: It is 14 in; its neighbours are whole or simple inch sizes., doubtful: yes}

  - id: swivel-seat
    source: Assembly, the cartridge's spherical seating
    keys: [housing]
    rows: |
      housing | seat
      BC, C   | sphere
