# Second-hand dimensions of the pillow blocks, one row a casting. Each set of rows is used twice: as `in use` for the
# very codes that the source lists, and as `inferred` for the other bores, locks and seals on the same casting. Where
# the source has one bore twice, its load rating shows the insert series (Table 4). The stainless CR housings are
# other castings.
format: 1
tables:
  # The 20 mm bore is given the casting of 3/4 in, as the source does for TB. A double-lock housing (NPD, MPD, SPD) is
  # given the casting of its single-lock twin, whose very bores and fittings it has in Table 24.
  - id: np-castings-in-use
    source: &distributor a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: in use
    when:
      housing: NP
      locking: ""
      seal: ""
      mark: ""
      clearance: ""
      any:
        - {size: [8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 23, 24, 25, 27, 28, 30, 31, 32, 34, 35, 36, 38, 39], reduced: ""}
        - {size: [32], reduced: R}
    keys: [series, casting]
    rows: &np-castings |
      series | casting         | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      2-012  | small           | 1-3/16             | 3-3/8            | 4-1/8            | 1-1/2           | 5                | 2-7/16
      2-012  | regular, metric | 1-5/16             | 3-3/8            | 4-1/8            | 1-1/2           | 5                | 2-9/16
      2-015  | regular         | 1-7/16             | 3-7/8            | 4-3/8            | 1-1/2           | 5-1/2            | 2-13/16
      2-13   | regular         | 1-11/16            | 4-7/16           | 5-1/16           | 1-7/8           | 6-1/2            | 3-3/8
      2-17   | regular         | 1-7/8              | 4-11/16          | 5-5/16           | 1-7/8           | 6-9/16           | 3-3/4
      2-19   | regular         | 1-15/16            | 4-7/8            | 5-7/8            | 2-1/8           | 7-1/4            | 3-15/16
      2-111  | regular         | 2-1/8              | 5-7/16           | 6-1/16           | 2-1/8           | 7-1/2            | 4-1/4
      2-115  | regular         | 2-1/4              | 6                | 6-1/2            | 2-3/8           | 8-1/8            | 4-9/16
      2-23   | regular         | 2-1/2              | 6-1/2            | 7                | 2-3/8           | 8-5/8            | 5
      2-27   | regular         | 2-3/4              | 6-7/8            | 7-5/8            | 2-3/4           | 9-1/2            | 5-9/16

  - id: np-castings-inferred
    source: &distributor-casting a unit with the same casting in a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: inferred
    when: {housing: [NP, NPD], housing_variant: plain}
    keys: [series, casting]
    rows: *np-castings

  - id: npl-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: NPL
      size: [8, 9, 10, 11, 12, 16, 17, 18, 19, 22, 23, 27, 28, 29, 31, 32, 34, 35, 36, 38, 39]
      reduced: ""
      locking: ""
      seal: ""
      mark: ""
      clearance: ""
    keys: [series, casting]
    rows: &npl-castings |
      series | casting         | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      2-012  | small           | 1-1/16             | 3-3/8            | 4-1/8            | 1-1/2           | 5                | 2-5/16
      2-012  | regular, metric | 1-1/4              | 3-3/8            | 4-1/8            | 1-1/2           | 5                | 2-1/2
      2-015  | regular         | 1-5/16             | 3-7/8            | 4-3/8            | 1-1/2           | 5-1/2            | 2-11/16
      2-13   | regular         | 1-9/16             | 4-7/16           | 5-1/16           | 1-7/8           | 6-1/2            | 3-1/4
      2-17   | regular         | 1-13/16            | 4-11/16          | 5-5/16           | 1-7/8           | 6-9/16           | 3-11/16
      2-111  | regular         | 2-1/16             | 5-7/16           | 6-1/16           | 2-1/8           | 7-1/2            | 4-3/16
      2-115  | regular         | 2-3/16             | 6                | 6-1/2            | 2-3/8           | 8-1/8            | 4-1/2
      2-23   | regular         | 2-7/16             | 6-1/2            | 7                | 2-3/8           | 8-5/8            | 4-15/16
      2-27   | regular         | 2-11/16            | 6-7/8            | 7-5/8            | 2-3/4           | 9-1/2            | 5-1/2

  - id: npl-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: NPL, housing_variant: plain}
    keys: [series, casting]
    rows: *npl-castings

  - id: tb-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: TB
      locking: ""
      seal: ""
      mark: ""
      clearance: ""
      any:
        - {size: [12, 16, 17, 19, 20, 22, 23, 204, 205, 206, 207], reduced: ""}
        - {size: [20], reduced: R}
    keys: [series, casting]
    rows: &tb-castings |
      series | casting         | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      2-012  | regular, metric | 1-5/16             | 2                | 2                | 1-1/2           | 3-1/8            | 2-9/16
      2-015  | regular         | 1-7/16             | 2                | 2                | 1-1/2           | 3                | 2-13/16
      2-13   | regular         | 1-11/16            | 3                | 3                | 1-1/2           | 4                | 3-13/32
      2-17   | regular         | 1-7/8              | 3-1/4            | 3-1/4            | 1-7/8           | 4-1/4            | 3-3/4
    errata: &tb-castings-errata
      - row: "2-015"
        column: base_length
        printed: "3"
        value: "3"
        why: It is shorter than the base of the smaller series, but the inch and the metric rows agree on both.

  - id: tb-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: TB, housing_variant: plain}
    keys: [series, casting]
    rows: *tb-castings
    errata: *tb-castings-errata

  # The source has these housings for 1 in only. MP differs from NP of the same insert series, so no other size can be
  # worked out.
  - id: one-inch-pillow-blocks-in-use
    source: *distributor
    evidence: in use
    when: {housing: [SP, MP, EMP], size: [16], reduced: "", locking: "", seal: "", mark: "", clearance: ""}
    keys: [housing, series]
    rows: &one-inch-pillow-blocks |
      housing      | series | centre_height [in] | spacing_min [in] | spacing_max [in] | base_width [in] | base_length [in] | overall_height [in]
      SP, SPD      | 2-015  | 1-3/4              | 5-1/8            | 5-5/8            | 2               | 7                | 3-5/16
      MP, MPD, EMP | 2-13   | 1-3/4              | 4-3/16           | 5-3/16           | 2               | 6-1/4            | 3-7/16
    errata:
      - row: "EMP"
        column: max_rpm
        printed: "6350"
        why: This is the speed of the next smaller insert series in Table 10. No speed is taken from this source.

  - id: one-inch-pillow-blocks-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing_variant: plain}
    keys: [housing, series]
    rows: *one-inch-pillow-blocks

  - id: pillow-block-bolt-sizes-in-use
    source: &plant a plant's storeroom list (GitHub, Atom5355/MRO)
    evidence: in use
    when:
      size: 26
      reduced: ""
      mark: ""
      clearance: ""
      any: [{housing: NP, locking: "", seal: ""}, {housing: NPL, locking: T, seal: C}]
    keys: [series]
    rows: &pillow-block-bolt-sizes |
      series | bolt_size [in]
      2-111  | 1/2

  - id: pillow-block-bolt-sizes-inferred
    source: &plant-casting a unit with the same casting in a plant's storeroom list (GitHub, Atom5355/MRO)
    evidence: inferred
    when: {housing: [NP, NPD, NPL], housing_variant: plain}
    keys: [series]
    rows: *pillow-block-bolt-sizes

  # What the tables above do not give is shown as unknown.
  - id: pillow-block-gaps
    source: *distributor
    evidence: in use
    keys: [kind]
    rows: |
      kind         | centre_height [in] | spacing_min [in] | spacing_max [in] | bolt_size [in]
      pillow-block | ?                  | ?                | ?                | ?
    errata:
      - row: "pillow-block"
        column: centre_height, spacing_min, spacing_max, bolt_size
        printed: no figure
        why: No known source has the other castings, and only one has a bolt size.
