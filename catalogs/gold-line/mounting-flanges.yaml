# Second-hand dimensions of the flanges and take-ups, one row a casting. Each set of rows is used twice: as `in use`
# for the very codes that the source lists, and as `inferred` for the other bores, locks and seals on the same
# casting. The 20 mm bore is given the casting of 3/4 in, as the source does for TB and ST.
format: 1
tables:
  - id: sf-castings-in-use
    source: &distributor a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: in use
    when:
      housing: SF
      locking: ""
      seal: ""
      mark: ""
      clearance: ""
      any:
        - {size: [10, 12, 14, 15, 19, 20, 21, 22, 23, 25, 26, 27, 28, 30, 31, 32, 35, 39, 43, 47, 208, 209, 210], reduced: ""}
        - {size: [20, 32], reduced: R}
    keys: [series, casting]
    rows: &sf-castings |
      series | casting         | bolt_square [in] | flange_width [in]
      2-012  | small           | 2-1/8            | 3
      2-012  | regular, metric | 2-1/2            | 3-3/8
      2-015  | regular         | 2-3/4            | 3-3/4
      2-13   | regular         | 3-1/4            | 4-1/4
      2-17   | regular         | 3-5/8            | 4-5/8
      2-19   | regular         | 4                | 5-1/8
      2-111  | regular         | 4-1/8            | 5-3/8
      2-115  | regular         | 4-3/8            | 5-5/8
      2-23   | regular         | 5-1/8            | 6-3/8
      2-27   | regular         | 5-5/8            | 6-7/8
      2-211  | regular         | 5-7/8            | 7-3/8
      2-215  | regular         | 6                | 7-3/4

  - id: sf-castings-inferred
    source: &distributor-casting a unit with the same casting in a distributor's product data (GitHub, suhedges/TSB_Xchange)
    evidence: inferred
    when: {housing: SF, housing_variant: plain}
    keys: [series, casting]
    rows: *sf-castings

  # The plant lists SF-207, SF-23 TCXU and SF-31 BEV DRY.
  - id: sf-bolts-or-holes
    source: a unit with the same casting in a plant's storeroom list (GitHub, Atom5355/MRO)
    evidence: inferred
    when: {housing: SF, housing_variant: plain}
    keys: [series]
    rows: |
      series | bolt_or_hole [in]
      2-17   | 1/2
      2-115  | 9/16

  - id: sft-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: SFT
      locking: ""
      seal: ""
      mark: ""
      clearance: ""
      any:
        - {size: [8, 9, 10, 12, 15, 16, 18, 19, 20, 22, 23, 24, 28, 31, 32, 35, 207, 208, 209], reduced: ""}
        - {size: [20, 32], reduced: R}
    keys: [series, casting]
    rows: &sft-castings |
      series | casting         | bolt_circle [in] | base_length [in]
      2-012  | small           | 3                | 3-7/8
      2-012  | regular, metric | 3-17/32          | 4-13/32
      2-015  | regular         | 3-57/64          | 4-7/8
      2-13   | regular         | 4-19/32          | 5-9/16
      2-17   | regular         | 5-1/8            | 6-1/8
      2-19   | regular         | 5-21/32          | 6-3/4
      2-111  | regular         | 5-27/32          | 7-1/16
      2-115  | regular         | 6-3/16           | 7-7/16
      2-23   | regular         | 7-1/4            | 8-1/2

  - id: sft-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: SFT, housing_variant: plain}
    keys: [series, casting]
    rows: *sft-castings

  # The ending -1 is seen on this housing only, so it may mean another casting.
  - id: tft-castings-in-use
    source: *distributor
    evidence: in use
    when: {housing: TFT, size: [16], reduced: "", locking: T, seal: "", mark: "", clearance: ""}
    keys: [series]
    rows: &tft-castings |
      series | bolt_circle [in] | base_length [in]
      2-015  | 3                | 3-3/4

  - id: tft-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: TFT, housing_variant: plain, variant: ""}
    keys: [series]
    rows: *tft-castings

  - id: sfc-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: SFC
      locking: ""
      seal: ""
      mark: ""
      clearance: ""
      any:
        - {size: [23, 24, 206, 207, 208], reduced: ""}
        - {size: [20], reduced: R}
    keys: [series]
    rows: &sfc-castings |
      series | bolt_circle [in] | flange_diameter [in]
      2-13   | 3-5/8            | 4-3/8
      2-17   | 4-1/8            | 5
      2-19   | 4-3/8            | 5-1/4

  - id: sfc-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: SFC, housing_variant: plain}
    keys: [series]
    rows: *sfc-castings

  - id: st-castings-in-use
    source: *distributor
    evidence: in use
    when:
      housing: ST
      locking: ""
      seal: ""
      mark: ""
      clearance: ""
      any:
        - {size: [12, 16, 19, 20, 23, 24], reduced: ""}
        - {size: [20], reduced: R}
    keys: [series, casting]
    rows: &st-castings |
      series | casting         | overall_length [in] | overall_height [in]
      2-012  | regular, metric | 3-11/16             | 3-1/2
      2-015  | regular         | 3-13/16             | 3-1/2
      2-13   | regular         | 4-7/16              | 4
      2-17   | regular         | 5-1/16              | 4
      2-19   | regular         | 5-11/16             | 4-1/2

  - id: st-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: ST, housing_variant: plain}
    keys: [series, casting]
    rows: *st-castings

  # The source has medium duty for 1 in only. These figures equal those of the standard-duty housings for the same
  # insert series, but one size does not show that the others do.
  - id: medium-duty-castings-in-use
    source: *distributor
    evidence: in use
    when: {housing: [MSF, MSFT, MFC], size: [16], reduced: "", locking: "", seal: "", mark: "", clearance: ""}
    keys: [housing, series]
    rows: &medium-duty-castings |
      housing   | series | bolt_square [in] | bolt_circle [in] | flange_width [in] | flange_diameter [in] | base_length [in]
      MSF, MSFD | 2-13   | 3-1/4            |                  | 4-1/4             |                      |
      MSFT      | 2-13   |                  | 4-19/32          |                   |                      | 5-9/16
      MFC, MFCD | 2-13   |                  | 3-5/8            |                   | 4-3/8                |

  - id: medium-duty-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing_variant: plain}
    keys: [housing, series]
    rows: *medium-duty-castings

  - id: mst-castings-in-use
    source: *distributor
    evidence: in use
    when: {housing: MST, size: [16], reduced: "", locking: "", seal: "", mark: "", clearance: ""}
    keys: [series]
    rows: &mst-castings |
      series | overall_length [in] | overall_height [in]
      2-13   | 4-7/16              | 4

  - id: mst-castings-inferred
    source: *distributor-casting
    evidence: inferred
    when: {housing: MST, housing_variant: plain}
    keys: [series]
    rows: *mst-castings

  # What the tables above do not give is shown as unknown.
  - id: flange-gaps
    source: *distributor
    evidence: in use
    keys: [kind, bolts]
    rows: |
      kind           | bolts | bolt_square [in] | bolt_circle [in] | pilot_diameter [in] | bolt_size [in]
      flange         | 4     | ?                |                  |                     | ?
      flange         | 2     |                  | ?                |                     | ?
      piloted-flange | *     |                  | ?                | ?                   | ?
    errata:
      - row: "all"
        column: bolt_square, bolt_circle, pilot_diameter
        printed: no figure
        why: No known source has the other castings, or any pilot.
      - row: "all"
        column: bolt_size
        printed: 1/2 in for SF-23 and SF-207, 9/16 in for SF-31
        why: A plant's list gives these without saying whether they are the bolt or its hole, so they only bound the bolt.
