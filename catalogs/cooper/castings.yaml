# The bare castings that the housing tables name.
format: 1
tables:
  - id: castings
    source: Pedestal, Flange, Take Up and Rod End tables
    when: {form: casting}
    keys: [casting, casting_number]
    rows: |
      casting | casting_number | listed
      P       | 01, 02, 03, 04, 05, 06, 07, 08, 09, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 50, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 71, 83, 86, 89, 90, 94, 95 | yes
      F       | 01, 02, 03, 04, 05, 06, 07, 08, 09, 10, 11, 12, 13, 14, 15, 16, 17, 30, 31, 32, 33, 34, 35, 36, 37, 38 | yes
      TT      | 01, 02, 03, 04, 05, 06, 07, 08, 09, 10, 30, 31 | yes
      RES     | 01, 02, 03/1, 03/2, 04, 05, 05/3, 06, 06/6, 07, 07/3, 08, 08/2, 09, 10, 30, 31 | yes
      RET     | 01, 02, 03, 04, 05/1, 06, 07, 07/3, 08, 08/1, 09, 10, 30, 31 | yes

  # The row of a housing table that has each casting's dimensions. A casting in two series has the same figures in
  # both.
  - id: casting-sizes
    source: Pedestal, Flange, Take Up and Rod End tables
    when: {form: casting}
    keys: [casting, casting_number]
    rows: |
      casting | casting_number | casting_series | size_group
      P       | 01             | 01             | 40
      P       | 02             | 01             | 50
      P       | 03             | 01             | 60
      P       | 04             | 01             | 70
      P       | 05             | 01             | 80
      P       | 06             | 01             | 100
      P       | 07             | 01             | 110
      P       | 08             | 01             | 120
      P       | 09             | 01             | 135
      P       | 10             | 01             | 150
      P       | 11             | 01             | 160
      P       | 12             | 01             | 170
      P       | 13             | 01             | 190
      P       | 14             | 01             | 220
      P       | 15             | 01             | 240
      P       | 16             | 01             | 260
      P       | 17             | 01             | 300
      P       | 18             | 01             | 320
      P       | 19             | 01             | 340
      P       | 20             | 01             | 360
      P       | 21             | 01             | 400
      P       | 22             | 01             | 420
      P       | 23             | 01             | 440
      P       | 24             | 01             | 480
      P       | 25             | 01             | 500
      P       | 26             | 01             | 530
      P       | 27             | 01             | 560
      P       | 29             | 01             | 600
      P       | 30             | 02             | 140
      P       | 31             | 02             | 150
      P       | 32             | 02             | 160
      P       | 33             | 02             | 180
      P       | 34             | 02             | 190
      P       | 35             | 02             | 220
      P       | 36             | 02             | 240
      P       | 37             | 02             | 280
      P       | 38             | 02             | 300
      P       | 39             | 02             | 320
      P       | 40             | 02             | 340
      P       | 41             | 02             | 380
      P       | 42             | 02             | 400
      P       | 43             | 02             | 420
      P       | 44             | 02             | 440
      P       | 45             | 02             | 480
      P       | 46             | 02             | 500
      P       | 47             | 02             | 530
      P       | 48             | 02             | 560
      P       | 50             | 02             | 600
      P       | 54             | 03             | 100
      P       | 55             | 03             | 110
      P       | 56             | 03             | 130
      P       | 57             | 03             | 140
      P       | 58             | 03             | 150
      P       | 59             | 03             | 160
      P       | 60             | 03             | 180
      P       | 61             | 03             | 190
      P       | 62             | 03             | 220
      P       | 63             | 03             | 240
      P       | 64             | 03             | 280X
      P       | 83             | 03             | 280E
      P       | 65             | 03             | 300
      P       | 66             | 03             | 320
      P       | 86             | 03             | 340E
      P       | 67             | 03             | 360X
      P       | 68             | 03             | 380
      P       | 89             | 03             | 420E
      P       | 90             | 03             | 460E
      P       | 71             | 03             | 460X
      P       | 94             | 03             | 500
      P       | 95             | 03             | 600E
      F       | 01             | 01             | 40
      F       | 02             | 01             | 50
      F       | 03             | 01             | 60
      F       | 04             | 01             | 70
      F       | 05             | 01             | 80
      F       | 06             | 01             | 100
      F       | 07             | 01             | 110
      F       | 08             | 01             | 120
      F       | 09             | 01             | 135
      F       | 10             | 01             | 150
      F       | 11             | 01             | 160
      F       | 12             | 01             | 170
      F       | 13             | 01             | 190
      F       | 14             | 01             | 220
      F       | 15             | 01             | 240
      F       | 16             | 01             | 260
      F       | 17             | 01             | 300
      F       | 30             | 02             | 140
      F       | 31             | 02             | 150
      F       | 32             | 02             | 160
      F       | 33             | 02             | 180
      F       | 34             | 02             | 190
      F       | 35             | 02             | 220
      F       | 36             | 02             | 240
      F       | 37             | 02             | 280
      F       | 38             | 02             | 300
      TT      | 01             | 01             | 40
      TT      | 02             | 01             | 50
      TT      | 03             | 01             | 60
      TT      | 04             | 01             | 70
      TT      | 05             | 01             | 80
      TT      | 06             | 01             | 100
      TT      | 07             | 01             | 110
      TT      | 08             | 01             | 120
      TT      | 09             | 01             | 135
      TT      | 10             | 01             | 150
      TT      | 30             | 02             | 140
      TT      | 31             | 02             | 150
      RES     | 01             | 01             | 40
      RES     | 02             | 01             | 50
      RES     | 03/2           | 01             | 60
      RES     | 04             | 01             | 70
      RES     | 05             | 01             | 80
      RES     | 06             | 01             | 100
      RES     | 07             | 01             | 110
      RES     | 08             | 01             | 120
      RES     | 09             | 01             | 135
      RES     | 10             | 01             | 150
      RES     | 03/1           | 02             | 50
      RES     | 05/3           | 02             | 70
      RES     | 06/6           | 02             | 80
      RES     | 07/3           | 02             | 100
      RES     | 08/2           | 02             | 110
      RES     | 30             | 02             | 140
      RES     | 31             | 02             | 150
      RET     | 01             | 01             | 40
      RET     | 02             | 01             | 50
      RET     | 03             | 01             | 60
      RET     | 04             | 01             | 70
      RET     | 05/1           | 01             | 80
      RET     | 06             | 01             | 100
      RET     | 07/3           | 01             | 110
      RET     | 08             | 01             | 120
      RET     | 09             | 01             | 135
      RET     | 10             | 01             | 150
      RET     | 07             | 02             | 100
      RET     | 08/1           | 02             | 110
      RET     | 30             | 02             | 140
      RET     | 31             | 02             | 150

  - id: bare-casting-weights
    source: Pedestal, Flange, Hanger, Take Up and Rod End tables
    keys: [form]
    rows: |
      form                    | weight [kg]
      casting, hanger-casting | ?
    errata:
      - {row: "all", column: weight, printed: "Wt",
         why: "The printed weight includes the bearing."}

  - id: bare-casting-lengths
    source: Flange, Take Up and Rod End tables
    when: {form: casting}
    keys: [casting]
    rows: |
      casting  | length [mm] | take_up_k [mm] | rod_end_w [mm] | rod_end_radius [mm]
      F        | ?           |                |                |
      TT       | ?           | ?              |                |
      RES, RET |             |                | ?              | ?
    errata:
      - {row: "all", column: all, printed: "the complete unit's figure",
         why: "It changes with the series of the cartridge, so it is not the casting's own."}
