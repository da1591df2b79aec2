# Second-hand dimensions, one row a casting. Each set of rows is used twice: as `in use` for the very codes that the
# source lists, and as `inferred` for the other bores, locks and seals on the same casting. Each figure equals that of
# the Gold Line housing of the same size. The castings are not the same, however, so the other sizes are not filled
# from Gold Line.
format: 1
tables:
  - id: crps-castings-in-use
    source: &plant a plant's storeroom list (GitHub, Atom5355/MRO)
    evidence: in use
    when:
      housing: CRPS
      any:
        - {size: [19, 23, 31], locking: T, mark: ""}
        - {size: 23, locking: T, mark: RMW}
        - {size: 32, reduced: "", locking: "", mark: ""}
    keys: [series]
    rows: &crps-castings |
      series | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      2-13   | 1-11/16            | 4-7/16           | 5-1/16           | 1/2
      2-17   | 1-7/8              | 4-11/16          | 5-5/16           | 1/2
      2-115  | 2-1/4              | 6                | 6-1/2            | 5/8
      2-23   | 2-1/2              | 6-1/2            | 7                | 5/8

  - id: crps-castings-inferred
    source: &plant-casting a unit with the same casting in a plant's storeroom list (GitHub, Atom5355/MRO)
    evidence: inferred
    when: {housing: CRPS}
    keys: [series]
    rows: *crps-castings

  - id: flange-castings-in-use
    source: *plant
    evidence: in use
    when:
      locking: ""
      mark: ""
      any: [{size: 32, reduced: R}, {size: 16}]
    keys: [housing, series]
    rows: &flange-castings |
      housing | series | bolt_square [in] | bolt_circle [in] | bolt_or_hole [in]
      CRFS    | 2-115  | 4-3/8            |                  | 9/16
      CRFTS   | 2-015  |                  | 3-57/64          | 7/16

  - id: flange-castings-inferred
    source: *plant-casting
    evidence: inferred
    keys: [housing, series]
    rows: *flange-castings

  # What the tables above do not give is shown as unknown.
  - id: mounting-gaps
    source: *plant
    evidence: in use
    keys: [kind, bolts]
    rows: |
      kind         | bolts | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_square [in] | bolt_circle [in] | bolt_size [in]
      pillow-block | 2     | ?                  | ?                | ?                |                  |                  | ?
      flange       | 4     |                    |                  |                  | ?                |                  | ?
      flange       | 2     |                    |                  |                  |                  | ?                | ?
    errata:
      - row: "all"
        column: all
        printed: no figure
        why: No known source has the other castings.
      - row: "flange"
        column: bolt_size
        printed: 7/16 in for CRFTS-PN16, 9/16 in for CRFS-PN32R
        why: The list does not say whether these are the bolt or its hole, so they only bound the bolt.

  - id: seats
    source: Motion Industries product list
    evidence: inferred
    keys: [housing]
    rows: |
      housing             | seat
      CRTBS, CRTBC, CRTBF | tapped-base
      ERX                 | cylinder
