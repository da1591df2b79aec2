format: 1
forms: [unit, insert]
rules:
  # Missing parts
  - id: usrb.other-maker
    when: {series: "", housing: {not: [USRB, USRBF, USRBE]}}
    status: unknown
    blame: [series]
    message: Without a series, {housing} may be another maker's housing.
    source: dimension tables, pages 4 to 22
    accepts: USFC5000-207
    refuses: USFC207

  - id: usrb.series-missing
    when: {series: ""}
    status: incomplete
    blame: [series]
    message: The series is missing. It follows the housing letters, as in USRB5000-207.
    source: dimension tables, pages 4 to 22
    accepts: USRB5000-207
    refuses: USRB-207

  - id: usrb.bore-missing
    when: {bore: ""}
    status: incomplete
    blame: [bore]
    message: "The bore is missing. It follows the series, in inches and sixteenths: -207 is 2-7/16 in."
    source: dimension tables, pages 4 to 22
    accepts: USRB5000-207
    refuses: USRB5000

  # Series
  - id: usrb.series
    when: {series: {not: ["", 5000]}}
    require: {series: {min: 5500, max: 5599}}
    blame: [series]
    message: There is no series {series}. It is 5000 for every bore, except in the split pillow blocks 5532 to 5544.
    source: dimension tables, pages 4 to 22
    accepts: USRB5000-207
    refuses: USRB5207-207

  - id: usrb.split-style
    when:
      series: {min: 5500, max: 5599}
      any: [{housing: {not: [USRBF]}}, {series: {not: [5515, 5516, 5517, 5518, 5519, 5520]}}]
    require: {housing: USRB}
    blame: [series, housing]
    message: Series {series} is a split pillow block, written USRB{series}; {housing} takes series 5000.
    source: USRB 5500 and 5500A pillow block tables
    accepts: USRB5532-507
    refuses: USRBF5532-507

  - id: usrb.split-family
    forms: [unit]
    when: {housing: USRB, series: 5500, split_housing: {known: yes}}
    status: incomplete
    blame: [series]
    message: 5500 names the family of split housings. A shaft of {shaft} takes housing {split_housing}.
    source: USRB 5500 and 5500A pillow block tables
    accepts: USRB5532-507
    refuses: USRB5500-507

  - id: usrb.split-housing
    forms: [unit]
    when: {housing: USRB, series: {not: ["", 5500]}, later_size: {known: no}}
    require: {series: {same_as: split_housing}}
    blame: [series]
    message: A shaft of {shaft} takes split housing {split_housing}, not series {series}.
    source: USRB 5500 and 5500A pillow block tables
    accepts: USRB5532-507
    refuses: USRB5534-507

  - id: usrb.split-bore
    forms: [unit]
    when: {series: [5532, 5534, 5536, 5538, 5544], housing_size: {known: yes}}
    require: {split_housing: {known: yes}}
    blame: [series]
    message: Split housings 5532 to 5544 are made for shafts from 5-7/16 in; this one is {shaft}.
    source: USRB 5500 and 5500A pillow block tables
    accepts: USRB5000-207
    refuses: USRB5532-207

  - id: usrb.later-edition
    forms: [unit]
    when: {later_size: {known: yes}, later_bore: {known: no}}
    status: unconfirmed
    blame: [bore, series]
    message: The page for split housing {series} does not list a shaft of {shaft}. Ask Sealmaster whether it is made.
    source: &later Sealmaster catalog page, USRB5500 series
    evidence: published
    accepts: USRB5509-107
    refuses: USRB5509-106

  # Only some bores of each later housing are on record, so any bore of the same group may exist.
  - id: usrb.later-edition-bore
    forms: [unit]
    when: {later_size: {known: yes}}
    require: {housing_size: {same_as: later_size}}
    blame: [series, bore]
    message: Split housing {series} is for the bores around -{later_size}, and does not take a shaft of {shaft}.
    source: *later
    evidence: published
    accepts: USRB5000-207
    refuses: USRB5509-207

  - id: usrb.other-split-housing
    forms: [unit]
    when:
      housing: [USRB, USRBF]
      series: {min: 5500, max: 5599, not: [5532, 5534, 5536, 5538, 5544]}
      later_size: {known: no}
      split_housing: {known: no}
    status: unconfirmed
    blame: [series]
    message: This catalog has no split housing {series}. Newer catalogs add more of them; ask Sealmaster.
    source: *later
    evidence: published
    accepts: USRB5532-507
    refuses: USRB5528-415

  # Bores
  - id: usrb.bore
    when:
      bore: {not: [""]}
      any: [{series: ["", 5000, 5500, 5532, 5534, 5536, 5538, 5544]}, {later_size: {known: yes}}, {shaft: {known: no}}]
    require: {housing_size: {known: yes}}
    blame: [bore]
    message: >-
      There is no bore {bore}. The line is made for inch shafts, written as whole inches and two digits of sixteenths:
      207 is 2-7/16 in.
    source: Table 3 and the dimension tables, pages 4 to 22
    accepts: USRB5000-208
    refuses: USRB5000-209

  - id: usrb.housing-size
    forms: [unit]
    when:
      series: ["", 5000]
      housing_size: {known: yes}
      any: [{housing: {not: [USRB]}}, {housing_size: {max: 315}}]
    require: {made: {known: yes}}
    blame: [housing, bore]
    message: "{housing}5000 is made for shafts of {bore_range}; this one is {shaft}."
    source: dimension tables, pages 4 to 22
    accepts: USF3B5000-108
    refuses: USF3B5000-207

  - id: usrb.four-bolts-only
    forms: [unit]
    when: {housing: USRB, series: ["", 5000], adapter: "", housing_size: [407, 415]}
    blame: [housing]
    message: The two-bolt pillow block ends at 4 in. For a shaft of {shaft} it has four bolts, and is written USRBF.
    successor: {set: {housing: USRBF}}
    source: USRB 5000 and USRBF 5000 pillow block tables
    accepts: USRBF5000-407
    refuses: USRB5000-407

  - id: usrb.printed-without-f
    forms: [unit]
    when: {housing: USRB, series: ["", 5000], adapter: A, housing_size: [407, 415]}
    status: unconfirmed
    blame: [housing]
    message: >-
      The catalog prints this code in its table of four-bolt USRBF blocks, evidently with the F dropped. Order it as
      USRBF5000A-{bore}; the two-bolt block ends at 4 in.
    successor: {set: {housing: USRBF}}
    source: USRBF 5000A pillow block table
    accepts: USRBF5000A-407
    refuses: USRB5000A-407

  - id: usrb.rated-only-bore
    when:
      any:
        - {bore: 508, any: [{housing: USI}, {series: [5500, 5532]}]}
        - {bore: 500, any: [{housing: USI}, {housing: USRBF, adapter: ""}]}
    status: unconfirmed
    blame: [bore, adapter]
    message: The catalog rates a bore of {shaft} but prints no such part for it. Ask Sealmaster whether it is made.
    source: Table 3 and the dimension tables, pages 7, 8 and 22
    accepts: USRBF5000A-500
    refuses: USRB5532-508

  # Mounts
  - id: usrb.collar-size
    when: {housing_size: 708}
    require: {adapter: A}
    blame: [adapter]
    message: The collar mount ends at 7 in. A shaft of {shaft} takes the adapter mount (A).
    source: page 2 and the USRB 5500A pillow block table
    accepts: USRB5544A-800
    refuses: USRB5544-800

  - id: usrb.three-bolt-mount
    forms: [unit]
    when: {housing: USF3B}
    require: {adapter: ""}
    blame: [adapter]
    message: The three-bolt flange block USF3B is listed with the collar mount only.
    source: USF3B 5000 flange block table
    accepts: USF3B5000-107
    refuses: USF3B5000A-107

  # Expansion
  - id: usrb.expansion-mark
    forms: [unit]
    when: {floating: E}
    status: note
    blame: [floating]
    message: The catalog prints no code for its expansion units. Distributors list them with an E after the series.
    source: Motion Industries product list
    evidence: in use
    accepts: USRBE5000-207
    refuses: USRB5000AE-207-C

  - id: usrb.expansion-take-up
    forms: [unit]
    when: {housing: USTU, floating: E}
    status: unconfirmed
    blame: [floating]
    message: The take-up tables, unlike all the others, mention no expansion type. Ask Sealmaster.
    source: USTU 5000 and 5000A take-up tables
    accepts: USTU5000-207
    refuses: USTU5000E-207

  - id: usrb.expansion-insert
    forms: [insert]
    when: {floating: E}
    status: unconfirmed
    blame: [floating]
    message: The catalog lists one insert for each bore and mount, with no expansion type. Ask Sealmaster what E means here.
    source: page 22, spherical inserts
    accepts: USI5000-207
    refuses: USI5000E-207
