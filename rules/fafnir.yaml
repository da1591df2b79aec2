format: 1
forms: [unit, pressed]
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
    message: The suffix {mark} is not explained. The units that are listed with it have the plain unit's mounting dimensions, but it may change the seal or the material.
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
