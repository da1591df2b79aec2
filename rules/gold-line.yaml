format: 1
forms: [unit]
rules:
  # Sizes
  - id: gold-line.size-shape
    when: {any: [{size: {max: 7}}, {size: {min: 100, max: 199}}, {size: {min: 230, max: 299}}, {size: {min: 330}}]}
    status: unknown
    blame: [size]
    message: "{size} is neither sixteenths nor a metric size, so this is likely another maker's code."
    source: Table 4
    accepts: NP-31
    refuses: NP-115

  - id: gold-line.size
    when: {housing: {not: [ER, RB]}, reduced: ""}
    require: {series: {known: yes}}
    blame: [size]
    message: >-
      There is no {duty}-duty size {size}. An inch size is the bore in sixteenths; a metric size is 2xx in standard
      duty and 3xx in medium duty.
    source: Tables 4 and 15
    accepts: MP-305
    refuses: MP-205

  - id: gold-line.reduced-size
    when: {housing: {not: [ER, RB]}, reduced: R}
    require: {series: {known: yes}}
    blame: [reduced]
    message: There is no {duty}-duty size {size}R. The rated R sizes are 20R (1-1/4 in) and 32R (2 in), in standard duty.
    source: Tables 15 and 32
    accepts: NP-20R
    refuses: NP-16R

  - id: gold-line.cartridge-size
    when: {housing: [ER, RB], any: [{housing: RB}, {size: {not: ["59"]}}, {reduced: R}]}
    require: {cartridge_made: {known: yes}}
    blame: [size, reduced]
    message: "{housing} inserts are not made in size {size}{reduced}."
    source: Table 4, ER and RB numbers
    accepts: ER-23
    refuses: ER-37

  - id: gold-line.unrated-size
    when: {housing: {not: [ER, RB]}, size_table: "15"}
    status: unconfirmed
    blame: [size, reduced]
    message: >-
      Insert {insert_number} is in the vibration table but in no rating table. Ask Sealmaster whether {housing} is
      made with it.
    source: Tables 4 and 15
    accepts: SF-43
    refuses: SF-42

  - id: gold-line.cartridge-table-size
    when: {any: [{size_table: "34", housing: {not: [RB]}}, {size_table: "35", housing: {not: [MSC]}}]}
    status: unconfirmed
    blame: [size]
    message: >-
      A {duty}-duty bore of {shaft} is named only in the cartridge housing table, with no insert number or rating. Ask
      Sealmaster whether {housing} is made in it.
    source: Tables 4, 34 and 35
    accepts: MP-31
    refuses: MP-32

  - id: gold-line.inferred-rating
    when: {size_table: "35", housing: MSC}
    status: warning
    blame: [size]
    message: >-
      No rating table lists a medium-duty bore of {shaft}. It is rated here as series {series}, whose cartridge it
      shares; confirm that with Sealmaster.
    source: Tables 4 and 35
    accepts: MSC-31
    refuses: MSC-32

  - id: gold-line.er-only-size
    when: {housing: {not: [ER, RB]}, duty: standard, size: ["63", "64"], reduced: ""}
    status: unconfirmed
    blame: [size]
    message: >-
      In standard duty the catalog has a bore of {shaft} only as ER-{size}. Ask Sealmaster whether {housing} is made in
      it, or use medium duty.
    source: Table 4
    accepts: MFC-63
    refuses: SFC-63

  # Housings
  - id: gold-line.housing-band
    when:
      housing: {not: [ER, RB, MSPD, MSFPD]}
      locking: ""
      series: {known: yes}
      band: {known: yes}
      any:
        - {housing: {not: [ENP, TXP]}}
        - {housing: ENP, band: {not: ["6"]}}
        - {housing: TXP, band: {not: ["9"]}}
    require: {fitting: {known: yes}}
    blame: [size, housing]
    message: "{housing} is not made for bores of {band_span}; this one is {shaft}."
    source: Table 24
    accepts: NP-39
    refuses: NP-63

  - id: gold-line.beyond-bands
    when: {series: {known: yes}, between_dashes: yes}
    blame: [size, housing]
    message: "{housing} is not made for a bore of {shaft}, nor for the bore bands on either side of it."
    source: Table 24
    accepts: NP-39
    refuses: NP-46

  - id: gold-line.between-bands
    when: {housing: {not: [ER, RB]}, series: {known: yes}, between_dashes: {known: no}}
    require: {band: {known: yes}}
    status: unconfirmed
    blame: [size]
    message: >-
      The {shaft} insert exists, but that bore falls between the bore bands in which the catalog lists its housings.
      Ask Sealmaster whether {housing} is made in it.
    source: Table 24
    accepts: NP-15
    refuses: NP-14

  - id: gold-line.housing-without-sizes
    when: {housing: [MSPD, MSFPD]}
    status: unconfirmed
    blame: [housing]
    message: The catalog names the {housing} housing but gives it no bores. Ask Sealmaster.
    source: Table 24
    accepts: MPD-47
    refuses: MSPD-47

  - id: gold-line.enp-set-screw-band
    when: {housing: ENP, locking: "", band: "6"}
    status: unconfirmed
    blame: [locking]
    message: >-
      For bores of {band_span} the catalog lists ENP only with the Skwezloc collar (T). Ask Sealmaster whether it is
      made with set screws.
    source: Table 24
    accepts: ENP-39T
    refuses: ENP-39

  - id: gold-line.txp-blank-band
    when: {housing: TXP, band: "9"}
    status: unconfirmed
    blame: [size]
    message: The catalog's entry for TXP in bores of {band_span} is blank. Ask Sealmaster.
    source: Table 24
    accepts: TXP-23
    refuses: TXP-51

  - id: gold-line.open-band
    when: {band: "9", fitting: {known: yes}, size: {not: ["48"]}, housing: {not: [MSC]}}
    status: note
    blame: [size]
    message: >-
      The catalog lists {housing} for bores of 3 in and up without saying where they end. Confirm {shaft} when
      ordering.
    source: Table 24
    accepts: MP-47
    refuses: MP-55

  - id: gold-line.msc-largest
    when: {housing: MSC, series: 3-47}
    status: unconfirmed
    blame: [size]
    message: The table of MSC cartridges ends at 4 in. Ask Sealmaster whether one is made for {shaft}.
    source: Table 35
    accepts: MSC-64
    refuses: MSC-71

  - id: gold-line.housing-style
    when: {housing: [SP, SPD, SPM, MFP, TFT, TXP, ETXP, MSPD, MSFPD]}
    status: note
    blame: [housing]
    message: The catalog pages at hand list the {housing} housing but do not say what style it is.
    source: Table 24
    accepts: NP-23
    refuses: SP-23

  # Locks and seals
  - id: gold-line.skwezloc-housing
    when: {locking: T}
    require: {housing: {not: [NPD, MPD, SPD, MSPD, MSFPD, MFP, SPM, SCHB, SEHB, TFT, TXP, ETXP]}}
    blame: [locking]
    message: "{housing} is not listed with the Skwezloc collar (T)."
    source: Table 24
    accepts: NP-23T
    refuses: NPD-23T

  - id: gold-line.skwezloc-band
    when:
      housing: [NP, NPL, MP, ENP, EMP, TB, SF, MSF, ESF, EMSF, SFT, MSFT, FB, SFC, MFC, ST, MST, SC, MSC, SP]
      locking: T
      series: {known: yes}
      band: {known: yes}
    require: {fitting: {known: yes}}
    blame: [locking, size]
    message: "{housing} with the Skwezloc collar (T) is not made for bores of {band_span}; this one is {shaft}."
    source: Table 24
    accepts: FB-23T
    refuses: FB-24T

  - id: gold-line.skwezloc-size
    forms: [unit, insert]
    when: {locking: T}
    require: {series: [2-012, 2-015, 2-13, 2-17, 2-19, 2-111, 2-115, 2-23, 2-27]}
    blame: [locking]
    message: >-
      The Skwezloc collar (T) is made up to 2-7/16 in for standard duty and 2-3/16 in for medium duty; this is
      {duty}-duty {shaft}.
    source: Table 32
    accepts: MP-35T
    refuses: MP-39T

  - id: gold-line.rb-skwezloc
    when: {housing: RB, locking: T}
    status: unconfirmed
    blame: [locking]
    message: The catalog does not say whether RB inserts are made with the Skwezloc collar (T). Ask Sealmaster.
    source: Table 32
    accepts: ER-16T
    refuses: RB-16T

  - id: gold-line.double-lock-letter
    forms: [unit, insert]
    when: {lock: double-set-screw}
    status: note
    message: D is read as the double lock, with set screws on both sides; the catalog pages at hand do not spell that out.
    source: Table 24 and pages 179 and 190
    accepts: NP-23
    refuses: NPD-23

  - id: gold-line.contact-seal-size
    forms: [unit, insert]
    when: {seal: C}
    require: {series: {not: [3-47]}}
    blame: [seal]
    message: The contact seal (C) is made for bores up to 4 in; this one is {shaft}.
    source: Table 10
    accepts: MP-64C
    refuses: MP-71C

  - id: gold-line.tight-clearance
    when: {clearance: BDZ}
    status: unconfirmed
    blame: [clearance]
    message: >-
      BDZ asks for tight internal clearance and housing fit. The catalog mentions it for SEHB hangers and lists no
      sizes; ask Sealmaster.
    source: page 187
    accepts: SEHB-16
    refuses: SEHB-16 BDZ

  # Bare inserts
  - id: gold-line.insert-shape
    forms: [insert]
    require: {series: {known: yes}}
    status: unknown
    blame: [number]
    message: "{number} is not a Gold Line insert number."
    source: Table 15
    accepts: 2-13
    refuses: 2-99

  - id: gold-line.unrated-insert
    forms: [insert]
    when: {size_table: "15"}
    status: note
    blame: [number]
    message: >-
      Insert {number} is in the vibration table but in no rating table. Its bore is read from its number, and its
      rating is that of series {series}.
    source: Tables 4 and 15
    accepts: 2-211
    refuses: 2-210

  - id: gold-line.double-lock-insert
    forms: [insert]
    when: {locking: D, any: [{band: {known: no}}, {size_table: "15"}]}
    status: unconfirmed
    blame: [locking]
    message: No double-lock unit is listed with insert {number}. Ask Sealmaster whether it is made with that lock.
    source: Table 24 and page 189
    accepts: 2-15D
    refuses: 2-014D

  - id: gold-line.ar-insert
    forms: [insert]
    when: {ar: AR}
    require: {number: 2-15, locking: ""}
    status: unconfirmed
    blame: [ar]
    message: The catalog rates AR bearings as the plain inserts but prints only AR-2-15. Ask Sealmaster for other sizes and locks.
    source: page 179
    accepts: AR-2-15
    refuses: AR-2-27
