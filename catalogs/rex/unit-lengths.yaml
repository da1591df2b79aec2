# Length along the shaft (column C), model-transcribed. It is that of the bare unit; see also caps.yaml.
format: 1
tables:
  # With collars the inner ring sets the length, so every housing page agrees, and so does D-40.
  - id: collar-lengths
    source: D-10 to D-39, dimension C
    when: {form: [unit, take-up]}
    keys: [series, size_code]
    rows: |
      series | size_code | length [in]
      2      | 2         | 2-9/16
      2      | 3         | 2-11/16
      2      | 4         | 2-7/8
      2      | 5         | 3-1/8
      2      | 6         | 3-1/8
      2      | 7         | 3-5/16
      2      | 8         | 3-1/2
      2      | 9         | 4
      2      | 10        | 4-3/8
      2      | 11        | 5-3/16
      3      | 4         | 2-59/64
      3      | 5         | 3-3/16
      3      | 6         | 3-9/32
      3      | 7         | 3-1/2
      3      | 8         | 3-21/32
      3      | 9         | 4-13/64
      3      | 10        | 4-37/64
      3      | 11        | 5-3/16
      5      | 4         | 3-9/16
      5      | 5         | 3-13/16
      5      | 6         | 3-13/16
      5      | 7         | 4-1/8
      5      | 8         | 4-3/8
      5      | 9         | 4-7/8
      5      | 10        | 5-5/16
      5      | 11        | 6-1/4
      5      | 12        | 6-1/4
      5      | 13        | 7-7/8
      5      | 14        | 8
      5      | 15        | 8-1/8
      5      | 16        | 8-3/4
    errata:
      - {row: "5 13", column: length, printed: "71/8 on D-34 and D-36", value: "7-7/8",
         why: "The other housing pages have 7-7/8, and D-40 has 7.88."}

  - id: zp-adapter-lengths
    source: D-15, ZP and ZPS pillow blocks
    when: {form: unit, housing: [P, PS], series: 9}
    keys: [housing, size_code]
    rows: |
      housing | size_code | length [in]
      P       | 7         | 3-5/32
      P       | 8         | 3-11/32
      P       | 9         | 3-27/32
      P       | 10        | 4-1/4
      P       | 11        | 5-1/16
      P       | 12        | 5-9/32
      P       | 13        | 6-13/16
      P       | 14        | 7
      P       | 15        | 7-7/16
      P       | 16        | 7-3/4
      PS      | 7         | 3-5/32
      PS      | 8         | 3-11/32
      PS      | 9         | 3-3/4
      PS      | 10        | 4-1/4
      PS      | 11        | 5-1/16
      PS      | 12        | 5-13/32
      PS      | 13        | 6-3/4
      PS      | 14        | 7-3/16
      PS      | 15        | 7-3/16
      PS      | 16        | 7-3/4
    errata:
      - {row: "P 12", column: length, printed: "5%32", value: "5-9/32", doubtful: yes,
         why: "A % before 32 stands for 9 wherever a sister page shows the digit; none shows this one, and D-40 has 5.41 for the insert."}
      - {row: "P 14", column: length, printed: "7", value: "7", doubtful: yes,
         why: "Kept as printed, though D-40 makes the insert alone 7.19 long."}
      - {row: "P 15", column: length, printed: "77/16", value: "7-7/16", doubtful: yes,
         why: "Kept as printed, though D-40 makes the insert alone 7.57 long."}
      - {row: "PS 15", column: length, printed: "73/16", value: "7-3/16", doubtful: yes,
         why: "Kept as printed, though D-40 makes the insert alone 7.57 long."}

  - id: zf-adapter-lengths
    source: D-22, ZF and ZFS flange blocks
    when: {form: unit, housing: [F, FS], series: 9}
    keys: [housing, size_code]
    rows: |
      housing | size_code | length [in]
      F       | 7         | 3-1/4
      F       | 8         | 3-19/32
      F       | 9         | 4-3/32
      F       | 10        | 4-1/2
      F       | 11        | 5-5/16
      F       | 12        | 5-17/32
      F       | 13        | 7-1/32
      FS      | 7         | 3-7/16
      FS      | 8         | 3-21/32
      FS      | 9         | 4-3/32
      FS      | 10        | 4-5/8
      FS      | 11        | 5-7/16
      FS      | 12        | 5-19/32
      FS      | 13        | 7-1/16
    errata:
      - {row: "FS 10", column: length, printed: "45%", value: "4-5/8",
         why: "The insert is 4-1/4 long and stands 3/8 off the flange face."}

  - id: zmc-adapter-lengths
    source: D-30, ZMC cartridge blocks
    when: {form: unit, housing: MC, series: 9}
    keys: [size_code]
    rows: |
      size_code | length [in]
      7         | 3-5/32
      8         | 3-11/32
      9         | 3-27/32
      10        | 4-1/4
      11        | 5-3/32
      12        | 5-13/32
      13        | 6-13/16
      14        | 7-3/16
      15        | 7-7/16
      16        | 7-3/4
    errata:
      - {row: "15", column: length, printed: "77/16", value: "7-7/16", doubtful: yes,
         why: "Kept as printed, though D-40 makes the insert alone 7.57 long."}

  # For housings that no page prints with an adapter: the length of the insert.
  - id: adapter-lengths
    source: D-40, bearing only dimensions
    when: {form: [unit, take-up], series: 9}
    keys: [size_code]
    rows: |
      size_code | length [in]
      7         | 3.14
      8         | 3.34
      9         | 3.74
      10        | 4.25
      11        | 5.07
      12        | 5.41
      13        | 6.76
      14        | 7.19
      15        | 7.57
      16        | 7.75
