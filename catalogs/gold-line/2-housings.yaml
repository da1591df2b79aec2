format: 1
tables:
  # Table 24 heads its columns with bore bands, numbered here from the left. Some bores fall between two bands.
  - id: bore-bands
    source: Table 24, column headings
    keys: [shaft]
    rows: |
      shaft                                                                                                      | band | band_span
      1/2, 9/16, 5/8, 11/16, 3/4                                                                                 | 1    | 1/2 to 3/4 in
      15/16, 25mm, 1, 1-1/16, 1-1/8, 30mm, 1-3/16, 1-1/4, 1-5/16, 1-3/8, 35mm, 1-7/16                            | 2    | 15/16 to 1-7/16 in
      1-1/2                                                                                                      | 3    | 1-1/2 in
      1-11/16, 1-3/4                                                                                             | 4    | 1-11/16 to 1-3/4 in
      1-13/16, 1-7/8, 1-15/16, 50mm, 2, 2-1/8                                                                    | 5    | 1-13/16 to 2-1/8 in
      2-3/16, 2-1/4, 2-5/16, 60mm, 2-3/8, 2-7/16                                                                 | 6    | 2-3/16 to 2-7/16 in
      2-1/2, 65mm, 2-5/8, 2-11/16                                                                                | 7    | 2-1/2 to 2-11/16 in
      2-15/16                                                                                                    | 8    | 2-15/16 in
      3, 80mm, 3-3/16, 3-1/4, 3-3/8, 3-7/16, 3-1/2, 90mm, 3-11/16, 100mm, 3-15/16, 4, 4-3/16, 4-7/16, 4-15/16, 5 | 9    | 3 in and up
    errata:
      - {row: "2-3/16", column: band_span, printed: (blank), value: 2-3/16 to 2-7/16 in,
         why: The heading is lost; this is the gap between its neighbours.}

  # A bore between two bands takes the band of its insert series, whose bores share one casting.
  - id: series-bands
    source: Sealmaster engineering catalog, Tables 4 and 24
    evidence: inferred
    keys: [duty, series, shaft]
    gives: {between_bands: yes}
    rows: |
      duty     | series     | shaft                | band | band_span
      standard | 2-012      | 20mm                 | 1    | 1/2 to 3/4 in
      standard | 2-015      | 13/16, 7/8           | 2    | 15/16 to 1-7/16 in
      standard | 2-19       | 1-9/16, 40mm, 1-5/8  | 3    | 1-1/2 in
      medium   | 2-111      | 40mm                 | 3    | 1-1/2 in
      standard | 2-111      | 1-5/8, 45mm          | 4    | 1-11/16 to 1-3/4 in
      medium   | 2-115      | 45mm                 | 4    | 1-11/16 to 1-3/4 in
      *        | 2-23, 2-27 | 55mm                 | 6    | 2-3/16 to 2-7/16 in
      standard | 2-211      | 2-3/4, 70mm          | 7    | 2-1/2 to 2-11/16 in
      medium   | 2-215      | 2-3/4, 70mm          | 7    | 2-1/2 to 2-11/16 in
      standard | 2-215      | 2-13/16, 2-7/8, 75mm | 8    | 2-15/16 in
      medium   | 2-33       | 75mm                 | 8    | 2-15/16 in

  # A housing is made in a band where Table 24 gives it a grease fitting. A dash there is no row here, and proves
  # nothing: the table is about fittings, and some units that it leaves out are sold.
  - id: housing-bands
    source: Table 24
    keys: [housing, locking, band]
    rows: |
      housing     | locking | band             | fitting
      EMP         | -       | 2, 3, 4          | A
      EMP         | -       | 5, 6, 7, 8       | B
      EMP         | -       | 9                | C
      EMP         | T       | 2, 3, 4          | A
      EMP         | T       | 5, 6             | B
      EMSF        | -       | 3, 4, 5, 6, 7    | B
      EMSF        | -       | 8, 9             | C
      EMSF        | T       | 3, 4, 5, 6       | B
      ENP         | -       | 1, 2, 3, 4       | A
      ENP         | -       | 5                | B
      ENP         | T       | 1, 2, 3, 4       | A
      ENP         | T       | 5, 6             | B
      ESF         | -       | 1, 2, 3, 4       | A
      ESF         | -       | 5, 6, 7, 8       | B
      ESF         | T       | 1, 2, 3, 4       | A
      ESF         | T       | 5, 6             | B
      ETXP        | -       | 2, 3, 4, 5, 6    | B
      FB          | -       | 1, 2             | A
      FB          | -       | 5                | B
      FB          | T       | 1, 2             | A
      FB          | T       | 5                | B
      MFC         | -       | 2, 3             | A
      MFC         | -       | 4, 5, 6, 7       | B
      MFC         | -       | 8, 9             | C
      MFC         | T       | 2, 3             | A
      MFC         | T       | 4, 5, 6          | B
      MFP         | -       | 5, 6, 7          | B
      MFP         | -       | 8, 9             | C
      MP          | -       | 2, 3             | A
      MP          | -       | 4, 5, 6, 7       | B
      MP          | -       | 8, 9             | C
      MP          | T       | 2, 3             | A
      MP          | T       | 4, 5, 6          | B
      MPD         | -       | 2, 3             | A
      MPD         | -       | 4, 5, 6, 7       | B
      MPD         | -       | 8, 9             | C
      MSC         | -       | 2, 3, 4, 5       | A
      MSC         | -       | 6, 7, 8, 9       | B
      MSC         | T       | 2, 3, 4, 5       | A
      MSC         | T       | 6                | B
      MSF         | -       | 2, 3             | A
      MSF         | -       | 4, 5, 6, 7       | B
      MSF         | -       | 8, 9             | C
      MSF         | T       | 2, 3             | A
      MSF         | T       | 4, 5, 6          | B
      MSFT        | -       | 2, 3             | A
      MSFT        | -       | 5                | B
      MSFT        | T       | 2, 3             | A
      MSFT        | T       | 5                | B
      MST         | -       | 2, 3             | D
      MST         | -       | 4, 5, 6, 7       | E
      MST         | -       | 8, 9             | E + F
      MST         | T       | 2, 3             | D
      MST         | T       | 4, 5, 6          | E
      NP          | -       | 1, 2, 3, 4       | A
      NP          | -       | 5, 6             | B
      NP          | T       | 1, 2, 3, 4       | A
      NP          | T       | 5, 6             | B
      NPD         | -       | 1, 2, 3, 4       | A
      NPD         | -       | 5, 6             | B
      NPL         | -       | 1, 2, 3, 4       | A
      NPL         | -       | 5, 6             | B
      NPL         | T       | 1, 2, 3, 4       | A
      NPL         | T       | 5, 6             | B
      SC          | -       | 1, 2, 3, 4, 5, 6 | A
      SC          | -       | 7, 8             | B
      SC          | T       | 1, 2, 3, 4, 5, 6 | A
      SCHB        | -       | 2, 3             | G
      SCHB        | -       | 4, 5, 6, 7, 8    | H
      SCHB        | -       | 9                | F
      SEHB        | -       | 1, 2, 3          | A
      SEHB        | -       | 4, 5, 6, 7, 8    | B
      SEHB        | -       | 9                | C
      SF          | -       | 1, 2, 3, 4       | A
      SF          | -       | 5, 6, 7, 8       | B
      SF          | T       | 1, 2, 3, 4       | A
      SF          | T       | 5, 6             | B
      SFC         | -       | 2, 3, 4          | A
      SFC         | -       | 5, 6, 7, 8       | B
      SFC         | -       | 9                | C
      SFC         | T       | 2, 3, 4          | A
      SFC         | T       | 5, 6             | B
      SFT         | -       | 1, 2, 3, 4       | A
      SFT         | -       | 5, 6, 7, 8       | B
      SFT         | -       | 9                | C
      SFT         | T       | 1, 2, 3, 4       | A
      SFT         | T       | 5, 6             | B
      SP          | -       | 2, 3, 4          | A
      SP          | -       | 5, 6, 7, 8       | B
      SP          | -       | 9                | C
      SP          | T       | 2, 3, 4          | A
      SP          | T       | 5, 6             | B
      SPD         | -       | 2, 3, 4          | A
      SPD         | -       | 5, 6, 7, 8       | B
      SPD         | -       | 9                | C
      SPM         | -       | 2, 3             | A
      SPM         | -       | 5, 6, 7          | B
      SPM         | -       | 8                | C
      ST          | -       | 1, 2, 3          | D
      ST          | -       | 4, 5, 6, 7, 8, 9 | E
      ST          | T       | 1, 2, 3          | D
      ST          | T       | 4, 5, 6          | E
      TB          | -       | 1, 2, 3, 4       | A
      TB          | -       | 5                | B
      TB          | T       | 1, 2, 3, 4       | A
      TB          | T       | 5                | B
      TFT         | -       | 1, 2             | A
      TXP         | -       | 2                | A
      TXP         | -       | 6                | B
      TXP         | -       | 9                | ?
      MSFPD, MSPD | -       | 9                | ?
    errata:
      - {row: "TXP, -, 9", column: fitting, printed: (blank), why: The cell holds neither a letter nor a dash.}
      - {row: "MSFPD, MSPD, -, 9", column: fitting, printed: (blank), why: "The cells hold neither a letter nor a dash, and the rest of both rows is dashes."}

  # Bores between two bands, for the housings that have a dash in both.
  - id: housing-gaps
    source: Table 24
    keys: [housing, shaft]
    rows: |
      housing                                         | shaft                             | between_dashes
      FB, TFT, TXP, MFP                               | 1-9/16, 40mm, 1-5/8               | yes
      TFT, TXP                                        | 45mm                              | yes
      TFT                                             | 55mm                              | yes
      NP, NPL, NPD, ENP, TB, FB, MSFT, TFT, TXP, ETXP | 2-3/4, 70mm, 2-13/16, 2-7/8, 75mm | yes

  # One bore on sale shows that the casting exists, and so it stands for every bore of its insert series.
  - id: castings-on-sale
    source: &distributor Motion Industries product list
    evidence: in use
    keys: [housing, series]
    gives: {established: yes}
    rows: |
      housing | series
      NP, NPL | 2-215
      MSFT    | 2-115
      SPM     | 2-115
      MSPD    | 2-23, 2-27, 2-33
      MFCH    | 2-111

  # Table 24 gives NPD, MPD and SPD the very bands of NP, MP and SP. The double-lock housings that it lacks are given
  # the bands of their single-lock twins, and TFT with the Skwezloc collar those of TFT.
  - id: twin-bands
    source: Sealmaster engineering catalog, Table 24, and the Motion Industries product list
    evidence: inferred
    keys: [housing, band]
    gives: {established: yes}
    rows: |
      housing    | band
      MSFD, MFCD | 2, 3, 4, 5, 6, 7, 8, 9
      MFPD       | 5, 6, 7, 8, 9
      TFT        | 1, 2

  # A housing that is sold in a smaller and a larger size is taken to be made in those between.
  - id: castings-between
    source: *distributor
    evidence: inferred
    keys: [housing, series]
    gives: {established: yes}
    rows: |
      housing | series
      MSPD    | 2-211, 2-215

  # The list has these housings up to the bores given. Larger ones may have more bolts.
  - id: pillow-block-bolts
    source: *distributor
    evidence: in use
    when: {shaft: {max: 3.5}}
    keys: [housing]
    rows: |
      housing                         | bolts
      NP, NPL, NPD, ENP, MP, MPD, EMP | 2
      TB, SP, SPD, SPM, MSPD          | 2

  - id: piloted-flange-bolts
    source: *distributor
    evidence: in use
    when: {shaft: {max: 4}}
    keys: [housing]
    rows: |
      housing              | bolts
      SFC, MFC, MFCD, MFCH | 4

  - id: styles-on-sale
    source: *distributor
    evidence: in use
    when: {form: unit}
    keys: [housing]
    rows: |
      housing            | kind           | bolts
      SP, SPD, SPM, MSPD | pillow-block   |
      MSFD               | flange         | 4
      TFT                | flange         | 2
      MFCD, MFCH         | piloted-flange |

  - id: marked-housings
    source: *distributor
    evidence: in use
    keys: [mark]
    rows: |
      mark | housing_variant | material
      CR   | stainless       | stainless steel

  # Nothing at hand says what MFP, MFPD, TXP, ETXP and MSFPD look like.
  # Pillow blocks have two or four bolts and piloted flanges four or six; the catalog does not say which have which.
  - id: housing-styles
    source: Sealmaster engineering catalog, page 187, and a third party's interchange table
    evidence: inferred
    when: {form: unit}
    keys: [housing]
    rows: |
      housing                             | kind           | bolts
      NP, NPL, NPD, ENP, MP, MPD, EMP, TB | pillow-block   | ?
      SF, ESF, MSF, EMSF                  | flange         | 4
      SFT, MSFT                           | flange         | 2
      FB                                  | flange-bracket | 3
      SFC, MFC                            | piloted-flange | ?
      ST, MST                             | take-up        |
      SCHB, SEHB                          | hanger         |
      SC, MSC, ER                         | cartridge      |
      RB                                  | insert         |
    errata:
      - {row: "NP, NPL, NPD, ENP, MP, MPD, EMP, TB, SFC, MFC", column: bolts, printed: no figure,
         why: The catalog does not give the bolt count of pillow blocks and piloted flanges.}

  - id: pillow-blocks
    source: page 187
    keys: [kind]
    rows: |
      kind         | material       | misalignment
      pillow-block | gray cast iron | ±2°

  # These are the marked codes of sold.yaml without their other options. A rule on three fields lets a search rule out
  # a mark at once, where a rule on `sold` alone would have it try every combination of all the fields.
  - id: marks-on-sale
    source: distributors' and plants' lists
    evidence: in use
    keys: [mark, housing, size]
    gives: {mark_seen: yes}
    rows: |
      mark    | housing | size
      AMD     | ESF     | 24
      ARZ     | TFT     | 15
      BEV DRY | SF      | 31
      CXU     | MP      | 31
      CXU     | MPD     | 31, 35, 39, 43, 47, 55
      CXU     | NP      | 27, 35
      CXU     | SF      | 23
      CXU     | SPM     | 19, 23, 27, 31, 35
      GCS     | ESF     | 24
      HTA     | MPD     | 39
