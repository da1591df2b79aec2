format: 1
tables:
  - id: metric-housings
    source: "SKF, Bearing housings and roller bearing units, 2012"
    keys: [housing]
    rows: |
      housing | shape                                          | kind
      SYNT    | two-bolt ConCentra roller bearing pillow block | pillow-block
      FYNT    | ConCentra roller bearing flange                | flange

  - id: metric-ratings
    source: "SKF, Bearing housings and roller bearing units, 2012"
    when: {form: metric-roller}
    keys: [bore]
    gives: {rating_basis: one-million, rating_edition: "SKF, Bearing housings and roller bearing units, 2012"}
    rows: |
      bore | rating [kN] | static_rating [kN] | max_rpm [rpm]
      35   | 86.5        | 85                 | 4100
      40   | 96.5        | 90                 | 3800
      45   | 102         | 98                 | 3500
      50   | 104         | 108                | 3300
      55   | 125         | 137                | 3100
      60   | 156         | 166                | 2900
      65   | 193         | 216                | 2700
      70   | 208         | 228                | 2600
      75   | 212         | 240                | 2500
      80   | 236         | 270                | 2300
      90   | 325         | 375                | 2100
      100  | 425         | 490                | 2000

  - id: synt
    source: "SKF, Bearing housings and roller bearing units, 2012"
    when: {housing: SYNT}
    keys: [bore]
    gives: {bolts: 2}
    rows: |
      bore | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | bolt_hole [mm] | slot_length [mm] | base_length [mm] | base_width [mm] | foot_thickness [mm] | overall_height [mm]
      35   | 60                 | 170              | 170              | 12             | 15             | 20               | 205              | 60              | 25                  | 111
      40   | 60                 | 170              | 170              | 12             | 15             | 20               | 205              | 60              | 25                  | 114
      45   | 60                 | 170              | 170              | 12             | 15             | 20               | 205              | 60              | 25                  | 118
      50   | 70                 | 210              | 210              | 16             | 18             | 24               | 255              | 70              | 28                  | 131
      55   | 70                 | 210              | 210              | 16             | 18             | 24               | 255              | 70              | 30                  | 137
      60   | 80                 | 230              | 230              | 16             | 18             | 24               | 275              | 80              | 30                  | 151
      65   | 80                 | 230              | 230              | 16             | 18             | 24               | 280              | 80              | 30                  | 158
      70   | 95                 | 260              | 260              | 20             | 22             | 28               | 315              | 90              | 32                  | 176
      75   | 95                 | 260              | 260              | 20             | 22             | 28               | 320              | 90              | 32                  | 180
      80   | 100                | 290              | 290              | 20             | 22             | 28               | 345              | 100             | 35                  | 191
      90   | 112                | 320              | 320              | 24             | 26             | 32               | 380              | 110             | 40                  | 216
      100  | 125                | 350              | 350              | 24             | 26             | 32               | 410              | 120             | 45                  | 238

  - id: fynt-bolts
    source: "SKF, Bearing housings and roller bearing units, 2012"
    when: {housing: FYNT}
    keys: [bore]
    rows: |
      bore                   | bolts | bolt_size [mm]
      35, 40, 45, 50, 55, 60 | 3     | 12
      65, 70, 75, 80         | 4     | 16
      90, 100                | 4     | 20

  - id: fynt-holes
    source: "SKF, Bearing housings and roller bearing units, 2012, whose column J was read without its drawing"
    evidence: inferred
    when: {housing: FYNT}
    keys: [bore]
    rows: |
      bore   | bolt_circle [mm] | bolt_square [mm]
      35     | 140              |
      40, 45 | 160              |
      50     | 170              |
      55     | 180              |
      60     | 190              |
      65, 70 |                  | 152
      75, 80 |                  | 170
      90     |                  | 198
      100    |                  | 219
