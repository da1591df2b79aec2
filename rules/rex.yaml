format: 1
forms: [unit, take-up]
rules:
  # Inserts

  - id: rex.series
    when: {series: {not: [2, 3, 5, 9, 6]}}
    blame: [series]
    message: There is no {series}000 series. The first digit is 2, 3, 5 or 9.
    source: D-4, nomenclature
    accepts: ZA-5207
    refuses: ZA-4207

  # MB, MD, KP and the like start many makers' numbers.
  - id: rex.other-maker
    when: {seal: {not: Z}, series: {not: [2, 3, 5, 9, 6]}}
    status: unknown
    message: Without the Z and without a Rex series, this is likelier another maker's code.
    source: D-4, nomenclature
    accepts: MB-2207
    refuses: MB-1207

  - id: rex.insert
    forms: [unit, take-up, bearing-kit, twist-lock-collar-kit]
    when: {series: [2, 3, 5, 9]}
    require: {size_code: {known: yes}}
    blame: [bore, series]
    message: The {series}000 series has no bore {bore}. For this product it has {choices}.
    source: D-41 and D-44, bearing assembly interchange
    accepts: ZA-2060MM
    refuses: ZA-3060MM

  - id: rex.y-missing
    forms: [unit, take-up, bearing-kit, sleeve-kit]
    when: {size_code: 12, bore_system: inch, redesigned: ""}
    status: incomplete
    blame: [redesigned, bore]
    message: >-
      Size code 12 was redesigned, and is ordered with Y. It does not interchange with an older
      unit that has no Y.
    source: D-4 and D-41
    accepts: ZP-5407Y-F
    refuses: ZP-5407-F

  - id: rex.y-size
    forms: [unit, take-up, bearing-kit, sleeve-kit, seal-kit, cover-kit, collar-kit]
    when: {redesigned: Y}
    require: {size_code: 12}
    blame: [redesigned]
    message: Y marks size code 12 only; this is size code {size_code}.
    source: D-41 and D-43
    accepts: ZP-9400Y-F
    refuses: ZP-5400Y-F

  - id: rex.y-metric
    when: {redesigned: Y, size_code: 12, bore_system: metric}
    status: unconfirmed
    blame: [redesigned]
    message: The metric inserts of size code 12 are printed without Y. Ask Rexnord.
    source: D-44, metric sizes
    accepts: ZP-5110MM-F
    refuses: ZP-5110MMY-F

  - id: rex.k-seal-size
    forms: [unit, take-up, seal-kit]
    when: {seal: K}
    require: {size_code: {max: 11}}
    blame: [seal]
    message: The K seal is made up to size code 11; this is size code {size_code}.
    source: D-58, seal speed limit table, and D-43
    accepts: KP-5315-F
    refuses: KP-5407Y-F

  # Later editions and specials

  - id: rex.later-seal
    when: {seal: G}
    status: unconfirmed
    blame: [seal]
    message: The G seal is from a newer catalog, whose sizes and limits are not known.
    source: Rexnord, The Bearing Field Guide
    evidence: published
    accepts: MA-2207
    refuses: GA-2207

  - id: rex.later-housing
    forms: [unit]
    when: {housing: [AF, AFS], sold: {known: no}}
    status: unconfirmed
    blame: [housing]
    message: >-
      The {housing} housing is from a newer catalog, whose sizes are not known, and no known list has this unit. Ask
      Rexnord.
    source: Rexnord, The Bearing Field Guide
    evidence: published
    accepts: ZAF-5207
    refuses: ZAF-2207

  - id: rex.later-housing-caps
    forms: [unit]
    when: {housing: [AF, AFS], caps: {not: [none]}}
    status: unconfirmed
    blame: [cap_pair, open_cap, closed_cap, end_shield]
    message: No known source says which caps or shields the {housing} housing takes. Ask Rexnord.
    source: Rexnord, The Bearing Field Guide
    evidence: published
    accepts: ZAF-5207
    refuses: ZAF-5207-B

  - id: rex.later-series
    when: {series: 6, sold: {known: no}}
    status: unconfirmed
    blame: [series]
    message: The 6000 series is from a newer catalog, whose sizes and ratings are not known.
    source: Rexnord, The Bearing Field Guide
    evidence: published
    accepts: ZAF-6207
    refuses: ZA-6207

  - id: rex.later-series-rating
    forms: [unit]
    when: {series: 6, sold: yes, rating: {known: no}, max_rpm: {known: no}}
    status: note
    blame: [series]
    message: This unit is sold, but no rating or speed limit of the 6000 series is known. Ask Rexnord for them.
    source: Rexnord, The Bearing Field Guide
    evidence: published
    accepts: ZAF-5207
    refuses: ZAF-6207

  - id: rex.special
    when: {special: X}
    status: unconfirmed
    blame: [special]
    message: X marks a special unit, which only Rexnord can identify.
    source: D-4, prefixes
    accepts: ZA-2207
    refuses: XZA-2207

  # Housings

  - id: rex.za-size
    forms: [unit]
    when: {housing: A}
    require: {size_code: {max: 11}}
    blame: [housing, bore]
    message: ZA is made in size codes 2 to 11; insert {series}{bore} is size code {size_code}.
    source: D-12 and D-13
    accepts: ZA-9307
    refuses: ZA-9403

  - id: rex.small-housing-size
    when: {housing: [AS, EF, CS, D]}
    forms: [unit]
    require: {size_code: {min: 4, max: 11}}
    blame: [housing, bore]
    message: >-
      Z{housing} is made in size codes 4 to 11; insert {series}{bore} is size code {size_code}.
    source: D-12, D-20, D-28 and D-32
    accepts: ZAS-2107
    refuses: ZAS-2104

  - id: rex.zep-size
    forms: [unit]
    when: {housing: EP}
    require: {size_code: {min: 3, max: 13}}
    blame: [housing, bore]
    message: ZEP is made in size codes 3 to 13; insert {series}{bore} is size code {size_code}.
    source: D-10 and D-11
    accepts: ZEP-2102
    refuses: ZEP-2100

  - id: rex.zp-size
    forms: [unit]
    when: {housing: [P, PS]}
    require: {size_code: {min: 4}}
    blame: [housing, bore]
    message: Z{housing} starts at size code 4; insert {series}{bore} is size code {size_code}.
    source: D-14 and D-15
    accepts: ZP-2107
    refuses: ZP-2104

  - id: rex.zb-size
    forms: [unit]
    when: {housing: B}
    require: {size_code: {max: 11}}
    blame: [housing, bore]
    message: ZB is made in size codes 2 to 11; insert {series}{bore} is size code {size_code}.
    source: D-18 and D-19
    accepts: ZB-5400
    refuses: ZB-5415

  - id: rex.zf-size
    forms: [unit]
    when: {housing: [F, FS]}
    require: {size_code: {min: 4, max: 13}}
    blame: [housing, bore]
    message: >-
      Z{housing} is made in size codes 4 to 13; insert {series}{bore} is size code {size_code}.
    source: D-21 and D-22
    accepts: ZF-5500
    refuses: ZF-5507

  - id: rex.four-bolt-housing
    when: {four_bolt: F}
    require: {kind: pillow-block}
    blame: [four_bolt]
    message: F, the four-bolt base, is for pillow blocks only.
    source: D-4, suffixes
    accepts: ZA-2207-F
    refuses: ZB-2207-F

  - id: rex.four-bolt-size
    forms: [unit]
    when: {four_bolt: F, housing: [A, AS, P, PS]}
    require: {size_code: {min: 6}}
    blame: [four_bolt]
    message: The four-bolt Z{housing} starts at size code 6; this is size code {size_code}.
    source: D-12 to D-15
    accepts: ZA-2115-F
    refuses: ZA-2107-F

  - id: rex.zep-four-bolt-size
    forms: [unit]
    when: {four_bolt: F, housing: EP}
    require: {size_code: {min: 8}}
    blame: [four_bolt]
    message: The four-bolt ZEP starts at size code 8; this is size code {size_code}.
    source: D-10 and D-11
    accepts: ZEP-2207-F
    refuses: ZEP-2203-F

  - id: rex.four-bolt-only
    forms: [unit]
    when:
      four_bolt: ""
      any: [{housing: [P, PS], size_code: {min: 10}}, {housing: EP, size_code: {min: 11}}]
    status: incomplete
    blame: [four_bolt]
    message: In size code {size_code}, Z{housing} is made with four bolts only, so add F.
    source: D-10, D-11, D-14 and D-15
    accepts: ZP-5215
    refuses: ZP-5307

  - id: rex.two-footprints
    forms: [unit]
    when:
      bore: {not: [107, 111, 203]}
      listed: {known: no}
      four_bolt: ""
      steel: ""
      any: [{housing: EP, size_code: [4, 5, 7]}, {housing: EF, size_code: [4, 5]}]
    status: warning
    blame: [housing, bore]
    message: >-
      Z{housing} has two footprints in size code {size_code}, and no table prints this insert.
      The dimensions given are the smaller one's; have Rexnord confirm them.
    source: D-10 and D-20
    accepts: ZEP-2108
    refuses: ZEP-5108

  - id: rex.steel-housing
    when: {steel: 72}
    require: {housing: [A, AS], four_bolt: "", size_code: {min: 4}}
    status: unconfirmed
    blame: [steel]
    message: >-
      Steel housings are listed for the two-bolt ZA and ZAS in size codes 4 to 11. Any other is a
      special order.
    source: D-16, steel pillow blocks
    accepts: ZAS-2315-72
    refuses: ZB-2207-72

  - id: rex.pilot-housing
    when: {piloted: S}
    require: {kind: flange}
    blame: [piloted]
    message: S, the machined pilot, is for flange blocks only.
    source: D-4, suffixes
    accepts: ZB-2207-S
    refuses: ZA-2207-S

  - id: rex.pilot-zef
    forms: [unit]
    when: {piloted: S, housing: EF}
    status: unconfirmed
    blame: [piloted]
    message: The ZEF page prints no pilot, as those of ZB and ZF do. Ask Rexnord.
    source: D-20, ZEF flange blocks
    accepts: ZF-5207-S
    refuses: ZEF-2207-S

  - id: rex.duplex-housing-options
    forms: [unit]
    when: {housing: D, any: [{face_locked: G}, {interference: R}]}
    status: unconfirmed
    blame: [face_locked, interference]
    message: A duplex unit has no threaded cover to lock, and no housing to fit. Ask Rexnord.
    source: D-31, duplex units
    accepts: ZA-2207-G-R
    refuses: ZD-2207-G

  - id: rex.precision-series
    when: {precision: PL, series: 9}
    blame: [precision]
    message: Precision bearings are made in the 2000, 3000 and 5000 series only.
    source: D-45, special tolerance bearings
    accepts: ZA-5207-PL
    refuses: ZA-9207-PL

  # Auxiliary caps and the end shield

  - id: rex.caps-housing
    forms: [unit]
    when: &has-cap
      any: [{cap_pair: [A, B]}, {open_cap: A}, {closed_cap: B}]
    require: {housing: {not: [AS, CS, MC, D]}}
    blame: &cap-fields [cap_pair, open_cap, closed_cap]
    message: Z{housing} takes no auxiliary caps.
    source: D-12, D-28, D-29 and D-32, footnotes
    accepts: AZA-2207
    refuses: AZAS-2207

  - id: rex.caps-size
    when: *has-cap
    require: {size_code: {min: 4}}
    blame: *cap-fields
    message: Auxiliary caps start at size code 4; this is size code {size_code}.
    source: D-61, and the footnotes of D-10, D-12, D-24 and D-34
    accepts: ZA-2107-B
    refuses: ZA-2104-B

  - id: rex.caps-zb-size
    forms: [unit]
    when: *has-cap
    require: {any: [{housing: {not: B}}, {size_code: {not: [4, 5, 6]}}]}
    blame: *cap-fields
    message: ZB takes auxiliary caps from size code 7; this is size code {size_code}.
    source: D-18 and D-19, footnotes
    accepts: ZB-2203-A
    refuses: ZB-2115-A

  - id: rex.caps-zfs-size
    forms: [unit]
    when: *has-cap
    require: {any: [{housing: {not: FS}}, {size_code: {not: 12}}]}
    blame: *cap-fields
    message: ZFS takes no auxiliary caps in size code 12.
    source: D-21 and D-22, footnotes
    accepts: ZF-5407Y-A
    refuses: ZFS-5407Y-A

  - id: rex.caps-zb-flange-side
    forms: [unit]
    when: {cap_pair: [A, B], housing: B, size_code: 7, piloted: ""}
    blame: [cap_pair]
    message: >-
      In size code 7, ZB takes no cap on the flange side. Suffix A or B puts one on the cover side.
    source: D-18 and D-19, footnotes
    accepts: AZB-2207
    refuses: AZB-2203

  - id: rex.caps-zb-pilot
    forms: [unit]
    when: {cap_pair: [A, B], housing: B, size_code: [7, 8, 9], piloted: S}
    blame: [cap_pair, piloted]
    message: >-
      In size codes 7 to 9, a piloted ZB takes no cap on the flange side. Suffix A or B puts one
      on the cover side.
    source: D-18 and D-19, footnotes
    accepts: AZB-2307-S
    refuses: AZB-2207-S

  - id: rex.caps-zf-pilot
    forms: [unit]
    when: {cap_pair: [A, B], housing: [F, FS], size_code: [4, 5, 6], piloted: S}
    blame: [cap_pair, piloted]
    message: >-
      In size codes 4 to 6, a piloted Z{housing} takes no cap on the flange side. Suffix A or B
      puts one on the cover side.
    source: D-21, footnotes
    accepts: AZF-5203-S
    refuses: AZF-5115-S

  - id: rex.caps-reversed-flange
    forms: [unit]
    when:
      reversed: H
      cap_pair: ""
      any:
        - {housing: B, size_code: 7}
        - {housing: B, size_code: [8, 9], piloted: S}
        - {housing: [F, FS], size_code: [4, 5, 6], piloted: S}
    require: {open_cap: "", closed_cap: ""}
    status: unconfirmed
    blame: [reversed, open_cap, closed_cap]
    message: >-
      Reverse assembly may put the cover, and so its cap, on the flange side, where this
      Z{housing} takes none. Ask Rexnord.
    source: D-4, and the footnotes of D-18, D-19 and D-21
    accepts: ZB-2207-A-H
    refuses: ZB-2203-A-H

  - id: rex.caps-zat-side
    forms: [take-up]
    when: {cap_pair: [A, B], housing: AT}
    blame: [cap_pair]
    message: ZAT takes a cap on its outboard side only, as suffix A or B.
    source: D-39, ZAT footnote
    accepts: ZAT8-2207-12-A
    refuses: AZAT8-2207-12

  - id: rex.caps-both-sides-taken
    when: {cap_pair: [A, B]}
    require: {open_cap: "", closed_cap: "", end_shield: ""}
    blame: [open_cap, closed_cap, end_shield, cap_pair]
    message: Prefix {cap_pair} already caps both sides, so there is no side left for A, B or C.
    source: D-4 and D-61
    accepts: BMA-5207
    refuses: AZA-2207-B

  - id: rex.caps-cover-side-taken
    when: {open_cap: A, closed_cap: B}
    blame: [open_cap, closed_cap]
    message: >-
      Suffixes A and B both need the cover side. Prefix B gives one open and one closed cap.
    source: D-4 and D-61
    successor: {set: {cap_pair: B, open_cap: "", closed_cap: ""}}
    accepts: MA-5207-A
    refuses: MA-5207-A-B

  - id: rex.both-ends-closed
    when: {closed_cap: B, end_shield: C}
    blame: [closed_cap, end_shield]
    message: A closed cap and an end shield both close the shaft's end; a unit takes one of them.
    source: D-59 and D-60
    accepts: ZA-2207-C
    refuses: ZA-2207-B-C

  - id: rex.cap-with-shield
    when: {open_cap: A, end_shield: C, reversed: ""}
    status: note
    blame: [open_cap, end_shield]
    message: The shaft enters through the open cap; the shield closes the end without the collar.
    source: D-59 and D-61
    accepts: ZA-2207-A
    refuses: ZA-2207-A-C

  - id: rex.cap-with-shield-reversed
    when: {open_cap: A, end_shield: C, reversed: H}
    status: unconfirmed
    blame: [reversed, open_cap, end_shield]
    message: Reverse assembly may put the cap and the end shield on one side. Ask Rexnord.
    source: D-4, D-59 and D-61
    accepts: ZA-2207-C-H
    refuses: ZA-2207-A-C-H

  - id: rex.end-shield-series
    when: {end_shield: C, series: 5}
    blame: [end_shield]
    message: The end shield needs an end without a collar, and the 5000 series has two collars.
    source: D-59, closed end shield
    accepts: ZA-9207-C
    refuses: ZA-5207-C

  - id: rex.end-shield-size
    when: {end_shield: C}
    require: {size_code: {max: 11}}
    blame: [end_shield]
    message: The end shield is made up to size code 11; this is size code {size_code}.
    source: D-59, closed end shield
    accepts: ZP-9307-F-C
    refuses: ZP-9403-F-C

  - id: rex.end-shield-small
    when: {end_shield: C, size_code: [2, 3]}
    status: unconfirmed
    blame: [end_shield]
    message: The end shield's table starts at size code 4; this is size code {size_code}. Ask Rexnord.
    source: D-59, closed end shield
    accepts: ZA-2107-C
    refuses: ZA-2104-C

  # Take-ups

  - id: rex.frame-missing
    forms: [take-up]
    when: {frame: ""}
    status: incomplete
    blame: [frame]
    message: A take-up has its size code after the housing letters.
    source: D-5, take-up nomenclature
    accepts: ZT8-2207
    refuses: ZT-2207

  - id: rex.frame-size
    forms: [take-up]
    when: {frame: {not: ""}}
    require: {size_code: {same_as: frame}}
    blame: [frame]
    message: The frame size must be the insert's size code, which is {size_code}, not {frame}.
    source: D-5, take-up nomenclature
    accepts: ZT9-5208
    refuses: ZT9-2207

  - id: rex.protected-screw-size
    forms: [take-up, frame]
    when: {housing: [N, NT]}
    require: {size_code: {min: 6, max: 11}}
    blame: [housing, bore]
    message: Z{housing} is made in size codes 6 to 11; this is size code {size_code}.
    source: D-38, ZNT take-up assemblies
    accepts: ZN6-2115
    refuses: ZN5-2111

  - id: rex.assembly-size
    forms: [take-up, frame]
    when:
      any:
        - {housing: HT, size_code: {max: 4}}
        - {housing: ST, size_code: {not: [5, 6, 7, 8, 9, 10, 11, 12, 13]}}
        - {housing: AT, size_code: {not: [4, 5, 6, 7, 8, 9]}}
        - {housing: FT, size_code: {not: [6, 8, 9]}}
        - {housing: GT, size_code: [2, 3, 4, 5, 7]}
    blame: [housing, bore]
    message: There is no Z{housing} frame for size code {size_code}.
    source: D-36, D-37 and D-39
    accepts: ZFT8-5207-12
    refuses: ZFT7-5203

  - id: rex.travel-missing
    forms: [take-up, frame]
    when: {housing: {not: [T, N]}, travel: ""}
    status: incomplete
    blame: [travel]
    message: Add the travel in inches.
    source: D-5, take-up nomenclature
    accepts: ZHT8-5207-12
    refuses: ZHT8-5207

  - id: rex.travel
    forms: [take-up, frame]
    when: {housing: {not: [T, N]}, travel: {not: ""}, frame: {not: ""}}
    require: {travel_length: {known: yes}}
    blame: [travel]
    message: "Z{housing}{frame} is not made with {travel:in} of travel. Its travel codes: {choices}."
    source: D-36 to D-39
    accepts: ZHT12-5407Y-42
    refuses: ZHT8-5207-42

  - id: rex.block-number
    forms: [take-up]
    when: {housing: [T, N], travel: {not: ""}}
    status: unconfirmed
    blame: [travel]
    message: >-
      A block without a frame has no travel. If {travel} is a numeric suffix, only Rexnord can
      identify it.
    source: D-4 and D-34
    accepts: ZT8-2207
    refuses: ZT8-2207-12

  - id: rex.zat-series
    forms: [take-up]
    when: {housing: AT, series: [5, 9]}
    blame: [series]
    message: ZAT takes the 2000 and 3000 series only.
    source: D-35 and D-39
    accepts: ZAT8-3207-12
    refuses: ZAT8-5207-12

  - id: rex.zft-series
    forms: [take-up]
    when: {housing: [FT, GT], series: 9}
    status: unconfirmed
    blame: [series]
    message: >-
      Z{housing} is offered with the 5000, 2000 and 3000 series. Ask Rexnord about an adapter.
    source: D-35 and D-39
    accepts: ZFT8-2207-12
    refuses: ZFT8-9203-12

  - id: rex.zgt-load-direction
    forms: [take-up]
    when: {housing: GT}
    status: note
    blame: [housing]
    message: ZGT frames carry downward loads only.
    source: D-35
    accepts: ZHT8-5207-12
    refuses: ZGT8-5207-7

  - id: rex.shared-frame
    forms: [frame]
    require: {bare_frame: {same_as: frame}}
    blame: [frame]
    message: Size code {frame} uses the frame Z{housing}{bare_frame}.
    source: D-36, D-37 and D-39
    successor: {set: {frame: "{bare_frame}"}}
    accepts: ZHT6-12
    refuses: ZHT5-12

  # Kits

  - id: rex.kit-mark-missing
    forms: [bearing-kit]
    when: {kit_mark: ""}
    status: incomplete
    blame: [kit_mark]
    message: An insert is ordered as a bearing kit, with U after its number.
    source: D-42, bearing replacement kits
    accepts: 2207U
    refuses: Rex 2207

  - id: rex.bare-insert-number
    forms: [bearing-kit]
    when: {kit_mark: ""}
    status: unknown
    message: Without its U, an insert number could be any maker's.
    source: D-42, bearing replacement kits
    accepts: 5407YU
    refuses: 5407Y

  - id: rex.metric-kit
    forms: [bearing-kit]
    when: {bore_system: metric}
    status: unconfirmed
    blame: [bore]
    message: Kits are listed for inch inserts only. Ask Rexnord for a metric one.
    source: D-42, bearing replacement kits
    accepts: 2206U
    refuses: 2060MMU

  - id: rex.kit-size
    forms: [seal-kit, cover-kit, collar-kit]
    require: {size_code: {known: yes}}
    blame: [kit_size]
    message: Size codes run from 2 to 16; there is no {kit_size}.
    source: D-43, replacement kits
    accepts: ZS-16
    refuses: ZS-17

  - id: rex.kit-y-missing
    forms: [seal-kit, cover-kit, collar-kit]
    when: {size_code: 12, redesigned: ""}
    status: incomplete
    blame: [redesigned, kit_size]
    message: Size code 12 was redesigned, and its kits are ordered with Y.
    source: D-43, replacement kits
    accepts: ZS-12Y
    refuses: ZS-12

  - id: rex.sleeve-bore
    forms: [sleeve-kit]
    require: {sleeve_size: {known: yes}}
    blame: [bore]
    message: "There is no adapter sleeve kit for bore {bore}. Bores in this size: {choices}."
    source: D-43, adapter sleeve kits
    accepts: AK8-203
    refuses: AK8-204

  - id: rex.sleeve-size
    forms: [sleeve-kit]
    require: {sleeve_size: {same_as: kit_size}}
    blame: [kit_size]
    message: The adapter sleeve for a {shaft} shaft is size code {sleeve_size}, not {kit_size}.
    source: D-43, adapter sleeve kits
    successor: {set: {kit_size: "{sleeve_size}"}}
    accepts: AK9-207
    refuses: AK8-207

  - id: rex.duplex-kit-size
    forms: [duplex-kit]
    require: {kit_size: {min: 4, max: 11}}
    blame: [kit_size]
    message: Duplex units are made in size codes 4 to 11.
    source: D-31 and D-32
    accepts: ZD-4
    refuses: ZD-13

  - id: rex.cap-kit
    forms: [cap-kit]
    status: unconfirmed
    blame: [cap_kit]
    message: >-
      This may be an auxiliary cap kit for size code {kit_size}. The catalog's drawing of their
      numbers is lost, and this reading is unsourced. Ask Rexnord.
    source: cap kit numbering
    evidence: unsourced
    accepts: ZS-8
    refuses: AS-8

  - id: rex.cap-kit-other-maker
    forms: [cap-kit]
    require: {kit_size: {min: 4, max: 16}}
    status: unknown
    message: No auxiliary cap has this size code, so this is likelier another maker's code.
    source: D-61, auxiliary cap dimensions
    accepts: ZS-2
    refuses: AS-2

  # Obsolete prefixes

  - id: rex.obsolete-unit
    forms: [obsolete]
    when: {new_form: unit}
    status: obsolete
    blame: [old_prefix]
    message: "{old_prefix} is obsolete. The Z{new_housing}-{new_series}000 series replaces it."
    source: D-5, obsolete nomenclature
    successor: {form: unit, set: {housing: "{new_housing}", series: "{new_series}"}}
    accepts: ZBR-5207
    refuses: ZBT-5207

  - id: rex.obsolete-take-up
    forms: [obsolete]
    when: {new_form: take-up}
    status: obsolete
    blame: [old_prefix]
    message: "{old_prefix} is obsolete. The Z{new_housing}-{new_series}000 series replaces it."
    source: D-5, obsolete nomenclature
    successor: {form: take-up, set: {housing: "{new_housing}", series: "{new_series}"}}
    accepts: ZT8-2207
    refuses: ZC-2207

  - id: rex.obsolete-other-maker
    forms: [obsolete]
    when: {old_prefix: [P, PR]}
    require: {series: 2, shaft: {known: yes, min: 0.75, max: 4}}
    status: unknown
    message: Many makers start a pillow block's number with P.
    source: D-5, obsolete nomenclature
    accepts: ZEP-2207
    refuses: P-331
