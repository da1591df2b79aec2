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
    when:
      housing: {not: [ER, RB]}
      reduced: ""
      any: [{shaft: {known: no}}, {duty: standard, size: {min: 300}}, {duty: medium, size: {min: 200, max: 299}}]
    require: {series: {known: yes}}
    blame: [size]
    message: >-
      There is no {duty}-duty size {size}. An inch size is the bore in sixteenths; a metric size is 2xx in standard
      duty and 3xx in medium duty.
    source: Tables 4 and 15
    accepts: MP-305
    refuses: MP-205

  # Table 4 does not have every size that is sold, so its silence does not rule one out.
  - id: gold-line.unlisted-size
    when:
      housing: {not: [ER, RB]}
      reduced: ""
      shaft: {known: yes}
      any: [{size: {max: 99}}, {duty: standard, size: {max: 299}}, {duty: medium, size: {min: 300}}]
    require: {series: {known: yes}}
    status: unconfirmed
    blame: [size]
    message: The catalog has no {duty}-duty insert for a shaft of {shaft}. Ask Sealmaster whether {housing} is made in it.
    source: Tables 4 and 15
    accepts: MP-31
    refuses: MP-30

  - id: gold-line.reduced-size
    when: {housing: {not: [ER, RB]}, reduced: R}
    require: {series: {known: yes}}
    blame: [reduced]
    message: There is no {duty}-duty size {size}R. The rated R sizes are 20R (1-1/4 in) and 32R (2 in), in standard duty.
    source: Tables 15 and 32
    accepts: NP-20R
    refuses: NP-16R

  - id: gold-line.cartridge-size
    when: {any: [{housing: RB}, {housing: ER, series: {known: no}}]}
    require: {cartridge_made: {known: yes}}
    blame: [size, reduced]
    message: "{housing} inserts are not made in size {size}{reduced}."
    source: Table 4, ER and RB numbers
    accepts: ER-23
    refuses: ER-33

  - id: gold-line.unlisted-cartridge
    when: {housing: ER, size_table: ["4", "15"]}
    require: {cartridge_made: {known: yes}}
    status: unconfirmed
    blame: [size, reduced]
    message: The catalog has an insert of size {size}{reduced}, but no ER number for it. Ask Sealmaster.
    source: Table 4, ER and RB numbers
    accepts: ER-23
    refuses: ER-37

  - id: gold-line.unrated-size
    when: {housing: {not: [ER, RB]}, size_table: "15", any: [{duty: standard}, {size: {not: ["44"]}}]}
    status: unconfirmed
    blame: [size, reduced]
    message: >-
      Insert {insert_number} is in the vibration table but in no rating table. Ask Sealmaster whether {housing} is
      made with it.
    source: Tables 4 and 15
    accepts: SF-43
    refuses: SF-42

  - id: gold-line.cartridge-table-size
    when: {size_table: "34", housing: {not: [RB]}}
    status: unconfirmed
    blame: [size]
    message: >-
      A {duty}-duty bore of {shaft} is named only in the cartridge housing table, with no insert number or rating. Ask
      Sealmaster whether {housing} is made in it.
    source: Tables 4 and 34
    accepts: ER-55
    refuses: ER-59

  - id: gold-line.inferred-rating
    when: {duty: medium, any: [{size_table: "35"}, {size: "44"}]}
    status: warning
    blame: [size]
    message: >-
      No rating table lists a medium-duty bore of {shaft}. It is rated here as series {series}, whose cartridge or
      vibration figures it shares; confirm that with Sealmaster.
    source: Tables 4, 15 and 35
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
      housing: {not: [ER, RB, MSPD, MSFPD, MFCH]}
      locking: ""
      series: {known: yes}
      band: {known: yes}
      between_dashes: {known: no}
      established: {known: no}
      any:
        - {housing: {not: [ENP, TXP]}}
        - {housing: ENP, band: {not: ["6"]}}
        - {housing: TXP, band: {not: ["9"]}}
    require: {fitting: {known: yes}}
    status: unconfirmed
    blame: [size, housing]
    message: >-
      The catalog does not list {housing} for bores of {band_span}, and no known list has one. Ask Sealmaster whether
      it is made for {shaft}.
    source: Table 24
    accepts: NP-39
    refuses: NP-51

  - id: gold-line.beyond-bands
    when: {series: {known: yes}, between_dashes: yes, established: {known: no}}
    status: unconfirmed
    blame: [size, housing]
    message: The catalog does not list {housing} for the bore bands on either side of {shaft}. Ask Sealmaster.
    source: Table 24
    accepts: NP-39
    refuses: TB-46

  - id: gold-line.between-bands
    when: {between_bands: yes, fitting: {known: yes}, sold: {known: no}}
    status: note
    blame: [size]
    message: >-
      The catalog lists {housing} for bores of {band_span}. This {shaft} bore is taken to be made too, as it is of the
      same insert series.
    source: Tables 4 and 24
    accepts: NP-15
    refuses: NPD-14

  - id: gold-line.housing-without-sizes
    when: {housing: [MSPD, MSFPD, MFCH], established: {known: no}}
    status: unconfirmed
    blame: [size, housing]
    message: The catalog gives the {housing} housing no bores, and no known list has it for {shaft}. Ask Sealmaster.
    source: Table 24
    accepts: MSPD-31
    refuses: MSPD-16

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
    when: {housing: [MFP, MFPD, TXP, ETXP, MSFPD]}
    status: note
    blame: [housing]
    message: The catalog pages that we have do not say what style of housing {housing} is.
    source: Table 24
    accepts: NP-23
    refuses: TXP-23

  # Locks and seals
  - id: gold-line.skwezloc-housing
    when: {locking: T}
    require: {housing: {not: [NPD, MPD, SPD, MSPD, MSFPD, MSFD, MFCD, MFPD, MFP, SPM, SCHB, SEHB, TXP, ETXP]}}
    status: unconfirmed
    blame: [locking]
    message: "{housing} is not listed with the Skwezloc collar (T). Ask Sealmaster."
    source: Table 24
    accepts: NP-23T
    refuses: NPD-23T

  - id: gold-line.skwezloc-band
    when:
      housing: [NP, NPL, MP, ENP, EMP, TB, SF, MSF, ESF, EMSF, SFT, MSFT, FB, SFC, MFC, ST, MST, SC, MSC, SP, TFT]
      locking: T
      series: {known: yes}
      band: {known: yes}
      established: {known: no}
    require: {fitting: {known: yes}}
    status: unconfirmed
    blame: [locking, size]
    message: >-
      The catalog does not list {housing} with the Skwezloc collar (T) for bores of {band_span}. Ask Sealmaster whether
      it is made for {shaft}.
    source: Table 24
    accepts: FB-23T
    refuses: FB-24T

  - id: gold-line.skwezloc-size
    forms: [unit, insert]
    when: {locking: T}
    require: {shaft: {max: 2.4375}}
    status: unconfirmed
    blame: [locking]
    message: The catalog has the Skwezloc collar (T) for bores up to 2-7/16 in; this one is {shaft}. Ask Sealmaster.
    source: Tables 24 and 32
    accepts: MP-39T
    refuses: ER-47T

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
    message: D is read as the double lock, with set screws on both sides; the catalog pages that we have do not spell that out.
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

  # Marks that the catalog does not print
  - id: gold-line.unknown-mark
    when: {mark: &unknown-marks [AMD, ARZ, CXU, GCS, HTA, LO, RM, RMW, BEV, BEV DRY], mark_seen: {known: no}}
    status: unconfirmed
    blame: [mark]
    message: The mark {mark} is seen on other Sealmaster units, but not on this one. Ask Sealmaster whether it is made.
    source: &lists distributors' and plants' lists
    evidence: in use
    accepts: NP-35
    refuses: MP-16 CXU

  - id: gold-line.unknown-mark-options
    when: {mark_seen: yes, sold: {known: no}}
    status: unconfirmed
    blame: [mark]
    message: "{housing}-{size} is sold with the mark {mark}, but not with these other options. Ask Sealmaster."
    source: *lists
    evidence: in use
    accepts: NP-35 CXU
    refuses: NP-35C CXU

  - id: gold-line.mark-meaning
    when: {mark: *unknown-marks}
    status: note
    blame: [mark]
    message: >-
      No known source says what {mark} means. Keep it when you order. It may change the seal or the grease, so the
      unit's speed and temperature limits are unknown.
    source: *lists
    evidence: in use
    accepts: NP-35
    refuses: NP-35 CXU

  - id: gold-line.mark-limits
    when: {mark: [HT, DRT, XLO, CR]}
    status: note
    blame: [mark]
    message: >-
      The meaning of {mark} is taken from a distributor's descriptions. The catalog does not print this mark, so the
      unit's speed and temperature limits are unknown.
    source: &distributor Motion Industries product list
    evidence: inferred
    accepts: SF-32
    refuses: SF-32 HT

  - id: gold-line.two-seals
    when: {mark: [HT, DRT, XLO], seal: C}
    status: unconfirmed
    blame: [seal, mark]
    message: C and {mark} each name a seal, and no known list has the two together. Ask Sealmaster.
    source: *distributor
    evidence: in use
    accepts: SF-32 HT
    refuses: SF-32C HT

  - id: gold-line.marked-housing
    when: {mark: [HT, DRT, XLO]}
    require: {housing: {not: [ER, RB, TXP, ETXP]}}
    status: unconfirmed
    blame: [mark, housing]
    message: "{mark} is seen on units with the usual insert, and {housing} has one of its own. Ask Sealmaster."
    source: *distributor
    evidence: in use
    accepts: NP-16 HT
    refuses: RB-16 HT

  - id: gold-line.multi-lip-size
    when: {mark: DRT, series: 3-47}
    status: unconfirmed
    blame: [mark, size]
    message: DRT is a contact seal, and the catalog has none for bores over 4 in. Ask Sealmaster.
    source: Table 10
    accepts: MP-64 DRT
    refuses: MP-71 DRT

  # CR is seen on SFT. PN Gold shows that the other three housings are cast in stainless steel too.
  - id: gold-line.stainless-housing
    when: {mark: CR}
    require: {seal: C, housing: [NP, SF, SFT, FB], size: {max: 32}}
    status: unconfirmed
    blame: [mark, seal]
    message: >-
      CR is known only for NP, SF, SFT and FB with the contact seal and an inch bore up to 2 in, as in SFT-23C CR. Ask
      Sealmaster about this one.
    source: *distributor
    evidence: in use
    accepts: SFT-23C CR
    refuses: SFT-23 CR

  - id: gold-line.metric-mark
    when: {metric_mark: M}
    require: {size: {min: 200}, locking: T, seal: C}
    status: unconfirmed
    blame: [metric_mark]
    message: M is seen only in TMC, on a metric size with the Skwezloc collar and the contact seal. Ask Sealmaster.
    source: *distributor
    evidence: in use
    accepts: NP-207TMC
    refuses: NP-23TMC

  - id: gold-line.metric-spelling
    when: {size: {min: 200}, locking: T, seal: C, metric_mark: ""}
    status: note
    blame: [locking, seal]
    message: Distributors write a metric size with the Skwezloc collar and the contact seal as {housing}-{size}TMC.
    source: *distributor
    evidence: in use
    accepts: NP-207TMC
    refuses: NP-207TC

  - id: gold-line.variant
    when: {variant: "1"}
    require: {housing: TFT, size: {max: 99}, locking: T, seal: C}
    status: unconfirmed
    blame: [variant]
    message: The ending -1 is seen only on inch TFT units with T and C, and its meaning is unknown. Ask Sealmaster.
    source: *distributor
    evidence: in use
    accepts: TFT-19TC-1
    refuses: TFT-205TC-1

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

  - id: gold-line.unnumbered-insert
    forms: [insert]
    when: {size_table: "35", sold: {known: no}}
    status: unconfirmed
    blame: [number]
    message: >-
      The catalog has medium-duty units for {shaft} but prints no insert number for them. {number} follows the pattern
      of the others; confirm it with Sealmaster.
    source: Tables 15 and 35
    accepts: 3-23
    refuses: 3-24

  - id: gold-line.double-lock-insert
    forms: [insert]
    when: {locking: D, size_table: "15", number: {not: [3-212]}}
    status: unconfirmed
    blame: [locking]
    message: No double-lock unit is listed with insert {number}. Ask Sealmaster whether it is made with that lock.
    source: Table 24 and page 189
    accepts: 2-15D
    refuses: 2-210D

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
