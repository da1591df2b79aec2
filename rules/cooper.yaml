format: 1
forms: [unit, cartridge-shell]
rules:
  # Series and bore
  - id: cooper.series-missing
    forms: [unit]
    when: {series: ""}
    status: incomplete
    blame: [series]
    message: Start the code with its series, from 01 (the lightest) to 03 (the heaviest). Their housings and ratings differ.
    source: Type and Series of Bearings
    accepts: 01 BCP 90mm GR
    refuses: BCP 90mm GR

  - id: cooper.later-series
    forms: [unit, cartridge-shell, hanger-casting]
    when: {series: [100, 01E, 02E]}
    status: unconfirmed
    blame: [series]
    message: Series {series} is from a newer catalog and is rated differently from Series 01 and 02; its sizes and ratings are not known.
    evidence: published
    source: Cooper product catalog, 2022
    accepts: 01 BCP 215 EX
    refuses: 01E BCP 215 EX

  - id: cooper.unlisted-bore
    forms: [unit, cartridge-shell, hanger-casting]
    when:
      series: [01, 02, 03, 03E, 03X]
      shaft: {known: yes}
      metric_reading: {known: no}
      needs_letter: {known: no}
      bore_meant: {known: no}
    require: {size_group: {known: yes}}
    status: unconfirmed
    blame: [bore]
    message: Series {series} does not list bore {bore}. Cooper makes other bores to order; ask for its size group and ratings.
    source: Size Range tables
    accepts: 01 B 270mm GR
    refuses: 01 B 275mm GR

  - id: cooper.not-a-bore
    forms: [unit, cartridge-shell, hanger-casting]
    when:
      series: [01, 02, 03, 03E, 03X]
      metric_reading: {known: no}
    require: {shaft: {known: yes}}
    blame: [bore]
    message: "{bore} is not a bore reference. An inch reference ends in sixteenths, 00 to 15 (207 is 2-7/16 in); a metric one ends in mm."
    source: Size Range tables
    accepts: 01 B 215 GR
    refuses: 01 B 217 GR

  - id: cooper.mm-missing
    forms: [unit, cartridge-shell, hanger-casting]
    when: {metric_reading: only}
    status: incomplete
    blame: [bore]
    successor: {set: {bore: "{bore}mm"}}
    message: A bare number is an inch reference, and Series {series} lists none as {bore}. For a {bore} mm shaft write {bore}mm.
    source: Size Range tables
    accepts: 01 B 110mm GR
    refuses: 01 B 110 GR

  - id: cooper.inch-or-metric
    forms: [unit, cartridge-shell, hanger-casting]
    when: {metric_reading: also}
    status: warning
    blame: [bore]
    message: "{bore} without mm is the inch reference for a {shaft} shaft. For a {bore} mm shaft write {bore}mm."
    source: Size Range tables
    accepts: 01 B 115mm GR
    refuses: 01 B 115 GR

  - id: cooper.series-letter
    when: {needs_letter: {known: yes}}
    status: incomplete
    blame: [series]
    successor: {set: {series: "{needs_letter}"}}
    message: Series 03 is made in bore {bore} only with a letter after the series, as {needs_letter}.
    source: Series 03 Size Range
    accepts: 03E B 280mm GR
    refuses: 03 B 280mm GR

  - id: cooper.letter-before-bore
    when: {bore_meant: {known: yes}}
    blame: [bore]
    successor: {set: {series: "{series_meant}", bore: "{bore_meant}"}}
    message: Only Series 03 has a letter before the bore, and takes it once, as {series_meant} {housing} {bore_meant}.
    source: Series 03 Bearing
    accepts: 03 B X 1100 GR
    refuses: 02 B X 1100 GR

  - id: cooper.doubtful-group
    when: {series: 01, bore: 2300}
    status: warning
    blame: [bore]
    message: The table that we have does not show whether 23 in is in the 560 or the 600 mm group. The load ratings given are those of the smaller group, and the speed and dimensions those of the larger. Confirm them with Cooper.
    source: Series 01 Size Range
    accepts: 01 B 2400 GR
    refuses: 01 B 2300 GR

  # Expansion or fixed
  - id: cooper.type-missing
    when: {housing: [B, C, BC, BCP, BCF]}
    require: {type: [GR, EX]}
    status: incomplete
    blame: [type]
    message: Add GR for the fixed bearing that locates the shaft, or EX for an expansion bearing.
    source: notes to the Bearing and Cartridge tables
    accepts: 01 B 110mm GR
    refuses: 01 B 110mm

  - id: cooper.rod-end-fixed
    when: {kind: rod-end}
    require: {type: ["", GR]}
    blame: [type]
    message: A rod end holds a fixed (GR) bearing, not an expansion one.
    source: Rod End
    accepts: 01 BCRES 60mm
    refuses: 01 BCRES 60mm EX

  - id: cooper.small-take-up-type
    when: {kind: take-up, size_class: to-90, type: GR}
    status: note
    blame: [type]
    message: The standard take-up to 90 mm has an EX bearing and a thrust bearing at the shaft end; this one departs from it.
    source: Take Up
    accepts: 01 BCTT 60mm
    refuses: 01 BCTT 60mm GR

  - id: cooper.large-take-up-type
    when: {kind: take-up, size_class: [to-105, to-155], type: EX}
    status: warning
    blame: [type]
    message: Above 90 mm, a pair of take-ups holds two fixed (GR) bearings. Nothing would locate this EX one.
    source: Take Up
    accepts: 01 BCTT 100mm GR
    refuses: 01 BCTT 100mm EX

  - id: cooper.hanger-type
    when: {housing: BH, type: ""}
    status: note
    blame: [type]
    message: The catalog does not say which bearing a hanger holds. Add EX or GR where it matters.
    source: Hanger
    accepts: 01 BH 60mm GR
    refuses: 01 BH 60mm

  # Housings
  - id: cooper.flange-on-request
    when:
      housing: BCF
      any: [{series: [03, 03E, 03X]}, {size_class: over-300}]
    status: unconfirmed
    blame: [housing]
    message: Flanges in Series 03 or above 300 mm depend on the quantity ordered, and have no printed dimensions; ask Cooper.
    source: Flange
    accepts: 01 BCF 300mm GR
    refuses: 01 BCF 320mm GR

  - id: cooper.take-up-rod-end-series
    when: {kind: [take-up, rod-end]}
    require: {series: {not: [03, 03E, 03X]}}
    blame: [series]
    message: Take-ups and rod ends are listed in Series 01 and 02 only.
    source: Take Up and Rod End tables
    accepts: 02 BCTT 100mm
    refuses: 03 BCTT 100mm

  - id: cooper.take-up-rod-end-size
    when: {kind: [take-up, rod-end], series: [01, 02]}
    require: {size_class: [to-90, to-105, to-155], shaft: {max: 6.3}}
    blame: [bore]
    message: Take-ups and rod ends end with the 150 mm size group (155 mm, 6 in or 600/160mm); {bore} is beyond it.
    source: Take Up and Rod End tables
    accepts: 01 BCRET 155mm
    refuses: 01 BCRET 160mm

  - id: cooper.hanger-series
    forms: [unit, hanger-casting]
    when: {kind: hanger}
    require: {series: {not: [02, 03, 03E, 03X]}}
    blame: [series]
    message: Hangers are listed in Series 01 only.
    source: Hanger
    accepts: 01 BH 60mm
    refuses: 02 BH 60mm

  - id: cooper.hanger-size
    forms: [unit, hanger-casting]
    when: {kind: hanger, series: 01}
    require: {shaft: {max: 4.53}}
    blame: [bore]
    message: Hangers end at 115 mm (4-1/2 in); this shaft is {shaft}.
    source: Hanger
    accepts: 01 BH 115mm
    refuses: 01 BH 120mm

  - id: cooper.other-makers-number
    forms: [casting]
    require: {listed: {known: yes}}
    status: unknown
    message: No Cooper casting has this number, so it is likelier another maker's.
    source: Pedestal, Flange, Take Up and Rod End tables
    accepts: P 27
    refuses: P 28

  - id: cooper.casting-number
    forms: [casting]
    require: {listed: {known: yes}}
    blame: [casting_number]
    message: The catalog has no casting {casting} {casting_number}.
    source: Pedestal, Flange, Take Up and Rod End tables
    accepts: F 17
    refuses: F 25

  # Seals. Limits are on the shaft, so that they also hold for a bore made to order.
  - id: cooper.bare-bearing-seal
    when: {housing: B}
    require: {seal: ""}
    blame: [seal]
    message: Seals sit in the cartridge, so a bare bearing has none.
    source: Seals
    accepts: 01 BC 60mm GR SRS
    refuses: 01 B 60mm GR SRS

  - id: cooper.hanger-seal
    when: {housing: BH}
    require: {seal: ["", SRS]}
    status: unconfirmed
    blame: [seal]
    message: Hangers come with double felt or lipped rubber seals; ask Cooper about {seal}.
    source: Hanger
    accepts: 01 BH 60mm GR SRS
    refuses: 01 BH 60mm GR ATL

  - id: cooper.rubbing-seal-size
    when: {seal: [HTP, SRS, SRSHT], series: [01, 02, 03, 03E, 03X]}
    require: {shaft: {max: 12.01}}
    blame: [seal]
    message: The {seal} seal is made up to the 300 mm size group; larger cartridges have grease grooves.
    source: Seals
    accepts: 01 BCP 300mm GR SRS
    refuses: 01 BCP 320mm GR SRS

  - id: cooper.neoprene-seal-size
    when: {seal: NTL, series: [01, 02, 03, 03E, 03X]}
    require: {shaft: {max: 4.14}}
    blame: [seal]
    message: The NTL seal is made up to 105 mm; above that the triple labyrinth is aluminium (ATL).
    source: Seals
    accepts: 01 BCP 105mm GR NTL
    refuses: 01 BCP 110mm GR NTL

  - id: cooper.aluminium-seal-size
    when: {seal: [ATL, ATL HT]}
    require: {size_class: {not: [over-300]}}
    status: unconfirmed
    blame: [seal]
    message: Above the 300 mm size group the {seal} seal is made to order.
    source: Seals
    accepts: 01 BCP 300mm GR ATL
    refuses: 01 BCP 320mm GR ATL

  - id: cooper.at-seal
    when: {seal: AT}
    status: unconfirmed
    blame: [seal]
    successor: {set: {seal: ATL}}
    message: AT is common on orders but is not in the catalog. It is probably the aluminium triple labyrinth seal, ATL; that meaning is unsourced.
    evidence: unsourced
    source: the spelling is in users' bearing lists; its meaning is a model's recollection
    accepts: 01 BCP 215 EX ATL
    refuses: 01 BCP 215 EX AT

  - id: cooper.cover-plate-seal
    when: {seal: SHSRP}
    status: note
    blame: [seal]
    message: SHSRP makes the cartridge about 25 mm longer. Its limit here is grade 1, 100 °C; grade 2 takes 150 °C and is ordered in words.
    source: Seals
    accepts: 01 BCP 60mm GR SRS
    refuses: 01 BCP 60mm GR SHSRP

  # Blanking plates
  - id: cooper.plate-needs-cartridge
    when: {in_cartridge: no}
    require: {end: ""}
    blame: [end]
    message: A blanking plate fits a cartridge, and unit {housing} has none.
    source: Blanking Plates
    accepts: 01 BC 60mm EXBP
    refuses: 01 B 60mm EXBP

  - id: cooper.thrust-plate-size
    when: {end: BT, series: [01, 02, 03, 03E, 03X]}
    require: {shaft: {max: 3.55}}
    blame: [end]
    successor: {set: {end: BP}}
    message: BT is made up to 90 mm. Above that, use plain blanking plates (BP) on one EX and one GR bearing.
    source: Blanking Plates
    accepts: 01 BCP 90mm EXBT
    refuses: 01 BCP 100mm EXBT

  - id: cooper.thrust-plate-type
    when: {end: BT}
    require: {bearing_type: EX}
    blame: [end, type]
    message: BT locates a shaft between two EX bearings. A GR bearing locates the shaft itself and takes the plain plate, BP.
    source: Blanking Plates
    accepts: 01 BCP 90mm EXBT
    refuses: 01 BCP 90mm GRBT

  # Clearance and specification
  - id: cooper.shell-has-no-bearing
    when: {housing: C}
    require: {diametric_clearance: "", electrical_spec: ""}
    blame: [diametric_clearance, electrical_spec]
    message: C3, C5 and EL describe a bearing, and a cartridge shell comes without one.
    source: Special Considerations
    accepts: 01 BC 60mm GR C3
    refuses: 01 C 60mm GR C3
