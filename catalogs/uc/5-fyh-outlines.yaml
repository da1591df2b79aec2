format: 1
tables:
  # A figure whose inch and millimetre prints disagree is left out.
  - id: fyh-outline-pillow-blocks
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: ""}
    keys: [housing, size]
    rows: |
      housing | size               | slot_length [mm] | base_length [mm] | base_width [mm] | foot_thickness [mm] | overall_height [mm]
      UCP     | 201, 202, 203      | 18               | 127              | 38              | 12                  | 60
      UCP     | 204                | 18               | 127              | 38              | 13                  | 64
      UCP     | 205                | 18               | 140              | 38              | 13                  | 71
      UCP     | 206                | 21               | 165              | 48              | 15                  | 84
      UCP     | 207                | 21               | 167              | 48              | 16                  | 93
      UCP     | 208                | 21               | 184              | 54              | 17                  | 98
      UCP     | 209                | 21               | 190              | 54              | 17                  | 106
      UCP     | 210                | 22               | 206              | 60              | 19                  | 113
      UCP     | 211                | 22               | 219              | 60              | 19                  | 125
      UCP     | 212                | 25               | 241              | 70              | 22                  | 138
      UCP     | 213                | 30               | 265              | 70              | 25                  | 150
      UCP     | 214                | 30               | 266              | 72              | 28                  | 156
      UCP     | 215                | 30               | 275              | 74              | 28                  | 162
      UCP     | 216                | 35               | 292              | 78              | 32                  | 174
      UCP     | 217                | 40               | 310              | 83              | 32                  | 185
      UCP     | 218                | 45               | 327              | 88              | 34                  | 198
      UCP     | X05                | 25               | 159              | 51              | 16                  | 86
      UCP     | X06                | 25               | 175              | 57              | 17                  | 93
      UCP     | X07                | 30               | 203              | 57              | 19                  | 105
      UCP     | X08                | 32               | 222              | 67              | 21                  | 114
      UCP     | X09                | 33               | 222              | 67              | 21                  | 116
      UCP     | X10                | 36               | 241              | 73              | 22                  | 126
      UCP     | X11                | 36               | 260              | 79              | 28                  | 139
      UCP     | X12                | 40               | 286              | 83              | 28                  | 152
      UCP     | X13                | 40               | 286              | 83              | 28                  | 155
      UCP     | X14                | 50               | 330              | 89              | 32                  | 171
      UCP     | X15                | 50               | 330              | 89              | 32                  | 175
      UCP     | X16                | 58               | 381              | 102             | 34                  | 195
      UCP     | X17                | 60               | 381              | 102             | 34                  | 200
      UCP     | X18                | 60               | 381              | 111             | 38                  | 204
      UCP     | X20                | 65               | 432              | 121             | 45                  | 245
      UCP     | 305                | 20               | 175              | 45              | 16                  | 85
      UCP     | 306                | 20               | 180              | 50              | 17                  | 95
      UCP     | 307                | 25               | 210              | 56              | 19                  | 107
      UCP     | 308                | 27               | 220              | 60              | 19                  | 118
      UCP     | 309                | 30               | 245              | 67              | 21                  | 132
      UCP     | 310                | 35               | 275              | 75              | 24                  | 148
      UCP     | 311                | 38               | 310              | 80              | 27                  | 158
      UCP     | 312                | 38               | 330              | 85              | 29                  | 167
      UCP     | 313                | 38               | 340              | 90              | 32                  | 176
      UCP     | 314                | 40               | 360              | 90              | 35                  | 186
      UCP     | 315                | 40               | 380              | 100             | 35                  | 198
      UCP     | 316                | 40               | 400              | 110             | 35                  | 209
      UCP     | 317                | 45               | 420              | 110             | 40                  | 220
      UCP     | 318                | 45               | 430              | 110             | 40                  | 234
      UCP     | 319                | 50               | 470              | 120             | 46                  | 248
      UCP     | 320                | 50               | 490              | 120             | 46                  | 273
      UCP     | 321                | 50               | 490              | 120             | 46                  | 278
      UCP     | 322                | 55               | 520              | 140             | 50                  | 296
      UCP     | 324                | 55               | 570              | 140             | 50                  | 316
      UCP     | 326                | 55               | 600              | 140             | 50                  |
      UCP     | 328                | 55               | 620              | 140             | 60                  | 393
      UCPA    | 201, 202, 203, 204 |                  | 76               | 40              |                     | 60
      UCPA    | 205                |                  | 84               | 45              |                     | 71
      UCPA    | 206                |                  | 94               | 50              |                     | 84
      UCPA    | 207                |                  |                  | 55              |                     | 93
      UCPA    | 208                |                  | 116              | 58              |                     | 100
      UCPA    | 209                |                  | 120              | 60              |                     | 106
      UCPA    | 210                |                  | 130              | 64              |                     | 113

  - id: fyh-outline-square-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: ""}
    keys: [housing, size]
    rows: |
      housing | size               | flange_width [mm] | pilot_length [mm] | face_to_centre [mm] | face_to_collar [mm]
      UCF     | 201, 202, 203, 204 | 86                |                   | 15                  | 33.3
      UCF     | 205                | 95                |                   | 16                  | 35.8
      UCF     | 206, X05           | 108               |                   | 18                  | 40.2
      UCF     | 207, X06           | 117               |                   | 19                  | 44.4
      UCF     | 208, X07           | 130               |                   | 21                  | 51.2
      UCF     | 209, X08           | 137               |                   | 22                  | 52.2
      UCF     | 210                | 143               |                   | 22                  | 54.6
      UCF     | 211                | 162               |                   | 25                  | 58.4
      UCF     | 212, X11           | 175               |                   | 29                  | 68.7
      UCF     | 213                | 187               |                   | 30                  | 69.7
      UCF     | 214                | 193               |                   | 31                  | 75.4
      UCF     | 215                | 200               |                   | 34                  | 78.5
      UCF     | 216                | 208               |                   | 34                  | 83.3
      UCF     | 217                | 220               |                   | 36                  | 87.6
      UCF     | 218                | 235               |                   | 40                  | 96.3
      UCF     | X09                | 143               |                   | 23                  | 55.6
      UCF     | X10                | 162               |                   | 26                  | 59.4
      UCF     | X12                | 187               |                   | 34                  | 73.7
      UCF     | X13                | 187               |                   | 34                  | 78.4
      UCF     | X14                | 197               |                   | 37                  | 81.5
      UCF     | X15                | 197               |                   | 40                  | 89.3
      UCF     | X16                | 214               |                   | 40                  | 91.6
      UCF     | X17                | 214               |                   | 40                  | 96.3
      UCF     | X18                | 214               |                   | 45                  | 106.1
      UCF     | X20                | 268               |                   | 59                  | 127.3
      UCF     | 305                | 110               |                   | 16                  | 39
      UCF     | 306                | 125               |                   | 18                  | 44
      UCF     | 307                | 135               |                   | 20                  | 49
      UCF     | 308                | 150               |                   | 23                  | 56
      UCF     | 309                | 160               |                   | 25                  | 60
      UCF     | 310                | 175               |                   | 28                  | 67
      UCF     | 311                | 185               |                   | 30                  | 71
      UCF     | 312                | 195               |                   | 33                  | 78
      UCF     | 313                | 208               |                   | 33                  | 78
      UCF     | 314                | 226               |                   | 36                  | 81
      UCF     | 315                | 236               |                   | 39                  | 89
      UCF     | 316                | 250               |                   | 38                  | 90
      UCF     | 317                | 260               |                   | 44                  | 100
      UCF     | 318                | 280               |                   | 44                  | 100
      UCF     | 319                | 290               |                   | 59                  | 121
      UCF     | 320                | 310               |                   | 59                  | 125
      UCF     | 321                | 310               |                   | 59                  | 127
      UCF     | 322                | 340               |                   | 60                  | 131
      UCF     | 324                | 370               |                   | 65                  | 140
      UCF     | 326                | 410               |                   | 65                  | 146
      UCF     | 328                | 450               |                   | 75                  | 161
      UCFS    | 305                | 110               | 7                 | 9                   |
      UCFS    | 306                | 125               | 8                 | 10                  |
      UCFS    | 307                | 135               | 9                 | 11                  |
      UCFS    | 308                | 150               | 10                | 13                  |
      UCFS    | 309                | 160               | 11                | 14                  |
      UCFS    | 310                | 175               | 12                | 16                  |
      UCFS    | 311                | 185               | 13                | 17                  |
      UCFS    | 312                | 195               | 14                | 19                  |
      UCFS    | 313                | 208               | 18                | 15                  |
      UCFS    | 314                | 226               | 18                | 18                  |
      UCFS    | 315                | 236               | 18                | 21                  |
      UCFS    | 316                | 250               | 20                | 18                  |
      UCFS    | 317                | 260               | 20                | 24                  |
      UCFS    | 318                | 280               | 20                | 24                  |
      UCFS    | 319                | 290               | 20                | 39                  |
      UCFS    | 320, 321           | 310               | 20                | 39                  |
      UCFS    | 322                | 340               | 25                | 35                  |
      UCFS    | 324                | 370               | 30                | 35                  |
      UCFS    | 326                | 410               | 30                | 35                  |
      UCFS    | 328                | 450               | 30                | 45                  |

  - id: fyh-outline-inch-square-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: E}
    keys: [housing, size]
    rows: |
      housing | size               | flange_width [mm] | face_to_centre [mm] | face_to_collar [mm]
      UCF     | 201, 202, 203, 204 | 86                | 15                  | 33.3
      UCF     | 205                | 95                | 16                  | 35.8
      UCF     | 206, X05           | 108               | 18                  | 40.2
      UCF     | 207, X06           | 117               | 19                  | 44.4
      UCF     | 208, X07           | 130               | 21                  | 51.2
      UCF     | 211                | 162               | 25                  | 58.4
      UCF     | 212, X11           | 175               | 29                  | 68.7
      UCF     | 213                | 187               | 30                  | 69.7
      UCF     | 216                | 208               | 34                  | 83.3
      UCF     | 217                | 220               | 36                  | 87.6
      UCF     | X08                | 137               | 22                  | 52.2
      UCF     | X09                | 143               | 23                  | 55.6
      UCF     | X10                | 162               | 26                  | 59.4
      UCF     | X12                | 187               | 34                  | 73.7
      UCF     | X13                | 187               | 34                  | 78.4
      UCF     | X14                | 197               | 37                  | 81.5
      UCF     | X15                | 197               | 40                  | 89.3
      UCF     | X16                | 214               | 40                  | 91.6
      UCF     | X17                | 214               | 40                  | 96.3

  - id: fyh-outline-piloted-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: ""}
    keys: [housing, size]
    rows: |
      housing | size               | flange_diameter [mm] | pilot_length [mm] | face_to_centre [mm] | face_to_collar [mm]
      UCFC    | 201, 202, 203, 204 | 100                  | 5                 | 10                  | 28.3
      UCFC    | 205                | 115                  | 6                 | 10                  | 29.8
      UCFC    | 206                | 125                  | 8                 | 10                  | 32.2
      UCFC    | 207                | 135                  | 8                 | 11                  | 36.4
      UCFC    | 208                | 145                  | 10                | 11                  | 41.2
      UCFC    | 209                | 160                  | 12                | 10                  | 40.2
      UCFC    | 210                | 165                  | 12                | 10                  | 42.6
      UCFC    | 211                | 185                  | 12                | 13                  | 46.4
      UCFC    | 212                | 195                  | 12                | 17                  | 56.7
      UCFC    | 213                | 205                  | 14                | 16                  | 55.7
      UCFC    | 214                | 215                  | 14                | 17                  | 61.4
      UCFC    | 215                | 220                  | 16                | 18                  | 62.5
      UCFC    | 216                | 240                  | 16                | 18                  | 67.3
      UCFC    | 217                | 250                  | 18                | 18                  | 69.6
      UCFC    | 218                | 265                  | 18                | 22                  | 78.3
      UCFC    | X05                | 111                  | 6                 | 10                  | 32.2
      UCFC    | X06                | 127                  | 9.5               | 8                   | 33.4
      UCFC    | X07, X08           | 133                  | 11                | 9                   | 39.2
      UCFC    | X09                | 155                  | 12                | 8                   | 40.6
      UCFC    | X10                | 162                  | 16                | 7                   | 40.4
      UCFC    | X11                | 180                  | 22                | 4                   | 43.7
      UCFC    | X12                | 194                  | 20                | 11                  | 50.7
      UCFC    | X13                | 194                  | 20                | 11                  | 55.4
      UCFC    | X14                | 222                  | 20                | 14                  | 58.5
      UCFC    | X15                | 222                  | 22                | 12                  | 61.3
      UCFC    | X16                | 260                  | 25                | 10                  | 61.6
      UCFC    | X17                | 260                  | 25                | 10                  | 66.3
      UCFC    | X18                | 260                  | 28                | 12                  | 73.1
      UCFC    | X20                | 276                  | 28                | 22                  | 90.3

  - id: fyh-outline-inch-piloted-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: E}
    keys: [housing, size]
    rows: |
      housing | size     | flange_diameter [mm] | pilot_length [mm] | face_to_centre [mm] | face_to_collar [mm]
      UCFC    | X05      | 111                  | 6                 | 10                  | 32.2
      UCFC    | X06      | 127                  | 9.5               | 8                   | 33.4
      UCFC    | X07, X08 | 133                  | 11                | 9                   | 39.2
      UCFC    | X09      | 155                  | 12                | 8                   | 40.6
      UCFC    | X10      | 162                  | 16                | 7                   | 40.4
      UCFC    | X12      | 194                  | 20                | 11                  | 50.7
      UCFC    | X13      | 194                  | 20                | 11                  | 55.4
      UCFC    | X14      | 222                  | 20                | 14                  | 58.5
      UCFC    | X15      | 222                  | 22                | 12                  | 61.3
      UCFC    | X16      | 260                  | 25                | 10                  | 61.6
      UCFC    | X17      | 260                  | 25                | 10                  | 66.3
      UCFC    | X18      | 260                  | 28                | 12                  | 73.1
      UCFC    | X20      | 276                  | 28                | 22                  | 90.3

  - id: fyh-outline-oval-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: ""}
    keys: [housing, size]
    rows: |
      housing | size               | overall_length [mm] | flange_width [mm] | face_to_centre [mm] | face_to_collar [mm]
      UCFL    | 201, 202, 203, 204 | 113                 | 60                | 15                  | 33.3
      UCFL    | 205                | 130                 | 68                | 16                  | 35.8
      UCFL    | 206                | 148                 | 80                | 18                  | 40.2
      UCFL    | 207                | 161                 | 90                | 19                  | 44.4
      UCFL    | 208                | 175                 | 100               | 21                  | 51.2
      UCFL    | 209                | 188                 | 108               | 22                  | 52.2
      UCFL    | 210                | 197                 | 115               | 22                  | 54.6
      UCFL    | 211                | 224                 | 130               | 25                  | 58.4
      UCFL    | 212                | 250                 | 140               | 29                  | 68.7
      UCFL    | 213                | 258                 | 155               | 30                  | 69.7
      UCFL    | 214                | 265                 | 160               | 31                  | 75.4
      UCFL    | 215                | 275                 | 165               | 34                  | 78.5
      UCFL    | 216                | 290                 | 180               | 34                  | 83.3
      UCFL    | 217                | 305                 | 190               | 36                  | 87.6
      UCFL    | 218                | 320                 | 205               | 40                  | 96.3
      UCFL    | X05                | 141                 | 83                | 18                  | 40.2
      UCFL    | X06                | 156                 | 95                | 19                  | 44.4
      UCFL    | X07                | 171                 | 105               | 21                  | 51.2
      UCFL    | X08                | 179                 | 111               | 22                  | 52.2
      UCFL    | X09                | 189                 | 116               | 23                  | 55.6
      UCFL    | X10                | 216                 | 133               | 26                  | 59.4
      UCFL    | 305                | 150                 | 80                | 16                  | 39
      UCFL    | 306                | 180                 | 90                | 18                  | 44
      UCFL    | 307                | 185                 | 100               | 20                  | 49
      UCFL    | 308                | 200                 | 112               | 23                  | 56
      UCFL    | 309                | 230                 | 125               | 25                  | 60
      UCFL    | 310                | 240                 | 140               | 28                  | 67
      UCFL    | 311                | 250                 | 150               | 30                  | 71
      UCFL    | 312                | 270                 | 160               | 33                  | 78
      UCFL    | 313                | 295                 | 175               | 33                  | 78
      UCFL    | 314                | 315                 | 185               | 36                  | 81
      UCFL    | 315                | 320                 | 195               | 39                  | 89
      UCFL    | 316                | 355                 | 210               | 38                  | 90
      UCFL    | 317                | 370                 | 220               | 44                  | 100
      UCFL    | 318                | 385                 | 235               | 44                  | 100
      UCFL    | 319                | 405                 | 250               | 59                  | 121
      UCFL    | 320                | 440                 | 270               | 59                  | 125
      UCFL    | 322                | 470                 | 300               | 60                  | 131
      UCFL    | 324                | 520                 | 330               | 65                  | 140
      UCFL    | 326                | 550                 | 360               | 65                  | 146

  - id: fyh-outline-inch-oval-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: E}
    keys: [housing, size]
    rows: |
      housing | size          | overall_length [mm] | flange_width [mm] | face_to_centre [mm] | face_to_collar [mm]
      UCFL    | 201, 202, 203 |                     | 56                | 15                  | 33.3
      UCFL    | 204           | 113                 | 60                | 15                  | 33.3
      UCFL    | 205           | 130                 | 68                | 16                  | 35.8
      UCFL    | 206           | 148                 | 80                | 18                  | 40.2
      UCFL    | 207           | 161                 | 90                | 19                  | 44.4
      UCFL    | 208           | 175                 | 100               | 21                  | 51.2
      UCFL    | 209           | 188                 | 108               | 22                  | 52.2
      UCFL    | 210           | 197                 | 115               | 22                  | 54.6
      UCFL    | 211           | 224                 | 130               | 25                  | 58.4
      UCFL    | 212           | 250                 | 140               | 29                  | 68.7
      UCFL    | 213           | 258                 | 155               | 30                  | 69.7
      UCFL    | 214           | 265                 | 160               | 31                  | 75.4
      UCFL    | 215           | 275                 | 165               | 34                  | 78.5
      UCFL    | 216           | 290                 | 180               | 34                  | 83.3
      UCFL    | 217           | 305                 | 190               | 36                  | 87.6

  - id: fyh-outline-brackets
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: ""}
    keys: [housing, size]
    rows: |
      housing | size               | face_to_centre [mm] | face_to_collar [mm]
      UCFB    | 201, 202, 203, 204 | 13.5                | 31.8
      UCFB    | 205                | 15                  | 34.8
      UCFB    | 206                | 17                  | 39.2
      UCFB    | 207                | 19                  | 44.4
      UCFB    | 208, 209           | 20                  | 50.2
      UCFB    | 210                | 20                  | 52.6

  - id: fyh-outline-take-ups
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: ""}
    keys: [housing, size]
    rows: |
      housing | size               | overall_length [mm] | overall_height [mm]
      UCT     | 201, 202, 203, 204 | 94                  | 89
      UCT     | 205                | 97                  | 89
      UCT     | 206, X05           | 113                 | 102
      UCT     | 207, X06           | 129                 | 102
      UCT     | 208, X07           | 144                 | 114
      UCT     | 209, X08           | 144                 | 117
      UCT     | 210, X09           | 149                 | 117
      UCT     | 211, X10           | 171                 | 146
      UCT     | 212, X11           | 194                 | 146
      UCT     | 213, 214, X12, X13 | 224                 | 167
      UCT     | 215, X14           | 232                 | 167
      UCT     | 216, X15           | 235                 | 184
      UCT     | 217, X16, X17      | 260                 | 198
      UCT     | 305                | 122                 | 89
      UCT     | 306                | 137                 | 100
      UCT     | 307                | 150                 | 111
      UCT     | 308                | 162                 | 124
      UCT     | 309                | 178                 | 138
      UCT     | 310                | 191                 | 151
      UCT     | 311                | 207                 | 163
      UCT     | 312                | 220                 | 178
      UCT     | 313                | 238                 | 190
      UCT     | 314                | 252                 | 202
      UCT     | 315                | 262                 | 216
      UCT     | 316                | 282                 | 230
      UCT     | 317                | 298                 | 240
      UCT     | 318                | 312                 | 255
      UCT     | 319                | 322                 | 270
      UCT     | 320, 321           | 345                 | 290
      UCT     | 322                | 385                 | 320
      UCT     | 324                | 432                 |
      UCT     | 326                | 465                 | 385
      UCT     | 328                | 515                 | 415

  - id: fyh-outline-inch-take-ups
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, inch_pattern: E}
    keys: [housing, size]
    rows: |
      housing | size               | overall_length [mm] | overall_height [mm]
      UCT     | 201, 202, 203, 204 | 94                  | 89
      UCT     | 205                | 97                  | 89
      UCT     | 206, X05           | 113                 | 102
      UCT     | 207, X06           | 129                 | 102
      UCT     | 208, X07           | 144                 | 114
      UCT     | 209, X08           | 144                 | 117
      UCT     | 210, X09           | 149                 | 117
      UCT     | 211, X10           | 171                 | 146
      UCT     | 212, X11           | 194                 | 146
      UCT     | 213, 214, X12, X13 | 224                 | 167
      UCT     | 215, X14           | 232                 | 167
      UCT     | 216, X15           | 235                 | 184
      UCT     | 217, X16, X17      | 260                 | 198
