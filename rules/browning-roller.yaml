# These rules keep codes that no source supports out of `interchange --to`. Such a code is still
# read, with a warning.
format: 1
forms: [unit]
rules:
  - id: browning-roller.four-bolts
    when: {four_bolt: F}
    require: {housing: PB, centre_height: {known: yes}}
    status: unconfirmed
    blame: [four_bolt]
    message: No known list has this unit with a four-bolt base.
    source: &lists the lists of two distributors and a plant
    evidence: in use
    accepts: PBE920FX 2-7/16
    refuses: PBE920FX 1-7/16
