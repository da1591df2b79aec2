# The length along the shaft of a unit with caps or an end shield, model-transcribed. This file is read before
# unit-lengths.yaml, which has the length of the bare unit.
format: 1
tables:
  # Column A.
  - id: two-cap-lengths
    source: D-61, auxiliary cap seals, over both caps
    when: {form: [unit, take-up], caps: [open-pair, open-and-closed]}
    keys: [expansion, size_code]
    rows: |
      expansion | size_code | length [in]
      no        | 4         | 5-5/16
      no        | 5         | 5-1/2
      no        | 6         | 5-9/16
      no        | 7         | 5-3/4
      no        | 8         | 6-1/16
      no        | 9         | 7
      no        | 10        | 6-15/16
      no        | 11        | 8-5/16
      no        | 12        | 8-1/2
      no        | 13        | 10-1/8
      no        | 14        | 10-1/8
      no        | 15        | 11-1/16
      no        | 16        | 11-3/16
      yes       | 4         | 5-1/2
      yes       | 5         | 5-3/4
      yes       | 6         | 5-3/4
      yes       | 7         | 6-1/16
      yes       | 8         | 6-5/16
      yes       | 9         | 6-15/16
      yes       | 10        | 7-3/8
      yes       | 11        | 8-9/16
      yes       | 12        | 9-3/8
      yes       | 13        | 10-9/16
      yes       | 14        | 11-1/16
      yes       | 15        | 11-1/2
      yes       | 16        | 11-5/8
    errata:
      - {row: "no 6", column: length, printed: "5%16", value: "5-9/16",
         why: "Column C, from the centre to the cap's end, is half of it."}
      - {row: "yes 12", column: length, printed: "9%", value: "9-3/8",
         why: "Column C, from the centre to the cap's end, is half of it."}
      - {row: "yes 13", column: length, printed: "10%16", value: "10-9/16",
         why: "Column C, from the centre to the cap's end, is half of it."}
      - {row: "yes 16", column: length, printed: "11%", value: "11-5/8",
         why: "Column C, from the centre to the cap's end, is half of it."}

  # Column C runs from the bearing's centre to the end of the cap, since A is twice it. The insert's other end is
  # added. The page does not show whether the smaller B belongs to the closed cap, so both caps have C.
  - id: one-cap-lengths
    source: Rex catalog, D-61 with D-40, worked out over the cap
    evidence: inferred
    when: {form: [unit, take-up], caps: [open, closed], reversed: ""}
    keys: [expansion, series, size_code]
    rows: |
      expansion | series | size_code | length [in]
      no        | 2      | 4         | 3.78
      no        | 2      | 5         | 3.96
      no        | 2      | 6         | 4.03
      no        | 2      | 7         | 4.13
      no        | 2      | 8         | 4.37
      no        | 2      | 9         | 5.06
      no        | 2      | 10        | 5.21
      no        | 2      | 11        | 6.25
      no        | 3      | 4         | 3.78
      no        | 3      | 5         | 3.99
      no        | 3      | 6         | 4.03
      no        | 3      | 7         | 4.13
      no        | 3      | 8         | 4.39
      no        | 3      | 9         | 5.07
      no        | 3      | 10        | 5.24
      no        | 3      | 11        | 6.25
      no        | 5      | 4         | 4.47
      no        | 5      | 5         | 4.65
      no        | 5      | 6         | 4.71
      no        | 5      | 7         | 4.94
      no        | 5      | 8         | 5.25
      no        | 5      | 9         | 5.93
      no        | 5      | 10        | 6.15
      no        | 5      | 11        | 7.31
      no        | 5      | 12        | 7.38
      no        | 5      | 13        | 9.00
      no        | 5      | 14        | 9.06
      no        | 5      | 15        | 9.62
      no        | 5      | 16        | 9.99
      no        | 9      | 7         | 4.12
      no        | 9      | 8         | 4.37
      no        | 9      | 9         | 5.06
      no        | 9      | 10        | 5.22
      no        | 9      | 11        | 6.25
      no        | 9      | 12        | 6.50
      no        | 9      | 13        | 7.97
      no        | 9      | 14        | 8.12
      no        | 9      | 15        | 8.75
      no        | 9      | 16        | 8.88
      yes       | 2      | 4         | 3.85
      yes       | 2      | 5         | 4.09
      yes       | 2      | 6         | 4.09
      yes       | 2      | 7         | 4.32
      yes       | 2      | 8         | 4.50
      yes       | 2      | 9         | 5.06
      yes       | 2      | 10        | 5.40
      yes       | 2      | 11        | 6.37
      yes       | 3      | 4         | 3.84
      yes       | 3      | 5         | 4.11
      yes       | 3      | 6         | 4.10
      yes       | 3      | 7         | 4.32
      yes       | 3      | 8         | 4.51
      yes       | 3      | 9         | 5.07
      yes       | 3      | 10        | 5.43
      yes       | 3      | 11        | 6.37
      yes       | 5      | 4         | 4.53
      yes       | 5      | 5         | 4.78
      yes       | 5      | 6         | 4.78
      yes       | 5      | 7         | 5.13
      yes       | 5      | 8         | 5.37
      yes       | 5      | 9         | 5.93
      yes       | 5      | 10        | 6.34
      yes       | 5      | 11        | 7.43
      yes       | 5      | 12        | 7.82
      yes       | 5      | 13        | 9.25
      yes       | 5      | 14        | 9.56
      yes       | 5      | 15        | 9.80
      yes       | 5      | 16        | 10.18
      yes       | 9      | 7         | 4.31
      yes       | 9      | 8         | 4.50
      yes       | 9      | 9         | 5.06
      yes       | 9      | 10        | 5.41
      yes       | 9      | 11        | 6.37
      yes       | 9      | 12        | 6.94
      yes       | 9      | 13        | 8.22
      yes       | 9      | 14        | 8.62
      yes       | 9      | 15        | 8.94
      yes       | 9      | 16        | 9.06

  # The shield's B and C both reach a little beyond the insert's plain end, measured from the bearing's centre.
  # The larger, C, is added to the insert's centre to collar.
  - id: shield-lengths
    source: Rex catalog, D-59 with D-40, worked out over the end shield
    evidence: inferred
    when: {form: [unit, take-up], caps: end-cover}
    keys: [series, size_code]
    rows: |
      series | size_code | length [in]
      2      | 5         | 3.41
      2      | 6         | 3.35
      2      | 7         | 3.56
      2      | 10        | 4.66
      2      | 11        | 5.44
      3      | 5         | 3.45
      3      | 6         | 3.50
      3      | 7         | 3.74
      3      | 10        | 4.84
      3      | 11        | 5.44
      9      | 7         | 3.39
      9      | 10        | 4.53
      9      | 11        | 5.32

  - id: other-capped-lengths
    source: D-59 and D-61
    when: {form: [unit, take-up]}
    keys: [caps]
    rows: |
      caps                                                | length [in]
      open, closed, open-pair, open-and-closed, end-cover | ?
    errata:
      - {row: "all", column: length, printed: "1%, or no figure",
         why: "The shield's C cannot be read for size codes 4, 8 and 9, and no page prints one cap on a reversed insert."}
