# Hangers: G, L, H, X, Y and R. The drawing is not known, so G, H, Y and R keep their letters.
format: 1
tables:
  - id: hangers
    source: Hanger, Series 01
    when: {series: 01, housing: [BH, H]}
    keys: [size_group]
    rows: |
      size_group | hanger_g [mm] | length [mm] | hanger_h [mm] | boss_thread | hanger_y [mm] | hanger_r [mm] | weight [kg]
      40         | 100           | 108         | 66            | M30         | 50            | 105           | 4
      50         | 117           | 108         | 76            | M30         | 50            | 121           | 5
      60         | 135           | 108         | 82            | M30         | 50            | 137           | 6
      70         | 157           | 130         | 92            | M30         | 50            | 162           | 8
      80         | 178           | 146         | 114           | M36         | 76            | 187           | 13
      100        | 203           | 152         | 128           | M36         | 76            | 200           | 17
      110        | 232           | 156         | 140           | M36         | 76            | 222           | 24
    errata:
      - {row: 70, column: length, printed: (blank), value: 130, why: The merged cells of this group are printed on its second row.}
      - {row: 100, column: length, printed: (blank), value: 152, why: The merged cells of this group are printed on its second row.}

  # C equals the bare bearing's width over its clamping rings in every size.
  - id: hanger-bearings
    source: Hanger, Series 01
    when: {series: 01, housing: BH}
    keys: [size_group]
    rows: |
      size_group | inner_race_width [mm]
      40         | 50.1
      50         | 55.7
      60         | 55.7
      70         | 61.2
      80         | 70.7
      100        | 81.0
      110        | 84.9
