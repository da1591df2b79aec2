# Second-hand dimensions of the pillow blocks, one row a casting. Each set of rows is used twice: as `in use` for the
# very codes that the source lists, and as `inferred` for the other bores, locks and seals on the same casting. The
# bores of a size group share a casting: Table 6 gives them one housing thrust, and the source gives them the same
# figures, with one collar or two.
format: 1
tables:
  - id: rpb-castings-in-use
    source: &distributor a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: in use
    when:
      housing: RPB
      floating: ""
      seal: ""
      mark: ""
      any:
        - {one_collar: "", base: 2, bore: [107, 108, 111, 112, 115, 200, 203, 207, 208, 211, 212, 215, 300, 303, 307, 308]}
        - {one_collar: "", base: 4, bore: [207, 208, 211, 215, 300, 303, 307, 315, 400, 407, 408, 415, 500]}
        - {one_collar: A, base: 2, bore: [107, 108, 110, 111, 112, 115, 200, 203, 207, 208, 215, 300, 303, 307]}
        - {one_collar: A, base: 4, bore: [208, 215, 300, 303, 307, 315, 400]}
    keys: [size_group, base]
    rows: &rpb-castings |
      size_group       | base | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      1-3/8 to 1-7/16  | 2    | 1-7/8              | 5-5/16           | 5-15/16          | 2-1/16          | 7-1/4            | 3-13/16
      1-1/2 to 1-11/16 | 2    | 2-1/8              | 5-9/16           | 6-7/16           | 2-5/16          | 7-3/4            | 4-3/8
      1-3/4 to 2       | 2    | 2-1/4              | 6-5/16           | 7-3/16           | 2-7/16          | 8-7/8            | 4-5/8
      2-3/16           | 2    | 2-1/2              | 6-11/16          | 7-15/16          | 2-9/16          | 9-5/8            | 5-1/8
      2-1/4 to 2-1/2   | 2    | 2-3/4              | 6-15/16          | 8-11/16          | 2-3/4           | 10-3/8           | 5-5/8
      2-11/16 to 3     | 2    | 3-1/8              | 8-1/16           | 9-11/16          | 3               | 11-3/4           | 6-3/8
      3-3/16 to 3-1/2  | 2    | 3-3/4              | 10-1/8           | 11-1/4           | 4-1/8           | 13-3/4           | 7-3/4
      2-1/4 to 2-1/2   | 4    | 2-3/4              | 7-3/4            | 8-3/4            | 3-1/2           | 10-3/8           | 5-5/8
      2-11/16 to 3     | 4    | 3-1/8              | 8-3/4            | 10               | 3-3/4           | 11-3/4           | 6-3/8
      3-3/16 to 3-1/2  | 4    | 3-3/4              | 10-9/16          | 11-1/2           | 4-1/2           | 13-3/4           | 7-3/4
      3-15/16 to 4     | 4    | 4-1/4              | 11               | 13               | 4-1/2           | 15-1/4           | 8-5/8
      4-7/16 to 4-1/2  | 4    | 4-3/4              | 11-3/4           | 13-7/8           | 4-5/8           | 16-1/2           | 9-5/8
      4-15/16 to 5     | 4    | 5-1/2              | 13-1/2           | 15-7/8           | 5-1/8           | 18-1/2           | 11

  - id: rpb-castings-inferred
    source: &distributor-casting a unit with the same casting in a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: inferred
    when: {housing: RPB, floating: ""}
    keys: [size_group, base]
    rows: *rpb-castings

  - id: erpb-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: RPB
      floating: E
      seal: ""
      mark: ""
      one_collar: ""
      bore: [112, 115, 200, 203, 207, 208, 211, 212, 215, 300, 303, 307, 308, 315, 400, 407, 408, 415, 500]
    keys: [size_group, base]
    rows: &erpb-castings |
      size_group      | base | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      1-3/4 to 2      | 2    | 2-1/4              | 6-5/16           | 7-3/16           | 2-57/64         | 8-7/8            | 4-7/8
      2-3/16          | 2    | 2-1/2              | 6-11/16          | 7-15/16          | 3-1/32          | 9-5/8            | 5-5/16
      2-1/4 to 2-1/2  | 2    | 2-3/4              | 6-15/16          | 8-11/16          | 3-13/32         | 10-3/8           | 5-3/4
      2-11/16 to 3    | 2    | 3-1/8              | 8-1/16           | 9-11/16          | 3-31/64         | 11-3/4           | 6-9/16
      3-3/16 to 3-1/2 | 2    | 3-3/4              | 10-1/8           | 11-1/4           | 4-33/64         | 13-3/4           | 7-15/16
      3-15/16 to 4    | 4    | 4-1/4              | 11               | 13               | 5-33/64         | 15-1/4           | 8-7/8
      4-7/16 to 4-1/2 | 4    | 4-3/4              | 11-3/4           | 13-7/8           | 5-3/8           | 16-1/2           | 9-7/8
      4-15/16 to 5    | 4    | 5-1/2              | 13-1/2           | 15-7/8           | 6-5/64          | 18-1/2           | 11-5/16
    errata: &erpb-castings-errata
      - row: "all"
        column: base_width
        printed: 2-57/64 to 6-5/64
        value: 2-57/64 to 6-5/64
        doubtful: yes
        why: >-
          It is {3/8 to 1 in} more than RPB's on an otherwise equal base, so it may be the width of the housing above
          the base.

  - id: erpb-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: RPB, floating: E}
    keys: [size_group, base]
    rows: *erpb-castings
    errata: *erpb-castings-errata

  - id: spb-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: SPB
      floating: ""
      seal: ""
      mark: ""
      one_collar: ""
      bore: [108, 111, 112, 115, 200, 203, 207, 208, 211, 212, 215, 300, 303, 307, 308, 315, 400, 500]
    keys: [size_group, base]
    rows: &spb-castings |
      size_group       | base | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      1-1/2 to 1-11/16 | 2    | 2-1/8              | 5-9/16           | 6-7/16           | 2-5/16          | 7-3/4            | 4-3/8
      1-3/4 to 2       | 2    | 2-1/4              | 6-5/16           | 7-3/16           | 2-7/16          | 8-7/8            | 4-5/8
      2-3/16           | 2    | 2-1/2              | 6-11/16          | 7-15/16          | 2-9/16          | 9-5/8            | 5-1/8
      2-1/4 to 2-1/2   | 2    | 2-3/4              | 6-15/16          | 8-11/16          | 2-3/4           | 10-3/8           | 5-5/8
      2-11/16 to 3     | 2    | 3-1/8              | 8-1/16           | 9-11/16          | 3               | 11-3/4           | 6-3/8
      3-3/16 to 3-1/2  | 2    | 3-3/4              | 10-1/8           | 11-1/4           | 4-1/8           | ?                | 7-3/4
      3-15/16 to 4     | 4    | 4-1/4              | 11               | 13               | 4-1/2           | 15-1/4           | 8-5/8
      4-15/16 to 5     | 4    | 5-1/2              | ?                | 15-7/8           | 5-1/8           | 18-1/2           | 11
    errata: &spb-castings-errata
      - row: "3-3/16 to 3-1/2"
        column: base_length
        printed: "13"
        why: RPB has {13-3/4 in}, and every other figure of SPB equals RPB's. The fraction may be lost.
      - row: "4-15/16 to 5"
        column: spacing_min
        printed: (blank)
        why: The source has no figure.

  - id: spb-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: SPB, floating: ""}
    keys: [size_group, base]
    rows: *spb-castings
    errata: *spb-castings-errata

  - id: drpb-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: DRPB
      floating: ""
      seal: ""
      mark: ""
      any:
        - {one_collar: "", bore: [203, 207, 215, 307]}
        - {one_collar: A, bore: [203, 207, 215, 307, 308]}
    keys: [size_group, base]
    rows: &drpb-castings |
      size_group      | base | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      2-3/16          | 2    | 3                  | 7-3/4            | 9-1/4            | 2-9/16          | 11               | 5-5/8
      2-1/4 to 2-1/2  | 2    | 3-1/4              | 8-1/2            | 10-3/8           | 2-7/8           | 12               | 6-1/8
      2-11/16 to 3    | 2    | 3-3/4              | 9-5/16           | 11-9/16          | 3-1/8           | 13-1/2           | 7
      3-3/16 to 3-1/2 | 2    | 4-1/2              | 10-7/8           | 13-17/64         | 4-3/8           | 16               | 8-1/2

  - id: drpb-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: DRPB, floating: ""}
    keys: [size_group, base]
    rows: *drpb-castings

  - id: edpb-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: EDPB
      seal: ""
      mark: ""
      one_collar: A
      bore: [203, 204, 207, 215, 300]
    keys: [size_group, base]
    rows: &edpb-castings |
      size_group     | base | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      2-3/16         | 2    | 3                  | 7-3/4            | 9-1/4            | 2-9/16          | 11               | 5-13/16
      2-1/4 to 2-1/2 | 2    | 3-1/4              | 8-1/2            | 10-3/8           | 2-7/8           | 12               | 6-1/4
      2-11/16 to 3   | 2    | 3-3/4              | 9-5/16           | 11-9/16          | 3-1/8           | 13-1/2           | 7-3/16

  - id: edpb-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: EDPB}
    keys: [size_group, base]
    rows: *edpb-castings

  - id: rpbxt-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: RPBXT
      one_collar: ""
      seal: ""
      mark: ""
      any: [{floating: "", bore: [207, 208, 215, 300, 307, 308]}, {floating: E, bore: [207, 208, 215, 400]}]
    keys: [size_group, floating, base]
    rows: &rpbxt-castings |
      size_group      | floating | base | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      2-1/4 to 2-1/2  | -        | 4    | 3-1/4              | 8-5/8            | 9-5/8            | 3-1/8           | 11-1/4           | 6-1/8
      2-11/16 to 3    | -        | 4    | 3-3/4              | 10               | 11               | 3-1/2           | 13               | 7
      3-3/16 to 3-1/2 | -        | 4    | 4-1/2              | 11-3/4           | 12-3/4           | 4-3/8           | 15-1/4           | 8-1/2
      2-1/4 to 2-1/2  | E        | 4    | 3-1/4              | 8-5/8            | 9-5/8            | 3-27/64         | 11-1/4           | 6-1/4
      2-11/16 to 3    | E        | 4    | 3-3/4              | 10               | 11               | 3-1/2           | 13               | 7-3/16
      3-15/16 to 4    | E        | 4    | 4-15/16            | 12-7/8           | 14-1/8           | 5-3/16          | 16-1/2           | 9-9/16

  - id: rpbxt-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: RPBXT}
    keys: [size_group, floating, base]
    rows: *rpbxt-castings

  - id: pillow-block-bolt-sizes-in-use
    source: &plant a plant's storeroom list (GitHub, Atom5355/MRO)
    evidence: in use
    when: {housing: RPB, floating: "", one_collar: "", bore: 200, seal: "", mark: ""}
    keys: [size_group, base]
    rows: &pillow-block-bolt-sizes |
      size_group | base | bolt_size [in]
      1-3/4 to 2 | 2    | 5/8

  - id: pillow-block-bolt-sizes-inferred
    source: &plant-casting a unit with the same casting in a plant's storeroom list (GitHub, Atom5355/MRO)
    evidence: inferred
    when: {housing: RPB, floating: ""}
    keys: [size_group, base]
    rows: *pillow-block-bolt-sizes

  # What the tables above do not give is shown as unknown.
  - id: pillow-block-gaps
    source: *distributor
    evidence: in use
    when: {form: unit}
    keys: [base]
    rows: |
      base | centre_height [in] | spacing_min [in] | spacing_max [in] | cross_spacing [in] | bolt_size [in]
      2    | ?                  | ?                | ?                |                    | ?
      4    | ?                  | ?                | ?                | ?                  | ?
    errata:
      - row: "all"
        column: all
        printed: no figure
        why: >-
          No known source has the other castings or the distance between two rows of bolts, and only one casting has
          a bolt size.
