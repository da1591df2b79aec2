# These rules keep codes that no source supports out of `interchange --to`. Such a code is still
# read, with a warning.
format: 1
forms: [unit]
rules:
  - id: dodge-roller.size
    when: {series: [E, S2]}
    require: {size: {known: yes}}
    status: unconfirmed
    blame: [bore]
    message: No known list has this series for a {shaft} shaft, so its housing size is not known.
    source: &lists the lists of two distributors and a plant
    evidence: in use
    accepts: P2B-S2-207R
    refuses: P2B-S2-507R

  - id: dodge-roller.base
    when: {series: [E, S2], housing: [P2B, P4B], size: {known: yes}}
    require: {centre_height: {known: yes}}
    status: unconfirmed
    blame: [housing]
    message: No known list has this base for a {shaft} shaft.
    source: *lists
    evidence: in use
    accepts: P4B-E-407R
    refuses: P2B-E-407R

  - id: dodge-roller.type-e-marks
    when: {series: E}
    require: {seal: {not: L}, floating: ""}
    status: unconfirmed
    blame: [seal, floating]
    message: No known list has a Type E unit with the mark L or E.
    source: *lists
    evidence: in use
    accepts: P2B-E-207R
    refuses: P2B-E-207L

  - id: dodge-roller.type-e-housing
    when: {series: E}
    require: {housing: {not: [EP2B, EP4B, EF4B, EFC, F4S, F4R, F3R]}}
    status: unconfirmed
    blame: [housing]
    message: No known list has a Type E unit in the housing {housing}.
    source: *lists
    evidence: in use
    accepts: F4B-E-207R
    refuses: EF4B-E-207R

  - id: dodge-roller.flange-letters
    when: {housing: FB}
    status: unconfirmed
    blame: [housing]
    message: The distributors write this flange as F4B or F4S.
    source: *lists
    evidence: in use
    accepts: F4B-E-207R
    refuses: FB-E-207R

  - id: dodge-roller.ip
    when: {series: IP}
    require: {centre_height: {known: yes}}
    status: unconfirmed
    blame: [series]
    message: No known list has this IP unit, so its dimensions are not known.
    source: *lists
    evidence: in use
    accepts: P2B-IP-100MR
    refuses: P2B-IP-207R

  - id: dodge-roller.saf-housing
    forms: [plummer-block]
    require: {centre_height: {known: yes}}
    status: unconfirmed
    blame: [housing, bore]
    message: No known SAF 500 housing has this base and bore, so the dimensions are not known.
    source: *lists
    evidence: in use
    accepts: P2B-USAF-207
    refuses: P2B-USAF-415
