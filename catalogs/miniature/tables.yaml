format: 1
tables:
  - id: bores
    source: "FYH, Ball Bearing Units"
    keys: [size]
    rows: |
      size | shaft [bore]
      08   | 8mm
      000  | 10mm
      001  | 12mm
      002  | 15mm
      003  | 17mm
      004  | 20mm
      005  | 25mm
      006  | 30mm

  - id: housings
    source: "FYH, Ball Bearing Units, and IBB's catalog"
    keys: [housing]
    rows: |
      housing  | shape           | kind         | bolts | seat
      UP, KP   | pillow block    | pillow-block | 2     |
      UFL, KFL | two-bolt flange | flange       | 2     |
      SU       | insert          | insert       |       | sphere

  - id: other-housings
    source: "the makers' usual letters"
    evidence: unsourced
    keys: [housing]
    rows: |
      housing | shape                                   | kind         | bolts | corrosion_resistant
      MUP     | pillow block with a stainless insert    | pillow-block | 2     | yes
      MUFL    | two-bolt flange with a stainless insert | flange       | 2     | yes

  - id: fyh-pillow-blocks
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, housing: UP}
    keys: [size]
    rows: &pillow_blocks |
      size | centre_height [mm] | spacing_min [mm] | spacing_max [mm] | bolt_size [mm] | bolt_hole [mm] | base_length [mm] | base_width [mm] | overall_height [mm]
      000  | 18                 | 53               | 53               | 6              | 7              | 67               | 16              | 35
      001  | 19                 | 56               | 56               | 6              | 7              | 71               | 16              | 38
      002  | 22                 | 63               | 63               | 6              | 7              | 80               | 16              | 43
      003  | 24                 | 67               | 67               | 6              | 7              | 85               | 18              | 47
      004  | 28                 | 80               | 80               | 8              | 10             | 100              | 20              | 55
      005  | 32                 | 90               | 90               | 8              | 10             | 112              | 20              | 62
      006  | 36                 | 106              | 106              | 10             | 13             | 132              | 26              | 70

  - id: pillow-blocks
    source: "FYH, Ball Bearing Units, for the same housing; IBB's KP and KFL agree"
    evidence: inferred
    when: {housing: [UP, KP]}
    keys: [size]
    rows: *pillow_blocks

  - id: fyh-flanges
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, housing: UFL}
    keys: [size]
    rows: &flanges |
      size | bolt_circle [mm] | bolt_size [mm] | bolt_hole [mm] | base_length [mm] | flange_width [mm]
      08   | 37               | 4              | 4.8            | 48               | 27
      000  | 45               | 6              | 7              | 60               | 36
      001  | 48               | 6              | 7              | 63               | 38
      002  | 53               | 6              | 7              | 67               | 42
      003  | 56               | 6              | 7              | 71               | 46
      004  | 71               | 8              | 10             | 90               | 55
      005  | 75               | 8              | 10             | 95               | 60
      006  | 85               | 10             | 13             | 112              | 70

  - id: flanges
    source: "FYH, Ball Bearing Units, for the same housing; IBB's KP and KFL agree"
    evidence: inferred
    when: {housing: [UFL, KFL]}
    keys: [size]
    rows: *flanges

  - id: inserts
    source: "FYH, Ball Bearing Units"
    when: {housing: SU}
    keys: [size]
    rows: |
      size | outside_diameter [mm] | length [mm] | housing_width [mm]
      08   | 22                    | 12          | 7
      000  | 26                    | 15          | 8
      001  | 28                    | 15          | 8
      002  | 32                    | 16.5        | 9
      003  | 35                    | 17.5        | 10
      004  | 42                    | 21          | 12
      005  | 47                    | 22          | 12
      006  | 55                    | 24.5        | 13

  - id: fyh-ratings
    source: "FYH, Ball Bearing Units"
    when: {maker: FYH, housing: [UP, UFL, SU]}
    keys: [size]
    gives: {rating_basis: one-million, rating_edition: "FYH, Ball Bearing Units"}
    rows: &ratings |
      size | rating [kN] | static_rating [kN]
      08   | 3.27        | 1.37
      000  | 4.55        | 1.95
      001  | 5.10        | 2.40
      002  | 5.60        | 2.85
      003  | 6.00        | 3.25
      004  | 9.40        | 5.05
      005  | 10.1        | 5.85
      006  | 13.2        | 8.25

  - id: ratings
    source: "FYH, Ball Bearing Units, for the same size"
    evidence: inferred
    when: {corrosion_resistant: no}
    keys: [size]
    gives: {rating_basis: one-million, rating_edition: "FYH, Ball Bearing Units"}
    rows: *ratings
