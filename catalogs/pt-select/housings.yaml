format: 1
# Housings, model-transcribed. The drawings are lost, so columns are named by their geometry:
# C base length or flange width, D length along the shaft, E base width, L overall height.
tables:
  - id: p2b
    source: P2B bearing dimensions
    when: {housing: P2B}
    keys: [size_code]
    gives: {listed: yes, bolts: 2}
    rows: |
      size_code | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | length [in] | base_width [in] | bolt_size [in] | overall_height [in] | weight [lb]
      4         | 1.88               | 4.81             | 5.20             | 6.62             | 2.71        | 1.95            | 1/2            | 3.85                | 5.00
      5         | 2.13               | 5.31             | 5.70             | 7.12             | 2.76        | 2.06            | 1/2            | 4.27                | 6.20
      6         | 2.25               | 6.06             | 6.44             | 7.99             | 2.84        | 2.13            | 5/8            | 4.49                | 7.18
      7         | 2.50               | 6.56             | 6.94             | 8.49             | 2.99        | 2.63            | 5/8            | 5.00                | 10.11
      8         | 2.75               | 6.94             | 7.31             | 8.86             | 3.55        | 2.81            | 5/8            | 5.59                | 13.94
      9         | 3.25               | 7.94             | 8.31             | 10.29            | 3.65        | 3.08            | 3/4            | 6.32                | 18.70
      10        | 3.75               | 9.38             | 10.63            | 12.63            | 4.12        | 3.42            | 7/8            | 7.50                | 29.03
      11        | 4.25               | 10.62            | 12.88            | 15.11            | 4.64        | 3.94            | 1              | 8.38                | 44.29

  - id: p4b
    source: P4B bearing dimensions
    when: {housing: P4B}
    keys: [size_code]
    gives: {listed: yes, bolts: 4}
    rows: |
      size_code | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | length [in] | base_width [in] | bolt_size [in] | cross_spacing [in] | overall_height [in] | weight [lb]
      6         | 2.25               | 6.06             | 6.44             | 7.70             | 2.84        | 3.00            | 1/2            | 1.59               | 4.50                | 8.61
      7         | 2.50               | 6.56             | 6.94             | 8.36             | 2.99        | 3.25            | 1/2            | 1.69               | 5.00                | 12.24
      8         | 2.75               | 6.94             | 7.31             | 8.74             | 3.55        | 3.38            | 1/2            | 1.75               | 5.59                | 15.25
      9         | 3.25               | 7.94             | 8.31             | 9.86             | 3.65        | 3.75            | 5/8            | 1.88               | 6.44                | 21.83
      10        | 3.75               | 9.38             | 10.62            | 12.40            | 4.12        | 4.50            | 3/4            | 2.00               | 7.56                | 35.70
      11        | 4.25               | 12.13            | 12.87            | 14.75            | 4.64        | 4.50            | 3/4            | 2.25               | 8.44                | 50.41
      12        | 4.75               | 13.00            | 14.00            | 16.50            | 5.14        | 4.75            | 3/4            | 2.50               | 9.63                | 67.83

  - id: ep2b
    source: EP2B bearing dimensions
    when: {housing: EP2B}
    keys: [size_code]
    gives: {listed: yes, bolts: 2}
    rows: |
      size_code | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | length [in] | base_width [in] | bolt_size [in] | overall_height [in] | weight [lb]
      4         | ?                  | ?                | ?                | ?                | ?           | ?               | ?              | ?                   | ?
      5         | 2.13               | 6.13             | 6.38             | 7.80             | 2.76        | 2.06            | 1/2            | 4.25                | 6.37
      6         | 2.25               | 6.88             | 7.12             | 8.67             | 2.84        | 2.13            | 5/8            | 4.50                | 7.25
      7         | 2.50               | 7.64             | 7.88             | 9.61             | 2.99        | 2.56            | 5/8            | 4.99                | 10.29
      8         | 2.75               | 8.38             | 8.62             | 10.17            | 3.55        | 2.87            | 5/8            | 5.69                | 14.12
      9         | 3.13               | 9.31             | 9.69             | 11.67            | 3.65        | 2.69            | 3/4            | 6.26                | 20.40
      10        | 3.75               | 10.81            | 11.19            | 13.19            | 4.12        | 3.49            | 7/8            | 7.50                | 29.64
    errata:
      - row: "4"
        column: every dimension
        printed: ""
        why: The row fell into the heading, and only its size and bore are left.

  - id: ep4b
    source: EP4B bearing dimensions
    when: {housing: EP4B}
    keys: [size_code]
    gives: {listed: yes, bolts: 4}
    rows: |
      size_code | centre_height [in] | spacing_min [in] | spacing_max [in] | base_length [in] | length [in] | base_width [in] | bolt_size [in] | cross_spacing [in] | overall_height [in] | weight [lb]
      11        | 4.25               | 12.13            | 12.87            | 14.75            | 4.64        | 4.50            | 3/4            | 2.25               | 8.44                | 50.41

  - id: fb
    source: FB bearing dimensions
    when: {housing: FB}
    keys: [size_code]
    gives: {listed: yes, bolts: 4}
    rows: |
      size_code | bolt_square [in] | bolt_circle [in] | flange_width [in] | length [in] | bolt_size [in] | face_to_collar [in] | weight [lb]
      4         | 3.54             | 5.00             | 4.78              | 2.71        | 1/2            | 2.98                | 4.74
      5         | 3.89             | 5.50             | 5.13              | 2.76        | 1/2            | 3.01                | 5.66
      6         | 4.07             | 5.75             | 5.31              | 2.84        | 1/2            | 3.15                | 6.32
      7         | 4.51             | 6.38             | 5.89              | 2.99        | 5/8            | 3.27                | 7.64
      8         | 4.77             | 6.75             | 6.13              | 3.55        | 5/8            | 3.94                | 11.74
      9         | 5.57             | 7.88             | 7.19              | 3.65        | 3/4            | 4.01                | 16.40
      10        | 6.72             | 9.50             | 8.25              | 4.12        | 3/4            | 4.54                | 26.21
      11        | 7.60             | 10.75            | 9.25              | 4.64        | 7/8            | 5.02                | 35.08

  - id: efb
    source: EFB bearing dimensions
    when: {housing: EFB}
    keys: [size_code]
    gives: {listed: yes, bolts: 4}
    rows: |
      size_code | bolt_square [in] | bolt_circle [in] | flange_width [in] | length [in] | bolt_size [in] | face_to_collar [in] | weight [lb]
      4         | 3.50             | 4.95             | 4.62              | 2.71        | 1/2            | 3.24                | 5.24
      5         | 4.12             | 5.83             | 5.37              | 2.76        | 1/2            | 3.48                | 6.83
      6         | 4.38             | 6.19             | 5.62              | 2.84        | 1/2            | 3.62                | 7.86
      7         | 4.87             | 6.89             | 6.25              | 2.99        | 5/8            | 3.93                | 9.75
      8         | 5.37             | 7.60             | 6.87              | 3.55        | 5/8            | 4.53                | 15.07
      9         | 6.00             | 8.49             | 7.75              | 3.65        | 3/4            | 4.74                | 20.74
      10        | 7.00             | 9.90             | 9.25              | 4.12        | 3/4            | 5.36                | 30.98
      11        | 7.75             | 10.96            | 10.25             | 4.64        | 7/8            | 6.63                | 43.90

  # The bolt circle is twice the printed radius R. With six bolts, B is a chord and is left out.
  - id: fc
    source: FC bearing dimensions
    when: {housing: FC}
    keys: [size_code]
    gives: {listed: yes}
    rows: |
      size_code | bolts | pilot_diameter [in] | bolt_square [in] | bolt_circle [in] | flange_width [in] | length [in] | bolt_size [in] | face_to_collar [in] | weight [lb]
      4         | 4     | 3.63                | 3.10             | 4.38             | 5.25              | 2.71        | 3/8            | 1.49                | 4.19
      5         | 4     | 4.25                | 3.62             | 5.12             | 6.13              | 2.76        | 7/16           | 1.52                | 6.15
      6         | 4     | 4.50                | 3.80             | 5.38             | 6.38              | 2.84        | 7/16           | 1.59                | 6.79
      7         | 4     | 5.00                | 4.24             | 6.00             | 7.13              | 2.99        | 1/2            | 1.61                | 9.16
      8         | 4     | 5.50                | 4.60             | 6.50             | 7.63              | 3.55        | 1/2            | 1.99                | 11.51
      9         | 4     | 6.38                | 5.30             | 7.50             | 8.75              | 3.65        | 5/8            | 2.09                | 17.69
      10        | 4     | 7.38                | 6.10             | 8.62             | 10.25             | 4.12        | 3/4            | 2.56                | 26.19
      11        | 4     | 8.13                | 6.63             | 9.38             | 10.88             | 4.64        | 3/4            | 2.89                | 33.50
      12        | 6     | 10.25               |                  | 11.76            | 13.58             | 5.14        | 3/4            | 3.28                | 57.64
