format: 1
forms: [unit, metric-flange, pressed]
rules:
  - id: fafnir.run-together-bore
    when: {bore: [11/16, 13/16, 15/16]}
    status: warning
    blame: [bore]
    message: The bore is read as {shaft}. Some lists drop the space after the whole inch, and write 13/16 for 1-3/16, so measure the shaft.
    source: a distributor's interchange index (TSB_Xchange)
    evidence: in use
    accepts: RAS 1-3/16
    refuses: RAS 13/16

  - id: fafnir.unknown-mark
    when: {mark: [NT, PT, SGT]}
    status: warning
    blame: [mark]
    message: No maker's table explains the suffix {mark}. The units that are listed with it have the plain unit's mounting dimensions, but it may change the seal or the material.
    source: a distributor's product data (TSB_Xchange) and a plant's storeroom list
    evidence: in use
    accepts: RAK 2
    refuses: RAK 2 NT

  - id: fafnir.sealmaster-rpb
    when: {housing: RPB, bore: [1-3/16, 1-1/4]}
    status: warning
    blame: [housing]
    message: Sealmaster also has an RPB for a {shaft} shaft, a cast iron tapered roller block. Its codes are RPB-103-2 and RPB-104-2.
    source: Sealmaster, Mounted Tapered Roller Bearings
    evidence: published
    accepts: RPB 1
    refuses: RPB 1-3/16

  # The rules below keep codes that no source supports out of `interchange --to`.
  - id: fafnir.size
    when: {duty: [light, standard]}
    require: {ring: {known: yes}}
    status: unconfirmed
    blame: [bore]
    message: No known list has this series for a {shaft} shaft, so its housing size is not known.
    source: &lists the lists of two distributors and a plant
    evidence: in use
    accepts: RAS 2-7/16
    refuses: RAS 2-1/2

  - id: fafnir.light-duty
    when: {duty: light}
    require: {ring: {max: 211}}
    status: unconfirmed
    blame: [bore]
    message: No known list has this series for so large a shaft.
    source: *lists
    evidence: in use
    accepts: VAK 1-15/16
    refuses: VAK 2-7/16

  - id: fafnir.small-insert
    when: {reduced: S}
    require: {bore: [1-1/4, 2], duty: [light, standard]}
    status: unconfirmed
    blame: [reduced]
    message: Only the 1-1/4 in and 2 in bores of the lighter series come on a smaller insert.
    source: *lists
    evidence: in use
    accepts: YAS 2S
    refuses: YASM 2S
