# These rules keep codes that no source supports out of `interchange --to`. Such a code is still
# read, with a warning.
format: 1
forms: [unit]
rules:
  - id: timken.two-bolts
    when: {housing: P2B}
    require: {size: {known: yes, not: [3-15/16, 4-7/16, 4-15/16]}}
    status: unconfirmed
    blame: [housing]
    message: No known list has a two-bolt Type E base for so large a shaft.
    source: &lists the lists of two distributors and a plant
    evidence: in use
    accepts: E-P2B-TRB-3-7/16
    refuses: E-P2B-TRB-4

  - id: timken.four-bolts
    when: {housing: P4B}
    require: {size: {not: [1-1/4, 1-7/16, 1-11/16, 1-15/16, 2-3/16]}}
    status: unconfirmed
    blame: [housing]
    message: No known list has a four-bolt Type E base for so small a shaft.
    source: *lists
    evidence: in use
    accepts: E-P4B-TRB-2-7/16
    refuses: E-P4B-TRB-2
