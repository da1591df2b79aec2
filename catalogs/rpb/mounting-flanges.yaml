# Second-hand dimensions of the flanges, one row a casting. Each set of rows is used twice: as `in use` for the very
# codes that the source lists, and as `inferred` for the other bores, locks and seals on the same casting.
format: 1
tables:
  - id: rfb-castings-in-use
    source: &distributor a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: in use
    when:
      housing: RFB
      seal: ""
      mark: ""
      any:
        - {one_collar: "", bore: [107, 108, 111, 112, 115, 200, 203, 207, 208, 211, 212, 215, 300, 303, 307, 308, 315, 400]}
        - {one_collar: A, bore: 107}
    keys: [size_group]
    rows: &rfb-castings |
      size_group       | bolt_square [in] | flange_width [in]
      1-3/8 to 1-7/16  | 3-1/2            | 4-5/8
      1-1/2 to 1-11/16 | 4-1/8            | 5-3/8
      1-3/4 to 2       | 4-3/8            | 5-5/8
      2-3/16           | 4-7/8            | 6-1/4
      2-1/4 to 2-1/2   | 5-3/8            | 6-7/8
      2-11/16 to 3     | 6                | 7-3/4
      3-3/16 to 3-1/2  | 7                | 9-1/4
      3-15/16 to 4     | 7-3/4            | 10-1/4

  - id: rfb-castings-inferred
    source: &distributor-casting a unit with the same casting in a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: inferred
    when: {housing: RFB}
    keys: [size_group]
    rows: *rfb-castings

  - id: rfp-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: RFP
      seal: ""
      mark: ""
      any:
        - {one_collar: "", bore: [107, 111, 115, 200, 203, 208, 211, 212, 215, 300, 303, 307, 308, 315, 400, 407, 408, 415, 500]}
        - {one_collar: A, bore: [107, 115, 200, 308, 315, 400]}
    keys: [size_group]
    rows: &rfp-castings |
      size_group       | bolts | bolt_circle [in] | flange_diameter [in]
      1-3/8 to 1-7/16  | 4     | 4-3/8            | 5-1/4
      1-1/2 to 1-11/16 | 4     | 5-1/8            | 6-1/8
      1-3/4 to 2       | 4     | 5-3/8            | 6-3/8
      2-3/16           | 4     | 6                | 7-1/8
      2-1/4 to 2-1/2   | 4     | 6-1/2            | 7-5/8
      2-11/16 to 3     | 4     | 7-1/2            | 8-3/4
      3-3/16 to 3-1/2  | 4     | 8-5/8            | 10-1/4
      3-15/16 to 4     | 4     | 9-3/8            | 10-7/8
      4-7/16 to 4-1/2  | ?     | 11-3/4           | 13-1/2
      4-15/16 to 5     | ?     | 12-3/4           | 14-3/4
    errata: &rfp-castings-errata
      - row: "4-7/16 to 4-1/2, 4-15/16 to 5"
        column: bolts
        printed: "4"
        why: Sealmaster's catalog says that some piloted flanges have six bolts, as Rex's have in these sizes.
      - row: "all"
        column: rating
        printed: 2740 to 12100 lbf for five of six RFPA sizes
        why: These are the single-row ratings of Table 6. No rating is taken from this source.

  - id: rfp-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: RFP}
    keys: [size_group]
    rows: *rfp-castings
    errata: *rfp-castings-errata

  # What the tables above do not give is shown as unknown.
  - id: flange-gaps
    source: *distributor
    evidence: in use
    when: {form: flange}
    keys: [housing]
    rows: |
      housing | bolts | bolt_square [in] | bolt_circle [in] | pilot_diameter [in] | bolt_size [in]
      RFB     |       | ?                |                  |                     | ?
      RFP     | ?     |                  | ?                | ?                   | ?
    errata:
      - row: "all"
        column: all
        printed: no figure
        why: No known source has the other castings, or any pilot or bolt size.
