# These rules keep codes that no source supports out of `interchange --to`. Such a code is still
# read, with a warning.
format: 1
forms: [unit]
rules:
  - id: dodge-ball.size
    require: {ring: {known: yes}}
    status: unconfirmed
    blame: [bore]
    message: No known list has the {series} series for a {shaft} shaft, so its housing size is not known.
    source: &lists the lists of two distributors and a plant
    evidence: in use
    accepts: P2B-SCM-107
    refuses: P2B-SCM-108

  - id: dodge-ball.base-height
    when: {variant: [low, u-base, high]}
    require: {housing: P2B}
    status: unconfirmed
    blame: [series]
    message: The last letter of {series} is a base height, which no list has on this housing.
    source: *lists
    evidence: in use
    accepts: P2B-SCB-107
    refuses: F4B-SCB-107

  - id: dodge-ball.rare-base
    when: {housing: P2B, variant: [u-base, high]}
    require: {family: SC, centre_height: {known: yes}}
    status: unconfirmed
    blame: [series]
    message: No known list has the {series} series for a {shaft} shaft.
    source: *lists
    evidence: in use
    accepts: P2B-SCU-215
    refuses: P2B-SCU-107

  - id: dodge-ball.medium-duty
    when: {variant: medium}
    require: {housing: [P2B, P4B, F2B, F4B, FC, WSTU]}
    status: unconfirmed
    blame: [series]
    message: No known list has this housing in medium duty.
    source: *lists
    evidence: in use
    accepts: F4B-SCM-100
    refuses: LFT-SCM-100

  - id: dodge-ball.small-housing
    when: {housing: [TB, FB, LF, LFT, F2BZ]}
    require: {ring: {max: 210}}
    status: unconfirmed
    blame: [bore]
    message: No known list has this housing for so large a shaft.
    source: *lists
    evidence: in use
    accepts: TB-SC-107
    refuses: TB-SC-215

  - id: dodge-ball.housing
    when: {housing: [P4B, HNG]}
    status: unconfirmed
    blame: [housing]
    message: No known list has a ball bearing in the housing {housing}.
    source: *lists
    evidence: in use
    accepts: P2B-SC-207
    refuses: P4B-SC-207

  - id: dodge-ball.sleeve
    when: {family: PS}
    require: {service: EZ, finish: {not: ""}}
    status: unconfirmed
    blame: [series]
    message: The polymer sleeve is an E-Z Kleen type, whose code ends with its materials.
    source: *lists
    evidence: in use
    accepts: P2B-PSEZ-100-P
    refuses: P2B-PSEZ-100
