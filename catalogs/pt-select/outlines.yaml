# Feet, flanges and the bearing's place along the shaft, model-transcribed. The drawings are lost, so the columns
# are named by their geometry.
format: 1
tables:
  # H is the foot. S is the slot: less the bolt and 1/8 in, it gives the printed range of hole spacings.
  - id: feet
    source: P2B, P4B, EP2B and EP4B bearing dimensions
    keys: [housing, size_code]
    rows: |
      housing | size_code | foot_thickness [in] | slot_length [in]
      P2B     | 4         | 1.13                | 0.82
      P2B     | 5         | 1.25                | 0.82
      P2B     | 6         | 1.31                | 0.94
      P2B     | 7         | 1.50                | 0.94
      P2B     | 8         | 1.63                | 0.94
      P2B     | 9         | 1.88                | 1.06
      P2B     | 10        | 2.25                | 1.63
      P2B     | 11        | 2.44                | 2.26
      P4B     | 6         | 1.31                | 0.81
      P4B     | 7         | 1.50                | 0.81
      P4B     | 8         | 1.63                | 0.81
      P4B     | 9         | 1.88                | 0.94
      P4B     | 10        | 2.25                | 1.50
      P4B     | 11        | 2.44                | 1.25
      P4B     | 12        | 2.75                | 1.38
      EP2B    | 5         | 1.25                | 0.75
      EP2B    | 6         | 1.31                | 0.87
      EP2B    | 7         | 1.50                | 0.88
      EP2B    | 8         | 1.63                | 0.87
      EP2B    | 9         | 1.88                | 1.07
      EP2B    | 10        | 2.25                | 1.19
      EP4B    | 11        | 2.44                | 1.25

  # U is the same in every housing of a size. It ends at the collar's face, as W exceeds it by as much as a
  # flange's J exceeds L.
  - id: centre-to-collar
    source: P2B and P4B bearing dimensions
    keys: [size_code]
    rows: |
      size_code | centre_to_collar [in]
      4         | 1.83
      5         | 1.84
      6         | 1.95
      7         | 2.06
      8         | 2.42
      9         | 2.48
      10        | 2.71
      11        | 3.05
      12        | 3.26

  - id: flange-thicknesses
    source: FB and EFB bearing dimensions
    keys: [housing, size_code]
    rows: |
      housing | size_code | flange_thickness [in]
      FB      | 4         | 0.50
      FB      | 5         | 0.53
      FB      | 6         | 0.59
      FB      | 7         | 0.56
      FB      | 8         | 0.64
      FB      | 9         | 0.75
      FB      | 10        | 0.94
      FB      | 11        | 1.06
      EFB     | 4         | 1.06
      EFB     | 5         | 1.19
      EFB     | 6         | 1.18
      EFB     | 7         | 1.38
      EFB     | 8         | 1.50
      EFB     | 9         | 1.61
      EFB     | 10        | 1.87
      EFB     | 11        | 2.12

  # This flange is round, so its width C is a diameter. U is the pilot, as N is for the Rex ZBR.
  - id: fc-flanges
    source: FC bearing dimensions
    when: {housing: FC}
    keys: [size_code]
    rows: |
      size_code | flange_diameter [in] | flange_thickness [in] | pilot_length [in]
      4         | 5.25                 | 0.50                  | 0.75
      5         | 6.13                 | 0.50                  | 0.88
      6         | 6.38                 | 0.56                  | 0.88
      7         | 7.13                 | 0.56                  | 1.00
      8         | 7.63                 | 0.63                  | 1.00
      9         | 8.75                 | 0.75                  | 1.25
      10        | 10.25                | 0.94                  | 1.27
      11        | 10.88                | 1.13                  | 1.47
      12        | 13.58                | 1.00                  | 1.45

  - id: flange-centres
    source: PT Select catalog, a flange's L less the pillow block's U
    evidence: inferred
    keys: [housing, size_code]
    rows: |
      housing | size_code | face_to_centre [in]
      FB      | 4         | 1.15
      FB      | 5         | 1.17
      FB      | 6         | 1.20
      FB      | 7         | 1.21
      FB      | 8         | 1.52
      FB      | 9         | 1.53
      FB      | 10        | 1.83
      FB      | 11        | 1.97
      EFB     | 4         | 1.41
      EFB     | 5         | 1.64
      EFB     | 6         | 1.67
      EFB     | 7         | 1.87
      EFB     | 8         | 2.11
      EFB     | 9         | 2.26
      EFB     | 10        | 2.65
      EFB     | 11        | 3.58
      FC      | 4         | -0.34
      FC      | 5         | -0.32
      FC      | 6         | -0.36
      FC      | 7         | -0.45
      FC      | 8         | -0.43
      FC      | 9         | -0.39
      FC      | 10        | -0.15
      FC      | 11        | -0.16
      FC      | 12        | 0.02
