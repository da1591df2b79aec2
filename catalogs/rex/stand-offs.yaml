# Where the bearing lies along the shaft. The collar is the one on the cover side, away from the flange. Reverse
# assembly turns the insert round, and no page prints it.
format: 1
tables:
  # Column H. In the 5000 series, which has a collar at each end, it is half of the length.
  - id: centre-to-collar
    source: D-40, bearing only dimensions
    when: {form: [unit, take-up]}
    keys: [series, size_code]
    rows: |
      series | size_code | centre_to_collar [in]
      2      | 2         | 1.57
      2      | 3         | 1.62
      2, 5   | 4         | 1.78
      2, 5   | 5         | 1.91
      2, 5   | 6         | 1.91
      2, 5   | 7         | 2.06
      2, 5   | 8         | 2.19
      2, 5   | 9         | 2.44
      2, 5   | 10        | 2.66
      2, 5   | 11        | 3.13
      5      | 12        | 3.12
      5      | 13        | 3.94
      5      | 14        | 4.00
      5      | 15        | 4.07
      5      | 16        | 4.38
      3      | 4         | 1.83
      3      | 5         | 1.95
      3      | 6         | 2.06
      3      | 7         | 2.24
      3      | 8         | 2.33
      3      | 9         | 2.63
      3      | 10        | 2.84
      3      | 11        | 3.13
      9      | 7         | 1.89
      9      | 8         | 2.03
      9      | 9         | 2.18
      9      | 10        | 2.53
      9      | 11        | 3.01
      9      | 12        | 3.16
      9      | 13        | 3.85
      9      | 14        | 4.13
      9      | 15        | 4.38
      9      | 16        | 4.50

  # Column M. With Y, which runs from the flange to the inner ring's other end, it makes the length C.
  - id: zbr-stand-offs
    source: D-24 to D-26, ZBR flange cartridge blocks
    when: {form: unit, housing: BR, reversed: ""}
    keys: [series, size_code]
    rows: |
      series | size_code | face_to_collar [in]
      2      | 2         | 1-5/16
      2      | 3         | 1-5/16
      2, 5   | 4         | 1-1/2
      2, 5   | 5         | 1-19/32
      2, 5   | 6         | 1-9/16
      2, 5   | 7         | 1-3/4
      2, 5   | 8         | 1-13/16
      2, 5   | 9         | 2
      2, 5   | 10        | 2-3/8
      2, 5   | 11        | 2-11/16
      5      | 12        | 2-5/16
      5      | 13        | 2-31/32
      5      | 14        | 3-7/32
      5      | 15        | 3-1/16
      5      | 16        | 3-3/8
      3      | 4         | 1-1/2
      3      | 5         | 1-19/32
      3      | 6         | 1-23/32
      3      | 7         | 1-15/16
      3      | 8         | 1-31/32
      3      | 9         | 2-13/64
      3      | 10        | 2-37/64
      3      | 11        | 2-11/16
    errata:
      - {row: "5 16", column: face_to_collar, printed: "3%", value: "3-3/8",
         why: "M and Y, printed 5%, add up to 8-3/4."}

  # ZEF-2108 has the Y of the next larger housing. That of ZEF-2112 is the same in both housings.
  - id: zef-oversize-stand-off
    source: Rex catalog, D-20 with D-40, worked out from the insert's place in the flange
    evidence: inferred
    when: {form: unit, housing: EF, oversize: yes, reversed: ""}
    keys: [bore]
    rows: |
      bore | face_to_centre [in] | face_to_collar [in]
      108  | 1.22                | 3

  # The pages place one end of the inner ring: Y from the mounting face for ZB, ZEF and the adapter ZFS, E1 behind
  # it for ZF, and M in front of it for ZBR. D-40 places the bearing's centre from that end. The adapter ZF gives
  # the same centres within 0.03 in, which checks the reading.
  - id: flange-centres
    source: Rex catalog, D-18 to D-26 with D-40, worked out from the insert's place in the flange
    evidence: inferred
    when: {form: unit, reversed: ""}
    keys: [housing, size_code]
    rows: |
      housing | size_code | face_to_centre [in]
      B       | 2         | 1.05
      B       | 3         | 1.13
      B       | 4         | 1.16
      B       | 5         | 1.31
      B       | 6         | 1.31
      B       | 7         | 1.38
      B       | 8         | 1.44
      B       | 9         | 1.69
      B       | 10        | 1.97
      B       | 11        | 2.31
      EF      | 4         | 1.16
      EF      | 5         | 1.34
      EF      | 6         | 1.34
      EF      | 7         | 1.38
      EF      | 8         | 1.50
      EF      | 9         | 1.75
      EF      | 10        | 1.97
      EF      | 11        | 2.31
      F       | 4         | 1.28
      F       | 5         | 1.43
      F       | 6         | 1.43
      F       | 7         | 1.41
      F       | 8         | 1.56
      F       | 9         | 1.78
      F       | 10        | 1.97
      F       | 11        | 2.31
      F       | 12        | 2.38
      F       | 13        | 3.19
      FS      | 7         | 1.56
      FS      | 8         | 1.62
      FS      | 9         | 1.81
      FS      | 10        | 2.10
      FS      | 11        | 2.44
      FS      | 12        | 2.44
      FS      | 13        | 3.22
      BR      | 2         | -0.26
      BR      | 3         | -0.31
      BR      | 4         | -0.28
      BR      | 5         | -0.32
      BR      | 6         | -0.35
      BR      | 7         | -0.31
      BR      | 8         | -0.38
      BR      | 9         | -0.44
      BR      | 10        | -0.28
      BR      | 11        | -0.44
      BR      | 12        | -0.81
      BR      | 13        | -0.97
      BR      | 14        | -0.78
      BR      | 15        | -1.01
      BR      | 16        | -1.00

  # The centre above, plus the insert's centre to collar.
  - id: flange-stand-offs
    source: Rex catalog, D-18 to D-26 with D-40, worked out from the insert's place in the flange
    evidence: inferred
    when: {form: unit, reversed: ""}
    keys: [housing, size_code, series]
    rows: |
      housing | size_code | series | face_to_collar [in]
      B       | 2         | 2      | 2-5/8
      B       | 3         | 2      | 2-3/4
      B       | 4         | 2, 5   | 2-15/16
      B       | 4         | 3      | 2.99
      B       | 5         | 2, 5   | 3-7/32
      B       | 5         | 3      | 3.26
      B       | 6         | 2, 5   | 3-7/32
      B       | 6         | 3      | 3.37
      B       | 7         | 2, 5   | 3-7/16
      B       | 7         | 3      | 3.62
      B       | 7         | 9      | 3.27
      B       | 8         | 2, 5   | 3-5/8
      B       | 8         | 3      | 3.77
      B       | 8         | 9      | 3.46
      B       | 9         | 2, 5   | 4-1/8
      B       | 9         | 3      | 4.32
      B       | 9         | 9      | 3.87
      B       | 10        | 2, 5   | 4-5/8
      B       | 10        | 3      | 4.80
      B       | 10        | 9      | 4.50
      B       | 11        | 2, 5   | 5-7/16
      B       | 11        | 3      | 5.44
      B       | 11        | 9      | 5.32
      EF      | 4         | 2, 5   | 2-15/16
      EF      | 4         | 3      | 2.99
      EF      | 5         | 2, 5   | 3-1/4
      EF      | 5         | 3      | 3.29
      EF      | 6         | 2, 5   | 3-1/4
      EF      | 6         | 3      | 3.40
      EF      | 7         | 2, 5   | 3-7/16
      EF      | 7         | 3      | 3.62
      EF      | 7         | 9      | 3.27
      EF      | 8         | 2, 5   | 3-11/16
      EF      | 8         | 3      | 3.83
      EF      | 8         | 9      | 3.53
      EF      | 9         | 2, 5   | 4-3/16
      EF      | 9         | 3      | 4.38
      EF      | 9         | 9      | 3.93
      EF      | 10        | 2, 5   | 4-5/8
      EF      | 10        | 3      | 4.80
      EF      | 10        | 9      | 4.50
      EF      | 11        | 2, 5   | 5-7/16
      EF      | 11        | 3      | 5.44
      EF      | 11        | 9      | 5.32
      F       | 4         | 2, 5   | 3-1/16
      F       | 4         | 3      | 3.11
      F       | 5         | 2, 5   | 3-11/32
      F       | 5         | 3      | 3.38
      F       | 6         | 2, 5   | 3-11/32
      F       | 6         | 3      | 3.49
      F       | 7         | 2, 5   | 3-15/32
      F       | 7         | 3      | 3.65
      F       | 7         | 9      | 3.30
      F       | 8         | 2, 5   | 3-3/4
      F       | 8         | 3      | 3.89
      F       | 8         | 9      | 3.59
      F       | 9         | 2, 5   | 4-7/32
      F       | 9         | 3      | 4.41
      F       | 9         | 9      | 3.96
      F       | 10        | 2, 5   | 4-5/8
      F       | 10        | 3      | 4.80
      F       | 10        | 9      | 4.50
      F       | 11        | 2, 5   | 5-7/16
      F       | 11        | 3      | 5.44
      F       | 11        | 9      | 5.32
      F       | 12        | 5      | 5-1/2
      F       | 12        | 9      | 5.54
      F       | 13        | 5      | 7-1/8
      F       | 13        | 9      | 7.04
      FS      | 7         | 2, 5   | 3.62
      FS      | 7         | 3      | 3.80
      FS      | 7         | 9      | 3.45
      FS      | 8         | 2, 5   | 3-13/16
      FS      | 8         | 3      | 3.95
      FS      | 8         | 9      | 3.65
      FS      | 9         | 2, 5   | 4-1/4
      FS      | 9         | 3      | 4.44
      FS      | 9         | 9      | 3.99
      FS      | 10        | 2, 5   | 4.75
      FS      | 10        | 3      | 4.93
      FS      | 10        | 9      | 4.62
      FS      | 11        | 2, 5   | 5.57
      FS      | 11        | 3      | 5.57
      FS      | 11        | 9      | 5.45
      FS      | 12        | 5      | 5.56
      FS      | 12        | 9      | 5.60
      FS      | 13        | 5      | 7.16
      FS      | 13        | 9      | 7.07
      BR      | 7         | 9      | 1.58
      BR      | 8         | 9      | 1.65
      BR      | 9         | 9      | 1.74
      BR      | 10        | 9      | 2.25
      BR      | 11        | 9      | 2.57
      BR      | 12        | 9      | 2.35
      BR      | 13        | 9      | 2.88
      BR      | 14        | 9      | 3.35
      BR      | 15        | 9      | 3.37
      BR      | 16        | 9      | 3.50
