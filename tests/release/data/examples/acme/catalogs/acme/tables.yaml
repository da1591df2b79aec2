format: 1
tables:
  - id: inserts
    source: page 3, inserts
    when: {form: unit}
    keys: [bore]
    gives: {e: 0.3, x1: 1, y1: 2.2, x2: 0.67, y2: 3.3}
    rows: |
      bore     | size | rating [kN] | max_rpm [rpm] | screw_torque [N-m]
      115      | 1    | 100         | 3000          | 25
      207, 208 | 2    | 150         | 2400          | 50
      215      | 3    | 200         | 1800          | 50

  - id: pillow-blocks
    source: page 4, pillow blocks
    when: {housing: QP}
    keys: [size]
    gives: {listed: yes, bolts: 2}
    rows: |
      size | centre_height [in] | bolt_size [in] | spacing_min [in] | spacing_max [in] | weight [lb]
      1    | 2-1/4              | 5/8            | 6                | 6-1/2            | 9
      2    | 2-3/4              | 5/8            | 7                | 7-1/4            | ?
      3    | 3-1/2              | 3/4            | 8                | 8-1/2            | 24
    errata:
      - {row: "2", column: weight, printed: "1#", why: The figure cannot be read.}

  - id: flanges
    source: page 5, flanges
    when: {housing: QF}
    keys: [size]
    gives: {listed: yes, bolts: 4}
    rows: |
      size | bolt_size [in] | bolt_square [mm]
      1    | 1/2            | 110
      2    | 5/8            | 130
