# Flanges: T, bolts, R, P, H, N, V and L. N is a recess for a spigot on the machine, not a pilot.
format: 1
tables:
  - id: flanges-01
    source: Flange, Series 01
    when: {any: [{series: 01, housing: BCF}, {casting_series: 01, casting: F}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | flange_diameter [mm] | bolts | bolt_size [mm] | bolt_circle [mm] | flange_thickness [mm] | face_to_centre [mm] | recess_diameter [mm] | recess_depth [mm] | length [mm] | weight [kg]
      40         | F 01         | 204                  | 4     | 12             | 164              | 13                    | 51                  | 119.06               | 3                 | 94          | 8
      50         | F 02         | 216                  | 4     | 12             | 180              | 13                    | 57                  | 136.52               | 3                 | 106         | 11
      60         | F 03         | 260                  | 4     | 12             | 218              | 16                    | 67                  | 166.69               | 3                 | 120         | 15
      70         | F 04         | 286                  | 4     | 12             | 242              | 16                    | 73                  | 192.09               | 3                 | 130         | 21
      80         | F 05         | 330                  | 4     | 16             | 274              | 19                    | 79                  | 215.90               | 3                 | 148         | 31
      100        | F 06         | 356                  | 4     | 16             | 302              | 19                    | 86                  | 244.47               | 3                 | 154         | 37
      110        | F 07         | 382                  | 4     | 16             | 334              | 22                    | 92                  | 276.22               | 3                 | 164         | 51
      120        | F 08         | 432                  | 4     | 24             | 374              | 22                    | 98                  | 314.32               | 3                 | 176         | 72
      135        | F 09         | 444                  | 4     | 24             | 384              | 25                    | 98                  | 317.50               | 3                 | 182         | 72
      150        | F 10         | 470                  | 4     | 24             | 412              | 25                    | 114                 | 346.07               | 3                 | 202         | 94
      160        | F 11         | 496                  | 4     | 24             | 426              | 25                    | 105                 | 352.42               | 3                 | 202         | 100
      170        | F 12         | 508                  | 4     | 24             | 438              | 29                    | 108                 | 365.12               | 3                 | 208         | 105
      190        | F 13         | 534                  | 4     | 24             | 474              | 32                    | 108                 | 400.05               | 3                 | 208         | 126
      220        | F 14         | 584                  | 4     | 30             | 512              | 35                    | 117                 | 431.80               | 3                 | 226         | 148
      240        | F 15         | 610                  | 4     | 30             | 542              | 35                    | 117                 | 463.55               | 3                 | 228         | 168
      260        | F 16         | 660                  | 4     | 30             | 584              | 38                    | 124                 | 504.82               | 3                 | 240         | 215
      300        | F 17         | 712                  | 4     | 30             | 626              | 38                    | 133                 | 539.75               | 3                 | 258         | 265
    errata:
      - {row: 100, column: size_group, printed: 85, value: 100, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 110, column: size_group, printed: 100, value: 110, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 120, column: size_group, printed: 110, value: 120, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 135, column: size_group, printed: 115, value: 135, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 150, column: size_group, printed: 120, value: 150, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 160, column: size_group, printed: 125, value: 160, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 170, column: size_group, printed: 130, value: 170, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 190, column: size_group, printed: 135, value: 190, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 220, column: size_group, printed: 140, value: 220, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 240, column: size_group, printed: 150, value: 240, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 260, column: size_group, printed: 160, value: 260, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 300, column: size_group, printed: 170, value: 300, why: The bore column lists single bores while the castings run one to a group.}

  - id: flanges-02
    source: Flange, Series 02
    when: {any: [{series: 02, housing: BCF}, {casting_series: 02, casting: F}]}
    keys: [size_group]
    rows: |
      size_group | casting_code | flange_diameter [mm] | bolts | bolt_size [mm] | bolt_circle [mm] | flange_thickness [mm] | face_to_centre [mm] | recess_diameter [mm] | recess_depth [mm] | length [mm] | weight [kg]
      50         | F 03         | 260                  | 4     | 12             | 218              | 16                    | 67                  | 166.69               | 3                 | 124         | 15
      60         | F 04         | 286                  | 4     | 12             | 242              | 16                    | 73                  | 192.09               | 3                 | 136         | 22
      70         | F 05         | 330                  | 4     | 16             | 274              | 19                    | 79                  | 215.90               | 3                 | 150         | 33
      80         | F 06         | 356                  | 4     | 16             | 302              | 19                    | 86                  | 244.47               | 3                 | 164         | 40
      100        | F 07         | 382                  | 4     | 16             | 334              | 22                    | 92                  | 276.22               | 3                 | 166         | 51
      110        | F 08         | 432                  | 4     | 24             | 374              | 22                    | 98                  | 314.32               | 3                 | 180         | 75
      120        | F 10         | 470                  | 4     | 24             | 412              | 25                    | 114                 | 346.07               | 3                 | 206         | 100
      140        | F 30         | 508                  | 4     | 24             | 444              | 25                    | 114                 | 377.82               | 3                 | 208         | 120
      150        | F 31         | 534                  | 4     | 24             | 466              | 25                    | 124                 | 393.70               | 3                 | 226         | 140
      160        | F 32         | 584                  | 4     | 30             | 508              | 29                    | 124                 | 428.62               | 5                 | 240         | 170
      180        | F 33         | 596                  | 4     | 30             | 524              | 32                    | 130                 | 444.50               | 5                 | 252         | 210
      190        | F 34         | 648                  | 4     | 30             | 572              | 32                    | 137                 | 492.12               | 5                 | 266         | 290
      220        | F 35         | 712                  | 4     | 36             | 620              | 35                    | 146                 | 527.05               | 5                 | 284         | 318
      240        | F 36         | 736                  | 4     | 36             | 660              | 38                    | 149                 | 568.32               | 5                 | 290         | 340
      280        | F 37         | 762                  | 8     | 30             | 682              | 38                    | 159                 | 603.25               | 5                 | 310         | 395
      300        | F 38         | 788                  | 8     | 30             | 708              | 41                    | 162                 | 628.65               | 5                 | 316         | 446
    errata:
      - {row: 70, column: size_group, printed: 65, value: 70, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 80, column: size_group, printed: 70, value: 80, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 100, column: size_group, printed: 80, value: 100, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 110, column: size_group, printed: 85, value: 110, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 120, column: casting_code, printed: F 09, value: F 10, why: "The dimensions are those of Series 01's F 10, as are this group's pedestal and take-up numbers. The next printed row, marked F 10, repeats Series 01's F 11 and is dropped."}
      - {row: 120, column: size_group, printed: 90, value: 120, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 140, column: size_group, printed: 110, value: 140, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 150, column: size_group, printed: 115, value: 150, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 160, column: size_group, printed: 120, value: 160, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 180, column: size_group, printed: 125, value: 180, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 190, column: size_group, printed: 130, value: 190, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 220, column: size_group, printed: 140, value: 220, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 240, column: size_group, printed: 150, value: 240, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 280, column: size_group, printed: 160, value: 280, why: The bore column lists single bores while the castings run one to a group.}
      - {row: 300, column: size_group, printed: 170, value: 300, why: The bore column lists single bores while the castings run one to a group.}
