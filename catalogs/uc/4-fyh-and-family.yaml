format: 1
tables:
  - id: fyh-pillow-blocks
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: ""}
    keys: [casting, size]
    rows: &pillow_blocks |
      casting | size               | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | bolt_hole [mm]
      UCP     | 201, 202, 203      | 30.2               | 95               | 95               | 10             | 13
      UCP     | 204                | 33.3               | 95               | 95               | 10             | 13
      UCP     | 205                | 36.5               | 105              | 105              | 10             | 13
      UCP     | 206                | 42.9               | 121              | 121              | 14             | 17
      UCP     | 207, X06           | 47.6               | 127              | 127              | 14             | 17
      UCP     | 208                | 49.2               | 137              | 137              | 14             | 17
      UCP     | 209                | 54                 | 146              | 146              | 14             | 17
      UCP     | 210                | 57.2               | 159              | 159              | 16             | 20
      UCP     | 211, X10           | 63.5               | 171              | 171              | 16             | 20
      UCP     | 212                | 69.8               | 184              | 184              | 16             | 20
      UCP     | 213, X12, X13      | 76.2               | 203              | 203              | 20             | 25
      UCP     | 214                | 79.4               | 210              | 210              | 20             | 25
      UCP     | 215                | 82.6               | 217              | 217              | 20             | 25
      UCP     | 216                | 88.9               | 232              | 232              | 20             | 25
      UCP     | 217                | 95.2               | 247              | 247              | 20             | 25
      UCP     | 218                | 101.6              | 262              | 262              | 22             | 27
      UCP     | X05                | 44.4               | 119              | 119              | 14             | 17
      UCP     | X07                | 54                 | 144              | 144              | 14             | 17
      UCP     | X08, X09           | 58.7               | 156              | 156              | 16             | 20
      UCP     | X11                | 69.8               | 184              | 184              | 20             | 25
      UCP     | X14, X15           | 88.9               | 229              | 229              | 22             | 27
      UCP     | X16, X17, X18      | 101.6              | 283              | 283              | 22             | 27
      UCP     | X20                | 127                | 337              | 337              | 27             | 33
      UCP     | 305                | 45                 | 132              | 132              | 14             | 17
      UCP     | 306                | 50                 | 140              | 140              | 14             | 17
      UCP     | 307                | 56                 | 160              | 160              | 14             | 17
      UCP     | 308                | 60                 | 170              | 170              | 14             | 17
      UCP     | 309                | 67                 | 190              | 190              | 16             | 20
      UCP     | 310                | 75                 | 212              | 212              | 16             | 20
      UCP     | 311                | 80                 | 236              | 236              | 16             | 20
      UCP     | 312                | 85                 | 250              | 250              | 20             | 25
      UCP     | 313                | 90                 | 260              | 260              | 20             | 25
      UCP     | 314                | 95                 | 280              | 280              | 22             | 27
      UCP     | 315                | 100                | 290              | 290              | 22             | 27
      UCP     | 316                | 106                | 300              | 300              | 22             | 27
      UCP     | 317                | 112                | 320              | 320              | 27             | 33
      UCP     | 318                | 118                | 330              | 330              | 27             | 33
      UCP     | 319                | 125                | 360              | 360              | 30             | 36
      UCP     | 320, 321           | 140                | 380              | 380              | 30             | 36
      UCP     | 322                | 150                | 400              | 400              | 33             | 40
      UCP     | 324                | 160                | 450              | 450              | 33             | 40
      UCP     | 326                | 180                | 480              | 480              | 33             | 40
      UCP     | 328                | 200                | 500              | 500              | 33             | 40
      UCPA    | 201, 202, 203, 204 | 30.2               | 52               | 52               | 10             |
      UCPA    | 205                | 36.5               | 56               | 56               | 10             |
      UCPA    | 206                | 42.9               | 66               | 66               | 14             |
      UCPA    | 207                | 47.6               | 80               | 80               | 14             |
      UCPA    | 208                | 49.2               | 84               | 84               | 14             |
      UCPA    | 209                | 54.2               | 90               | 90               | 14             |
      UCPA    | 210                | 57.2               | 94               | 94               | 16             |

  - id: fyh-square-flanges
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: ""}
    keys: [casting, size]
    rows: &square_flanges |
      casting | size               | bolt_square [mm] | pilot_diameter [mm] | bolt_size [mm] | bolt_hole [mm]
      UCF     | 201, 202, 203, 204 | 64               |                     | 10             | 12
      UCF     | 205                | 70               |                     | 10             | 12
      UCF     | 206, X05           | 83               |                     | 10             | 12
      UCF     | 207                | 92               |                     | 12             | 14
      UCF     | 208, X07           | 102              |                     | 14             | 16
      UCF     | 209                | 105              |                     | 14             | 16
      UCF     | 210                | 111              |                     | 14             | 16
      UCF     | 211, X10           | 130              |                     | 16             | 19
      UCF     | 212, X11           | 143              |                     | 16             | 19
      UCF     | 213, X12, X13      | 149              |                     | 16             | 19
      UCF     | 214                | 152              |                     | 16             | 19
      UCF     | 215                | 159              |                     | 16             | 19
      UCF     | 216                | 165              |                     | 20             | 23
      UCF     | 217                | 175              |                     | 20             | 23
      UCF     | 218                | 187              |                     | 20             | 23
      UCF     | X06                | 92               |                     | 14             | 16
      UCF     | X08                | 105              |                     | 16             | 19
      UCF     | X09                | 111              |                     | 16             | 19
      UCF     | X14, X15           | 152              |                     | 20             | 23
      UCF     | X16, X17, X18      | 171              |                     | 20             | 23
      UCF     | X20                | 211              |                     | 27             | 31
      UCF     | 305                | 80               |                     | 14             | 16
      UCF     | 306                | 95               |                     | 14             | 16
      UCF     | 307                | 100              |                     | 16             | 19
      UCF     | 308                | 112              |                     | 16             | 19
      UCF     | 309                | 125              |                     | 16             | 19
      UCF     | 310                | 132              |                     | 20             | 23
      UCF     | 311                | 140              |                     | 20             | 23
      UCF     | 312                | 150              |                     | 20             | 23
      UCF     | 313                | 166              |                     | 20             | 23
      UCF     | 314                | 178              |                     | 22             | 25
      UCF     | 315                | 184              |                     | 22             | 25
      UCF     | 316                | 196              |                     | 27             | 31
      UCF     | 317                | 204              |                     | 27             | 31
      UCF     | 318                | 216              |                     | 30             | 35
      UCF     | 319                | 228              |                     | 30             | 35
      UCF     | 320, 321           | 242              |                     | 33             | 38
      UCF     | 322                | 266              |                     | 36             | 41
      UCF     | 324                | 290              |                     | 36             | 41
      UCF     | 326                | 320              |                     | 36             | 41
      UCF     | 328                | 350              |                     | 36             | 41
      UCFS    | 305                | 80               | 80                  | 14             | 16
      UCFS    | 306                | 95               | 90                  | 14             | 16
      UCFS    | 307                | 100              | 100                 | 16             | 19
      UCFS    | 308                | 112              | 115                 | 16             | 19
      UCFS    | 309                | 125              | 125                 | 16             | 19
      UCFS    | 310                | 132              | 140                 | 20             | 23
      UCFS    | 311                | 140              | 150                 | 20             | 23
      UCFS    | 312                | 150              | 160                 | 20             | 23
      UCFS    | 313                | 166              | 175                 | 20             | 23
      UCFS    | 314                | 178              | 185                 | 22             | 25
      UCFS    | 315                | 184              | 200                 | 22             | 25
      UCFS    | 316                | 196              | 210                 | 27             | 31
      UCFS    | 317                | 204              | 220                 | 27             | 31
      UCFS    | 318                | 216              | 240                 | 30             | 35
      UCFS    | 319                | 228              | 250                 | 30             | 35
      UCFS    | 320, 321           | 242              | 260                 | 33             | 38
      UCFS    | 322                | 266              | 300                 | 36             | 41
      UCFS    | 324                | 290              | 330                 | 36             | 41
      UCFS    | 326                | 320              | 360                 | 36             | 41
      UCFS    | 328                | 350              | 400                 | 36             | 41

  - id: fyh-inch-square-flanges
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: E}
    keys: [casting, size]
    rows: &inch_square_flanges |
      casting | size               | bolt_square [mm] | bolt_size [in] | bolt_hole [mm]
      UCF     | 201, 202, 203, 204 | 64               | 3/8            | 11
      UCF     | 205                | 70               | 3/8            | 11.5
      UCF     | 206                | 83               | 7/16           | 13
      UCF     | 207, X06           | 92               | 7/16           | 13
      UCF     | 208                | 102              | 1/2            | 14
      UCF     | 211                | 130              | 5/8            | 17
      UCF     | 212                | 143              | 5/8            | 17
      UCF     | 213                | 149              | 5/8            | 17
      UCF     | 216                | 165              | 11/16          | 19
      UCF     | 217                | 175              | 11/16          | 19
      UCF     | X05                | 83               | 3/8            | 11.5
      UCF     | X07                | 102              | 7/16           | 13
      UCF     | X08                | 105              | 1/2            | 15
      UCF     | X09                | 111              | 1/2            | 15
      UCF     | X10                | 130              | 9/16           | 16.5
      UCF     | X11                | 143              | 9/16           | 16.5
      UCF     | X12, X13           | 149              | 9/16           | 16.5
      UCF     | X14, X15           | 152              | 11/16          | 20
      UCF     | X16, X17           | 171              | 11/16          | 20

  - id: fyh-piloted-flanges
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: ""}
    keys: [casting, size]
    rows: &piloted_flanges |
      casting | size               | bolt_circle [mm] | pilot_diameter [mm] | bolt_size [mm] | bolt_hole [mm]
      UCFC    | 201, 202, 203, 204 | 78               | 62                  | 10             | 12
      UCFC    | 205                | 90               | 70                  | 10             | 12
      UCFC    | 206                | 100              | 80                  | 10             | 12
      UCFC    | 207                | 110              | 90                  | 12             | 14
      UCFC    | 208                | 120              | 100                 | 12             | 14
      UCFC    | 209                | 132              | 105                 | 14             | 16
      UCFC    | 210                | 138              | 110                 | 14             | 16
      UCFC    | 211                | 150              | 125                 | 16             | 19
      UCFC    | 212                | 160              | 135                 | 16             | 19
      UCFC    | 213                | 170              | 145                 | 16             | 19
      UCFC    | 214                | 177              | 150                 | 16             | 19
      UCFC    | 215                | 184              | 160                 | 16             | 19
      UCFC    | 216                | 200              | 170                 | 20             | 23
      UCFC    | 217                | 208              | 180                 | 20             | 23
      UCFC    | 218                | 220              | 190                 | 20             | 23
      UCFC    | X05                | 92               | 76                  | 8              | 9.5
      UCFC    | X06                | 105              | 85                  | 10             | 12
      UCFC    | X07, X08           | 111              | 92                  | 10             | 12
      UCFC    | X09                | 130              | 108                 | 12             | 14
      UCFC    | X10                | 136              | 118                 | 12             | 14
      UCFC    | X11                | 152              | 127                 | 14             | 16
      UCFC    | X12, X13           | 165              | 140                 | 14             | 16
      UCFC    | X14, X15           | 190              | 164                 | 16             | 19
      UCFC    | X16, X17, X18      | 219              | 186                 | 20             | 23
      UCFC    | X20                | 238              | 206                 | 20             | 23

  - id: fyh-inch-piloted-flanges
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: E}
    keys: [casting, size]
    rows: &inch_piloted_flanges |
      casting | size          | bolt_circle [mm] | pilot_diameter [mm] | bolt_size [in] | bolt_hole [mm]
      UCFC    | X05           | 92               | 76.2                | 5/16           | 9.5
      UCFC    | X06           | 105              | 85.725              | 3/8            | 12
      UCFC    | X07, X08      | 111              | 92.075              | 3/8            | 12
      UCFC    | X09           | 130              | 107.95              | 7/16           | 14
      UCFC    | X10           | 136              | 114.3               | 7/16           | 14
      UCFC    | X12, X13      | 165              | 139.7               | 1/2            | 16
      UCFC    | X14, X15      | 190              | 161.925             | 5/8            | 19
      UCFC    | X16, X17, X18 | 219              | 187.325             | 3/4            | 23
      UCFC    | X20           | 238              | 206.375             | 3/4            | 23

  - id: fyh-oval-flanges
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: ""}
    keys: [casting, size]
    rows: &oval_flanges |
      casting | size               | bolt_circle [mm] | bolt_size [mm] | bolt_hole [mm]
      UCFL    | 201, 202, 203, 204 | 90               | 10             | 12
      UCFL    | 205                | 99               | 14             | 16
      UCFL    | 206                | 117              | 14             | 16
      UCFL    | 207, X06           | 130              | 14             | 16
      UCFL    | 208, X07           | 144              | 14             | 16
      UCFL    | 209                | 148              | 16             | 19
      UCFL    | 210                | 157              | 16             | 19
      UCFL    | 211, X10           | 184              | 16             | 19
      UCFL    | 212                | 202              | 20             | 23
      UCFL    | 213                | 210              | 20             | 23
      UCFL    | 214                | 216              | 20             | 23
      UCFL    | 215                | 225              | 20             | 23
      UCFL    | 216                | 233              | 22             | 25
      UCFL    | 217                | 248              | 22             | 25
      UCFL    | 218                | 265              | 22             | 25
      UCFL    | X05                | 117              | 10             | 12
      UCFL    | X08                | 148              | 14             | 16
      UCFL    | X09                | 157              | 14             | 16
      UCFL    | 305                | 113              | 16             | 19
      UCFL    | 306                | 134              | 20             | 23
      UCFL    | 307                | 141              | 20             | 23
      UCFL    | 308                | 158              | 20             | 23
      UCFL    | 309                | 177              | 22             | 25
      UCFL    | 310                | 187              | 22             | 25
      UCFL    | 311                | 198              | 22             | 25
      UCFL    | 312                | 212              | 27             | 31
      UCFL    | 313                | 240              | 27             | 31
      UCFL    | 314                | 250              | 30             | 35
      UCFL    | 315                | 260              | 30             | 35
      UCFL    | 316                | 285              | 33             | 38
      UCFL    | 317                | 300              | 33             | 38
      UCFL    | 318                | 315              | 33             | 38
      UCFL    | 319                | 330              | 36             | 41
      UCFL    | 320                | 360              | 39             | 44
      UCFL    | 322                | 390              | 39             | 44
      UCFL    | 324                | 430              | 42             | 47
      UCFL    | 326                | 460              | 42             | 47

  - id: fyh-inch-oval-flanges
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: E}
    keys: [casting, size]
    rows: &inch_oval_flanges |
      casting | size          | bolt_circle [mm] | bolt_size [in] | bolt_hole [mm]
      UCFL    | 201, 202, 203 | 76.2             | 5/16           | 10
      UCFL    | 204           | 89.7             | 5/16           | 10
      UCFL    | 205           | 98.8             | 3/8            | 12
      UCFL    | 206           | 116.7            | 3/8            | 12
      UCFL    | 207           | 130.2            | 7/16           | 13
      UCFL    | 208           | 143.7            | 7/16           | 13
      UCFL    | 209           | 148.4            | 1/2            | 15
      UCFL    | 210           | 157              | 1/2            | 15
      UCFL    | 211           | 184              | 9/16           | 16.5
      UCFL    | 212           | 202              | 9/16           | 16.5
      UCFL    | 213           | 210              | 9/16           | 16.5
      UCFL    | 214           | 216              | 9/16           | 16.5
      UCFL    | 215           | 225              | 11/16          | 19
      UCFL    | 216           | 233              | 11/16          | 19
      UCFL    | 217           | 248              | 11/16          | 19

  - id: fyh-brackets
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: ""}
    keys: [casting, size]
    rows: &brackets |
      casting | size                              | bolt_size [mm] | bolt_hole [mm]
      UCFB    | 201, 202, 203, 204, 205, 206, 207 | 8              | 9.5
      UCFB    | 208, 209, 210                     | 10             | 11

  - id: fyh-take-ups
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: ""}
    keys: [casting, size]
    rows: &take_ups |
      casting | size                         | slot_width [mm] | guide_spacing [mm]
      UCT     | 201, 202, 203, 204, 205      | 12              | 76
      UCT     | 206, 207, X05, X06           | 12              | 89
      UCT     | 208, 209, 210, X07, X08, X09 | 16              | 102
      UCT     | 211, 212, X10, X11           | 22              | 130
      UCT     | 213, 214, 215, X12, X13, X14 | 26              | 151
      UCT     | 216                          | 26              | 165
      UCT     | 217                          | 30              | 173
      UCT     | X15                          | 28              | 165
      UCT     | X16, X17                     | 28              | 173
      UCT     | 305                          | 12              | 80
      UCT     | 306                          | 16              | 90
      UCT     | 307                          | 16              | 100
      UCT     | 308                          | 18              | 112
      UCT     | 309                          | 18              | 125
      UCT     | 310                          | 20              | 140
      UCT     | 311                          | 22              | 150
      UCT     | 312                          | 22              | 160
      UCT     | 313                          | 26              | 170
      UCT     | 314                          | 26              | 180
      UCT     | 315                          | 26              | 192
      UCT     | 316                          | 30              | 204
      UCT     | 317                          | 32              | 214
      UCT     | 318                          | 32              | 228
      UCT     | 319                          | 35              | 240
      UCT     | 320, 321                     | 35              | 260
      UCT     | 322                          | 38              | 285
      UCT     | 324                          | 45              | 320
      UCT     | 326                          | 50              | 350
      UCT     | 328                          | 50              | 380

  - id: fyh-inch-take-ups
    source: "FYH, Ball Bearing Units"
    when: {form: unit, maker: FYH, inch_pattern: E}
    keys: [casting, size]
    rows: &inch_take_ups |
      casting | size                         | slot_width [mm] | guide_spacing [mm]
      UCT     | 201, 202, 203, 204, 205      | 13.5            | 76.2
      UCT     | 206, 207, X05, X06           | 13.5            | 88.9
      UCT     | 208, 209, 210, X07, X08, X09 | 17.5            | 101.6
      UCT     | 211, 212, X10, X11           | 27              | 130.17
      UCT     | 213, 214, 215, X12, X13, X14 | 27              | 150.8
      UCT     | 216, X15                     | 27              | 165
      UCT     | 217, X16, X17                | 46              | 173

  # Any other maker's unit is taken to mount as FYH's does. The FYH, NTN and DAS LAGER tables agree on centre
  # height and pilot within 0.1 mm, and on hole spacing within 2 mm. They differ on slot length and outline.
  - id: pillow-blocks
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: *pillow_blocks

  - id: square-flanges
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: *square_flanges

  - id: inch-square-flanges
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: E}
    keys: [casting, size]
    rows: *inch_square_flanges

  - id: piloted-flanges
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: *piloted_flanges

  - id: inch-piloted-flanges
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: E}
    keys: [casting, size]
    rows: *inch_piloted_flanges

  - id: oval-flanges
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: *oval_flanges

  - id: inch-oval-flanges
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: E}
    keys: [casting, size]
    rows: *inch_oval_flanges

  - id: brackets
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: *brackets

  - id: take-ups
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: *take_ups

  - id: inch-take-ups
    source: "FYH, Ball Bearing Units, for the same housing"
    evidence: inferred
    when: {inch_pattern: E}
    keys: [casting, size]
    rows: *inch_take_ups

  # FYH does not list these housings.
  - id: other-pillow-blocks
    source: "DAS LAGER general catalog, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: |
      casting | size | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | bolt_hole [mm]
      UCAK    | 204  | 31.8               | 98               | 98               | 10             | 11
      UCAK    | 205  | 33.3               | 105              | 105              | 10             | 11
      UCAK    | 206  | 39.7               | 121              | 121              | 12             | 14
      UCAK    | 207  | 46.0               | 127              | 127              | 12             | 14
      UCAK    | 208  | 49.2               | 140              | 140              | 12             | 14
      UCAK    | 209  | 52.4               | 146              | 146              | 12             | 14
      UCAK    | 210  | 55.6               | 159              | 159              | 16             | 17.5
      UCAK    | 211  | 61.9               | 181              | 181              | 16             | 18
      UCAK    | 212  | 68.3               | 191              | 191              | 16             | 18
      UCAK    | 213  | 74.6               | 203              | 203              | 20             | 21
      UCAK    | 214  | 77.8               | 210              | 210              | 20             | 21
      UCAK    | 215  | 82.6               | 241              | 241              | 20             | 22
      UCPA    | 211  | 63.5               | 104              | 104              | 16             |
      UCPA    | 212  | 69.9               | 114              | 114              | 16             |
      UCPA    | 213  | 76.2               | 124              | 124              | 16             |

  - id: other-square-flanges
    source: "DAS LAGER general catalog, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: |
      casting | size | bolt_square [mm] | bolt_size [mm] | bolt_hole [mm]
      UCFS    | 204  | 63.5             | 10             | 11.5
      UCFS    | 205  | 70.0             | 10             | 11.5
      UCFS    | 206  | 82.5             | 12             | 13.0
      UCFS    | 207  | 92.0             | 12             | 13.0
      UCFS    | 208  | 101.5            | 12             | 14.0
      UCFS    | 209  | 105.0            | 14             | 16.0
      UCFS    | 210  | 111.0            | 14             | 16.0
      UCFS    | 211  | 130.0            | 14             | 17.0
      UCFS    | 212  | 143.0            | 14             | 17.0
      UCFS    | 213  | 149.0            | 16             | 18.0
      UCFS    | 214  | 152.0            | 16             | 18.0
      UCFS    | 215  | 152.4            | 16             | 20.0

  - id: other-oval-flanges
    source: "DAS LAGER general catalog, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: |
      casting | size | bolt_circle [mm] | bolt_size [mm] | bolt_hole [mm]
      UCFT    | 204  | 90               | 8              | 10
      UCFT    | 205  | 99               | 10             | 11.5
      UCFT    | 206  | 116.5            | 10             | 11.5
      UCFT    | 207  | 130              | 10             | 13
      UCFT    | 208  | 143.5            | 10             | 13
      UCFT    | 209  | 148.5            | 12             | 15
      UCFT    | 210  | 157              | 12             | 15
      UCFT    | 211  | 184              | 14             | 16.5
      UCFT    | 212  | 202              | 14             | 16.5
      UCFT    | 213  | 210              | 20             | 21
      UCFT    | 214  | 216              | 20             | 21

  - id: other-take-ups
    source: "DAS LAGER general catalog, for the same housing"
    evidence: inferred
    when: {inch_pattern: ""}
    keys: [casting, size]
    rows: |
      casting | size          | slot_width [mm] | guide_spacing [mm]
      UCST    | 204, 205      | 13.5            | 76
      UCST    | 206, 207      | 13.5            | 89
      UCST    | 208, 209, 210 | 17.5            | 101
      UCST    | 211, 212      | 27              | 130
      UCST    | 213, 214, 215 | 27              | 151
